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
grid_in_degrees:
  en: "{count:cell/cells} of {size} × {size} over {regions:region/regions}, clipped to them. Each has its true area on the WGS 84 ellipsoid."
  zh: "在 {regions} 个区域上划分 {size} × {size} 的经纬网格 {count} 个，并按区域边界裁剪。各网格取其在 WGS 84 椭球面上的实际面积。"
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
crs_stated:
  en: "The coordinates are taken to be in {crs}, as stated."
  zh: "坐标系按声明取 {crs}。"
prj_unread:
  en: Its .prj cannot be read, so the coordinates are taken for longitudes and latitudes in WGS 84. State its `crs`.
  zh: 配套的 .prj 文件无法识别，坐标暂按 WGS 84 经纬度读取。请写明其坐标系（`crs`）。
beyond_zone:
  en: "The data lie around longitude {longitude} and latitude {latitude}, well outside the area of use of {crs}. Check that they belong there, and that this is their system."
  zh: "资料位于经度 {longitude}、纬度 {latitude} 附近，明显超出坐标系 {crs} 的适用范围。请核对位置及坐标系是否正确。"
several_zones:
  en: "The eastings start with several zone numbers ({zones}), yet all are read in {crs}, which puts some features hundreds of kilometres off. Convert them to one system."
  zh: "东坐标带有多个带号（{zones}），却一律按 {crs} 读取，部分要素会偏离数百千米。请先统一到同一坐标系。"
datum_unshifted:
  en: "The datum {datum} has no published shift to WGS 84 for this place, and none was made. The data may lie up to about {metres} m off: so far would EPSG's parameters for other regions move them. Have them converted to CGCS2000."
  zh: "{datum} 在当地没有公开的转换参数，未作基准转换，位置可能偏差约 {metres} m（按 EPSG 收录的其他地区参数估算的最大值）。请先转换到 2000 国家大地坐标系。"
datum_unknown:
  en: "EPSG has no shift from the datum {datum} to WGS 84, and none was made. Expect the data to lie some 100 m off. That is only a guide: EPSG's shift 15918 for Beijing 1954 moves places in China by up to about 110 m. Have them converted to CGCS2000."
  zh: "{datum} 没有公开的转换参数，未作基准转换，位置可能有 100 m 量级的偏差（仅供参考：按 EPSG 第 15918 号参数，1954 北京坐标系在国内的偏差最大约 110 m）。请先转换到 2000 国家大地坐标系。"
web_map_datum:
  en: "The file says that it is in GCJ-02, which lies several hundred metres off. State `datum: gcj-02`."
  zh: "文件注明其坐标为 GCJ-02，与实际位置相差数百米。请写明 `datum: gcj-02`。"
features_lacking:
  en: "The file says that the map server gave only {count} of its features. Export them all."
  zh: "文件注明地图服务只返回了部分要素（{count} 个）。请导出全部要素。"
layer_read:
  en: "The layer {layer} was read. Not read: {others}."
  zh: "读取图层“{layer}”；未读取：{others}。"
folders_read:
  en: "The placemarks of all folders were read: {folders}. To read one, state its `layer`."
  zh: "已读取全部文件夹中的地标：{folders}。如只需其一，请写明图层（`layer`）。"
images_unread:
  en: "{count:image/images} in the file {count:?was/were} not read."
  zh: "文件中的 {count} 幅影像未读取。"
members_unread:
  en: "Not read from the archive: {members}."
  zh: "压缩包中未读取的文件：{members}。"
measure_unread:
  en: "The column {column} holds what GIS software measured of the shapes, with no unit. It is not read; the outlines are measured instead."
  zh: "“{column}”列是 GIS 软件量算的图形尺寸，未注明单位，不予读取，改由边界量算。"
measure_in_doubt:
  en: "The column {column} is used, but seems to hold what GIS software measured of the shapes, often in degrees or in m². State its unit under `units`, or leave it out under `columns`."
  zh: "“{column}”列已被采用，但疑似 GIS 软件量算的图形尺寸（常以度或平方米计）。请写明其单位（`units`），或在列设置（`columns`）中将其排除。"
area_stated:
  en: "The area in the column {column} is used, and not that of the outline."
  zh: "面积采用“{column}”列的数值，而非边界所围面积。"
area_unlike_outline:
  en: "The column {column} names no unit, and is more than twice or less than half the outline's area in {count:?row/rows} {rows}. It is used all the same. State its unit under `units`, or leave it out under `columns`."
  zh: "“{column}”列未注明单位，且有 {count} 行（第 {rows} 行）与边界所围面积相差一倍以上，计算仍采用了该列。请写明其单位（`units`），或在列设置（`columns`）中将其排除。"
band_read:
  en: "Band {band} of {count} was read."
  zh: "共 {count} 个波段，读取第 {band} 个。"
first_image_only:
  en: "The file holds {count} images, and only the first was read. Export the one that is meant."
  zh: "文件含有 {count} 幅影像，仅读取了第一幅。请单独导出所需的一幅。"
band_scaled:
  en: "As the file says, each stored number is multiplied by {scale}, and {offset} is added."
  zh: "按文件的说明，像元存储值乘以 {scale}，再加 {offset}。"
scale_unapplied:
  en: The raster's remarks name a scale factor or an offset, but its band has none, and none was applied. Check that the pixels hold true values.
  zh: 栅格的附注中有比例系数或偏移量，但波段本身未设置，读取时未作换算。请核对像元值是否为实际值。
band_unit:
  en: "The pixels are in {unit}, as the band says."
  zh: "像元单位按波段的标注取 {unit}。"
band_unit_unread:
  en: "The band names the unit “{named}”, which is not known or does not fit. The pixels were taken to be in {unit}. State the raster's `unit`."
  zh: "波段标注的单位“{named}”无法识别或不适用，像元暂按 {unit} 读取。请写明栅格的单位（`unit`）。"
band_unit_overruled:
  en: "The band names the unit “{named}”, but the assessment states “{stated}”, which was used. Check which is right."
  zh: "波段标注的单位为“{named}”，评估文件却写明“{stated}”，计算采用了后者。请核对。"
pixel_fill:
  en: "Some pixels store {fill}, far beyond the others, and count as data. If it stands for no data, state `no_data: {fill}`."
  zh: "部分像元的存储值为 {fill}，与其余像元相差悬殊，已按有效值计算。如该值表示缺测，请写明 `no_data: {fill}`。"
