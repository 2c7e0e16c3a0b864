"{one} or {other}": "{one} 或 {other}"
"{name} could be in {units}": "{name} 的单位不明确，可能是 {units}"
"say which with `units: {{{name}: ...}}`": "请用 `units: {{{name}: ...}}` 指明单位"
"correct the header, or state the column's unit: `units: {{{name}: ...}}`": "请更正表头，或用 `units: {{{name}: ...}}` 写明该列的单位"
"with the remark {remark}, this may not be the {name}": 表头带有附注 {remark}，该列未必是 {name}
'if it is, state `columns: {{{name}: {header}}}`; if not, `columns: {{{name}: ""}}`': '如确是，请写明 `columns: {{{name}: {header}}}`；如不是，请写明 `columns: {{{name}: ""}}`'
"{text} could be {one} or {other}": "{text} 既可能是 {one}，也可能是 {other}"
"say which with `decimal: point` or `decimal: comma`": "请指明小数点的写法：圆点用 `decimal: point`，逗号用 `decimal: comma`"
"{cell} does not fit this table, whose decimal mark is a point": "{cell} 的写法与本表不一致，本表以圆点作小数点"
"{cell} does not fit this table, whose decimal mark is a comma": "{cell} 的写法与本表不一致，本表以逗号作小数点"
"correct the cell, or state `decimal: {mark}` for the whole file": "请更正该单元格，或用 `decimal: {mark}` 指明整个文件的小数点写法"
"several sheets could hold the table: {titles}": 有多个工作表都像是所需的表：{titles}
"say which with `sheet: {title}`": "请指明读取哪个工作表，如 `sheet: {title}`"
"{file}, sheet {sheet}": "{file} 的工作表“{sheet}”"
"the file is empty": 文件是空的
"row {row} holds no header": 第 {row} 行没有表头
"check `header_row`": 请核对表头行号 `header_row`
"{table}, column {header}": "{table}，{header}列"
"{table}, row {row}, column {header}": "{table} 第 {row} 行，{header}列"
"{name} is not read from this file": "{name} 不是从该文件读取的项"
"{name} could be any of {headers}": 有多列都可能是 {name}：{headers}
"say which with `columns: {{{name}: {header}}}`": "请指明读取哪一列，如 `columns: {{{name}: {header}}}`"
"rename or remove all but one": 请只保留一列，其余改名或删除
"{count} columns of {table} are headed {header}": "{table} 中有 {count} 列的表头都是 {header}"
"give them headers of their own": 请为各列取不同的表头
"{table} has no column {header}": "{table} 中没有 {header} 列"
"the median of {name} is {median:,g} {unit}, where {usual} is usual: this looks like a mistake of unit": "{name} 的中位数为 {median:,g} {unit}，通常应为 {usual}，疑似单位有误"
"state the unit that the file is in, as in `units: {{{name}: ...}}`": "请写明文件所用的单位，如 `units: {{{name}: ...}}`"
"{hint}; for a whole column, state `units: {{{name}: ...}}`": "{hint}；如整列单位不同，请写明 `units: {{{name}: ...}}`"
"put quotes around a cell that holds {separator}": 含有 {separator} 的单元格，请用半角双引号括起来
"this row has {count} cells, and the header {width}": 该行有 {count} 个单元格，而表头只有 {width} 列
"the table goes on under another header, and no column of names links them": 表格在另一个表头之下接续，但没有名称列或代码列可供对应
"put all columns under one header": 请将各列合并到同一个表头之下
"beside the households, this column may count only their people; {other} has more": 该列紧邻户数，可能只是家庭户的人口；{other}列的数值更大
"the table goes on in {unit} with no header, and {name} is in {other} above": 续表的单位是“{unit}”且没有表头，而上方{name}的单位是“{other}”
repeat the header below this row, with the units of the rows under it: 请在该行下方重复表头，并写明其下各行所用的单位
"write 29°35′ so, or as {example}": 请写成 29°35′ 或 {example} 的形式
"{text} is not degrees and whole minutes": "{text}不是度加整分的写法"
