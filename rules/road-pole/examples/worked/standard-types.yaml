# Sections 1 to 3: judging a wall by the tables.

- name: at the management thickness
  source: worked from 1.1
  kind: standard_lighting_pole
  inputs: &pole
    fatigue_sensitive: false
    matches_standard_drawing: true
    steel_grade: SS400
    pole_type: 10-21Y
    luminaire: KSC-4
    measured_thickness: 3.7 mm
  values: {thickness_class: i}
  checks: {remaining_thickness: pass}
  ratios: {remaining_thickness: 0.86486}

- name: just under the management thickness
  source: worked from 1.1
  kind: standard_lighting_pole
  inputs: {<<: *pole, measured_thickness: 3.699 mm}
  values: {thickness_class: ii}
  checks: {remaining_thickness: pass}

- name: at the limit thickness
  source: worked from 1.1
  kind: standard_lighting_pole
  inputs: {<<: *pole, measured_thickness: 3.2 mm}
  values: {thickness_class: ii}
  checks: {remaining_thickness: pass}
  ratios: {remaining_thickness: 1.00000}

- name: just under the limit thickness
  source: worked from 1.1
  kind: standard_lighting_pole
  inputs: {<<: *pole, measured_thickness: 3.199 mm}
  values: {thickness_class: iii}
  checks: {remaining_thickness: fail}
  ratios: {remaining_thickness: 1.00031}

- name: no wall left
  source: worked from 1.1
  kind: standard_lighting_pole
  inputs: {<<: *pole, measured_thickness: 0 mm}
  values: {thickness_class: iii}
  checks: {remaining_thickness: fail}
  ratios: {remaining_thickness: null}

- name: a wider margin
  source: worked from 1.1
  kind: standard_lighting_pole
  inputs: {<<: *pole, management_margin: 1 mm}
  values: {thickness_class: ii}
  checks: {remaining_thickness: pass}

- name: no margin
  source: worked from 1.1
  kind: standard_lighting_pole
  inputs: {<<: *pole, measured_thickness: 3.2 mm, management_margin: 0 mm}
  values: {thickness_class: i}
  checks: {remaining_thickness: pass}

- name: fatigue not answered
  source: worked from 1.2
  kind: standard_lighting_pole
  inputs: {<<: *pole, fatigue_sensitive: null}
  absent: [thickness_class]
  checks: {remaining_thickness: incomplete}

- name: fatigue on a thin wall
  source: worked from 1.2
  kind: standard_lighting_pole
  inputs: {<<: *pole, fatigue_sensitive: true, measured_thickness: 1 mm}
  absent: [thickness_class]
  checks: {remaining_thickness: out_of_scope}

- name: stainless pole on a base plate
  source: worked from 2.2
  kind: standard_lighting_pole
  inputs: {<<: *pole, steel_grade: SUS304, pole_type: 10-21YB}
  values: {thickness_class: i}
  checks: {remaining_thickness: pass}

- name: standard pole of SM490
  source: worked from 2.1
  kind: standard_lighting_pole
  inputs: {<<: *pole, steel_grade: SM490}
  absent: [thickness_class]
  checks: {remaining_thickness: out_of_scope}

- name: standard pole of SMA490
  source: worked from 2.1
  kind: standard_lighting_pole
  inputs: {<<: *pole, steel_grade: SMA490}
  absent: [thickness_class]
  checks: {remaining_thickness: out_of_scope}

- name: standard pole at 59.9 m/s
  source: worked from 2.1
  kind: standard_lighting_pole
  inputs: {<<: *pole, design_wind_speed: 59.9 m/s}
  absent: [thickness_class]
  checks: {remaining_thickness: out_of_scope}

- name: standard pole at 60.1 m/s
  source: worked from 2.1
  kind: standard_lighting_pole
  inputs: {<<: *pole, design_wind_speed: 60.1 m/s}
  absent: [thickness_class]
  checks: {remaining_thickness: out_of_scope}

- name: a pair that table 2.2 lacks
  source: worked from 2.2
  kind: standard_lighting_pole
  inputs: {<<: *pole, luminaire: KSN-2-H}
  absent: [thickness_class]
  checks: {remaining_thickness: out_of_scope}

- name: inside row a17
  source: worked from 3.3
  kind: standard_sign_post
  inputs: &post
    fatigue_sensitive: false
    steel_grade: STK400
    sign_mounting: fixed
    post_type: F
    externally_lit: false
    post_diameter: 267.4 mm
    beam_diameter: 139.8 mm
    sign_area: 5.8 m^2
    post_height: 7 m
    beam_length: 3.9 m
    measured_thickness: 7.2 mm
  values:
    table_row: a17
    table_row_standing: recovered
    thickness_class: i
    calculation_advised: false
  checks: {remaining_thickness: pass}
  ratios: {remaining_thickness: 0.93056}

- name: at the greatest thickness of row a17
  source: worked from 3.3
  kind: standard_sign_post
  inputs: {<<: *post, measured_thickness: 6.7 mm}
  values: {table_row: a17, thickness_class: ii, calculation_advised: false}
  checks: {remaining_thickness: pass}
  ratios: {remaining_thickness: 1.00000}

- name: between the least and the greatest thickness
  source: worked from 3.3
  kind: standard_sign_post
  inputs: {<<: *post, measured_thickness: 6.69 mm}
  values: {table_row: a17, thickness_class: iii, calculation_advised: true}
  checks: {remaining_thickness: fail}
  ratios: {remaining_thickness: 1.00149}

- name: a thinner beam fits
  source: worked from 3.3
  kind: standard_sign_post
  inputs: {<<: *post, beam_diameter: 114.3 mm}
  values: {table_row: a17}
  checks: {remaining_thickness: pass}

