# Section 6.
# The figures come from a separate calculation, which finds each root by scanning down from a solid section.

- name: portal of the example, to more digits
  source: worked from 6.3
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
  values:
    truss_line_weight: 475.693 N/m
    truss_line_wind: 528.317 N/m
    column_line_weight: 622.284 N/m
    beam_vertical_reaction: 7899.58 N
    beam_wind_reaction: 26331.2 N
    axial_force: 12193.3 N
    wind_moment: 171670 N*m
    oblique_beam_load: 26331.2 N
    oblique_top_moment: 64812.6 N*m
    oblique_axial_force: 20049.4 N
    base_thickness: 2.521933 mm
    top_thickness: 4.064871 mm
    lacing_slenderness: 27.0846
    slenderness_x: 27.3686
    slenderness: 82.0
    allowable_compression: 105.000 N/mm^2
    base_ratio: 0.446241
    top_ratio: 0.717923
    required_thickness: 4.064871 mm
    limit_thickness: 4.100 mm
    management_thickness: 4.600 mm
    limit_slenderness: 81.0
    thickness_class: i
  checks: {remaining_thickness: pass, solid_section: pass}
  ratios: {remaining_thickness: 0.70690, solid_section: 0.141287}

- name: portal rusted through
  source: worked from 1.1
  kind: portal_sign_post
  inputs: {<<: *portal, measured_thickness: 0 mm}
  values: {required_thickness: 4.064871 mm, limit_thickness: 4.100 mm, thickness_class: iii}
  absent: [modulus_x, gyration_radius, slenderness, section_area]
  checks: {remaining_thickness: fail, solid_section: pass}
  ratios: {remaining_thickness: null, solid_section: 0.141287}

- name: portal just under its limit
  source: worked from 1.1
  kind: portal_sign_post
  inputs: {<<: *portal, measured_thickness: 4.09 mm}
  values: {required_thickness: 4.064871 mm, limit_thickness: 4.100 mm, thickness_class: iii}
  checks: {remaining_thickness: fail, solid_section: pass}
  ratios: {remaining_thickness: 1.00244, solid_section: 0.141287}

- name: portal with no two dimensions alike
  source: worked from 6.2
  kind: portal_sign_post
  inputs:
    <<: *portal
    post_spacing: 1.1 m
    sign_width: 11 m
    sign_offset: 9 m
    truss_depth: 1.3 m
    plan_lacing_diameter: 27.2 mm
    plan_lacing_thickness: 1.9 mm
    post_lacing_thickness: 2.5 mm
    post_lacing_pitch: 0.7 m
  values:
    truss_line_weight: 481.809 N/m
    truss_line_wind: 562.142 N/m
    column_line_weight: 635.775 N/m
    beam_vertical_reaction: 7574.66 N
    beam_wind_reaction: 23440.4 N
    axial_force: 11961.5 N
    wind_moment: 154036 N*m
    oblique_beam_load: 19275.0 N
    oblique_top_moment: 48671.5 N*m
    oblique_axial_force: 17861.1 N
    base_thickness: 1.573989 mm
    top_thickness: 3.022341 mm
    lacing_slenderness: 25.0505
    slenderness_x: 25.1772
    slenderness: 82.0
    allowable_compression: 105.000 N/mm^2
    base_ratio: 0.282294
    top_ratio: 0.541451
    required_thickness: 3.022341 mm
    limit_thickness: 3.100 mm
    management_thickness: 3.600 mm
    limit_slenderness: 81.0
    thickness_class: i
  checks: {remaining_thickness: pass, solid_section: pass}
  ratios: {remaining_thickness: 0.53448, solid_section: 0.106452}

- name: board against one column
  source: worked from 6.2.a.c
  kind: portal_sign_post
  inputs: {<<: *portal, sign_offset: 0 m}
  values:
    beam_vertical_reaction: 8505.71 N
    beam_wind_reaction: 30994.8 N
    required_thickness: 4.067899 mm
    limit_thickness: 4.100 mm
    thickness_class: i
  checks: {remaining_thickness: pass, solid_section: pass}
  ratios: {remaining_thickness: 0.70690, solid_section: 0.141363}

- name: board against the other column
  source: worked from 6.2.a.c
  kind: portal_sign_post
  inputs: {<<: *portal, sign_offset: 5 m}
  values:
    beam_vertical_reaction: 8505.71 N
    beam_wind_reaction: 30994.8 N
    required_thickness: 4.067899 mm
    limit_thickness: 4.100 mm
    thickness_class: i
  checks: {remaining_thickness: pass, solid_section: pass}
  ratios: {remaining_thickness: 0.70690, solid_section: 0.141363}

- name: board beyond the span
  source: worked from 6.2.a.c
  kind: portal_sign_post
  inputs: {<<: *portal, sign_offset: 5.001 m}
  checks: {remaining_thickness: out_of_scope, solid_section: out_of_scope}
  absent: [thickness_class]

- name: board that catches less wind than the truss
  source: worked from 6.2.a.c
  kind: portal_sign_post
  inputs: {<<: *portal, sign_width: 6 m, sign_height: 0.2 m, sign_offset: 1 m}
  values:
    beam_wind_reaction: 5636.38 N
    required_thickness: 1.039193 mm
    limit_thickness: 1.100 mm
    thickness_class: i
  checks: {remaining_thickness: pass, solid_section: pass}
  ratios: {remaining_thickness: 0.18966, solid_section: 0.037386}

