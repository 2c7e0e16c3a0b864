# 报告、计算过程和说明的中文用语。键名与 en.yaml 相同。

general:
  comma: "、"
  semicolon: "；"
  or: " 或 "
  space: ""
  and_more: "{listed}等"
  subjects: 评估对象
  cells: 网格
  unknown: "？"
  undecided: 待定
  not_given: 未提供
  for_want_of: "待定，缺少{inputs}"
  modified: "{rules}（已修改）"
  unmodified: "{rules}"
  rules_line: "规则：{rules}"
  readings_line: "条文解释：{readings}"
  stop: "。"
  with_unit: "{label}（{unit}）"
  some_files: "{listed} 等 {count} 个文件"

clauses:
  clause_table: 表
  clause_eq: 式
  clause_fig: 图
  clause_annex: 附录
  clause_note: 注

steps:
  has_value: "{label} {value}"
  labelled: "{label}：{value}"
  equals: "{step} = {working}"
  by_working: "{step}：{working}"
  because: "{step}（因{reasons}）"
  is: "{label}为“{value}”"
  is_given: "已给出{label}"
  is_not_given: "未给出{label}"
  by_reading: "按 {name}={choice} 解释"
  in_gap: "{band}；{level} 自 {start} 起"
  see_above: 见上
  more_rows: "另有 {count} 项"
  round_up: "{value} 进位取整"
  round_down: "{value} 舍去尾数"
  round_half_up: "{value} 四舍五入"
  in_steps: "{rounded}（间隔 {step}）"
  rounded_to: "{rounded}为 {result}"
  of_min: "{values} 中的最小值"
  of_max: "{values} 中的最大值"
  of_mean: "{values} 的平均值"
  of_most_severe: "{values} 中最严重者"
  operator_not: "非 {first}"
  operator_and: "{first} 且 {rest}"
  operator_or: "{first} 或 {rest}"
  operator_in: "{first} 属于 {rest}"
  part_absent: "未提供{part}资料"
  over_count_all: "由{part}资料统计"
  over_count: "{rows} {part}中有 {hits} 满足{what}"
  over_share: "{hits} / {rows} {part}，{what}"
  over_sum: "{rows} 项{part}的{what}之和"
  over_product: "{rows} 项{part}的{what}之积"
  over_mean: "{rows} {part}的平均值"
  over_min: "{rows} 项{part}中{what}的最小值"
  over_max: "{rows} 项{part}中{what}的最大值"
  over_most_severe: "{rows} 项{part}中{what}最严重者"
  over_any: "{rows} 项{part}中是否有一项满足{what}"
  over_all: "{rows} 项{part}是否全部满足{what}"
  rows_on_demand: "各行明细请运行 lrc explain"
  does_not_apply: "不适用"
  "and": "，且"
  operator_not_in: "{first}不是 {rest} 之一"

origins:
  from_row: "{file} 第 {row} 行"
  from_line: "{file} 第 {row} 行"
  from_file: "{file}"
  from_series: "{file}，{row} 年平均"
  from_regions: "由 {files} 按面积分摊"
  from_period: "{first} 至 {last}"
  from_ellipsoid: 在椭球面上量算
  from_table: 给定
  from_set: 本次评估设定
  from_default: 规则文件的默认值
  from_outline: "由轮廓量算"
  from_measure: "拟采取的措施"
  from_costs: "拟采取措施的费用"
  from_before: "采取措施之前的值"
  from_id: "取自编号"
  from_all: "全部评估对象之和"
  from_neighbours: "由相邻网格算得"
  from_shapes: "由 {file} 量算"

conclusion:
  so_many: "{value}\u00a0{count}\u00a0个"
  conclusion_one: "{name}：{label}为“{value}”。"
  conclusion_none: "{total} 个{noun}均暂无法判定。"
  conclusion_words: "{total} 个{noun}按“{label}”分：{counts}。"
  conclusion_numbers: "{total} 个{noun}的{label}在 {least} 至 {most} 之间。"
  conclusion_open: "{sentence}另有 {count} 个暂无法判定。"
  wanting: "{count} 个{noun}须补充{inputs}后方可判定。"
  wanting_rows: "{count} 个{noun}内没有{part}记录，无法得出{inputs}；请延长观测时段，或直接给出这些数值。"
  concerns: "共 {total} 个，涉及其中 {count} 个：{subjects}。"
  concerns_all: 涉及全部评估对象。
  region_check: "涉及网格所在的 {count} 个区域：{subjects}。"
  unchecked: "因缺少{inputs}，未能核查“{check}”。"
  conclusion_verdicts: "{total} 个{noun}中：{counts}。"
  concerns_rows: "涉及 {count} 个{part}：{rows}。"

