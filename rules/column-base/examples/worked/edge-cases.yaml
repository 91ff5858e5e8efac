# Cases that the source does not print, worked from its formulas.

- name: "short bolts, custom base"
  source: worked from appendix 5
  kind: column_base
  inputs:
    product: custom
    full_strength_joint: false
    transverse_beams: one
    concrete_strength: 24 N/mm^2
    bolt_diameter: 48 mm
    bolt_spacing: 900 mm
    bolt_yield_strength: 490 N/mm^2
    bolt_embedment: 960 mm
    pedestal_width: 1300 mm
    hoop_bar: D16
    hoop_legs: 2
    hoop_spacing: 100 mm
    bolt_anchorage_verified: false
  values: {required_bolt_embedment: 1307.0 mm}
  checks: {bolt_length: fail, bolt_anchorage: fail}

- name: "adequate bolts, custom base"
  source: worked from appendix 5
  kind: column_base
  inputs:
    product: custom
    full_strength_joint: false
    transverse_beams: one
    concrete_strength: 36 N/mm^2
    bolt_diameter: 36 mm
    bolt_spacing: 500 mm
    bolt_yield_strength: 490 N/mm^2
    bolt_embedment: 720 mm
    pedestal_width: 800 mm
    hoop_bar: D13
    hoop_legs: 2
    hoop_spacing: 100 mm
    bolt_anchorage_verified: true
  values: {required_bolt_embedment: 395.0 mm}
  checks: {bolt_length: pass, bolt_anchorage: pass}

- name: bolt length of a listed product
  source: worked from appendix 5
  kind: column_base
  inputs:
    product: GB750-12-48
    full_strength_joint: false
    transverse_beams: one
    concrete_strength: 24 N/mm^2
    pedestal_width: 1300 mm
  values: {required_bolt_embedment: 775.3 mm}
  checks: {bolt_length: not_applicable, bolt_anchorage: not_applicable}

- name: cut-off bars in a second layer
  source: worked from A4.1
  kind: cutoff_bar
  inputs: &cut_off_bars_in_a_second_layer
    bar_position: second_layer
    concrete_type: normal
    stirrup_bar: D13
    stirrup_spacing: 150 mm
    concrete_strength: 24 N/mm^2
    rebar_grade: SD390
    beam_bar: D29
    through_bars: 5
    cutoff_bars: 5
    top_cover: 90 mm
    layer_pitch: 105 mm
    beam_side_cover: 100 mm
    through_bar_pitch: 80 mm
    cutoff_bar_pitch: 80 mm
    stirrup_legs: 3
    beam_clear_span: 9100 mm
    cutoff_length: 4015 mm
    beam_depth: 1500 mm
    end_moment: 2600 kN*m
    span_moment: 780 kN*m
  checks: {cutoff_splitting: out_of_scope, through_splitting: out_of_scope, ultimate_extension: pass}

- name: "cut-off bars, position not stated"
  source: worked from A4.1
  kind: cutoff_bar
  inputs:
    concrete_type: normal
    stirrup_bar: D13
    stirrup_spacing: 150 mm
    concrete_strength: 24 N/mm^2
    rebar_grade: SD390
    beam_bar: D29
    through_bars: 5
    cutoff_bars: 5
    top_cover: 90 mm
    layer_pitch: 105 mm
    beam_side_cover: 100 mm
    through_bar_pitch: 80 mm
    cutoff_bar_pitch: 80 mm
    stirrup_legs: 3
    beam_clear_span: 9100 mm
    cutoff_length: 4015 mm
    beam_depth: 1500 mm
    end_moment: 2600 kN*m
    span_moment: 780 kN*m
  checks: {cutoff_splitting: incomplete, through_splitting: incomplete, ultimate_extension: pass}

- name: through bars between 0.8 K2 fb and K2 fb
  source: worked from A4.3
  kind: cutoff_bar
  inputs: {<<: *cut_off_bars_in_a_second_layer, bar_position: mid_depth, beam_clear_span: 6200 mm}
  values: {splitting_bond: 1.50 N/mm^2, through_factor: 1.35, through_bond_stress: 1.82 N/mm^2}
  checks: {through_splitting: fail}

- name: column base on its standard pedestal
  source: "worked from 2.1.standard, 3, 4.2"
  kind: column_base
  inputs: {product: 50-22R, concrete_strength: 24 N/mm^2, column_in_product_range: true}
  values: {pedestal_bar_ratio: 1.10 %, standard_bar_ratio: 1.10 %, standard_hoop_ratio: 0.38 %}
  checks:
    column_matches_product: pass
    standard_size: pass
    standard_concrete: pass
    standard_bars: pass
    standard_hoops: pass