- name: a larger beam does not
  source: worked from 3.3
  kind: standard_sign_post
  inputs: {<<: *post, beam_diameter: 139.9 mm}
  absent: [thickness_class]
  checks: {remaining_thickness: out_of_scope}

- name: beam not given
  source: worked from 3.3
  kind: standard_sign_post
  inputs: {<<: *post, beam_diameter: null}
  absent: [thickness_class]
  checks: {remaining_thickness: incomplete}

- name: a post diameter between the rows
  source: worked from 3.3
  kind: standard_sign_post
  inputs: {<<: *post, post_diameter: 267.5 mm}
  absent: [thickness_class]
  checks: {remaining_thickness: out_of_scope}

- name: lower bound of the area is open
  source: worked from 3.3
  kind: standard_sign_post
  inputs: {<<: *post, sign_area: 5.6 m^2}
  absent: [thickness_class]
  checks: {remaining_thickness: out_of_scope}

- name: lower bound of the height is open
  source: worked from 3.3
  kind: standard_sign_post
  inputs: {<<: *post, post_height: 6.8 m}
  absent: [thickness_class]
  checks: {remaining_thickness: out_of_scope}

- name: lower bound of the length is open
  source: worked from 3.3
  kind: standard_sign_post
  inputs: {<<: *post, beam_length: 3.8 m}
  absent: [thickness_class]
  checks: {remaining_thickness: out_of_scope}

- name: standard post at 49.9 m/s
  source: worked from 3.3
  kind: standard_sign_post
  inputs: {<<: *post, design_wind_speed: 49.9 m/s}
  absent: [thickness_class]
  checks: {remaining_thickness: out_of_scope}

- name: standard post at 50.1 m/s
  source: worked from 3.3
  kind: standard_sign_post
  inputs: {<<: *post, design_wind_speed: 50.1 m/s}
  absent: [thickness_class]
  checks: {remaining_thickness: out_of_scope}

- name: standard post with a hinged board
  source: worked from 3.3
  kind: standard_sign_post
  inputs: {<<: *post, sign_mounting: hinged}
  absent: [thickness_class]
  checks: {remaining_thickness: out_of_scope}

- name: standard post of STKR400
  source: worked from 3.3
  kind: standard_sign_post
  inputs: {<<: *post, steel_grade: STKR400}
  absent: [thickness_class]
  checks: {remaining_thickness: out_of_scope}

- name: spacing of 1000 mm is in the upper class
  source: worked from 3.3
  kind: standard_sign_post
  inputs:
    <<: *post
    post_type: portal_I
    post_diameter: 216.3 mm
    beam_diameter: 101.6 mm
    sign_area: 30 m^2
    post_height: 7.2 m
    beam_length: 20 m
    post_spacing: 1000 mm
  values: {table_row: e9}
  checks: {remaining_thickness: pass}

- name: spacing of 999 mm is not
  source: worked from 3.3
  kind: standard_sign_post
  inputs:
    <<: *post
    post_type: portal_I
    post_diameter: 216.3 mm
    beam_diameter: 101.6 mm
    sign_area: 30 m^2
    post_height: 7.2 m
    beam_length: 20 m
    post_spacing: 999 mm
  absent: [thickness_class]
  checks: {remaining_thickness: out_of_scope}

- name: spacing of 1000 mm is not in the lower class
  source: worked from 3.3
  kind: standard_sign_post
  inputs:
    <<: *post
    post_type: portal_I
    post_diameter: 216.3 mm
    beam_diameter: 101.6 mm
    sign_area: 30 m^2
    beam_length: 20 m
    post_spacing: 1000 mm
  absent: [thickness_class]
  checks: {remaining_thickness: out_of_scope}

- name: portal without its spacing
  source: worked from 3.3
  kind: standard_sign_post
  inputs:
    <<: *post
    post_type: portal_I
    post_diameter: 216.3 mm
    beam_diameter: 101.6 mm
    sign_area: 30 m^2
    beam_length: 20 m
  absent: [thickness_class]
  checks: {remaining_thickness: incomplete}

- name: row e18 has lost its thickness
  source: worked from 3.3
  kind: standard_sign_post
  inputs:
    <<: *post
    post_type: portal_II
    post_diameter: 139.8 mm
    beam_diameter: 60.5 mm
    sign_area: 7 m^2
    post_height: 7.2 m
    beam_length: 10.3 m
    post_spacing: 1000 mm
  absent: [thickness_class]
  checks: {remaining_thickness: out_of_scope}

- name: row b59 with its corrected diameter
  source: worked from 3.3
  kind: standard_sign_post
  inputs:
    <<: *post
    externally_lit: true
    post_diameter: 355.6 mm
    beam_diameter: 216.3 mm
    sign_area: 13 m^2
    post_height: 8.6 m
    beam_length: 5.7 m
  values: {table_row: b59, table_row_standing: corrected}
  checks: {remaining_thickness: fail}

- name: row b59 with the diameter beside it in the text
  source: worked from 3.3
  kind: standard_sign_post
  inputs:
    <<: *post
    externally_lit: true
    post_diameter: 406.4 mm
    beam_diameter: 216.3 mm
    sign_area: 13 m^2
    post_height: 8.6 m
    beam_length: 5.7 m
  absent: [thickness_class]
  checks: {remaining_thickness: out_of_scope}

- name: just inside the lower bounds of each row
  source: worked from 3.2
  kind: standard_sign_post
  inputs: {fatigue_sensitive: false, steel_grade: STK400, sign_mounting: fixed}
  table: table-3-2-lower-bounds.csv
