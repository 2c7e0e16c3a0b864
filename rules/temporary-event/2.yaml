# The risk of an activity that lasts less than a year, after Rousseau, Guthrie, Struck and Covino.
# With zones it judges a whole structure of iec-62305-2@2010.1; without, one component as in the paper.
# Each `range` and `believable`, and each bare limit in a check, is lrc's own choice and no part of the source.
format: 1
rule_set: temporary-event
version: 2
title: {en: Lightning risk of temporary activities, zh: 短期活动的雷电灾害风险}
extends: iec-62305-2@2010.1
confirmed: paper

main: compliant
results: [period_density, risk, tolerable_risk, risk_ratio, yearly_risk, yearly_ratio, compliant]

choices:
  month:
    - {name: january, label: {en: January, zh: 一月}, aliases: [1, 01, Jan, 1月]}
    - {name: february, label: {en: February, zh: 二月}, aliases: [2, 02, Feb, 2月]}
    - {name: march, label: {en: March, zh: 三月}, aliases: [3, 03, Mar, 3月]}
    - {name: april, label: {en: April, zh: 四月}, aliases: [4, 04, Apr, 4月]}
    - {name: may, label: {en: May, zh: 五月}, aliases: [5, 05, 5月]}
    - {name: june, label: {en: June, zh: 六月}, aliases: [6, 06, Jun, 6月]}
    - {name: july, label: {en: July, zh: 七月}, aliases: [7, 07, Jul, 7月]}
    - {name: august, label: {en: August, zh: 八月}, aliases: [8, 08, Aug, 8月]}
    - {name: september, label: {en: September, zh: 九月}, aliases: [9, 09, Sep, 9月]}
    - {name: october, label: {en: October, zh: 十月}, aliases: [10, Oct, 10月]}
    - {name: november, label: {en: November, zh: 十一月}, aliases: [11, Nov, 11月]}
    - {name: december, label: {en: December, zh: 十二月}, aliases: [12, Dec, 12月]}

tables:
  month_number:
    ref: Calendar
    label: {en: number of the month, zh: 月份序号}
    range: 1 .. 12
    by: month
    factors: {january: 1, february: 2, march: 3, april: 4, may: 5, june: 6, july: 7, august: 8, september: 9, october: 10, november: 11, december: 12}

constants:
  shortest: {ref: "Rousseau et al., 3.2", label: {en: shortest period, zh: 最短评估时段}, range: "> 0", is: 1 month}
  year_days: {ref: Calendar, label: {en: days of a year, zh: 全年天数}, range: 360 .. 366, is: 365 d/a}

parts:
  strokes:
    measured:
      month: {label: {en: month, zh: 月份}, is: month_of_year()}
  zones:
    presence: optional
    inputs:
      hours:
        ref: Rousseau et al., 3.1
        label: {en: hours of the period with people present, zh: 活动期间的人员停留时间}
        symbol: t_z
        unit: h
        range: 0 .. 8760
        assumed: exposure

