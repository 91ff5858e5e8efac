# Reinforced concrete foundations, worked from the limits of articles 9 and 13.

- name: spread footing, static route
  source: worked from int.9 and 13
  kind: foundation
  inputs:
    {total_height: 50 m, floating: false, design_route: static, ingredients_clean: true,
     aggregate_passes_bars: true, aggregate_suitable: true, standard_strength_test: true,
     mix_suitable: true, ground_strong: true, foundation_stable: true, curing_protected: true,
     lightweight_aggregate: false, accelerated_curing: false, special_cover_method: false,
     bar_hooked: false, corner_bar: false, concrete_strength: 24 N/mm^2, specimen: site_water_cured,
     strength_28_days: 27.5 N/mm^2, curing_period: 7 day, curing_temperature: 8 degC, cover: 70 mm,
     bar_size: D25, lapped_bar_size: D22, splice: lap_elsewhere, lap_length: 900 mm}
  values: {required_lap: 880.0 mm}
  checks:
    concrete_quality: pass
    minimum_strength: pass
    strength_reached: pass
    curing: pass
    cover_depth: pass
    stability: pass
    bar_anchorage: pass
    lap_splice: pass

- name: lightweight footing cast in frost
  source: worked from int.9 and 13.4
  kind: foundation
  inputs:
    {total_height: 50 m, floating: false, design_route: static, lightweight_aggregate: true,
     curing_protected: true, corner_bar: true, accelerated_curing: false, special_cover_method: false,
     bar_hooked: false, concrete_strength: 21 N/mm^2, specimen: core, strength_28_days: 14 N/mm^2,
     curing_period: 7 day, curing_temperature: -1 degC, cover: 5 cm, bar_size: D19, lapped_bar_size: D19,
     splice: lap_at_least_tension, lap_length: 500 mm}
  values: {required_lap: 570.0 mm}
  checks:
    concrete_quality: incomplete
    minimum_strength: pass
    strength_reached: fail
    curing: fail
    cover_depth: fail
    bar_anchorage: fail
    lap_splice: fail

# Where each check applies; with no figures given, it is then incomplete
- name: checks of foundation by height and route
  source: worked from int.7.3
  kind: foundation
  table: foundation-scope.csv

# Concrete
- name: a foundation with nothing declared
  source: worked from int.9
  kind: foundation
  inputs: {total_height: 120 m, floating: false}
  missing:
    concrete_quality:
      [ingredients_clean, aggregate_passes_bars, aggregate_suitable, standard_strength_test, mix_suitable]
    stability: [ground_strong, foundation_stable]

- name: one answer of no fails each declared check
  source: worked from int.9
  kind: foundation
  inputs:
    {total_height: 120 m, floating: false, ingredients_clean: true, aggregate_passes_bars: true,
     aggregate_suitable: false, standard_strength_test: true, mix_suitable: true, ground_strong: true,
     foundation_stable: false}
  checks: {concrete_quality: fail, stability: fail}

- name: least strength
  source: worked from int.9.2.a
  kind: foundation
  inputs: {total_height: 120 m, floating: false}
  table: foundation-least-strength.csv

- name: tested against specified strength
  source: worked from int.9.2.b
  kind: foundation
  inputs: {total_height: 120 m, floating: false, concrete_strength: 30 N/mm^2}
  table: foundation-strength.csv

- name: curing
  source: worked from int.9.5
  kind: foundation
  inputs: {total_height: 120 m, floating: false}
  table: foundation-curing.csv

- name: cover
  source: worked from int.9.6 and 9.7
  kind: foundation
  inputs: {total_height: 120 m, floating: false}
  table: foundation-cover.csv

# Bars
- name: hooks
  source: worked from int.13.2
  kind: foundation
  inputs: {total_height: 50 m, floating: false, design_route: static}
  table: foundation-hooks.csv

- name: laps follow the thinner bar
  source: worked from int.13.3 and 13.4
  kind: foundation
  inputs: {total_height: 50 m, floating: false, design_route: static}
  table: foundation-laps.csv

- name: a splice to notice 1463 needs no lap
  source: worked from int.13.3
  kind: foundation
  inputs:
    {total_height: 50 m, floating: false, design_route: static, splice: notice_1463,
     lightweight_aggregate: false, bar_size: D25, lapped_bar_size: D25}
  checks: {lap_splice: not_applicable}
  absent: [required_lap]
