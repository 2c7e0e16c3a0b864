# Every name, place and number in this example is invented.
# Put your own files in the place of these, then: lrc run assessment.yaml --out result
format: 1
title:
  en: A town and its countryside (invented data)
  zh: 某城镇及其周边乡村（虚构数据）
language: en # of the report: en or zh
rules: city-risk

subjects: districts.geojson
grid: 1 km

tables:
  - statistics.csv
  # - town-habits.csv # the paper's assumption about towns: fewer outdoors, and most under a canopy

parts:
  strokes: {file: strokes.csv, from: 2020-01-01, to: 2024-12-31, timezone: Asia/Shanghai}
  buildings:
    file: buildings.geojson
    covers: districts.geojson # the area in which buildings were surveyed
  incidents: incidents.csv

layers: {terrain: terrain.tif}

set: {reported_loss: 30 万元/a} # for the whole area
