"a letterhead is a PNG, JPEG or SVG picture": 信头应为 PNG、JPEG 或 SVG 图片
"start one with `lrc templates DIR`": 可用 `lrc templates DIR` 新建模板文件夹（DIR 为文件夹名）
"there is no folder {folder}": 找不到文件夹 {folder}
"{path} is no template, and would not be used": "{path} 不是模板，不会被采用"
"those that an office can replace are {names}": 可自行替换的模板有：{names}
"{path} is larger than the limit of {most} MiB": "{path} 超过 {most} MiB 的大小上限"
"add a line such as `rules: grade-region`; `lrc rules list` shows them all": "请添加一行，如 `rules: grade-region`；用 `lrc rules list` 可查看全部规则集"
"the assessment names no rules": 评估文件未指定规则集
"{rule_set} has no part {name}": 规则集 {rule_set} 没有组成部分 {name}
"there is no file {path}": 找不到文件 {path}
"`covers` needs a file of outlines": 覆盖范围（`covers`）应为含轮廓的地理数据文件
"for all the files in it, write {folder}/*": 如需读取其中的全部文件，请写 {folder}/*
"{pattern} is a folder": "{pattern} 是文件夹"
"no file matches {pattern}": 没有与 {pattern} 匹配的文件
"looked in {folder}": 查找位置：{folder}
"no column is known as an input: {headers}": 没有可识别为输入项的列：{headers}
"head them {inputs}, or name them with `columns: {{NAME: HEADER}}`": "表头请写为 {inputs}，或用 `columns: {{输入项: 表头}}` 指明"
"a cost": 费用
"a cost is a number that is not negative": 费用应为不小于 0 的数
"{measure} is taken in the {part}, and none are given": 措施 {measure} 针对的是 {part}，但未给出该部分
"{rule_set} has no measure {name}": 规则集 {rule_set} 没有措施 {name}
"{measure} needs an option, or one for each id": 措施 {measure} 应填写一个选项，或按编号逐个填写
"there is no {identity} to take it": 找不到要采取该措施的 {identity}
"{measure} ({row})": "{measure}（{row}）"
"grade one table with `lrc eval RULES TABLE`, or start from `lrc init region DIR`": 评估单个表格请用 `lrc eval RULES TABLE`（RULES 为规则集，TABLE 为表格），或用 `lrc init region DIR` 从示例开始（DIR 为文件夹名）
"this is a table, not an assessment file": 这是表格，不是评估文件
"name it under `rules:` in an assessment file, or with --rules": 请在评估文件的规则集（`rules:`）中写明它，或用 --rules 指定
"this is a rule file or a standard, not an assessment file": 这是规则文件或标准文件，不是评估文件
"{key} is not an input of {rule_set}": "{key} 不是规则集 {rule_set} 的输入项"
"{key} is set to no value": "{key} 的设定值为空"
"give it one, or leave it out": 请填写一个值，或删除该项
"a raster needs an outline of each subject": 读取栅格需要每个评估对象的轮廓
"name their file, or list them": 请写明评估对象所在的文件，或逐个列出
"there are no subjects": 没有评估对象
"the subjects have outlines of their own": 评估对象已自带轮廓
"keep one": 请只保留一处
"a grid needs an outline of each subject": 划分网格需要每个评估对象的轮廓
"parts that name their subject cannot go on a grid": 按编号归属于评估对象的组成部分不能用于网格
"give them as geodata": 请改用地理数据给出
"placing {part} needs an outline of each subject": 确定 {part} 的归属需要每个评估对象的轮廓
"the {part} are written out under their owners too": "{part} 已在其所属对象下逐个列出"
"`{key}` is for strokes, and has no meaning for {part}": "`{key}` 仅用于闪电定位资料，不适用于 {part}"
"the {part} come from one table": "{part} 只能来自一个表格"
"{key} lists {count} values, and {first} {first_count}": "{key} 列出了 {count} 个值，而 {first} 列出了 {first_count} 个"
"the lists of an example need a value for each case": 算例中的每个列表都应为每种情形给出一个值
"the {part} of an example must be in order of time": 算例中的 {part} 应按时间先后排列
"this example gives no {part}": 该算例未给出 {part}
"{name} is not defined": "{name} 未定义"
"write {part}.<id>.{name}": 请写作 {part}.<编号>.{name}
"{key} does not name one row": "{key} 不能唯一确定一行"
"{key} needs a value, or a list of values": "{key} 应为一个值或一组值"
"{name} comes out {value} for {row}, outside its range {range}": "{row} 的 {name} 算得 {value}，超出取值范围 {range}"
"check its formula, and the tables and inputs that it rests on": 请核对其公式，以及所依据的表格和输入项
"a doubt cannot be accepted without a reason": 认可疑点必须写明理由
"say why the result is right all the same; the report prints it": 请说明结果为何仍然正确，该理由将印在报告中
"{name} is given twice": "{name} 给出了两次"
"`within` and `method` go with `by: place`": "适用距离（`within`）和取值方法（`method`）只用于按位置关联（`by: place`）的表格"
"{folder} holds several Word files: {files}": "{folder} 中有多个 Word 文件：{files}"
"keep the one whose styles the report is to have": 请只保留报告要沿用其样式的那一个
