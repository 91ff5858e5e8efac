# Loads and displacements of assumed towers. The displacements were integrated numerically.

- name: a pointed tower with a light foot, where the force turns negative
  source: worked from 4.2, 5.1, 5.3
  kind: tower
  inputs: &pointed
    tower_type: suspension
    voltage: 66 kV
    matches_model_tower: true
    base_width: 5 m
    line_angle: 3 deg
    spectral_acceleration: 3000 gal
    corner_period: 0.64 s
    elastic_modulus: 205000 N/mm^2
    bracing: double_warren
    brittle_joint_failure_prevented: true
    post_stress_ratio: 0.9
    brace_stress_ratio: 1.4
    panels:
      - {panel_height: 6 m, top_width: 0 m, post_section: L-75x75x6, brace_section: L-50x50x4, panel_weight: 8 kN, wire_weight: 4 kN, wire_tension: 20 kN}
      - {panel_height: 10 m, top_width: 1.6 m, post_section: L-100x100x10, brace_section: L-60x60x5, panel_weight: 34 kN, wire_weight: 16 kN, wire_tension: 60 kN}
      - {panel_height: 11 m, top_width: 3.2 m, post_section: L-130x130x9, brace_section: L-65x65x6, panel_weight: 3 kN, wire_weight: 0 kN, wire_tension: 0 kN}
      - {panel_height: 3 m, top_width: 4.8 m, post_section: L-130x130x9, brace_section: L-65x65x6, panel_weight: 1 kN, wire_weight: 0 kN, wire_tension: 0 kN}
  values:
    mean_width: [0.800000 m, 2.40000 m, 4.00000 m, 4.90000 m]
    brace_angle: [7.59464 deg, 13.4957 deg, 19.9831 deg, 58.5232 deg]
    bending_stiffness: [139364 kN*m^2, 2.55847e+06 kN*m^2, 8.48334e+06 kN*m^2, 1.14565e+07 kN*m^2]
    shear_stiffness: [5525.67 kN, 25196.0 kN, 67743.5 kN, 234413 kN]
    angle_load: [1.04708 kN, 3.14123 kN, 0.000000000 kN, 0.000000000 kN]
    angle_displacement: 8.17152 mm
    total_weight: 66.0000 kN
    effective_weight_longitudinal: 46.0000 kN
    supported_weight_longitudinal: [4.00000 kN, 25.0000 kN, 43.5000 kN, 45.5000 kN]
    panel_force_longitudinal: [39.7231 kN, 81.9409 kN, 23.4493 kN, 1.01986 kN]
    bending_displacement_longitudinal: 150.032 mm
    shear_displacement_longitudinal: 116.853 mm
    top_displacement_longitudinal: 266.886 mm
    elastic_drift_longitudinal: 0.00889618
    base_shear_coefficient_longitudinal: 2.21414
    response_drift_longitudinal: 0.00889619
    dcr_longitudinal: 0.717669
    response_shear_coefficient_longitudinal: 2.21360
    input_energy_longitudinal: 0.00984869
    absorbed_energy_longitudinal: 0.00984869
    effective_weight_transverse: 46.0000 kN
    supported_weight_transverse: [4.00000 kN, 25.0000 kN, 43.5000 kN, 45.5000 kN]
    panel_force_transverse: [34.8542 kN, 64.2924 kN, 10.9478 kN, -0.236945 kN]
    bending_displacement_transverse: 122.581 mm
    shear_displacement_transverse: 96.4791 mm
    top_displacement_transverse: 227.232 mm
    elastic_drift_transverse: 0.00757439
    base_shear_coefficient_transverse: 1.72797
    response_drift_transverse: 0.00757439
    dcr_transverse: 0.673818
    response_shear_coefficient_transverse: 1.72797
    input_energy_transverse: 0.00654415
    absorbed_energy_transverse: 0.00654415

- name: a tension tower far past first buckling, with no default left
  source: worked from 4.2, 5.1, 5.3
  kind: tower
  inputs:
    <<: *pointed
    tower_type: tension
    line_angle: 40 deg
    spectral_acceleration: 50 m/s^2
    corner_period: 0.3 s
    elastic_modulus: 200000 N/mm^2
    damping_correction: 1.1
    stiffness_ratio: 0.6
    yield_drift_longitudinal: 0.006
    yield_drift_transverse: 0.006
    limit_drift_longitudinal: 0.02
    limit_drift_transverse: 0.02
  values:
    bending_stiffness: [135965 kN*m^2, 2.49607e+06 kN*m^2, 8.27643e+06 kN*m^2, 1.11770e+07 kN*m^2]
    shear_stiffness: [5390.89 kN, 24581.5 kN, 66091.2 kN, 228695 kN]
    angle_load: [13.6808 kN, 41.0424 kN, 0.000000000 kN, 0.000000000 kN]
    angle_displacement: 109.436 mm
    total_weight: 66.0000 kN
    effective_weight_longitudinal: 55.3969 kN
    supported_weight_longitudinal: [5.87939 kN, 34.3969 kN, 52.8969 kN, 54.8969 kN]
    panel_force_longitudinal: [77.7744 kN, 140.438 kN, 28.6422 kN, 1.39362 kN]
    bending_displacement_longitudinal: 278.844 mm
    shear_displacement_longitudinal: 219.675 mm
    top_displacement_longitudinal: 498.519 mm
    elastic_drift_longitudinal: 0.0166173
    base_shear_coefficient_longitudinal: 3.76134
    response_drift_longitudinal: 0.0183657
    dcr_longitudinal: 0.918286
    response_shear_coefficient_longitudinal: 3.03750
    input_energy_longitudinal: 0.0312517
    absorbed_energy_longitudinal: 0.0312517
    effective_weight_transverse: 49.4202 kN
    supported_weight_transverse: [4.68404 kN, 28.4202 kN, 46.9202 kN, 48.9202 kN]
    panel_force_transverse: [56.0848 kN, 96.9987 kN, 13.7048 kN, -0.351264 kN]
    bending_displacement_transverse: 195.442 mm
    shear_displacement_transverse: 154.641 mm
    top_displacement_transverse: 459.518 mm
    elastic_drift_transverse: 0.0153173
    base_shear_coefficient_transverse: 3.35091
    response_drift_transverse: 0.0167613
    dcr_transverse: 0.838065
    response_shear_coefficient_transverse: 2.72513
    input_energy_transverse: 0.0256634
    absorbed_energy_transverse: 0.0256634

