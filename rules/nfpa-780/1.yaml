# Whether a structure's expected strikes exceed the tolerable ones. The tables are in standards/nfpa-780/.
# An input that is `assumed` follows from the words, unless its number is given.
# Each `range` and `believable` is lrc's own choice and no part of the source.
format: 1
rule_set: nfpa-780
version: 1
title: {en: Simplified lightning risk of structures (NFPA 780), zh: 建筑物雷击风险简化评估（NFPA 780）}
extends: flash-density@2
uses: {std: nfpa-780@1}

main: recommended
worse: yes
results: [A_e, N_D, N_C, ratio, recommended]

readings:
  equal_neighbours:
    ref: Annex L
    label: {en: neighbours of equal height, zh: 周围等高建筑物的取值}
    question: {en: "Which location factor holds among structures of equal height?", zh: 周围建筑物等高时，位置因子如何取值？}
    choices:
      later: {en: "That among lower ones, as in the editions after 2008.", zh: 与周围建筑物较低时相同，按 2008 年以后的版本。}
      2008: {en: "That among taller ones, as in the edition of 2008.", zh: 与周围建筑物较高时相同，按 2008 年版。}
    default: later
    reason:
      en: The later value is the safe side, and has two sources. The year of the change is not known.
      zh: 较新版本的取值偏于安全，且有两份资料印证。具体自哪一版起改变尚不清楚。

measured:
  outline_reach: {label: {en: area of the widened footprint, zh: 底面轮廓外扩后的面积}, unit: m2, is: area_within(reach)}

