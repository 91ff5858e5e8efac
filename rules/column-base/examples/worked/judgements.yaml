# Judgements ① to ⑤, the hoop count and the beam's bars.

- name: "side joint, every figure"
  source: "worked from 2.2, appendix 1"
  kind: column_base
  inputs: &joint
    product: GB750-12-48
    pedestal_width: 1300 mm
    full_strength_joint: false
    concrete_strength: 27 N/mm^2
    foundation: pile
    beam_sides: one
    transverse_beams: one
    design_class: II
    beam_width: 800 mm
    beam_depth: 1800 mm
    top_cover: 140 mm
    bottom_cover: 100 mm
    layer_pitch: 110 mm
    beam_bar: D32
    rebar_grade: SD390
    anchorage_length: 1150 mm
    top_bars_1: 7
    top_bars_2: 4
    top_bars_3: 2
    bottom_bars_1: 6
    bottom_bars_2: 3
    bottom_bars_3: 1
    hoop_sets: 18
    confinement_legs: 2
    confinement_sets: 4
    storey_height: 6000 mm
    span: 9000 mm
    steel_beam_depth: 800 mm
    pile_diameter: 900 mm
    footing_projection: 450 mm
    tension_bolts: 4
    middle_bolts: 4
    column_yield_strength: 325 N/mm^2
    column_plastic_modulus: 20400 cm^3
    hinge_offset: 50 mm
    mid_bars: 4
    mid_bar_depth: 700 mm
    aggregate_size: 20 mm
    bars_between_bolts: 7
  values:
    joint_shape: side
    shear_check_required: true
    outer_lever_arm: 1560.00 mm
    top_lever_arm: 1424.62 mm
    bottom_lever_arm: 1450.00 mm
    lever_arm: 1424.62 mm
    bar_yield_strength: 429.000 N/mm^2
    top_yield_force: 4428.14 kN
    bottom_yield_force: 3406.26 kN
    beam_moment: 6308.39 kN*m
    anchorage_geometry_term: 76.0875
    hoop_factor: 0.976538
    bar_size_factor: 0.910000
    bearing_strength: 102.480 N/mm^2
    anchorage_stress_term: -33.5037
    required_anchorage_ratio: 17.5737
    minimum_anchorage_length: 1100.00 mm
    anchorage_ratio: 35.9375
    anchorage_depth_ratio: 0.884615
    required_hoop_ratio: 0.00612308
    required_hoop_sets: 16
    hoop_stress: 1.98694 N/mm^2
    confinement_stress: 0.231578 N/mm^2
    total_hoop_stress: 2.21852 N/mm^2
    limit_drift: 0.0536382
    required_hoop_stress: 0.207099 N/mm^2
    confinement_force: 469.640 kN
    confinement_ratio: 0.137876
    depth_ratio: 1.38462
    clear_height: 4700.00 mm
    clear_span: 7700.00 mm
    pile_shear_length: 6300.00 mm
    mean_height: 6150.00 mm
    beam_mechanism_shear: 1198.93 kN
    base_moment: 3850.35 kN*m
    column_moment: 6774.13 kN*m
    base_mechanism_shear: 1638.45 kN
    design_column_shear: 1198.93 kN
    horizontal_shear_factor: 2.69339
    design_shear_horizontal: 3229.20 kN
    shear_strength: 8.03609 N/mm^2
    shear_capacity_horizontal: 5773.63 kN
    shear_margin: 1.78794
    beam_bar_pitch: 150.000 mm
    minimum_beam_bar_pitch: 84.0000 mm
  checks:
    mid_bar_position: not_applicable
    outer_bars: not_applicable
    bolt_length: not_applicable
    bolt_anchorage: not_applicable
    anchorage: pass
    anchorage_limit: pass
    ductility: pass
    confinement: pass
    pedestal_height: pass
    joint_shear: pass
    hoop_count: pass
    beam_bar_spacing: pass
  ratios:
    anchorage: 0.95652
    anchorage_limit: 0.70295
    ductility: 0.09335
    confinement: 0.72529
    pedestal_height: 0.72222
    joint_shear: 0.55930
    hoop_count: 0.88889
    beam_bar_spacing: 0.56000
  absent: [vertical_shear_factor, design_shear_vertical, shear_capacity_vertical]

