# The eight cases of Table 2 in Rousseau, Guthrie, Struck and Covino. Their site is invented.
# To assess a whole structure, describe it as in the example iec-2010-house, and add its
# start_month, its duration and the densities of the months.
format: 1
title:
  en: Eight periods of one activity (invented data)
  zh: 同一活动的八个时段（虚构数据）
language: en # of the report: en or zh
# `lrc rules show` with this name lists the inputs, and each choice with its label.
rules: temporary-event

subjects:
  file: activities.csv # flashes per km² in each month; or count them from strokes

set:
  collection_area: 0.01 km2
  location: isolated
  lps: none
  loss_factor: 2
  endangered_share: 0.5 # three of six people
  year_hours: 8640 h # as in the paper, which has months of 30 days
