"{file} is not used: {why}": 未采用 {file}：{why}
"it holds results, which `lrc audit` can check": 其中是评估结果，可用 `lrc audit` 审核
"{other} gives the {part} too": "{part} 已由 {other} 给出"
"no file gives {inputs}; what needs them stays undecided": 没有文件给出 {inputs}，依赖它们的结果将为待定
"{cause} ({hint})": "{cause}（{hint}）"
"{file}: {said}": "{file}：{said}"
"{file} is taken for the {chosen}, but its columns would also fit: {others}": 已把 {file} 当作 {chosen}，但其各列也可能属于 {others}
"{file} is taken for the layer {layer}: check that": 已把 {file} 当作图层 {layer}，请核对
"a raster does not say what it shows; name it under `layers`": 无法得知栅格的含义，请在图层（`layers`）下写明
"{other} is taken for the subjects' outlines": 已把 {other} 当作评估对象的边界
"no id or name in it is one of {other}": 其中的编号和名称都与 {other} 对不上
"the first day of observation, which is not that of the first stroke": 观测的起始日（不是第一条回击的日期），如 2024-01-01
"the last day of observation": 观测的截止日，如 2024-12-31
"that of the strokes' times; Beijing time is Asia/Shanghai": 回击时间所用的时区，北京时间为 Asia/Shanghai
"Drafted by `lrc draft`. Check which file is which, and settle these points:": 本文件由 `lrc draft` 起草。请核对各文件的用途，并确定以下事项：
"no column is known as an input: {headers}": 没有可识别为输入项的列：{headers}
"{file} is taken for stations, and each subject takes the nearest within {reach}: check `within`, or weigh all in reach with `method: inverse_distance`": "已把 {file} 当作台站资料，各评估对象取 {reach} 以内最近台站的值。请核对适用距离（`within`）；如需按距离加权，请写明 `method: inverse_distance`"
