# The factors of the simplified risk assessment in Annex L of NFPA 780. The numbers of its tables are not known.
# Each `range` is lrc's own guard against a slip in an edit, and no part of the source.
format: 1
standard: nfpa-780
edition: 1
title: {en: "NFPA 780, Annex L: the simplified risk assessment", zh: NFPA 780 附录 L：简化风险评估}
confirmed: several_sources
caveat:
  en: >-
    The text of NFPA 780 was not at hand. Its values come from public calculators for several editions, and
    no one edition is claimed. The calculators disagree on the edition of 2026, which may raise the density.
    Have a holder of the standard review the tables before signing. The detailed assessment is not covered.
  zh: 编写时未取得 NFPA 780 原文，各数值取自针对不同版本的公开计算程序，不代表某一特定版本。各程序对 2026 年版的处理不一致，该版可能采用更高的密度。签发前应请持有该标准的人员核对各表。详细评估此处未涉及。

counts:
  - {name: flash, label: {en: flashes, zh: 次}, aliases: [fl, N, 个]}

choices:
  location: # judged within three times the height
    - {name: among_higher, label: {en: among taller structures or trees, zh: 周围有更高的建筑物或树木}, aliases: [taller]}
    - {name: among_equal, label: {en: among structures of equal height, zh: 周围有等高的建筑物}, aliases: [equal]}
    - {name: among_lower, label: {en: among lower structures, zh: 周围有更低的建筑物}, aliases: [lower]}
    - {name: isolated, label: {en: isolated, zh: 孤立}}
    - {name: hilltop, label: {en: isolated on a hilltop, zh: 孤立于山顶}, aliases: [山顶]}
  material:
    - {name: metal, label: {en: metal, zh: 金属}}
    - {name: non_metallic, label: {en: non-metallic, zh: 非金属}, aliases: [nonmetallic]}
    - {name: combustible, label: {en: combustible, zh: 可燃材料}, aliases: [可燃]}
  contents:
    - {name: low_value, label: {en: "low value, not combustible", zh: 价值低且不可燃}}
    - {name: standard_value, label: {en: "standard value, not combustible", zh: 价值一般且不可燃}}
    - {name: high_value, label: {en: "high value, moderately combustible", zh: 价值高且中等可燃}}
    - {name: exceptional_value, label: {en: "exceptional value: flammable liquids, computers or electronics", zh: 价值特别高：易燃液体、计算机或电子设备}, aliases: [价值特别高]}
    - {name: irreplaceable, label: {en: irreplaceable cultural items, zh: 不可替代的文物}}
  occupancy:
    - {name: unoccupied, label: {en: unoccupied, zh: 无人}}
    - {name: occupied, label: {en: normally occupied, zh: 通常有人}}
    - {name: hard_to_evacuate, label: {en: "hard to evacuate, or a risk of panic", zh: 疏散困难或可能引起恐慌}, aliases: [疏散困难]}
  consequence:
    - {name: service_may_stop, label: {en: "service may stop, no harm to the environment", zh: 服务可中断且不危害环境}}
    - {name: service_must_continue, label: {en: "service must continue, no harm to the environment", zh: 服务不可中断但不危害环境}}
    - {name: environmental_harm, label: {en: harm to the environment, zh: 危害环境}}

constants:
  reach_per_height: {ref: Annex L, label: {en: reach of the collection area per unit of height, zh: 截收范围与高度之比}, range: "> 0", is: 3}
  tolerable: {ref: Annex L, label: {en: numerator of the tolerable frequency, zh: 容许雷击次数公式的分子}, range: "> 0", is: 1.5e-3 flash/a}

tables:
  C1:
    ref: Annex L
    label: {en: location factor, zh: 位置因子}
    symbol: C_1
    range: "> 0"
    by: location
    factors: {among_higher: 0.25, among_equal: 0.5, among_lower: 0.5, isolated: 1, hilltop: 2}
  C1_of_2008:
    ref: Annex L
    label: {en: location factor of 2008, zh: 2008 年版的位置因子}
    symbol: C_1
    confirmed: one_source
    range: "> 0"
    by: location
    factors: {among_higher: 0.25, among_equal: 0.25, among_lower: 0.5, isolated: 1, hilltop: 2}
  C2:
    ref: Annex L
    label: {en: "construction factor, by frame and roof", zh: 结构因子（按框架和屋面）}
    symbol: C_2
    range: "> 0"
    by: [material, material]
    factors: # a row for each frame, a column for each roof
      metal:        {metal: 0.5, non_metallic: 1,   combustible: 2}
      non_metallic: {metal: 1,   non_metallic: 1,   combustible: 2.5}
      combustible:  {metal: 2,   non_metallic: 2.5, combustible: 3}
  C3:
    ref: Annex L
    label: {en: contents factor, zh: 内存物因子}
    symbol: C_3
    range: "> 0"
    by: contents
    factors: {low_value: 0.5, standard_value: 1, high_value: 2, exceptional_value: 3, irreplaceable: 4}
  C4:
    ref: Annex L
    label: {en: occupancy factor, zh: 人员因子}
    symbol: C_4
    range: "> 0"
    by: occupancy
    factors: {unoccupied: 0.5, occupied: 1, hard_to_evacuate: 3}
  C5:
    ref: Annex L
    label: {en: consequence factor, zh: 后果因子}
    symbol: C_5
    range: "> 0"
    by: consequence
    factors: {service_may_stop: 1, service_must_continue: 5, environmental_harm: 10}
