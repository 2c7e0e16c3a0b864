"name it with `columns: {{{name}: ...}}`; the headers are {headers}": "请用 `columns: {{{name}: ...}}` 指明该列；现有表头：{headers}"
"no column is known as the {name}": 找不到 {name} 所在的列
"several columns hold times: {headers}": 有多列都是时间：{headers}
"no column is known as the time: {headers}": 找不到时间所在的列，现有表头：{headers}
"say which is the stroke's, as in `columns: {{time: {header}}}`": "请指明哪一列是回击时间，如 `columns: {{time: {header}}}`"
'list the in-cloud values, as in `in_cloud: [1]`, or leave the column out with `columns: {{{name}: ""}}`': '请列出表示云闪的值，如 `in_cloud: [1]`；或用 `columns: {{{name}: ""}}` 不读该列'
"it is not clear whether {cell} is in-cloud or to ground": 无法判断 {cell} 表示云闪还是地闪
"no column gives the fix type": 找不到定位方式所在的列
"no stroke has the fix type {fix_type}": 没有定位方式为“{fix_type}”的回击
"this stroke has no {name}": 该回击缺少 {name}
"name it: `columns: {{fix_type: ...}}`": "请用 `columns: {{fix_type: ...}}` 指明该列"
"no column gives the current, so it cannot be filtered": 找不到雷电流所在的列，无法按雷电流筛选
"to go on without such rows, state `bad_rows: drop`": "如要剔除此类行后继续，请写明 `bad_rows: drop`"
"{first}; {second}": "{first}；{second}"
"if it counts tenths of a microsecond, state `units: {{{name}: 100 ns}}`": "若该列以 0.1 微秒为单位，请写明 `units: {{{name}: 100 ns}}`"
"the file has no header; by column number, this row holds {cells}": 文件没有表头；按列号，该行的内容为 {cells}
"give each column's number, in the form `columns: {{{example}}}`": "请按实际列号指明各列，格式如 `columns: {{{example}}}`"
