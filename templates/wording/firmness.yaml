# How firm a result is.

h_firmness:
  en: "How firm is this?"
  zh: "结论是否稳固"
f_tipping:
  en: "The nearest change of one input that would alter it:"
  zh: "单项输入至少变到何值，结论才会改变："
f_no_tipping:
  en: "No change of a single input would alter it."
  zh: "任何单项输入的变化都不会改变结论。"
f_relative:
  en: "This result is relative to all subjects. Changes of the inputs that go into their statistics were not tried."
  zh: "该结论是相对于全部评估对象而言的；参与总体统计的输入项，未试算其变化的影响。"
f_input:
  en: "{label} {changes} (now {now})"
  zh: "{label}{changes}（现为 {now}）"
f_above:
  en: "above {value}"
  zh: "大于 {value}"
f_below:
  en: "below {value}"
  zh: "小于 {value}"
f_at_least:
  en: "{value} or more"
  zh: "达到 {value}"
f_at_most:
  en: "{value} or less"
  zh: "降至 {value}"
f_is:
  en: "“{value}”"
  zh: "为“{value}”"
f_leads_to:
  en: "{change} → {result}"
  zh: "{change} → {result}"
f_readings:
  en: "Another reading would alter it:"
  zh: "改用其他条文解释，结论会改变："
f_no_reading:
  en: "No single other reading would alter it."
  zh: "改用任何一项其他条文解释，结论都不变。"
f_no_tried_reading:
  en: "No single other reading that was tried would alter it."
  zh: "改用任何一项已试算的其他条文解释，结论都不变。"
f_untried:
  en: "Not tried, as it takes another run on the strokes: {readings}."
  zh: "下列条文解释须用闪电资料重新评估，本次未试算：{readings}。"
f_chance:
  en: "From {count} {part}, the exact {confidence} % Poisson interval of {label} is {low} to {high}."
  zh: "按 {count} {part}的计数，{label}的 {confidence} % 泊松精确置信区间为 {low} 至 {high}。"
f_runs:
  en: "Across it, {label} runs from {low} to {high}."
  zh: "区间内{label}由 {low} 变为 {high}。"
f_holds:
  en: "The {label} holds across the interval."
  zh: "{label}在整个区间内不变。"
f_does_not_hold:
  en: "The {label} does not hold across the interval: {results}."
  zh: "{label}在区间内并非不变：{results}。"
f_possible:
  en: "Whatever the lacking inputs are, it is at worst {worst} and at best {best}."
  zh: "无论所缺输入为何值，结论最重为“{worst}”，最轻为“{best}”。"
f_only:
  en: "Whatever the lacking inputs are, it can only be {result}."
  zh: "无论所缺输入为何值，结论只能是“{result}”。"
f_unbounded:
  en: "without limit"
  zh: "无界"
f_intro:
  en: "These could move a result. Under Steps, each subject also has the nearest changes of its inputs that would."
  zh: "下列因素可能改变结论。各评估对象的输入至少变到何值才会改变结论，见“计算过程”。"
f_by_chance:
  en: "Chance: the result differs at an end of the exact {confidence} % Poisson interval of the count."
  zh: "计数的随机性：在计数的 {confidence} % 泊松精确置信区间的某一端，结论不同。"
f_undecided:
  en: "Undecided. {possible}"
  zh: "待定。{possible}"
f_move:
  en: "{count} from {old} to {new}"
  zh: "{count} 个由“{old}”变为“{new}”"
f_on_demand:
  en: "For this one, run: lrc explain RESULT ID"
  zh: "如需查看，请运行：lrc explain 结果文件夹 编号"
c_doubt:
  en: "what could move it"
  zh: "因素"
c_concerned:
  en: "concerned"
  zh: "涉及数量"
f_harmless:
  en: "These other readings change no result: {readings}."
  zh: "下列其他条文解释不改变任何结论：{readings}。"
f_or:
  en: " or "
  zh: "或"