- name: the bottom face governs ⑥
  source: "worked from A1.2, 2.2.2.1.4"
  kind: column_base
  inputs: {<<: *joint, top_bars_2: 2, top_bars_3: 0}
  values: {lever_arm: 1450.00 mm, beam_moment: 4939.08 kN*m}
  checks: {joint_shear: pass, confinement: pass}
  ratios: {joint_shear: 0.42739, confinement: 0.72529}

- name: a tie takes the top's lever arm
  source: worked from A1.2
  kind: column_base
  inputs: {<<: *joint, top_bars_2: 3, top_bars_3: 0}
  values: {top_lever_arm: 1494.00 mm, bottom_lever_arm: 1450.00 mm, lever_arm: 1494.00 mm}

- name: a single second-layer bar
  source: worked from A1.2
  kind: column_base
  inputs: {<<: *joint, top_bars_2: 1, top_bars_3: 0}
  values: {top_lever_arm: 1532.50 mm}

- name: equal second and third layers
  source: worked from A1.2
  kind: column_base
  inputs: {<<: *joint, top_bars_2: 2}
  values: {top_lever_arm: 1440.00 mm}

- name: an omitted layer is unknown
  source: worked from A1.2
  kind: column_base
  inputs: &an_omitted_layer_is_unknown
    product: GB750-12-48
    pedestal_width: 1300 mm
    full_strength_joint: false
    concrete_strength: 27 N/mm^2
    foundation: pile
    beam_sides: one
    transverse_beams: one
    design_class: II
    beam_width: 800 mm
    beam_depth: 1800 mm
    top_cover: 140 mm
    bottom_cover: 100 mm
    layer_pitch: 110 mm
    beam_bar: D32
    rebar_grade: SD390
    anchorage_length: 1150 mm
    top_bars_1: 7
    top_bars_2: 4
    top_bars_3: 2
    bottom_bars_1: 6
    bottom_bars_2: 3
    hoop_sets: 18
    confinement_legs: 2
    confinement_sets: 4
    storey_height: 6000 mm
    span: 9000 mm
    steel_beam_depth: 800 mm
    pile_diameter: 900 mm
    footing_projection: 450 mm
    tension_bolts: 4
    middle_bolts: 4
    column_yield_strength: 325 N/mm^2
    column_plastic_modulus: 20400 cm^3
    hinge_offset: 50 mm
    mid_bars: 4
    mid_bar_depth: 700 mm
    aggregate_size: 20 mm
    bars_between_bolts: 7
  checks: {confinement: incomplete}
  missing: {confinement: [bottom_bars_3]}
  absent: [lever_arm]

- name: one layer needs no layer pitch
  source: worked from A1.2
  kind: column_base
  inputs: {beam_depth: 1500 mm, top_cover: 140 mm, bottom_cover: 90 mm, top_bars: 5-D29, bottom_bars: 4-D29}
  values: {lever_arm: 1270.0 mm, bottom_lever_arm: 1270.0 mm}

- name: a beam in the drawing's notation
  source: "worked from A1.1, A1.2"
  kind: column_base
  inputs:
    product: 50-22R
    beam_section: 800x1800
    top_cover: 140 mm
    bottom_cover: 100 mm
    layer_pitch: 110 mm
    top_bars: 7+4+2-D32
    bottom_bars: 6+3-D32
    rebar_grade: SD390
    confinement_bars: 2-D13-4組
  values: {beam_moment: 6308.39 kN*m, bottom_lever_arm: 1486.67 mm, confinement_ratio: 0.0977677}

- name: more bottom layers in the drawing's notation
  source: worked from A1.1
  kind: column_base
  inputs: {top_bars: 7+4-D32, bottom_bars: 6+3+1-D32, rebar_grade: SD390}
  values: {top_yield_force: 3746.89 kN, bottom_yield_force: 3406.26 kN}

