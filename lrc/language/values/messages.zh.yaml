"there is no day {text}": 日期 {text} 不存在
"{text} is not a date": "{text} 不是日期"
"write the local day, year first: 2024-07-09": 请按年、月、日的顺序写当地日期，如 2024-07-09
"check the number and its unit": 请核对数值及其单位
"{name} cannot be given in {unit}": "{name} 不能以 {unit} 为单位"
"give it in {unit}, or a multiple of that": 请使用 {unit} 或可与之换算的单位
"if {text} stands for no data, empty the cell or declare `no_data: {text}`": "若 {text} 表示缺测，请清空该单元格，或写明缺测值 `no_data: {text}`"
"the finite numbers": 可计算的数值范围
"its range {range}": 取值范围 {range}
"{name} is {value}, outside {allowed}": "{name} 为 {value}，超出{allowed}"
"write one number such as 30.5, or leave it empty if it is not known": 请只填一个数，如 30.5；不详则留空
"{name} needs a number, not {text}": "{name} 应为数值，不能是 {text}"
"{name} cannot be {text}": "{name} 不能是 {text}"
'write it like "< 5", "5 .. 9.9" or "> 10", with no unit': 请写成 "< 5"、"5 .. 9.9" 或 "> 10" 的形式，不带单位
"{text} is not a range": "{text} 不是数值范围"
"the smaller number comes first; is a decimal point out of place?": 较小的数应写在前面；小数点是否点错了？
"the range {text} holds no number": 范围 {text} 不含任何数值
"this row lists no number": 本行没有列出数值
'write it like "3, 4"': 请写成 "3, 4" 的形式
"{text} is not a number": "{text} 不是数值"
"write it like 30.5 or 1e-5, with no commas": 请写成 30.5 或 1e-5 的形式，不要含逗号
"{text} is beyond the limits of 60 digits and 1e±{most}": "{text} 超出 60 位数字或 1e±{most} 的限制"
"{name} has more than {most} words": "{name} 的取值超过 {most} 个"
"{spelling} stands for {one} and {other}": "{spelling} 同时代表 {one} 和 {other}"
"each word needs spellings of its own": 不同的取值不能共用同一种写法
"yes or no": 是否值（yes 或 no）
"a word of {name}": “{name}”的取值
"{word} is not {kind}": "{word} 不是{kind}"
"there is no scale or set of choices {name}": 没有名为 {name} 的等级序列或选项
"{number} stands in {rows}": "{number} 同时出现在 {rows}中"
"each number belongs to one row": 每个数只能属于一行
"{bands} overlap": "{bands}相互重叠"
"only the lowest and the highest band may be open": 只有最低档可以不设下限，只有最高档可以不设上限
"{bands} overlap at {number}": "{bands}在 {number} 处重叠"
'leave it out of one band, as in ".. < {end}" or "> {end} .."': 请让其中一档不含该值，如写作 ".. < {end}" 或 "> {end} .."
"{bands} overlap between {low} and {high}": "{bands}在 {low} 至 {high} 之间重叠"
"band {band} starts at {start}": "{band} 档从 {start} 开始"
"bands {one} and {other} of {table}": 表 {table} 的 {one} 档与 {other} 档
"rows {one} and {other} of {table}": 表 {table} 的 {one} 行与 {other} 行
"{rows} are in the wrong order": "{rows}顺序颠倒"
"the numbers must rise or fall along {words}": 数值应按 {words} 的顺序递增或递减
"{bands} leave a gap at {number}": "{bands}都不含 {number}"
"{bands} leave a gap between {low} and {high}": "{bands}在 {low} 至 {high} 之间留有空隙"
"band {below} ends at {end}; band {above} must follow at once": "{below} 档止于 {end}，{above} 档应紧接其后"
"make them meet, or say in the rule file: `close_gaps: lower_bound` or `round`": "请使两档相接，或在规则文件中写明空隙的处理方式：各档自下限起算（`close_gaps: lower_bound`）或先四舍五入（`close_gaps: round`）"
"{source} can be {value}, but table {table} has no row for that": "{source} 可能取到 {value}，但表 {table} 中没有对应的行"
"add it to a row": 请将其归入某一行
"a number that it does not list": 表中未列出的数
"below {number}": 小于 {number} 的值
"above {number}": 大于 {number} 的值
"add `gives:` with the name of its scale: {scales}": 请添加 `gives:`，写明查表结果所属的等级序列：{scales}
"declare one first": 目前还没有，请先定义
"it is not clear which scale {word} belongs to": 无法确定 {word} 属于哪个等级序列
"the factors of {name} add up to {found}, not {stated}": "{name} 的各系数之和为 {found}，应为 {stated}"
"check each one: {factors}": 请逐个核对：{factors}
"a cell of {name} needs one value": 表 {name} 的每一格应只有一个值
"name each of its keys under `by`": 请在查表依据（`by`）下逐一写明各层的依据
"table {name}": 表 {name}
"{owner} needs a row for each of: {words}": "{owner} 应为下列每一项各写一行：{words}"
"{owner} has no row for {words}": "{owner} 缺少 {words} 对应的行"
"every word needs a row": 每个取值都应有一行
"a plain number": 不带单位的数
"write it like kA, km2 or person/km2": 请写成 kA、km2、人/km2 这样的形式
"{text} is not a unit": "{text} 不是单位"
"{text} is not a unit: its exponent is out of range": "{text} 不是单位：指数超出范围"
"{text} is not a whole unit": 单位 {text} 不完整
"{word} is not a known unit": 无法识别单位 {word}
"a range is for numbers, not for words": 取值范围只适用于数值，不适用于等级或选项
"{value} is outside the range {range}": "{value} 超出取值范围 {range}"
"check its sign and its decimal point": 请核对正负号和小数点
"the cell {cell} holds a formula that was never calculated": 单元格 {cell} 中的公式未经计算，没有结果
"open the file in Excel or WPS, press Ctrl+Alt+F9, and save it": 请用 Excel 或 WPS 打开该文件，按 Ctrl+Alt+F9 重新计算后保存
"{name} is shown as {shown}, but the cell holds {stored}": "{name} 显示为 {shown}，但单元格中实际存储的是 {stored}"
"give the cells the format General, and name their unit in the header": 请将这些单元格的格式设为“常规”，并在表头写明数值的单位
"in {text}, the day could be first or second": 无法判断 {text} 是日在前还是月在前
"write the year first, or state `date_order: dmy` or `date_order: mdy`": "请把年份写在最前，或写明日期顺序：日在前用 `date_order: dmy`，月在前用 `date_order: mdy`"
"{name} needs two points or more, and a result for each": "{name} 至少需要两个节点，且每个节点须有一个结果"
"the points {one} and {other} of {name} are in the wrong order": "{name} 的节点 {one} 与 {other} 顺序有误"
"the points must all rise, or all fall": 各节点须依次递增或依次递减
"{name} holds the date {text}": "{name} 填的是日期 {text}"
"a spreadsheet turns 1/3 into a date: give the cell the format Text and type it again, or type =1/3": 电子表格会把 1/3 自动改成日期：请把单元格格式设为“文本”后重新输入，或输入 =1/3
