# Every name, place and number in this example is invented.
# Put your own files in the place of these, then: lrc run assessment.yaml --out result
format: 1
title:
  en: Five projects, 2024 (invented data)
  zh: 2024 年五个项目（虚构数据）
language: en # of the report: en or zh
# `lrc rules show` with this name lists the inputs, and each choice with its label.
rules: grade-project

subjects: # a row for each project
  file: projects.csv

parts:
  strokes:
    file: strokes.csv # or several: strokes/*.txt
    from: 2024-01-01 # the period that was observed, not the first and last stroke
    to: 2024-12-31
    timezone: Asia/Shanghai
