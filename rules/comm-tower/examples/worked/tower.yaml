- name: tower of 30 m
  source: worked from 3.4.4, 4.1, 5.2, 6.1.2, 7.1.3
  kind: tower
  inputs:
    tower_height: 30 m
    has_stairs: true
    landings: [{level: 8 m}, {level: 18 m}, {level: 26 m}]
    stair_top_level: 29 m
    panels:
      - {leg_section: L-130x130x9, diagonal_section: L-90x90x6}
      - {leg_section: L-175x175x12, diagonal_section: L-90x90x6}
    bolt_grade: F8T
    plate_grade: SS400
    anchor_bolt_grade: SNR400
    rebar_grade: SD345
    concrete_strength: 30 N/mm^2
    nankai_region: false
    member_weight: 100 kN
    snow_depth: 50 cm
    has_dish: false
    simple_truss: true
    bases_rigid: true
  values:
    max_landing_rise: 10.00 m
    dead_load: 160.0 kN
    snow_load: 1500 N/m^2
    allowable_concrete_shear: {long: 0.790 N/mm^2, short: 1.185 N/mm^2}
    concrete_modulus: 24419 N/mm^2
  checks:
    large_tower: not_applicable
    access: pass
    landing_spacing: pass
    leg_order: pass
    diagonal_order: pass
    bolts_listed: pass
    plates_listed: pass
    anchors_listed: pass
    rebar_listed: pass
    concrete_grade: pass
    zone_factor: not_applicable
    simple_truss_declared: pass
    bases_rigid_declared: pass
    antenna_ring_declared: not_applicable
    jis_materials_declared: incomplete

- name: tower of 50 m
  source: worked from 3.4.4, 5.2.5, 6.1.2, 7.1.3
  kind: tower
  inputs:
    tower_height: 50 m
    time_history_analysis: false
    has_stairs: true
    landings: [{level: 9 m}, {level: 21 m}]
    stair_top_level: 30 m
    panels: [{leg_section: P-216.3x8.2}, {leg_section: P-267.4x6.0}]
    nankai_region: true
    seismic_zone_factor: 1.0
  values: {max_landing_rise: 12.00 m}
  checks:
    large_tower: fail
    landing_spacing: fail
    leg_order: fail
    diagonal_order: incomplete
    zone_factor: fail

- name: one landing on a 40 m stair, pinned bases
  source: worked from 3.4.4, 6.1.1.c
  kind: tower
  inputs: {has_stairs: true, landings: [{level: 10 m}], stair_top_level: 40 m, bases_rigid: false}
  values: {max_landing_rise: 30.00 m}
  checks: {landing_spacing: fail, bases_rigid_declared: fail}

- name: exactly 45 m is a large tower
  source: worked from 6.1.2
  kind: tower
  inputs: {tower_height: 45 m, time_history_analysis: true, minister_approval: false}
  checks: {large_tower: fail}
  ratios: {large_tower: null}

- name: just under 45 m
  source: worked from 6.1.2
  kind: tower
  inputs: {tower_height: 44.99 m}
  checks: {large_tower: not_applicable}

- name: a large tower, analysed and approved
  source: worked from 6.1.2
  kind: tower
  inputs: {tower_height: 60 m, time_history_analysis: true, minister_approval: true}
  checks: {large_tower: pass}

- name: a large tower, approved without the analysis
  source: worked from 6.1.2
  kind: tower
  inputs: {tower_height: 60 m, time_history_analysis: false, minister_approval: true}
  checks: {large_tower: fail}

- name: a ladder where stairs do not fit
  source: worked from 3.4.4
  kind: tower
  inputs: {has_stairs: false, stairs_fit: false}
  checks: {access: pass, landing_spacing: not_applicable}

- name: a ladder where stairs fit
  source: worked from 3.4.4
  kind: tower
  inputs: {has_stairs: false, stairs_fit: true}
  checks: {access: fail}

- name: every rise exactly 10 m
  source: worked from 3.4.4
  kind: tower
  inputs: {has_stairs: true, landings: [{level: 10 m}, {level: 20 m}], stair_top_level: 30 m}
  values: {max_landing_rise: 10.000 m}
  checks: {landing_spacing: pass}
  ratios: {landing_spacing: 1.0000}

- name: the first rise counts
  source: worked from 3.4.4
  kind: tower
  inputs: {has_stairs: true, landings: [{level: 10.01 m}, {level: 20 m}], stair_top_level: 25 m}
  values: {max_landing_rise: 10.010 m}
  checks: {landing_spacing: fail}
  ratios: {landing_spacing: 1.0010}

- name: a middle rise of just over 10 m
  source: worked from 3.4.4
  kind: tower
  inputs: {has_stairs: true, landings: [{level: 5 m}, {level: 15.01 m}], stair_top_level: 20 m}
  values: {max_landing_rise: 10.010 m}
  checks: {landing_spacing: fail}
  ratios: {landing_spacing: 1.0010}

