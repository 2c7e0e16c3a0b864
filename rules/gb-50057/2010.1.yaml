# The expected strikes, the protection class and the rolling sphere of a building.
# The tables are in standards/gb-50057/.
# Each `range` and `believable`, and each bare limit in a check, is lrc's own choice and no part of the source.
format: 1
rule_set: gb-50057
version: 2010.1
title: {en: Protection class of buildings (GB 50057), zh: 建筑物防雷分类（GB 50057）}
extends: flash-density@2
uses: {std: gb-50057@2010.1}

main: protection_class
results: [collection_area, expected_strikes, protection_class, protected_radius]

readings:
  density_formula:
    ref: Annex A
    label: {en: formula of the flash density, zh: 地闪密度公式}
    question: {en: "Which formula turns thunderstorm days into a flash density?", zh: 用哪个公式由雷暴日数推算地闪密度？}
    choices:
      2010: {en: "That of 2010, in proportion to the days.", zh: 2010 年版的公式，与雷暴日数成正比。}
      1994: {en: "That of 1994, with a power of the days. The limits of the classes stay those of 2010.", zh: 1994 年版的幂函数公式；分类界限仍按 2010 年版。}
    default: 2010
    reason: {en: The older formula serves only to check old calculation sheets., zh: 旧公式仅用于核对早期的计算书。}

choices:
  neighbours: # within twice the widening
    - {name: none, label: {en: none, zh: 无}}
    - {name: some_lower, label: {en: "some, as high or lower", zh: 部分方向有等高或更低的建筑物}}
    - {name: some_higher, label: {en: "some, higher", zh: 部分方向有更高的建筑物}}
    - {name: all_lower, label: {en: "all round, as high or lower", zh: 四周均有等高或更低的建筑物}}
    - {name: all_higher, label: {en: "all round, higher", zh: 四周均有更高的建筑物}}

measured:
  outline_girth: {label: {en: girth of the footprint, zh: 底面轮廓的周长}, unit: m, is: girth()}
  outline_reach: {label: {en: area of the widened footprint, zh: 底面轮廓外扩后的面积}, unit: m2, is: area_within(widening_left)}

inputs:
  thunder_days:
    label: {en: thunderstorm days, zh: 雷暴日数}
    symbol: T_d
    aliases: [Td, 雷暴日, 年雷暴日, 年雷暴日数, 年平均雷暴日, 年平均雷暴日数]
    unit: d/a
    unit_aliases: [d, day, days, 天, 日]
    range: 0 .. 366
    believable: 0.1 .. 160
    yearly: yes
  flash_density:
    ref: Annex A
    label: {en: flash density, zh: 地闪密度}
    symbol: N_g
    aliases: [Ng, ground_flash_density, 年平均地闪密度, 雷击大地密度]
    unit: flash/km2/a
    range: 0 .. 1000
    believable: 0.001 .. 90
    otherwise: counted_density if given(observed_period) else estimated_density
  length: {label: {en: length, zh: 长度}, symbol: L, aliases: [L, 长], unit: m, range: "> 0 .. 10000", believable: 0.1 .. 4000}
  width: {label: {en: width, zh: 宽度}, symbol: W, aliases: [W, 宽], unit: m, range: "> 0 .. 10000", believable: 0.1 .. 4000}
  height: {label: {en: height, zh: 高度}, symbol: H, aliases: [H, 高], unit: m, range: "> 0 .. 1000", believable: 0.5 .. 850}
  site: {ref: Annex A, label: {en: site, zh: 所处环境}, one_of: std.site, default: normal}
  k: {ref: Annex A, label: {en: correction factor, zh: 校正系数}, symbol: k, range: 1 .. 2, assumed: std.k(site)}
  neighbours: {ref: Annex A, label: {en: neighbouring buildings, zh: 周边建筑物}, one_of: neighbours, default: none}
  facing_length: {label: {en: length that faces neighbours, zh: 与周边建筑物相对的总长度}, unit: m, range: "> 0", believable: 0.1 .. 8000}
  use: {ref: 3.0.3, label: {en: use, zh: 使用性质}, aliases: [用途], one_of: std.use, default: ordinary}
  explosion: {ref: 3.0.2, label: {en: risk of explosion, zh: 爆炸危险}, aliases: [爆炸危险区, 爆炸危险场所], one_of: std.explosion, default: none}
  sphere_radius:
    ref: Rolling sphere
    label: {en: radius of the rolling sphere, zh: 滚球半径}
    symbol: h_r
    unit: m
    range: "> 0 .. 200"
    believable: 20 .. 100
    assumed: >-
      std.sphere_radius.class_1 if protection_class == 1
      else std.sphere_radius.class_2 if protection_class == 2
      else std.sphere_radius.class_3 if protection_class == 3 else missing
  rod_height: {label: {en: height of the rod, zh: 接闪杆高度}, symbol: h, unit: m, range: "> 0 .. 1000", believable: 0.1 .. 850}
  protected_height: {label: {en: height to be protected, zh: 被保护物高度}, symbol: h_x, unit: m, range: 0 .. 1000, believable: 0 .. 850}

