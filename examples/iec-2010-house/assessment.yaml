# The country house of IEC 62305-2:2010, case study E.2, with no protection. It is no real building.
# Describe your own structure in its place, then: lrc run assessment.yaml --out result
format: 1
title:
  en: Country house (case study E.2)
  zh: 乡村住宅（标准案例 E.2）
language: en # of the report: en or zh
# `lrc rules show` with this name lists the inputs, and each choice with its label.
rules: iec-62305-2@2010.1

subjects:
  - id: house
    flash_density: 4 /km2/a # or thunder_days, or strokes around its latitude and longitude
    length: 15 m
    width: 20 m
    height: 6 m
    location: isolated
    use: dwelling
    lps: none
    lines: # write `lines: []` if there are none
      power: {kind: power, length: 1000 m, installation: buried, environment: rural, shield: unshielded}
      telecom: {kind: telecom, length: 1000 m, installation: aerial, environment: rural, shield: unshielded}
    zones:
      Z2:
        name: Z2 inside
        people: 5
        hours: 8760 h
        floor: linoleum
        fire_risk: low
        fire_provisions: none
        hazard: none
        systems:
          power: {line: power, withstand_voltage: 2.5 kV, wiring: loop_10m2, spd: none}
          telecom: {line: telecom, withstand_voltage: 1.5 kV, wiring: loop_50m2, spd: none}

# `lrc advise assessment.yaml` lists the measures that would do. To assess it with some of them:
# measures: {bonding_spd: III-IV}
