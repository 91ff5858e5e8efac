# Appendix 3: buildings B and C as L and T joints. Misprinted cells are left out.

- name: "building B as L, FG1"
  source: "appendix 3, table 1; design_column_shear is not printed and is solved from the two printed shears"
  kind: column_base
  inputs: &building_b_as_l_fg1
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
    tension_bolts: 4
    middle_bolts: 0
    column_yield_strength: 325 N/mm^2
    hinge_offset: 50 mm
    column_plastic_modulus: 20400 cm^3
    foundation: spread
    mid_bars: 4
    mid_bar_depth: 670 mm
    beam_sides: one
    steel_beam_depth: 1200 mm
    beam_depth: 2000 mm
    confinement_sets: 2
    design_column_shear: 272.95 kN
    top_bars_1: 5
    top_bars_2: 0
    top_bars_3: 0
    bottom_bars_1: 4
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
    bolt_embedment: 910 mm
    required_anchorage_ratio: 22.3 ± 0.08
    total_hoop_stress: 2.09 N/mm^2
    confinement_force: 235 kN
    required_hoop_stress: 0.02 N/mm^2
    confinement_ratio: 0.14
    design_shear_horizontal: 795 kN
    design_shear_vertical: 1615 kN
    shear_capacity_horizontal: 3044 kN
    shear_capacity_vertical: 2667 kN
    shear_margin: 1.65
  checks:
    anchorage: pass
    anchorage_limit: pass
    side_cover: pass
    minimum_hoops: pass
    ductility: pass
    confinement: pass
    pedestal_height: pass
    joint_shear: pass
    mid_bar_position: pass

- name: "building B as L, FG11"
  source: "appendix 3, table 1; design_column_shear is not printed and is solved from the two printed shears"
  kind: column_base
  inputs:
    <<: *building_b_as_l_fg1
    steel_beam_depth: 800 mm
    beam_depth: 1500 mm
    confinement_sets: 3
    design_column_shear: 260.72 kN
    top_bars_1: 7
    bottom_bars_1: 5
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
    bolt_embedment: 910 mm
    required_anchorage_ratio: 19.7
    total_hoop_stress: 2.20 N/mm^2
    confinement_force: 352 kN
    required_hoop_stress: 0.01 N/mm^2
    confinement_ratio: 0.17
    design_shear_horizontal: 1112 kN
    design_shear_vertical: 1608 kN
    shear_capacity_horizontal: 3044 kN
    shear_capacity_vertical: 2667 kN
    shear_margin: 1.66
  checks:
    anchorage: pass
    anchorage_limit: pass
    side_cover: pass
    minimum_hoops: pass
    ductility: pass
    confinement: pass
    pedestal_height: pass
    joint_shear: pass
    mid_bar_position: pass

- name: "building C as L, FG1"
  source: "appendix 3, table 2"
  kind: column_base
  inputs: &building_c_as_l_fg1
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
    tension_bolts: 4
    middle_bolts: 0
    column_yield_strength: 325 N/mm^2
    hinge_offset: 50 mm
    column_plastic_modulus: 19600 cm^3
    design_class: I
    foundation: spread
    mid_bar_depth: 850 mm
    confinement_sets: 2
    top_bars_1: 8
    top_bars_2: 0
    top_bars_3: 0
    bottom_bars_1: 6
    bottom_bars_2: 0
    bottom_bars_3: 0
    beam_sides: one
    concrete_strength: 48 N/mm^2
    mid_bars: 12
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
    bolt_embedment: 1280 mm
    bolt_yield_force: 1576 kN
    total_hoop_stress: 1.38 N/mm^2
    confinement_force: 470 kN
    confinement_ratio: 0.14
    design_shear_horizontal: 1886 kN
    design_shear_vertical: 5993 kN
    required_anchorage_ratio: 13.5
    required_hoop_stress: 0.20 N/mm^2
    shear_capacity_horizontal: 5591 kN
    shear_capacity_vertical: 6357 kN
    shear_margin: 1.06
  checks:
    anchorage: pass
    anchorage_limit: pass
    side_cover: pass
    minimum_hoops: pass
    ductility: pass
    confinement: pass
    pedestal_height: pass
    joint_shear: pass
    mid_bar_position: pass

- name: "building C as L, FG11"
  source: "appendix 3, table 2"
  kind: column_base
  inputs: {<<: *building_c_as_l_fg1, mid_bars: 8}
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
    bolt_embedment: 1280 mm
    bolt_yield_force: 1576 kN
    total_hoop_stress: 1.38 N/mm^2
    confinement_force: 470 kN
    confinement_ratio: 0.14
    design_shear_horizontal: 1886 kN
    design_shear_vertical: 5993 kN
    required_anchorage_ratio: 13.5
    required_hoop_stress: 0.20 N/mm^2
    shear_capacity_horizontal: 5591 kN
    shear_capacity_vertical: 6357 kN
    shear_margin: 1.06
  checks:
    anchorage: pass
    anchorage_limit: pass
    side_cover: pass
    minimum_hoops: pass
    ductility: pass
    confinement: pass
    pedestal_height: pass
    joint_shear: pass
    mid_bar_position: pass

