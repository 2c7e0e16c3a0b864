# A city's casualty and property risk, cell by cell, after Hu, Wang and Pan,
# Nat. Hazards Earth Syst. Sci. 14 (2014). Equations bear the paper's own labels.
# Each `range` and `believable`, and each bare limit in a check, is lrc's own choice and no part of the source.
format: 1
rule_set: city-risk
version: 2
title: {en: Lightning risk of a city (Hu et al. 2014), zh: 城市雷电灾害风险（Hu 等，2014）}
uses: {iec: iec-62305-2@2006.1}
confirmed: paper
grid: 1 km

main: casualty_density
results:
  - building_area
  - buffer_area
  - footprint_area
  - canopy_area
  - open_area
  - canopy_factor
  - building_events
  - canopy_events
  - open_events
  - dangerous_events
  - vulnerability
  - casualty_risk
  - threatened_assets
  - property_risk
  - surveyed_share

counts:
  - {name: stroke, label: {en: strokes, zh: 次}, aliases: [flash, flashes, fl, N, 个]}

choices:
  type: # by the codes of Table 1
    - {name: 211, label: {en: general building, zh: 一般房屋}, aliases: [general]}
    - {name: 21109, label: {en: general building with basement, zh: 有地下室的一般房屋}}
    - {name: 212, label: {en: bunk house, zh: 简易房屋}, aliases: [bunk]}
    - {name: 21209, label: {en: bunk house with basement, zh: 有地下室的简易房屋}}
    - {name: 218, label: {en: bridge gallery, zh: 廊桥}, aliases: [廊房]}
    - {name: 229, label: {en: special house, zh: 特殊房屋}, aliases: [special]}
    - {name: 22909, label: {en: special house with basement, zh: 有地下室的特殊房屋}}
    - {name: 214, label: {en: ruined house, zh: 破坏房屋}, aliases: [ruin]}
    - {name: 215, label: {en: hut, zh: 棚房}}
    - {name: 3551, label: {en: public lavatory, zh: 公共厕所}}
  kind:
    - {name: casualty, label: {en: casualty, zh: 人员伤亡}, aliases: [death, injury, 伤亡]}
    - {name: property, label: {en: property loss, zh: 财产损失}, aliases: [damage, loss, 损失]}
    - {name: both, label: {en: both, zh: 两者均有}}
  ground:
    - {name: overlooked, label: {en: overlooked by higher ground, zh: 周围有更高的地形}}
    - {name: plain, label: {en: level ground, zh: 平地}}
    - {name: summit, label: {en: summit, zh: 山顶}}
  period:
    - {name: from_9, label: {en: "from 9:00", zh: 9 时起}}
    - {name: from_12, label: {en: "from 12:00", zh: 12 时起}}
    - {name: from_14, label: {en: "from 14:00", zh: 14 时起}}
    - {name: from_17, label: {en: "from 17:00", zh: 17 时起}}
    - {name: from_19, label: {en: "from 19:00", zh: 19 时起}}
    - {name: from_22, label: {en: "from 22:00", zh: 22 时起}}

