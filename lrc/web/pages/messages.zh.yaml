"choose what the table is to be checked by":
  "请选择审核的依据"
"the assessment names no file under {key}":
  "本评估在{key}下没有文件"
"the workbench has no such page":
  "工作台中没有这个页面"
"there is no file {path}":
  "找不到文件 {path}"
