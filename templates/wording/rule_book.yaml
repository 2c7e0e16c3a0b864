# A rule set laid out for reading.

r_inputs:
  en: Inputs
  zh: 输入
r_measured:
  en: Measured from the data
  zh: 由资料量算
r_rules:
  en: Rules
  zh: 规则
r_checks:
  en: Checks
  zh: 核查
r_readings:
  en: Readings
  zh: 条文解释
r_examples:
  en: Worked examples
  zh: 算例
r_part:
  en: "For each of the {part}"
  zh: "每{part:个}{part}"
r_range:
  en: "range {range}"
  zh: "范围 {range}"
r_default:
  en: "default {value}"
  zh: "默认 {value}"
r_otherwise:
  en: "if not given: {formula}"
  zh: "未给出时：{formula}"
r_headers:
  en: "other headers: {headers}"
  zh: "其他表头{headers}"
r_when:
  en: "when {formula}"
  zh: "当{formula}时"
r_main:
  en: "Main result: {name}"
  zh: "主要结果：{name}"
r_holds:
  en: holds
  zh: 通过
r_fails:
  en: "FAILS: {name} is {found}, not {expected}"
  zh: "未通过：{name} 得 {found}，应为 {expected}"
d_key_assumed:
  en: "what is assumed"
  zh: "默认公式"
r_example:
  en: "example {number}"
  zh: "算例 {number}"
r_of:
  en: "of"
  zh: "所属"
r_pairs:
  en: "pairs"
  zh: "两两组合"
r_links:
  en: "links"
  zh: "关联"
r_belongs:
  en: "belongs"
  zh: "计入条件"
r_required:
  en: "{when}: {formula}"
  zh: "{when}，须满足：{formula}"
r_by_reading:
  en: "{formula}, as {reading} says"
  zh: "{formula}，按{reading}取值"
r_choice:
  en: "{choice} ({key})"
  zh: "按“{choice}”（{key}）"
r_alike:
  en: "The same entry gives {count} more: {names}"
  zh: "同一条规则还给出另外 {count} 个值：{names}"
