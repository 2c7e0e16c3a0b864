# The tables and constants of IEC 62305-2, edition 2.
# Each `range` is lrc's own guard against a slip in an edit, and no part of the source.
format: 1
standard: iec-62305-2
edition: 2010.1
title: {en: "IEC 62305-2:2010, risk management", zh: IEC 62305-2:2010《雷电防护 第 2 部分：风险管理》}
confirmed: several_sources
caveat:
  en: >-
    The text of IEC 62305-2 was not at hand. Its values and clause numbers come from public
    transcriptions. Have a holder of the standard review the tables before signing.
  zh: 编写时未取得 IEC 62305-2 原文，各数值和条文号均取自公开的转录资料。签发前应请持有该标准的人员核对各表。

counts:
  - {name: flash, label: {en: flashes, zh: 次}, aliases: [fl, N, 个]}

choices:
  location:
    - {name: among_higher, label: {en: among higher objects, zh: 周围有更高的物体}}
    - {name: among_equal_or_lower, label: {en: among objects as high or lower, zh: 周围有等高或更低的物体}}
    - {name: isolated, label: {en: isolated, zh: 孤立}}
    - {name: hilltop, label: {en: isolated on a hilltop, zh: 孤立于山顶}, aliases: [山顶]}
  installation:
    - {name: aerial, label: {en: aerial, zh: 架空}, aliases: [overhead]}
    - {name: buried, label: {en: buried, zh: 埋地}, aliases: [underground]}
    - {name: buried_in_mesh, label: {en: buried within a meshed earth system, zh: 埋设于网格形接地装置内}}
  line_type:
    - {name: lv, label: {en: "low voltage, telecom or data", zh: 低压、通信或数据线路}, aliases: [低压]}
    - {name: hv_transformer, label: {en: high voltage with a transformer, zh: 带变压器的高压线路}, aliases: [hv, 高压]}
  environment:
    - {name: rural, label: {en: rural, zh: 农村}}
    - {name: suburban, label: {en: suburban, zh: 郊区}}
    - {name: urban, label: {en: urban, zh: 市区}}
    - {name: urban_tall, label: {en: "urban, with buildings over 20 m", zh: 有 20 m 以上建筑的市区}}
  touch_measure:
    - {name: none, label: {en: none, zh: 无}}
    - {name: warning, label: {en: warning signs, zh: 警示牌}}
    - {name: insulation, label: {en: insulation, zh: 绝缘}}
    - {name: soil_equipotential, label: {en: equipotential ground, zh: 地面等电位}}
    - {name: natural_lps, label: {en: frame as down-conductor, zh: 利用框架作引下线}}
    - {name: barrier, label: {en: barrier, zh: 遮拦}}
  lps:
    - {name: none, label: {en: none, zh: 无}}
    - {name: IV, label: {en: class IV, zh: IV 类}}
    - {name: III, label: {en: class III, zh: III 类}}
    - {name: II, label: {en: class II, zh: II 类}}
    - {name: I, label: {en: class I, zh: I 类}}
    - {name: I_with_frame, label: {en: class I on a continuous frame, zh: I 类接闪器加连续框架}}
    - {name: metal_roof, label: {en: metal roof on a continuous frame, zh: 金属屋面加连续框架}}
  spd:
    - {name: none, label: {en: none, zh: 无}}
    - {name: III-IV, label: {en: LPL III-IV, zh: III～IV 级}, aliases: [III, IV]}
    - {name: II, label: {en: LPL II, zh: II 级}}
    - {name: I, label: {en: LPL I, zh: I 级}}
    - {name: 0.005, label: {en: better than LPL I (0.005), zh: 优于 I 级（0.005）}}
    - {name: 0.002, label: {en: better than LPL I (0.002), zh: 优于 I 级（0.002）}}
    - {name: 0.001, label: {en: better than LPL I (0.001), zh: 优于 I 级（0.001）}}
  shield: # bonded to the same bar as the equipment; the numbers are its resistance in Ω/km
    - {name: unshielded, label: {en: unshielded, zh: 非屏蔽}, aliases: [none, 无]}
    - {name: multi_earthed_neutral, label: {en: neutral earthed at many points, zh: 中性线多处接地}}
    - {name: not_bonded, label: {en: "shielded, not bonded", zh: 屏蔽层未作等电位连接}}
    - {name: bonded_5_20, label: {en: "bonded shield, over 5 to 20 Ω/km", zh: 屏蔽层已连接，大于 5 至 20 Ω/km}}
    - {name: bonded_1_5, label: {en: "bonded shield, over 1 to 5 Ω/km", zh: 屏蔽层已连接，大于 1 至 5 Ω/km}}
    - {name: bonded_le1, label: {en: "bonded shield, at most 1 Ω/km", zh: 屏蔽层已连接，不大于 1 Ω/km}}
    - {name: protective_duct, label: {en: protective cable or bonded metal duct, zh: 防雷电缆或已连接的金属管道}}
    - {name: isolating_interface, label: {en: isolating interface, zh: 隔离界面}}
  bonded_shield:
    - {name: bonded_5_20, label: {en: over 5 to 20 Ω/km, zh: 大于 5 至 20 Ω/km}}
    - {name: bonded_1_5, label: {en: over 1 to 5 Ω/km, zh: 大于 1 至 5 Ω/km}}
    - {name: bonded_le1, label: {en: at most 1 Ω/km, zh: 不大于 1 Ω/km}}
  floor:
    - {name: soil_concrete, label: {en: soil or concrete, zh: 土壤、混凝土}, aliases: [soil, grass, concrete, 土壤, 混凝土]}
    - {name: marble_ceramic, label: {en: marble or ceramic, zh: 大理石、陶瓷}, aliases: [marble, ceramic, 大理石, 陶瓷, 瓷砖]}
    - {name: gravel_carpet, label: {en: gravel or carpet, zh: 砾石、地毯}, aliases: [gravel, carpet, 砾石, 地毯]}
    - {name: asphalt_linoleum_wood, label: {en: "asphalt, linoleum or wood", zh: 沥青、油毡、木材}, aliases: [asphalt, linoleum, wood, 沥青, 油毡, 木材, 木地板]}
  fire_provisions:
    - {name: none, label: {en: none, zh: 无}}
    - {name: manual, label: {en: manual, zh: 手动消防设施}, aliases: [手动]}
    - {name: automatic, label: {en: automatic, zh: 自动消防设施}, aliases: [自动]}
  fire_risk:
    - {name: explosion_zone_0, label: {en: "explosion zone 0 or 20, or solid explosives", zh: 0 区、20 区或固体爆炸物}, aliases: [explosion_zone_20, explosives, 0区, 20区]}
    - {name: explosion_zone_1, label: {en: explosion zone 1 or 21, zh: 1 区或 21 区}, aliases: [explosion_zone_21, 1区, 21区]}
    - {name: explosion_zone_2, label: {en: explosion zone 2 or 22, zh: 2 区或 22 区}, aliases: [explosion_zone_22, 2区, 22区]}
    - {name: high, label: {en: high, zh: 高}}
    - {name: ordinary, label: {en: ordinary, zh: 一般}}
    - {name: low, label: {en: low, zh: 低}}
    - {name: none, label: {en: none, zh: 无}}
  wiring:
    - {name: loop_50m2, label: {en: loops of about 50 m², zh: 环路约 50 m²}}
    - {name: loop_10m2, label: {en: loops of about 10 m², zh: 环路约 10 m²}}
    - {name: loop_0.5m2, label: {en: loops of about 0.5 m², zh: 环路约 0.5 m²}}
    - {name: shielded, label: {en: shielded or in metal conduit, zh: 屏蔽或穿金属管}, aliases: [屏蔽]}
  line_touch_measure:
    - {name: none, label: {en: none, zh: 无}}
    - {name: warning, label: {en: warning signs, zh: 警示牌}}
    - {name: insulation, label: {en: insulation, zh: 绝缘}}
    - {name: barrier, label: {en: barrier, zh: 遮拦}}
  line_kind:
    - {name: power, label: {en: power, zh: 电力}, aliases: [电源, 供电]}
    - {name: telecom, label: {en: telecom, zh: 通信}, aliases: [data, signal, 信号, 电信]}
  withstand:
    - {name: lower, label: {en: under 1 kV, zh: 低于 1 kV}}
    - 1 kV
    - 1.5 kV
    - 2.5 kV
    - 4 kV
    - 6 kV
  hazard:
    - {name: none, label: {en: none, zh: 无}}
    - {name: low_panic, label: {en: low panic, zh: 低度惊慌}}
    - {name: average_panic, label: {en: average panic, zh: 中度惊慌}}
    - {name: hard_evacuation, label: {en: hard to evacuate, zh: 疏散困难}}
    - {name: high_panic, label: {en: high panic, zh: 高度惊慌}}
  public_service:
    - {name: none, label: {en: none, zh: 无}}
    - {name: gas_water_power, label: {en: "gas, water or power", zh: 供气、供水、供电}, aliases: [gas, water, power, 供气, 供水, 供电]}
    - {name: tv_telecom, label: {en: television or telecom, zh: 电视、通信}, aliases: [tv, telecom, 电视, 通信]}
  life_damage_row:
    - {name: explosion, label: {en: risk of explosion, zh: 有爆炸危险}}
    - {name: hospital_hotel_school_civic, label: {en: "hospital, hotel, school, civic building", zh: 医院、旅馆、学校、民用建筑}}
    - {name: entertainment_church_museum, label: {en: "entertainment, church, museum", zh: 娱乐场所、教堂、博物馆}}
    - {name: industrial_commercial, label: {en: "industrial, commercial", zh: 工业、商业}}
    - {name: other, label: {en: other, zh: 其他}}
  life_failure_row:
    - {name: explosion, label: {en: risk of explosion, zh: 有爆炸危险}}
    - {name: icu_theatre, label: {en: "intensive care, operating theatre", zh: 重症监护室、手术室}}
    - {name: hospital_other, label: {en: other parts of a hospital, zh: 医院的其他部分}}
  value_damage_row:
    - {name: explosion, label: {en: risk of explosion, zh: 有爆炸危险}}
    - {name: hospital_industrial_museum_farm, label: {en: "hospital, industrial, museum, farm", zh: 医院、工业、博物馆、农业}}
    - {name: hotel_school_office_church_entertainment_commercial, label: {en: "hotel, school, office, church, entertainment, commercial", zh: 旅馆、学校、办公、教堂、娱乐、商业}}
    - {name: other, label: {en: other, zh: 其他}}
  value_failure_row:
    - {name: explosion, label: {en: risk of explosion, zh: 有爆炸危险}}
    - {name: hospital_industrial_office_hotel_commercial, label: {en: "hospital, industrial, office, hotel, commercial", zh: 医院、工业、办公、旅馆、商业}}
    - {name: museum_farm_school_church_entertainment, label: {en: "museum, farm, school, church, entertainment", zh: 博物馆、农业、学校、教堂、娱乐}}
    - {name: other, label: {en: other, zh: 其他}}

