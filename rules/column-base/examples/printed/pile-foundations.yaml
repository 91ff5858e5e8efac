# 4.3 and appendix 1: buildings A, B and C. Misprinted cells are left out.

- name: "building A, C1 with FG11"
  source: "table 4.3.1(3); appendix 1, section 3"
  kind: column_base
  inputs:
    concrete_strength: 24 N/mm^2
    foundation: pile
    beam_sides: one
    transverse_beams: one
    design_class: II
    top_cover: 140 mm
    bottom_cover: 90 mm
    layer_pitch: 105 mm
    rebar_grade: SD390
    beam_bar: D29
    confinement_legs: 2
    product: 40-22R
    hoop_spacing: 90 mm
    beam_depth: 1500 mm
    anchorage_length: 735 mm
    confinement_sets: 4
    top_bars_1: 5
    top_bars_2: 4
    top_bars_3: 0
    bottom_bars_1: 4
    bottom_bars_2: 4
    bottom_bars_3: 0
  values:
    pedestal_width: 900 mm
    minimum_height: 800 mm
    bolt_diameter: 38 mm
    bolt_spacing: 570 mm
    anchorage_ratio: 25.3
    anchorage_depth_ratio: 0.82
    required_anchorage_ratio: 18.8
    bolt_reach_length: 735 mm
    bolt_side_cover: 165 mm
    bolt_side_cover_ratio: 4.3
    hoop_ratio: 0.31 %
    required_hoop_ratio: 0.31 %
    required_hoop_sets: 16
    total_hoop_stress: 1.28 N/mm^2
    required_hoop_stress: 0.93 N/mm^2
    confinement_force: 300 kN
    confinement_ratio: 0.14
    depth_ratio: 1.88
    outer_lever_arm: 1270 mm
    top_lever_arm: 1177 mm
    bottom_lever_arm: 1165 mm
    bar_yield_strength: 429 N/mm^2
    top_yield_force: 2479 kN
    bottom_yield_force: 2203 kN
    lever_arm: 1177 mm
    hoop_stress: 1.02 N/mm^2
    confinement_stress: 0.26 N/mm^2
    limit_drift: 0.03
    ductility_base: 0.6
    bearing_strength: 98 N/mm^2
    hoop_factor: 0.94
    bar_size_factor: 0.95
    anchorage_geometry_term: 71.472
    anchorage_stress_term: -37.46 ± 0.08
  checks:
    anchorage: pass
    anchorage_limit: pass
    side_cover: pass
    minimum_hoops: pass
    ductility: pass
    confinement: pass
    pedestal_height: pass
    joint_shear: not_applicable
    bolt_anchorage: not_applicable

- name: "building A, C2 with FG3"
  source: "table 4.3.1(3); appendix 1, section 3"
  kind: column_base
  inputs: &building_a_c2_with_fg3
    concrete_strength: 24 N/mm^2
    foundation: pile
    beam_sides: one
    transverse_beams: one
    design_class: II
    top_cover: 140 mm
    bottom_cover: 90 mm
    layer_pitch: 105 mm
    rebar_grade: SD390
    beam_bar: D29
    confinement_legs: 2
    product: 50-22R
    beam_depth: 1500 mm
    anchorage_length: 870 mm
    confinement_sets: 3
    top_bars_1: 6
    top_bars_2: 3
    top_bars_3: 0
    bottom_bars_1: 6
    bottom_bars_2: 3
    bottom_bars_3: 0
  values:
    pedestal_width: 1050 mm
    minimum_height: 850 mm
    bolt_diameter: 41 mm
    bolt_spacing: 690 mm
    anchorage_ratio: 30.0
    anchorage_depth_ratio: 0.83
    required_anchorage_ratio: 18.6 ± 0.08
    bolt_reach_length: 870 mm
    bolt_side_cover: 180 mm
    bolt_side_cover_ratio: 4.4
    hoop_ratio: 0.38 %
    required_hoop_ratio: 0.38 %
    required_hoop_sets: 14
    total_hoop_stress: 1.49 N/mm^2
    required_hoop_stress: 0.93 N/mm^2
    confinement_force: 352 kN
    confinement_ratio: 0.14
    depth_ratio: 1.76
    outer_lever_arm: 1270 mm
    top_lever_arm: 1200 mm
    bottom_lever_arm: 1200 mm
    bar_yield_strength: 429 N/mm^2
    top_yield_force: 2479 kN
    bottom_yield_force: 2479 kN
    lever_arm: 1200 mm
    hoop_stress: 1.23 N/mm^2
    confinement_stress: 0.26 N/mm^2
    limit_drift: 0.03
    ductility_base: 0.6
    bearing_strength: 98 N/mm^2
    hoop_factor: 0.95
    bar_size_factor: 0.95
    anchorage_geometry_term: 72.4
    anchorage_stress_term: -37
  checks:
    anchorage: pass
    anchorage_limit: pass
    side_cover: pass
    minimum_hoops: pass
    ductility: pass
    confinement: pass
    pedestal_height: pass
    joint_shear: not_applicable
    bolt_anchorage: not_applicable

