# The risk and the damage frequency of a structure by edition 3, each judged zone by zone.
# The tables are in standards/iec-62305-2/.
# An input that is `assumed` follows from the words, unless its number is given.
# Each `range` and `believable`, and each bare limit in a check, is lrc's own choice and no part of the source.
format: 1
rule_set: iec-62305-2
version: 2024.1
title: {en: Lightning risk of structures (IEC 62305-2:2024), zh: 建筑物雷电灾害风险评估（IEC 62305-2:2024）}
extends: flash-density@2
uses: {std: iec-62305-2@2024.1}
confirmed: inferred

main: compliant
results: [N_D, A_M, N_M, R, F, compliant]

readings:
  without_lps:
    ref: Table B.1
    label: {en: measures with no LPS, zh: 无防雷装置时措施是否有效}
    question:
      en: Do coordinated SPDs, fire provisions and measures against touch voltages count against flashes to a structure that has no LPS and no continuous frame?
      zh: 建筑物既无防雷装置又无连续框架时，协调配合的 SPD、防火措施和防接触电压措施对雷击建筑物是否有效？
    choices:
      no_credit: {en: They do not. A barrier always counts., zh: 无效，但遮拦始终有效。}
      credit: {en: They do., zh: 有效。}
    default: no_credit
    reason:
      en: One source says that they need an LPS, and that is the safe side.
      zh: 有一份资料称这些措施以防雷装置为前提，且这样取值偏于安全。
  unshielded_wiring:
    ref: Table B.9
    label: {en: failure of unshielded wiring, zh: 无屏蔽布线的失效}
    question:
      en: Can a flash to the structure harm a system with unshielded wiring that no exposed line feeds?
      zh: 布线无屏蔽的系统若不与外露线路相连，雷击建筑物时是否仍会失效？
    choices:
      exposed: {en: "It can: C_LD is 1 in P_C.", zh: 会：P_C 中的 C_LD 取 1。}
      as_table: {en: "C_LD is that of its line, and 0 with none.", zh: C_LD 按所连线路取值，无线路时取 0。}
    default: exposed
    reason:
      en: One source says so, and the standard's office study needs it.
      zh: 有一份资料如此规定，且标准中的办公楼案例须按此计算。

choices:
  use:
    - {name: dwelling, label: {en: dwelling, zh: 住宅}, aliases: [house, apartments, residential, 居住]}
    - {name: hotel, label: {en: hotel, zh: 旅馆}, aliases: [酒店, 宾馆]}
    - {name: school, label: {en: school, zh: 学校}}
    - {name: civic, label: {en: civic building, zh: 公共建筑}}
    - {name: hospital, label: {en: hospital, zh: 医院}, aliases: [ward, 病房]}
    - {name: intensive_care, label: {en: intensive care or operating theatre, zh: 重症监护室或手术室}, aliases: [icu, operating_theatre, 重症监护室, 手术室]}
    - {name: entertainment, label: {en: public entertainment, zh: 公共娱乐场所}, aliases: [娱乐]}
    - {name: church, label: {en: place of worship, zh: 宗教场所}, aliases: [temple, 教堂, 寺庙]}
    - {name: museum, label: {en: museum, zh: 博物馆}}
    - {name: office, label: {en: office, zh: 办公}, aliases: [办公楼]}
    - {name: commercial, label: {en: commercial, zh: 商业}, aliases: [shop, 商场]}
    - {name: industrial, label: {en: industrial, zh: 工业}, aliases: [factory, warehouse, 厂房, 仓库]}
    - {name: farm, label: {en: farm, zh: 农业}}
    - {name: other, label: {en: other, zh: 其他}}
  place:
    - {name: inside, label: {en: inside, zh: 室内}, aliases: [indoors, 户内]}
    - {name: outside, label: {en: outside, zh: 室外}, aliases: [outdoors, 户外]}

tables:
  class_of_use:
    ref: Table C.2
    label: {en: class of loss for each use, zh: 各用途对应的损失等级}
    note: {en: The sources name only some of these uses., zh: 各资料只列出其中部分用途。}
    by: use
    gives: std.loss_class
    factors:
      dwelling: low
      farm: low
      hotel: normal
      school: normal
      civic: normal
      entertainment: normal
      church: normal
      office: normal
      commercial: normal
      industrial: normal
      other: normal
      hospital: high
      museum: high
      intensive_care: very_high

measured:
  outline_girth: {label: {en: girth of the footprint, zh: 底面轮廓的周长}, unit: m, is: girth()}
  outline_reach: {label: {en: area within reach of the footprint, zh: 底面轮廓外扩后的面积}, unit: m2, is: area_within(reach)}

