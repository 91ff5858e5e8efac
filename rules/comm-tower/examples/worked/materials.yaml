- name: concrete of Fc 24.1
  source: worked from 4.2, 4.3, 9.5.3.a
  kind: grade_beam
  inputs: {concrete_strength: 24.1 N/mm^2, main_bar: D22, rebar_grade: SD345, cover: 33 mm}
  values:
    concrete_unit_weight: 24.000 kN/m^3
    balanced_steel_ratio: 0.67100 %
    allowable_concrete_compression: {long: 8.0333 N/mm^2, short: 16.067 N/mm^2}
    allowable_concrete_shear: {long: 0.73100 N/mm^2, short: 1.0965 N/mm^2}
    allowable_steel_bond: {long: 0.45000 N/mm^2, short: 0.67500 N/mm^2}
    allowable_bond_top: {long: 1.5427 N/mm^2, short: 2.3140 N/mm^2}
    allowable_bond_other: {long: 2.3140 N/mm^2, short: 3.4710 N/mm^2}
    concrete_modulus: 22700 N/mm^2
    concrete_shear_modulus: 9458.5 N/mm^2
  checks: {concrete_grade: pass}
  ratios: {concrete_grade: 0.99585}

- name: concrete of Fc 26.9
  source: worked from 4.2, 4.3, 9.5.3.a
  kind: grade_beam
  inputs: {concrete_strength: 26.9 N/mm^2, main_bar: D22, rebar_grade: SD345, cover: 33 mm}
  values:
    concrete_unit_weight: 24.000 kN/m^3
    balanced_steel_ratio: 0.80249 %
    allowable_concrete_compression: {long: 8.9667 N/mm^2, short: 17.933 N/mm^2}
    allowable_concrete_shear: {long: 0.75900 N/mm^2, short: 1.1385 N/mm^2}
    allowable_steel_bond: {long: 0.45000 N/mm^2, short: 0.67500 N/mm^2}
    allowable_bond_top: {long: 1.6173 N/mm^2, short: 2.4260 N/mm^2}
    allowable_bond_other: {long: 2.4260 N/mm^2, short: 3.6390 N/mm^2}
    concrete_modulus: 23548 N/mm^2
    concrete_shear_modulus: 9811.5 N/mm^2
  checks: {concrete_grade: pass}
  ratios: {concrete_grade: 0.89219}

- name: concrete of Fc 27
  source: worked from 4.2, 4.3, 9.5.3.a
  kind: grade_beam
  inputs: {concrete_strength: 27 N/mm^2, main_bar: D22, rebar_grade: SD345, cover: 33 mm}
  values:
    concrete_unit_weight: 24.000 kN/m^3
    balanced_steel_ratio: 0.80731 %
    allowable_concrete_compression: {long: 9.0000 N/mm^2, short: 18.000 N/mm^2}
    allowable_concrete_shear: {long: 0.76000 N/mm^2, short: 1.1400 N/mm^2}
    allowable_steel_bond: {long: 0.45000 N/mm^2, short: 0.67500 N/mm^2}
    allowable_bond_top: {long: 1.6200 N/mm^2, short: 2.4300 N/mm^2}
    allowable_bond_other: {long: 2.4300 N/mm^2, short: 3.6450 N/mm^2}
    concrete_modulus: 23577 N/mm^2
    concrete_shear_modulus: 9823.6 N/mm^2
  checks: {concrete_grade: pass}
  ratios: {concrete_grade: 0.88889}

- name: concrete of Fc 27.1
  source: worked from 4.2, 4.3, 9.5.3.a
  kind: grade_beam
  inputs: {concrete_strength: 27.1 N/mm^2, main_bar: D22, rebar_grade: SD345, cover: 33 mm}
  values: {concrete_unit_weight: 24.000 kN/m^3, balanced_steel_ratio: 0.74211 %}
  checks: {concrete_grade: pass}
  ratios: {concrete_grade: 0.88561}

- name: concrete of Fc 36
  source: worked from 4.2, 4.3, 9.5.3.a
  kind: grade_beam
  inputs: {concrete_strength: 36 N/mm^2, main_bar: D22, rebar_grade: SD345, cover: 33 mm}
  values: {concrete_unit_weight: 24.000 kN/m^3, balanced_steel_ratio: 1.1734 %}
  checks: {concrete_grade: pass}
  ratios: {concrete_grade: 0.66667}

