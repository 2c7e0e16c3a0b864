# Progress, and the summary of a run.

reading_subjects:
  en: Reading subjects and tables
  zh: 读取评估对象和表格
laying_grid:
  en: Laying the grid
  zh: 划分网格
reading_raster:
  en: Reading a raster
  zh: 读取栅格
reading_strokes:
  en: Reading strokes
  zh: 读取回击
grouping_strokes:
  en: Grouping strokes
  zh: 归并回击
placing_strokes:
  en: Placing strokes
  zh: 统计回击
evaluating:
  en: Evaluating the rules
  zh: 按规则计算
writing_results:
  en: Writing the results
  zh: 写出结果
writing_report:
  en: Writing the report
  zh: 生成报告
writing_docx:
  en: "Writing the Word file"
  zh: "正在生成 Word 报告"
setting_pdf:
  en: "Setting the PDF"
  zh: "正在排版 PDF"
signing:
  en: "Signing"
  zh: "正在签章"
trying_measures:
  en: "Trying the measures"
  zh: "正在试算各种措施"
measuring_shapes:
  en: "Measuring shapes"
  zh: "正在量算图形"
measuring_overlaps:
  en: "Measuring overlaps"
  zh: "正在量算重叠"
measuring_cover:
  en: "Measuring the area covered"
  zh: "正在量算覆盖面积"
writing_letters:
  en: "Writing a report for each"
  zh: "正在逐份生成报告"
fitting:
  en: "Fitting"
  zh: "正在拟合"
findings_count:
  en: "{count:finding/findings}:"
  zh: "{count} 项提示："
no_findings:
  en: "No findings."
  zh: "就已提供的资料而言，所核查的事项未见异常。"
more_findings:
  en: "and {count} more, in the report"
  zh: "另有 {count} 项，见报告"
report_at:
  en: "Report: {path}"
  zh: "报告：{path}"
finding_word:
  en: finding
  zh: 提示
note_word:
  en: note
  zh: 说明
count_by:
  en: "Subjects by {label}:"
  zh: "按“{label}”统计的个数："
