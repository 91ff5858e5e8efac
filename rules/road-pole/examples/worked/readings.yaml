# Shapes and conditions that the appendix does not work through.

- name: octagon pole with one arc arm
  source: worked from 4.5
  kind: lighting_pole
  inputs: &pole
    fatigue_sensitive: false
    steel_grade: SS400
    section_shape: octagon
    arm_shape: arc
    luminaire: KSC-7
    luminaire_count: 1
    pole_height: 12.000 m
    straight_height: 10.334 m
    tip_diameter: 75 mm
    straight_top_diameter: 109 mm
    taper: 0.01
    measured_thickness: 4.5 mm
  values:
    equivalent_diameter: 215.10 mm
    shaft_moment: 20349.6 N*m
    side_moment: 34279.3 N*m
    required_thickness: 4.26 mm
    limit_thickness: 4.300 mm
    thickness_class: ii
  checks: {remaining_thickness: pass, solid_section: pass}

- name: square pole with one arc arm
  source: worked from 4.5
  kind: lighting_pole
  inputs: {<<: *pole, section_shape: square}
  values:
    equivalent_diameter: 212.34 mm
    shaft_moment: 31176.9 N*m
    side_moment: 50044.4 N*m
    required_thickness: 5.41 mm
    limit_thickness: 5.500 mm
    thickness_class: iii
  checks: {remaining_thickness: fail, solid_section: pass}

- name: inverted L post like row c12
  source: worked from 5.4
  kind: cantilever_sign_post
  inputs: &post
    fatigue_sensitive: false
    steel_grade: STK400
    sign_mounting: fixed
    post_type: inverted_L
    post_diameter: 190.7 mm
    post_thickness: 5.3 mm
    post_height: 5.8 m
    arm_length: 4.3 m
    beam_diameter: 139.8 mm
    beam_thickness: 4.5 mm
    sign_width: 1.8 m
    sign_height: 1.0 m
    lamp_count: 0
    beam_height: 5.5 m
    measured_thickness: 4.3 mm
  values:
    axial_force: 2364.4 N
    dead_moment: 2561.4 N*m
    wind_moment: 23710.4 N*m
    torsion: 11723.4 N*m
    required_thickness: 4.02 mm
    limit_thickness: 4.100 mm
    thickness_class: ii
  checks: {remaining_thickness: pass, solid_section: pass}

- name: T post like row d1
  source: worked from 5.4
  kind: cantilever_sign_post
  inputs:
    <<: *post
    post_type: T
    post_diameter: 318.5 mm
    post_thickness: 6.9 mm
    post_height: 7.1 m
    upper_beam_height: 6.8 m
    lower_beam_height: 5.6 m
    arm_length: 2.75 m
    beam_diameter: 165.2 mm
    sign_width: 1.75 m
    sign_height: 1.8 m
    tie_count: 2
    tie_diameter: 89.1 mm
    tie_thickness: 3.2 mm
    measured_thickness: 4.8 mm
    beam_height: null
  values:
    axial_force: 7169.8 N
    dead_moment: 0.0 N*m
    wind_moment: 84841.2 N*m
    torsion: 0.0 N*m
    required_thickness: 4.81 mm
    limit_thickness: 4.900 mm
    thickness_class: iii
  checks: {remaining_thickness: fail, solid_section: pass}

- name: portal with its board off centre
  source: worked from 6.2
  kind: portal_sign_post
  inputs: &portal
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
    sign_width: 8 m
    sign_height: 1.6 m
    sign_offset: 2 m
    chord_diameter: 89.1 mm
    chord_thickness: 4.2 mm
    truss_depth: 1.0 m
    truss_pitch: 1.155 m
    side_lacing_diameter: 34 mm
    side_lacing_thickness: 2.3 mm
    plan_lacing_diameter: 34 mm
    plan_lacing_thickness: 2.3 mm
    post_lacing_diameter: 42.7 mm
    post_lacing_thickness: 2.3 mm
    post_lacing_pitch: 0.8 m
    measured_thickness: 5.8 mm
  values:
    beam_vertical_reaction: 7058.1 N
    beam_wind_reaction: 19857.1 N
    oblique_beam_load: 15467.8 N
    base_thickness: 1.93 mm
    top_thickness: 2.47 mm
    limit_thickness: 2.500 mm
    thickness_class: i
  checks: {remaining_thickness: pass, solid_section: pass}

