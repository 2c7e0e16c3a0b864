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
  en: "The table names the unit {stated}, which fits no column that is read. Column {column} is taken to be in {unit}; if it is not, state its `units`."
  zh: "表中注明的单位“{stated}”无法识别，或与所读各列均不相符。“{column}”列已按“{unit}”读取；如有不符，请写明单位（`units`）。"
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
sheet_unread:
  en: "The sheet {sheet} is not read, as it has too few known headers."
  zh: "工作表“{sheet}”中可识别的表头过少，未予读取。"
blocks:
  en: "The table has {blocks} blocks, each read under its own header. Their values start in {count:?row/rows} {rows}."
  zh: "本表分为 {blocks} 块，各按自己的表头读取。数据分别始于第 {rows} 行。"
transposed:
  en: The table has a row for each indicator, and is read column by column.
  zh: 本表每行为一项指标，已按列读取。
unheaded_columns:
  en: "No header stands over {count:?column/columns} {columns}."
  zh: "第 {columns} 列没有表头。"
rows_above:
  en: "{count:row/rows} with numbers above the header {count:?is/are} not read: {rows}."
  zh: "表头上方有 {count} 行含有数值，未予读取：第 {rows} 行。"
rows_without_code:
  en: "{count:row/rows} with no code {count:?is/are} left out, as headings or totals: {rows}. Give a code to any that is to be assessed."
  zh: "{count} 行没有代码，已作为分组行或汇总行略去：{rows}。其中如有需要评估的，请补上代码。"
total_rows:
  en: "{count:row/rows} for the whole area {count:?is/are} left out, as totals or means: {rows}. Give any that is to be assessed its own name."
  zh: "{count} 行是整个地区的汇总数，已略去：{rows}。其中如有需要评估的，请改用具体的地名。"
stations:
  en: "Stations are matched to subjects by name: {pairs}."
  zh: "台站按名称对应到评估对象：{pairs}。"
unit_column:
  en: "The units of column {column} are taken from column {other}."
  zh: "“{column}”列的单位取自第 {other} 列。"
unit_lacking:
  en: "The units of column {column} are given row by row, but not in {count:?row/rows} {rows}. Fill them in."
  zh: "“{column}”列的单位逐行给出，但第 {rows} 行没有可用的单位。请补上。"
unread_words:
  en: "Column {header} is not read. Its cells would suit {names}."
  zh: "“{header}”列未被读取，其内容与{names}的取值相似。"
near_header:
  en: "Column {header} is read as {name}, but {how}."
  zh: "“{header}”列已作为{name}读取，但{how}。"
under_group:
  en: "Column {header} is read as {name}, although it stands under {group}. If it is the whole, state `columns: {{{name}: {header}}}`."
  zh: "“{header}”列已作为{name}读取，但它位于“{group}”之下，可能只是其中一部分。确为总量时，请写明 `columns: {{{name:key}: {header}}}`。"
title_changes_meaning:
  en: "Column {header} is read as {name}, but by the words “{title}” it may hold rates, shares, parts or values per head. If it holds the values themselves, state its `units`."
  zh: "“{header}”列已作为{name}读取，但从“{title}”看，它可能是增速、比重、指数、分项或人均值。确为该指标本身时，请写明其单位（`units`）。"
narrowed:
  en: "Column {header} is read as {name}, but by the words “{words}” it may hold a part of a year, a sum or extreme of years, a sample, or only some of the people. Check that it holds the whole values."
  zh: "“{header}”列已作为{name}读取，但从“{words}”看，它可能是不足一年的数值、多年累计值或极值、抽样数或部分人口的数值。请核对其是否为该指标的全部数值。"
rival_column:
  en: "Column {header} is read as {name}, but column {other} could be that too, and differs. Say which, as in `columns: {{{name}: {other}}}`."
  zh: "“{header}”列已作为{name}读取，但“{other}”列也可能是该指标，且数值不同。请指明读取哪一列，如 `columns: {{{name:key}: {other}}}`。"
of_households:
  en: "Column {header} is read as {name}, but it stands between the number and the size of households, and may count only their people. If it counts everybody, state `columns: {{{name}: {header}}}`."
  zh: "“{header}”列已作为{name}读取，但它与户数、户规模并列，可能只是家庭户的人口。确为全部人口时，请写明 `columns: {{{name:key}: {header}}}`。"
fill_value:
  en: "{name} is {value} in {count:?row/rows} {rows}. That looks like a mark for no data, but is used as a number. If it is such a mark, empty the cell or state `no_data: {value}`."
  zh: "第 {rows} 行的{name}为 {value}，像是缺测标记，但已按数值计算。如确为缺测，请清空该单元格，或写明 `no_data: {value}`。"
unobserved_years:
  en: "{name} is {value} in {years}, and these years count in the mean ({subjects}). If nothing was observed then, empty the cells or state `no_data: {value}`."
  zh: "{years} 年的{name}为 {value}，已计入平均值（{subjects}）。如这些年份没有观测，请清空相应单元格，或写明 `no_data: {value}`。"
collapsed_years:
  en: "{name} is far lower in {years} than in the other years, and these count in the mean ({subjects}). If they were not observed throughout, empty their cells."
  zh: "{years} 年的{name}远低于其他年份，已计入平均值（{subjects}）。如这些年份观测不完整或已停止人工观测，请清空相应单元格。"
from_sheet_row:
  en: "{file}, sheet {sheet}, row {row}"
  zh: "{file} 的工作表“{sheet}”第 {row} 行"
from_sheet_series:
  en: "{file}, sheet {sheet}, mean of {row} year(s)"
  zh: "{file} 的工作表“{sheet}”，{row} 年平均"
unit_nearby:
  en: "Column {column} names no unit, and is taken to be in {unit}, but a title, a note, a comment, the print header, another sheet or the file's name speaks of {stated}. State its `units`."
  zh: "“{column}”列未注明单位，已按“{unit}”读取，但标题、注释、批注、页眉页脚、其他工作表或文件名中提到“{stated}”。请写明其单位（`units`）。"
hidden_header:
  en: "Row {row} has words where numbers should stand. If it is another header, the rows below it are read under the wrong one: put them in a file of their own."
  zh: "第 {row} 行在应填数值处是文字。如果它是另一个表头，其下各行就读错了列，请将它们另存为一个文件。"
matches_stated:
  en: "These rows were matched by the assessor: {pairs}."
  zh: "以下各行由评估人确认其对应的评估对象：{pairs}。"
typed_in:
  en: "“{label}” was typed in, and comes from no file, for {subjects}."
  zh: "{subjects}的“{label}”为手工录入，并非取自文件。"
