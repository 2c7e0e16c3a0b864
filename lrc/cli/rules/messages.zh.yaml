"--set and --reading are for the data": --set 和 --reading 只用于数据
"A table or an assessment to try both on.": 用两个规则集分别试算的表格或评估文件。
"After editing:": 修改之后，请依次运行：
"Copied:": 已复制：
"Copy a rule set and its standards into a folder, to edit them there.": 把规则集及其标准复制到文件夹，以便修改。
"Find every fault of a rule set, or of all built-in ones. Exits with 1 if there is one.": 查找一个规则集（或全部内置规则集）中的所有错误。有错误时，退出状态为 1。
"It states no `effective` day, so it applies to any date.": 未指定施行日期（`effective`），因此适用于任何日期。
"List the built-in rule sets.": 列出内置规则集。
"List, read, copy, check, test and compare rule sets.": 列出、查看、复制、检查、测试和比较规则集。
"Makes the copy a new edition, such as 2027.1.": 把副本作为新版本，如 2027.1。
"Once edited, a copy shows as MODIFIED. For an edition of your own, add --version.": 副本一经改动，即标为“已修改”。如要建立本单位的版本，请加上 --version。
"Print a rule set: its inputs, formulas, tables, readings, checks and examples.": 显示规则集的输入项、公式、表格、条文解释、核查项和算例。
"Print the JSON Schema that gives editors completion and hover help.": 输出 JSON Schema，供文本编辑器自动补全和显示说明。
"Run the worked examples, and list what none reaches. Exits with 1 if one fails.": 运行算例，并列出算例未覆盖的内容。有算例不符时，退出状态为 1。
"Say what changed in meaning between two rule sets, and whose result moves.": 说明两个规则集的实质差异，以及哪些评估对象的结果会变。
"Sets up a folder of rules with it.": 为此规则文件夹配置好编辑器。
"The day from which that edition applies.": 该版本的施行日期。
"The examples cannot run until that is mended.": 改正上述错误后，才能运行算例。
"This is a new edition. Bring its `title`, `caveat` and `confirmed` up to date too.": 这是一个新版本。请同时更新其名称（`title`）、声明（`caveat`）和核实情况（`confirmed`）。
"Writes a report, with a map.": 在此生成带地图的报告。
"Wrote {schema}. These point to it:": 已写入 {schema}。下列文件已指向它：
"name those with --on": 请用 --on 指定数据
"Write a workbook to fill in, with a column for each input and a sheet for each part.": 生成待填写的工作簿。每个输入项一列，每个组成部分一张工作表。
"Wrote {file}. Fill it in, and then:": 已写入 {file}。填写完毕后运行：
"The table of thresholds.": 要拟合的分级表。
"The result whose values the bands are to divide.": 评估结果文件夹，按其中的数值划分各档。
"`quantiles` for equal shares, or `natural-breaks` for the least spread.": 分位数法（`quantiles`，各档个数相等）或自然断点法（`natural-breaks`，档内差异最小）。
"Of the new edition, such as 2027.1.": 新版本的版本号，如 2027.1。
"The folder of rules.": 存放新版本的规则文件夹。
"Write a new edition in which a table's bands divide a result's values.": 按评估结果中的数值重新划分分级表的各档，并生成新版本。
"Wrote the new edition:": 已写入新版本：
"Bring its `title` and `caveat` up to date. Then test it, and see who moves:": 请更新其名称（`title`）和声明（`caveat`），再运行算例，并查看哪些评估对象的结果会变：
