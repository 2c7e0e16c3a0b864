# Every name, outline and number in this example is invented.
# Put your own files in the place of these, then: lrc run assessment.yaml --out result
format: 1
title:
  en: Eight counties on a 5 km grid, 2024 (invented data)
  zh: 2024 年八个区县 5 km 网格（虚构数据）
language: en # of the report: en or zh
rules: grade-region

subjects: # the regions under the grid
  file: counties.geojson
grid: 5 km

tables: # population and economy are shared out to the cells by area
  - file: statistics.csv
  - file: thunder-days.csv

parts:
  strokes:
    file: strokes.csv # or several: strokes/*.txt
    from: 2024-01-01 # the period that was observed, not the first and last stroke
    to: 2024-12-31
    timezone: Asia/Shanghai

# layers: {population: population.tif} # people per pixel, in the place of the table's
