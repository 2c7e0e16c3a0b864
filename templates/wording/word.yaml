# The editable copy of a report, in Word.
docx_status:
  en: "An editable copy of result {id}. It is not certified: only the signed PDF is."
  zh: "本文件是评估结果 {id} 的可编辑副本，未经签章认证；以签章的 PDF 报告为准。"
docx_made_with:
  en: "Editable copy of result {id}"
  zh: "可编辑副本（结果 {id}）"
h_copy:
  en: "About this copy"
  zh: "关于本副本"
docx_is_a_copy:
  en: "This is an editable copy of the report. No signature covers it, and nothing shows whether it was edited. The certified report is report.pdf in the result's folder, once that is signed; where the two differ, the PDF holds."
  zh: "本文件是报告的可编辑副本，不在签章范围之内，也无法证明其内容未被改动。经认证的报告是结果文件夹中签章后的 report.pdf；两者不一致时，以 PDF 报告为准。"
docx_came_from:
  en: "It came from the result below, whose number is the start of its table's hash. The same hashes stand in the folder's manifest.json, and in hashes.json, which is attached to the PDF."
  zh: "本副本出自以下评估结果，结果编号即结果表哈希值的开头部分。下列哈希值同样载于结果文件夹中的 manifest.json 和 PDF 报告的附件 hashes.json，可据以核对。"
docx_source:
  en: "Result"
  zh: "评估结果"
docx_hash_of:
  en: "SHA-256 of {file}"
  zh: "{file} 的哈希值"
docx_made_by:
  en: "Program"
  zh: "生成程序"
docx_in_chapter:
  en: " (see “{title}”)"
  zh: "（见“{title}”一章）"
docx_table:
  en: "Table"
  zh: "表"
docx_result:
  en: "Result"
  zh: "结论"
docx_subjects:
  en: "Subjects"
  zh: "评估对象"
docx_update_contents:
  en: "To fill in the page numbers, right-click the contents and update them."
  zh: "页码在更新目录后显示：请在目录上单击右键，选择“更新域”。"
docx_sample:
  en: "Change this file's styles, page layout, header and footer. Reports in Word then take them over. Change a style itself, as formatting applied to the lines below is not kept, nor is their text."
  zh: "请修改本文件的样式、页面设置、页眉和页脚，Word 报告将沿用这些设置。请通过“修改样式”来调整字体和段落：本文件的正文及直接加在正文上的格式不会带入报告。"
docx_style_title: {en: "Title", zh: "标题"}
docx_style_subtitle: {en: "Subtitle", zh: "副标题"}
docx_style_heading_1: {en: "Heading of a chapter", zh: "章标题"}
docx_style_heading_2: {en: "Heading of a section", zh: "节标题"}
docx_style_body_text: {en: "Body text", zh: "正文文本"}
docx_style_list_bullet: {en: "List with bullets", zh: "项目符号列表"}
docx_style_list_number: {en: "List with numbers", zh: "编号列表"}
docx_style_caption: {en: "Caption", zh: "图题和表题"}
docx_style_lrc_table_text: {en: "Text in tables", zh: "表格文字"}
docx_style_lrc_note: {en: "Note", zh: "注释"}
copy_at:
  en: "Editable copy: {path}"
  zh: "可编辑副本：{path}"
y_copy_added:
  en: "{file} was added afterwards, and is an uncertified copy that may show an earlier result. The certified report is the PDF."
  zh: "{file} 是事后加入的文件，属未经认证的副本，其内容可能出自较早的结果；签章认证以 PDF 报告为准。"