notes:
  encoding: "按 {encoding} 编码读取。"
  dated: "评估日期为 {day}，所用规则为 {rules}。"
  decimal_comma: 逗号按小数点读取。
  sheet: "读取工作表“{sheet}”。"
  header_rows: "表头位于第 {rows} 行。"
  rows_aside: "略去注释、合计或重复表头 {count} 行：第 {rows} 行。"
  unused_columns: "未读取的列：{columns}。"
  unit_assumed: "“{column}”列未注明单位，按 {unit} 读取。"
  unit_converted: "“{column}”列已由 {given} 换算为 {unit}。"
  subjects_read: "读取评估对象 {count} 个。"
  parts_read: "读取 {part} {count} 行。"
  ids_by_row: 没有编号列或名称列，各行自 1 起顺序编号。
  joined_by_id: "共 {count} 行，按编号关联到 {matched} 个评估对象。"
  joined_by_name: "共 {count} 行，按名称关联到 {matched} 个评估对象。"
  for_all_subjects: 没有编号列或名称列，本表适用于全部评估对象。
  series: "{name} 取逐年序列的平均值，序列最短 {least} 年。"
  no_crs: 文件未注明坐标系，按经纬度读取。
  projected: "已由坐标系 {crs} 转换。"
  datum: "坐标已由 {datum} 纠偏。"
  grid: "在 {regions} 个区域上划分边长 {size} 的网格 {count} 个，并按区域边界裁剪。投影：{crs}。"
  layer_sum: "{name} 由各像元（{unit}）在评估对象内求和。"
  layer_density: "{name} 由密度（{unit}）乘以评估对象的面积得出。"
  layer_mean: "{name} 由各像元（{unit}）在评估对象内求平均。"
  layer_first: "表格也给出了 {name}，仅在本栅格无数据处采用。"
  no_data_means: "按评估文件的声明，无数据像元按 {value} 计。"
  set_used: "{count} 个评估对象的{label}未由文件给出，采用本次评估的设定值 {value}。"
  default_used: "{count} 个评估对象的“{label}”未由文件给出，采用默认值“{value}”。"
  layout: "按 {layout} 格式读取。"
  empty_file: 文件为空。
  time_column: "时间取自“{column}”列。"
  times_converted: "带时区的时间已换算为 {zone}。"
  timezone: "观测时段及未注明时区的时间均按 {zone} 计。"
  period: "按评估文件的声明，观测时段为 {first} 至 {last}。"
  first_and_last: "时段内首条回击为 {first}，末条为 {last}。"
  empty_years: "以下年度没有记录：{years}。"
  coverage_inferred: 资料的覆盖范围由回击的分布推定。
  ignored: "下列输入属于其他版本，{rules} 不予采用：{names}。"
  planned: "结论以采取下列措施为前提。{label}：{value}。"
  part_default: "{part}中采用的默认值：{defaults}。"
  part_set: "有 {count} 个{part}未给出“{label}”，采用为本次评估设定的值“{value}”。"
  default_of: "{label}为“{value}”（{count} 个）"
  hull_inferred: "该文件的覆盖范围按其全部图形的外包范围推定；如需指明，请使用 `covers`。"

counts:
  count_records: 读取记录
  count_rejected: 剔除：无法读取
  count_in_cloud: 剔除：云闪
  count_filtered_fix_type: "剔除：定位方式不是{fix_types}"
  count_filtered_current: "剔除：电流幅值不在 {currents} 内"
  count_duplicates: 剔除：重复记录
  count_outside_period: 剔除：不在观测时段内
  count_strokes: 地闪回击
  count_strokes_placed: 其中计入评估对象
  count_flashes: 归并后的地闪
  count_flashes_placed: 其中计入评估对象

