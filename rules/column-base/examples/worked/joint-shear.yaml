# Judgement ⑥ for each shape, and the limits of its formulas.

- name: "side joint, where the beam yields"
  source: worked from A1.4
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
    design_column_shear: 1198.93 kN
    horizontal_shear_factor: 2.69339
    design_shear_horizontal: 3229.20 kN
    shear_capacity_horizontal: 5773.63 kN
    shear_margin: 1.78794
  checks: {joint_shear: pass}
  ratios: {joint_shear: 0.55930}

- name: side joint limited by the bolts
  source: worked from A1.5
  kind: column_base
  inputs: {<<: *joint, tension_bolts: 2, middle_bolts: 1, limit_by_base_moment: true}
  values:
    base_moment: 1604.31 kN*m
    base_mechanism_shear: 682.686 kN
    design_column_shear: 682.686 kN
    horizontal_shear_factor: 2.69339
    design_shear_horizontal: 1838.74 kN
    shear_capacity_horizontal: 5773.63 kN
    shear_margin: 3.13999
  checks: {joint_shear: pass}
  ratios: {joint_shear: 0.31847}

- name: side joint limited by the column
  source: worked from A1.5
  kind: column_base
  inputs: {<<: *joint, column_plastic_modulus: 5000 cm^3, hinge_offset: 400 mm, limit_by_base_moment: true}
  values: {column_moment: 1958.33 kN*m, base_mechanism_shear: 833.333 kN, design_column_shear: 833.333 kN}

- name: side joint where the beam still yields first
  source: worked from A1.5
  kind: column_base
  inputs: {<<: *joint, limit_by_base_moment: true}
  values: {design_column_shear: 1198.93 kN}

- name: no hinge offset and no footing projection
  source: "worked from A1.4, A1.5"
  kind: column_base
  inputs: {<<: *joint, footing_projection: 0 mm, hinge_offset: 0 mm}
  values: {column_moment: 6630.00 kN*m, pile_shear_length: 5400.00 mm}

- name: Base Pack bolts must be given
  source: worked from A2.2.4
  kind: column_base
  inputs: {<<: *joint, product: 75-22S3, limit_by_base_moment: true}
  checks: {joint_shear: incomplete}
  missing: {joint_shear: [bolt_yield_force]}

- name: Hi-Base M72 bolts must be given
  source: worked from A2.2.4
  kind: column_base
  inputs: {<<: *joint, product: GB750-12-72, limit_by_base_moment: true}
  checks: {joint_shear: incomplete}
  missing: {joint_shear: [bolt_yield_force]}
  absent: [bolt_yield_strength]

- name: "⑥ of a side joint, met exactly"
  source: worked from A1.4
  kind: column_base
  inputs: {<<: *joint, design_column_shear: 2143.624704697 kN}
  checks: {joint_shear: pass}
  ratios: {joint_shear: 1.00000}

- name: "⑥ of a side joint, just missed"
  source: worked from A1.4
  kind: column_base
  inputs: {<<: *joint, design_column_shear: 2143.7247 kN}
  checks: {joint_shear: fail}
  ratios: {joint_shear: 1.00005}

- name: transverse beams on both sides
  source: worked from A1.4
  kind: column_base
  inputs: {<<: *joint, transverse_beams: both}
  values: {shear_capacity_horizontal: 6792.50 kN}

- name: a narrow beam reaches the cap Dc/4
  source: worked from A1.4
  kind: column_base
  inputs: {<<: *joint, pedestal_width: 2200 mm, pedestal_depth: 1300 mm}
  values: {shear_capacity_horizontal: 7973.10 kN}

- name: a beam as wide as the pedestal
  source: worked from A1.4
  kind: column_base
  inputs: {<<: *joint, beam_width: 1300 mm}
  values: {shear_capacity_horizontal: 7148.30 kN}

- name: a beam wider than the pedestal
  source: worked from A1.4
  kind: column_base
  inputs: {<<: *joint, beam_width: 1300.1 mm}
  checks: {joint_shear: out_of_scope, ductility: out_of_scope}

