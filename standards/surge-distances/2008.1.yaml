# How far real damages lay from the nearest stroke, as Kern and Dikta (ICLP 2008) fitted it to German
# claims. The gammas are damages by lightning, and the normals other reports. `lrc fit` writes new editions.
# Each `range` is lrc's own guard against a slip in an edit, and no part of the source.
format: 1
standard: surge-distances
edition: 2008.1
title: {en: "Distances of surge damage (Kern and Dikta, 2008)", zh: 电涌损害的距离分布（Kern 和 Dikta，2008）}
confirmed: paper

choices:
  dataset: # of 2005, but for the last
    - {name: rural, label: {en: rural, zh: 农村}, aliases: [乡村]}
    - {name: suburban, label: {en: suburban, zh: 郊区}}
    - {name: urban, label: {en: urban, zh: 城市}, aliases: [市区, 城区]}
    - {name: total, label: {en: all claims, zh: 全部理赔}}
    - {name: total_2006, label: {en: all claims of the control year, zh: 检验年的全部理赔}}

tables:
  weight_1:
    ref: Tables 1, 4
    label: {en: weight of the nearer gamma, zh: 较近伽马分量的权重}
    symbol: w_1
    range: 0 .. 1
    by: dataset
    factors: {rural: 0.3871, suburban: 0.3478, urban: 0.4963, total: 0.3127, total_2006: 0.3488}
  weight_2:
    ref: Tables 1, 4
    label: {en: weight of the farther gamma, zh: 较远伽马分量的权重}
    symbol: w_2
    range: 0 .. 1
    by: dataset
    factors: {rural: 0.5862, suburban: 0.5648, urban: 0.4051, total: 0.5985, total_2006: 0.6159}
  weight_3:
    ref: Tables 1, 4
    label: {en: weight of the farther normal, zh: 较远正态分量的权重}
    range: 0 .. 1
    by: dataset
    factors: {rural: 0.0210, suburban: 0.0473, urban: 0.0274, total: 0.0442, total_2006: 0.0062}
  weight_4:
    ref: Tables 1, 4
    label: {en: weight of the nearer normal, zh: 较近正态分量的权重}
    range: 0 .. 1
    by: dataset
    factors: {rural: 0.0059, suburban: 0.0401, urban: 0.0712, total: 0.0446, total_2006: 0.0291}
  shape_1:
    ref: Tables 2, 5
    label: {en: shape of the nearer gamma, zh: 较近伽马分量的形状参数}
    symbol: α_1
    range: "> 0"
    by: dataset
    factors: {rural: 2.17, suburban: 2.54, urban: 2.07, total: 2.44, total_2006: 2.27}
  rate_1:
    ref: Tables 2, 5
    label: {en: rate of the nearer gamma, zh: 较近伽马分量的率参数}
    symbol: λ_1
    unit: /km
    range: "> 0"
    by: dataset
    factors: {rural: 4.64, suburban: 7.32, urban: 6.57, total: 6.56, total_2006: 6.06}
  shape_2:
    ref: Tables 2, 5
    label: {en: shape of the farther gamma, zh: 较远伽马分量的形状参数}
    symbol: α_2
    range: "> 0"
    by: dataset
    factors: {rural: 1.17, suburban: 1.13, urban: 1.23, total: 1.17, total_2006: 1.02}
  rate_2:
    ref: Tables 2, 5
    label: {en: rate of the farther gamma, zh: 较远伽马分量的率参数}
    symbol: λ_2
    unit: /km
    range: "> 0"
    by: dataset
    factors: {rural: 0.62, suburban: 0.93, urban: 1.02, total: 0.86, total_2006: 0.71}
  mean_3:
    ref: Tables 2, 5
    label: {en: mean of the farther normal, zh: 较远正态分量的均值}
    unit: km
    range: "> 0"
    by: dataset
    factors: {rural: 10.17, suburban: 9.17, urban: 9.25, total: 9.08, total_2006: 13.22}
  deviation_3:
    ref: Tables 2, 5
    label: {en: deviation of the farther normal, zh: 较远正态分量的标准差}
    unit: km
    range: "> 0"
    by: dataset
    factors: {rural: 2.58, suburban: 2.74, urban: 1.94, total: 2.83, total_2006: 1.10}
  mean_4:
    ref: Tables 2, 5
    label: {en: mean of the nearer normal, zh: 较近正态分量的均值}
    unit: km
    range: "> 0"
    by: dataset
    factors: {rural: 4.32, suburban: 4.30, urban: 4.08, total: 4.34, total_2006: 7.39}
  deviation_4:
    ref: Tables 2, 5
    label: {en: deviation of the nearer normal, zh: 较近正态分量的标准差}
    unit: km
    range: "> 0"
    by: dataset
    factors: {rural: 0.26, suburban: 1.22, urban: 1.33, total: 1.24, total_2006: 2.47}
