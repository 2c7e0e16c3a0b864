# The Chinese of the examples, for `lrc init --lang zh`. Each key is replaced wherever it stands in
# a copy's text files, the longest first. A key holds enough around a name to match nothing else.

# Comments that several examples share
"# Put your own files in the place of these, then: lrc run assessment.yaml --out result": "# 请用自己的文件替换这些文件，然后运行：lrc run assessment.yaml --out result"
"# Every name, place and number in this example is invented.": "# 本示例中的名称、地点和数据均为虚构。"
"# Every name, outline and number in this example is invented.": "# 本示例中的名称、轮廓和数据均为虚构。"
"# of the report: en or zh": "# 报告的语言：zh（中文）或 en（英文）"
"# or several: strokes/*.txt": "# 也可以是多个文件：strokes/*.txt"
"# the period that was observed, not the first and last stroke": "# 观测时段的起止日期，不是首末回击的日期"
"# `lrc rules show` with this name lists the inputs, and each choice with its label.": "# 用 `lrc rules show` 加下面的规则集名称，可查看各输入项及其可选值。"

# Choices, by their labels
"construction: rc_or_steel_frame": "construction: 连续的钢筋混凝土或钢框架"
"construction: wood_masonry": "construction: 木结构或砌体结构"
"environment: rural": "environment: 农村"
"environment: suburban": "environment: 郊区"
"fire_provisions: automatic": "fire_provisions: 自动消防设施"
"fire_provisions: manual": "fire_provisions: 手动消防设施"
"fire_provisions: none": "fire_provisions: 无"
"fire_risk: high": "fire_risk: 高"
"fire_risk: low": "fire_risk: 低"
"fire_risk: ordinary": "fire_risk: 一般"
"floor: asphalt": "floor: 沥青、油毡、木材"
"floor: concrete": "floor: 土壤、混凝土"
"floor: grass": "floor: 土壤、混凝土"
"floor: linoleum": "floor: 沥青、油毡、木材"
"floor: marble": "floor: 大理石、陶瓷"
"floor: wood": "floor: 沥青、油毡、木材"
"hazard: hard_evacuation": "hazard: 疏散困难"
"hazard: low_panic": "hazard: 低度惊慌"
"hazard: none": "hazard: 无"
"installation: aerial": "installation: 架空"
"installation: buried": "installation: 埋地"
"kind: power": "kind: 电力"
"kind: telecom": "kind: 通信"
"location: among_equal_or_lower": "location: 周围有等高或更低的物体"
"location: isolated": "location: 孤立"
"place: outside": "place: 室外"
"shield: bonded_1_5": "shield: 屏蔽层已连接，大于 1 至 5 Ω/km"
"shield: bonded_le1": "shield: 屏蔽层已连接，不大于 1 Ω/km"
"shield: unshielded": "shield: 非屏蔽"
"touch_measure: barrier": "touch_measure: 遮拦"
"use: dwelling": "use: 住宅"
"use: hospital": "use: 医院"
"use: intensive_care": "use: 重症监护室或手术室"
"use: office": "use: 办公"

# city
"# the paper's assumption about towns: fewer outdoors, and most under a canopy": "# 论文对城镇的假设：户外人员较少，且多在遮蔽物下"
"# the area in which buildings were surveyed": "# 建筑物调查的覆盖范围"
"# for the whole area": "# 整个区域的合计"

# claims
"# Every claim, place and stroke in this example is invented.": "# 本示例中的赔案、地点和回击均为虚构。"
"# distances.csv is drawn from the paper's parameters, for trying: lrc fit distances.csv --out fit": "# distances.csv 按论文的参数随机生成，可用于试做拟合：lrc fit distances.csv --out fit"
"# of the reports: en or zh": "# 报告的语言：zh（中文）或 en（英文）"
"# with a place and a date, or with a distance": "# 每件赔案给出地点和日期，或直接给出距离"
"# A claim outside this period is undecided.": "# 不在此时段内的赔案为待定。"
"# in which the claims' days are meant": "# 赔案日期所用的时区"
",Television,": ",电视机,"
",Refrigerator,": ",电冰箱,"
",Router,": ",路由器,"
",Washing machine,": ",洗衣机,"
",Water pump,": ",水泵,"
",Computer,": ",计算机,"
",Cooker,": ",电炉灶,"

