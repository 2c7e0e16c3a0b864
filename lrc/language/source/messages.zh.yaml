"a name is one word of letters, digits and _": 名称只能由汉字、字母、数字和下划线组成，不能含空格或以数字开头，也不能是公式的保留字
"use letters, digits, dots and hyphens only": 只能使用文字、数字、点和连字符
"name the clause, table or equation": 请写明所依据的条款、表或公式
'use red, orange, yellow, green, blue, purple, or a code such as "#d7301f"': 请用红（red）、橙（orange）、黄（yellow）、绿（green）、蓝（blue）、紫（purple），或 "#d7301f" 这样的色值
"write the date as 2018-03-01": 日期请写成 2018-03-01 的形式
"a table has one of `bands`, `values`, `factors` and `points`": 一张表须有且只有 `bands`、`values`、`factors`、`points` 之一
"`points`, `results` and `beyond` go together": "`points`、`results` 和 `beyond` 须同时给出"
"`by` and `sum` go with `factors`": 查表依据（`by`）和总和（`sum`）只能与系数（`factors`）同用
"give `unit` or `one_of`, not both": 单位（`unit`）和取值集合（`one_of`）只能写一个
"`assumed` stands in the place of `otherwise` and `default`": 默认公式（`assumed`）不能与未给出时的公式（`otherwise`）或默认值（`default`）同用
"a single value": 单个值
"lines of the form `name: value`": "若干行“名称: 值”"
"a list such as [a, b]": 列表，如 [甲, 乙]
"yes or no": 是否值（yes 或 no）
"a whole number": 整数
"at least one entry": 至少含一项的内容
"this release reads format {format}; a later format needs a later lrc": 本版程序只能读取格式 {format}；更新的格式须升级 lrc
"format {format} is not known": 无法识别格式版本 {format}
"add a line `{key}: {value}`": "请添加一行 `{key}: {value}`"
"name the clause, table or equation that it comes from, as in `ref: Table 2`": "请写明所依据的条款、表或公式，如 `ref: 表 2`"
"{name} has no `{key}`": "{name} 缺少 `{key}` 一项"
"text that holds a comma needs quotes around it": 含逗号的文字须加英文引号
"{name} is not a known key here": 此处没有 {name} 这一项
"{name} needs {expected}": "{name} 应为{expected}"
"{name}: {complaint}": "{name}：{complaint}"
"one of these: {words}": 下列之一：{words}
"this value cannot be used here": 此处不能使用这个值
"the number must be {sign} {limit}": 数值应 {sign} {limit}
"it takes at most {most} entries": 最多只能有 {most} 项
"a number is needed here": 此处应为数值
"the file": 文件
"entry {number} of {name}": "{name} 的第 {number} 项"
"a colon is out of place, or the line is wrongly indented": 冒号的位置不对，或本行缩进有误
"a name lacks the colon and the space after it": 名称后缺少英文冒号和空格
"a comma or a closing bracket is lacking": 缺少英文逗号或右括号
"the line is not indented like its neighbours, or text follows a closing quote": 本行的缩进与前后各行不一致，或引号之后还有多余的文字
"there is a tab, or a value starts with a sign such as @ or %": 含有制表符，或某个值以 @、% 等符号开头
"a quote is never closed": 引号没有成对
"a backslash stands inside double quotes; write a path in single quotes": 双引号内含有反斜杠（\）；路径请改用英文单引号
"a value that starts with >, |, * or & needs quotes around it": 以 >、|、* 或 & 开头的值须加英文引号
"a value is lacking, or a bracket is never closed": 缺少一个值，或括号没有成对
"this line cannot be understood": 无法识别本行的写法
"the file is larger than the limit of {most} MiB": 文件超过 {most} MiB 的上限
"this is not a YAML text file": 这不是 YAML 文本文件
"save it as plain text": 请另存为纯文本
"check the indentation and the brackets here and just above, and put quotes around text that holds a colon or a comma": 请检查本行及上一行的缩进和括号；含冒号或逗号的文字须加英文引号
"this is not valid YAML: {problem}": 不符合 YAML 格式：{problem}
"indent with spaces, not with tabs": 请用空格缩进，不要用制表符（Tab 键）
"type ordinary spaces, not full-width or no-break ones": 请用半角空格，不要用全角空格或不间断空格
"type an ordinary colon and a space, not the full-width ：": 请用英文冒号加一个空格，不要用全角冒号“：”
'put quotes around it: "{text}"': 请加上英文引号，写作 "{text}"
"put a space after the colon": 请在冒号后加一个空格
"the file is empty": 文件是空的
"a second document starts here": 此处开始了第二份文档
"remove the line `---`": 请删除 `---` 这一行
"this is nested deeper than the limit of {most}": 嵌套超过 {most} 层的上限
"YAML tags are not allowed": 不允许使用 YAML 标签（以 ! 开头的写法）
"put quotes around the text": 请给这段文字加上英文引号
"a name is needed before the colon": 冒号前应有名称
"it also stands on line {line}; keep one": 第 {line} 行已有此项，请只保留一处
"{key} is written twice": "{key} 写了两次"
"put quotes around text that starts with *": 以 * 开头的文字须加英文引号
"nothing above is marked &{anchor}": 上文没有标记为 &{anchor} 的内容
"aliases expand past the limits of {values:,} values and {levels} levels": 引用（*）展开后超过 {values:,} 个值或 {levels} 层的上限
"type an ordinary comma and a space, not the full-width ，": 请用英文逗号加一个空格，不要用全角逗号“，”
'write decimals with a point, as in 0.5, and no "," inside a number': 小数点请用英文句点，如 0.5；数值中不能有逗号“,”
"type straight quotes, not the curly {quote}": 请用英文（半角）直引号，不要用中文引号 {quote}
"write the entries out here, or repeat a whole block with *name": 请在此逐项写出，或用“*名称”引用整块内容
"YAML's merge key << is not supported": 不支持 YAML 的合并写法 <<
"{hint}; if it is one spelling, put quotes around it": "{hint}；若确为一个名称，请给它加上英文引号"
"the character {character} cannot stand here": 此处不能使用字符 {character}
"a number has the comma {comma} in it": 数值中含有逗号 {comma}
"write {key} in its place": 请改写为 {key}
"make this change in the file's own text": 请直接在文件原文中修改
"this file is laid out in a way that lrc cannot edit": 此文件的排版方式特殊，lrc 无法自动修改
"join lists by their names, as in `both: [one, other]`": "请用清单的名称合并清单，如 `both: [one, other]`"
"there is no list {name}": 没有名为 {name} 的清单
"a list of names is needed here": 此处应为由名称组成的列表
"the row {row} of the lists has no {name}": 清单中的 {row} 一行没有 {name}
"it has: {names}": 该行现有：{names}
"{blank} stands for more than one text here": "{blank} 在此处对应不止一段文字"
"name its list in the entry's name, or put it inside sum(...)": 请在条目的名称中写明该清单，或将其写在 sum(...) 之内
"write this text for each language, under `en` and `zh`": 请在 `en` 和 `zh` 下分别写出这段文字
"lists repeat past the limit of {most:,} values": 按清单展开后超过了 {most:,} 个值的上限
"lists and their rows need lines of the form `name: value`": "清单及其各行应写成 `名称: 值` 的形式"
