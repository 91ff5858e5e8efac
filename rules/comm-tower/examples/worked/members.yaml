- name: diagonal, reversed wind governs
  source: worked from 5.3, 7.2
  kind: loaded_member
  inputs:
    section: L-150x150x10
    span: 2.0 m
    elevation: 30 m
    basic_wind_speed: 36 m/s
    terrain: II
    role: diagonal
    steel_grade: SS540
    pin_ended: true
    heavy_snow_region: false
    effective_area: 20 cm^2
    axial_dead: -20 kN
    axial_live: -5 kN
    live_load_on_landings: true
    axial_snow: -10 kN
    axial_wind: 450 kN
    axial_seismic: 120 kN
  values:
    natural_frequency: 59.64 Hz
    slenderness: 67.30
    allowable_tension: 250.0 N/mm^2
    allowable_compression: 163.13 N/mm^2
    compression_area: 19.785 cm^2
    design_axial:
      G+P: -25.0 kN
      G+P+S: -30.0 kN
      G+P+W: 430.0 kN
      G+P-W: -470.0 kN
      G+P+K: 95.0 kN
      G+P-K: -145.0 kN
    stress_ratio: {G+P: 0.0775, G+P+W: 0.5733, G+P-W: 0.9708}
    governing_combination: G+P-W
  checks:
    vortex_shedding: pass
    strength: fail
    member_grade: pass
    large_angle_grade: pass
    leg_rigid: not_applicable
    leg_slenderness: not_applicable

- name: diagonal, live load in every combination
  source: worked from 5.3
  kind: loaded_member
  inputs:
    section: L-150x150x10
    span: 2.0 m
    role: diagonal
    steel_grade: SS540
    pin_ended: true
    heavy_snow_region: true
    effective_area: 20 cm^2
    axial_dead: -20 kN
    axial_live: -5 kN
    live_load_on_landings: false
    axial_snow: -10 kN
    axial_wind: 450 kN
    axial_seismic: 120 kN
  values:
    design_axial:
      G+P: -25.0 kN
      G+P+0.7S: -32.0 kN
      G+P+S: -35.0 kN
      G+P+W: 425.0 kN
      G+P-W: -475.0 kN
      G+P+0.35S+W: 421.5 kN
      G+P+0.35S-W: -478.5 kN
      G+P+K: 95.0 kN
      G+P-K: -145.0 kN
      G+P+0.35S+K: 91.5 kN
      G+P+0.35S-K: -148.5 kN
    max_stress_ratio: 0.9884
    governing_combination: G+P+0.35S-W
  checks: {strength: fail}

- name: diagonal, nature of the live load unknown
  source: worked from 5.2.2, 5.3
  kind: loaded_member
  inputs:
    section: L-150x150x15
    span: 2.0 m
    role: diagonal
    steel_grade: SS540
    pin_ended: true
    heavy_snow_region: false
    axial_dead: -20 kN
    axial_snow: -10 kN
    axial_wind: 450 kN
    axial_seismic: 120 kN
    effective_area: 30 cm^2
    axial_live: -5 kN
  checks: {strength: incomplete}

- name: diagonal, no live load and no excess width
  source: worked from 5.3, 7.2
  kind: loaded_member
  inputs:
    section: L-150x150x15
    span: 2.0 m
    role: diagonal
    steel_grade: SS540
    pin_ended: true
    heavy_snow_region: false
    axial_dead: -20 kN
    axial_snow: -10 kN
    axial_wind: 450 kN
    axial_seismic: 120 kN
    effective_area: 30 cm^2
    axial_live: 0 kN
  values:
    compression_area: 42.740 cm^2
    allowable_compression: 160.71 N/mm^2
    stress_ratio: {G+P+W: 0.3822, G+P-W: 0.4562}
  checks: {strength: pass}

- name: diagonal, a given allowable keeps the whole area
  source: worked from 7.2.2
  kind: loaded_member
  inputs:
    section: L-150x150x10
    span: 2.0 m
    role: diagonal
    steel_grade: SS540
    pin_ended: true
    heavy_snow_region: false
    axial_dead: -20 kN
    axial_snow: -10 kN
    axial_wind: 450 kN
    axial_seismic: 120 kN
    effective_area: 20 cm^2
    axial_live: -5 kN
    live_load_on_landings: true
    allowable_compression: 163 N/mm^2
  values: {compression_area: 29.210 cm^2, max_stress_ratio: 0.6581}
  checks: {strength: pass}

