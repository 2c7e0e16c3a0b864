# Every name, place and number in this example is invented.
# Put your own files in the place of these, then: lrc run assessment.yaml --out result
format: 1
title:
  en: Three large projects, 2024 (invented data)
  zh: 2024 年三个大型项目（虚构数据）
language: en # of the report: en or zh
# `lrc rules show` with this name lists the inputs, and each choice with its label.
rules: qx-t-85

subjects: # a row for each project
  file: projects.csv

parts:
  strokes:
    file: strokes.csv # or several: strokes/*.txt
    from: 2024-01-01 # the period that was observed, not the first and last stroke
    to: 2024-12-31
    timezone: Asia/Shanghai

# These judgements are invented too. Put your experts' in their place: 3 means that the first matters slightly more.
set:
  lightning_risk_vs_site_risk: 2
  lightning_risk_vs_asset_risk: 1/2
  site_risk_vs_asset_risk: 1/3

  flash_density_vs_lightning_current: 2

  soil_structure_vs_terrain: 2
  soil_structure_vs_surroundings: 1/2
  terrain_vs_surroundings: 1/4

  project_attributes_vs_building_features: 3
  project_attributes_vs_systems: 3
  building_features_vs_systems: 1

  soil_resistivity_vs_soil_vertical_layering: 4
  soil_resistivity_vs_soil_horizontal_layering: 5
  soil_vertical_layering_vs_soil_horizontal_layering: 2

  safety_distance_vs_relative_height: 2
  safety_distance_vs_electromagnetic_environment: 5
  relative_height_vs_electromagnetic_environment: 3

  use_vs_people: 1/2
  use_vs_impact: 1/2
  people_vs_impact: 1

  footprint_area_vs_structure_material: 2
  footprint_area_vs_equivalent_height: 1/3
  structure_material_vs_equivalent_height: 1/4

  weight_electronic_system: 0.6 # A group may have weights in the place of its judgements.
  weight_electrical_system: 0.4