- name: top and bottom bars of two sizes
  source: worked from A1.1
  kind: column_base
  inputs: {top_bars: 5-D29, bottom_bars: 5-D32}
  refused: bottom_bars

- name: covers that fill the beam
  source: worked from A1.2
  kind: column_base
  inputs: {<<: *joint, beam_depth: 240 mm}
  checks:
    anchorage: out_of_scope
    hoop_count: out_of_scope
    ductility: out_of_scope
    joint_shear: out_of_scope
  absent: [outer_lever_arm]

- name: covers that nearly fill the beam
  source: worked from A1.2
  kind: column_base
  inputs: {<<: *joint, beam_depth: 240.5 mm}
  values: {outer_lever_arm: 0.500000 mm}
  checks: {anchorage: out_of_scope}
  absent: [top_lever_arm, bottom_lever_arm]

- name: top layers with no lever arm
  source: worked from A1.2
  kind: column_base
  inputs: {<<: *joint, beam_depth: 350 mm, top_bars_1: 8, top_bars_2: 8, top_bars_3: 0}
  checks: {anchorage: out_of_scope, joint_shear: out_of_scope}
  absent: [top_lever_arm]

- name: top layers with almost none
  source: worked from A1.2
  kind: column_base
  inputs: {<<: *joint, beam_depth: 350.5 mm, top_bars_1: 8, top_bars_2: 8, top_bars_3: 0}
  values: {top_lever_arm: 0.500000 mm}

- name: bottom layers with no lever arm
  source: worked from A1.2
  kind: column_base
  inputs:
    <<: *an_omitted_layer_is_unknown
    beam_depth: 350 mm
    bottom_bars_1: 8
    bottom_bars_2: 8
    bottom_bars_3: 0
  checks: {anchorage: out_of_scope, joint_shear: out_of_scope}
  absent: [bottom_lever_arm]

- name: bottom layers with almost none
  source: worked from A1.2
  kind: column_base
  inputs:
    <<: *an_omitted_layer_is_unknown
    beam_depth: 350.5 mm
    bottom_bars_1: 8
    bottom_bars_2: 8
    bottom_bars_3: 0
  values: {bottom_lever_arm: 0.500000 mm}

- name: "① at Lag, met exactly"
  source: worked from 2.2.2.1
  kind: column_base
  inputs: {<<: *joint, anchorage_length: 1100 mm}
  checks: {anchorage: pass}
  ratios: {anchorage: 1.00000}

- name: "① at Lag, just missed"
  source: worked from 2.2.2.1
  kind: column_base
  inputs: {<<: *joint, anchorage_length: 1099.9 mm}
  checks: {anchorage: fail}
  ratios: {anchorage: 1.00009}

- name: "① at lao, met exactly"
  source: worked from 2.2.2.1
  kind: column_base
  inputs:
    <<: *joint
    concrete_strength: 21 N/mm^2
    beam_bar: D38
    rebar_grade: SD490
    anchorage_length: 1142.627197684 mm
  checks: {anchorage: pass}
  ratios: {anchorage: 1.00000}

- name: "① at lao, just missed"
  source: worked from 2.2.2.1
  kind: column_base
  inputs:
    <<: *joint
    concrete_strength: 21 N/mm^2
    beam_bar: D38
    rebar_grade: SD490
    anchorage_length: 1142.5272 mm
  checks: {anchorage: fail}
  ratios: {anchorage: 1.00009}

- name: "① at 16 db, met exactly"
  source: worked from 2.2.2.1
  kind: column_base
  inputs:
    <<: *joint
    concrete_strength: 48 N/mm^2
    beam_bar: D51
    rebar_grade: SD295A
    anchorage_length: 816 mm
    bolt_spacing: 200 mm
  checks: {anchorage: pass}
  ratios: {anchorage: 1.00000}

