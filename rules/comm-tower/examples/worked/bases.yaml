- name: exposed base, adequate
  source: worked from 8.2.1
  kind: exposed_base
  inputs:
    concrete_strength: 24 N/mm^2
    anchor_diameter: 30 mm
    anchor_length: 750 mm
    mortar_strength: 45 N/mm^2
    anchor_yield_force: 165 kN
    plate_yield_moment: 15 kN*m
    anchor_shear_capacity: 200 kN
    anchor_hooked: false
    bearing_stress: 9 N/mm^2
    anchor_tension: 110 kN
    plate_moment_compression: 10 kN*m
    plate_moment_tension: 8 kN*m
    bearing_force: 700 kN
    shear_force: 180 kN
  values: {required_anchor_length: 600 mm, base_shear_capacity: 280.0 kN}
  checks:
    mortar: pass
    anchorage: pass
    concrete_bearing: pass
    anchor_strength: pass
    plate_compression: pass
    plate_tension: pass
    plate_outlasts_anchor: pass
    base_shear: pass

- name: exposed base, overloaded
  source: worked from 8.2.1
  kind: exposed_base
  inputs:
    concrete_strength: 24 N/mm^2
    anchor_diameter: 30 mm
    anchor_length: 750 mm
    mortar_strength: 45 N/mm^2
    anchor_yield_force: 165 kN
    plate_yield_moment: 15 kN*m
    anchor_shear_capacity: 200 kN
    anchor_hooked: true
    bearing_stress: 14 N/mm^2
    anchor_tension: 140 kN
    plate_moment_compression: 13 kN*m
    plate_moment_tension: 13 kN*m
    bearing_force: 300 kN
    shear_force: 180 kN
  values: {required_anchor_length: 1050 mm, base_shear_capacity: 200.0 kN}
  checks:
    anchorage: fail
    concrete_bearing: fail
    anchor_strength: fail
    plate_compression: fail
    plate_tension: fail
    plate_outlasts_anchor: fail
    base_shear: fail

- name: embedded base in tension
  source: worked from 8.2.2
  kind: embedded_base
  inputs:
    concrete_strength: 24 N/mm^2
    anchor_diameter: 30 mm
    anchor_length: 750 mm
    anchor_hooked: false
    column_depth: 216.3 mm
    yield_moment: 100 kN*m
    yield_shear: 200 kN
    bearing_capacity_below: 1200 kN
    bearing_capacity_above: 500 kN
    anchor_pullout_capacity: 660 kN
    embedment_depth: 500 mm
    moment: 60 kN*m
    shear_force: 90 kN
    axial_force: 480 kN
  values: {anchors_developed: true, tension_capacity: 660.0 kN}
  checks:
    embedment: pass
    embedded_bending: pass
    embedded_shear: pass
    embedded_tension: pass
    embedded_compression: not_applicable

- name: embedded base in compression
  source: worked from 8.2.2
  kind: embedded_base
  inputs:
    concrete_strength: 24 N/mm^2
    anchor_diameter: 30 mm
    anchor_length: 750 mm
    anchor_hooked: false
    column_depth: 216.3 mm
    yield_moment: 100 kN*m
    yield_shear: 200 kN
    bearing_capacity_below: 1200 kN
    bearing_capacity_above: 500 kN
    anchor_pullout_capacity: 660 kN
    embedment_depth: 400 mm
    moment: 85 kN*m
    shear_force: 170 kN
    axial_force: -1000 kN
  checks:
    embedment: fail
    embedded_bending: fail
    embedded_shear: fail
    embedded_tension: not_applicable
    embedded_compression: fail

- name: exposed base exactly at every limit
  source: worked from 8.2.1
  kind: exposed_base
  inputs: &exposed
    concrete_strength: 24 N/mm^2
    mortar_strength: 24 N/mm^2
    anchor_diameter: 30 mm
    anchor_length: 0.6 m
    anchor_hooked: false
    bearing_stress: 12.8 N/mm^2
    anchor_tension: 120 kN
    anchor_yield_force: 150 kN
    plate_moment_compression: 12 kN*m
    plate_moment_tension: 12 kN*m
    plate_yield_moment: 15 kN*m
    bearing_force: 500 kN
    anchor_shear_capacity: 150 kN
    shear_force: 160 kN
  checks:
    anchorage: pass
    mortar: pass
    concrete_bearing: pass
    anchor_strength: pass
    plate_compression: pass
    plate_tension: pass
    plate_outlasts_anchor: pass
    base_shear: pass
  ratios:
    anchorage: 1.0000
    mortar: 1.0000
    concrete_bearing: 1.0000
    anchor_strength: 1.0000
    plate_compression: 1.0000
    plate_tension: 1.0000
    plate_outlasts_anchor: 1.0000
    base_shear: 1.0000

