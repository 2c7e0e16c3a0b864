"the measures have more than {most:,} combinations": 防护措施的组合超过 {most:,} 种
"declare fewer": 请在规则文件中减少措施或其可选项