constants:
  least_positive: {ref: "2.1", label: {en: least positive current that is taken for a ground stroke, zh: 视为地闪的最小正极性电流}, range: ">= 0", is: 15 kA}
  paper_strokes: {ref: "2.1", label: {en: strokes in the paper's data, zh: 论文资料中的回击数}, range: "> 0", is: 54314}
  paper_flashes: {ref: "2.1", label: {en: flashes in the paper's data, zh: 论文资料中的地闪数}, range: "> 0", is: 35171}
  floor_height: {ref: Eq. 7, label: {en: height of a floor, zh: 层高}, symbol: h, confirmed: inferred, range: "> 0", is: 3 m}
  terrain_radius: {ref: Table 2, label: {en: radius in which the terrain counts, zh: 计入地形的半径}, range: "> 0", is: 250 m}
  higher_by: {ref: Table 2, label: {en: height from which ground is higher, zh: 视为更高地形的高差}, range: "> 0", is: 8 m}
  rough_from: {ref: Table 2, label: {en: deviation from which terrain has relief, zh: 视为有起伏的高程标准差}, range: "> 0", is: 5 m}
  paper_cell:
    ref: "Eqs. 11, 12"
    label: {en: area whose people and assets are exposed, zh: 计入暴露量的面积}
    note: {en: "The paper's cell. With each cell's own area, the totals would depend on the grid.", zh: 即论文的网格面积。若改用各网格自身的面积，总量将随网格大小而变。}
    range: "> 0"
    is: 1 km2
  indoor_loss: {ref: Eq. 11, label: {en: loss of life indoors, zh: 室内人员损失率}, symbol: l_t, range: 0 .. 1, is: 1e-6}
  outdoor_loss: {ref: Eq. 11, label: {en: loss of life outdoors, zh: 室外人员损失率}, symbol: l_t, range: 0 .. 1, is: 1e-4}
  paper_ratio: {ref: 6.2.4, label: {en: the paper's loss ratio for Beijing, zh: 论文所得北京的损失率}, symbol: l_r, range: 0 .. 1, is: 0.001868}
  enough_coverage: {ref: "4", label: {en: least share of a cell that its data must cover, zh: 资料应覆盖网格的最小比例}, confirmed: chosen, range: 0 .. 100, is: 99 %}
  least_overlap: {ref: "4", label: {en: least share of a footprint that counts as overlapped, zh: 视为重叠的最小底面比例}, confirmed: chosen, range: 0 .. 100, is: 5 %}

tables:
  touch_measure:
    ref: Table 1
    label: {en: protection of people by type, zh: 各类房屋的人身防护措施}
    by: type
    gives: iec.touch_measure
    factors:
      {211: natural_lps, 21109: natural_lps, 212: soil_equipotential, 21209: soil_equipotential, 218: insulation,
       229: natural_lps, 22909: natural_lps, 214: none, 215: none, 3551: insulation}
  lps_of_type:
    ref: Table 1
    label: {en: LPS by type, zh: 各类房屋的防雷装置}
    by: type
    gives: iec.lps
    factors: {211: III, 21109: III, 212: none, 21209: none, 218: none, 229: I, 22909: I, 214: none, 215: none, 3551: none}
  spd_of_type:
    ref: Table 1
    label: {en: SPDs by type, zh: 各类房屋的 SPD}
    by: type
    gives: iec.spd
    factors: {211: none, 21109: none, 212: none, 21209: none, 218: none, 229: II, 22909: III-IV, 214: none, 215: none, 3551: none}
  open_ground:
    ref: Table 2
    label: {en: location factor of open ground, zh: 空旷地的位置因子}
    symbol: C_Ds
    range: "> 0"
    by: ground
    factors: {overlooked: 0.7, plain: 1, summit: 1.5}
  outdoors:
    ref: Table 3
    label: {en: share of the people outdoors by the hour, zh: 各时段的室外人口比例}
    note: {en: Only the hours from 10:00 to 24:00 count., zh: 只计入 10 时至 24 时。}
    unit: "%"
    range: 0 .. 100
    by: period
    factors: {from_9: 10, from_12: 10, from_14: 10, from_17: 5, from_19: 1, from_22: 0.5}
  hours:
    ref: "5.1"
    label: {en: hours of each of those periods that count, zh: 各时段计入的小时数}
    range: 0 .. 24
    by: period
    factors: {from_9: 2, from_12: 2, from_14: 3, from_17: 2, from_19: 3, from_22: 2}

layers:
  terrain: {label: {en: terrain, zh: 地形}, unit: m, range: -500 .. 9000}

measured:
  outline_area: {label: {en: area of the outline, zh: 边界所围面积}, unit: km2, is: area()}
  counted_area: {label: {en: surveyed area, zh: 回击统计面积}, unit: km2, is: catchment_area(strokes)}
  observed_period: {label: {en: observed period, zh: 观测时长}, unit: a, is: period(strokes)}
  years_without_strokes: {label: {en: years with no record, zh: 无记录的年数}, unit: a, is: empty_years(strokes)}
  stroke_coverage: {label: {en: share that the stroke data cover, zh: 闪电资料覆盖比例}, unit: "%", is: covered_share(strokes)}
  surveyed_share: {label: {en: share for which buildings are known, zh: 有建筑物资料的面积比例}, unit: "%", is: covered_share(buildings)}
  footprint_area: {label: {en: area of the footprints, zh: 建筑物占地面积}, unit: m2, is: "area_reached(buildings, 0)"}
  buffer_area: {label: {en: union of the buffers, zh: 缓冲区并集的面积}, unit: m2, is: "area_reached(buildings, buildings.reach)"}
  reaching_area:
    label: {en: summed buffers that reach the cell, zh: 伸入网格的缓冲区面积之和}
    symbol: ΣS
    unit: m2
    is: sum_reaching(buildings, buildings.reach, buildings.buffer)
  reaching_volume:
    label: {en: the same with each times its height, zh: 上述各缓冲区面积与高度之积的和}
    symbol: ΣSH
    unit: m3
    is: sum_reaching(buildings, buildings.reach, buildings.buffer * buildings.known_height)
  elevation: {label: {en: ground at the centre, zh: 中心点高程}, unit: m, is: at_centre(terrain)}
  highest_ground: {label: {en: highest ground around, zh: 周围最高高程}, unit: m, is: "highest_within(terrain, window)"}
  mean_ground: {label: {en: mean ground around, zh: 周围平均高程}, unit: m, is: "mean_within(terrain, window)"}
  relief: {label: {en: deviation of the ground around, zh: 周围高程的标准差}, unit: m, is: "deviation_within(terrain, window)"}
  terrain_step: {label: {en: size of the terrain's pixels, zh: 地形栅格的分辨率}, unit: m, is: pixel_size(terrain)}
  all_threatened: {label: {en: threatened assets of the whole area, zh: 全域受威胁资产}, symbol: ΣC, unit: yuan/a, is: total(threatened_assets)}
  all_local_loss: {label: {en: sum of the regions' reported losses, zh: 各区域报告损失之和}, unit: yuan/a, is: total(local_loss)}
  all_reported: {label: {en: sum of the reported loss over the cells, zh: 各网格所载报告损失之和}, unit: yuan/a, is: total(reported_loss)}
  cell_count: {label: {en: number of cells, zh: 网格数}, is: total(1)}

inputs:
  area:
    ref: "4"
    label: {en: area, zh: 面积}
    unit: km2
    range: "> 0"
    believable: "<= 1e7"
    additive: yes
    otherwise: outline_area
  flash_density:
    label: {en: flash density, zh: 地闪密度}
    aliases: [ground_flash_density]
    unit: stroke/km2/a
    range: 0 .. 1000
    believable: 0 .. 90
  stroke_density:
    ref: Eq. 2
    label: {en: stroke density, zh: 回击密度}
    symbol: N_g
    unit: stroke/km2/a
    range: 0 .. 10000
    otherwise: >-
      count(strokes where strokes.counted) / counted_area / observed_period if given(observed_period)
      else flash_density * multiplicity
  multiplicity: {ref: "2.1", label: {en: strokes per flash, zh: 每次地闪的回击数}, range: 1 .. 20, believable: 1 .. 6, assumed: paper_strokes / paper_flashes}
  population:
    label: {en: population, zh: 人口}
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
    label: {en: GDP, zh: 经济总量}
    aliases: [生产总值, 地区生产总值, 国内生产总值, GDP总量, gross domestic product, gross regional product]
    unit: yuan
    range: ">= 0"
    believable: "<= 3e14"
    additive: yes
  outdoor_share:
    ref: Table 3
    label: {en: share of the people outdoors, zh: 室外人口比例}
    unit: "%"
    range: 0 .. 100
    believable: 0.5 .. 100
    assumed: >-
      (outdoors.from_9 * hours.from_9 + outdoors.from_12 * hours.from_12 + outdoors.from_14 * hours.from_14
      + outdoors.from_17 * hours.from_17 + outdoors.from_19 * hours.from_19 + outdoors.from_22 * hours.from_22)
      / (hours.from_9 + hours.from_12 + hours.from_14 + hours.from_17 + hours.from_19 + hours.from_22)
  canopy_share:
    ref: "5.1"
    label: {en: share of those outdoors who are under a canopy, zh: 室外人口中处于建筑物遮蔽区的比例}
    unit: "%"
    range: 0 .. 100
    assumed: canopy_area / (canopy_area + open_area) if canopy_area > 0 else 0
  open_factor:
    ref: Table 2
    label: {en: location factor of open ground, zh: 空旷地的位置因子}
    symbol: C_Ds
    range: "> 0 .. 10"
    believable: 0.25 .. 2
    assumed: >-
      open_ground.plain if not given(elevation)
      else open_ground.overlooked if highest_ground - elevation >= higher_by
      else open_ground.summit if relief >= rough_from and elevation > mean_ground else open_ground.plain
  reported_loss:
    label: {en: yearly loss reported for the whole area, zh: 全域年均报告损失}
    symbol: C_l
    unit: yuan/a
    unit_aliases: [yuan, 元]
    range: ">= 0"
    believable: 1000 .. 1e11
  local_loss:
    label: {en: yearly loss reported for a region, zh: 各区域年均报告损失}
    unit: yuan/a
    unit_aliases: [yuan, 元]
    range: ">= 0"
    believable: "<= 1e11"
    additive: yes
  loss_ratio:
    ref: Eq. 13
    label: {en: loss ratio, zh: 损失率}
    symbol: l_r
    range: 0 .. 1
    assumed: >-
      (reported_loss / all_threatened if one_figure else missing) if given(reported_loss)
      else all_local_loss / all_threatened if given(local_loss) else paper_ratio

parts:
  strokes:
    label: {en: strokes, zh: 回击}
    belongs: inside()
    counts_as: stroke
    inputs:
      current:
        label: {en: peak current, zh: 电流强度}
        aliases: [intensity, amplitude, peak, Lit_Current, 强度, 电流, 雷电流, 雷电流强度, 雷电流幅值, 峰值电流, 幅值]
        unit: kA
        range: -5000 .. 5000
        usual: 5 .. 150
        credible: 1 .. 1000
    rules:
      counted: {ref: "2.1", label: {en: taken for a ground stroke, zh: 视为地闪回击}, is: current <= 0 or current >= least_positive}

  buildings:
    label: {en: buildings, zh: 建筑物}
    placed: inside()
    inputs:
      floors: {label: {en: floors, zh: 层数}, aliases: [floor, storeys, levels, building:levels, 楼层, 楼层数], range: 0 .. 200, believable: 0 .. 170}
      height:
        ref: 4.1.1
        label: {en: height, zh: 高度}
        symbol: H
        aliases: [建筑高度]
        unit: m
        range: 0 .. 1000
        believable: 0 .. 850
        usual: 4.5 .. 150
        otherwise: floors * floor_height
      type: {ref: Table 1, label: {en: type, zh: 类型}, aliases: [code, 房屋类型, 代码], one_of: type}
      protection: {ref: Table 1, label: {en: protection of people, zh: 人身防护措施}, one_of: iec.touch_measure, assumed: touch_measure(type)}
      lps: {ref: Table 1, label: {en: lightning protection system, zh: 防雷装置}, one_of: iec.lps, assumed: lps_of_type(type)}
      spd: {ref: Table 1, label: {en: coordinated SPDs, zh: 协调配合的 SPD}, one_of: iec.spd, assumed: spd_of_type(type)}
      location:
        ref: 4.1.2
        label: {en: location in the terrain, zh: 在地形中的位置}
        one_of: iec.location
        assumed: >-
          isolated if not given(ground)
          else among_higher if mean_ground >= ground + known_height
          else among_equal_or_lower if highest_ground >= ground + max(known_height, higher_by)
          else hilltop if highest_ground - ground < higher_by and relief >= rough_from and ground > mean_ground
          else isolated
    measured:
      latitude: {label: {en: latitude, zh: 纬度}, unit: deg, is: centre_latitude()}
      longitude: {label: {en: longitude, zh: 经度}, unit: deg, is: centre_longitude()}
      footprint: {label: {en: footprint, zh: 底面积}, unit: m2, is: area()}
      buffer: {label: {en: area of its buffer, zh: 缓冲区面积}, symbol: S_buffer, unit: m2, is: area_within(reach)}
      overlap: {label: {en: area that other buffers overlap, zh: 与其他缓冲区重叠的面积}, symbol: S_overlap, unit: m2, is: overlap_within(reach)}
      heights: {label: {en: its height and those of the buildings that it overlaps, zh: 自身及相重叠建筑物的高度之和}, symbol: ΣH, unit: m, is: "sum_overlapping(reach, known_height)"}
      built_over: {label: {en: area that other footprints overlap, zh: 与其他底面重叠的面积}, unit: m2, is: overlap_within(0)}
      ground: {label: {en: ground, zh: 地面高程}, unit: m, is: at_centre(terrain)}
      highest_ground: {label: {en: highest ground around, zh: 周围最高高程}, unit: m, is: "highest_within(terrain, terrain_radius)"}
      mean_ground: {label: {en: mean ground around, zh: 周围平均高程}, unit: m, is: "mean_within(terrain, terrain_radius)"}
      relief: {label: {en: deviation of the ground around, zh: 周围高程的标准差}, unit: m, is: "deviation_within(terrain, terrain_radius)"}
    rules:
      known_height: {ref: 4.1.1, label: {en: height that is used, zh: 采用的高度}, symbol: H, unit: m, is: height if height > 0 else missing}
      reach: {ref: 4.1.1, label: {en: reach of its buffer, zh: 缓冲距离}, unit: m, is: iec.reach_per_height * known_height}
      collection_area:
        ref: Eq. 4
        label: {en: collection area, zh: 截收面积}
        symbol: A_d
        unit: m2
        is: buffer - (1 - known_height / heights) * overlap
      exposed_area: {ref: Eq. 3, label: {en: collection area times location factor, zh: 截收面积与位置因子之积}, unit: m2, is: collection_area * iec.C_d(location)}
      life_area: {ref: Eq. 10, label: {en: vulnerable area for people, zh: 人身易损面积}, unit: m2, is: exposed_area * iec.P_A(protection)}
      asset_area: {ref: Eq. 12, label: {en: vulnerable area for assets, zh: 财产易损面积}, unit: m2, is: exposed_area * (iec.P_B(lps) + iec.P_SPD(spd))}

  incidents:
    label: {en: recorded incidents, zh: 雷灾记录}
    placed: inside()
    inputs:
      kind: {label: {en: kind, zh: 类别}, aliases: [type, 类型, 灾情], one_of: kind, default: both}
    measured:
      centre_latitude: {label: {en: latitude, zh: 纬度}, unit: deg, is: centre_latitude()}
      centre_longitude: {label: {en: longitude, zh: 经度}, unit: deg, is: centre_longitude()}

rules:
  window: {ref: Table 2, label: {en: radius in which the terrain counts, zh: 计入地形的半径}, unit: m, is: terrain_radius}
  ground_area: {ref: "4", label: {en: area on the ground, zh: 实地面积}, unit: km2, is: outline_area if given(outline_area) else area}
  building_area: {ref: Eq. 4, label: {en: collection areas of the buildings, zh: 建筑物截收面积之和}, symbol: ΣA_d, unit: m2, is: sum(buildings.collection_area)}
  canopy_area: {ref: "4.2", label: {en: canopy, zh: 建筑物遮蔽区面积}, symbol: A_Dc, unit: m2, is: "max(buffer_area - footprint_area, 0)"}
  open_area: {ref: "4.3", label: {en: open ground, zh: 空旷地面积}, symbol: A_Ds, unit: m2, is: "max(ground_area - buffer_area, 0)"}
  canopy_factor: {ref: Eq. 7, label: {en: location factor of the canopy, zh: 遮蔽区的位置因子}, symbol: C_Dc, is: floor_height * reaching_area / reaching_volume}

  building_part: {ref: Eq. 10, label: {en: vulnerability of the buildings, zh: 建筑物的易损度}, unit: km2, is: sum(buildings.life_area)}
  canopy_part: {ref: Eq. 10, label: {en: vulnerability of the canopy, zh: 遮蔽区的易损度}, unit: km2, is: canopy_area * canopy_factor if canopy_area > 0 else 0}
  open_part: {ref: Eq. 10, label: {en: vulnerability of open ground, zh: 空旷地的易损度}, unit: km2, is: open_area * open_factor}
  vulnerability: {ref: Eq. 10, label: {en: vulnerability, zh: 易损度}, symbol: V, unit: km2, range: ">= 0", is: building_part + canopy_part + open_part}

  building_events: {ref: Eq. 3, label: {en: dangerous events at buildings, zh: 建筑物的危险事件}, symbol: N_d, unit: /a, is: stroke_density * building_part / 1 stroke}
  canopy_events: {ref: Eq. 6, label: {en: dangerous events under the canopy, zh: 遮蔽区的危险事件}, symbol: N_Dc, unit: /a, is: stroke_density * canopy_part / 1 stroke}
  open_events: {ref: Eq. 8, label: {en: dangerous events on open ground, zh: 空旷地的危险事件}, symbol: N_Ds, unit: /a, is: stroke_density * open_part / 1 stroke}
  dangerous_events: {ref: Eq. 9, label: {en: dangerous events, zh: 危险事件}, symbol: N, unit: /a, range: ">= 0", is: building_events + canopy_events + open_events}

  exposed_people: {ref: Eq. 11, label: {en: people exposed, zh: 暴露人口}, symbol: E_p, unit: person, is: population / ground_area * paper_cell}
  people_outdoors: {ref: Eq. 11, label: {en: people outdoors, zh: 室外人口}, symbol: E_out, unit: person, is: exposed_people * outdoor_share}
  people_indoors: {ref: Eq. 11, label: {en: people indoors, zh: 室内人口}, symbol: E_d, unit: person, is: exposed_people - people_outdoors}
  people_under_canopy: {ref: Eq. 11, label: {en: people under the canopy, zh: 遮蔽区人口}, symbol: E_canopy, unit: person, is: people_outdoors * canopy_share}
  people_in_the_open: {ref: Eq. 11, label: {en: people on open ground, zh: 空旷地人口}, symbol: E_space, unit: person, is: people_outdoors - people_under_canopy}
  casualty_risk:
    ref: Eq. 11
    label: {en: casualty risk, zh: 人员伤亡风险}
    symbol: R_p
    unit: person/a
    range: ">= 0"
    is: >-
      building_events * indoor_loss * people_indoors + canopy_events * outdoor_loss * people_under_canopy
      + open_events * outdoor_loss * people_in_the_open

  exposed_assets: {ref: Eq. 12, label: {en: assets exposed, zh: 暴露资产}, symbol: E_g, unit: yuan, is: economy / ground_area * paper_cell}
  threatened_assets:
    ref: Eq. 14
    label: {en: threatened assets, zh: 受威胁资产}
    symbol: C
    unit: yuan/a
    range: ">= 0"
    is: stroke_density / 1 stroke * sum(buildings.asset_area) * exposed_assets
  one_figure: {ref: Eq. 13, label: {en: one loss is reported for all cells, zh: 各网格的全域报告损失相同}, is: reported_loss * cell_count == all_reported}
  property_risk: {ref: Eq. 12, label: {en: property risk, zh: 财产损失风险}, symbol: R_g, unit: yuan/a, range: ">= 0", is: threatened_assets * loss_ratio}

  # Maps show these, so that a cell cut short by the boundary does not look safer than it is.
  vulnerable_share: {ref: Fig. 7, label: {en: vulnerability per area, zh: 单位面积易损度}, is: vulnerability / ground_area}
  event_density: {ref: Fig. 8, label: {en: dangerous events per area, zh: 单位面积危险事件}, unit: /km2/a, is: dangerous_events / ground_area}
  casualty_density: {ref: Fig. 9, label: {en: casualty risk per area, zh: 单位面积人员伤亡风险}, unit: person/km2/a, is: casualty_risk / ground_area}
  threatened_density: {ref: Fig. 10, label: {en: threatened assets per area, zh: 单位面积受威胁资产}, unit: yuan/km2/a, is: threatened_assets / ground_area}
  property_density: {ref: Fig. 10, label: {en: property risk per area, zh: 单位面积财产损失风险}, unit: yuan/km2/a, is: property_risk / ground_area}
  casualty_incidents: {ref: Fig. 9, label: {en: incidents with casualties, zh: 人员伤亡事件}, is: count(incidents where incidents.kind != property)}
  property_incidents: {ref: Fig. 11, label: {en: incidents with property loss, zh: 财产损失事件}, is: count(incidents where incidents.kind != casualty)}

  # Only the checks ask these. A row that is smaller than any county may hold any amount.
  has_area: {ref: "4", label: {en: the area is known, zh: 面积已知}, is: given(area) or given(outline_area)}
  administrative: {ref: "4", label: {en: an administrative region, zh: 属于行政区域}, is: not has_area or area > 9 km2}

checks:
  surveyed:
    ref: "4"
    label: {en: buildings are known throughout, zh: 全域均有建筑物资料}
    when: given(surveyed_share)
    require: surveyed_share >= enough_coverage
    caution: yes
    else:
      en: >-
        Buildings are known for only a part of the area. The rest is computed as open ground, although
        nobody surveyed it: where it is built up, the casualty risk is too high and the property risk too low.
      zh: 只有部分区域有建筑物资料。其余区域未经调查而按空旷地计算；其中的建成区，人员伤亡风险偏高，财产损失风险偏低。
  has_terrain:
    ref: Table 2
    label: {en: the terrain is known, zh: 有地形资料}
    require: given(elevation) or given(open_factor)
    else:
      en: No terrain is given, or it has no data here. The location factors are those of level ground.
      zh: 未给出地形，或地形在此处没有数据，位置因子按平地取值。
  fine_terrain:
    ref: Table 2
    label: {en: the terrain is fine enough, zh: 地形分辨率足够}
    when: given(terrain_step)
    require: terrain_step <= window
    else:
      en: The terrain's pixels are larger than {terrain_radius}, so it shows no relief within that radius and counts as level.
      zh: 地形栅格的像元大于 {terrain_radius}，无法反映该半径内的起伏，故按平地计。
  has_economy:
    ref: Eq. 12
    label: {en: the GDP is known, zh: 有经济资料}
    require: given(economy)
    else: {en: "No GDP is given, so the threatened assets and the property risk are undecided.", zh: 未给出经济总量，受威胁资产和财产损失风险无法确定。}
  unbelievable_population:
    ref: Eq. 11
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
  no_fill_value:
    ref: "Eqs. 11, 12"
    label: {en: no number stands for no data, zh: 没有表示缺测的数值}
    before_grid: yes
    require: >-
      not (given(population) and population in (99999 person, 999999 person, 9999999 person))
      and not (given(economy) and economy in (99999 万元, 999999 万元, 9999999 万元, 99999999 万元))
    caution: yes
    else:
      en: The population or the GDP is all nines, which usually stands for no data. If it does, leave the cell empty.
      zh: 人口或经济总量的各位数字全为 9，这通常表示缺测。如确为缺测，请将该单元格留空。
  unbelievable_stroke_density: # One that is counted in a small cell may be of any size.
    ref: Eq. 2
    label: {en: the stated stroke density is believable, zh: 所给回击密度可信}
    when: given(stroke_density)
    require: stroke_density <= 300 stroke/km2/a
    caution: yes
    else:
      en: The stated stroke density is hard to believe. Check that it is per km² and year, and whether it stands for no data.
      zh: 所给回击密度不合常理。请核对是否按每平方千米每年计，以及该值是否表示缺测。
  economy_fits_population:
    ref: Eq. 12
    label: {en: the GDP fits the population, zh: 经济总量与人口相称}
    before_grid: yes
    when: given(population) and given(economy) and administrative and population > 0
    require: economy >= population * 1000 yuan/person and economy <= population * 1e7 yuan/person
    caution: yes
    else:
      en: The GDP per head is not credible. Check whether a column is in 亿元, 万元 or 万人 without saying so.
      zh: 人均经济总量不合常理。请核对是否有某列以“亿元”“万元”或“万人”为单位而未注明。
  own_ratio:
    ref: Eq. 13
    label: {en: the loss ratio comes from local losses, zh: 损失率取自本地灾情}
    when: given(economy)
    require: given(reported_loss) or given(local_loss) or given(loss_ratio)
    else: {en: "No losses are reported, so the loss ratio is Beijing's, {paper_ratio}.", zh: "未给出报告损失，损失率采用北京的 {paper_ratio}。"}
  one_loss:
    ref: Eq. 13
    label: {en: one loss is reported for the whole area, zh: 全域报告损失只有一个数值}
    when: given(reported_loss)
    require: one_figure
    else:
      en: "`reported_loss` differs from place to place. Give the regions' own losses as `local_loss`."
      zh: 各处的 `reported_loss` 不一致。各区域自己的损失应填入 `local_loss`。
  whole_years:
    ref: "2.1"
    label: {en: the strokes cover whole years, zh: 闪电资料为整年}
    when: given(observed_period)
    require: observed_period == round_down(observed_period, 1 a) and years_without_strokes == 0
    caution: yes
    else:
      en: The observed period holds a part of a year, or a year with no records, so the density may be far off.
      zh: 观测时段含不完整的年份或没有记录的年份，回击密度可能有明显偏差。
  covered:
    ref: "2.1"
    label: {en: the stroke data cover the cell, zh: 闪电资料覆盖网格}
    when: given(observed_period)
    require: stroke_coverage >= enough_coverage
    caution: yes
    else:
      en: The assessed area reaches outside the stroke data, so the density may be too low.
      zh: 评估范围超出闪电资料的覆盖范围，回击密度可能偏低。
  has_height:
    ref: 4.1.1
    label: {en: the height is known, zh: 高度已知}
    of: buildings
    require: (given(height) or given(floors)) and height > 0
    else:
      en: >-
        A building has no height, or one of zero. Its cell is undecided, and its neighbours do not share
        with it. To assume a height, state `no_data: 0` and `set` it.
      zh: "有建筑物缺少高度或高度为零，其所在网格无法判定，相邻建筑物也不与其分摊面积。如需假定高度，请写明 `no_data: 0` 并用 `set` 设定。"
  has_type:
    ref: Table 1
    label: {en: the type is known, zh: 类型已知}
    of: buildings
    require: given(type) or (given(protection) and given(lps) and given(spd))
    else:
      en: A building has no type, so the risks of its cell are undecided. To assume one, `set` it.
      zh: 有建筑物缺少类型，其所在网格的风险无法判定。如需假定，请用 `set` 设定。
  footprints_apart:
    ref: "4"
    label: {en: footprints do not overlap, zh: 建筑物底面互不重叠}
    of: buildings
    require: built_over <= footprint * least_overlap
    else:
      en: >-
        Other footprints cover more than {least_overlap} of a building's. Each counts as a building of its own,
        and the ground once. Check for duplicates.
      zh: 有建筑物底面与其他底面重叠超过 {least_overlap}。各自仍按一栋建筑物计，占地面积不重复计。请核对有无重复。
  has_footprint:
    ref: "4"
    label: {en: the footprint is an area, zh: 底面为面状图形}
    of: buildings
    require: footprint > 0
    else: {en: "A building is a point or a line, so its cell is undecided.", zh: 有建筑物是点或线而非面，其所在网格无法判定。}

report:
  subjects: {en: areas, zh: 区域}
  columns: [stroke_density, dangerous_events, vulnerability, casualty_risk, threatened_assets, property_risk]
  maps: [stroke_density, surveyed_share, vulnerable_share, event_density, threatened_density, property_density]
  classes: # Chosen, and where they can be, at the figures that section 6 of the paper names.
    stroke_density: {breaks: [1, 2, 3, 5]}
    surveyed_share: {breaks: [1, 99]}
    vulnerable_share: {breaks: [0.25, 0.5, 0.9, 1.1]}
    event_density: {breaks: [0.3, 1, 3, 9]}
    casualty_density: {breaks: [0.001, 0.00845, 0.04, 0.16867]}
    threatened_density: {breaks: [135000, 830000, 5000000, 50000000]}
    property_density: {breaks: [100, 2000, 10000, 100000]}
  sections:
    - title: {en: Casualty risk by region, zh: 各区域的人员伤亡风险}
      text:
        en: A cell counts for the region that covers most of it. The return period is the mean time between two casualties.
        zh: 每个网格计入占其面积最多的区域。重现期指平均多少年出现一人伤亡。
      sum_by: region
      show: [ground_area, population, dangerous_events, casualty_risk]
      recurrence: casualty_risk
    - title: {en: Property risk by region, zh: 各区域的财产损失风险}
      text:
        en: As in the paper, a year's GDP stands for the assets at risk.
        zh: 与论文相同，以一年的经济总量代表受威胁的资产。
      sum_by: region
      show: [economy, threatened_assets, property_risk]
    - title: {en: Buildings and ground by region, zh: 各区域的建筑物与地表}
      text:
        en: Eq. 4 conserves area for two buildings but not for many, so the collection areas add up to less than their union.
        zh: 式 4 只在两栋建筑物时保持面积守恒，因此各截收面积之和小于缓冲区的并集。
      sum_by: region
      show: [footprint_area, canopy_area, open_area, buffer_area, building_area]
    - title: {en: Casualty zones and recorded incidents, zh: 人员伤亡风险分区与雷灾记录}
      text: &compared
        en: If the zones mean something, the higher ones hold a larger share of the incidents than of the area.
        zh: 若分区合理，较高等级分区内的事件占比应大于其面积占比。
      sum_by: casualty_density
      show: [ground_area, casualty_incidents]
      dots: incidents
    - title: {en: Property zones and recorded incidents, zh: 财产损失风险分区与雷灾记录}
      text: *compared
      sum_by: property_density
      show: [ground_area, property_incidents]
      dots: incidents

examples:
  - name: {en: "a hut and a general building, with the areas that their buffers give", zh: 棚房和一般房屋及其缓冲区面积}
    given:
      area: 1
      stroke_density: 3
      population: 1000
      economy: 1e8
      footprint_area: 400
      buffer_area: 40400
      reaching_area: 41000
      reaching_volume: 1230000
      buildings:
        hut: {type: hut, height: 10, buffer: 5000, overlap: 1000, heights: 40}
        general: {type: 211, floors: 10, buffer: 36000, overlap: 1000, heights: 40}
    expect:
      buildings.hut.collection_area: 4250
      buildings.general.collection_area: 35750
      buildings.general.reach: 90
      canopy_factor: 0.1
      outdoor_share: 6
      vulnerability: 0.96785 # 4,250 + 4,000 + 959,600 m²
      threatened_assets: 14347500 # 3 × (8,500 + 39,325) × 100
      property_risk: 26801.13
      window: 250
  - name: {en: "casualties indoors, under the canopy and in the open", zh: 室内、遮蔽区和空旷地的人员伤亡}
    given: {area: 0.25, population: 250, outdoor_share: 10, canopy_share: 20, building_events: 1, canopy_events: 2, open_events: 3}
    expect: {casualty_risk: 0.0289} # 900e-6 + 2 × 20e-4 + 3 × 80e-4
  - name: {en: the types of Table 1, zh: 表 1 的各类房屋}
    given:
      buildings: [{exposed_area: 1, type: [211, 21109, 212, 21209, 218, 229, 22909, 214, 215, 3551]}]
    expect:
      buildings.life_area:  [0,   0,   0.01, 0.01, 0.01, 0,    0,    1, 1, 0.01]
      buildings.asset_area: [1.1, 1.1, 2,    2,    2,    0.04, 0.05, 2, 2, 2]
  - name: {en: protection that is stated for a building, zh: 直接给出建筑物的防护措施}
    given: {buildings: [{exposed_area: 1, protection: warning, lps: [IV, II], spd: I}]}
    expect: {buildings.life_area: 0.1, buildings.asset_area: [0.21, 0.06]}
  - name: {en: open ground in the terrain, zh: 不同地形中的空旷地}
    given:
      elevation: 100
      highest_ground: [108, 107.9, 107.9, 107.9]
      relief:         [5,   5,     4.9,   5]
      mean_ground:    [95,  95,    95,    101]
    expect:
      open_factor:    [0.7, 1.5,   1,     1]
  - name: {en: a building of 10 m in the terrain, zh: 不同地形中高 10 m 的建筑物}
    given:
      buildings:
        - {height: 10, ground: 100, collection_area: 1, relief: 6, mean_ground: [110, 109, 100, 95], highest_ground: [130, 110, 109, 100]}
    expect: {buildings.exposed_area: [0.25, 0.5, 1, 2]}
  - name: {en: weak positive strokes are dropped, zh: 剔除较弱的正极性回击}
    given: {counted_area: 1, observed_period: 1, strokes: [{current: [-3, 14.9, 15]}]}
    expect: {stroke_density: [1, 0, 1]}
  - name: {en: flashes make strokes as in the paper, zh: 按论文由地闪折算回击}
    given: {flash_density: 35.171}
    expect: {stroke_density: 54.314}
  - name: {en: the loss ratio of the paper's totals, zh: 由论文的总量求损失率}
    given: {reported_loss: 1.586e6, all_reported: 3.172e6, cell_count: 2, all_threatened: 8e8}
    expect: {loss_ratio: 0.0019825}
  - name: {en: "the checks, just failing and just holding", zh: 各项核查恰不满足和恰好满足}
    given: {surveyed_share: [98.9, 99], buildings: [{footprint: 100, built_over: [5.1, 5]}]}
    expect: {surveyed: [no, yes], buildings.footprints_apart: [no, yes]}
