"choose another with --port, or any free one with --port 0":
  "请用 --port 另选端口，或用 --port 0 任选一个空闲端口"
"lrc has a defect: {error}":
  "lrc 程序自身出错，技术信息：{error}"
"start it again":
  "请重新操作"
"the port {port} is in use, or may not be used":
  "端口 {port} 已被占用，或不允许使用"
"the work broke off, perhaps for want of memory":
  "计算意外中断，可能是内存不足"
"there is not enough memory":
  "内存不足"
"this was cancelled":
  "已取消"
"this work is no longer known":
  "这项任务已不存在"
"try larger cells":
  "请改用较大的网格"
"wait for it, or cancel it":
  "请等待其完成，或将其取消"
"what was sent is too large, or is not a form of the workbench":
  "提交的内容过大，或不是工作台的表单"
"work on this assessment is still going on":
  "本评估还有任务正在进行"
"your files are as they were; please report what the workbench's window shows":
  "您的文件未受影响；请把启动工作台的窗口中显示的内容反馈给我们"
"your files are as they were; try again, or with larger cells":
  "您的文件未受影响；请重试，或改用较大的网格"
