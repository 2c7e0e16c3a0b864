format: 1
rule_set: own
version: 1
main: level
results: [level, y]
scales: {level: [{name: I, aliases: ["甲，乙", 学校、医院]}, II]}
constants: {k: {ref: "2", label: 系数，常用, is: 0.25}}
tables:
  band: {ref: "1", bands: {II: "<= 1.06", I: "> 1.06"}}
  factor: {ref: "2", by: level, factors: {I: 1, II: 2}}
  laying: {ref: "3", factors: {aerial: 1, buried: 0.5}}
inputs: {x: {}, way: {one_of: laying}}
rules:
  level: {ref: "1", is: band(x)}
  y: {ref: "2", is: "max(factor(level), 0.75) * laying(way) * k"}
