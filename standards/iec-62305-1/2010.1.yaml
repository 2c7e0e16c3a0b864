# Of IEC 62305-1, only what the methods for sites and for surges need.
# Each `range` is lrc's own guard against a slip in an edit, and no part of the source.
format: 1
standard: iec-62305-1
edition: 2010.1
title: {en: "IEC 62305-1, general principles (in part)", zh: IEC 62305-1《雷电防护 第 1 部分：总则》（节选）}
confirmed: several_sources

choices:
  level:
    - {name: IV, label: {en: class IV, zh: IV 类}}
    - {name: III, label: {en: class III, zh: III 类}}
    - {name: II, label: {en: class II, zh: II 类}}
    - {name: I, label: {en: class I, zh: I 类}}

constants:
  subsequent_median: {ref: Table A.2, label: {en: median current of subsequent strokes, zh: 后续回击电流的中值}, confirmed: recalled, range: "> 0", is: 11.8 kA}
  subsequent_spread: {ref: Table A.2, label: {en: deviation of their decimal logarithm, zh: 其常用对数的标准差}, confirmed: recalled, range: "> 0", is: 0.233}

tables:
  sphere_radius:
    ref: Rolling sphere
    label: {en: radius of the rolling sphere, zh: 滚球半径}
    symbol: r
    unit: m
    range: "> 0"
    by: level
    factors: {IV: 60, III: 45, II: 30, I: 20}
