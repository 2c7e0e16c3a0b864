"name a projected one, or leave it out; a size such as 0.5 deg needs none": 请指定投影坐标系，或删除该项；边长写成 0.5 度等经纬度间隔时无须指定
"a grid in degrees follows the meridians and parallels of WGS 84": 经纬网格沿 WGS 84 的经线和纬线划分
"leave out its `crs`": 请删去网格的坐标系设置 `crs`
"these rules take slopes between square cells, and cells in degrees are not square": 本规则集要计算正方形网格之间的坡度，而经纬网格不是正方形
"give the size in metres": 请以米为单位给出边长
"a grid's coordinate system must be in metres": 网格的坐标系必须以米为单位
"write it like 5 km, 500 m or 0.5 deg": 请写成 5 km、500 m 或 0.5 度的形式
"side of a cell": 网格边长
"the size of a cell needs its unit": 网格边长缺少单位
"the grid has no size": 未给出网格边长
"the coordinate system EPSG:{code}": 坐标系 EPSG:{code}
"a projection with the parameters {srs}": 自定义投影（参数为 {srs}）
"give it one, or remove it": 请补上，或删除该行
"this row has no place": 这一行没有经纬度
"{name} is a word, and a raster holds numbers": "{name} 的取值是文字，而栅格只能给出数值"
"{file}, row {row}, column {column}": "{file} 第 {row} 行第 {column} 列"
"if it stands for no data, declare `no_data: {fill}`": "如该值表示缺测，请写明 `no_data: {fill}`"
"it holds {fill}, the largest number that it can store": 栅格中含有 {fill}，这是它能存储的最大值
"{name} is not an input": "{name} 不是输入项"
"these cells have the row and column of another: {names}": 以下网格的行号和列号与其他网格重复：{names}
"counting {part} under {rule_set} needs an outline of each subject": 按规则集 {rule_set} 统计 {part} 需要每个评估对象的轮廓
"give the subjects as polygons, in GeoJSON, a GeoPackage or a shapefile": 请用 GeoJSON、GeoPackage 或 Shapefile 文件以多边形给出评估对象
"their people would count twice; keep one level of division, such as counties": 否则人口会重复计算；请只保留一级行政区划，如区县
"a grid needs regions that do not overlap: {pairs}": 划分网格时各区域不得重叠：{pairs}
"give their latitude and longitude, or give them as geodata": 请给出其经纬度，或改用地理数据给出
"counting {part} needs the place of each subject": 统计 {part} 需要每个评估对象的位置
"say how far a station's values hold, as in `within: 50 km`": "请写明台站数值的适用距离，如 `within: 50 km`"
"`by: place` needs `within`": "按位置关联（`by: place`）时须给出适用距离（`within`）"
"reach of a station": 台站的适用距离
"`within` needs a distance with its unit": 适用距离（`within`）应为带单位的距离
"give them as geodata, or name their `outlines`": 请以地理数据给出评估对象，或在轮廓（`outlines`）下写明其边界文件
"`by: place` needs the place of each subject": "按位置关联（`by: place`）需要各评估对象的位置"
'leave it out with `columns: {{{key}: ""}}`': '如不读取该列，请写明 `columns: {{{key}: ""}}`'
"{name} is an amount, which no station can give": "{name}是总量，不能取自台站"
"{name} is no number, and cannot be weighed by distance": "{name}不是数值，不能按距离加权"
