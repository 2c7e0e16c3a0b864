"the main results cannot be compared: {old} and {new} differ in kind": 主要结果无法比较：{old} 与 {new} 的类型不同
"use it in a formula, or remove it": 请在公式中使用它，或将其删除
"use it in a formula, list it under `results`, or remove it": 请在公式中使用它、将其列入结果（`results`），或将其删除
"the table {name} is unused": 表 {name} 未被使用
"the constant {name} is unused": 常数 {name} 未被使用
"the reading {name} is unused": 条文解释 {name} 未被使用
"the input {name} is unused": 输入项 {name} 未被使用
"the measured value {name} is unused": 量算值 {name} 未被使用
"the rule {name} is unused": 规则 {name} 未被使用
"this edition is unused: the rule file asks for {edition}": 此版本未被使用：规则文件引用的是 {edition}
"change its `uses` or `extends`": 请修改规则文件中所用的标准（`uses`）或基础规则集（`extends`）
"no date picks {old}, as {new} applies no later than it": 按任何日期都不会选用 {old}，因为 {new} 的实施日期不比它晚
"correct `effective`": 请更正实施日期（`effective`）
"name the clause that its formula comes from, as in `ref: Eq. 2`": "请写明该公式所依据的条款，如 `ref: 式 2`"
"{name} has a formula, but no `ref`": "{name} 有公式，却没有写明依据的条款（`ref`）"
"there is no day {text}": 日期 {text} 不存在
"write year-month-day": 请按“年-月-日”书写
"--effective is for a new edition": 实施日期（--effective）只用于新版本
"give that a version with --version": 请用 --version 给出新的版本号
"the new edition needs a day after {day}, when this one begins": 新版本的实施日期应晚于本版的 {day}
"give it with --effective": 请用 --effective 给出实施日期
"this would overwrite {files}": 此操作会覆盖 {files}
"choose another folder or version": 请另选文件夹或版本号
"start with the year, as in 2027 or 2027.1, so that editions fall in order": 请以年份开头，如 2027 或 2027.1，以便各版本按先后排序
"{version} cannot be a version": "{version} 不能用作版本号"
"{version} does not come after {edition}": 版本 {version} 不在 {edition} 之后
"choose a later version": 请选用更靠后的版本号
"{folder} holds no rule set": "{folder} 中没有规则集"
"make one with `lrc rules copy`": 请先用 `lrc rules copy` 复制一份
"{folder} is a result, and must stay as it is": "{folder} 是结果文件夹，不能改动"
"copy it with `lrc rules copy`": 请先用 `lrc rules copy` 复制出来
"undecided (missing)": 待定（missing）
"{edition} is a built-in edition": "{edition} 是内置版本"
