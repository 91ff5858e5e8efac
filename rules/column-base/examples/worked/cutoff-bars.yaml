# The cut-off of mid-depth bars.

- name: "cut-off, every figure"
  source: worked from A4.3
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
    beam_side_cover: 85 mm
    through_bar_pitch: 90 mm
    cutoff_bar_pitch: 110 mm
    stirrup_bar: D13
    stirrup_legs: 2
    stirrup_spacing: 150 mm
    beam_clear_span: 8000 mm
    cutoff_length: 3400 mm
    end_moment: 1300 kN*m
    span_moment: 400 kN*m
  values:
    allowable_bond: 3.64500 N/mm^2
    splitting_bond: 1.57500 N/mm^2
    outer_depth: 1310.00 mm
    inner_depth: 1190.00 mm
    centroid_depth: 1265.00 mm
    bar_stress: 307.815 N/mm^2
    service_bond_stress: 0.901099 N/mm^2
    through_moment: 1002.48 kN*m
    service_cutoff_point: 700.043 mm
    service_length: 2010.04 mm
    stirrup_term: 27.0933 mm
    cutoff_clearance: 85.0000 mm
    cutoff_factor: 1.74512
    cutoff_bond_stress: 1.00995 N/mm^2
    ultimate_moment: 1752.44 kN*m
    ultimate_cutoff_point: 1711.80 mm
    ultimate_length: 3021.80 mm
    through_clearance: 65.0000 mm
    through_factor: 1.50512
    through_length: 3799.10 mm
    through_bond_stress: 0.866277 N/mm^2
  checks:
    service_bond: pass
    service_extension: pass
    cutoff_splitting: pass
    ultimate_extension: pass
    through_splitting: pass
  ratios:
    service_bond: 0.30902
    service_extension: 0.59119
    cutoff_splitting: 0.36745
    ultimate_extension: 0.88877
    through_splitting: 0.45679

- name: a hook lowers the bond stress and not the bar's
  source: worked from A4.1
  kind: cutoff_bar
  inputs: {<<: *beam, hooked_end: true}
  values:
    bar_stress: 307.815 N/mm^2
    service_bond_stress: 0.600733 N/mm^2
    cutoff_bond_stress: 1.00995 N/mm^2

- name: weak lightweight concrete
  source: worked from A4.1
  kind: cutoff_bar
  inputs: {<<: *beam, concrete_type: lightweight, concrete_strength: 18 N/mm^2}
  values: {allowable_bond: 2.70000 N/mm^2, splitting_bond: 1.08000 N/mm^2}
  checks: {cutoff_splitting: pass}
  ratios: {cutoff_splitting: 0.53586}

- name: wide bars and dense stirrups reach every cap
  source: worked from A4.1
  kind: cutoff_bar
  inputs: {<<: *beam, through_bar_pitch: 200 mm, cutoff_bar_pitch: 200 mm, stirrup_legs: 6}
  values:
    stirrup_term: 62.5000 mm
    cutoff_clearance: 125.000 mm
    through_clearance: 125.000 mm
    cutoff_factor: 2.50000
    through_factor: 2.50000

- name: the side cover sets the clearance
  source: worked from A4.1
  kind: cutoff_bar
  inputs: {<<: *beam, beam_side_cover: 30 mm}
  values: {cutoff_clearance: 52.5000 mm, through_clearance: 52.5000 mm}

- name: through bars that carry the end moment alone
  source: worked from A4.3
  kind: cutoff_bar
  inputs: {<<: *beam, end_moment: 900 kN*m}
  values: {service_cutoff_point: 0.000 mm, service_length: 1310.00 mm}

- name: no moment at midspan
  source: worked from A4.3
  kind: cutoff_bar
  inputs: {<<: *beam, span_moment: 0 kN*m}
  values: {service_cutoff_point: 915.441 mm}

