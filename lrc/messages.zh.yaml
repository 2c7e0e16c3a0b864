"error: ": 错误：
"note: ": 说明：
"hint: {hint}": 提示：{hint}
"... and {more:,} more": ……另有 {more:,} 处
"{listed} and {more:,} more": "{listed} 等（另有 {more:,} 项）"
'"{text}"': “{text}”
"{file}, row {row}": "{file} 第 {row} 行"
"did you mean {match}?": 是否应为 {match}？
"use one of: {words}": 可选：{words}
"clause {numbers}": 第 {numbers} 条
"section {numbers}": 第 {numbers} 节
"Table": 表
"Eq": 式
"Fig": 图
"Annex": 附录
"note": 注
"et al": 等
"Calendar": 历法
"Counting": 统计方法
"Rolling sphere": 滚球法
"Classes": 等级划分
"Combining": 指数合成
"Evaluation": 综合评价
"Factors": 评价因子
"Intensity": 地闪强度
"Membership": 隶属度
"Rescaling": 归一化
"Weights": 权重
"there is no language {language}": 不支持语言 {language}
"use en or zh": 请用 zh（中文）或 en（英文）
"there is no file {path}": 找不到文件 {path}
"{path} is a folder, and a file is needed here": "{path} 是文件夹，此处需要文件"
"{path} is not a file": "{path} 不是文件"
"choose another --out": 请用 --out 另选输出位置
"{path} cannot be read: {reason}": 无法读取 {path}：{reason}
"{path} cannot be written: {reason}": 无法写入 {path}：{reason}
"close it in other programs": 请先在其他程序中关闭它
"the system refused, with code {code}": 操作系统拒绝了此操作（错误代码 {code}）
"permission is lacking, or another program holds it open": 没有权限，或正被其他程序占用
"the disk is full": 磁盘空间不足
"a file stands where a folder is needed": 路径中应为文件夹的地方是一个文件
"it is not there": 文件或文件夹不存在
"it is a folder": 这是一个文件夹
"the disk is read-only": 磁盘为只读
"its name is too long": 名称或路径过长
"its name holds a character that is not allowed": 名称中含有不允许的字符
"the disk or the network failed": 磁盘或网络读写出错
"{encoding} is not an encoding": "{encoding} 不是文字编码的名称"
"try utf-8, gb18030 or utf-16": 请试用 utf-8、gb18030 或 utf-16
"this line is not {encoding} text": 这一行不是 {encoding} 编码的文字
"save the file as UTF-8, or state its `encoding`": 请将文件另存为 UTF-8 编码，或用 `encoding` 指明其编码