- name: "building A, C2 with FG14"
  source: "table 4.3.1(3); appendix 1, section 3"
  kind: column_base
  inputs: {<<: *building_a_c2_with_fg3, beam_depth: 2800 mm, hoop_sets: 27, bottom_bars_1: 5}
  values:
    pedestal_width: 1050 mm
    minimum_height: 850 mm
    bolt_diameter: 41 mm
    bolt_spacing: 690 mm
    anchorage_ratio: 30.0
    anchorage_depth_ratio: 0.83
    required_anchorage_ratio: 23.2 ± 0.09
    bolt_reach_length: 870 mm
    bolt_side_cover: 180 mm
    bolt_side_cover_ratio: 4.4
    hoop_ratio: 0.38 %
    required_hoop_ratio: 0.38 %
    required_hoop_sets: 27
    total_hoop_stress: 1.36 N/mm^2
    required_hoop_stress: 0.93 N/mm^2
    confinement_force: 352 kN
    confinement_ratio: 0.16
    depth_ratio: 3.29
    outer_lever_arm: 2570 mm
    top_lever_arm: 2500 mm
    bottom_lever_arm: 2491 mm
    bar_yield_strength: 429 N/mm^2
    top_yield_force: 2479 kN
    bottom_yield_force: 2203 kN
    lever_arm: 2500 mm
    hoop_stress: 1.23 N/mm^2
    confinement_stress: 0.13 N/mm^2
    limit_drift: 0.03
    ductility_base: 0.6
    bearing_strength: 98 N/mm^2
    hoop_factor: 0.95
    bar_size_factor: 0.95
    anchorage_geometry_term: 124.9
    anchorage_stress_term: -37
  checks:
    anchorage: pass
    anchorage_limit: pass
    side_cover: pass
    minimum_hoops: pass
    ductility: pass
    confinement: pass
    pedestal_height: pass
    joint_shear: not_applicable
    bolt_anchorage: not_applicable
    hoop_count: pass