# gb-50057
"# Every building in this example is invented.": "# 本示例中的建筑物均为虚构。"
"# Put your own table in the place of buildings.csv, then: lrc run assessment.yaml --out result": "# 请用自己的表格替换 buildings.csv，然后运行：lrc run assessment.yaml --out result"
"# a row for each building": "# 每座建筑物一行"
"# for the rows that give none": "# 用于未给出雷暴日的行"
"id,name,length (m),width (m),height (m),thunder_days (d/a),site,use,explosion,rod_height (m),protected_height (m)": "编号,名称,长度 (m),宽度 (m),高度 (m),雷暴日数 (d/a),所处环境,使用性质,爆炸危险,接闪杆高度 (m),被保护物高度 (m)"
",normal,ordinary,none,": ",一般,一般,无,"
",normal,important,none,": ",一般,人员密集,无,"
",isolated,ordinary,zone_1_severe,": ",孤立,一般,1 区或 21 区，后果严重,"
",normal,chimney,none,": ",一般,烟囱,无,"
",waterside,ordinary,none,": ",水边,一般,无,"
",Apartment tower,": ",高层住宅,"
",Village house,": ",农村住宅,"
",School,": ",学校,"
",Solvent store,": ",溶剂仓库,"
",Boiler chimney,": ",锅炉烟囱,"
",Riverside workshop,": ",河边车间,"

# gb-50343
"# a row for each incoming line": "# 每条入户线路一行"
"id,name,length (m),width (m),height (m),site,soil_resistivity (Ω·m),structure,importance,withstand,": "编号,名称,长度 (m),宽度 (m),高度 (m),所处环境,土壤电阻率 (Ω·m),屋顶和主体结构,按重要性确定的等级,设备抗冲击过电压能力,"
"Data centre,90,45,24,normal,300,reinforced_concrete,A,very_weak": "数据中心,90,45,24,一般,300,钢筋混凝土,A,相当弱"
"Radar station,20,20,32,isolated,800,reinforced_concrete,B,very_weak": "雷达站,20,20,32,孤立,800,钢筋混凝土,B,相当弱"
"Town hotel,48,16,21,normal,110,reinforced_concrete,C,normal": "镇宾馆,48,16,21,一般,110,钢筋混凝土,C,一般"
",Branch office,": ",营业所,"
",Gatehouse,": ",门卫室,"
",normal,40,brick_concrete,D,normal,": ",一般,40,砖混,D,一般,"
"subject,id,kind,length (m)": "建筑物,编号,线路类型,线路长度 (m)"
",power,hv_buried,": ",电源线,高压埋地,"
",power,lv_aerial,": ",电源线,低压架空,"
",power,lv_buried,": ",电源线,低压埋地,"
",signal,signal_buried,": ",信号线,埋地信号线,"
",signal,fibre,": ",信号线,无金属光缆,"

# gb-t-21714.2
"# An invented school building, with no protection.": "# 一座虚构的教学楼，未采取防护措施。"
"- id: school": "- id: 教学楼"
"name: Z1 classrooms": "name: Z1 教室"

# grid
"# the regions under the grid": "# 要划分网格的区域"
"# population and economy are shared out to the cells by area": "# 人口和经济总量按面积分摊到各网格"
"# people per pixel, in the place of the table's": "# 每个像元的人口数，用以代替表格中的人口"

