# Section 5.
# The figures come from a separate calculation, which finds each root by scanning down from a solid section.

- name: F post of the example, to more digits
  source: worked from 5.5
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
    arm_length: 4 m
    beam_diameter: 165.2 mm
    beam_thickness: 4.5 mm
    sign_width: 3 m
    sign_height: 2 m
    lamp_count: 2
    tie_count: 2
    tie_diameter: 89.1 mm
    tie_thickness: 3.2 mm
    measured_thickness: 9.3 mm
  values:
    post_wind_pressure: 1073.0 N/m^2
    sign_wind_pressure: 1839.0 N/m^2
    tie_weight: 159.539 N
    attached_weight: 2709.14 N
    attached_wind_load: 11732.8 N
    axial_force: 8287.62 N
    shear_force: 14153.2 N
    dead_moment: 9570.94 N*m
    wind_moment: 83587.2 N*m
    torsion: 29509.3 N*m
    resultant_moment: 84133.4 N*m
    buckling_length: 12600.0 mm
    combined_thickness: 7.035396 mm
    shear_thickness: 6.313656 mm
    principal_thickness: 7.157246 mm
    slenderness: 138.0
    allowable_compression: 49.0000 N/mm^2
    combined_ratio: 0.776101
    shear_ratio: 0.702140
    principal_ratio: 0.788423
    required_thickness: 7.157246 mm
    limit_thickness: 7.200 mm
    management_thickness: 7.700 mm
    limit_slenderness: 137.0
    thickness_class: i
  checks: {remaining_thickness: pass, solid_section: pass}
  ratios: {remaining_thickness: 0.77419, solid_section: 0.196993}

- name: F post at 7.18 mm fails though every ratio is under 1
  source: worked from 5.5
  kind: cantilever_sign_post
  inputs: {<<: *post, measured_thickness: 7.18 mm}
  values:
    combined_ratio: 0.981444
    shear_ratio: 0.887963
    principal_ratio: 0.997087
    required_thickness: 7.157246 mm
    limit_thickness: 7.200 mm
    thickness_class: iii
  checks: {remaining_thickness: fail, solid_section: pass}
  ratios: {remaining_thickness: 1.00279, solid_section: 0.196993}

- name: F post at its limit
  source: worked from 1.1
  kind: cantilever_sign_post
  inputs: {<<: *post, measured_thickness: 7.2 mm}
  values: {required_thickness: 7.157246 mm, limit_thickness: 7.200 mm, thickness_class: ii}
  checks: {remaining_thickness: pass, solid_section: pass}
  ratios: {remaining_thickness: 1.00000, solid_section: 0.196993}

- name: F post rusted through
  source: worked from 1.1
  kind: cantilever_sign_post
  inputs: {<<: *post, measured_thickness: 0 mm}
  values: {required_thickness: 7.157246 mm, limit_thickness: 7.200 mm, thickness_class: iii}
  absent: [section_modulus, gyration_radius, slenderness, section_area, polar_moment]
  checks: {remaining_thickness: fail, solid_section: pass}
  ratios: {remaining_thickness: null, solid_section: 0.196993}

- name: F post with almost no wall
  source: worked from 1.1
  kind: cantilever_sign_post
  inputs: {<<: *post, measured_thickness: 0.01 mm}
  values:
    slenderness: 133.0
    required_thickness: 7.157246 mm
    limit_thickness: 7.200 mm
    thickness_class: iii
  checks: {remaining_thickness: fail, solid_section: pass}
  ratios: {remaining_thickness: 720.00000, solid_section: 0.196993}

- name: F post at 55 m/s in SS400
  source: worked from 5.1.a.b
  kind: cantilever_sign_post
  inputs: {<<: *post, steel_grade: SS400, design_wind_speed: 55 m/s}
  values:
    post_wind_pressure: 1298.0 N/m^2
    sign_wind_pressure: 2225.0 N/m^2
    required_thickness: 8.794928 mm
    limit_thickness: 8.800 mm
    thickness_class: i
  checks: {remaining_thickness: pass, solid_section: pass}
  ratios: {remaining_thickness: 0.94624, solid_section: 0.237749}

- name: F post without ties or lamps
  source: worked from 5.4.a.a
  kind: cantilever_sign_post
  inputs: {<<: *post, lamp_count: 0, tie_count: 0, tie_diameter: null, tie_thickness: null}
  values:
    tie_weight: 0.0 N
    attached_weight: 1176.60 N
    required_thickness: 6.713762 mm
    limit_thickness: 6.800 mm
    thickness_class: i
  checks: {remaining_thickness: pass, solid_section: pass}
  ratios: {remaining_thickness: 0.73118, solid_section: 0.185782}