constants:
  R_T1: {ref: Table 4, label: {en: tolerable risk to life, zh: 人身伤亡的风险容许值}, symbol: R_T1, range: "> 0 .. 1", is: 1e-5 /a}
  R_T2: {ref: Table 4, label: {en: tolerable risk to public service, zh: 公众服务损失的风险容许值}, symbol: R_T2, range: "> 0 .. 1", is: 1e-3 /a}
  R_T3: {ref: Table 4, label: {en: tolerable risk to heritage, zh: 文化遗产损失的风险容许值}, symbol: R_T3, range: "> 0 .. 1", is: 1e-4 /a}
  R_T4:
    ref: Table 4
    label: {en: representative tolerable economic risk, zh: 经济损失的典型风险容许值}
    symbol: R_T4
    note: {en: The European adoption has no such value., zh: 欧洲版本未给出此值。}
    range: "> 0 .. 1"
    is: 1e-3 /a
  density_per_day: {ref: Eq. A.1, label: {en: flashes per thunderstorm day, zh: 每个雷暴日的地闪密度}, range: "> 0", is: 0.1 flash/km2/d}
  reach_per_height: {ref: Eq. A.2, label: {en: reach of a structure per height, zh: 截收范围与高度之比}, range: "> 0", is: 3}
  near_distance: {ref: Eq. A.7, label: {en: reach of flashes near a structure, zh: 建筑物附近雷击的影响距离}, range: "> 0", is: 500 m}
  line_width: {ref: Eq. A.9, label: {en: width in which flashes strike a line, zh: 雷击线路的截收宽度}, range: "> 0", is: 40 m}
  near_line_width: {ref: Eq. A.11, label: {en: width of flashes near a line, zh: 线路附近雷击的截收宽度}, range: "> 0", is: 4000 m}
  unknown_length: {ref: A.4, label: {en: length of a section that is not known, zh: 线路段长度未知时的取值}, range: "> 0", is: 1000 m}
  mesh_factor: {ref: "Eqs. B.5, B.6", label: {en: shielding factor per mesh width, zh: 单位网格宽度的屏蔽因子}, range: "> 0", is: 0.12 /m}
  solid_shield: {ref: "Eqs. B.5, B.6", label: {en: shielding factor of solid metal, zh: 连续金属屏蔽的屏蔽因子}, range: 0 .. 1, is: 1e-4}
  reference_voltage: {ref: Eq. B.7, label: {en: reference withstand voltage, zh: 基准耐冲击电压}, range: "> 0", is: 1 kV}
  year: {ref: Eq. C.1, label: {en: hours of a year, zh: 全年小时数}, range: 8640 .. 8784, is: 8760 h}
  L_T: {ref: "Tables C.2, C.12", label: {en: typical loss by shock, zh: 电击的典型损失率}, symbol: L_T, range: 0 .. 1, is: 0.01}
  heritage_damage: {ref: Table C.10, label: {en: typical loss of heritage, zh: 文化遗产的典型损失率}, symbol: L_F, range: 0 .. 1, is: 0.1}

