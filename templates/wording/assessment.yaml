# Notes and findings on an assessment's rules and values.

dated:
  en: "The assessment is dated {day}, and is made under {rules}."
  zh: "评估日期为 {day}，所用规则为 {rules}。"
set_used:
  en: "No file gives {label} for {count:subject/subjects}; the value set for this assessment, {value}, is used there."
  zh: "{count} 个评估对象的“{label}”未由文件给出，采用本次评估的设定值“{value}”。"
set_for_all:
  en: "These values were set for all subjects of this assessment: {values}."
  zh: "以下各项未由文件给出，全部评估对象均采用本次评估的设定值：{values}。"
set_value:
  en: "{label} {value}"
  zh: "{label} {value}"
default_used:
  en: "No file gives “{label}” for {count:subject/subjects}; the default, “{value}”, is used there."
  zh: "{count} 个评估对象的“{label}”未由文件给出，采用默认值“{value}”。"
planned:
  en: "The result assumes a measure that is only planned. {label}: {value}."
  zh: "结论以采取下列措施为前提。{label}：{value}。"
part_default:
  en: "Defaults used among the {part}: {defaults}."
  zh: "{part}中采用的默认值：{defaults}。"
part_set:
  en: "“{label}” is not given for {count} of the {part}; the value set for this assessment, “{value}”, is used there."
  zh: "有 {count} 个{part}未给出“{label}”，采用为本次评估设定的值“{value}”。"
default_of:
  en: "{label} “{value}” ({count})"
  zh: "{label}为“{value}”（{count} 个）"
rules_modified:
  en: "The rules are modified: {files} bears a built-in name and version, but differs in meaning."
  zh: "规则已被修改：{files} 沿用内置的名称和版本，但内容不同。"
example_fails:
  en: "The worked example \"{example}\" fails: {name} is {found}, where it expects {expected}. Check the last edit, or update the example."
  zh: "算例“{example}”未通过：{name}得 {found}，应为 {expected}。请检查最近的修改，或更新算例。"
more_fail:
  en: "{count} more expected {count:?value fails/values fail}. `lrc rules test` lists them all."
  zh: "另有 {count} 个预期值未通过，可用 `lrc rules test` 查看全部。"
not_in_force:
  en: "{rules} applies from {effective}, and is not yet in force on {day}."
  zh: "{rules} 自 {effective} 起实施，在 {day} 尚未生效。"
other_rules:
  en: "The assessment file names {named}, but {used} was applied instead."
  zh: "评估文件指定的是 {named}，实际采用的是 {used}。"
copy_beside:
  en: "This copy beside the assessment file differs from the rules in force, and is not used. To use it, state `rules: .`"
  zh: "评估文件旁的这份副本与实际采用的规则不同，未予采用。如需采用，请写明 `rules: .`"
passed_over:
  en: "This edition is not used: the rule file asks for {used}. To use it, change `uses` or `extends` there."
  zh: "未采用此版本：规则文件指定的是 {used}。如需采用，请修改规则文件中的 `uses` 或 `extends`。"
absent:
  en: This optional file is absent.
  zh: 此可选文件不存在。
overruled:
  en: "A table gives {label} for {count:subject/subjects}. It is used there, in place of what the strokes would give."
  zh: "{count} 个评估对象的{label}由表格给出，已采用表格值，未采用闪电资料的统计值。"
default_in_gaps:
  en: "“{label}” is left empty for {count:subject/subjects}, and is taken as “{value}”: {subjects}."
  zh: "{count} 个评估对象的“{label}”未填写，已按“{value}”处理：{subjects}。"
contradicted:
  en: "For {count:subject/subjects} the {label} that is given differs from what the other inputs give, and the given one is used: {subjects}."
  zh: "{count} 个评估对象所给的{label}与按其他输入算得的不符，计算采用的是所给值：{subjects}。"
set_unused:
  en: "The value set for {label}, {value}, is used nowhere: the files give it for every subject."
  zh: "{label}的设定值 {value} 未被采用：所有评估对象均已由文件给出。"
planned_in_vain:
  en: "A planned measure changes nothing, as all have that or better already. {label}: {value}."
  zh: "现状已达到或优于下列措施，该措施不起作用。{label}：{value}。"
default_beside_unread:
  en: "“{label}” is taken as “{value}” by default, but column {header} is not read and may give it, which could change the result. If it does, state `columns: {{{name}: {header}}}`; if not, `columns: {{{name}: \"\"}}`."
  zh: "“{label}”采用了默认值“{value}”，但未读取的“{header}”列可能就是该项，结果可能因此不同。如确是，请写明 `columns: {{{name:key}: {header}}}`；如不是，请写明 `columns: {{{name:key}: \"\"}}`。"
