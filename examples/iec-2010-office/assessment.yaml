# The office of IEC 62305-2:2010, case study E.3, with no protection. It is no real building.
format: 1
title:
  en: Office building (case study E.3)
  zh: 办公楼（标准案例 E.3）
language: en # of the report: en or zh
# `lrc rules show` with this name lists the inputs, and each choice with its label.
rules: iec-62305-2@2010.1

subjects:
  - id: office
    flash_density: 4 /km2/a
    length: 20 m
    width: 40 m
    height: 25 m
    location: isolated
    use: office
    lps: none
    lines:
      power: {kind: power, length: 200 m, installation: aerial, environment: rural, shield: unshielded}
      telecom: {kind: telecom, length: 1000 m, installation: buried, environment: rural, shield: unshielded}
    zones:
      Z1: {name: Z1 entrance, place: outside, people: 4, floor: marble, persons_exposed: no}
      Z2: {name: Z2 garden, place: outside, people: 2, floor: grass, touch_measure: barrier, persons_exposed: no}
      Z3:
        name: Z3 archive
        people: 20
        floor: linoleum
        fire_risk: high
        hazard: low_panic
        systems: &systems # named here, and used again below
          power: {line: power, withstand_voltage: 2.5 kV, wiring: loop_10m2}
          telecom: {line: telecom, withstand_voltage: 1.5 kV, wiring: loop_50m2}
      Z4: {name: Z4 offices, people: 160, floor: linoleum, fire_risk: low, hazard: low_panic, systems: *systems}
      Z5: {name: Z5 computers, people: 14, floor: linoleum, fire_risk: low, hazard: low_panic, systems: *systems}

costs: # Invented. With them, `lrc advise assessment.yaml` lists the cheapest solution first.
  lps: {IV: 40000, III: 52000, II: 70000, I: 95000}
  bonding_spd: {III-IV: 3000, II: 4500, I: 6000, 0.005: 9000, 0.002: 12000, 0.001: 16000}
  fire_provisions: {manual: 2000, automatic: 30000} # for each zone

# To assess it with the study's second solution:
# measures: {lps: IV, fire_provisions: {Z3: manual}}
