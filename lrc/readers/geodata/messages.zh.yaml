"export it with its coordinate system, or state its `crs`": 请连同坐标系重新导出，或用 `crs` 指明其坐标系
"the raster does not say where on the earth it lies": 该栅格缺少地理位置信息
"the raster has {count} band(s)": 该栅格有 {count} 个波段
"state its `band`": 请用 `band` 指明读取哪个波段
"export it again as GeoTIFF": 请重新导出为 GeoTIFF 格式
"its .shx file is missing or damaged": 配套的 .shx 文件缺失或已损坏
"its .dbf file is missing or damaged": 配套的 .dbf 文件缺失或已损坏
"it is damaged or cut short": 内容已损坏或不完整
"its format is not known": 格式无法识别
"the file holds no features": 文件中没有任何要素
"this feature has no shape": 该要素没有几何图形
"draw it, or remove it": 请补画图形，或删除该要素
"{text} is not a known coordinate system": 无法识别坐标系 {text}
"write it like EPSG:4490": 请按 EPSG:4490 的格式填写
"this is not GeoJSON": 该文件不是 GeoJSON 格式
"export it from GIS software as GeoJSON": 请用 GIS 软件导出为 GeoJSON 格式
"a shapefile needs its .shx and .dbf beside it": .shp 文件须与同名的 .shx、.dbf 文件放在一起
"the file cannot be read: {reason}": 无法读取该文件：{reason}
"there is no layer {layer}": 没有图层 {layer}
"the file holds no layer of shapes": 文件中没有矢量图层
"the file holds several layers: {layers}": 文件中有多个图层：{layers}
"say which with `layer: {layer}`": "请指明读取哪个图层，如 `layer: {layer}`"
"state its `crs`": 请用 `crs` 指明其坐标系
"export it again with the longitude first": 请按经度在前、纬度在后的顺序重新导出
"its coordinates are not longitudes and latitudes": 该文件中的坐标不是经纬度
"an outline must be a polygon; a site may be a point": 边界须为面要素；场址可以是点要素
"this shape encloses no area": 该图形没有围成面
"surveys write the northing as X, and GIS needs the easting as X: swap them, and export it again": 测量成果以北坐标为 X，GIS 则以东坐标为 X：请将两者对调后重新导出
"ask the surveyor for its system and central meridian, and state them: `crs: EPSG:4544` is CGCS2000 on 105° E, and `crs: EPSG:3857` is that of web maps": "请向测绘单位确认坐标系和中央经线后写明，如 CGCS2000、中央经线 105° 为 `crs: EPSG:4544`，网络地图为 `crs: EPSG:3857`"
"if it is in {system}, state `crs: EPSG:{code}`": "如其坐标系实为 {system}，请写明 `crs: EPSG:{code}`"
"its axes look swapped: its y starts with the zone number {zone}": X、Y 坐标疑似颠倒：Y 坐标带有带号 {zone}
"at x {x:.8g}, y {y:.8g} it lies far outside the area of use of {crs}, which is longitude {west:g} to {east:g} and latitude {south:g} to {north:g}": 坐标（{x:.8g}，{y:.8g}）远在坐标系 {crs} 的适用范围（经度 {west:g} 至 {east:g}，纬度 {south:g} 至 {north:g}）之外
"ask the surveyor for its true system, and state that as its `crs`": 请向测绘单位确认实际坐标系，并用 `crs` 指明
"its coordinates look like degrees, but {crs} is projected": 该文件的坐标疑似经纬度，而 {crs} 是投影坐标系
"its axes look swapped: as written, it lies outside the area of use of {crs}": X、Y 坐标疑似颠倒：按现有顺序，其位置超出坐标系 {crs} 的适用范围
"its eastings start with the zone number {zone}: state `crs: EPSG:{cgcs2000}` for CGCS2000, EPSG:{xian} for Xi'an 1980, or EPSG:{beijing} for Beijing 1954": "东坐标带有带号 {zone}：2000 国家大地坐标系请写明 `crs: EPSG:{cgcs2000}`，1980 西安坐标系为 EPSG:{xian}，1954 北京坐标系为 EPSG:{beijing}"
"its eastings start with the zone number {zone}, which {crs} does not expect": 东坐标带有带号 {zone}，与坐标系 {crs} 不符
"its eastings lack the zone number {zone}, which {crs} expects": 东坐标没有带号，而坐标系 {crs} 要求带有带号 {zone}
"if they are degrees, state `crs: EPSG:4490`": "如确为经纬度，请写明坐标系 `crs: EPSG:4490`"
"open it in GIS software, and save the data themselves in one file": 请用 GIS 软件打开，把数据本身另存为一个文件
"get the outlines as plain GeoJSON or a shapefile; for those of a Chinese web map, state `datum: gcj-02`": "请改用未压缩的 GeoJSON 或 Shapefile 边界；如取自国内网络地图，请写明 `datum: gcj-02`"
"this is a compressed ECharts map, whose outlines are only for drawing": 该文件是 ECharts 压缩地图，其边界仅供绘图
"it refers to another file or an address, which is not read": 该文件引用了其他文件或网址，不予读取
"it has {shapes} shapes, but its .dbf has {rows} rows": 该文件有 {shapes} 个图形，配套的 .dbf 文件却有 {rows} 行
"export it again from GIS software; do not edit the .dbf in Excel": 请用 GIS 软件重新导出；请勿用 Excel 修改 .dbf 文件
"uncompress it in ArcGIS, or export the layer as a shapefile": 请在 ArcGIS 中解压缩该数据库，或将图层导出为 Shapefile
"export it from GIS software as GeoPackage": 请用 GIS 软件导出为 GeoPackage 格式
"this geodatabase is compressed": 该文件地理数据库经过压缩
"this SQLite database is no GeoPackage": 该 SQLite 数据库不是 GeoPackage 格式
"this is not valid {kind}": 该文件不符合 {kind} 格式
"this feature is not valid {kind}": 该要素不符合 {kind} 格式
"this is not a GeoTIFF, an ASCII grid (.asc) or an ERDAS image (.img)": 该文件不是 GeoTIFF、ASCII 栅格（.asc）或 ERDAS 影像（.img）
"it holds {count:,} numbers for {pixels:,} pixels": 该栅格应有 {pixels:,} 个像元，却有 {count:,} 个数值
"export it again as GeoTIFF, in CGCS2000 or WGS 84": 请按 CGCS2000 或 WGS 84 坐标系重新导出为 GeoTIFF 格式
"its coordinate system cannot be read": 无法识别该文件的坐标系
"the raster is damaged or cut short": 该栅格已损坏或不完整
"write its NODATA_value where there are no data": 缺测处请填写文件头中 NODATA_value 的值
"{text} is not a number": "{text} 不是数值"
"the coordinate system {crs} is not tied to the earth": 坐标系 {crs} 无法换算为经纬度，不能定位
"have the surveyor convert a local system to CGCS2000; if the system is misnamed, state the right `crs`": 如为地方独立坐标系，请测绘单位转换到 2000 国家大地坐标系；如坐标系标注有误，请用 `crs` 指明
"some of its coordinates cannot be in {crs}": 部分坐标不可能属于坐标系 {crs}
"export it again with all features in one system": 请将全部要素统一到同一坐标系后重新导出