rules:
  estimated_density:
    ref: Annex A
    label: {en: flash density from thunderstorm days, zh: 由雷暴日数推算的地闪密度}
    unit: flash/km2/a
    by: density_formula
    is:
      2010: std.density_per_day * thunder_days
      1994: std.density_1994 * (thunder_days / 1 d/a) ^ std.power_1994
  widening:
    ref: Annex A
    label: {en: widening on each side, zh: 每边的扩大宽度}
    symbol: D
    unit: m
    is: sqrt(height * (2 * std.sphere - height)) if height < std.sphere else height
  widening_left:
    ref: Annex A
    label: {en: widening that neighbours all round leave, zh: 计入四周建筑物后的扩大宽度}
    symbol: D'
    unit: m
    is: 0 if neighbours == all_higher else std.lower_share * widening if neighbours == all_lower else widening
  shaded_area:
    ref: Annex A
    label: {en: area that some neighbours take, zh: 因周边建筑物扣除的面积}
    unit: m2
    is: >-
      std.lower_side_share * widening * facing_length if neighbours == some_lower
      else std.higher_side_share * widening * facing_length if neighbours == some_higher else 0
  by_outline:
    ref: Annex A
    label: {en: the footprint comes from an outline, zh: 底面取自实际轮廓}
    is: given(outline_girth) and not given(length) and not given(width)
  widened_area:
    ref: Annex A
    label: {en: widened footprint, zh: 扩大后的面积}
    unit: m2
    is: outline_reach if by_outline else length * width + 2 * widening_left * (length + width) + pi * widening_left ^ 2
  facing_fits:
    ref: Annex A
    label: {en: the facing length fits the building, zh: 相对长度不超过周长}
    is: facing_length <= (outline_girth if by_outline else 2 * (length + width)) if given(facing_length) else yes
  collection_area:
    ref: Annex A
    label: {en: equivalent area, zh: 等效面积}
    symbol: A_e
    unit: km2
    range: ">= 0"
    is: widened_area - shaded_area if facing_fits else missing
  expected_strikes:
    ref: Annex A
    label: {en: expected strikes, zh: 年预计雷击次数}
    symbol: N
    unit: flash/a
    range: ">= 0"
    is: k * flash_density * collection_area
  class_by_strikes:
    ref: "3.0.3, 3.0.4"
    label: {en: class by the expected strikes, zh: 按雷击次数确定的类别}
    is: std.class_if_important(expected_strikes) if use == important else std.class_if_ordinary(expected_strikes)
  class_by_height:
    ref: 3.0.4
    label: {en: class of a chimney by its height, zh: 烟囱、水塔按高度确定的类别}
    one_of: std.protection_class
    is: >-
      3 if use == chimney and (height >= std.calm_height or (height >= std.stormy_height and thunder_days > std.stormy))
      else none
  class_by_kind:
    ref: 3.0.2–3.0.4
    label: {en: class by explosion and use, zh: 按爆炸危险和使用性质确定的类别}
    is: most_severe(std.class_of_explosion(explosion), std.class_of_use(use))
  protection_class:
    ref: 3.0.2–3.0.4
    label: {en: protection class, zh: 防雷类别}
    is: class_by_kind if rank(class_by_kind) <= 2 else most_severe(class_by_kind, class_by_strikes, class_by_height)
  useful_height:
    ref: Rolling sphere
    label: {en: height of the rod that counts, zh: 接闪杆的有效高度}
    symbol: h
    unit: m
    is: min(rod_height, sphere_radius)
  protected_radius:
    ref: Rolling sphere
    label: {en: radius that one rod protects, zh: 单支接闪杆的保护半径}
    symbol: r_x
    unit: m
    range: ">= 0"
    is: >-
      sqrt(useful_height * (2 * sphere_radius - useful_height)) - sqrt(protected_height * (2 * sphere_radius - protected_height))
      if protected_height < useful_height else 0

