# 4.2, chapter 5 and appendix 6. Misprinted cells are left out.

- name: "beam bar pitch, building A, FG1 to FG3 and FG11"
  source: "tables 5.1.2, 5.2.2, 5.3.2; the aggregate size is not printed, and any up to 30 mm gives these figures"
  kind: column_base
  inputs:
    aggregate_size: 25 mm
    product: 50-22R
    bars_between_bolts: 5
    beam_bar: D29
    anchorage_length: 930 mm
  values:
    beam_bar_pitch: 173 mm
    minimum_beam_bar_pitch: 77 mm
    anchorage_depth_ratio: 0.89
    anchorage_ratio: 32.1
  checks: {beam_bar_spacing: pass}

- name: "beam bar pitch, building A, FG12 to FG14"
  source: "tables 5.1.2, 5.2.2, 5.3.2; the aggregate size is not printed, and any up to 30 mm gives these figures"
  kind: column_base
  inputs:
    aggregate_size: 25 mm
    product: 50-22R
    bars_between_bolts: 6
    beam_bar: D29
    anchorage_length: 930 mm
  values:
    beam_bar_pitch: 138 mm
    minimum_beam_bar_pitch: 77 mm
    anchorage_depth_ratio: 0.89
    anchorage_ratio: 32.1
  checks: {beam_bar_spacing: pass}

- name: "beam bar pitch, building B, FG1 and FG2"
  source: "tables 5.1.2, 5.2.2, 5.3.2; the aggregate size is not printed, and any up to 30 mm gives these figures"
  kind: column_base
  inputs: &beam_bar_pitch_building_b_fg1_and_fg2
    aggregate_size: 25 mm
    product: GB750-12-48
    pedestal_width: 1300 mm
    bars_between_bolts: 7
    beam_bar: D35
    anchorage_length: 1160 mm
  values:
    beam_bar_pitch: 150 mm
    minimum_beam_bar_pitch: 93 mm
    anchorage_depth_ratio: 0.89
    anchorage_ratio: 33.1
  checks: {beam_bar_spacing: pass}

- name: "beam bar pitch, building B, FG11"
  source: "tables 5.1.2, 5.2.2, 5.3.2; the aggregate size is not printed, and any up to 30 mm gives these figures"
  kind: column_base
  inputs: {<<: *beam_bar_pitch_building_b_fg1_and_fg2, beam_bar: D32}
  values:
    beam_bar_pitch: 150 mm
    minimum_beam_bar_pitch: 84 mm
    anchorage_depth_ratio: 0.89
    anchorage_ratio: 36.3
  checks: {beam_bar_spacing: pass}

- name: "beam bar pitch, building C"
  source: "tables 5.1.2, 5.2.2, 5.3.2; the aggregate size is not printed, and any up to 30 mm gives these figures"
  kind: column_base
  inputs:
    aggregate_size: 25 mm
    product: PK-700-8X-64
    pedestal_width: 1400 mm
    bars_between_bolts: 8
    beam_bar: D38
    anchorage_length: 1250 mm
  values:
    beam_bar_pitch: 125 mm
    minimum_beam_bar_pitch: 100 mm
    anchorage_depth_ratio: 0.89
    anchorage_ratio: 32.9
  checks: {beam_bar_spacing: pass}

- name: "pedestal, building A, C1"
  source: "tables 4.2.1, 4.2.2, 5.1.1, 5.2.1; details 1 and 2; the aggregate size is not printed, and any up to 30 mm gives these figures"
  kind: pedestal
  inputs: {concrete_strength: 24 N/mm^2, aggregate_size: 25 mm, product: 40-22R, corner_bar_cover: 85 mm}
  values:
    pedestal_bar_grade: SD345
    pedestal_bar_ratio: 1.00 %
    hoop_ratio: 0.28 %
    bars_per_face: 5
    pedestal_bar_pitch: 183 mm
    minimum_pedestal_bar_pitch: 66 mm
  checks: {standard_bars: pass, standard_hoops: pass, pedestal_bar_spacing: pass, minimum_hoops: fail}