- name: pair with excess width
  source: worked from 7.2.2
  kind: loaded_member
  inputs: {section: 2L-150x150x10, arrangement: tee, steel_grade: SS540}
  values: {compression_area: 39.570 cm^2}
  checks: {member_grade: pass}

- name: pipe with too thin a wall
  source: worked from 7.2.2
  kind: loaded_member
  inputs:
    shape: pipe
    projected_width: 500 mm
    thickness: 6 mm
    span: 2.0 m
    role: diagonal
    steel_grade: STK490
    pin_ended: true
    heavy_snow_region: false
    axial_dead: -20 kN
    axial_snow: -10 kN
    axial_wind: 450 kN
    axial_seismic: 120 kN
    effective_area: 90 cm^2
    axial_live: -5 kN
    live_load_on_landings: true
  values: {area: 93.12 cm^2}
  checks: {strength: out_of_scope}

- name: leg too slender
  source: worked from 7.2.2
  kind: loaded_member
  inputs: {section: P-101.6x3.2, span: 7.5 m, role: leg, steel_grade: STK400}
  values: {slenderness: 215.33, compression_area: 9.892 cm^2}
  checks: {leg_slenderness: fail}

- name: pipe leg in a heavy-snow region
  source: worked from 5.3, 7.2
  kind: loaded_member
  inputs:
    section: P-216.3x8.2
    span: 3 m
    role: leg
    steel_grade: STK400
    pin_ended: false
    heavy_snow_region: true
    effective_area: 53.61 cm^2
    axial_dead: -150 kN
    axial_live: -30 kN
    live_load_on_landings: true
    axial_snow: -80 kN
    axial_wind: 650 kN
    axial_seismic: 300 kN
    moment_dead: 2 kN*m
    moment_live: 0.5 kN*m
    moment_snow: 1 kN*m
    moment_wind: -8 kN*m
    moment_seismic: -4 kN*m
  values:
    section_modulus: 269.07 cm^3
    allowable_compression: 142.13 N/mm^2
    design_axial: {G+P+0.7S: -206.0 kN, G+P+0.35S-W: -828.0 kN, G+P+0.35S-K: -478.0 kN}
    design_moment: {G+P+0.35S-W: 10.350 kN*m}
    max_stress_ratio: 0.8881
    governing_combination: G+P+0.35S-W
  checks:
    strength: fail
    leg_rigid: pass
    leg_slenderness: pass
    large_angle_grade: not_applicable

- name: horizontal with a given allowable
  source: worked from 5.2.2, 7.2
  kind: loaded_member
  inputs:
    section: L-90x90x7
    span: 3 m
    role: horizontal
    supports_landing: false
    steel_grade: SS400
    section_modulus: 14.2 cm^3
    allowable_compression: 30 N/mm^2
    pin_ended: true
    heavy_snow_region: false
    effective_area: 8 cm^2
    axial_dead: -2 kN
    axial_live: 0 kN
    axial_snow: 0 kN
    axial_wind: 30 kN
    axial_seismic: 10 kN
  values:
    point_load_deflection: 10.746 mm
    allowable_bending: 156.67 N/mm^2
    max_stress_ratio: 0.5819
  checks: {strength: pass, point_load_stiffness: fail, point_load_strength: pass}

- name: redundant
  source: worked from 7.2.6
  kind: loaded_member
  inputs:
    section: L-65x65x6
    span: 1.5 m
    role: redundant
    steel_grade: SS400
    braced_compression: 1200 kN
    bracing_angle: 0 deg
  values: {bracing_force: 24.00 kN, allowable_compression: 67.16 N/mm^2}
  checks: {bracing_strength: pass}

- name: redundant, steeply sloping
  source: worked from 7.2.6
  kind: loaded_member
  inputs:
    section: L-65x65x6
    span: 1.5 m
    role: redundant
    steel_grade: SS400
    braced_compression: 1200 kN
    bracing_angle: 70 deg
  values: {bracing_force: 70.17 kN}
  checks: {bracing_strength: fail}