- name: F post with one tie
  source: worked from 5.4.a.a
  kind: cantilever_sign_post
  inputs: {<<: *post, tie_count: 1}
  values:
    tie_weight: 79.7697 N
    required_thickness: 7.154858 mm
    limit_thickness: 7.200 mm
    thickness_class: i
  checks: {remaining_thickness: pass, solid_section: pass}
  ratios: {remaining_thickness: 0.77419, solid_section: 0.196938}

- name: T post
  source: worked from 5.4
  kind: cantilever_sign_post
  inputs: {<<: *post, post_type: T, post_diameter: 355.6 mm}
  values:
    post_wind_pressure: 1073.0 N/m^2
    sign_wind_pressure: 1839.0 N/m^2
    tie_weight: 159.539 N
    attached_weight: 2709.14 N
    attached_wind_load: 11732.8 N
    axial_force: 13824.0 N
    shear_force: 26921.9 N
    dead_moment: 0.0 N*m
    wind_moment: 162190 N*m
    torsion: 0.0 N*m
    resultant_moment: 162190 N*m
    buckling_length: 12600.0 mm
    combined_thickness: 7.503706 mm
    shear_thickness: 6.395978 mm
    principal_thickness: 7.454157 mm
    slenderness: 103.0
    allowable_compression: 83.0000 N/mm^2
    combined_ratio: 0.819295
    shear_ratio: 0.704832
    principal_ratio: 0.814133
    required_thickness: 7.503706 mm
    limit_thickness: 7.600 mm
    management_thickness: 8.100 mm
    limit_slenderness: 102.0
    thickness_class: i
  checks: {remaining_thickness: pass, solid_section: pass}
  ratios: {remaining_thickness: 0.81720, solid_section: 0.158312}

- name: inverted L post
  source: worked from 5.4
  kind: cantilever_sign_post
  inputs:
    <<: *post
    post_type: inverted_L
    beam_height: 5.5 m
    upper_beam_height: null
    lower_beam_height: null
    tie_count: null
    tie_diameter: null
    tie_thickness: null
  values:
    post_wind_pressure: 1073.0 N/m^2
    sign_wind_pressure: 1839.0 N/m^2
    tie_weight: 0.0 N
    attached_weight: 2549.60 N
    attached_wind_load: 11732.8 N
    axial_force: 7428.55 N
    shear_force: 13975.9 N
    dead_moment: 7773.05 N*m
    wind_moment: 72942.4 N*m
    torsion: 29420.7 N*m
    resultant_moment: 73355.4 N*m
    buckling_length: 11000.0 mm
    combined_thickness: 6.039831 mm
    shear_thickness: 5.548658 mm
    principal_thickness: 6.228957 mm
    slenderness: 120.0
    allowable_compression: 64.8000 N/mm^2
    combined_ratio: 0.673775
    shear_ratio: 0.622401
    principal_ratio: 0.693375
    required_thickness: 6.228957 mm
    limit_thickness: 6.300 mm
    management_thickness: 6.800 mm
    limit_slenderness: 119.0
    thickness_class: i
  checks: {remaining_thickness: pass, solid_section: pass}
  ratios: {remaining_thickness: 0.67742, solid_section: 0.173239}

- name: inverted L post does not read ties or two beams
  source: worked from 5.4
  kind: cantilever_sign_post
  inputs:
    <<: *post
    post_type: inverted_L
    upper_beam_height: 8 m
    lower_beam_height: 9 m
    tie_thickness: 50 mm
    beam_height: 7.2 m
  values:
    tie_weight: 0.0 N
    required_thickness: 7.975892 mm
    limit_thickness: 8.000 mm
    thickness_class: i
  checks: {remaining_thickness: pass, solid_section: pass}
  ratios: {remaining_thickness: 0.86022, solid_section: 0.217618}

- name: single beam above the post
  source: worked from 5.4
  kind: cantilever_sign_post
  inputs:
    <<: *post
    post_type: inverted_L
    beam_height: 7.201 m
    upper_beam_height: null
    lower_beam_height: null
    tie_count: null
    tie_diameter: null
    tie_thickness: null
  checks: {remaining_thickness: out_of_scope, solid_section: out_of_scope}
  absent: [thickness_class]

- name: shear governs a low post with a long arm
  source: worked from 5.5.b
  kind: cantilever_sign_post
  inputs:
    <<: *post
    post_height: 3 m
    upper_beam_height: 2.8 m
    lower_beam_height: 1.6 m
    arm_length: 8 m
  values:
    combined_thickness: 3.372239 mm
    shear_thickness: 6.440902 mm
    principal_thickness: 5.398449 mm
    required_thickness: 6.440902 mm
    limit_thickness: 6.500 mm
    thickness_class: i
  checks: {remaining_thickness: pass, solid_section: pass}
  ratios: {remaining_thickness: 0.69892, solid_section: 0.179013}

