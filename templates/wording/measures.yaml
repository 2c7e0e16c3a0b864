# Protection measures and advice.

h_details:
  en: "In detail"
  zh: "分项结果"
h_measures:
  en: "Measures"
  zh: "防护措施"
details_cut:
  en: "These are the {shown} most severe of {total}. The files results-….csv have the parts of them all."
  zh: "共 {total} 个，此处列出最严重的 {shown} 个。全部对象的分项结果见 results-….csv。"
p_dominates:
  en: "What dominates: {label} ({symbol}) in {row}, with {share} % of the total there."
  zh: "起主导作用的是{row}的{label}（{symbol}），占该行合计的 {share} %。"
p_least:
  en: "The {label} is least if the {input} is {words}."
  zh: "{input}为{words}时，{label}最小。"
p_as_assessed:
  en: "as assessed"
  zh: "本次评估"
m_fails:
  en: "{subject} does not comply: {figures}."
  zh: "{subject}不符合要求：{figures}。"
m_complies:
  en: "{subject} complies as it is."
  zh: "{subject}已符合要求。"
m_open:
  en: "{subject} is undecided, for want of {inputs}."
  zh: "{subject}因缺少{inputs}而待定。"
m_found:
  en: "Of {total} combinations of measures, {count} {count:?complies/comply} with nothing to spare."
  zh: "在 {total} 种措施组合中，有 {count} 种能够达标且不含多余的措施。"
m_by_number:
  en: "No costs are given for them, so those with the fewest measures come first."
  zh: "因未给出费用，按措施项数由少到多排列。"
m_by_cost:
  en: "The cheapest come first."
  zh: "按费用由低到高排列。"
m_partly_by_cost:
  en: "The cheapest come first, and then those whose cost is not given in full."
  zh: "按费用由低到高排列，费用不全者列后。"
m_none:
  en: "None of the {total} combinations of measures complies. With all of them at their strongest: {figures}."
  zh: "{total} 种措施组合均不能达标。全部措施取最高一档时：{figures}。"
m_undecided:
  en: "{count:combination/combinations} could not be judged, for want of inputs."
  zh: "有 {count} 种组合因缺少输入而无法判定。"
m_all_rows:
  en: "There are too many combinations to try each measure row by row, so each is taken everywhere or nowhere."
  zh: "组合过多，未逐行试算；各项措施均按全部采取或全不采取计。"
m_where:
  en: "{measure} in {rows}"
  zh: "{measure}（{rows}）"
m_cost:
  en: "cost {cost}"
  zh: "费用 {cost}"
m_more:
  en: "and {count} more; `lrc advise --all` lists them"
  zh: "另有 {count} 种，可用 `lrc advise --all` 列出"
m_others:
  en: "For the other {count} that do not comply, run: lrc advise ASSESSMENT"
  zh: "其余 {count} 个不符合要求者，请运行：lrc advise 评估文件"
m_enough:
  en: "The least measures that are enough"
  zh: "能够达标的最简措施组合"
m_first:
  en: "Before and after the first of these"
  zh: "采取第 1 种组合前后的对比"
m_planned:
  en: "Before and after the planned measures"
  zh: "采取拟定措施前后的对比"
c_measures:
  en: "measures"
  zh: "措施"
c_cost:
  en: "cost"
  zh: "费用"
c_before:
  en: "before"
  zh: "之前"
c_after:
  en: "after"
  zh: "之后"
c_change:
  en: "change"
  zh: "变化"
m_on_top:
  en: "These measures and their costs come on top of those that are planned already."
  zh: "以下措施及其费用，均在已计划的措施之外另计。"
m_limit:
  en: "{figure} (limit {limit})"
  zh: "{figure}（限值 {limit}）"
