# Every name, outline and number in this example is invented.
# Put your own files in the place of these, then: lrc run assessment.yaml --out result
# submitted.csv is no input: it holds claimed grades with planted errors, for `lrc audit`.
format: 1
title:
  en: Eight counties, 2024 (invented data)
  zh: 2024 年八个区县（虚构数据）
office: {en: Example Weather Bureau (invented), zh: 示例气象局（虚构）} # for the cover, like the next four
number: EX-2025-001 # the report's number
client: {en: Example City (invented), zh: 示例市（虚构）}
# assessor: ... # who made the assessment
# reviewer: ... # who checked it
language: en # of the report: en or zh
rules: grade-region
# date: 2025-03-01 # picks the edition of the rules that is in force on that day

subjects: # the outlines, each with an id and a name
  file: counties.geojson

tables: # joined to the subjects by id
  - file: statistics.csv
  - file: thunder-days.csv
    # Needed only where a header is not recognised. Our name: their header.
    columns: {id: 区划代码}

parts:
  strokes:
    file: strokes.csv # or several: strokes/*.txt
    from: 2024-01-01 # the period that was observed, not the first and last stroke
    to: 2024-12-31
    timezone: Asia/Shanghai

# set: {thunder_days: 30 d/a} # fills what no file gives
# readings: {gaps: round} # `lrc rules show grade-region` lists them