- name: "① at 16 db, just missed"
  source: worked from 2.2.2.1
  kind: column_base
  inputs:
    <<: *joint
    concrete_strength: 48 N/mm^2
    beam_bar: D51
    rebar_grade: SD295A
    anchorage_length: 815.9 mm
    bolt_spacing: 200 mm
  checks: {anchorage: fail}
  ratios: {anchorage: 1.00012}

- name: "① 25 diameters, met exactly"
  source: worked from 2.2.2.1
  kind: column_base
  inputs: {<<: *joint, concrete_strength: 24.6474048272 N/mm^2, rebar_grade: SD490}
  checks: {anchorage_limit: pass}
  ratios: {anchorage_limit: 1.00000}

- name: "① 25 diameters, just missed"
  source: worked from 2.2.2.1
  kind: column_base
  inputs: {<<: *joint, concrete_strength: 24.6374 N/mm^2, rebar_grade: SD490}
  checks: {anchorage_limit: fail}
  ratios: {anchorage_limit: 1.00028}

- name: anchorage as long as the pedestal
  source: worked from 2.2.2.1
  kind: column_base
  inputs: {<<: *joint, anchorage_length: 1300 mm}
  checks: {anchorage: pass, joint_shear: pass}
  ratios: {anchorage: 0.84615, joint_shear: 0.49477}

- name: anchorage beyond the pedestal
  source: worked from 2.2.2.1
  kind: column_base
  inputs: {<<: *joint, anchorage_length: 1300.1 mm}
  checks: {anchorage: out_of_scope, joint_shear: out_of_scope, anchorage_limit: pass}

- name: thin bars and dense hoops reach the caps of k5 and k6
  source: worked from A5
  kind: column_base
  inputs: {<<: *joint, beam_bar: D19, rebar_grade: SD345, hoop_spacing: 60 mm}
  values:
    hoop_factor: 1.00000
    bar_size_factor: 1.00000
    bearing_strength: 102.480 N/mm^2
    anchorage_stress_term: -14.3601
    required_anchorage_ratio: 9.25386
    minimum_anchorage_length: 1100.00 mm

- name: strong concrete raises k6
  source: worked from A5
  kind: column_base
  inputs: {<<: *joint, concrete_strength: 42 N/mm^2, beam_bar: D51}
  values:
    hoop_factor: 0.976538
    bar_size_factor: 0.809690
    bearing_strength: 119.423 N/mm^2
    anchorage_stress_term: -30.3205
    required_anchorage_ratio: 13.3663
    minimum_anchorage_length: 1100.00 mm

- name: k6 is capped at Fc 60
  source: worked from A5
  kind: column_base
  inputs: {<<: *joint, concrete_strength: 60 N/mm^2}
  values: {bar_size_factor: 1.00000, bearing_strength: 132.859 N/mm^2}

- name: "bearing at Fc 18, beams on both sides"
  source: worked from A5
  kind: column_base
  inputs: {<<: *joint, concrete_strength: 18 N/mm^2, transverse_beams: both}
  values:
    hoop_factor: 0.976538
    bar_size_factor: 0.910000
    bearing_strength: 109.690 N/mm^2
    anchorage_stress_term: -27.6203
    required_anchorage_ratio: 14.7342
    minimum_anchorage_length: 1100.00 mm

- name: pjwh credits hoops that are not there
  source: worked from 2.2.2.2
  kind: column_base
  inputs:
    <<: *joint
    full_strength_joint: true
    concrete_strength: 24 N/mm^2
    hoop_legs: 2
    hoop_spacing: 200 mm
  values: {required_hoop_ratio: 0.00300000, hoop_stress: 0.973500 N/mm^2, required_hoop_sets: 16}
  checks: {minimum_hoops: fail, ductility: pass}
  ratios: {minimum_hoops: 1.95980, ductility: 0.76868}

