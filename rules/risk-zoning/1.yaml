# Hazard and risk zoning on a grid, in the shape that Chinese studies share. It follows no standard's text,
# so each `ref` names a step of the method.
# An entry with a blank such as <factor> in its name stands for each row of that list.
# Each `range` and `believable`, and each bare limit in a check, is lrc's own choice and no part of a source.
format: 1
rule_set: risk-zoning
version: 1
title: {en: Lightning hazard and risk zoning, zh: 雷电灾害危险性与风险区划}
confirmed: one_source
caveat:
  en: >-
    This zoning follows common practice, with the formulas of one published program, and no standard's text.
    Every index is relative to the assessed region, so the classes of two assessments cannot be compared.
  zh: 本区划采用通行做法，公式取自一个公开的程序，未依据任何标准的原文。各项指数均为评估区域内的相对值，不同评估的等级不可相互比较。
grid: 3 km
unread_columns: finding # A factor with no values is left out, so a header that is not known could hide one.

main: risk_class
results: [hazard_index, hazard_class, exposure_index, vulnerability_index, risk_index, risk_class]

counts:
  - {name: flash, label: {en: flashes, zh: 次}, aliases: [fl, N, 个]}

scales: # the most severe first. Sources number them in both directions, so numbers are not read.
  class:
    - {name: high, label: {en: high, zh: 高}, colour: red, aliases: [高风险, 高风险区, 高危险, 高危险区]}
    - {name: fairly_high, label: {en: fairly high, zh: 较高}, colour: orange, aliases: [较高风险, 较高风险区, 较高危险, 较高危险区]}
    - {name: middle, label: {en: middle, zh: 中等}, colour: yellow, aliases: [medium, 中, 中风险, 中风险区, 中等风险, 中等风险区, 中等危险, 中等危险区]}
    - {name: fairly_low, label: {en: fairly low, zh: 较低}, colour: green, aliases: [较低风险, 较低风险区, 较低危险, 较低危险区]}
    - {name: low, label: {en: low, zh: 低}, colour: blue, aliases: [低风险, 低风险区, 低危险, 低危险区]}

lists:
  # Within each bracket, the weights are scaled to add up to 1.
  outer:
    risk:          {label: {en: risk, zh: 风险},               term: [hazard, exposure, vulnerability]}
  of_hazard:
    lightning:     {label: {en: lightning, zh: 雷电活动},      term: [flash_density, intensity]}
    ground:        {label: {en: ground, zh: 孕灾环境},         term: [soil_conductivity, elevation, relief]}
  of_assets:
    exposure:      {label: {en: exposure, zh: 暴露度},         term: [population_density, economic_density]}
    vulnerability: {label: {en: vulnerability, zh: 脆弱性},    term: [life_loss, economic_loss, protection]}
  of_both:
    hazard:        {label: {en: hazard, zh: 危险性}}

  density:
    flash_density:      {unit: flash/km2/a, label: &flash_density {en: flash density, zh: 地闪密度}}
  current:
    intensity:          {unit: "", label: &intensity {en: intensity, zh: 地闪强度}}
  local:
    soil_conductivity:  {unit: mS/m,        label: &soil_conductivity {en: soil conductivity, zh: 土壤电导率}}
    elevation:          {unit: m,           label: &elevation {en: elevation, zh: 海拔高度}}
    relief:             {unit: m,           label: &relief {en: relief, zh: 地形起伏}}
    population_density: {unit: person/km2,  label: &population_density {en: population density, zh: 人口密度}}
    economic_density:   {unit: 万元/km2,    label: &economic_density {en: GDP density, zh: 地均生产总值}}
    life_loss:          {unit: "",          label: &life_loss {en: loss of life, zh: 生命损失}}
    economic_loss:      {unit: "",          label: &economic_loss {en: economic loss, zh: 经济损失}}
  lessening:
    protection:         {unit: "",          label: &protection {en: protection, zh: 防护能力}}

  rescaled: [density, local, lessening]
  rising: [density, current, local]
  optional: [current, local, lessening]
  factor: [density, optional]
  bracket: [of_hazard, of_assets, outer]
  weighed: [factor, of_both, of_assets]
  classed: [of_both, outer]

  # The classes of current. Each but the last ends at a percentile of all the region's flashes.
  weakest: {c1: {i: 1, percentile: 60 %}}
  between:
    c2: {i: 2, percentile: 80 %, above: c1}
    c3: {i: 3, percentile: 90 %, above: c2}
    c4: {i: 4, percentile: 95 %, above: c3}
  strongest: {c5: {i: 5, above: c4}}
  bounded: [weakest, between]
  strength: [bounded, strongest]

  # Where each class but the highest ends. With fewer classes, two cuts coincide.
  cut:
    low:         {of_five: 1, of_three: 1, deviations: -1, label: {en: low, zh: 低}}
    fairly_low:  {of_five: 2, of_three: 1, deviations: 0,  label: {en: fairly low, zh: 较低}}
    middle:      {of_five: 3, of_three: 2, deviations: 0,  label: {en: middle, zh: 中等}}
    fairly_high: {of_five: 4, of_three: 2, deviations: 1,  label: {en: fairly high, zh: 较高}}

