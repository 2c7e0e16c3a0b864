# Damage by the voltage that a nearby flash induces in a loop of wiring, after Kern and Dikta,
# with the dangerous events of IEC 62305-2:2006.
# Each `range` and `believable`, and each bare limit in a check, is lrc's own choice and no part of the source.
format: 1
rule_set: induced-surge
version: 2
title: {en: Surges induced by nearby flashes, zh: 附近雷击感应的电涌}
uses: {std: kern-dikta@2008.1, iec: iec-62305-2@2006.1, general: iec-62305-1@2010.1}
confirmed: paper

main: probability
results: [least_current, greatest_current, probability, frequency, N_M, N_L, N_I, F_M]

counts:
  - {name: flash, label: {en: flashes, zh: 次}, aliases: [fl, N, 个]}

constants:
  paper_density: {ref: 5 B, label: {en: flash density of the paper's figures, zh: 论文图中的地闪密度}, range: "> 0", is: 4 flash/km2/a}

inputs:
  distance: {ref: Eq. 12, label: {en: distance, zh: 距离}, symbol: r, unit: m, range: "> 0", believable: 1 .. 20000}
  loop_area: {ref: Eq. 13, label: {en: loop area, zh: 环路面积}, symbol: S, unit: m2, range: "> 0", believable: 0.001 .. 5000}
  withstand_voltage: {ref: Eq. 13, label: {en: withstand voltage, zh: 耐冲击电压}, symbol: V_w, unit: kV, range: "> 0 .. 100", believable: 0.1 .. 95}
  height: {ref: Eq. 14, label: {en: height, zh: 建筑物高度}, symbol: H, aliases: [高度], unit: m, range: "> 0 .. 1000", believable: 0.5 .. 850}
  flash_density: {ref: 5 B, label: {en: flash density, zh: 地闪密度}, symbol: N_g, aliases: [Ng], unit: flash/km2/a, range: 0 .. 1000, believable: 0.001 .. 90, assumed: paper_density}
  length: {label: {en: length, zh: 建筑物长度}, symbol: L, aliases: [长度], unit: m, range: "> 0 .. 10000", believable: 0.1 .. 4000}
  width: {label: {en: width, zh: 建筑物宽度}, symbol: W, aliases: [宽度], unit: m, range: "> 0 .. 10000", believable: 0.1 .. 4000}
  installation: {label: {en: installation of the service, zh: 线路敷设方式}, aliases: [敷设方式], one_of: iec.installation}
  line_length: {ref: Eq. 4, label: {en: length of the service, zh: 线路长度}, symbol: L_c, unit: m, range: "> 0", believable: 2 .. 50000, assumed: iec.unknown_length}
  line_height: {label: {en: height of an aerial service, zh: 架空线路高度}, symbol: H_c, unit: m, range: "> 0 .. 200", believable: 2 .. 150}
  far_height: {label: {en: height of the structure at its far end, zh: 线路远端建筑物高度}, symbol: H_a, unit: m, range: 0 .. 1000, believable: 0 .. 850, default: 0}
  resistivity: {ref: Eq. 4, label: {en: resistivity of the soil, zh: 土壤电阻率}, symbol: ρ, unit: Ω·m, range: "> 0", believable: 0.1 .. 50000, assumed: iec.unknown_resistivity}
  location: {label: {en: location of the service, zh: 线路的相对位置}, one_of: iec.location}
  line_type: {label: {en: type of the service, zh: 线路类型}, one_of: iec.line_type, default: lv}
  environment: {label: {en: environment of the service, zh: 线路环境}, aliases: [环境], one_of: iec.environment}

rules:
  least_current:
    ref: Eq. 13
    label: {en: least current that damages, zh: 造成损害的最小电流}
    symbol: I
    unit: kA
    is: withstand_voltage * std.front_time * distance / (std.magnetic_constant * loop_area)
  greatest_current:
    ref: Eq. 14
    label: {en: greatest current of a flash that misses the structure, zh: 不致击中建筑物的最大电流}
    symbol: I_max
    unit: kA
    is: 1 kA * (distance / (std.striking_factor * (height / 1 m) ^ std.height_power)) ^ std.current_power
  probability:
    ref: Eq. 12
    label: {en: probability of damage, zh: 损害概率}
    symbol: P
    range: 0 .. 1
    is: >-
      normal_cdf(log10(general.subsequent_median / least_current) / general.subsequent_spread)
      - normal_cdf(log10(general.subsequent_median / greatest_current) / general.subsequent_spread)
      if least_current < greatest_current else 0
  N_g: {ref: Eq. 3, label: {en: flashes per area and year, zh: 单位面积年雷击次数}, symbol: N_g, unit: /km2/a, is: flash_density / 1 flash}
  frequency:
    ref: "Eqs. 2, 15"
    label: {en: frequency of damage per ring, zh: 每个圆环的损害频次}
    symbol: F
    unit: /a
    range: ">= 0"
    is: N_g * 2 * pi * distance * std.ring_width * probability

  A_m:
    ref: Eq. 3
    label: {en: area of flashes near the structure, zh: 雷击建筑物附近的截收面积}
    symbol: A_m
    unit: m2
    is: length * width + 2 * iec.near_distance * (length + width) + pi * iec.near_distance ^ 2
  N_M: {ref: Eq. 3, label: {en: flashes near the structure, zh: 雷击建筑物附近的年次数}, symbol: N_M, unit: /a, range: ">= 0", is: N_g * A_m}
  F_M:
    ref: Eq. 2
    label: {en: frequency if all of those had this probability, zh: 若均按此概率计的损害频次}
    symbol: F
    unit: /a
    is: N_M * probability
  soil: {ref: Table A.3, label: {en: root of the resistivity, zh: 电阻率的平方根}, symbol: √ρ, is: sqrt(resistivity / 1 Ω·m)}
  free_length:
    ref: Table A.3
    label: {en: length that no structure shields, zh: 不受两端建筑物遮蔽的长度}
    unit: m
    is: max(line_length - iec.reach_per_height * (far_height + height), 0)
  A_l:
    ref: Table A.3
    label: {en: area of flashes to the service, zh: 雷击线路的截收面积}
    symbol: A_l
    unit: m2
    by: installation
    is: {aerial: free_length * iec.aerial_width * line_height, buried: free_length * iec.buried_width * soil}
  A_i:
    ref: Table A.3
    label: {en: area of flashes near the service, zh: 雷击线路附近的截收面积}
    symbol: A_i
    unit: m2
    by: installation
    is: {aerial: line_length * iec.near_aerial_width, buried: line_length * iec.near_buried_width * soil}
  N_L: {ref: Eq. 4, label: {en: flashes to the service, zh: 雷击线路的年次数}, symbol: N_L, unit: /a, range: ">= 0", is: N_g * A_l * iec.C_d(location) * iec.C_t(line_type)}
  N_I: {ref: Eq. 5, label: {en: flashes near the service, zh: 雷击线路附近的年次数}, symbol: N_I, unit: /a, range: ">= 0", is: N_g * A_i * iec.C_e(environment) * iec.C_t(line_type)}

checks:
  own_density:
    ref: 5 B
    label: {en: the flash density is given, zh: 已给出地闪密度}
    require: given(flash_density)
    else: {en: "No flash density is given, so the frequencies are for the paper's {paper_density}.", zh: "未给出地闪密度，各频次按论文的 {paper_density} 计算。"}

report:
  subjects: {en: cases, zh: 工况}
  columns: [distance, loop_area, withstand_voltage, height, least_current, greatest_current, frequency]
  sections:
    - title: {en: Dangerous events, zh: 危险事件}
      show: [N_M, N_L, N_I, F_M]
    - title: {en: By the area of the loop (the paper's Figs. 4 and 5), zh: 不同环路面积（论文图 4、图 5）}
      text:
        en: Close to the structure the probability falls again, as the paper's Eq. 14 counts most flashes there as direct ones.
        zh: 紧邻建筑物处概率反而下降，因为按论文式 14，该处的雷击多属直接雷击。
      curves:
        {along: distance, upto: 1000 m, each: loop_area, options: [1 m2, 10 m2, 50 m2],
         fixed: {withstand_voltage: 1.5 kV, height: 10 m, flash_density: 4}}
      show: [probability, frequency]
    - title: {en: "By the withstand voltage, for a small loop (the paper's Fig. 6)", zh: 小环路下的不同耐冲击电压（论文图 6）}
      curves:
        {along: distance, upto: 600 m, each: withstand_voltage, options: &volts [0.5 kV, 1 kV, 1.5 kV, 2.5 kV],
         fixed: {loop_area: 10 m2, height: 10 m, flash_density: 4}}
      show: [frequency]
    - title: {en: "By the withstand voltage, for a large loop (the paper's Fig. 7)", zh: 大环路下的不同耐冲击电压（论文图 7）}
      curves:
        {along: distance, upto: 3000 m, each: withstand_voltage, options: *volts,
         fixed: {loop_area: 50 m2, height: 10 m, flash_density: 4}}
      show: [frequency]

examples:
  - name: {en: the two currents, zh: 最小电流和最大电流}
    given: {distance: 67, loop_area: 10, withstand_voltage: 1.5, height: 1}
    expect: {least_current: 12.5625, greatest_current: 724.43596007499} # 100 ^ 1.43
  - name: {en: "from the median current to one deviation above it, and a flash that would strike the structure", zh: 电流从中值到高出一个标准差，以及会击中建筑物的地闪}
    given: {least_current: [11.8, 30], greatest_current: [20.178180718065395, 30]} # 11.8 × 10 ^ 0.233
    expect: {probability: [0.341344746068543, 0]}
  - name: {en: "a ring, and the area around a house", zh: 圆环及住宅附近的截收面积}
    given: {distance: 100, probability: 0.5, length: 20, width: 10}
    expect: {frequency: 0.00125663706143592, N_M: 0.846198163397448} # 400π, and 4 × (15200 + 62500π), in millionths
  - name: {en: an aerial service, zh: 架空线路}
    given:
      {height: 10, installation: aerial, line_height: 5,
       location: [among_higher, among_equal_or_lower, isolated, hilltop], environment: [rural, suburban, urban, urban_tall]}
    expect: {N_L: [0.0291, 0.0582, 0.1164, 0.2328], N_I: [4, 2, 0.4, 0]}
  - name: {en: a buried service behind a transformer, zh: 带变压器的埋地线路}
    given: {height: 10, installation: buried, resistivity: 400, line_type: hv_transformer, location: isolated, environment: rural}
    expect: {N_L: 0.01552, N_I: 0.4}
  - name: {en: soil that is not known, zh: 土壤电阻率未知}
    given: {height: 10}
    expect: {resistivity: 500}