- name: "full strength ignores λp, transverse beams both"
  source: "worked from 2.2.2.3, 4.3.2"
  kind: column_base
  inputs: {<<: *joint, full_strength_joint: true, transverse_beams: both}
  values:
    shear_check_required: false
    limit_drift: 0.0300000
    ductility_base: 1.00000
    required_hoop_stress: 0.473684 N/mm^2
  checks: {joint_shear: not_applicable, ductility: pass}
  ratios: {ductility: 0.21351}

- name: "full strength ignores λp, transverse beams one"
  source: "worked from 2.2.2.3, 4.3.2"
  kind: column_base
  inputs: {<<: *joint, full_strength_joint: true}
  values:
    shear_check_required: false
    limit_drift: 0.0300000
    ductility_base: 0.600000
    required_hoop_stress: 1.04211 N/mm^2
  checks: {joint_shear: not_applicable, ductility: pass}
  ratios: {ductility: 0.46973}

- name: "full strength ignores λp, transverse beams none"
  source: "worked from 2.2.2.3, 4.3.2"
  kind: column_base
  inputs: {<<: *joint, full_strength_joint: true, transverse_beams: none}
  values:
    shear_check_required: false
    limit_drift: 0.0300000
    ductility_base: 0.400000
    required_hoop_stress: 1.32632 N/mm^2
  checks: {joint_shear: not_applicable, ductility: pass}
  ratios: {ductility: 0.59784}

- name: design class I
  source: worked from 2.2.2.3
  kind: column_base
  inputs: {<<: *joint, full_strength_joint: true, design_class: I}
  values: {required_hoop_stress: 0.410526 N/mm^2}

- name: a wide margin needs no reinforcement
  source: worked from 2.2.2.3
  kind: column_base
  inputs: {<<: *joint, design_column_shear: 100 kN}
  values: {required_hoop_stress: 0.000 N/mm^2}
  checks: {ductility: pass}
  ratios: {ductility: 0.00000}

- name: "③ total reinforcement, met exactly"
  source: worked from 2.2.2.3
  kind: column_base
  inputs:
    <<: *joint
    full_strength_joint: true
    concrete_strength: 42 N/mm^2
    transverse_beams: none
    hoop_spacing: 108.4822108401 mm
  checks: {ductility: pass}
  ratios: {ductility: 1.00000}

- name: "③ total reinforcement, just missed"
  source: worked from 2.2.2.3
  kind: column_base
  inputs:
    <<: *joint
    full_strength_joint: true
    concrete_strength: 42 N/mm^2
    transverse_beams: none
    hoop_spacing: 108.5822 mm
  checks: {ductility: fail}
  ratios: {ductility: 1.00082}

- name: hoops and confining bars of SD345
  source: "worked from 2.2.2.3, 2.2.2.4"
  kind: column_base
  inputs: {<<: *joint, hoop_grade: SD345}
  values: {hoop_stress: 2.32371 N/mm^2, confinement_force: 549.240 kN}

- name: hoops and confining bars of SD490
  source: "worked from 2.2.2.3, 2.2.2.4"
  kind: column_base
  inputs: {<<: *joint, hoop_grade: SD490}
  values: {hoop_stress: 3.00031 N/mm^2, confinement_force: 780.080 kN}

- name: confining bars of their own size and grade
  source: worked from 2.2.2.4
  kind: column_base
  inputs: {<<: *joint, confinement_bar: D19, confinement_grade: SD390}
  values: {hoop_stress: 1.98694 N/mm^2, confinement_force: 895.440 kN}
  checks: {confinement: pass}
  ratios: {confinement: 0.38040}

- name: ④ met exactly
  source: worked from 2.2.2.4
  kind: column_base
  inputs:
    <<: *joint
    rebar_grade: SD490
    confinement_legs: 1
    confinement_sets: 1
    confinement_bar: D32
    confinement_grade: SD490
  checks: {confinement: pass}
  ratios: {confinement: 1.00000}

- name: ④ missed by one bottom bar
  source: worked from 2.2.2.4
  kind: column_base
  inputs:
    <<: *an_omitted_layer_is_unknown
    rebar_grade: SD490
    bottom_bars_3: 2
    confinement_legs: 1
    confinement_sets: 1
    confinement_bar: D32
    confinement_grade: SD490
  checks: {confinement: fail}
  ratios: {confinement: 1.10000}