- name: concrete of Fc 36.1
  source: worked from 4.2, 4.3, 9.5.3.a
  kind: grade_beam
  inputs: {concrete_strength: 36.1 N/mm^2, main_bar: D22, rebar_grade: SD345, cover: 33 mm}
  values: {concrete_unit_weight: 24.500 kN/m^3, balanced_steel_ratio: 1.0664 %}
  checks: {concrete_grade: pass}
  ratios: {concrete_grade: 0.66482}

- name: concrete of Fc 48
  source: worked from 4.2, 4.3, 9.5.3.a
  kind: grade_beam
  inputs: {concrete_strength: 48 N/mm^2, main_bar: D22, rebar_grade: SD345, cover: 33 mm}
  values: {concrete_unit_weight: 24.500 kN/m^3, balanced_steel_ratio: 1.6749 %}
  checks: {concrete_grade: pass}
  ratios: {concrete_grade: 0.50000}

- name: concrete of Fc 48.1
  source: worked from 4.2, 4.3, 9.5.3.a
  kind: grade_beam
  inputs: {concrete_strength: 48.1 N/mm^2, main_bar: D22, rebar_grade: SD345, cover: 33 mm}
  values: {concrete_unit_weight: 25.000 kN/m^3, balanced_steel_ratio: 1.4975 %}
  checks: {concrete_grade: pass}
  ratios: {concrete_grade: 0.49896}

- name: concrete of Fc 60
  source: worked from 4.2, 4.3, 9.5.3.a
  kind: grade_beam
  inputs: {concrete_strength: 60 N/mm^2, main_bar: D22, rebar_grade: SD345, cover: 33 mm}
  values:
    concrete_unit_weight: 25.000 kN/m^3
    balanced_steel_ratio: 2.1195 %
    allowable_concrete_compression: {long: 20.000 N/mm^2, short: 40.000 N/mm^2}
    allowable_concrete_shear: {long: 1.0900 N/mm^2, short: 1.6350 N/mm^2}
    allowable_steel_bond: {long: 0.45000 N/mm^2, short: 0.67500 N/mm^2}
    allowable_bond_top: {long: 2.5000 N/mm^2, short: 3.7500 N/mm^2}
    allowable_bond_other: {long: 3.7500 N/mm^2, short: 5.6250 N/mm^2}
    concrete_modulus: 33500 N/mm^2
    concrete_shear_modulus: 13958 N/mm^2
  checks: {concrete_grade: pass}
  ratios: {concrete_grade: 0.40000}

- name: concrete just under Fc 24
  source: worked from 4.2, 4.3, 9.5.3.a
  kind: grade_beam
  inputs: {concrete_strength: 23.9 N/mm^2}
  absent:
    - allowable_concrete_compression
    - allowable_concrete_shear
    - allowable_steel_bond
    - concrete_modulus
    - concrete_shear_modulus
    - concrete_unit_weight
  checks: {concrete_grade: fail}
  ratios: {concrete_grade: 1.0042}

- name: concrete just over Fc 60
  source: worked from 4.2, 4.3, 9.5.3.a
  kind: grade_beam
  inputs: {concrete_strength: 60.1 N/mm^2}
  absent:
    - allowable_concrete_compression
    - allowable_concrete_shear
    - allowable_steel_bond
    - concrete_modulus
    - concrete_shear_modulus
    - concrete_unit_weight
  checks: {concrete_grade: pass}

- name: thin cover at Fc 24
  source: worked from 4.2, 4.3, 9.5.3.a
  kind: grade_beam
  inputs: {concrete_strength: 24 N/mm^2, main_bar: D25, cover: 30 mm}
  values:
    allowable_bond_top: {long: 1.2320 N/mm^2, short: 1.8480 N/mm^2}
    allowable_bond_other: {long: 1.8480 N/mm^2, short: 2.7680 N/mm^2}

- name: thin cover at Fc 30
  source: worked from 4.2, 4.3, 9.5.3.a
  kind: grade_beam
  inputs: {concrete_strength: 30 N/mm^2, main_bar: D25, cover: 30 mm}
  values:
    allowable_bond_top: {long: 1.3600 N/mm^2, short: 2.0400 N/mm^2}
    allowable_bond_other: {long: 2.0400 N/mm^2, short: 3.0600 N/mm^2}

- name: ten D10 bars
  source: worked from 4.2, 4.3, 9.5.3.a
  kind: grade_beam
  inputs: {main_bar: D10, main_bar_count: 10, rebar_grade: SD390, width: 1 m, effective_depth: 1 m}
  values:
    steel_ratio: 0.071330 %
    allowable_rebar_tension: {long: 215.00 N/mm^2, short: 390.00 N/mm^2}

