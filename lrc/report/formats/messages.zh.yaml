"a template cannot import a package": 模板不能导入软件包
"reports are made offline": 报告是离线生成的
"the PDF cannot be set: {reason}": 无法排版 PDF：{reason}
'check the office''s templates under pdf/: in their text, write \@, \# and \$': '请检查本单位 pdf/ 下的模板：正文中的 @、# 和 $ 应写作 \@、\# 和 \$'
"save the letterhead in RGB colours": 请将信头图片另存为 RGB 颜色模式
"a report embeds only the fonts that come with lrc, so that it looks the same": 为使各处显示一致，报告只嵌入 lrc 自带的字体
"there is no font {name}": 找不到字体 {name}
"{name} is not defined": "{name} 未定义"
"the letterhead is in CMYK colours": 信头图片为 CMYK 颜色模式
"the letterhead is damaged": 信头图片已损坏
"a template asks for a file that it cannot read": 模板引用了无法读取的文件
"a template is not valid Typst": 模板不符合排版程序 Typst 的语法
