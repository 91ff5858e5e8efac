- name: joint, adequate
  source: worked from 7.3.1
  kind: joint
  inputs:
    section: L-150x150x10
    span: 2 m
    steel_grade: SS540
    effective_area: 20 cm^2
    heavy_snow_region: false
    axial_dead: -20 kN
    axial_live: -5 kN
    live_load_on_landings: true
    axial_snow: -10 kN
    axial_wind: 450 kN
    axial_seismic: 120 kN
    joint_allowable_force: 420 kN
  values:
    joint_ratio: {G+P-W: 0.7460}
    joint_governing_combination: G+P-W
    member_allowable_force: 500.0 kN
  checks: {joint_strength: pass, joint_minimum: pass}

- name: joint, too small
  source: worked from 7.3.1
  kind: joint
  inputs:
    section: L-150x150x10
    span: 2 m
    steel_grade: SS540
    effective_area: 20 cm^2
    heavy_snow_region: false
    axial_dead: -20 kN
    axial_live: -5 kN
    live_load_on_landings: true
    axial_snow: -10 kN
    axial_wind: 450 kN
    axial_seismic: 120 kN
    joint_allowable_force: 240 kN
  values: {joint_ratio: {G+P-W: 1.3056}}
  checks: {joint_strength: fail, joint_minimum: fail}

- name: joint, the member's compression governs
  source: worked from 7.3.1
  kind: joint
  inputs:
    section: L-150x150x10
    span: 2 m
    steel_grade: SS540
    effective_area: 12 cm^2
    joint_allowable_force: 170 kN
  values: {compression_area: 19.785 cm^2, member_allowable_force: 322.7 kN}
  checks: {joint_minimum: pass}

- name: a joint of exactly half the member
  source: worked from 7.3.1
  kind: joint
  inputs: &idle
    section: L-100x100x10
    span: 2 m
    steel_grade: SS400
    effective_area: 15 cm^2
    heavy_snow_region: false
    axial_dead: 0 kN
    axial_live: 0 kN
    axial_snow: 0 kN
    axial_wind: 0 kN
    axial_seismic: 0 kN
    joint_allowable_force: 117.5 kN
  values: {member_allowable_force: 235.00 kN}
  checks: {joint_minimum: pass, joint_strength: pass}
  ratios: {joint_minimum: 1.0000, joint_strength: 0.0000}

- name: a joint with no force still needs half the member
  source: worked from 7.3.1
  kind: joint
  inputs: {<<: *idle, joint_allowable_force: 117.4 kN}
  checks: {joint_minimum: fail, joint_strength: pass}
  ratios: {joint_minimum: 1.0009}

- name: a joint at exactly 0.8, long-term
  source: worked from 7.3.1
  kind: joint
  inputs: {<<: *idle, axial_dead: -94 kN}
  values: {joint_ratio: {G+P: 0.80000, G+P+S: 0.53333}, joint_governing_combination: G+P}
  checks: {joint_strength: pass}
  ratios: {joint_strength: 1.0000}

- name: a joint just over 0.8, short-term
  source: worked from 7.3.1
  kind: joint
  inputs: {<<: *idle, axial_dead: 1 kN, axial_seismic: 140.1 kN}
  checks: {joint_strength: fail}
  ratios: {joint_strength: 1.0007}
  governs: {joint_strength: G+P+K}

- name: no force needs no allowable
  source: worked from 7.3.1
  kind: joint
  inputs:
    heavy_snow_region: false
    axial_dead: 0 kN
    axial_live: 0 kN
    axial_snow: 0 kN
    axial_wind: 0 kN
    axial_seismic: 0 kN
  checks: {joint_strength: pass, joint_minimum: incomplete}
