# Whole towers, worked from the paper's formulas. Members, weights and site figures are assumed.

- name: series B275 and its wire factors
  source: table 2, and worked from table 3
  kind: tower
  inputs: {tower_type: tension, voltage: 275 kV, line_angle: 15 deg}
  values: {series: B275, wire_factor_longitudinal: 0.49572, wire_factor_transverse: 0.06526}

- name: three panels, for checking by hand; B66 lacks its longitudinal coefficients
  source: worked from 4.2, 5.1.1, 5.3
  kind: tower
  inputs:
    tower_type: tension
    voltage: 66 kV
    base_width: 6 m
    line_angle: 15 deg
    spectral_acceleration: 3000 gal
    corner_period: 0.45 s
    elastic_modulus: 205000 N/mm^2
    bracing: double_warren
    matches_model_tower: true
    brittle_joint_failure_prevented: true
    post_stress_ratio: 0.9
    brace_stress_ratio: 1.4
    panels:
      - {panel_height: 6 m, top_width: 1.0 m, post_section: L-75x75x6, brace_section: L-50x50x4, panel_weight: 8 kN, wire_weight: 4 kN, wire_tension: 20 kN}
      - {panel_height: 10 m, top_width: 1.6 m, post_section: L-100x100x10, brace_section: L-60x60x5, panel_weight: 14 kN, wire_weight: 16 kN, wire_tension: 60 kN}
      - {panel_height: 14 m, top_width: 3.2 m, post_section: L-130x130x9, brace_section: L-65x65x6, panel_weight: 24 kN, wire_weight: 0 kN, wire_tension: 0 kN}
  values:
    series: B66
    aspect_ratio: 5.0000
    elastic_drift_longitudinal: 0.010970
    elastic_drift_transverse: 0.0095804
    yield_drift_transverse: 0.0079665
    limit_drift_transverse: 0.0099060
    response_drift_transverse: 0.0095838
    dcr_transverse: 0.96747
    strength_class: II
    height: 30.000 m
    design_period: 0.30000 s
    total_weight: 66.000 kN
    wire_factor_longitudinal: 0.49572
    wire_factor_transverse: 0.065263
    response_factor_longitudinal: 3.0591
    response_factor_transverse: 2.7532
    effective_weight_longitudinal: 55.914 kN
    effective_weight_transverse: 47.305 kN
    base_shear_longitudinal: 211.29 kN
    base_shear_transverse: 187.39 kN
    angle_displacement: 34.660 mm
    bending_displacement_longitudinal: 180.38 mm
    bending_displacement_transverse: 138.36 mm
    shear_displacement_longitudinal: 148.73 mm
    shear_displacement_transverse: 114.39 mm
    top_displacement_longitudinal: 329.11 mm
    top_displacement_transverse: 287.41 mm
    base_shear_coefficient_longitudinal: 3.2013
    base_shear_coefficient_transverse: 2.8393
    elastic_stiffness_longitudinal: 291.82
    elastic_stiffness_transverse: 296.36
    response_shear_coefficient_transverse: 2.8283
    input_energy_longitudinal: 0.017560
    input_energy_transverse: 0.013601
    absorbed_energy_transverse: 0.013601
    post_area: [8.7270 cm^2, 19.000 cm^2, 22.740 cm^2]
    brace_area: [3.8920 cm^2, 5.8020 cm^2, 7.5270 cm^2]
    mean_width: [1.3000 m, 2.4000 m, 4.6000 m]
    brace_angle: [12.225 deg, 13.496 deg, 18.189 deg]
    bending_stiffness: [3.6528e+05 kN*m^2, 2.5585e+06 kN*m^2, 1.1264e+07 kN*m^2]
    shear_stiffness: [13986 kN, 25196 kN, 57136 kN]
    angle_load: [5.2210 kN, 15.663 kN, 0.0000 kN]
    supported_weight_longitudinal: [5.9829 kN, 24.914 kN, 43.914 kN]
    supported_weight_transverse: [4.2611 kN, 16.305 kN, 35.305 kN]
    shear_distribution_longitudinal: [2.9412, 1.7021, 1.2098]
    shear_distribution_transverse: [3.6135, 2.1565, 1.3177]
    storey_shear_longitudinal: [69.982 kN, 168.65 kN, 211.29 kN]
    storey_shear_transverse: [55.110 kN, 125.85 kN, 166.51 kN]
    panel_force_longitudinal: [69.982 kN, 98.671 kN, 42.637 kN]
    panel_force_transverse: [55.110 kN, 70.741 kN, 40.657 kN]
  checks:
    main_post_strength: pass
    joints: pass
    post_buckling_longitudinal: incomplete
    post_buckling_transverse: pass

