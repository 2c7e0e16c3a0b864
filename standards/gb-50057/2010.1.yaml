# What GB 50057-2010 prints for the expected strikes (Annex A) and the classes (3.0.2 to 3.0.4).
# Each `range` is lrc's own guard against a slip in an edit, and no part of the source.
format: 1
standard: gb-50057
edition: 2010.1
title: {en: "GB 50057-2010, protection of structures against lightning", zh: GB 50057-2010《建筑物防雷设计规范》}
confirmed: several_sources
caveat:
  en: >-
    The text of GB 50057 was not at hand. Its values and clause numbers come from public excerpts.
    Have a holder of the standard review the tables before signing. Newer building codes also set
    classes by height, which is not covered.
  zh: 编写时未取得 GB 50057 原文，各数值和条文号均取自公开的摘录。签发前应请持有该标准的人员核对各表。较新的建筑规范还按高度划分类别，此处未涉及。

counts:
  - {name: flash, label: {en: flashes, zh: 次}, aliases: [fl, N, 个]}

scales: # the strictest first
  protection_class:
    - {name: 1, label: {en: class 1, zh: 第一类}, colour: red, aliases: [I, 一类, 1类, I类, 一]}
    - {name: 2, label: {en: class 2, zh: 第二类}, colour: orange, aliases: [II, 二类, 2类, II类, 二]}
    - {name: 3, label: {en: class 3, zh: 第三类}, colour: yellow, aliases: [III, 三类, 3类, III类, 三]}
    - {name: none, label: {en: no class, zh: 未达第三类}, colour: blue, aliases: [无]}

choices:
  site:
    - {name: normal, label: {en: normal, zh: 一般情况}, aliases: [一般]}
    - name: damp_or_exposed
      label: {en: "waterside, foot of a slope, low resistivity, earth hilltop, valley mouth or very damp", zh: 水边、山坡下、低电阻率处、土山顶部、山谷风口或特别潮湿}
      aliases: [waterside, damp, 水边, 潮湿]
    - {name: unearthed_metal_roof, label: {en: brick and timber with an unearthed metal roof, zh: 金属屋面未接地的砖木结构}}
    - {name: isolated, label: {en: isolated on a summit or open ground, zh: 山顶或旷野的孤立建筑物}, aliases: [孤立]}
  use:
    - {name: ordinary, label: {en: ordinary civil or industrial building, zh: 一般民用或工业建筑}, aliases: [一般, 住宅, 办公楼, 厂房]}
    - name: important
      label: {en: "ministry or provincial office, important or crowded public building, or fire hazard", zh: 部省级办公建筑、重要或人员密集的公共建筑、火灾危险场所}
      aliases: [crowded, fire_hazard, 人员密集, 火灾危险场所]
    - {name: national, label: {en: "building of national importance, large station or airport", zh: 国家级重要建筑、大型车站或机场}, aliases: [国家级]}
    - {name: national_relic, label: {en: nationally protected relic or national archive, zh: 国家级重点文物或档案馆}}
    - {name: provincial_relic, label: {en: provincially protected relic or provincial archive, zh: 省级重点文物或档案馆}}
    - {name: chimney, label: {en: isolated chimney or water tower, zh: 孤立的烟囱、水塔}, aliases: [water_tower, 烟囱, 水塔]}
  explosion: # severe: a spark would cause great damage and casualties
    - {name: none, label: {en: none, zh: 无}}
    - {name: zone_0, label: {en: zone 0 or 20, zh: 0 区或 20 区}, aliases: [zone_20, 0区, 20区]}
    - {name: zone_1_severe, label: {en: "zone 1 or 21, with grave consequences", zh: 1 区或 21 区，后果严重}}
    - {name: zone_1_limited, label: {en: "zone 1 or 21, with limited consequences", zh: 1 区或 21 区，后果有限}}
    - {name: zone_2, label: {en: zone 2 or 22, zh: 2 区或 22 区}, aliases: [zone_22, 2区, 22区]}
    - {name: explosives_severe, label: {en: "explosives, with grave consequences", zh: 火炸药，后果严重}}
    - {name: explosives_limited, label: {en: "explosives, with limited consequences", zh: 火炸药，后果有限}}
    - {name: gas_tank, label: {en: closed steel gas tank in the open, zh: 露天钢质封闭气罐}}
  sphere_class:
    - {name: class_1, label: {en: class 1, zh: 第一类}}
    - {name: class_2, label: {en: class 2, zh: 第二类}}
    - {name: class_3, label: {en: class 3, zh: 第三类}}

