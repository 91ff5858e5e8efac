# A made-up round of wall measurements on one road: each kind, and each of the classes i, ii and iii.
# S-2 fails by the table. S-2-calculated is the same post by its real dimensions, and is cleared.
pack: road-pole
project: Route 900 pole inspection (made-up example)

inputs:
  fatigue_sensitive: {value: false, evidence: "Inspection record R-3: not on a bridge, no vibration seen"}
  steel_grade: STK400
  sign_mounting: fixed

subjects:
  - id: L-1
    kind: standard_lighting_pole
    inputs:
      matches_standard_drawing: {value: true, evidence: Drawing E-12}
      pole_type: 10-21B
      luminaire: KSC-4
      measured_thickness: 3.8 mm

  - id: L-2
    kind: lighting_pole
    inputs:
      section_shape: round
      arm_shape: oval
      luminaire: KSC-7
      luminaire_count: 2
      pole_height: 11.0 m
      straight_height: 9.3 m
      straight_top_diameter: 105 mm
      tip_diameter: 75 mm
      taper: 0.01
      measured_thickness: 4.2 mm

  - id: S-2
    kind: standard_sign_post
    inputs:
      post_type: F
      externally_lit: false
      post_diameter: 267.4 mm
      beam_diameter: 139.8 mm
      sign_area: 5.7 m^2
      post_height: 7.0 m
      beam_length: 3.85 m
      measured_thickness: 6.4 mm

  - id: S-2-calculated
    kind: cantilever_sign_post
    inputs:
      post_type: F
      post_diameter: 267.4 mm
      post_thickness: 9.3 mm
      post_height: 7.0 m
      upper_beam_height: 6.7 m
      lower_beam_height: 5.6 m
      arm_length: 3.85 m
      beam_diameter: 139.8 mm
      beam_thickness: 4.5 mm
      sign_width: 2.85 m
      sign_height: 2.0 m
      lamp_count: 0
      tie_count: 2
      tie_diameter: 89.1 mm
      tie_thickness: 3.2 mm
      measured_thickness: 6.4 mm

  - id: G-1
    kind: portal_sign_post
    inputs:
      externally_lit: false
      post_diameter: 216.3 mm
      post_thickness: 5.8 mm
      post_height: 6.9 m
      post_spacing: 0.8 m
      span: 20 m
      beam_height: 6.1 m
      sign_width: 14 m
      sign_height: 1.8 m
      sign_offset: 3 m
      truss_depth: 1.0 m
      truss_pitch: 1.25 m
      chord_diameter: 89.1 mm
      chord_thickness: 4.2 mm
      side_lacing_diameter: 34 mm
      side_lacing_thickness: 2.3 mm
      plan_lacing_diameter: 34 mm
      plan_lacing_thickness: 2.3 mm
      post_lacing_diameter: 42.7 mm
      post_lacing_thickness: 2.3 mm
      post_lacing_pitch: 0.8 m
      measured_thickness: 5.1 mm
