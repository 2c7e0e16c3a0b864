# Whether an indirect flash can plausibly have damaged a household apparatus, after Kern and Dikta.
# Each `range` and `believable`, and each bare limit in a check, is lrc's own choice and no part of the source.
format: 1
rule_set: surge-claim
version: 2
title: {en: Plausibility of claims for surge damage, zh: 雷电电涌损害理赔的合理性}
uses: {std: kern-dikta@2008.1, fit: surge-distances@2008.1}
confirmed: chosen
caveat:
  en: >-
    The method, of Kern and Dikta (2008), rests on German household claims of 2005 and 2006. It says whether an indirect flash is a
    plausible cause, and nothing about whoever reported the damage.
  zh: 本方法（Kern 和 Dikta，2008）以德国 2005 和 2006 年的家庭理赔资料为依据，只判断间接雷击作为损害原因是否合理，不涉及对报案人的任何评价。

main: verdict
unread_columns: finding # Some inputs have a default, so a header that is not known could change a verdict.
results: [limit, coupling, verdict, share_beyond]

scales:
  verdict:
    - {name: improbable, label: {en: improbable, zh: 可能性很小}, colour: orange}
    - {name: plausible, label: {en: plausible, zh: 合理可信}, colour: blue}

choices:
  coupling:
    - {name: both, label: {en: through a service or by induction, zh: 经外部线路或感应}}
    - {name: service, label: {en: through a service, zh: 经外部线路}}
    - {name: induction, label: {en: by induction, zh: 感应}}
    - {name: none, label: {en: none, zh: 无}}

