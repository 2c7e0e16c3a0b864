# The audit.

a_title:
  en: "Audit of {file}"
  zh: "{file} 的审核"
a_own_inputs:
  en: "Checked from the table's own inputs, under {rules}."
  zh: "依据 {rules}，用表中自带的输入值核算。"
a_against:
  en: "Checked against the result {result}, under {rules}."
  zh: "与结果 {result} 核对，所用规则为 {rules}。"
a_understated:
  en: "understated"
  zh: "偏轻"
a_overstated:
  en: "overstated"
  zh: "偏重"
a_unverifiable:
  en: "unverifiable"
  zh: "无法核实"
a_confirmed:
  en: "confirmed"
  zh: "相符"
a_left_out:
  en: "left out"
  zh: "漏报"
a_conclusion:
  en: "Of {total} submitted {noun}: {counts}."
  zh: "报送的 {total} 个{noun}中：{counts}。"
a_nobody:
  en: "No row of the table names a subject of the result."
  zh: "表中没有一行与结果中的评估对象对应。"
a_slips:
  en: "{count} of the confirmed {count:?has/have} the right result, but a step that differs."
  zh: "相符者中有 {count} 个结论正确，但中间值有出入。"
a_strangers:
  en: "{count:claimed id/claimed ids} {count:?does/do} not exist: {listed}."
  zh: "有 {count} 个报送的编号不存在：{listed}。"
a_in_row:
  en: "{id} (row {row})"
  zh: "{id}（第 {row} 行）"
a_omitted:
  en: "{count:subject/subjects} {count:?is/are} left out: {listed}."
  zh: "漏报 {count} 个评估对象：{listed}。"
a_unchecked:
  en: "The claimed {label} could not be checked for {count:subject/subjects}, for want of inputs."
  zh: "因缺少输入，{count} 个评估对象报送的{label}未能核查。"
a_differs:
  en: "claimed {claimed}, but it is {computed}"
  zh: "报送为“{claimed}”，应为“{computed}”"
a_agrees:
  en: "claimed {claimed}, which is right"
  zh: "报送为“{claimed}”，结论正确"
a_cannot_tell:
  en: "claimed {claimed}, but the rules give no result"
  zh: "报送为“{claimed}”，但按规则得不出结论"
a_no_claim:
  en: "nothing is claimed; it is {computed}"
  zh: "未填结论；核算结果为“{computed}”"
a_step:
  en: "{label} is claimed as {claimed}, but is {expected}"
  zh: "{label}报送为 {claimed}，应为 {expected}"
a_first:
  en: "First difference: {step}"
  zh: "最早的差异：{step}"
a_working:
  en: "{text}; {origin}"
  zh: "{text}；{origin}"
a_own_figures:
  en: "This follows from the table's own earlier figures."
  zh: "此值由表中自报的前序数值推得。"
a_explained:
  en: "Another reading gives the claimed values: {readings}."
  zh: "改用其他条文解释即可得出报送值：{readings}。"
a_unexplained_so_far:
  en: "No other reading that was tried gives the claimed values. {untried}"
  zh: "已试算的其他条文解释均得不出报送值。{untried}"
a_unexplained:
  en: "No other reading gives the claimed values."
  zh: "其他条文解释均得不出报送值。"
a_rounding:
  en: "The rounding of the table's inputs could account for it; ask for more digits."
  zh: "表中输入值的修约可能造成此差异，宜索取更多位数。"
a_lacking:
  en: "Lacking: {inputs}."
  zh: "缺少：{inputs}。"
a_impossible:
  en: "So the claim cannot be right."
  zh: "因此报送的结论不可能正确。"
a_more:
  en: "and {count} more; --out writes them all"
  zh: "另有 {count} 个，用 --out 可输出全部"
a_cut:
  en: "The first {shown} of {total} are listed. audit.csv has them all."
  zh: "共 {total} 个，此处列出前 {shown} 个，全部见 audit.csv。"
a_meaning:
  en: "Understated means claimed milder than the rules give. A claimed number counts as equal within its printed precision."
  zh: "“偏轻”指报送的结论轻于按规则应得的结论。报送的数值在其所写位数的精度内即视为一致。"
