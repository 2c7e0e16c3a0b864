# An invented chemical plant of 2,000 × 1,600 m, on the 320 cells of the paper.
# Put your own files in the place of these, then: lrc run assessment.yaml --out result
format: 1
title:
  en: A chemical plant (invented data)
  zh: 某化工厂（虚构数据）
language: en # of the report: en or zh
# `lrc rules show` with this name lists the inputs, and each choice with its label.
rules: site-grid

subjects: site.geojson
grid: 100 m

parts:
  strokes: {file: strokes.csv, from: 2015-01-01, to: 2024-12-31, timezone: Asia/Shanghai}
  objects: objects.geojson
  survey: soil.csv
  rods: rods.csv
  ranges: ranges.geojson
  equipment: equipment.csv
  zones: zones.geojson

set: # for the cells in no zone
  hazard: none
  fire_risk: low

accept: # a doubt that the office has weighed; not needed with the reading below
  - finding: no_zero
    reason:
      en: The cells with a factor of zero are shown apart, and are not taken to be safe.
      zh: 有因子为零的网格已单独标出，不视为安全区域。

# readings: {zeros: floor} # ranks the cells in which a factor is zero too
