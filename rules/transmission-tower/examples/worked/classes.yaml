# The classes, and the index against its limit. All figures are assumed.

- name: no stress at all
  source: worked from 3.2
  kind: tower
  inputs: {post_stress_ratio: 0, brace_stress_ratio: 0}
  values: {strength_class: adequate, screening_class: adequate, priority_group: 3.000}
  checks:
    main_post_strength: pass
    joints: not_applicable
    post_buckling_longitudinal: not_applicable
    post_buckling_transverse: not_applicable
  ratios: {main_post_strength: null}

- name: both ratios exactly 1
  source: worked from 3.2
  kind: tower
  inputs: {post_stress_ratio: 1, brace_stress_ratio: 1}
  values: {strength_class: adequate, screening_class: adequate, priority_group: 3.000}
  checks:
    main_post_strength: pass
    joints: not_applicable
    post_buckling_longitudinal: not_applicable
    post_buckling_transverse: not_applicable

- name: braces exactly at 1
  source: worked from 3.2
  kind: tower
  inputs: {post_stress_ratio: 0.5, brace_stress_ratio: 1}
  values: {strength_class: adequate, screening_class: adequate, priority_group: 3.000}
  checks:
    main_post_strength: pass
    joints: not_applicable
    post_buckling_longitudinal: not_applicable
    post_buckling_transverse: not_applicable

- name: posts exactly at 1
  source: worked from 3.2
  kind: tower
  inputs: {post_stress_ratio: 1, brace_stress_ratio: 0.5}
  values: {strength_class: adequate, screening_class: adequate, priority_group: 3.000}
  checks:
    main_post_strength: pass
    joints: not_applicable
    post_buckling_longitudinal: not_applicable
    post_buckling_transverse: not_applicable

- name: posts just over 1
  source: worked from 3.2
  kind: tower
  inputs: {post_stress_ratio: 1.001, brace_stress_ratio: 0.5}
  values: {strength_class: I, screening_class: I, priority_group: 1.000}
  checks:
    main_post_strength: fail
    joints: not_applicable
    post_buckling_longitudinal: not_applicable
    post_buckling_transverse: not_applicable
  ratios: {main_post_strength: null}

- name: braces just over 1
  source: worked from 3.2
  kind: tower
  inputs: {post_stress_ratio: 0.5, brace_stress_ratio: 1.001}
  values: {strength_class: II}
  checks:
    main_post_strength: pass
    joints: incomplete
    post_buckling_longitudinal: incomplete
    post_buckling_transverse: incomplete
  absent: [screening_class, priority_group]

- name: equal overstress is class I
  source: worked from 3.2
  kind: tower
  inputs: {post_stress_ratio: 1.2, brace_stress_ratio: 1.2}
  values: {strength_class: I, screening_class: I, priority_group: 1.000}
  checks:
    main_post_strength: fail
    joints: not_applicable
    post_buckling_longitudinal: not_applicable
    post_buckling_transverse: not_applicable

- name: braces just ahead of overstressed posts
  source: worked from 3.2
  kind: tower
  inputs: {post_stress_ratio: 1.2, brace_stress_ratio: 1.201}
  values: {strength_class: II}
  checks:
    main_post_strength: pass
    joints: incomplete
    post_buckling_longitudinal: incomplete
    post_buckling_transverse: incomplete
  absent: [screening_class, priority_group]

- name: unknown ratios are not adequate
  source: worked from 3.2
  kind: tower
  checks:
    main_post_strength: incomplete
    joints: incomplete
    post_buckling_longitudinal: incomplete
    post_buckling_transverse: incomplete
  missing: {main_post_strength: [post_stress_ratio, brace_stress_ratio]}
  absent: [screening_class, priority_group, strength_class]

- name: sound posts and unknown braces
  source: worked from 3.2
  kind: tower
  inputs: {post_stress_ratio: 0.9}
  checks:
    main_post_strength: pass
    joints: incomplete
    post_buckling_longitudinal: incomplete
    post_buckling_transverse: incomplete
  absent: [screening_class, priority_group, strength_class]

- name: overstressed posts and unknown braces
  source: worked from 3.2
  kind: tower
  inputs: {post_stress_ratio: 1.3}
  checks:
    main_post_strength: incomplete
    joints: incomplete
    post_buckling_longitudinal: incomplete
    post_buckling_transverse: incomplete
  missing: {main_post_strength: [brace_stress_ratio]}
  absent: [screening_class, priority_group, strength_class]

- name: sound braces and unknown posts
  source: worked from 3.2
  kind: tower
  inputs: {brace_stress_ratio: 0.9}
  checks:
    main_post_strength: incomplete
    joints: not_applicable
    post_buckling_longitudinal: not_applicable
    post_buckling_transverse: not_applicable
  missing: {main_post_strength: [post_stress_ratio]}
  absent: [screening_class, priority_group, strength_class]

