format: 1
rules: own.yaml
subjects:
- id: a
  height: 617
