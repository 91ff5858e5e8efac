# Inputs that no tower can have.

- name: post_stress_ratio of -0.001
  source: worked from the range of the input
  kind: tower
  inputs: {post_stress_ratio: -0.001}
  refused: post_stress_ratio

- name: brace_stress_ratio of -0.001
  source: worked from the range of the input
  kind: tower
  inputs: {brace_stress_ratio: -0.001}
  refused: brace_stress_ratio

- name: voltage of 0 kV
  source: worked from the range of the input
  kind: tower
  inputs: {voltage: 0 kV}
  refused: voltage

- name: base_width of 0 m
  source: worked from the range of the input
  kind: tower
  inputs: {base_width: 0 m}
  refused: base_width

- name: height of 0 m
  source: worked from the range of the input
  kind: tower
  inputs: {height: 0 m}
  refused: height

- name: aspect_ratio of 0
  source: worked from the range of the input
  kind: tower
  inputs: {aspect_ratio: 0}
  refused: aspect_ratio

- name: spectral_acceleration of 0 gal
  source: worked from the range of the input
  kind: tower
  inputs: {spectral_acceleration: 0 gal}
  refused: spectral_acceleration

- name: corner_period of 0 s
  source: worked from the range of the input
  kind: tower
  inputs: {corner_period: 0 s}
  refused: corner_period

- name: damping_correction of 0
  source: worked from the range of the input
  kind: tower
  inputs: {damping_correction: 0}
  refused: damping_correction

- name: stiffness_ratio of 0
  source: worked from the range of the input
  kind: tower
  inputs: {stiffness_ratio: 0}
  refused: stiffness_ratio

- name: stiffness_ratio of 1.001
  source: worked from the range of the input
  kind: tower
  inputs: {stiffness_ratio: 1.001}
  refused: stiffness_ratio

- name: line_angle of -0.1 deg
  source: worked from the range of the input
  kind: tower
  inputs: {line_angle: -0.1 deg}
  refused: line_angle

- name: line_angle of 90.1 deg
  source: worked from the range of the input
  kind: tower
  inputs: {line_angle: 90.1 deg}
  refused: line_angle

- name: line_angle of 15
  source: worked from the range of the input
  kind: tower
  inputs: {line_angle: 15}
  refused: line_angle

- name: elastic_modulus of 0 N/mm^2
  source: worked from the range of the input
  kind: tower
  inputs: {elastic_modulus: 0 N/mm^2}
  refused: elastic_modulus

- name: top_displacement_transverse of -0.1 mm
  source: worked from the range of the input
  kind: tower
  inputs: {top_displacement_transverse: -0.1 mm}
  refused: top_displacement_transverse

- name: elastic_drift_transverse of -0.001
  source: worked from the range of the input
  kind: tower
  inputs: {elastic_drift_transverse: -0.001}
  refused: elastic_drift_transverse

- name: response_drift_transverse of -0.001
  source: worked from the range of the input
  kind: tower
  inputs: {response_drift_transverse: -0.001}
  refused: response_drift_transverse

- name: yield_drift_transverse of 0
  source: worked from the range of the input
  kind: tower
  inputs: {yield_drift_transverse: 0}
  refused: yield_drift_transverse

- name: limit_drift_transverse of 0
  source: worked from the range of the input
  kind: tower
  inputs: {limit_drift_transverse: 0}
  refused: limit_drift_transverse

- name: panel_height of 0 m
  source: worked from the range of the input
  kind: tower
  inputs:
    panels:
      - {panel_height: 0 m}
  refused: panel_height

- name: top_width of -0.01 m
  source: worked from the range of the input
  kind: tower
  inputs:
    panels:
      - {top_width: -0.01 m}
  refused: top_width

- name: panel_weight of 0 kN
  source: worked from the range of the input
  kind: tower
  inputs:
    panels:
      - {panel_weight: 0 kN}
  refused: panel_weight

- name: wire_weight of -0.01 kN
  source: worked from the range of the input
  kind: tower
  inputs:
    panels:
      - {wire_weight: -0.01 kN}
  refused: wire_weight

- name: wire_tension of -0.01 kN
  source: worked from the range of the input
  kind: tower
  inputs:
    panels:
      - {wire_tension: -0.01 kN}
  refused: wire_tension

- name: angle_load of -0.01 kN
  source: worked from the range of the input
  kind: tower
  inputs:
    panels:
      - {angle_load: -0.01 kN}
  refused: angle_load

- name: post_area of 0 cm^2
  source: worked from the range of the input
  kind: tower
  inputs:
    panels:
      - {post_area: 0 cm^2}
  refused: post_area

- name: brace_area of 0 cm^2
  source: worked from the range of the input
  kind: tower
  inputs:
    panels:
      - {brace_area: 0 cm^2}
  refused: brace_area

- name: post_section of L-95x95x7
  source: worked from the range of the input
  kind: tower
  inputs:
    panels:
      - {post_section: L-95x95x7}
  refused: post_section

- name: brace_section of P-60.5x3.2
  source: worked from the range of the input
  kind: tower
  inputs:
    panels:
      - {brace_section: P-60.5x3.2}
  refused: brace_section

- name: an empty list of panels
  source: worked from the range of the input
  kind: tower
  inputs:
    panels: []
  refused: panels

- name: a point below the peak
  source: worked from the range of the input
  kind: tower
  inputs:
    panels:
      - {top_width: 1 m}
      - {top_width: 0 m}
  refused: panels

- name: narrow panels are accepted
  source: worked from 5.1.1
  kind: tower
  inputs:
    base_width: 0.5 m
    panels:
      - {top_width: 0 m, angle_load: 0 kN}
      - {top_width: 0.1 m}
  values: {mean_width: [0.0500000 m, 0.300000 m]}
