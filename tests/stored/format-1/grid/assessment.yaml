# Invented data.
format: 1
title: A stored grid (invented data)
rules: grade-region
subjects: {file: town.geojson}
grid: 10 km
tables:
  - file: town.csv
    columns: {population: people (万人)}
parts:
  strokes: {file: strokes.csv, from: 2020-01-01, to: 2020-12-31, timezone: Asia/Shanghai}
set: {thunder_days: 30.85 d/a}
readings: {gaps: round}
