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
"this workbook cannot be read: {reason}": 无法读取该工作簿：{reason}
"open it in Excel, remove any password, and save it again as .xlsx": 请用 Excel 打开，如有密码请先取消，再另存为 .xlsx 文件
"it has a password": 文件设有密码
"it is damaged, or is no Excel workbook": 文件已损坏，或不是 Excel 工作簿
"there is no sheet {sheet}": 没有工作表 {sheet}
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
"a value is missing or miswritten": 缺少值，或值的写法有误
"a name lacks its double quotes, or a comma is left over": 名称缺少双引号，或多了逗号
"a comma or a closing bracket is missing": 缺少逗号或右括号
"a colon is missing": 缺少冒号
"a comma is left over": 多了逗号
"a quotation mark is not closed properly": 引号没有正确配对
"a text holds a line break or a control character": 文字中含有换行符或控制字符
"a backslash is not doubled": 反斜杠须连写两个
"open it in Excel, and save it as an Excel workbook or as CSV": 请用 Excel 打开，再另存为 Excel 工作簿或 CSV 文件
"this is a web page or XML, whatever its name says": 该文件实际上是网页或 XML 文件，不是表格
'a record has "{key}" twice': 同一条记录中“{key}”出现了两次
"keep one": 请只保留一处
"this is not valid JSON: {reason}": 该文件不符合 JSON 格式：{reason}
"this JSON is nested too deeply": 该 JSON 文件嵌套层数过多
"its syntax is wrong": 语法有误
"this JSON holds no table": 该 JSON 文件中没有表格
'write a list of records: [{{"id": 1, ...}}, ...]': '请写成记录的列表：[{{"id": 1, ...}}, ...]'
"it is damaged, or holds a kind of column that is not known": 文件已损坏，或含有无法识别的列类型
"this Parquet file cannot be read: {reason}": 无法读取该 Parquet 文件：{reason}
'a cell that starts with " must end with one': 以半角双引号 " 开头的单元格，也须以它结尾
"{hint}; for a whole column, state `units: {{{name}: ...}}`": "{hint}；如整列单位不同，请写明 `units: {{{name}: ...}}`"
"put quotes around a cell that holds {separator}": 含有 {separator} 的单元格，请用半角双引号括起来
"this row has {count} cells, and the header {width}": 该行有 {count} 个单元格，而表头只有 {width} 列
