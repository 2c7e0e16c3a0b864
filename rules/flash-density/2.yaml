# The flash density at a site, given or counted from strokes. The rule sets for structures build on it.
# Each `range` and `believable`, and each bare limit in a check, is lrc's own choice and no part of the source.
format: 1
rule_set: flash-density
version: 2
title: {en: Flash density around a site, zh: 场址周围的地闪密度}
confirmed: chosen

main: flash_density
results: [flash_count]
unread_columns: finding # Many inputs have a default, so a header that is not known could hide a danger.

counts:
  - {name: flash, label: {en: flashes, zh: 次}, aliases: [fl, N, 个]}

readings:
  grouping:
    ref: Counting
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
  usual_radius:
    ref: Counting
    label: {en: radius surveyed unless another is given, zh: 默认统计半径}
    range: "> 0"
    is: 5 km
  flash_distance:
    ref: Counting
    label: {en: greatest distance of a stroke from its flash's first, zh: 后续回击与首次回击的最大距离}
    range: ">= 0"
    is: 7 km
  flash_pause:
    ref: Counting
    label: {en: longest pause between the strokes of a flash, zh: 相邻回击的最大时间间隔}
    range: ">= 0"
    is: 0.5 s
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
    ref: IEC 62858
    label: {en: fewest flashes for a density within about ±20 %, zh: 使密度误差约在 ±20 % 以内的最少地闪次数}
    range: ">= 0"
    is: 80 flash
    confirmed: recalled
  enough_years:
    ref: IEC 62858
    label: {en: shortest record of strokes, zh: 闪电资料的最短年限}
    range: ">= 0"
    is: 10 a
    confirmed: one_source
  enough_coverage:
    ref: Counting
    label: {en: least share of the circle that the stroke data must cover, zh: 闪电资料应覆盖的最小面积比例}
    range: 0 .. 100
    is: 99 %

parts:
  strokes:
    label: {en: strokes, zh: 回击}
    belongs: within(latitude, longitude, survey_radius)
    counts_as: flash
    measured:
      starts_flash:
        label: {en: first stroke of a flash, zh: 首次回击}
        is: first_of_group(grouping_distance, grouping_pause, grouping_duration)

measured:
  centre_latitude: {label: {en: latitude of the outline's centre, zh: 图形中心的纬度}, unit: deg, is: centre_latitude()}
  centre_longitude: {label: {en: longitude of the outline's centre, zh: 图形中心的经度}, unit: deg, is: centre_longitude()}
  counted_area: {label: {en: surveyed area, zh: 地闪统计面积}, unit: km2, is: catchment_area(strokes)}
  observed_period: {label: {en: observed period, zh: 观测时长}, unit: a, is: period(strokes)}
  years_without_strokes: {label: {en: years with no record, zh: 无记录的年数}, unit: a, is: empty_years(strokes)}
  stroke_coverage: {label: {en: share that the stroke data cover, zh: 闪电资料覆盖比例}, unit: "%", is: covered_share(strokes)}
  stroke_time_step: {label: {en: resolution of the strokes' times, zh: 回击时间分辨率}, unit: s, is: time_step(strokes)}

inputs:
  latitude:
    ref: Counting
    label: {en: latitude, zh: 纬度}
    aliases: [lat, 北纬]
    unit: deg
    range: -90 .. 90
    believable: -80 .. 84
    otherwise: centre_latitude
  longitude:
    ref: Counting
    label: {en: longitude, zh: 经度}
    aliases: [lon, lng, long, 东经]
    unit: deg
    range: -180 .. 180
    otherwise: centre_longitude
  survey_radius:
    ref: Counting
    label: {en: surveyed radius, zh: 统计半径}
    unit: km
    range: "> 0 .. 100"
    believable: 0.5 .. 50
    assumed: usual_radius
  flash_density:
    ref: Counting
    label: {en: flash density, zh: 地闪密度}
    symbol: N_G
    aliases: [Ng, ground_flash_density, 年平均地闪密度, 雷击大地密度]
    unit: flash/km2/a
    range: 0 .. 1000
    believable: 0.001 .. 90
    otherwise: counted_density

rules:
  grouping_distance:
    ref: Counting
    label: {en: distance within which strokes are grouped, zh: 地闪归并的距离界限}
    unit: km
    by: grouping
    is: {distance_and_pause: flash_distance, iec_62858: iec_flash_distance}
  grouping_pause:
    ref: Counting
    label: {en: pause within which strokes are grouped, zh: 地闪归并的时间间隔界限}
    unit: s
    by: grouping
    is: {distance_and_pause: flash_pause, iec_62858: iec_flash_pause}
  grouping_duration:
    ref: Counting
    label: {en: "limit on a flash's duration, if there is one", zh: 地闪归并的持续时间界限（缺失即不限）}
    unit: s
    by: grouping
    is: {distance_and_pause: missing, iec_62858: iec_flash_duration}
  flash_count:
    ref: Counting
    label: {en: flashes counted, zh: 地闪次数}
    unit: flash
    is: count(strokes where strokes.starts_flash)
  counted_density:
    ref: Counting
    label: {en: counted flash density, zh: 统计所得地闪密度}
    unit: flash/km2/a
    range: ">= 0"
    is: flash_count / counted_area / observed_period if flash_count > 0 else missing # Zero would pass anything.

checks:
  whole_years:
    ref: Counting
    label: {en: the strokes cover whole years, zh: 闪电资料为整年}
    when: given(observed_period)
    require: observed_period == round_down(observed_period, 1 a)
    caution: yes
    else:
      en: >-
        The observed period holds a part of a year. Lightning is seasonal, so the yearly density
        may be far too high or too low.
      zh: 观测时段含不完整的年份。雷电有明显的季节性，折算的年密度可能明显偏高或偏低。
  long_record:
    ref: IEC 62858
    label: {en: the record of strokes is long enough, zh: 闪电资料年限足够}
    when: given(observed_period)
    require: observed_period >= enough_years
    else:
      en: The strokes cover less than {enough_years}, and years differ widely.
      zh: 闪电资料不足 {enough_years}，而雷电活动的年际差异很大。
  no_empty_year:
    ref: Counting
    label: {en: every year has strokes, zh: 每年均有闪电记录}
    when: given(observed_period)
    require: years_without_strokes == 0
    caution: yes
    else:
      en: A year of the observed period has no records. If its data are lacking, the density is too low.
      zh: 观测时段内有的年份没有任何记录。若该年资料缺失，地闪密度将偏低。
  covered:
    ref: Counting
    label: {en: the stroke data cover the circle, zh: 闪电资料覆盖统计范围}
    when: given(observed_period)
    require: stroke_coverage >= enough_coverage
    caution: yes
    else:
      en: The surveyed circle reaches outside the stroke data, so the density may be too low.
      zh: 统计范围超出闪电资料的覆盖范围，地闪密度可能偏低。
  some_flashes:
    ref: Counting
    label: {en: any flash was counted, zh: 有地闪记录}
    when: given(observed_period)
    require: flash_count > 0
    else: {en: "No flash was counted, so the strokes give no density. Check the site's place.", zh: 未统计到地闪，无法由闪电资料得出密度。请核对场址的位置。}
  enough_flashes:
    ref: IEC 62858
    label: {en: enough flashes were counted, zh: 地闪样本足够}
    when: given(observed_period)
    require: flash_count >= enough_flashes
    else:
      en: >-
        Fewer than {enough_flashes} were counted, so chance alone moves the density by more than
        about 20 %. A longer period or a wider circle would make it firmer.
      zh: 地闪少于 {enough_flashes}，密度的随机误差约在 20 % 以上，宜加长时段或加大统计半径。
  times_with_seconds:
    ref: Counting
    label: {en: the strokes' times have seconds, zh: 回击时间记录到秒}
    when: given(observed_period)
    require: stroke_time_step < 1 min
    caution: yes
    else:
      en: >-
        The strokes' times have lost their seconds, so separate flashes are merged and the density is
        too low. Use the original file.
      zh: 回击时间缺少秒，不同的地闪被合并，密度偏低。请改用原始文件。

report:
  subjects: {en: sites, zh: 场址}

examples:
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
      flash_density: [0.125, 0.25,  0.125,   0.25]
      survey_radius: 5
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
      observed_period: [9,     10]
      flash_count:     [79,    80]
      stroke_coverage: [98.99, 99]
    expect:
      long_record:     [no,    yes]
      enough_flashes:  [no,    yes]
      covered:         [no,    yes]
