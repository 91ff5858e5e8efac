# The performance curves and their limits. Drifts, and coefficients that table 5 lacks, are assumed.

- name: an A66 tower that stays elastic
  source: worked from 5.3
  kind: tower
  inputs: &model
    post_stress_ratio: 0.9
    brace_stress_ratio: 1.4
    bracing: double_warren
    brittle_joint_failure_prevented: true
    matches_model_tower: true
    tower_type: suspension
    voltage: 66 kV
    aspect_ratio: 6
    elastic_drift_longitudinal: 0.006
    elastic_drift_transverse: 0.005
  values:
    yield_drift_longitudinal: 0.00880856
    yield_drift_transverse: 0.00844900
    limit_drift_longitudinal: 0.0123960
    limit_drift_transverse: 0.0112410
    response_drift_longitudinal: 0.00600000
    response_drift_transverse: 0.00500000
    screening_class: III
    priority_group: 2.000
  checks: {post_buckling_longitudinal: pass, post_buckling_transverse: pass}

- name: B66 borrows nothing from the other direction
  source: worked from table 5
  kind: tower
  inputs: {<<: *model, tower_type: tension}
  checks: {post_buckling_longitudinal: incomplete, post_buckling_transverse: pass}
  missing:
    post_buckling_longitudinal: [yield_intercept_longitudinal, yield_slope_longitudinal, limit_intercept_longitudinal, limit_slope_longitudinal]
  absent: [screening_class, priority_group]