inputs:
  thunder_days:
    label: {en: thunderstorm days, zh: 雷暴日数}
    symbol: T_D
    aliases: [Td, 雷暴日, 年雷暴日, 年雷暴日数, 年平均雷暴日, 年平均雷暴日数]
    unit: d/a
    unit_aliases: [d, day, days, 天, 日]
    range: 0 .. 366
    believable: 0.1 .. 330
    yearly: yes
  flash_density:
    ref: A.1
    label: {en: flash density, zh: 地闪密度}
    symbol: N_G
    aliases: [Ng, ground_flash_density, 年平均地闪密度, 雷击大地密度]
    unit: flash/km2/a
    range: 0 .. 1000
    believable: 0.001 .. 90
    otherwise: counted_density if given(observed_period) else std.density_per_day * thunder_days
  strike_points_per_flash:
    ref: Eq. A.1
    label: {en: strike points per flash, zh: 每次地闪的雷击点数}
    symbol: k
    aliases: [k]
    range: 1 .. 10
    believable: 1 .. 4
    assumed: std.k
  strike_point_density:
    ref: Eq. A.1
    label: {en: density of strike points, zh: 雷击点密度}
    symbol: N_SG
    aliases: [N_SG]
    unit: /km2/a
    unit_aliases: [次/km2/a, 次/(km2·a)]
    range: 0 .. 2000
    believable: 0.001 .. 200
    otherwise: strike_points_per_flash * flash_density / 1 flash
  length: {label: {en: length, zh: 长度}, symbol: L, aliases: [L, 长], unit: m, range: "> 0 .. 10000", believable: 0.1 .. 4000}
  width: {label: {en: width, zh: 宽度}, symbol: W, aliases: [W, 宽], unit: m, range: "> 0 .. 10000", believable: 0.1 .. 4000}
  height: {label: {en: height, zh: 高度}, symbol: H, aliases: [H, 高], unit: m, range: "> 0 .. 1000", believable: 0.5 .. 850}
  protrusion_height:
    label: {en: height of a protrusion's top above the ground, zh: 屋面突出物顶端的离地高度}
    symbol: H_P
    aliases: [屋面突出物高度, 突出物高度]
    unit: m
    range: "> 0 .. 1000"
    believable: 0.5 .. 850
  collection_area:
    ref: Eq. A.3
    label: {en: collection area, zh: 截收面积}
    symbol: A_D
    aliases: [A_D]
    unit: m2
    range: "> 0"
    believable: 5 .. 4e7
    otherwise: max(body_area, pi * (std.reach_per_height * protrusion_height) ^ 2) if given(protrusion_height) else body_area
  location: {ref: Table A.1, label: {en: location, zh: 相对位置}, aliases: [位置], one_of: std.location}
  use: {label: {en: use, zh: 用途}, aliases: [使用性质], one_of: use}
  lps: {ref: Table B.3, label: {en: lightning protection system, zh: 防雷装置}, one_of: std.lps, default: none}
  construction: {label: {en: construction, zh: 结构类型}, aliases: [结构], one_of: std.construction, default: wood_masonry}
  outer_mesh: {label: {en: mesh width of the structure's shield, zh: 建筑物屏蔽网格宽度}, symbol: w_m1, unit: m, range: "> 0", believable: 0.001 .. 50}
  K_S1:
    ref: B.6
    label: {en: shielding factor of the structure, zh: 建筑物屏蔽因子}
    symbol: K_S1
    range: 0 .. 1
    believable: "> 0"
    assumed: std.solid_shield if solid_outer_shield else min(1, std.mesh_factor * outer_mesh) if given(outer_mesh) else 1
  solid_outer_shield: {label: {en: shield of solid metal around the structure, zh: 建筑物有连续金属屏蔽}, one_of: yes_no, default: no}
  P_TWS:
    label: {en: probability that a warning system misses the event, zh: 雷暴预警系统的漏报概率}
    symbol: P_TWS
    range: 0 .. 1
    believable: "> 0"
    default: 1
  R_T: {ref: Eq. 6, label: {en: tolerable risk, zh: 风险容许值}, symbol: R_T, unit: /a, range: "> 0 .. 1", believable: 1e-8 .. 1e-4, assumed: std.R_T}
  tolerable_frequency: {label: {en: tolerable frequency of damage, zh: 损害频次容许值}, symbol: F_T, aliases: [F_T], unit: /a, range: "> 0", believable: 1e-4 .. 10}

ignores: # of edition 2
  [total_people, public_service, total_users, heritage, total_value, economic_loss, cost_of_measures, interest, amortisation,
   maintenance, yearly_cost_of_measures, cost_of_loss_before, R_T1, R_T2, R_T3, R_T4]

rules:
  reach:
    ref: Eq. A.3
    label: {en: reach of the structure, zh: 截收范围的外扩距离}
    unit: m
    is: std.reach_per_height * height
  by_outline:
    ref: Eq. A.3
    label: {en: the footprint comes from an outline, zh: 底面取自实际轮廓}
    is: given(outline_girth) and not given(length) and not given(width)
  body_area:
    ref: Eq. A.3
    label: {en: collection area of the main body, zh: 建筑物主体的截收面积}
    unit: m2
    is: outline_reach if by_outline else length * width + 2 * reach * (length + width) + pi * reach ^ 2
  girth:
    ref: Eq. A.8
    label: {en: girth, zh: 周长}
    unit: m
    is: outline_girth if by_outline else 2 * (length + width)
  credited:
    ref: Table B.1
    label: {en: measures count against flashes to the structure, zh: 各项措施对雷击建筑物有效}
    by: without_lps
    is:
      no_credit: lps != none or construction == rc_or_steel_frame
      credit: yes
  N_D:
    ref: Eq. A.5
    label: {en: flashes to the structure, zh: 雷击建筑物的年次数}
    symbol: N_D
    unit: /a
    range: ">= 0"
    is: strike_point_density * collection_area * std.C_D(location)
  r_M:
    ref: Eq. A.8
    label: {en: reach of flashes near the structure, zh: 建筑物附近雷击的影响距离}
    symbol: r_M
    unit: m
    is: std.near_distance * std.reference_voltage / min(systems.withstand_voltage)
  A_M: {ref: Eq. A.8, label: {en: area of flashes near the structure, zh: 雷击建筑物附近的截收面积}, symbol: A_M, unit: m2, is: r_M * girth + pi * r_M ^ 2}
  N_M:
    ref: Eq. A.7
    label: {en: flashes near the structure, zh: 雷击建筑物附近的年次数}
    symbol: N_M
    unit: /a
    range: ">= 0"
    is: strike_point_density * A_M / strike_points_per_flash
  P_LPS: {ref: Table B.3, label: {en: probability left by the LPS, zh: 安装防雷装置后的概率}, symbol: P_LPS, is: std.P_LPS(lps)}
  P_S: {ref: Table B.4, label: {en: probability of sparking, zh: 火花放电的概率}, symbol: P_S, is: std.P_S(construction) if lps == none else 1}
  line_damages:
    ref: Table 3
    label: {en: flashes to lines that pass their shields and bonding, zh: 未被屏蔽和等电位连接阻挡的雷击线路年次数}
    symbol: N_V
    unit: /a
    is: sum((lines.N_L + lines.N_DJ) * lines.P_EB * lines.P_LD * std.C_LD(lines.shield))
  R: {ref: Eq. 6, label: {en: risk in the worst zone, zh: 最不利分区的风险}, symbol: R, unit: /a, range: ">= 0", is: max(zones.R)}
  F: {ref: Eq. 12, label: {en: frequency of damage in the worst zone, zh: 最不利分区的损害频次}, symbol: F, unit: /a, range: ">= 0", is: max(zones.F)}
  R_ratio: {ref: Eq. 6, label: {en: risk over its limit, zh: 风险与容许值之比}, symbol: R/RT, is: R / R_T}
  F_ratio:
    ref: Eq. 12
    label: {en: frequency over its limit in the worst zone, zh: 最不利分区的损害频次与容许值之比}
    symbol: F/FT
    is: max(zones.F / zones.tolerable_frequency where zones.can_fail)
  compliant: {ref: "Eqs. 6, 12", label: {en: compliant, zh: 风险是否可接受}, is: all(zones.compliant)}

parts:
  lines:
    label: {en: lines, zh: 线路}
    ignores: [kind]
    inputs:
      shield: {ref: Table B.9, label: {en: shield, zh: 屏蔽}, one_of: std.shield, default: unshielded}
      bonding_spd: {ref: Table B.13, label: {en: SPDs at the entrance, zh: 入户等电位连接 SPD}, one_of: std.spd, default: none}
      withstand_voltage:
        ref: Table B.11
        label: {en: withstand voltage of the weakest system fed, zh: 所连系统中最低的耐冲击电压}
        symbol: U_W
        aliases: [U_W, 耐冲击电压]
        unit: kV
        range: "> 0 .. 100"
        believable: 0.1 .. 95
        otherwise: min(systems.withstand_voltage)
      adjacent_length: {label: {en: length of the structure at the far end, zh: 毗邻建筑物长度}, aliases: [相邻建筑物长度], symbol: L_J, unit: m, range: "> 0 .. 10000", believable: 0.1 .. 4000}
      adjacent_width: {label: {en: width of the structure at the far end, zh: 毗邻建筑物宽度}, aliases: [相邻建筑物宽度], symbol: W_J, unit: m, range: "> 0 .. 10000", believable: 0.1 .. 4000}
      adjacent_height: {label: {en: height of the structure at the far end, zh: 毗邻建筑物高度}, aliases: [相邻建筑物高度], symbol: H_J, unit: m, range: "> 0 .. 1000", believable: 0.5 .. 850}
      adjacent_location: {label: {en: location of the structure at the far end, zh: 毗邻建筑物相对位置}, one_of: std.location}
      adjacent_type:
        ref: Annex A
        label: {en: type of line at the far end, zh: 毗邻建筑物处的线路类型}
        one_of: std.line_type
        assumed: hv_transformer if all(sections.type == hv_transformer) else lv
      bonding_probability: {ref: Table B.13, label: {en: stated probability left by the bonding, zh: 所给的入户等电位连接后的概率}, range: 0 .. 1, believable: "> 0"}
    rules:
      P_EB:
        ref: Table B.13
        label: {en: probability left by the bonding at the entrance, zh: 入户等电位连接后的概率}
        symbol: P_EB
        is: min(std.P_EB(bonding_spd), bonding_probability if given(bonding_probability) else std.P_EB(std.bonding_of_lps(lps)))
      has_adjacent:
        ref: Annex A
        label: {en: a structure stands at the far end, zh: 有毗邻建筑物}
        is: given(adjacent_length) or given(adjacent_width) or given(adjacent_height) or given(adjacent_location)
      A_DJ:
        ref: Annex A
        label: {en: collection area of the structure at the far end, zh: 毗邻建筑物的截收面积}
        symbol: A_DJ
        unit: m2
        is: >-
          adjacent_length * adjacent_width
          + 2 * std.reach_per_height * adjacent_height * (adjacent_length + adjacent_width)
          + pi * (std.reach_per_height * adjacent_height) ^ 2
      N_DJ:
        ref: Annex A
        label: {en: flashes to the structure at the far end, zh: 雷击毗邻建筑物的年次数}
        symbol: N_DJ
        unit: /a
        is: strike_point_density * A_DJ * std.C_D(adjacent_location) * std.C_T(adjacent_type) if has_adjacent else 0
      N_L: {ref: Eq. A.9, label: {en: flashes to the line, zh: 雷击线路的年次数}, symbol: N_L, unit: /a, is: sum(sections.N_L)}
      N_I: {ref: Eq. A.11, label: {en: flashes near the line, zh: 雷击线路附近的年次数}, symbol: N_I, unit: /a, is: sum(sections.N_I)}
      C_LI:
        ref: Table B.9
        label: {en: "factor of the shielding for flashes near the line, over its sections", zh: 雷击线路附近时的屏蔽因子（各段加权）}
        symbol: C_LI
        is: sum(sections.exposed_length * std.C_LI(shield, sections.installation)) / sum(sections.exposed_length)
      P_LD:
        ref: Table B.11
        label: {en: probability left by the line's shield, zh: 线路屏蔽后的概率}
        symbol: P_LD
        is: >-
          std.P_LD(bonded_row, std.withstand_column(withstand_voltage))
          if shield in (bonded_5_20, bonded_1_5, bonded_le1) else 1
      bonded_row:
        ref: Table B.11
        label: {en: resistance of the shield, zh: 屏蔽层电阻}
        one_of: std.bonded_shield
        is: bonded_le1 if shield == bonded_le1 else bonded_1_5 if shield == bonded_1_5 else bonded_5_20
      r_I:
        ref: Eq. A.12
        label: {en: reach of flashes near the line, zh: 线路附近雷击的影响距离}
        symbol: r_I
        unit: m
        is: std.near_line_distance / (withstand_voltage / std.reference_voltage) ^ std.near_line_power

  sections:
    label: {en: sections, zh: 线路段}
    of: lines
    presence: required
    inline: yes
    inputs:
      length:
        ref: A.4
        label: {en: length, zh: 长度}
        symbol: L_L
        aliases: [线路长度]
        unit: m
        range: "> 0 .. 100000"
        believable: 2 .. 50000
        assumed: std.unknown_length
      installation: {ref: Table A.2, label: {en: installation, zh: 敷设方式}, one_of: std.installation}
      type: {ref: Table A.3, label: {en: type of line, zh: 线路类型}, one_of: std.line_type, default: lv}
      environment: {ref: Table A.4, label: {en: environment, zh: 线路环境}, aliases: [环境], one_of: std.environment}
    rules:
      exposed_length:
        ref: Eq. A.9
        label: {en: length times its factors, zh: 计入各因子的长度}
        unit: m
        is: length * std.C_I(installation) * std.C_E(environment) * std.C_T(type)
      N_L:
        ref: Eq. A.9
        label: {en: flashes to the section, zh: 雷击线路段的年次数}
        symbol: N_L
        unit: /a
        is: strike_point_density * std.line_width * exposed_length
      N_I:
        ref: "Eqs. A.11, A.12"
        label: {en: flashes near the section, zh: 雷击线路段附近的年次数}
        symbol: N_I
        unit: /a
        is: strike_point_density * 2 * r_I * exposed_length / strike_points_per_flash

  zones:
    label: {en: zones, zh: 分区}
    presence: required
    inline: yes
    ignores:
      [people, hazard, line_touch_measure, users, heritage_value, animals_value, has_animals, building_value, content_value, systems_value,
       outside_value, L1_FE, L4_FE, P_TA, P_TU, h_z, L1_F, L1_O, L2_F, L2_O, L4_F, L4_O]
    inputs:
      place: {label: {en: place, zh: 室内外}, one_of: place, default: inside}
      use: {ref: Table C.2, label: {en: use, zh: 用途}, one_of: use, otherwise: subject.use}
      hours:
        ref: Eq. B.14
        label: {en: hours a year with people present, zh: 人员年停留时间}
        symbol: t_z
        unit: h
        unit_aliases: [h/a, 小时/年]
        range: 0 .. 8760
        assumed: std.year
      floor: {ref: Table B.2, label: {en: ground or floor, zh: 地面类型}, aliases: [ground, surface, 地面], one_of: std.floor}
      touch_measure:
        ref: Table B.1
        label: {en: measure against touch and step voltages, zh: 防接触和跨步电压措施}
        one_of: std.touch_measure
        default: none
      fire_risk: {ref: Table B.6, label: {en: risk of fire or explosion, zh: 火灾或爆炸危险}, aliases: [火灾危险, 爆炸危险, 爆炸危险区], one_of: std.fire_risk}
      fire_provisions: {ref: Table B.5, label: {en: fire provisions, zh: 防火措施}, one_of: std.fire_provisions, default: none}
      inner_mesh: {label: {en: mesh width of the zone's shield, zh: 分区屏蔽网格宽度}, symbol: w_m2, unit: m, range: "> 0", believable: 0.001 .. 50}
      solid_inner_shield: {label: {en: shield of solid metal around the zone, zh: 分区有连续金属屏蔽}, one_of: yes_no, default: no}
      K_S2:
        ref: B.6
        label: {en: shielding factor of the zone, zh: 分区屏蔽因子}
        symbol: K_S2
        range: 0 .. 1
        believable: "> 0"
        assumed: std.solid_shield if solid_inner_shield else min(1, std.mesh_factor * inner_mesh) if given(inner_mesh) else 1
      has_systems:
        ref: Eq. 10
        label: {en: has internal systems, zh: 有内部系统}
        note: {en: A zone that lists none must say so where their failure counts., zh: 需要计入系统失效而未列出系统时，须明确填“否”。}
        one_of: yes_no
        assumed: no if place == outside else yes if count(systems) > 0 else missing
      systems_endanger_life:
        ref: Table 3
        label: {en: a failure of systems endangers life, zh: 内部系统失效危及人身安全}
        one_of: yes_no
        assumed: place == inside and (explosion or use in (hospital, intensive_care))
      hours_outside:
        ref: Annex E
        label: {en: hours a year with people around the structure, zh: 周边人员年停留时间}
        symbol: t_e
        unit: h
        range: 0 .. 8760
        assumed: std.year
      equipment_hours:
        ref: Eq. B.15
        label: {en: hours a year with equipment exposed, zh: 设备年暴露时间}
        symbol: t_e
        unit: h
        unit_aliases: [h/a, 小时/年]
        range: 0 .. 8760
        assumed: std.year
      persons_exposed:
        ref: Eq. B.3
        label: {en: "people can be struck, as on a roof", zh: 人员可能遭直接雷击}
        one_of: yes_no
        assumed: no if place == inside else missing
      lithium_storage: {label: {en: lithium-ion storage, zh: 有锂离子储能装置}, one_of: yes_no, default: no}
      loss_class:
        ref: Table C.2
        label: {en: class of loss, zh: 损失等级}
        one_of: std.loss_class
        assumed: very_high if explosion else class_of_use(use)
      critical_systems:
        ref: Eq. 12
        label: {en: the systems are critical, zh: 属于关键系统}
        one_of: yes_no
        assumed: systems_endanger_life
      tolerable_frequency:
        ref: Eq. 12
        label: {en: tolerable frequency of damage, zh: 损害频次容许值}
        symbol: F_T
        aliases: [F_T]
        unit: /a
        range: "> 0"
        believable: 1e-4 .. 10
        assumed: >-
          subject.tolerable_frequency if given(subject.tolerable_frequency)
          else std.critical_frequency if critical_systems else std.usual_frequency
      surroundings: {ref: Annex E, label: {en: harm to the surroundings, zh: 对周边的危害}, one_of: std.surroundings, default: none}
      harm_leaves_site: {ref: Annex E, label: {en: the harm leaves the site, zh: 危害扩散至场区外}, one_of: yes_no}
      P_am:
        ref: Table B.1
        label: {en: probability left by measures against touch and step voltages, zh: 采取防接触和跨步电压措施后的概率}
        symbol: P_am
        range: 0 .. 1
        assumed: std.P_am(touch_measure)
      L_F1: {ref: Table C.2, label: {en: loss of life by physical damage, zh: 物理损害造成人身伤亡的损失率}, symbol: L_F1, range: 0 .. 1, assumed: std.L_F(loss_class)}
      L_F2: {ref: Table C.2, label: {en: physical loss by physical damage, zh: 物理损害造成的物质损失率}, symbol: L_F2, range: 0 .. 1, assumed: std.L_F(loss_class)}
      L_O1: {ref: Table C.2, label: {en: loss of life by failure of systems, zh: 内部系统失效造成人身伤亡的损失率}, symbol: L_O1, range: 0 .. 1, assumed: std.L_O(loss_class)}
      L_O2: {ref: Table C.2, label: {en: physical loss by failure of systems, zh: 内部系统失效造成的物质损失率}, symbol: L_O2, range: 0 .. 1, assumed: std.L_O(loss_class)}
    rules:
      explosion:
        ref: Table B.6
        label: {en: risk of explosion, zh: 有爆炸危险}
        is: fire_risk in (explosion_zone_0, explosion_zone_1, explosion_zone_2)
      systems_agree:
        ref: Eq. 10
        label: {en: the systems agree with what is said, zh: 所列系统与说明一致}
        is: (has_systems and place == inside) == (count(systems) > 0) if given(has_systems) or place == outside else yes
      can_fail: {ref: Eq. 12, label: {en: systems can fail, zh: 计入系统失效}, is: place == inside and has_systems}
      P_P: {ref: Eq. B.14, label: {en: probability that people are present, zh: 人员在场的概率}, symbol: P_P, is: hours / std.year}
      P_e: {ref: Eq. B.15, label: {en: probability that equipment is exposed, zh: 设备暴露的概率}, symbol: P_e, is: equipment_hours / std.year}
      P_am_direct:
        ref: Table B.1
        label: {en: the same for flashes to the structure, zh: 雷击建筑物时计入的防接触措施概率}
        symbol: P_am
        is: P_am if credited or given(P_am) or touch_measure in (barrier, natural_lps) else 1
      r_p: {ref: Table B.5, label: {en: reduction by fire provisions, zh: 防火措施缩减因子}, symbol: r_p, is: 1 if explosion or lithium_storage else std.r_p(fire_provisions)}
      P_AT:
        ref: Eq. B.2
        label: {en: probability of shock by touch and step voltages, zh: 接触和跨步电压造成电击的概率}
        symbol: P_AT
        is: P_LPS * P_am_direct * std.r_t(floor) * P_TWS
      P_AD:
        ref: Eq. B.3
        label: {en: probability that a person is struck, zh: 人员遭直接雷击的概率}
        symbol: P_AD
        is: P_TWS * P_am_direct * P_LPS if persons_exposed else 0
      P_B:
        ref: Eq. B.4
        label: {en: probability of physical damage, zh: 雷击建筑物造成物理损害的概率}
        symbol: P_B
        is: P_S * P_LPS * std.r_f(fire_risk) * (r_p if credited else 1)
      P_C: {ref: Eq. 10, label: {en: probability that a flash to the structure fails a system, zh: 雷击建筑物造成任一系统失效的概率}, symbol: P_C, range: 0 .. 1, is: 1 - product(1 - systems.P_C)}
      P_M: {ref: Eq. 11, label: {en: probability that a flash near the structure fails a system, zh: 雷击建筑物附近造成任一系统失效的概率}, symbol: P_M, range: 0 .. 1, is: 1 - product(1 - systems.P_M)}
      F_V:
        ref: Eq. B.11
        label: {en: physical damages by flashes to lines, zh: 雷击线路造成物理损害的年次数}
        symbol: F_V
        unit: /a
        is: line_damages * P_TWS * std.r_f(fire_risk) * r_p

      F_C: {ref: Table 4, label: {en: failures by flashes to the structure, zh: 雷击建筑物造成系统失效}, symbol: F_C, unit: /a, is: N_D * P_C * P_e if can_fail else 0}
      F_M: {ref: Table 4, label: {en: failures by flashes near the structure, zh: 雷击建筑物附近造成系统失效}, symbol: F_M, unit: /a, is: N_M * P_M * P_e if can_fail else 0}
      F_W: {ref: Table 4, label: {en: failures by flashes to lines, zh: 雷击线路造成系统失效}, symbol: F_W, unit: /a, is: sum(feeds.F_W) * P_e if can_fail else 0}
      F_Z: {ref: Table 4, label: {en: failures by flashes near lines, zh: 雷击线路附近造成系统失效}, symbol: F_Z, unit: /a, is: sum(feeds.F_Z) * P_e if can_fail else 0}
      F: {ref: Eq. 12, label: {en: frequency of damage, zh: 损害频次}, symbol: F, unit: /a, range: ">= 0", is: F_C + F_M + F_W + F_Z}

      X_F: {ref: Table 3, label: {en: loss by physical damage, zh: 物理损害的损失率}, symbol: X_F, is: P_P * L_F1 + L_F2}
      X_O:
        ref: Table 3
        label: {en: loss by failure of systems, zh: 内部系统失效的损失率}
        symbol: X_O
        is: (P_P * L_O1 if systems_endanger_life or given(L_O1) else 0) + (L_O2 if explosion or given(L_O2) else 0) if can_fail else 0
      X_E:
        ref: Annex E
        label: {en: loss around the structure, zh: 周边的损失率}
        symbol: X_E
        is: >-
          hours_outside / std.year * (std.life_off_site(surroundings) if harm_leaves_site else std.life_on_site(surroundings))
          + std.damage_outside(surroundings)
      R_AT: {ref: Table 3, label: {en: shock by flashes to the structure, zh: 雷击建筑物造成电击}, symbol: R_AT, unit: /a, is: N_D * P_AT * P_P * std.L_T}
      R_AD: {ref: Table 3, label: {en: flashes that strike people, zh: 人员遭直接雷击}, symbol: R_AD, unit: /a, is: N_D * P_AD * P_P * std.L_D}
      R_B: {ref: Table 3, label: {en: physical damage by flashes to the structure, zh: 雷击建筑物造成物理损害}, symbol: R_B, unit: /a, is: N_D * P_B * X_F if place == inside else 0}
      R_C: {ref: Table 3, label: {en: failures by flashes to the structure, zh: 雷击建筑物造成系统失效}, symbol: R_C, unit: /a, is: F_C * X_O}
      R_M: {ref: Table 3, label: {en: failures by flashes near the structure, zh: 雷击建筑物附近造成系统失效}, symbol: R_M, unit: /a, is: F_M * X_O}
      R_U:
        ref: "Table 3, Eq. B.10"
        label: {en: shock by flashes to lines, zh: 雷击线路造成电击}
        symbol: R_U
        unit: /a
        is: line_damages * P_am * P_TWS * std.r_t(floor) * P_P * std.L_T if place == inside else 0
      R_V: {ref: Table 3, label: {en: physical damage by flashes to lines, zh: 雷击线路造成物理损害}, symbol: R_V, unit: /a, is: F_V * X_F if place == inside else 0}
      R_W: {ref: Table 3, label: {en: failures by flashes to lines, zh: 雷击线路造成系统失效}, symbol: R_W, unit: /a, is: F_W * X_O}
      R_Z: {ref: Table 3, label: {en: failures by flashes near lines, zh: 雷击线路附近造成系统失效}, symbol: R_Z, unit: /a, is: F_Z * X_O}
      R_E:
        ref: Annex E
        label: {en: harm to the surroundings, zh: 对周边的危害}
        symbol: R_E
        unit: /a
        is: (N_D * P_B + F_V + std.failure_outside * F) * X_E if place == inside and surroundings != none else 0
      R: {ref: "Eqs. 6–8", label: {en: risk, zh: 风险}, symbol: R, unit: /a, range: ">= 0", is: R_AT + R_AD + R_B + R_C + R_M + R_U + R_V + R_W + R_Z + R_E}
      compliant: {ref: "Eqs. 6, 12", label: {en: compliant, zh: 风险是否可接受}, is: R <= R_T and (F <= tolerable_frequency if can_fail else yes)}

  systems:
    label: {en: systems, zh: 内部系统}
    of: zones
    links: {line: lines}
    presence: optional
    inputs:
      withstand_voltage:
        label: {en: withstand voltage, zh: 耐冲击电压}
        symbol: U_W
        aliases: [U_W]
        unit: kV
        range: "> 0 .. 100"
        believable: 0.1 .. 95
      wiring: {ref: Table B.10, label: {en: wiring, zh: 布线方式}, aliases: [布线], one_of: std.wiring, default: loop_50m2}
      spd: {ref: "Tables B.7, B.8", label: {en: coordinated SPDs, zh: 协调配合的 SPD}, one_of: std.spd, default: none}
      spd_probability: {ref: "Tables B.7, B.8", label: {en: stated probability left by SPDs, zh: 所给的安装 SPD 后的概率}, range: 0 .. 1, believable: "> 0"}
    rules:
      P_SPD:
        ref: "Tables B.7, B.8"
        label: {en: probability left by coordinated SPDs, zh: 安装协调配合的 SPD 后的概率}
        symbol: P_SPD
        is: min(spd_probability, std.P_SPD(spd)) if given(spd_probability) else std.P_SPD(spd)
      C_LD:
        ref: Table B.9
        label: {en: factor of the shielding for flashes to the structure, zh: 雷击建筑物时的屏蔽因子}
        symbol: C_LD
        is: >-
          1 if unshielded_wiring == exposed and wiring != shielded
          else std.C_LD(line.shield) if given(line) else 0
      P_C:
        ref: Eq. B.5
        label: {en: probability of failure by a flash to the structure, zh: 雷击建筑物造成系统失效的概率}
        symbol: P_C
        is: (P_SPD if credited else 1) * C_LD
      P_M:
        ref: Eq. B.6
        label: {en: probability of failure by a flash near the structure, zh: 雷击建筑物附近造成系统失效的概率}
        symbol: P_M
        is: P_SPD * (K_S1 * K_S2 * std.K_S3(wiring)) ^ 2
      P_W:
        ref: Eq. B.12
        label: {en: probability of failure by a flash to the line, zh: 雷击线路造成系统失效的概率}
        symbol: P_W
        is: P_SPD * P_TWS * P_LD * std.C_LD(line.shield) if given(line) else 0
      P_LD:
        ref: Table B.11
        label: {en: probability left by the line's shield, zh: 线路屏蔽后的概率}
        symbol: P_LD
        is: >-
          std.P_LD(line.bonded_row, std.withstand_column(withstand_voltage))
          if line.shield in (bonded_5_20, bonded_1_5, bonded_le1) else 1
      P_Z:
        ref: Eq. B.13
        label: {en: probability of failure by a flash near the line, zh: 雷击线路附近造成系统失效的概率}
        symbol: P_Z
        is: P_SPD * P_TWS * line.C_LI if given(line) else 0

  feeds: # Of several systems that one line feeds in a zone, the worst counts.
    label: {en: lines into zones, zh: 进入分区的线路}
    pairs: [zones, lines]
    rules:
      F_W:
        ref: Table 4
        label: {en: failures by flashes to the line, zh: 雷击该线路造成系统失效的年次数}
        unit: /a
        is: (N_L + N_DJ) * max(systems.P_W) if count(systems) > 0 else 0
      F_Z:
        ref: Table 4
        label: {en: failures by flashes near the line, zh: 雷击该线路附近造成系统失效的年次数}
        unit: /a
        is: N_I * max(systems.P_Z) if count(systems) > 0 else 0

measures:
  lps:
    ref: Table B.3
    sets: lps
    options: [none, IV, III, II, I]
  bonding_spd:
    ref: Table B.13
    sets: lines.bonding_spd
    options: &spds [none, III-IV, II, I, 0.005, 0.002, 0.001]
  spd:
    ref: "Tables B.7, B.8"
    sets: systems.spd
    options: *spds
  fire_provisions:
    ref: Table B.5
    sets: zones.fire_provisions
    options: [none, manual, automatic]
    each: yes
  inner_mesh:
    ref: B.6
    sets: zones.inner_mesh
    options: [0.5 m, 0.1 m]
    each: yes

checks:
  density_from_data:
    ref: A.1
    label: {en: the flash density comes from location data, zh: 地闪密度取自闪电定位资料}
    when: given(thunder_days)
    require: given(flash_density) or given(observed_period) or given(strike_point_density)
    else:
      en: The flash density is estimated from thunderstorm days, which is a last resort.
      zh: 地闪密度由雷暴日数估算，此法仅宜在没有闪电定位资料时采用。
  lengths_known:
    ref: A.4
    label: {en: the length of each section is known, zh: 各线路段长度已知}
    require: all(given(sections.length))
    else:
      en: A section of a line has no length, and is taken to be {std.unknown_length} long.
      zh: 有线路段未给出长度，按 {std.unknown_length} 计。
  systems_listed:
    ref: Eq. 10
    label: {en: each zone's systems agree with what is said of it, zh: 各分区所列系统与说明一致}
    require: all(zones.systems_agree)
    caution: yes
    else:
      en: >-
        A zone lists systems although it is outside or is said to have none, or is said to have some
        and lists none. They are not counted.
      zh: 有分区在室外或注明无内部系统却列有系统，或注明有系统却未列出。这些系统未计入。
  outdoors_plain:
    ref: Table 3
    label: {en: a zone outside claims no risk of fire, zh: 室外分区未填写火灾危险}
    of: zones
    when: place == outside
    require: (fire_risk == none if given(fire_risk) else yes) and surroundings == none
    caution: yes
    else:
      en: >-
        A zone outside is given a risk of fire, explosion or other harm, but outside only shocks count.
        Assess tanks and plant in the open as zones inside.
      zh: 有室外分区填写了火灾、爆炸或其他危害，但室外分区只计电击。露天的储罐和装置应按室内分区评估。
  weakest_system:
    ref: Table B.11
    label: {en: a line's withstand voltage is that of its weakest system, zh: 线路的耐冲击电压不高于所连系统}
    of: lines
    when: given(withstand_voltage) and count(systems) > 0
    require: withstand_voltage <= min(systems.withstand_voltage)
    caution: yes
    else: {en: "A line is given a higher withstand voltage than a system that it feeds, which lowers the risk.", zh: 所给线路的耐冲击电压高于其所连系统，风险因此偏低。}
  protrusion_above:
    ref: Eq. A.3
    label: {en: the protrusion rises above the roof, zh: 突出物高于屋面}
    when: given(protrusion_height)
    require: protrusion_height > height
    caution: yes
    else: {en: The protrusion is no higher than the roof. Give the height of its top above the ground., zh: 突出物不高于屋面。应填写其顶端的离地高度。}
  no_fill_value:
    ref: Eq. A.3
    label: {en: no number stands for no data, zh: 没有表示缺测的数值}
    when: given(collection_area)
    require: not collection_area in (99999 m2, 999999 m2, 9999999 m2)
    caution: yes
    else: {en: "The collection area is all nines, which usually stands for no data. If it does, leave it out.", zh: 截收面积的各位数字全为 9，这通常表示缺测。如确为缺测，请留空。}
  sides_fit_outline:
    ref: Eq. A.3
    label: {en: the length and width fit the footprint, zh: 长、宽与底面轮廓相符}
    when: given(outline_girth) and given(length) and given(width)
    require: girth >= outline_girth / 1.5 and girth <= outline_girth * 1.5
    caution: yes
    else: {en: "The length and width are far from those of the footprint. They are used, and the footprint is not.", zh: 所给长、宽与底面轮廓相差悬殊。计算采用的是所给长、宽。}

report:
  subjects: {en: structures, zh: 建筑物}
  verdicts:
    yes: {en: within the limits, zh: 风险可接受}
    no: {en: protection needed, zh: 需采取防护措施}
  columns: [R, R_ratio, F, F_ratio]
  summary: [R, R_T, R_ratio, F, F_ratio]
  sections:
    - title: {en: The structure, zh: 建筑物概况}
      show: [length, width, height, location, use, construction, lps]
    - title: {en: Exposure, zh: 危险事件}
      show: [strike_point_density, collection_area, N_D, N_M]
    - title: {en: The lines, zh: 线路情况}
      rows: lines
      show: [shield, bonding_spd, N_L, N_DJ, N_I]
    - title: {en: The zones, zh: 分区情况}
      rows: zones
      show: [place, use, hours, floor, fire_risk, fire_provisions, loss_class]
    - title: {en: Risk by zone, zh: 各分区的风险}
      rows: zones
      show: [R_AT, R_AD, R_B, R_C, R_M, R_U, R_V, R_W, R_Z, R_E]
      total: R
      times: 1e-5
    - title: {en: Frequency of damage by zone, zh: 各分区的损害频次}
      rows: zones
      show: [F_C, F_M, F_W, F_Z]
      total: F
    - title: {en: Each zone against its limits, zh: 各分区的判定}
      rows: zones
      show: [R, F, tolerable_frequency, compliant]

examples:
  - name: {en: areas and flashes by location, zh: 不同位置的截收面积和雷击次数}
    given:
      thunder_days: 10
      length: 20
      width: 10
      height: 10
      location:   [among_higher, among_equal_or_lower, isolated, hilltop]
    expect:
      strike_point_density: 2
      collection_area: 4827.43338823081 # 200 + 60 × 30 + 900π
      N_D: [0.00241371669411541, 0.00482743338823081, 0.00965486677646163, 0.0193097335529233]
  - name: {en: a protrusion counts where its own area is larger, zh: 突出物的截收面积较大时按突出物计}
    given: {length: 20, width: 10, height: 10, protrusion_height: [11, 20]}
    expect: {collection_area: [4827.43338823081, 11309.7335529233]} # 2000 + 900π, and 3600π
  - name: {en: the factors of a section, zh: 线路段的各项因子}
    given:
      lines:
        - length: 100
          installation: [aerial, buried, buried_in_mesh, aerial,   aerial, aerial,     aerial]
          environment:  [rural,  rural,  rural,          suburban, urban,  urban_tall, rural]
          type:         [lv,     lv,     lv,             lv,       lv,     lv,         hv_transformer]
    expect:
      sections.exposed_length: [100, 30, 1, 50, 10, 1, 20]
  - name: {en: "classes of LPS, each with its own bonding", zh: 各类防雷装置及其等电位连接}
    given:
      lps:        [none, IV,   III,  II,   I,    I_with_frame, metal_roof]
      lines: [{name: power}]
    expect:
      P_LPS:      [1,    0.2,  0.1,  0.05, 0.02, 0.01,         0.001]
      lines.P_EB: [1,    0.05, 0.05, 0.02, 0.01, 0.01,         0.01]
  - name: {en: SPDs, zh: 各级 SPD}
    given:
      lines: [{bonding_spd: &spd [none, III-IV, II, I, 0.005, 0.002, 0.001]}]
      zones: [{systems: [{line: none, spd: *spd}]}]
    expect:
      lines.P_EB: &left [1, 0.05, 0.02, 0.01, 0.005, 0.002, 0.001]
      systems.P_SPD: *left
  - name: {en: shields of lines, zh: 线路的屏蔽}
    given:
      lines:
        a: {installation: aerial, environment: rural, shield: &shield [unshielded, multi_earthed_neutral, not_bonded, bonded_5_20, bonded_1_5, bonded_le1, protective_duct, isolating_interface]}
        b: {installation: buried, environment: rural, shield: *shield}
        c: {installation: buried_in_mesh, environment: rural, shield: *shield}
      zones: [{systems: [{line: a, wiring: shielded}]}]
    expect:
      systems.C_LD: [1, 1,   1,   1, 1, 1, 0, 0]
      lines.a.C_LI: [1, 0.2, 0.1, 0, 0, 0, 0, 0]
      lines.b.C_LI: [1, 0.2, 0.3, 0, 0, 0, 0, 0]
      lines.c.C_LI: [1, 0.2, 0.3, 0, 0, 0, 0, 0]
  - name: {en: meshes and solid shields, zh: 网格屏蔽和连续金属屏蔽}
    given:
      outer_mesh:         [0.5,  10, 10]
      solid_outer_shield: [no,   no, yes]
    expect:
      K_S1:               [0.06, 1,  1e-4]
  - name: {en: "flashes to and near a line of the assumed length, and near the structure", zh: 雷击默认长度的线路、线路附近和建筑物附近}
    given:
      strike_point_density: 8
      girth: 100
      lines: {power: {installation: aerial, environment: rural}}
      zones: [{systems: [{line: power, withstand_voltage: [1, 32]}]}]
    expect:
      lines.N_L: 0.32
      lines.N_I: [16, 0.03125] # 32 ^ 1.8 is 512
      r_M: [350, 10.9375]
      lengths_known: no
  - name: {en: "withstand voltages, at and just under each column", zh: 耐冲击电压等于和略低于各列的数值}
    given:
      lines:
        a: {shield: bonded_5_20, withstand_voltage: &volts [0.4, 0.5, 0.9, 1, 1.4, 1.5, 2.4, 2.5, 3.9, 4, 5.9, 6, 11.9, 12]}
        b: {shield: bonded_1_5, withstand_voltage: *volts}
        c: {shield: bonded_le1, withstand_voltage: *volts}
    expect:
      lines.a.P_LD: [1, 1,    1,    1,   1,   1,   1,   0.95, 0.95, 0.9,  0.9,  0.8,  0.8,  0.4]
      lines.b.P_LD: [1, 1,    1,    0.9, 0.9, 0.8, 0.8, 0.6,  0.6,  0.3,  0.3,  0.1,  0.1,  0.02]
      lines.c.P_LD: [1, 0.85, 0.85, 0.6, 0.6, 0.4, 0.4, 0.2,  0.2,  0.04, 0.04, 0.02, 0.02, 0.005]
  - name: {en: wiring, zh: 布线方式}
    given: {zones: [{systems: [{line: none, wiring: [loop_50m2, loop_25m2, loop_10m2, loop_0.5m2, shielded]}]}]}
    expect: {systems.P_M: [1, 0.25, 0.04, 1e-4, 1e-8]}
  - name: {en: measures against touch voltages, zh: 防接触电压措施}
    given: {touch_measure: [none, warning, insulation, soil_equipotential, natural_lps, barrier]}
    expect:
      zones.P_am: [1, 0.1, 0.01, 0.01, 0.001, 0]
      zones.P_am_direct: [1, 1, 1, 1, 0.001, 0] # as there is no LPS
  - name: {en: "floors, for people who are on a roof half the year", zh: 人员半年在屋面时的各类地面}
    given: {N_D: 1, place: outside, persons_exposed: yes, hours: 4380, floor: [soil_concrete, marble_ceramic, gravel_carpet, asphalt_linoleum_wood]}
    expect: {zones.R_AT: [5e-5, 5e-6, 5e-7, 5e-8], zones.R_AD: 0.05}
  - name: {en: fire and explosion, zh: 火灾和爆炸}
    given:
      construction:    [wood_masonry,     wood_masonry,     frame,            frame,  frame,     frame, frame]
      fire_risk:       [explosion_zone_0, explosion_zone_1, explosion_zone_2, high,   ordinary,  low,   none]
      fire_provisions: [automatic,        manual,           automatic,        manual, automatic, none,  none]
    expect:
      zones.P_B:       [1,                0.1,              5e-4,             0.025,  0.001,     5e-4,  0]
  - name: {en: losses by use, zh: 各用途的损失率}
    given:
      fire_risk: low
      use: [dwelling, hotel, school, civic, hospital, intensive_care, entertainment, church, museum, office, commercial, industrial, farm, other]
    expect:
      zones.L_F1: [0.02, 0.05, 0.05, 0.05, 0.1,  0.2,  0.05, 0.05, 0.1,  0.05, 0.05, 0.05, 0.02, 0.05]
      zones.L_O1: [1e-4, 5e-4, 5e-4, 5e-4, 1e-3, 0.01, 5e-4, 5e-4, 1e-3, 5e-4, 5e-4, 5e-4, 1e-4, 5e-4]
  - name: {en: "the surroundings, with people there half the year", zh: 周边人员停留半年时对周边的危害}
    given:
      zones:
        near: {hours_outside: 4380, harm_leaves_site: no, surroundings: &harm [none, blast, heat, toxic_fumes, soil_pollution, water_pollution, radioactive]}
        far: {hours_outside: 4380, harm_leaves_site: yes, surroundings: *harm}
    expect:
      zones.near.X_E: [0, 0.625, 0.125, 0.55, 0.25, 0.625, 1.25]
      zones.far.X_E:  [0, 0.75,  0.15,  1,    0.45, 1.75,  3.5]
  - name: {en: failures harm the surroundings a tenth as much as physical damage, zh: 系统失效对周边的危害为物理损害的十分之一}
    given: {N_D: 1, zones: [{surroundings: blast, X_E: 1, P_B: 0.2, F_V: 0.3, F: 0.4}]}
    expect: {zones.R_E: 0.54}
  - name: {en: the risk and the frequency at and just over their limits, zh: 风险和损害频次等于和略超容许值}
    given:
      zones:
        - has_systems: yes
          critical_systems: [no,   no,      no,   yes, yes]
          R:                [1e-5, 1.01e-5, 0,    0,   0]
          F:                [1,    0,       1.01, 0.1, 0.101]
    expect:
      compliant:            [yes,  no,      no,   yes, no]