readings:
  classes:
    ref: Classes
    label: {en: division into classes, zh: 分级方法}
    question: {en: "How is an index divided into classes, if no cuts are given?", zh: 未给出分界值时，指数如何分级？}
    choices:
      five_natural: {en: Into five by natural breaks., zh: 按自然断点法分为五级。}
      three_natural: {en: "Into three by natural breaks: low, middle and high.", zh: 按自然断点法分为低、中等、高三级。}
      mean_and_deviation:
        en: "Into four, at the mean and a standard deviation either side. This is recalled, and not confirmed."
        zh: 以平均值及其上下各一个标准差为界分为四级。此法凭记忆写入，未经核实。
    default: five_natural
    reason: {en: "Two sources use natural breaks, and two have five classes.", zh: 有两份资料采用自然断点法，有两份资料分为五级。}
  risk_form:
    ref: Combining
    label: {en: form of the risk index, zh: 风险指数的形式}
    question: {en: "How do hazard, exposure and vulnerability combine?", zh: 危险性、暴露度和脆弱性如何合成？}
    choices:
      product: {en: The hazard times the weighted sum of the other two., zh: 危险性乘以暴露度与脆弱性的加权和。}
      weighted_sum: {en: As one weighted sum of all factors., zh: 全部因子加权求和。}
      powers: {en: "As a product, each raised to its weight. This is recalled, and not confirmed.", zh: 以各自的权重为指数连乘。此法凭记忆写入，未经核实。}
    default: product
    reason: {en: The one source that gives every formula has this., zh: 唯一给出全部公式的资料采用此形式。}
  intensity_scale:
    ref: Intensity
    label: {en: rescaling of the classes of current, zh: 各级雷电流频次的归一化}
    question: {en: "Between which ends are the five classes of current rescaled?", zh: 五级雷电流的频次以什么为两端归一化？}
    choices:
      common: {en: Between the least and the greatest of all five., zh: 五级共用同一最小值和最大值。}
      each_class: {en: "Each between its own. This is recalled, and not confirmed.", zh: 各级分别取最小值和最大值。此法凭记忆写入，未经核实。}
    default: common
    reason: {en: The one source that gives the formula does so., zh: 唯一给出该公式的资料如此处理。}
  grouping:
    ref: Counting
    label: {en: grouping of strokes into flashes, zh: 地闪归并方法}
    question: {en: "Which strokes belong to one flash?", zh: 哪些回击归为同一次地闪？}
    choices:
      iec_62858: {en: Those that the usual rule of IEC 62858 groups., zh: 按 IEC 62858 的通行做法归并。}
      none: {en: Only those with the same time and place. Every other record counts as a flash., zh: 仅归并时间和位置均相同的记录，其余每条记录计为一次地闪。}
    default: iec_62858
    reason: {en: "The source counts records, but calls the result a flash density.", zh: 所依据的资料按记录计数，但称其为地闪密度。}

constants:
  floor: {ref: Rescaling, label: {en: least rescaled value, zh: 归一化的下限}, range: "> 0 .. < 1", is: 0.5}
  weak_current: {ref: Counting, label: {en: current up to which a flash is dropped, zh: 剔除地闪的电流下界}, range: ">= 0", is: 2 kA}
  strong_current: {ref: Counting, label: {en: current from which a flash is dropped, zh: 剔除地闪的电流上界}, range: "> 0", is: 200 kA}
  percentile_<bounded>:
    ref: Intensity
    label: {en: percentile that ends class <bounded.i> of current, zh: 第 <bounded.i> 级雷电流上限的百分位}
    range: 0 .. 100
    is: <bounded.percentile>
  relief_reach:
    ref: Factors
    label: {en: "width over which relief is taken, in cells", zh: 计算地形起伏的范围（网格边长的倍数）}
    note: {en: "A cell and its eight neighbours, taken as a circle of the same area.", zh: 即网格及其周围八个网格，按等面积的圆计算。}
    confirmed: recalled
    range: "> 0"
    is: 3
  least_cell:
    ref: Rescaling
    label: {en: least share of a whole cell that can set an end of a scale, zh: 可作为归一化端点的网格至少应占整格的比例}
    note: {en: One flash in a sliver at the border would else flatten every other cell., zh: 否则边界上碎小网格中的一次地闪，就会压低其余全部网格的指数。}
    confirmed: chosen
    range: 0 .. 100
    is: 50 %
  flash_distance: {ref: IEC 62858, label: {en: greatest distance from the first stroke, zh: 与首次回击的最大距离}, confirmed: several_sources, range: ">= 0", is: 10 km}
  flash_pause: {ref: IEC 62858, label: {en: longest pause between strokes, zh: 相邻回击的最大时间间隔}, confirmed: several_sources, range: ">= 0", is: 0.5 s}
  flash_duration: {ref: IEC 62858, label: {en: longest duration of a flash, zh: 地闪的最长持续时间}, range: ">= 0", is: 1 s}
  enough_years: {ref: IEC 62858, label: {en: shortest record of strokes, zh: 闪电资料的最短年限}, range: ">= 0", is: 10 a}
  enough_coverage: {ref: Counting, label: {en: least share of a cell that the stroke data must cover, zh: 闪电资料应覆盖网格的最小比例}, confirmed: chosen, range: 0 .. 100, is: 99 %}

layers:
  terrain: {label: {en: terrain, zh: 地形}, unit: m, range: -500 .. 9000}

parts:
  strokes:
    label: {en: strokes, zh: 回击}
    belongs: inside()
    counts_as: flash
    inputs:
      current:
        label: {en: peak current, zh: 电流强度}
        aliases: [intensity, amplitude, peak, Lit_Current, 强度, 电流, 雷电流, 雷电流强度, 雷电流幅值, 峰值电流, 幅值]
        unit: kA
        range: -5000 .. 5000
        usual: 5 .. 150
        credible: 1 .. 1000
    measured:
      starts_flash:
        label: {en: first stroke of a flash, zh: 首次回击}
        is: first_of_group(grouping_distance, grouping_pause, flash_duration)
    rules:
      size: {ref: Counting, label: {en: current magnitude, zh: 电流幅值}, unit: kA, is: abs(current)}
      counted:
        ref: Counting
        label: {en: counted, zh: 计入}
        is: starts_flash and (not given(current) or (size > weak_current and size < strong_current))
      counted_size: {ref: Intensity, label: {en: current of a flash, zh: 地闪电流幅值}, unit: kA, is: size if counted else missing}

