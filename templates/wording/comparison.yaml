# The comparison of two rule sets.

d_title:
  en: "{old} compared with {new}"
  zh: "{old} 与 {new} 的比较"
d_old:
  en: "Old: {rules}"
  zh: "旧：{rules}"
d_new:
  en: "New: {rules}"
  zh: "新：{rules}"
d_same:
  en: "Nothing differs in meaning."
  zh: "含义没有任何差异。"
d_count:
  en: "{count:change/changes} in meaning"
  zh: "含义上有 {count} 处改动"
d_wording:
  en: "{count:change/changes} of wording, references or provenance, which {count:?moves/move} no result"
  zh: "另有 {count} 处措辞、条款号或来源说明的改动，不影响结果"
d_file:
  en: "The rule set"
  zh: "规则集"
d_words:
  en: "The words of {label}"
  zh: "{label} 的取值"
d_table:
  en: "Table of {label}"
  zh: "{label}表"
d_constant:
  en: "Constant “{label}”"
  zh: "常数“{label}”"
d_reading:
  en: "Reading {label}"
  zh: "条文解释 {label}"
d_part:
  en: "Part “{label}”"
  zh: "组成部分“{label}”"
d_input:
  en: "Input “{label}”"
  zh: "输入“{label}”"
d_measured:
  en: "Measured value “{label}”"
  zh: "量算值“{label}”"
d_rule:
  en: "Rule “{label}”"
  zh: "规则“{label}”"
d_check:
  en: "Check “{label}”"
  zh: "核查“{label}”"
d_added:
  en: "{what} is new ({facts})"
  zh: "新增{what}（{facts}）"
d_removed:
  en: "{what} is gone ({facts})"
  zh: "删去{what}（{facts}）"
d_changed:
  en: "{what}: {key} was {old}, and is now {new}"
  zh: "{what}：{key}由 {old} 改为 {new}"
d_set:
  en: "{what}: {key} is new, and is {new}"
  zh: "{what}：新增{key}，为 {new}"
d_unset:
  en: "{what}: {key} was {old}, and is gone"
  zh: "{what}：删去{key}，原为 {old}"
d_key_band:
  en: "band {which}"
  zh: "{which} 档"
d_key_cell:
  en: "the value for {which}"
  zh: "“{which}”的取值"
d_key_value:
  en: "its value"
  zh: "取值"
d_key_step:
  en: "its finest printed digit"
  zh: "表中数值的最小位"
d_key_unit:
  en: "its unit"
  zh: "单位"
d_key_formula:
  en: "its formula"
  zh: "公式"
d_key_case:
  en: "its formula for {which}"
  zh: "{which} 时的公式"
d_key_otherwise:
  en: "its formula"
  zh: "未给出时的公式"
d_key_range:
  en: "its range"
  zh: "取值范围"
d_key_default:
  en: "its default"
  zh: "默认值"
d_key_options:
  en: "its list of words"
  zh: "可选值"
d_key_aliases:
  en: "the other spellings {which}"
  zh: "其他写法 {which}"
d_key_require:
  en: "its condition"
  zh: "条件"
d_key_when:
  en: "the case in which it applies"
  zh: "适用情形"
d_key_main:
  en: "the main result"
  zh: "主要结果"
d_key_results:
  en: "the list of results"
  zh: "结果列表"
d_key_close_gaps:
  en: "how gaps close {which}"
  zh: "档间空隙的处理方式 {which}"
d_key_ref:
  en: "its clause"
  zh: "条款号"
d_key_label:
  en: "the label {which}"
  zh: "名称 {which}"
d_worse:
  en: "more severe"
  zh: "加重"
d_milder:
  en: "milder"
  zh: "减轻"
d_otherwise:
  en: "otherwise changed"
  zh: "其他变化"
d_unchanged:
  en: "unchanged"
  zh: "不变"
d_moved:
  en: "The {label} changes for {count} of {total} {noun}: {counts}."
  zh: "{total} 个{noun}中有 {count} 个的{label}改变：{counts}。"
d_none_moved:
  en: "The {label} changes for none of the {total} {noun}."
  zh: "{total} 个{noun}的{label}均不改变。"
d_axes:
  en: "old ↓  new →"
  zh: "旧 ↓  新 →"
d_cut:
  en: "The first {shown} of {total} are listed. moved.csv has them all."
  zh: "共 {total} 个，此处列出前 {shown} 个，全部见 moved.csv。"
h_changes:
  en: "What changed"
  zh: "改动内容"
h_matrix:
  en: "From result to result"
  zh: "新旧结论对照"
h_moved:
  en: "Who is affected"
  zh: "受影响的评估对象"
c_old:
  en: "old"
  zh: "旧"
c_new:
  en: "new"
  zh: "新"
c_moved:
  en: "steps that moved"
  zh: "有变化的步骤"
d_key_title:
  en: "the title {which}"
  zh: "标题 {which}"
d_key_caveat:
  en: "the caveat {which}"
  zh: "首页提示 {which}"
d_key_confirmed:
  en: "how it is confirmed"
  zh: "来源核实情况"
d_key_one_of:
  en: "its set of words"
  zh: "取值范围"
