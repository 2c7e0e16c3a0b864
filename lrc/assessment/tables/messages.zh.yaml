"{name} cannot be given year by year": "{name} 不能逐年给出"
"name the columns, as in `columns: {{our_name: {header}}}`": "请指明各列，如 `columns: {{our_name: {header}}}`，其中 our_name 换成输入项的名称"
"if its columns are years, say what they give: `series: {name}`": "如各列为年份，请写明它们给出的输入项：`series: {name}`"
"no column is known as an input: {headers}": 没有可识别为输入项的列：{headers}
"two rows are for {subject}": "{subject} 有两行数据"
"the years of {subject} differ in {inputs}": "{subject} 各年份的 {inputs} 不一致"
"it also has row {row}; keep one": 另见第 {row} 行，请只保留一处
"{name} of {subject} is given twice, and differs": "{subject} 的 {name} 给出了两次，且不一致"
'it also stands in {origin}; leave one out with `columns: {{{key}: ""}}`': '另见 {origin}；请用 `columns: {{{key}: ""}}` 略去其中一处'
"this row could be any of {subjects}": 这一行可能对应多个评估对象：{subjects}
"join by a code that tells them apart": 请改用能区分它们的代码关联
"no column is known as the id or name: {headers}": 未能识别编号列或名称列。现有表头：{headers}
"name it, as in `columns: {{{key}: {header}}}`": "请指明该列，如 `columns: {{{key}: {header}}}`"
'{hint}; if the table holds for every subject, state `columns: {{name: ""}}`': '{hint}；如本表适用于全部评估对象，请写明 `columns: {{name: ""}}`'
'correct the row, or say which to follow: `by: name` or `columns: {{name: ""}}`': '请更正该行，或写明以哪一列为准：按名称写 `by: name`，按代码写 `columns: {{name: ""}}`'
"this row has the code of {subject}, but the name {name}": 这一行的代码属于 {subject}，名称却是 {name}
"`outlines` needs geodata, such as GeoJSON": 轮廓（`outlines`）应为地理数据，如 GeoJSON 文件
"no outline has the id or the name of a subject": 没有任何轮廓的编号或名称与评估对象相符
"the {part} are given with their owners too": "{part} 已随其所属对象给出"
"keep one": 请只保留一处
"add a column headed {name}, or name it with `columns: {{{name}: ...}}`": "请添加表头为 {name} 的一列，或用 `columns: {{{name}: ...}}` 指明该列"
"no column says which {owner} each row belongs to": 没有哪一列说明各行所属的 {owner}
"{part} belong to {owner}, and none are given": "{part} 从属于 {owner}，但未给出后者"
"{link} is not stated": 未写明 {link}
"name one of the {part}, or write none": 请填写某个 {part} 的编号；如没有，请写“无”或 none
"{text} names none of the {part}": "{part} 中没有 {text}"
"{text} names {count} of the {part}": "{part} 中有 {count} 个都叫 {text}"
"give each an id of its own": 请为每一个指定不同的编号
"this row has no id": 这一行没有编号
"this row has no name": 这一行没有名称
"the table has a header, but no rows": 表格只有表头，没有数据行
"give it one, or remove the row": 请补上，或删除该行
"it also stands in row {row}; each subject needs an id of its own": 另见第 {row} 行；每个评估对象的编号不得重复
"two subjects have the id {identity}": 两个评估对象的编号都是 {identity}
"two subjects have the name {name}": 两个评估对象的名称都是 {name}
"there are no subjects": 没有评估对象
"each subject needs an id of its own": 每个评估对象的编号不得重复
"{key} stands beside `{part}`": "{key} 不能与 `{part}` 并列给出"
"give it in each of the {part}": 请在每个 {part} 中分别给出
"{name} is given twice": "{name} 给出了两次"
"{key} is not an input of {rule_set}": "{key} 不是规则集 {rule_set} 的输入项"
"write a list, with each entry after a dash, or [] for none": 请写成列表，每项以短横线（-）开头；如没有，请写 []
"{part} needs a list of entries": "{part} 应为列表"
"an entry needs lines of the form `name: value`": "每一项应由 `name: value`（名称: 值）形式的行组成"
"{key} needs a single value": "{key} 应为单个值"
these rows are months or days; add up each year's, and give a row for each year: 这些行是逐月或逐日的数值，请先按年求和，每年一行
'for no series at all, state `columns: {{year: ""}}`': '如本表不是逐年序列，请写明 `columns: {{year: ""}}`'
"{text} is not a year": "{text} 不是年份"
"the year {year} is given twice for one subject": 同一评估对象的 {year} 年给出了两次
"it also stands in row {row}; keep one station": 另见第 {row} 行，请只保留一个台站
"head them like 1981 or 1981年": 表头请写成 1981 或 1981年 的形式
"no column is headed by a year": 没有以年份为表头的列
"the code {text} has lost its last digits": 代码 {text} 被存成了科学记数法，末尾几位已经丢失
"format the column as text, and enter the codes again": 请将该列设为文本格式，重新填写代码
"two columns are for the year {year}": "{year} 年有两列"
"{text} [{row}]": "{text}（第 {row} 行）"
"{name} of {subject} was typed in, but now stands in {origin}": "{subject} 的 {name} 曾手工录入，但现在 {origin} 中已有此值"
"remove what was typed, or correct the file": 请清除手工录入的值，或更正该文件
"there is no subject {identity}": "没有评估对象 {identity}"
"outlines are joined by id or by name, not by place": 轮廓只能按编号或名称关联，不能按位置关联
"`by: place` needs the stations' latitudes and longitudes, and the columns are: {headers}": "按位置关联（`by: place`）需要各台站的纬度和经度，而表中各列为：{headers}"
"name them, as in `columns: {{latitude: Y, longitude: X}}`": "请指明纬度列和经度列，如 `columns: {{latitude: Y, longitude: X}}`"
"row {row} has the other; give a station that moved one place, and stations of one name an id each": 另一个位置在第 {row} 行；迁过站的台站请统一填一个位置，同名的台站请分别给出站号
"the station {station} has two places": 台站 {station} 有两个不同的位置
"this station has no place": 该台站没有位置
"give its latitude and longitude, or remove it": 请填写其纬度和经度，或删去该台站
the table goes on (续表) with no header; if its columns are others, add one: 续表没有表头；如续表各列是其他指标，请为其补上表头
"these columns are months; name the one with the whole year's figure, or add one, as in `columns: {{{name}: 全年}}`": "这些列是逐月的数值。请指明全年数值所在的列（没有则增加一列），如 `columns: {{{name}: 全年}}`"
"the places look like degrees and minutes, as 2935 is 29°35′": 经纬度像是按度分写的，如 2935 表示 29°35′
"if they are, state `units: {{latitude: ddmm, longitude: ddmm}}`": "如确是如此，请把表头改为“纬度（度分）”和“经度（度分）”，或写明 `units: {{latitude: 度分, longitude: 度分}}`"
