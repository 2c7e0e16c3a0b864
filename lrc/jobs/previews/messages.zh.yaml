"this result is not that of an audit":
  "这不是一次审核的结果"
