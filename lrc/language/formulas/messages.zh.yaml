"a part cannot be called {name}": 组成部分不能命名为 {name}
"give it another name": 请另取名称
"there is no part {name}": 没有名为 {name} 的组成部分
"part {name} owns itself: {circle}": 组成部分 {name} 隶属于自身：{circle}
"{owner} cannot own a part: its rows are not kept": "{owner} 的各行不予保存，不能有下属的组成部分"
"part {name} names one owner twice": 组成部分 {name} 重复指定了同一个上级
"a part with `belongs` has the subject as its only owner": 按位置归属（`belongs`）的组成部分只能隶属于评估对象
"a `placed` part has the subject as its only owner": 按图形归属（`placed`）的组成部分只能隶属于评估对象
"`pairs` needs two parts that have the same owner": 配对（`pairs`）需要两个上级相同的组成部分
"pairs are made, not given: they have rules only": 配对由程序生成，不能输入，其下只能写规则
"{link} cannot link to {target}: they share no owner": "{link} 不能指向 {target}：二者没有共同的上级"
"rank(...) turns a level into its number": 可用 rank(...) 把等级换成序号
"the factor between these units is too large": 这两个单位之间的换算系数过大
"check the units on both sides": 请核对两边的单位
"check the unit of that constant": 请核对该常数的单位
"check the unit of that constant, at {place}": 请核对该常数的单位（见 {place}）
"write its unit after the number, as in {number} {unit}": 请在数值后写上单位，如 {number} {unit}
"{source} is {found}, but {demand} {wanted}": "{source} 为{found}，而 {demand}{wanted}"
"in {unit}": 以 {unit} 为单位的数
"{name} is": "{name} 为"
"{source} needs its unit here": 此处的 {source} 须带单位
"write {number} {unit}": 请写作 {number} {unit}
"{source} is {found}, and a number is needed here": "{source} 为{found}，而此处需要数值"
"list its words under `scales`, the most severe first": 请将其取值列在等级序列（`scales`）下，最严重的在前
"{source} is not a word of an ordered scale": "{source} 不是等级序列中的取值"
"{function} needs": "{function} 需要"
"divide by its unit first, as in (x / 1 {unit}) ^ 1.3": 请先除以其单位，如 (x / 1 {unit}) ^ 1.3
"a number in {unit} can be raised to a whole number only": 以 {unit} 为单位的数只能取整数次幂
"this raises a unit beyond the power of {most}": 单位的幂次超过了 {most}
"the step of a rounding is a fixed number above 0": 取整的步长应为大于 0 的固定数值
"write {function}({source}, 1 {unit})": 请写作 {function}({source}, 1 {unit})
"rounding a number that has a unit needs a step": 对带单位的数取整时，须给出步长
"{least} or more": 至少 {least}
"{least} or {most}": "{least} 或 {most}"
"{function} takes {wanted}, not {count}, values": "{function} 需要 {wanted} 个参数，此处给了 {count} 个"
"write == to compare": 比较是否相等请写 ==
"use ordinary brackets": 请用英文（半角）括号
"use an ordinary comma": 请用英文（半角）逗号
"split it into several rules": 请拆分为几条规则
"this formula is longer than {most:,} characters": 公式超过 {most:,} 个字符
"{character} has no meaning in a formula": 公式中不能使用 {character}
"comparisons cannot be chained": 比较不能连写
"write a < b and b < c": 请写成 a < b and b < c
"a number or a name": 数值或名称
"an operator such as * or +": 运算符（如 * 或 +）
"the formula ends where {wanted} should be": 公式不完整，末尾缺少{wanted}
"inside {{ }}, a formula with a comma needs quotes around it": 在 {{ }} 内，含逗号的公式须加英文引号
"{found} stands where {wanted} should be": 此处应为{wanted}，却写了 {found}
"this formula is more than {most} operations deep": 公式的运算嵌套超过 {most} 层
"{name} is declared twice": "{name} 定义了两次"
"give one another name": 请将其中一个改名
"{name} is a constant and a table": "{name} 既是常数又是表"
"a formula belongs under `rules`": 公式应写在规则（`rules`）下
"a constant is one number with its unit, such as 5 km": 常数应为一个数及其单位，如 5 km
"`where` belongs inside an aggregate": 筛选条件（`where`）只能写在汇总函数内
"as in sum(x where y)": 如 sum(值 where 条件)
"a condition is": 条件应为
"{name} is not defined": "{name} 未定义"
"say which one with `one_of`": 请用取值集合（`one_of`）指明是哪一个
"{word} is a word of {scales}": "{word} 同时是 {scales} 的取值"
"{entity} has no {name}": "{entity} 中没有 {name}"
"carry it up with an aggregate, as in sum({name})": 请先汇总，如求和 sum({name})
"{name} has a value for each of the {part}": "{name} 对 {part} 的每一行各有一个值，不能直接用在此处"
"{name} stands in {parts}": "{parts} 中都有 {name}"
"write {names}": 请写作 {names}
"{name} is a table": "{name} 是一张表"
"enter it with a value: {name}(...)": 请在括号内给出查表所用的值：{name}(...)
"there is no table or function {name}": 没有名为 {name} 的表或函数
"given(...) takes the name of an input or a measured value": given(...) 的括号内应为输入项或量算值的名称
"table {table} is entered with {wanted}, not {count}, values": 查表 {table} 需要 {wanted} 个值，此处给了 {count} 个
"table {name} is": 表 {name} 需要
"a rank is": 等级序号应为
"any number": 任意数
"{scale} has the ranks 1 to {count}": "{scale} 的等级序号为 1 至 {count}"
"{source} can be {value}, which is no rank": "{source} 可能取到 {value}，不一定是有效的等级序号"
"give it a name among the subject's rules, and use that here": 请先在评估对象的规则中定义该汇总，再在此处引用
"{part} can be carried up by a rule of the subject only": "{part} 只能由评估对象的规则汇总"
"a factor of a product is": 连乘的因子应为
"it has no parts": 此处没有可供汇总的组成部分
"name one of its parts: {parts}": 请指明一个组成部分：{parts}
"{function} of one value needs a part to run over": "{function} 只有一个参数时，须指明对哪个组成部分汇总"
"declare a part that has `pairs` of them, and write the rule there": 请定义一个将它们配对（`pairs`）的组成部分，并把规则写在其中
"no part holds a row for {parts} together": 没有哪个组成部分的行同时对应 {parts}
"{one} and {other}": "{one} 和 {other}"
"{one} or {other}": "{one} 或 {other}"
