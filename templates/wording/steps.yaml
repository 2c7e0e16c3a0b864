# The steps behind a result, and where each value came from.

has_value:
  en: "{label} {value}"
  zh: "{label} {value}"
labelled:
  en: "{label}: {value}"
  zh: "{label}：{value}"
equals:
  en: "{step} = {working}"
  zh: "{step} = {working}"
by_working:
  en: "{step}: {working}"
  zh: "{step}：{working}"
because:
  en: "{step}, as {reasons}"
  zh: "{step}（因{reasons}）"
is:
  en: "{label} is “{value}”"
  zh: "{label}为“{value}”"
is_given:
  en: "{label} is given"
  zh: "已给出{label}"
is_not_given:
  en: "{label} is not given"
  zh: "未给出{label}"
by_reading:
  en: "read as {reading}"
  zh: "条文解释：{reading}"
in_gap:
  en: "{band}; {level} starts at {start}"
  zh: "{band}；{level} 自 {start} 起"
at_point:
  en: "{entry}, at the point {one}"
  zh: "{entry}，恰在节点 {one} 上"
between_points:
  en: "{entry}, interpolated between {one} and {other}"
  zh: "{entry}，在 {one} 与 {other} 之间线性内插"
beyond_point:
  en: "{entry}, beyond the last point {one}"
  zh: "{entry}，在端点 {one} 之外"
beyond_points:
  en: linear between these, and beyond them
  zh: 其间线性内插，两端之外
beyond_nearest:
  en: as at the nearest
  zh: 取端点值
see_above:
  en: see above
  zh: 见上
more_rows:
  en: "and {count} more"
  zh: "另有 {count} 项"
round_up:
  en: "{value} rounded up"
  zh: "{value} 进位取整"
round_down:
  en: "{value} rounded down"
  zh: "{value} 舍去尾数"
round_half_up:
  en: "{value} rounded half up"
  zh: "{value} 四舍五入"
in_steps:
  en: "{rounded} in steps of {step}"
  zh: "{rounded}（间隔 {step}）"
rounded_to:
  en: "{rounded} to {result}"
  zh: "{rounded}为 {result}"
of_min:
  en: "the least of {values}"
  zh: "{values} 中的最小值"
of_max:
  en: "the greatest of {values}"
  zh: "{values} 中的最大值"
of_mean:
  en: "the mean of {values}"
  zh: "{values} 的平均值"
of_most_severe:
  en: "the most severe of {values}"
  zh: "{values} 中最严重者"
operator_not:
  en: "not {first}"
  zh: "非 {first}"
operator_and:
  en: "{first} and {rest}"
  zh: "{first} 且 {rest}"
operator_or:
  en: "{first} or {rest}"
  zh: "{first} 或 {rest}"
operator_in:
  en: "{first} is one of {rest}"
  zh: "{first} 属于 {rest}"
part_absent:
  en: "no {part} are given"
  zh: "未提供{part}资料"
over_count_all:
  en: "counted from the {part}"
  zh: "由{part}资料统计"
over_count:
  en: "{hits} of {rows} {part} with {what}"
  zh: "{rows} {part}中有 {hits} 满足{what}"
over_share:
  en: "{hits} of {rows} {part} with {what}"
  zh: "{hits} / {rows} {part}，{what}"
over_sum:
  en: "the sum of {what} over {rows} {part}"
  zh: "{rows} 项{part}的{what}之和"
over_product:
  en: "the product of {what} over {rows} {part}"
  zh: "{rows} 项{part}的{what}之积"
over_mean:
  en: "the mean of {rows} {part}"
  zh: "{rows} {part}的平均值"
over_min:
  en: "the least {what} of {rows} {part}"
  zh: "{rows} 项{part}中{what}的最小值"
over_max:
  en: "the greatest {what} of {rows} {part}"
  zh: "{rows} 项{part}中{what}的最大值"
