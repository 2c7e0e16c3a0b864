# Notes and findings on outlines, grids and rasters.

parts_read:
  en: "{count:row/rows} of {part} read."
  zh: "读取{part} {count} 行。"
no_crs:
  en: The file states no coordinate system, and is taken to be in longitude and latitude.
  zh: 文件未注明坐标系，按经纬度读取。
projected:
  en: "Converted from the coordinate system {crs}."
  zh: "已由坐标系 {crs} 转换。"
grid:
  en: "{count:cell/cells} of {size} over {regions:region/regions}, clipped to them. Projection: {crs}."
  zh: "在 {regions} 个区域上划分边长 {size} 的网格 {count} 个，并按区域边界裁剪。投影：{crs}。"
layer_sum:
  en: "{name} is summed over each subject from pixels in {unit}."
  zh: "{name}由各像元（{unit}）在评估对象内求和。"
layer_density:
  en: "{name} is the density in {unit} times each subject's area."
  zh: "{name}由密度（{unit}）乘以评估对象的面积得出。"
layer_mean:
  en: "{name} is averaged over each subject from pixels in {unit}."
  zh: "{name}由各像元（{unit}）在评估对象内求平均。"
layer_first:
  en: "A table gives {name} too. It is used only where this raster has no data."
  zh: "表格也给出了{name}，仅在本栅格无数据处采用。"
no_data_means:
  en: "No-data pixels count as {value}, as the assessment states."
  zh: "按评估文件的声明，无数据像元按 {value} 计。"
hull_inferred:
  en: "The area that this file covers is taken to be the hull around its shapes. To state it, use `covers`."
  zh: "该文件的覆盖范围按其全部图形的外包范围推定；如需指明，请写明覆盖范围（`covers`）。"
repaired:
  en: "{count:invalid outline/invalid outlines} repaired, in {count:?row/rows} {rows}. Check {count:?its/their} area."
  zh: "已修复 {count} 个无效多边形（第 {rows} 行），请核对其面积。"
overlaps:
  en: "{count:pair/pairs} of outlines {count:?overlaps/overlap}, and what lies in both counts for both: {pairs}."
  zh: "{count} 对边界相互重叠，重叠部分对双方均计入：{pairs}。"
layer_unused:
  en: "These rules have no use for the layer {name}."
  zh: "本规则不使用图层“{name}”。"
layer_gaps:
  en: "The raster lacks data for some or all of {count:subject/subjects}, so it gives them no value: {subjects}. If no-data means none, state `no_data_means: 0`."
  zh: "{count} 个评估对象内有栅格缺测，未能由栅格取值：{subjects}。如无数据即表示零，请写明 `no_data_means: 0`。"
regions_without_cell:
  en: "{count:region/regions} {count:?is/are} too small to cover most of any cell, and {count:?has/have} no cell of {count:?its/their} own: {subjects}. Amounts such as people still count in the cells; for more, use smaller cells."
  zh: "有 {count} 个区域面积过小，未在任何网格中占多数，因而没有属于自己的网格：{subjects}。其人口等总量仍计入所在网格；如需单独体现，请缩小网格。"
rows_outside:
  en: "{count} of the {total} {part} belong to no subject, and count at most as neighbours: {rows}."
  zh: "{total} 个{part}中有 {count} 个不属于任何评估对象，至多作为周边对象计入：{rows}。"
rows_far:
  en: "{count} of the {total} {part} lie farther from the subjects than those are across, yet are used as the nearest: {rows}. Check their coordinates."
  zh: "{total} 个{part}中有 {count} 个与评估范围的距离大于该范围本身的跨度，却作为最近点被采用：{rows}。请核对其坐标。"