- name: class II with no drift yet
  source: worked from 3.2
  kind: tower
  inputs: &second
    post_stress_ratio: 0.9
    brace_stress_ratio: 1.4
    bracing: bleich
    brittle_joint_failure_prevented: true
    limit_drift_longitudinal: 0.012
    limit_drift_transverse: 0.010
  checks:
    main_post_strength: pass
    joints: pass
    post_buckling_longitudinal: incomplete
    post_buckling_transverse: incomplete
  absent: [screening_class, priority_group, dcr]

- name: an index just under 1
  source: worked from table 1
  kind: tower
  inputs: {<<: *second, response_drift_longitudinal: 0.011988, response_drift_transverse: 0.00998}
  values: {dcr: 0.999000, screening_class: III, priority_group: 2.000}
  checks:
    main_post_strength: pass
    joints: pass
    post_buckling_longitudinal: pass
    post_buckling_transverse: pass
  ratios: {post_buckling_longitudinal: 0.999000, post_buckling_transverse: 0.998000, joints: null}

- name: an index of exactly 1 along the line
  source: worked from table 1
  kind: tower
  inputs: {<<: *second, response_drift_longitudinal: 0.012, response_drift_transverse: 0.005}
  values: {dcr: 1.00000, screening_class: II', priority_group: 1}
  checks: {post_buckling_longitudinal: fail, post_buckling_transverse: pass}
  ratios: {post_buckling_longitudinal: 1.00000, post_buckling_transverse: 0.500000}

- name: an index of exactly 1 across the line
  source: worked from table 1
  kind: tower
  inputs: {<<: *second, response_drift_longitudinal: 0.003, response_drift_transverse: 0.010}
  values: {dcr: 1.00000, screening_class: II', priority_group: 1}
  checks: {post_buckling_longitudinal: pass, post_buckling_transverse: fail}
  ratios: {post_buckling_longitudinal: 0.250000, post_buckling_transverse: 1.00000}

- name: one passing direction decides nothing
  source: worked from 3.2
  kind: tower
  inputs: {<<: *second, response_drift_transverse: 0.005}
  checks: {post_buckling_longitudinal: incomplete, post_buckling_transverse: pass}
  absent: [screening_class, priority_group, dcr]

- name: one failing direction decides the class
  source: worked from 3.2
  kind: tower
  inputs: {<<: *second, response_drift_transverse: 0.015}
  values: {screening_class: II', priority_group: 1}
  checks: {post_buckling_longitudinal: incomplete, post_buckling_transverse: fail}
  absent: [dcr]

- name: class I fails however small its index
  source: worked from 3.2
  kind: tower
  inputs:
    <<: *second
    response_drift_longitudinal: 0
    response_drift_transverse: 0.001
    post_stress_ratio: 1.5
  values: {dcr: 0.100000, screening_class: I, priority_group: 1}
  checks:
    main_post_strength: fail
    joints: not_applicable
    post_buckling_longitudinal: not_applicable
    post_buckling_transverse: not_applicable

- name: an adequate tower passes however large its index
  source: worked from 3.2
  kind: tower
  inputs:
    <<: *second
    response_drift_longitudinal: 0.024
    response_drift_transverse: 0.02
    brace_stress_ratio: 0.9
  values: {dcr: 2.00000, screening_class: adequate}
  checks:
    main_post_strength: pass
    joints: not_applicable
    post_buckling_longitudinal: not_applicable
    post_buckling_transverse: not_applicable

- name: brittle joints
  source: worked from 2.2(d)
  kind: tower
  inputs:
    <<: *second
    response_drift_longitudinal: 0.006
    response_drift_transverse: 0.004
    brittle_joint_failure_prevented: false
  values: {dcr: 0.500000}
  checks:
    main_post_strength: pass
    joints: fail
    post_buckling_longitudinal: out_of_scope
    post_buckling_transverse: out_of_scope
  absent: [screening_class, priority_group]

- name: joints not declared
  source: worked from 2.2(d)
  kind: tower
  inputs:
    <<: *second
    response_drift_longitudinal: 0.006
    response_drift_transverse: 0.004
    brittle_joint_failure_prevented: null
  checks:
    main_post_strength: pass
    joints: incomplete
    post_buckling_longitudinal: incomplete
    post_buckling_transverse: incomplete
  missing: {post_buckling_transverse: [brittle_joint_failure_prevented]}
  absent: [screening_class, priority_group]

- name: other bracing
  source: worked from 3.1
  kind: tower
  inputs: {<<: *second, response_drift_longitudinal: 0.006, response_drift_transverse: 0.004, bracing: other}
  values: {dcr: 0.500000}
  checks:
    main_post_strength: pass
    joints: pass
    post_buckling_longitudinal: out_of_scope
    post_buckling_transverse: out_of_scope
  absent: [screening_class, priority_group]

- name: bracing not stated
  source: worked from 3.1
  kind: tower
  inputs: {<<: *second, response_drift_longitudinal: 0.006, response_drift_transverse: 0.004, bracing: null}
  checks: {post_buckling_longitudinal: incomplete, post_buckling_transverse: incomplete}
  missing: {post_buckling_longitudinal: [bracing]}
  absent: [screening_class, priority_group]
