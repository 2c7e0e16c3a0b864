# The risks of a structure by edition 2. The tables are in standards/iec-62305-2/.
# An input that is `assumed` follows from the words, unless its number is given.
# Each `range` and `believable`, and each bare limit in a check, is lrc's own choice and no part of the source.
format: 1
rule_set: iec-62305-2
version: 2010.1
title: {en: Lightning risk of structures (IEC 62305-2:2010), zh: 建筑物雷电灾害风险评估（IEC 62305-2:2010）}
extends: flash-density@2
uses: {std: iec-62305-2@2010.1}
confirmed: inferred

main: compliant
results: [N_D, A_M, N_M, R1, R2, R3, R4, R1_A, R1_B, R1_C, R1_M, R1_U, R1_V, R1_W, R1_Z,
          R4_A, R4_B, R4_C, R4_M, R4_U, R4_V, R4_W, R4_Z, cost_of_loss, saving, compliant]

readings:
  without_lps:
    ref: Table B.1
    label: {en: measures with no LPS, zh: 无防雷装置时措施是否有效}
    question:
      en: Do coordinated SPDs and measures against touch voltages count against flashes to a structure that has no LPS and no continuous frame?
      zh: 建筑物既无防雷装置又无连续框架时，协调配合的 SPD 和防接触电压措施对雷击建筑物是否有效？
    choices:
      no_credit: {en: They do not. A barrier always counts., zh: 无效，但遮拦始终有效。}
      credit: {en: They do., zh: 有效。}
    default: no_credit
    reason:
      en: One source says that they need an LPS, and that is the safe side.
      zh: 有一份资料称这些措施以防雷装置为前提，且这样取值偏于安全。
  unshielded_wiring:
    ref: Table B.4
    label: {en: failure of unshielded wiring, zh: 无屏蔽布线的失效}
    question:
      en: Can a flash to the structure harm a system with unshielded wiring that no exposed line feeds?
      zh: 布线无屏蔽的系统若不与外露线路相连，雷击建筑物时是否仍会失效？
    choices:
      exposed: {en: "It can: C_LD is 1 in P_C.", zh: 会：P_C 中的 C_LD 取 1。}
      as_table: {en: "C_LD is that of its line, and 0 with none.", zh: C_LD 按所连线路取值，无线路时取 0。}
    default: exposed
    reason:
      en: The rule is sourced for edition 3 and only recalled for this one. It is the safe side.
      zh: 此规定在第 3 版中有据可查，在本版中未经原文核对；这样取值偏于安全。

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
  construction:
    - {name: wood_masonry, label: {en: wood or masonry, zh: 木结构或砌体结构}, aliases: [wood, masonry, 木结构, 砖混, 砌体]}
    - {name: rc_or_steel_frame, label: {en: continuous concrete or steel frame, zh: 连续的钢筋混凝土或钢框架}, aliases: [frame, 框架, 钢结构, 钢筋混凝土]}