- name: "service bond, met exactly"
  source: "worked from A4.1, A4.3"
  kind: cutoff_bar
  inputs: {<<: *beam, cutoff_length: 1924.755302353 mm}
  checks: {service_bond: pass}
  ratios: {service_bond: 1.00000}

- name: "service bond, just missed"
  source: "worked from A4.1, A4.3"
  kind: cutoff_bar
  inputs: {<<: *beam, cutoff_length: 1924.6553 mm}
  checks: {service_bond: fail}
  ratios: {service_bond: 1.00015}

- name: "splitting of the cut-off bars, met exactly"
  source: "worked from A4.1, A4.3"
  kind: cutoff_bar
  inputs: {<<: *beam, cutoff_length: 2049.50056102 mm}
  checks: {cutoff_splitting: pass}
  ratios: {cutoff_splitting: 1.00000}

- name: "splitting of the cut-off bars, just missed"
  source: "worked from A4.1, A4.3"
  kind: cutoff_bar
  inputs: {<<: *beam, cutoff_length: 2049.4006 mm}
  checks: {cutoff_splitting: fail}
  ratios: {cutoff_splitting: 1.00013}

- name: "length under short-term load, met exactly"
  source: "worked from A4.1, A4.3"
  kind: cutoff_bar
  inputs: {<<: *beam, cutoff_length: 2010.043308824 mm}
  checks: {service_extension: pass}
  ratios: {service_extension: 1.00000}

- name: "length under short-term load, just missed"
  source: "worked from A4.1, A4.3"
  kind: cutoff_bar
  inputs: {<<: *beam, cutoff_length: 2009.9433 mm}
  checks: {service_extension: fail}
  ratios: {service_extension: 1.00005}

- name: "length at yield, met exactly"
  source: "worked from A4.1, A4.3"
  kind: cutoff_bar
  inputs: {<<: *beam, cutoff_length: 3021.801812592 mm}
  checks: {ultimate_extension: pass}
  ratios: {ultimate_extension: 1.00000}

- name: "length at yield, just missed"
  source: "worked from A4.1, A4.3"
  kind: cutoff_bar
  inputs: {<<: *beam, cutoff_length: 3021.7018 mm}
  checks: {ultimate_extension: fail}
  ratios: {ultimate_extension: 1.00003}

- name: "splitting of the through bars, met exactly"
  source: worked from A4.3
  kind: cutoff_bar
  inputs: {<<: *beam, beam_clear_span: 4559.632580246 mm}
  checks: {through_splitting: pass}
  ratios: {through_splitting: 1.00000}

- name: "splitting of the through bars, just missed"
  source: worked from A4.3
  kind: cutoff_bar
  inputs: {<<: *beam, beam_clear_span: 4559.5326 mm}
  checks: {through_splitting: fail}
  ratios: {through_splitting: 1.00003}

- name: bars that end at the effective depth
  source: worked from A4.1
  kind: cutoff_bar
  inputs: {<<: *beam, cutoff_length: 1265 mm}
  checks: {service_bond: fail, cutoff_splitting: fail}
  ratios: {service_bond: null, cutoff_splitting: null}
  absent: [service_bond_stress, cutoff_bond_stress]

- name: bars that end short of it
  source: worked from A4.1
  kind: cutoff_bar
  inputs: {<<: *beam, cutoff_length: 1000 mm}
  checks: {service_bond: fail, cutoff_splitting: fail}
  ratios: {service_bond: null, cutoff_splitting: null}
  absent: [service_bond_stress, cutoff_bond_stress]

- name: bars that end just beyond it
  source: worked from A4.1
  kind: cutoff_bar
  inputs: {<<: *beam, cutoff_length: 1265.5 mm}
  checks: {service_bond: fail, cutoff_splitting: fail}
  ratios: {service_bond: 1319.51060, cutoff_splitting: 1569.00112}

- name: a second layer is out of scope even when too short
  source: worked from A4.1
  kind: cutoff_bar
  inputs: {<<: *beam, bar_position: second_layer, cutoff_length: 1000 mm}
  checks: {service_bond: out_of_scope, cutoff_splitting: out_of_scope, through_splitting: out_of_scope}