- name: outline of model No. 2 with assumed members, class III
  source: worked from 4.2, 5.1.1, 5.3
  kind: tower
  inputs:
    tower_type: suspension
    voltage: 66 kV
    base_width: 4.16 m
    line_angle: 3 deg
    spectral_acceleration: 2951 gal
    corner_period: 0.64 s
    elastic_modulus: 205000 N/mm^2
    bracing: double_warren
    matches_model_tower: true
    brittle_joint_failure_prevented: true
    post_stress_ratio: 0.95
    brace_stress_ratio: 1.3
    panels:
      - {panel_height: 1.5 m, top_width: 0.30 m, post_section: L-50x50x5, brace_section: L-45x45x4, panel_weight: 1.37 kN, wire_weight: 1.2 kN, wire_tension: 6 kN}
      - {panel_height: 0.9 m, top_width: 0.90 m, post_section: L-50x50x5, brace_section: L-45x45x4, panel_weight: 0.55 kN, wire_weight: 0 kN, wire_tension: 0 kN}
      - {panel_height: 1.05 m, top_width: 0.93 m, post_section: L-50x50x5, brace_section: L-45x45x4, panel_weight: 1.22 kN, wire_weight: 7 kN, wire_tension: 24 kN}
      - {panel_height: 1.05 m, top_width: 0.96 m, post_section: L-50x50x5, brace_section: L-45x45x4, panel_weight: 0.63 kN, wire_weight: 0 kN, wire_tension: 0 kN}
      - {panel_height: 1 m, top_width: 0.99 m, post_section: L-65x65x6, brace_section: L-45x45x4, panel_weight: 0.72 kN, wire_weight: 0 kN, wire_tension: 0 kN}
      - {panel_height: 0.95 m, top_width: 1.02 m, post_section: L-65x65x6, brace_section: L-45x45x4, panel_weight: 1.30 kN, wire_weight: 7 kN, wire_tension: 24 kN}
      - {panel_height: 0.95 m, top_width: 1.05 m, post_section: L-65x65x6, brace_section: L-45x45x4, panel_weight: 0.71 kN, wire_weight: 0 kN, wire_tension: 0 kN}
      - {panel_height: 0.9 m, top_width: 1.07 m, post_section: L-65x65x6, brace_section: L-45x45x4, panel_weight: 0.69 kN, wire_weight: 0 kN, wire_tension: 0 kN}
      - {panel_height: 1.2 m, top_width: 1.10 m, post_section: L-90x90x6, brace_section: L-45x45x4, panel_weight: 1.62 kN, wire_weight: 7 kN, wire_tension: 24 kN}
      - {panel_height: 1.3 m, top_width: 1.27 m, post_section: L-90x90x6, brace_section: L-45x45x4, panel_weight: 1.12 kN, wire_weight: 0 kN, wire_tension: 0 kN}
      - {panel_height: 1.4 m, top_width: 1.45 m, post_section: L-90x90x6, brace_section: L-45x45x4, panel_weight: 1.22 kN, wire_weight: 0 kN, wire_tension: 0 kN}
      - {panel_height: 1.6 m, top_width: 1.65 m, post_section: L-90x90x6, brace_section: L-45x45x4, panel_weight: 1.39 kN, wire_weight: 0 kN, wire_tension: 0 kN}
      - {panel_height: 1.9 m, top_width: 1.88 m, post_section: L-90x90x7, brace_section: L-45x45x4, panel_weight: 1.77 kN, wire_weight: 0 kN, wire_tension: 0 kN}
      - {panel_height: 2.4 m, top_width: 2.14 m, post_section: L-90x90x7, brace_section: L-45x45x4, panel_weight: 2.19 kN, wire_weight: 0 kN, wire_tension: 0 kN}
      - {panel_height: 2.7 m, top_width: 2.48 m, post_section: L-90x90x7, brace_section: L-50x50x4, panel_weight: 2.60 kN, wire_weight: 0 kN, wire_tension: 0 kN}
      - {panel_height: 3 m, top_width: 2.86 m, post_section: L-100x100x7, brace_section: L-50x50x4, panel_weight: 3.09 kN, wire_weight: 0 kN, wire_tension: 0 kN}
      - {panel_height: 3 m, top_width: 3.29 m, post_section: L-100x100x7, brace_section: L-60x60x4, panel_weight: 3.50 kN, wire_weight: 0 kN, wire_tension: 0 kN}
      - {panel_height: 3.2 m, top_width: 3.71 m, post_section: L-100x100x7, brace_section: L-60x60x4, panel_weight: 3.79 kN, wire_weight: 0 kN, wire_tension: 0 kN}
  values:
    series: A66
    aspect_ratio: 7.2115
    elastic_drift_longitudinal: 0.0086540
    elastic_drift_transverse: 0.0077533
    yield_drift_longitudinal: 0.010121
    yield_drift_transverse: 0.0097902
    limit_drift_longitudinal: 0.014850
    limit_drift_transverse: 0.013299
    response_drift_longitudinal: 0.0086540
    response_drift_transverse: 0.0077533
    dcr_longitudinal: 0.58275
    dcr_transverse: 0.58298
    dcr: 0.58298
    strength_class: II
    screening_class: III
    priority_group: 2
    height: 30.000 m
    design_period: 0.30000 s
    total_weight: 51.680 kN
    wire_factor_longitudinal: 0.0000
    wire_factor_transverse: 0.0000
    response_factor_longitudinal: 2.4073
    response_factor_transverse: 1.8055
    effective_weight_longitudinal: 29.480 kN
    effective_weight_transverse: 29.480 kN
    base_shear_longitudinal: 91.311 kN
    base_shear_transverse: 73.501 kN
    angle_displacement: 14.724 mm
    bending_displacement_longitudinal: 242.64 mm
    bending_displacement_transverse: 204.03 mm
    shear_displacement_longitudinal: 16.976 mm
    shear_displacement_transverse: 13.844 mm
    top_displacement_longitudinal: 259.62 mm
    top_displacement_transverse: 232.60 mm
    base_shear_coefficient_longitudinal: 1.7668
    base_shear_coefficient_transverse: 1.4222
    elastic_stiffness_longitudinal: 204.17
    elastic_stiffness_transverse: 183.43
    response_shear_coefficient_longitudinal: 1.7668
    response_shear_coefficient_transverse: 1.4222
    input_energy_longitudinal: 0.0076451
    input_energy_transverse: 0.0055135
    absorbed_energy_longitudinal: 0.0076451
    absorbed_energy_transverse: 0.0055135
  checks:
    main_post_strength: pass
    joints: pass
    post_buckling_longitudinal: pass
    post_buckling_transverse: pass