constants:
  most_kept: {ref: 3 A, label: {en: most strokes that are kept for a claim's map, zh: 每件赔案绘图所保留的最多回击数}, range: ">= 1", is: 20}
  map_radius: {ref: 3 A, label: {en: radius in which they are kept, zh: 保留回击的半径}, range: "> 0", is: 5 km}
  data_margin: {ref: 3 A, label: {en: distance from all strokes at which a place counts as outside the data, zh: 与所有回击相距多远即视为在资料范围之外}, range: "> 0", is: 30 km}

measured:
  centre_latitude: {label: {en: latitude of the shape, zh: 图形的纬度}, unit: deg, is: centre_latitude()}
  centre_longitude: {label: {en: longitude of the shape, zh: 图形的经度}, unit: deg, is: centre_longitude()}
  observed: {label: {en: the stroke data hold that day and place, zh: 闪电资料包含该日期和地点}, is: "is_observed(strokes, data_margin, limit)"}

inputs:
  date: {label: {en: day of the damage, zh: 损害日期}, aliases: [day, damage_date, loss_date, 日期, 出险日期, 出险时间], unit: calendar_day}
  latitude: {ref: 3 A, label: {en: latitude, zh: 纬度}, aliases: [lat, 北纬], unit: deg, range: -90 .. 90, believable: -80 .. 84, otherwise: centre_latitude}
  longitude: {ref: 3 A, label: {en: longitude, zh: 经度}, aliases: [lon, lng, long, 东经], unit: deg, range: -180 .. 180, otherwise: centre_longitude}
  category: {ref: "6", label: {en: category of the apparatus, zh: 设备类别}, aliases: [类别], one_of: std.category}
  population_density: {ref: 3 A, label: {en: population density, zh: 人口密度}, unit: person/km2, range: 0 .. 1e6, believable: "> 0 .. 200000"}
  stand_alone: {ref: Table 7, label: {en: no other property within a few km, zh: 周围数千米内没有其他建筑}, aliases: [孤立建筑, 是否孤立, 是否孤立建筑], one_of: yes_no, default: no}
  environment:
    ref: 3 A
    label: {en: environment, zh: 环境}
    one_of: std.environment
    otherwise: "'stand_alone' if stand_alone else std.environment_of_density(population_density)"
  location_error: {ref: "4", label: {en: location error, zh: 闪电定位误差}, aliases: [定位误差, 定位精度], unit: m, range: 0 .. 20000, believable: 0 .. 5000, usual: ">= 20", assumed: std.location_error}
  distance:
    ref: 3 A
    label: {en: distance of the nearest stroke, zh: 最近回击的距离}
    aliases: [距离]
    unit: m
    range: ">= 0"
    usual: ">= 20"
    otherwise: min(strokes.distance)
  dataset:
    ref: Table 3
    label: {en: claims that it is compared with, zh: 用于比较的理赔资料}
    one_of: fit.dataset
    assumed: urban if environment == urban else suburban if environment == suburban else rural

parts:
  strokes:
    label: {en: ground strokes of that day, zh: 当日地闪回击}
    placed: nearest_that_day(latitude, longitude, date, most_kept, map_radius)
    inputs:
      current:
        label: {en: peak current, zh: 电流强度}
        aliases: [intensity, amplitude, peak, Lit_Current, 强度, 电流, 雷电流, 雷电流强度, 雷电流幅值, 峰值电流, 幅值]
        unit: kA
        range: -5000 .. 5000
        credible: 1 .. 1000
    measured:
      distance: {label: {en: distance, zh: 距离}, unit: m, is: distance()}
      clock: {label: {en: time, zh: 时间}, unit: time_of_day, is: time_of_day()}
      stroke_latitude: {label: {en: latitude, zh: 纬度}, unit: deg, is: centre_latitude()}
      stroke_longitude: {label: {en: longitude, zh: 经度}, unit: deg, is: centre_longitude()}

rules:
  service_limit:
    ref: Table 8
    label: {en: reach through a service, zh: 经外部线路耦合的界限}
    unit: m
    is: std.by_service(environment) + location_error
  induction_limit:
    ref: Table 8
    label: {en: reach by induction, zh: 感应耦合的界限}
    unit: m
    is: std.by_induction(environment) + location_error if category == B else missing
  limit: {ref: Table 8, label: {en: limit, zh: 距离界限}, unit: m, range: "> 0", is: "max(service_limit, induction_limit) if category == B else service_limit"}
  searched: {ref: 3 A, label: {en: the distance is taken from strokes, zh: 距离取自闪电资料}, is: given(observed) and not given(distance)}
  calm:
    ref: 3 A
    label: {en: the data hold no ground stroke on that day, zh: 资料中当日没有地闪回击}
    is: observed and count(strokes) == 0 if searched else no
  unsearched: {ref: 3 A, label: {en: stroke data for that day and place, zh: 该日期和地点的闪电资料}, unit: m, is: distance if observed else missing}
  sure_distance: # A nearer stroke may lie outside the data.
    ref: 3 A
    label: {en: distance that is judged, zh: 用于判定的距离}
    symbol: d
    unit: m
    is: distance if not searched or observed or distance <= limit else unsearched
  verdict:
    ref: "6"
    label: {en: an indirect flash as the cause, zh: 间接雷击作为损害原因}
    one_of: verdict
    is: improbable if calm else plausible if sure_distance <= limit else improbable
  coupling:
    ref: Table 8
    label: {en: coupling that reaches so far, zh: 可达该距离的耦合方式}
    one_of: coupling
    is: >-
      none if verdict == improbable else service if category == A or distance > induction_limit
      else both if distance <= service_limit else induction
  near_tail:
    ref: Eq. 11
    label: {en: share of the nearer gamma that lies farther off, zh: 较近伽马分量中距离更远者的比例}
    symbol: Q_1
    is: 1 - gamma_cdf(sure_distance * fit.rate_1(dataset), fit.shape_1(dataset))
  far_tail:
    ref: Eq. 11
    label: {en: share of the farther gamma that lies farther off, zh: 较远伽马分量中距离更远者的比例}
    symbol: Q_2
    is: 1 - gamma_cdf(sure_distance * fit.rate_2(dataset), fit.shape_2(dataset))
  share_beyond:
    ref: Eq. 11
    label: {en: share of real damages that lay farther off, zh: 真实雷击损害中距离更远者的比例}
    unit: "%"
    range: 0 .. 100
    is: (fit.weight_1(dataset) * near_tail + fit.weight_2(dataset) * far_tail) / (fit.weight_1(dataset) + fit.weight_2(dataset))
  # For the report to the policy holder.
  is_within: {ref: "6", label: {en: a stroke lay within the limit, zh: 界限内有回击}, is: verdict == plausible}
  is_beyond: {ref: "6", label: {en: the nearest stroke lay beyond the limit, zh: 最近的回击在界限之外}, is: verdict == improbable and not calm}
  is_unobserved: {ref: 3 A, label: {en: the data do not settle it, zh: 资料不足以判断}, is: searched and not observed and not any(strokes.distance <= limit)}

checks:
  within_data:
    ref: 3 A
    label: {en: the stroke data hold the day and the place, zh: 闪电资料包含该日期和地点}
    require: not is_unobserved
    else:
      en: The day or the place lies outside the stroke data, so the claim is undecided.
      zh: 损害日期或地点不在闪电资料的范围内，无法判定。
  unbelievable_distance: # One that is measured in the strokes may be of any size.
    ref: 3 A
    label: {en: the stated distance is believable, zh: 所给距离可信}
    when: given(distance)
    require: distance >= 10 m and distance <= 90 km
    caution: yes
    else:
      en: The stated distance is hard to believe. Check whether it is in km without saying so, or stands for no data.
      zh: 所给距离不合常理。请核对是否以千米为单位而未注明，以及该值是否表示缺测。
  same_verdict:
    ref: 3 A
    label: {en: the stated distance agrees with the strokes, zh: 所给距离与闪电资料相符}
    when: given(distance) and given(observed) and observed
    require: (distance <= limit) == any(strokes.distance <= limit)
    caution: yes
    else:
      en: The verdict rests on a stated distance, and the stroke data would give the opposite one. Check both.
      zh: 结论依据的是所给的距离，而按闪电资料会得出相反的结论。请对两者加以核对。
  some_strokes:
    ref: 3 A
    label: {en: the data hold strokes on that day, zh: 资料中当日有回击}
    require: not calm
    else:
      en: The data hold no ground stroke anywhere on that day. Check the date, and that no file is lacking.
      zh: 资料中当日各处均无地闪回击。请核对日期，并确认资料没有缺失。

report:
  subjects: {en: claims, zh: 赔案}
  columns: [date, environment, distance, limit, coupling, share_beyond]
  letter:
    title: {en: Lightning on the day of the damage, zh: 损害当日的雷电情况}
    paragraphs:
      - when: is_within
        text:
          en: >-
            The nearest ground stroke was located {distance} from the place. That is within the limit of {limit}, so a
            surge from it is a plausible cause of the damage. The coupling that can reach so far is {coupling}.
          zh: 最近的地闪回击距该地点 {distance}，在 {limit} 的界限之内，其引起的电涌可以合理地解释此次损害。可达该距离的耦合方式为：{coupling}。
      - when: is_beyond
        text:
          en: >-
            The nearest ground stroke was located {distance} from the place. That is beyond the limit of {limit}, so a
            surge from it is an improbable cause. Of comparable damages that lightning did cause, {share_beyond} had their
            nearest stroke farther off still.
          zh: 最近的地闪回击距该地点 {distance}，超出 {limit} 的界限，其引起的电涌造成此次损害的可能性很小。在确由雷电造成的同类损害中，最近回击比这更远的占 {share_beyond}。
      - when: calm
        text:
          en: The data hold no ground stroke on {date}, so a surge from lightning is an improbable cause of damage on that day.
          zh: 闪电资料中 {date} 没有地闪回击，当日的损害由雷电电涌造成的可能性很小。
      - when: is_unobserved
        text:
          en: The stroke data do not cover this day or this place, so they say nothing either way.
          zh: 闪电资料未包含该日期或地点，无法据此作出任何判断。
      - text:
          en: >-
            The limit is the greatest distance over which a flash was found to damage such apparatus in such surroundings,
            plus {location_error} for the error with which strokes are located.
          zh: 距离界限是同类环境中雷击可损坏同类设备的最大距离，再加上 {location_error} 的闪电定位误差。
    show: [date, latitude, longitude, category, population_density, environment, service_limit, induction_limit, limit, distance, share_beyond]
    around: strokes
    radius: limit
    limits:
      - en: It holds for household apparatus. Other equipment may withstand more or less.
        zh: 仅适用于家用电器，其他设备的耐受能力可能不同。
      - en: It holds for indirect flashes, near the building or its lines. A direct strike, or a surge of another origin, is not assessed.
        zh: 仅针对建筑物或其线路附近的间接雷击，未评估直接雷击或其他来源的电涌。
      - en: >-
          No network detects every flash. The one that the method rests on located about nine in ten within its stated
          error, so a flash may be missing from the data.
        zh: 任何定位系统都不能探测到全部闪电。本方法所依据的系统约有九成闪电的定位在所述误差之内，因此资料中可能有遗漏。
      - en: Only the stated day was searched. If the damage may have happened on another, it can be assessed again.
        zh: 仅查询了所述日期。若损害可能发生在其他日期，可另行评估。

examples:
  - name: {en: "Table 8, with no location error", zh: 表 8，不计定位误差}
    given:
      location_error: 0
      environment: [urban, suburban, rural, stand_alone, urban, suburban, rural, stand_alone]
      category:    [A,     A,        A,     A,           B,     B,        B,     B]
    expect:
      limit:           [200,     500,     1000,    2000,    500, 500, 1000, 2000]
      induction_limit: [missing, missing, missing, missing, 500, 500, 700,  700]
  - name: {en: densities at each limit, zh: 各界限处的人口密度}
    given:  {population_density: [99, 100, 1000, 1001]}
    expect: {environment: [rural, suburban, suburban, urban]}
  - name: {en: each coupling at and just past its reach in town, zh: 城市中各耦合方式的界限处及略超界限处}
    given:  {category: B, population_density: 3000, distance: [1200, 1201, 1500, 1501]}
    expect: {coupling: [both, induction, induction, none], verdict: [plausible, plausible, plausible, improbable]}
  - name: {en: "the share beyond 1 km, from the series for the incomplete gamma function", zh: 1 km 以外的比例，由不完全伽马函数的级数求得}
    given:  {distance: 1 km, dataset: [rural, suburban, urban, total, total_2006]}
    expect: {share_beyond: [39.840595811417, 28.447698621233, 21.213967000176, 33.505129713138, 32.885350014442]}
  - name: {en: how far the data are searched, zh: 资料的查询范围}
    given: {category: A}
    expect: {most_kept: 20, map_radius: 5 km, data_margin: 30 km}
  - name: {en: "a calm day, and a day outside the data", zh: 无雷日和资料范围之外的日期}
    given:  {observed: [yes, no], category: A, environment: rural, strokes: []}
    expect: {verdict: [improbable, missing]}
  - name: {en: "a place outside the data, with a stroke within the limit and beyond it", zh: 地点在资料范围之外，回击分别在界限内外}
    given:  {observed: no, category: A, environment: rural, strokes: [{distance: [2000, 2001]}]}
    expect: {verdict: [plausible, missing]}