- name: the combined ratio reaches 1 just under 7 mm, and again just over
  source: worked from 5.5.a
  kind: cantilever_sign_post
  inputs:
    <<: *post
    post_type: T
    sign_height: 0.840864 m
    measured_thickness: 7 mm
    buckling_length: 21228.702533 mm
  values:
    combined_thickness: 7.003084 mm
    required_thickness: 7.003084 mm
    limit_thickness: 7.100 mm
    limit_slenderness: 231.0
    thickness_class: iii
  checks: {remaining_thickness: fail, solid_section: pass}
  ratios: {remaining_thickness: 1.01429, solid_section: 0.193607}

- name: slenderness 250 at the root, and more at the measured wall
  source: worked from 5.2
  kind: cantilever_sign_post
  inputs: {<<: *post, measured_thickness: 15 mm, buckling_length: 23018 mm}
  values:
    slenderness: 257.0
    required_thickness: 7.380401 mm
    limit_thickness: 7.400 mm
    limit_slenderness: 250.0
    thickness_class: i
  checks: {remaining_thickness: pass, solid_section: pass}
  ratios: {remaining_thickness: 0.49333, solid_section: 0.203158}

- name: slenderness 251 at the root, and less at the measured wall
  source: worked from 5.2
  kind: cantilever_sign_post
  inputs: {<<: *post, measured_thickness: 3 mm, buckling_length: 23058 mm}
  values:
    slenderness: 247.0
    required_thickness: 7.383736 mm
    limit_thickness: 7.400 mm
    limit_slenderness: 251.0
  absent: [thickness_class]
  checks: {remaining_thickness: out_of_scope, solid_section: pass}
  ratios: {remaining_thickness: null, solid_section: 0.203237}

- name: slenderness is at least 1
  source: worked from 5.2
  kind: cantilever_sign_post
  inputs: {<<: *post, buckling_length: 10 mm}
  values:
    slenderness: 1.0
    allowable_compression: 156.000 N/mm^2
    required_thickness: 7.157246 mm
    limit_thickness: 7.200 mm
    thickness_class: i
  checks: {remaining_thickness: pass, solid_section: pass}
  ratios: {remaining_thickness: 0.77419, solid_section: 0.196993}

- name: slenderness of 94.5 rounds up
  source: worked from 5.2
  kind: cantilever_sign_post
  inputs: {<<: *post, post_diameter: 160 mm, measured_thickness: 20 mm, buckling_length: 4725 mm}
  values: {slenderness: 95.0, allowable_compression: 91.50 N/mm^2}

- name: post that needs 40 mm
  source: worked from 5.2
  kind: cantilever_sign_post
  inputs: {<<: *post, sign_height: 8.86094833523 m, measured_thickness: 45 mm}
  values: {required_thickness: 40.000000 mm, limit_thickness: 40.000 mm, thickness_class: i}
  checks: {remaining_thickness: pass, solid_section: pass}
  ratios: {remaining_thickness: 0.88889, solid_section: 0.758326}

- name: post that needs over 40 mm
  source: worked from 5.2
  kind: cantilever_sign_post
  inputs: {<<: *post, sign_height: 8.86220696353 m, measured_thickness: 45 mm}
  values: {required_thickness: 40.010000 mm, limit_thickness: 40.100 mm}
  absent: [thickness_class]
  checks: {remaining_thickness: out_of_scope, solid_section: pass}
  ratios: {remaining_thickness: null, solid_section: 0.758429}

- name: solid post exactly at its allowable stress
  source: worked from 5.5
  kind: cantilever_sign_post
  inputs: {<<: *post, sign_height: 11.8130872914 m}
  checks: {solid_section: pass, remaining_thickness: out_of_scope}
  ratios: {solid_section: 1.000000}

- name: solid post just overstressed
  source: worked from 5.5
  kind: cantilever_sign_post
  inputs: {<<: *post, sign_height: 11.8249 m}
  absent: [required_thickness, limit_thickness, management_thickness, thickness_class]
  checks: {remaining_thickness: out_of_scope, solid_section: fail}
  ratios: {remaining_thickness: null, solid_section: 1.000967}