- name: "building B, C1 with FG1"
  source: table 4.3.2(3)
  kind: column_base
  inputs: &building_b_c1_with_fg1
    product: GB750-12-48
    pedestal_width: 1300 mm
    full_strength_joint: false
    concrete_strength: 24 N/mm^2
    transverse_beams: one
    design_class: II
    storey_height: 12800 mm
    span: 21000 mm
    beam_width: 900 mm
    top_cover: 140 mm
    bottom_cover: 100 mm
    layer_pitch: 115 mm
    rebar_grade: SD390
    beam_bar: D35
    anchorage_length: 1100 mm
    confinement_legs: 2
    foundation: pile
    beam_sides: one
    pile_diameter: 700 mm
    steel_beam_depth: 1200 mm
    beam_depth: 2000 mm
    footing_projection: 450 mm
    confinement_sets: 3
    top_bars_1: 7
    top_bars_2: 0
    top_bars_3: 0
    bottom_bars_1: 7
    bottom_bars_2: 0
    bottom_bars_3: 0
    hoop_sets: 18
  values:
    anchorage_ratio: 31.4
    anchorage_depth_ratio: 0.85
    bolt_reach_length: 1100 mm
    bolt_side_cover: 200 mm
    bolt_side_cover_ratio: 4.2
    hoop_ratio: 0.61 %
    required_hoop_ratio: 0.61 %
    required_hoop_sets: 18
    depth_ratio: 1.54
    total_hoop_stress: 2.14 N/mm^2
    confinement_force: 352 kN
    shear_capacity_horizontal: 5328 kN
    required_anchorage_ratio: 22.3 ± 0.08
    required_hoop_stress: 0.00 N/mm^2
    confinement_ratio: 0.12
    design_shear_horizontal: 2291 kN
    shear_margin: 2.33
  checks:
    anchorage: pass
    anchorage_limit: pass
    side_cover: pass
    minimum_hoops: pass
    ductility: pass
    confinement: pass
    pedestal_height: pass
    joint_shear: pass
    hoop_count: pass

- name: "building B, C1 with FG11"
  source: table 4.3.2(3)
  kind: column_base
  inputs:
    <<: *building_b_c1_with_fg1
    steel_beam_depth: 800 mm
    beam_depth: 1500 mm
    footing_projection: 950 mm
    confinement_sets: 4
    top_bars_2: 2
    bottom_bars_2: 2
    hoop_sets: 13
  values:
    anchorage_ratio: 31.4
    anchorage_depth_ratio: 0.85
    bolt_reach_length: 1100 mm
    bolt_side_cover: 200 mm
    bolt_side_cover_ratio: 4.2
    hoop_ratio: 0.61 %
    required_hoop_ratio: 0.61 %
    required_hoop_sets: 13
    depth_ratio: 1.15
    total_hoop_stress: 2.27 N/mm^2
    confinement_force: 470 kN
    shear_capacity_horizontal: 5328 kN
    required_anchorage_ratio: 19.4
    required_hoop_stress: 0.25 N/mm^2
    confinement_ratio: 0.13
    design_shear_horizontal: 3194 kN
    shear_margin: 1.67
  checks:
    anchorage: pass
    anchorage_limit: pass
    side_cover: pass
    minimum_hoops: pass
    ductility: pass
    confinement: pass
    pedestal_height: pass
    joint_shear: pass
    hoop_count: pass