inputs:
  flash_density:
    group: {en: Lightning, zh: 雷电活动}
    ref: Annex L
    label: {en: flash density, zh: 地闪密度}
    symbol: N_G
    aliases: [Ng, ground_flash_density, 年平均地闪密度, 雷击大地密度]
    unit: flash/km2/a
    range: 0 .. 1000
    believable: 0.001 .. 90
    otherwise: counted_density

  length: {group: &structure {en: The structure, zh: 建筑物}, label: {en: length, zh: 长度}, symbol: L, aliases: [L, 长], unit: m, range: "> 0 .. 10000", believable: 0.1 .. 4000}
  width: {group: *structure, label: {en: width, zh: 宽度}, symbol: W, aliases: [W, 宽], unit: m, range: "> 0 .. 10000", believable: 0.1 .. 4000}
  height: {group: *structure, label: {en: height, zh: 高度}, symbol: H, aliases: [H, 高], unit: m, range: "> 0 .. 1000", believable: 0.5 .. 850}
  protrusion_height:
    group: *structure
    label: {en: height of a protrusion above the ground, zh: 屋面突出物距地面的高度}
    symbol: H_P
    aliases: [突出物高度]
    unit: m
    range: "> 0 .. 1000"
    believable: 0.5 .. 850
  location:
    group: *structure
    ref: Annex L
    label: {en: location, zh: 相对位置}
    note: {en: Judge it within three times the structure's height., zh: 按建筑物高度 3 倍范围内的情况判断。}
    one_of: std.location
  frame: {group: *structure, ref: Annex L, label: {en: frame, zh: 框架材料}, one_of: std.material}
  roof: {group: *structure, ref: Annex L, label: {en: roof, zh: 屋面材料}, one_of: std.material}

  contents: {group: &use {en: Its use, zh: 使用情况}, ref: Annex L, label: {en: contents, zh: 内存物}, one_of: std.contents}
  occupancy: {group: *use, ref: Annex L, label: {en: occupancy, zh: 人员情况}, one_of: std.occupancy}
  consequence: {group: *use, ref: Annex L, label: {en: consequence of a strike, zh: 雷击后果}, one_of: std.consequence}

  A_e:
    group: &numbers {en: Numbers in the place of the above, zh: 直接给出的数值（可代替以上各项）}
    ref: Annex L
    label: {en: collection area, zh: 等效截收面积}
    symbol: A_e
    aliases: [Ae, collection_area]
    unit: m2
    range: "> 0 .. 200000000"
    believable: 5 .. 50000000
    otherwise: max(body_area, protrusion_area) if given(protrusion_height) else body_area
  C1:
    group: *numbers
    ref: Annex L
    label: {en: location factor, zh: 位置因子}
    symbol: C_1
    aliases: [C_D]
    range: 0.25 .. 2
    assumed: std.C1(location) if equal_neighbours == later else std.C1_of_2008(location)
  C2: {group: *numbers, ref: Annex L, label: {en: construction factor, zh: 结构因子}, symbol: C_2, range: 0.5 .. 3, assumed: "std.C2(frame, roof)"}
  C3: {group: *numbers, ref: Annex L, label: {en: contents factor, zh: 内存物因子}, symbol: C_3, range: 0.5 .. 4, assumed: std.C3(contents)}
  C4: {group: *numbers, ref: Annex L, label: {en: occupancy factor, zh: 人员因子}, symbol: C_4, range: 0.5 .. 3, assumed: std.C4(occupancy)}
  C5: {group: *numbers, ref: Annex L, label: {en: consequence factor, zh: 后果因子}, symbol: C_5, range: 1 .. 10, assumed: std.C5(consequence)}

rules:
  reach: {ref: Annex L, label: {en: widening on each side, zh: 每边的扩大宽度}, unit: m, is: std.reach_per_height * height}
  body_area:
    ref: Annex L
    label: {en: collection area of the structure alone, zh: 建筑物主体的截收面积}
    unit: m2
    is: >-
      outline_reach if given(outline_reach) and not given(length) and not given(width)
      else length * width + 2 * reach * (length + width) + pi * reach ^ 2
  protrusion_area:
    ref: Annex L
    label: {en: collection area of the protrusion, zh: 突出物的截收面积}
    note: {en: One source says that the larger of the two areas counts., zh: 两个面积取较大者，此规定仅有一份资料。}
    confirmed: recalled
    unit: m2
    is: pi * (std.reach_per_height * protrusion_height) ^ 2
  N_D: {ref: Annex L, label: {en: expected strikes, zh: 年预计雷击次数}, symbol: N_D, unit: flash/a, range: ">= 0", is: flash_density * A_e * C1}
  N_C: {ref: Annex L, label: {en: tolerable strikes, zh: 年容许雷击次数}, symbol: N_C, unit: flash/a, range: "> 0", is: std.tolerable / (C2 * C3 * C4 * C5)}
  ratio: {ref: Annex L, label: {en: ratio of expected to tolerable strikes, zh: 预计与容许雷击次数之比}, range: ">= 0", is: N_D / N_C}
  recommended: {ref: Annex L, label: {en: protection is recommended, zh: 建议安装防雷装置}, is: N_D > N_C}

checks:
  no_special_use:
    ref: Annex L
    label: {en: no use calls for protection by itself, zh: 无须因用途而直接设防}
    when: not recommended
    require: C3 < std.C3.exceptional_value and C4 < std.C4.hard_to_evacuate and C5 < std.C5.service_must_continue
    caution: yes
    else:
      en: >-
        The figures make protection optional, but the use may call for it all the same. By one source, crowds,
        critical services, explosive or flammable contents and irreplaceable cultural items always do.
      zh: 按计算结果可不安装防雷装置，但其用途可能仍要求设防。据一份资料，人员密集、承担关键服务、存放易燃易爆物品或不可替代文物的建筑物，不论计算结果如何均应设防。
  protrusion_is_higher:
    ref: Annex L
    label: {en: the protrusion rises above the roof, zh: 突出物高于屋面}
    when: given(protrusion_height)
    require: protrusion_height > height
    caution: yes
    else:
      en: The protrusion is no higher than the structure. Give its height above the ground, not above the roof.
      zh: 突出物不高于建筑物。应给出其距地面的高度，而不是高出屋面的高度。

report:
  subjects: {en: structures, zh: 建筑物}
  verdicts:
    yes: {en: protection recommended, zh: 建议安装防雷装置}
    no: {en: protection optional, zh: 可不安装防雷装置}
  columns: [N_D, N_C, ratio]
  summary: [N_D, N_C, ratio]
  sections:
    - title: {en: Expected strikes, zh: 年预计雷击次数}
      show: [flash_density, A_e, C1, N_D]
    - title: {en: Tolerable strikes, zh: 年容许雷击次数}
      show: [C2, C3, C4, C5, N_C]

examples:
  - name: {en: the published part of a calculation, zh: 一份公开算例中可见的部分}
    given: {flash_density: 7, A_e: 1854.2986, location: isolated}
    expect: {N_D: 0.012980}
  - name: {en: "a calculator's inputs in feet, with results derived from them", zh: 某计算表以英尺给出的输入（结果为推算）}
    given: {length: 100 ft, width: 50 ft, height: 60 ft, flash_density: 6, C1: 1, C2: 1, C3: 2, C4: 1, C5: 1}
    expect: {A_e: 14937.66, N_D: 0.089626, N_C: 7.5000e-4, recommended: yes}
  - name: {en: "neighbours of equal height, after 2008 (constructed)", zh: 周围建筑物等高，按 2008 年以后的版本（自拟算例）}
    given: &among_equals {length: 10, width: 8, height: 4, flash_density: 4, location: among_equal, C2: 1, C3: 1, C4: 1, C5: 1}
    expect: {A_e: 964.39, N_D: 1.92878e-3, recommended: yes}
  - name: {en: "the same, in 2008", zh: 同上，按 2008 年版}
    readings: {equal_neighbours: 2008}
    given: *among_equals
    expect: {N_D: 9.6439e-4, recommended: no}
  - name: {en: on and just above the tolerable strikes, zh: 恰等于和略高于容许雷击次数}
    given:  {C2: 1, C3: 1, C4: 1, C5: 1, N_D: [0.0015, 0.001501]}
    expect: {recommended: [no, yes]}
  - name: {en: "a protrusion that is too low, one that does not count, and one that does", zh: 突出物过低、不起控制作用和起控制作用}
    given:  {length: 10, width: 8, height: 4, protrusion_height: [2, 5, 10]}
    expect: {A_e: [964.39, 964.39, 2827.43], protrusion_is_higher: [no, yes, yes]} # 900π
  - name: {en: locations, zh: 各类相对位置}
    given:  {location: [among_higher, among_equal, among_lower, isolated, hilltop]}
    expect: {C1:       [0.25,         0.5,         0.5,         1,        2]}
  - name: {en: locations in 2008, zh: 2008 年版的各类相对位置}
    readings: {equal_neighbours: 2008}
    given:  {location: [among_higher, among_equal, among_lower, isolated, hilltop]}
    expect: {C1:       [0.25,         0.25,        0.5,         1,        2]}
  - name: {en: frames and roofs, zh: 各类框架和屋面}
    given:
      frame: [metal, metal,        metal,       non_metallic, non_metallic, non_metallic, combustible, combustible,  combustible]
      roof:  [metal, non_metallic, combustible, metal,        non_metallic, combustible,  metal,       non_metallic, combustible]
    expect:
      C2:    [0.5,   1,            2,           1,            1,            2.5,          2,           2.5,          3]
  - name: {en: contents, zh: 各类内存物}
    given:  {recommended: no, C4: 1, C5: 1, contents: [low_value, standard_value, high_value, exceptional_value, irreplaceable]}
    expect: {C3: [0.5, 1, 2, 3, 4], no_special_use: [yes, yes, yes, no, no]}
  - name: {en: occupancies, zh: 各类人员情况}
    given:  {recommended: no, C3: 1, C5: 1, occupancy: [unoccupied, occupied, hard_to_evacuate]}
    expect: {C4: [0.5, 1, 3], no_special_use: [yes, yes, no]}
  - name: {en: consequences, zh: 各类雷击后果}
    given:  {recommended: no, C3: 1, C4: 1, consequence: [service_may_stop, service_must_continue, environmental_harm]}
    expect: {C5: [1, 5, 10], no_special_use: [yes, no, no]}