- name: no sets of confining bars
  source: worked from 2.2.2.4
  kind: column_base
  inputs: {confinement_sets: 0}
  values: {confinement_force: 0.000 kN}
  checks: {confinement: fail}
  ratios: {confinement: null}

- name: no legs of confining bars
  source: worked from 2.2.2.4
  kind: column_base
  inputs: {confinement_legs: 0}
  checks: {confinement: fail}
  ratios: {confinement: null}

- name: no hoops
  source: worked from 4.3.1
  kind: column_base
  inputs: {hoop_sets: 0}
  checks: {hoop_count: fail}
  ratios: {hoop_count: null}

- name: hoops and confining bars not stated
  source: "worked from 2.2.2.4, 4.3.1"
  kind: column_base
  inputs:
    product: GB750-12-48
    pedestal_width: 1300 mm
    full_strength_joint: false
    concrete_strength: 27 N/mm^2
    foundation: pile
    beam_sides: one
    transverse_beams: one
    design_class: II
    beam_width: 800 mm
    beam_depth: 1800 mm
    top_cover: 140 mm
    bottom_cover: 100 mm
    layer_pitch: 110 mm
    beam_bar: D32
    rebar_grade: SD390
    anchorage_length: 1150 mm
    top_bars_1: 7
    top_bars_2: 4
    top_bars_3: 2
    bottom_bars_1: 6
    bottom_bars_2: 3
    bottom_bars_3: 1
    storey_height: 6000 mm
    span: 9000 mm
    steel_beam_depth: 800 mm
    pile_diameter: 900 mm
    footing_projection: 450 mm
    tension_bolts: 4
    middle_bolts: 4
    column_yield_strength: 325 N/mm^2
    column_plastic_modulus: 20400 cm^3
    hinge_offset: 50 mm
    mid_bars: 4
    mid_bar_depth: 700 mm
    aggregate_size: 20 mm
    bars_between_bolts: 7
  checks: {hoop_count: incomplete, confinement: incomplete}
  missing: {hoop_count: [hoop_sets], confinement: [confinement_legs, confinement_sets]}

- name: a whole number of hoop sets does not gain one
  source: worked from 4.3.1
  kind: column_base
  inputs: {<<: *joint, beam_depth: 1840 mm, hoop_sets: 16}
  values: {required_hoop_sets: 16}
  checks: {hoop_count: pass}
  ratios: {hoop_count: 1.00000}

- name: a little deeper needs another set
  source: worked from 4.3.1
  kind: column_base
  inputs: {<<: *joint, beam_depth: 1840.1 mm, hoop_sets: 16}
  values: {required_hoop_sets: 17}
  checks: {hoop_count: fail}
  ratios: {hoop_count: 1.06250}

- name: a doubled top hoop adds a set
  source: worked from 4.3.1
  kind: column_base
  inputs: {<<: *joint, hoop_sets: 1, doubled_top_hoop: true}
  values: {required_hoop_sets: 17}
  checks: {hoop_count: fail}
  ratios: {hoop_count: 17.00000}

- name: "⑤ beam depth, met exactly"
  source: worked from 2.2.2.5
  kind: column_base
  inputs: {<<: *joint, beam_depth: 1300 mm}
  checks: {pedestal_height: pass}
  ratios: {pedestal_height: 1.00000}

- name: "⑤ beam depth, just missed"
  source: worked from 2.2.2.5
  kind: column_base
  inputs: {<<: *joint, beam_depth: 1299.9 mm}
  checks: {pedestal_height: fail}
  ratios: {pedestal_height: 1.00008}

- name: the code 15-12V settles the joint's strength
  source: "worked from 2.2.3, 4.3.1"
  kind: column_base
  inputs: {product: 15-12V}
  values: {full_strength_joint: true, shear_check_required: false, doubled_top_hoop: true, hoop_grade: SD295A}
  absent: [bolt_yield_force, bolt_yield_strength]