- name: "building B, FG1, working shown"
  source: "appendix 1, section 4"
  kind: column_base
  inputs: &building_b_fg1_working_shown
    product: GB750-12-48
    pedestal_width: 1300 mm
    full_strength_joint: false
    concrete_strength: 24 N/mm^2
    transverse_beams: one
    design_class: II
    storey_height: 12800 mm
    span: 21000 mm
    beam_width: 900 mm
    top_cover: 140 mm
    bottom_cover: 100 mm
    layer_pitch: 115 mm
    rebar_grade: SD390
    beam_bar: D35
    anchorage_length: 1100 mm
    confinement_legs: 2
    foundation: pile
    beam_sides: one
    pile_diameter: 700 mm
    steel_beam_depth: 1200 mm
    beam_depth: 2000 mm
    footing_projection: 450 mm
    confinement_sets: 3
    top_bars_1: 7
    top_bars_2: 0
    top_bars_3: 0
    bottom_bars_1: 7
    bottom_bars_2: 0
    bottom_bars_3: 0
  values:
    anchorage_ratio: 31.4
    anchorage_depth_ratio: 0.85
    bolt_reach_length: 1100 mm
    bolt_side_cover: 200 mm
    bolt_side_cover_ratio: 4.2
    hoop_ratio: 0.61 %
    required_hoop_ratio: 0.61 %
    required_hoop_sets: 18
    depth_ratio: 1.54
    total_hoop_stress: 2.14 N/mm^2
    confinement_force: 352 kN
    shear_capacity_horizontal: 5328 kN
    clear_height: 11200 mm
    clear_span: 19700 mm
    outer_lever_arm: 1760 mm
    pile_shear_length: 5700 mm
    mean_height: 9250 mm
    shear_strength: 7.4 N/mm^2
    hoop_stress: 1.99 N/mm^2
    confinement_stress: 0.15 N/mm^2
    bearing_strength: 98 N/mm^2
    hoop_factor: 0.977
    bar_size_factor: 0.873
    anchorage_stress_term: -41.6 ± 0.07
    required_anchorage_ratio: 22.3 ± 0.08
    required_hoop_stress: 0.00 N/mm^2
    confinement_ratio: 0.12
    design_shear_horizontal: 2291 kN
    shear_margin: 2.33
    top_lever_arm: 1760 mm
    bottom_lever_arm: 1760 mm
    lever_arm: 1760 mm
    top_yield_force: 2874 kN
    bottom_yield_force: 2874 kN
    beam_moment: 5058 kN*m
    design_column_shear: 583 kN
    horizontal_shear_factor: 3.93
    limit_drift: 0.070
    anchorage_geometry_term: 82.8
  checks:
    anchorage: pass
    anchorage_limit: pass
    side_cover: pass
    minimum_hoops: pass
    ductility: pass
    confinement: pass
    pedestal_height: pass
    joint_shear: pass

- name: "building B, FG11 in three layers"
  source: "appendix 1, section 4"
  kind: column_base
  inputs:
    <<: *building_b_fg1_working_shown
    steel_beam_depth: 800 mm
    beam_depth: 1500 mm
    footing_projection: 950 mm
    confinement_sets: 4
    top_bars_2: 2
    top_bars_3: 2
    bottom_bars_2: 2
    bottom_bars_3: 2
  values:
    anchorage_ratio: 31.4
    anchorage_depth_ratio: 0.85
    bolt_reach_length: 1100 mm
    bolt_side_cover: 200 mm
    bolt_side_cover_ratio: 4.2
    hoop_ratio: 0.61 %
    required_hoop_ratio: 0.61 %
    required_hoop_sets: 13
    depth_ratio: 1.15
    total_hoop_stress: 2.27 N/mm^2
    confinement_force: 470 kN
    shear_capacity_horizontal: 5328 kN
    clear_height: 11650 mm
    clear_span: 19700 mm
    outer_lever_arm: 1260 mm
    pile_shear_length: 6200 mm
    mean_height: 9500 mm
    shear_strength: 7.4 N/mm^2
    hoop_stress: 1.99 N/mm^2
    confinement_stress: 0.29 N/mm^2
    bearing_strength: 98 N/mm^2
    hoop_factor: 0.977
    bar_size_factor: 0.873
    anchorage_stress_term: -41.6 ± 0.07
    required_anchorage_ratio: 18.9
    required_hoop_stress: 0.49 N/mm^2
    confinement_ratio: 0.10
    design_shear_horizontal: 3941 kN
    shear_margin: 1.35
    top_lever_arm: 1135 mm
    bottom_lever_arm: 1135 mm
    lever_arm: 1135 mm
    top_yield_force: 4516 kN
    bottom_yield_force: 4516 kN
    beam_moment: 5124 kN*m
    design_column_shear: 575 kN
    horizontal_shear_factor: 6.86
    limit_drift: 0.041
    anchorage_geometry_term: 61.9
  checks:
    anchorage: pass
    anchorage_limit: pass
    side_cover: pass
    minimum_hoops: pass
    ductility: pass
    confinement: pass
    pedestal_height: pass
    joint_shear: pass