- name: ten D13 bars
  source: worked from 4.2, 4.3, 9.5.3.a
  kind: grade_beam
  inputs: {main_bar: D13, main_bar_count: 10, rebar_grade: SD390, width: 1 m, effective_depth: 1 m}
  values:
    steel_ratio: 0.12670 %
    allowable_rebar_tension: {long: 215.00 N/mm^2, short: 390.00 N/mm^2}

- name: ten D16 bars
  source: worked from 4.2, 4.3, 9.5.3.a
  kind: grade_beam
  inputs: {main_bar: D16, main_bar_count: 10, rebar_grade: SD390, width: 1 m, effective_depth: 1 m}
  values:
    steel_ratio: 0.19860 %
    allowable_rebar_tension: {long: 215.00 N/mm^2, short: 390.00 N/mm^2}

- name: ten D19 bars
  source: worked from 4.2, 4.3, 9.5.3.a
  kind: grade_beam
  inputs: {main_bar: D19, main_bar_count: 10, rebar_grade: SD390, width: 1 m, effective_depth: 1 m}
  values:
    steel_ratio: 0.28650 %
    allowable_rebar_tension: {long: 215.00 N/mm^2, short: 390.00 N/mm^2}

- name: ten D22 bars
  source: worked from 4.2, 4.3, 9.5.3.a
  kind: grade_beam
  inputs: {main_bar: D22, main_bar_count: 10, rebar_grade: SD390, width: 1 m, effective_depth: 1 m}
  values:
    steel_ratio: 0.38710 %
    allowable_rebar_tension: {long: 215.00 N/mm^2, short: 390.00 N/mm^2}

- name: ten D25 bars
  source: worked from 4.2, 4.3, 9.5.3.a
  kind: grade_beam
  inputs: {main_bar: D25, main_bar_count: 10, rebar_grade: SD390, width: 1 m, effective_depth: 1 m}
  values:
    steel_ratio: 0.50670 %
    allowable_rebar_tension: {long: 215.00 N/mm^2, short: 390.00 N/mm^2}

- name: ten D29 bars
  source: worked from 4.2, 4.3, 9.5.3.a
  kind: grade_beam
  inputs: {main_bar: D29, main_bar_count: 10, rebar_grade: SD390, width: 1 m, effective_depth: 1 m}
  values:
    steel_ratio: 0.64240 %
    allowable_rebar_tension: {long: 195.00 N/mm^2, short: 390.00 N/mm^2}

- name: ten D32 bars
  source: worked from 4.2, 4.3, 9.5.3.a
  kind: grade_beam
  inputs: {main_bar: D32, main_bar_count: 10, rebar_grade: SD390, width: 1 m, effective_depth: 1 m}
  values:
    steel_ratio: 0.79420 %
    allowable_rebar_tension: {long: 195.00 N/mm^2, short: 390.00 N/mm^2}

- name: ten D35 bars
  source: worked from 4.2, 4.3, 9.5.3.a
  kind: grade_beam
  inputs: {main_bar: D35, main_bar_count: 10, rebar_grade: SD390, width: 1 m, effective_depth: 1 m}
  values:
    steel_ratio: 0.95660 %
    allowable_rebar_tension: {long: 195.00 N/mm^2, short: 390.00 N/mm^2}

- name: ten D38 bars
  source: worked from 4.2, 4.3, 9.5.3.a
  kind: grade_beam
  inputs: {main_bar: D38, main_bar_count: 10, rebar_grade: SD390, width: 1 m, effective_depth: 1 m}
  values:
    steel_ratio: 1.1400 %
    allowable_rebar_tension: {long: 195.00 N/mm^2, short: 390.00 N/mm^2}

- name: ten D41 bars
  source: worked from 4.2, 4.3, 9.5.3.a
  kind: grade_beam
  inputs: {main_bar: D41, main_bar_count: 10, rebar_grade: SD390, width: 1 m, effective_depth: 1 m}
  values:
    steel_ratio: 1.3400 %
    allowable_rebar_tension: {long: 195.00 N/mm^2, short: 390.00 N/mm^2}

- name: SD295 is the same at every size
  source: worked from 4.2, 4.3, 9.5.3.a
  kind: grade_beam
  inputs: {rebar_grade: SD295}
  values: {allowable_rebar_tension: {long: 195.00 N/mm^2, short: 295.00 N/mm^2}}