- name: B66 fails on the direction that it has
  source: worked from table 5
  kind: tower
  inputs: {<<: *model, tower_type: tension, elastic_drift_transverse: 0.02}
  values: {dcr_transverse: 1.85839, screening_class: II', priority_group: 1}
  checks: {post_buckling_longitudinal: incomplete, post_buckling_transverse: fail}

- name: B66 with coefficients of its own
  source: worked from 5.3
  kind: tower
  inputs:
    <<: *model
    tower_type: tension
    yield_intercept_longitudinal: 5e-3
    yield_slope_longitudinal: 7e-4
    limit_intercept_longitudinal: 6e-3
    limit_slope_longitudinal: 1e-3
  values:
    yield_drift_longitudinal: 0.00920000
    limit_drift_longitudinal: 0.0120000
    screening_class: III
    priority_group: 2.000
  ratios: {post_buckling_longitudinal: 0.500000}

- name: A275 has no coefficients
  source: worked from table 5
  kind: tower
  inputs: {<<: *model, tower_type: suspension, voltage: 275 kV}
  values: {series: A275}
  checks: {post_buckling_longitudinal: incomplete, post_buckling_transverse: incomplete}
  missing:
    post_buckling_longitudinal: [yield_intercept_longitudinal, yield_slope_longitudinal, limit_intercept_longitudinal, limit_slope_longitudinal]
    post_buckling_transverse: [yield_intercept_transverse, yield_slope_transverse, limit_intercept_transverse, limit_slope_transverse]

- name: B275 has no coefficients
  source: worked from table 5
  kind: tower
  inputs: {<<: *model, tower_type: tension, voltage: 275 kV}
  values: {series: B275}
  checks: {post_buckling_longitudinal: incomplete, post_buckling_transverse: incomplete}
  missing:
    post_buckling_longitudinal: [yield_intercept_longitudinal, yield_slope_longitudinal, limit_intercept_longitudinal, limit_slope_longitudinal]
    post_buckling_transverse: [yield_intercept_transverse, yield_slope_transverse, limit_intercept_transverse, limit_slope_transverse]

- name: A275 with coefficients of its own
  source: worked from 5.3
  kind: tower
  inputs:
    <<: *model
    voltage: 275 kV
    yield_intercept_longitudinal: 5e-3
    yield_slope_longitudinal: 7e-4
    limit_intercept_longitudinal: 6e-3
    limit_slope_longitudinal: 1e-3
  checks: {post_buckling_longitudinal: pass, post_buckling_transverse: incomplete}

- name: given coefficients do not lift the limit on voltage
  source: worked from table 2
  kind: tower
  inputs:
    <<: *model
    voltage: 154 kV
    yield_intercept_longitudinal: 5e-3
    yield_slope_longitudinal: 7e-4
    limit_intercept_longitudinal: 6e-3
    limit_slope_longitudinal: 1e-3
  checks: {post_buckling_longitudinal: out_of_scope, post_buckling_transverse: out_of_scope}
  absent: [series, limit_drift_longitudinal]

- name: given coefficients do not lift the limit on H/B
  source: worked from table 2
  kind: tower
  inputs:
    <<: *model
    aspect_ratio: 10
    yield_intercept_longitudinal: 5e-3
    yield_slope_longitudinal: 7e-4
    limit_intercept_longitudinal: 6e-3
    limit_slope_longitudinal: 1e-3
  checks: {post_buckling_longitudinal: out_of_scope, post_buckling_transverse: out_of_scope}

- name: unlike the model towers
  source: worked from chapter 8
  kind: tower
  inputs: {<<: *model, matches_model_tower: false}
  checks: {post_buckling_longitudinal: out_of_scope, post_buckling_transverse: out_of_scope}
  absent: [yield_drift_transverse, limit_drift_transverse]

- name: likeness not declared
  source: worked from chapter 8
  kind: tower
  inputs: {<<: *model, matches_model_tower: null}
  checks: {post_buckling_longitudinal: incomplete, post_buckling_transverse: incomplete}
  missing: {post_buckling_transverse: [matches_model_tower]}

- name: too slender for either type
  source: worked from table 2
  kind: tower
  inputs: {<<: *model, tower_type: null, aspect_ratio: 9.5}
  checks: {post_buckling_longitudinal: out_of_scope, post_buckling_transverse: out_of_scope}

- name: a utility's own curve has none of the limits
  source: worked from chapter 8
  kind: tower
  inputs:
    <<: *model
    voltage: 154 kV
    aspect_ratio: 12
    matches_model_tower: false
    yield_drift_longitudinal: 0.008
    yield_drift_transverse: 0.008
    limit_drift_longitudinal: 0.01
    limit_drift_transverse: 0.01
  values: {dcr: 0.600000, screening_class: III, priority_group: 2.000}
  checks: {post_buckling_longitudinal: pass, post_buckling_transverse: pass}

- name: coefficients that give a negative limit
  source: worked from 5.3
  kind: tower
  inputs: {<<: *model, limit_slope_longitudinal: -1e-3}
  checks: {post_buckling_longitudinal: out_of_scope, post_buckling_transverse: pass}

- name: coefficients that give a yield drift of 0
  source: worked from 5.3
  kind: tower
  inputs: {<<: *model, yield_intercept_transverse: 0, yield_slope_transverse: 0}
  checks: {post_buckling_longitudinal: pass, post_buckling_transverse: out_of_scope}

- name: a coefficient without its power of ten
  source: worked from 5.3
  kind: tower
  inputs: {<<: *model, limit_intercept_transverse: 1, limit_slope_transverse: 0}
  checks: {post_buckling_longitudinal: pass, post_buckling_transverse: out_of_scope}

- name: a limit drift just under 1
  source: worked from 5.3
  kind: tower
  inputs: {<<: *model, limit_intercept_transverse: 0.999, limit_slope_transverse: 0}
  values: {limit_drift_transverse: 0.999000}

- name: an elastic drift under the limit is not enough
  source: worked from equation 20
  kind: tower
  inputs: {<<: *model, elastic_drift_transverse: 0.011236}
  values: {response_drift_transverse: 0.0112447}
  checks: {post_buckling_transverse: fail}
  ratios: {post_buckling_transverse: 1.00033}

- name: far beyond the limit is a failure, and within scope
  source: worked from equation 14
  kind: tower
  inputs: {<<: *model, elastic_drift_transverse: 0.05}
  checks: {post_buckling_transverse: fail}
  ratios: {post_buckling_transverse: 4.48704}

- name: at and just beyond first buckling
  source: worked from equation 20
  kind: tower
  inputs:
    stiffness_ratio: 0.2
    elastic_drift_longitudinal: 0.008
    elastic_drift_transverse: 0.0082
    yield_drift_longitudinal: 0.008
    yield_drift_transverse: 0.008
  values: {response_drift_longitudinal: 0.00800000, response_drift_transverse: 0.00820199}

- name: no loss of stiffness
  source: worked from equation 20
  kind: tower
  inputs: {stiffness_ratio: 1, elastic_drift_transverse: 0.02, yield_drift_transverse: 0.008}
  values: {response_drift_transverse: 0.0200000}

- name: a dynamic analysis clears a class II' tower
  source: worked from chapter 7
  kind: tower
  inputs: {<<: *model, elastic_drift_transverse: 0.02, response_drift_transverse: 0.008}
  values: {dcr_transverse: 0.711680, screening_class: III, priority_group: 2.000}

- name: a given displacement already has the angle load in it
  source: worked from equation 13
  kind: tower
  inputs:
    height: 30 m
    line_angle: 15 deg
    top_displacement_longitudinal: 0 mm
    top_displacement_transverse: 240 mm
  values: {elastic_drift_longitudinal: 0.000000000, elastic_drift_transverse: 0.00800000}

- name: the range of H/B
  source: worked from table 2 and equation 16
  kind: tower
  inputs: *model
  table: aspect-ratios.csv
