# The tables of QX/T 85-2018 for a regional assessment. Its clause numbers are unknown, so each `ref` names a step of the method.
# Each `range` is lrc's own guard against a slip in an edit, and no part of the source.
format: 1
standard: qx-t-85
edition: 2018
title: {en: "QX/T 85-2018, assessment of lightning disaster risk", zh: QX/T 85-2018《雷电灾害风险评估技术规范》}
confirmed: one_source
caveat:
  en: >-
    The text of QX/T 85 was not at hand. Its method and tables come from one program, and its report template,
    that cite it. Provincial standards may differ. Have a holder of the standard review the tables before signing.
    The weights and the described grades are the assessor's own.
  zh: 编写时未取得 QX/T 85 的原文，方法和各表均取自一个引用该标准的程序及其报告模板，各省地方标准可能与此不同。签发前应请持有该标准的人员核对各表。权重和定性指标的等级均由评估人员给出。

counts:
  - {name: flash, label: {en: flashes, zh: 次}, aliases: [fl, N, 个]}

scales: # the most severe first
  grade:
    - {name: V, label: {en: V (high), zh: V 级（高风险）}, colour: red, aliases: [5, V级, 5级, 五级, high, 高风险]}
    - {name: IV, label: {en: IV (fairly high), zh: IV 级（较高风险）}, colour: orange, aliases: [4, IV级, 4级, 四级, fairly high, 较高风险]}
    - {name: III, label: {en: III (medium), zh: III 级（中等风险）}, colour: yellow, aliases: [3, III级, 3级, 三级, medium, 中等风险]}
    - {name: II, label: {en: II (fairly low), zh: II 级（较低风险）}, colour: green, aliases: [2, II级, 2级, 二级, fairly low, 较低风险]}
    - {name: I, label: {en: I (low), zh: I 级（低风险）}, colour: blue, aliases: [1, I级, 1级, 一级, low, 低风险]}
  hazard:
    - {name: V, label: {en: V, zh: V 级}, aliases: [5, 5级, 五级]}
    - {name: IV, label: {en: IV, zh: IV 级}, aliases: [4, 4级, 四级]}
    - {name: III, label: {en: III, zh: III 级}, aliases: [3, 3级, 三级]}
    - {name: II, label: {en: II, zh: II 级}, aliases: [2, 2级, 二级]}
    - {name: I, label: {en: I, zh: I 级}, aliases: [1, 1级, 一级]}

lists:
  # Grades I and V are open-ended, so their midpoints may be the program's own.
  number: #                                   I      II    III    IV    V
    flash_density:               {midpoints: [0.5,   1.5,  2.5,   3.5,  4.5],    unit: flash/km2/a, label: {en: flash density, zh: 雷击密度}}
    lightning_current:           {midpoints: [5,     15,   30,    50,   80],     unit: kA,          label: {en: lightning current, zh: 雷电流强度}}
    soil_resistivity:            {midpoints: [4350,  2000, 650,   200,  50],     unit: Ω·m,         label: {en: soil resistivity, zh: 土壤电阻率}}
    soil_vertical_layering:      {midpoints: [435,   200,  65,    20,   5],      unit: Ω·m,         label: {en: vertical layering of the soil, zh: 土壤垂直分层}}
    soil_horizontal_layering:    {midpoints: [435,   200,  65,    20,   5],      unit: Ω·m,         label: {en: horizontal layering of the soil, zh: 土壤水平分层}}
    electromagnetic_environment: {midpoints: [0.035, 0.41, 1.575, 6.2,  14.625], unit: Gs,          label: {en: electromagnetic environment, zh: 电磁环境}}
    people:                      {midpoints: [50,    200,  650,   2000, 4350],   unit: person,      label: {en: number of people, zh: 人员数量}}
    footprint_area:              {midpoints: [1250,  3750, 6250,  8750, 12500],  unit: m2,          label: {en: footprint area, zh: 占地面积}}
    equivalent_height:           {midpoints: [15,    37.5, 52.5,  80,   127.5],  unit: m,           label: {en: equivalent height, zh: 等效高度}}

tables:
  <number>:
    ref: Membership
    label: {en: "midpoints of the grades: <number.label>", zh: <number.label>的等级中值}
    unit: <number.unit>
    points: <number.midpoints>
    results: [1, 2, 3, 4, 5] # for the grades I to V
    beyond: nearest
  score:
    ref: Evaluation
    label: {en: score of each grade, zh: 各危险等级的分值}
    range: 0 .. 10
    by: hazard
    factors: {I: 1, II: 3, III: 5, IV: 7, V: 9}
  grade_of_g:
    ref: Evaluation
    label: {en: risk grade by g, zh: 按综合评价值划分的风险等级}
    gives: grade
    bands: {I: "< 2", II: "2 .. < 4", III: "4 .. < 6", IV: "6 .. < 8", V: ">= 8"}

constants:
  random_index:
    ref: Weights
    label: {en: random index of a matrix of three, zh: 三阶判断矩阵的平均随机一致性指标}
    note: {en: Many texts on the method have 0.58., zh: 不少层次分析法文献取 0.58。}
    symbol: RI
    range: "> 0"
    is: 0.52
  greatest_ratio:
    ref: Weights
    label: {en: greatest consistency ratio that passes, zh: 一致性比例的上限}
    range: "> 0"
    is: 0.1
