format: 1
rule_set: own
version: 1
inputs: {height: {unit: m}}
rules: {twice: {ref: "1", unit: m, is: 2 * height}}
