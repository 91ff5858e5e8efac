- name: grade beam, adequate
  source: worked from 9.5
  kind: grade_beam
  inputs:
    concrete_strength: 24 N/mm^2
    span: 8 m
    depth: 900 mm
    width: 500 mm
    effective_depth: 800 mm
    main_bar: D25
    main_bar_count: 5
    rebar_grade: SD345
    stirrup_bar: D13
    stirrup_legs: 2
    stirrup_spacing: 150 mm
    stirrup_grade: SD295
    allow_shear_cracks: false
    moment_long: 120 kN*m
    shear_long: 100 kN
    moment_short: 450 kN*m
    shear_short: 150 kN
  values:
    lever_arm: 700.0 mm
    steel_ratio: 0.6334 %
    balanced_steel_ratio: 0.6664 %
    stirrup_ratio: 0.3379 %
    allowable_moment: {long: 381.29 kN*m, short: 611.84 kN*m}
    shear_span_factor: {long: 1.600, short: 1.000}
    allowable_beam_shear: {long: 408.80 kN, short: 325.51 kN}
  checks:
    beam_depth: pass
    beam_bending_long: pass
    beam_bending_short: pass
    beam_shear_long: pass
    beam_shear_short: pass

- name: grade beam, cracks allowed, overloaded
  source: worked from 9.5
  kind: grade_beam
  inputs:
    concrete_strength: 24 N/mm^2
    span: 8 m
    depth: 900 mm
    width: 500 mm
    effective_depth: 800 mm
    main_bar: D25
    main_bar_count: 5
    rebar_grade: SD345
    stirrup_bar: D13
    stirrup_legs: 2
    stirrup_spacing: 150 mm
    stirrup_grade: SD295
    allow_shear_cracks: true
    moment_long: 120 kN*m
    shear_long: 200 kN
    moment_short: 600 kN*m
    shear_short: 500 kN
  values:
    shear_span_factor: {long: 2.000, short: 1.600}
    allowable_beam_shear: {long: 558.05 kN, short: 478.11 kN}
  checks: {beam_bending_short: fail, beam_shear_long: pass, beam_shear_short: fail}

- name: slab on soil
  source: worked from 9.8.1
  kind: footing_slab
  inputs:
    concrete_strength: 24 N/mm^2
    width: 3.2 m
    effective_depth: 560 mm
    main_bar: D19
    main_bar_count: 16
    rebar_grade: SD345
    support: soil
    footing_length: 3.2 m
    column_size: 800 mm
    column_force_long: -300 kN
    column_force_short: -1600 kN
  values:
    cantilever_shear_long: 112.5 kN
    cantilever_moment_long: 67.50 kN*m
    cantilever_shear_short: 600.0 kN
    cantilever_moment_short: 360.0 kN*m
    allowable_moment: {long: 482.92 kN*m, short: 774.93 kN*m}
    allowable_slab_shear: {long: 1144.64 kN, short: 1709.12 kN}
  checks:
    slab_bending_long: pass
    slab_bending_short: pass
    slab_shear_long: pass
    slab_shear_short: pass

- name: slab on piles
  source: worked from 9.8.2
  kind: footing_slab
  inputs:
    concrete_strength: 24 N/mm^2
    width: 3.2 m
    effective_depth: 560 mm
    main_bar: D19
    main_bar_count: 16
    rebar_grade: SD345
    support: piles
    pile_reaction_long: 300 kN
    pile_reaction_short: 1400 kN
    pile_arm: 0.6 m
  values: {cantilever_moment_long: 180.0 kN*m, cantilever_moment_short: 840.0 kN*m}
  checks:
    slab_bending_long: pass
    slab_bending_short: fail
    slab_shear_long: pass
    slab_shear_short: fail

- name: beam exactly at the limits of depth and bending
  source: worked from 9.5
  kind: grade_beam
  inputs: &beam
    concrete_strength: 24 N/mm^2
    span: 9 m
    depth: 900 mm
    width: 500 mm
    effective_depth: 800 mm
    main_bar: D25
    main_bar_count: 5
    rebar_grade: SD345
    stirrup_bar: D13
    stirrup_legs: 2
    stirrup_spacing: 200 mm
    stirrup_grade: SD295
    allow_shear_cracks: false
    moment_long: 305.0334 kN*m
    moment_short: 489.4722 kN*m
    shear_long: 100 kN
    shear_short: 100 kN
  values: {shear_span_factor: {long: 1.0000, short: 1.0000}}
  checks:
    beam_depth: pass
    beam_bending_long: pass
    beam_bending_short: pass
    beam_shear_long: pass
    beam_shear_short: pass
  ratios:
    beam_depth: 1.0000
    beam_bending_long: 1.0000
    beam_bending_short: 1.0000
    beam_shear_long: 0.48924
    beam_shear_short: 0.44342

