- name: concrete of Fc 24
  source: tables 4-2-2, 4-2-3, 4-2-4, 4-3-1
  kind: grade_beam
  inputs: {concrete_strength: 24 N/mm^2, main_bar: D25, cover: 50 mm}
  values:
    allowable_concrete_compression: {long: 8.00 N/mm^2, short: 16.00 N/mm^2}
    allowable_concrete_shear: {long: 0.730 N/mm^2, short: 1.090 N/mm^2}
    allowable_bond_top: {long: 1.540 N/mm^2, short: 2.310 N/mm^2}
    allowable_bond_other: {long: 2.310 N/mm^2, short: 3.460 N/mm^2}
    allowable_steel_bond: {long: 0.450 N/mm^2, short: 0.670 N/mm^2}
    concrete_modulus: 22700 N/mm^2
    concrete_shear_modulus: 9400 N/mm^2
  checks: {concrete_grade: pass}

- name: unit weight at Fc 24
  source: table 4-3-2
  kind: tower
  inputs: {concrete_strength: 24 N/mm^2}
  values: {concrete_unit_weight: 24.0 kN/m^3}

- name: unit weight at Fc 36
  source: table 4-3-2
  kind: tower
  inputs: {concrete_strength: 36 N/mm^2}
  values: {concrete_unit_weight: 24.0 kN/m^3}

- name: unit weight at Fc 39
  source: table 4-3-2
  kind: tower
  inputs: {concrete_strength: 39 N/mm^2}
  values: {concrete_unit_weight: 24.5 kN/m^3}

- name: unit weight at Fc 48
  source: table 4-3-2
  kind: tower
  inputs: {concrete_strength: 48 N/mm^2}
  values: {concrete_unit_weight: 24.5 kN/m^3}

- name: unit weight at Fc 51
  source: table 4-3-2
  kind: tower
  inputs: {concrete_strength: 51 N/mm^2}
  values: {concrete_unit_weight: 25.0 kN/m^3}

- name: unit weight at Fc 60
  source: table 4-3-2
  kind: tower
  inputs: {concrete_strength: 60 N/mm^2}
  values: {concrete_unit_weight: 25.0 kN/m^3}

- name: bars SD295 D25
  source: table 4-2-1
  kind: grade_beam
  inputs: {rebar_grade: SD295, main_bar: D25, stirrup_grade: SD295}
  values:
    allowable_rebar_tension: {long: 195 N/mm^2, short: 295 N/mm^2}
    allowable_stirrup_stress: {long: 195 N/mm^2, short: 295 N/mm^2}
  checks: {rebar_listed: pass}

- name: bars SD345 D25
  source: table 4-2-1
  kind: grade_beam
  inputs: {rebar_grade: SD345, main_bar: D25, stirrup_grade: SD345}
  values:
    allowable_rebar_tension: {long: 215 N/mm^2, short: 345 N/mm^2}
    allowable_stirrup_stress: {long: 195 N/mm^2, short: 345 N/mm^2}
  checks: {rebar_listed: pass}

- name: bars SD345 D29
  source: table 4-2-1
  kind: grade_beam
  inputs: {rebar_grade: SD345, main_bar: D29, stirrup_grade: SD345}
  values:
    allowable_rebar_tension: {long: 195 N/mm^2, short: 345 N/mm^2}
    allowable_stirrup_stress: {long: 195 N/mm^2, short: 345 N/mm^2}
  checks: {rebar_listed: pass}

- name: bars SD390 D25
  source: table 4-2-1
  kind: grade_beam
  inputs: {rebar_grade: SD390, main_bar: D25, stirrup_grade: SD390}
  values:
    allowable_rebar_tension: {long: 215 N/mm^2, short: 390 N/mm^2}
    allowable_stirrup_stress: {long: 195 N/mm^2, short: 390 N/mm^2}
  checks: {rebar_listed: pass}

- name: bars SD390 D29
  source: table 4-2-1
  kind: grade_beam
  inputs: {rebar_grade: SD390, main_bar: D29, stirrup_grade: SD390}
  values:
    allowable_rebar_tension: {long: 195 N/mm^2, short: 390 N/mm^2}
    allowable_stirrup_stress: {long: 195 N/mm^2, short: 390 N/mm^2}
  checks: {rebar_listed: pass}

- name: live load on landings
  source: table 5-2-1
  kind: tower
  inputs: {tower_height: 30 m}
  values: {landing_live_load: {floor: 1800 N/m^2, frame: 1300 N/m^2, seismic: 600 N/m^2}}
