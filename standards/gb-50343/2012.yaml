# The factors of GB 50343-2012 for the expected and the acceptable strikes (Annex A), and its grades (4.2).
# Each `range` is lrc's own guard against a slip in an edit, and no part of the source.
format: 1
standard: gb-50343
edition: 2012
title: {en: "GB 50343-2012, protection of electronic systems in buildings against lightning", zh: GB 50343-2012《建筑物电子信息系统防雷技术规范》}
confirmed: one_source
caveat:
  en: >-
    Only excerpts of GB 50343 were at hand, without its formulas and tables. The values come from those
    excerpts, a published calculation and a calculator. Have a holder of the standard review them before
    signing. The risk method of Annex B is not covered.
  zh: 编写时仅取得 GB 50343 的部分摘录，其中不含公式和表格。各数值取自这些摘录、一份公开的算例和一个计算程序。签发前应请持有该标准的人员核对。附录 B 的风险评估方法此处未涉及。

counts:
  - {name: flash, label: {en: flashes, zh: 次}, aliases: [fl, N, 个]}

scales: # the strictest first
  grade:
    - {name: A, label: {en: grade A, zh: A 级}, colour: red}
    - {name: B, label: {en: grade B, zh: B 级}, colour: orange}
    - {name: C, label: {en: grade C, zh: C 级}, colour: yellow}
    - {name: D, label: {en: grade D, zh: D 级}, colour: green}
    - {name: none, label: {en: no protection needed, zh: 可不安装防护装置}, colour: blue, aliases: [无, 不需要, 可不安装]}
  importance:
    - {name: A, label: {en: grade A, zh: A 级}, aliases: [A类]}
    - {name: B, label: {en: grade B, zh: B 级}, aliases: [B类]}
    - {name: C, label: {en: grade C, zh: C 级}, aliases: [C类]}
    - {name: D, label: {en: grade D, zh: D 级}, aliases: [D类]}

choices:
  site:
    - {name: normal, label: {en: normal, zh: 一般情况}, aliases: [一般]}
    - name: damp_or_exposed
      label: {en: "waterside, foot of a slope, low resistivity, spring, earth hilltop, valley mouth or very damp", zh: 水边、山坡下、低电阻率处、地下水露头处、土山顶部、山谷风口或特别潮湿}
      aliases: [waterside, damp, 水边, 潮湿]
    - {name: metal_roof, label: {en: brick and timber under a metal roof, zh: 金属屋面的砖木结构}}
    - {name: isolated, label: {en: isolated in open country, zh: 旷野孤立的建筑物}, aliases: [孤立]}
  structure:
    - {name: metal, label: {en: metal, zh: 金属结构}, aliases: [steel, 金属, 钢结构]}
    - {name: reinforced_concrete, label: {en: reinforced concrete, zh: 钢筋混凝土结构}, aliases: [钢筋混凝土]}
    - {name: brick_concrete, label: {en: brick and concrete, zh: 砖混结构}, aliases: [砖混]}
    - {name: brick_timber, label: {en: brick and timber, zh: 砖木结构}, aliases: [砖木]}
    - {name: timber, label: {en: timber, zh: 木结构}}
  withstand:
    - {name: normal, label: {en: normal, zh: 一般}}
    - {name: weak, label: {en: weak, zh: 较弱}}
    - {name: very_weak, label: {en: very weak, zh: 相当弱}, aliases: [很弱]}
  line_kind:
    - {name: lv_aerial, label: {en: "low-voltage power, aerial", zh: 低压架空电源电缆}, aliases: [低压架空]}
    - {name: hv_aerial, label: {en: "high-voltage power to a substation on site, aerial", zh: 高压架空电源电缆（至现场变电所）}, aliases: [高压架空, 高压架空电源电缆]}
    - {name: lv_buried, label: {en: "low-voltage power, buried", zh: 低压埋地电源电缆}, aliases: [低压埋地]}
    - {name: hv_buried, label: {en: "high-voltage power to a substation on site, buried", zh: 高压埋地电源电缆（至现场变电所）}, aliases: [高压埋地, 高压埋地电源电缆]}
    - {name: signal_aerial, label: {en: "signal, aerial", zh: 架空信号线}}
    - {name: signal_buried, label: {en: "signal, buried", zh: 埋地信号线}}
    - {name: fibre, label: {en: fibre with no metal armour or core, zh: 无金属铠装和金属芯线的光缆}, aliases: [fiber, 无金属光缆]}

