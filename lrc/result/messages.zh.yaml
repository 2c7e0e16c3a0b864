"choose another --out": 请用 --out 另选输出位置
"{folder} is a file, and a folder is needed": "{folder} 是文件，此处需要文件夹"
"choose another --out, or add --force to discard it": 请用 --out 另选输出位置，或加 --force 将其覆盖
"{folder} holds files that are no part of a result: {files}": "{folder} 中有不属于评估结果的文件：{files}"
"{folder} cannot be replaced: it holds the current folder": 不能替换 {folder}：当前文件夹就在其中
"{folder} cannot be replaced: it holds {path}, which this run reads": 不能替换 {folder}：其中有本次运行要读取的 {path}
"name a folder that `lrc run` wrote": 请指定由 `lrc run` 生成的文件夹
"{folder} holds no result": "{folder} 中没有评估结果"
"format {found} is not known": 无法识别格式版本 {found}
"a later format needs a later lrc": 较新的格式需要较新版本的 lrc
"run the assessment again": 请重新运行评估
"the manifest is damaged": 结果清单已损坏
"restore it, or run the assessment again": 请恢复该文件，或重新运行评估
"this file is not as the run wrote it": 该文件与评估生成时不一致
"{one} or {other}": "{one} 或 {other}"
"several subjects are called {name}": 有多个评估对象名为 {name}
"give its id: {ids}": 请改用编号：{ids}
"the ids are {ids}": 现有编号：{ids}
"there is no subject {identity}": 没有评估对象 {identity}
"{folder} holds a signed result, which would be lost: {files}": "{folder} 中存有已签章的结果，以下文件将会丢失：{files}"
"{folder} holds the result of another job, which would be lost: {files}": "{folder} 中存有另一项任务的结果，以下文件将会丢失：{files}"
"{folder} holds files that were edited, and would be replaced: {files}": "{folder} 中以下文件已被修改，继续运行会将其覆盖：{files}"
"move them elsewhere, choose another --out, or add --force to replace them": 请把它们移到别处，或用 --out 另选输出位置，或加 --force 将其覆盖
"choose another --out, or add --force to write the result there all the same; it replaces only those whose names it needs": 请用 --out 另选输出位置，或加 --force 仍将结果写入该处；届时只覆盖与结果同名的文件
"this would overwrite files that hold other work: {files}": 以下文件已被修改或存有其他成果，此操作会将其覆盖：{files}
"choose another place, or add --force to replace them": 请另选位置，或加 --force 将其覆盖
"the strokes were counted under {setting}, and a result does not keep them": 回击是按 {setting} 统计的，结果中不保存回击记录
"run the assessment again with `--reading {setting}`": 请加上 `--reading {setting}` 重新评估
"the archive holds {name} beside the result": "压缩包中除结果外还有{name}"
"pack the result's folder alone": "请只压缩结果文件夹"
"this is not the zip of a result": "该文件不是结果文件夹的 zip 压缩包"
"{name} leads out of the archive": "{name}指向压缩包之外"
"the archive holds two files of one name": "压缩包中有同名文件"
"the office's Word file cannot be read": 无法读取本单位的 Word 模板
"open it in Word or WPS, and save it as a .docx with no password": 请用 Word 或 WPS 打开，另存为不带密码的 .docx 文档
