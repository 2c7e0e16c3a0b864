"there is no part {name} to check": 没有可供核查的组成部分 {name}
"there is no constant {name}": 没有名为 {name} 的常数
"{name} depends on itself: {circle}": "{name} 的计算用到了自身：{circle}"
"one of them must do without": 请修改其中一条规则，去掉循环引用
"the name {name} is taken": 名称 {name} 已被占用
"give this one another name": 请为此项另取名称
"there is no reading {name}": 没有名为 {name} 的条文解释
"the choices of {name} must be among: {words}": "{name} 的选项只能是：{words}"
"add `unit: {unit}`, or check the formula": "请添加单位 `unit: {unit}`，或核对公式"
"{name} comes out {kind}, but has no unit": "{name} 算出的是{kind}，却没有写明单位"
"ranges, `additive` and `yearly` are for numbers, not for words": 取值范围、按面积分摊（`additive`）和逐年给出（`yearly`）只适用于数值，不适用于文字取值
"the header {header} would mean both {name} and {other}": 表头 {header} 会同时对应 {name} 和 {other}
"`is` needs one formula": 公式（`is`）只能写一个
"for several cases, add `by`": 如需分情形计算，请添加选择依据（`by`）
"`by` needs a reading or a word, and {source} is a number": 选择依据（`by`）应为条文解释或文字取值，而 {source} 是数值
"rule {name}": 规则 {name}
"rules rest on rules more than {most} operations deep": 规则层层引用，运算嵌套超过 {most} 层
"{source} cannot be measured here": 此处无法量算 {source}
"{function} takes the name of a value": "{function} 的括号内应为某个值的名称"
"{function} needs it": "{function} 需要"
"it is measured once, whatever the readings": 量算只进行一次，不随条文解释而变
"{source} must be known before the data are read": "{source} 须在读取数据之前就能确定"
"{name} is not a streamed part": "{name} 不是按位置归属（`belongs`）的组成部分"
"{name} is not a placed part": "{name} 不是按图形归属（`placed`）的组成部分"
"{name} is not a streamed or placed part": "{name} 不是按位置（`belongs`）或按图形（`placed`）归属的组成部分"
"{name} is not a yearly input": "{name} 不是可逐年给出（`yearly`）的输入项"
"{name} is not a layer": "{name} 不是栅格图层（`layers`）"
"the rows of {part} read {source}, which is known only after them": "{part} 的各行用到了 {source}，而该值要读完所有行才能得出"
"streamed rows pass through once": 这些记录只读取一遍
"{rule_set} has no reading {name}": "{rule_set} 没有条文解释 {name}"
"the reading {name} has no choice {word}": 条文解释 {name} 没有 {word} 这一选项
"list its words with the most severe first, and remove this line": 请将其取值按最严重的在前排列，并删除本行
"{main} is {kind}, so `worse` has no use": "{main} 为{kind}，无须指定不利方向（`worse`）"
"for {main}, `worse` is {one} or {other}": "{main} 的不利方向（`worse`）应为 {one} 或 {other}"
"{option} is no option of {name}": "{option} 不是措施 {name} 的可选档次"
"{name} is not an input": "{name} 不是输入项"
"the options must differ, and run from the weakest to the strongest": 各档次不能重复，且应由弱到强排列
"`each` is for the input of a part": 逐行采取（`each`）只适用于组成部分的输入项
"{name} is not defined": "{name} 未定义"
"the file does not say which result is the main one": 文件没有指明哪一个是主要结果
"add `main: ...`": "请添加一行 `main: 主要结果的名称`"
"the breaks of classes must rise": 各级的起点应由小到大排列
"`times` is a number above 0, such as 1e-5": 因子（`times`）应为大于 0 的数，如 1e-5
"the rows of {part} are not kept, so none can be named": "{part} 的各行不予保存，无法逐行指出"
"declare `usual` for the input instead": 请改为给输入项声明通常范围（`usual`）
"{source} must be a fixed number": "{source} 须为固定的数"
"a percentile lies from 0 % to 100 %": 百分位须在 0 % 至 100 % 之间
"there are at most {most} classes, and one break fewer": 最多分 {most} 级，断点比级数少一个
"natural_break(x, 2, 5) ends the second class of five": natural_break(x, 2, 5) 表示分为五级时第二级的上限
"this row has {cells} cells, for {columns} columns": 该行有 {cells} 个单元格，而矩阵有 {columns} 列