constants:
  density_per_day: {ref: Annex A, label: {en: flashes per thunderstorm day, zh: 每个雷暴日的地闪密度}, range: "> 0", is: 0.1 flash/km2/d}
  density_1994: {ref: Annex A, label: {en: factor of the formula of 1994, zh: 1994 年版公式的系数}, range: "> 0", is: 0.024 flash/km2/a}
  power_1994: {ref: Annex A, label: {en: power of the formula of 1994, zh: 1994 年版公式的指数}, range: "> 0", is: 1.3}
  sphere: {ref: Annex A, label: {en: radius of the sphere that widens the footprint, zh: 计算扩大宽度所用的滚球半径}, range: "> 0", is: 100 m}
  lower_share:
    ref: Annex A
    label: {en: share of the widening left beside buildings as high or lower, zh: 周边有等高或更低建筑物时扩大宽度的保留比例}
    confirmed: one_source
    range: 0 .. 1
    is: 0.5
  lower_side_share:
    ref: Annex A
    label: {en: share of the widening lost along a building as high or lower, zh: 与等高或更低建筑物相对一侧扣除的扩大宽度比例}
    confirmed: recalled
    range: 0 .. 1
    is: 0.5
  higher_side_share:
    ref: Annex A
    label: {en: share of the widening lost along a higher building, zh: 与更高建筑物相对一侧扣除的扩大宽度比例}
    confirmed: recalled
    range: 0 .. 1
    is: 1
  stormy: {ref: 3.0.4, label: {en: thunderstorm days above which lower chimneys count, zh: 较低烟囱也需防雷的雷暴日界限}, confirmed: one_source, range: "> 0", is: 15 d/a}
  stormy_height: {ref: 3.0.4, label: {en: least height of a chimney in a stormy area, zh: 雷暴日较多地区烟囱的高度界限}, confirmed: one_source, range: "> 0", is: 15 m}
  calm_height: {ref: 3.0.4, label: {en: least height of a chimney elsewhere, zh: 其他地区烟囱的高度界限}, confirmed: one_source, range: "> 0", is: 20 m}

tables:
  k:
    ref: Annex A
    label: {en: correction factor, zh: 校正系数}
    symbol: k
    range: "> 0"
    by: site
    factors: {normal: 1, damp_or_exposed: 1.5, unearthed_metal_roof: 1.7, isolated: 2}
  class_of_explosion:
    ref: "3.0.2, 3.0.3"
    label: {en: class by the risk of explosion, zh: 按爆炸危险确定的类别}
    confirmed: one_source
    by: explosion
    gives: protection_class
    factors: {none: none, zone_0: 1, zone_1_severe: 1, zone_1_limited: 2, zone_2: 2, explosives_severe: 1, explosives_limited: 2, gas_tank: 2}
  class_of_use:
    ref: "3.0.3, 3.0.4"
    label: {en: class by the use alone, zh: 按使用性质确定的类别}
    confirmed: one_source
    by: use
    gives: protection_class
    factors: {ordinary: none, important: none, national: 2, national_relic: 2, provincial_relic: 3, chimney: none}
  class_if_important:
    ref: "3.0.3, 3.0.4"
    label: {en: class of an important building by its strikes, zh: 重要建筑物按雷击次数确定的类别}
    note: &third {en: The limit of class 3 has one source only., zh: 第三类的界限只有一份资料。}
    confirmed: one_source
    unit: flash/a
    gives: protection_class
    bands: {none: "< 0.01", 3: "0.01 .. 0.05", 2: "> 0.05"}
  class_if_ordinary:
    ref: "3.0.3, 3.0.4"
    label: {en: class of an ordinary building by its strikes, zh: 一般建筑物按雷击次数确定的类别}
    note: *third
    confirmed: one_source
    unit: flash/a
    gives: protection_class
    bands: {none: "< 0.05", 3: "0.05 .. 0.25", 2: "> 0.25"}
  sphere_radius:
    ref: Rolling sphere
    label: {en: radius of the rolling sphere, zh: 滚球半径}
    symbol: h_r
    unit: m
    range: "> 0"
    by: sphere_class
    factors: {class_1: 30, class_2: 45, class_3: 60}
