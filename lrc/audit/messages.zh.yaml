"no column is known as the id or name: {headers}": 未能识别编号列或名称列。现有表头：{headers}
"no column is known as the claimed {main}: {headers}": 未能识别报送的“{main}”在哪一列。现有表头：{headers}
"name it, as in `columns: {{{name}: {header}}}`": "请指明该列，例如 `columns: {{{name}: {header}}}`"
"HEADER": 表头
"the table has a header, but no rows": 表格只有表头，没有数据行
"two rows are for {subject}": "{subject} 有两行数据"
"it also has row {row}; keep one": 另见第 {row} 行，请只保留一处
"the same value is claimed otherwise in another place": 同一数值在别处另有不同的报送值
"the assessment has no such rows": 评估中没有相应的组成部分
"no column is known as a value": 未能识别任何数值列
"it does not name exactly one row of the assessment": 未能与评估中的某一项唯一对应
