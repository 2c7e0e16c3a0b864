# The words of formulas. English shows a formula as the rule file writes it.

if_else:
  en: "{yes} if {test} else {no}"
  zh: "若 {test}，则 {yes}；否则 {no}"
each_of:
  en: "each of the {part}"
  zh: "各{part}"
only_where:
  en: "where {test}"
  zh: "仅计 {test}"
keyword_if:
  en: "if"
  zh: "，若"
keyword_else:
  en: "else"
  zh: "；否则"
keyword_and:
  en: "and"
  zh: "且"
keyword_or:
  en: "or"
  zh: "或"
keyword_not:
  en: "not"
  zh: "非"
keyword_in:
  en: "in"
  zh: "属于"
keyword_where:
  en: "where"
  zh: "，仅计"
call_min:
  en: "min"
  zh: "最小值"
call_max:
  en: "max"
  zh: "最大值"
call_mean:
  en: "mean"
  zh: "平均值"
call_most_severe:
  en: "most_severe"
  zh: "最严重者"
call_sum:
  en: "sum"
  zh: "求和"
call_product:
  en: "product"
  zh: "求积"
call_count:
  en: "count"
  zh: "计数"
call_share:
  en: "share"
  zh: "占比"
call_any:
  en: "any"
  zh: "任一满足"
call_all:
  en: "all"
  zh: "全部满足"
call_abs:
  en: "abs"
  zh: "绝对值"
call_sqrt:
  en: "sqrt"
  zh: "平方根"
call_mod:
  en: "mod"
  zh: "余数"
call_rank:
  en: "rank"
  zh: "等级序号"
call_round_up:
  en: "round_up"
  zh: "进位取整"
call_round_down:
  en: "round_down"
  zh: "舍去尾数"
call_round_half_up:
  en: "round_half_up"
  zh: "四舍五入"
call_normal_cdf:
  en: "normal_cdf"
  zh: "标准正态分布函数"
call_gamma_cdf:
  en: "gamma_cdf"
  zh: "伽马分布函数"
call_given:
  en: "given"
  zh: "已给出"
call_missing:
  en: "missing"
  zh: "不适用"
call_pi:
  en: "pi"
  zh: "π"
call_area:
  en: "area"
  zh: "轮廓面积"
call_girth:
  en: "girth"
  zh: "轮廓周长"
call_centre_latitude:
  en: "centre_latitude"
  zh: "中心纬度"
call_centre_longitude:
  en: "centre_longitude"
  zh: "中心经度"
call_is_cell:
  en: "is_cell"
  zh: "是否为网格"
call_cell_row:
  en: "cell_row"
  zh: "网格行号"
call_cell_column:
  en: "cell_column"
  zh: "网格列号"
call_cell_side:
  en: "cell_side"
  zh: "网格边长"
call_years_of:
  en: "years_of"
  zh: "序列年数"
call_area_within:
  en: "area_within"
  zh: "外扩后的面积"
call_pixel_size:
  en: "pixel_size"
  zh: "像元边长"
call_at_centre:
  en: "at_centre"
  zh: "中心处的值"
call_highest_within:
  en: "highest_within"
  zh: "范围内最大值"
call_mean_within:
  en: "mean_within"
  zh: "范围内平均值"
call_deviation_within:
  en: "deviation_within"
  zh: "范围内标准差"
call_overlap_within:
  en: "overlap_within"
  zh: "外扩后的重叠面积"
call_sum_overlapping:
  en: "sum_overlapping"
  zh: "对相互重叠者求和"
call_area_reached:
  en: "area_reached"
  zh: "外扩后覆盖的面积"
call_sum_reaching:
  en: "sum_reaching"
  zh: "对外扩后触及者求和"
call_rows_in_file:
  en: "rows_in_file"
  zh: "文件中的行数"
call_distance:
  en: "distance"
  zh: "距离"
call_time_of_day:
  en: "time_of_day"
  zh: "时刻"
call_is_observed:
  en: "is_observed"
  zh: "是否在观测范围内"
call_covered_share:
  en: "covered_share"
  zh: "资料覆盖比例"
call_catchment_area:
  en: "catchment_area"
  zh: "统计面积"
call_period:
  en: "period"
  zh: "观测时长"
call_empty_years:
  en: "empty_years"
  zh: "无记录的年数"
call_time_step:
  en: "time_step"
  zh: "时间分辨率"
call_first_of_group:
  en: "first_of_group"
  zh: "是否为同组首条记录"
call_month_of_year:
  en: "month_of_year"
  zh: "月份"
call_total:
  en: "total"
  zh: "全部评估对象之和"
call_steepest_slope:
  en: "steepest_slope"
  zh: "最大坡度"
call_count_of_all:
  en: "count of all"
  zh: "有数值的对象个数"
call_least_of_all:
  en: "least of all"
  zh: "全部对象的最小值"
call_greatest_of_all:
  en: "greatest of all"
  zh: "全部对象的最大值"
call_mean_of_all:
  en: "mean of all"
  zh: "全部对象的平均值"
call_deviation_of_all:
  en: "deviation of all"
  zh: "全部对象的标准差"
call_percentile_of_all:
  en: "percentile of all"
  zh: "全部对象的百分位数"
call_percentile_of_rows:
  en: "percentile of all rows"
  zh: "全部记录的百分位数"
call_natural_break:
  en: "natural break"
  zh: "自然断点"
call_central_slope:
  en: "central_slope"
  zh: "中心差分坡度"
call_before:
  en: "before"
  zh: "采取措施之前的值"
call_planned_cost:
  en: "planned_cost"
  zh: "拟采取措施的费用"
call_inside:
  en: "inside"
  zh: "位于轮廓内"
call_within:
  en: "within"
  zh: "位于给定半径内"
call_in_block:
  en: "in_block"
  zh: "位于周围方块内"
call_touching:
  en: "touching"
  zh: "与轮廓相接"
call_near:
  en: "near"
  zh: "位于给定距离内"
call_nearest:
  en: "nearest"
  zh: "最近的若干个"
call_nearest_that_day:
  en: "nearest_that_day"
  zh: "当日最近的若干个"
keyword_missing:
  en: "missing"
  zh: "不适用"
keyword_yes:
  en: "yes"
  zh: "是"
keyword_no:
  en: "no"
  zh: "否"
look_up:
  en: "{table}"
  zh: "查“{table}”表"
