format: 1
title: 两个示例县 (invented)
language: zh
date: 2026-12-20
rules: grade-region@2017.1
subjects: counties.csv
