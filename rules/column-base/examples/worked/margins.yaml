# Edges of formulas, and the conditions that choose a piece of advice. All figures are assumed.

- name: standard pedestal that is too narrow and too loosely hooped
  source: worked from 2.1 and 2.2; cover (870 - 570) / 2 = 150 < 4 x 41, hoops 254 / (870 x 100)
  kind: pedestal
  inputs: {product: 40-16R}
  checks: {side_cover: fail, minimum_hoops: fail}
  advice: {side_cover: [standard pedestal], minimum_hoops: [standard spacing]}

- name: no advice on the standard pedestal once its width and hoops are drawn
  source: worked from 2.1 and 2.2; cover 155 < 164, hoops 254 / (880 x 110)
  kind: pedestal
  inputs: {product: 40-16R, pedestal_width: 880 mm, hoop_spacing: 110 mm}
  checks: {side_cover: fail, minimum_hoops: fail}
  advice: {side_cover: [], minimum_hoops: []}

- name: no advice on the standard pedestal once its depth is drawn
  source: worked from 2.1; cover 150 < 164
  kind: pedestal
  inputs: {product: 40-16R, pedestal_depth: 900 mm}
  checks: {side_cover: fail}
  advice: {side_cover: []}

- name: a custom base has no standard bars and no listed bolts
  source: worked from 4.2 and A2.2.4
  kind: column_base
  inputs: {product: custom}
  absent: [pedestal_bar, pedestal_bar_count, bolt_yield_strength]

- name: 27 pedestal bars
  source: worked from 5.1.2; 27 / 4 rounds up to 7, and a corner bar is added
  kind: pedestal
  inputs: {product: 40-16R, pedestal_bars: 27-D25, aggregate_size: 20 mm, corner_bar_cover: 90 mm}
  values: {bars_per_face: 8}
  readings: {pedestal_bar_spacing: {uneven-faces: true}}

- name: 28 pedestal bars share out evenly
  source: worked from 5.1.2; 28 / 4 + 1
  kind: pedestal
  inputs: {product: 40-16R, pedestal_bars: 28-D25, aggregate_size: 20 mm, corner_bar_cover: 90 mm}
  values: {bars_per_face: 8}
  readings: {pedestal_bar_spacing: {uneven-faces: false}}

- name: the doubtful height is asked for, with its reason
  source: worked from 2.2.2.5; 800 mm lies between 641 and 941 mm
  kind: column_base
  inputs: {product: PK-200-4M-30, beam_depth: 800 mm}
  checks: {pedestal_height: incomplete}
  advice: {pedestal_height: [Hc = 941 mm]}

- name: no word of the doubtful height for another product
  source: worked from 2.2.2.5
  kind: column_base
  inputs: {product: 40-16R}
  checks: {pedestal_height: incomplete}
  advice: {pedestal_height: []}

- name: hinges just short of meeting
  source: worked from A1.5; 300 N/mm² x 1000 cm³ / (1 - 2 x 1950 / 4000)
  kind: column_base
  inputs: &column
    storey_height: 5000 mm
    beam_depth: 1400 mm
    steel_beam_depth: 600 mm
    column_yield_strength: 300 N/mm^2
    column_plastic_modulus: 1000 cm^3
    hinge_offset: 1950 mm
  values: {clear_height: 4000.0 mm, column_moment: 12000.0 kN*m}

- name: hinges just past each other
  source: worked from A1.5; 2 x 2050 > 4000
  kind: column_base
  inputs: {<<: *column, hinge_offset: 2050 mm}
  absent: [column_moment]

# A capacity of 100 kN is far below either design shear, so it governs and fails.
- name: an L joint that fails on the upper bound of the column shear
  source: worked from 2.2.1.3 and A3
  kind: column_base
  inputs: &weak
    product: GB750-12-48
    pedestal_width: 1300 mm
    full_strength_joint: false
    concrete_strength: 27 N/mm^2
    foundation: spread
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
    top_bars_1: 7
    top_bars_2: 4
    top_bars_3: 2
    bottom_bars_1: 6
    bottom_bars_2: 3
    bottom_bars_3: 1
    confinement_legs: 2
    confinement_sets: 4
    storey_height: 6000 mm
    span: 9000 mm
    steel_beam_depth: 800 mm
    tension_bolts: 4
    middle_bolts: 4
    column_yield_strength: 325 N/mm^2
    column_plastic_modulus: 20400 cm^3
    hinge_offset: 50 mm
    shear_capacity_horizontal: 100 kN
    shear_capacity_vertical: 90000 kN
  checks: {joint_shear: fail, ductility: fail}
  advice: {joint_shear: [upper bound], ductility: [upper bound]}

- name: an L joint that fails on a given horizontal shear
  source: worked from A3; 2000 / 100
  kind: column_base
  inputs: {<<: *weak, design_shear_horizontal: 2000 kN}
  checks: {joint_shear: fail, ductility: fail}
  ratios: {joint_shear: 20.000}
  advice: {joint_shear: [], ductility: []}

- name: an L joint that fails vertically, on the upper bound
  source: worked from 2.2.1.3 and A3
  kind: column_base
  inputs: &weak_vertically
    <<: *weak
    design_shear_horizontal: 2000 kN
    shear_capacity_horizontal: 90000 kN
    shear_capacity_vertical: 100 kN
  checks: {joint_shear: fail}
  advice: {joint_shear: [upper bound]}

- name: an L joint that fails on a given vertical shear
  source: worked from A3; 3000 / 100
  kind: column_base
  inputs: {<<: *weak_vertically, design_shear_vertical: 3000 kN}
  ratios: {joint_shear: 30.000}
  advice: {joint_shear: []}

- name: bond length equal to the clear span draws no warning
  source: worked from A4.3; this beam needs 3022 mm
  kind: cutoff_bar
  inputs: &beam
    bar_position: mid_depth
    concrete_type: normal
    concrete_strength: 27 N/mm^2
    rebar_grade: SD345
    beam_bar: D25
    through_bars: 5
    cutoff_bars: 3
    beam_depth: 1400 mm
    top_cover: 90 mm
    layer_pitch: 120 mm
    beam_clear_span: 8000 mm
    cutoff_length: 8000 mm
    end_moment: 1300 kN*m
    span_moment: 400 kN*m
  checks: {ultimate_extension: pass}
  advice: {ultimate_extension: []}

- name: bond length just beyond the clear span
  source: worked from A4.3
  kind: cutoff_bar
  inputs: {<<: *beam, cutoff_length: 8001 mm}
  advice: {ultimate_extension: [exceeds the clear span]}