- name: no clear span
  source: worked from 2.2.1.2
  kind: column_base
  inputs: {<<: *joint, span: 1300 mm}
  checks: {joint_shear: out_of_scope}
  absent: [clear_span]

- name: a tiny clear span makes ξh negative
  source: worked from 2.2.1.4
  kind: column_base
  inputs: {<<: *joint, span: 1300.5 mm}
  values: {clear_span: 0.500000 mm}
  checks: {joint_shear: out_of_scope}
  absent: [horizontal_shear_factor]

- name: no clear height
  source: worked from 2.2.1.2
  kind: column_base
  inputs: {<<: *joint, storey_height: 1300 mm, limit_by_base_moment: true}
  checks: {joint_shear: out_of_scope}
  absent: [clear_height]

- name: a tiny clear height
  source: worked from 2.2.1.2
  kind: column_base
  inputs: {<<: *joint, storey_height: 1300.5 mm}
  values: {clear_height: 0.500000 mm}

- name: a hinge at mid-height
  source: worked from A1.5
  kind: column_base
  inputs: {<<: *joint, hinge_offset: 2350 mm, limit_by_base_moment: true}
  checks: {joint_shear: out_of_scope}
  absent: [column_moment]

- name: a hinge just below mid-height
  source: worked from A1.5
  kind: column_base
  inputs: {<<: *joint, hinge_offset: 2340 mm}
  values: {column_moment: 1.55805e+06 kN*m}

- name: a cross joint asks for both shears
  source: worked from 2.2.5
  kind: column_base
  inputs: {<<: *joint, beam_sides: both}
  values: {joint_shape: cross}
  checks: {joint_shear: incomplete}
  missing: {joint_shear: [design_shear_horizontal, shear_capacity_horizontal]}
  absent: [design_column_shear, horizontal_shear_factor, pile_shear_length, mean_height, beam_mechanism_shear]

- name: a cross joint with both given
  source: "worked from 2.2.5, 2.2.2.3"
  kind: column_base
  inputs: {<<: *joint, beam_sides: both, design_shear_horizontal: 5000 kN, shear_capacity_horizontal: 6000 kN}
  values: {shear_margin: 1.20000, limit_drift: 0.0360000, required_hoop_stress: 0.726316 N/mm^2}
  checks: {joint_shear: pass, ductility: pass}
  ratios: {joint_shear: 0.83333, ductility: 0.32739}

- name: "L joint, every figure"
  source: worked from A3
  kind: column_base
  inputs: {<<: *joint, foundation: spread}
  values:
    joint_shape: L
    design_column_shear: 1638.45 kN
    horizontal_shear_factor: 1.30166
    design_shear_horizontal: 2132.69 kN
    shear_capacity_horizontal: 3299.22 kN
    shear_margin: 0.776153
    vertical_shear_factor: 2.27778
    design_shear_vertical: 3732.02 kN
    shear_capacity_vertical: 2896.62 kN
    limit_drift: 0.0232846
    ductility_base: 0.800000
    required_hoop_stress: 2.78456 N/mm^2
  checks: {joint_shear: fail, ductility: fail, mid_bar_position: pass}
  ratios: {joint_shear: 1.28841, ductility: 1.25515, mid_bar_position: 0.85714}
  absent: [pile_shear_length, mean_height, beam_mechanism_shear]

- name: L joint where horizontal shear governs
  source: worked from A3
  kind: column_base
  inputs: {<<: *joint, foundation: spread, beam_width: 400 mm, beam_depth: 800 mm}
  values: {shear_margin: 0.325264}
  checks: {joint_shear: fail}
  ratios: {joint_shear: 3.07442}

- name: "⑥ of the L joint, met exactly"
  source: worked from A3
  kind: column_base
  inputs: {<<: *joint, foundation: spread, design_column_shear: 1271.684872215 kN}
  checks: {joint_shear: pass}
  ratios: {joint_shear: 1.00000}

- name: "⑥ of the L joint, just missed"
  source: worked from A3
  kind: column_base
  inputs: {<<: *joint, foundation: spread, design_column_shear: 1271.7849 kN}
  checks: {joint_shear: fail}
  ratios: {joint_shear: 1.00008}

