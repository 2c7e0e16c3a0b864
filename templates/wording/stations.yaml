# Tables that are joined by place: the notes on them, and the origins in the steps.
joined_by_nearest:
  en: "{name}: of {count:station/stations}, {used} gave values to {matched:subject/subjects}. Each takes the nearest to its centre, within {within}."
  zh: "{name}：共 {count} 个台站，其中 {used} 个用于 {matched} 个评估对象。各评估对象取其中心 {within} 以内最近台站的值。"
joined_by_inverse_distance:
  en: "{name}: of {count:station/stations}, {used} gave values to {matched:subject/subjects}. Each takes the mean of those within {within} of its centre, weighed by 1/d²."
  zh: "{name}：共 {count} 个台站，其中 {used} 个用于 {matched} 个评估对象。各评估对象取其中心 {within} 以内各台站按距离平方倒数加权的平均值。"
no_station:
  en: "No station within {within} gives {name} for {count:subject/subjects}: {subjects}."
  zh: "{count} 个评估对象的 {within} 以内没有给出{name}的台站：{subjects}。"
no_place_for_stations:
  en: "With no place, no station gives {name} for {count:subject/subjects}: {subjects}."
  zh: "{count} 个评估对象没有位置，无法由台站取得{name}：{subjects}。"
empty_stations:
  en: "{name} is missing at {count:station/stations}: {rows}."
  zh: "{count} 个台站缺少{name}：{rows}。"
stations_passed_over:
  en: "{name} is missing at {count:station/stations} ({rows}), so some subjects rest on other stations alone."
  zh: "{count} 个台站缺少{name}（{rows}），部分评估对象因此只能采用其他台站的值。"
tied_stations:
  en: "Stations that are equally near differ in {name}: {pairs}. The first by id and name is taken."
  zh: "距离相同的台站，其{name}不同：{pairs}。已采用编号和名称排序在前的台站。"
may_be_minutes:
  en: "No station's latitude or longitude ends in .60 or more, so 29.35 may mean 29°35′. They were read as decimal degrees, which would put a station up to 44 km astray each way. Under `units`, state ddmm or deg for both."
  zh: "各台站经纬度的小数部分均小于 .60，29.35 可能表示 29°35′。现按十进制度读取，若实为度分，台站位置在南北、东西方向各可偏差约 44 km。如为度分，请把表头改为“纬度（度分）”和“经度（度分）”；如为十进制度，请在单位（`units`）中写明“度”。"
read_as_minutes:
  en: "The column {column} was read as degrees and minutes: 2935 or 29.35 is 29°35′."
  zh: "“{column}”列按度分读取：2935 或 29.35 表示 29°35′。"
from_nearest:
  en: "{file}, the nearest station"
  zh: "{file} 中最近的台站"
from_inverse_distance:
  en: "{file}, the stations within {within}, weighed by 1/d²"
  zh: "{file} 中 {within} 以内的台站，按距离平方倒数加权"
from_station_years:
  en: "{file}, the shortest series among its stations"
  zh: "{file}，所用台站中最短的序列"
station_row:
  en: "{station} at {distance} (row {row})"
  zh: "{station}，距 {distance}（第 {row} 行）"
station_series:
  en: "{station} at {distance} (mean of {row} year(s))"
  zh: "{station}，距 {distance}（{row} 年平均）"
station_value:
  en: "{station} has {value}"
  zh: "{station}为 {value}"
stations_on_demand:
  en: "{count:station/stations}, which lrc explain names"
  zh: "共 {count} 个台站，明细请运行 lrc explain"