findings:
  rules_modified: "规则已被修改：{files} 沿用内置的名称和版本，但内容不同。"
  example_fails: "算例“{example}”未通过：{name} 得 {found}，应为 {expected}。请检查最近的修改，或更新算例。"
  more_fail: "另有 {count} 个预期值未通过，可用 `lrc rules test` 查看全部。"
  not_in_force: "{rules} 自 {effective} 起实施，在 {day} 尚未生效。"
  other_rules: "评估文件指定的是 {named}，实际采用的是 {used}。"
  copy_beside: "评估文件旁的这份副本与实际采用的规则不同，未予采用。如需采用，请写明 `rules: .`"
  passed_over: "未采用此版本：规则文件指定的是 {used}。如需采用，请修改规则文件中的 `uses` 或 `extends`。"
  near_miss: "“{header}”列未被读取，但它像是 {name}。确属同一指标时，请写明 `columns: {{{name}: {header}}}`。"
  likely_fill: "“{column}”列中的 {value} 常用来表示缺测。如确是，请写明 `no_data: {value}`。"
  at_origin: "部分回击的经纬度均为 0，可能表示未能定位。"
  serial_ids: "编号只是顺序号，且没有名称可供核对。请确认两份文件的排列顺序一致。"
  sheet_without_header: "工作表“{sheet}”像是同一表格的续页，但没有表头，未予读取。"
  unit_line_unread: "表中注明的单位“{stated}”无法识别。“{column}”列已按 {unit} 读取；如有不符，请写明 `units`。"
  short_rows: "{count} 行的单元格少于表头：第 {rows} 行。末尾的单元格按空白处理，请核对数值是否错位。"
  unusual: "{name} 的中位数为 {median}，通常应为 {usual}。请核对该列的含义和单位。"
  absent: 此可选文件不存在。
  likely_match: "第 {row} 行的“{text}”没有对应的评估对象，未予采用。是否指“{match}”？"
  unmatched_rows: "{count} 行没有对应的评估对象，未予采用：{rows}。"
  unmatched_subjects: "{count} 个评估对象在表中没有对应的行：{subjects}。"
  repeated_ids: "{part} 中有 {count} 个编号重复，已按行区分：{ids}。"
  repaired: "已修复 {count} 个无效多边形（第 {rows} 行），请核对其面积。"
  overlaps: "{count} 对边界相互重叠，重叠部分对双方均计入：{pairs}。"
  no_column: "没有给出 {name} 的列，凡依赖它的结果均为待定。"
  rejected_rows: "剔除无法读取的记录 {count} 条，例如：{rows}。"
  none_placed: 没有任何回击落在评估对象内，请核对两份文件是否属于同一地区。
  large_dropped: "筛选条件剔除了 {count} 条大电流回击，会使平均幅值和大电流所占比例偏低。"
  short_span: "记录仅从 {first} 至 {last}，只占所声明时段的一小部分。若资料缺失，地闪密度将偏低。"
  empty_months: "{months} 没有任何记录，而前后两月雷电活跃。若资料缺失，地闪密度将偏低。"
  overruled: "{count} 个评估对象的{label}由表格给出，已采用表格值，未采用闪电资料的统计值。"
  default_in_gaps: "{count} 个评估对象的“{label}”未填写，已按“{value}”处理：{subjects}。"
  contradicted: "{count} 个评估对象所给的{label}与按其他输入算得的不符，计算采用的是所给值：{subjects}。"
  set_unused: "{label}的设定值 {value} 未被采用：所有评估对象均已由文件给出。"
  layer_unused: "本规则不使用图层 {name}。"
  layer_gaps: "{count} 个评估对象内有栅格缺测，未能由栅格取值：{subjects}。如无数据即表示零，请写明 `no_data_means: 0`。"
  no_rows: "有 {count} 个评估对象未给出{part}，按没有处理：{subjects}。"
  planned_in_vain: "现状已达到或优于下列措施，该措施不起作用。{label}：{value}。"
  regions_without_cell: "有 {count} 个区域面积过小，未在任何网格中占多数，因而没有属于自己的网格：{subjects}。其人口等总量仍计入所在网格；如需单独体现，请缩小网格。"
  rows_outside: "{total} 个{part}中有 {count} 个不属于任何评估对象，至多作为周边对象计入：{rows}。"
  sheets_unread: "以下工作表未读取：{sheets}。组成部分的工作表应以下列名称或其中文名命名：{parts}。"
  no_distance: "有 {count} 行没有大于零的距离，未予采用：{rows}。"
  no_group: "有 {count} 行未注明分组，只计入总体。"
  groups_unused: "新版本中没有以下分组对应的行，故未采用：{groups}。可用的名称为：{rows}。"
  rows_far: "{total} 个{part}中有 {count} 个与评估范围的距离大于该范围本身的跨度，却作为最近点被采用：{rows}。请核对其坐标。"

provenance:
  standard: 取自标准原文
  draft: 取自标准草案
  several_sources: 多个来源一致，未核对标准原文
  one_source: 单一来源，未核对标准原文
  recalled: 凭记忆，未经证实
  inferred: 标准未给出，系推定
  chosen: 标准未规定，由规则文件选定
  unstated: 未注明来源
  mark_several_sources: 〔转引〕
  mark_one_source: 〔单一来源〕
  mark_recalled: 〔未经证实〕
  mark_inferred: 〔推定〕
  mark_chosen: 〔选定〕
  mark_unstated: 〔来源不明〕
  status_built-in: 内置
  status_modified: 已修改
  status_own: 用户自定义
  paper: "已与论文原文核对"
  fitted: "由用户自己的资料拟合"
  mark_fitted: "〔拟合〕"

