# A made-up 36 m relay tower of steel pipe, 7 m square at its base, from the top to the footing.
# The forces, capacities and drawing numbers are invented. Axial forces are positive in tension.
# A real submission has a subject for every member and joint; this one has one of each sort.
pack: comm-tower
project: Hilltop relay (made-up example)

inputs:
  basic_wind_speed: 36 m/s
  terrain: II
  heavy_snow_region: false
  live_load_on_landings: true
  concrete_strength: 24 N/mm^2
  rebar_grade: SD345

subjects:
  - id: tower
    kind: tower
    inputs:
      tower_height: 36 m
      member_weight: 275 kN
      snow_depth: 30 cm
      nankai_region: true
      seismic_zone_factor: 1.2
      bolt_grade: F8T
      plate_grade: SM490
      anchor_bolt_grade: SNR490
      has_dish: true
      has_stairs: true
      landings: [{level: 6 m}, {level: 12 m}, {level: 18 m}, {level: 24 m}, {level: 30 m}]
      stair_top_level: 36 m
      panels:                                   # top first
        - {leg_section: P-139.8x4.5, diagonal_section: L-90x90x7}
        - {leg_section: P-165.2x5.0, diagonal_section: P-114.3x4.5}
        - {leg_section: P-190.7x5.3, diagonal_section: P-139.8x4.5}
        - {leg_section: P-216.3x5.8, diagonal_section: P-139.8x4.5}
        - {leg_section: P-216.3x7.0, diagonal_section: P-165.2x4.5}
        - {leg_section: P-216.3x8.2, diagonal_section: P-165.2x4.5}
      authorities_consulted: {value: true, evidence: Minutes M-02}
      simple_truss: {value: true, evidence: Drawing S-01}
      top_serviceable: {value: true, evidence: Drawing S-03}
      legs_braceable: true
      panels_plan_braced: {value: true, evidence: Drawing S-04}
      leg_bends_braced: {value: true, evidence: Drawing S-04}
      loads_at_nodes: true
      antenna_ring: {value: true, evidence: Drawing S-12}
      ring_fits_largest_dish: {value: true, evidence: Drawing S-12}
      large_dishes_framed: true
      platforms_adequate: {value: true, evidence: Drawing S-14}
      feeder_rack_central: true
      jis_materials: {value: true, evidence: Specification 2.1}
      galvanised: {value: true, evidence: Specification 2.4}
      other_loads_assessed: true
      elastic_3d_analysis: {value: true, evidence: Calculation C-03}
      both_directions_analysed: {value: true, evidence: Calculation C-03}
      bases_rigid: true
      secondary_stresses_included: true
      large_diagonals_paired: true
      shop_welded_site_bolted: true
      no_harmful_settlement: {value: true, evidence: Ground report G-01}
      cyclic_loading_allowed_for: true
      ground_investigated: {value: true, evidence: Ground report G-01}
      bearing_stratum_sound: {value: true, evidence: Ground report G-01}
      grade_beams_take_moment: {value: true, evidence: Drawing F-02}
      anti_climb_as_needed: true

  - id: top-diagonal
    kind: loaded_member
    inputs:
      <<: &top_diagonal
        section: L-90x90x7
        steel_grade: SS400
        span: 1.3 m
        effective_area: 7.8 cm^2
        axial_dead: -2 kN
        axial_live: -1 kN
        axial_snow: -1 kN
        axial_wind: 62 kN
        axial_seismic: 24 kN
      role: diagonal
      elevation: 34 m
      pin_ended: true

  - id: top-diagonal-joint
    kind: joint
    inputs:
      <<: *top_diagonal
      joint_allowable_force: 96 kN

  - id: horizontal
    kind: loaded_member
    inputs:
      role: horizontal
      supports_landing: false
      section: P-139.8x4.5
      steel_grade: STK400
      span: 2.0 m
      elevation: 21 m
      effective_area: 19.13 cm^2
      pin_ended: true
      axial_dead: 6 kN
      axial_live: 0 kN
      axial_snow: 1 kN
      axial_wind: 95 kN
      axial_seismic: 40 kN

  - id: ladder-stay
    kind: member
    inputs: {section: L-75x75x6, span: 1.0 m, elevation: 9 m}

  - id: redundant
    kind: loaded_member
    inputs:
      role: redundant
      section: P-101.6x3.2
      steel_grade: STK400
      span: 1.6 m
      elevation: 3 m
      effective_area: 9.892 cm^2
      pin_ended: true
      axial_dead: 0 kN
      axial_live: 0 kN
      axial_snow: 0 kN
      axial_wind: 0 kN
      axial_seismic: 0 kN
      braced_compression: 750 kN
      bracing_angle: 30 deg

  - id: bottom-leg
    kind: loaded_member
    inputs:
      role: leg
      section: P-216.3x8.2
      steel_grade: STK490
      span: 3.0 m
      elevation: 1.5 m
      effective_area: 53.61 cm^2
      pin_ended: false
      axial_dead: -110 kN
      axial_live: -18 kN
      axial_snow: -25 kN
      axial_wind: 640 kN
      axial_seismic: 290 kN
      moment_dead: 1.2 kN*m
      moment_live: 0.3 kN*m
      moment_snow: 0.4 kN*m
      moment_wind: -7.5 kN*m
      moment_seismic: -3.4 kN*m

  - id: base-leeward
    kind: exposed_base
    inputs:
      <<: &base
        anchor_diameter: 30 mm
        anchor_length: 750 mm
        anchor_hooked: false
        anchor_yield_force: 182 kN
        anchor_shear_capacity: 480 kN
        plate_yield_moment: 16 kN*m
        mortar_strength: 45 N/mm^2
        load_path_verified: {value: true, evidence: Calculation C-07}
        slope_thrust_included: true
        nuts_locked: {value: true, evidence: Drawing F-05}
        no_splitting_or_pullout: {value: true, evidence: Calculation C-07}
      shear_force: 120 kN
      bearing_stress: 3.0 N/mm^2
      bearing_force: 750 kN
      anchor_tension: 0 kN
      plate_moment_compression: 9.5 kN*m

  - id: base-windward
    kind: exposed_base
    inputs:
      <<: *base
      shear_force: 95 kN
      bearing_stress: 0 N/mm^2
      bearing_force: 0 kN
      anchor_tension: 78 kN
      plate_moment_tension: 5.9 kN*m

  - id: grade-beam
    kind: grade_beam
    inputs:
      span: 7 m
      depth: 900 mm
      width: 500 mm
      effective_depth: 800 mm
      cover: 50 mm
      main_bar: D25
      main_bar_count: 5
      stirrup_bar: D13
      stirrup_legs: 2
      stirrup_spacing: 150 mm
      stirrup_grade: SD295
      allow_shear_cracks: false
      moment_long: 70 kN*m
      shear_long: 50 kN
      moment_short: 370 kN*m
      shear_short: 140 kN

  - id: slab
    kind: footing_slab
    inputs:
      support: soil
      footing_length: 3.6 m
      width: 3.6 m
      column_size: 900 mm
      effective_depth: 600 mm
      cover: 70 mm
      main_bar: D19
      main_bar_count: 18
      column_force_long: -210 kN
      column_force_short: -830 kN

  - id: footing-long-term
    kind: spread_footing
    inputs:
      <<: &footing
        footing_length: 3.6 m
        footing_width: 3.6 m
        base_depth: 2.5 m
        frost_depth: 0.3 m
        concrete_volume: 13.4 m^3
        submerged_volume: 0 m^3
        soil_weight: 350 kN
        friction_coefficient: 0.5
        moment: 0 kN*m                          # the grade beams take it
        spread_footing_standard: {value: true, evidence: Drawing F-01}
      allowable_bearing: 100 kN/m^2
      axial_force: -128 kN
      shear_force: 8 kN

  - id: footing-leeward
    kind: spread_footing
    inputs:
      <<: *footing
      allowable_bearing: 180 kN/m^2
      axial_force: -750 kN
      shear_force: 170 kN

  - id: footing-windward
    kind: spread_footing
    inputs:
      <<: *footing
      allowable_bearing: 180 kN/m^2
      axial_force: 530 kN
      shear_force: 45 kN                        # the beams pass the rest to the leeward footings
