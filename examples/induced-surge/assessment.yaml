# An invented house, and a flash at three distances from it. The report has the paper's curves.
format: 1
title:
  en: A house and a nearby flash (invented data)
  zh: 一座住宅与邻近地闪（虚构数据）
language: en # of the report: en or zh
# `lrc rules show` with this name lists the inputs, and each choice with its label.
rules: induced-surge

subjects:
  - {id: 10 m, distance: 10 m}
  - {id: 100 m, distance: 100 m}
  - {id: 200 m, distance: 200 m}

set:
  loop_area: 10 m2
  withstand_voltage: 1.5 kV
  flash_density: 4 /km2/a
  length: 15 m
  width: 10 m
  height: 10 m
  installation: buried
  location: among_equal_or_lower
  environment: suburban
