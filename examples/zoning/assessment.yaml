# Every name, outline and number in this example is invented.
# Put your own files in the place of these, then: lrc run assessment.yaml --out result
format: 1
title:
  en: Risk zones of eight counties, 2024 (invented data)
  zh: 2024 年八个区县雷电灾害风险区划（虚构数据）
language: en # of the report: en or zh
rules: risk-zoning

subjects: # the regions under the grid
  file: counties.geojson
grid: 3 km

tables: # population and economy are shared out to the cells by area
  - file: statistics.csv
layers:
  terrain: terrain.tif # heights in metres, in any coordinate system

parts:
  strokes:
    file: strokes.csv # or several: strokes/*.txt
    from: 2024-01-01 # the period that was observed, not the first and last stroke
    to: 2024-12-31
    timezone: Asia/Shanghai

# A group of factors with no weights is weighed by entropy. These weights are invented.
set:
  weight_population_density: 2
  weight_economic_density: 1
  weight_soil_conductivity: 0 # 0 leaves a factor out
  weight_life_loss: 0
  weight_economic_loss: 0
  weight_protection: 0

readings:
  classes: five_natural # or three_natural, or mean_and_deviation
