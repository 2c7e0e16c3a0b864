# Not a rule set for use: as much of risk R1 of IEC 62305-2:2010 as its hospital study (E.4) needs.
# It shows that zones, lines, sections, systems and the pairs of a zone and a line fit the language.
format: 1
rule_set: structure
version: 1
confirmed: several_sources
main: risk
results: [collection_area, risk, worst_zone]

tables:
  installation: {ref: Table A.2, factors: {aerial: 1, buried: 0.5}}
  floor: {ref: Table C.3, factors: {concrete: 1e-2, linoleum: 1e-5}}

inputs:
  density: {unit: /km2/a}
  length: {unit: m}
  width: {unit: m}
  height: {unit: m}

rules:
  collection_area:
    ref: Eq. A.2
    unit: m2
    is: length * width + 6 * height * (length + width) + 9 * pi * height ^ 2
  direct: {ref: Eq. A.4, unit: /a, is: density * collection_area}
  near: {ref: Eq. A.6, unit: /a, is: density * (1 km * (length + width) + pi * (500 m) ^ 2)}
  all_people: {ref: Eq. C.1, unit: person, is: sum(zones.people)}
  risk: {ref: "4.3", unit: /a, is: sum(zones.zone_risk)}
  worst_zone: {ref: "4.3", unit: /a, is: max(zones.zone_risk)}

parts:
  lines:
    inputs:
      far_area: {unit: m2, default: 0}
      shield: {}
    rules:
      events: {ref: Eq. A.8, unit: /a, is: sum(sections.hits) + density * far_area}
  sections:
    of: lines
    inputs:
      length: {unit: m}
      laid: {one_of: installation}
      factor: {}
    rules:
      hits: {ref: Eq. A.8, unit: /a, is: density * 40 m * length * installation(laid) * factor}
  zones:
    inputs:
      people: {unit: person}
      inside: {one_of: yes_no, default: yes}
      surface: {one_of: floor}
      fire: {}
      failure_loss: {}
    rules:
      presence: {ref: Eq. C.1, is: people / all_people}
      shock: {ref: Eq. C.1, is: floor(surface) * 0.01 * presence}
      damage: {ref: Eq. C.3, is: fire * 5 * 0.1 * presence}
      failure: {ref: Eq. C.4, is: failure_loss * presence}
      indoors:
        ref: Table 6
        unit: /a
        is: >-
          direct * (damage + any_system * failure)
          + near * (1 - product(1 - systems.induced)) * failure + sum(feeds.line_risk)
      any_system: {ref: Eq. 14, is: 1 if count(systems) > 0 else 0}
      zone_risk: {ref: Table 6, unit: /a, is: direct * shock + (indoors if inside else 0)}
  systems:
    of: zones
    links: {line: lines}
    inputs:
      withstand: {unit: kV}
      wiring: {}
    rules:
      induced: {ref: Eq. B.4, is: (wiring * 1 kV / withstand) ^ 2}
      conducted: {ref: Eq. B.10, is: line.shield if given(line) else 0}
  feeds:
    pairs: [zones, lines]
    rules:
      line_risk:
        ref: Eqs. 10 to 12
        unit: /a
        is: >-
          events * (shield * (shock + damage)
          + (max(systems.conducted) * failure if count(systems) > 0 else 0))

examples:
  - name: a shed
    given:
      {density: 1, length: 1000, width: 1000, height: 0, lines: [], zones: {yard: {people: 1, inside: no, surface: concrete}}}
    expect: {risk: 1e-4, zones.yard.presence: 1}