tables:
  C_D:
    ref: Table A.1
    label: {en: location factor, zh: 位置因子}
    symbol: C_D
    range: "> 0"
    by: location
    factors: {among_higher: 0.25, among_equal_or_lower: 0.5, isolated: 1, hilltop: 2}
  C_I:
    ref: Table A.2
    label: {en: installation factor, zh: 线路安装因子}
    symbol: C_I
    range: 0 .. 1
    by: installation
    factors: {aerial: 1, buried: 0.5, buried_in_mesh: 0.01}
  C_T:
    ref: Table A.3
    label: {en: line type factor, zh: 线路类型因子}
    symbol: C_T
    range: 0 .. 1
    by: line_type
    factors: {lv: 1, hv_transformer: 0.2}
  C_E:
    ref: Table A.4
    label: {en: environment factor, zh: 线路环境因子}
    symbol: C_E
    range: 0 .. 1
    by: environment
    factors: {rural: 1, suburban: 0.5, urban: 0.1, urban_tall: 0.01}

  P_TA:
    ref: Table B.1
    label: {en: probability left by measures against touch and step voltages, zh: 采取防接触和跨步电压措施后的概率}
    symbol: P_TA
    range: 0 .. 1
    by: touch_measure
    factors: {none: 1, warning: 0.1, insulation: 0.01, soil_equipotential: 0.01, natural_lps: 0, barrier: 0}
  P_B:
    ref: Table B.2
    label: {en: probability of physical damage by class of LPS, zh: 各类防雷装置的物理损害概率}
    symbol: P_B
    range: 0 .. 1
    by: lps
    factors: {none: 1, IV: 0.2, III: 0.1, II: 0.05, I: 0.02, I_with_frame: 0.01, metal_roof: 0.001}
  P_SPD:
    ref: Table B.3
    label: {en: probability left by coordinated SPDs, zh: 安装协调配合的 SPD 后的概率}
    symbol: P_SPD
    note: {en: "For SPDs better than LPL I, the table gives the range 0.005 to 0.001.", zh: 对优于 I 级的 SPD，原表给出 0.005 至 0.001 的范围。}
    range: 0 .. 1
    by: spd
    factors: {none: 1, III-IV: 0.05, II: 0.02, I: 0.01, 0.005: 0.005, 0.002: 0.002, 0.001: 0.001}
  C_LD:
    ref: Table B.4
    label: {en: factor of the line's shielding for flashes to it, zh: 雷击线路时的屏蔽因子}
    symbol: C_LD
    range: 0 .. 1
    by: shield
    factors:
      {unshielded: 1, multi_earthed_neutral: 1, not_bonded: 1, bonded_5_20: 1, bonded_1_5: 1, bonded_le1: 1, protective_duct: 0, isolating_interface: 0}
  C_LI:
    ref: Table B.4
    label: {en: factor of the line's shielding for flashes near it, zh: 雷击线路附近时的屏蔽因子}
    symbol: C_LI
    range: 0 .. 1
    by: [shield, installation]
    factors:
      unshielded:            {aerial: 1,   buried: 1,   buried_in_mesh: 1}
      multi_earthed_neutral: {aerial: 0.2, buried: 0.2, buried_in_mesh: 0.2}
      not_bonded:            {aerial: 0.1, buried: 0.3, buried_in_mesh: 0.3}
      bonded_5_20:           {aerial: 0,   buried: 0,   buried_in_mesh: 0}
      bonded_1_5:            {aerial: 0,   buried: 0,   buried_in_mesh: 0}
      bonded_le1:            {aerial: 0,   buried: 0,   buried_in_mesh: 0}
      protective_duct:       {aerial: 0,   buried: 0,   buried_in_mesh: 0}
      isolating_interface:   {aerial: 0,   buried: 0,   buried_in_mesh: 0}
  K_S3:
    ref: Table B.5
    label: {en: factor of the internal wiring, zh: 内部布线因子}
    symbol: K_S3
    range: 0 .. 1
    by: wiring
    factors: {loop_50m2: 1, loop_10m2: 0.2, loop_0.5m2: 0.01, shielded: 1e-4}
  P_TU:
    ref: Table B.6
    label: {en: probability left by measures against touch voltages from lines, zh: 采取防线路接触电压措施后的概率}
    symbol: P_TU
    range: 0 .. 1
    by: line_touch_measure
    factors: {none: 1, warning: 0.1, insulation: 0.01, barrier: 0}
  P_EB:
    ref: Table B.7
    label: {en: probability left by SPDs at the entrance, zh: 安装入户等电位连接 SPD 后的概率}
    symbol: P_EB
    range: 0 .. 1
    by: spd
    factors: {none: 1, III-IV: 0.05, II: 0.02, I: 0.01, 0.005: 0.005, 0.002: 0.002, 0.001: 0.001}
  bonding_of_lps:
    ref: Table B.7
    label: {en: bonding that is part of an LPS, zh: 防雷装置所含的等电位连接}
    by: lps
    gives: spd
    factors: {none: none, IV: III-IV, III: III-IV, II: II, I: I, I_with_frame: I, metal_roof: I}
  withstand_column:
    ref: "Tables B.8, B.9"
    label: {en: column for a withstand voltage, zh: 耐冲击电压对应的列}
    note:
      en: No source gives a rule between the columns. The next lower one is taken, which is the safe side.
      zh: 各资料均未给出列间插值规则，故偏安全地取较低的一列。
    confirmed: inferred
    unit: kV
    gives: withstand
    bands: {lower: "< 1", 1 kV: "1 .. < 1.5", 1.5 kV: "1.5 .. < 2.5", 2.5 kV: "2.5 .. < 4", 4 kV: "4 .. < 6", 6 kV: ">= 6"}
  P_LD:
    ref: Table B.8
    label: {en: probability left by a bonded shield, zh: 屏蔽层已连接时的损害概率}
    symbol: P_LD
    note: &added_column
      en: The column under 1 kV is not printed. It holds the greatest probability there can be.
      zh: 原表无“低于 1 kV”一列，此处取概率的最大值。
    range: 0 .. 1
    by: [bonded_shield, withstand]
    factors:
      bonded_5_20: {lower: 1, 1 kV: 1,   1.5 kV: 1,   2.5 kV: 0.95, 4 kV: 0.9,  6 kV: 0.8}
      bonded_1_5:  {lower: 1, 1 kV: 0.9, 1.5 kV: 0.8, 2.5 kV: 0.6,  4 kV: 0.3,  6 kV: 0.1}
      bonded_le1:  {lower: 1, 1 kV: 0.6, 1.5 kV: 0.4, 2.5 kV: 0.2,  4 kV: 0.04, 6 kV: 0.02}
  P_LI:
    ref: Table B.9
    label: {en: probability of failure by a flash near a line, zh: 雷击线路附近的失效概率}
    symbol: P_LI
    note: *added_column
    range: 0 .. 1
    by: [line_kind, withstand]
    factors:
      power:   {lower: 1, 1 kV: 1, 1.5 kV: 0.6, 2.5 kV: 0.3, 4 kV: 0.16, 6 kV: 0.1}
      telecom: {lower: 1, 1 kV: 1, 1.5 kV: 0.5, 2.5 kV: 0.2, 4 kV: 0.08, 6 kV: 0.04}

  life_damage:
    ref: Table C.2
    label: {en: typical loss of life by physical damage, zh: 物理损害造成人身伤亡的典型损失率}
    symbol: L_F
    range: 0 .. 1
    by: life_damage_row
    factors: {explosion: 0.1, hospital_hotel_school_civic: 0.1, entertainment_church_museum: 0.05, industrial_commercial: 0.02, other: 0.01}
  life_failure:
    ref: Table C.2
    label: {en: typical loss of life by failure of systems, zh: 内部系统失效造成人身伤亡的典型损失率}
    symbol: L_O
    range: 0 .. 1
    by: life_failure_row
    factors: {explosion: 0.1, icu_theatre: 0.01, hospital_other: 0.001}
  r_t:
    ref: Table C.3
    label: {en: reduction by the ground or floor, zh: 地面缩减因子}
    symbol: r_t
    range: 0 .. 1
    by: floor
    factors: {soil_concrete: 1e-2, marble_ceramic: 1e-3, gravel_carpet: 1e-4, asphalt_linoleum_wood: 1e-5}
  r_p:
    ref: Table C.4
    label: {en: reduction by fire provisions, zh: 防火措施缩减因子}
    symbol: r_p
    range: 0 .. 1
    by: fire_provisions
    factors: {none: 1, manual: 0.5, automatic: 0.2}
  r_f:
    ref: Table C.5
    label: {en: reduction by the risk of fire, zh: 火灾危险缩减因子}
    symbol: r_f
    range: 0 .. 1
    by: fire_risk
    factors: {explosion_zone_0: 1, explosion_zone_1: 0.1, explosion_zone_2: 0.001, high: 0.1, ordinary: 0.01, low: 0.001, none: 0}
  h_z:
    ref: Table C.6
    label: {en: increase by a special hazard, zh: 特殊危险增加因子}
    symbol: h_z
    range: ">= 1"
    by: hazard
    factors: {none: 1, low_panic: 2, average_panic: 5, hard_evacuation: 5, high_panic: 10}
  service_damage:
    ref: Table C.8
    label: {en: typical loss of service by physical damage, zh: 物理损害造成公众服务损失的典型损失率}
    symbol: L_F
    range: 0 .. 1
    by: public_service
    factors: {none: 0, gas_water_power: 0.1, tv_telecom: 0.01}
  service_failure:
    ref: Table C.8
    label: {en: typical loss of service by failure of systems, zh: 内部系统失效造成公众服务损失的典型损失率}
    symbol: L_O
    range: 0 .. 1
    by: public_service
    factors: {none: 0, gas_water_power: 0.01, tv_telecom: 0.001}
  value_damage:
    ref: Table C.12
    label: {en: typical economic loss by physical damage, zh: 物理损害造成经济损失的典型损失率}
    symbol: L_F
    range: 0 .. 1
    by: value_damage_row
    factors: {explosion: 1, hospital_industrial_museum_farm: 0.5, hotel_school_office_church_entertainment_commercial: 0.2, other: 0.1}
  value_failure:
    ref: Table C.12
    label: {en: typical economic loss by failure of systems, zh: 内部系统失效造成经济损失的典型损失率}
    symbol: L_O
    range: 0 .. 1
    by: value_failure_row
    factors: {explosion: 0.1, hospital_industrial_office_hotel_commercial: 0.01, museum_farm_school_church_entertainment: 0.001, other: 1e-4}
