# The report of an assessment.

so_many:
  en: "{count}\u00a0{value}{noun:unsaid}"
  zh: "{value}\u00a0{count}\u00a0{noun:个}"
conclusion_one:
  en: "{name}: {label} is {value}."
  zh: "{name}：{label}为“{value}”。"
conclusion_none:
  en: "None of the {total} {noun} can be decided yet."
  zh: "{total} {noun:个}{noun}均暂无法判定。"
conclusion_words:
  en: "Of {total} {noun}, by {label}: {counts}."
  zh: "{total} {noun:个}{noun}按“{label}”分：{counts}。"
conclusion_numbers:
  en: "Over {total} {noun}, {label} runs from {least} to {most}."
  zh: "{total} {noun:个}{noun}的{label}在 {least} 至 {most} 之间。"
conclusion_open:
  en: "{sentence} {count}{noun:unsaid} cannot be decided yet."
  zh: "{sentence}另有 {count} {noun:个}暂无法判定。"
wanting:
  en: "To decide {count} of the {noun}, supply {inputs}."
  zh: "{count} {noun:个}{noun}须补充{inputs}后方可判定。"
wanting_rows:
  en: "{count} of the {noun} {count:?has/have} no {part} from which to compute {inputs}. Use a longer period, or supply those values."
  zh: "{count} {noun:个}{noun}内没有{part}记录，无法得出{inputs}；请延长观测时段，或直接给出这些数值。"
concerns:
  en: "This concerns {count} of {total}{noun:unsaid}: {subjects}."
  zh: "共 {total} {noun:个}{noun}，涉及其中 {count} {noun:个}：{subjects}。"
concerns_all:
  en: This concerns all of them.
  zh: 涉及全部评估对象。
region_check:
  en: "This concerns {count:region/regions} under the grid: {subjects}."
  zh: "涉及网格所在的 {count} 个区域：{subjects}。"
unchecked:
  en: "Whether {check} could not be checked, for want of {inputs}."
  zh: "因缺少{inputs}，未能核查“{check}”。"
conclusion_verdicts:
  en: "Of {total} {noun}: {counts}."
  zh: "{total} {noun:个}{noun}中：{counts}。"
concerns_rows:
  en: "This concerns {count} of the {part}: {rows}."
  zh: "涉及 {count} {part:个}{part}：{rows}。"
unsigned:
  en: "Not signed"
  zh: "未签章"
made_with:
  en: "Made with lrc {version}"
  zh: "由 lrc {version} 生成"
not_mild:
  en: Undecided is not a mild result.
  zh: “待定”不表示风险较低。
h_conclusion:
  en: Conclusion
  zh: 评估结论
h_before:
  en: Before you rely on this
  zh: 使用前请注意
h_findings:
  en: Findings
  zh: 问题提示
h_unchecked:
  en: Not checked
  zh: 未能核查的事项
h_results:
  en: Results
  zh: 评估结果
h_steps:
  en: Steps
  zh: 计算过程
h_data:
  en: Data used and dropped
  zh: 资料的使用与剔除
h_readings:
  en: Readings in force
  zh: 采用的条文解释
h_basis:
  en: Basis
  zh: 评估依据
h_assumed:
  en: For all files
  zh: 总体说明
h_values:
  en: Tables and constants
  zh: 表格与常数
weigh_findings:
  en: "{count:finding/findings} to weigh"
  zh: "有 {count} 项问题提示"
unconfirmed_count:
  en: "{count:value/values} in the rules {count:?is/are} not from the standard"
  zh: "规则中有 {count} 项数值标准未给出，系推定、选定或拟合"
not_compared_count:
  en: "{count:value/values} in the rules {count:?has/have} not been checked against the standard's own text"
  zh: "规则中有 {count} 项数值未与标准原文核对"
readings_changed:
  en: "Not the default reading: {readings}"
  zh: "未采用默认解释：{readings}。"