- name: exposed base just over every limit, with negative moments and shear
  source: worked from 8.2.1
  kind: exposed_base
  inputs:
    <<: *exposed
    mortar_strength: 23.9 N/mm^2
    anchor_length: 599 mm
    bearing_stress: 12.81 N/mm^2
    anchor_tension: 120.1 kN
    plate_moment_compression: -12.01 kN*m
    plate_moment_tension: -12.03 kN*m
    shear_force: -160.1 kN
  checks:
    anchorage: fail
    mortar: fail
    concrete_bearing: fail
    anchor_strength: fail
    plate_compression: fail
    plate_tension: fail
    plate_outlasts_anchor: fail
    base_shear: fail
  ratios:
    anchorage: 1.0017
    mortar: 1.0042
    concrete_bearing: 1.0008
    anchor_strength: 1.0008
    plate_compression: 1.0008
    plate_tension: 1.0025
    plate_outlasts_anchor: 1.0017
    base_shear: 1.0006

- name: hooks need more length, not less
  source: worked from 8.2.1
  kind: exposed_base
  inputs: {<<: *exposed, anchor_hooked: true, anchor_length: 1049 mm}
  checks: {anchorage: fail}
  ratios: {anchorage: 1.0010}

- name: hooked anchors of exactly 35d
  source: worked from 8.2.1
  kind: exposed_base
  inputs: {<<: *exposed, anchor_hooked: true, anchor_length: 1050 mm}
  checks: {anchorage: pass}
  ratios: {anchorage: 1.0000}

- name: friction and bolts are not added
  source: worked from 8.2.1
  kind: exposed_base
  inputs: {<<: *exposed, shear_force: 200 kN}
  values: {base_shear_capacity: 200.00 kN}
  checks: {base_shear: fail}
  ratios: {base_shear: 1.2500}

- name: a plate that would yield before its anchors
  source: worked from 8.2.1
  kind: exposed_base
  inputs:
    <<: *exposed
    anchor_tension: 0.5 kN
    plate_moment_tension: 0.1 kN*m
    bearing_stress: 0.5 N/mm^2
  checks: {plate_tension: pass, plate_outlasts_anchor: fail, concrete_bearing: pass}
  ratios: {plate_tension: 0.0083333, plate_outlasts_anchor: 2.0000, concrete_bearing: 0.039062}

- name: exposed base wholly in compression
  source: worked from 8.2.1
  kind: exposed_base
  inputs: {<<: *exposed, anchor_tension: 0 kN, plate_moment_tension: 0 kN*m}
  checks:
    anchor_strength: not_applicable
    plate_tension: not_applicable
    plate_outlasts_anchor: not_applicable
    plate_compression: pass

- name: exposed base wholly in tension
  source: worked from 8.2.1
  kind: exposed_base
  inputs:
    <<: *exposed
    bearing_stress: 0 N/mm^2
    bearing_force: 0 kN
    plate_moment_compression: 0 kN*m
  values: {base_shear_capacity: 150.00 kN}
  checks: {concrete_bearing: not_applicable, plate_compression: not_applicable, base_shear: fail}
  ratios: {base_shear: 1.3333}

- name: exposed base on weak concrete
  source: worked from 8.2.1
  kind: exposed_base
  inputs: {<<: *exposed, concrete_strength: 21 N/mm^2}
  checks: {concrete_grade: fail, concrete_bearing: out_of_scope}

- name: no shear needs no capacity
  source: worked from 8.2.1
  kind: exposed_base
  inputs: {shear_force: 0 kN}
  checks: {base_shear: pass, anchorage: incomplete}
  ratios: {base_shear: 0.0000}

- name: exposed base, every provision declared true
  source: worked from 8.2.1
  kind: exposed_base
  inputs:
    load_path_verified: true
    slope_thrust_included: true
    nuts_locked: true
    no_splitting_or_pullout: true
  checks:
    load_path_verified_declared: pass
    slope_thrust_included_declared: pass
    nuts_locked_declared: pass
    no_splitting_or_pullout_declared: pass

