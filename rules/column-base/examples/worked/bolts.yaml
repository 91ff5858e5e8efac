# The bolts of a base that is not a listed product.

- name: custom base with undeclared bolts
  source: worked from A5
  kind: column_base
  inputs: &custom
    product: custom
    full_strength_joint: false
    transverse_beams: one
    concrete_strength: 24 N/mm^2
    bolt_diameter: 42 mm
    bolt_spacing: 700 mm
    bolt_yield_strength: 325 N/mm^2
    bolt_embedment: 840 mm
    pedestal_width: 1100 mm
    hoop_bar: D16
    hoop_legs: 2
    hoop_spacing: 100 mm
  values: {required_bolt_embedment: 416.649 mm}
  checks: {bolt_anchorage: incomplete, bolt_length: pass}
  ratios: {bolt_length: 0.49601}
  missing: {bolt_anchorage: [bolt_anchorage_verified]}
  absent: [hoop_grade, doubled_top_hoop, bolt_yield_force]

- name: "bolt embedment, met exactly"
  source: worked from A5
  kind: column_base
  inputs: {<<: *custom, bolt_embedment: 416.6494114785 mm}
  checks: {bolt_length: pass}
  ratios: {bolt_length: 1.00000}

- name: "bolt embedment, just missed"
  source: worked from A5
  kind: column_base
  inputs: {<<: *custom, bolt_embedment: 416.5494 mm}
  checks: {bolt_length: fail}
  ratios: {bolt_length: 1.00024}

- name: custom base at full strength
  source: worked from 2.2.4
  kind: column_base
  inputs: {<<: *custom, full_strength_joint: true}
  checks: {bolt_length: not_applicable, bolt_anchorage: not_applicable}

- name: custom bolts must state their strength
  source: worked from A5
  kind: column_base
  inputs:
    product: custom
    full_strength_joint: false
    transverse_beams: one
    concrete_strength: 24 N/mm^2
    bolt_diameter: 42 mm
    bolt_spacing: 700 mm
    bolt_embedment: 840 mm
    pedestal_width: 1100 mm
    hoop_bar: D16
    hoop_legs: 2
    hoop_spacing: 100 mm
  checks: {bolt_length: incomplete}
  missing: {bolt_length: [bolt_yield_strength]}

- name: weak bolts in strong concrete give a negative Lao
  source: worked from A5
  kind: column_base
  inputs: {<<: *custom, concrete_strength: 60 N/mm^2, bolt_yield_strength: 235 N/mm^2}
  checks: {bolt_length: out_of_scope}
  absent: [required_bolt_embedment]

- name: Lao of zero
  source: worked from A5
  kind: column_base
  inputs:
    <<: *custom
    transverse_beams: both
    concrete_strength: 36 N/mm^2
    bolt_diameter: 24 mm
    bolt_yield_strength: 418.0547368421 N/mm^2
    hoop_spacing: 40 mm
  checks: {bolt_length: out_of_scope}

- name: Lao just above zero
  source: worked from A5
  kind: column_base
  inputs:
    <<: *custom
    transverse_beams: both
    concrete_strength: 36 N/mm^2
    bolt_diameter: 24 mm
    bolt_yield_strength: 419 N/mm^2
    hoop_spacing: 40 mm
  values: {required_bolt_embedment: 1.52407 mm}

- name: bolts so thick that k6 is negative
  source: worked from A5
  kind: column_base
  inputs: {<<: *custom, bolt_diameter: 110 mm}
  checks: {bolt_length: out_of_scope}
