"start with the year, as in 2027 or 2027.1, so that editions fall in order": 请以年份开头，如 2027 或 2027.1，以便各版本按先后排序
"{edition} cannot be a new edition": "{edition} 不能用作新的版本号"
"no column is known as the distance": 找不到距离所在的列
"name it: `columns: {{distance: HEADER}}`": "请用 `columns: {{distance: HEADER}}` 指明该列（HEADER 处填该列的表头）"
"the group {group}": 分组 {group}
"merge small groups, or leave out --by": 请合并较小的分组，或不加 --by
"the table": 该表
"it has {count} parameters to find": 拟合需要确定 {count} 个参数
"{sample} has too few distances: {count}, where a fit needs {fewest}": "{sample} 的距离数据过少：只有 {count} 个，拟合至少需要 {fewest} 个"
"the distances are rounded to {step} m, and a fit needs {coarsest} m or finer": 距离已按 {step} m 取整，而拟合要求精确到 {coarsest} m 或更细
"most damage lies within a few hundred metres of a stroke": 损害大多发生在距回击点几百米以内
"a gamma distribution has no room for it; correct it, or add --skip-bad-rows": 伽马分布只适用于大于零的距离；请更正，或加 --skip-bad-rows 跳过此类行
"this distance is zero": 该距离为零
"this distance is negative": 该距离为负数
"in every start of the group {group}, a component collapsed onto about {metres:,.0f} m": 分组 {group} 的每次试算中，都有一个分量收缩到约 {metres:,.0f} m 处，无法拟合
"in every start, a component collapsed onto about {metres:,.0f} m": 每次试算中，都有一个分量收缩到约 {metres:,.0f} m 处，无法拟合
"many rows hold one distance, or one lies far from the rest: look for a slip": 可能有许多行的距离相同，或个别距离远离其余数据，请检查是否录入有误
"{name} names no one table of thresholds in {rules}": "{name}不能唯一确定 {rules} 中的一张分级表"
"this result has no values for the table {table}": 该评估结果中没有用于查 {table} 表的数值
"run an assessment under {rules} that gives them": 请先按 {rules} 完成一次能得出这些数值的评估
"the table {table} is entered for each stroke, and a result keeps only their totals": "{table} 表按每条回击查取，而评估结果只保存回击的汇总值"
"the table {table} is entered with several different values, for: {names}": 有几种不同的数值都查 {table} 表，分别用于 {names}
"give each a table of its own, or set the bands by hand": 请为每种数值各设一张表，或手工设定各档界限
"these values do not fill the {count} bands of {table}: in steps of {step}, the edges would be {edges}": 这些数值不足以把 {table} 分为 {count} 档：按 {step} 的精度，界限将为 {edges}
"try the other method or a larger result, or print the table to more digits": 请改用另一种方法或数值更多的评估结果，或增加表中数值的位数
"this edition has no table {table} with the same bands and unit": 该版本中没有档次和单位都相同的 {table} 表
"fit the bands again, under this edition": 请按该版本重新拟合
