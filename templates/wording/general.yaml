# Words and punctuation that every topic uses.
# {count:row/rows} gives "1 row" or "2 rows"; {count:?is/are} gives the word alone.
# {name:key} gives the key to type, where {name} gives its label too.
# {noun:个} gives the noun's measure word, from measure_words. {noun:unsaid} gives nothing.

comma:
  en: ", "
  zh: "、"
semicolon:
  en: "; "
  zh: "；"
or:
  en: " or "
  zh: " 或 "
space:
  en: " "
  zh: ""
and_more:
  en: "{listed} and {more} more"
  zh: "{listed}等"
subjects:
  en: subjects
  zh: 评估对象
cells:
  en: cells
  zh: 网格
unknown:
  en: "?"
  zh: "？"
undecided:
  en: undecided
  zh: 待定
not_given:
  en: not given
  zh: 未提供
for_want_of:
  en: "undecided, for want of {inputs}"
  zh: "待定，缺少{inputs}"
modified:
  en: "{rules} (MODIFIED)"
  zh: "{rules}（已修改）"
unmodified:
  en: "{rules}"
  zh: "{rules}"
rules_line:
  en: "Rules: {rules}"
  zh: "规则：{rules}"
readings_line:
  en: "Readings: {readings}"
  zh: "条文解释：{readings}"
stop:
  en: "."
  zh: "。"
with_unit:
  en: "{label} ({unit})"
  zh: "{label}（{unit}）"
some_files:
  en: "{count} files, such as {listed}"
  zh: "{listed} 等 {count} 个文件"
keyed:
  en: "{label} ({key})"
  zh: "{label}（{key}）"
nth_word:
  en: "word {number}"
  zh: "第 {number} 项"
key_after:
  en: "{key}"
  zh: "（{key}）"
setting:
  en: "{question} {choice} ({key})"
  zh: "{question}{choice}（{key}）"
measure_words:
  en: ""
  zh: "座建筑物 座构筑物 件理赔 件赔案 项活动 次回击 次地闪 条线路"
cell_at:
  en: "{name} row {row}, column {column}"
  zh: "{name}第 {row} 行第 {column} 列"
reading_to_type:
  en: "the reading {key}"
  zh: "另一条文解释（运行时加上 `--reading {key}`）"