- name: "pedestal, building A, C2 to C4"
  source: "tables 4.2.1, 4.2.2, 5.1.1, 5.2.1; details 1 and 2; the aggregate size is not printed, and any up to 30 mm gives these figures"
  kind: pedestal
  inputs:
    concrete_strength: 24 N/mm^2
    aggregate_size: 25 mm
    product: 50-22R
    corner_bar_cover: 85 mm
    hairpin_bar: D13
    hairpin_sets: 5
  values:
    pedestal_bar_grade: SD345
    pedestal_bar_ratio: 1.10 %
    hoop_ratio: 0.38 %
    bars_per_face: 7
    pedestal_bar_pitch: 147 mm
    minimum_pedestal_bar_pitch: 66 mm
    required_hairpin_sets: 5
  checks: {standard_bars: pass, standard_hoops: pass, pedestal_bar_spacing: pass, hairpins: pass}

- name: "pedestal, building B, C1"
  source: "tables 4.2.1, 4.2.2, 5.1.1, 5.2.1; details 1 and 2; the aggregate size is not printed, and any up to 30 mm gives these figures"
  kind: pedestal
  inputs:
    concrete_strength: 24 N/mm^2
    aggregate_size: 25 mm
    product: GB750-12-48
    pedestal_width: 1300 mm
    corner_bar_cover: 90 mm
    hairpin_bar: D13
    hairpin_sets: 7
  values:
    pedestal_bar_grade: SD390
    pedestal_bar_ratio: 1.52 %
    hoop_ratio: 0.61 %
    bolt_embedment: 910 mm
    bars_per_face: 11
    pedestal_bar_pitch: 112 mm
    minimum_pedestal_bar_pitch: 77 mm
    required_hairpin_sets: 7
  checks: {standard_bars: pass, standard_hoops: pass, pedestal_bar_spacing: pass, hairpins: pass}

- name: "pedestal, building B, C2"
  source: "tables 4.2.1, 4.2.2, 5.1.1, 5.2.1; details 1 and 2; the aggregate size is not printed, and any up to 30 mm gives these figures"
  kind: pedestal
  inputs: {concrete_strength: 24 N/mm^2, aggregate_size: 25 mm, product: GB600-12-48, corner_bar_cover: 90 mm}
  values:
    pedestal_bar_grade: SD390
    pedestal_bar_ratio: 2.12 %
    hoop_ratio: 0.72 %
    bolt_embedment: 910 mm
    bars_per_face: 11
    pedestal_bar_pitch: 92 mm
    minimum_pedestal_bar_pitch: 77 mm
  checks: {standard_bars: pass, standard_hoops: pass, pedestal_bar_spacing: pass, side_cover: fail}

- name: "pedestal, building C, C1"
  source: "tables 4.2.3, 5.3.1; detail 3; the aggregate size is not printed, and any up to 30 mm gives these figures"
  kind: pedestal
  inputs:
    concrete_strength: 36 N/mm^2
    aggregate_size: 25 mm
    hoop_legs: 4
    product: PK-700-8X-64
    pedestal_width: 1400 mm
    pedestal_bar: D32
    pedestal_bar_count: 40
    hoop_spacing: 150 mm
    corner_bar_cover: 90 mm
    hairpin_bar: D13
    hairpin_sets: 8
  values:
    standard_width: 1300 mm
    pedestal_bar_ratio: 1.62 %
    hoop_ratio: 0.38 %
    standard_bar_ratio: 1.57 %
    standard_hoop_ratio: 0.38 %
    bars_per_face: 11
    pedestal_bar_pitch: 122 mm
    minimum_pedestal_bar_pitch: 84 mm
    required_hairpin_sets: 8
  checks: {standard_bars: pass, standard_hoops: pass, pedestal_bar_spacing: pass, hairpins: pass}

