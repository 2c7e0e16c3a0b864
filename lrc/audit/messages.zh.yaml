"no column is known as the id or name: {headers}": 未能识别编号列或名称列。现有表头：{headers}
"no column is known as the claimed {main}: {headers}": 未能识别报送的“{main}”在哪一列。现有表头：{headers}
"name it, as in `columns: {{{name}: {header}}}`": "请指明该列，例如 `columns: {{{name}: {header}}}`"
"HEADER": 表头
"the table has a header, but no rows": 表格只有表头，没有数据行
"two rows are for {subject}": "{subject} 有两行数据"
"it also has row {row}; keep one": 另见第 {row} 行，请只保留一处