over_most_severe:
  en: "the most severe {what} of {rows} {part}"
  zh: "{rows} 项{part}中{what}最严重者"
over_any:
  en: "whether any of {rows} {part} has {what}"
  zh: "{rows} 项{part}中是否有一项满足{what}"
over_all:
  en: "whether all of {rows} {part} have {what}"
  zh: "{rows} 项{part}是否全部满足{what}"
rows_on_demand:
  en: "for its rows, run lrc explain"
  zh: "各行明细请运行 lrc explain"
does_not_apply:
  en: "it does not apply"
  zh: "不适用"
"and":
  en: " and "
  zh: "，且"
operator_not_in:
  en: "{first} is none of {rest}"
  zh: "{first}不是 {rest} 之一"
from_row:
  en: "{file}, row {row}"
  zh: "{file} 第 {row} 行"
from_line:
  en: "{file}, line {row}"
  zh: "{file} 第 {row} 行"
from_typed:
  en: typed in
  zh: 手工录入
from_file:
  en: "{file}"
  zh: "{file}"
from_series:
  en: "{file}, mean of {row} year(s)"
  zh: "{file}，{row} 年平均"
from_regions:
  en: "shared out by area from {files}"
  zh: "由 {files} 按面积分摊"
from_period:
  en: "{first} to {last}"
  zh: "{first} 至 {last}"
from_ellipsoid:
  en: measured on the ellipsoid
  zh: 在椭球面上量算
from_table:
  en: given
  zh: 给定
from_set:
  en: set for this assessment
  zh: 本次评估设定
from_default:
  en: the rule file's default
  zh: 规则文件的默认值
from_outline:
  en: "measured on its outline"
  zh: "由轮廓量算"
from_measure:
  en: "a planned measure"
  zh: "拟采取的措施"
from_costs:
  en: "the costs of the planned measures"
  zh: "拟采取措施的费用"
from_before:
  en: "before the planned measures"
  zh: "采取措施之前的值"
from_id:
  en: "from its id"
  zh: "取自编号"
from_all:
  en: "summed over all subjects"
  zh: "全部评估对象之和"
from_total:
  en: "the sum of {value} over {count} {whose}"
  zh: "{count} 个{whose}的{value}之和"
from_count_of_all:
  en: "the {whose} that have a value for {value}"
  zh: "{value}有数值的{whose}个数"
from_least_of_all:
  en: "the least of {value} over {count} {whose}"
  zh: "{count} 个{whose}中{value}的最小值"
from_greatest_of_all:
  en: "the greatest of {value} over {count} {whose}"
  zh: "{count} 个{whose}中{value}的最大值"
from_mean_of_all:
  en: "the mean of {value} over {count} {whose}"
  zh: "{count} 个{whose}中{value}的平均值"
from_deviation_of_all:
  en: "the standard deviation of {value} over {count} {whose}"
  zh: "{count} 个{whose}中{value}的标准差"
from_percentile_of_all:
  en: "the percentile at {first} of {value} over {count} {whose}"
  zh: "{count} 个{whose}中{value}的百分位数（{first}）"
from_natural_break:
  en: "the natural break that ends class {first} of {second} of {value}, over {count} {whose}"
  zh: "{count} 个{whose}的{value}按自然断点法分 {second} 级时，由低到高第 {first} 级的上限"
in_bins:
  en: "{said}, in {bins} equal shares"
  zh: "{said}（先等分为 {bins} 组）"
take_no_part:
  en: "{said}; {count} more take no part"
  zh: "{said}；另有 {count} 个未参与统计"
total_lacks:
  en: "{said}; unknown, as {count} more have no value"
  zh: "{said}；另有 {count} 个无数值，总和待定"
from_neighbours:
  en: "from the neighbouring cells"
  zh: "由相邻网格算得"
from_shapes:
  en: "measured on {file}"
  zh: "由 {file} 量算"
count_of:
  en: "number of {part}"
  zh: "{part}数"