roles:
  role_subjects: 评估对象
  role_table: 表格
  role_part: 组成部分
  role_strokes: 闪电定位资料
  role_raster: 栅格
  role_coverage: 覆盖范围
  role_submission: "报送表"
  role_result: "据以核对的结果"
  role_outlines: "轮廓"

progress:
  reading_subjects: 读取评估对象和表格
  laying_grid: 划分网格
  reading_raster: 读取栅格
  reading_strokes: 读取回击
  grouping_strokes: 归并回击
  placing_strokes: 统计回击
  evaluating: 按规则计算
  writing_results: 写出结果
  writing_report: 生成报告
  setting_pdf: "正在排版 PDF"
  signing: "正在签章"
  trying_measures: "正在试算各种措施"
  measuring_shapes: "正在量算图形"
  measuring_overlaps: "正在量算重叠"
  measuring_cover: "正在量算覆盖面积"
  writing_letters: "正在逐份生成报告"
  fitting: "正在拟合"

console:
  findings_count: "{count} 项提示："
  no_findings: "已核查的事项中未发现问题。"
  more_findings: "另有 {count} 项，见报告"
  report_at: "报告：{path}"
  finding_word: 提示
  note_word: 说明

report:
  unsigned: "未签章"
  made_with: "由 lrc {version} 生成"
  not_mild: “待定”不表示风险较低。
  h_conclusion: 评估结论
  h_before: 使用前请注意
  h_findings: 问题提示
  h_unchecked: 未能核查的事项
  h_results: 评估结果
  h_steps: 计算过程
  h_data: 资料的使用与剔除
  h_readings: 采用的条文解释
  h_basis: 评估依据
  h_assumed: 总体说明
  h_values: 表格与常数
  weigh_findings: "有 {count} 项问题提示"
  unconfirmed_count: "规则中有 {count} 项数值并非出自标准"
  readings_changed: "未采用默认解释：{readings}"
  readings_default: "条文有 {count} 处可作不同理解，均采用默认解释"
  readings_intro: 标准条文可作不同理解之处，本次评估采用以下解释。
  by_default: 默认
  not_default: 非默认
  why_default: 默认解释的理由：
  other_choices: 其他解释：
  decided_anyway: "已判定的对象中有 {count} 个缺少部分指标，但不影响其结果。"
  map_of: "{label}分布图"
  map_hint: "地图可拖动、缩放和点击。"
  map_circles: 圆圈为各项目的统计范围。
  north: 北
  table_cut: "共 {total} 个，此处列出最严重的 {shown} 个，全部结果见 results.csv。"
  steps_intro: "每行为一个步骤，并注明条款和数值来源。"
  c_id: 编号
  c_name: 名称
  c_missing: 缺少
  c_step: 步骤
  c_clause: 条款
  c_source: "来源"
  c_status: 状态
  c_what: 项目
  c_value: 数值
  c_confirmed: 核实情况
  identity: 规则集标识
  effective: "{date} 起实施"
  sheet_results: 评估结果
  sheet_about: 说明
  signed: "已由{signer}签章认证，{time}"
  signed_trial: "试用签名，不具效力：{signer}，{time}"
  cover_number: "报告编号"
  cover_client: "委托单位"
  cover_assessor: "评估人"
  cover_reviewer: "审核人"
  cover_date: "报告日期"
  cover_rules: "所用规则"
  h_contents: "目录"
  h_maps: "专题图"
  h_lightning: "闪电活动特征"
  h_verifying: "报告的核验方法"
  h_regions: "各区域的网格数"
  h_cells: "网格明细"
  c_region: "区域"
  c_total: "合计"
  c_edition: "标准或规则文件，及其含义的 SHA-256（文件本身的哈希值见 manifest.json）"
  figure: "图"
  map_classes: "数值按各档数量大致相等的原则分档着色，仅为便于阅读，并非标准的规定。"
  map_layer: "图层"
  map_in: "放大"
  map_out: "缩小"
  map_whole: "全图"
  close: "关闭"
  table_filter: "筛选"
  table_rows: "第 {from} 至 {to} 行，共 {total} 行"
  table_before: "上一页"
  table_after: "下一页"
  steps_sample: "以下为每种结论中最严重者的计算过程。其他对象请运行：lrc explain 结果文件夹 编号"
  steps_sample_held: "以下为每种结论中最严重者的计算过程。其他对象可在地图或表格中点击，或运行：lrc explain 结果文件夹 编号"
  s_intro: "计入评估对象的地闪回击共 {count} 条，以 {month}最多，一日之中以 {hour} 时至 {next} 时最多。"
  s_years: "逐年分布"
  s_months: "逐月分布"
  s_hours: "逐时分布"
  s_sizes: "{counted}的{label}分布（{unit}）"
  s_negative: "负极性"
  s_positive: "正极性"
  steps_elsewhere: "计算过程请运行：lrc explain 结果文件夹 编号"
  in_section: "（见第 {number} 章）"
  lacking_names: "缺少{inputs}：{subjects}。"
  months: "1 月,2 月,3 月,4 月,5 月,6 月,7 月,8 月,9 月,10 月,11 月,12 月"
  h_overview: "总体情况"
  in_all: "{label}合计：{value}"
  c_period: "重现期"
  years: "年"
  c_share: "占比"
  c_drivers: "主要影响因子"
  times_usual: "{label} {value}（通常值的 {times} 倍）"
  map_breaks: "分级界限见规则文件，便于不同地区的图件相互比较；规则文件未作规定的，按各级数量大致相等划分。"
  map_smoothed: "{label}（平滑后）"
  map_smoothed_note: "平滑仅用于图示，不参与任何计算。"
  map_dots: "圆点为{part}。"
  many_files: "{first} 至 {last}，共 {count} 个文件"
  hashes_in_manifest: "各文件的哈希值见 manifest.json。"

