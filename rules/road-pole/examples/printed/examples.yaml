# The three worked examples of sections 4 to 6.

- name: lighting pole 12-28YB
  source: example (4)
  kind: lighting_pole
  inputs: &pole
    fatigue_sensitive: false
    steel_grade: SS400
    section_shape: round
    arm_shape: oval
    luminaire: KSC-7
    luminaire_count: 2
    pole_height: 12.000 m
    straight_height: 10.334 m
    tip_diameter: 75 mm
    straight_top_diameter: 109 mm
    taper: 0.01
    measured_thickness: 5.0 mm
  values:
    velocity_pressure: 2214 N/m^2
    allowable_stress: 235.0 N/mm^2
    pole_force_coefficient: 0.70
    luminaire_force_coefficient: 0.70
    luminaire_side_area: 0.250 m^2
    luminaire_front_area: 0.160 m^2
    base_diameter: 0.212 m
    curved_length: 3.400 m
    luminaire_side_load: 387.5 ± 0.06 N
    luminaire_front_load: 248.0 N
    arm_side_load: 484.8 N
    arm_front_load: 237.5 N
    shaft_moment: 11871 N*m
    side_moment: 32266 N*m
    front_moment: 23259 N*m
    side_thickness: 4.11 mm
    front_thickness: 2.91 mm
    required_thickness: 4.11 mm
    limit_thickness: 4.200 mm
  checks: {remaining_thickness: pass, solid_section: pass}

- name: F post loads and limit
  source: example (5)
  kind: cantilever_sign_post
  inputs: &post
    fatigue_sensitive: false
    steel_grade: STK400
    sign_mounting: fixed
    post_type: F
    post_diameter: 267.4 mm
    post_thickness: 9.3 mm
    post_height: 7.2 m
    upper_beam_height: 6.9 m
    lower_beam_height: 5.7 m
    arm_length: 4.0 m
    beam_diameter: 165.2 mm
    beam_thickness: 4.5 mm
    sign_width: 3.0 m
    sign_height: 2.0 m
    lamp_count: 2
    tie_count: 2
    tie_diameter: 89.1 mm
    tie_thickness: 3.2 mm
    measured_thickness: 9.3 mm
  values:
    post_wind_pressure: 1073 N/m^2
    sign_wind_pressure: 1839 N/m^2
    beam_line_weight: 174.9 N/m
    post_line_weight: 580.5 N/m
    sign_weight: 1176.8 ± 0.3 N
    lamp_weight: 1372.9 ± 0.2 N
    tie_weight: 159.5 N
    attached_weight: 2709.3 ± 0.2 N
    sign_wind_load: 11034 N
    lamp_wind_load: 698.8 N
    attached_wind_load: 11732.8 N
    beam_line_wind: 177.3 N/m
    post_line_wind: 286.9 N/m
    beam_vertical_reaction: 2054.2 ± 0.2 N
    beam_dead_moment: 4785.7 ± 0.3 N*m
    beam_wind_reaction: 6043.7 N
    beam_wind_moment: 14754.7 N*m
    axial_force: 8288.1 ± 0.5 N
    shear_force: 14153.2 N
    dead_moment: 9571.5 ± 0.6 N*m
    wind_moment: 83587.2 N*m
    torsion: 29509.3 N*m
    resultant_moment: 84133.4 N*m
    buckling_length: 12600.0 mm
    combined_thickness: 7.04 mm
    shear_thickness: 6.32 ± 0.007 mm
    principal_thickness: 7.16 mm
    required_thickness: 7.16 mm
    limit_thickness: 7.200 mm
  checks: {remaining_thickness: pass, solid_section: pass}

- name: F post at 7.04 mm
  source: example (5) combined stress
  kind: cantilever_sign_post
  inputs: {<<: *post, measured_thickness: 7.04 mm}
  values:
    section_area: 5758.3 mm^2
    section_modulus: 365208.9 mm^3
    polar_moment: 97656856.5 mm^4
    gyration_radius: 92.1 mm
    slenderness: 137.0
    allowable_compression: 49.70 N/mm^2
    axial_stress: 1.4 N/mm^2
    bending_stress: 230.4 N/mm^2
    combined_ratio: 1.00
  checks: {remaining_thickness: fail, solid_section: pass}

