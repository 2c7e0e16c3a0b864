# The office of IEC 62305-2:2024, case study F.3, with no protection. It is no real building.
# `kind`, `people` and `hazard` are for edition 2. The people are invented.
format: 1
title:
  en: Office building (case study F.3)
  zh: 办公楼（标准案例 F.3）
language: en # of the report: en or zh
# `lrc rules show` with this name lists the inputs, and each choice with its label.
rules: iec-62305-2@2024.1

subjects:
  - id: office
    flash_density: 2 /km2/a # which makes 4 strike points; or give strike_point_density
    length: 20 m
    width: 40 m
    height: 25 m
    location: isolated
    use: office
    construction: rc_or_steel_frame
    lps: none
    tolerable_frequency: 0.05 /a
    lines:
      power:
        kind: power
        shield: unshielded
        sections:
          - {length: 1000 m, installation: buried, type: hv_transformer, environment: suburban}
          - {length: 100 m, installation: buried, type: lv, environment: suburban}
    zones:
      Z1: {name: Z1 entrance, place: outside, hours: 175 h, floor: marble, persons_exposed: no, people: 4}
      Z2: {name: Z2 roof, place: outside, hours: 18 h, floor: asphalt, persons_exposed: yes, people: 2}
      Z3:
        name: Z3 archive
        hours: 440 h
        floor: linoleum
        fire_risk: high
        fire_provisions: automatic
        people: 20
        hazard: low_panic
        systems: &systems # named here, and used again below
          power: {line: power, withstand_voltage: 2.5 kV, wiring: loop_10m2}
          telecom: {line: none, withstand_voltage: 1.5 kV, wiring: loop_50m2} # no metallic line feeds it
      Z4:
        name: Z4 offices
        hours: 2630 h
        floor: linoleum
        fire_risk: low
        fire_provisions: manual
        people: 160
        hazard: low_panic
        systems: *systems
      Z5:
        name: Z5 computers
        hours: 2200 h
        floor: linoleum
        fire_risk: low
        fire_provisions: automatic
        loss_class: high
        people: 14
        hazard: low_panic
        systems: *systems

# To assess it with the study's solution:
# measures: {lps: II, spd: II}