checks:
  facing:
    ref: Annex A
    label: {en: the facing length fits the building and its neighbours, zh: 相对长度与建筑物及周边情况相符}
    when: given(facing_length)
    require: facing_fits and neighbours in (some_lower, some_higher)
    caution: yes
    else:
      en: The facing length exceeds the building's girth, or `neighbours` is not some_lower or some_higher.
      zh: 相对长度超过了建筑物周长，或“周边建筑物”未填 some_lower 或 some_higher。

report:
  subjects: {en: buildings, zh: 建筑物}
  columns: [collection_area, expected_strikes, sphere_radius]
  sections:
    - title: {en: Expected strikes, zh: 年预计雷击次数}
      show: [flash_density, k, collection_area, expected_strikes]
    - title: {en: Protection by one rod, zh: 单支接闪杆的保护范围}
      show: [rod_height, protected_height, protected_radius]

examples:
  - name: {en: the widening under and from 100 m, zh: 高度小于和不小于 100 m 时的扩大宽度}
    given: {height: [20, 100, 150]}
    expect: {widening: [60, 100, 150]}
  - name: {en: neighbours of a building of 40 by 10 by 20 m, zh: 长 40 m、宽 10 m、高 20 m 建筑物的周边情况}
    given:
      length: 40
      width: 10
      height: 20
      facing_length: 10
      neighbours:      [none,               some_lower,         some_higher,        all_lower,           all_higher]
    expect: # 6400 + 3600π; less 300; less 600; 3400 + 900π; 400
      collection_area: [0.0177097335529233, 0.0174097335529233, 0.0171097335529233, 0.00622743338823081, 0.0004]
  - name: {en: sites, zh: 各类所处环境}
    given: {thunder_days: 50, collection_area: 0.01, site: [normal, damp_or_exposed, unearthed_metal_roof, isolated]}
    expect: {expected_strikes: [0.05, 0.075, 0.085, 0.1]}
  - name: {en: the formula of 1994, zh: 1994 年版的公式}
    readings: {density_formula: 1994}
    given: {thunder_days: [1, 100]}
    expect: {flash_density: [0.024, 9.55457209328394]} # 0.024 × 10 ^ 2.6
  - name: {en: an ordinary building at each limit, zh: 各界限处的一般建筑物}
    given:  {expected_strikes: [0.049, 0.05, 0.25, 0.251]}
    expect: {protection_class: [none,  3,    3,    2], sphere_radius: [missing, 60, 60, 45]}
  - name: {en: an important building at each limit, zh: 各界限处的重要建筑物}
    given:  {use: important, expected_strikes: [0.009, 0.01, 0.05, 0.051]}
    expect: {protection_class: [none, 3, 3, 2]}
  - name: {en: "explosion decides, whatever the strikes", zh: 有爆炸危险时不论雷击次数均按其分类}
    given:  {explosion: [zone_0, zone_1_severe, zone_1_limited, zone_2, explosives_severe, explosives_limited, gas_tank]}
    expect: {protection_class: [1, 1, 2, 2, 1, 2, 2], sphere_radius: [30, 30, 45, 45, 30, 45, 45]}
  - name: {en: uses, zh: 各类使用性质}
    given:  {expected_strikes: 0, use: [national, national_relic, provincial_relic]}
    expect: {protection_class: [2, 2, 3]}
  - name: {en: chimneys at each limit, zh: 各界限处的烟囱}
    given:
      use: chimney
      expected_strikes: 0
      thunder_days:     [15.1, 15.1, 15,   15]
      height:           [14.9, 15,   19.9, 20]
    expect:
      protection_class: [none, 3,    none, 3]
  - name: {en: "a rod under, at and over the sphere's radius", zh: 接闪杆高度小于、等于和大于滚球半径}
    given:  {sphere_radius: 30, protected_height: 6, rod_height: [5, 12, 30, 50]}
    expect: {protected_radius: [0, 6, 12, 12]}