readings_default:
  en: "{count:open question/open questions} of the text {count:?is/are} read in the default way"
  zh: "条文有 {count} 处可作不同理解，均采用默认解释"
readings_intro:
  en: Where the text can be read in more than one way, these choices were applied.
  zh: 标准条文可作不同理解之处，本次评估采用以下解释。如需改用其他解释，请在运行时加上 --reading，后接该解释括号内的写法。
by_default:
  en: default
  zh: 默认
not_default:
  en: not the default
  zh: 非默认
why_default:
  en: "Why this default:"
  zh: 默认解释的理由：
other_choices:
  en: "Also possible:"
  zh: 其他解释：
decided_anyway:
  en: "{count} of the decided ones{noun:unsaid} lack an input{labels:unsaid} that cannot change the result."
  zh: "已判定的{noun}中，有 {count} {noun:个}的下列指标不全（缺少资料或不适用），但不影响其结果：{labels}。"
map_of:
  en: "Map of {label}"
  zh: "{label}分布图"
map_hint:
  en: "Drag, scroll or click the map."
  zh: "地图可拖动、缩放和点击。"
map_circles:
  en: Circles show the area surveyed around each site.
  zh: 圆圈为各评估对象的统计范围。
north:
  en: "N"
  zh: 北
table_cut:
  en: "The {shown} most severe of {total} are listed. results.csv has them all."
  zh: "共 {total} 个，此处列出最严重的 {shown} 个，全部结果见 results.csv。"
steps_intro:
  en: "Each line is one step, with its clause and the source of its value."
  zh: "每行为一个步骤，并注明条款和数值来源。"
c_id:
  en: id
  zh: 编号
c_name:
  en: name
  zh: 名称
c_missing:
  en: lacking
  zh: 缺少
c_step:
  en: step
  zh: 步骤
c_clause:
  en: clause
  zh: 条款
c_source:
  en: "source"
  zh: "来源"
c_status:
  en: status
  zh: 状态
c_what:
  en: what
  zh: 项目
c_value:
  en: value
  zh: 数值
c_confirmed:
  en: how confirmed
  zh: 核实情况
identity:
  en: Identity of the rule set
  zh: 规则集标识
effective:
  en: "in force from {date}"
  zh: "{date} 起实施"
sheet_results:
  en: Results
  zh: 评估结果
sheet_about:
  en: About
  zh: 说明
signed:
  en: "Certified by {signer}, {time}"
  zh: "已由{signer}签章认证，{time}"
signed_trial:
  en: "Signed for trial only, by {signer}, {time}"
  zh: "试用签名，不具效力：{signer}，{time}"
cover_number:
  en: "Report no."
  zh: "报告编号"
cover_client:
  en: "Client"
  zh: "委托单位"
cover_assessor:
  en: "Assessor"
  zh: "评估人"
cover_reviewer:
  en: "Reviewer"
  zh: "审核人"
cover_date:
  en: "Date"
  zh: "报告日期"
cover_rules:
  en: "Rules"
  zh: "所用规则"
h_contents:
  en: "Contents"
  zh: "目录"
h_maps:
  en: "Maps"
  zh: "专题图"
h_lightning:
  en: "Lightning in the period"
  zh: "闪电活动特征"
h_verifying:
  en: "How to verify this report"
  zh: "报告的核验方法"
h_regions:
  en: "Cells by region"
  zh: "各区域的网格数"
h_cells:
  en: "Single cells"
  zh: "网格明细"
c_region:
  en: "region"
  zh: "区域"
c_total:
  en: "all"
  zh: "合计"
c_edition:
  en: "standard or rule file, with the SHA-256 of its meaning (manifest.json has that of the file)"
  zh: "标准或规则文件，及其含义的 SHA-256（文件本身的哈希值见 manifest.json）"
figure:
  en: "Figure"
  zh: "图"
