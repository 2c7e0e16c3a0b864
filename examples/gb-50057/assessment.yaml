# Every building in this example is invented.
# Put your own table in the place of buildings.csv, then: lrc run assessment.yaml --out result
format: 1
title:
  en: Six buildings (invented data)
  zh: 六座建筑物（虚构数据）
language: en # of the report: en or zh
# `lrc rules show` with this name lists the inputs, and each choice with its label.
rules: gb-50057

subjects: # a row for each building
  file: buildings.csv

set: {thunder_days: 40 d/a} # for the rows that give none
