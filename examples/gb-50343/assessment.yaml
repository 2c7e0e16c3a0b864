# Every building in this example is invented.
# Put your own files in the place of these, then: lrc run assessment.yaml --out result
format: 1
title:
  en: Electronic systems of five buildings (invented data)
  zh: 五座建筑物的电子信息系统（虚构数据）
language: en # of the report: en or zh
# `lrc rules show` with this name lists the inputs, and each choice with its label.
rules: gb-50343

subjects: # a row for each building
  file: buildings.csv
parts:
  lines: lines.csv # a row for each incoming line

set: {thunder_days: 36 d/a} # for the rows that give none