- name: "pedestal, building C, C4"
  source: "tables 4.2.3, 5.3.1; detail 3; the aggregate size is not printed, and any up to 30 mm gives these figures"
  kind: pedestal
  inputs:
    concrete_strength: 36 N/mm^2
    aggregate_size: 25 mm
    hoop_legs: 4
    product: PK-700-8X-64
    pedestal_width: 1400 mm
    pedestal_bar: D29
    pedestal_bar_count: 20
    hoop_spacing: 110 mm
    standard_bar_count: 20
    standard_hoop_legs: 3
    standard_hoop_spacing: 85 mm
  values:
    standard_width: 1300 mm
    pedestal_bar_ratio: 0.66 %
    hoop_ratio: 0.52 %
    standard_bar_ratio: 0.66 %
    standard_hoop_ratio: 0.50 %
  checks: {standard_bars: pass, standard_hoops: pass}

- name: "pedestal, building C, C2 and C3"
  source: "tables 4.2.3, 5.3.1; detail 3; the aggregate size is not printed, and any up to 30 mm gives these figures"
  kind: pedestal
  inputs:
    concrete_strength: 36 N/mm^2
    aggregate_size: 25 mm
    hoop_legs: 4
    product: PK-700-8L-56
    pedestal_width: 1350 mm
    pedestal_bar: D29
    pedestal_bar_count: 36
    hoop_spacing: 150 mm
    standard_bar_count: 48
    corner_bar_cover: 90 mm
  values:
    standard_width: 1200 mm
    pedestal_bar_ratio: 1.27 %
    hoop_ratio: 0.39 %
    standard_bar_ratio: 1.18 %
    standard_hoop_ratio: 0.33 %
    bars_per_face: 10
    pedestal_bar_pitch: 130 mm
  checks: {standard_bars: pass, standard_hoops: pass, pedestal_bar_spacing: pass}

- name: corner bar D25 in hoop D10
  source: "appendix 6, figure 2.2 and table 2.2"
  kind: pedestal
  inputs: {cover: 40 mm, pedestal_bar: D25, hoop_bar: D10, product: 50-22R}
  values: {corner_bar_cover: 70.0 mm}

- name: corner bar D25 in hoop D13
  source: "appendix 6, figure 2.2 and table 2.2"
  kind: pedestal
  inputs: {cover: 40 mm, pedestal_bar: D25, hoop_bar: D13, product: 50-22R}
  values: {corner_bar_cover: 75.0 mm}

- name: corner bar D25 in hoop D16
  source: "appendix 6, figure 2.2 and table 2.2"
  kind: pedestal
  inputs: {cover: 40 mm, pedestal_bar: D25, hoop_bar: D16, product: 50-22R}
  values: {corner_bar_cover: 80.0 mm}

- name: corner bar D29 in hoop D10
  source: "appendix 6, figure 2.2 and table 2.2"
  kind: pedestal
  inputs: {cover: 40 mm, pedestal_bar: D29, hoop_bar: D10, product: 50-22R}
  values: {corner_bar_cover: 70.0 mm, corner_bar_offset: 2.0 mm}

- name: corner bar D29 in hoop D13
  source: "appendix 6, figure 2.2 and table 2.2"
  kind: pedestal
  inputs: {cover: 40 mm, pedestal_bar: D29, hoop_bar: D13, product: 50-22R}
  values: {corner_bar_cover: 75.0 mm, corner_bar_offset: 3.0 mm}

- name: corner bar D29 in hoop D16
  source: "appendix 6, figure 2.2 and table 2.2"
  kind: pedestal
  inputs: {cover: 40 mm, pedestal_bar: D29, hoop_bar: D16, product: 50-22R}
  values: {corner_bar_cover: 80.0 mm, corner_bar_offset: 5.0 mm}

