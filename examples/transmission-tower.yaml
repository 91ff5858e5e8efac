# A made-up fleet: none of these towers exists, and no figure here is fit for design.
# It has every class, and two towers that cannot be ranked yet.
pack: transmission-tower
project: Made-up 66 kV line

inputs:
  voltage: 66 kV
  bracing: double_warren
  elastic_modulus: 205000 N/mm^2
  corner_period: 0.64 s
  matches_model_tower: {value: true, evidence: "Line record, sheet 2"}
  brittle_joint_failure_prevented: {value: true, evidence: Bolt replacement report R-14}

subjects:
  # No overstress, so nothing more is needed.
  - id: T01
    kind: tower
    inputs: {post_stress_ratio: 0.72, brace_stress_ratio: 0.91}

  # Class III, from its panels, top first.
  - id: T02
    kind: tower
    inputs:
      tower_type: suspension
      base_width: 5.0 m
      line_angle: 3 deg
      spectral_acceleration: 2900 gal
      post_stress_ratio: 0.95
      brace_stress_ratio: 1.32
      panels:
        - {panel_height: 1.6 m, top_width: 0.30 m, post_section: L-60x60x4, brace_section: L-45x45x4, panel_weight: 1.4 kN, wire_weight: 1.2 kN, wire_tension: 6 kN}
        - {panel_height: 1.5 m, top_width: 0.95 m, post_section: L-60x60x4, brace_section: L-45x45x4, panel_weight: 1.6 kN, wire_weight: 7 kN, wire_tension: 24 kN}
        - {panel_height: 1.5 m, top_width: 1.00 m, post_section: L-60x60x4, brace_section: L-45x45x4, panel_weight: 0.9 kN, wire_weight: 0 kN, wire_tension: 0 kN}
        - {panel_height: 1.5 m, top_width: 1.05 m, post_section: L-65x65x6, brace_section: L-45x45x4, panel_weight: 1.7 kN, wire_weight: 7 kN, wire_tension: 24 kN}
        - {panel_height: 1.5 m, top_width: 1.10 m, post_section: L-65x65x6, brace_section: L-45x45x4, panel_weight: 1.1 kN, wire_weight: 0 kN, wire_tension: 0 kN}
        - {panel_height: 1.6 m, top_width: 1.15 m, post_section: L-90x90x6, brace_section: L-45x45x4, panel_weight: 2.0 kN, wire_weight: 7 kN, wire_tension: 24 kN}
        - {panel_height: 1.8 m, top_width: 1.43 m, post_section: L-90x90x6, brace_section: L-45x45x4, panel_weight: 1.5 kN, wire_weight: 0 kN, wire_tension: 0 kN}
        - {panel_height: 2.0 m, top_width: 1.74 m, post_section: L-90x90x6, brace_section: L-45x45x4, panel_weight: 1.7 kN, wire_weight: 0 kN, wire_tension: 0 kN}
        - {panel_height: 2.3 m, top_width: 2.08 m, post_section: L-90x90x7, brace_section: L-45x45x4, panel_weight: 2.1 kN, wire_weight: 0 kN, wire_tension: 0 kN}
        - {panel_height: 2.5 m, top_width: 2.48 m, post_section: L-90x90x7, brace_section: L-50x50x4, panel_weight: 2.4 kN, wire_weight: 0 kN, wire_tension: 0 kN}
        - {panel_height: 2.8 m, top_width: 2.90 m, post_section: L-90x90x7, brace_section: L-50x50x4, panel_weight: 2.7 kN, wire_weight: 0 kN, wire_tension: 0 kN}
        - {panel_height: 3.0 m, top_width: 3.39 m, post_section: L-100x100x7, brace_section: L-60x60x4, panel_weight: 3.4 kN, wire_weight: 0 kN, wire_tension: 0 kN}
        - {panel_height: 3.1 m, top_width: 3.90 m, post_section: L-100x100x7, brace_section: L-60x60x4, panel_weight: 3.7 kN, wire_weight: 0 kN, wire_tension: 0 kN}
        - {panel_height: 3.3 m, top_width: 4.43 m, post_section: L-100x100x7, brace_section: L-60x60x4, panel_weight: 4.0 kN, wire_weight: 0 kN, wire_tension: 0 kN}

  # Class I: the main posts go first, and DCR_T does not come into it.
  - id: T03
    kind: tower
    inputs: {post_stress_ratio: 1.28, brace_stress_ratio: 1.12}

  # Class II', with drifts from the utility's own elastic analysis in place of panels.
  - id: T04
    kind: tower
    inputs:
      tower_type: suspension
      height: 31 m
      base_width: 5.6 m
      post_stress_ratio: 1.15
      brace_stress_ratio: 1.80
      elastic_drift_longitudinal: 0.0109
      elastic_drift_transverse: 0.0118

  # Class III, with fewer panels.
  - id: T05
    kind: tower
    inputs:
      tower_type: suspension
      base_width: 5.0 m
      line_angle: 2 deg
      spectral_acceleration: 4400 gal
      post_stress_ratio: 1.04
      brace_stress_ratio: 1.55
      panels:
        - {panel_height: 2.0 m, top_width: 0.30 m, post_section: L-60x60x5, brace_section: L-45x45x4, panel_weight: 1.6 kN, wire_weight: 1.2 kN, wire_tension: 6 kN}
        - {panel_height: 2.8 m, top_width: 1.10 m, post_section: L-65x65x6, brace_section: L-45x45x4, panel_weight: 2.5 kN, wire_weight: 7 kN, wire_tension: 24 kN}
        - {panel_height: 2.8 m, top_width: 1.30 m, post_section: L-75x75x6, brace_section: L-50x50x4, panel_weight: 2.9 kN, wire_weight: 7 kN, wire_tension: 24 kN}
        - {panel_height: 2.4 m, top_width: 1.50 m, post_section: L-90x90x6, brace_section: L-50x50x4, panel_weight: 2.9 kN, wire_weight: 7 kN, wire_tension: 24 kN}
        - {panel_height: 2.6 m, top_width: 1.91 m, post_section: L-90x90x6, brace_section: L-50x50x4, panel_weight: 2.3 kN, wire_weight: 0 kN, wire_tension: 0 kN}
        - {panel_height: 2.8 m, top_width: 2.35 m, post_section: L-90x90x7, brace_section: L-50x50x4, panel_weight: 2.7 kN, wire_weight: 0 kN, wire_tension: 0 kN}
        - {panel_height: 3.0 m, top_width: 2.82 m, post_section: L-90x90x7, brace_section: L-60x60x4, panel_weight: 3.2 kN, wire_weight: 0 kN, wire_tension: 0 kN}
        - {panel_height: 3.2 m, top_width: 3.33 m, post_section: L-100x100x7, brace_section: L-60x60x4, panel_weight: 3.7 kN, wire_weight: 0 kN, wire_tension: 0 kN}
        - {panel_height: 3.2 m, top_width: 3.88 m, post_section: L-100x100x7, brace_section: L-60x60x4, panel_weight: 3.9 kN, wire_weight: 0 kN, wire_tension: 0 kN}
        - {panel_height: 3.4 m, top_width: 4.42 m, post_section: L-100x100x7, brace_section: L-60x60x5, panel_weight: 4.6 kN, wire_weight: 0 kN, wire_tension: 0 kN}

  # Undecided: table 5 has no longitudinal coefficients for a tension tower.
  - id: T06
    kind: tower
    inputs:
      tower_type: tension
      height: 30 m
      base_width: 6.0 m
      post_stress_ratio: 0.98
      brace_stress_ratio: 1.40
      top_displacement_longitudinal: 262 mm
      top_displacement_transverse: 231 mm

  # Undecided: it is more slender than any model tower.
  - id: T07
    kind: tower
    inputs:
      tower_type: suspension
      height: 32 m
      base_width: 3.2 m
      post_stress_ratio: 1.10
      brace_stress_ratio: 1.25
      elastic_drift_longitudinal: 0.0120
      elastic_drift_transverse: 0.0112
