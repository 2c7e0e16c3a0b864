# The house of IEC 62305-2:2024, case study F.2, with no protection. It is no real building.
# `kind` and `hazard` are for edition 2: lrc run assessment.yaml --rules iec-62305-2@2010.1 --out result
format: 1
title:
  en: House (case study F.2)
  zh: 住宅（标准案例 F.2）
language: en # of the report: en or zh
# `lrc rules show` with this name lists the inputs, and each choice with its label.
rules: iec-62305-2@2024.1

subjects:
  - id: house
    flash_density: 4 /km2/a # which makes 8 strike points; or give strike_point_density
    length: 15 m
    width: 20 m
    height: 6 m
    location: isolated
    use: dwelling
    construction: wood_masonry
    lps: none
    lines:
      power: {kind: power, length: 1000 m, installation: aerial, environment: rural, shield: unshielded}
      telecom: {kind: telecom, length: 800 m, installation: aerial, environment: rural, shield: unshielded}
    zones:
      Z2:
        name: Z2 inside
        hours: 4380 h
        floor: linoleum
        fire_risk: low
        fire_provisions: none
        hazard: none
        systems:
          power: {line: power, withstand_voltage: 2.5 kV, wiring: loop_10m2, spd: none}
          telecom: {line: telecom, withstand_voltage: 1.5 kV, wiring: loop_50m2, spd: none}
