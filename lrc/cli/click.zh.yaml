# click's own words. Of a singular and a plural, the singular is the key.
"Usage:": 用法：
"Options": 选项
"Commands": 命令
"required": 必填
"default: {default}": 默认：{default}
"Show this message and exit.": 显示本帮助。
"Show the version and exit.": 显示版本号。
"Error: {message}": 错误：{message}
"Try '{command} {option}' for help.": 输入 {command} {option} --lang zh 可查看帮助。
"Missing command.": 缺少命令。
"Missing argument": 缺少参数
"Missing option": 缺少选项
"No such command {name!r}.": 没有命令“{name}”。
"No such option {name!r}.": 没有选项“{name}”。
"No such option: {name}": 没有选项“{name}”。
"Did you mean {possibility}?": 是否应为 {possibilities}？
"Got unexpected extra argument ({args})": 多出了参数：{args}。含空格的内容请加上英文双引号。
"Invalid value for {param_hint}: {message}": "{param_hint}的值无效：{message}"
"{value!r} is not {choice}.": “{value}”不在可选范围内，可选：{choices}
"{value} is not in the range {range}.": "{value} 超出范围 {range}。"
"{value!r} is not a valid {number_type}.": “{value}”不是整数。
"Option {name!r} does not take a value.": 选项“{name}”后面不带值。
"Option {name!r} requires an argument.": 选项“{name}”后面需要一个值。
"Repeat for confirmation": 请再输入一次
"Error: The two entered values do not match.": 错误：两次输入不一致。

# What stands for a value in a line of usage.
OPTIONS: 选项
COMMAND: 命令
ARGS: 参数
ADDRESS: 地址
ASSESSMENT: 评估文件
CERT: 证书
CHOICE: 解释
DAY: 日期
DIR: 文件夹
EXAMPLE: 示例
FILE: 文件
HEADER: 表头
ID: 编号
INTEGER RANGE: 整数
NAME: 名称
NEW: 新规则集
OLD: 旧规则集
PATH: 路径
RESULT: 结果文件夹
RESULT_OR_PDF: 结果文件夹或PDF
RULES: 规则集
SUBMITTED: 送审表
TABLE: 表格
TEXT: 文字
UNIT: 单位
URL: 网址
VALUE: 值