inputs:
  start_month: {label: {en: starting month, zh: 起始月份}, aliases: [start, 开始月份], one_of: month}
  days: {label: {en: days that it lasts, zh: 持续天数}, aliases: [天数], unit: d, range: "> 0 .. 365"}
  duration:
    ref: Rousseau et al., 3.2
    label: {en: duration, zh: 持续时间}
    aliases: [months, 月数]
    unit: month
    range: "> 0 .. 12"
    otherwise: days / year_days
  year_hours:
    ref: Rousseau et al., 3.1
    label: {en: hours of a year, zh: 全年小时数}
    unit: h
    range: 8640 .. 8784
    assumed: std.year
  exposure:
    ref: Rousseau et al., 3.1
    label: {en: hours of exposure, zh: 暴露时间}
    symbol: t
    unit: h
    range: 0 .. 8784
    believable: "> 0"
    assumed: year_hours * duration / 1 a
  loss_factor: {label: {en: factor of content and hazard, zh: 内存物与危险因子}, symbol: k, range: ">= 0", believable: "> 0 .. 100"}
  endangered_share: {label: {en: share of the people endangered, zh: 受威胁人数占比}, ref: "Rousseau et al., 3.1", symbol: q_n, range: 0 .. 1, believable: "> 0", assumed: 1}
  flash_density:
    ref: Rousseau et al., 3.2
    label: {en: flash density of the year, zh: 年地闪密度}
    symbol: N_G
    aliases: [Ng, ground_flash_density, 地闪密度, 年平均地闪密度]
    unit: flash/km2/a
    range: 0 .. 1000
    believable: 0.001 .. 90
    otherwise: all_months
  # The flashes of each month, in an average year.
  density_1:
    ref: Rousseau et al., 3.2
    label: {en: flash density of January, zh: 一月地闪密度}
    aliases: [January, Jan, 1月, 一月]
    unit: flash/km2
    range: 0 .. 1000
    believable: 0 .. 50
    otherwise: count(strokes where strokes.starts_flash and strokes.month == 1) / surveyed
  density_2:
    ref: Rousseau et al., 3.2
    label: {en: flash density of February, zh: 二月地闪密度}
    aliases: [February, Feb, 2月, 二月]
    unit: flash/km2
    range: 0 .. 1000
    believable: 0 .. 50
    otherwise: count(strokes where strokes.starts_flash and strokes.month == 2) / surveyed
  density_3:
    ref: Rousseau et al., 3.2
    label: {en: flash density of March, zh: 三月地闪密度}
    aliases: [March, Mar, 3月, 三月]
    unit: flash/km2
    range: 0 .. 1000
    believable: 0 .. 50
    otherwise: count(strokes where strokes.starts_flash and strokes.month == 3) / surveyed
  density_4:
    ref: Rousseau et al., 3.2
    label: {en: flash density of April, zh: 四月地闪密度}
    aliases: [April, Apr, 4月, 四月]
    unit: flash/km2
    range: 0 .. 1000
    believable: 0 .. 50
    otherwise: count(strokes where strokes.starts_flash and strokes.month == 4) / surveyed
  density_5:
    ref: Rousseau et al., 3.2
    label: {en: flash density of May, zh: 五月地闪密度}
    aliases: [May, 5月, 五月]
    unit: flash/km2
    range: 0 .. 1000
    believable: 0 .. 50
    otherwise: count(strokes where strokes.starts_flash and strokes.month == 5) / surveyed
  density_6:
    ref: Rousseau et al., 3.2
    label: {en: flash density of June, zh: 六月地闪密度}
    aliases: [June, Jun, 6月, 六月]
    unit: flash/km2
    range: 0 .. 1000
    believable: 0 .. 50
    otherwise: count(strokes where strokes.starts_flash and strokes.month == 6) / surveyed
  density_7:
    ref: Rousseau et al., 3.2
    label: {en: flash density of July, zh: 七月地闪密度}
    aliases: [July, Jul, 7月, 七月]
    unit: flash/km2
    range: 0 .. 1000
    believable: 0 .. 50
    otherwise: count(strokes where strokes.starts_flash and strokes.month == 7) / surveyed
  density_8:
    ref: Rousseau et al., 3.2
    label: {en: flash density of August, zh: 八月地闪密度}
    aliases: [August, Aug, 8月, 八月]
    unit: flash/km2
    range: 0 .. 1000
    believable: 0 .. 50
    otherwise: count(strokes where strokes.starts_flash and strokes.month == 8) / surveyed
  density_9:
    ref: Rousseau et al., 3.2
    label: {en: flash density of September, zh: 九月地闪密度}
    aliases: [September, Sep, 9月, 九月]
    unit: flash/km2
    range: 0 .. 1000
    believable: 0 .. 50
    otherwise: count(strokes where strokes.starts_flash and strokes.month == 9) / surveyed
  density_10:
    ref: Rousseau et al., 3.2
    label: {en: flash density of October, zh: 十月地闪密度}
    aliases: [October, Oct, 10月, 十月]
    unit: flash/km2
    range: 0 .. 1000
    believable: 0 .. 50
    otherwise: count(strokes where strokes.starts_flash and strokes.month == 10) / surveyed
  density_11:
    ref: Rousseau et al., 3.2
    label: {en: flash density of November, zh: 十一月地闪密度}
    aliases: [November, Nov, 11月, 十一月]
    unit: flash/km2
    range: 0 .. 1000
    believable: 0 .. 50
    otherwise: count(strokes where strokes.starts_flash and strokes.month == 11) / surveyed
  density_12:
    ref: Rousseau et al., 3.2
    label: {en: flash density of December, zh: 十二月地闪密度}
    aliases: [December, Dec, 12月, 十二月]
    unit: flash/km2
    range: 0 .. 1000
    believable: 0 .. 50
    otherwise: count(strokes where strokes.starts_flash and strokes.month == 12) / surveyed

