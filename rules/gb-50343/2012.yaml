# The protection grade of a building's electronic systems. The tables are in standards/gb-50343/.
# Each `range` and `believable`, and each bare limit in a check, is lrc's own choice and no part of the source.
format: 1
rule_set: gb-50343
version: 2012
title: {en: Protection grade of electronic systems (GB 50343), zh: 建筑物电子信息系统雷电防护等级（GB 50343）}
extends: flash-density@2
uses: {std: gb-50343@2012}

main: grade
results: [A_e, N1, N2, N, C, N_c, protection_needed, E, grade, stricter_grade]

measured:
  outline_reach: {label: {en: area of the widened footprint, zh: 底面轮廓外扩后的面积}, unit: m2, is: area_within(widening)}

inputs:
  thunder_days:
    group: &lightning {en: Lightning, zh: 雷电活动}
    label: {en: thunderstorm days, zh: 雷暴日数}
    symbol: T_d
    aliases: [Td, 雷暴日, 年雷暴日, 年雷暴日数, 年平均雷暴日, 年平均雷暴日数]
    unit: d/a
    unit_aliases: [d, day, days, 天, 日]
    range: 0 .. 366
    believable: 0.1 .. 160
    yearly: yes
  flash_density:
    group: *lightning
    ref: A.1.2
    label: {en: flash density, zh: 地闪密度}
    symbol: N_g
    aliases: [Ng, ground_flash_density, 年平均地闪密度, 雷击大地密度]
    unit: flash/km2/a
    range: 0 .. 1000
    believable: 0.001 .. 90
    otherwise: counted_density if given(observed_period) else std.density_per_day * thunder_days

  length: {group: &building {en: The building, zh: 建筑物}, label: {en: length, zh: 长度}, symbol: L, aliases: [L, 长], unit: m, range: "> 0 .. 10000", believable: 0.1 .. 4000}
  width: {group: *building, label: {en: width, zh: 宽度}, symbol: W, aliases: [W, 宽], unit: m, range: "> 0 .. 10000", believable: 0.1 .. 4000}
  height: {group: *building, label: {en: height, zh: 高度}, symbol: H, aliases: [H, 高], unit: m, range: "> 0 .. 1000", believable: 0.5 .. 850}
  site: {group: *building, ref: A.1.1, label: {en: site, zh: 所处环境}, one_of: std.site, default: normal}
  K: {group: *building, ref: A.1.1, label: {en: correction factor, zh: 校正系数}, symbol: K, range: 1 .. 2, assumed: std.K(site)}
  A_e:
    group: *building
    ref: A.1.3
    label: {en: equivalent area, zh: 等效面积}
    note: {en: "Give it for a building of uneven height. Neighbours do not reduce it.", zh: 建筑物各部位高度不同时可直接给出。不因周边建筑物而折减。}
    symbol: A_e
    aliases: [Ae, collection_area]
    unit: km2
    range: "> 0 .. 200"
    believable: 0.0001 .. 20
    otherwise: >-
      outline_reach if given(outline_reach) and not given(length) and not given(width)
      else length * width + 2 * (length + width) * widening + pi * widening ^ 2
  N1:
    group: *building
    ref: A.1.1
    label: {en: expected strikes to the building, zh: 建筑物年预计雷击次数}
    note: {en: Give it if it is known from another calculation., zh: 已由其他计算得出时可直接给出。}
    symbol: N_1
    unit: flash/a
    range: 0 .. 10000
    believable: "> 0 .. 100"
    otherwise: K * flash_density * A_e
  soil_resistivity:
    group: *building
    ref: Annex A
    label: {en: soil resistivity, zh: 土壤电阻率}
    note: {en: Only buried lines need it., zh: 仅埋地线路需要。}
    symbol: ρ
    unit: Ω·m
    range: "> 0 .. 1000000"
    believable: 1 .. 50000

  structure: {group: &factors {en: Factors of the acceptable strikes, zh: 可接受雷击次数的各类因子}, ref: A.2.1, label: {en: roof and frame, zh: 屋顶和主体结构}, aliases: [材料结构, 结构类型], one_of: std.structure}
  importance:
    group: *factors
    ref: Table 4.3.1
    label: {en: grade by importance, zh: 按重要性确定的等级}
    note: {en: "The grade by importance is given, not computed: Table 4.3.1 was not at hand.", zh: 按重要性确定的等级由评估人员按标准表 4.3.1 给出，编写时未取得该表。}
    aliases: [重要性, 重要程度, 重要性等级]
    one_of: std.importance
  withstand:
    group: *factors
    ref: A.2.1
    label: {en: surge withstand of the equipment, zh: 设备抗冲击过电压能力}
    note:
      en: >-
        Normal: equipment of category I, well bonded, earthed and shielded. Weak: the same on aerial cables.
        Very weak: highly integrated computing, communication or control equipment.
      zh: 一般：Ⅰ类设备，且等电位连接、接地和线缆屏蔽良好。较弱：同类设备，但使用架空线缆。相当弱：集成度很高的计算机、通信或控制设备。
    aliases: [耐冲击能力]
    one_of: std.withstand
  C4:
    group: *factors
    ref: A.2.1
    label: {en: factor of the equipment's zone, zh: 设备所在雷电防护区因子}
    note:
      en: "As guidance: 0.5 in LPZ2 or deeper; 1 in LPZ1 (one source); 1.5 to 2 in LPZ0B (recalled, unconfirmed)."
      zh: 参考值：LPZ2 及后续防护区取 0.5；LPZ1 取 1（仅一份资料）；LPZ0B 取 1.5～2（未经核实）。
    symbol: C_4
    range: 0.5 .. 2
  C5:
    group: *factors
    ref: A.2.1
    label: {en: factor of the consequence of an outage, zh: 雷击事故后果因子}
    note:
      en: "As guidance, from one source: 0.5 if an outage is harmless; 1 if it is unwanted, but nothing grave follows; 2 if it is grave."
      zh: 参考值（仅一份资料）：业务中断无不良后果取 0.5；不宜中断但后果不严重取 1；不允许中断且后果严重取 2。
    symbol: C_5
    range: 0.5 .. 2
  C6:
    group: *factors
    ref: A.2.1
    label: {en: factor of the thunder region, zh: 区域雷暴等级因子}
    note:
      en: "As guidance, recalled and unconfirmed: 0.8 up to 25 thunderstorm days, 1 up to 40, 1.2 up to 90, and 1.4 above."
      zh: 参考值（未经核实）：少雷区（25 天及以下）取 0.8，中雷区（至 40 天）取 1，多雷区（至 90 天）取 1.2，强雷区取 1.4。
    symbol: C_6
    range: 0.5 .. 2

parts:
  lines:
    label: {en: incoming lines, zh: 入户线路}
    inputs:
      kind: {ref: Annex A, label: {en: kind of line, zh: 线路类型}, aliases: [线路种类], one_of: std.line_kind}
      length:
        ref: Annex A
        label: {en: length to the first branch or the next building, zh: 至第一个分支点或相邻建筑物的长度}
        aliases: [L, 长度, 线路长度]
        unit: m
        range: "> 0 .. 100000"
        believable: 2 .. 50000
        assumed: std.longest_line
    rules:
      counted_length: {ref: Annex A, label: {en: length that counts, zh: 计算长度}, symbol: L, unit: m, is: "min(length, std.longest_line)"}
      area:
        ref: Annex A
        label: {en: collection area, zh: 截收面积}
        symbol: A'_e
        unit: km2
        by: kind
        is:
          lv_aerial: std.lv_aerial_width * counted_length
          hv_aerial: std.hv_aerial_width * counted_length
          lv_buried: std.lv_buried_factor * d_s * counted_length
          hv_buried: std.hv_buried_factor * d_s * counted_length
          signal_aerial: std.signal_aerial_width * counted_length
          signal_buried: std.signal_buried_factor * d_s * counted_length
          fibre: std.fibre_width * counted_length

rules:
  widening:
    ref: A.1.3
    label: {en: widening on each side, zh: 每边的扩大宽度}
    symbol: D
    unit: m
    is: sqrt(height * (2 * std.tall - height)) if height < std.tall else height
  d_s:
    ref: Annex A
    label: {en: equivalent width of a buried line, zh: 埋地线路的等效宽度}
    symbol: d_s
    unit: m
    is: min(std.width_per_resistivity * soil_resistivity, std.greatest_width) if given(soil_resistivity) else std.greatest_width
  N2:
    ref: Annex A
    label: {en: expected strikes to the incoming lines, zh: 入户设施年预计雷击次数}
    note: {en: The standard has one power line and one signal line. Any number are added here., zh: 标准的公式含电源线和信号线各一条，此处对所有线路求和。}
    symbol: N_2
    unit: flash/a
    range: ">= 0"
    is: flash_density * sum(lines.area)
  N: {ref: 4.2.1, label: {en: expected strikes, zh: 年预计雷击次数}, symbol: N, unit: flash/a, range: ">= 0", is: N1 + N2}
  C:
    ref: A.2.1
    label: {en: sum of the factors, zh: 各类因子之和}
    symbol: C
    range: "> 0"
    is: std.C1(structure) + std.C2(importance) + std.C3(withstand) + C4 + C5 + C6
  N_c: {ref: 4.2.2, label: {en: acceptable strikes, zh: 可接受的年最大雷击次数}, symbol: N_c, unit: flash/a, range: "> 0", is: std.acceptable / C}
  protection_needed: {ref: 4.2.3, label: {en: protection is needed, zh: 应安装雷电防护装置}, is: N > N_c}
  E:
    ref: 4.2.4
    label: {en: interception efficiency, zh: 拦截效率}
    note: {en: The efficiency is shown as 0 where no protection is needed., zh: 可不安装防护装置时，拦截效率记为 0。}
    symbol: E
    range: 0 .. 1
    is: 1 - N_c / N if protection_needed else 0
  grade:
    ref: 4.2.5
    label: {en: protection grade, zh: 雷电防护等级}
    is: std.grade_of_efficiency(E) if protection_needed else none
  stricter_grade:
    ref: "4.2, 4.3"
    label: {en: stricter of the two grades, zh: 两种方法中较高的等级}
    note:
      en: Either method may set the grade, and an especially important building takes the stricter. That was read in the edition of 2004 only.
      zh: 两种方法均可用于定级，特别重要的建筑物取其中较高者。此规定仅在 2004 年版中查到。
    confirmed: recalled
    by: importance
    is:
      A: most_severe(grade, 'A')
      B: most_severe(grade, 'B')
      C: most_severe(grade, 'C')
      D: most_severe(grade, 'D')

checks:
  importance_is_met:
    ref: "4.2, 4.3"
    label: {en: the grade is no milder than that by importance, zh: 计算所得等级不低于按重要性确定的等级}
    require: grade == stricter_grade
    caution: yes
    else:
      en: The grade by importance is stricter than that by the interception efficiency. An especially important building takes the stricter.
      zh: 按重要性确定的等级高于按拦截效率确定的等级。特别重要的建筑物应取其中较高者。
  length_is_given:
    ref: Annex A
    label: {en: each line's length is given, zh: 已给出线路长度}
    of: lines
    when: kind != fibre
    require: given(length)
    caution: yes
    else:
      en: A line has no length, so {std.longest_line} is assumed. The lines usually decide the grade, which may be too strict.
      zh: 线路未给出长度，按 {std.longest_line} 计。等级通常主要取决于入户线路，所得等级可能偏高。
  length_counts_whole:
    ref: Annex A
    label: {en: each line counts in its whole length, zh: 线路按全长计算}
    of: lines
    when: kind != fibre
    require: length <= std.longest_line
    caution: yes
    else:
      en: Only {std.longest_line} of a longer line is counted. That limit is unconfirmed, and without it the grade may be stricter.
      zh: 较长的线路只按 {std.longest_line} 计。该上限未经核实；若无此上限，等级可能更高。
  soil_is_given:
    ref: Annex A
    label: {en: the soil resistivity is given, zh: 已给出土壤电阻率}
    when: any(lines.kind in (lv_buried, hv_buried, signal_buried))
    require: given(soil_resistivity)
    caution: yes
    else:
      en: No soil resistivity is given, so buried lines take the greatest equivalent width, {std.greatest_width}. The grade may be too strict.
      zh: 未给出土壤电阻率，埋地线路的等效宽度按最大值 {std.greatest_width} 计，所得等级可能偏高。
  usual_region_factor:
    ref: A.2.1
    label: {en: the factor of the thunder region is a usual one, zh: 区域雷暴等级因子在常用范围内}
    require: C6 >= std.least_C6 and C6 <= std.greatest_C6
    caution: yes
    else:
      en: The factor of the thunder region is outside {std.least_C6} to {std.greatest_C6}. That range is unconfirmed, so check the factor against the standard.
      zh: 区域雷暴等级因子不在 {std.least_C6}～{std.greatest_C6} 之间。该范围未经核实，请对照标准原文核对。

report:
  subjects: {en: buildings, zh: 建筑物}
  columns: [N, N_c, E, importance, stricter_grade]
  summary: [N, N_c, E, importance, stricter_grade]
  sections:
    - title: {en: Expected strikes, zh: 年预计雷击次数}
      show: [flash_density, K, A_e, N1, N2, N]
    - title: {en: The incoming lines, zh: 入户线路}
      rows: lines
      show: [kind, length, counted_length, area]
    - title: {en: Acceptable strikes, zh: 可接受的年最大雷击次数}
      show: [structure, withstand, C4, C5, C6, C, N_c]

examples:
  - name: {en: a designer's published calculation, zh: 公开发表的设计算例}
    given: # Its text was visible up to the thunder region, so C6 = 1 is inferred, and all after N is derived.
      N1: 0.05
      thunder_days: 30
      soil_resistivity: 500
      lines: [{id: power, kind: hv_buried, length: 1000}, {id: signal, kind: signal_buried, length: 1000}]
      structure: reinforced_concrete
      importance: D
      withstand: normal
      C4: 1
      C5: 1
      C6: 1
    expect: {lines.power.area: 0.05, lines.signal.area: 1, N2: 3.15, N: 3.2, C: 5.5, N_c: 0.105455, E: 0.967045, grade: B, stricter_grade: B}
  - name: {en: a tower with aerial lines (constructed), zh: 有架空线路的高楼（自拟算例）}
    given:
      length: 60
      width: 40
      height: 130
      thunder_days: 80
      lines: [{kind: lv_aerial, length: 400}, {kind: signal_aerial, length: 250}]
      structure: metal
      importance: A
      withstand: very_weak
      C4: 0.5
      C5: 2
      C6: 1.2
    expect: {A_e: 0.0814929, N1: 0.651943, N2: 10.4000, C: 10.2000, N_c: 0.0568627, E: 0.994855, grade: A, stricter_grade: A}
  - name: {en: a resistivity above its limit (constructed), zh: 土壤电阻率超过上限（自拟算例）}
    given:
      length: 30
      width: 12
      height: 10
      site: isolated
      thunder_days: 35
      soil_resistivity: 1200
      lines: [{kind: lv_buried, length: 100}, {kind: fibre, length: 800}]
      structure: brick_concrete
      importance: C
      withstand: weak
      C4: 1
      C5: 1
      C6: 1
    expect: {N1: 0.0699335, N2: 0.350000, C: 6.50000, E: 0.787512, grade: D, stricter_grade: C, importance_is_met: no}
  - name: {en: an aerial high-voltage line (constructed), zh: 高压架空线路（自拟算例）}
    given:
      length: 20
      width: 10
      height: 6
      site: metal_roof
      thunder_days: 22
      soil_resistivity: 80
      lines: [{kind: hv_aerial, length: 300}, {kind: signal_buried, length: 200}]
      structure: brick_timber
      importance: B
      withstand: normal
      C4: 1
      C5: 0.5
      C6: 0.8
    expect: {N1: 0.0220804, N2: 0.400400, C: 7.30000, E: 0.811939, grade: C, stricter_grade: B}
  - name: {en: "on and just above each limit, and with no strikes", zh: 恰在各界限上、略高于各界限，以及无雷击时}
    given:
      structure: timber
      importance: D
      withstand: normal
      C4: 0.5
      C5: 0.5
      C6: 0.8
      N:     [0,    0.1,  0.101, 0.5, 0.501, 1, 1.001, 5, 5.001]
    expect:
      N_c: 0.100000
      grade: [none, none, D,     D,   C,     C, B,     B, A]
      stricter_grade: [D, D, D,  D,   C,     C, B,     B, A]
  - name: {en: the widening under and from 100 m, zh: 高度小于和不小于 100 m 时的扩大宽度}
    given: {height: [20, 100, 150]}
    expect: {widening: [60, 100, 150]}
  - name: {en: a damp site, zh: 潮湿的场地}
    given: {site: damp_or_exposed}
    expect: {K: 1.5}
  - name: {en: a line of unknown length in unknown soil, zh: 线路长度和土壤电阻率均未知}
    given: {lines: [{id: power, kind: lv_buried}]}
    expect: {lines.power.area: 1, lines.power.length_is_given: no, soil_is_given: no}
  - name: {en: a line at and beyond the greatest length, zh: 线路长度等于和超过最大值}
    given: {lines: [{id: power, kind: lv_aerial, length: [1000, 1001]}]}
    expect: {lines.power.area: 2, lines.power.length_counts_whole: [yes, no]}
  - name: {en: the usual factors of the thunder region, zh: 区域雷暴等级因子的常用范围}
    given:  {C6:                  [0.79, 0.8, 1.4, 1.41]}
    expect: {usual_region_factor: [no,   yes, yes, no]}