- name: the last rise counts
  source: worked from 3.4.4
  kind: tower
  inputs: {has_stairs: true, landings: [{level: 8 m}, {level: 16 m}], stair_top_level: 26.01 m}
  values: {max_landing_rise: 10.010 m}
  checks: {landing_spacing: fail}
  ratios: {landing_spacing: 1.0010}

- name: short stairs with no landing
  source: worked from 3.4.4
  kind: tower
  inputs: {has_stairs: true, landings: [], stair_top_level: 9 m}
  values: {max_landing_rise: 9.0000 m}
  checks: {landing_spacing: pass}
  ratios: {landing_spacing: 0.90000}

- name: tall stairs with no landing
  source: worked from 3.4.4
  kind: tower
  inputs: {has_stairs: true, landings: [], stair_top_level: 10.01 m}
  values: {max_landing_rise: 10.010 m}
  checks: {landing_spacing: fail}
  ratios: {landing_spacing: 1.0010}

- name: stairs of no height
  source: worked from 3.4.4
  kind: tower
  inputs: {has_stairs: true, landings: [], stair_top_level: 0 m}
  values: {max_landing_rise: 0.0000 m}
  checks: {landing_spacing: pass}
  ratios: {landing_spacing: 0.0000}

- name: a landing at the foot and one at the top
  source: worked from 3.4.4
  kind: tower
  inputs: {has_stairs: true, landings: [{level: 0 m}, {level: 7 m}], stair_top_level: 7 m}
  values: {max_landing_rise: 7.0000 m}
  checks: {landing_spacing: pass}
  ratios: {landing_spacing: 0.70000}

- name: one long rise fails with the top unknown
  source: worked from 3.4.4
  kind: tower
  inputs: {has_stairs: true, landings: [{level: 12 m}]}
  checks: {landing_spacing: fail}

- name: short rises do not pass with the top unknown
  source: worked from 3.4.4
  kind: tower
  inputs: {has_stairs: true, landings: [{level: 8 m}]}
  checks: {landing_spacing: incomplete}
  missing: {landing_spacing: [stair_top_level]}

- name: landings out of order
  source: worked from 3.4.4
  kind: tower
  inputs: {landings: [{level: 8 m}, {level: 7.9 m}]}
  refused: landings

- name: a wider angle can have less area
  source: worked from 7.1.3
  kind: tower
  inputs:
    panels:
      - {leg_section: L-100x100x13, diagonal_section: L-65x65x6}
      - {leg_section: L-120x120x8, diagonal_section: L-75x75x6}
  values: {leg_area: [24.310 cm^2, 18.760 cm^2]}
  checks: {leg_order: fail, diagonal_order: pass}
  ratios: {leg_order: 1.2958, diagonal_order: 0.86250}

- name: pairs and pipes, with the lowest diagonal too small
  source: worked from 7.1.3
  kind: tower
  inputs:
    panels:
      - {leg_section: P-139.8x4.5, diagonal_section: L-90x90x7}
      - {leg_section: P-139.8x4.5, diagonal_section: 2L-75x75x6}
      - {leg_section: P-165.2x6.0, diagonal_section: L-90x90x10}
  values: {diagonal_area: [12.220 cm^2, 17.454 cm^2, 17.000 cm^2]}
  checks: {leg_order: pass, diagonal_order: fail}
  ratios: {leg_order: 1.0000, diagonal_order: 1.0267}

- name: areas given in place of sections
  source: worked from 7.1.3
  kind: tower
  inputs:
    panels:
      - {leg_area: 50 cm^2, diagonal_area: 10 cm^2}
      - {leg_area: 49.9 cm^2, diagonal_area: 10 cm^2}
  checks: {leg_order: fail, diagonal_order: pass}
  ratios: {leg_order: 1.0020, diagonal_order: 1.0000}

- name: a single panel has no order
  source: worked from 7.1.3
  kind: tower
  inputs: {panels: [{leg_section: L-100x100x7, diagonal_section: L-65x65x6}]}
  checks: {leg_order: not_applicable, diagonal_order: not_applicable}

- name: a panel with a section that the table lacks
  source: worked from 7.1.3
  kind: tower
  inputs:
    panels:
      - {leg_section: L-100x100x7, diagonal_section: L-50x50x4}
      - {leg_section: L-100x100x7, diagonal_section: L-65x65x6}
  checks: {leg_order: pass, diagonal_order: out_of_scope}

- name: unlisted materials
  source: worked from 3.3.5, 4.1
  kind: tower
  inputs: {bolt_grade: F10T, plate_grade: SS540, anchor_bolt_grade: SS400, rebar_grade: SD490}
  checks: {bolts_listed: fail, plates_listed: fail, anchors_listed: fail, rebar_listed: fail}

- name: SM400 plates and SNR490 anchors
  source: worked from 3.3.5, 4.1
  kind: tower
  inputs: {plate_grade: SM400, anchor_bolt_grade: SNR490}
  checks: {plates_listed: pass, anchors_listed: pass}

- name: SM490 plates
  source: worked from 3.3.5, 4.1
  kind: tower
  inputs: {plate_grade: SM490}
  checks: {plates_listed: pass}

