"export it with its coordinate system, or state its `crs`": 请连同坐标系重新导出，或用 `crs` 指明其坐标系
"the raster does not say where on the earth it lies": 该栅格缺少地理位置信息
"the raster has {count} band(s)": 该栅格有 {count} 个波段
"state its `band`": 请用 `band` 指明读取哪个波段
"this is not a GeoTIFF that can be read": 该文件不是可读取的 GeoTIFF 栅格
"export it again as GeoTIFF": 请重新导出为 GeoTIFF 格式
"its .shx file is missing or damaged": 配套的 .shx 文件缺失或已损坏
"its .dbf file is missing or damaged": 配套的 .dbf 文件缺失或已损坏
"it is damaged or cut short": 内容已损坏或不完整
"its format is not known": 格式无法识别
"another program holds it open": 正被其他程序占用
"the file holds no features": 文件中没有任何要素
"this feature has no shape": 该要素没有几何图形
"draw it, or remove it": 请补画图形，或删除该要素
"{text} is not a known coordinate system": 无法识别坐标系 {text}
"write it like EPSG:4490": 请按 EPSG:4490 的格式填写
"this is not GeoJSON": 该文件不是 GeoJSON 格式
"export it from GIS software as GeoJSON": 请用 GIS 软件导出为 GeoJSON 格式
"this feature is not valid GeoJSON": 该要素不符合 GeoJSON 格式
"a shapefile needs its .shx and .dbf beside it": .shp 文件须与同名的 .shx、.dbf 文件放在一起
"the file cannot be read: {reason}": 无法读取该文件：{reason}
"it is damaged, or is no GeoPackage or shapefile": 内容已损坏，或不是 GeoPackage、Shapefile 格式
"there is no layer {layer}": 没有图层 {layer}
"the file holds no layer of shapes": 文件中没有矢量图层
"the file holds several layers: {layers}": 文件中有多个图层：{layers}
"say which with `layer: {layer}`": "请指明读取哪个图层，如 `layer: {layer}`"
"its coordinate system is not tied to the earth": 该文件的坐标系既非地理坐标系，也非投影坐标系，无法定位
"state its `crs`": 请用 `crs` 指明其坐标系
"export it again with the longitude first": 请按经度在前、纬度在后的顺序重新导出
"state its coordinate system, as in `crs: EPSG:4544`": "请写明其坐标系，如 `crs: EPSG:4544`"
"its coordinates are not longitudes and latitudes": 该文件中的坐标不是经纬度
"an outline must be a polygon; a site may be a point": 边界须为面要素；场址可以是点要素
"this shape encloses no area": 该图形没有围成面