a_nothing_open:
  en: "Every claim that was read is confirmed."
  zh: "所读取的报送值均相符。"
h_verdicts:
  en: "Verdicts"
  zh: "审核结果"
h_cases:
  en: "Each open case"
  zh: "逐项说明"
c_verdict:
  en: "verdict"
  zh: "审核结论"
c_claimed:
  en: "claimed"
  zh: "报送值"
c_computed:
  en: "by the rules"
  zh: "核算值"
c_first:
  en: "first difference"
  zh: "最早的差异"
c_remarks:
  en: "remarks"
  zh: "说明"
c_row:
  en: "row"
  zh: "行号"
c_explained:
  en: "explained by"
  zh: "可由此解释"
sheet_audit:
  en: "Audit"
  zh: "审核结果"
sheet_differences:
  en: "Differences"
  zh: "全部差异"
a_unknown:
  en: "no such id"
  zh: "编号不存在"
a_case:
  en: "{subject}: {verdict}; {text}"
  zh: "{subject}：{verdict}；{text}"
a_half_explained:
  en: "Under {readings} the result would be as claimed, but other claimed values would still differ."
  zh: "若改用其他条文解释（{readings}），结论与报送值相同，但仍有其他报送值不符。"
a_kind:
  en: "Audit of claimed results"
  zh: "报送结论审核报告"
a_by_the_rules:
  en: "By the rules: {working}"
  zh: "按规则：{working}"
a_impossibles:
  en: "{count} of the unverifiable cannot be right, whatever the lacking inputs are."
  zh: "无法核实者中有 {count} 个，无论所缺输入为何值都不可能正确。"
a_unread:
  en: "These columns are not read, so nothing in them is checked: {columns}."
  zh: "下列各列未被读取，其内容未经核查：{columns}。"
a_unread_sheets:
  en: "These sheets are not read, so nothing on them is checked: {columns}."
  zh: "下列工作表未被读取，其内容未经核查：{columns}。"
a_not_checked:
  en: "Not checked: {pieces}."
  zh: "未核查：{pieces}。"
a_sheets:
  en: "{count:sheet/sheets}"
  zh: "{count} 个工作表"
a_columns:
  en: "{count:column/columns}"
  zh: "{count} 列"
a_rows:
  en: "{count:row/rows}"
  zh: "{count} 行"
a_cells:
  en: "{count:cell/cells}"
  zh: "{count} 个单元格"
a_piece:
  en: "Not checked: {where}: {reason}."
  zh: "未核查：{where}：{reason}。"
a_more_unchecked:
  en: "{count} more {count:?is/are} not checked."
  zh: "另有 {count} 处未核查。"
a_unchecked_rows:
  en: "The claimed {label} could not be checked for {count:row/rows} of a part, for want of inputs."
  zh: "因缺少输入，{count} 个组成部分报送的{label}未能核查。"
a_partly_checked:
  en: "What was checked agrees, but the file is not checked in full."
  zh: "已核查的报送值相符，但该文件尚有内容未经核查。"
a_but_doubted:
  en: "The claims agree with the rules, but rest on inputs that are in doubt."
  zh: "报送值与按规则核算的结果相符，但所依据的输入存疑。"
a_doubt:
  en: "In doubt: {text}"
  zh: "存疑：{text}"
a_none_read:
  en: "no claimed result could be read; it is {computed}"
  zh: "未能读取报送的结论；核算结果为“{computed}”"
a_no_verdicts:
  en: "The table claims no main result. Each verdict is on the result that its figures lead to."
  zh: "表中没有结论列，审核结论系按报送的数值推得。"
a_implied_agrees:
  en: "its figures lead to {claimed}, which is right"
  zh: "由报送的数值推得“{claimed}”，结论正确"
a_implied_differs:
  en: "its figures lead to {claimed}, but it is {computed}"
  zh: "由报送的数值推得“{claimed}”，应为“{computed}”"
a_unread_rows:
  en: "These rows are not read, so nothing in them is checked: {columns}."
  zh: "下列各行未被读取，其内容未经核查：{columns}。"