- name: column base below its standard pedestal
  source: "worked from 2.1.standard, 4.2"
  kind: column_base
  inputs:
    product: 50-22R
    concrete_strength: 18 N/mm^2
    pedestal_width: 1020 mm
    pedestal_bar_count: 20
    hoop_spacing: 125 mm
  values:
    pedestal_bar_ratio: 0.97 %
    standard_bar_ratio: 1.17 %
    hoop_ratio: 0.31 %
    standard_hoop_ratio: 0.38 %
  checks:
    column_matches_product: incomplete
    standard_size: fail
    standard_concrete: fail
    standard_bars: fail
    standard_hoops: fail
    side_cover: pass
    minimum_hoops: pass

- name: column that the product is not made for
  source: worked from 3
  kind: pedestal
  inputs: {product: 50-22R, column_in_product_range: false}
  checks: {column_matches_product: fail}

- name: custom base has no standard
  source: "worked from 2.1.standard, 3"
  kind: column_base
  inputs: {product: custom}
  checks:
    column_matches_product: not_applicable
    standard_size: not_applicable
    standard_concrete: not_applicable
    standard_bars: not_applicable
    standard_hoops: not_applicable

- name: "T joint, transverse beams on both sides"
  source: worked from A3
  kind: column_base
  inputs: &t_joint_transverse_beams_on_both_sides
    product: GB750-12-48
    pedestal_width: 1300 mm
    concrete_strength: 24 N/mm^2
    foundation: spread
    beam_sides: both
    beam_width: 900 mm
    transverse_beams: both
  values: {shear_capacity_horizontal: 7408 kN, shear_capacity_vertical: 5492 kN}

- name: "T joint, no transverse beam"
  source: worked from A3
  kind: column_base
  inputs: {<<: *t_joint_transverse_beams_on_both_sides, transverse_beams: none}
  values: {shear_capacity_horizontal: 6296 kN, shear_capacity_vertical: 4668 kN}

- name: no hairpins (ratio null)
  source: worked from 5.2
  kind: pedestal
  inputs: {product: 50-22R, hairpin_bar: D13, hairpin_sets: 0}
  values: {required_hairpin_sets: 5}
  checks: {hairpins: fail}

- name: no hoop or confinement sets (ratios null)
  source: "worked from 4.3.1, 2.2.2.4"
  kind: column_base
  inputs:
    product: 50-22R
    beam_depth: 1500 mm
    top_cover: 140 mm
    bottom_cover: 90 mm
    rebar_grade: SD390
    beam_bar: D29
    bottom_bars_1: 4
    bottom_bars_2: 4
    bottom_bars_3: 0
    hoop_sets: 0
    confinement_legs: 2
    confinement_sets: 0
  values: {required_hoop_sets: 14, confinement_force: 0.0 kN}
  checks: {hoop_count: fail, confinement: fail}

- name: the doubtful height of PK-200-4M-30, a beam below both figures
  source: worked from 2.2.2.5 and appendix 2
  kind: column_base
  inputs: {product: PK-200-4M-30, beam_depth: 640 mm}
  checks: {pedestal_height: fail}

- name: the doubtful height of PK-200-4M-30, a beam at the lower figure
  source: worked from 2.2.2.5 and appendix 2
  kind: column_base
  inputs: {product: PK-200-4M-30, beam_depth: 641 mm}
  checks: {pedestal_height: incomplete}

- name: the doubtful height of PK-200-4M-30, a beam just under the printed figure
  source: worked from 2.2.2.5 and appendix 2
  kind: column_base
  inputs: {product: PK-200-4M-30, beam_depth: 940 mm}
  checks: {pedestal_height: incomplete}

- name: the doubtful height of PK-200-4M-30, a beam at the printed figure
  source: worked from 2.2.2.5 and appendix 2
  kind: column_base
  inputs: {product: PK-200-4M-30, beam_depth: 941 mm}
  checks: {pedestal_height: pass}

- name: the doubtful height of PK-200-4M-30, given
  source: worked from 2.2.2.5 and appendix 2
  kind: column_base
  inputs: {product: PK-200-4M-30, beam_depth: 700 mm, minimum_height: 641 mm}
  checks: {pedestal_height: pass}