- name: the base governs a narrow column
  source: worked from 6.3.a
  kind: portal_sign_post
  inputs: {<<: *portal, post_spacing: 0.4 m}
  values:
    base_thickness: 5.627711 mm
    top_thickness: 4.063688 mm
    required_thickness: 5.627711 mm
    limit_thickness: 5.700 mm
    thickness_class: ii
  checks: {remaining_thickness: pass, solid_section: pass}
  ratios: {remaining_thickness: 0.98276, solid_section: 0.168732}

- name: light lacing sets the slenderness
  source: worked from 6.3
  kind: portal_sign_post
  inputs:
    <<: *portal
    post_lacing_diameter: 21.7 mm
    post_lacing_thickness: 0.4 mm
    post_lacing_pitch: 1.2 m
  values:
    base_thickness: 2.520974 mm
    top_thickness: 4.071954 mm
    lacing_slenderness: 105.112
    slenderness_x: 105.277
    slenderness: 105.0
    required_thickness: 4.071954 mm
    limit_thickness: 4.100 mm
    limit_slenderness: 89.0
    thickness_class: i
  checks: {remaining_thickness: pass, solid_section: pass}
  ratios: {remaining_thickness: 0.70690, solid_section: 0.561751}

- name: lacing slenderness of 20
  source: worked from 6.3
  kind: portal_sign_post
  inputs: {<<: *portal, measured_thickness: 3.12286957135 mm}
  values:
    lacing_slenderness: 20.0000
    slenderness_x: 3.93082
    required_thickness: 4.064871 mm
    limit_thickness: 4.100 mm
    thickness_class: iii
  checks: {remaining_thickness: fail, solid_section: pass}
  ratios: {remaining_thickness: 1.31290, solid_section: 0.141287}

- name: lacing slenderness just over 20
  source: worked from 6.3
  kind: portal_sign_post
  inputs: {<<: *portal, measured_thickness: 3.128 mm}
  values:
    lacing_slenderness: 20.0162
    slenderness_x: 20.3985
    required_thickness: 4.064871 mm
    limit_thickness: 4.100 mm
    thickness_class: iii
  checks: {remaining_thickness: fail, solid_section: pass}
  ratios: {remaining_thickness: 1.31074, solid_section: 0.141287}

- name: the base ratio reaches 1 just under 5 mm, and again just over
  source: worked from 6.3.a
  kind: portal_sign_post
  inputs:
    <<: *portal
    post_spacing: 0.4 m
    beam_height: 6.3891307 m
    sign_height: 1.292251 m
    measured_thickness: 5 mm
  values:
    base_thickness: 5.050959 mm
    required_thickness: 5.050959 mm
    limit_thickness: 5.100 mm
    limit_slenderness: 86.0
    thickness_class: iii
  checks: {remaining_thickness: fail, solid_section: pass}
  ratios: {remaining_thickness: 1.02000, solid_section: 0.146155}

- name: truss at the top of the post
  source: worked from 6.2
  kind: portal_sign_post
  inputs: {<<: *portal, beam_height: 6.9 m}
  values: {required_thickness: 4.683884 mm, limit_thickness: 4.700 mm, thickness_class: i}
  checks: {remaining_thickness: pass, solid_section: pass}
  ratios: {remaining_thickness: 0.81034, solid_section: 0.161793}

- name: truss above the post
  source: worked from 6.2
  kind: portal_sign_post
  inputs: {<<: *portal, beam_height: 6.901 m}
  checks: {remaining_thickness: out_of_scope, solid_section: out_of_scope}
  absent: [thickness_class]

- name: lit portal
  source: worked from 6.2
  kind: portal_sign_post
  inputs: {<<: *portal, externally_lit: true}
  checks: {remaining_thickness: out_of_scope, solid_section: out_of_scope}
  absent: [thickness_class]

- name: solid portal exactly at its allowable stress
  source: worked from 6.3
  kind: portal_sign_post
  inputs: {<<: *portal, sign_height: 12.7069742876 m}
  checks: {solid_section: pass}
  ratios: {solid_section: 1.000000}

- name: solid portal just overstressed
  source: worked from 6.3
  kind: portal_sign_post
  inputs: {<<: *portal, sign_height: 12.7197 m}
  absent: [required_thickness, limit_thickness, management_thickness, thickness_class]
  checks: {remaining_thickness: out_of_scope, solid_section: fail}
  ratios: {remaining_thickness: null, solid_section: 1.000984}

- name: portal of solid bars
  source: worked from 5.1.a.a
  kind: portal_sign_post
  inputs:
    <<: *portal
    chord_thickness: 44.55 mm
    side_lacing_thickness: 17 mm
    plan_lacing_thickness: 17 mm
    post_lacing_thickness: 21.35 mm
  values:
    truss_line_weight: 2438.18 N/m
    required_thickness: 4.177048 mm
    limit_thickness: 4.200 mm
    thickness_class: i
  checks: {remaining_thickness: pass, solid_section: pass}
  ratios: {remaining_thickness: 0.72414, solid_section: 0.144103}

- name: chord wall over its radius
  source: worked from 5.1.a.a
  kind: portal_sign_post
  inputs: {<<: *portal, chord_thickness: 44.6 mm}
  refused: chord_thickness

- name: side_lacing wall over its radius
  source: worked from 5.1.a.a
  kind: portal_sign_post
  inputs: {<<: *portal, side_lacing_thickness: 17.1 mm}
  refused: side_lacing_thickness

- name: plan_lacing wall over its radius
  source: worked from 5.1.a.a
  kind: portal_sign_post
  inputs: {<<: *portal, plan_lacing_thickness: 17.1 mm}
  refused: plan_lacing_thickness

- name: post_lacing wall over its radius
  source: worked from 5.1.a.a
  kind: portal_sign_post
  inputs: {<<: *portal, post_lacing_thickness: 21.4 mm}
  refused: post_lacing_thickness
