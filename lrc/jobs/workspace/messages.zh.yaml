"a built-in edition is never changed":
  "内置版本不能修改"
"a doubt cannot be accepted without a reason":
  "认可疑点必须写明理由"
"a new edition needs a version and the day from which it applies":
  "新版本需要版本号和实施日期"
"add a copy of the file to the assessment":
  "请把该文件复制一份，添加到本评估中"
"add the PDF or the result's zip that is to be verified":
  "请添加要核验的 PDF 或结果压缩包"
"an assessment needs at least one subject":
  "评估至少要有一个评估对象"
"an edition keeps its name and version":
  "不能改动版本的名称和版本号"
"choose another name":
  "请换一个名称"
"choose one, or drop it here":
  "请选择文件，或把文件拖到这里"
"give the whole path of the .dll or .so file that came with the token":
  "请填写 USB Key 随附的 .dll 或 .so 文件的完整路径"
"it may have been renamed, or moved to the bin":
  "它可能已改名，或已移入回收站"
"leave it out; it is asked for when you sign":
  "请不要添加它；签章时会另行选择"
"load the page again; what you typed will still be there, to be saved":
  "请刷新页面；已填写的内容仍会保留，可以再次保存"
"make a new edition from it":
  "请以它为基础新建一个版本"
"no file was given":
  "尚未选择文件"
"pack the file itself":
  "请压缩文件本身"
"rename it, and try again":
  "请改名后再试"
"run it again and confirm; the present result is then kept beside the new":
  "请再次运行并确认；现有结果将另存保留"
"say why the result is right all the same; the report prints it":
  "请说明结果为何仍然正确，该理由将印在报告中"
"split it into several files":
  "请把它拆分为几个文件"
"the bin holds no {name}":
  "回收站中没有{name}"
"the disk has no room for {name}":
  "磁盘空间不足，无法存放{name}"
"the result is signed, or someone has changed it":
  "现有结果已签章，或已被人改动"
"the subjects of this assessment are typed into its form":
  "本评估的评估对象是在表单中填写的"
"the workspace has no assessment {name}":
  "工作区中没有评估{name}"
"there is no change to undo":
  "没有可以撤销的修改"
"there is no rule set or rule file {rules}":
  "找不到规则集或规则文件 {rules}"
"this archive holds no assessment, result or edition":
  "该压缩包中没有评估、结果或标准版本"
"this cannot be left empty":
  "此项不能为空"
"this computer has no driver {path}":
  "本机上没有驱动程序{path}"
"this is not an assessment file":
  "这不是评估文件"
"this was not saved: the file has been changed in another tab or program":
  "未能保存：该文件已在其他标签页或程序中被修改"
"use one that the workbench exported":
  "请使用从工作台导出的压缩包"
"{name} cannot be the name of a file":
  "{name}不能用作文件名"
"{name} cannot be the name of an assessment":
  "{name}不能用作评估的名称"
"{name} is a link, and could point outside the workspace":
  "{name}是链接，可能指向工作区之外"
"{name} is a signing key, and keys are never stored":
  "{name}是签章密钥，工作台不保存任何密钥"
"{name} is larger than the limit of {most} GiB":
  "{name}超过了 {most} GiB 的上限"
"{name} points outside the workspace":
  "{name}指向工作区之外"
"{word} cannot be the name of a new row":
  "{word}不能用作新行的名称"