# iec-2010-* and iec-2024-*
"# The apartment block of IEC 62305-2:2010, case study E.5, with no protection. It is no real building.": "# IEC 62305-2:2010 案例 E.5 的公寓楼，未采取防护措施。并非真实建筑物。"
"# The study also tries it higher, and with more risk of fire.": "# 该案例还计算了楼更高、火灾风险更大的情形。"
"# The hospital of IEC 62305-2:2010, case study E.4, with no protection. It is no real building.": "# IEC 62305-2:2010 案例 E.4 的医院，未采取防护措施。并非真实建筑物。"
"# The country house of IEC 62305-2:2010, case study E.2, with no protection. It is no real building.": "# IEC 62305-2:2010 案例 E.2 的乡村住宅，未采取防护措施。并非真实建筑物。"
"# The office of IEC 62305-2:2010, case study E.3, with no protection. It is no real building.": "# IEC 62305-2:2010 案例 E.3 的办公楼，未采取防护措施。并非真实建筑物。"
"# The house of IEC 62305-2:2024, case study F.2, with no protection. It is no real building.": "# IEC 62305-2:2024 案例 F.2 的住宅，未采取防护措施。并非真实建筑物。"
"# The office of IEC 62305-2:2024, case study F.3, with no protection. It is no real building.": "# IEC 62305-2:2024 案例 F.3 的办公楼，未采取防护措施。并非真实建筑物。"
"# Describe your own structure in its place, then: lrc run assessment.yaml --out result": "# 请改为自己的建筑物，然后运行：lrc run assessment.yaml --out result"
"# `kind` and `hazard` are for edition 2: lrc run assessment.yaml --rules iec-62305-2@2010.1 --out result": "# 线路种类（`kind`）和特殊危险（`hazard`）供第 2 版使用：lrc run assessment.yaml --rules iec-62305-2@2010.1 --out result"
"# `kind`, `people` and `hazard` are for edition 2. The people are invented.": "# 线路种类（`kind`）、人数（`people`）和特殊危险（`hazard`）供第 2 版使用。人数为虚构。"
"# the building at its far end": "# 线路另一端的建筑物"
"# in any one currency": "# 币种不限，但须统一"
"# named here, and used again below": "# 在此命名，下文再次引用"
"# or thunder_days, or strokes around its latitude and longitude": "# 也可给出雷暴日（thunder_days），或给出经纬度及其周边的闪电定位资料"
"# write `lines: []` if there are none": "# 如没有线路，请写 `lines: []`"
"# which makes 8 strike points; or give strike_point_density": "# 折合 8 个雷击点；也可直接给出雷击点密度（strike_point_density）"
"# which makes 4 strike points; or give strike_point_density": "# 折合 4 个雷击点；也可直接给出雷击点密度（strike_point_density）"
"# no metallic line feeds it": "# 没有金属线路与之相连"
"# Invented. With them, `lrc advise assessment.yaml` lists the cheapest solution first.": "# 费用为虚构。给出费用后，`lrc advise assessment.yaml` 会把最经济的方案列在最前。"
"# for each zone": "# 每个分区的费用"
"# `lrc advise assessment.yaml` lists the measures that would do. To assess it with some of them:": "# `lrc advise assessment.yaml` 可列出能够达标的措施。如需按采取措施后的情形评估："
"# To assess it with the study's second solution, and see what that saves:": "# 如需按该案例的第二种方案评估，并查看可节省的费用："
"# To assess it with the study's second solution:": "# 如需按该案例的第二种方案评估："
"# To assess it with the study's solution:": "# 如需按该案例的方案评估："
"- id: apartments": "- id: 公寓楼"
"- id: hospital": "- id: 医院"
"- id: house": "- id: 住宅"
"- id: office": "- id: 办公楼"
"power: {line: power,": "电源系统: {line: 电源线路,"
"telecom: {line: telecom,": "通信系统: {line: 通信线路,"
"telecom: {line: none,": "通信系统: {line: none,"
"  power:": "  电源线路:"
"  telecom:": "  通信线路:"
"name: Z1 entrance": "name: Z1 入口"
"name: Z1 outside": "name: Z1 室外"
"name: Z2 garden": "name: Z2 花园"
"name: Z2 inside": "name: Z2 室内"
"name: Z2 roof": "name: Z2 屋面"
"name: Z2 wards": "name: Z2 病房"
"name: Z3 archive": "name: Z3 档案室"
"name: Z3 theatres": "name: Z3 手术室"
"name: Z4 intensive care": "name: Z4 重症监护室"
"name: Z4 offices": "name: Z4 办公室"
"name: Z5 computers": "name: Z5 计算机房"