- name: a zone factor of exactly 1.2
  source: worked from 5.2
  kind: tower
  inputs: {nankai_region: true, seismic_zone_factor: 1.2}
  checks: {zone_factor: pass}
  ratios: {zone_factor: 1.0000}

- name: a zone factor just under 1.2
  source: worked from 5.2
  kind: tower
  inputs: {nankai_region: true, seismic_zone_factor: 1.19}
  checks: {zone_factor: fail}
  ratios: {zone_factor: 1.0084}

- name: no snow and no weight
  source: worked from 5.2
  kind: tower
  inputs: {snow_depth: 0 cm, member_weight: 0 kN}
  values: {snow_load: 0.0000 N/m^2, dead_load: 0.0000 kN}

- name: tower, every provision declared true
  source: worked from the declared provisions
  kind: tower
  inputs:
    has_dish: true
    authorities_consulted: true
    simple_truss: true
    top_serviceable: true
    legs_braceable: true
    panels_plan_braced: true
    leg_bends_braced: true
    loads_at_nodes: true
    antenna_ring: true
    ring_fits_largest_dish: true
    large_dishes_framed: true
    platforms_adequate: true
    feeder_rack_central: true
    jis_materials: true
    galvanised: true
    other_loads_assessed: true
    elastic_3d_analysis: true
    both_directions_analysed: true
    bases_rigid: true
    secondary_stresses_included: true
    large_diagonals_paired: true
    shop_welded_site_bolted: true
    no_harmful_settlement: true
    cyclic_loading_allowed_for: true
    ground_investigated: true
    bearing_stratum_sound: true
    grade_beams_take_moment: true
    anti_climb_as_needed: true
  checks:
    authorities_consulted_declared: pass
    simple_truss_declared: pass
    top_serviceable_declared: pass
    legs_braceable_declared: pass
    panels_plan_braced_declared: pass
    leg_bends_braced_declared: pass
    loads_at_nodes_declared: pass
    antenna_ring_declared: pass
    ring_fits_largest_dish_declared: pass
    large_dishes_framed_declared: pass
    platforms_adequate_declared: pass
    feeder_rack_central_declared: pass
    jis_materials_declared: pass
    galvanised_declared: pass
    other_loads_assessed_declared: pass
    elastic_3d_analysis_declared: pass
    both_directions_analysed_declared: pass
    bases_rigid_declared: pass
    secondary_stresses_included_declared: pass
    large_diagonals_paired_declared: pass
    shop_welded_site_bolted_declared: pass
    no_harmful_settlement_declared: pass
    cyclic_loading_allowed_for_declared: pass
    ground_investigated_declared: pass
    bearing_stratum_sound_declared: pass
    grade_beams_take_moment_declared: pass
    anti_climb_as_needed_declared: pass

- name: tower, every provision declared false
  source: worked from the declared provisions
  kind: tower
  inputs:
    has_dish: true
    authorities_consulted: false
    simple_truss: false
    top_serviceable: false
    legs_braceable: false
    panels_plan_braced: false
    leg_bends_braced: false
    loads_at_nodes: false
    antenna_ring: false
    ring_fits_largest_dish: false
    large_dishes_framed: false
    platforms_adequate: false
    feeder_rack_central: false
    jis_materials: false
    galvanised: false
    other_loads_assessed: false
    elastic_3d_analysis: false
    both_directions_analysed: false
    bases_rigid: false
    secondary_stresses_included: false
    large_diagonals_paired: false
    shop_welded_site_bolted: false
    no_harmful_settlement: false
    cyclic_loading_allowed_for: false
    ground_investigated: false
    bearing_stratum_sound: false
    grade_beams_take_moment: false
    anti_climb_as_needed: false
  checks:
    authorities_consulted_declared: fail
    simple_truss_declared: fail
    top_serviceable_declared: fail
    legs_braceable_declared: fail
    panels_plan_braced_declared: fail
    leg_bends_braced_declared: fail
    loads_at_nodes_declared: fail
    antenna_ring_declared: fail
    ring_fits_largest_dish_declared: fail
    large_dishes_framed_declared: fail
    platforms_adequate_declared: fail
    feeder_rack_central_declared: fail
    jis_materials_declared: fail
    galvanised_declared: fail
    other_loads_assessed_declared: fail
    elastic_3d_analysis_declared: fail
    both_directions_analysed_declared: fail
    bases_rigid_declared: fail
    secondary_stresses_included_declared: fail
    large_diagonals_paired_declared: fail
    shop_welded_site_bolted_declared: fail
    no_harmful_settlement_declared: fail
    cyclic_loading_allowed_for_declared: fail
    ground_investigated_declared: fail
    bearing_stratum_sound_declared: fail
    grade_beams_take_moment_declared: fail
    anti_climb_as_needed_declared: fail

- name: a tower without dishes
  source: worked from the declared provisions
  kind: tower
  inputs: {has_dish: false}
  checks:
    antenna_ring_declared: not_applicable
    ring_fits_largest_dish_declared: not_applicable
    large_dishes_framed_declared: not_applicable