- name: exposed base, every provision declared false
  source: worked from 8.2.1
  kind: exposed_base
  inputs:
    load_path_verified: false
    slope_thrust_included: false
    nuts_locked: false
    no_splitting_or_pullout: false
  checks:
    load_path_verified_declared: fail
    slope_thrust_included_declared: fail
    nuts_locked_declared: fail
    no_splitting_or_pullout_declared: fail

- name: embedded base exactly at every limit
  source: worked from 8.2.2
  kind: embedded_base
  inputs: &embedded
    embedment_depth: 500 mm
    column_depth: 250 mm
    moment: 80 kN*m
    yield_moment: 100 kN*m
    shear_force: 160 kN
    yield_shear: 200 kN
    axial_force: 560 kN
    bearing_capacity_below: 1200 kN
    bearing_capacity_above: 500 kN
    anchor_pullout_capacity: 700 kN
    anchor_diameter: 30 mm
    anchor_length: 600 mm
    anchor_hooked: false
  values: {anchors_developed: true}
  checks: {embedment: pass, embedded_bending: pass, embedded_shear: pass, embedded_tension: pass}
  ratios:
    embedment: 1.0000
    embedded_bending: 1.0000
    embedded_shear: 1.0000
    embedded_tension: 1.0000

- name: embedded base just over every limit
  source: worked from 8.2.2
  kind: embedded_base
  inputs:
    <<: *embedded
    embedment_depth: 499 mm
    moment: -80.1 kN*m
    shear_force: -160.1 kN
    axial_force: 560.5 kN
  checks: {embedment: fail, embedded_bending: fail, embedded_shear: fail, embedded_tension: fail}
  ratios:
    embedment: 1.0020
    embedded_bending: 1.0012
    embedded_shear: 1.0006
    embedded_tension: 1.0009

- name: undeveloped anchors count for nothing
  source: worked from 8.2.2
  kind: embedded_base
  inputs: {<<: *embedded, anchor_length: 599 mm}
  values: {anchors_developed: false, tension_capacity: 500.00 kN}
  checks: {embedded_tension: fail}
  ratios: {embedded_tension: 1.4000}

- name: bearing above the plate outdoes the anchors
  source: worked from 8.2.2
  kind: embedded_base
  inputs: {<<: *embedded, anchor_pullout_capacity: 300 kN}
  values: {tension_capacity: 500.00 kN}

- name: an embedded base without anchors
  source: worked from 8.2.2
  kind: embedded_base
  inputs: {anchors_developed: false, bearing_capacity_above: 500 kN, axial_force: 0.5 kN}
  checks: {embedded_tension: pass, embedded_compression: not_applicable}
  ratios: {embedded_tension: 0.0012500}

- name: embedded compression exactly at its limit
  source: worked from 8.2.2
  kind: embedded_base
  inputs: {<<: *embedded, axial_force: -960 kN}
  checks: {embedded_compression: pass}
  ratios: {embedded_compression: 1.0000}

- name: embedded compression just over its limit
  source: worked from 8.2.2
  kind: embedded_base
  inputs: {<<: *embedded, axial_force: -961 kN}
  checks: {embedded_compression: fail}
  ratios: {embedded_compression: 1.0010}

- name: a slight embedded compression
  source: worked from 8.2.2
  kind: embedded_base
  inputs: {<<: *embedded, axial_force: -0.5 kN}
  checks: {embedded_compression: pass, embedded_tension: not_applicable}

- name: an embedded base with no force
  source: worked from 8.2.2
  kind: embedded_base
  inputs: {axial_force: 0 kN, moment: 0 kN*m, shear_force: 0 kN}
  checks:
    embedded_compression: not_applicable
    embedded_tension: not_applicable
    embedded_bending: pass
    embedded_shear: pass
  ratios: {embedded_bending: 0.0000, embedded_shear: 0.0000}

- name: embedded base, every provision declared true
  source: worked from 8.2.2
  kind: embedded_base
  inputs:
    load_path_verified: true
    slope_thrust_included: true
    plate_stays_elastic: true
    embedment_reinforced: true
  checks:
    load_path_verified_declared: pass
    slope_thrust_included_declared: pass
    plate_stays_elastic_declared: pass
    embedment_reinforced_declared: pass

- name: embedded base, every provision declared false
  source: worked from 8.2.2
  kind: embedded_base
  inputs:
    load_path_verified: false
    slope_thrust_included: false
    plate_stays_elastic: false
    embedment_reinforced: false
  checks:
    load_path_verified_declared: fail
    slope_thrust_included_declared: fail
    plate_stays_elastic_declared: fail
    embedment_reinforced_declared: fail
