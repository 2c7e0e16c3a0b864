# Notes and findings on tables and their joins.

decimal_comma:
  en: A comma is read as the decimal mark.
  zh: 逗号按小数点读取。
sheet:
  en: "The sheet {sheet} was read."
  zh: "读取工作表“{sheet}”。"
header_rows:
  en: "The header is in {count:?row/rows} {rows}."
  zh: "表头位于第 {rows} 行。"
rows_aside:
  en: "{count:row/rows} of notes, totals or repeated headers left out: {rows}."
  zh: "略去注释、合计或重复表头 {count} 行：第 {rows} 行。"
unused_columns:
  en: "Columns not read: {columns}."
  zh: "未读取的列：{columns}。"
unit_assumed:
  en: "Column {column} names no unit, and is taken to be in {unit}."
  zh: "“{column}”列未注明单位，按“{unit}”读取。"
unit_converted:
  en: "Column {column} was converted from {given} to {unit}."
  zh: "“{column}”列已由“{given}”换算为“{unit}”。"
subjects_read:
  en: "{count:subject/subjects} read."
  zh: "读取评估对象 {count} 个。"
ids_by_row:
  en: No column gives an id or a name, so the rows are numbered from 1.
  zh: 没有编号列或名称列，各行自 1 起顺序编号。
joined_by_id:
  en: "{count:row/rows}, joined by id to {matched:subject/subjects}."
  zh: "共 {count} 行，按编号关联到 {matched} 个评估对象。"
joined_by_name:
  en: "{count:row/rows}, joined by name to {matched:subject/subjects}."
  zh: "共 {count} 行，按名称关联到 {matched} 个评估对象。"
for_all_subjects:
  en: No column gives an id or a name, so the table holds for every subject.
  zh: 没有编号列或名称列，本表适用于全部评估对象。
series:
  en: "{name} is the mean of a yearly series, of at least {least:year/years}."
  zh: "{name}取逐年序列的平均值，序列最短 {least} 年。"
ignored:
  en: "These inputs belong to another edition, and {rules} does not use them: {names}."
  zh: "资料中的下列输入项属于其他版本，本规则集（{rules}）不予采用（{names}）。"
near_miss:
  en: "Column {header} is not read, although it looks like {name}. Only if it holds just that, state `columns: {{{name}: {header}}}`."
  zh: "“{header}”列未被读取，但它像是{name}。确属同一指标时，请写明 `columns: {{{name:key}: {header}}}`。"
serial_ids:
  en: "The ids are mere serial numbers, and no names confirm the join. Check that both files count in the same order."
  zh: "编号只是顺序号，且没有名称可供核对。请确认两份文件的排列顺序一致。"
sheet_without_header:
  en: "The sheet {sheet} looks like more of the table, but has no header and is not read."
  zh: "工作表“{sheet}”像是同一表格的续页，但没有表头，未予读取。"
unit_line_unread:
  en: "The table names the unit {stated}, which is not known. Column {column} is taken to be in {unit}; if it is not, state its `units`."
  zh: "表中注明的单位“{stated}”无法识别。“{column}”列已按“{unit}”读取；如有不符，请写明单位（`units`）。"
short_rows:
  en: "{count:row/rows} with fewer cells than the header: {rows}. The last cells are taken to be empty; check that no value has slipped."
  zh: "{count} 行的单元格少于表头：第 {rows} 行。末尾的单元格按空白处理，请核对数值是否错位。"
unusual:
  en: "The median of {name} is {median}, where {usual} is usual. Check what the column holds, and its unit."
  zh: "{name}的中位数为 {median}，通常应为 {usual}。请核对该列的含义和单位。"
likely_match:
  en: "{text} in row {row} matches no subject, and is not used. Is it {match}?"
  zh: "第 {row} 行的“{text}”没有对应的评估对象，未予采用。是否指“{match}”？"
unmatched_rows:
  en: "{count:row/rows} {count:?matches/match} no subject, and {count:?is/are} not used: {rows}."
  zh: "{count} 行没有对应的评估对象，未予采用：{rows}。"
unmatched_subjects:
  en: "No row for {count:subject/subjects}: {subjects}."
  zh: "{count} 个评估对象在表中没有对应的行：{subjects}。"
repeated_ids:
  en: "{count:id/ids} of {part} {count:?repeats/repeat}; these are told apart by row: {ids}."
  zh: "{part}中有 {count} 个编号重复，已按行区分：{ids}。"
no_rows:
  en: "No {part} are given for {count:subject/subjects}, so {count:?it is/they are} taken to have none: {subjects}."
  zh: "有 {count} 个评估对象未给出{part}，按没有处理：{subjects}。"
sheets_unread:
  en: "These sheets are not read: {sheets}. A part's sheet bears one of these names, or its label: {parts}."
  zh: "以下工作表未读取：{sheets}。组成部分的工作表应以下列名称或其中文名命名：{parts}。"
