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
empty_files:
  en: "{count:file is/files are} empty, with not even a header: {files}. If an export failed, strokes are lacking."
  zh: "{count} 个文件为空，连表头也没有：{files}。若是导出失败，则缺少回击。"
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
  en: "No records, or hardly any, in {months}, when storms are to be expected. If a file is lacking, too few strokes are found."
  zh: "{months} 没有或几乎没有记录，而其间应有雷电活动。若资料缺失，统计到的回击将偏少。"
empty_weeks:
  en: "No records in {weeks}, although storms are frequent before and after. If files are lacking, too few strokes are found."
  zh: "{weeks} 没有记录，而此前此后雷电频繁。若资料缺失，统计到的回击将偏少。"
records_start_late:
  en: "The records start only on {day}, amid the storms of the season, and the stated period has none before, as in {months}. If files are lacking, the density is too low. Add them, or correct `from`."
  zh: "记录自 {day} 才开始，当时已是雷电活跃期，而所声明时段内此前（如 {months}）没有记录。若资料缺失，地闪密度将偏低。请补齐资料，或更正起始日期 `from`。"
records_end_early:
  en: "The records stop on {day}, amid the storms of the season, and the stated period has none after, as in {months}. If files are lacking, the density is too low. Add them, or correct `to`."
  zh: "记录止于 {day}，当时仍是雷电活跃期，而所声明时段内此后（如 {months}）没有记录。若资料缺失，地闪密度将偏低。请补齐资料，或更正截止日期 `to`。"
thin_years:
  en: "The years that begin in {years} have far fewer strokes ({counts}) than the fuller years, with about {usual}. If their data are not whole, the density is too low."
  zh: "{years} 年度的回击数（{counts}）远少于记录较全的年度（约 {usual} 条）。若这些年度的资料不全，地闪密度将偏低。"
area_without_strokes:
  en: "Part of the area has no strokes, or only stray ones, where the rest of the data lead one to expect many. If data are lacking there, the density is too low. Add them or, if they are whole, state their outline as `covers`."
  zh: "部分区域没有回击或仅有零星回击，而按其余资料，该处应有较多回击。若该处资料缺失，地闪密度将偏低。请补齐资料；如资料确已完整，请用 `covers` 写明其覆盖范围。"
area_lacking_in_years:
  en: "In the years that begin in {years}, part of the area has no strokes, or only stray ones, where the other years have many. If those exports were of a smaller area, too few strokes are found. Add what is lacking, or leave those years out."
  zh: "{years} 年度，部分区域没有回击或仅有零星回击，而其他年度该处回击较多。若这些年度导出的范围较小，统计到的回击将偏少。请补齐资料，或不使用这些年度。"
coarse_places:
  en: "The strokes' coordinates are rounded to {degrees}°, about {km} km, which is too coarse for areas of this size: the rounding decides where a stroke counts. Export them with more decimals, or assess larger areas."
  zh: "回击的经纬度只精确到 {degrees}°（约 {km} km），相对于统计范围过于粗略，回击计入何处将取决于取整。请导出更多位小数，或改用更大的统计范围。"
coarse_for_limit:
  en: "The strokes' coordinates are rounded to {degrees}°, about {km} km, so the nearest stroke may really lie on the other side of the limit. Export them with more decimals."
  zh: "回击的经纬度只精确到 {degrees}°（约 {km} km），最近的回击实际上可能位于距离界限的另一侧。请导出更多位小数。"
first_day_of_records:
  en: "The records start on that very day, at {time}. If the export left out its earlier hours, a stroke may be lacking. Export the day before too."
  zh: "记录恰从当日的 {time} 开始。若导出时漏掉了当日此前的时段，可能缺少回击。请连同前一日一并导出。"
last_day_of_records:
  en: "The records stop on that very day, at {time}. If the export left out its later hours, a stroke may be lacking. Export the day after too."
  zh: "记录恰止于当日的 {time}。若导出时漏掉了当日此后的时段，可能缺少回击。请连同后一日一并导出。"
day_without_records:
  en: That day has no record at all, although the days before and after it have. Its file may be lacking.
  zh: 当日没有任何记录，而此前此后各日均有记录，可能缺少当日的资料。
outside_covers:
  en: "Strokes are counted over an area that reaches beyond the outline stated as `covers`, so the density may be too low."
  zh: "统计回击的范围超出了 `covers` 所声明的资料覆盖范围，地闪密度可能偏低。"
day_beyond_records:
  en: "The day lies before the first stroke of the period ({first}) or after the last ({last}). That no stroke was found may only mean that the data do not reach so far."
  zh: "该日期早于时段内的首条回击（{first}）或晚于末条回击（{last}）。未找到回击，可能只是因为资料未包含该日期。"
place_beyond_records:
  en: "The place lies at or beyond the edge of the strokes (longitude {west} to {east}, latitude {south} to {north}), or in a void among them. That no stroke was found may only mean that the data do not reach there. State their outline as `covers`."
  zh: "该地点位于回击分布范围（经度 {west} 至 {east}，纬度 {south} 至 {north}）的边缘、之外或其中的空白区。未找到回击，可能只是因为资料未覆盖该处。请用 `covers` 写明资料的覆盖范围。"
