# Appendix 4.

- name: "cut-off, building A, FG3"
  source: "appendix 4, tables 1 to 3"
  kind: cutoff_bar
  inputs:
    bar_position: mid_depth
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
  values:
    allowable_bond: 3.47 N/mm^2
    splitting_bond: 1.50 N/mm^2
    outer_depth: 1410 mm
    inner_depth: 1305 mm
    centroid_depth: 1358 mm
    bar_stress: 355 N/mm^2
    service_bond_stress: 0.97 N/mm^2
    through_moment: 1545 kN*m
    service_cutoff_point: 1421 mm
    service_length: 2831 mm
    stirrup_term: 41 mm
    cutoff_clearance: 51 mm
    cutoff_factor: 1.35
    cutoff_bond_stress: 1.06 N/mm^2
    ultimate_moment: 3365 kN*m
    ultimate_cutoff_point: 2462 mm
    ultimate_length: 3872 mm
    through_clearance: 51 mm
    through_factor: 1.35
    through_length: 4024 mm
    through_bond_stress: 1.08 N/mm^2
  checks:
    service_bond: pass
    service_extension: pass
    cutoff_splitting: pass
    ultimate_extension: pass
    through_splitting: pass

- name: "cut-off, building C, FG11"
  source: "appendix 4, tables 1 to 3"
  kind: cutoff_bar
  inputs:
    bar_position: mid_depth
    concrete_type: normal
    stirrup_bar: D13
    stirrup_spacing: 150 mm
    concrete_strength: 36 N/mm^2
    rebar_grade: SD490
    beam_bar: D35
    through_bars: 6
    cutoff_bars: 4
    top_cover: 120 mm
    layer_pitch: 135 mm
    beam_side_cover: 114 mm
    through_bar_pitch: 125 mm
    cutoff_bar_pitch: 125 mm
    stirrup_legs: 6
    beam_clear_span: 7600 mm
    cutoff_length: 4150 mm
    beam_depth: 2500 mm
    end_moment: 8500 kN*m
    span_moment: 2550 kN*m
  values:
    allowable_bond: 4.19 N/mm^2
    splitting_bond: 1.80 N/mm^2
    outer_depth: 2380 mm
    inner_depth: 2245 mm
    centroid_depth: 2326 mm
    bar_stress: 452 N/mm^2
    service_bond_stress: 2.17 N/mm^2
    through_moment: 5859 kN*m
    service_cutoff_point: 908 mm
    service_length: 3288 mm
    stirrup_term: 68 mm
    cutoff_clearance: 90 mm
    cutoff_factor: 1.75
    cutoff_bond_stress: 2.35 N/mm^2
    ultimate_moment: 9817 kN*m
    ultimate_cutoff_point: 1532 mm
    ultimate_length: 3912 mm
    through_clearance: 90 mm
    through_factor: 1.75
    through_length: 4224 mm
    through_bond_stress: 2.33 N/mm^2
  checks:
    service_bond: pass
    service_extension: pass
    cutoff_splitting: pass
    ultimate_extension: pass
    through_splitting: pass