constants:
  density_per_day: {ref: A.1.2, label: {en: flashes per thunderstorm day, zh: 每个雷暴日的地闪密度}, confirmed: several_sources, range: "> 0", is: 0.1 flash/km2/d}
  tall: {ref: A.1.3, label: {en: height from which the widening is the height, zh: 扩大宽度取建筑物高度的起始高度}, confirmed: several_sources, range: "> 0", is: 100 m}

  # A line's collection area is its length times a width. A buried line's width is a multiple of d_s.
  lv_aerial_width: {ref: Annex A, label: {en: width for an aerial low-voltage line, zh: 低压架空电源电缆的截收宽度}, range: "> 0", is: 2000 m}
  hv_aerial_width: {ref: Annex A, label: {en: width for an aerial high-voltage line, zh: 高压架空电源电缆的截收宽度}, range: "> 0", is: 500 m}
  signal_aerial_width: {ref: Annex A, label: {en: width for an aerial signal line, zh: 架空信号线的截收宽度}, range: "> 0", is: 2000 m}
  fibre_width: {ref: Annex A, label: {en: width for a fibre with no metal, zh: 无金属光缆的截收宽度}, range: ">= 0", is: 0 m}
  lv_buried_factor: {ref: Annex A, label: {en: factor for a buried low-voltage line, zh: 低压埋地电源电缆的系数}, range: "> 0", is: 2}
  hv_buried_factor: {ref: Annex A, label: {en: factor for a buried high-voltage line, zh: 高压埋地电源电缆的系数}, confirmed: several_sources, range: "> 0", is: 0.1}
  signal_buried_factor: {ref: Annex A, label: {en: factor for a buried signal line, zh: 埋地信号线的系数}, confirmed: several_sources, range: "> 0", is: 2}
  width_per_resistivity: {ref: Annex A, label: {en: equivalent width per unit of soil resistivity, zh: 单位土壤电阻率对应的等效宽度}, range: "> 0", is: 1 m/Ω/m}
  greatest_width: {ref: Annex A, label: {en: greatest equivalent width, zh: 等效宽度的最大值}, range: "> 0", is: 500 m}
  longest_line: {ref: Annex A, label: {en: "greatest length of a line, and that of an unknown one", zh: 线路长度的最大值（长度未知时也取此值）}, confirmed: recalled, range: "> 0", is: 1000 m}

  # The edition of 2004 had 0.183 here, and some handbooks still print that under the number of 2012.
  acceptable: {ref: 4.2.2, label: {en: numerator of the acceptable strikes, zh: 可接受雷击次数公式的分子}, confirmed: several_sources, range: "> 0", is: 0.58 flash/a}
  least_C6: {ref: A.2.1, label: {en: factor of a region with few storms, zh: 少雷区的区域雷暴等级因子}, confirmed: recalled, range: "> 0", is: 0.8}
  greatest_C6: {ref: A.2.1, label: {en: factor of a region with the most storms, zh: 强雷区的区域雷暴等级因子}, confirmed: recalled, range: "> 0", is: 1.4}

tables:
  K:
    ref: A.1.1
    label: {en: correction factor, zh: 校正系数}
    symbol: K
    range: "> 0"
    by: site
    factors: {normal: 1, damp_or_exposed: 1.5, metal_roof: 1.7, isolated: 2}
  C1:
    ref: A.2.1
    label: {en: factor of the roof and frame, zh: 建筑物材料结构因子}
    symbol: C_1
    note: {en: The first three values have a second source., zh: 前三个数值另有一份资料印证。}
    range: "> 0"
    by: structure
    factors: {metal: 0.5, reinforced_concrete: 1, brick_concrete: 1.5, brick_timber: 2, timber: 2.5}
  C2:
    ref: A.2.1
    label: {en: factor of the system's importance, zh: 信息系统重要程度因子}
    symbol: C_2
    note: {en: The value for grade D has a second source., zh: D 级的数值另有一份资料印证。}
    range: "> 0"
    by: importance
    factors: {A: 3, B: 2.5, C: 1, D: 1}
  C3:
    ref: A.2.1
    label: {en: factor of the surge withstand, zh: 设备抗冲击过电压能力因子}
    symbol: C_3
    note: {en: The first value has a second source., zh: 第一个数值另有一份资料印证。}
    range: "> 0"
    by: withstand
    factors: {normal: 0.5, weak: 1, very_weak: 3}
  grade_of_efficiency:
    ref: 4.2.5
    label: {en: grade by the interception efficiency, zh: 按拦截效率确定的雷电防护等级}
    confirmed: several_sources
    gives: grade
    bands: {D: "<= 0.80", C: "> 0.80 .. 0.90", B: "> 0.90 .. 0.98", A: "> 0.98"}