# induced-surge
"# An invented house, and a flash at three distances from it. The report has the paper's curves.": "# 一座虚构的住宅，以及三种距离处的地闪。报告中附有论文的曲线。"

# nfpa-780
"# A length is in metres unless its header or its cell says ft.": "# 表头或单元格未注明 ft（英尺）的长度均按米计。"
"# or 2008, for the edition of that year": "# 按 2008 年版评估时改为 2008"
"id,name,length (ft),width (ft),height (ft),protrusion_height (ft),location,frame,roof,contents,occupancy,consequence": "编号,名称,长度 (ft),宽度 (ft),高度 (ft),突出物高度 (ft),相对位置,框架材料,屋面材料,内存物,人员情况,雷击后果"
"Warehouse,200,120,30,,isolated,metal,metal,standard_value,occupied,": "仓库,200,120,30,,孤立,金属,金属,价值一般且不可燃,通常有人,"
"Clinic,110,60,36,,among_lower,non_metallic,non_metallic,high_value,hard_to_evacuate,": "诊所,110,60,36,,周围有更低的建筑物,非金属,非金属,价值高且中等可燃,疏散困难,"
"Chapel,60,30,24,75,hilltop,combustible,combustible,irreplaceable,occupied,": "小教堂,60,30,24,75,孤立于山顶,可燃材料,可燃材料,不可替代的文物,通常有人,"
"Corner shop,36,26,14,,among_equal,non_metallic,non_metallic,standard_value,occupied,": "街角商店,36,26,14,,周围有等高的建筑物,非金属,非金属,价值一般且不可燃,通常有人,"
"Tool shed,16,12,9,,among_higher,metal,metal,low_value,unoccupied,": "工具棚,16,12,9,,周围有更高的建筑物或树木,金属,金属,价值低且不可燃,无人,"
",service_may_stop": ",服务可中断且不危害环境"
",service_must_continue": ",服务不可中断但不危害环境"

# project
"# a row for each project": "# 每个项目一行"
"临溪油库 fuel depot": 临溪油库
"松岭中学 school": 松岭中学
"望川果园 orchard": 望川果园
"云杉林场 forest station": 云杉林场
"沙湾岭风电场 wind farm": 沙湾岭风电场

# qx-t-85
"# These judgements are invented too. Put your experts' in their place: 3 means that the first matters slightly more.": "# 以下两两比较同为虚构，请换成专家给出的判断；3 表示前者比后者稍微重要。"
"# A group may have weights in the place of its judgements.": "# 每组也可直接给出权重，代替两两比较。"
"id,name,latitude,longitude,soil_resistivity (Ω·m),soil_vertical_layering (Ω·m),": "编号,名称,纬度,经度,土壤电阻率 (Ω·m),土壤垂直分层 (Ω·m),"
"soil_horizontal_layering (Ω·m),terrain,safety_distance,relative_height,": "土壤水平分层 (Ω·m),地形地貌,安全距离,相对高度,"
"electromagnetic_environment (Gs),use,people,impact,footprint_area (m2),": "电磁环境 (Gs),使用性质,人员数量,影响程度,占地面积 (m2),"
"structure_material,equivalent_height (m),electronic_system,electrical_system": "材料结构,等效高度 (m),电子系统,电气系统"
",Chemical park,": ",化工园区,"
",Railway station,": ",火车站,"
",Hillside resort,": ",山地度假村,"