measured:
  outline_area: {label: {en: area of the outline, zh: 边界所围面积}, unit: km2, is: area()}
  is_cell: {label: {en: cell of a grid, zh: 网格单元}, is: is_cell()}
  cell_side: {label: {en: side of a cell, zh: 网格边长}, unit: m, is: cell_side()}
  mean_height: {label: {en: mean height of the terrain, zh: 平均高程}, unit: m, is: "mean_within(terrain, radius)"}
  height_deviation: {label: {en: standard deviation of the height around, zh: 周边高程的标准差}, unit: m, is: "deviation_within(terrain, relief_radius)"}
  counted_area: {label: {en: surveyed area, zh: 地闪统计面积}, unit: km2, is: catchment_area(strokes)}
  observed_period: {label: {en: observed period, zh: 观测时长}, unit: a, is: period(strokes)}
  years_without_strokes: {label: {en: years with no record, zh: 无记录的年数}, unit: a, is: empty_years(strokes)}
  stroke_coverage: {label: {en: share that the stroke data cover, zh: 闪电资料覆盖比例}, unit: "%", is: covered_share(strokes)}
  stroke_time_step: {label: {en: resolution of the strokes' times, zh: 回击时间分辨率}, unit: s, is: time_step(strokes)}

  # Statistics of the whole region.
  whole_cell: {label: {en: area of a whole cell, zh: 整格面积}, unit: km2, is: greatest_of_all(outline_area)}
  current_<bounded>:
    label: {en: greatest current of class <bounded.i>, zh: 第 <bounded.i> 级雷电流的上限}
    unit: kA
    is: percentile_of_rows(strokes, strokes.counted_size, percentile_<bounded>)
  least_<strength>:
    label: {en: least density of class <strength.i>, zh: 第 <strength.i> 级地闪密度的最小值}
    unit: flash/km2/a
    is: least_of_all(density_<strength> if sets_scale else missing)
  greatest_<strength>:
    label: {en: greatest density of class <strength.i>, zh: 第 <strength.i> 级地闪密度的最大值}
    unit: flash/km2/a
    is: greatest_of_all(density_<strength> if sets_scale else missing)
  least_<factor>:
    label: {en: least <factor.label>, zh: <factor.label>的最小值}
    unit: <factor.unit>
    is: least_of_all(<factor> if sets_scale else missing)
  greatest_<factor>:
    label: {en: greatest <factor.label>, zh: <factor.label>的最大值}
    unit: <factor.unit>
    is: greatest_of_all(<factor> if sets_scale else missing)
  given_<optional>:
    label: {en: cells with a value of <optional.label>, zh: 有<optional.label>资料的网格数}
    is: count_of_all(<optional>)
  count_<weighed>:
    label: {en: cells with an index of <weighed.label>, zh: 有<weighed.label>指数的网格数}
    symbol: n
    is: count_of_all(<weighed>_index)
  mean_<weighed>:
    label: {en: mean index of <weighed.label>, zh: <weighed.label>指数的平均值}
    is: mean_of_all(<weighed>_index)
  mean_risk: {label: {en: mean index of risk, zh: 风险指数的平均值}, is: mean_of_all(risk_index)}
  mean_log_<weighed>:
    label: {en: mean of x·ln x for <weighed.label>, zh: <weighed.label>指数 x·ln x 的平均值}
    is: mean_of_all(<weighed>_index * ln(<weighed>_index) if <weighed>_index > 0 else 0)
  deviation_<classed>:
    label: {en: standard deviation of the <classed.label> index, zh: <classed.label>指数的标准差}
    symbol: σ
    is: deviation_of_all(<classed>_index)
  <classed>_<cut>_of_five:
    label: {en: natural break <cut.of_five> of five classes of <classed.label>, zh: <classed.label>分五级的第 <cut.of_five> 个自然断点}
    is: natural_break(<classed>_index, <cut.of_five>, 5)
  <classed>_<cut>_of_three:
    label: {en: natural break <cut.of_three> of three classes of <classed.label>, zh: <classed.label>分三级的第 <cut.of_three> 个自然断点}
    is: natural_break(<classed>_index, <cut.of_three>, 3)

inputs:
  flash_density:
    group: &hazard {en: Hazard, zh: 致灾因子危险性}
    ref: Counting
    label: *flash_density
    aliases: [Ng, density, ground_flash_density, 年平均地闪密度, 雷击大地密度]
    unit: flash/km2/a
    range: 0 .. 1000
    otherwise: flash_count / counted_area / observed_period
  intensity:
    group: *hazard
    ref: Intensity
    label: *intensity
    symbol: L_n
    aliases: [L_n]
    range: 0 .. 1
    otherwise: counted_intensity
  soil_conductivity: {group: *hazard, label: *soil_conductivity, aliases: [conductivity, 电导率], unit: mS/m, range: 0 .. 100000}
  elevation: {group: *hazard, ref: Factors, label: *elevation, aliases: [海拔, 高程], unit: m, range: -500 .. 9000, otherwise: mean_height}
  relief: {group: *hazard, ref: Factors, label: *relief, aliases: [地形起伏度], unit: m, range: 0 .. 9000, otherwise: height_deviation}

  population:
    group: &exposure {en: Exposure, zh: 承灾体暴露度}
    label: {en: population, zh: 人口}
    aliases: [人口数, 人口数量, 总人口, 总人口数, 常住人口, 常住人口数, 年末总人口, 年末常住人口, resident population, total population]
    near_aliases:
      户籍人口: &registered {en: it counts registered people rather than residents, zh: 该列为户籍人口，不是常住人口}
      年末户籍人口: *registered
    unit: person
    range: 0 .. 2e9
    additive: yes
  economy:
    group: *exposure
    label: {en: GDP, zh: 生产总值}
    aliases: [经济总量, 地区生产总值, 国内生产总值, GDP总量, gross domestic product, gross regional product]
    unit: 万元
    range: ">= 0"
    additive: yes
  area:
    group: *exposure
    ref: Factors
    label: {en: area, zh: 面积}
    aliases: [土地面积, 行政区域面积, 行政区划面积, 辖区面积, 国土面积, 幅员面积, land area]
    unit: km2
    range: "> 0 .. 2e7"
    additive: yes
    otherwise: outline_area
  population_density: {group: *exposure, ref: Factors, label: *population_density, unit: person/km2, range: ">= 0", believable: "<= 200000", otherwise: population / area}
  economic_density: {group: *exposure, ref: Factors, label: *economic_density, aliases: [GDP密度, 地均GDP], unit: 万元/km2, range: ">= 0", believable: "<= 1e8", otherwise: economy / area}

  life_loss:
    group: &vulnerability {en: Vulnerability, zh: 承灾体脆弱性}
    label: *life_loss
    aliases: [生命损失指数]
    note: &own_index {en: "Your own index on any scale, such as past losses for each km² and year.", zh: 自定的指数，量纲不限，如历年每平方千米的损失。}
    range: ">= 0"
  economic_loss: {group: *vulnerability, label: *economic_loss, aliases: [经济损失指数], note: *own_index, range: ">= 0"}
  protection:
    group: *vulnerability
    label: *protection
    aliases: [防护能力指数]
    note: {en: "Your own index, as from land use. The higher it is, the lower the risk.", zh: 自定的指数，如按土地利用类型赋值；数值越大，风险越低。}
    range: ">= 0"

  weight_<bracket.term>:
    group: {en: "Weights within <bracket.label>", zh: <bracket.label>的权重}
    label: {en: weight of <bracket.term.label>, zh: <bracket.term.label>权重}
    note:
      en: Only the ratios within the group count, and 0 leaves a factor out. A group with no weight above 0 is weighed by entropy.
      zh: 同组各权重按比例归一化，填 0 即不计该因子。一组中未给出大于 0 的权重时，按熵值法定权。
    range: 0 .. 1000
    fractions: yes
  <classed>_<cut>_upto:
    group: {en: "Fixed cuts of <classed.label>", zh: <classed.label>的固定分界值}
    label: {en: given end of <cut.label> <classed.label>, zh: 给定的<cut.label><classed.label>上限}
    note: {en: "Give all four or none. For fewer classes, give two the same value.", zh: 四个分界值须全部给出或全部不给；需要较少的等级时，可令其中两个相等。}
    range: 0 .. 1

rules:
  # Counting
  grouping_distance:
    ref: Counting
    label: {en: distance within which strokes are grouped, zh: 地闪归并的距离界限}
    unit: km
    by: grouping
    is: {iec_62858: flash_distance, none: 0}
  grouping_pause:
    ref: Counting
    label: {en: pause within which strokes are grouped, zh: 地闪归并的时间间隔界限}
    unit: s
    by: grouping
    is: {iec_62858: flash_pause, none: 0}
  flash_count: {ref: Counting, label: {en: flashes counted, zh: 地闪次数}, unit: flash, is: count(strokes where strokes.counted)}
  radius:
    ref: Factors
    label: {en: radius of a circle as large as the cell, zh: 与网格等面积的圆的半径}
    unit: m
    is: (cell_side if given(cell_side) else sqrt(outline_area)) / sqrt(pi)
  relief_radius: {ref: Factors, label: {en: radius within which relief is taken, zh: 计算地形起伏的半径}, unit: m, is: relief_reach * radius}

  # Intensity. The source takes counts; densities give the same for whole cells, and are fair to clipped ones.
  flashes_<weakest>:
    ref: Intensity
    label: {en: flashes of class <weakest.i>, zh: 第 <weakest.i> 级地闪次数}
    unit: flash
    is: count(strokes where strokes.counted and strokes.size <= current_<weakest>)
  flashes_<between>:
    ref: Intensity
    label: {en: flashes of class <between.i>, zh: 第 <between.i> 级地闪次数}
    unit: flash
    is: count(strokes where strokes.counted and strokes.size > current_<between.above> and strokes.size <= current_<between>)
  flashes_<strongest>:
    ref: Intensity
    label: {en: flashes of class <strongest.i>, zh: 第 <strongest.i> 级地闪次数}
    unit: flash
    is: count(strokes where strokes.counted and strokes.size > current_<strongest.above>)
  density_<strength>:
    ref: Intensity
    label: {en: density of class <strength.i>, zh: 第 <strength.i> 级地闪密度}
    unit: flash/km2/a
    is: flashes_<strength> / counted_area / observed_period
  least_of_classes:
    ref: Intensity
    label: {en: least density of any class, zh: 各级地闪密度的最小值}
    unit: flash/km2/a
    is: min(least_c1, least_c2, least_c3, least_c4, least_c5)
  greatest_of_classes:
    ref: Intensity
    label: {en: greatest density of any class, zh: 各级地闪密度的最大值}
    unit: flash/km2/a
    is: max(greatest_c1, greatest_c2, greatest_c3, greatest_c4, greatest_c5)
  place_<strength>:
    ref: Intensity
    label: {en: place of class <strength.i> between the ends, zh: 第 <strength.i> 级地闪密度在两端之间的位置}
    by: intensity_scale
    is:
      common: (density_<strength> - least_of_classes) / (greatest_of_classes - least_of_classes) if greatest_of_classes > least_of_classes else 0
      each_class: (density_<strength> - least_<strength>) / (greatest_<strength> - least_<strength>) if greatest_<strength> > least_<strength> else 0
  frequency_<strength>:
    ref: Intensity
    label: {en: rescaled density of class <strength.i>, zh: 第 <strength.i> 级地闪密度的归一化值}
    symbol: F_<strength.i>
    is: floor + (1 - floor) * min(1, max(0, place_<strength>))
  counted_intensity:
    ref: Intensity
    label: {en: intensity from the strokes, zh: 统计所得地闪强度}
    confirmed: one_source
    is: sum(<strength.i> * frequency_<strength>) / sum(<strength.i>)

  # Rescaling
  sets_scale:
    ref: Rescaling
    label: {en: the cell can set an end of a scale, zh: 该网格可作为归一化端点}
    is: not (given(is_cell) and is_cell) or outline_area >= least_cell * whole_cell
  place_<rescaled>:
    ref: Rescaling
    label: {en: place of <rescaled.label> between the ends, zh: <rescaled.label>在两端之间的位置}
    is: >-
      0 if <rescaled> <= least_<rescaled> else 1 if <rescaled> >= greatest_<rescaled>
      else (<rescaled> - least_<rescaled>) / (greatest_<rescaled> - least_<rescaled>)
  <rescaled>_index:
    ref: Rescaling
    label: {en: index of <rescaled.label>, zh: <rescaled.label>指数（归一化）}
    is: floor + (1 - floor) * place_<rescaled>
  intensity_index: {ref: Intensity, label: {en: index of intensity, zh: 地闪强度指数}, is: intensity} # It is not rescaled again.

  # What takes part. A weight above 0 insists on a factor, and one of 0 leaves it out.
  uses_flash_density:
    ref: Factors
    label: {en: flash density takes part, zh: 计入地闪密度}
    is: not given(weight_flash_density) or weight_flash_density > 0
  uses_<optional>:
    ref: Factors
    label: {en: <optional.label> takes part, zh: 计入<optional.label>}
    is: weight_<optional> > 0 if given(weight_<optional>) else given_<optional> > 0
  uses_hazard: {ref: Factors, label: {en: hazard takes part, zh: 计入危险性}, is: not given(weight_hazard) or weight_hazard > 0}
  uses_<of_assets>:
    ref: Factors
    label: {en: <of_assets.label> takes part, zh: 计入<of_assets.label>}
    is: weight_<of_assets> > 0 if given(weight_<of_assets>) else any(uses_<of_assets.term>)
  terms_<bracket>:
    ref: Factors
    label: {en: terms that take part in <bracket.label>, zh: <bracket.label>中计入的项数}
    is: sum(1 if uses_<bracket.term> else 0)

  # Weights. With p = x / Σx, this is e = −Σ p·ln p / ln n.
  entropy_<weighed>:
    ref: Weights
    label: {en: entropy of <weighed.label>, zh: <weighed.label>的熵值}
    symbol: e
    is: (ln(count_<weighed> * mean_<weighed>) - mean_log_<weighed> / mean_<weighed>) / ln(count_<weighed>)
  has_weights_<bracket>:
    ref: Weights
    label: {en: weights are given within <bracket.label>, zh: <bracket.label>已给出权重}
    is: any(given(weight_<bracket.term>) and weight_<bracket.term> > 0)
  priority_<bracket.term>:
    ref: Weights
    label: {en: unscaled weight of <bracket.term.label>, zh: <bracket.term.label>归一化前的权重}
    is: >-
      0 if not uses_<bracket.term> else weight_<bracket.term> if has_weights_<bracket>
      else 1 - entropy_<bracket.term> if entropy_<bracket.term> < 1 else 0
  priorities_<bracket>:
    ref: Weights
    label: {en: sum of the weights within <bracket.label>, zh: <bracket.label>下各权重之和}
    is: sum(priority_<bracket.term>)
  local_weight_<bracket.term>: # Entropy cannot tell factors apart if none of them varies.
    ref: Weights
    label: {en: scaled weight of <bracket.term.label>, zh: <bracket.term.label>的归一化权重}
    is: >-
      0 if not uses_<bracket.term> else priority_<bracket.term> / priorities_<bracket> if priorities_<bracket> > 0
      else 1 / terms_<bracket>

  # Combining
  weighted_<rising>:
    ref: Combining
    label: {en: weighted <rising.label>, zh: 加权后的<rising.label>}
    is: local_weight_<rising> * <rising>_index if uses_<rising> else 0
  weighted_protection:
    ref: Combining
    label: {en: weighted lack of protection, zh: 加权后的防护能力不足}
    is: local_weight_protection * (1 - protection_index) if uses_protection else 0
  <of_hazard>_index:
    ref: Combining
    label: {en: index of <of_hazard.label>, zh: <of_hazard.label>指数}
    is: sum(weighted_<of_hazard.term>) if terms_<of_hazard> > 0 else missing
  hazard_index:
    ref: Combining
    label: {en: hazard index, zh: 危险性指数}
    symbol: RH
    confirmed: one_source
    is: lightning_index * ground_index if terms_ground > 0 else lightning_index
  <of_assets>_index:
    ref: Combining
    label: {en: <of_assets.label> index, zh: <of_assets.label>指数}
    confirmed: one_source
    is: sum(weighted_<of_assets.term>) if terms_<of_assets> > 0 else missing
  weighted_<of_assets>:
    ref: Combining
    label: {en: weighted <of_assets.label>, zh: 加权后的<of_assets.label>}
    is: local_weight_<of_assets> * <of_assets>_index if uses_<of_assets> else 0
  has_assets:
    ref: Combining
    label: {en: exposure or vulnerability takes part, zh: 计入暴露度或脆弱性}
    is: any(uses_<of_assets>)
  risk_as_product:
    ref: Combining
    label: {en: risk as a product, zh: 乘积形式的风险}
    confirmed: one_source
    is: local_weight_hazard * hazard_index * sum(weighted_<of_assets>)
  risk_as_sum:
    ref: Combining
    label: {en: risk as a weighted sum, zh: 加权和形式的风险}
    note: {en: Lightning and ground share the hazard's weight equally., zh: 雷电活动与孕灾环境各占危险性权重的一半。}
    confirmed: inferred
    is: local_weight_hazard * (mean(lightning_index, ground_index) if terms_ground > 0 else lightning_index) + sum(weighted_<of_assets>)
  risk_as_powers:
    ref: Combining
    label: {en: risk as a product of powers, zh: 幂乘形式的风险}
    confirmed: recalled
    is: >-
      hazard_index ^ local_weight_hazard * (exposure_index ^ local_weight_exposure if uses_exposure else 1)
      * (vulnerability_index ^ local_weight_vulnerability if uses_vulnerability else 1)
  risk_index:
    ref: Combining
    label: {en: risk index, zh: 风险指数}
    symbol: LDRI
    by: risk_form
    is:
      product: risk_as_product if has_assets else hazard_index
      weighted_sum: risk_as_sum if has_assets else hazard_index
      powers: risk_as_powers if has_assets else hazard_index

  # Classes. A value on a cut belongs to the lower class.
  has_cuts_<classed>:
    ref: Classes
    label: {en: cuts of <classed.label> are given, zh: 已给出<classed.label>的分界值}
    is: any(given(<classed>_<cut>_upto))
  found_<classed>_<cut>:
    ref: Classes
    label: {en: end of <cut.label> <classed.label> from the data, zh: 由资料得出的<cut.label><classed.label>上限}
    by: classes
    is:
      five_natural: <classed>_<cut>_of_five
      three_natural: <classed>_<cut>_of_three
      mean_and_deviation: mean_<classed> + <cut.deviations> * deviation_<classed>
  <classed>_varies:
    ref: Classes
    label: {en: the <classed.label> index differs between cells, zh: <classed.label>指数在各网格间有差异}
    is: mean_<classed> + deviation_<classed> > mean_<classed>
  cut_<classed>_<cut>:
    ref: Classes
    label: {en: end of <cut.label> <classed.label>, zh: <cut.label><classed.label>的上限}
    is: <classed>_<cut>_upto if has_cuts_<classed> else found_<classed>_<cut> if <classed>_varies else missing
  <classed>_class:
    ref: Classes
    label: {en: <classed.label> class, zh: <classed.label>等级}
    one_of: class
    is: >-
      low if <classed>_index <= cut_<classed>_low else fairly_low if <classed>_index <= cut_<classed>_fairly_low
      else middle if <classed>_index <= cut_<classed>_middle else fairly_high if <classed>_index <= cut_<classed>_fairly_high else high

checks:
  has_<optional>:
    ref: Factors
    label: {en: "<optional.label> is given, or is left out on purpose", zh: <optional.label>有资料，或已明确不计入}
    require: given_<optional> > 0 or given(weight_<optional>)
    else:
      en: "No cell has a value of <optional.label>, so it is left out. If that is meant, set its weight to 0."
      zh: 各网格均无<optional.label>资料，未计入该因子。如确属有意，请将其权重设为 0。
  is_risk:
    ref: Combining
    label: {en: the risk is more than the hazard, zh: 风险中计入了承灾体}
    require: has_assets
    else:
      en: Neither exposure nor vulnerability takes part, so this is a zoning of the hazard alone, and the risk class repeats it.
      zh: 未计入暴露度和脆弱性，本次仅为危险性区划，风险等级与危险性等级含义相同。
  <factor>_varies:
    ref: Rescaling
    label: {en: <factor.label> differs between cells, zh: <factor.label>在各网格间有差异}
    when: uses_<factor> and given(least_<factor>)
    require: greatest_<factor> > least_<factor>
    else:
      en: "Every cell has the same <factor.label>, so it tells none from another."
      zh: 各网格的<factor.label>均相同，该因子不起区分作用。
  can_divide_<classed>:
    ref: Classes
    label: {en: the <classed.label> index can be divided into classes, zh: <classed.label>指数可以分级}
    when: given(mean_<classed>) and not has_cuts_<classed>
    require: <classed>_varies
    else:
      en: Every cell has the same <classed.label> index, so the data give no classes.
      zh: 各网格的<classed.label>指数均相同，无法由资料得出分级界限。
  cuts_rise_<classed>:
    ref: Classes
    label: {en: the given cuts of <classed.label> rise, zh: 给定的<classed.label>分界值依次递增}
    when: has_cuts_<classed>
    require: >-
      <classed>_low_upto <= <classed>_fairly_low_upto and <classed>_fairly_low_upto <= <classed>_middle_upto
      and <classed>_middle_upto <= <classed>_fairly_high_upto
    caution: yes
    else:
      en: The given cuts of <classed.label> do not rise from low to fairly high.
      zh: 给定的<classed.label>分界值未按由低到较高的顺序递增。
  whole_enough:
    ref: Rescaling
    label: {en: the cell is large enough to count flashes in, zh: 网格面积足以统计地闪}
    when: given(observed_period)
    require: sets_scale
    else:
      en: >-
        Less than {least_cell} of the cell lies in the region, so a few flashes decide its class.
        It sets no end of a scale, and its values are held within the ends.
      zh: 网格位于评估区域内的部分不足整格的 {least_cell}，少数几次地闪即可左右其等级。这些网格不作为归一化的端点，其取值限定在两端之间。
  whole_years:
    ref: Counting
    label: {en: the strokes cover whole years, zh: 闪电资料为整年}
    when: given(observed_period)
    require: observed_period == round_down(observed_period, 1 a)
    caution: yes
    else:
      en: The observed period holds a part of a year. Lightning is seasonal, so the densities and their pattern may be far off.
      zh: 观测时段含不完整的年份。雷电有明显的季节性，折算的年密度及其分布可能有较大偏差。
  long_record:
    ref: IEC 62858
    label: {en: the record of strokes is long enough, zh: 闪电资料年限足够}
    when: given(observed_period)
    require: observed_period >= enough_years
    else:
      en: The strokes cover less than {enough_years}, so single storms shape the map.
      zh: 闪电资料不足 {enough_years}，个别雷暴过程即可左右区划结果。
  no_empty_year:
    ref: Counting
    label: {en: every year has strokes, zh: 每年均有闪电记录}
    when: given(observed_period)
    require: years_without_strokes == 0
    caution: yes
    else:
      en: A year of the observed period has no records. If its data are lacking, the density is too low.
      zh: 观测时段内有的年份没有任何记录。若该年资料缺失，地闪密度将偏低。
  covered:
    ref: Counting
    label: {en: the stroke data cover the cell, zh: 闪电资料覆盖网格}
    when: given(observed_period)
    require: stroke_coverage >= enough_coverage
    else:
      en: The cell reaches outside the stroke data, so its density may be too low.
      zh: 网格超出闪电资料的覆盖范围，地闪密度可能偏低。
  times_with_seconds:
    ref: Counting
    label: {en: the strokes' times have seconds, zh: 回击时间记录到秒}
    when: given(observed_period) and grouping == iec_62858
    require: stroke_time_step < 1 min
    caution: yes
    else:
      en: The strokes' times have lost their seconds, so separate flashes are merged. Use the original file.
      zh: 回击时间缺少秒，不同的地闪被合并。请改用原始文件。
  economy_fits_population: # One column's unit cancels out in rescaling, but not a row that has another.
    ref: Factors
    label: {en: the GDP fits the population, zh: 生产总值与人口相称}
    before_grid: yes
    when: given(population) and given(economy) and population >= 2000 person
    require: economy >= population * 0.1 万元/person and economy <= population * 1000 万元/person
    caution: yes
    else:
      en: The GDP per head is not credible for a region. Check the units, and whether a number stands for no data.
      zh: 人均生产总值不合常理。请核对单位，以及是否有数值表示缺测。

report:
  subjects: {en: areas, zh: 区域}
  columns: [hazard_class, hazard_index, risk_index]
  maps: [hazard_class, risk_index, "<factor>"]
  sections:
    - title: {en: The classes of risk, zh: 各风险等级的面积}
      sum_by: risk_class
      show: [area]
    - title: {en: The classes of hazard, zh: 各危险性等级的面积}
      sum_by: hazard_class
      show: [area]
    - title: {en: Cuts between the classes, zh: 分级界限}
      text: {en: Each class ends at its cut and includes it. Above the last lies the class high., zh: 表中为各等级的上限（含该值）；高于最后一个界限的为高等级。}
      matrix:
        columns: [<cut.label>, {en: Given, zh: 是否给定}]
        rows:
          - {title: {en: <classed.label> index, zh: <classed.label>指数}, cells: [cut_<classed>_<cut>, has_cuts_<classed>]}
    - title: {en: Weights, zh: 权重}
      text:
        en: >-
          Weights that are not given come from the entropy of the indices, after rescaling to {floor} to 1. Entropy rewards
          a factor's spread, not its importance. Its use on hazard, exposure and vulnerability is lrc's own choice.
        zh: 未给出的权重按熵值法由归一化（{floor} 至 1）后的指数求得。熵值法反映因子的离散程度，而非其重要性；将其用于危险性、暴露度和脆弱性三者之间，是 lrc 自行选定的做法。
      matrix:
        columns: [{en: Takes part, zh: 是否计入}, {en: Given, zh: 是否给定}, {en: Entropy, zh: 熵值}, {en: Weight in its group, zh: 组内权重}]
        rows:
          - title: {en: <bracket.label> › <bracket.term.label>, zh: <bracket.label> › <bracket.term.label>}
            cells: [uses_<bracket.term>, given(weight_<bracket.term>), entropy_<bracket.term>, local_weight_<bracket.term>]
    - title: {en: Ends of the scales, zh: 各因子的归一化端点}
      matrix:
        columns: [{en: Least, zh: 最小值}, {en: Greatest, zh: 最大值}]
        rows:
          - {title: <rescaled.label>, cells: [least_<rescaled>, greatest_<rescaled>]}
    - title: {en: Classes of current, zh: 雷电流分级}
      text:
        en: The intensity rests on the numbers of flashes in these classes, so it largely repeats the density.
        zh: 地闪强度由各级地闪的频次算得，因此与地闪密度在很大程度上重复。
      matrix:
        when: given(current_c1)
        columns: [{en: Percentile, zh: 百分位}, {en: Greatest current, zh: 电流上限}]
        rows:
          - {title: {en: class <bounded.i>, zh: 第 <bounded.i> 级}, cells: [percentile_<bounded>, current_<bounded>]}

examples: # No published case was found. These are constructed, and were worked out apart from lrc.
  - name: {en: six cells with entropy weights and three natural classes, zh: 六个网格，熵值法定权，按自然断点法分三级}
    together: yes
    readings: {classes: three_natural}
    given: &six
      flash_density:     [1,       2,       3,       5,       4,       2]
      intensity:         [0.55,    0.6,     0.75,    0.95,    0.7,     0.5]
      soil_conductivity: [10,      30,      20,      10,      50,      40]
      elevation:         [200,     400,     1200,    700,     300,     200]
      relief:            [5,       20,      85,      45,      10,      5]
    expect:
      hazard_index:      [0.26183, 0.39662, 0.65817, 0.65256, 0.54701, 0.35221]
      hazard_class:      [low,     middle,  high,    high,    high,    middle]
      local_weight_flash_density: 0.52678
      local_weight_intensity: 0.47322
      local_weight_soil_conductivity: 0.32651
      local_weight_elevation: 0.33089
      local_weight_relief: 0.34260
      is_risk: no
  - name: {en: the same cells by their mean and deviation, zh: 同样的网格，按平均值和标准差分级}
    together: yes
    readings: {classes: mean_and_deviation}
    given: *six
    expect:
      hazard_class: [low, fairly_low, high, high, fairly_high, fairly_low]
      mean_hazard: 0.47807
      deviation_hazard: 0.15104
  - name: {en: "three cells with every factor, given weights and given cuts", zh: 三个网格，因子齐全，给定权重和分界值}
    together: yes
    given: &three
      flash_density:      [1,   2,   3]
      intensity:          [0.5, 0.6, 0.9]
      soil_conductivity:  [10,  20,  30]
      elevation:          [100, 300, 200]
      relief:             [0,   10,  40]
      population_density: [100, 500, 300]
      economic_density:   [10,  20,  50]
      life_loss:          [0,   1,   2]
      economic_loss:      [4,   0,   2]
      protection:         [1,   0.5, 0.6]
      weight_flash_density: 1
      weight_intensity: 1
      weight_soil_conductivity: 0
      weight_elevation: 3
      weight_relief: 1
      weight_population_density: 1
      weight_economic_density: 1
      weight_life_loss: 2
      weight_economic_loss: 1
      weight_protection: 2
      weight_hazard: 2
      weight_<of_assets>: 1
      hazard_low_upto: 0.2
      hazard_fairly_low_upto: 0.25
      hazard_middle_upto: 0.5
      hazard_fairly_high_upto: 0.75
    expect:
      hazard_index:        [0.250000,   0.611719,    0.771875]
      hazard_class:        [fairly_low, fairly_high, high]
      exposure_index:      [0.500000,   0.812500,    0.875000]
      vulnerability_index: [0.400000,   0.600000,    0.710000]
      risk_index:          [0.028125,   0.108007,    0.152928]
  - name: {en: the same cells as a weighted sum, zh: 同样的网格，按加权和计算}
    together: yes
    readings: {risk_form: weighted_sum}
    given: *three
    expect: {risk_index: [0.475000, 0.74844, 0.836875]}
  - name: {en: "as a product of powers, with exposure or vulnerability left out", zh: 按幂乘计算，并分别不计暴露度或脆弱性}
    readings: {risk_form: powers}
    given:
      hazard_index: 0.25
      exposure_index: 0.81
      vulnerability_index: 0.16
      weight_hazard:        [2,     1,    1]
      weight_exposure:      [1,     1,    0]
      weight_vulnerability: [1,     0,    1]
    expect:
      risk_index:           [0.300, 0.450, 0.200]
  - name: {en: the intensity of two cells from 21 flashes, zh: 由 21 次地闪求两个网格的地闪强度}
    together: yes
    given: &flashes
      counted_area: 1 km2
      observed_period: 1 a
      strokes:
        - {starts_flash: yes, current: [-10, -23]}
        - {starts_flash: yes, current: [-11, -24]}
        - {starts_flash: yes, current: [-12, -25]}
        - {starts_flash: yes, current: [-13, -26]}
        - {starts_flash: yes, current: [-14, -27]}
        - {starts_flash: yes, current: [-15, -28]}
        - {starts_flash: yes, current: [-16, 29]}
        - {starts_flash: yes, current: [-17, -30]}
        - {starts_flash: yes, current: [-18, 2]} # In the second cell, none from here on counts.
        - {starts_flash: yes, current: [-19, -200]}
        - {starts_flash: [yes, no], current: -20}
        - {starts_flash: [yes, no], current: -21}
        - {starts_flash: [yes, no], current: 22}
    expect:
      {current_c1: 22.00, current_c2: 26.00, current_c3: 28.00, current_c4: 29.00,
       flashes_c1: [13, 0], flashes_c2: [0, 4], flashes_c3: [0, 2], flashes_c4: [0, 1], flashes_c5: [0, 1],
       flash_density: [13.00, 8.00], intensity: [0.533333, 0.558974]}
  - name: {en: "the same flashes, with each class between its own ends", zh: 同样的地闪，各级分别归一化}
    together: yes
    readings: {intensity_scale: each_class}
    given: *flashes
    expect: {intensity: [0.533333, 0.966667]}
  - name: {en: a sliver sets no end of a scale, zh: 碎小网格不作为归一化的端点}
    together: yes
    given:
      is_cell: yes
      outline_area:        [9,    9,     4.5,  4.49]
      flash_density:       [1,    2,     3,    50]
    expect:
      flash_density_index: [0.50, 0.750, 1.00, 1.00]
  - name: {en: factors that do not vary give no classes, zh: 各因子均无差异时无法分级}
    together: yes
    given: {<factor>: [1, 1]}
    expect: {<rescaled>_index: 0.50, hazard_index: 0.3750, risk_index: 0.04167, risk_class: missing, relief_varies: no, can_divide_risk: no}
  - name: {en: "once a group has a weight, each of its factors needs one", zh: 一组中给出了权重，则组内各因子均须给出}
    together: yes
    given: {flash_density: [1, 2], intensity: [0.5, 0.6], weight_intensity: 1}
    expect: {hazard_class: missing}
  - name: {en: "strokes just within and just beyond the limits of a flash", zh: 回击恰在地闪归并各界限的两侧}
    given:
      strokes:
        - {time: 0, latitude: 30, longitude: 107, current: 2.01}
        - {time: 0.1, latitude: 30, longitude: 107, current: 10}
        - longitude: 107
          current: 199.9
          time:     [0.6, 0.601, 0.2,     0.2,    0.55, 0.55]
          latitude: [30,  30,    30.0899, 30.09,  30,   30] # 9.996 and 10.008 km to the north
        - {latitude: 30, longitude: 107, current: 10, time: [0.6, 0.601, 0.3, 0.3, 1, 1.001]}
    expect:
      flash_count: [1, 2, 1, 2, 1, 2]
  - name: {en: "the checks, just failing and just holding", zh: 各项核查恰不满足和恰好满足}
    given:
      observed_period:         [9.5,   10]
      stroke_coverage:         [98.99, 99]
      stroke_time_step:        [60,    59]
      population: 2000
      economy:                 [199,   200]
      cell_side: 3 km
    expect:
      whole_years:             [no,    yes]
      long_record:             [no,    yes]
      covered:                 [no,    yes]
      times_with_seconds:      [no,    yes]
      economy_fits_population: [no,    yes]
      radius: 1692.6
      relief_radius: 5077.7
