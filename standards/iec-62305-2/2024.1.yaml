# The tables and constants of IEC 62305-2, edition 3.
# Each `range` is lrc's own guard against a slip in an edit, and no part of the source.
format: 1
standard: iec-62305-2
edition: 2024.1
title: {en: "IEC 62305-2:2024, risk management", zh: IEC 62305-2:2024《雷电防护 第 2 部分：风险管理》}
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
    - {name: loop_25m2, label: {en: loops of about 25 m², zh: 环路约 25 m²}}
    - {name: loop_10m2, label: {en: loops of about 10 m², zh: 环路约 10 m²}}
    - {name: loop_0.5m2, label: {en: loops of about 0.5 m², zh: 环路约 0.5 m²}}
    - {name: shielded, label: {en: shielded or in metal conduit, zh: 屏蔽或穿金属管}, aliases: [屏蔽]}
  construction:
    - {name: wood_masonry, label: {en: wood or masonry, zh: 木结构或砌体结构}, aliases: [wood, masonry, 木结构, 砖混, 砌体]}
    - {name: rc_or_steel_frame, label: {en: continuous concrete or steel frame, zh: 连续的钢筋混凝土或钢框架}, aliases: [frame, 框架, 钢结构, 钢筋混凝土]}
  withstand:
    - {name: lower, label: {en: under 0.5 kV, zh: 低于 0.5 kV}}
    - 0.5 kV
    - 1 kV
    - 1.5 kV
    - 2.5 kV
    - 4 kV
    - 6 kV
    - 12 kV
  loss_class:
    - {name: low, label: {en: low, zh: 低}}
    - {name: normal, label: {en: normal, zh: 一般}}
    - {name: high, label: {en: high, zh: 高}}
    - {name: very_high, label: {en: very high, zh: 很高}}
  surroundings:
    - {name: none, label: {en: none, zh: 无}}
    - {name: blast, label: {en: blast, zh: 爆炸冲击}}
    - {name: heat, label: {en: heat, zh: 热辐射}}
    - {name: toxic_fumes, label: {en: toxic fumes, zh: 有毒烟气}}
    - {name: soil_pollution, label: {en: soil pollution, zh: 土壤污染}}
    - {name: water_pollution, label: {en: water pollution, zh: 水体污染}}
    - {name: radioactive, label: {en: radioactivity, zh: 放射性物质}}

constants:
  R_T: {ref: Eq. 6, label: {en: tolerable risk, zh: 风险容许值}, symbol: R_T, range: "> 0 .. 1", is: 1e-5 /a}
  critical_frequency: {ref: Eq. 12, label: {en: tolerable frequency for critical systems, zh: 关键系统的损害频次容许值}, symbol: F_T, range: "> 0", is: 0.1 /a}
  usual_frequency: {ref: Eq. 12, label: {en: tolerable frequency for other systems, zh: 其他系统的损害频次容许值}, symbol: F_T, range: "> 0", is: 1 /a}
  density_per_day:
    ref: A.1
    label: {en: flashes per thunderstorm day, zh: 每个雷暴日的地闪密度}
    note: {en: Carried over from the edition of 2010., zh: 沿用 2010 年版的取值。}
    confirmed: inferred
    range: "> 0"
    is: 0.1 flash/km2/d
  k: {ref: Eq. A.1, label: {en: usual strike points per flash, zh: 每次地闪的默认雷击点数}, range: ">= 1", is: 2}
  reach_per_height: {ref: Eq. A.3, label: {en: reach of a structure per height, zh: 截收范围与高度之比}, range: "> 0", is: 3}
  near_distance: {ref: Eq. A.8, label: {en: reach of flashes near a structure at 1 kV, zh: 1 kV 时建筑物附近雷击的影响距离}, range: "> 0", is: 350 m}
  line_width: {ref: Eq. A.9, label: {en: width in which flashes strike a line, zh: 雷击线路的截收宽度}, range: "> 0", is: 40 m}
  near_line_distance: {ref: Eq. A.12, label: {en: reach of flashes near a line at 1 kV, zh: 1 kV 时线路附近雷击的影响距离}, range: "> 0", is: 2000 m}
  near_line_power: {ref: Eq. A.12, label: {en: power of the withstand voltage, zh: 耐冲击电压的指数}, range: "> 0", is: 1.8}
  reference_voltage: {ref: "Eqs. A.8, A.12", label: {en: reference withstand voltage, zh: 基准耐冲击电压}, range: "> 0", is: 1 kV}
  unknown_length:
    ref: A.4
    label: {en: length of a section that is not known, zh: 线路段长度未知时的取值}
    confirmed: inferred
    range: "> 0"
    is: 1000 m
  mesh_factor: {ref: B.6, label: {en: shielding factor per mesh width, zh: 单位网格宽度的屏蔽因子}, confirmed: inferred, range: "> 0", is: 0.12 /m}
  solid_shield: {ref: B.6, label: {en: shielding factor of solid metal, zh: 连续金属屏蔽的屏蔽因子}, confirmed: inferred, range: 0 .. 1, is: 1e-4}
  year: {ref: "Eqs. B.14, B.15", label: {en: hours of a year, zh: 全年小时数}, range: 8640 .. 8784, is: 8760 h}
  L_T: {ref: Table C.2, label: {en: loss by touch and step voltages, zh: 接触和跨步电压的损失率}, symbol: L_T, range: 0 .. 1, is: 0.01}
  L_D: {ref: Table C.2, label: {en: loss by a strike to a person, zh: 人员遭直接雷击的损失率}, symbol: L_D, range: 0 .. 1, is: 0.1}
  failure_outside:
    ref: Annex E
    label: {en: loss outside by failure as a share of that by damage, zh: 系统失效与物理损害的外部损失之比}
    confirmed: one_source
    range: 0 .. 1
    is: 0.1

