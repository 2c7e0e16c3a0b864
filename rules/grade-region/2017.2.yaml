# Grades administrative regions, or the cells of a grid over them.
# The thresholds are in standards/lightning-risk-grade/. grade-project builds on this file.
# Each `range` and `believable`, and each bare limit in a check, is lrc's own choice and no part of the source.
format: 1
rule_set: grade-region
version: 2017.2
title: {en: Lightning risk grade of regions, zh: 区域雷电灾害风险等级}
uses: {std: lightning-risk-grade@2017.1-draft}

main: grade
results:
  - flash_count
  - thunder_level
  - density_level
  - current_level
  - life_level
  - economy_level
  - likelihood
  - consequence
  - score
  - grade

close_gaps: {reading: gaps}

readings:
  gaps:
    ref: Tables A.1–A.5
    label: {en: values between two bands, zh: 档间数值的归属}
    question:
      en: Which level has a value that falls between two printed bands?
      zh: 数值落在表中相邻两档之间时，取哪一级？
    choices:
      lower_bound:
        en: A level starts at its printed lower bound.
        zh: 各级自其下限起算，未达下限者归入较轻的一级。
      round:
        en: The value is first rounded half up to the digits that the table prints.
        zh: 先按表中的位数四舍五入，再查表。
    default: lower_bound
    reason:
      en: The printed bands leave gaps, and the standard asks for no rounding of these values.
      zh: 表中各档之间留有空隙，而标准并未要求对这些数值修约。
  modulus_rounding:
    ref: Tables A.4–A.5, note
    label: {en: rounding of the moduli, zh: 易损模数的取整}
    question:
      en: Are the two moduli rounded before their tables are entered?
      zh: 两个易损模数在查表前是否取整？
    choices:
      up: {en: They are rounded up to a whole number., zh: 进位取整后查表。}
      none: {en: They are not rounded., zh: 不取整，直接查表。}
    default: up
    reason:
      en: >-
        The notes under the tables speak of rounding up. They may describe only how the thresholds
        were made, but rounding up never gives the milder level.
      zh: 表注提到进位取整。该注也可能仅说明阈值的来历，但进位不会得出较轻的等级。
  radius_mean:
    ref: A.3.2
    label: {en: rounding of the mean level, zh: 等级平均值的取整}
    question:
      en: Is the mean of the three spheres' levels rounded before it enters Eq. A.1?
      zh: 三种滚球半径的等级平均值代入式 A.1 前是否取整？
    choices:
      exact: {en: It enters unrounded., zh: 不取整，直接代入。}
      rounded: {en: It is rounded half up to a whole level., zh: 四舍五入为整数等级后代入。}
    default: exact
    reason:
      en: The standard asks for rounding only of the result of Eq. A.1.
      zh: 标准只要求对式 A.1 的结果取整。
  area_conversion:
    ref: Eq. A.4
    label: {en: conversion of the area, zh: 面积换算}
    question:
      en: How does the ratio k turn an assessed area into an administrative one?
      zh: 如何用面积转换比 k 把评估面积换算为行政区域面积？
    choices:
      multiply: {en: "S = k × Ss, as printed.", zh: 按原文，S = k × Ss。}
      divide: {en: "S = Ss / k.", zh: S = Ss / k。}
    default: multiply
    reason:
      en: >-
        The equation is printed so. Yet k is a share of the land, and multiplying by it makes a
        site 3.6 to 385 times denser than it is.
      zh: 以原文公式为准。但 k 是土地占比，相乘会使模数增大为实际密度的 3.6 至 385 倍。
  events:
    ref: A.2.2
    label: {en: what is counted, zh: 计数对象}
    question:
      en: Does a flash with several strokes count once?
      zh: 含多次回击的地闪是否只计一次？
    choices:
      flashes:
        en: Strokes are grouped into flashes. A flash has its first stroke's place and current.
        zh: 先把回击归并为地闪，取首次回击的位置和电流。
      strokes: {en: Every located stroke counts., zh: 每条回击记录各计一次。}
    default: flashes
    reason:
      en: The standard defines the density by flashes, but location networks record strokes.
      zh: 标准按地闪次数定义密度，而闪电定位系统记录的是回击。
  grouping:
    ref: A.2.2
    label: {en: grouping of strokes into flashes, zh: 地闪归并方法}
    question:
      en: Which strokes belong to one flash?
      zh: 哪些回击归为同一次地闪？
    choices:
      distance_and_pause:
        en: Those near its first stroke that follow each other closely, however long it lasts.
        zh: 按与首次回击的距离和相邻回击的时间间隔归并，不限地闪的持续时间。
      iec_62858:
        en: By the usual rule of IEC 62858, which has its own distance and pause, and limits a flash's duration.
        zh: 按 IEC 62858 的通行做法归并，采用其距离和时间间隔，并限制地闪的持续时间。
    default: distance_and_pause
    reason:
      en: The text of IEC 62858 was not at hand, and results stay comparable with earlier ones.
      zh: 未能核对 IEC 62858 的原文；沿用原有方法，结果可与以往的评估比较。