- name: braces buckled in both directions, class II'
  source: worked from 5.3, 3.2
  kind: tower
  inputs:
    tower_type: suspension
    voltage: 66 kV
    matches_model_tower: true
    bracing: double_warren
    brittle_joint_failure_prevented: true
    height: 30 m
    base_width: 5 m
    post_stress_ratio: 1.2
    brace_stress_ratio: 1.7
    elastic_drift_longitudinal: 0.011
    elastic_drift_transverse: 0.012
  values:
    series: A66
    aspect_ratio: 6.0000
    yield_drift_longitudinal: 0.0088086
    yield_drift_transverse: 0.0084490
    limit_drift_longitudinal: 0.012396
    limit_drift_transverse: 0.011241
    response_drift_longitudinal: 0.011005
    response_drift_transverse: 0.012013
    dcr_longitudinal: 0.88783
    dcr_transverse: 1.0687
    dcr: 1.0687
    strength_class: II
    screening_class: II'
    priority_group: 1
  checks:
    main_post_strength: pass
    joints: pass
    post_buckling_longitudinal: pass
    post_buckling_transverse: fail

- name: main post first, class I
  source: worked from 3.2
  kind: tower
  inputs: {post_stress_ratio: 1.3, brace_stress_ratio: 1.1}
  values: {strength_class: I, screening_class: I, priority_group: 1}
  checks:
    main_post_strength: fail
    joints: not_applicable
    post_buckling_longitudinal: not_applicable
    post_buckling_transverse: not_applicable

- name: base too narrow for the curves
  source: worked from 4.1, 5.3
  kind: tower
  inputs:
    tower_type: suspension
    voltage: 66 kV
    matches_model_tower: true
    bracing: double_warren
    brittle_joint_failure_prevented: true
    height: 30 m
    base_width: 3 m
    post_stress_ratio: 1.2
    brace_stress_ratio: 1.7
    elastic_drift_longitudinal: 0.011
    elastic_drift_transverse: 0.012
  values: {series: A66, aspect_ratio: 10.000, strength_class: II}
  checks:
    main_post_strength: pass
    joints: pass
    post_buckling_longitudinal: out_of_scope
    post_buckling_transverse: out_of_scope