- name: an unknown position comes before anything else
  source: worked from A4.1
  kind: cutoff_bar
  inputs:
    concrete_type: normal
    concrete_strength: 27 N/mm^2
    rebar_grade: SD345
    beam_bar: D25
    through_bars: 5
    cutoff_bars: 3
    beam_depth: 1400 mm
    top_cover: 90 mm
    layer_pitch: 120 mm
    beam_side_cover: 85 mm
    through_bar_pitch: 20 mm
    cutoff_bar_pitch: 110 mm
    stirrup_bar: D13
    stirrup_legs: 2
    stirrup_spacing: 150 mm
    beam_clear_span: 8000 mm
    cutoff_length: 1000 mm
    end_moment: 1300 kN*m
    span_moment: 400 kN*m
  checks: {service_bond: incomplete, cutoff_splitting: incomplete, through_splitting: incomplete}
  missing: {service_bond: [bar_position], cutoff_splitting: [bar_position], through_splitting: [bar_position]}

- name: a cover that fills the beam
  source: worked from A4.3
  kind: cutoff_bar
  inputs: {<<: *beam, top_cover: 1400 mm}
  checks:
    service_bond: out_of_scope
    cutoff_splitting: out_of_scope
    through_splitting: out_of_scope
    service_extension: out_of_scope
    ultimate_extension: out_of_scope
  absent: [outer_depth]

- name: cut-off bars at the bottom face
  source: worked from A4.3
  kind: cutoff_bar
  inputs: {<<: *beam, layer_pitch: 1310 mm}
  values: {outer_depth: 1310.00 mm}
  checks: {service_bond: out_of_scope, ultimate_extension: out_of_scope}
  absent: [inner_depth]

- name: cut-off bars that touch
  source: worked from A4.1
  kind: cutoff_bar
  inputs: {<<: *beam, cutoff_bar_pitch: 25 mm}
  checks: {cutoff_splitting: out_of_scope, through_splitting: pass}
  ratios: {through_splitting: 0.45679}
  absent: [cutoff_clearance]

- name: through bars that touch
  source: worked from A4.1
  kind: cutoff_bar
  inputs: {<<: *beam, through_bar_pitch: 25 mm}
  checks: {through_splitting: out_of_scope, cutoff_splitting: pass}
  ratios: {cutoff_splitting: 0.36745}

- name: no side cover
  source: worked from A4.1
  kind: cutoff_bar
  inputs: {<<: *beam, beam_side_cover: 12.5 mm}
  checks: {through_splitting: out_of_scope, cutoff_splitting: out_of_scope}

- name: almost no side cover
  source: worked from A4.1
  kind: cutoff_bar
  inputs: {<<: *beam, beam_side_cover: 12.6 mm}
  values: {cutoff_clearance: 0.300000 mm}

- name: a span too short for the through bars' formula
  source: worked from A4.3
  kind: cutoff_bar
  inputs: {<<: *beam, beam_clear_span: 1500 mm}
  checks: {through_splitting: out_of_scope}
  absent: [through_bond_stress]

- name: cut-off with stirrups written 2-D13@150
  source: worked from A4.3
  kind: cutoff_bar
  inputs: {top_bars: 5+3-D25, stirrups: 2-D13@150, beam_depth: 1400 mm, top_cover: 90 mm, layer_pitch: 120 mm}
  values: {stirrup_term: 27.0933 mm, centroid_depth: 1265.00 mm}

- name: cut-off with stirrups written □-D13@150
  source: worked from A4.3
  kind: cutoff_bar
  inputs: {top_bars: 5+3-D25, stirrups: □-D13@150, beam_depth: 1400 mm, top_cover: 90 mm, layer_pitch: 120 mm}
  values: {stirrup_term: 27.0933 mm, centroid_depth: 1265.00 mm}