- name: "building B as T, FG1"
  source: "appendix 3, table 3"
  kind: column_base
  inputs: &building_b_as_t_fg1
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
    tension_bolts: 4
    middle_bolts: 0
    column_yield_strength: 325 N/mm^2
    hinge_offset: 50 mm
    column_plastic_modulus: 20400 cm^3
    foundation: spread
    mid_bars: 4
    mid_bar_depth: 670 mm
    beam_sides: both
    steel_beam_depth: 1200 mm
    beam_depth: 2000 mm
    confinement_sets: 2
    top_bars_1: 5
    top_bars_2: 0
    top_bars_3: 0
    bottom_bars_1: 4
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
    bolt_embedment: 910 mm
    required_anchorage_ratio: 22.3 ± 0.08
    total_hoop_stress: 2.09 N/mm^2
    confinement_force: 235 kN
    required_hoop_stress: 1.34 N/mm^2
    confinement_ratio: 0.14
    design_shear_horizontal: 1334 kN
    design_shear_vertical: 2712 kN
    shear_capacity_horizontal: 6296 kN
    shear_capacity_vertical: 4668 kN
    shear_margin: 1.72
  checks:
    anchorage: pass
    anchorage_limit: pass
    side_cover: pass
    minimum_hoops: pass
    ductility: pass
    confinement: pass
    pedestal_height: pass
    joint_shear: pass
    mid_bar_position: pass

- name: "building B as T, FG11"
  source: "appendix 3, table 3"
  kind: column_base
  inputs:
    <<: *building_b_as_t_fg1
    steel_beam_depth: 800 mm
    beam_depth: 1500 mm
    confinement_sets: 3
    top_bars_1: 7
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
    bolt_embedment: 910 mm
    required_anchorage_ratio: 19.7
    total_hoop_stress: 2.20 N/mm^2
    confinement_force: 352 kN
    required_hoop_stress: 1.35 N/mm^2
    confinement_ratio: 0.21
    design_shear_horizontal: 1879 kN
    design_shear_vertical: 2718 kN
    shear_capacity_horizontal: 6296 kN
    shear_capacity_vertical: 4668 kN
    shear_margin: 1.72
  checks:
    anchorage: pass
    anchorage_limit: pass
    side_cover: pass
    minimum_hoops: pass
    ductility: pass
    confinement: pass
    pedestal_height: pass
    joint_shear: pass
    mid_bar_position: pass

- name: "building C as T, FG1"
  source: "appendix 3, table 4"
  kind: column_base
  inputs: {<<: *building_c_as_l_fg1, beam_sides: both, concrete_strength: 36 N/mm^2}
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
    bolt_embedment: 1280 mm
    bolt_yield_force: 1576 kN
    total_hoop_stress: 1.38 N/mm^2
    confinement_force: 470 kN
    confinement_ratio: 0.14
    design_shear_horizontal: 1886 kN
    design_shear_vertical: 5993 kN
    required_anchorage_ratio: 21.6
    required_hoop_stress: 0.24 N/mm^2
    shear_capacity_horizontal: 9825 kN
    shear_capacity_vertical: 9095 kN
    shear_margin: 1.52
  checks:
    anchorage: pass
    anchorage_limit: pass
    side_cover: pass
    minimum_hoops: pass
    ductility: pass
    confinement: pass
    pedestal_height: pass
    joint_shear: pass
    mid_bar_position: pass

- name: "building C as T, FG11"
  source: "appendix 3, table 4"
  kind: column_base
  inputs: {<<: *building_c_as_l_fg1, beam_sides: both, concrete_strength: 36 N/mm^2, mid_bars: 8}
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
    bolt_embedment: 1280 mm
    bolt_yield_force: 1576 kN
    total_hoop_stress: 1.38 N/mm^2
    confinement_force: 470 kN
    confinement_ratio: 0.14
    design_shear_horizontal: 1886 kN
    design_shear_vertical: 5993 kN
    required_anchorage_ratio: 21.6
    required_hoop_stress: 0.24 N/mm^2
    shear_capacity_horizontal: 9825 kN
    shear_capacity_vertical: 9095 kN
    shear_margin: 1.52
  checks:
    anchorage: pass
    anchorage_limit: pass
    side_cover: pass
    minimum_hoops: pass
    ductility: pass
    confinement: pass
    pedestal_height: pass
    joint_shear: pass
    mid_bar_position: pass
