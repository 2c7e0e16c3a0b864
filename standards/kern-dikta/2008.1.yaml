# What Kern and Dikta (ICLP 2008) print for judging claims, and for induced surges.
# Each `range` is lrc's own guard against a slip in an edit, and no part of the source.
format: 1
standard: kern-dikta
edition: 2008.1
title: {en: "Kern and Dikta (2008), damage by indirect lightning", zh: Kern 和 Dikta（2008）：间接雷击造成的损害}
confirmed: paper

choices:
  category:
    - {name: A, label: {en: "A, on one service", zh: A 类，只接一种线路}, aliases: [A类]}
    - {name: B, label: {en: "B, on two or more services", zh: B 类，接两种及以上线路}, aliases: [B类]}
  environment:
    - {name: urban, label: {en: urban, zh: 城市}, aliases: [市区, 城区]}
    - {name: suburban, label: {en: suburban, zh: 郊区}}
    - {name: rural, label: {en: rural, zh: 农村}, aliases: [乡村]}
    - {name: stand_alone, label: {en: standing alone, zh: 孤立建筑}}

constants:
  location_error: {ref: "4", label: {en: location error of the network, zh: 闪电定位误差}, range: ">= 0", is: 1000 m}
  front_time: {ref: 5 B, label: {en: time to the peak of a subsequent stroke, zh: 后续回击的波头时间}, symbol: T_1, range: "> 0", is: 0.25 μs}
  magnetic_constant: {ref: Eq. 13, label: {en: magnetic constant over 2π, zh: 真空磁导率与 2π 之比}, symbol: μ0/2π, range: "> 0", is: 0.2 μH/m}
  striking_factor: {ref: Eq. 14, label: {en: factor of the attractive radius, zh: 引雷半径的系数}, range: "> 0", is: 0.67 m}
  height_power: {ref: Eq. 14, label: {en: power of the height, zh: 高度的指数}, range: "> 0", is: 0.6}
  current_power: {ref: Eq. 14, label: {en: power that gives the current, zh: 求电流所用的指数}, range: "> 0", is: 1.43}
  ring_width: {ref: Eq. 15, label: {en: width of a ring, zh: 圆环宽度}, symbol: Δd, range: "> 0", is: 1 m}

tables:
  environment_of_density:
    ref: 3 A
    label: {en: environment by population density, zh: 按人口密度划分的环境}
    note: {en: The paper leaves out the two limits themselves. They count as suburban., zh: 论文未说明两个界限值的归属，此处归入郊区。}
    unit: person/km2
    gives: environment
    bands: {rural: "< 100", suburban: "100 .. 1000", urban: "> 1000"}
  by_service:
    ref: Table 8
    label: {en: greatest distance for coupling through a service, zh: 经外部线路耦合的最大距离}
    unit: m
    range: "> 0"
    by: environment
    factors: {urban: 200, suburban: 500, rural: 1000, stand_alone: 2000}
  by_induction:
    ref: Table 8
    label: {en: greatest distance for induction, zh: 感应耦合的最大距离}
    note: {en: For category B only., zh: 仅适用于 B 类。}
    unit: m
    range: "> 0"
    by: environment
    factors: {urban: 500, suburban: 500, rural: 700, stand_alone: 700}
