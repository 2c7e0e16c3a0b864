"{rule_set} counts no strokes": 规则集 {rule_set} 不统计回击
"leave out --rules": 请去掉 --rules
"the limits of this grouping are out of range": 此处归并回击的距离或时间间隔超出允许范围
"state the zone in which the days are meant, as in `timezone: Asia/Shanghai`": "请写明日期所用的时区，如北京时间写 `timezone: Asia/Shanghai`"
"the times of {file} name a zone, so their local day is not known": "{file} 中的时间带有时区，无法确定其当地日期"
"add the first and last day of observation, as in `from: 2014-01-01` and `to: 2014-12-31`; the first and last record would make it too short": "请添加观测的起止日期，如 `from: 2014-01-01` 和 `to: 2014-12-31`；若按首末记录推算，时段会偏短"
"the period that the {part} cover is not stated": 未写明 {part} 的观测时段
"the period ends before {first}, when it begins": 观测时段的结束日期早于开始日期 {first}
"none of the {records:,} records is a ground stroke that is kept": "{records:,} 条记录中没有一条是可采用的地闪回击"
"the records run from {first} to {last}": 记录的起止时间为 {first} 至 {last}
"{file} has no strokes from {first} to {last}": "{file} 在 {first} 至 {last} 期间没有回击"
"{place}: {cause}": "{place}：{cause}"
