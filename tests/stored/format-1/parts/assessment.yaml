format: 1
rules: structure.yaml
subjects:
- id: hospital
  density: 4
  length: 50 m
  width: 150
  height: 10
  lines:
    power:
      shield: 0.2
      sections:
      - length: 500
        laid: buried
        factor: 0.1
    telecom:
      shield: 0.8
      far_area: 2806.858347057703
      sections:
      - length (km): 0.3
        laid: buried
        factor: 0.5
  zones:
    Z1:
      people: 10
      inside: 'no'
      surface: concrete
    Z2:
      people: 950
      surface: linoleum
      fire: 0.01
      failure_loss: 0.001
      systems:
      - line: power
        withstand: 2.5 kV
        wiring: 0.2
      - line: telecom
        withstand: 1500 V
        wiring: 0.01
    Z3:
      people: 35
      surface: linoleum
      fire: 0.001
      failure_loss: 0.01
      systems:
      - line: power
        withstand: 2.5 kV
        wiring: 0.2
      - line: telecom
        withstand: 1500 V
        wiring: 0.01
    Z4:
      people: 5
      surface: linoleum
      fire: 0.001
      failure_loss: 0.01
      systems:
      - line: power
        withstand: 2.5 kV
        wiring: 0.2
      - line: telecom
        withstand: 1500 V
        wiring: 0.01
