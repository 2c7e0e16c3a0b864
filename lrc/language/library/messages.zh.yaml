"name the rule file that uses it, or the folder that holds both": 请指定引用它的规则文件，或同时存放二者的文件夹
"this is a standard, not a rule file": 这是标准文件，不是规则文件
"write ./{rules} for the folder, or add the version for the built-in one": 如指文件夹，请写 ./{rules}；如指内置规则集，请加上“@版本”
"{rules} is both a built-in rule set and a folder here": "{rules} 既是内置规则集，又是此处的一个文件夹"
"there is no rule set or rule file {rules}": 找不到规则集或规则文件 {rules}
"{edition} applies from {day}": "{edition} 自 {day} 起实施"
"no edition of {name} is in force on {day}": "{name} 没有在 {day} 已实施的版本"
"{starts}; or name a version": "{starts}；也可直接指定版本"
"give this file a name or a version of its own": 请为本文件另取名称或版本号
"{rules} extends itself": "{rules} 以自身为基础规则集（`extends`）"
"`extends` runs through more than {most} files": 基础规则集（`extends`）逐层引用超过 {most} 个文件
"save it as {path}, or move it away": 请另存为 {path}，或将其移走
"this looks like {edition}, but would not be used": 此文件看起来是 {edition}，但放在这里不会被采用
"{folder} holds no rule set": "{folder} 中没有规则集"
"one lies at rules/<name>/<version>.yaml": 规则集应存放在 rules/<名称>/<版本>.yaml
"name the file, such as {path}": 请指定具体文件，如 {path}
"{folder} holds several rule sets: {names}": "{folder} 中有多个规则集：{names}"
"there is no {name} among the rules": 没有名为 {name} 的规则集
"there is no {name} among the standards": 没有名为 {name} 的标准
"there is {editions}": 现有 {editions}
"{name} has no version {version}": "{name} 没有版本 {version}"
"save it as {path}, or correct this line": 请另存为 {path}，或更正本行
"this file says that it is {edition}, but lies at {name}/{version}": 文件内写的是 {edition}，却存放在 {name}/{version}
"`lrc rules list` shows them all with their titles": 运行 `lrc rules list` 可查看全部规则集的代号和中文名称
