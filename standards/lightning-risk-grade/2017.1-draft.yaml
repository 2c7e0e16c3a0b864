# The tables and constants of 雷电灾害风险等级, as its draft prints them.
# Keep the printed digits: under the reading `gaps: round`, 0.30 and 0.3 differ.
# Each `range` is lrc's own guard against a slip in an edit, and no part of the source.
format: 1
standard: lightning-risk-grade
edition: 2017.1-draft
title: {en: Grades of lightning disaster risk (2017 draft), zh: 雷电灾害风险等级（2017 年草案）}
confirmed: draft
caveat:
  en: >-
    The tables come from the draft of the standard. They have not been compared with its published
    form, DB23/T 2090-2018, which is in force in Heilongjiang from 1 March 2018.
  zh: 各表取自《雷电灾害风险等级》的草案，尚未与正式发布的黑龙江省地方标准 DB23/T 2090-2018（2018 年 3 月 1 日起实施）核对。

counts:
  - {name: flash, label: {en: flashes, zh: 次}, aliases: [fl, N, 个]}

scales: # the most severe first
  level:
    - {name: I, aliases: [1, 1级, 一级, I级]}
    - {name: II, aliases: [2, 2级, 二级, II级]}
    - {name: III, aliases: [3, 3级, 三级, III级]}
    - {name: IV, aliases: [4, 4级, 四级, IV级]}
  grade: # the colours are those of Table 1
    - {name: extreme, label: {en: extreme, zh: 极高}, colour: red, aliases: [极高风险, 极高风险区, 极高风险等级, very high, extreme risk, very high risk]}
    - {name: high, label: {en: high, zh: 高}, colour: orange, aliases: [高风险, 高风险区, 高风险等级, high risk]}
    - {name: medium, label: {en: medium, zh: 中}, colour: yellow, aliases: [中风险, 中风险区, 中风险等级, 中等, 中等风险, 中等风险区, medium risk]}
    - {name: low, label: {en: low, zh: 低}, colour: blue, aliases: [低风险, 低风险区, 低风险等级, low risk]}

choices:
  land_use:
    - {name: cropland, label: {en: cropland, zh: 耕地}}
    - {name: orchard, label: {en: orchard, zh: 园地}}
    - {name: forest, label: {en: forest, zh: 林地}}
    - {name: pasture, label: {en: pasture, zh: 牧草地}}
    - {name: other_farmland, label: {en: other farmland, zh: 其他农用地}, aliases: [其它农用地]}
    - {name: settlement, label: {en: settlement or industrial land, zh: 居民点及独立工矿用地}, aliases: [居民点, 工矿用地]}
    - {name: transport, label: {en: transport land, zh: 交通运输用地}, aliases: [交通用地]}
    - {name: water_works, label: {en: water works, zh: 水利设施用地}}
  protection_class: # for the rolling spheres of 30, 45 and 60 m
    - {name: 1, label: {en: class 1, zh: 第一类}, aliases: [I, 一类, 1类, I类, 一级, 一]}
    - {name: 2, label: {en: class 2, zh: 第二类}, aliases: [II, 二类, 2类, II类, 二级, 二]}
    - {name: 3, label: {en: class 3, zh: 第三类}, aliases: [III, 三类, 3类, III类, 三级, 三]}
    - {name: none, label: {en: no protection, zh: 无防护措施}, aliases: [无, 无防护, unprotected]}
  current_indicator:
    - {name: mean_current, label: {en: mean current, zh: 雷电流平均幅值}}
    - {name: shielding_failure, label: {en: shielding failure rate, zh: 绕击率}}
    - {name: strike_rate, label: {en: strike rate, zh: 雷击率}}

constants:
  hazardous_consequence:
    ref: Table 3, note
    label: {en: consequence score of a hazardous site, zh: 危险场所的后果分值}
    range: ">= 1"
    is: 1
  thunder_record:
    ref: A.1.2
    label: {en: shortest record of thunderstorm days, zh: 雷暴日资料的最短年限}
    range: ">= 0"
    is: 30 a
  project_radius:
    ref: A.2.2, A.3.2
    label: {en: radius surveyed around a project, zh: 项目周围的统计半径}
    range: "> 0"
    is: 5 km