- name: a post too slim even when solid
  source: worked from 5.5
  kind: cantilever_sign_post
  inputs:
    <<: *post
    post_type: F
    post_diameter: 114.3 mm
    post_thickness: 9.3 mm
    post_height: 7.2 m
    upper_beam_height: 6.9 m
    lower_beam_height: 5.7 m
    arm_length: 4.0 m
    beam_diameter: 165.2 mm
    sign_width: 3.0 m
    sign_height: 2.0 m
    lamp_count: 2
    tie_count: 2
    tie_diameter: 89.1 mm
    tie_thickness: 3.2 mm
    measured_thickness: 9.3 mm
    beam_height: null
  checks: {remaining_thickness: out_of_scope, solid_section: fail}

- name: lighting pole under 60 m/s
  source: worked from 4.1.b
  kind: lighting_pole
  inputs:
    <<: *pole
    section_shape: round
    arm_shape: oval
    luminaire_count: 2
    measured_thickness: 5.0 mm
    design_wind_speed: 50 m/s
  values: {velocity_pressure: 1537.5 N/m^2}
  checks: {remaining_thickness: out_of_scope, solid_section: out_of_scope}

- name: F post under 50 m/s
  source: worked from 5.1.a.b
  kind: cantilever_sign_post
  inputs:
    <<: *post
    post_type: F
    post_diameter: 267.4 mm
    post_thickness: 9.3 mm
    post_height: 7.2 m
    upper_beam_height: 6.9 m
    lower_beam_height: 5.7 m
    arm_length: 4.0 m
    beam_diameter: 165.2 mm
    sign_width: 3.0 m
    sign_height: 2.0 m
    lamp_count: 2
    tie_count: 2
    tie_diameter: 89.1 mm
    tie_thickness: 3.2 mm
    measured_thickness: 9.3 mm
    design_wind_speed: 40 m/s
    beam_height: null
  values: {post_wind_pressure: 686.0 N/m^2, sign_wind_pressure: 1177.0 N/m^2}
  checks: {remaining_thickness: out_of_scope, solid_section: out_of_scope}

- name: portal under 50 m/s
  source: worked from 5.1.a.b
  kind: portal_sign_post
  inputs: {<<: *portal, sign_width: 17 m, sign_offset: 2.5 m, design_wind_speed: 40 m/s}
  values: {post_wind_pressure: 686.0 N/m^2, sign_wind_pressure: 1177.0 N/m^2}
  checks: {remaining_thickness: out_of_scope, solid_section: out_of_scope}

- name: base diameter of figure 2.1
  source: worked from 4.2
  kind: lighting_pole
  inputs:
    <<: *pole
    section_shape: round
    arm_shape: oval
    luminaire_count: 2
    measured_thickness: 5.0 mm
    base_diameter: 213 mm
  values: {limit_thickness: 4.100 mm}
  checks: {remaining_thickness: pass, solid_section: pass}

- name: stepped pole
  source: worked from 4.2
  kind: lighting_pole
  inputs:
    <<: *pole
    section_shape: round
    arm_shape: oval
    luminaire_count: 2
    measured_thickness: 5.0 mm
    base_diameter: 267.4 mm
  checks: {remaining_thickness: out_of_scope, solid_section: out_of_scope}

- name: not as the standard drawing
  source: worked from 1.3
  kind: standard_lighting_pole
  inputs: &standard
    matches_standard_drawing: false
    fatigue_sensitive: false
    steel_grade: SS400
    pole_type: 12-28YB
    luminaire: KSC-7
    measured_thickness: 4.7 mm
  checks: {remaining_thickness: out_of_scope}

- name: standard drawing not declared
  source: worked from 1.3
  kind: standard_lighting_pole
  inputs: {<<: *standard, matches_standard_drawing: null}
  checks: {remaining_thickness: incomplete}

- name: class i
  source: worked from 1.1
  kind: standard_lighting_pole
  inputs: {<<: *standard, matches_standard_drawing: true}
  values: {limit_thickness: 4.200 mm, management_thickness: 4.700 mm, thickness_class: i}
  checks: {remaining_thickness: pass}

- name: class ii
  source: worked from 1.1
  kind: standard_lighting_pole
  inputs: {<<: *standard, matches_standard_drawing: true, measured_thickness: 4.2 mm}
  values: {limit_thickness: 4.200 mm, management_thickness: 4.700 mm, thickness_class: ii}
  checks: {remaining_thickness: pass}

- name: class iii
  source: worked from 1.1
  kind: standard_lighting_pole
  inputs: {<<: *standard, matches_standard_drawing: true, measured_thickness: 4.1 mm}
  values: {limit_thickness: 4.200 mm, management_thickness: 4.700 mm, thickness_class: iii}
  checks: {remaining_thickness: fail}

- name: fatigue
  source: worked from 1.2
  kind: standard_lighting_pole
  inputs:
    <<: *standard
    matches_standard_drawing: true
    fatigue_sensitive: true
    measured_thickness: 5.0 mm
  checks: {remaining_thickness: out_of_scope}