d_kind:
  en: "Comparison of two editions"
  zh: "版本比较"
d_key_spelling:
  en: "the meaning of “{which}” in a table"
  zh: "表格中“{which}”的含义"
d_measure:
  en: "Measure “{label}”"
  zh: "措施“{label}”"
d_key_symbol:
  en: "`symbol` {which}"
  zh: "符号（symbol）{which}"
d_key_note:
  en: "`note` {which}"
  zh: "注释（note）{which}"
d_key_colour:
  en: "`colour` {which}"
  zh: "颜色（colour）{which}"
d_key_report:
  en: "`report` {which}"
  zh: "报告设置（report）{which}"
d_key_question:
  en: "`question` {which}"
  zh: "问题（question）{which}"
d_key_choices:
  en: "`choices` {which}"
  zh: "各种解释（choices）{which}"
d_key_reason:
  en: "`reason` {which}"
  zh: "理由（reason）{which}"
d_key_else:
  en: "`else` {which}"
  zh: "不满足时的提示（else）{which}"
d_key_worse:
  en: "`worse` {which}"
  zh: "不利的方向（worse）{which}"
d_key_ignores:
  en: "`ignores` {which}"
  zh: "不予采用的输入项（ignores）{which}"
d_key_unread_columns:
  en: "`unread_columns` {which}"
  zh: "未读取列的处理方式（unread_columns）{which}"
d_key_grid:
  en: "`grid` {which}"
  zh: "网格（grid）{which}"
d_key_layers:
  en: "`layers` {which}"
  zh: "图层（layers）{which}"
d_key_counts:
  en: "`counts` {which}"
  zh: "计数单位（counts）{which}"
d_key_unit_aliases:
  en: "`unit_aliases` {which}"
  zh: "单位的其他写法（unit_aliases）{which}"
d_key_usual:
  en: "`usual` {which}"
  zh: "通常范围（usual）{which}"
d_key_credible:
  en: "`credible` {which}"
  zh: "可信范围（credible）{which}"
d_key_additive:
  en: "`additive` {which}"
  zh: "可否累加（additive）{which}"
d_key_yearly:
  en: "`yearly` {which}"
  zh: "可否逐年给出（yearly）{which}"
d_key_of:
  en: "`of` {which}"
  zh: "所属（of）{which}"
d_key_pairs:
  en: "`pairs` {which}"
  zh: "两两组合（pairs）{which}"
d_key_links:
  en: "`links` {which}"
  zh: "关联（links）{which}"
d_key_presence:
  en: "`presence` {which}"
  zh: "是否必须给出（presence）{which}"
d_key_inline:
  en: "`inline` {which}"
  zh: "可否写在评估对象的行中（inline）{which}"
d_key_belongs:
  en: "`belongs` {which}"
  zh: "计入条件（belongs）{which}"
d_key_placed:
  en: "`placed` {which}"
  zh: "归属条件（placed）{which}"
d_key_counts_as:
  en: "`counts_as` {which}"
  zh: "计数单位（counts_as）{which}"
d_key_caution:
  en: "`caution` {which}"
  zh: "是否在首页提示（caution）{which}"
d_key_before_grid:
  en: "`before_grid` {which}"
  zh: "是否在划分网格前核查（before_grid）{which}"
d_key_sets:
  en: "`sets` {which}"
  zh: "所改变的输入项（sets）{which}"
d_key_each:
  en: "`each` {which}"
  zh: "是否逐项采取（each）{which}"
d_key_gives:
  en: "`gives` {which}"
  zh: "所得结果（gives）{which}"
d_key_by:
  en: "`by` {which}"
  zh: "查表依据（by）{which}"
d_key_sum:
  en: "`sum` {which}"
  zh: "合计（sum）{which}"
d_english:
  en: "{what}: its English ({key}) has changed"
  zh: "{what}：英文表述（{key}）有改动"
d_path_zh:
  en: "zh"
  zh: "中文"
d_path_sections:
  en: "sections"
  zh: "章节"
d_path_title:
  en: "title"
  zh: "标题"
d_path_text:
  en: "text"
  zh: "说明文字"
d_path_show:
  en: "show"
  zh: "所列数值"
d_path_columns:
  en: "columns"
  zh: "结果表各列"
d_path_summary:
  en: "summary"
  zh: "摘要"
d_path_rows:
  en: "rows"
  zh: "各行"
d_path_total:
  en: "total"
  zh: "合计"
d_path_times:
  en: "times"
  zh: "倍数"
d_path_maps:
  en: "maps"
  zh: "专题图"
d_path_classes:
  en: "classes"
  zh: "分级"
d_path_breaks:
  en: "breaks"
  zh: "分级界限"
d_path_verdicts:
  en: "verdicts"
  zh: "结论用语"
d_path_letter:
  en: "letter"
  zh: "单份报告"
d_path_label:
  en: "label"
  zh: "名称"
d_path_unit:
  en: "unit"
  zh: "单位"
d_path_range:
  en: "range"
  zh: "取值范围"
d_path_subjects:
  en: "subjects"
  zh: "评估对象的称谓"
