# Very thin walls and the like, and the conditions that choose advice. All figures are assumed.

- name: a sign so small that every wall needed is under 1 mm
  source: worked from 5.5, by bisection of each ratio
  kind: cantilever_sign_post
  inputs: &small
    fatigue_sensitive: false
    steel_grade: STK400
    sign_mounting: fixed
    post_type: inverted_L
    post_diameter: 267.4 mm
    post_thickness: 6.6 mm
    post_height: 5.5 m
    beam_height: 5.2 m
    arm_length: 1.5 m
    beam_diameter: 89.1 mm
    beam_thickness: 3.2 mm
    sign_width: 0.6 m
    sign_height: 0.6 m
    lamp_count: 0
    measured_thickness: 6.6 mm
  values:
    combined_thickness: 0.65409 mm
    shear_thickness: 0.55678 mm
    principal_thickness: 0.64215 mm
    limit_thickness: 0.700 mm

- name: a slenderness that rounds to 0 is read as the table's first row
  source: worked from 5.2; 10 mm over a radius of 92 mm
  kind: cantilever_sign_post
  inputs: {<<: *small, buckling_length: 10 mm}
  values: {slenderness: 1.000}

- name: a thin F post is sent to the cantilever calculation
  source: worked from 3.3; row a17 runs from 6.0 to 6.7 mm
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
    measured_thickness: 6.0 mm
  checks: {remaining_thickness: fail}
  advice: {remaining_thickness: [cantilever_sign_post]}

- name: an F post under the row's least thickness is unlikely to be cleared
  source: worked from 3.3
  kind: standard_sign_post
  inputs: {<<: *post, measured_thickness: 0.5 mm}
  advice: {remaining_thickness: [cantilever_sign_post, unlikely]}

- name: no calculation can clear an F post that has rusted through
  source: worked from 3.3
  kind: standard_sign_post
  inputs: {<<: *post, measured_thickness: 0 mm}
  checks: {remaining_thickness: fail}
  advice: {remaining_thickness: []}

- name: a thin portal is sent to the portal calculation
  source: worked from 3.3; row e1 runs from 3.9 to 4.6 mm
  kind: standard_sign_post
  inputs: &portal
    <<: *post
    post_type: portal_I
    post_diameter: 139.8 mm
    beam_diameter: 60.5 mm
    post_spacing: 800 mm
    sign_area: 10 m^2
    beam_length: 11 m
    measured_thickness: 0.5 mm
  values: {table_row: e1}
  advice: {remaining_thickness: [portal_sign_post, unlikely]}

- name: no calculation can clear a portal that has rusted through
  source: worked from 3.3
  kind: standard_sign_post
  inputs: {<<: *portal, measured_thickness: 0 mm}
  checks: {remaining_thickness: fail}
  advice: {remaining_thickness: []}

- name: a board at midspan does not rest on the reading for one off centre
  source: worked from 6.2; 2 x 2.5 + 17 = 22
  kind: portal_sign_post
  inputs: &gantry
    fatigue_sensitive: false
    steel_grade: STK400
    sign_mounting: fixed
    externally_lit: false
    post_diameter: 216.3 mm
    post_thickness: 5.8 mm
    post_height: 6.9 m
    post_spacing: 0.8 m
    beam_height: 6.1 m
    span: 22 m
    sign_width: 17 m
    sign_height: 1.6 m
    sign_offset: 2.5 m
    chord_diameter: 89.1 mm
    chord_thickness: 4.2 mm
    truss_depth: 1 m
    truss_pitch: 1.155 m
    side_lacing_diameter: 34 mm
    side_lacing_thickness: 2.3 mm
    plan_lacing_diameter: 34 mm
    plan_lacing_thickness: 2.3 mm
    post_lacing_diameter: 42.7 mm
    post_lacing_thickness: 2.3 mm
    post_lacing_pitch: 0.8 m
    measured_thickness: 5.8 mm
  readings: {remaining_thickness: {off-centre-board: false}}

- name: a board 0.1 m off centre does
  source: worked from 6.2
  kind: portal_sign_post
  inputs: {<<: *gantry, sign_offset: 2.4 m}
  readings: {remaining_thickness: {off-centre-board: true}}
