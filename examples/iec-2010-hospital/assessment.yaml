# The hospital of IEC 62305-2:2010, case study E.4, with no protection. It is no real building.
format: 1
title:
  en: Hospital (case study E.4)
  zh: 医院（标准案例 E.4）
language: en # of the report: en or zh
# `lrc rules show` with this name lists the inputs, and each choice with its label.
rules: iec-62305-2@2010.1

subjects:
  - id: hospital
    flash_density: 4 /km2/a
    length: 50 m
    width: 150 m
    height: 10 m
    location: isolated
    use: hospital
    lps: none
    lines:
      power:
        {kind: power, length: 500 m, installation: buried, type: hv_transformer, environment: suburban, shield: bonded_le1}
      telecom:
        kind: telecom
        length: 300 m
        installation: buried
        environment: suburban
        shield: bonded_1_5
        adjacent_length: 20 m # the building at its far end
        adjacent_width: 30 m
        adjacent_height: 5 m
        adjacent_location: isolated
    zones:
      Z1: {name: Z1 outside, place: outside, people: 10, floor: concrete, persons_exposed: no}
      Z2:
        name: Z2 wards
        people: 950
        floor: linoleum
        fire_risk: ordinary
        hazard: hard_evacuation
        building_value: 70000000 # in any one currency
        content_value: 6000000
        systems_value: 3500000
        systems: &systems # named here, and used again below
          power: {line: power, withstand_voltage: 2.5 kV, wiring: loop_10m2}
          telecom: {line: telecom, withstand_voltage: 1.5 kV, wiring: loop_0.5m2}
      Z3:
        name: Z3 theatres
        use: intensive_care
        people: 35
        floor: linoleum
        fire_risk: low
        hazard: hard_evacuation
        building_value: 2000000
        content_value: 900000
        systems_value: 5500000
        systems: *systems
      Z4:
        name: Z4 intensive care
        use: intensive_care
        people: 5
        floor: linoleum
        fire_risk: low
        hazard: hard_evacuation
        building_value: 1000000
        content_value: 100000
        systems_value: 1000000
        systems: *systems

# To assess it with the study's second solution, and see what that saves:
# measures: {lps: I, spd: 0.001, fire_provisions: {Z2: automatic}}
# set: {yearly_cost_of_measures: 19500}