- name: F post at 6.32 mm
  source: example (5) greatest shear stress
  kind: cantilever_sign_post
  inputs: {<<: *post, measured_thickness: 6.32 mm}
  values:
    section_area: 5183.7 mm^2
    section_modulus: 330537.5 mm^3
    polar_moment: 88385737.0 mm^4
    axial_stress: 1.6 N/mm^2
    bending_stress: 254.5 N/mm^2
    normal_stress: 256.1 N/mm^2
    torsional_stress: 44.6 N/mm^2
    max_shear_stress: 135.6 N/mm^2
    shear_ratio: 1.00
  checks: {remaining_thickness: fail, solid_section: pass}

- name: F post at 7.16 mm
  source: example (5) principal stress
  kind: cantilever_sign_post
  inputs: {<<: *post, measured_thickness: 7.16 mm}
  values:
    section_area: 5853.8 mm^2
    section_modulus: 370930.3 mm^3
    polar_moment: 99186753.9 mm^4
    axial_stress: 1.4 N/mm^2
    bending_stress: 226.8 N/mm^2
    normal_stress: 228.2 N/mm^2
    torsional_stress: 39.8 N/mm^2
    max_shear_stress: 120.9 N/mm^2
    principal_stress: 235.0 N/mm^2
    principal_ratio: 1.00
  checks: {remaining_thickness: fail, solid_section: pass}

- name: portal loads and limit
  source: example (6)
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
    post_line_weight: 295.3 N/m
    sign_line_weight: 313.8 N/m
    truss_line_weight: 475.7 N/m
    sign_line_wind: 2942.4 N/m
    truss_line_wind: 528.3 N/m
    beam_vertical_reaction: 7900.4 ± 0.9 N
    beam_wind_reaction: 26331.2 N
    column_line_weight: 622.3 N/m
    column_line_wind: 464.2 N/m
    axial_force: 12194.4 ± 2 N
    shear_force: 29534.0 N
    wind_moment: 171670.1 N*m
    oblique_beam_load: 26331.2 N
    oblique_line_wind: 328.2 N/m
    oblique_total_shear: 30335.5 N
    oblique_total_moment: 172833.5 N*m
    oblique_vertical_force: 7856.1 N
    oblique_shear: 15167.8 N
    oblique_top_moment: 64812.6 N*m
    oblique_base_moment: 21604.2 N*m
    oblique_axial_force: 20050.4 ± 2 N
    base_thickness: 2.52 mm
    top_thickness: 4.07 ± 0.006 mm
    required_thickness: 4.07 ± 0.006 mm
    limit_thickness: 4.100 mm
  checks: {remaining_thickness: pass, solid_section: pass}

- name: portal at 2.52 mm
  source: example (6) column base
  kind: portal_sign_post
  inputs: {<<: *portal, measured_thickness: 2.52 mm}
  values:
    section_area: 3384.9 mm^2
    inertia_x: 560925844.1 mm^4
    inertia_y: 19339800.2 mm^4
    modulus_x: 1103858.8 mm^3
    modulus_y: 178823.9 mm^3
    gyration_radius: 75.6 mm
    gyration_radius_x: 407.08 mm
    lacing_slenderness: 18.0
    slenderness_x: 4
    slenderness: 81.0
    allowable_compression: 106.0 N/mm^2
    base_axial_stress: 3.6 N/mm^2
    base_bending_stress: 155.5 N/mm^2
    base_ratio: 1.00
  checks: {remaining_thickness: fail, solid_section: pass}

- name: portal at 4.07 mm
  source: example (6) column top
  kind: portal_sign_post
  inputs: {<<: *portal, measured_thickness: 4.07 mm}
  values:
    section_area: 5427.3 mm^2
    inertia_x: 898930256.5 mm^4
    inertia_y: 30567808.5 mm^4
    modulus_x: 1769025.4 mm^3
    modulus_y: 282642.7 mm^3
    gyration_radius: 75.0 mm
    gyration_radius_x: 406.98 mm
    lacing_slenderness: 22.8
    slenderness_x: 23
    slenderness: 81.0
    allowable_compression: 106.0 N/mm^2
    top_axial_stress: 3.7 N/mm^2
    top_bending_stress: 229.3 N/mm^2
    top_ratio: 1.00
  checks: {remaining_thickness: fail, solid_section: pass}