- name: a height about 1 % above the panels
  source: worked from 4.1
  kind: tower
  inputs: {<<: *pointed, height: 30.3 m}
  values: {elastic_drift_longitudinal: 0.00880810, elastic_drift_transverse: 0.00749940}

- name: a height too far above the panels
  source: worked from 4.1
  kind: tower
  inputs: {<<: *pointed, height: 30.304 m}
  checks: {post_buckling_longitudinal: out_of_scope, post_buckling_transverse: out_of_scope}
  absent: [top_displacement_longitudinal, top_displacement_transverse]

- name: a height about 1 % below the panels
  source: worked from 4.1
  kind: tower
  inputs: {<<: *pointed, height: 29.71 m}
  values: {elastic_drift_longitudinal: 0.00898302, elastic_drift_transverse: 0.00764833}

- name: a height too far below the panels
  source: worked from 4.1
  kind: tower
  inputs: {<<: *pointed, height: 29.7 m}
  checks: {post_buckling_longitudinal: out_of_scope, post_buckling_transverse: out_of_scope}
  absent: [top_displacement_longitudinal, top_displacement_transverse]

- name: one panel exactly 1 % short of the height, with areas and angle load given
  source: worked from 4.1, 5.1
  kind: tower
  inputs:
    <<: *pointed
    height: 30 m
    line_angle: null
    panels:
      - {panel_height: 29.7 m, top_width: 1 m, post_area: 20 cm^2, brace_area: 6 cm^2, panel_weight: 40 kN, wire_weight: 0 kN, angle_load: 5 kN}
  values:
    angle_displacement: 40.3460 mm
    top_displacement_longitudinal: 822.570 mm
    top_displacement_transverse: 715.235 mm

- name: one panel exactly 1 % over the height, with areas and angle load given
  source: worked from 4.1, 5.1
  kind: tower
  inputs:
    <<: *pointed
    height: 30 m
    line_angle: null
    panels:
      - {panel_height: 30.3 m, top_width: 1 m, post_area: 20 cm^2, brace_area: 6 cm^2, panel_weight: 40 kN, wire_weight: 0 kN, angle_load: 5 kN}
  values:
    angle_displacement: 42.8212 mm
    top_displacement_longitudinal: 873.034 mm
    top_displacement_transverse: 759.113 mm

- name: a straight line has no angle load
  source: worked from 4.2
  kind: tower
  inputs: {<<: *pointed, line_angle: 0 deg}
  values:
    angle_load: [0.000000000 kN, 0.000000000 kN, 0.000000000 kN, 0.000000000 kN]
    angle_displacement: 0.000000000 mm
    top_displacement_longitudinal: 266.886 mm
    top_displacement_transverse: 219.060 mm

- name: a right angle
  source: worked from table 3
  kind: tower
  inputs: {tower_type: tension, line_angle: 90 deg}
  values: {wire_factor_longitudinal: 0.353553, wire_factor_transverse: 0.353553}

- name: a suspension tower needs the line angle only across the line
  source: worked from table 3, 5.1.2
  kind: tower
  inputs: {<<: *pointed, line_angle: null}
  values: {wire_factor_longitudinal: 0.000000000, wire_factor_transverse: 0.000000000}
  checks: {post_buckling_longitudinal: pass, post_buckling_transverse: incomplete}
  missing: {post_buckling_transverse: [line_angle]}

- name: wires left out are unknown, even where they count for nothing
  source: worked from 4.2
  kind: tower
  inputs:
    <<: *pointed
    panels:
      - {panel_height: 30 m, top_width: 1 m, post_area: 20 cm^2, brace_area: 6 cm^2, panel_weight: 40 kN, wire_tension: 0 kN}
  checks: {post_buckling_longitudinal: incomplete, post_buckling_transverse: incomplete}
  missing: {post_buckling_longitudinal: [wire_weight]}

- name: no panels and no drift
  source: worked from 5.1
  kind: tower
  inputs:
    <<: *pointed
    panels: null
    height: 30 m
  checks: {post_buckling_longitudinal: incomplete, post_buckling_transverse: incomplete}
  missing: {post_buckling_longitudinal: [panels]}

- name: no drift, and so no stiffness
  source: worked from equation 14
  kind: tower
  inputs: {<<: *pointed, elastic_drift_longitudinal: 0, elastic_drift_transverse: 0}
  values: {dcr: 0.000000000}
  absent: [elastic_stiffness_longitudinal, elastic_stiffness_transverse]

- name: the response factor about its corners
  source: worked from equations 3 and 4
  kind: tower
  inputs: {spectral_acceleration: 2000 gal, corner_period: 0.5 s}
  table: response-factors.csv