map_classes:
  en: "A number is drawn in classes that hold about as many subjects each. These are for the eye, and no part of a standard."
  zh: "数值按各档数量大致相等的原则分档着色，仅为便于阅读，并非标准的规定。"
map_layer:
  en: "Layer"
  zh: "图层"
map_in:
  en: "Zoom in"
  zh: "放大"
map_out:
  en: "Zoom out"
  zh: "缩小"
map_whole:
  en: "Show all"
  zh: "全图"
close:
  en: "Close"
  zh: "关闭"
table_filter:
  en: "Filter"
  zh: "筛选"
table_rows:
  en: "{from} to {to} of {total}"
  zh: "第 {from} 至 {to} 行，共 {total} 行"
table_before:
  en: "Previous"
  zh: "上一页"
table_after:
  en: "Next"
  zh: "下一页"
steps_sample:
  en: "These are the steps of the most severe one of each result. For any other, run: lrc explain RESULT ID"
  zh: "以下为每种结论中最严重者的计算过程。其他对象请运行：lrc explain 结果文件夹 编号"
steps_first:
  en: "These are the steps of the most severe one. For any other, run: lrc explain RESULT ID"
  zh: "以下为最严重者的计算过程。其他对象请运行：lrc explain 结果文件夹 编号"
steps_sample_held:
  en: "These are the steps of the most severe one of each result. For any other, click it on the map or in a table, or run: lrc explain RESULT ID"
  zh: "以下为每种结论中最严重者的计算过程。其他对象可在地图或表格中点击，或运行：lrc explain 结果文件夹 编号"
steps_elsewhere:
  en: "For its steps, run: lrc explain RESULT ID"
  zh: "计算过程请运行：lrc explain 结果文件夹 编号"
in_section:
  en: " (section {number})"
  zh: "（见第 {number} 章）"
lacking_names:
  en: "Lacking {inputs}: {subjects}."
  zh: "缺少{inputs}：{subjects}。"
months:
  en: "January,February,March,April,May,June,July,August,September,October,November,December"
  zh: "1 月,2 月,3 月,4 月,5 月,6 月,7 月,8 月,9 月,10 月,11 月,12 月"
h_overview:
  en: "Overview"
  zh: "总体情况"
in_all:
  en: "In all, {label}: {value}"
  zh: "{label}合计：{value}"
c_period:
  en: "return period"
  zh: "重现期"
years:
  en: "years"
  zh: "年"
c_share:
  en: "share"
  zh: "占比"
c_drivers:
  en: "what drives it"
  zh: "主要影响因子"
times_usual:
  en: "{label} {value} ({times} times the usual)"
  zh: "{label} {value}（通常值的 {times} 倍）"
map_breaks:
  en: "The breaks between classes stand in the rule file, so that maps of different areas compare. Where it states none, each class holds about as many subjects."
  zh: "分级界限见规则文件，便于不同地区的图件相互比较；规则文件未作规定的，按各级数量大致相等划分。"
map_smoothed:
  en: "{label}, smoothed"
  zh: "{label}（平滑后）"
map_smoothed_note:
  en: "Smoothed for the picture only. No result uses it."
  zh: "平滑仅用于图示，不参与任何计算。"
map_dots:
  en: "Dots are the {part}."
  zh: "圆点为{part}。"
many_files:
  en: "{count} files, from {first} to {last}"
  zh: "{first} 至 {last}，共 {count} 个文件"
hashes_in_manifest:
  en: "The hash of each is in manifest.json."
  zh: "各文件的哈希值见 manifest.json。"
result_folder:
  en: "RESULT"
  zh: "结果文件夹"
certificate_file:
  en: "CERT.pem"
  zh: "证书.pem"
c_count:
  en: "number"
  zh: "数量"
after_link:
  en: ""
  zh: "。"
cell_ids:
  en: "In a cell's id, r3c5 stands for row 3 from the top and column 5 from the left."
  zh: "网格按行列编号，如 r3c5 为自上而下第 3 行、自左而右第 5 列。"