tables:
  life_damage_row:
    ref: Table C.2
    label: {en: row of the loss of life for each use, zh: 各用途对应的人身损失类别}
    note: {en: Dwellings and offices are placed as in the standard's case studies., zh: 住宅和办公楼按标准中的案例归类。}
    by: use
    gives: std.life_damage_row
    factors:
      dwelling: hospital_hotel_school_civic
      hotel: hospital_hotel_school_civic
      school: hospital_hotel_school_civic
      civic: hospital_hotel_school_civic
      hospital: hospital_hotel_school_civic
      intensive_care: hospital_hotel_school_civic
      entertainment: entertainment_church_museum
      church: entertainment_church_museum
      museum: entertainment_church_museum
      office: industrial_commercial
      commercial: industrial_commercial
      industrial: industrial_commercial
      farm: other
      other: other
  value_damage_row:
    ref: Table C.12
    label: {en: row of the economic loss by damage for each use, zh: 各用途对应的物理损害经济损失类别}
    by: use
    gives: std.value_damage_row
    factors:
      dwelling: other
      hotel: hotel_school_office_church_entertainment_commercial
      school: hotel_school_office_church_entertainment_commercial
      civic: other
      hospital: hospital_industrial_museum_farm
      intensive_care: hospital_industrial_museum_farm
      entertainment: hotel_school_office_church_entertainment_commercial
      church: hotel_school_office_church_entertainment_commercial
      museum: hospital_industrial_museum_farm
      office: hotel_school_office_church_entertainment_commercial
      commercial: hotel_school_office_church_entertainment_commercial
      industrial: hospital_industrial_museum_farm
      farm: hospital_industrial_museum_farm
      other: other
  value_failure_row:
    ref: Table C.12
    label: {en: row of the economic loss by failure for each use, zh: 各用途对应的系统失效经济损失类别}
    by: use
    gives: std.value_failure_row
    factors:
      dwelling: other
      hotel: hospital_industrial_office_hotel_commercial
      school: museum_farm_school_church_entertainment
      civic: other
      hospital: hospital_industrial_office_hotel_commercial
      intensive_care: hospital_industrial_office_hotel_commercial
      entertainment: museum_farm_school_church_entertainment
      church: museum_farm_school_church_entertainment
      museum: museum_farm_school_church_entertainment
      office: hospital_industrial_office_hotel_commercial
      commercial: hospital_industrial_office_hotel_commercial
      industrial: hospital_industrial_office_hotel_commercial
      farm: museum_farm_school_church_entertainment
      other: other

measured:
  outline_girth: {label: {en: girth of the footprint, zh: 底面轮廓的周长}, unit: m, is: girth()}
  outline_reach: {label: {en: area within reach of the footprint, zh: 底面轮廓外扩后的面积}, unit: m2, is: area_within(reach)}
  planned_cost: {label: {en: cost of the planned measures, zh: 拟采取措施的费用}, is: planned_cost()}
  loss_before: {label: {en: yearly loss before the planned measures, zh: 采取措施前的年损失}, unit: /a, is: before(cost_of_loss)}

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
    ref: Eq. A.1
    label: {en: flash density, zh: 地闪密度}
    symbol: N_G
    aliases: [Ng, ground_flash_density, 年平均地闪密度, 雷击大地密度]
    unit: flash/km2/a
    range: 0 .. 1000
    believable: 0.001 .. 90
    otherwise: counted_density if given(observed_period) else std.density_per_day * thunder_days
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
    ref: "Eqs. A.2, A.3"
    label: {en: collection area, zh: 截收面积}
    symbol: A_D
    aliases: [A_D]
    unit: m2
    range: "> 0"
    believable: 5 .. 4e7
    otherwise: max(body_area, pi * (std.reach_per_height * protrusion_height) ^ 2) if given(protrusion_height) else body_area
  location: {ref: Table A.1, label: {en: location, zh: 相对位置}, aliases: [位置], one_of: std.location}
  use: {label: {en: use, zh: 用途}, aliases: [使用性质], one_of: use}
  lps: {ref: Table B.2, label: {en: lightning protection system, zh: 防雷装置}, one_of: std.lps, default: none}
  construction: {label: {en: construction, zh: 结构类型}, aliases: [结构], one_of: construction, default: wood_masonry}
  outer_mesh: {label: {en: mesh width of the structure's shield, zh: 建筑物屏蔽网格宽度}, symbol: w_m1, unit: m, range: "> 0", believable: 0.001 .. 50}
  K_S1:
    ref: Eq. B.5
    label: {en: shielding factor of the structure, zh: 建筑物屏蔽因子}
    symbol: K_S1
    range: 0 .. 1
    believable: "> 0"
    assumed: std.solid_shield if solid_outer_shield else min(1, std.mesh_factor * outer_mesh) if given(outer_mesh) else 1
  solid_outer_shield: {label: {en: shield of solid metal around the structure, zh: 建筑物有连续金属屏蔽}, one_of: yes_no, default: no}
  total_people:
    ref: Eq. C.1
    label: {en: people in and around the structure, zh: 总人数}
    symbol: n_t
    unit: person
    range: ">= 0"
    believable: "<= 200000"
    otherwise: sum(zones.people)
  public_service: {ref: Table C.8, label: {en: public service supplied, zh: 所提供的公众服务}, one_of: std.public_service, default: none}
  total_users:
    ref: Eq. C.7
    label: {en: users that the structure serves, zh: 服务的用户总数}
    symbol: n_t
    range: "> 0"
    believable: "<= 5e8"
    otherwise: sum(zones.users where zones.place == inside)
  heritage:
    ref: Eq. C.9
    label: {en: holds cultural heritage, zh: 有文化遗产}
    one_of: yes_no
    assumed: heritage_valued or any(zones.use == museum where zones.place == inside)
  total_value: # Money is a plain number, in any one currency.
    ref: Eq. C.10
    label: {en: total value, zh: 总价值}
    symbol: c_t
    range: "> 0"
    believable: "<= 1e13"
    otherwise: sum(zones.value) if valued else missing
  economic_loss:
    ref: Table 4
    label: {en: economic loss is judged, zh: 评判经济损失}
    one_of: yes_no
    assumed: valued
  cost_of_measures:
    ref: Eq. D.5
    label: {en: cost of the measures, zh: 防护措施的费用}
    symbol: C_P
    range: ">= 0"
    believable: "<= 1e13"
    otherwise: planned_cost
  interest: {label: {en: rate of interest, zh: 利率}, symbol: i, unit: "%/a", unit_aliases: ["%"], range: 0 .. 100, believable: 0 .. 30}
  amortisation: {label: {en: rate of amortisation, zh: 折旧率}, symbol: a, unit: "%/a", unit_aliases: ["%"], range: 0 .. 100, believable: 0 .. 50}
  maintenance: {label: {en: rate of maintenance, zh: 维护费率}, symbol: m, unit: "%/a", unit_aliases: ["%"], range: 0 .. 100, believable: 0 .. 50}
  yearly_cost_of_measures:
    ref: Eq. D.5
    label: {en: yearly cost of the measures, zh: 防护措施的年费用}
    symbol: C_PM
    unit: /a
    range: ">= 0"
    believable: "<= 1e13"
    otherwise: cost_of_measures * (interest + amortisation + maintenance)
  cost_of_loss_before:
    ref: Eq. D.2
    label: {en: yearly loss without the measures, zh: 未采取措施时的年损失}
    symbol: C_L
    unit: /a
    range: ">= 0"
    believable: "<= 1e13"
    otherwise: loss_before
  R_T1: {ref: Table 4, label: {en: tolerable risk to life, zh: 人身伤亡的风险容许值}, symbol: R_T1, unit: /a, range: "> 0 .. 1", believable: 1e-8 .. 1e-4, assumed: std.R_T1}
  R_T2: {ref: Table 4, label: {en: tolerable risk to public service, zh: 公众服务损失的风险容许值}, symbol: R_T2, unit: /a, range: "> 0 .. 1", believable: 1e-6 .. 0.01, assumed: std.R_T2}
  R_T3: {ref: Table 4, label: {en: tolerable risk to heritage, zh: 文化遗产损失的风险容许值}, symbol: R_T3, unit: /a, range: "> 0 .. 1", believable: 1e-7 .. 0.001, assumed: std.R_T3}
  R_T4: {ref: Table 4, label: {en: tolerable economic risk, zh: 经济损失的风险容许值}, symbol: R_T4, unit: /a, range: "> 0 .. 1", believable: 1e-6 .. 0.01, assumed: std.R_T4}

ignores: [strike_point_density, strike_points_per_flash, P_TWS, R_T, tolerable_frequency] # of edition 3

rules:
  reach:
    ref: Eq. A.2
    label: {en: reach of the structure, zh: 截收范围的外扩距离}
    unit: m
    is: std.reach_per_height * height
  by_outline:
    ref: Eq. A.2
    label: {en: the footprint comes from an outline, zh: 底面取自实际轮廓}
    is: given(outline_girth) and not given(length) and not given(width)
  body_area:
    ref: Eq. A.2
    label: {en: collection area of the main body, zh: 建筑物主体的截收面积}
    unit: m2
    is: outline_reach if by_outline else length * width + 2 * reach * (length + width) + pi * reach ^ 2
  girth:
    ref: Eq. A.7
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
  N_G: {ref: Eq. A.4, label: {en: flashes per area and year, zh: 单位面积年雷击次数}, symbol: N_G, unit: /km2/a, is: flash_density / 1 flash}
  N_D:
    ref: Eq. A.4
    label: {en: flashes to the structure, zh: 雷击建筑物的年次数}
    symbol: N_D
    unit: /a
    range: ">= 0"
    is: N_G * collection_area * std.C_D(location)
  A_M:
    ref: Eq. A.7
    label: {en: area of flashes near the structure, zh: 雷击建筑物附近的截收面积}
    symbol: A_M
    unit: m2
    is: std.near_distance * girth + pi * std.near_distance ^ 2
  N_M: {ref: Eq. A.6, label: {en: flashes near the structure, zh: 雷击建筑物附近的年次数}, symbol: N_M, unit: /a, range: ">= 0", is: N_G * A_M}
  P_B: {ref: Table B.2, label: {en: probability of physical damage, zh: 雷击建筑物造成物理损害的概率}, symbol: P_B, is: std.P_B(lps)}
  line_damages:
    ref: Eq. 11
    label: {en: flashes to lines that pass their shields and bonding, zh: 未被屏蔽和等电位连接阻挡的雷击线路年次数}
    symbol: F_V
    unit: /a
    is: sum((lines.N_L + lines.N_DJ) * lines.P_V)
  zone_count: {ref: Annex C, label: {en: number of zones, zh: 分区数}, is: count(zones)}
  inside_count: {ref: Annex C, label: {en: number of zones inside, zh: 室内分区数}, is: count(zones where zones.place == inside)}
  heritage_valued: {ref: Eq. C.9, label: {en: the heritage has a stated value, zh: 已给出文化遗产的价值}, is: any(given(zones.heritage_value))}
  valued: {ref: Eq. C.10, label: {en: the zones have stated values, zh: 已给出各分区的价值}, is: any(zones.has_value)}

  R1: {ref: "4.3", label: {en: risk to life, zh: 人身伤亡风险}, symbol: R_1, unit: /a, range: ">= 0", is: sum(zones.R1)}
  R2: {ref: "4.3", label: {en: risk to public service, zh: 公众服务损失风险}, symbol: R_2, unit: /a, range: ">= 0", is: sum(zones.R2) if public_service != none else 0}
  R3: {ref: "4.3", label: {en: risk to heritage, zh: 文化遗产损失风险}, symbol: R_3, unit: /a, range: ">= 0", is: sum(zones.R3) if heritage else 0}
  R4: {ref: "4.3", label: {en: economic risk, zh: 经济损失风险}, symbol: R_4, unit: /a, range: ">= 0", is: sum(zones.R4) if valued or economic_loss else missing}
  R1_ratio: {ref: Table 4, label: {en: risk to life over its limit, zh: 人身伤亡风险与容许值之比}, symbol: R1/RT, is: R1 / R_T1}
  R2_ratio: {ref: Table 4, label: {en: risk to public service over its limit, zh: 公众服务损失风险与容许值之比}, symbol: R2/RT, is: R2 / R_T2 if public_service != none else missing}
  R3_ratio: {ref: Table 4, label: {en: risk to heritage over its limit, zh: 文化遗产损失风险与容许值之比}, symbol: R3/RT, is: R3 / R_T3 if heritage else missing}
  R4_ratio: {ref: Table 4, label: {en: economic risk over its limit, zh: 经济损失风险与容许值之比}, symbol: R4/RT, is: R4 / R_T4 if economic_loss else missing}
  compliant:
    ref: Table 4
    label: {en: compliant, zh: 风险是否可接受}
    is: R1 <= R_T1 and R2 <= R_T2 and R3 <= R_T3 and (R4 <= R_T4 if economic_loss else yes)

  # Each component, summed over the zones.
  R1_A: {ref: Eq. 6, label: {en: shock by flashes to the structure (R1), zh: 雷击建筑物造成电击（R1）}, symbol: R_A, unit: /a, is: sum(zones.R1_A)}
  R1_B: {ref: Eq. 7, label: {en: physical damage by flashes to the structure (R1), zh: 雷击建筑物造成物理损害（R1）}, symbol: R_B, unit: /a, is: sum(zones.R1_B)}
  R1_C: {ref: Eq. 8, label: {en: failures by flashes to the structure (R1), zh: 雷击建筑物造成系统失效（R1）}, symbol: R_C, unit: /a, is: sum(zones.R1_C)}
  R1_M: {ref: Eq. 9, label: {en: failures by flashes near the structure (R1), zh: 雷击建筑物附近造成系统失效（R1）}, symbol: R_M, unit: /a, is: sum(zones.R1_M)}
  R1_U: {ref: Eq. 10, label: {en: shock by flashes to lines (R1), zh: 雷击线路造成电击（R1）}, symbol: R_U, unit: /a, is: sum(zones.R1_U)}
  R1_V: {ref: Eq. 11, label: {en: physical damage by flashes to lines (R1), zh: 雷击线路造成物理损害（R1）}, symbol: R_V, unit: /a, is: sum(zones.R1_V)}
  R1_W: {ref: Eq. 12, label: {en: failures by flashes to lines (R1), zh: 雷击线路造成系统失效（R1）}, symbol: R_W, unit: /a, is: sum(zones.R1_W)}
  R1_Z: {ref: Eq. 13, label: {en: failures by flashes near lines (R1), zh: 雷击线路附近造成系统失效（R1）}, symbol: R_Z, unit: /a, is: sum(zones.R1_Z)}
  R2_B: {ref: Eq. 7, label: {en: physical damage by flashes to the structure (R2), zh: 雷击建筑物造成物理损害（R2）}, symbol: R_B, unit: /a, is: sum(zones.R2_B)}
  R2_C: {ref: Eq. 8, label: {en: failures by flashes to the structure (R2), zh: 雷击建筑物造成系统失效（R2）}, symbol: R_C, unit: /a, is: sum(zones.R2_C)}
  R2_M: {ref: Eq. 9, label: {en: failures by flashes near the structure (R2), zh: 雷击建筑物附近造成系统失效（R2）}, symbol: R_M, unit: /a, is: sum(zones.R2_M)}
  R2_V: {ref: Eq. 11, label: {en: physical damage by flashes to lines (R2), zh: 雷击线路造成物理损害（R2）}, symbol: R_V, unit: /a, is: sum(zones.R2_V)}
  R2_W: {ref: Eq. 12, label: {en: failures by flashes to lines (R2), zh: 雷击线路造成系统失效（R2）}, symbol: R_W, unit: /a, is: sum(zones.R2_W)}
  R2_Z: {ref: Eq. 13, label: {en: failures by flashes near lines (R2), zh: 雷击线路附近造成系统失效（R2）}, symbol: R_Z, unit: /a, is: sum(zones.R2_Z)}
  R3_B: {ref: Eq. 7, label: {en: physical damage by flashes to the structure (R3), zh: 雷击建筑物造成物理损害（R3）}, symbol: R_B, unit: /a, is: sum(zones.R3_B)}
  R3_V: {ref: Eq. 11, label: {en: physical damage by flashes to lines (R3), zh: 雷击线路造成物理损害（R3）}, symbol: R_V, unit: /a, is: sum(zones.R3_V)}
  R4_A: {ref: Eq. 6, label: {en: shock by flashes to the structure (R4), zh: 雷击建筑物造成电击（R4）}, symbol: R_A, unit: /a, is: sum(zones.R4_A)}
  R4_B: {ref: Eq. 7, label: {en: physical damage by flashes to the structure (R4), zh: 雷击建筑物造成物理损害（R4）}, symbol: R_B, unit: /a, is: sum(zones.R4_B)}
  R4_C: {ref: Eq. 8, label: {en: failures by flashes to the structure (R4), zh: 雷击建筑物造成系统失效（R4）}, symbol: R_C, unit: /a, is: sum(zones.R4_C)}
  R4_M: {ref: Eq. 9, label: {en: failures by flashes near the structure (R4), zh: 雷击建筑物附近造成系统失效（R4）}, symbol: R_M, unit: /a, is: sum(zones.R4_M)}
  R4_U: {ref: Eq. 10, label: {en: shock by flashes to lines (R4), zh: 雷击线路造成电击（R4）}, symbol: R_U, unit: /a, is: sum(zones.R4_U)}
  R4_V: {ref: Eq. 11, label: {en: physical damage by flashes to lines (R4), zh: 雷击线路造成物理损害（R4）}, symbol: R_V, unit: /a, is: sum(zones.R4_V)}
  R4_W: {ref: Eq. 12, label: {en: failures by flashes to lines (R4), zh: 雷击线路造成系统失效（R4）}, symbol: R_W, unit: /a, is: sum(zones.R4_W)}
  R4_Z: {ref: Eq. 13, label: {en: failures by flashes near lines (R4), zh: 雷击线路附近造成系统失效（R4）}, symbol: R_Z, unit: /a, is: sum(zones.R4_Z)}

  cost_of_loss: {ref: "Eqs. D.1–D.4", label: {en: yearly loss, zh: 年损失}, symbol: C_RL, unit: /a, is: R4 * total_value if valued else missing}
  saving:
    ref: Eq. D.6
    label: {en: yearly saving by the measures, zh: 采取措施后的年节约额}
    symbol: S_M
    unit: /a
    is: cost_of_loss_before - (yearly_cost_of_measures + cost_of_loss)

parts:
  lines:
    label: {en: lines, zh: 线路}
    inputs:
      kind: {ref: Table B.9, label: {en: kind of line, zh: 线路种类}, one_of: std.line_kind}
      shield: {ref: Table B.4, label: {en: shield, zh: 屏蔽}, one_of: std.shield, default: unshielded}
      bonding_spd: {ref: Table B.7, label: {en: SPDs at the entrance, zh: 入户等电位连接 SPD}, one_of: std.spd, default: none}
      withstand_voltage:
        ref: Table B.8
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
        ref: Eq. A.5
        label: {en: type of line at the far end, zh: 毗邻建筑物处的线路类型}
        one_of: std.line_type
        assumed: hv_transformer if all(sections.type == hv_transformer) else lv
      bonding_probability: {ref: Table B.7, label: {en: stated probability left by the bonding, zh: 所给的入户等电位连接后的概率}, range: 0 .. 1, believable: "> 0"}
    rules:
      P_EB:
        ref: Table B.7
        label: {en: probability left by the bonding at the entrance, zh: 入户等电位连接后的概率}
        symbol: P_EB
        is: min(std.P_EB(bonding_spd), bonding_probability if given(bonding_probability) else std.P_EB(std.bonding_of_lps(lps)))
      has_adjacent:
        ref: Eq. A.5
        label: {en: a structure stands at the far end, zh: 有毗邻建筑物}
        is: given(adjacent_length) or given(adjacent_width) or given(adjacent_height) or given(adjacent_location)
      A_DJ:
        ref: Eq. A.5
        label: {en: collection area of the structure at the far end, zh: 毗邻建筑物的截收面积}
        symbol: A_DJ
        unit: m2
        is: >-
          adjacent_length * adjacent_width
          + 2 * std.reach_per_height * adjacent_height * (adjacent_length + adjacent_width)
          + pi * (std.reach_per_height * adjacent_height) ^ 2
      N_DJ:
        ref: Eq. A.5
        label: {en: flashes to the structure at the far end, zh: 雷击毗邻建筑物的年次数}
        symbol: N_DJ
        unit: /a
        is: N_G * A_DJ * std.C_D(adjacent_location) * std.C_T(adjacent_type) if has_adjacent else 0
      N_L: {ref: Eq. A.8, label: {en: flashes to the line, zh: 雷击线路的年次数}, symbol: N_L, unit: /a, is: sum(sections.N_L)}
      N_I: {ref: Eq. A.10, label: {en: flashes near the line, zh: 雷击线路附近的年次数}, symbol: N_I, unit: /a, is: sum(sections.N_I)}
      C_LI:
        ref: Table B.4
        label: {en: "factor of the shielding for flashes near the line, over its sections", zh: 雷击线路附近时的屏蔽因子（各段加权）}
        symbol: C_LI
        is: sum(sections.exposed_length * std.C_LI(shield, sections.installation)) / sum(sections.exposed_length)
      P_LD:
        ref: Table B.8
        label: {en: probability left by the line's shield, zh: 线路屏蔽后的概率}
        symbol: P_LD
        is: >-
          std.P_LD(bonded_row, std.withstand_column(withstand_voltage))
          if shield in (bonded_5_20, bonded_1_5, bonded_le1) else 1
      bonded_row:
        ref: Table B.8
        label: {en: resistance of the shield, zh: 屏蔽层电阻}
        one_of: std.bonded_shield
        is: bonded_le1 if shield == bonded_le1 else bonded_1_5 if shield == bonded_1_5 else bonded_5_20
      P_V:
        ref: Eq. B.9
        label: {en: probability of physical damage by a flash to the line, zh: 雷击线路造成物理损害的概率}
        symbol: P_V
        is: P_EB * P_LD * std.C_LD(shield)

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
        ref: Eq. A.8
        label: {en: length times its factors, zh: 计入各因子的长度}
        unit: m
        is: length * std.C_I(installation) * std.C_E(environment) * std.C_T(type)
      N_L: {ref: "Eqs. A.8, A.9", label: {en: flashes to the section, zh: 雷击线路段的年次数}, symbol: N_L, unit: /a, is: N_G * std.line_width * exposed_length}
      N_I: {ref: "Eqs. A.10, A.11", label: {en: flashes near the section, zh: 雷击线路段附近的年次数}, symbol: N_I, unit: /a, is: N_G * std.near_line_width * exposed_length}

  zones:
    label: {en: zones, zh: 分区}
    presence: required
    inline: yes
    ignores: [persons_exposed, equipment_hours, loss_class, lithium_storage, critical_systems, tolerable_frequency, surroundings, harm_leaves_site, P_am, L_F1, L_F2, L_O1, L_O2]
    inputs:
      place: {label: {en: place, zh: 室内外}, one_of: place, default: inside}
      use: {ref: Table C.2, label: {en: use, zh: 用途}, one_of: use, otherwise: subject.use}
      hours:
        ref: Eq. C.1
        label: {en: hours a year with people present, zh: 人员年停留时间}
        symbol: t_z
        unit: h
        unit_aliases: [h/a, 小时/年]
        range: 0 .. 8760
        assumed: std.year
      floor: {ref: Table C.3, label: {en: ground or floor, zh: 地面类型}, aliases: [ground, surface, 地面], one_of: std.floor}
      touch_measure:
        ref: Table B.1
        label: {en: measure against touch and step voltages, zh: 防接触和跨步电压措施}
        one_of: std.touch_measure
        default: none
      fire_risk: {ref: Table C.5, label: {en: risk of fire or explosion, zh: 火灾或爆炸危险}, aliases: [火灾危险, 爆炸危险, 爆炸危险区], one_of: std.fire_risk}
      fire_provisions: {ref: Table C.4, label: {en: fire provisions, zh: 防火措施}, one_of: std.fire_provisions, default: none}
      inner_mesh: {label: {en: mesh width of the zone's shield, zh: 分区屏蔽网格宽度}, symbol: w_m2, unit: m, range: "> 0", believable: 0.001 .. 50}
      solid_inner_shield: {label: {en: shield of solid metal around the zone, zh: 分区有连续金属屏蔽}, one_of: yes_no, default: no}
      K_S2:
        ref: Eq. B.6
        label: {en: shielding factor of the zone, zh: 分区屏蔽因子}
        symbol: K_S2
        range: 0 .. 1
        believable: "> 0"
        assumed: std.solid_shield if solid_inner_shield else min(1, std.mesh_factor * inner_mesh) if given(inner_mesh) else 1
      has_systems:
        ref: Eq. 14
        label: {en: has internal systems, zh: 有内部系统}
        note: {en: A zone that lists none must say so where their failure counts., zh: 需要计入系统失效而未列出系统时，须明确填“否”。}
        one_of: yes_no
        assumed: no if place == outside else yes if count(systems) > 0 else missing
      systems_endanger_life:
        ref: "4.3"
        label: {en: a failure of systems endangers life, zh: 内部系统失效危及人身安全}
        one_of: yes_no
        assumed: place == inside and (explosion or use in (hospital, intensive_care))
      hours_outside:
        ref: Eq. C.6
        label: {en: hours a year with people around the structure, zh: 周边人员年停留时间}
        symbol: t_e
        unit: h
        range: 0 .. 8760
        assumed: std.year
      people: {label: {en: people, zh: 人数}, symbol: n_z, aliases: [persons], unit: person, range: ">= 0", believable: "<= 200000"}
      hazard: {ref: Table C.6, label: {en: special hazard, zh: 特殊危险}, one_of: std.hazard}
      line_touch_measure:
        ref: Table B.6
        label: {en: measure against touch voltages from lines, zh: 防线路接触电压措施}
        one_of: std.line_touch_measure
        default: none
      users: {label: {en: users that the zone serves, zh: 分区服务的用户数}, symbol: n_z, range: ">= 0", believable: "<= 5e8"}
      heritage_value: {label: {en: value of the heritage, zh: 文化遗产的价值}, symbol: c_z, range: ">= 0", believable: "<= 1e13"}
      animals_value: {label: {en: value of the animals, zh: 牲畜的价值}, symbol: c_a, range: ">= 0", believable: "<= 1e13"}
      has_animals:
        ref: Eq. C.10
        label: {en: animals can be lost, zh: 有牲畜}
        aliases: [是否有牲畜]
        one_of: yes_no
        assumed: given(animals_value)
      building_value: {label: {en: value of the building, zh: 建筑物的价值}, symbol: c_b, range: ">= 0", believable: "<= 1e13"}
      content_value: {label: {en: value of the content, zh: 内存物的价值}, symbol: c_c, range: ">= 0", believable: "<= 1e13"}
      systems_value: {label: {en: value of the systems, zh: 内部系统的价值}, symbol: c_s, range: ">= 0", believable: "<= 1e13"}
      outside_value: {label: {en: value at risk around the structure, zh: 周边受威胁财产的价值}, symbol: c_e, range: ">= 0", believable: "<= 1e13"}
      L1_FE: {ref: Eq. C.6, label: {en: typical loss of life around the structure, zh: 周边人身伤亡的典型损失率}, symbol: L_FE, range: ">= 0", believable: "<= 5"}
      L4_FE: {ref: Eq. C.15, label: {en: typical economic loss around the structure, zh: 周边经济损失的典型损失率}, symbol: L_FE, range: ">= 0", believable: "<= 5"}
      P_TA:
        ref: Table B.1
        label: {en: probability left by measures against touch and step voltages, zh: 采取防接触和跨步电压措施后的概率}
        symbol: P_TA
        range: 0 .. 1
        assumed: std.P_TA(touch_measure) if credited or touch_measure in (barrier, natural_lps) else 1
      P_TU:
        ref: Table B.6
        label: {en: probability left by measures against touch voltages from lines, zh: 采取防线路接触电压措施后的概率}
        symbol: P_TU
        range: 0 .. 1
        assumed: std.P_TU(line_touch_measure)
      h_z: {ref: Table C.6, label: {en: increase by a special hazard, zh: 特殊危险增加因子}, symbol: h_z, range: ">= 1", believable: 1 .. 50, assumed: std.h_z(hazard)}
      L1_F:
        ref: Table C.2
        label: {en: typical loss of life by physical damage, zh: 物理损害造成人身伤亡的典型损失率}
        symbol: L_F
        range: 0 .. 1
        assumed: std.life_damage('explosion' if explosion else life_damage_row(use))
      L1_O:
        ref: Table C.2
        label: {en: typical loss of life by failure of systems, zh: 内部系统失效造成人身伤亡的典型损失率}
        symbol: L_O
        range: 0 .. 1
        assumed: >-
          std.life_failure.explosion if explosion
          else std.life_failure.icu_theatre if use == intensive_care
          else std.life_failure.hospital_other if use == hospital else missing
      L2_F:
        ref: Table C.8
        label: {en: typical loss of service by physical damage, zh: 物理损害造成公众服务损失的典型损失率}
        symbol: L_F
        range: 0 .. 1
        assumed: std.service_damage(public_service)
      L2_O:
        ref: Table C.8
        label: {en: typical loss of service by failure of systems, zh: 内部系统失效造成公众服务损失的典型损失率}
        symbol: L_O
        range: 0 .. 1
        assumed: std.service_failure(public_service)
      L4_F:
        ref: Table C.12
        label: {en: typical economic loss by physical damage, zh: 物理损害造成经济损失的典型损失率}
        symbol: L_F
        range: 0 .. 1
        assumed: std.value_damage('explosion' if explosion else value_damage_row(use))
      L4_O:
        ref: Table C.12
        label: {en: typical economic loss by failure of systems, zh: 内部系统失效造成经济损失的典型损失率}
        symbol: L_O
        range: 0 .. 1
        assumed: std.value_failure('explosion' if explosion else value_failure_row(use))
    rules:
      explosion:
        ref: Table C.5
        label: {en: risk of explosion, zh: 有爆炸危险}
        is: fire_risk in (explosion_zone_0, explosion_zone_1, explosion_zone_2)
      systems_agree:
        ref: Eq. 14
        label: {en: the systems agree with what is said, zh: 所列系统与说明一致}
        is: (has_systems and place == inside) == (count(systems) > 0) if given(has_systems) or place == outside else yes
      failures_endanger:
        ref: "4.3"
        label: {en: failures of systems count in the risk to life, zh: 人身伤亡风险计入系统失效}
        is: place == inside and (systems_endanger_life or explosion or given(L1_O)) and has_systems
      P_A: {ref: Eq. B.1, label: {en: probability of shock, zh: 雷击建筑物造成电击的概率}, symbol: P_A, is: P_TA * P_B}
      P_C: {ref: Eq. 14, label: {en: probability that a flash to the structure fails a system, zh: 雷击建筑物造成任一系统失效的概率}, symbol: P_C, range: 0 .. 1, is: 1 - product(1 - systems.P_C)}
      P_M: {ref: Eq. 15, label: {en: probability that a flash near the structure fails a system, zh: 雷击建筑物附近造成任一系统失效的概率}, symbol: P_M, range: 0 .. 1, is: 1 - product(1 - systems.P_M)}
      # The dangerous events times the probability, summed over the lines.
      F_U: {ref: Eq. 10, label: {en: shocks by flashes to lines, zh: 雷击线路造成电击的年次数}, symbol: F_U, unit: /a, is: P_TU * F_V}
      F_V: {ref: Eq. 11, label: {en: physical damages by flashes to lines, zh: 雷击线路造成物理损害的年次数}, symbol: F_V, unit: /a, is: line_damages if place == inside else 0}
      F_W: {ref: Eq. 12, label: {en: failures by flashes to lines, zh: 雷击线路造成系统失效的年次数}, symbol: F_W, unit: /a, is: sum(feeds.F_W)}
      F_Z: {ref: Eq. 13, label: {en: failures by flashes near lines, zh: 雷击线路附近造成系统失效的年次数}, symbol: F_Z, unit: /a, is: sum(feeds.F_Z)}
      r_p:
        ref: Table C.4
        label: {en: reduction by fire provisions, zh: 防火措施缩减因子}
        symbol: r_p
        is: 1 if explosion else std.r_p(fire_provisions)

      people_share:
        ref: Eq. C.1
        label: {en: share of the people, zh: 人数占比}
        symbol: q_n
        is: (0 if people == 0 else people / total_people) if given(people) or zone_count > 1 else 1
      presence: {ref: Eq. C.1, label: {en: share of the people times share of the year, zh: 人数占比与时间占比之积}, symbol: q, is: people_share * hours / std.year}
      L1_E:
        ref: "Eqs. C.5, C.6"
        label: {en: loss of life around the structure, zh: 周边人身伤亡的损失率}
        symbol: L_E
        is: L1_FE * hours_outside / std.year if given(L1_FE) else 0
      L1_A: {ref: "Eqs. C.1, C.2", label: {en: loss of life by shock, zh: 电击造成人身伤亡的损失率}, symbol: L_A, is: std.r_t(floor) * std.L_T * presence}
      L1_B:
        ref: Eq. C.3
        label: {en: loss of life by physical damage, zh: 物理损害造成人身伤亡的损失率}
        symbol: L_B
        is: r_p * std.r_f(fire_risk) * h_z * (L1_F + L1_E) * presence if place == inside else 0
      L1_C: {ref: Eq. C.4, label: {en: loss of life by failure of systems, zh: 内部系统失效造成人身伤亡的损失率}, symbol: L_C, is: L1_O * presence}
      R1_A: {ref: Eq. 6, label: {en: shock by flashes to the structure (R1), zh: 雷击建筑物造成电击（R1）}, symbol: R_A, unit: /a, is: N_D * P_A * L1_A}
      R1_B: {ref: Eq. 7, label: {en: physical damage by flashes to the structure (R1), zh: 雷击建筑物造成物理损害（R1）}, symbol: R_B, unit: /a, is: N_D * P_B * L1_B}
      R1_C: {ref: Eq. 8, label: {en: failures by flashes to the structure (R1), zh: 雷击建筑物造成系统失效（R1）}, symbol: R_C, unit: /a, is: N_D * P_C * L1_C if failures_endanger else 0}
      R1_M: {ref: Eq. 9, label: {en: failures by flashes near the structure (R1), zh: 雷击建筑物附近造成系统失效（R1）}, symbol: R_M, unit: /a, is: N_M * P_M * L1_C if failures_endanger else 0}
      R1_U: {ref: Eq. 10, label: {en: shock by flashes to lines (R1), zh: 雷击线路造成电击（R1）}, symbol: R_U, unit: /a, is: F_U * L1_A}
      R1_V: {ref: Eq. 11, label: {en: physical damage by flashes to lines (R1), zh: 雷击线路造成物理损害（R1）}, symbol: R_V, unit: /a, is: F_V * L1_B}
      R1_W: {ref: Eq. 12, label: {en: failures by flashes to lines (R1), zh: 雷击线路造成系统失效（R1）}, symbol: R_W, unit: /a, is: F_W * L1_C if failures_endanger else 0}
      R1_Z: {ref: Eq. 13, label: {en: failures by flashes near lines (R1), zh: 雷击线路附近造成系统失效（R1）}, symbol: R_Z, unit: /a, is: F_Z * L1_C if failures_endanger else 0}
      R1: {ref: "4.3", label: {en: risk to life, zh: 人身伤亡风险}, symbol: R_1, unit: /a, range: ">= 0", is: R1_A + R1_B + R1_C + R1_M + R1_U + R1_V + R1_W + R1_Z}

      users_share:
        ref: Eq. C.7
        label: {en: share of the users, zh: 用户数占比}
        symbol: q_u
        is: users / total_users if given(users) or inside_count > 1 else 1
      failures_stop_service:
        ref: "4.3"
        label: {en: failures of systems count in the risk to service, zh: 公众服务损失风险计入系统失效}
        is: place == inside and public_service != none and has_systems
      L2_B:
        ref: Eq. C.7
        label: {en: loss of service by physical damage, zh: 物理损害造成公众服务损失的损失率}
        symbol: L_B
        is: r_p * std.r_f(fire_risk) * L2_F * users_share if place == inside and public_service != none else 0
      L2_C: {ref: Eq. C.8, label: {en: loss of service by failure of systems, zh: 内部系统失效造成公众服务损失的损失率}, symbol: L_C, is: L2_O * users_share}
      R2_B: {ref: Eq. 7, label: {en: physical damage by flashes to the structure (R2), zh: 雷击建筑物造成物理损害（R2）}, symbol: R_B, unit: /a, is: N_D * P_B * L2_B}
      R2_C: {ref: Eq. 8, label: {en: failures by flashes to the structure (R2), zh: 雷击建筑物造成系统失效（R2）}, symbol: R_C, unit: /a, is: N_D * P_C * L2_C if failures_stop_service else 0}
      R2_M: {ref: Eq. 9, label: {en: failures by flashes near the structure (R2), zh: 雷击建筑物附近造成系统失效（R2）}, symbol: R_M, unit: /a, is: N_M * P_M * L2_C if failures_stop_service else 0}
      R2_V: {ref: Eq. 11, label: {en: physical damage by flashes to lines (R2), zh: 雷击线路造成物理损害（R2）}, symbol: R_V, unit: /a, is: F_V * L2_B}
      R2_W: {ref: Eq. 12, label: {en: failures by flashes to lines (R2), zh: 雷击线路造成系统失效（R2）}, symbol: R_W, unit: /a, is: F_W * L2_C if failures_stop_service else 0}
      R2_Z: {ref: Eq. 13, label: {en: failures by flashes near lines (R2), zh: 雷击线路附近造成系统失效（R2）}, symbol: R_Z, unit: /a, is: F_Z * L2_C if failures_stop_service else 0}
      R2: {ref: "4.3", label: {en: risk to public service, zh: 公众服务损失风险}, symbol: R_2, unit: /a, range: ">= 0", is: R2_B + R2_C + R2_M + R2_V + R2_W + R2_Z}

      heritage_share:
        ref: Eq. C.9
        label: {en: share of the heritage in the total value, zh: 文化遗产占总价值的比例}
        symbol: q_h
        is: >-
          heritage_value / total_value
          if given(heritage_value) or (inside_count > 1 and (use == museum or not heritage_valued))
          else 0 if heritage_valued else 1
      L3_B:
        ref: Eq. C.9
        label: {en: loss of heritage by physical damage, zh: 物理损害造成文化遗产损失的损失率}
        symbol: L_B
        is: r_p * std.r_f(fire_risk) * std.heritage_damage * heritage_share if place == inside and heritage else 0
      R3_B: {ref: Eq. 7, label: {en: physical damage by flashes to the structure (R3), zh: 雷击建筑物造成物理损害（R3）}, symbol: R_B, unit: /a, is: N_D * P_B * L3_B}
      R3_V: {ref: Eq. 11, label: {en: physical damage by flashes to lines (R3), zh: 雷击线路造成物理损害（R3）}, symbol: R_V, unit: /a, is: F_V * L3_B}
      R3: {ref: "4.3", label: {en: risk to heritage, zh: 文化遗产损失风险}, symbol: R_3, unit: /a, range: ">= 0", is: R3_B + R3_V}

      has_value:
        ref: Eq. C.12
        label: {en: the zone has a stated value, zh: 已给出分区的价值}
        is: given(animals_value) or given(building_value) or given(content_value) or given(systems_value)
      value: # A zone inside needs at least one, if only of 0.
        ref: Eq. C.12
        label: {en: value of the zone, zh: 分区的价值}
        symbol: c
        is: >-
          (animals_value if given(animals_value) else 0) + (content_value if given(content_value) else 0)
          + (systems_value if given(systems_value) else 0)
          + (building_value if given(building_value) or (place == inside and not has_value) else 0)
      # With no values at all, a share is 1: R4 is then only compared with its representative limit.
      value_share:
        ref: Eq. C.12
        label: {en: share of the total value, zh: 价值占比}
        symbol: q_c
        is: value / total_value if valued else 1 if economic_loss else missing
      systems_share:
        ref: Eq. C.13
        label: {en: share of the systems in the total value, zh: 内部系统占总价值的比例}
        symbol: q_s
        is: systems_value / total_value if given(systems_value) or (valued and count(systems) > 0) else 0 if valued else value_share
      animals_share:
        ref: Eq. C.10
        label: {en: share of the animals in the total value, zh: 牲畜占总价值的比例}
        symbol: q_a
        is: animals_value / total_value if given(animals_value) or (valued and has_animals) else value_share if has_animals else 0
      failures_cost:
        ref: "4.3"
        label: {en: failures of systems count in the economic risk, zh: 经济损失风险计入系统失效}
        is: place == inside and systems_share > 0 and has_systems
      L4_E:
        ref: "Eqs. C.14, C.15"
        label: {en: economic loss around the structure, zh: 周边经济损失的损失率}
        symbol: L_E
        is: L4_FE * outside_value / total_value if given(L4_FE) or given(outside_value) else 0
      L4_A:
        ref: "Eqs. C.10, C.11"
        label: {en: loss of animals by shock, zh: 电击造成牲畜损失的损失率}
        symbol: L_A
        is: std.r_t(floor) * std.L_T * animals_share if has_animals or given(animals_value) else 0
      L4_B:
        ref: Eq. C.12
        label: {en: economic loss by physical damage, zh: 物理损害造成经济损失的损失率}
        symbol: L_B
        is: r_p * std.r_f(fire_risk) * (L4_F + L4_E) * value_share if place == inside else 0
      L4_C: {ref: Eq. C.13, label: {en: economic loss by failure of systems, zh: 内部系统失效造成经济损失的损失率}, symbol: L_C, is: L4_O * systems_share}
      R4_A: {ref: Eq. 6, label: {en: shock by flashes to the structure (R4), zh: 雷击建筑物造成电击（R4）}, symbol: R_A, unit: /a, is: N_D * P_A * L4_A}
      R4_B: {ref: Eq. 7, label: {en: physical damage by flashes to the structure (R4), zh: 雷击建筑物造成物理损害（R4）}, symbol: R_B, unit: /a, is: N_D * P_B * L4_B}
      R4_C: {ref: Eq. 8, label: {en: failures by flashes to the structure (R4), zh: 雷击建筑物造成系统失效（R4）}, symbol: R_C, unit: /a, is: N_D * P_C * L4_C if failures_cost else 0}
      R4_M: {ref: Eq. 9, label: {en: failures by flashes near the structure (R4), zh: 雷击建筑物附近造成系统失效（R4）}, symbol: R_M, unit: /a, is: N_M * P_M * L4_C if failures_cost else 0}
      R4_U: {ref: Eq. 10, label: {en: shock by flashes to lines (R4), zh: 雷击线路造成电击（R4）}, symbol: R_U, unit: /a, is: F_U * L4_A}
      R4_V: {ref: Eq. 11, label: {en: physical damage by flashes to lines (R4), zh: 雷击线路造成物理损害（R4）}, symbol: R_V, unit: /a, is: F_V * L4_B}
      R4_W: {ref: Eq. 12, label: {en: failures by flashes to lines (R4), zh: 雷击线路造成系统失效（R4）}, symbol: R_W, unit: /a, is: F_W * L4_C if failures_cost else 0}
      R4_Z: {ref: Eq. 13, label: {en: failures by flashes near lines (R4), zh: 雷击线路附近造成系统失效（R4）}, symbol: R_Z, unit: /a, is: F_Z * L4_C if failures_cost else 0}
      R4: {ref: "4.3", label: {en: economic risk, zh: 经济损失风险}, symbol: R_4, unit: /a, range: ">= 0", is: R4_A + R4_B + R4_C + R4_M + R4_U + R4_V + R4_W + R4_Z}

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
      wiring: {ref: Table B.5, label: {en: wiring, zh: 布线方式}, aliases: [布线], one_of: std.wiring, default: loop_50m2}
      spd: {ref: Table B.3, label: {en: coordinated SPDs, zh: 协调配合的 SPD}, one_of: std.spd, default: none}
      spd_probability: {ref: Table B.3, label: {en: stated probability left by SPDs, zh: 所给的安装 SPD 后的概率}, range: 0 .. 1, believable: "> 0"}
    rules:
      P_SPD:
        ref: Table B.3
        label: {en: probability left by coordinated SPDs, zh: 安装协调配合的 SPD 后的概率}
        symbol: P_SPD
        is: min(spd_probability, std.P_SPD(spd)) if given(spd_probability) else std.P_SPD(spd)
      C_LD:
        ref: Table B.4
        label: {en: factor of the shielding for flashes to the structure, zh: 雷击建筑物时的屏蔽因子}
        symbol: C_LD
        is: >-
          1 if unshielded_wiring == exposed and wiring != shielded
          else std.C_LD(line.shield) if given(line) else 0
      P_C:
        ref: Eq. B.2
        label: {en: probability of failure by a flash to the structure, zh: 雷击建筑物造成系统失效的概率}
        symbol: P_C
        is: (P_SPD if credited else 1) * C_LD
      P_M:
        ref: "Eqs. B.3, B.4, B.7"
        label: {en: probability of failure by a flash near the structure, zh: 雷击建筑物附近造成系统失效的概率}
        symbol: P_M
        is: P_SPD * (K_S1 * K_S2 * std.K_S3(wiring) * min(1, std.reference_voltage / withstand_voltage)) ^ 2
      P_W:
        ref: Eq. B.10
        label: {en: probability of failure by a flash to the line, zh: 雷击线路造成系统失效的概率}
        symbol: P_W
        is: P_SPD * P_LD * std.C_LD(line.shield) if given(line) else 0
      P_LD:
        ref: Table B.8
        label: {en: probability left by the line's shield, zh: 线路屏蔽后的概率}
        symbol: P_LD
        is: >-
          std.P_LD(line.bonded_row, std.withstand_column(withstand_voltage))
          if line.shield in (bonded_5_20, bonded_1_5, bonded_le1) else 1
      P_Z:
        ref: Eq. B.11
        label: {en: probability of failure by a flash near the line, zh: 雷击线路附近造成系统失效的概率}
        symbol: P_Z
        is: P_SPD * std.P_LI(line.kind, std.withstand_column(withstand_voltage)) * line.C_LI if given(line) else 0

  feeds: # Of several systems that one line feeds in a zone, the worst counts.
    label: {en: lines into zones, zh: 进入分区的线路}
    pairs: [zones, lines]
    rules:
      F_W:
        ref: Eq. 12
        label: {en: failures by flashes to the line, zh: 雷击该线路造成系统失效的年次数}
        symbol: F_W
        unit: /a
        is: (N_L + N_DJ) * max(systems.P_W) if count(systems) > 0 else 0
      F_Z:
        ref: Eq. 13
        label: {en: failures by flashes near the line, zh: 雷击该线路附近造成系统失效的年次数}
        symbol: F_Z
        unit: /a
        is: N_I * max(systems.P_Z) if count(systems) > 0 else 0

measures:
  lps:
    ref: Table B.2
    sets: lps
    options: [none, IV, III, II, I]
  bonding_spd:
    ref: Table B.7
    sets: lines.bonding_spd
    options: &spds [none, III-IV, II, I, 0.005, 0.002, 0.001]
  spd:
    ref: Table B.3
    sets: systems.spd
    options: *spds
  fire_provisions:
    ref: Table C.4
    sets: zones.fire_provisions
    options: [none, manual, automatic]
    each: yes
  inner_mesh:
    ref: Eq. B.6
    sets: zones.inner_mesh
    options: [0.5 m, 0.1 m]
    each: yes

checks:
  density_from_data:
    ref: Eq. A.1
    label: {en: the flash density comes from location data, zh: 地闪密度取自闪电定位资料}
    when: given(thunder_days)
    require: given(flash_density) or given(observed_period)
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
    ref: Eq. 14
    label: {en: each zone's systems agree with what is said of it, zh: 各分区所列系统与说明一致}
    require: all(zones.systems_agree)
    caution: yes
    else:
      en: >-
        A zone lists systems although it is outside or is said to have none, or is said to have some
        and lists none. They are not counted.
      zh: 有分区在室外或注明无内部系统却列有系统，或注明有系统却未列出。这些系统未计入。
  outdoors_plain:
    ref: "4.3"
    label: {en: a zone outside claims no risk of fire, zh: 室外分区未填写火灾危险}
    of: zones
    when: place == outside
    require: (fire_risk == none if given(fire_risk) else yes)
    caution: yes
    else:
      en: >-
        A zone outside is given a risk of fire, explosion or other harm, but outside only shocks count.
        Assess tanks and plant in the open as zones inside.
      zh: 有室外分区填写了火灾、爆炸或其他危害，但室外分区只计电击。露天的储罐和装置应按室内分区评估。
  weakest_system:
    ref: Table B.8
    label: {en: a line's withstand voltage is that of its weakest system, zh: 线路的耐冲击电压不高于所连系统}
    of: lines
    when: given(withstand_voltage) and count(systems) > 0
    require: withstand_voltage <= min(systems.withstand_voltage)
    caution: yes
    else: {en: "A line is given a higher withstand voltage than a system that it feeds, which lowers the risk.", zh: 所给线路的耐冲击电压高于其所连系统，风险因此偏低。}
  protrusion_above:
    ref: Eq. A.2
    label: {en: the protrusion rises above the roof, zh: 突出物高于屋面}
    when: given(protrusion_height)
    require: protrusion_height > height
    caution: yes
    else: {en: The protrusion is no higher than the roof. Give the height of its top above the ground., zh: 突出物不高于屋面。应填写其顶端的离地高度。}
  no_fill_value:
    ref: Eq. A.2
    label: {en: no number stands for no data, zh: 没有表示缺测的数值}
    when: given(collection_area)
    require: not collection_area in (99999 m2, 999999 m2, 9999999 m2)
    caution: yes
    else: {en: "The collection area is all nines, which usually stands for no data. If it does, leave it out.", zh: 截收面积的各位数字全为 9，这通常表示缺测。如确为缺测，请留空。}
  no_fill_value_in_zone:
    ref: Annex C
    label: {en: no number of a zone stands for no data, zh: 分区没有表示缺测的数值}
    of: zones
    require: >-
      not (given(people) and people == 99999 person) and not (given(users) and users == 999999)
      and not (given(heritage_value) and heritage_value == 999999) and not (given(animals_value) and animals_value == 999999)
      and not (given(building_value) and building_value == 999999) and not (given(content_value) and content_value == 999999)
      and not (given(systems_value) and systems_value == 999999) and not (given(outside_value) and outside_value == 999999)
    caution: yes
    else: {en: "A zone's people, users or value are all nines, which usually stands for no data. If it does, leave it out.", zh: 分区的人数、用户数或价值的各位数字全为 9，这通常表示缺测。如确为缺测，请留空。}
  sides_fit_outline:
    ref: Eq. A.2
    label: {en: the length and width fit the footprint, zh: 长、宽与底面轮廓相符}
    when: given(outline_girth) and given(length) and given(width)
    require: girth >= outline_girth / 1.5 and girth <= outline_girth * 1.5
    caution: yes
    else: {en: "The length and width are far from those of the footprint. They are used, and the footprint is not.", zh: 所给长、宽与底面轮廓相差悬殊。计算采用的是所给长、宽。}
  anybody:
    ref: Eq. C.1
    label: {en: there are people, zh: 有人员}
    when: any(given(zones.people))
    require: total_people > 0 and sum(zones.hours) > 0
    caution: yes
    else: {en: "Nobody is ever there, so the risk to life is zero. Count those who come for upkeep.", zh: 任何时候都没有人员，人身伤亡风险为零。巡检维护人员也应计入。}
  service_named:
    ref: Table C.8
    label: {en: the public service is named, zh: 已给出公众服务的种类}
    require: public_service != none or not any(given(zones.users) or given(zones.L2_F) or given(zones.L2_O))
    caution: yes
    else: {en: "Users or losses of service are given, but no `public_service`, so R2 is not assessed.", zh: 给出了用户数或服务损失率，却未给出 `public_service`，未评估 R2。}
  animals_judged:
    ref: Eq. C.10
    label: {en: the loss of animals is judged, zh: 已评判牲畜损失}
    when: any(given(zones.has_animals) and zones.has_animals)
    require: valued or given(economic_loss)
    caution: yes
    else: {en: "There are animals, but no values and no `economic_loss`, so R4 is not assessed.", zh: 注明了有牲畜，却未给出价值，也未给出 `economic_loss`，未评估 R4。}
  heritage_fits:
    ref: Eq. C.9
    label: {en: the heritage is a part of the total value, zh: 文化遗产价值不超过总价值}
    of: zones
    when: given(heritage_value)
    require: heritage_share <= 1
    caution: yes
    else: {en: The heritage is worth more than the total value that includes it., zh: 文化遗产的价值大于包含它的总价值。}
  rates_in_percent:
    ref: Eq. D.5
    label: {en: the rates are in percent, zh: 各费率以百分数计}
    when: given(interest) and given(amortisation) and given(maintenance)
    require: interest + amortisation + maintenance >= 1 %/a
    caution: yes
    else: {en: "The three rates add up to less than 1 %. A bare number is in percent: write 4 %, not 0.04.", zh: 三项费率之和不足 1 %。不带单位的数值按百分数计：应写 4 %，而非 0.04。}
  people_fit:
    ref: Eq. C.1
    label: {en: the zones hold all the people, zh: 各分区人数之和等于总人数}
    when: given(total_people) and any(given(zones.people))
    require: sum(zones.people) == total_people
    caution: yes
    else:
      en: The people of the zones do not add up to the stated total. If a zone is left out, the risk is too low.
      zh: 各分区人数之和与所给总人数不符。若遗漏了分区，风险将偏低。
  values_fit:
    ref: Eq. C.10
    label: {en: the zones hold the whole value, zh: 各分区价值之和等于总价值}
    when: given(total_value) and valued
    require: sum(zones.value) == total_value
    caution: yes
    else:
      en: The values of the zones do not add up to the stated total.
      zh: 各分区价值之和与所给总价值不符。
  worthwhile:
    ref: Eq. D.6
    label: {en: the measures pay for themselves, zh: 防护措施经济合理}
    when: valued and (given(interest) or given(yearly_cost_of_measures)) and (given(loss_before) or given(cost_of_loss_before))
    require: saving > 0
    else:
      en: The measures cost more each year than the economic loss that they prevent.
      zh: 防护措施的年费用高于其所减少的经济损失。

report:
  subjects: {en: structures, zh: 建筑物}
  verdicts:
    yes: {en: within the limits, zh: 风险可接受}
    no: {en: protection needed, zh: 需采取防护措施}
  columns: [R1, R1_ratio, R2_ratio, R3_ratio, R4_ratio]
  summary: [R1, R_T1, R1_ratio, R2_ratio, R3_ratio, R4_ratio, saving]
  sections:
    - title: {en: The structure, zh: 建筑物概况}
      show: [length, width, height, location, use, construction, lps]
    - title: {en: Exposure, zh: 危险事件}
      show: [flash_density, collection_area, N_D, N_M]
    - title: {en: Cost and benefit, zh: 成本效益}
      text: {en: Money is in the currency of the values that were given., zh: 金额的币种与所给价值相同。}
      show: [cost_of_loss, cost_of_loss_before, yearly_cost_of_measures, saving]
    - title: {en: The lines, zh: 线路情况}
      rows: lines
      show: [kind, shield, bonding_spd, N_L, N_DJ, N_I]
    - title: {en: The zones, zh: 分区情况}
      rows: zones
      show: [place, use, people, hours, floor, fire_risk, fire_provisions, hazard]
    - title: {en: Risk to life by zone, zh: 各分区的人身伤亡风险}
      rows: zones
      show: [R1_A, R1_B, R1_C, R1_M, R1_U, R1_V, R1_W, R1_Z]
      total: R1
      times: 1e-5
    - title: {en: Risk to public service by zone, zh: 各分区的公众服务损失风险}
      rows: zones
      show: [R2_B, R2_C, R2_M, R2_V, R2_W, R2_Z]
      total: R2
      times: 1e-3
    - title: {en: Risk to heritage by zone, zh: 各分区的文化遗产损失风险}
      rows: zones
      show: [R3_B, R3_V]
      total: R3
      times: 1e-4
    - title: {en: Economic risk by zone, zh: 各分区的经济损失风险}
      rows: zones
      show: [R4_A, R4_B, R4_C, R4_M, R4_U, R4_V, R4_W, R4_Z]
      total: R4
      times: 1e-5

examples:
  - name: {en: areas and flashes by location, zh: 不同位置的截收面积和雷击次数}
    given:
      thunder_days: 10
      length: 20
      width: 10
      height: 10
      location:   [among_higher, among_equal_or_lower, isolated, hilltop]
    expect:
      flash_density: 1
      collection_area: 4827.43338823081 # 200 + 60 × 30 + 900π
      A_M: 815398.163397448 # 1000 × 30 + 250000π
      N_D: [0.0012068583470577, 0.00241371669411541, 0.00482743338823081, 0.00965486677646163]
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
      sections.exposed_length: [100, 50, 1, 50, 10, 1, 20]
  - name: {en: "classes of LPS, each with its own bonding", zh: 各类防雷装置及其等电位连接}
    given:
      lps:        [none, IV,   III,  II,   I,    I_with_frame, metal_roof]
      lines: [{name: power}]
    expect:
      P_B:        [1,    0.2,  0.1,  0.05, 0.02, 0.01,         0.001]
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
  - name: {en: "the power line of the country house (E.2), whose length is the assumed one", zh: 乡村住宅（案例 E.2）的电力线路，长度取默认值}
    given: {flash_density: 4, lines: [{installation: buried, environment: rural}]}
    expect: {lines.N_L: 0.08, lines.N_I: 8, lengths_known: no}
  - name: {en: "withstand voltages, at and just under each column", zh: 耐冲击电压等于和略低于各列的数值}
    given:
      lines:
        a: {shield: bonded_5_20, withstand_voltage: &volts [0.9, 1, 1.4, 1.5, 2.4, 2.5, 3.9, 4, 5.9, 6]}
        b: {shield: bonded_1_5, withstand_voltage: *volts}
        c: {shield: bonded_le1, withstand_voltage: *volts}
        power: {kind: power, C_LI: 1}
        telecom: {kind: telecom, C_LI: 1}
      zones: [{systems: {power: {line: power, withstand_voltage: *volts}, telecom: {line: telecom, withstand_voltage: *volts}}}]
    expect:
      lines.a.P_LD:        [1, 1,   1,   1,   1,   0.95, 0.95, 0.9,  0.9,  0.8]
      lines.b.P_LD:        [1, 0.9, 0.9, 0.8, 0.8, 0.6,  0.6,  0.3,  0.3,  0.1]
      lines.c.P_LD:        [1, 0.6, 0.6, 0.4, 0.4, 0.2,  0.2,  0.04, 0.04, 0.02]
      systems.power.P_Z:   [1, 1,   1,   0.6, 0.6, 0.3,  0.3,  0.16, 0.16, 0.1]
      systems.telecom.P_Z: [1, 1,   1,   0.5, 0.5, 0.2,  0.2,  0.08, 0.08, 0.04]
  - name: {en: "wiring, for equipment that withstands 2 kV", zh: 耐冲击电压为 2 kV 时的各种布线方式}
    given: {zones: [{systems: [{line: none, withstand_voltage: 2, wiring: [loop_50m2, loop_10m2, loop_0.5m2, shielded]}]}]}
    expect: {systems.P_M: [0.25, 0.01, 2.5e-5, 2.5e-9]}
  - name: {en: measures against touch voltages, zh: 防接触电压措施}
    given:
      lps: IV
      touch_measure:      [none, warning, insulation, soil_equipotential, natural_lps, barrier]
      line_touch_measure: [none, warning, insulation, none,               none,        barrier]
    expect:
      zones.P_TA:         [1,    0.1,     0.01,       0.01,               0,           0]
      zones.P_TU:         [1,    0.1,     0.01,       1,                  1,           0]
  - name: {en: "with no LPS, signs and coordinated SPDs do not count, but a barrier does", zh: 无防雷装置时警示牌和协调配合的 SPD 无效，遮拦有效}
    given: {zones: [{touch_measure: [warning, barrier], systems: [{line: none, spd: I}]}]}
    expect: {zones.P_TA: [1, 0], zones.P_C: 1}
  - name: {en: "floors, for people who are there half the year", zh: 人员停留半年时的各类地面}
    given: {hours: 4380, floor: [soil_concrete, marble_ceramic, gravel_carpet, asphalt_linoleum_wood]}
    expect: {zones.L1_A: [5e-5, 5e-6, 5e-7, 5e-8]}
  - name: {en: "fire, explosion and hazards in a factory", zh: 工厂的火灾、爆炸和特殊危险}
    given:
      use: industrial
      fire_risk:       [explosion_zone_0, explosion_zone_1, explosion_zone_2, high,          ordinary,        low,        none]
      fire_provisions: [automatic,        manual,           none,             manual,        automatic,       none,       none]
      hazard:          [none,             low_panic,        none,             average_panic, hard_evacuation, high_panic, none]
    expect:
      zones.L1_B:      [0.1,              0.02,             1e-4,             0.005,         2e-4,            2e-4,       0]
      zones.L1_O:      [0.1,              0.1,              0.1,              missing,       missing,         missing,    missing]
      zones.L4_F:      [1,                1,                1,                0.5,           0.5,             0.5,        0.5]
      zones.L4_O:      [0.1,              0.1,              0.1,              0.01,          0.01,            0.01,       0.01]
  - name: {en: typical losses by use, zh: 各用途的典型损失率}
    given:
      fire_risk: low
      use: [dwelling, hotel, school, civic, hospital, intensive_care, entertainment, church, museum, office, commercial, industrial, farm, other]
    expect:
      zones.L1_F: [0.1,  0.1,  0.1,   0.1,  0.1,  0.1,  0.05,  0.05,  0.05,  0.02, 0.02, 0.02, 0.01,  0.01]
      zones.L4_F: [0.1,  0.2,  0.2,   0.1,  0.5,  0.5,  0.2,   0.2,   0.5,   0.2,  0.2,  0.5,  0.5,   0.1]
      zones.L4_O: [1e-4, 0.01, 0.001, 1e-4, 0.01, 0.01, 0.001, 0.001, 0.001, 0.01, 0.01, 0.01, 0.001, 1e-4]
  - name: {en: failures in a hospital, zh: 医院的系统失效}
    given: {fire_risk: low, use: [hospital, intensive_care]}
    expect: {zones.L1_O: [0.001, 0.01]}
  - name: {en: service and heritage, zh: 公众服务和文化遗产}
    given: {use: museum, fire_risk: high, public_service: [none, gas_water_power, tv_telecom]}
    expect: {zones.L2_F: [0, 0.1, 0.01], zones.L2_C: [0, 0.01, 0.001], zones.L3_B: 0.01}
  - name: {en: animals with no money values, zh: 有牲畜而未给出价值}
    given: {economic_loss: yes, floor: soil_concrete, has_animals: [yes, no]}
    expect: {zones.L4_A: [1e-4, 0]} # r_t × L_T, with a share of 1
  - name: {en: each risk at and just over its limit, zh: 各项风险等于和略超容许值}
    given:
      economic_loss: yes
      R1:        [1e-5, 1.01e-5, 0,       0,       0]
      R2:        [1e-3, 0,       1.01e-3, 0,       0]
      R3:        [1e-4, 0,       0,       1.01e-4, 0]
      R4:        [1e-3, 0,       0,       0,       1.01e-3]
    expect:
      compliant: [yes,  no,      no,      no,      no]
  - name: {en: the saving of the hospital's first solution (E.4), zh: 医院（案例 E.4）第一种方案的节约额}
    given: {cost_of_loss_before: 57185, cost_of_loss: 271, cost_of_measures: 280000, interest: 4, amortisation: 5, maintenance: 1}
    expect: {yearly_cost_of_measures: 28000, saving: 28914}
