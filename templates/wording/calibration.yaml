# Bands that were fitted to a result's values: the note in the table, and what the command says.
bands_quantiles:
  en: "quantiles"
  zh: "分位数法"
bands_natural_breaks:
  en: "natural breaks"
  zh: "自然断点法"
bands_note_start:
  en: "These bands were fitted"
  zh: "本表各档界限系"
bands_note:
  en: " by {method} to {count:value/values} with the SHA-256 {sha256}. They are not the source's own, and nor is the method."
  zh: "用{method}由 {count} 个数值拟合而得（资料的 SHA-256 为 {sha256}）。界限和方法均非原文规定。"
bands_head:
  en: "The table of {table}, fitted by {method} to {count:value/values}:"
  zh: "用{method}由 {count} 个数值拟合的分级表——{table}："
bands_band:
  en: "{label}: {new} holds {new_count}; it was {old}, with {old_count}"
  zh: "{label}：{new}，有 {new_count} 个；原为 {old}，有 {old_count} 个"
bands_moved:
  en: "The band changes for {count:value/values}."
  zh: "有 {count} 个数值改变档次。"
bands_move:
  en: "from {old} to {new}: {names}"
  zh: "由 {old} 变为 {new}：{names}"
bands_move_of_many:
  en: "from {old} to {new}: {count}, such as {names}"
  zh: "由 {old} 变为 {new}：{names} 等 {count} 个"
bands_hash:
  en: "SHA-256 of the values: {sha256}"
  zh: "资料的 SHA-256：{sha256}"
bands_relative:
  en: "The method is your choice, not the standard's. The bands rank these values among themselves, so the levels cannot be compared with those under other bands."
  zh: "拟合方法由用户选定，并非标准规定的方法。新界限只反映这批数值之间的相对高低，所得等级不能与按其他界限得出的等级比较。"
bands_renew:
  en: "These worked examples pinned the old edges, and fail until you renew them:"
  zh: "下列算例依据的是原界限，更新之前将不符："
bands_example:
  en: "{rule_set}: {name}"
  zh: "{rule_set}：{name}"
bands_missing:
  en: "{count:value is/values are} missing, and took no part in the fit."
  zh: "有 {count} 个数值缺失，未参与拟合。"
bands_few:
  en: "A band holds only {count:value/values}, so its edges rest on little. A grid or a larger area gives more."
  zh: "有一档只含 {count} 个数值，其界限依据不足。可划分网格或扩大范围，以增加样本。"
bands_scraps:
  en: "The outline leaves less than half of {count:cell/cells}, and each counts as much as a whole one. Smaller cells, or an outline of whole cells, avoid that."
  zh: "有 {count} 个网格经边界裁剪后不足一半，拟合时仍与完整网格同等计入。可缩小网格，或改用由完整网格组成的评估范围。"
bands_doubt:
  en: "The result is in doubt: {doubt}"
  zh: "所用评估结果存在疑点：{doubt}"
