# Grades projects. All that is not written here is as in grade-region.
# Each `range` and `believable`, and each bare limit in a check, is lrc's own choice and no part of the source.
format: 1
rule_set: grade-project
version: 2017.2
title: {en: Lightning risk grade of projects, zh: 项目雷电灾害风险等级}
extends: grade-region@2017.2

readings:
  unprotected:
    ref: A.3.2
    label: {en: level with no protection, zh: 无防护措施时的取值}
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
    believable: -80 .. 84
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
  # As in grade-region, but with what is believable for one site.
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
    believable: "<= 500000"
    additive: yes
  economy:
    ref: A.5.2
    label: {en: economic total, zh: 经济总量}
    symbol: D_s
    aliases: [GDP, 生产总值, 地区生产总值, 国内生产总值, GDP总量, gross domestic product, gross regional product]
    unit: 万元
    range: ">= 0"
    believable: 1 .. 5e7
    additive: yes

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
    range: ">= 0"
    is: area_by_land_use
  cell_like: # A small site still has the lightning of its whole circle.
    ref: A.4.2
    label: {en: a cell of a grid, zh: 属于网格}
    is: given(is_cell) and is_cell
  administrative:
    ref: A.4.2
    label: {en: an administrative region, zh: 属于行政区域}
    is: no

checks:
  whole_people:
    ref: A.4.2
    label: {en: the population is a whole number, zh: 人口为整数}
    before_grid: yes
    when: given(population)
    require: population == round_down(population, 1 person)
    caution: yes
    else:
      en: >-
        The population is not a whole number. Unless it comes from a raster, check whether its
        column is in 万人 without saying so.
      zh: 人口不是整数。如非取自栅格，请核对该列是否以“万人”为单位而未注明。
  population_fits_area:
    ref: A.4.2
    label: {en: the population fits the area, zh: 人口与面积相称}
    before_grid: yes
    when: given(population) and has_area and area > 0
    require: population <= area * 10 person/m2
    caution: yes
    else:
      en: So many people do not fit on the site. Check the units of the area and the population.
      zh: 项目用地容纳不下这么多人。请核对面积和人口的单位。
  economy_fits_population: # A site with few people or none, such as a wind farm, can still be worth much.
    ref: A.5.2
    label: {en: the economic total fits the site, zh: 经济总量与项目规模相称}
    before_grid: yes
    when: given(economy)
    require: >-
      (not given(population) or economy <= max(population, 5 person) * 30000 万元/person)
      and (not has_area or area == 0 or economy <= area * 500 万元/m2)
    caution: yes
    else:
      en: >-
        The economic total is too large for the site's people or its area. Check whether it is in 元
        under a header of 万元.
      zh: 经济总量过大，与项目的人数或面积不相称。请核对是否在以“万元”为单位的列中按“元”填写。
  some_people:
    ref: A.4.2
    label: {en: the site has people, zh: 项目有人员}
    before_grid: yes
    when: given(population) and not hazardous
    require: population > 0
    caution: yes
    else:
      en: The population is 0, which gives the mildest level. Check that nobody is there, and that 0 does not stand for no data.
      zh: 人口为 0，生命易损等级因此最轻。请核对该项目是否确实无人，以及是否以 0 表示缺测。
  economy_not_too_small: # From 1,000 on, a figure is hardly in 亿元.
    ref: A.5.2
    label: {en: the economic total is not too small for the site, zh: 经济总量相对项目规模不过小}
    before_grid: yes
    when: given(economy) and economy >= 1 万元 and economy < 1000 万元
    require: >-
      (not given(population) or economy >= population * 1 万元/person)
      and (not given(land_use) or land_use != settlement or not has_area or economy >= area * 100 万元/km2)
    caution: yes
    else:
      en: >-
        The economic total is very small for the site's people or its area. Check whether it is in 亿元
        without saying so.
      zh: 经济总量过小，与项目的人数或面积不相称。请核对该列是否以“亿元”为单位而未注明。
  area_fits_use: # Fields, forests and reservoirs can be of any size.
    ref: A.4.2
    label: {en: the area fits a built site, zh: 面积与建设用地相称}
    before_grid: yes
    when: given(area) and given(land_use) and land_use == settlement
    require: area <= 2 km2 or (given(population) and population >= area * 200 person/km2)
    caution: yes
    else:
      en: >-
        The area is very large for a built site with so few people. Check whether it is in 亩 or
        hectares without saying so.
      zh: 作为居民点或工矿用地，项目面积过大而人数很少。请核对该列是否以亩或公顷为单位而未注明。
  area_fits_circle:
    ref: A.2.2
    label: {en: the site is smaller than the circle surveyed around it, zh: 项目面积小于统计范围}
    when: given(area)
    require: area <= pi * std.project_radius ^ 2
    caution: yes
    else:
      en: >-
        The site's area is larger than the circle of {std.project_radius} surveyed around it. Check
        whether it is in m², 亩 or hectares without saying so.
      zh: 项目面积大于半径 {std.project_radius} 的统计范围。请核对该列是否以平方米、亩或公顷为单位而未注明。

report:
  subjects: {en: projects, zh: 项目}

examples:
  - name: {en: a protected project takes the levels of its own sphere, zh: 有防护的项目按其滚球半径取等级}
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
  - name: {en: "with no protection, the most severe sphere counts", zh: 无防护措施时取最严重的等级}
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
  - name: {en: "with no protection, read as the largest numeral", zh: 无防护措施时取数字最大的等级}
    readings: {unprotected: largest_numeral}
    given: *unprotected
    expect: {current_intensity: 2.7, current_level: III}
  - name: {en: the area divided by the ratio, zh: 面积除以转换比}
    readings: {area_conversion: divide}
    given: {land_use: cropland, area: 1.28, population: 1680}
    expect: {converted_area: 10, life_level: III}
  - name: {en: "a hazardous site has the worst consequence, whoever lives there", zh: 危险场所不论人口多少均取最严重的后果}
    given: {hazardous: yes, flash_density: 2}
    expect: {consequence: 1, grade: extreme}
  - name: {en: a project needs its land use, zh: 项目须给出土地类别}
    given: {population: 10, area: 2}
    expect: {life_level: missing}
  - name: {en: a site just within and just beyond the circle of 78.54 km², zh: 项目面积略小于和略大于 78.54 km² 的统计范围}
    given:  {area:             [78.53, 78.55]}
    expect: {area_fits_circle: [yes,   no]}
  - name: {en: a site with no people, zh: 无人的项目}
    given:  {population:  [0,  1]}
    expect: {some_people: [no, yes]}
  - name: {en: an economic total that may be in 亿元, zh: 经济总量可能以亿元为单位}
    given:
      land_use: settlement
      population: [35, 35, 2,   2,   2000, 2000]
      area:       [0.1, 0.1, 0.3, 0.3, 0.1, 0.1]
      economy:    [34, 35, 29,  30,  999,  1000]
    expect: {economy_not_too_small: [no, yes, no, yes, no, yes]}
  - name: {en: an area that may be in 亩, zh: 面积可能以亩为单位}
    given:  {land_use: settlement, area: [2, 2.01, 60, 60], population: [10, 10, 11999, 12000]}
    expect: {area_fits_use: [yes, no, no, yes]}
