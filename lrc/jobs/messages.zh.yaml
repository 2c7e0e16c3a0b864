"--recompute needs the result folder": --recompute 需要结果文件夹
"--scheduler needs Dask": --scheduler 需要安装 Dask
"`lrc explain` tells of one": 可用 `lrc explain` 查看单个评估对象
"a PDF holds the results, but not all inputs": PDF 中有结果，但没有全部输入资料
"a worker of {where} cannot do the work: {why}": "{where}的一个工作节点无法计算：{why}"
"add --force to replace its signature": 如要替换原有签章，请加上 --force
"advice needs `measures` in the rule file, and a main result that is yes or no": 只有规则文件列有防护措施（`measures`）且主要结果为“是”或“否”时，才能给出建议
"choose another --out": 请用 --out 另选输出位置
"choose another folder": 请另选文件夹
"end its name in .csv, which Excel opens": 请把文件名改为以 .csv 结尾，Excel 可以打开
"give it as tcp://HOST:8786, or {alone}": 请写成 tcp://主机:8786，或者{alone}
"give them more memory": 请给工作节点更多内存
"install it with: pip install \"lrc[cluster]\"": 安装命令：pip install "lrc[cluster]"
"install lrc {version} on every worker": 请在每个工作节点上安装 lrc {version}
"it lacks lrc, or has another version of it": 其上没有 lrc，或版本不同
"leave out --scheduler to run on this machine alone": 去掉 --scheduler，只在本机运行
"move it out of the folder, as a signature covers all that is there": 签章涵盖文件夹中的全部文件，请把它移出去
"name a folder that `lrc run` wrote": 请指定由 `lrc run` 生成的文件夹
"name the assessment file, as other rules may need the raw data": 其他规则可能需要原始资料，请改为指定评估文件
"name the folder that holds it": 请指定它所在的文件夹
"no Dask scheduler answers at {address}": "{address} 上没有 Dask 调度器应答"
"one task ended several workers of {where}": 一项任务使{where}的多个工作节点退出
"restore it, or run the assessment again": 请恢复该文件，或重新运行评估
"run it again, or {alone}": 请重新运行，或者{alone}
"start one, or {alone}": 请启动一个工作节点，或者{alone}
"the cluster at {address}": 集群（{address}）
"the cluster at {address} has no workers": 集群（{address}）没有工作节点
"the connection to {where} was lost": 与{where}的连接已中断
"there is no example {name}": 没有示例 {name}
"{folder} already holds {files}": "{folder} 中已有 {files}"
"{folder} holds no result": "{folder} 中没有评估结果"
"{folder} is signed already": "{folder} 已经签章"
"{out} is the table itself": "{out} 就是输入表本身"
"{out} lies in the result, whose files are listed in its manifest": "{out} 位于结果文件夹内，而其中的文件都已列入清单"
"{out} would hold CSV": 写入 {out} 的内容将是 CSV 格式
"{path} is a result": "{path} 是结果文件夹"
"{path} is neither a result folder nor a PDF": "{path} 既不是结果文件夹，也不是 PDF"
"{result} has no report for single subjects": "{result} 所用的规则集不为单个评估对象出具报告"
"{rules} declares no measures": "{rules} 未列出防护措施"
"sign it from elsewhere, with the key outside it": 请在该文件夹之外运行签章命令，并把密钥放在该文件夹之外
"the subjects": 评估对象
"a raster": 栅格
"there is no folder {folder}": 找不到文件夹 {folder}
"{path} is there already": "{path} 已存在"
"edit it, or move it away": 请直接修改它，或先把它移走
"no file in {folder} gives the subjects": "{folder} 中没有给出评估对象的文件"
"add their outlines, or a table; `lrc rules blank` writes one to fill in": 请放入边界文件或表格；可用 `lrc rules blank` 生成待填写的表格
"give both --from and --to, or neither": --from 和 --to 须同时给出
"the period of observation: fill in `from` and `to`, or lrc will not run": 闪电资料的观测时段：请填写起始日（`from`）和截止日（`to`），否则无法运行
"the zone of the strokes' times: fill in `timezone`": 回击时间所用的时区：请填写时区（`timezone`）
"whether {file} comes from a web map: add `datum: gcj-02` under it if it is from AMap, Tencent or DataV, and `datum: bd-09` if from Baidu": "{file} 是否来自网络地图：如来自高德、腾讯或 DataV，请在其下加上 `datum: gcj-02`；如来自百度，请加上 `datum: bd-09`"
"{path} would hold a workbook": 写入 {path} 的内容将是 Excel 工作簿
"end its name in .xlsx": 请把文件名改为以 .xlsx 结尾
"the manifest is damaged": 结果清单已损坏
"run the assessment again": 请重新运行评估
"it starts with pkcs11:": "地址应以 pkcs11: 开头"
"this is not the address of a key on a token": "这不是 USB Key 中密钥的地址"
"install it with: pip install \"lrc[token]\"": "安装命令：pip install \"lrc[token]\""
"signing with a token needs the extra `token`": "用 USB Key 签章须安装可选组件 `token`"
"there is no role {role}": "没有{role}这一签署身份"
"to sign it in turn instead, start with --role assessor --force": "如要改为依次签署，请先由编制人加 --role assessor --force 签署"
"name your --role, or add --force to discard all its signatures": "请用 --role 指明签署身份，或加 --force 作废已有的全部签名"
"--role assessor --force discards all its signatures, and starts again": "用 --role assessor --force 可作废已有的全部签名，从头签署"
"the {role} cannot sign now. {turn}": "{role}现在不能签署。{turn}"
"--timestamp needs --key": "--timestamp 须与 --key 同用"
"this file is not as the run wrote it": 该文件与评估生成时不一致
"there is no method {method}": 没有{method}这种方法
"every value for the table {table} is missing": 用于查 {table} 表的数值全部缺失
"the result's findings say what it lacks": 缺少哪些资料，见该评估结果的报告
"{folder} holds a result, to which nothing may be added": "{folder} 是评估结果文件夹，不能向其中添加文件"
"the new edition needs a version, such as 2027.1": 新版本需要版本号，如 2027.1