- name: L joint at full strength
  source: worked from 2.2.2.3
  kind: column_base
  inputs: {<<: *joint, full_strength_joint: true, foundation: spread}
  values: {limit_drift: 0.0300000, required_hoop_stress: 1.61798 N/mm^2}
  checks: {joint_shear: not_applicable, ductility: pass}
  ratios: {ductility: 0.72931}

- name: L joint asks for αwo with transverse beams both
  source: worked from 2.2.2.3
  kind: column_base
  inputs: {<<: *joint, foundation: spread, transverse_beams: both}
  checks: {ductility: incomplete}
  missing: {ductility: [ductility_base]}

- name: L joint asks for αwo with transverse beams none
  source: worked from 2.2.2.3
  kind: column_base
  inputs: {<<: *joint, foundation: spread, transverse_beams: none}
  checks: {ductility: incomplete}
  missing: {ductility: [ductility_base]}

- name: "T joint, every figure"
  source: worked from A3
  kind: column_base
  inputs: {<<: *joint, foundation: spread, beam_sides: both}
  values:
    joint_shape: T
    design_column_shear: 1638.45 kN
    horizontal_shear_factor: 1.30166
    design_shear_horizontal: 2132.69 kN
    shear_capacity_horizontal: 6526.71 kN
    shear_margin: 1.35827
    vertical_shear_factor: 2.27778
    design_shear_vertical: 3732.02 kN
    shear_capacity_vertical: 5069.08 kN
    limit_drift: 0.0325984
    ductility_base: 0.700000
    required_hoop_stress: 2.96468 N/mm^2
  checks: {joint_shear: pass, ductility: fail, mid_bar_position: pass}
  ratios: {joint_shear: 0.73623, ductility: 1.33633, mid_bar_position: 0.85714}
  absent: [pile_shear_length, mean_height, beam_mechanism_shear]

- name: T joint where horizontal shear governs
  source: worked from A3
  kind: column_base
  inputs: {<<: *joint, foundation: spread, beam_sides: both, beam_width: 400 mm, beam_depth: 800 mm}
  values: {shear_margin: 0.643458}
  checks: {joint_shear: fail}
  ratios: {joint_shear: 1.55410}

- name: "⑥ of the T joint, met exactly"
  source: worked from A3
  kind: column_base
  inputs: {<<: *joint, foundation: spread, beam_sides: both, design_column_shear: 2225.448526376 kN}
  checks: {joint_shear: pass}
  ratios: {joint_shear: 1.00000}

- name: "⑥ of the T joint, just missed"
  source: worked from A3
  kind: column_base
  inputs: {<<: *joint, foundation: spread, beam_sides: both, design_column_shear: 2225.5485 kN}
  checks: {joint_shear: fail}
  ratios: {joint_shear: 1.00004}

- name: T joint at full strength
  source: worked from 2.2.2.3
  kind: column_base
  inputs: {<<: *joint, full_strength_joint: true, foundation: spread, beam_sides: both}
  values: {limit_drift: 0.0240000, required_hoop_stress: 5.43750 N/mm^2}
  checks: {joint_shear: not_applicable, ductility: fail}
  ratios: {ductility: 2.45096}

- name: T joint asks for αwo with transverse beams both
  source: worked from 2.2.2.3
  kind: column_base
  inputs: {<<: *joint, foundation: spread, beam_sides: both, transverse_beams: both}
  checks: {ductility: incomplete}
  missing: {ductility: [ductility_base]}

- name: T joint asks for αwo with transverse beams none
  source: worked from 2.2.2.3
  kind: column_base
  inputs: {<<: *joint, foundation: spread, beam_sides: both, transverse_beams: none}
  checks: {ductility: incomplete}
  missing: {ductility: [ductility_base]}

- name: T joint with αwo given
  source: worked from 2.2.2.3
  kind: column_base
  inputs: {<<: *joint, foundation: spread, beam_sides: both, transverse_beams: none, ductility_base: 0.5}
  values: {required_hoop_stress: 4.08968 N/mm^2}

