# The regional assessment of QX/T 85. The tables are in standards/qx-t-85/.
# An entry with a blank such as <node> in its name stands for each row of that list.
# Each `range` and `believable` is lrc's own choice and no part of the source.
format: 1
rule_set: qx-t-85
version: 2018
title: {en: Regional lightning risk assessment (QX/T 85), zh: 区域雷电灾害风险评估（QX/T 85）}
extends: flash-density@2
uses: {std: qx-t-85@2018}

main: grade
results: ["CR_<triple>", "regional_risk_<grade>", g, grade]

lists:
  grade: {I: {position: 1}, II: {position: 2}, III: {position: 3}, IV: {position: 4}, V: {position: 5}}

  # The index tree. The order of the children is that of the judgements' names.
  goal:
    regional_risk:      {label: {en: regional risk, zh: 区域雷电灾害风险},         child: [lightning_risk, site_risk, asset_risk]}
  branch:
    site_risk:          {label: {en: risk of the site, zh: 地域风险},              child: [soil_structure, terrain, surroundings]}
    asset_risk:         {label: {en: risk of the assets, zh: 承灾体风险},          child: [project_attributes, building_features, systems]}
  twig:
    soil_structure:     {label: {en: soil structure, zh: 土壤结构},                child: [soil_resistivity, soil_vertical_layering, soil_horizontal_layering]}
    surroundings:       {label: {en: surroundings, zh: 周边环境},                  child: [safety_distance, relative_height, electromagnetic_environment]}
    project_attributes: {label: {en: project attributes, zh: 项目属性},            child: [use, people, impact]}
    building_features:  {label: {en: features of the buildings, zh: 建构筑物特征}, child: [footprint_area, structure_material, equivalent_height]}
  pair:
    systems:            {label: {en: systems, zh: 电子电气系统},                   child: [electronic_system, electrical_system]}
    lightning_risk:     {label: {en: risk of the lightning, zh: 雷电风险},         child: [flash_density, lightning_current]}

  counted: # given, or else from strokes
    flash_density: {label: &flash_density {en: flash density, zh: 雷击密度}}
    lightning_current: {label: &lightning_current {en: lightning current, zh: 雷电流强度}}
  surveyed:
    soil_resistivity:
      label: {en: soil resistivity, zh: 土壤电阻率}
      note: {en: The mean of the measurements on the site., zh: 取现场各测点的平均值。}
      group: &site {en: The site, zh: 地域风险}
      unit: Ω·m
      believable: 0.1 .. 100000
    soil_vertical_layering:
      label: {en: vertical layering of the soil, zh: 土壤垂直分层}
      note: {en: "The difference of resistivity between depths. The smaller, the more severe.", zh: 不同深度土壤电阻率的差值，差值越小等级越高。}
      group: *site
      unit: Ω·m
      believable: "<= 100000"
    soil_horizontal_layering:
      label: {en: horizontal layering of the soil, zh: 土壤水平分层}
      note: {en: "The difference of resistivity between places. The smaller, the more severe.", zh: 不同测点土壤电阻率的差值，差值越小等级越高。}
      group: *site
      unit: Ω·m
      believable: "<= 100000"
    electromagnetic_environment:
      label: {en: electromagnetic environment, zh: 电磁环境}
      note: {en: "The greatest flux density near the project. In air, 1 Gs is 79.58 A/m.", zh: 项目附近磁感应强度的最大值。空气中 1 Gs 相当于 79.58 A/m。}
      group: *site
      unit: Gs
      believable: "<= 1000"
    people:
      label: {en: number of people, zh: 人员数量}
      note: {en: Those who are normally present., zh: 通常在场的人数。}
      group: &assets {en: The assets, zh: 承灾体风险}
      unit: person
      believable: "<= 500000"
    footprint_area:
      label: {en: footprint area, zh: 占地面积}
      note: {en: The project's ground area., zh: 项目的占地面积。}
      group: *assets
      unit: m2
      believable: 10 .. 1e9
    equivalent_height:
      label: {en: equivalent height, zh: 等效高度}
      note: {en: "The standard's definition is unknown. The source enters the tallest structure's height.", zh: 标准中的定义不详；所依据的资料取最高建构筑物的高度。}
      group: *assets
      unit: m
      believable: 0.5 .. 1000
  described: # The notes come from one program, and are help only.
    terrain:
      label: {en: terrain, zh: 地形地貌}
      note:
        en: "As a guide: I plain; II hills; III mountains; IV river, lake, damp lowland or mountain wind gap; V isolated or prominent in open country."
        zh: 参考：I 平原；II 丘陵；III 山地；IV 河湖、低洼潮湿地区或山间风口；V 旷野孤立或突出区域。
      group: *site
    safety_distance:
      label: {en: safety distance, zh: 安全距离}
      note:
        en: "As a guide, a flammable or explosive site: I none within 1 km; II within 500 m; III within 300 m; IV within 100 m; V within 100 m, with grave consequences."
        zh: 参考（至易燃易爆场所）：I 1 km 内没有；II 500 m 内有；III 300 m 内有；IV 100 m 内有；V 100 m 内有且后果严重。
      group: *site
    relative_height:
      label: {en: relative height, zh: 相对高度}
      note:
        en: "As a guide, the objects outside are: I higher all round; II higher on some sides; III about level; IV lower; V none."
        zh: 参考（项目之外的物体）：I 四周均更高；II 局部更高；III 大致等高；IV 更低；V 没有。
      group: *site
    use:
      label: {en: use, zh: 使用性质}
      note: &no_table {en: "No table was found for it. Grade it from the standard: I is the lowest hazard.", zh: 未查到该指标的分级表，请按标准原文定级；I 级危险最低。}
      group: *assets
    impact: {label: {en: impact, zh: 影响程度}, note: *no_table, group: *assets}
    structure_material:
      label: {en: material of the structure, zh: 材料结构}
      note:
        en: "As a guide: I timber; II brick and timber; III brick and concrete; IV reinforced concrete; V steel."
        zh: 参考：I 木结构；II 砖木结构；III 砖混结构；IV 钢筋混凝土结构；V 钢结构。
      group: *assets
    electronic_system: {label: {en: electronic system, zh: 电子系统}, note: *no_table, group: *assets}
    electrical_system: {label: {en: electrical system, zh: 电气系统}, note: *no_table, group: *assets}

  triple: [goal, branch, twig] # the nodes with three children
  node: [triple, pair]
  number: [counted, surveyed]
  indicator: [number, described]
  index: [indicator, twig, pair, branch, goal] # from the leaves up

parts:
  strokes:
    inputs:
      current:
        label: {en: peak current, zh: 电流强度}
        aliases: [intensity, amplitude, peak, Lit_Current, 强度, 电流, 雷电流, 雷电流强度, 雷电流幅值, 峰值电流, 幅值]
        unit: kA
        range: -5000 .. 5000
        usual: 5 .. 150
        credible: 1 .. 1000

inputs:
  flash_density:
    group: &lightning {en: Lightning, zh: 雷电风险}
    ref: Counting
    label: *flash_density
    aliases: [Ng, ground_flash_density, 地闪密度, 年平均地闪密度, 雷击大地密度]
    unit: flash/km2/a
    range: 0 .. 1000
    believable: 0.001 .. 90
    otherwise: counted_density
  lightning_current:
    group: *lightning
    ref: Counting
    label: *lightning_current
    note: {en: "The lightning current is the mean magnitude; from strokes, that of each flash's first.", zh: 雷电流强度取幅值的平均值；由闪电资料统计时，取各次地闪的首次回击。}
    aliases: [mean_current, 平均雷电流, 平均雷电流强度, 雷电流平均幅值]
    unit: kA
    range: "> 0 .. 1000"
    believable: 3 .. 200
    otherwise: mean(abs(strokes.current) where strokes.starts_flash)
  <surveyed>:
    group: <surveyed.group>
    label: <surveyed.label>
    note: <surveyed.note>
    unit: <surveyed.unit>
    range: ">= 0"
    believable: <surveyed.believable>
  <described>:
    group: <described.group>
    label: <described.label>
    note: <described.note>
    one_of: std.hazard

  <node.child.1>_vs_<node.child.2>:
    group: {en: "Weights within <node.label>", zh: <node.label>的权重}
    label: {en: <node.child.1.label> against <node.child.2.label>, zh: <node.child.1.label>比<node.child.2.label>}
    note: &scale
      en: "How much more the first matters: 1 equally, 3 slightly, 5 clearly, 7 strongly, 9 extremely; 1/3 to 1/9 where the second does."
      zh: 前者比后者重要的程度：1 同等，3 稍微，5 明显，7 强烈，9 极端；后者更重要时填 1/3 至 1/9。
    range: &judgement 0.11 .. 9
    fractions: yes
  <triple.child.1>_vs_<triple.child.3>:
    group: {en: "Weights within <triple.label>", zh: <triple.label>的权重}
    label: {en: <triple.child.1.label> against <triple.child.3.label>, zh: <triple.child.1.label>比<triple.child.3.label>}
    note: *scale
    range: *judgement
    fractions: yes
  <triple.child.2>_vs_<triple.child.3>:
    group: {en: "Weights within <triple.label>", zh: <triple.label>的权重}
    label: {en: <triple.child.2.label> against <triple.child.3.label>, zh: <triple.child.2.label>比<triple.child.3.label>}
    note: *scale
    range: *judgement
    fractions: yes
  weight_<node.child>:
    group: {en: "Weights within <node.label>", zh: <node.label>的权重}
    label: {en: weight of <node.child.label>, zh: <node.child.label>权重}
    note: {en: In the place of the judgements. Only the ratios within the group count., zh: 可代替两两比较；同组各权重按比例归一化。}
    range: 0 .. 1000
    fractions: yes

rules:
  # Weights. For two or three children, these closed forms are exactly the principal eigenvector.
  has_weights_<node>:
    ref: Weights
    label: {en: weights are given within <node.label>, zh: <node.label>已直接给出权重}
    is: any(given(weight_<node.child>))
  has_judgements_<pair>:
    ref: Weights
    label: {en: judgements are given within <pair.label>, zh: <pair.label>已给出两两比较}
    is: given(<pair.child.1>_vs_<pair.child.2>)
  has_judgements_<triple>:
    ref: Weights
    label: {en: judgements are given within <triple.label>, zh: <triple.label>已给出两两比较}
    is: >-
      given(<triple.child.1>_vs_<triple.child.2>) or given(<triple.child.1>_vs_<triple.child.3>)
      or given(<triple.child.2>_vs_<triple.child.3>)
  judged_<node>:
    ref: Weights
    label: {en: <node.label> is weighed by judgements, zh: <node.label>按判断矩阵定权}
    is: has_judgements_<node> and not has_weights_<node>
  priority_<pair.child.1>:
    ref: Weights
    label: {en: unscaled weight of <pair.child.1.label>, zh: <pair.child.1.label>归一化前的权重}
    is: <pair.child.1>_vs_<pair.child.2> if judged_<pair> else weight_<pair.child.1>
  priority_<pair.child.2>:
    ref: Weights
    label: {en: unscaled weight of <pair.child.2.label>, zh: <pair.child.2.label>归一化前的权重}
    is: 1 if judged_<pair> else weight_<pair.child.2>
  priority_<triple.child.1>:
    ref: Weights
    label: {en: unscaled weight of <triple.child.1.label>, zh: <triple.child.1.label>归一化前的权重}
    is: >-
      (<triple.child.1>_vs_<triple.child.2> * <triple.child.1>_vs_<triple.child.3>) ^ (1 / 3)
      if judged_<triple> else weight_<triple.child.1>
  priority_<triple.child.2>:
    ref: Weights
    label: {en: unscaled weight of <triple.child.2.label>, zh: <triple.child.2.label>归一化前的权重}
    is: >-
      (<triple.child.2>_vs_<triple.child.3> / <triple.child.1>_vs_<triple.child.2>) ^ (1 / 3)
      if judged_<triple> else weight_<triple.child.2>
  priority_<triple.child.3>:
    ref: Weights
    label: {en: unscaled weight of <triple.child.3.label>, zh: <triple.child.3.label>归一化前的权重}
    is: >-
      (1 / (<triple.child.1>_vs_<triple.child.3> * <triple.child.2>_vs_<triple.child.3>)) ^ (1 / 3)
      if judged_<triple> else weight_<triple.child.3>
  priorities_<node>:
    ref: Weights
    label: {en: sum of the weights within <node.label>, zh: <node.label>下各权重之和}
    is: sum(priority_<node.child>)
  local_weight_<node.child>:
    ref: Weights
    label: {en: scaled weight of <node.child.label>, zh: <node.child.label>的归一化权重}
    is: priority_<node.child> / priorities_<node>
  overall_weight_regional_risk: {ref: Weights, label: {en: overall weight of the goal, zh: 目标层的总权重}, is: 1}
  overall_weight_<node.child>:
    ref: Weights
    label: {en: overall weight of <node.child.label>, zh: <node.child.label>的总权重}
    is: overall_weight_<node> * local_weight_<node.child>

  # Consistency. A matrix of two is always consistent.
  cycle_<triple>:
    ref: Weights
    label: {en: cube root of the cycle of judgements within <triple.label>, zh: <triple.label>判断矩阵循环积的立方根}
    symbol: t
    is: >-
      (<triple.child.1>_vs_<triple.child.2> * <triple.child.2>_vs_<triple.child.3> / <triple.child.1>_vs_<triple.child.3>) ^ (1 / 3)
      if judged_<triple> else missing
  lambda_max_<triple>:
    ref: Weights
    label: {en: largest eigenvalue of <triple.label>, zh: <triple.label>的最大特征值}
    symbol: λ_max
    is: 1 + cycle_<triple> + 1 / cycle_<triple>
  CI_<triple>:
    ref: Weights
    label: {en: consistency index of <triple.label>, zh: <triple.label>的一致性指标}
    symbol: CI
    is: (lambda_max_<triple> - 3) / (3 - 1)
  CR_<triple>:
    ref: Weights
    label: {en: consistency ratio of <triple.label>, zh: <triple.label>的一致性比例}
    symbol: CR
    is: CI_<triple> / std.random_index

  # Memberships: triangles that peak at the midpoints, and from the leaves up B = W·R.
  position_<number>:
    ref: Membership
    label: {en: position of <number.label> among the grades, zh: <number.label>所处的等级位置}
    is: std.<number>(<number>)
  <number>_<grade>:
    ref: Membership
    label: {en: membership of <number.label> in <grade>, zh: <number.label>对 <grade> 级的隶属度}
    is: max(0, 1 - abs(position_<number> - <grade.position>))
  <described>_<grade>:
    ref: Membership
    label: {en: membership of <described.label> in <grade>, zh: <described.label>对 <grade> 级的隶属度}
    is: 1 if <described> == <grade> else 0
  <node>_<grade>:
    ref: Evaluation
    label: {en: membership of <node.label> in <grade>, zh: <node.label>对 <grade> 级的隶属度}
    is: sum(local_weight_<node.child> * <node.child>_<grade>)

  g:
    ref: Evaluation
    label: {en: overall score, zh: 综合评价值}
    symbol: g
    confirmed: one_source
    range: 0 .. 10
    is: sum(std.score.<grade> * regional_risk_<grade>)
  grade:
    ref: Evaluation
    label: {en: risk grade, zh: 风险等级}
    is: std.grade_of_g(g)

  # What drives g: it is the sum of these contributions.
  score_<indicator>:
    ref: Evaluation
    label: {en: score of <indicator.label>, zh: <indicator.label>的分值}
    is: sum(std.score.<grade> * <indicator>_<grade>)
  contribution_<indicator>:
    ref: Evaluation
    label: {en: contribution of <indicator.label>, zh: <indicator.label>的贡献}
    is: overall_weight_<indicator> * score_<indicator>

checks:
  consistent_<triple>:
    ref: Weights
    label: {en: the judgements within <triple.label> are consistent, zh: <triple.label>的判断矩阵通过一致性检验}
    when: judged_<triple>
    require: CR_<triple> <= std.greatest_ratio
    caution: yes
    else:
      en: "The judgements within <triple.label> contradict each other: CR is above {std.greatest_ratio}. They must be revised."
      zh: "<triple.label>的判断矩阵未通过一致性检验（CR 大于 {std.greatest_ratio}），须重新进行两两比较。"
  weighed_once_<node>:
    ref: Weights
    label: {en: <node.label> is weighed in one way, zh: <node.label>只用一种方法定权}
    require: not (has_weights_<node> and has_judgements_<node>)
    caution: yes
    else:
      en: Both weights and judgements are given within <node.label>. The weights were used. Remove one or the other.
      zh: <node.label>同时给出了权重和两两比较，现按权重计算。请删去其中一种。

report:
  subjects: {en: projects, zh: 项目}
  columns: [g, flash_density, lightning_current]
  summary: [grade, g, "regional_risk_<grade>"]
  sections:
    - title: {en: What drives g, zh: 各指标对综合评价值的贡献}
      text: {en: g is the sum of each indicator's score times its overall weight., zh: 综合评价值等于各指标的分值与其总权重之积的和。}
      matrix:
        ranked: yes
        columns: [{en: Value, zh: 取值}, {en: Score, zh: 分值}, {en: Overall weight, zh: 总权重}, {en: Contribution, zh: 贡献}]
        rows:
          - {title: <indicator.label>, cells: [<indicator>, score_<indicator>, overall_weight_<indicator>, contribution_<indicator>]}
    - title: {en: Membership vectors, zh: 隶属度向量}
      text: {en: The indicators come first. Each later vector is the weighted sum of its children's., zh: 先列各底层指标；其上各层的向量为所辖各项向量的加权和。}
      matrix:
        columns: [{en: <grade>, zh: <grade> 级}]
        rows:
          - {title: <index.label>, cells: [<index>_<grade>]}
    - title: {en: "Judgement matrix: <triple.label>", zh: 判断矩阵：<triple.label>}
      matrix:
        when: judged_<triple>
        columns: [<triple.child.label>, {en: Weight, zh: 权重}]
        rows:
          - {title: <triple.child.1.label>, cells: [1, <triple.child.1>_vs_<triple.child.2>, <triple.child.1>_vs_<triple.child.3>, local_weight_<triple.child.1>]}
          - {title: <triple.child.2.label>, cells: [1 / <triple.child.1>_vs_<triple.child.2>, 1, <triple.child.2>_vs_<triple.child.3>, local_weight_<triple.child.2>]}
          - {title: <triple.child.3.label>, cells: [1 / <triple.child.1>_vs_<triple.child.3>, 1 / <triple.child.2>_vs_<triple.child.3>, 1, local_weight_<triple.child.3>]}
    - title: {en: "Judgement matrix: <pair.label>", zh: 判断矩阵：<pair.label>}
      matrix:
        when: judged_<pair>
        columns: [<pair.child.label>, {en: Weight, zh: 权重}]
        rows:
          - {title: <pair.child.1.label>, cells: [1, <pair.child.1>_vs_<pair.child.2>, local_weight_<pair.child.1>]}
          - {title: <pair.child.2.label>, cells: [1 / <pair.child.1>_vs_<pair.child.2>, 1, local_weight_<pair.child.2>]}
    - title: {en: Consistency of the judgements, zh: 一致性检验}
      text:
        en: "CR = CI / RI, with RI {std.random_index}, may be at most {std.greatest_ratio}. A matrix of two is always consistent."
        zh: "CR = CI / RI（RI 取 {std.random_index}），不得大于 {std.greatest_ratio}。二阶矩阵总是一致的。"
      matrix:
        columns: [{en: Largest eigenvalue, zh: 最大特征值}, CI, CR, {en: Passes, zh: 是否通过}]
        rows:
          - {title: <triple.label>, cells: [lambda_max_<triple>, CI_<triple>, CR_<triple>, CR_<triple> <= std.greatest_ratio]}
    - title: {en: Weights, zh: 权重}
      matrix:
        columns: [{en: By judgements, zh: 按判断矩阵}, {en: Weight in its group, zh: 组内权重}, {en: Overall weight, zh: 总权重}]
        rows:
          - title: {en: <node.label> › <node.child.label>, zh: <node.label> › <node.child.label>}
            cells: [judged_<node>, local_weight_<node.child>, overall_weight_<node.child>]

examples: # No published case was found. These are constructed, and were worked out apart from lrc.
  - name: {en: a constructed project with judgements, zh: 按判断矩阵定权的构造算例}
    given:
      {flash_density: 3.2, lightning_current: 36, soil_resistivity: 2470, soil_vertical_layering: 38, soil_horizontal_layering: 294,
       terrain: II, safety_distance: III, relative_height: IV, electromagnetic_environment: 1.109, use: III, people: 920, impact: II,
       footprint_area: 18000, structure_material: IV, equivalent_height: 12, electronic_system: III, electrical_system: II,
       lightning_risk_vs_site_risk: 3, lightning_risk_vs_asset_risk: 2, site_risk_vs_asset_risk: 1/2,
       flash_density_vs_lightning_current: 3,
       soil_structure_vs_terrain: 2, soil_structure_vs_surroundings: 1/3, terrain_vs_surroundings: 1/5,
       project_attributes_vs_building_features: 2, project_attributes_vs_systems: 4, building_features_vs_systems: 2,
       soil_resistivity_vs_soil_vertical_layering: 3, soil_resistivity_vs_soil_horizontal_layering: 5, soil_vertical_layering_vs_soil_horizontal_layering: 2,
       safety_distance_vs_relative_height: 4, safety_distance_vs_electromagnetic_environment: 3, relative_height_vs_electromagnetic_environment: 1/2,
       use_vs_people: 1/3, use_vs_impact: 1/2, people_vs_impact: 3,
       footprint_area_vs_structure_material: 1, footprint_area_vs_equivalent_height: 1/4, structure_material_vs_equivalent_height: 1/3,
       electronic_system_vs_electrical_system: 1/2}
    expect:
      {soil_resistivity_I: 0.2000, soil_resistivity_II: 0.8000, local_weight_lightning_risk: 0.539615, overall_weight_people: 0.100735,
       CR_regional_risk: 0.008849, CR_site_risk: 0.003552, CR_asset_risk: 0, CR_soil_structure: 0.003552, CR_surroundings: 0.017591,
       CR_project_attributes: 0.051559, CR_building_features: 0.008849,
       regional_risk_I: 0.060466, regional_risk_II: 0.122850, regional_risk_III: 0.422056, regional_risk_IV: 0.379833, regional_risk_V: 0.014795,
       g: 5.331282, grade: III}
  - name: {en: "with equal weights, and every indicator at the midpoint of one grade", zh: 权重相等，且各指标均处于同一等级的中值}
    given:
      weight_<node.child>: 1
      flash_density:               [0.5,   1.5,   2.5,   3.5,   4.5]
      lightning_current:           [5,     15,    30,    50,    80]
      soil_resistivity:            [4350,  2000,  650,   200,   50]
      soil_vertical_layering:      [435,   200,   65,    20,    5]
      soil_horizontal_layering:    [435,   200,   65,    20,    5]
      electromagnetic_environment: [0.035, 0.41,  1.575, 6.2,   14.625]
      people:                      [50,    200,   650,   2000,  4350]
      footprint_area:              [1250,  3750,  6250,  8750,  12500]
      equivalent_height:           [15,    37.5,  52.5,  80,    127.5]
      <described>:                 [I,     II,    III,   IV,    V]
    expect:
      g:                           [1,     3,     5,     7,     9]
      score_<indicator>:           [1,     3,     5,     7,     9]
      grade:                       [I,     II,    III,   IV,    V]
  - name: {en: g just under and on each cut, zh: 综合评价值略低于和恰等于各分界值}
    given:  {g:     [1.99, 2,  3.99, 4,   5.99, 6,  7.99, 8]}
    expect: {grade: [I,    II, II,   III, III,  IV, IV,   V]}
  - name: {en: "matrices that pass narrowly, fail narrowly, and go round in a circle", zh: 判断矩阵勉强通过、恰不通过和循环矛盾}
    given:
      use_vs_people:                 [1,        2,        3]
      use_vs_impact:                 [2,        3,        1/3]
      people_vs_impact:              [5,        4,        3]
    expect:
      local_weight_use:              [0.366890, 0.517134, 0.333333]
      CR_project_attributes:         [0.090399, 0.103699, 1.282051]
      consistent_project_attributes: [yes,      no,       no]
  - name: {en: there are no default weights, zh: 没有默认权重}
    given: {electronic_system: I, electrical_system: I, weight_electronic_system: 1}
    expect: {systems_I: missing, grade: missing}
  - name: {en: the current is the mean of each flash's first stroke, zh: 雷电流强度取各次地闪首次回击的平均值}
    given:
      strokes:
        - {time: 0, latitude: 30, longitude: 107, current: -40}
        - {time: 0.1, latitude: 30, longitude: 107, current: -10}
        - {time: 60, latitude: 30, longitude: 107, current: 20}
    expect: {lightning_current: 30.00}