rules:
  surveyed: # A part of a year would count its unobserved months as calm.
    ref: Rousseau et al., 3.2
    label: {en: surveyed area times the whole years observed, zh: 统计面积与观测整年数之积}
    unit: km2
    is: counted_area * observed_period / 1 a if observed_period == round_down(observed_period, 1 a) and flash_count > 0 else missing
  all_months:
    ref: Rousseau et al., Table 1
    label: {en: sum of the twelve months, zh: 十二个月之和}
    unit: flash/km2/a
    is: >-
      (density_1 + density_2 + density_3 + density_4 + density_5 + density_6
      + density_7 + density_8 + density_9 + density_10 + density_11 + density_12) / 1 a
  period: {ref: "Rousseau et al., 3.2", label: {en: period assessed, zh: 评估时段}, unit: month, is: "max(duration, shortest)"}
  period_share: {ref: "Rousseau et al., 3.3", label: {en: the period's share of the year, zh: 评估时段占全年的比例}, is: period / 1 a}
  period_hours: {ref: "Rousseau et al., 3.1", label: {en: hours of the period, zh: 评估时段的小时数}, symbol: T, unit: h, is: period_share * year_hours}
  start: {ref: Calendar, label: {en: number of the starting month, zh: 起始月份序号}, is: month_number(start_month)}
  # A month counts whole, or by the part of it that the period still covers.
  in_january:
    ref: Rousseau et al., 3.2
    label: {en: flashes of the period in January, zh: 评估时段内一月的地闪}
    unit: flash/km2
    is: density_1 * min(1, months - mod(1 - start, 12)) if months > mod(1 - start, 12) else 0
  in_february:
    ref: Rousseau et al., 3.2
    label: {en: flashes of the period in February, zh: 评估时段内二月的地闪}
    unit: flash/km2
    is: density_2 * min(1, months - mod(2 - start, 12)) if months > mod(2 - start, 12) else 0
  in_march:
    ref: Rousseau et al., 3.2
    label: {en: flashes of the period in March, zh: 评估时段内三月的地闪}
    unit: flash/km2
    is: density_3 * min(1, months - mod(3 - start, 12)) if months > mod(3 - start, 12) else 0
  in_april:
    ref: Rousseau et al., 3.2
    label: {en: flashes of the period in April, zh: 评估时段内四月的地闪}
    unit: flash/km2
    is: density_4 * min(1, months - mod(4 - start, 12)) if months > mod(4 - start, 12) else 0
  in_may:
    ref: Rousseau et al., 3.2
    label: {en: flashes of the period in May, zh: 评估时段内五月的地闪}
    unit: flash/km2
    is: density_5 * min(1, months - mod(5 - start, 12)) if months > mod(5 - start, 12) else 0
  in_june:
    ref: Rousseau et al., 3.2
    label: {en: flashes of the period in June, zh: 评估时段内六月的地闪}
    unit: flash/km2
    is: density_6 * min(1, months - mod(6 - start, 12)) if months > mod(6 - start, 12) else 0
  in_july:
    ref: Rousseau et al., 3.2
    label: {en: flashes of the period in July, zh: 评估时段内七月的地闪}
    unit: flash/km2
    is: density_7 * min(1, months - mod(7 - start, 12)) if months > mod(7 - start, 12) else 0
  in_august:
    ref: Rousseau et al., 3.2
    label: {en: flashes of the period in August, zh: 评估时段内八月的地闪}
    unit: flash/km2
    is: density_8 * min(1, months - mod(8 - start, 12)) if months > mod(8 - start, 12) else 0
  in_september:
    ref: Rousseau et al., 3.2
    label: {en: flashes of the period in September, zh: 评估时段内九月的地闪}
    unit: flash/km2
    is: density_9 * min(1, months - mod(9 - start, 12)) if months > mod(9 - start, 12) else 0
  in_october:
    ref: Rousseau et al., 3.2
    label: {en: flashes of the period in October, zh: 评估时段内十月的地闪}
    unit: flash/km2
    is: density_10 * min(1, months - mod(10 - start, 12)) if months > mod(10 - start, 12) else 0
  in_november:
    ref: Rousseau et al., 3.2
    label: {en: flashes of the period in November, zh: 评估时段内十一月的地闪}
    unit: flash/km2
    is: density_11 * min(1, months - mod(11 - start, 12)) if months > mod(11 - start, 12) else 0
  in_december:
    ref: Rousseau et al., 3.2
    label: {en: flashes of the period in December, zh: 评估时段内十二月的地闪}
    unit: flash/km2
    is: density_12 * min(1, months - mod(12 - start, 12)) if months > mod(12 - start, 12) else 0
  months: {ref: "Rousseau et al., 3.2", label: {en: months of the period, zh: 评估时段的月数}, is: period / 1 month}
  period_density:
    ref: Rousseau et al., 3.2
    label: {en: flash density of the period, zh: 评估时段的地闪密度}
    symbol: N_g
    unit: flash/km2
    range: ">= 0"
    is: >-
      in_january + in_february + in_march + in_april + in_may + in_june
      + in_july + in_august + in_september + in_october + in_november + in_december

  whole_structure: {ref: "Rousseau et al., 3.3", label: {en: a whole structure is assessed, zh: 评估整座建筑物}, is: count(zones) > 0}
  component:
    ref: Rousseau et al., 3.3
    label: {en: risk of physical damage per flash density and full exposure, zh: 全时暴露下单位地闪密度的物理损害风险}
    unit: km2/flash
    is: collection_area * std.C_D(location) * P_B * loss_factor * endangered_share / 1 flash
  season: # A risk is in proportion to the flash density.
    ref: Rousseau et al., 4
    label: {en: the period's share of the year's flashes, zh: 评估时段地闪占全年的比例}
    is: period_density / (flash_density * 1 a) if period_density > 0 else 0
  yearly_risk:
    ref: Rousseau et al., 3.3
    label: {en: risk by the yearly method, zh: 按全年方法计算的风险}
    unit: /a
    range: ">= 0"
    is: R1 * std.year / year_hours if whole_structure else flash_density * component * exposure / year_hours
  yearly_ratio: {ref: "Rousseau et al., 3.3", label: {en: ratio by the yearly method, zh: 按全年方法计算的风险比}, is: yearly_risk / R_T1}
  risk:
    ref: Rousseau et al., 3.3
    label: {en: risk over the period, zh: 评估时段的风险}
    symbol: R
    range: ">= 0"
    is: yearly_risk * 1 a * season / period_share if whole_structure else period_density * component * exposure / period_hours
  tolerable_risk: {ref: "Rousseau et al., 3.3", label: {en: prorated tolerable risk, zh: 按时段折算的风险容许值}, symbol: R_T, range: "> 0", is: R_T1 * period}
  risk_ratio: {ref: "Rousseau et al., Table 2", label: {en: risk over tolerable risk, zh: 风险比}, symbol: R/R_T, is: risk / tolerable_risk}
  other_ratio: # These losses do not depend on anyone's presence.
    ref: Rousseau et al., 4
    label: {en: largest ratio of the other risks, zh: 其他风险的最大风险比}
    is: max(R2 / R_T2, R3 / R_T3, R4 / R_T4 if economic_loss else 0) * season / period_share if whole_structure else missing
  compliant: {ref: "Rousseau et al., 4", label: {en: compliant, zh: 风险是否可接受}, is: risk_ratio <= 1 and (other_ratio <= 1 if whole_structure else yes)}

checks:
  one_month:
    ref: Rousseau et al., 3.2
    label: {en: the activity lasts a month or more, zh: 活动持续一个月以上}
    require: duration >= shortest
    else:
      en: >-
        The activity lasts less than {shortest}, so the whole month is assessed. For single days, a
        weather forecast says more than the climate does.
      zh: 活动不足 {shortest}，按整月评估。对于具体日期，天气预报比气候资料更可靠。
  one_method:
    ref: Rousseau et al., 3.3
    label: {en: a structure has no losses of a single component, zh: 整座建筑物未填写单一分量的损失参数}
    when: whole_structure
    require: not given(loss_factor) and not given(endangered_share)
    caution: yes
    else: {en: "With zones, `loss_factor` and `endangered_share` are not used.", zh: 有分区时，不采用 `loss_factor` 和 `endangered_share`。}
  exposure_fits:
    ref: Rousseau et al., 3.1
    label: {en: the hours of exposure fit in the period, zh: 暴露时间不超过评估时段}
    require: exposure <= period_hours and all(zones.hours <= period_hours)
    caution: yes
    else:
      en: More hours are given than the period has. Give the hours of the period, not those of a year.
      zh: 所给时间超过了评估时段的小时数。应填写活动期间的时间，而非全年的时间。
  density_from_data:
    ref: Rousseau et al., 3.2
    label: {en: the flash density comes from location data, zh: 地闪密度取自闪电定位资料}
    require: not given(thunder_days)
    else:
      en: Thunderstorm days are not used, as they say nothing of the months.
      zh: 雷暴日数不能反映逐月的差别，未予采用。
  lengths_known:
    ref: A.4
    label: {en: the length of each section is known, zh: 各线路段长度已知}
    when: whole_structure
    require: all(given(sections.length))
    else:
      en: A section of a line has no length, and is taken to be {std.unknown_length} long.
      zh: 有线路段未给出长度，按 {std.unknown_length} 计。

report:
  subjects: {en: activities, zh: 活动}
  columns: [risk, tolerable_risk, risk_ratio, other_ratio, yearly_ratio]
  summary: [risk, tolerable_risk, risk_ratio, other_ratio, yearly_ratio]
  sections:
    - title: {en: The period beside the year, zh: 评估时段与全年的对比}
      text:
        en: >-
          The yearly method spreads the flashes evenly over the year and allows a whole year's risk.
          Here the period has its own months' flashes, and its share of the tolerable risk.
        zh: 全年方法把地闪均摊到全年，并采用全年的风险容许值。本方法采用活动所在月份的地闪，风险容许值按时段折算。
      show: [period, period_density, flash_density, yearly_risk]
    - title: {en: Each starting month, zh: 不同起始月份的风险}
      vary: start_month
      show: [risk_ratio, period_density, risk, compliant]
    - title: {en: "Risk to life by zone, by the yearly method", zh: 各分区的人身伤亡风险（按全年方法）}
      rows: zones
      show: [R1_A, R1_B, R1_C, R1_M, R1_U, R1_V, R1_W, R1_Z]
      total: R1
      times: 1e-5

examples:
  - name: {en: a month and a half from each month, zh: 自各月起持续一个半月}
    given:
      {duration: 1.5, start_month: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12],
       density_1: 1, density_2: 2, density_3: 3, density_4: 4, density_5: 5, density_6: 6,
       density_7: 7, density_8: 8, density_9: 9, density_10: 10, density_11: 11, density_12: 12}
    expect: {period_density: [2, 3.5, 5, 6.5, 8, 9.5, 11, 12.5, 14, 15.5, 17, 12.5], flash_density: 78}
  - name: {en: the third case of the paper's Table 2, zh: 论文表 2 的第三种情形}
    given:
      {start_month: april, duration: 1, density_4: 1, flash_density: 6, year_hours: 8640, exposure: 360,
       collection_area: 0.01 km2, location: isolated, loss_factor: 2, endangered_share: 0.5}
    expect: {risk: 5e-3, risk_ratio: 6000, yearly_ratio: 250, compliant: no}
  - name: {en: "under a month, the whole month is assessed", zh: 不足一个月时按整月评估}
    given: {days: [5, 73], start_month: july, density_7: 2, density_8: 1, density_9: 1}
    expect: {period: [1, 2.4], exposure: [120, 1752], period_density: [2, 3.4], one_month: [no, yes]}
  - name: {en: a structure in a quarter that has half of the flashes, zh: 建筑物的评估季度占全年地闪的一半}
    given: {zones: [{}], R1: 1e-6, duration: 3, period_density: 2, flash_density: 4}
    expect: {risk: 2e-6, tolerable_risk: 2.5e-6, risk_ratio: 0.8, yearly_ratio: 0.1}