- name: "building B, FG1, with Map"
  source: "appendix 1, section 5"
  kind: column_base
  inputs:
    <<: *building_b_fg1_working_shown
    tension_bolts: 4
    middle_bolts: 0
    column_yield_strength: 325 N/mm^2
    hinge_offset: 50 mm
    column_plastic_modulus: 20400 cm^3
    limit_by_base_moment: true
  values:
    anchorage_ratio: 31.4
    anchorage_depth_ratio: 0.85
    bolt_reach_length: 1100 mm
    bolt_side_cover: 200 mm
    bolt_side_cover_ratio: 4.2
    hoop_ratio: 0.61 %
    required_hoop_ratio: 0.61 %
    required_hoop_sets: 18
    depth_ratio: 1.54
    total_hoop_stress: 2.14 N/mm^2
    confinement_force: 352 kN
    shear_capacity_horizontal: 5328 kN
    clear_height: 11200 mm
    clear_span: 19700 mm
    outer_lever_arm: 1760 mm
    pile_shear_length: 5700 mm
    mean_height: 9250 mm
    shear_strength: 7.4 N/mm^2
    hoop_stress: 1.99 N/mm^2
    confinement_stress: 0.15 N/mm^2
    bearing_strength: 98 N/mm^2
    hoop_factor: 0.977
    bar_size_factor: 0.873
    anchorage_stress_term: -41.6 ± 0.07
    required_anchorage_ratio: 22.3 ± 0.08
    required_hoop_stress: 0.00 N/mm^2
    confinement_ratio: 0.12
    design_shear_horizontal: 1802 kN
    shear_margin: 2.96
    lever_arm: 1760 mm
    top_yield_force: 2874 kN
    beam_moment: 5058 kN*m
    beam_mechanism_shear: 583 kN
    bolt_yield_force: 665 kN
    plate_width: 1030 mm
    base_moment: 2567 kN*m
    column_moment: 6690 kN*m
    base_mechanism_shear: 458 kN
    design_column_shear: 458 kN
    horizontal_shear_factor: 3.93
    limit_drift: 0.089
    anchorage_geometry_term: 82.8
  checks:
    anchorage: pass
    anchorage_limit: pass
    side_cover: pass
    minimum_hoops: pass
    ductility: pass
    confinement: pass
    pedestal_height: pass
    joint_shear: pass

- name: "building B, FG11, with Map"
  source: "appendix 1, section 5"
  kind: column_base
  inputs:
    <<: *building_b_fg1_working_shown
    tension_bolts: 4
    middle_bolts: 0
    column_yield_strength: 325 N/mm^2
    hinge_offset: 50 mm
    column_plastic_modulus: 20400 cm^3
    limit_by_base_moment: true
    steel_beam_depth: 800 mm
    beam_depth: 1500 mm
    footing_projection: 950 mm
    confinement_sets: 4
    top_bars_2: 2
    bottom_bars_2: 2
  values:
    anchorage_ratio: 31.4
    anchorage_depth_ratio: 0.85
    bolt_reach_length: 1100 mm
    bolt_side_cover: 200 mm
    bolt_side_cover_ratio: 4.2
    hoop_ratio: 0.61 %
    required_hoop_ratio: 0.61 %
    required_hoop_sets: 13
    depth_ratio: 1.15
    total_hoop_stress: 2.27 N/mm^2
    confinement_force: 470 kN
    shear_capacity_horizontal: 5328 kN
    clear_height: 11650 mm
    clear_span: 19700 mm
    outer_lever_arm: 1260 mm
    pile_shear_length: 6200 mm
    mean_height: 9500 mm
    shear_strength: 7.4 N/mm^2
    hoop_stress: 1.99 N/mm^2
    confinement_stress: 0.29 N/mm^2
    bearing_strength: 98 N/mm^2
    hoop_factor: 0.977
    bar_size_factor: 0.873
    anchorage_stress_term: -41.6 ± 0.07
    required_anchorage_ratio: 19.4
    required_hoop_stress: 0.13 N/mm^2
    confinement_ratio: 0.13
    design_shear_horizontal: 2808 kN
    shear_margin: 1.90
    lever_arm: 1209 mm
    top_yield_force: 3695 kN
    beam_moment: 4467 kN*m
    beam_mechanism_shear: 501 kN
    bolt_yield_force: 665 kN
    plate_width: 1030 mm
    base_moment: 2567 kN*m
    column_moment: 6687 kN*m
    base_mechanism_shear: 441 kN
    design_column_shear: 441 kN
    horizontal_shear_factor: 6.37
    limit_drift: 0.057
    anchorage_geometry_term: 64.4
  checks:
    anchorage: pass
    anchorage_limit: pass
    side_cover: pass
    minimum_hoops: pass
    ductility: pass
    confinement: pass
    pedestal_height: pass
    joint_shear: pass

