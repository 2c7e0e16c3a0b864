# Every claim, place and stroke in this example is invented.
# Put your own files in the place of these, then: lrc run assessment.yaml --out result
# distances.csv is drawn from the paper's parameters, for trying: lrc fit distances.csv --out fit
format: 1
title:
  en: Eight claims, summer 2024 (invented data)
  zh: 2024 年夏季八件赔案（虚构数据）
language: en # of the reports: en or zh
rules: surge-claim

subjects: claims.csv # with a place and a date, or with a distance

parts:
  strokes:
    file: strokes.csv
    from: 2024-06-01 # A claim outside this period is undecided.
    to: 2024-08-31
    timezone: Asia/Shanghai # in which the claims' days are meant