- name: T joint with every shear given
  source: worked from A3
  kind: column_base
  inputs:
    <<: *joint
    foundation: spread
    beam_sides: both
    design_shear_horizontal: 1000 kN
    design_shear_vertical: 2000 kN
    shear_capacity_horizontal: 3000 kN
    shear_capacity_vertical: 2500 kN
  values: {shear_margin: 1.25000}

- name: a T joint's capacity does not read the anchorage
  source: worked from A3
  kind: column_base
  inputs: {<<: *joint, foundation: spread, beam_sides: both, anchorage_length: 1400 mm}
  values: {shear_capacity_horizontal: 6526.71 kN}
  checks: {anchorage: out_of_scope}

- name: an L joint's capacity does
  source: worked from A3
  kind: column_base
  inputs: {<<: *joint, foundation: spread, anchorage_length: 1400 mm}
  checks: {joint_shear: out_of_scope}
  absent: [shear_capacity_horizontal]

- name: a plate as wide as the pedestal
  source: worked from A3
  kind: column_base
  inputs: {<<: *joint, foundation: spread, plate_width: 1300 mm}
  values: {shear_capacity_vertical: 3232.27 kN}

- name: a plate wider than the pedestal
  source: worked from A3
  kind: column_base
  inputs: {<<: *joint, foundation: spread, plate_width: 1300.1 mm}
  checks: {joint_shear: out_of_scope}
  absent: [shear_capacity_vertical]

- name: ξh of zero
  source: worked from 2.2.1.4
  kind: column_base
  inputs:
    <<: *joint
    foundation: spread
    top_bars_2: 0
    top_bars_3: 0
    bottom_bars_2: 0
    bottom_bars_3: 0
    storey_height: 3120 mm
    span: 2600 mm
  checks: {joint_shear: out_of_scope}
  absent: [horizontal_shear_factor]

- name: ξh just above zero
  source: worked from 2.2.1.4
  kind: column_base
  inputs:
    <<: *joint
    foundation: spread
    top_bars_2: 0
    top_bars_3: 0
    bottom_bars_2: 0
    bottom_bars_3: 0
    storey_height: 3121 mm
    span: 2600 mm
  values: {horizontal_shear_factor: 0.000160256}

- name: ξv of zero
  source: worked from A3
  kind: column_base
  inputs: {<<: *joint, foundation: spread, storey_height: 2600 mm, span: 1800 mm}
  checks: {joint_shear: out_of_scope}
  absent: [vertical_shear_factor]

- name: ξv just above zero
  source: worked from A3
  kind: column_base
  inputs: {<<: *joint, foundation: spread, storey_height: 2601 mm, span: 1800 mm}
  values: {vertical_shear_factor: 0.000277778}

- name: "mid-depth bars at a third of the depth, met exactly"
  source: worked from A3
  kind: column_base
  inputs: {<<: *joint, foundation: spread, mid_bars: 1, mid_bar_depth: 600 mm}
  checks: {mid_bar_position: pass}
  ratios: {mid_bar_position: 1.00000}

- name: "mid-depth bars at a third of the depth, just missed"
  source: worked from A3
  kind: column_base
  inputs: {<<: *joint, foundation: spread, mid_bars: 1, mid_bar_depth: 599.9 mm}
  checks: {mid_bar_position: fail}
  ratios: {mid_bar_position: 1.00017}

- name: "mid-depth bars at the bolts' end, met exactly"
  source: worked from A3
  kind: column_base
  inputs: {<<: *joint, foundation: spread, mid_bar_depth: 910 mm}
  checks: {mid_bar_position: pass}
  ratios: {mid_bar_position: 1.00000}

- name: "mid-depth bars at the bolts' end, just missed"
  source: worked from A3
  kind: column_base
  inputs: {<<: *joint, foundation: spread, mid_bar_depth: 910.1 mm}
  checks: {mid_bar_position: fail}
  ratios: {mid_bar_position: 1.00011}

- name: no mid-depth bars
  source: worked from A3
  kind: column_base
  inputs: {<<: *joint, foundation: spread, mid_bars: 0}
  checks: {mid_bar_position: not_applicable}
