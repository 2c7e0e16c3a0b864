"this workbook cannot be read: {reason}": 无法读取该工作簿：{reason}
"open it in Excel, remove any password, and save it again as .xlsx": 请用 Excel 打开，如有密码请先取消，再另存为 .xlsx 文件
"it has a password": 文件设有密码
"it is damaged, or is no Excel workbook": 文件已损坏，或不是 Excel 工作簿
"there is no sheet {sheet}": 没有工作表 {sheet}
"a value is missing or miswritten": 缺少值，或值的写法有误
"a name lacks its double quotes, or a comma is left over": 名称缺少双引号，或多了逗号
"a comma or a closing bracket is missing": 缺少逗号或右括号
"a colon is missing": 缺少冒号
"a comma is left over": 多了逗号
"a quotation mark is not closed properly": 引号没有正确配对
"a text holds a line break or a control character": 文字中含有换行符或控制字符
"a backslash is not doubled": 反斜杠须连写两个
"open it in Excel, and save it as an Excel workbook or as CSV": 请用 Excel 打开，再另存为 Excel 工作簿或 CSV 文件
"this is XML or a web archive, whatever its name says": 该文件实际上是 XML 文件或单个文件网页，不是表格
"this web page holds no table": 该文件实际上是网页，其中没有表格
"this XML declares entities, which are not read": 该 XML 文件含有实体声明，不予读取
"a sheet has more than the limit of {most:,} cells": 工作表的单元格数超过 {most:,} 个的上限
"delete what lies outside the table, or save it as CSV": 请删除表格以外的内容，或另存为 CSV 文件
"the sheet {sheet}": 工作表“{sheet}”
"the table": 该表
"a number in it has thousands of digits": 文件中有长达数千位的数
"a cell has more than {most:,} characters": 单元格的内容超过 {most:,} 个字符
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
