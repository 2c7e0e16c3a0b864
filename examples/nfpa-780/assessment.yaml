# Every building in this example is invented.
# Put your own table in the place of buildings.csv, then: lrc run assessment.yaml --out result
format: 1
title:
  en: Five structures measured in feet (invented data)
  zh: 五座以英尺计量的建筑物（虚构数据）
language: en # of the report: en or zh
# `lrc rules show` with this name lists the inputs, and each choice with its label.
rules: nfpa-780

subjects: # a row for each building
  file: buildings.csv # A length is in metres unless its header or its cell says ft.

set: {flash_density: 8 /mi2/a}
readings: {equal_neighbours: later} # or 2008, for the edition of that year