rules:
  r_inputs: 输入
  r_measured: 由资料量算
  r_rules: 规则
  r_checks: 核查
  r_readings: 条文解释
  r_examples: 算例
  r_part: "每项{part}"
  r_range: "范围 {range}"
  r_default: "默认 {value}"
  r_otherwise: "未给出时：{formula}"
  r_headers: "其他表头：{headers}"
  r_when: "当 {formula} 时"
  r_main: "主要结果：{name}"
  r_holds: 通过
  r_fails: "未通过：{name} 得 {found}，应为 {expected}"
  d_key_assumed: "默认公式"

survey:
  survey_period: "首末回击时间：{first} 至 {last}"
  survey_extent: "经度 {west} 至 {east}，纬度 {south} 至 {north}"
  survey_currents: "电流幅值（kA）：{least} 至 {greatest}，中位数 {median}，平均 {mean}；负极性 {negative} 次，正极性 {positive} 次"
  survey_months: 逐月回击数
  survey_fix_types: 各定位方式的地闪记录数
  survey_rejections: "被剔除的记录（前 {count} 条）"

firmness:
  h_firmness: "结论是否稳固"
  f_tipping: "单项输入至少变到何值，结论才会改变："
  f_no_tipping: "任何单项输入的变化都不会改变结论。"
  f_input: "{label}{changes}（现为 {now}）"
  f_above: "大于 {value}"
  f_below: "小于 {value}"
  f_at_least: "达到 {value}"
  f_at_most: "降至 {value}"
  f_is: "为“{value}”"
  f_leads_to: "{change} → {result}"
  f_readings: "改用其他条文解释，结论会改变："
  f_no_reading: "改用任何一项其他条文解释，结论都不变。"
  f_chance: "按 {count} {part}的计数，{label}的 {confidence} % 泊松精确置信区间为 {low} 至 {high}。"
  f_runs: "区间内{label}由 {low} 变为 {high}。"
  f_holds: "{label}在整个区间内不变。"
  f_does_not_hold: "{label}在区间内并非不变：{results}。"
  f_possible: "无论所缺输入为何值，结论最重为“{worst}”，最轻为“{best}”。"
  f_only: "无论所缺输入为何值，结论只能是“{result}”。"
  f_unbounded: "无界"
  f_intro: "下列因素可能改变结论。各评估对象的输入至少变到何值才会改变结论，见“计算过程”。"
  f_by_chance: "计数的随机性：在计数的 {confidence} % 泊松精确置信区间的某一端，结论不同。"
  f_undecided: "待定。{possible}"
  f_move: "{count} 个由“{old}”变为“{new}”"
  f_on_demand: "如需查看，请运行：lrc explain 结果文件夹 编号"
  c_doubt: "因素"
  c_concerned: "涉及数量"
  f_harmless: "下列其他条文解释不改变任何结论：{readings}。"
  f_or: "或"

testing:
  t_fails: "算例“{example}”未通过：{name} 得 {found}，应为 {expected}"
  t_open_both: "{table}：{edge} 两侧均无紧邻的算例"
  t_open_below: "{table}：{edge} 的下侧没有紧邻的算例"
  t_open_above: "{table}：{edge} 的上侧没有紧邻的算例"
  t_none: "{rules}：没有算例，视为未通过。请在 `examples` 下添加。"
  t_passed: "{rules}：算例的 {count} 种情形全部通过。"
  t_failed: "{rules}：{count} 种情形中有 {failed} 个预期值未通过。若确系有意修改，请更正算例。"
  t_reach: "算例覆盖了 {rows} 个表行和常数中的 {reached} 个，并从两侧锁定了 {thresholds} 个阈值中的 {pinned} 个。"
  t_unreached: "以下内容没有算例覆盖："
  t_unpinned: "以下阈值即使变动末位一个单位，也不会有算例失败："
  k_sound: "{rules}：未发现错误。"
  k_faults: "{rules}：共发现 {count} 处错误。"

