"the office's template fails: {reason}": 本单位的模板有误：{reason}
"there is no template {name}": 找不到模板 {name}
"a tag is misspelt, or is not closed": 标记拼写有误或未闭合
"{name} is not defined": "{name} 未定义"
"it reaches for something that a template may not use": 其中用到了模板不得使用的内容
"an expression in it cannot be worked out": 其中有无法计算的表达式
