# Checking and testing rule sets.

t_fails:
  en: "the example “{example}” fails: {name} is {found}, not {expected}"
  zh: "算例“{example}”未通过：{name} 得 {found}，应为 {expected}"
t_open_both:
  en: "{table}: no example lies close to {edge}, on either side"
  zh: "{table}：{edge} 两侧均无紧邻的算例"
t_open_below:
  en: "{table}: no example lies just on the lower side of {edge}"
  zh: "{table}：{edge} 的下侧没有紧邻的算例"
t_open_above:
  en: "{table}: no example lies just on the upper side of {edge}"
  zh: "{table}：{edge} 的上侧没有紧邻的算例"
t_none:
  en: "{rules}: no examples, which is a failure. Add some under `examples`."
  zh: "{rules}：没有算例，视为未通过。请在 `examples` 下添加。"
t_passed:
  en: "{rules}: {count:case/cases} of the examples {count:?holds/hold}."
  zh: "{rules}：算例的 {count} 种情形全部通过。"
t_failed:
  en: "{rules}: {failed:expected value/expected values} in {count:case/cases} {failed:?fails/fail}. If the change is meant, correct the examples."
  zh: "{rules}：{count} 种情形中有 {failed} 个预期值未通过。若确系有意修改，请更正算例。"
t_reach:
  en: "They reach {reached} of {rows} table rows and constants, and pin {pinned} of {thresholds} thresholds on both sides."
  zh: "算例覆盖了 {rows} 个表行和常数中的 {reached} 个，并从两侧锁定了 {thresholds} 个阈值中的 {pinned} 个。"
t_numbers:
  en: "They reach {reached} of {numbers:number/numbers} written in formulas."
  zh: "公式中直接写出的 {numbers} 个数值，算例覆盖了 {reached} 个。"
t_number:
  en: "{label}: the number {number} in its formula"
  zh: "{label}：公式中的数值 {number}"
t_unreached:
  en: "No example reaches:"
  zh: "以下内容没有算例覆盖："
t_unpinned:
  en: "These could move by a printed digit, and no example would fail:"
  zh: "以下阈值即使变动末位一个单位，也不会有算例失败："
k_sound:
  en: "{rules}: no faults."
  zh: "{rules}：未发现错误。"
k_faults:
  en: "{rules}: {count:fault/faults} found."
  zh: "{rules}：共发现 {count} 处错误。"