audit:
  a_title: "{file} 的审核"
  a_own_inputs: "依据 {rules}，用表中自带的输入值核算。"
  a_against: "与结果 {result} 核对，所用规则为 {rules}。"
  a_understated: "偏轻"
  a_overstated: "偏重"
  a_unverifiable: "无法核实"
  a_confirmed: "相符"
  a_left_out: "漏报"
  a_conclusion: "报送的 {total} 个{noun}中：{counts}。"
  a_nobody: "表中没有一行与结果中的评估对象对应。"
  a_slips: "相符者中有 {count} 个结论正确，但中间值有出入。"
  a_strangers: "有 {count} 个报送的编号不存在：{listed}。"
  a_in_row: "{id}（第 {row} 行）"
  a_omitted: "漏报 {count} 个评估对象：{listed}。"
  a_unchecked: "因缺少输入，{count} 个评估对象报送的{label}未能核查。"
  a_differs: "报送为“{claimed}”，应为“{computed}”"
  a_agrees: "报送为“{claimed}”，结论正确"
  a_cannot_tell: "报送为“{claimed}”，但按规则得不出结论"
  a_no_claim: "未填结论；核算结果为“{computed}”"
  a_step: "{label}报送为 {claimed}，应为 {expected}"
  a_first: "最早的差异：{step}"
  a_working: "{text}；{origin}"
  a_own_figures: "此值由表中自报的前序数值推得。"
  a_explained: "改用其他条文解释即可得出报送值：{readings}。"
  a_unexplained: "其他条文解释均得不出报送值。"
  a_rounding: "表中输入值的修约可能造成此差异，宜索取更多位数。"
  a_lacking: "缺少：{inputs}。"
  a_impossible: "因此报送的结论不可能正确。"
  a_more: "另有 {count} 个，用 --out 可输出全部"
  a_cut: "共 {total} 个，此处列出前 {shown} 个，全部见 audit.csv。"
  a_meaning: "“偏轻”指报送的结论轻于按规则应得的结论。报送的数值在其所写位数的精度内即视为一致。"
  a_nothing_open: "所读取的报送值均相符。"
  h_verdicts: "审核结果"
  h_cases: "逐项说明"
  c_verdict: "审核结论"
  c_claimed: "报送值"
  c_computed: "核算值"
  c_first: "最早的差异"
  c_remarks: "说明"
  c_row: "行号"
  c_explained: "可由此解释"
  sheet_audit: "审核结果"
  sheet_differences: "全部差异"
  a_unknown: "编号不存在"
  a_case: "{subject}：{verdict}；{text}"
  a_half_explained: "若按 {readings} 解释，结论与报送值相同，但仍有其他报送值不符。"
  a_kind: "报送结论审核报告"
  a_by_the_rules: "按规则：{working}"
  a_impossibles: "无法核实者中有 {count} 个，无论所缺输入为何值都不可能正确。"
  a_unread: "下列各列未被读取，其内容未经核查：{columns}。"

comparison:
  d_title: "{old} 与 {new} 的比较"
  d_old: "旧：{rules}"
  d_new: "新：{rules}"
  d_same: "含义没有任何差异。"
  d_count: "含义上有 {count} 处改动"
  d_wording: "另有 {count} 处措辞、条款号或来源说明的改动，不影响结果"
  d_file: "规则集"
  d_words: "{label} 的取值"
  d_table: "{label}表"
  d_constant: "常数“{label}”"
  d_reading: "条文解释 {label}"
  d_part: "组成部分“{label}”"
  d_input: "输入“{label}”"
  d_measured: "量算值“{label}”"
  d_rule: "规则“{label}”"
  d_check: "核查“{label}”"
  d_added: "新增{what}（{facts}）"
  d_removed: "删去{what}（{facts}）"
  d_changed: "{what}：{key}由 {old} 改为 {new}"
  d_set: "{what}：新增{key}，为 {new}"
  d_unset: "{what}：删去{key}，原为 {old}"
  d_key_band: "{which} 档"
  d_key_cell: "“{which}”的取值"
  d_key_value: "取值"
  d_key_step: "表中数值的最小位"
  d_key_unit: "单位"
  d_key_formula: "公式"
  d_key_case: "{which} 时的公式"
  d_key_otherwise: "未给出时的公式"
  d_key_range: "取值范围"
  d_key_default: "默认值"
  d_key_options: "可选值"
  d_key_aliases: "其他写法 {which}"
  d_key_require: "条件"
  d_key_when: "适用情形"
  d_key_main: "主要结果"
  d_key_results: "结果列表"
  d_key_close_gaps: "档间空隙的处理方式 {which}"
  d_key_ref: "条款号"
  d_key_label: "名称 {which}"
  d_worse: "加重"
  d_milder: "减轻"
  d_otherwise: "其他变化"
  d_unchanged: "不变"
  d_moved: "{total} 个{noun}中有 {count} 个的{label}改变：{counts}。"
  d_none_moved: "{total} 个{noun}的{label}均不改变。"
  d_axes: "旧 ↓  新 →"
  d_cut: "共 {total} 个，此处列出前 {shown} 个，全部见 moved.csv。"
  h_changes: "改动内容"
  h_matrix: "新旧结论对照"
  h_moved: "受影响的评估对象"
  c_old: "旧"
  c_new: "新"
  c_moved: "有变化的步骤"
  d_key_title: "标题 {which}"
  d_key_caveat: "首页提示 {which}"
  d_key_confirmed: "来源核实情况"
  d_key_one_of: "取值范围"
  d_kind: "版本比较"
  d_key_spelling: "表格中“{which}”的含义"
  d_measure: "措施“{label}”"

