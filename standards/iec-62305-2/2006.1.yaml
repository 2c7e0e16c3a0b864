# Of IEC 62305-2, edition 1, only what the methods for cities and for surges need.
# Each `range` is lrc's own guard against a slip in an edit, and no part of the source.
format: 1
standard: iec-62305-2
edition: 2006.1
title: {en: "IEC 62305-2:2006, risk management (in part)", zh: IEC 62305-2:2006《雷电防护 第 2 部分：风险管理》（节选）}
confirmed: one_source
caveat:
  en: >-
    The text of IEC 62305-2:2006 was not at hand. Its values come from transcriptions of a national
    adoption, and its table numbers have not been compared with the text.
  zh: 编写时未取得 IEC 62305-2:2006 原文。各数值取自国外采标文本的转录资料，表号未经原文核对。

choices:
  location:
    - {name: among_higher, label: {en: among higher objects, zh: 周围有更高的物体}}
    - {name: among_equal_or_lower, label: {en: among objects as high or lower, zh: 周围有等高或更低的物体}}
    - {name: isolated, label: {en: isolated, zh: 孤立}}
    - {name: hilltop, label: {en: isolated on a hilltop, zh: 孤立于山顶}, aliases: [山顶]}
  installation:
    - {name: aerial, label: {en: aerial, zh: 架空}, aliases: [overhead]}
    - {name: buried, label: {en: buried, zh: 埋地}, aliases: [underground]}
  line_type:
    - {name: lv, label: {en: no transformer, zh: 无变压器}, aliases: [低压]}
    - {name: hv_transformer, label: {en: with a transformer, zh: 有变压器}, aliases: [hv, 高压]}
  environment:
    - {name: rural, label: {en: rural, zh: 农村}}
    - {name: suburban, label: {en: suburban, zh: 郊区}}
    - {name: urban, label: {en: urban, zh: 市区}}
    - {name: urban_tall, label: {en: "urban, with buildings over 20 m", zh: 有 20 m 以上建筑的市区}}
  touch_measure:
    - {name: none, label: {en: none, zh: 无}}
    - {name: warning, label: {en: warning signs, zh: 警示牌}}
    - {name: insulation, label: {en: insulated down-conductors, zh: 引下线绝缘}}
    - {name: soil_equipotential, label: {en: equipotential ground, zh: 地面等电位}}
    - {name: natural_lps, label: {en: frame as down-conductor, zh: 利用框架作引下线}}
  lps:
    - {name: none, label: {en: none, zh: 无}}
    - {name: IV, label: {en: class IV, zh: IV 类}}
    - {name: III, label: {en: class III, zh: III 类}}
    - {name: II, label: {en: class II, zh: II 类}}
    - {name: I, label: {en: class I, zh: I 类}}
  spd:
    - {name: none, label: {en: none, zh: 无}}
    - {name: III-IV, label: {en: LPL III-IV, zh: III～IV 级}, aliases: [III, IV]}
    - {name: II, label: {en: LPL II, zh: II 级}}
    - {name: I, label: {en: LPL I, zh: I 级}}

constants:
  reach_per_height: {ref: A.2, label: {en: reach of a structure per height, zh: 截收范围与高度之比}, confirmed: several_sources, range: "> 0", is: 3}
  near_distance: {ref: A.3, label: {en: reach of flashes near a structure, zh: 建筑物附近雷击的影响距离}, confirmed: several_sources, range: "> 0", is: 250 m}
  unknown_length: {ref: A.4, label: {en: length of a line that is not known, zh: 线路长度未知时的取值}, range: "> 0", is: 1000 m}
  unknown_resistivity: {ref: A.4, label: {en: resistivity that is not known, zh: 土壤电阻率未知时的取值}, confirmed: recalled, range: "> 0", is: 500 Ω·m}
  aerial_width: {ref: Table A.3, label: {en: width of an aerial line's area per height, zh: 架空线路截收宽度与高度之比}, range: "> 0", is: 6}
  buried_width: {ref: Table A.3, label: {en: width of a buried line's area at 1 Ω·m, zh: 1 Ω·m 时埋地线路的截收宽度}, range: "> 0", is: 1 m}
  near_aerial_width: {ref: Table A.3, label: {en: width of flashes near an aerial line, zh: 架空线路附近雷击的截收宽度}, range: "> 0", is: 1000 m}
  near_buried_width: {ref: Table A.3, label: {en: width of flashes near a buried line at 1 Ω·m, zh: 1 Ω·m 时埋地线路附近雷击的截收宽度}, range: "> 0", is: 25 m}

tables:
  C_d:
    ref: Table A.2
    label: {en: location factor, zh: 位置因子}
    symbol: C_d
    confirmed: several_sources
    range: "> 0"
    by: location
    factors: {among_higher: 0.25, among_equal_or_lower: 0.5, isolated: 1, hilltop: 2}
  C_t:
    ref: Table A.4
    label: {en: transformer factor, zh: 变压器因子}
    symbol: C_t
    range: 0 .. 1
    by: line_type
    factors: {lv: 1, hv_transformer: 0.2}
  C_e:
    ref: Table A.5
    label: {en: environment factor, zh: 环境因子}
    symbol: C_e
    confirmed: several_sources
    range: 0 .. 1
    by: environment
    factors: {rural: 1, suburban: 0.5, urban: 0.1, urban_tall: 0}
  P_A:
    ref: Table B.1
    label: {en: probability of shock, zh: 电击概率}
    symbol: p_a
    range: 0 .. 1
    by: touch_measure
    factors: {none: 1, warning: 0.1, insulation: 0.01, soil_equipotential: 0.01, natural_lps: 0}
  P_B:
    ref: Table B.2
    label: {en: probability of physical damage, zh: 物理损害概率}
    symbol: p_b
    range: 0 .. 1
    by: lps
    factors: {none: 1, IV: 0.2, III: 0.1, II: 0.05, I: 0.02}
  P_SPD:
    ref: Table B.3
    label: {en: probability that systems fail, zh: 内部系统失效概率}
    symbol: p_c
    confirmed: several_sources
    range: 0 .. 1
    by: spd
    factors: {none: 1, III-IV: 0.03, II: 0.02, I: 0.01}