- name: "building C, C1 with FG1"
  source: table 4.3.3(3)
  kind: column_base
  inputs: &building_c_c1_with_fg1
    product: PK-700-8X-64
    pedestal_width: 1400 mm
    hoop_legs: 4
    hoop_spacing: 150 mm
    full_strength_joint: false
    transverse_beams: one
    storey_height: 7085 mm
    span: 9000 mm
    steel_beam_depth: 800 mm
    beam_width: 1000 mm
    beam_depth: 2500 mm
    top_cover: 165 mm
    bottom_cover: 125 mm
    layer_pitch: 135 mm
    rebar_grade: SD490
    beam_bar: D38
    anchorage_length: 1140 mm
    confinement_legs: 4
    concrete_strength: 36 N/mm^2
    design_class: II
    foundation: pile
    beam_sides: one
    pile_diameter: 1800 mm
    footing_projection: 400 mm
    confinement_sets: 4
    top_bars_1: 8
    top_bars_2: 6
    top_bars_3: 0
    bottom_bars_1: 6
    bottom_bars_2: 4
    bottom_bars_3: 0
  values:
    minimum_height: 1487 mm
    anchorage_ratio: 30.0
    anchorage_depth_ratio: 0.81
    bolt_reach_length: 1138 mm
    bolt_side_cover: 262.5 mm
    bolt_side_cover_ratio: 4.1
    hoop_ratio: 0.38 %
    required_hoop_ratio: 0.38 %
    depth_ratio: 1.68
    required_anchorage_ratio: 21.2
    required_hoop_sets: 16
    total_hoop_stress: 1.53 N/mm^2
    required_hoop_stress: 0.64 N/mm^2
    confinement_force: 939 kN
    confinement_ratio: 0.17
    design_shear_horizontal: 5615 kN
    shear_capacity_horizontal: 8000 kN
    shear_margin: 1.42
  checks:
    anchorage: pass
    anchorage_limit: pass
    side_cover: pass
    minimum_hoops: pass
    ductility: pass
    confinement: pass
    pedestal_height: pass
    joint_shear: pass

- name: "building C, C1 with FG11"
  source: table 4.3.3(3)
  kind: column_base
  inputs: {<<: *building_c_c1_with_fg1, top_bars_2: 4}
  values:
    minimum_height: 1487 mm
    anchorage_ratio: 30.0
    anchorage_depth_ratio: 0.81
    bolt_reach_length: 1138 mm
    bolt_side_cover: 262.5 mm
    bolt_side_cover_ratio: 4.1
    hoop_ratio: 0.38 %
    required_hoop_ratio: 0.38 %
    depth_ratio: 1.68
    required_anchorage_ratio: 21.3
    required_hoop_sets: 16
    total_hoop_stress: 1.53 N/mm^2
    required_hoop_stress: 0.38 N/mm^2
    confinement_force: 939 kN
    confinement_ratio: 0.17
    design_shear_horizontal: 4789 kN
    shear_capacity_horizontal: 8000 kN
    shear_margin: 1.67
  checks:
    anchorage: pass
    anchorage_limit: pass
    side_cover: pass
    minimum_hoops: pass
    ductility: pass
    confinement: pass
    pedestal_height: pass
    joint_shear: pass