verifying:
  v_unsigned: "本报告未经签章，不能证明出自何人。同一文件夹中的 manifest.json 列有规则、输入和输出的哈希值。以下命令据此核对文件并重新计算；因没有签名，它会答复“未通过核验”，随后列出核对无误的各项："
  v_trial: "所用为试用证书。任何人都可自行制作，不能证明身份。"
  v_signer: "签章单位"
  v_issuer: "证书颁发者"
  v_time: "签章时间"
  v_fingerprint: "证书的 SHA-256"
  v_with_lrc: "签章覆盖结果文件夹中的全部文件。请直接向签章单位索取其证书 CERT.pem，不要采用随报告一同传来的证书。以下命令可离线核对整个文件夹并重新计算："
  v_pdf_alone: "PDF 文件另带签章，可在 PDF 阅读器中查看。单独核验 PDF 的命令为："
  v_with_openssl: "没有 lrc 时，可用以下命令核验清单，再按清单中的 SHA-256 逐一核对文件："
  seal_signed: "电子签章"
  seal_trial: "试用，不能证明身份"
  attached_results: "评估结果，每个对象一行"
  attached_hashes: "规则和输入文件的哈希值"
  y_verified: "核验通过。"
  x_not_verified: "核验未通过。"
  y_signer: "签章单位：{signer}；证书颁发者：{issuer}。"
  x_signer: "签名中所载的名称为 {signer}，颁发者为 {issuer}。"
  y_own_clock: "签章时间：{time}（据签章方自己的时钟）。"
  y_unvouched: "签章时间：{time}（据签章方自己的时钟）。另带时间戳，可用 --trust-time 指定该时间戳服务的证书。"
  y_vouched: "签章时间：{time}，有 {clock} 的时间戳为证。"
  y_modified: "该结果使用了被修改过的规则。"
  y_manifest: "清单的签名有效，且签章单位受信任。"
  y_pdf: "{file} 的签名有效并覆盖整个文件，且签章单位受信任。"
  y_files: "全部 {count} 个文件与清单一致。"
  y_stored: "用所存规则和输入重新计算，{count} 个评估对象的结果均一致。"
  y_raw: "用 {folder} 中的原始文件重新计算，结果一致。"
  y_no_raw: "未找到原始文件，未据其重新计算。可用 --raw 指定其所在文件夹。"
  x_unsigned: "{file} 未经签章"
  x_unreadable: "{file} 或其签名已损坏，无法读取"
  x_altered: "{file} 在签章后被改动"
  x_added_to: "{file} 在签章后被追加了内容"
  x_expired: "签章证书已于 {day} 过期，且没有受信任的时间戳证明签章早于该日"
  x_untrusted: "签章单位不受信任：--trust 所给的证书中，没有该单位或其颁发者的有效证书"
  x_nobody_trusted: "签章单位不受信任：请向该单位索取证书，并用 --trust 指定"
  x_two_signers: "PDF 与清单的签章单位不同"
  x_outside: "清单中的 {file} 指向文件夹之外"
  x_removed: "缺少 {file}"
  x_changed: "{file} 已被改动"
  x_added: "{file} 不在清单之中"
  x_differs: "{file} 与所存输入和规则不符：{id} 的 {name} 不一致"
  x_raw_differs: "用 {file} 中的原始文件算得 {id} 的 {name} 不一致"
  x_raw_changed: "原始文件 {file} 与当时所用的不同"
  x_raw_others: "评估文件现在匹配到的原始文件有所不同：{files}"
  x_raw_subjects: "由原始文件得到的评估对象不同"
  x_raw_absent: "{folder} 中的原始文件不全：{files}"
  x_cannot_recompute: "无法重新计算：{cause}"
  y_litter: "以下由软件留下的文件不在签名范围内，已忽略：{files}。"
  y_written_out: "评估文件（未引用其他文件）得出相同的结果。"
  s_signed: "已由 {signer} 于 {time} 签章。"
  s_trial: "所用证书为试用证书，不能证明身份。"