constants:
  # The standard does not define its two rates. These limits are inferred: the least currents
  # from r = 10·I^0.65, the greatest from the design currents of the three protection classes.
  least_current_30:
    ref: A.3.1
    label: {en: least current that the 30 m sphere intercepts, zh: 滚球半径 30 m 可接闪的最小电流}
    range: "> 0"
    is: 5.4 kA
    confirmed: inferred
  least_current_45:
    ref: A.3.1
    label: {en: least current that the 45 m sphere intercepts, zh: 滚球半径 45 m 可接闪的最小电流}
    range: "> 0"
    is: 10.1 kA
    confirmed: inferred
  least_current_60:
    ref: A.3.1
    label: {en: least current that the 60 m sphere intercepts, zh: 滚球半径 60 m 可接闪的最小电流}
    range: "> 0"
    is: 15.8 kA
    confirmed: inferred
  greatest_current_30:
    ref: A.3.1
    label: {en: greatest design current for the 30 m sphere, zh: 滚球半径 30 m 对应的最大设计电流}
    range: "> 0"
    is: 200 kA
    confirmed: inferred
  greatest_current_45:
    ref: A.3.1
    label: {en: greatest design current for the 45 m sphere, zh: 滚球半径 45 m 对应的最大设计电流}
    range: "> 0"
    is: 150 kA
    confirmed: inferred
  greatest_current_60:
    ref: A.3.1
    label: {en: greatest design current for the 60 m sphere, zh: 滚球半径 60 m 对应的最大设计电流}
    range: "> 0"
    is: 100 kA
    confirmed: inferred
  # The standard says nothing of the following.
  flash_distance:
    ref: A.2.2
    label: {en: greatest distance of a stroke from its flash's first, zh: 后续回击与首次回击的最大距离}
    range: ">= 0"
    is: 7 km
    confirmed: chosen
  flash_pause:
    ref: A.2.2
    label: {en: longest pause between the strokes of a flash, zh: 相邻回击的最大时间间隔}
    range: ">= 0"
    is: 0.5 s
    confirmed: chosen
  iec_flash_distance:
    ref: IEC 62858
    label: {en: greatest distance from the first stroke (IEC 62858), zh: 与首次回击的最大距离（IEC 62858）}
    range: ">= 0"
    is: 10 km
    confirmed: several_sources
  iec_flash_pause:
    ref: IEC 62858
    label: {en: longest pause between strokes (IEC 62858), zh: 相邻回击的最大时间间隔（IEC 62858）}
    range: ">= 0"
    is: 0.5 s
    confirmed: several_sources
  iec_flash_duration:
    ref: IEC 62858
    label: {en: longest duration of a flash (IEC 62858), zh: 地闪的最长持续时间（IEC 62858）}
    range: ">= 0"
    is: 1 s
    confirmed: one_source
  enough_flashes:
    ref: A.2.2
    label: {en: fewest flashes for a density within about ±20 %, zh: 使密度误差约在 ±20 % 以内的最少地闪次数}
    range: ">= 0"
    is: 80 flash
    confirmed: chosen
  enough_coverage:
    ref: A.2.2
    label: {en: least share of a subject that the stroke data must cover, zh: 闪电资料应覆盖的最小面积比例}
    range: 0 .. 100
    is: 99 %
    confirmed: chosen

parts:
  strokes:
    label: {en: strokes, zh: 回击}
    belongs: inside()
    counts_as: flash
    inputs:
      current:
        label: {en: peak current, zh: 电流强度}
        aliases: [intensity, amplitude, peak, Lit_Current, 强度, 电流, 雷电流, 雷电流强度, 雷电流幅值, 峰值电流, 幅值]
        unit: kA
        range: -5000 .. 5000
        usual: 5 .. 150
        credible: 1 .. 1000
    measured:
      starts_flash:
        label: {en: first stroke of a flash, zh: 首次回击}
        is: first_of_group(grouping_distance, grouping_pause, grouping_duration)
    rules:
      size:
        ref: A.3.1
        label: {en: current magnitude, zh: 电流幅值}
        unit: kA
        is: abs(current)
      counted:
        ref: A.2.2
        label: {en: counted, zh: 计入}
        by: events
        is:
          flashes: starts_flash
          strokes: yes

measured:
  outline_area:
    label: {en: area of the outline, zh: 边界所围面积}
    unit: km2
    is: area()
  counted_area:
    label: {en: surveyed area, zh: 地闪统计面积}
    unit: km2
    is: catchment_area(strokes)
  observed_period:
    label: {en: observed period, zh: 观测时长}
    unit: a
    is: period(strokes)
  years_without_strokes:
    label: {en: years with no record, zh: 无记录的年数}
    unit: a
    is: empty_years(strokes)
  stroke_coverage:
    label: {en: share that the stroke data cover, zh: 闪电资料覆盖比例}
    unit: "%"
    is: covered_share(strokes)
  stroke_time_step:
    label: {en: resolution of the strokes' times, zh: 回击时间分辨率}
    unit: s
    is: time_step(strokes)
  thunder_series:
    label: {en: years in the station's series, zh: 雷暴日序列年数}
    unit: a
    is: years_of(thunder_days)
  is_cell:
    label: {en: cell of a grid, zh: 网格单元}
    is: is_cell()

inputs:
  thunder_days:
    ref: A.1.2
    label: {en: thunderstorm days, zh: 雷暴日数}
    symbol: M
    aliases: [thunderstorm_day, 雷暴日, 雷暴日天数, 雷暴天数, 年雷暴日, 年雷暴日数, 年平均雷暴日, 年平均雷暴日数, 年均雷暴日数]
    unit: d/a
    unit_aliases: [d, day, days, 天, 日]
    range: 0 .. 366
    believable: 0.1 .. 160
    yearly: yes
  thunder_record:
    ref: A.1.2
    label: {en: length of the thunderstorm-day record, zh: 雷暴日资料年限}
    aliases: [资料年限, 观测年数]
    unit: a
    range: "> 0"
    believable: 1 .. 150
    otherwise: thunder_series
  flash_density:
    ref: A.2.2
    label: {en: flash density, zh: 地闪密度}
    symbol: N_g
    aliases: [Ng, ground_flash_density, 年平均地闪密度, 雷击大地密度]
    unit: flash/km2/a
    range: 0 .. 1000
    otherwise: flash_count / counted_area / observed_period
  mean_current:
    ref: A.3.2
    label: {en: mean current, zh: 雷电流平均幅值}
    symbol: I_AV
    aliases: [平均电流, 平均雷电流, 平均电流强度, 平均雷电流幅值, 平均强度]
    unit: kA
    range: 1 .. 1000
    otherwise: mean(strokes.size where strokes.counted)
  shielding_failure_30:
    ref: A.3.2
    label: {en: shielding failure rate (30 m sphere), zh: 绕击率（滚球半径 30 m）}
    aliases: [绕击率30, 绕击率30m, 30m绕击率, 绕击率(30m), 绕击率30米]
    unit: "%"
    range: 0 .. 100
    otherwise: share(strokes.size < least_current_30 where strokes.counted)
  shielding_failure_45:
    ref: A.3.2
    label: {en: shielding failure rate (45 m sphere), zh: 绕击率（滚球半径 45 m）}
    aliases: [绕击率45, 绕击率45m, 45m绕击率, 绕击率(45m), 绕击率45米]
    unit: "%"
    range: 0 .. 100
    otherwise: share(strokes.size < least_current_45 where strokes.counted)
  shielding_failure_60:
    ref: A.3.2
    label: {en: shielding failure rate (60 m sphere), zh: 绕击率（滚球半径 60 m）}
    aliases: [绕击率60, 绕击率60m, 60m绕击率, 绕击率(60m), 绕击率60米]
    unit: "%"
    range: 0 .. 100
    otherwise: share(strokes.size < least_current_60 where strokes.counted)
  strike_rate_30:
    ref: A.3.2
    label: {en: strike rate (30 m sphere), zh: 雷击率（滚球半径 30 m）}
    aliases: [雷击率30, 雷击率30m, 30m雷击率, 雷击率(30m), 雷击率30米]
    unit: "%"
    range: 0 .. 100
    otherwise: share(strokes.size > greatest_current_30 where strokes.counted)
  strike_rate_45:
    ref: A.3.2
    label: {en: strike rate (45 m sphere), zh: 雷击率（滚球半径 45 m）}
    aliases: [雷击率45, 雷击率45m, 45m雷击率, 雷击率(45m), 雷击率45米]
    unit: "%"
    range: 0 .. 100
    otherwise: share(strokes.size > greatest_current_45 where strokes.counted)
  strike_rate_60:
    ref: A.3.2
    label: {en: strike rate (60 m sphere), zh: 雷击率（滚球半径 60 m）}
    aliases: [雷击率60, 雷击率60m, 60m雷击率, 雷击率(60m), 雷击率60米]
    unit: "%"
    range: 0 .. 100
    otherwise: share(strokes.size > greatest_current_60 where strokes.counted)
  population:
    ref: A.4.2
    label: {en: population, zh: 人口}
    symbol: L_s
    aliases: [人口数, 人口数量, 总人口, 总人口数, 常住人口, 常住人口数, 年末总人口, 年末常住人口, resident population, total population]
    near_aliases:
      户籍人口: &registered {en: it counts registered people rather than residents, zh: 该列为户籍人口，不是常住人口}
      户籍人口数: *registered
      户籍总人口: *registered
      年末户籍人口: *registered
      年末户籍人口数: *registered
      年末户籍总人口: *registered
      registered population: *registered
    unit: person
    range: 0 .. 2e9
    believable: "<= 1.5e9"
    additive: yes
  economy:
    ref: A.5.2
    label: {en: economic total, zh: 经济总量}
    symbol: D_s
    aliases: [GDP, 生产总值, 地区生产总值, 国内生产总值, GDP总量, gross domestic product, gross regional product]
    unit: 万元
    range: ">= 0"
    believable: "<= 3e10"
    additive: yes
  area:
    ref: A.4.2
    label: {en: area, zh: 面积}
    symbol: S_s
    aliases: [土地面积, 行政区域面积, 行政区划面积, 行政区域土地面积, 辖区面积, 国土面积, 幅员面积, 占地面积, 总面积, land area]
    unit: km2
    range: "> 0 .. 2e7"
    believable: "<= 1e7"
    additive: yes
    otherwise: outline_area
  land_use:
    ref: A.7
    label: {en: land use, zh: 土地类别}
    aliases: [用地类型, 用地类别, 土地类型, 土地利用类型, 地类]
    one_of: std.land_use
  life_modulus:
    ref: Eq. A.2
    label: {en: life modulus, zh: 生命易损模数}
    symbol: L
    unit: person/km2
    range: ">= 0"
    otherwise: population / converted_area
  economic_modulus:
    ref: Eq. A.3
    label: {en: economic modulus, zh: 经济易损模数}
    symbol: D
    unit: 万元/km2
    range: ">= 0"
    otherwise: economy / converted_area
  hazardous:
    ref: Table 3, note
    label: {en: hazardous site, zh: 危险场所}
    aliases:
      [hazard, is hazardous, 是否危险场所, 是否为危险场所, 是否危险, 爆炸危险, 是否有爆炸危险, 爆炸危险场所, 是否爆炸危险场所,
       易燃易爆, 是否易燃易爆, 易燃易爆场所, 是否易燃易爆场所, 是否为易燃易爆场所, 危化企业, 是否危化, 是否危化企业, 是否为危化企业,
       危化品企业, 是否危化品企业, 是否危化场所, 危险化学品企业, 是否危险化学品企业, 是否涉及危险化学品, 是否涉危]
    near_aliases:
      重大危险源: &major {en: a site can be hazardous without being a major hazard installation, zh: 未构成重大危险源的场所也可能是危险场所}
      是否重大危险源: *major
    note:
      en: A place that could explode, or otherwise endanger its surroundings.
      zh: 有爆炸危险，或可能以其他方式危害周围环境的场所。
    one_of: yes_no
    default: no

rules:
  grouping_distance:
    ref: A.2.2
    label: {en: distance within which strokes are grouped, zh: 地闪归并的距离界限}
    unit: km
    by: grouping
    is: {distance_and_pause: flash_distance, iec_62858: iec_flash_distance}
  grouping_pause:
    ref: A.2.2
    label: {en: pause within which strokes are grouped, zh: 地闪归并的时间间隔界限}
    unit: s
    by: grouping
    is: {distance_and_pause: flash_pause, iec_62858: iec_flash_pause}
  grouping_duration:
    ref: A.2.2
    label: {en: "limit on a flash's duration, if there is one", zh: 地闪归并的持续时间界限（缺失即不限）}
    unit: s
    by: grouping
    is: {distance_and_pause: missing, iec_62858: iec_flash_duration}
  # Likelihood
  flash_count:
    ref: A.2.2
    label: {en: flash count, zh: 地闪次数}
    unit: flash
    is: count(strokes where strokes.counted)
  thunder_level:
    ref: Table A.1
    label: {en: thunderstorm-day level, zh: 雷暴日等级}
    is: std.thunder_days(thunder_days)
  density_level:
    ref: Table A.2
    label: {en: density level, zh: 地闪密度等级}
    is: std.flash_density(flash_density)
  mean_current_level:
    ref: Table A.3
    label: {en: mean-current level, zh: 平均幅值等级}
    is: std.mean_current(mean_current)
  shielding_level_30:
    ref: Table A.3
    label: {en: shielding failure level (30 m sphere), zh: 绕击率等级（30 m）}
    is: std.shielding_failure_30(shielding_failure_30)
  shielding_level_45:
    ref: Table A.3
    label: {en: shielding failure level (45 m sphere), zh: 绕击率等级（45 m）}
    is: std.shielding_failure_45(shielding_failure_45)
  shielding_level_60:
    ref: Table A.3
    label: {en: shielding failure level (60 m sphere), zh: 绕击率等级（60 m）}
    is: std.shielding_failure_60(shielding_failure_60)
  strike_level_30:
    ref: Table A.3
    label: {en: strike rate level (30 m sphere), zh: 雷击率等级（30 m）}
    is: std.strike_rate_30(strike_rate_30)
  strike_level_45:
    ref: Table A.3
    label: {en: strike rate level (45 m sphere), zh: 雷击率等级（45 m）}
    is: std.strike_rate_45(strike_rate_45)
  strike_level_60:
    ref: Table A.3
    label: {en: strike rate level (60 m sphere), zh: 雷击率等级（60 m）}
    is: std.strike_rate_60(strike_rate_60)
  shielding_rank:
    ref: A.3.2
    label: {en: shielding failure level, zh: 绕击率等级值}
    symbol: I_PA
    by: radius_mean
    is:
      exact: mean(rank(shielding_level_30), rank(shielding_level_45), rank(shielding_level_60))
      rounded: >-
        round_half_up(mean(rank(shielding_level_30), rank(shielding_level_45), rank(shielding_level_60)))
  strike_rank:
    ref: A.3.2
    label: {en: strike rate level, zh: 雷击率等级值}
    symbol: I_PB
    by: radius_mean
    is:
      exact: mean(rank(strike_level_30), rank(strike_level_45), rank(strike_level_60))
      rounded: round_half_up(mean(rank(strike_level_30), rank(strike_level_45), rank(strike_level_60)))
  current_intensity:
    ref: Eq. A.1
    label: {en: current intensity, zh: 雷电流强度}
    symbol: I_R
    range: ">= 1"
    is: >-
      std.weight.mean_current * rank(mean_current_level)
      + std.weight.shielding_failure * shielding_rank
      + std.weight.strike_rate * strike_rank
  current_level:
    ref: A.3.1
    label: {en: current level, zh: 雷电流强度等级}
    is: std.level(round_half_up(current_intensity))
  likelihood:
    ref: 4.2, Table 2
    label: {en: likelihood, zh: 可能性分值}
    symbol: P
    range: ">= 1"
    is: std.likelihood(most_severe(thunder_level, density_level, current_level))

  # Consequence
  area_by_land_use:
    ref: Eq. A.4, Table A.6
    label: {en: area converted by land use, zh: 按土地类别换算的面积}
    unit: km2
    by: area_conversion
    is:
      multiply: std.area_ratio(land_use) * area
      divide: area / std.area_ratio(land_use)
  converted_area:
    ref: A.4.2
    label: {en: administrative area, zh: 行政区域面积}
    symbol: S
    unit: km2
    range: ">= 0"
    is: area_by_land_use if given(land_use) else area
  life_level:
    ref: Table A.4
    label: {en: life level, zh: 生命易损等级}
    by: modulus_rounding
    is:
      up: std.life_modulus(round_up(life_modulus, 1 person/km2))
      none: std.life_modulus(life_modulus)
  economy_level: # A.5.1 repeats the words of A.4.1; it means Eq. A.3 and Table A.5
    ref: Table A.5
    label: {en: economy level, zh: 经济易损等级}
    by: modulus_rounding
    is:
      up: std.economic_modulus(round_up(economic_modulus, 1 万元/km2))
      none: std.economic_modulus(economic_modulus)
  consequence:
    ref: 4.3, Table 3
    label: {en: consequence, zh: 后果分值}
    symbol: C
    range: ">= 1"
    is: >-
      std.hazardous_consequence if hazardous
      else std.consequence(most_severe(life_level, economy_level))

  # Risk. A smaller score is worse.
  score:
    ref: Eq. 1
    label: {en: risk score, zh: 风险分值}
    symbol: R
    note: {en: "A smaller score is worse, as level I is the worst.", zh: 分值越小，风险越高；各指标以 I 级最为严重。}
    range: ">= 1"
    is: likelihood * consequence
  grade:
    ref: Table 1
    label: {en: risk grade, zh: 风险等级}
    is: std.grade_of_score(score)

  # What kind of subject it is. Only the checks ask, as what is believable depends on it.
  has_area:
    ref: A.4.2
    label: {en: the area is known, zh: 面积已知}
    is: given(area) or given(outline_area)
  cell_like: # a grid's cell, or a row of a table that is smaller than any county
    ref: A.4.2
    label: {en: a cell or as small as one, zh: 属于网格或面积与网格相当}
    is: (given(is_cell) and is_cell) or (has_area and area <= 9 km2)
  administrative:
    ref: A.4.2
    label: {en: an administrative region, zh: 属于行政区域}
    is: not cell_like and not given(land_use)

checks:
  long_record:
    ref: A.1.2
    label: {en: the record of thunderstorm days is long enough, zh: 雷暴日资料年限足够}
    when: given(thunder_days)
    require: thunder_record >= std.thunder_record
    else:
      en: The record of thunderstorm days is shorter than {std.thunder_record}.
      zh: 雷暴日资料不足 {std.thunder_record}。
  whole_years:
    ref: A.2.2
    label: {en: the strokes cover whole years, zh: 闪电资料为整年}
    when: given(observed_period)
    require: observed_period == round_down(observed_period, 1 a)
    caution: yes
    else:
      en: >-
        The observed period holds a part of a year. Lightning is seasonal, so the yearly density
        may be far too high or too low.
      zh: 观测时段含不完整的年份。雷电有明显的季节性，折算的年密度可能明显偏高或偏低。
  no_empty_year:
    ref: A.2.2
    label: {en: every year has strokes, zh: 每年均有闪电记录}
    when: given(observed_period)
    require: years_without_strokes == 0
    caution: yes
    else:
      en: >-
        A year of the observed period has no records at all. If its data are lacking, the density
        is too low.
      zh: 观测时段内有的年份没有任何记录。若该年资料缺失，地闪密度将偏低。
  covered:
    ref: A.2.2
    label: {en: the stroke data cover the subject, zh: 闪电资料覆盖评估对象}
    when: given(observed_period)
    require: stroke_coverage >= enough_coverage
    else:
      en: >-
        The assessed area reaches outside the area that the stroke data cover, so the density may
        be too low.
      zh: 评估范围超出闪电资料的覆盖范围，地闪密度可能偏低。
  some_flashes:
    ref: A.3.2
    label: {en: any flash was counted, zh: 有地闪记录}
    when: given(observed_period)
    require: flash_count > 0
    else:
      en: No flash was counted, so the density is 0 and the strokes give no current level.
      zh: 未统计到地闪，地闪密度为 0，且无法由闪电资料得出雷电流强度等级。
  enough_flashes:
    ref: A.2.2
    label: {en: enough flashes were counted, zh: 地闪样本足够}
    when: given(observed_period)
    require: flash_count >= enough_flashes
    else:
      en: >-
        Fewer than {enough_flashes} were counted, so chance alone moves the density by more than
        about 20 %. A longer period would make it firmer.
      zh: 地闪少于 {enough_flashes}，密度的随机误差约在 20 % 以上，宜采用更长时段的资料。
  fine_times:
    ref: A.2.2
    label: {en: the strokes' times are fine enough for grouping, zh: 回击时间精度满足归并要求}
    when: given(observed_period) and events == flashes
    require: stroke_time_step < grouping_pause
    else:
      en: >-
        The strokes' times are in whole seconds, so grouping them into flashes is rough:
        a flash that runs into the next second counts twice.
      zh: 回击时间只记录到整秒，地闪归并较粗略：跨秒的地闪会被重复计数。
  times_with_seconds:
    ref: A.2.2
    label: {en: the strokes' times have seconds, zh: 回击时间记录到秒}
    when: given(observed_period) and events == flashes
    require: stroke_time_step < 1 min
    caution: yes
    else:
      en: >-
        The strokes' times have lost their seconds, as happens when a spreadsheet saves a CSV file
        again. Separate flashes are merged, and the density is too low. Use the original file.
      zh: 回击时间缺少秒（用电子表格另存 CSV 时常会如此），不同的地闪被合并，密度偏低。请改用原始文件。
  # From here to `area_fits_outline`: units that were left off, and numbers that stand for no data.
  # Their limits decide no grade.
  no_fill_value:
    ref: A.4.2, A.5.2
    label: {en: no number stands for no data, zh: 没有表示缺测的数值}
    before_grid: yes
    require: >-
      not (given(population) and population in (99999 person, 999999 person, 9999999 person))
      and not (given(economy) and economy in (99999 万元, 999999 万元, 9999999 万元, 99999999 万元))
      and not (given(area) and area in (99999 km2, 999999 km2, 999999 m2))
      and not (given(life_modulus) and life_modulus in (99999 person/km2, 999999 person/km2))
      and not (given(economic_modulus) and economic_modulus in (99999 万元/km2, 999999 万元/km2))
    caution: yes
    else:
      en: >-
        The population, the economic total, the area or a modulus is all nines, which usually stands
        for no data. If it does, leave the cell empty.
      zh: 人口、经济总量、面积或易损模数的各位数字全为 9，这通常表示缺测。如确为缺测，请将该单元格留空。
  unbelievable_flash_density:
    ref: A.2.2
    label: {en: the stated flash density is believable, zh: 所给地闪密度可信}
    before_grid: yes
    when: given(flash_density) and not cell_like
    require: flash_density >= 0.001 flash/km2/a and flash_density <= 90 flash/km2/a
    caution: yes
    else:
      en: >-
        The stated flash density is hard to believe. Check that it is per km² and year, and whether it
        stands for no data.
      zh: 所给地闪密度不合常理。请核对是否按每平方千米每年计，以及该值是否表示缺测。
  unbelievable_mean_current:
    ref: A.3.2
    label: {en: the stated mean current is believable, zh: 所给雷电流平均幅值可信}
    before_grid: yes
    when: given(mean_current) and not cell_like
    require: mean_current >= 5 kA and mean_current <= 200 kA
    caution: yes
    else:
      en: >-
        The stated mean current is hard to believe. Check that it is the mean of the magnitudes, in kA,
        and whether it stands for no data.
      zh: 所给雷电流平均幅值不合常理。请核对是否为电流绝对值的平均值、单位是否为 kA，以及该值是否表示缺测。
  unbelievable_population: # The emptiest counties are islands of 145 people, and 8,454 on land.
    ref: A.4.2
    label: {en: the population is that of a region, zh: 人口与行政区域相称}
    before_grid: yes
    when: given(population) and administrative
    require: >-
      population >= 100 person
      and (population >= 3500 person or population == round_down(population, 1 person))
      and (population >= 2000 person or not has_area or area <= 100 km2)
    caution: yes
    else:
      en: >-
        The population is too small for an administrative region. Check whether its column is in 万人
        without saying so, and whether 0 stands for no data.
      zh: 人口过少，与行政区域不相称。请核对该列是否以“万人”为单位而未注明，以及是否以 0 表示缺测。
  unbelievable_economy:
    ref: A.5.2
    label: {en: the economic total is that of a region, zh: 经济总量与行政区域相称}
    before_grid: yes
    when: given(economy) and not given(population) and administrative
    require: economy >= 2000 万元
    caution: yes
    else:
      en: >-
        The economic total is too small for an administrative region. Check whether its column is in
        亿元 without saying so, and whether 0 stands for no data.
      zh: 经济总量过小，与行政区域不相称。请核对该列是否以“亿元”为单位而未注明，以及是否以 0 表示缺测。
  unbelievable_moduli:
    ref: A.4.2, A.5.2
    label: {en: the stated moduli are believable, zh: 所给易损模数可信}
    before_grid: yes
    when: administrative
    require: >-
      (not given(life_modulus) or (life_modulus >= 0.01 person/km2 and life_modulus <= 200000 person/km2))
      and (not given(economic_modulus) or (economic_modulus >= 0.01 万元/km2 and economic_modulus <= 1e7 万元/km2))
    caution: yes
    else:
      en: A stated modulus is hard to believe for a region. Check its unit, and whether it stands for no data.
      zh: 所给易损模数不合常理。请核对单位，以及该值是否表示缺测。
  population_fits_area:
    ref: A.4.2
    label: {en: the population fits the area, zh: 人口与面积相称}
    before_grid: yes
    when: given(population) and has_area and not given(land_use) and population >= 2000 person and area > 0
    require: population >= area * 0.01 person/km2 and population <= area * 200000 person/km2
    caution: yes
    else:
      en: The people per km² are not credible for a region. Check the units of the area and the population.
      zh: 人口密度不合常理。请核对面积和人口的单位。
  whole_people:
    ref: A.4.2
    label: {en: the population is a whole number, zh: 人口为整数}
    before_grid: yes
    when: given(population)
    require: population == round_down(population, 1 person)
    else:
      en: >-
        The population is not a whole number. Unless it comes from a raster, check whether its
        column is in 万人 without saying so.
      zh: 人口不是整数。如非取自栅格，请核对该列是否以“万人”为单位而未注明。
  economy_fits_population:
    ref: A.5.2
    label: {en: the economic total fits the population, zh: 经济总量与人口相称}
    before_grid: yes
    when: given(population) and given(economy) and administrative and population > 0
    require: economy >= population * 0.1 万元/person and economy <= population * 1000 万元/person
    caution: yes
    else:
      en: >-
        The economic total per head is not credible for a region. Check whether a column is in 亿元,
        元 or 万人 without saying so.
      zh: 人均经济总量不合常理。请核对是否有某列以“亿元”“元”或“万人”为单位而未注明。
  area_fits_outline:
    ref: A.4.2
    label: {en: the stated area fits the outline, zh: 所给面积与边界相符}
    before_grid: yes
    when: given(area) and given(outline_area)
    require: area >= outline_area / 2 and area <= outline_area * 2
    caution: yes
    else:
      en: The stated area is far from that of the outline. Check its unit; the stated one is used.
      zh: 所给面积与边界所围面积相差悬殊，请核对单位。计算采用的是所给面积。
  cell_area:
    ref: A.4.2
    label: {en: the area of a grid cell is converted, zh: 网格面积已换算}
    when: is_cell
    require: given(land_use)
    else:
      en: >-
        The cells' areas are not converted by Eq. A.4, although the clause asks for that wherever
        the subject is not an administrative region. No land use is given, and moduli taken from
        the regions are administrative ones already.
      zh: >-
        条文要求对非行政区域按式 A.4 换算面积，本次未对网格换算：未给出土地类别，且由行政区分摊而来的模数已是行政区域口径。

report:
  subjects: {en: regions, zh: 区域}
  columns: [thunder_level, density_level, current_level, life_level, economy_level, likelihood, consequence, score]
  sections:
    - title: {en: Indicators of likelihood, zh: 可能性指标}
      text:
        en: >-
          Thunderstorm days are those that a weather station observed. Lightning days counted from
          location data are another measure, and are never used in their place.
        zh: 雷暴日数指气象台站的观测值。由闪电定位资料统计的雷电日与之不同，不予替代。
      show: [thunder_days, flash_count, counted_area, flash_density, mean_current]
    - title: {en: Shielding failure and strike rates, zh: 绕击率与雷击率}
      text:
        en: >-
          The standard does not define these rates. Where they come from strokes, they are inferred
          to be the shares of flashes below the least current, and above the greatest, that each
          protection class is designed for. Currents count by magnitude.
        zh: >-
          标准未给出这两项的定义。由闪电资料计算时，推定其分别为电流小于各防雷类别最小接闪电流、大于其最大设计电流的地闪所占比例，电流取绝对值。
      show: [shielding_failure_30, shielding_failure_45, shielding_failure_60, strike_rate_30, strike_rate_45, strike_rate_60]
    - title: {en: Indicators of consequence, zh: 后果指标}
      show: [population, economy, area, land_use, life_modulus, economic_modulus, hazardous]

examples:
  - name: {en: "a county, from its indicators to its grade", zh: 某县从各项指标到风险等级}
    given:
      thunder_days: 28
      flash_density: 0.5
      mean_current: 45
      shielding_failure_30: 0.1
      shielding_failure_45: 0.1
      shielding_failure_60: 1.5
      strike_rate_30: 0.4
      strike_rate_45: 1.5
      strike_rate_60: 6
      population: 50 万人
      economy: 240 亿元
      area: 2400
    expect:
      current_intensity: 2.39 # 0.65 × 2 + 0.23 × 3 + 0.12 × 10/3
      current_level: II
      life_level: III # 208.3 people per km²
      economy_level: III # 1,000 万元 per km²
      likelihood: 2
      consequence: 3
      score: 6
      grade: medium
  - name: {en: in the gap between two bands, zh: 数值落在两档之间}
    given: {thunder_days: 30.85}
    expect: {thunder_level: III}
  - name: {en: "in the gap, rounded first", zh: 数值落在两档之间，先四舍五入}
    readings: {gaps: round}
    given: {thunder_days: 30.85}
    expect: {thunder_level: II}
  - name: {en: a density in another unit, zh: 以其他单位给出的地闪密度}
    given: {flash_density: 5e-8 /m2/a}
    expect: {density_level: III}
  - name: {en: a modulus is rounded up, zh: 易损模数进位取整}
    given: {life_modulus: 456.2}
    expect: {life_level: II}
  - name: {en: a modulus that is not rounded, zh: 易损模数不取整}
    readings: {modulus_rounding: none}
    given: {life_modulus: 456.2}
    expect: {life_level: III}
  - name: {en: a quotient that is exactly on the edge, zh: 商恰好等于界限值}
    given: {population: 27063, land_use: orchard, area: 1500}
    expect: {life_modulus: 1455, life_level: II}
  - name: {en: a tie in Eq. A.1 goes up, zh: 式 A.1 的结果恰为半数时进位}
    given: &tie
      mean_current: 50
      shielding_failure_30: 0
      shielding_failure_45: 0
      shielding_failure_60: 0
      strike_rate_30: 3
      strike_rate_45: 6
      strike_rate_60: 7
    expect: {current_intensity: 2.5, current_level: III}
  - name: {en: "the same, with the spheres' mean rounded", zh: 同上，三种滚球半径的等级平均值取整}
    readings: {radius_mean: rounded}
    given: *tie
    expect: {current_intensity: 2.46, current_level: II}
  - name: {en: "level I decides, whatever is lacking", zh: 有 I 级时缺少其他指标也可判定}
    given: {flash_density: 2, life_modulus: 2000}
    expect: {grade: extreme}
  - name: {en: level II does not, zh: 只有 II 级时不能判定}
    given: {flash_density: 0.5, life_modulus: 2000}
    expect: {consequence: 1, likelihood: missing, grade: missing}

  # Each table on both sides of each threshold. Lists run side by side, a case for each position.
  - name: {en: Table A.1, zh: 表 A.1}
    given:  {thunder_days:  [22.799, 22.8, 30.899, 30.9, 50.9, 50.901]}
    expect: {thunder_level: [IV,     III,  III,    II,   II,   I]}
  - name: {en: Table A.2, zh: 表 A.2}
    given:  {flash_density: [0.0499, 0.05, 0.2999, 0.30, 1.06, 1.0601]}
    expect: {density_level: [IV,     III,  III,    II,   II,   I]}
  - name: {en: "Table A.3, shielding failure, 30 m", zh: 表 A.3，绕击率，30 m}
    given:  {shielding_failure_30: [0.0099, 0.01, 0.2999, 0.3, 2.0, 2.0001]}
    expect: {shielding_level_30:   [IV,     III,  III,    II,  II,  I]}
  - name: {en: "Table A.3, shielding failure, 45 m", zh: 表 A.3，绕击率，45 m}
    given:  {shielding_failure_45: [0.0499, 0.05, 0.5999, 0.6, 5.0, 5.0001]}
    expect: {shielding_level_45:   [IV,     III,  III,    II,  II,  I]}
  - name: {en: "Table A.3, shielding failure, 60 m", zh: 表 A.3，绕击率，60 m}
    given:  {shielding_failure_60: [0.0999, 0.1, 1.9999, 2.0, 10.0, 10.0001]}
    expect: {shielding_level_60:   [IV,     III, III,    II,  II,   I]}
  - name: {en: "Table A.3, strike rate, 30 m", zh: 表 A.3，雷击率，30 m}
    given:  {strike_rate_30:  [0.4999, 0.5, 1.9999, 2.0, 5.0, 5.0001]}
    expect: {strike_level_30: [IV,     III, III,    II,  II,  I]}
  - name: {en: "Table A.3, strike rate, 45 m", zh: 表 A.3，雷击率，45 m}
    given:  {strike_rate_45:  [0.9999, 1.0, 4.9999, 5.0, 10.0, 10.0001]}
    expect: {strike_level_45: [IV,     III, III,    II,  II,   I]}
  - name: {en: "Table A.3, strike rate, 60 m", zh: 表 A.3，雷击率，60 m}
    given:  {strike_rate_60:  [1.9999, 2.0, 7.9999, 8.0, 15.0, 15.0001]}
    expect: {strike_level_60: [IV,     III, III,    II,  II,   I]}
  - name: {en: "Table A.3, mean current", zh: 表 A.3，雷电流平均幅值}
    given:  {mean_current:       [24.999, 25.0, 39.999, 40.0, 60.0, 60.001]}
    expect: {mean_current_level: [IV,     III,  III,    II,   II,   I]}
  - name: {en: Table A.4, zh: 表 A.4}
    readings: {modulus_rounding: none}
    given:  {life_modulus: [167.99, 168, 456.99, 457, 1455, 1455.01]}
    expect: {life_level:   [IV,     III, III,    II,  II,   I]}
  - name: {en: Table A.5, zh: 表 A.5}
    readings: {modulus_rounding: none}
    given:  {economic_modulus: [399.99, 400, 1686.99, 1687, 11260, 11260.01]}
    expect: {economy_level:    [IV,     III, III,     II,   II,    I]}
  - name: {en: Table A.6, zh: 表 A.6}
    given:
      area: 10000
      land_use:       [cropland, orchard, forest, pasture, other_farmland, settlement, transport, water_works]
    expect:
      converted_area: [1280,     124,     2483,   2754,    268,            283,        26,        38]
  - name: {en: Tables 1 to 3, zh: 表 1 至表 3}
    given:
      density_level: IV
      current_level: IV
      economy_level: IV
      thunder_level: [I,       I,       I,    II,   II,     II,     III,    III, IV]
      life_level:    [I,       II,      III,  II,   III,    IV,     III,    IV,  IV]
    expect:
      score:         [1,       2,       3,    4,    6,      8,      9,      12,  16]
      grade:         [extreme, extreme, high, high, medium, medium, medium, low, low]
  - name: {en: "Table 3, note", zh: 表 3 的注}
    given: {hazardous: yes, life_level: IV, economy_level: IV}
    expect: {consequence: 1}

  # The constants. An example has no files, so it states what would be measured in them.
  - name: {en: the least currents, zh: 最小接闪电流}
    readings: {events: strokes}
    given:
      strokes:
        - current:          [-5.399, -5.4, 10.099, 10.1, 15.799, 15.8]
    expect:
      shielding_failure_30: [100,    0,    0,      0,    0,      0]
      shielding_failure_45: [100,    100,  100,    0,    0,      0]
      shielding_failure_60: [100,    100,  100,    100,  100,    0]
  - name: {en: the greatest currents, zh: 最大设计电流}
    readings: {events: strokes}
    given:
      strokes:
        - current:    [100, 100.01, 150, 150.01, -200, -200.01]
    expect:
      strike_rate_30: [0,   0,      0,   0,      0,    100]
      strike_rate_45: [0,   0,      0,   100,    100,  100]
      strike_rate_60: [0,   100,    100, 100,    100,  100]
  - name: {en: "a second stroke, just within and just beyond the pause and the distance", zh: 后续回击恰在时间间隔和距离界限的两侧}
    given:
      counted_area: 4 km2
      observed_period: 2 a
      strokes:
        - {time: 0, latitude: 30, longitude: 107}
        - longitude: 107
          time:      [0.5,   0.501, 0.1,     0.1]
          latitude:  [30,    30,    30.0629, 30.0630] # 6.994 and 7.005 km to the north
    expect:
      flash_count:   [1,     2,     1,       2]
      flash_density: [0.125, 0.25,  0.125,   0.25]
  - name: {en: "IEC 62858: just within and just beyond the pause, the distance and the duration", zh: 按 IEC 62858 归并：恰在时间间隔、距离和持续时间界限的两侧}
    readings: {grouping: iec_62858}
    given:
      strokes:
        - {time: 0, latitude: 30, longitude: 107}
        - {time: 0.1, latitude: 30, longitude: 107}
        - longitude: 107
          time:     [0.6, 0.601, 0.2,     0.2,    0.55, 0.55]
          latitude: [30,  30,    30.0899, 30.09,  30,   30] # 9.996 and 10.008 km to the north
        - {latitude: 30, longitude: 107, time: [0.6, 0.601, 0.3, 0.3, 1, 1.001]}
    expect:
      flash_count: [1, 2, 1, 2, 1, 2]
  - name: {en: "the checks, just failing and just holding", zh: 各项核查恰不满足和恰好满足}
    given:
      thunder_days: 30
      observed_period: 1 a
      thunder_record:  [29.99, 30]
      flash_count:     [79,    80]
      stroke_coverage: [98.99, 99]
    expect:
      long_record:     [no,    yes]
      enough_flashes:  [no,    yes]
      covered:         [no,    yes]
  - name: {en: "too few people for a county, on an island and on land", zh: 海岛和陆地区县的人口过少}
    given:
      population:              [0,   99, 100, 156.44, 1999, 2000, 0]
      area:                    [100, 20, 20,  20,     101,  101,  9]
    expect:
      unbelievable_population: [no,  no, yes, no,     no,   yes,  yes]