near_if_utc:
  en: "A stroke fell near enough on a neighbouring day. If the file's times are in UTC rather than {zone}, it fell on the very day. Check their zone; if it is UTC, add (UTC) to the header of the time."
  zh: "相邻日期有距离足够近的回击。若文件中的时间是世界时（UTC）而非{zone}，该回击恰在当日。请核对时区；如确为世界时，请在时间列的表头后加注 (UTC)。"
times_look_utc:
  en: "Read in {zone}, most storms fall at hours when they are rare. Read as UTC, {share} % of the activity falls in the afternoon, as is usual. Check the zone; if it is UTC, add (UTC) to the header of the time."
  zh: "按{zone}理解，雷电多出现在通常少有雷暴的时段；按世界时（UTC）理解，则有 {share} % 的雷电活动出现在午后，符合一般规律。请核对时区；如确为世界时，请在时间列的表头后加注 (UTC)。"
times_look_late:
  en: "Read in {zone}, most storms fall in the night. {hours} h earlier, {share} % of the activity would fall in the afternoon, as is usual. Check that local times were not taken for UTC, here or in the export, and so moved once too often."
  zh: "按{zone}理解，雷电多出现在夜间；若提前 {hours} 小时，则有 {share} % 的雷电活动出现在午后，符合一般规律。请核对是否在导出或读取时把当地时间误作世界时（UTC），多换算了一次。"
strokes_shifted:
  en: "About {share} % of the strokes repeat others exactly {hours} h later, as at {one} and {other}. Two exports in different time zones seem to overlap, so these count twice. Keep one."
  zh: "约 {share} % 的回击与另一些回击相同，只是时间整整晚 {hours} 小时，如 {one} 与 {other}。疑似两份时区不同的导出资料相互重叠，回击被重复计数。请只保留一份。"
strokes_repeated:
  en: "About {share} % of the strokes repeat others with a coarser time, place or current, as at {one}. Two exports seem to overlap, so these count twice. Keep one."
  zh: "约 {share} % 的回击与另一些回击相同，只是时间、位置或电流的精度不同，如 {one} 的记录。疑似两份导出资料相互重叠，回击被重复计数。请只保留一份。"
zero_current:
  en: 'Column {column} gives a current of 0 for {count:stroke/strokes}. Networks write that for cloud pulses, or for no value. To drop them, state under `keep` that `current` is "> 0"; if the value is missing, state `no_data: 0`.'
  zh: '“{column}”列中有 {count} 条回击的电流为 0，这通常表示云闪或缺测。如要剔除，请在 `keep` 下写明 `current` 为 "> 0"；如属缺测，请写明 `no_data: 0`。'
currents_all_positive:
  en: "All {count} currents are positive, although most ground strokes are negative. If they are magnitudes, no harm is done; if this is the positive half of an export, most strokes are lacking."
  zh: "全部 {count} 条回击的电流均为正值，而地闪通常以负极性为主。若给出的是幅值，则不影响结果；若只导出了正地闪，则大部分回击缺失。"
currents_all_negative:
  en: "All {count} currents are negative, although some ground strokes in a hundred are positive, and those are often the stronger. If this is the negative half of an export, add the other."
  zh: "全部 {count} 条回击的电流均为负值，而地闪中通常有百分之几为正极性，且幅值往往较大。若只导出了负地闪，请补上正地闪。"
unread_cloud_height:
  en: "Column {column} is not read, but holds heights such as {values}. If these records are in-cloud, they have been counted as ground strokes. Remove them, or add a column of types."
  zh: "“{column}”列未被读取，但其中有 {values} 等高度值。若这些记录是云闪，则已被误计为地闪。请删除这些记录，或增加一列闪电类型。"
unread_stroke_type:
  en: "Column {column} is not read, but may tell in-cloud records from ground strokes: it holds {values}. All have been counted. If it does, name it as `type` under `columns`, and list its in-cloud values as `in_cloud`."
  zh: "“{column}”列未被读取，但可能用于区分云闪与地闪，其值有 {values}。目前全部按地闪计。如确是，请在 `columns` 下将其指定为闪电类型 `type`，并用 `in_cloud` 列出表示云闪的值。"
unread_multiplicity:
  en: "Column {column} is not read, but seems to count the strokes of a flash ({values}). Each row has been counted as one stroke."
  zh: "“{column}”列未被读取，但似为一次地闪的回击次数（{values}）。目前每行按一次回击计。"
unread_quality:
  en: "Column {column} is not read, but seems to mark the quality of records ({values}). All have been counted."
  zh: "“{column}”列未被读取，但似为记录的质量标记（{values}）。目前全部记录均已计入。"
unread_zone:
  en: "Column {column} is not read, but seems to give the time zone ({values}). Check that it agrees with `timezone`."
  zh: "“{column}”列未被读取，但似为时区（{values}）。请核对其是否与 `timezone` 一致。"
sparse_network:
  en: "This is a file of the global network WWLLN, which finds only a part of the ground strokes, and does not tell them from in-cloud ones."
  zh: "这是全球闪电定位网 WWLLN 的资料，只能探测到部分地闪回击，且不区分云闪与地闪。"
numbered_columns:
  en: The file has no header, so its columns are taken by their numbers.
  zh: 文件没有表头，各列按列号读取。
fraction_unit:
  en: "Column {column} has seven digits, so it is taken to count tenths of a microsecond."
  zh: "“{column}”列为七位数，按 0.1 微秒为单位读取。"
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