- name: a shallow beam, and negative moments just over the limit
  source: worked from 9.5
  kind: grade_beam
  inputs: {<<: *beam, depth: 899 mm, moment_long: -305.1 kN*m, moment_short: -489.6 kN*m}
  checks: {beam_depth: fail, beam_bending_long: fail, beam_bending_short: fail}
  ratios: {beam_depth: 1.0011, beam_bending_long: 1.0002, beam_bending_short: 1.0003}

- name: beam exactly at the limits of shear, with α capped
  source: worked from 9.5
  kind: grade_beam
  inputs:
    <<: *beam
    moment_long: 10 kN*m
    moment_short: 10 kN*m
    shear_long: 408.8 kN
    shear_short: 428.987533333 kN
  values: {shear_span_factor: {long: 2.0000, short: 2.0000}}
  checks: {beam_shear_long: pass, beam_shear_short: pass}
  ratios: {beam_shear_long: 1.0000, beam_shear_short: 1.0000}

- name: negative shears just over the limit
  source: worked from 9.5
  kind: grade_beam
  inputs:
    <<: *beam
    moment_long: 10 kN*m
    moment_short: 10 kN*m
    shear_long: -408.9 kN
    shear_short: -429.1 kN
  checks: {beam_shear_long: fail, beam_shear_short: fail}
  ratios: {beam_shear_long: 1.0002, beam_shear_short: 1.0003}

- name: α goes by magnitudes
  source: worked from 9.5
  kind: grade_beam
  inputs: {<<: *beam, moment_long: -120 kN*m, moment_short: 160 kN*m, shear_short: -100 kN}
  values: {shear_span_factor: {long: 1.6000, short: 1.3333}}

- name: the stirrup ratio is capped
  source: worked from 9.5
  kind: grade_beam
  inputs:
    <<: *beam
    stirrup_bar: D16
    stirrup_legs: 4
    stirrup_spacing: 100 mm
    allow_shear_cracks: true
  values: {stirrup_ratio: 1.5888 %, allowable_beam_shear: {long: 392.00 kN, short: 770.58 kN}}

- name: a stirrup ratio of exactly 0.2 %
  source: worked from 9.5
  kind: grade_beam
  inputs: {<<: *beam, stirrup_spacing: 253.4 mm, allow_shear_cracks: true}
  values: {allowable_beam_shear: {long: 255.50 kN, short: 254.33 kN}}
  checks: {beam_shear_long: pass, beam_shear_short: pass}

- name: too few stirrups, cracks allowed
  source: worked from 9.5
  kind: grade_beam
  inputs: {<<: *beam, stirrup_spacing: 254 mm, allow_shear_cracks: true}
  checks: {beam_shear_long: out_of_scope, beam_shear_short: out_of_scope}

- name: too few stirrups, cracks not allowed
  source: worked from 9.5
  kind: grade_beam
  inputs: {<<: *beam, stirrup_spacing: 254 mm}
  checks: {beam_shear_long: pass, beam_shear_short: out_of_scope}

- name: more bars than the balanced ratio
  source: worked from 9.5
  kind: grade_beam
  inputs: {<<: *beam, main_bar_count: 6}
  absent: [allowable_moment]
  checks: {beam_bending_long: out_of_scope, beam_bending_short: out_of_scope}

- name: bars exactly at a given balanced ratio
  source: worked from 9.5
  kind: grade_beam
  inputs: {<<: *beam, main_bar_count: 6, balanced_steel_ratio: 0.76005 %}
  checks: {beam_bending_long: pass}
  ratios: {beam_bending_long: 0.83333}

- name: a balanced ratio typed without its %
  source: worked from 9.5
  kind: grade_beam
  inputs: {<<: *beam, balanced_steel_ratio: 0.2}
  refused: balanced_steel_ratio

- name: unlisted bars and stirrups
  source: worked from 9.5
  kind: grade_beam
  inputs: {<<: *beam, rebar_grade: SD490, stirrup_grade: SD490}
  checks: {rebar_listed: fail, beam_bending_long: out_of_scope, beam_shear_short: out_of_scope}

- name: an effective depth equal to the depth
  source: worked from 9.5
  kind: grade_beam
  inputs: {<<: *beam, depth: 800 mm}
  checks: {beam_bending_long: pass}

