# The risk across a large site, cell by cell, after 张烨方, 冯真桢, 王颖波, 刘冰 and 杨超.
# The risk is an index with no unit. It ranks the cells of one site, and says nothing absolute.
# Each `range` and `believable`, and each bare limit in a check, is lrc's own choice and no part of the source.
format: 1
rule_set: site-grid
version: 2
title: {en: Lightning risk across a large site (Zhang et al.), zh: 大片区网格化雷电灾害风险（张烨方等）}
uses: {iec: iec-62305-2@2010.1, general: iec-62305-1@2010.1}
confirmed: paper
grid: 100 m

main: risk
unread_columns: finding # A zone's header that is not known could hide its danger.
results: [zero_factor, risk]

readings:
  gradient:
    ref: 1.2.1
    label: {en: way of taking a gradient, zh: 梯度算法}
    question: {en: "How is a gradient taken on a grid?", zh: 如何在网格上求梯度？}
    choices:
      steepest: {en: The steepest slope to any of the eight neighbours., zh: 取到八个相邻网格的最大坡度。}
      central: {en: From central differences., zh: 用中心差分。}
    default: steepest
    reason:
      en: The paper means the greatest difference. Central differences give a lone tower a gradient of zero.
      zh: 论文所指为最大高差；中心差分会使孤立高塔所在网格的梯度为零。
  zeros:
    ref: "3"
    label: {en: factors of zero, zh: 零值因子的处理}
    question: {en: "What becomes of a cell in which one factor is zero?", zh: 某个因子为零的网格如何处理？}
    choices:
      as_printed: {en: "Its risk is zero. It is flagged with that factor, and never drawn as safe.", zh: 风险为零，注明是哪个因子，图上不作为安全区域。}
      floor: {en: No factor is taken below a stated least value., zh: 各因子均不小于规定的下限。}
    default: as_printed
    reason:
      en: The paper warns of zero factors, but gives no remedy.
      zh: 论文提醒过乘数为零的问题，但未给出处理办法。
  soil:
    ref: 1.2.2
    label: {en: effect of the resistivity, zh: 土壤电阻率的影响}
    question: {en: "Does the risk rise or fall with the soil's resistivity?", zh: 风险随土壤电阻率增大还是减小？}
    choices:
      as_printed: {en: "It rises, as the formula is printed.", zh: 按原式，随之增大。}
      inverse: {en: "It falls, as the text argues.", zh: 按正文的论述，随之减小。}
    default: as_printed
    reason:
      en: The formula is printed so, although the text says that low resistivity attracts strikes.
      zh: 以原式为准，尽管正文称电阻率低处更易遭雷击。
  grouping:
    ref: 1.2.3
    label: {en: grouping of strokes into flashes, zh: 地闪归并方法}
    question:
      en: Which strokes belong to one flash?
      zh: 哪些回击归为同一次地闪？
    choices:
      distance_and_pause:
        en: Those near its first stroke that follow each other closely, however long it lasts.
        zh: 按与首次回击的距离和相邻回击的时间间隔归并，不限地闪的持续时间。
      iec_62858:
        en: By the usual rule of IEC 62858, which has its own distance and pause, and limits a flash's duration.
        zh: 按 IEC 62858 的通行做法归并，采用其距离和时间间隔，并限制地闪的持续时间。
    default: distance_and_pause
    reason:
      en: The text of IEC 62858 was not at hand, and results stay comparable with earlier ones.
      zh: 未能核对 IEC 62858 的原文；沿用原有方法，结果可与以往的评估比较。

counts:
  - {name: flash, label: {en: flashes, zh: 次}, aliases: [fl, N, 个]}

choices:
  soil_method:
    - {name: nearest, label: {en: the nearest point, zh: 取最近测点}}
    - {name: interpolated, label: {en: interpolated by inverse squared distance, zh: 反距离平方插值}, aliases: [interpolation, idw, 插值]}
  factor:
    - {name: none, label: {en: none, zh: 无}}
    - {name: height, label: {en: height, zh: 高势}}
    - {name: height_gradient, label: {en: gradient of the height, zh: 高势梯度}}
    - {name: resistivity_gradient, label: {en: gradient of the resistivity, zh: 电阻率梯度}}
    - {name: flash_density, label: {en: flash density, zh: 地闪密度}}
    - {name: r_f, label: {en: risk of fire, zh: 火灾危险}}

