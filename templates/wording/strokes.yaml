# Notes, findings and counts of stroke files.

encoding:
  en: "Read as {encoding} text."
  zh: "按 {encoding} 编码读取。"
datum:
  en: "Coordinates were corrected from {datum}."
  zh: "坐标已由 {datum} 纠偏。"
layout:
  en: "Read in the {layout} layout."
  zh: "按 {layout} 格式读取。"
empty_file:
  en: The file is empty.
  zh: 文件为空。
time_column:
  en: "The time is taken from column {column}."
  zh: "时间取自“{column}”列。"
times_converted:
  en: "Times that name their zone were converted to {zone}."
  zh: "带时区的时间已换算为{zone}。"
timezone:
  en: "The period, and times that name no zone, are in {zone}."
  zh: "观测时段及未注明时区的时间均按{zone}计。"
period:
  en: "Observed from {first} to {last}, as the assessment states."
  zh: "按评估文件的声明，观测时段为 {first} 至 {last}。"
first_and_last:
  en: "The first stroke in that period is at {first}, and the last at {last}."
  zh: "时段内首条回击为 {first}，末条为 {last}。"
empty_years:
  en: "No records in the years that begin in: {years}."
  zh: "以下年度没有记录：{years}。"
coverage_inferred:
  en: The area that the data cover is inferred from where the strokes lie.
  zh: 资料的覆盖范围由回击的分布推定。
count_records:
  en: records read
  zh: 读取记录
count_rejected:
  en: dropped as unreadable
  zh: 剔除：无法读取
count_in_cloud:
  en: dropped as in-cloud
  zh: 剔除：云闪
count_filtered_fix_type:
  en: "dropped as not of fix type {fix_types}"
  zh: "剔除：定位方式不是{fix_types}"
count_filtered_current:
  en: "dropped as not of magnitude {currents}"
  zh: "剔除：电流幅值不在 {currents} 内"
count_duplicates:
  en: dropped as duplicates
  zh: 剔除：重复记录
count_outside_period:
  en: dropped as outside the period
  zh: 剔除：不在观测时段内
count_strokes:
  en: ground strokes
  zh: 地闪回击
count_strokes_placed:
  en: of them counted for a subject
  zh: 其中计入评估对象
count_flashes:
  en: flashes
  zh: 归并后的地闪
count_flashes_placed:
  en: of them counted for a subject
  zh: 其中计入评估对象
likely_fill:
  en: "Column {column} holds {value}, which often stands for no data. If it does, state `no_data: {value}`."
  zh: "“{column}”列中的 {value} 常用来表示缺测。如确是，请写明 `no_data: {value}`。"
at_origin:
  en: "Some strokes lie at latitude 0, longitude 0, which often stands for no place."
  zh: "部分回击的经纬度均为 0，可能表示未能定位。"
no_column:
  en: "No column gives {name}, so whatever needs it is undecided."
  zh: "没有给出{name}的列，凡依赖它的结果均为待定。"
rejected_rows:
  en: "{count:unreadable record/unreadable records} dropped, such as: {rows}."
  zh: "剔除无法读取的记录 {count} 条，例如：{rows}。"
none_placed:
  en: Not one stroke lies in any subject. Check that both files are of the same area.
  zh: 没有任何回击落在评估对象内，请核对两份文件是否属于同一地区。
large_dropped:
  en: "The filter dropped {count:stroke/strokes} of large current. That lowers the mean current, and any share of large currents."
  zh: "筛选条件剔除了 {count} 条大电流回击，会使平均幅值和大电流所占比例偏低。"
short_span:
  en: "The records run only from {first} to {last}, a small part of the stated period. If files are lacking, the density is too low."
  zh: "记录仅从 {first} 至 {last}，只占所声明时段的一小部分。若资料缺失，地闪密度将偏低。"
empty_months:
  en: "No records in {months}, between two busy months. If a file is lacking, the density is too low."
  zh: "{months} 没有任何记录，而前后两月雷电活跃。若资料缺失，地闪密度将偏低。"
survey_period:
  en: "First and last stroke: {first} to {last}"
  zh: "首末回击时间：{first} 至 {last}"
survey_extent:
  en: "Longitude {west} to {east}, latitude {south} to {north}"
  zh: "经度 {west} 至 {east}，纬度 {south} 至 {north}"
survey_currents:
  en: "Currents in kA: from {least} to {greatest}, median {median}, mean {mean}; {negative} negative, {positive} positive"
  zh: "电流幅值（kA）：{least} 至 {greatest}，中位数 {median}，平均 {mean}；负极性 {negative} 次，正极性 {positive} 次"
survey_months:
  en: Strokes by month
  zh: 逐月回击数
survey_fix_types:
  en: Ground records by fix type
  zh: 各定位方式的地闪记录数
survey_rejections:
  en: "Rejected (the first {count})"
  zh: "被剔除的记录（前 {count} 条）"
