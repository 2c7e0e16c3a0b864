"--cover, --pdf and --docx are for the report": --cover、--pdf 和 --docx 只用于报告
"--edition needs a folder to be written to": --edition 需要一个输出文件夹
"--rules uses the table's own inputs; --against uses a result of `lrc run`": --rules 按表中自带的输入项核算；--against 与 `lrc run` 的结果对照
"A signer, or an issuer, that you trust.": 所信任的签署方或其颁发机构的证书。
"A timestamp service that you trust.": 所信任的时间戳服务的证书。
"Also writes the fit there as an edition for surge-claim.": 同时把拟合结果写成浪涌理赔规则集（surge-claim）的一个新版本。
"An RFC 3161 timestamp service.": 时间戳服务（RFC 3161）的网址。
"An in-cloud value of the type column.": 类型列中表示云闪的取值。
"Answers in JSON.": 以 JSON 格式输出，供其他程序读取。
"Certificate: {file}  (for `lrc verify --trust`)": 证书：{file}（供 `lrc verify --trust` 核验时使用）
"Check a signed result or PDF, offline. Exits with 1 unless it is whole and trusted.": 离线核验已签章的结果或 PDF。内容有改动或签署方不受信任时，退出状态为 1。
"Check a submitted table of claimed results. Exits with 1 unless all is confirmed.": 审核送审表所报的结果。未能全部确认时，退出状态为 1。
"Checks it against a result.": 与已有的评估结果对照审核。
"Checks it from the inputs in the table itself.": 按此规则集，用表中自带的输入项审核。
"Chooses how an open point is read.": 选用某项条文解释。
"Copied to {folder}: {files}": 已复制到 {folder}：{files}
"Copy an example as a starting point. Name any EXAMPLE to get the list of them all.": 复制一个示例，作为新评估的起点。示例名称不存在时，会列出全部示例。
"Copy the report templates that an office can replace.": 复制可由本单位替换的报告模板。
"Edit some, delete the rest, and name this folder under `templates`.": 请修改需要的模板，删除其余的，再在评估文件的 `templates` 下写上此文件夹。
"English or Chinese.": 语言：zh 为中文，en 为英文。
"Evaluate one table of inputs, and print the results as CSV.": 计算一张输入表，以 CSV 格式输出结果。
"Evaluates everything again, and compares.": 全部重新计算，并与已存结果比对。
"Fills what no file gives: \"area=3 km2\".": 补填文件中没有的输入项，如 --set "area=3 km2"（面积）。
"Fit the mixture of damage distances to a table's `distance` column.": 用表格中的距离列（`distance`）拟合致损距离的混合分布。
"Fits each group of this column too.": 另按此列分组，逐组拟合。
"For the starts.": 随机种子，用于选取初值。
"Go from raw files to a result folder with its report.": 由原始文件完成评估，生成结果文件夹和报告。
"Grades lightning risk by standards that are written as data. Start with: lrc demo": 按写成数据的标准评定雷电灾害风险等级。初次使用请输入：lrc demo --lang zh
"How 03/04/2014 is meant.": 03/04/2014 这类日期的顺序：dmy 为日月年，mdy 为月日年。
"How many are tried.": 尝试多少组初值。
"Interrupted.": 已中断。
"Key: {key}  (keep it, and its password, to yourself)": 密钥：{key}（请妥善保管密钥及其口令，勿交他人）
"Leaves out distances of zero or less.": 略去距离为零或负数的行。
"List the least protection measures that make a failing structure comply.": 列出使不合格建筑物达标的最少防护措施。
"Lists all solutions, however many.": 列出全部方案，不限数量。
"Make a key for trying out signatures. Its certificate is marked as a trial one.": 生成一个试用密钥，用于试验签章。其证书带有试用标记。
"Only this subject.": 只处理此评估对象。
"Other rules than the assessment names.": 改用此规则集，不用评估文件所指定的。
"Password of the key": 密钥口令
"Put your own files in the place of these, edit assessment.yaml, and then:": 请用自己的文件替换这些文件，修改评估文件 assessment.yaml，然后运行：
"Replaces signed or edited files, or another job's.": 覆盖已签章、已被修改或其他任务生成的文件。
"Replaces an earlier signature.": 替换原有签章。
"Run a bundled example. An EXAMPLE that is not known gets the list of them all.": 运行一个内置示例。示例名称不存在时，会列出全部示例。
"Say what stroke files hold, and what in them was rejected.": 概述闪电定位资料的内容，以及被剔除的记录。
"Shares the work out on this Dask cluster.": 把计算分配给此 Dask 集群。
"Show every step behind one subject's result, and how firm it is. ID may be its name.": 显示某个评估对象的每一步计算及结果的稳健程度。编号也可以写名称。
"Sign a result or an audit. The password is asked for, or taken from LRC_KEY_PASSWORD.": 为评估或审核结果签章。口令当场输入，或取自环境变量 LRC_KEY_PASSWORD。
"Stands for a missing value.": 表示缺测的取值。
"Such as utf-8 or gb18030, where it is not detected.": 文字编码，如 utf-8 或 gb18030；未能自动识别时使用。
"The column of a header that is not known.": 指明某个输入项在哪一列；表头未被识别时使用。
"The cover of that report, in YAML.": 报告的封面信息（YAML 文件）。
"The decimal mark.": 小数点：point 为圆点，comma 为逗号。
"The file inside a zip archive.": 压缩包中要读取的文件。
"The folder for them.": 存放这些报告的文件夹。
"The office's name, for the certificate.": 单位名称，写入证书。
"The report is in English. For one in Chinese, add --lang zh.": 报告是英文的。如需中文报告，请在命令后加上 --lang zh。
"The result folder.": 结果文件夹。
"The row that holds the header.": 表头所在的行号。
"The sheet of a workbook.": 工作簿中要读取的工作表。
"The unit of a column that does not name its own.": 指明某一列的单位；表头未写单位时使用。
"The zone in which times are shown, such as Asia/Shanghai.": 显示时间所用的时区，北京时间为 Asia/Shanghai。
"This is a TRIAL certificate. It proves no identity, and lasts {days} days.": 这是试用证书，不能证明身份，有效期 {days} 天。
"What stands between the cells of a row.": 各列之间的分隔符：tab 为制表符，space 为空格。
"Where the raw files are now, for that.": 原始文件现在所在的文件夹，供重新计算使用。
"Whose grouping of flashes to use.": 按哪个规则集把回击归并为地闪。
"Write a report for each claim of a result, or for those named, to send to its holder.": 为结果中的每件（或指定的）理赔案件各生成一份报告，供发给被保险人。
"Writes a CSV file for Excel instead.": 改为写入一个可用 Excel 打开的 CSV 文件。
"Writes a report and a spreadsheet.": 在此生成审核报告和表格。
"Writes fit.html there, with the plots.": 在此生成带图的拟合报告 fit.html。
"Writes report.docx too, to edit in Word.": 同时生成可编辑的 Word 报告 report.docx。
"Writes report.pdf too.": 同时生成 PDF 报告 report.pdf。
"give one of --rules RULES and --against RESULT": 请在“--rules 规则集”和“--against 结果文件夹”中任选一项
"lrc has a defect: {error}": lrc 程序自身出错，技术信息：{error}
"name its folder with --out": 请用 --out 指定报告的文件夹
"name one with --out": 请用 --out 指定
"name=value": 名称=值
"run it again with LRC_TRACEBACK=1 set, and report what it prints": 请把环境变量 LRC_TRACEBACK 设为 1 后重新运行，并把显示的内容反馈给开发者
"run this in a terminal, or set {variable}": 请在命令行窗口中运行，或设置环境变量 {variable}
"the key needs a password": 此密钥需要口令
"there is not enough memory": 内存不足
"try larger cells": 请改用较大的网格
"write it as {form}, not as {text}": 应写成“{form}”，而不是 {text}
"{name} is given twice": "{name} 给出了两次"
"The CSV uses the rules' own names. `lrc run` writes a workbook with labels.": CSV 供程序读取，其中的列名和等级为英文代号。如需中文的结果表格和报告，请用 `lrc run`。
"Write an assessment file for the files in a folder. It lists what it could not know.": 为文件夹中的文件起草评估文件。无法从文件得知的事项会逐一列出。
"The rule set to assess by.": 评估所依据的规则集。
"The first day, or year, of the strokes' observation.": 闪电资料观测时段的起始日或起始年份。
"The last day, or year, of it.": 观测时段的截止日或截止年份。
"The zone of the strokes' times, such as Asia/Shanghai.": 回击时间所用的时区，北京时间为 Asia/Shanghai。
"Wrote {path}, with:": 已写入 {path}，其中：
"  {files}: {role}": "  {files}：{role}"
"To be settled in it:": 请在该文件中确定以下事项：
"  - {point}.": "  - {point}。"
"Then:": 然后运行：
"Your key: a file, or its address on a token.": "签章密钥：密钥文件，或 USB Key 中密钥的地址。"
"Signs in turn with others, in this role.": "以此身份依次签署：编制（assessor）、审核（reviewer）、批准（approver）。"
"Signs each letter's PDF with this key.": "用此密钥对每份单份报告的 PDF 逐一签章。"
"An authority's list of revoked certificates.": "证书颁发机构发布的证书撤销列表（CRL）。"
"the token needs its PIN": "需要输入 USB Key 的 PIN 码"
"PIN of the token": "USB Key 的 PIN 码"
"warning: others on this computer can see a PIN in a command; type it when asked, or set {variable}": "警告：写在命令中的 PIN 码可被本机其他用户看到；请在提示时输入，或设置 {variable}"
"Only print the address.":
  "只显示地址，不打开浏览器。"
"Open the workbench in a browser. Its work is kept in the folder, or in lrc-workspace.":
  "在浏览器中打开工作台。工作内容保存在所给文件夹中，默认为 lrc-workspace。"
"The port to listen on; 0 picks a free one. Usually it is 8642.":
  "监听的端口；0 表示任选一个空闲端口。通常为 8642。"
"The workbench is at this address. Press Ctrl+C here to close it.":
  "工作台已在以上地址启动。在此窗口按 Ctrl+C 可关闭。"