# region
"# submitted.csv is no input: it holds claimed grades with planted errors, for `lrc audit`.": "# submitted.csv 不是输入文件：其中是报送的等级，故意留有错误，供 `lrc audit` 审核。"
"# for the cover, like the next four": "# 本项及以下四项用于封面：评估单位、报告编号、委托单位、评估人、审核人"
"# the report's number": "# 报告编号"
"# who made the assessment": "# 评估人"
"# who checked it": "# 审核人"
"# picks the edition of the rules that is in force on that day": "# 采用该日有效的规则版本"
"# the outlines, each with an id and a name": "# 各评估对象的轮廓，均带有编号和名称"
"# joined to the subjects by id": "# 按编号关联到评估对象"
"# Needed only where a header is not recognised. Our name: their header.": "# 仅在表头无法识别时才需要。冒号前为输入项，冒号后为表格中的表头。"
"# fills what no file gives": "# 设定值，用于文件未给出的输入项"
"# `lrc rules show grade-region` lists them": "# 条文解释，可用 `lrc rules show grade-region` 查看"
'"name":"invented counties"': '"name":"虚构区县"'

# site
"# An invented chemical plant of 2,000 × 1,600 m, on the 320 cells of the paper.": "# 一座虚构的化工厂，范围 2,000 × 1,600 m，按论文划分为 320 个网格。"
"# for the cells in no zone": "# 用于不属于任何分区的网格"
"# a doubt that the office has weighed; not needed with the reading below": "# 评估单位认可的疑点；如采用下面的条文解释，则不需要此项"
"# ranks the cells in which a factor is zero too": "# 某项因子为零的网格也参与排序"
'"id":"plant"': '"id":"厂区"'
'"id":"Boilers ': '"id":"锅炉 '
'"id":"Chimney"': '"id":"烟囱"'
'"id":"Loading ': '"id":"装卸台 '
'"id":"Offices ': '"id":"办公楼 '
'"id":"Polymer ': '"id":"聚合装置 '
'"id":"Reactors ': '"id":"反应器 '
'"id":"Tank ': '"id":"储罐 '
'"id":"Warehouses ': '"id":"仓库 '
'"id":"Water ': '"id":"水处理设施 '
'"name":"Boilers"': '"name":"锅炉区"'
'"name":"Loading bay"': '"name":"装卸区"'
'"name":"Offices"': '"name":"办公区"'
'"name":"Polymer plant"': '"name":"聚合装置区"'
'"name":"Reactors"': '"name":"反应区"'
'"name":"Reactors, west"': '"name":"反应区西部"'
'"name":"Tank farm"': '"name":"罐区"'
'"name":"Warehouses"': '"name":"仓储区"'
'"name":"Water works"': '"name":"水处理区"'

# zoning
"# heights in metres, in any coordinate system": "# 地形栅格：高程以米计，坐标系不限"
"# A group of factors with no weights is weighed by entropy. These weights are invented.": "# 未给出权重的因子组按熵值法定权。以下权重为虚构。"
"# 0 leaves a factor out": "# 填 0 即不计该因子"
"# or three_natural, or mean_and_deviation": "# 也可用自然断点法分三级（three_natural），或按平均值和标准差分级（mean_and_deviation）"

# temporary-event
"# The eight cases of Table 2 in Rousseau, Guthrie, Struck and Covino. Their site is invented.": "# Rousseau、Guthrie、Struck 和 Covino 论文表 2 的八种情形。场地为虚构。"
"# To assess a whole structure, describe it as in the example iec-2010-house, and add its": "# 如需评估整座建筑物，请参照示例 iec-2010-house 加以描述，并补充"
"# start_month, its duration and the densities of the months.": "# 起始月份（start_month）、持续时间（duration）和各月的地闪密度。"
"# flashes per km² in each month; or count them from strokes": "# 各月每平方千米的地闪次数；也可由闪电定位资料统计"
"# three of six people": "# 六人中有三人"
"# as in the paper, which has months of 30 days": "# 与论文一致，每月按 30 天计"
",A year of even months,": ",全年（各月雷电均匀）,"
",One of the even months,": ",一个月（各月雷电均匀）,"
",One stormy month,": ",一个多雷月,"
",One calm month,": ",一个无雷月,"
",Three calm and three stormy months,": ",三个无雷月和三个多雷月,"
",The stormy half year,": ",多雷的半年,"
",The calm half year,": ",无雷的半年,"
",A year with a stormy half,": ",全年（半年多雷）,"