- name: board as wide as the arm
  source: worked from 5.4.a.c
  kind: cantilever_sign_post
  inputs: {<<: *post, sign_width: 4 m}
  values:
    torsion: 30821.6 N*m
    required_thickness: 9.030524 mm
    limit_thickness: 9.100 mm
    thickness_class: ii
  checks: {remaining_thickness: pass, solid_section: pass}
  ratios: {remaining_thickness: 0.97849, solid_section: 0.243452}

- name: board wider than the arm
  source: worked from 5.4.a.c
  kind: cantilever_sign_post
  inputs: {<<: *post, sign_width: 4.001 m}
  checks: {remaining_thickness: out_of_scope, solid_section: out_of_scope}
  absent: [thickness_class]

- name: both beams at the top of the post
  source: worked from 5.4
  kind: cantilever_sign_post
  inputs: {<<: *post, upper_beam_height: 7.2 m, lower_beam_height: 7.2 m}
  values:
    tie_weight: 0.000 N
    required_thickness: 8.105569 mm
    limit_thickness: 8.200 mm
    thickness_class: i
  checks: {remaining_thickness: pass, solid_section: pass}
  ratios: {remaining_thickness: 0.88172, solid_section: 0.220794}

- name: upper beam above the post
  source: worked from 5.4
  kind: cantilever_sign_post
  inputs: {<<: *post, upper_beam_height: 7.201 m}
  checks: {remaining_thickness: out_of_scope, solid_section: out_of_scope}
  absent: [thickness_class]

- name: lower beam above the upper
  source: worked from 5.4
  kind: cantilever_sign_post
  inputs: {<<: *post, lower_beam_height: 6.901 m}
  checks: {remaining_thickness: out_of_scope, solid_section: out_of_scope}
  absent: [thickness_class]

- name: lower beam above the post, upper not given
  source: worked from 5.4
  kind: cantilever_sign_post
  inputs: {<<: *post, lower_beam_height: 7.201 m, upper_beam_height: null}
  checks: {remaining_thickness: out_of_scope, solid_section: out_of_scope}
  absent: [thickness_class]

- name: wind just under 50 m/s
  source: worked from 5.1.a.b
  kind: cantilever_sign_post
  inputs: {<<: *post, design_wind_speed: 49.99 m/s}
  checks: {remaining_thickness: out_of_scope, solid_section: out_of_scope}
  absent: [thickness_class]

- name: hinged board
  source: worked from 3.1
  kind: cantilever_sign_post
  inputs: {<<: *post, sign_mounting: hinged}
  checks: {remaining_thickness: out_of_scope, solid_section: out_of_scope}
  absent: [thickness_class]

- name: stainless post
  source: worked from 3.1
  kind: cantilever_sign_post
  inputs: {<<: *post, steel_grade: SUS304}
  checks: {remaining_thickness: out_of_scope, solid_section: out_of_scope}
  absent: [thickness_class]

- name: solid bars throughout
  source: worked from 5.1.a.a
  kind: cantilever_sign_post
  inputs:
    <<: *post
    post_thickness: 133.7 mm
    beam_thickness: 82.6 mm
    tie_thickness: 44.55 mm
    measured_thickness: 133.7 mm
  values:
    axial_force: 48026.2 N
    required_thickness: 8.368435 mm
    limit_thickness: 8.400 mm
    thickness_class: i
  checks: {remaining_thickness: pass, solid_section: pass}
  ratios: {remaining_thickness: 0.06283, solid_section: 0.227560}

- name: post wall over its radius
  source: worked from 5.1.a.a
  kind: cantilever_sign_post
  inputs: {<<: *post, post_thickness: 133.8 mm}
  refused: post_thickness

- name: beam wall over its radius
  source: worked from 5.1.a.a
  kind: cantilever_sign_post
  inputs: {<<: *post, beam_thickness: 82.7 mm}
  refused: beam_thickness

- name: tie wall over its radius
  source: worked from 5.1.a.a
  kind: cantilever_sign_post
  inputs: {<<: *post, tie_thickness: 44.6 mm}
  refused: tie_thickness

- name: measured wall over its radius
  source: worked from 5.1.a.a
  kind: cantilever_sign_post
  inputs: {<<: *post, measured_thickness: 133.8 mm}
  refused: measured_thickness

- name: no wall is needed of ties that are not there
  source: worked from 5.4.a.a
  kind: cantilever_sign_post
  inputs: {<<: *post, tie_count: 0, tie_thickness: 50 mm}
  checks: {remaining_thickness: pass}

- name: lamps not counted
  source: worked from 5.4.a.a
  kind: cantilever_sign_post
  inputs: {<<: *post, lamp_count: null}
  checks: {remaining_thickness: incomplete, solid_section: incomplete}
  missing: {remaining_thickness: [lamp_count]}
  absent: [limit_thickness]
