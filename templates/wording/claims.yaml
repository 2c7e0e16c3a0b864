# Claims, their letters, and the fit of distances.

no_distance:
  en: "{count:row/rows} with no distance above zero {count:?is/are} left out: {rows}."
  zh: "有 {count} 行没有大于零的距离，未予采用：{rows}。"
no_group:
  en: "{count:row/rows} in no group {count:?counts/count} only for the whole."
  zh: "有 {count} 行未注明分组，只计入总体。"
groups_unused:
  en: "The edition has no row for these groups, which is why it does not use them: {groups}. Its rows are: {rows}."
  zh: "新版本中没有以下分组对应的行，故未采用：{groups}。可用的名称为：{rows}。"
h_figures:
  en: "Figures"
  zh: "有关数据"
h_limits:
  en: "Limits of this assessment"
  zh: "本评估的局限"
h_nearest:
  en: "The nearest {part}"
  zh: "最近的{part}"
map_around:
  en: "The {part} around the place"
  zh: "该地点周围的{part}"
map_around_note:
  en: "The house marks the place. The map has only the nearest ({count})."
  zh: "房屋符号为该地点。图中只绘出最近的 {count} 个。"
map_around_none:
  en: "The house marks the place. Nothing was recorded within this map."
  zh: "房屋符号为该地点。图幅范围内没有记录。"
key_nearest:
  en: "the nearest"
  zh: "最近的一个"
key_others:
  en: "others"
  zh: "其他"
letters_at:
  en: "{count:single report/single reports}: {path}"
  zh: "单份报告（{count} 份）：{path}"
letters_on_demand:
  en: "For single reports, run: lrc letters {path} ID --out DIR"
  zh: "如需单份报告，请运行：lrc letters {path} 编号 --out 输出文件夹"
h_fits:
  en: "The fits"
  zh: "拟合结果"
fit_kind:
  en: "Fit of the distances of surge damage"
  zh: "电涌损害距离分布的拟合"
fit_all:
  en: "All rows"
  zh: "全部资料"
fit_converged:
  en: "{count:distance/distances}; converged after {rounds} iterations, with a log-likelihood of {likelihood}"
  zh: "{count} 个距离；迭代 {rounds} 次后收敛，对数似然为 {likelihood}"
fit_not_converged:
  en: "{count:distance/distances}; NOT converged after {rounds} iterations, with a log-likelihood of {likelihood}"
  zh: "{count} 个距离；迭代 {rounds} 次仍未收敛，对数似然为 {likelihood}"
fit_collapsed:
  en: "{count:start/starts} {count:?was/were} given up, as a component collapsed onto about {place}"
  zh: "有 {count} 个初值因某个分量塌缩到约 {place} 处而被舍弃"
fit_emptied:
  en: "Next to no rows belong to component {component}, so its parameters mean nothing"
  zh: "几乎没有资料属于第 {component} 个分量，其参数没有意义"
fit_gamma:
  en: "gamma, shape {shape}, rate {rate} /km"
  zh: "伽马分布，形状参数 {shape}，率参数 {rate} /km"
fit_normal:
  en: "normal, mean {mean} km, deviation {deviation} km"
  zh: "正态分布，均值 {mean} km，标准差 {deviation} km"
fit_beyond:
  en: "Share of real damages farther off than:"
  zh: "真实雷击损害中，距离超过下列数值的比例："
fit_how:
  en: "Eq. 11, from the two gammas alone. The best of {starts} starts, with the seed {seed}."
  zh: "按式 11，仅由两个伽马分量计算。取 {starts} 个初值中的最优者，随机种子为 {seed}。"
fit_edition:
  en: "To judge claims with it, give --rules {folder}"
  zh: "如需据此判定理赔，请使用 --rules {folder}"
fit_picture:
  en: "Density per km, over the nearest {share} %"
  zh: "每 km 的概率密度（最近的 {share} %）"
fit_axis:
  en: "distance (km)"
  zh: "距离（km）"
fit_rows:
  en: "the table"
  zh: "实际资料"
fit_whole:
  en: "the fit"
  zh: "拟合曲线"
fit_near:
  en: "nearer gamma"
  zh: "较近的伽马分量"
fit_far:
  en: "farther gamma"
  zh: "较远的伽马分量"
fit_normals:
  en: "normals"
  zh: "正态分量"
c_weight:
  en: "weight"
  zh: "权重"
c_component:
  en: "component"
  zh: "分量"
far_distances:
  en: "{count:row/rows} beyond {limit} km {count:?is/are} left out, as a few such would bend the whole fit: {rows}."
  zh: "有 {count} 行的距离超过 {limit} km，未予采用，因少数此类数据即会扭曲整个拟合：{rows}。"
rounded_distances:
  en: "The distances are rounded to {step} m, so each is spread at random over its step, and the nearer gamma is rough."
  zh: "距离均按 {step} m 取整，故在各自的取整区间内随机散开，较近的伽马分量因此较为粗略。"
letter_data:
  en: "Data: {files}."
  zh: "所用资料：{files}。"
letters_findings:
  en: "The batch's report has {count:finding/findings}. Read {count:?it/them} before these are sent."
  zh: "汇总报告中有 {count} 项提示，请先阅读再寄出。"
