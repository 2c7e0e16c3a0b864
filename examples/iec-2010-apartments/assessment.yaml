# The apartment block of IEC 62305-2:2010, case study E.5, with no protection. It is no real building.
# The study also tries it higher, and with more risk of fire.
format: 1
title:
  en: Apartment block (case study E.5)
  zh: 公寓楼（标准案例 E.5）
language: en # of the report: en or zh
# `lrc rules show` with this name lists the inputs, and each choice with its label.
rules: iec-62305-2@2010.1

subjects:
  - id: apartments
    flash_density: 4 /km2/a
    length: 30 m
    width: 20 m
    height: 20 m
    location: isolated
    use: dwelling
    lps: none
    lines:
      power: {kind: power, length: 200 m, installation: buried, environment: suburban, shield: unshielded}
      telecom: {kind: telecom, length: 100 m, installation: buried, environment: suburban, shield: unshielded}
    zones:
      Z2:
        name: Z2 inside
        people: 200
        floor: wood
        fire_risk: low
        fire_provisions: none
        hazard: none
        systems:
          power: {line: power, withstand_voltage: 2.5 kV, wiring: loop_10m2}
          telecom: {line: telecom, withstand_voltage: 1.5 kV, wiring: loop_50m2}