- name: corner bar D32 in hoop D10
  source: "appendix 6, figure 2.2 and table 2.2"
  kind: pedestal
  inputs: {cover: 40 mm, pedestal_bar: D32, hoop_bar: D10, product: 50-22R}
  values: {corner_bar_cover: 70.0 mm}

- name: corner bar D32 in hoop D13
  source: "appendix 6, figure 2.2 and table 2.2"
  kind: pedestal
  inputs: {cover: 40 mm, pedestal_bar: D32, hoop_bar: D13, product: 50-22R}
  values: {corner_bar_cover: 75.0 mm}

- name: corner bar D32 in hoop D16
  source: "appendix 6, figure 2.2 and table 2.2"
  kind: pedestal
  inputs: {cover: 40 mm, pedestal_bar: D32, hoop_bar: D16, product: 50-22R}
  values: {corner_bar_cover: 85.0 mm}

- name: corner bar D35 in hoop D10
  source: "appendix 6, figure 2.2 and table 2.2"
  kind: pedestal
  inputs: {cover: 40 mm, pedestal_bar: D35, hoop_bar: D10, product: 50-22R}
  values: {corner_bar_cover: 75.0 mm, corner_bar_offset: 0.0 mm}

- name: corner bar D35 in hoop D13
  source: "appendix 6, figure 2.2 and table 2.2"
  kind: pedestal
  inputs: {cover: 40 mm, pedestal_bar: D35, hoop_bar: D13, product: 50-22R}
  values: {corner_bar_cover: 80.0 mm, corner_bar_offset: 2.0 mm}

- name: corner bar D35 in hoop D16
  source: "appendix 6, figure 2.2 and table 2.2"
  kind: pedestal
  inputs: {cover: 40 mm, pedestal_bar: D35, hoop_bar: D16, product: 50-22R}
  values: {corner_bar_cover: 85.0 mm, corner_bar_offset: 4.0 mm}

- name: corner bar D38 in hoop D10
  source: "appendix 6, figure 2.2 and table 2.2"
  kind: pedestal
  inputs: {cover: 40 mm, pedestal_bar: D38, hoop_bar: D10, product: 50-22R, aggregate_size: 25 mm}
  checks: {pedestal_bar_spacing: out_of_scope}

- name: corner bar D38 in hoop D13
  source: "appendix 6, figure 2.2 and table 2.2"
  kind: pedestal
  inputs: {cover: 40 mm, pedestal_bar: D38, hoop_bar: D13, product: 50-22R}
  values: {corner_bar_cover: 80.0 mm}

- name: corner bar D38 in hoop D16
  source: "appendix 6, figure 2.2 and table 2.2"
  kind: pedestal
  inputs: {cover: 40 mm, pedestal_bar: D38, hoop_bar: D16, product: 50-22R}
  values: {corner_bar_cover: 85.0 mm}

- name: corner bar D41 in hoop D10
  source: "appendix 6, figure 2.2 and table 2.2"
  kind: pedestal
  inputs: {cover: 40 mm, pedestal_bar: D41, hoop_bar: D10, product: 50-22R, aggregate_size: 25 mm}
  checks: {pedestal_bar_spacing: out_of_scope}

- name: corner bar D41 in hoop D13
  source: "appendix 6, figure 2.2 and table 2.2"
  kind: pedestal
  inputs: {cover: 40 mm, pedestal_bar: D41, hoop_bar: D13, product: 50-22R}
  values: {corner_bar_cover: 80.0 mm, corner_bar_offset: 1.0 mm}

- name: corner bar D41 in hoop D16
  source: "appendix 6, figure 2.2 and table 2.2"
  kind: pedestal
  inputs: {cover: 40 mm, pedestal_bar: D41, hoop_bar: D16, product: 50-22R}
  values: {corner_bar_cover: 85.0 mm, corner_bar_offset: 3.0 mm}