measures:
  h_details: "分项结果"
  h_measures: "防护措施"
  details_cut: "共 {total} 个，此处列出最严重的 {shown} 个。全部对象的分项结果见 results-….csv。"
  p_dominates: "起主导作用的是{row}的{label}（{symbol}），占该行合计的 {share} %。"
  p_least: "{input}为{words}时，{label}最小。"
  p_as_assessed: "本次评估"
  m_fails: "{subject}不符合要求：{figures}。"
  m_complies: "{subject}已符合要求。"
  m_open: "{subject}因缺少{inputs}而待定。"
  m_found: "在 {total} 种措施组合中，有 {count} 种恰能达标，其中任何一项都不可再减。"
  m_by_number: "因未给出费用，按措施项数由少到多排列。"
  m_by_cost: "按费用由低到高排列。"
  m_partly_by_cost: "按费用由低到高排列，费用不全者列后。"
  m_none: "{total} 种措施组合均不能达标。全部措施取最高一档时：{figures}。"
  m_undecided: "有 {count} 种组合因缺少输入而无法判定。"
  m_all_rows: "组合过多，未逐行试算；各项措施均按全部采取或全不采取计。"
  m_where: "{measure}（{rows}）"
  m_cost: "费用 {cost}"
  m_more: "另有 {count} 种，可用 `lrc advise --all` 列出"
  m_others: "其余 {count} 个不符合要求者，请运行：lrc advise 评估文件"
  m_enough: "恰能达标的措施组合"
  m_first: "采取第 1 种组合前后的对比"
  m_planned: "采取拟定措施前后的对比"
  c_measures: "措施"
  c_cost: "费用"
  c_before: "之前"
  c_after: "之后"
  c_change: "变化"
  m_on_top: "以下措施及其费用，均在已计划的措施之外另计。"

claims:
  h_figures: "有关数据"
  h_limits: "本评估的局限"
  h_nearest: "最近的{part}"
  map_around: "该地点周围的{part}"
  map_around_note: "房屋符号为该地点。图中只绘出最近的 {count} 个。"
  map_around_none: "房屋符号为该地点。图幅范围内没有记录。"
  key_nearest: "最近的一个"
  key_others: "其他"
  letters_at: "单份报告（{count} 份）：{path}"
  letters_on_demand: "如需单份报告，请运行：lrc letters {path} ID --out DIR"
  h_fits: "拟合结果"
  fit_kind: "电涌损害距离分布的拟合"
  fit_all: "全部资料"
  fit_converged: "{count} 个距离；迭代 {rounds} 次后收敛，对数似然为 {likelihood}"
  fit_not_converged: "{count} 个距离；迭代 {rounds} 次仍未收敛，对数似然为 {likelihood}"
  fit_collapsed: "有 {count} 个初值因某个分量塌缩到约 {place} 处而被舍弃"
  fit_emptied: "几乎没有资料属于第 {component} 个分量，其参数没有意义"
  fit_gamma: "伽马分布，形状参数 {shape}，率参数 {rate} /km"
  fit_normal: "正态分布，均值 {mean} km，标准差 {deviation} km"
  fit_beyond: "真实雷击损害中，距离超过下列数值的比例："
  fit_how: "按式 11，仅由两个伽马分量计算。取 {starts} 个初值中的最优者，随机种子为 {seed}。"
  fit_edition: "如需据此判定理赔，请使用 --rules {folder}"
  fit_picture: "每 km 的概率密度（最近的 {share} %）"
  fit_axis: "距离（km）"
  fit_rows: "实际资料"
  fit_whole: "拟合曲线"
  fit_near: "较近的伽马分量"
  fit_far: "较远的伽马分量"
  fit_normals: "正态分量"
  c_weight: "权重"
  c_component: "分量"
  far_distances: "有 {count} 行的距离超过 {limit} km，未予采用，因少数此类数据即会扭曲整个拟合：{rows}。"
  rounded_distances: "距离均按 {step} m 取整，故在各自的取整区间内随机散开，较近的伽马分量因此较为粗略。"
  letter_data: "所用资料：{files}。"
  letters_findings: "汇总报告中有 {count} 项提示，请先阅读再寄出。"
