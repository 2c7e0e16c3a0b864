# Grades projects. All that is not written here is as in grade-region.
format: 1
rule_set: grade-project
version: 2017.2
title: {en: Lightning risk grade of projects, zh: 项目雷电灾害风险等级}
extends: grade-region@2017.2

readings:
  unprotected:
    ref: A.3.2
    question:
      en: Which of the three spheres' levels is the "highest" for a project with no protection?
      zh: 项目无防护措施时，三种滚球半径的等级中何为“最高值”？
    choices:
      most_severe: {en: The most severe level., zh: 取最严重的等级。}
      largest_numeral: {en: "The largest numeral, which is the mildest level.", zh: 取数字最大的等级，即最轻的等级。}
    default: most_severe
    reason:
      en: Clause 4.2 uses the same word for level I.
      zh: 第 4.2 条中的“最高”指 I 级。

parts:
  strokes:
    belongs: within(latitude, longitude, std.project_radius)

measured:
  centre_latitude:
    label: {en: latitude of the outline's centre, zh: 图形中心的纬度}
    unit: deg
    is: centre_latitude()
  centre_longitude:
    label: {en: longitude of the outline's centre, zh: 图形中心的经度}
    unit: deg
    is: centre_longitude()

inputs:
  latitude:
    ref: A.2.2
    label: {en: latitude, zh: 纬度}
    aliases: [lat, 北纬]
    unit: deg
    range: -90 .. 90
    otherwise: centre_latitude
  longitude:
    ref: A.2.2
    label: {en: longitude, zh: 经度}
    aliases: [lon, lng, long, 东经]
    unit: deg
    range: -180 .. 180
    otherwise: centre_longitude
  protection_class:
    ref: A.3.2
    label: {en: protection class, zh: 防雷类别}
    aliases: [防雷分类, 建筑物防雷类别]
    one_of: std.protection_class

rules:
  shielding_rank:
    ref: A.3.2
    label: {en: shielding failure level, zh: 绕击率等级值}
    symbol: I_PA
    by: protection_class
    is:
      1: rank(shielding_level_30)
      2: rank(shielding_level_45)
      3: rank(shielding_level_60)
      none:
        by: unprotected
        is:
          most_severe: rank(most_severe(shielding_level_30, shielding_level_45, shielding_level_60))
          largest_numeral: max(rank(shielding_level_30), rank(shielding_level_45), rank(shielding_level_60))
  strike_rank:
    ref: A.3.2
    label: {en: strike rate level, zh: 雷击率等级值}
    symbol: I_PB
    by: protection_class
    is:
      1: rank(strike_level_30)
      2: rank(strike_level_45)
      3: rank(strike_level_60)
      none:
        by: unprotected
        is:
          most_severe: rank(most_severe(strike_level_30, strike_level_45, strike_level_60))
          largest_numeral: max(rank(strike_level_30), rank(strike_level_45), rank(strike_level_60))
  converted_area:
    ref: A.4.2
    label: {en: administrative area, zh: 行政区域面积}
    symbol: S
    unit: km2
    is: area_by_land_use

checks:
  area_fits_circle:
    ref: A.2.2
    label: {en: the site is smaller than the circle surveyed around it, zh: 项目面积小于统计范围}
    when: given(area)
    require: area <= pi * std.project_radius ^ 2
    else:
      en: >-
        The site's area is larger than the circle of {std.project_radius} surveyed around it. Check
        whether it is in m², 亩 or hectares without saying so.
      zh: 项目面积大于半径 {std.project_radius} 的统计范围。请核对该列是否以平方米、亩或公顷为单位而未注明。

report:
  subjects: {en: projects, zh: 项目}

examples:
  - name: a protected project takes the levels of its own sphere
    given:
      thunder_days: 20
      flash_density: 0.2
      mean_current: 45
      protection_class: 2
      shielding_failure_45: 6
      strike_rate_45: 0.5
      land_use: settlement
      population: 10
      economy: 500
      area: 2
    expect:
      current_intensity: 2.01 # 0.65 × 2 + 0.23 × 1 + 0.12 × 4
      converted_area: 0.0566
      life_level: III # 176.7 people per km²
      economy_level: II # 8,834 万元 per km²
      score: 4
      grade: high
  - name: with no protection, the most severe sphere counts
    given: &unprotected
      protection_class: none
      mean_current: 45
      shielding_failure_30: 0
      shielding_failure_45: 1
      shielding_failure_60: 1
      strike_rate_30: 0
      strike_rate_45: 2
      strike_rate_60: 9
    expect: {current_intensity: 2, current_level: II}
  - name: with no protection, read as the largest numeral
    readings: {unprotected: largest_numeral}
    given: *unprotected
    expect: {current_intensity: 2.7, current_level: III}
  - name: the area divided by the ratio
    readings: {area_conversion: divide}
    given: {land_use: cropland, area: 1.28, population: 1680}
    expect: {converted_area: 10, life_level: III}
  - name: a hazardous site has the worst consequence, whoever lives there
    given: {hazardous: yes, flash_density: 2}
    expect: {consequence: 1, grade: extreme}
  - name: a project needs its land use
    given: {population: 10, area: 2}
    expect: {life_level: missing}
  - name: a site just within and just beyond the circle of 78.54 km²
    given:  {area:             [78.53, 78.55]}
    expect: {area_fits_circle: [yes,   no]}
