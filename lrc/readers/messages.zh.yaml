"the table": 该表
"a table is a DataFrame or a mapping of columns, not {kind}": 表格须为 DataFrame 或由各列组成的字典，不能是 {kind}
"the inputs are: {names}": 输入项有：{names}
"no column of the table is an input of these rules": 表中没有一列是本规则集的输入项
"{name} has {length}": "{name} 有 {length} 个值"
"the columns differ in length: {sizes}": 各列长度不一致：{sizes}
"{name} needs one value": "{name} 只能给一个值"
"a column needs one value for each row": 每列在每一行只能有一个值
"flatten it with ravel()": 请先用 ravel() 将其展平
"{column}, row {row} (from 0)": "{column}，第 {row} 行（从 0 起计）"
"it is packed by a method that is not known": 所用的压缩方式无法识别
"it cannot be unpacked": 无法解压
"{encoding} is not an encoding": "{encoding} 不是文字编码的名称"
"try utf-8 or gb18030": 请试用 utf-8 或 gb18030
"this is not {encoding} text": 该文件不是 {encoding} 编码的文字
"state its `encoding`": 请用 `encoding` 指明其编码
"save it as CSV or as an Excel workbook": 请另存为 CSV 文件或 Excel 工作簿
"this line is longer than the limit of 1 MiB": 这一行的长度超过 1 MiB 的上限
"this is not a table of text": 该文件不是文本表格
"save the file as UTF-8, or state its `encoding`": 请将文件另存为 UTF-8 编码，或用 `encoding` 指明其编码
"this row is not {encoding} text": 该行不是 {encoding} 编码的文字
"the archive is empty": 压缩包是空的
"there is no {member} in it": 压缩包中没有 {member}
"the archive has a password": 压缩包设有密码
"unpack it first": 请先解压
"the file is damaged or cut short: {reason}": 文件已损坏或不完整：{reason}
"copy or save it again": 请重新复制或保存该文件
"it unpacks to more than the limit of {limit:,} MiB": 解压后超过 {limit:,} MiB 的上限
"unpack it first, or split it": 请先解压，或拆成几个文件
"latitude and longitude look swapped: latitude is {latitude:g} and longitude {longitude:g}": 经度和纬度疑似颠倒：纬度为 {latitude:g}，经度为 {longitude:g}
"state `columns: {{latitude: {one}, longitude: {other}}}`": "如要将这两列对调读取，请写明 `columns: {{latitude: {one}, longitude: {other}}}`"
"the archive holds several files: {names}": 压缩包中有多个文件：{names}
"say which with `member: {name}`": "请指明读取哪个文件，如 `member: {name}`"
"save a table as CSV or xlsx, outlines as GeoJSON or GeoPackage, an archive as zip": 表格请存为 CSV 或 xlsx，边界请存为 GeoJSON 或 GeoPackage，压缩包请用 zip 格式
"{kind} files cannot be read": 无法读取 {kind} 格式的文件
"{text} is not a time zone": "{text} 不是时区"
"write Asia/Shanghai, UTC or +08:00": 请写作“北京时间”、Asia/Shanghai、UTC 或 +08:00
"{text} is not a date": "{text} 不是日期"
"write it like 2014-12-31": 请按 2014-12-31 的格式填写
"{text} has no time of day": "{text} 只有日期，没有时刻"
"{text} is not a time": "{text} 不是时间"
"write it like 2014-07-09 18:02:02.35": 请按 2014-07-09 18:02:02.35 的格式填写
"write the year first, or state `date_order: dmy` or `date_order: mdy`": "请把年份写在最前，或写明日期顺序：日在前用 `date_order: dmy`，月在前用 `date_order: mdy`"
"{text} could be {one} or {other}": "{text} 既可能是 {one}，也可能是 {other}"
"{day} {month}": "{month} 月 {day} 日"
"there is no day {day} between 1900 and 2199": 1900 年至 2199 年间没有 {day} 这一天
"{text} is not a time of day": "{text} 中的时刻不存在"
"this is a CAD drawing (DXF or DWG), which names no coordinate system": 该文件是 CAD 图纸（DXF 或 DWG），不含坐标系
"in ArcGIS or QGIS, turn its closed lines into polygons, give them their coordinate system, and export them as a shapefile or GeoPackage": 请在 ArcGIS 或 QGIS 中将闭合线转为面，定义坐标系后导出为 Shapefile 或 GeoPackage
"this is a raster, and a table or outlines are needed here": 该文件是栅格，此处需要表格或边界
"name a raster under `layers`": 栅格请写在图层（`layers`）下
