# The workbook to fill in, and drafting an assessment.

looking_at_files:
  en: Looking at the files
  zh: 识别文件
b_guide:
  en: How to fill in
  zh: 填写说明
b_how:
  en: Fill in a row for each, and keep the headers. Leave a cell empty where its value is not known, and never write 0 for that. This sheet is not read.
  zh: 每项填一行，请勿改动表头。不知道的数值请留空，切勿填 0。本工作表不参与计算。
b_sheet:
  en: sheet
  zh: 工作表
b_column:
  en: column
  zh: 列
b_if_empty:
  en: if it is left empty
  zh: 留空时
b_range:
  en: range
  zh: 取值范围
b_note:
  en: note
  zh: 说明
b_choices:
  en: choices
  zh: 可选值
b_computed:
  en: worked out from other values
  zh: 由其他数值算得
b_unknown:
  en: not known
  zh: 视为未知
b_default:
  en: "the default, {value}"
  zh: "取默认值：{value}"
b_id:
  en: One of its own for each row.
  zh: 各行的编号不得重复。
b_owner:
  en: "The id of the row that it belongs to, on the sheet {sheet}."
  zh: "所属的那一行在“{sheet}”工作表中的编号。"
b_link:
  en: "The id of a row on the sheet {sheet}, or none."
  zh: "“{sheet}”工作表中某一行的编号；没有则填“无”。"
b_not_listed:
  en: Choose from the list.
  zh: 请从下拉列表中选择。