- name: the code 35-16R settles the joint's strength
  source: "worked from 2.2.3, 4.3.1"
  kind: column_base
  inputs: {product: 35-16R}
  values: {full_strength_joint: true, shear_check_required: false, doubled_top_hoop: true, hoop_grade: SD295A}
  absent: [bolt_yield_force, bolt_yield_strength]

- name: the code 30-19FX3 settles the joint's strength
  source: "worked from 2.2.3, 4.3.1"
  kind: column_base
  inputs: {product: 30-19FX3}
  values: {full_strength_joint: true, shear_check_required: false, doubled_top_hoop: true, hoop_grade: SD295A}
  absent: [bolt_yield_force, bolt_yield_strength]

- name: the code 30-19S3 settles the joint's strength
  source: "worked from 2.2.3, 4.3.1"
  kind: column_base
  inputs: {product: 30-19S3}
  values: {full_strength_joint: false, shear_check_required: true, doubled_top_hoop: true, hoop_grade: SD295A}
  absent: [bolt_yield_force, bolt_yield_strength]

- name: the code EB150-4-24 does not
  source: "worked from 2.2.3, 4.3.1"
  kind: column_base
  inputs: {product: EB150-4-24}
  values: {doubled_top_hoop: false}
  checks: {joint_shear: incomplete}
  absent: [full_strength_joint, shear_check_required]

- name: the code PK-150-4C-24 does not
  source: "worked from 2.2.3, 4.3.1"
  kind: column_base
  inputs: {product: PK-150-4C-24}
  values: {doubled_top_hoop: true}
  checks: {joint_shear: incomplete}
  absent: [full_strength_joint, shear_check_required]

- name: an S3 product always needs ⑥
  source: worked from 2.1.flow
  kind: column_base
  inputs: {<<: *joint, product: 75-22S3, pedestal_width: 1400 mm, full_strength_joint: true}
  values: {shear_check_required: true, limit_drift: 0.0564683}
  checks: {joint_shear: pass}
  ratios: {joint_shear: 0.53127}

- name: bars outside the bolts at the top
  source: worked from 5.1.1.outer
  kind: column_base
  inputs: {<<: *joint, bars_between_bolts: 6, outer_bars_anchored: true}
  checks: {outer_bars: pass}

- name: bars outside the bolts at the bottom
  source: worked from 5.1.1.outer
  kind: column_base
  inputs: {<<: *joint, bottom_bars_1: 8, outer_bars_anchored: false}
  checks: {outer_bars: fail}

- name: both faces within the bolts
  source: worked from 5.1.1.outer
  kind: column_base
  inputs: {<<: *joint, bottom_bars_1: 7}
  checks: {outer_bars: not_applicable}

- name: one bar between the bolts
  source: worked from 5.1.1
  kind: column_base
  inputs: {<<: *joint, bars_between_bolts: 1}
  checks: {beam_bar_spacing: not_applicable, outer_bars: incomplete}
  missing: {outer_bars: [outer_bars_anchored]}
  absent: [beam_bar_pitch]

- name: two bars between the bolts
  source: worked from 5.1.1
  kind: column_base
  inputs: {<<: *joint, bars_between_bolts: 2}
  values: {beam_bar_pitch: 900.000 mm}
  checks: {beam_bar_spacing: pass}
  ratios: {beam_bar_spacing: 0.09333}

- name: "beam bar pitch, met exactly"
  source: worked from 5.1.1
  kind: column_base
  inputs: {<<: *joint, bolt_spacing: 504 mm}
  checks: {beam_bar_spacing: pass}
  ratios: {beam_bar_spacing: 1.00000}

- name: "beam bar pitch, just missed"
  source: worked from 5.1.1
  kind: column_base
  inputs: {<<: *joint, bolt_spacing: 503.9 mm}
  checks: {beam_bar_spacing: fail}
  ratios: {beam_bar_spacing: 1.00020}
