# An invented school building, with no protection.
# Describe your own structure in its place, then: lrc run assessment.yaml --out result
format: 1
title:
  en: A school building (invented data)
  zh: 某学校教学楼（虚构数据）
language: en # of the report: en or zh
# `lrc rules show` with this name lists the inputs, and each choice with its label.
rules: gb-t-21714.2

subjects:
  - id: school
    thunder_days: 36 d/a
    length: 60 m
    width: 18 m
    height: 20 m
    location: isolated
    use: school
    lps: none
    lines: # write `lines: []` if there are none
      power: {kind: power, length: 500 m, installation: buried, environment: suburban, shield: unshielded}
      telecom: {kind: telecom, length: 800 m, installation: aerial, environment: suburban, shield: unshielded}
    zones:
      Z1:
        name: Z1 classrooms
        people: 600
        hours: 2000 h
        floor: marble
        fire_risk: ordinary
        fire_provisions: manual
        hazard: average_panic
        systems:
          power: {line: power, withstand_voltage: 2.5 kV, wiring: loop_10m2, spd: none}
          telecom: {line: telecom, withstand_voltage: 1.5 kV, wiring: loop_50m2, spd: none}

# `lrc advise assessment.yaml` lists the measures that would do. To assess it with some of them:
# measures: {lps: III}