constants:
  block: {ref: "2.3", label: {en: side of the cells in which flashes are counted, zh: 统计地闪的网格边长}, range: "> 0", is: 500 m}
  paper_side: {ref: "2.2", label: {en: side of the paper's cells, zh: 论文的网格边长}, range: "> 0", is: 100 m}
  step_distance: {ref: 1.2.4, label: {en: unprotected distance around a rod, zh: 接闪杆周围不受保护的距离}, range: ">= 0", is: 3 m}
  flash_distance: {ref: 1.2.3, label: {en: greatest distance of a stroke from its flash's first, zh: 后续回击与首次回击的最大距离}, confirmed: chosen, range: ">= 0", is: 7 km}
  flash_pause: {ref: 1.2.3, label: {en: longest pause between the strokes of a flash, zh: 相邻回击的最大时间间隔}, confirmed: chosen, range: ">= 0", is: 0.5 s}
  iec_flash_distance:
    ref: IEC 62858
    label: {en: greatest distance from the first stroke (IEC 62858), zh: 与首次回击的最大距离（IEC 62858）}
    range: ">= 0"
    is: 10 km
    confirmed: several_sources
  iec_flash_pause:
    ref: IEC 62858
    label: {en: longest pause between strokes (IEC 62858), zh: 相邻回击的最大时间间隔（IEC 62858）}
    range: ">= 0"
    is: 0.5 s
    confirmed: several_sources
  iec_flash_duration:
    ref: IEC 62858
    label: {en: longest duration of a flash (IEC 62858), zh: 地闪的最长持续时间（IEC 62858）}
    range: ">= 0"
    is: 1 s
    confirmed: one_source
  enough_flashes: {ref: 1.2.3, label: {en: fewest flashes for a density within about ±20 %, zh: 使密度误差约在 ±20 % 以内的最少地闪次数}, confirmed: chosen, range: ">= 0", is: 80 flash}
  enough_coverage: {ref: 1.2.3, label: {en: least share that the stroke data must cover, zh: 闪电资料应覆盖的最小面积比例}, confirmed: chosen, range: 0 .. 100, is: 99 %}
  least_height: {ref: "3", label: {en: least height, zh: 高势的下限}, confirmed: chosen, range: "> 0", is: 1 m}
  least_height_gradient: {ref: "3", label: {en: least gradient of the height, zh: 高势梯度的下限}, confirmed: chosen, range: "> 0", is: 0.01}
  least_resistivity_gradient: {ref: "3", label: {en: least gradient of the resistivity, zh: 电阻率梯度的下限}, confirmed: chosen, range: "> 0", is: 0.01 Ω·m/m}
  least_density: {ref: "3", label: {en: least flash density, zh: 地闪密度的下限}, confirmed: chosen, range: "> 0", is: 0.1 flash/km2/a}
  least_fire: {ref: "3", label: {en: least risk of fire, zh: 火灾危险因子的下限}, confirmed: chosen, range: 0 .. 1, is: 0.001}

tables:
  lps_of_level:
    ref: 1.2.4
    label: {en: LPS that a rod's class stands for, zh: 接闪杆类别对应的防雷装置}
    by: general.level
    gives: iec.lps
    factors: {IV: IV, III: III, II: II, I: I}

measured:
  id_row: {label: {en: row by its id, zh: 由编号得到的行号}, is: cell_row()}
  id_column: {label: {en: column by its id, zh: 由编号得到的列号}, is: cell_column()}
  grid_side: {label: {en: side of the grid's cells, zh: 所布网格的边长}, unit: m, is: cell_side()}
  counted_area: {label: {en: surveyed area, zh: 地闪统计面积}, unit: km2, is: catchment_area(strokes)}
  observed_period: {label: {en: observed period, zh: 观测时长}, unit: a, is: period(strokes)}
  years_without_strokes: {label: {en: years with no record, zh: 无记录的年数}, unit: a, is: empty_years(strokes)}
  stroke_coverage: {label: {en: share that the stroke data cover, zh: 闪电资料覆盖比例}, unit: "%", is: covered_share(strokes)}
  rods_listed: {label: {en: rods in their file, zh: 文件中的接闪杆数}, is: rows_in_file(rods)}
  ranges_listed: {label: {en: protected ranges in their file, zh: 文件中的保护范围数}, is: rows_in_file(ranges)}
  equipment_listed: {label: {en: pieces of equipment in their file, zh: 文件中的设备数}, is: rows_in_file(equipment)}
  steepest_height: {label: {en: steepest slope of the height, zh: 高势的最大坡度}, is: "steepest_slope(height, row, column, cell_size)"}
  central_height: {label: {en: central slope of the height, zh: 高势的中心差分}, is: "central_slope(height, row, column, cell_size)"}
  steepest_soil: {label: {en: steepest slope of the resistivity, zh: 电阻率的最大坡度}, unit: Ω·m/m, is: "steepest_slope(resistivity, row, column, cell_size)"}
  central_soil: {label: {en: central slope of the resistivity, zh: 电阻率的中心差分}, unit: Ω·m/m, is: "central_slope(resistivity, row, column, cell_size)"}

inputs:
  row: {ref: "1.1", label: {en: row, zh: 行}, aliases: [行号], range: 0 .. 1e7, believable: "<= 90000", otherwise: id_row}
  column: {ref: "1.1", label: {en: column, zh: 列}, aliases: [col, 列号], range: 0 .. 1e7, believable: "<= 90000", otherwise: id_column}
  cell_size: {ref: "2.2", label: {en: side of a cell, zh: 网格边长}, unit: m, range: "> 0", believable: 1 .. 5000, assumed: grid_side if given(grid_side) else paper_side}
  height:
    ref: 1.2.1
    label: {en: height, zh: 高势}
    symbol: H
    aliases: [H, 高度, 最大高度]
    unit: m
    range: 0 .. 1000
    believable: 0 .. 850
    otherwise: max(objects.height) if count(objects) > 0 else 0
  height_gradient:
    ref: 1.2.1
    label: {en: gradient of the height, zh: 高势梯度}
    symbol: "|∇H|"
    range: ">= 0"
    believable: "<= 850"
    assumed: steepest_height if gradient == steepest else central_height
  soil_method: {label: {en: resistivity between survey points, zh: 测点之间电阻率的取法}, one_of: soil_method, default: nearest}
  resistivity:
    ref: "2.3"
    label: {en: resistivity, zh: 土壤电阻率}
    symbol: ρ
    aliases: [rho, ρ, 电阻率]
    unit: Ω·m
    range: "> 0 .. 1e6"
    believable: 0.1 .. 50000
    otherwise: >-
      mean(survey.resistivity where survey.distance == nearest_point) if soil_method == nearest or nearest_point == 0
      else sum(survey.resistivity / survey.distance ^ 2) / sum(1 / survey.distance ^ 2)
  resistivity_gradient:
    ref: 1.2.2
    label: {en: gradient of the resistivity, zh: 电阻率梯度}
    symbol: "|∇ρ|"
    unit: Ω·m/m
    range: ">= 0"
    believable: "<= 50000"
    assumed: steepest_soil if gradient == steepest else central_soil
  flash_density:
    ref: 1.2.3
    label: {en: flash density, zh: 地闪密度}
    symbol: N
    aliases: [N, Ng, 雷击密度]
    unit: flash/km2/a
    range: 0 .. 1000
    believable: 0 .. 300
    otherwise: flash_count / counted_area / observed_period
  lps: {ref: 1.2.4, label: {en: LPS that protects the cell, zh: 保护该网格的防雷装置}, one_of: iec.lps}
  P_B:
    ref: 1.2.4
    label: {en: probability left by the LPS, zh: 直击雷防护后的概率}
    symbol: P_B
    range: "> 0 .. 1"
    believable: 0.001 .. 1
    assumed: >-
      1 if any(rods.endangers)
      else min(iec.P_B(lps) if given(lps) else 1,
      min(iec.P_B(ranges.lps)) if count(ranges) > 0 else 1, min(rods.P_B) if count(rods) > 0 else 1)
  r_sys:
    ref: 1.3.1
    label: {en: risk to equipment, zh: 电气电子系统损失风险}
    symbol: r_sys
    range: ">= 1"
    believable: 1 .. 90000
    assumed: sum(equipment.risk) if count(equipment) > 0 else 1
  # These three hold wherever no zone says otherwise.
  hazard: {ref: 1.3.2, label: {en: crowding, zh: 人员密集程度}, one_of: iec.hazard}
  fire_risk: {ref: 1.3.3, label: {en: risk of fire or explosion, zh: 火灾或爆炸危险}, one_of: iec.fire_risk}
  fire_provisions: {ref: 1.3.3, label: {en: fire provisions, zh: 防火措施}, one_of: iec.fire_provisions, default: none}
  h_z:
    ref: 1.3.2
    label: {en: factor of crowding, zh: 人员密集因子}
    symbol: h_z
    range: ">= 1"
    believable: 1 .. 50
    assumed: max(iec.h_z(zones.hazard) where given(zones.hazard)) if any(given(zones.hazard)) else iec.h_z(hazard)
  r_f:
    ref: 1.3.3
    label: {en: factor of fire, zh: 火灾危险因子}
    symbol: r_f
    range: 0 .. 1
    assumed: max(zones.r_f where given(zones.fire_risk)) if in_fire_zone else iec.r_f(fire_risk)
  r_p: # With several zones, r_f × r_p is that of the worst.
    ref: 1.3.3
    label: {en: factor of fire provisions, zh: 防火措施因子}
    symbol: r_p
    range: "> 0 .. 1"
    assumed: >-
      max(zones.r_f * zones.r_p where given(zones.fire_risk)) / r_f if in_fire_zone and r_f > 0
      else 1 if given(fire_risk) and fire_risk in (explosion_zone_0, explosion_zone_1, explosion_zone_2)
      else iec.r_p(fire_provisions)

parts:
  strokes:
    label: {en: strokes, zh: 回击}
    belongs: in_block(block)
    counts_as: flash
    measured:
      starts_flash: {label: {en: first stroke of a flash, zh: 首次回击}, is: "first_of_group(grouping_distance, grouping_pause, grouping_duration)"}
  objects:
    label: {en: objects, zh: 建（构）筑物和设备}
    placed: touching()
    inputs:
      height: {label: {en: height, zh: 高度}, aliases: [H], unit: m, range: "> 0 .. 1000", believable: 0.1 .. 850}
  survey:
    label: {en: soil survey points, zh: 土壤电阻率测点}
    placed: nearest(4)
    inputs:
      resistivity: {label: {en: resistivity, zh: 土壤电阻率}, aliases: [rho, ρ, 电阻率], unit: Ω·m, range: "> 0 .. 1e6", believable: 0.1 .. 50000}
    measured:
      distance: {label: {en: distance from the cell's centre, zh: 到网格中心的距离}, unit: m, is: distance()}
  ranges:
    label: {en: protected ranges, zh: 保护范围}
    placed: near(0)
    presence: optional
    inputs:
      lps: {label: {en: class of the LPS, zh: 防雷装置类别}, aliases: [class, 类别], one_of: iec.lps}
  rods:
    label: {en: rods, zh: 接闪杆}
    placed: near(general.sphere_radius.IV)
    presence: optional
    inputs:
      height: {label: {en: height, zh: 高度}, symbol: h, unit: m, range: "> 0 .. 1000", believable: 0.1 .. 850}
      lps: {label: {en: class, zh: 类别}, aliases: [防雷装置类别], one_of: general.level}
      step_protection: {label: {en: protected against step and touch voltages, zh: 有防跨步和接触电压措施}, one_of: yes_no, default: no}
    measured:
      distance: {label: {en: distance from the cell's centre, zh: 到网格中心的距离}, unit: m, is: distance()}
    rules:
      sphere: {ref: 1.2.4, label: {en: radius of the rolling sphere, zh: 滚球半径}, symbol: r, unit: m, is: general.sphere_radius(lps)}
      useful: {ref: 1.2.4, label: {en: height that counts, zh: 有效高度}, symbol: h, unit: m, is: "min(height, sphere)"}
      radius:
        ref: 1.2.4
        label: {en: radius protected at the cell's height, zh: 网格高势处的保护半径}
        symbol: r_x
        unit: m
        is: >-
          sqrt(useful * (2 * sphere - useful)) - sqrt(subject.height * (2 * sphere - subject.height))
          if subject.height < useful else 0
      endangers: {ref: 1.2.4, label: {en: its step voltage reaches the centre, zh: 跨步电压波及网格中心}, is: distance <= step_distance and not step_protection}
      P_B:
        ref: 1.2.4
        label: {en: probability that it leaves, zh: 该接闪杆保护后的概率}
        symbol: P_B
        is: iec.P_B(lps_of_level(lps)) if radius > 0 and distance <= radius else 1
  equipment:
    label: {en: equipment, zh: 电气电子设备}
    placed: inside()
    presence: optional
    inputs:
      importance: {label: {en: importance, zh: 重要程度}, symbol: E, aliases: [E], range: 1 .. 10}
      P_SPD: {label: {en: probability left by SPDs, zh: SPD 防护后的概率}, symbol: P_SPD, range: 0 .. 1, default: 1}
      P_MS: {label: {en: probability left by shielding and wiring, zh: 屏蔽和布线后的概率}, symbol: P_MS, range: 0 .. 1, default: 1}
      P_LD: {label: {en: probability of failure by a flash to its line, zh: 雷击线路的损坏概率}, symbol: P_LD, range: 0 .. 1, default: 1}
      P_LI: {label: {en: probability of failure by a flash near its line, zh: 雷击线路附近的损坏概率}, symbol: P_LI, range: 0 .. 1, default: 1}
    rules:
      risk: {ref: 1.3.1, label: {en: risk to it, zh: 损害风险}, is: "importance * min(exp(P_SPD), exp(P_MS), exp(P_LD), exp(P_LI))"}
  zones:
    label: {en: zones, zh: 分区}
    placed: touching()
    presence: optional
    inputs:
      hazard: {label: {en: crowding, zh: 人员密集程度}, one_of: iec.hazard}
      fire_risk: {label: {en: risk of fire or explosion, zh: 火灾或爆炸危险}, aliases: [火灾危险, 火灾风险, 火灾危险性], one_of: iec.fire_risk}
      fire_provisions: {label: {en: fire provisions, zh: 防火措施}, one_of: iec.fire_provisions, default: none}
    rules:
      r_f: {ref: 1.3.3, label: {en: factor of fire, zh: 火灾危险因子}, symbol: r_f, is: iec.r_f(fire_risk)}
      r_p:
        ref: 1.3.3
        label: {en: factor of fire provisions, zh: 防火措施因子}
        symbol: r_p
        is: 1 if fire_risk in (explosion_zone_0, explosion_zone_1, explosion_zone_2) else iec.r_p(fire_provisions)

rules:
  grouping_distance:
    ref: 1.2.3
    label: {en: distance within which strokes are grouped, zh: 地闪归并的距离界限}
    unit: km
    by: grouping
    is: {distance_and_pause: flash_distance, iec_62858: iec_flash_distance}
  grouping_pause:
    ref: 1.2.3
    label: {en: pause within which strokes are grouped, zh: 地闪归并的时间间隔界限}
    unit: s
    by: grouping
    is: {distance_and_pause: flash_pause, iec_62858: iec_flash_pause}
  grouping_duration:
    ref: 1.2.3
    label: {en: "limit on a flash's duration, if there is one", zh: 地闪归并的持续时间界限（缺失即不限）}
    unit: s
    by: grouping
    is: {distance_and_pause: missing, iec_62858: iec_flash_duration}
  flash_count: {ref: 1.2.3, label: {en: flashes counted, zh: 地闪次数}, unit: flash, is: count(strokes where strokes.starts_flash)}
  nearest_point: {ref: "2.3", label: {en: distance of the nearest survey point, zh: 最近测点的距离}, unit: m, is: min(survey.distance)}
  in_fire_zone: {ref: 1.3.3, label: {en: a zone states its risk of fire, zh: 有分区给出火灾危险}, is: any(given(zones.fire_risk))}
  # Each factor as a plain number, in the unit that it has here.
  height_factor:
    ref: "1.4"
    label: {en: height (as a factor), zh: 高势（作为因子）}
    symbol: H
    is: (max(height, least_height) if zeros == floor else height) / 1 m
  height_gradient_factor:
    ref: "1.4"
    label: {en: gradient of the height (as a factor), zh: 高势梯度（作为因子）}
    symbol: "|∇H|"
    is: max(height_gradient, least_height_gradient) if zeros == floor else height_gradient
  soil_factor:
    ref: "1.4"
    label: {en: resistivity (as a factor), zh: 电阻率（作为因子）}
    symbol: ρ
    by: soil
    is: {as_printed: resistivity / 1 Ω·m, inverse: 1 Ω·m / resistivity}
  soil_gradient_factor:
    ref: "1.4"
    label: {en: gradient of the resistivity (as a factor), zh: 电阻率梯度（作为因子）}
    symbol: "|∇ρ|"
    is: (max(resistivity_gradient, least_resistivity_gradient) if zeros == floor else resistivity_gradient) / 1 Ω·m/m
  density_factor:
    ref: "1.4"
    label: {en: flash density (as a factor), zh: 地闪密度（作为因子）}
    symbol: N
    is: (max(flash_density, least_density) if zeros == floor else flash_density) / 1 flash/km2/a
  fire_factor:
    ref: "1.4"
    label: {en: risk of fire (as a factor), zh: 火灾危险（作为因子）}
    symbol: r_f
    is: max(r_f, least_fire) if zeros == floor else r_f
  risk:
    ref: "1.4"
    label: {en: risk index, zh: 综合风险度}
    symbol: R
    range: ">= 0"
    is: >-
      height_factor * height_gradient_factor * soil_factor * soil_gradient_factor * density_factor
      * P_B * r_sys * h_z * fire_factor * r_p
  zero_factor:
    ref: "3"
    label: {en: first factor that is zero, zh: 首个为零的因子}
    one_of: factor
    is: >-
      'height' if height_factor == 0 else 'height_gradient' if height_gradient_factor == 0
      else 'resistivity_gradient' if soil_gradient_factor == 0 else 'flash_density' if density_factor == 0
      else 'r_f' if fire_factor == 0 else none
  is_zero: {ref: "3", label: {en: "a factor is zero (not ranked, not safe)", zh: 有因子为零（不参与排序，并非安全）}, is: risk == 0}

checks:
  no_zero:
    ref: "3"
    label: {en: no factor is zero, zh: 没有为零的因子}
    require: not is_zero
    caution: yes
    else:
      en: >-
        One factor of zero, such as bare ground, a level roof or uniform soil, makes the index zero whatever
        else a cell holds. That is not safety. The results name the factor, and the reading zeros=floor ranks these cells too.
      zh: 只要有一个因子为零（如空地、等高屋面或均匀土壤），无论网格内还有什么，风险度都为零，这并不表示安全。结果中注明了该因子；采用 zeros=floor 可使这些网格也参与排序。
  has_protection:
    ref: 1.2.4
    label: {en: the protection is known, zh: 有直击雷防护资料}
    require: given(rods_listed) or given(ranges_listed) or given(lps) or given(P_B)
    else: {en: "No rods, ranges or class of LPS are given, so nothing is taken to be protected.", zh: 未给出接闪杆、保护范围或防雷装置类别，均按未受保护计。}
  has_equipment:
    ref: 1.3.1
    label: {en: the equipment is known, zh: 有设备资料}
    require: given(equipment_listed) or given(r_sys)
    else: {en: "No equipment is given, so there is taken to be none.", zh: 未给出电气电子设备，按没有设备计。}
  fine_cells:
    ref: "2.3"
    label: {en: the cells are no larger than those for flashes, zh: 评价网格不大于地闪统计网格}
    when: given(observed_period)
    require: cell_size <= block
    else: {en: "The cells are larger than {block}, and only the flashes around their centres count.", zh: "评价网格大于 {block}，仅计入其中心所在统计网格的地闪。"}
  whole_years:
    ref: 1.2.3
    label: {en: the strokes cover whole years, zh: 闪电资料为整年}
    when: given(observed_period)
    require: observed_period == round_down(observed_period, 1 a) and years_without_strokes == 0
    caution: yes
    else:
      en: The observed period holds a part of a year, or a year with no records, so the density may be far off.
      zh: 观测时段含不完整的年份或没有记录的年份，地闪密度可能有明显偏差。
  covered:
    ref: 1.2.3
    label: {en: the stroke data cover the cell, zh: 闪电资料覆盖网格}
    when: given(observed_period)
    require: stroke_coverage >= enough_coverage
    else: {en: "The counted area reaches outside the stroke data, so the density may be too low.", zh: 统计范围超出闪电资料的覆盖范围，地闪密度可能偏低。}
  enough_flashes:
    ref: 1.2.3
    label: {en: enough flashes were counted, zh: 地闪样本足够}
    when: given(observed_period)
    require: flash_count >= enough_flashes
    else:
      en: >-
        A square of {block} holds fewer than {enough_flashes}, so the densities differ mostly by chance. One
        density for the whole site may rank the cells better.
      zh: "{block} 网格内的地闪少于 {enough_flashes}，各处密度的差别主要出于偶然。全场区采用同一密度，排序可能更合理。"

report:
  subjects: {en: cells, zh: 网格}
  columns: [height, height_gradient, resistivity, resistivity_gradient, flash_density, P_B, r_sys, h_z, r_f, r_p]
  maps: [height, height_gradient, resistivity, resistivity_gradient, flash_density, P_B, r_sys, h_z, r_f, r_p, zero_factor]
  classes:
    risk: {apart: is_zero}
  sections:
    - title: {en: The worst cells, zh: 风险最高的网格}
      text:
        en: The index ranks the cells of this site only. A factor's usual value is its median over the cells in which it is not zero.
        zh: 风险度仅用于本场区内各网格的排序。因子的通常值指其不为零的各网格的中位数。
      drivers: yes
      show: [height_factor, height_gradient_factor, soil_factor, soil_gradient_factor, density_factor, P_B, r_sys, h_z, fire_factor, r_p]
    - title: {en: "The risk and its factors, raw and smoothed", zh: 风险及各因子的原始图与平滑图}
      smooth: yes
      show: [risk, height, height_gradient, resistivity, resistivity_gradient, flash_density, P_B, r_sys, h_z, r_f, r_p]

examples:
  - name: {en: two pieces of equipment, zh: 两台设备}
    given:
      equipment:
        - {importance: 2, P_SPD: 0.05, P_MS: 0.04, P_LD: 1, P_LI: 0.3}
        - {importance: 7, P_SPD: 0.01}
    expect: {r_sys: 9.15197271797395} # 2 × e^0.04 + 7 × e^0.01
  - name: {en: the product of ten factors, zh: 十个因子之积}
    given: &cell
      {height: 20, height_gradient: 0.2, resistivity: 100, resistivity_gradient: 0.5, flash_density: 4,
       lps: III, r_sys: 3, hazard: low_panic, fire_risk: high, fire_provisions: manual}
    expect: {risk: 24, zero_factor: none, cell_size: 100}
  - name: {en: "the same, with the risk falling as the resistivity rises", zh: 同上，风险随电阻率增大而减小}
    readings: {soil: inverse}
    given: *cell
    expect: {risk: 0.0024}
  - name: {en: zeros as printed, zh: 零值因子按原式处理}
    given: &bare {height: 0, height_gradient: 0, resistivity: 100, resistivity_gradient: 0, flash_density: 0, hazard: none, fire_risk: none}
    expect: {risk: 0, zero_factor: height, no_zero: no}
  - name: {en: zeros raised to their least values, zh: 零值因子取下限}
    readings: {zeros: floor}
    given: *bare
    expect: {risk: 1e-6, zero_factor: none}
  - name: {en: soil between survey points, zh: 测点之间的土壤电阻率}
    given:
      soil_method: [nearest, interpolated]
      survey: [{resistivity: 100, distance: 50}, {resistivity: 600, distance: 100}]
    expect: {resistivity: [100, 200]}
  - name: {en: a rod of each class over bare ground, zh: 空地上的各类接闪杆}
    given: {height: 0, rods: [{height: 100, distance: 20, lps: [IV, III, II, I]}]}
    expect: {rods.radius: [60, 45, 30, 20], P_B: [0.2, 0.1, 0.05, 0.02]}
  - name: {en: "the edge of a rod's range, and its foot", zh: 接闪杆保护范围的边缘和杆脚}
    given:
      height: 6
      rods: [{height: 30, lps: II, distance: [12, 12.1, 3, 3.1, 3], step_protection: [no, no, no, no, yes]}]
    expect: {P_B: [0.05, 1, 1, 0.05, 0.05]}
  - name: {en: drawn ranges, zh: 绘制的保护范围}
    given: {ranges: [{lps: [none, I_with_frame, metal_roof]}]}
    expect: {P_B: [1, 0.01, 0.001]}
  - name: {en: zones, zh: 各类分区}
    given:
      zones:
        - {hazard: [average_panic, hard_evacuation, high_panic, none, none]}
        - fire_risk: [explosion_zone_0, explosion_zone_1, explosion_zone_2, ordinary, low]
          fire_provisions: automatic
    expect: {h_z: [5, 5, 10, 1, 1], r_f: [1, 0.1, 0.001, 0.01, 0.001], r_p: [1, 1, 1, 0.2, 0.2]}
  - name: {en: "a second stroke, just within and just beyond the pause and the distance", zh: 后续回击恰在时间间隔和距离界限的两侧}
    given:
      counted_area: 0.25
      observed_period: 2
      strokes:
        - {time: 0, latitude: 30, longitude: 107}
        - {longitude: 107, time: [0.5, 0.501, 0.1, 0.1], latitude: [30, 30, 30.0629, 30.0630]}
    expect: {flash_density: [2, 4, 2, 4]}
  - name: {en: "IEC 62858: just within and just beyond the pause, the distance and the duration", zh: 按 IEC 62858 归并：恰在时间间隔、距离和持续时间界限的两侧}
    readings: {grouping: iec_62858}
    given:
      strokes:
        - {time: 0, latitude: 30, longitude: 107}
        - {time: 0.1, latitude: 30, longitude: 107}
        - longitude: 107
          time:     [0.6, 0.601, 0.2,     0.2,    0.55, 0.55]
          latitude: [30,  30,    30.0899, 30.09,  30,   30] # 9.996 and 10.008 km to the north
        - {latitude: 30, longitude: 107, time: [0.6, 0.601, 0.3, 0.3, 1, 1.001]}
    expect:
      flash_count: [1, 2, 1, 2, 1, 2]
  - name: {en: "the checks, just failing and just holding", zh: 各项核查恰不满足和恰好满足}
    given: {observed_period: 1, flash_count: [79, 80], stroke_coverage: [98.9, 99], cell_size: [501, 500]}
    expect: {fine_cells: [no, yes], enough_flashes: [no, yes], covered: [no, yes]}