tables:
  C_D:
    ref: Table A.1
    label: {en: location factor, zh: 位置因子}
    symbol: C_D
    confirmed: one_source
    range: "> 0"
    by: location
    factors: {among_higher: 0.25, among_equal_or_lower: 0.5, isolated: 1, hilltop: 2}
  C_I:
    ref: Table A.2
    label: {en: installation factor, zh: 线路安装因子}
    symbol: C_I
    range: 0 .. 1
    by: installation
    factors: {aerial: 1, buried: 0.3, buried_in_mesh: 0.01}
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

  P_am:
    ref: Table B.1
    label: {en: probability left by measures against touch and step voltages, zh: 采取防接触和跨步电压措施后的概率}
    symbol: P_am
    range: 0 .. 1
    by: touch_measure
    factors: {none: 1, warning: 0.1, insulation: 0.01, soil_equipotential: 0.01, natural_lps: 0.001, barrier: 0}
  r_t:
    ref: Table B.2
    label: {en: reduction by the ground or floor, zh: 地面缩减因子}
    symbol: r_t
    range: 0 .. 1
    by: floor
    factors: {soil_concrete: 1e-2, marble_ceramic: 1e-3, gravel_carpet: 1e-4, asphalt_linoleum_wood: 1e-5}
  P_LPS:
    ref: Table B.3
    label: {en: probability left by the LPS, zh: 安装防雷装置后的概率}
    symbol: P_LPS
    range: 0 .. 1
    by: lps
    factors: {none: 1, IV: 0.2, III: 0.1, II: 0.05, I: 0.02, I_with_frame: 0.01, metal_roof: 0.001}
  P_S:
    ref: Table B.4
    label: {en: probability of sparking by type of construction, zh: 各类结构的火花放电概率}
    symbol: P_S
    range: 0 .. 1
    by: construction
    factors: {wood_masonry: 1, rc_or_steel_frame: 0.5}
  r_p:
    ref: Table B.5
    label: {en: reduction by fire provisions, zh: 防火措施缩减因子}
    symbol: r_p
    range: 0 .. 1
    by: fire_provisions
    factors: {none: 1, manual: 0.5, automatic: 0.2}
  r_f:
    ref: Table B.6
    label: {en: reduction by the risk of fire, zh: 火灾危险缩减因子}
    symbol: r_f
    range: 0 .. 1
    by: fire_risk
    factors: {explosion_zone_0: 1, explosion_zone_1: 0.1, explosion_zone_2: 0.001, high: 0.1, ordinary: 0.01, low: 0.001, none: 0}
  P_SPD:
    ref: "Tables B.7, B.8"
    label: {en: probability left by coordinated SPDs, zh: 安装协调配合的 SPD 后的概率}
    symbol: P_SPD
    note: &better
      en: The three values better than LPL I are not printed. They stand for what the SPDs' maker shows.
      zh: 优于 I 级的三个取值并非原表所列，应以 SPD 制造商提供的数据为据。
    range: 0 .. 1
    by: spd
    factors: {none: 1, III-IV: 0.05, II: 0.02, I: 0.01, 0.005: 0.005, 0.002: 0.002, 0.001: 0.001}
  C_LD:
    ref: Table B.9
    label: {en: factor of the line's shielding for flashes to it, zh: 雷击线路时的屏蔽因子}
    symbol: C_LD
    range: 0 .. 1
    by: shield
    factors:
      {unshielded: 1, multi_earthed_neutral: 1, not_bonded: 1, bonded_5_20: 1, bonded_1_5: 1, bonded_le1: 1, protective_duct: 0, isolating_interface: 0}
  C_LI:
    ref: Table B.9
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
    ref: Table B.10
    label: {en: factor of the internal wiring, zh: 内部布线因子}
    symbol: K_S3
    range: 0 .. 1
    by: wiring
    factors: {loop_50m2: 1, loop_25m2: 0.5, loop_10m2: 0.2, loop_0.5m2: 0.01, shielded: 1e-4}
  withstand_column:
    ref: Table B.11
    label: {en: column for a withstand voltage, zh: 耐冲击电压对应的列}
    note: {en: "Between two columns the lower one is taken, which is the safe side.", zh: 介于两列之间时，偏安全地取较低的一列。}
    unit: kV
    gives: withstand
    bands:
      lower: "< 0.5"
      0.5 kV: "0.5 .. < 1"
      1 kV: "1 .. < 1.5"
      1.5 kV: "1.5 .. < 2.5"
      2.5 kV: "2.5 .. < 4"
      4 kV: "4 .. < 6"
      6 kV: "6 .. < 12"
      12 kV: ">= 12"
  P_LD:
    ref: Table B.11
    label: {en: probability left by a bonded shield, zh: 屏蔽层已连接时的损害概率}
    symbol: P_LD
    note: {en: The first column is printed for 0.35 kV., zh: 第一列在原表中为 0.35 kV。}
    range: 0 .. 1
    by: [bonded_shield, withstand]
    factors:
      bonded_5_20: {lower: 1, 0.5 kV: 1,    1 kV: 1,   1.5 kV: 1,   2.5 kV: 0.95, 4 kV: 0.9,  6 kV: 0.8,  12 kV: 0.4}
      bonded_1_5:  {lower: 1, 0.5 kV: 1,    1 kV: 0.9, 1.5 kV: 0.8, 2.5 kV: 0.6,  4 kV: 0.3,  6 kV: 0.1,  12 kV: 0.02}
      bonded_le1:  {lower: 1, 0.5 kV: 0.85, 1 kV: 0.6, 1.5 kV: 0.4, 2.5 kV: 0.2,  4 kV: 0.04, 6 kV: 0.02, 12 kV: 0.005}
  P_EB:
    ref: Table B.13
    label: {en: probability left by SPDs at the entrance, zh: 安装入户等电位连接 SPD 后的概率}
    symbol: P_EB
    note: *better
    range: 0 .. 1
    by: spd
    factors: {none: 1, III-IV: 0.05, II: 0.02, I: 0.01, 0.005: 0.005, 0.002: 0.002, 0.001: 0.001}
  bonding_of_lps:
    ref: Table B.13
    label: {en: bonding that is part of an LPS, zh: 防雷装置所含的等电位连接}
    note: {en: Carried over from the edition of 2010., zh: 沿用 2010 年版的规定。}
    confirmed: inferred
    by: lps
    gives: spd
    factors: {none: none, IV: III-IV, III: III-IV, II: II, I: I, I_with_frame: I, metal_roof: I}

  L_F:
    ref: Table C.2
    label: {en: loss by physical damage, zh: 物理损害的损失率}
    symbol: L_F
    note: &top {en: The top of each printed range., zh: 取原表各范围的上限。}
    range: 0 .. 1
    by: loss_class
    factors: {low: 0.02, normal: 0.05, high: 0.1, very_high: 0.2}
  L_O:
    ref: Table C.2
    label: {en: loss by failure of systems, zh: 内部系统失效的损失率}
    symbol: L_O
    note: *top
    range: 0 .. 1
    by: loss_class
    factors: {low: 1e-4, normal: 5e-4, high: 1e-3, very_high: 1e-2}

  life_on_site:
    ref: Annex E
    label: {en: loss of life around the structure if the harm stays on the site, zh: 危害限于场区内时的周边人身损失率}
    symbol: L_F1E
    confirmed: one_source
    range: ">= 0"
    by: surroundings
    factors: {none: 0, blast: 0.25, heat: 0.05, toxic_fumes: 0.1, soil_pollution: 0.1, water_pollution: 0.25, radioactive: 0.5}
  life_off_site:
    ref: Annex E
    label: {en: loss of life around the structure if the harm leaves the site, zh: 危害扩散至场区外时的周边人身损失率}
    symbol: L_F1E
    confirmed: one_source
    range: ">= 0"
    by: surroundings
    factors: {none: 0, blast: 0.5, heat: 0.1, toxic_fumes: 1, soil_pollution: 0.5, water_pollution: 2.5, radioactive: 5}
  damage_outside:
    ref: Annex E
    label: {en: physical loss around the structure, zh: 周边的物理损失率}
    symbol: L_F2E
    confirmed: one_source
    range: ">= 0"
    by: surroundings
    factors: {none: 0, blast: 0.5, heat: 0.1, toxic_fumes: 0.5, soil_pollution: 0.2, water_pollution: 0.5, radioactive: 1}
