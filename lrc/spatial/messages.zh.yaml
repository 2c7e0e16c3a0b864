"the subjects lie outside the grid's coordinate system": 评估对象超出了网格坐标系的适用范围
"leave out its `crs`": 请删去网格的坐标系设置 `crs`
"a grid of {size} needs about {count:,.0f} cells; the limit is {most:,}": 边长 {size} 的网格约需 {count:,.0f} 个单元，超过上限 {most:,} 个
"choose larger cells, or a smaller area": 请加大网格边长，或缩小范围
"the subjects have {count:,} stations in reach between them; the limit is {most:,}": 各评估对象适用距离内的台站合计 {count:,} 站次，超过上限 {most:,}
"choose a shorter reach, or larger cells": 请缩短适用距离，或加大网格边长
