# The report's chapter on lightning in the period.
s_of_strokes:
  en: "In the period, {strokes:ground stroke/ground strokes} counted for a subject. The figures below count every stroke, with no grouping into flashes."
  zh: "观测时段内计入评估对象的地闪回击共 {strokes} 条。以下按回击记录统计，未作地闪归并。"
s_of_flashes:
  en: "In the period, {strokes:ground stroke/ground strokes} and {flashes:flash/flashes} counted for a subject. The figures below count flashes, each with the time, place and current of its first stroke."
  zh: "观测时段内计入评估对象的地闪回击共 {strokes} 条，归并后的地闪共 {flashes} 次。以下按地闪统计，时间、位置和电流均取首次回击。"
s_strokes:
  en: "strokes"
  zh: "回击"
s_flashes:
  en: "flashes"
  zh: "地闪"
s_when:
  en: "Through the years, the months and the day"
  zh: "年际变化、月变化和日变化"
s_when_in_a_year:
  en: "Through the months and the day"
  zh: "月变化和日变化"
s_year_range:
  en: "The {years} whole years have a mean of {mean}: the most in {most_in} ({most}), and the fewest in {fewest_in} ({fewest})."
  zh: "{years} 个完整年份平均每年 {mean} 次，{most_in} 年最多（{most} 次），{fewest_in} 年最少（{fewest} 次）。"
s_peak_month:
  en: "The busiest month is {month}, with {share} %."
  zh: "各月之中以 {month}最多，占 {share}%。"
s_busy_months:
  en: "The three busiest ({months}) have {share} %."
  zh: "最多的三个月（{months}）合计占 {share}%。"
s_quiet_months:
  en: "None was recorded in these months: {months}."
  zh: "{months}无记录。"
s_peak_hour:
  en: "The busiest hour is from {hour}:00 to {next}:00, with {share} %."
  zh: "一日之中以 {hour} 时至 {next} 时最多，占 {share}%。"
s_busy_hours:
  en: "The busiest {count} hours in a row, from {first}:00 to {last}:00, have {share} %."
  zh: "最集中的连续 {count} 小时为 {first} 时至 {last} 时，合计占 {share}%。"
s_busy_night:
  en: "The busiest {count} hours in a row, from {first}:00 to {last}:00 of the next day, have {share} %."
  zh: "最集中的连续 {count} 小时为 {first} 时至次日 {last} 时，合计占 {share}%。"
s_years:
  en: "By year"
  zh: "逐年分布"
s_months:
  en: "By month"
  zh: "逐月分布"
s_hours:
  en: "By hour of the day"
  zh: "逐时分布"
s_of_them_positive:
  en: "of them positive"
  zh: "其中正极性"
s_days:
  en: "Lightning days"
  zh: "闪电日数"
s_days_are:
  en: "The period has {count:lightning day/lightning days}: calendar days on which a stroke counted for any subject. Their number grows with the area, so they are not a station's thunderstorm days."
  zh: "观测时段内共有 {count} 个闪电日，即有回击计入任一评估对象的日历日。闪电日数随统计范围增大而增多，不同于气象站观测的雷暴日数。"
s_day_range:
  en: "A whole year has {mean} on average: the most in {most_in} ({most}), and the fewest in {fewest_in} ({fewest})."
  zh: "完整年份平均每年 {mean} 天，{most_in} 年最多（{most} 天），{fewest_in} 年最少（{fewest} 天）。"
s_year:
  en: "Year"
  zh: "年份"
s_not_whole:
  en: "observed in part, or with no records"
  zh: "观测不足整年或无资料"
s_first_day:
  en: "First day"
  zh: "初日"
s_last_day:
  en: "Last day"
  zh: "终日"
s_days_by_year:
  en: "Lightning days by year"
  zh: "逐年闪电日数"
s_days_by_month:
  en: "Lightning days by month, over the whole period"
  zh: "各月闪电日数（全时段累计）"
s_strength:
  en: "Polarity and current"
  zh: "极性和雷电流强度"
s_main_range:
  en: "Currents are taken by magnitude, to 0.1 {unit}. From {low} to under {high} {unit} lie {share} % of them."
  zh: "雷电流取绝对值，精确到 0.1 {unit}。幅值主要集中在 {low}～{high} {unit}（不含上限），占 {share}%。"
s_no_current:
  en: "Left out for want of a current: {count}."
  zh: "另有 {count} 次无电流值，未计入。"
s_polarity:
  en: "Polarity"
  zh: "极性"
s_negative:
  en: "negative"
  zh: "负极性"
s_positive:
  en: "positive"
  zh: "正极性"
s_both:
  en: "both"
  zh: "合计"
s_least:
  en: "Least"
  zh: "最小幅值"
s_mean:
  en: "Mean"
  zh: "平均幅值"
s_greatest:
  en: "Greatest"
  zh: "最大幅值"
s_share_within:
  en: "From {low} to {high} {unit}"
  zh: "{low}～{high} {unit} 占比"
s_sizes:
  en: "By {label} ({unit}), of {counted}"
  zh: "{counted}的{label}分布（{unit}）"
s_positive_ones:
  en: "positive {counted}"
  zh: "正极性{counted}"
s_last_bar:
  en: "The last bar holds all from {size} {unit}."
  zh: "最右一柱为 {size} {unit} 及以上。"
s_exceedance:
  en: "Share that exceeds a current (%)"
  zh: "雷电流幅值累积概率（%）"
s_as_counted:
  en: "counted"
  zh: "实测"
s_as_fitted:
  en: "fitted"
  zh: "拟合"
s_curves:
  en: "The curve of currents"
  zh: "雷电流幅值累积概率的拟合参数与实测值"
s_curve_is:
  en: "The share that exceeds a current I is fitted as P = 1 / (1 + (I / a)^b), by least squares on P, with the median a in {unit}. No curve is fitted to fewer than {fewest} currents. The other columns are counted, not fitted."
  zh: "雷电流幅值超过 I 的累积概率按 P = 1 / (1 + (I / a)^b) 对 P 作最小二乘拟合，a 为中值电流（{unit}）。样本少于 {fewest} 个时不拟合。表中其余各列为实测统计值。"
s_exceeded_by:
  en: "{share} % exceed"
  zh: "P = {share}%"
s_tail:
  en: "Above {size} {unit} lie {counted} % of the currents, where the curve gives {fitted} %. For large currents, rely on the counted share."
  zh: "幅值超过 {size} {unit} 的实测占比为 {counted}%，拟合曲线给出 {fitted}%。大电流段宜采用实测值。"
s_where:
  en: "Directions from the site"
  zh: "雷电方位分布"
s_roses_are:
  en: "A rose shows the share that fell in each direction from the site, within its circle. It does not show how storms move."
  zh: "雷电玫瑰图表示统计半径内落在场址各方位的占比，不表示雷暴的移动方向。"
s_compass:
  en: "N,NE,E,SE,S,SW,W,NW"
  zh: "北,东北,东,东南,南,西南,西,西北"
s_rose:
  en: "Directions from {site}"
  zh: "雷电玫瑰图：{site}"
s_rose_key:
  en: "{counted}: {count}"
  zh: "{counted} {count} 次"
s_main_way:
  en: "Main direction: {ways}"
  zh: "主导方向：{ways}"
s_second_way:
  en: "second: {ways}"
  zh: "次导方向：{ways}"