- name: an effective depth beyond the depth
  source: worked from 9.5
  kind: grade_beam
  inputs: {<<: *beam, depth: 799 mm}
  checks:
    beam_bending_long: out_of_scope
    beam_bending_short: out_of_scope
    beam_shear_long: out_of_scope
    beam_shear_short: out_of_scope

- name: a beam with no force
  source: worked from 9.5
  kind: grade_beam
  inputs:
    depth: 900 mm
    moment_long: 0 kN*m
    moment_short: 0 kN*m
    shear_long: 0 kN
    shear_short: 0 kN
  values: {shear_span_factor: {long: 1.0000, short: 1.0000}}
  checks:
    beam_bending_long: pass
    beam_bending_short: pass
    beam_shear_long: pass
    beam_shear_short: pass
  ratios:
    beam_bending_long: 0.0000
    beam_bending_short: 0.0000
    beam_shear_long: 0.0000
    beam_shear_short: 0.0000

- name: shear without the depth of the beam
  source: worked from 9.5
  kind: grade_beam
  inputs:
    concrete_strength: 24 N/mm^2
    width: 500 mm
    effective_depth: 800 mm
    allow_shear_cracks: false
    moment_long: 0 kN*m
    shear_long: 100 kN
  checks: {beam_shear_long: pass, beam_depth: incomplete}
  ratios: {beam_shear_long: 0.24462}

- name: slab under uplift
  source: worked from 9.8
  kind: footing_slab
  inputs: &slab
    concrete_strength: 24 N/mm^2
    width: 3.2 m
    effective_depth: 560 mm
    main_bar: D19
    main_bar_count: 16
    rebar_grade: SD345
    support: soil
    footing_length: 3.2 m
    column_size: 800 mm
    column_force_long: -400 kN
    column_force_short: 1200 kN
  checks:
    slab_bending_long: pass
    slab_bending_short: pass
    slab_shear_long: pass
    slab_shear_short: pass
  ratios:
    slab_bending_long: 0.23296
    slab_bending_short: 0.43553
    slab_shear_long: 0.16381
    slab_shear_short: 0.32912

- name: slab exactly at every limit
  source: worked from 9.8
  kind: footing_slab
  inputs:
    <<: *slab
    cantilever_moment_long: 386.33952 kN*m
    cantilever_moment_short: 619.94016 kN*m
    cantilever_shear_long: 915.712 kN
    cantilever_shear_short: 1367.296 kN
  checks:
    slab_bending_long: pass
    slab_bending_short: pass
    slab_shear_long: pass
    slab_shear_short: pass
  ratios:
    slab_bending_long: 1.0000
    slab_bending_short: 1.0000
    slab_shear_long: 1.0000
    slab_shear_short: 1.0000

- name: slab just over every limit, with negative forces
  source: worked from 9.8
  kind: footing_slab
  inputs:
    <<: *slab
    cantilever_moment_long: -387 kN*m
    cantilever_moment_short: -621 kN*m
    cantilever_shear_long: -916 kN
    cantilever_shear_short: -1368 kN
  checks:
    slab_bending_long: fail
    slab_bending_short: fail
    slab_shear_long: fail
    slab_shear_short: fail
  ratios:
    slab_bending_long: 1.0017
    slab_bending_short: 1.0017
    slab_shear_long: 1.0003
    slab_shear_short: 1.0005

- name: a given shear gives the moment
  source: worked from 9.8
  kind: footing_slab
  inputs: {<<: *slab, cantilever_shear_long: -200 kN}
  values: {cantilever_moment_long: 120.00 kN*m}

- name: a pedestal as long as the footing
  source: worked from 9.8
  kind: footing_slab
  inputs: {<<: *slab, column_size: 3200 mm}
  checks:
    slab_bending_long: out_of_scope
    slab_bending_short: out_of_scope
    slab_shear_long: out_of_scope
    slab_shear_short: out_of_scope

- name: piles in tension
  source: worked from 9.8
  kind: footing_slab
  inputs:
    <<: *slab
    support: piles
    pile_reaction_long: 1 kN
    pile_reaction_short: -500 kN
    cantilever_shear_long: -100 kN
    pile_arm: 0.6 m
  values:
    cantilever_shear_short: 500.00 kN
    cantilever_moment_short: 300.00 kN*m
    cantilever_moment_long: 60.000 kN*m

- name: a slab with no force
  source: worked from 9.8
  kind: footing_slab
  inputs: {support: soil, column_force_long: 0 kN}
  values: {cantilever_shear_long: 0.0000 kN, cantilever_moment_long: 0.0000 kN*m}
  checks: {slab_bending_long: pass, slab_shear_long: pass, slab_bending_short: incomplete}
  ratios: {slab_bending_long: 0.0000, slab_shear_long: 0.0000}