tables:
  grade_of_score:
    ref: Table 1
    label: {en: risk grades, zh: 雷电灾害风险等级的划分}
    values:
      extreme: "1, 2"
      high: "3, 4"
      medium: "6, 8, 9"
      low: "12, 16"

  likelihood:
    ref: Table 2
    label: {en: likelihood scores, zh: 可能性等级分值}
    range: ">= 1"
    by: level
    factors: {I: 1, II: 2, III: 3, IV: 4}

  consequence:
    ref: Table 3
    label: {en: consequence scores, zh: 后果等级分值}
    range: ">= 1"
    by: level
    factors: {I: 1, II: 2, III: 3, IV: 4}

  thunder_days:
    ref: Table A.1
    label: {en: thunderstorm days, zh: 雷暴日数}
    unit: d/a
    bands:
      IV: "< 22.8"
      III: "22.8 .. 30.8"
      II: "30.9 .. 50.9"
      I: "> 50.9"

  flash_density:
    ref: Table A.2
    label: {en: flash density, zh: 地闪密度}
    unit: flash/km2/a
    bands:
      IV: "< 0.05"
      III: "0.05 .. 0.29"
      II: "0.30 .. 1.06"
      I: "> 1.06"

  shielding_failure_30:
    ref: Table A.3
    label: {en: shielding failure rate (30 m sphere), zh: 绕击率（滚球半径 30 m）}
    unit: "%"
    bands:
      IV: "< 0.01"
      III: "0.01 .. 0.29"
      II: "0.3 .. 2.0"
      I: "> 2.0"

  shielding_failure_45:
    ref: Table A.3
    label: {en: shielding failure rate (45 m sphere), zh: 绕击率（滚球半径 45 m）}
    unit: "%"
    bands:
      IV: "< 0.05"
      III: "0.05 .. 0.59"
      II: "0.6 .. 5.0"
      I: "> 5.0"

  shielding_failure_60:
    ref: Table A.3
    label: {en: shielding failure rate (60 m sphere), zh: 绕击率（滚球半径 60 m）}
    unit: "%"
    bands:
      IV: "< 0.1"
      III: "0.1 .. 1.99"
      II: "2.0 .. 10.0"
      I: "> 10.0"

  strike_rate_30:
    ref: Table A.3
    label: {en: strike rate (30 m sphere), zh: 雷击率（滚球半径 30 m）}
    unit: "%"
    bands:
      IV: "< 0.5"
      III: "0.5 .. 1.99"
      II: "2.0 .. 5.0"
      I: "> 5.0"

  strike_rate_45:
    ref: Table A.3
    label: {en: strike rate (45 m sphere), zh: 雷击率（滚球半径 45 m）}
    unit: "%"
    bands:
      IV: "< 1.0"
      III: "1.0 .. 4.99"
      II: "5.0 .. 10.0"
      I: "> 10.0"

  strike_rate_60:
    ref: Table A.3
    label: {en: strike rate (60 m sphere), zh: 雷击率（滚球半径 60 m）}
    unit: "%"
    bands:
      IV: "< 2.0"
      III: "2.0 .. 7.99"
      II: "8.0 .. 15.0"
      I: "> 15.0"

  mean_current:
    ref: Table A.3
    label: {en: mean current, zh: 雷电流平均幅值}
    unit: kA
    bands:
      IV: "< 25.0"
      III: "25.0 .. 39.9"
      II: "40.0 .. 60.0"
      I: "> 60.0"

  weight:
    ref: Eq. A.1
    label: {en: weights of the current intensity, zh: 雷电流强度的权重}
    range: 0 .. 1
    sum: 1
    by: current_indicator
    factors:
      mean_current: 0.65
      shielding_failure: 0.23
      strike_rate: 0.12

  life_modulus:
    ref: Table A.4
    label: {en: life modulus, zh: 生命易损模数}
    unit: person/km2
    bands:
      IV: "< 168"
      III: "168 .. 456"
      II: "457 .. 1455"
      I: "> 1455"

  economic_modulus:
    ref: Table A.5
    label: {en: economic modulus, zh: 经济易损模数}
    unit: 万元/km2
    bands:
      IV: "< 400"
      III: "400 .. 1686"
      II: "1687 .. 11260"
      I: "> 11260"

  area_ratio:
    ref: Table A.6
    label: {en: area conversion ratios, zh: 面积转换比}
    symbol: k
    range: "> 0 .. 1"
    by: land_use
    factors:
      cropland: 0.128
      orchard: 0.0124
      forest: 0.2483
      pasture: 0.2754
      other_farmland: 0.0268
      settlement: 0.0283
      transport: 0.0026
      water_works: 0.0038
