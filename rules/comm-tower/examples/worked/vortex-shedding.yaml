# Sections and vortex shedding: traps and limits.

- name: a span of exactly 15 widths is not stocky
  source: worked from 7.4
  kind: member
  inputs: &angle
    section: L-100x100x7
    span: 1.5 m
    elevation: 30 m
    basic_wind_speed: 36 m/s
    terrain: II
  values:
    min_inertia: 53.200 cm^4
    thickness: 7.0000 mm
    span_to_width: 15.000
    stocky_span_limit: 1.5000 m
    stocky_width_limit: 100.00 mm
    design_wind_speed: 50.449 m/s
    natural_frequency: 70.509 Hz
    reduced_velocity: 7.1550
    vortex_index: 0.16436
    required_vortex_index: 0.24500
    vortex_coefficient: 0.36981 m^2
    required_vortex_coefficient: 0.55125 m^2
    smallest_section_by_width: L-120x120x8
  checks: {vortex_shedding: fail}
  ratios: {vortex_shedding: 1.0000}

- name: a stocky member passes with the wind unknown
  source: worked from 7.4
  kind: member
  inputs: {section: L-100x100x7, span: 1.499 m}
  checks: {vortex_shedding: pass}
  ratios: {vortex_shedding: 0.99933}

- name: a slender member needs the wind
  source: worked from 7.4
  kind: member
  inputs: {section: L-100x100x7, span: 1.5 m}
  checks: {vortex_shedding: incomplete}
  missing: {vortex_shedding: [basic_wind_speed, elevation, terrain]}

- name: a reduced velocity of exactly ξ fails
  source: worked from 7.4
  kind: member
  inputs: {<<: *angle, span: 1.6 m, basic_wind_speed: 21.22655124451 m/s}
  checks: {vortex_shedding: fail}
  ratios: {vortex_shedding: 1.0000}

- name: a reduced velocity just under ξ passes alone
  source: worked from 7.4
  kind: member
  inputs: {<<: *angle, span: 1.6 m, basic_wind_speed: 21.22 m/s}
  checks: {vortex_shedding: pass}
  ratios: {vortex_shedding: 0.99969}

- name: the wind is constant below Zb, terrain I
  source: worked from 7.4
  kind: member
  inputs: {elevation: 0 m, terrain: I}
  values: {wind_profile_factor: 1.1496}

- name: the wind is constant below Zb, terrain II
  source: worked from 7.4
  kind: member
  inputs: {elevation: 0 m, terrain: II}
  values: {wind_profile_factor: 0.89884}

- name: the wind is constant below Zb, terrain III
  source: worked from 7.4
  kind: member
  inputs: {elevation: 0 m, terrain: III}
  values: {wind_profile_factor: 0.69119}

- name: the wind is constant below Zb, terrain IV
  source: worked from 7.4
  kind: member
  inputs: {elevation: 0 m, terrain: IV}
  values: {wind_profile_factor: 0.57617}

- name: the wind profile reaches ZG
  source: worked from 7.4
  kind: member
  inputs: {<<: *angle, elevation: 350 m}
  values: {wind_profile_factor: 1.7000}
  checks: {vortex_shedding: fail}

- name: the wind profile ends above ZG
  source: worked from 7.4
  kind: member
  inputs: {<<: *angle, elevation: 350.1 m}
  absent: [design_wind_speed]
  checks: {vortex_shedding: out_of_scope}

- name: a stocky member passes above ZG
  source: worked from 7.4
  kind: member
  inputs: {<<: *angle, elevation: 350.1 m, span: 1.2 m}
  checks: {vortex_shedding: pass}
  ratios: {vortex_shedding: 0.80000}

- name: a tee pair fails between 4.3 and 4.8
  source: worked from 7.4
  kind: member
  inputs:
    <<: *angle
    section: 2L-200x200x15
    arrangement: tee
    span: 3.1 m
    basic_wind_speed: 33.0 m/s
  values: {shape: double_angle, area: 115.50 cm^2, thickness: 15.000 mm, reduced_velocity: 4.5055}
  absent: [force_coefficient]
  checks: {vortex_shedding: fail}
  ratios: {vortex_shedding: 1.0333}

- name: a cross pair needs its width
  source: worked from 7.4
  kind: member
  inputs: {section: 2L-100x100x7, arrangement: cross, span: 1 m}
  values: {min_inertia: 410.00 cm^4, area: 27.240 cm^2}
  absent: [projected_width, smallest_section_by_width]
  checks: {vortex_shedding: incomplete}

- name: a cross pair with its width
  source: worked from 7.4
  kind: member
  inputs: {section: 2L-100x100x7, arrangement: cross, span: 2 m, projected_width: 209 mm}
  checks: {vortex_shedding: pass}
  ratios: {vortex_shedding: 0.63796}

- name: the printed Ix of L-150x150x19
  source: worked from 7.4
  kind: member
  inputs: {section: 2L-150x150x19, arrangement: tee}
  values: {min_inertia: 2120.0 cm^4}

- name: a pipe by its dimensions
  source: worked from 7.4
  kind: member
  inputs: {shape: pipe, projected_width: 318.5 mm, thickness: 6.9 mm}
  values: {area: 67.545 cm^2, min_inertia: 8201.9 cm^4}

- name: a solid bar is the thickest pipe
  source: worked from 7.4
  kind: member
  inputs: {shape: pipe, projected_width: 100 mm, thickness: 50 mm}
  values: {area: 78.540 cm^2}

- name: a wall thicker than the radius
  source: worked from 7.4
  kind: member
  inputs: {shape: pipe, projected_width: 100 mm, thickness: 50.1 mm}
  refused: thickness

- name: a square tube has no default properties
  source: worked from 7.4
  kind: member
  inputs: {shape: square_tube, projected_width: 100 mm, thickness: 60 mm, span: 2 m}
  absent: [area, min_inertia, smallest_section, force_coefficient]
  checks: {vortex_shedding: incomplete}

- name: a shape alone asks for its width
  source: worked from 7.4
  kind: member
  inputs:
    shape: angle
    span: 2 m
    area: 10 cm^2
    min_inertia: 30 cm^4
    elevation: 9 m
    basic_wind_speed: 36 m/s
    terrain: II
  missing: {vortex_shedding: [projected_width]}

- name: a section that the table lacks
  source: worked from 7.4
  kind: member
  inputs: {<<: *angle, section: L-60x60x5}
  checks: {vortex_shedding: out_of_scope}

- name: L-100x100x7 is no square_tube
  source: worked from 7.4
  kind: member
  inputs: {section: L-100x100x7, shape: square_tube}
  refused: shape

- name: L-100x100x7 with its own shape
  source: worked from 7.4
  kind: member
  inputs: {section: L-100x100x7, shape: angle}
  values: {shape: angle}

- name: 2L-100x100x7 is no angle
  source: worked from 7.4
  kind: member
  inputs: {section: 2L-100x100x7, shape: angle}
  refused: shape

- name: 2L-100x100x7 with its own shape
  source: worked from 7.4
  kind: member
  inputs: {section: 2L-100x100x7, shape: double_angle}
  values: {shape: double_angle}

- name: P-101.6x3.2 is no h_section
  source: worked from 7.4
  kind: member
  inputs: {section: P-101.6x3.2, shape: h_section}
  refused: shape

- name: P-101.6x3.2 with its own shape
  source: worked from 7.4
  kind: member
  inputs: {section: P-101.6x3.2, shape: pipe}
  values: {shape: pipe}

- name: no angle spans 12 m
  source: worked from 7.4
  kind: member
  inputs: {shape: angle, span: 12 m, elevation: 30 m, basic_wind_speed: 36 m/s, terrain: II}
  values:
    smallest_section: none
    smallest_section_by_width: none
    smallest_section_by_frequency: none

- name: no pipe spans 12 m
  source: worked from 7.4
  kind: member
  inputs: {shape: pipe, span: 12 m, elevation: 30 m, basic_wind_speed: 36 m/s, terrain: II}
  values:
    smallest_section: none
    smallest_section_by_width: none
    smallest_section_by_frequency: none

- name: no double_angle spans 12 m
  source: worked from 7.4
  kind: member
  inputs:
    shape: double_angle
    arrangement: tee
    span: 12 m
    elevation: 30 m
    basic_wind_speed: 36 m/s
    terrain: II
  values:
    smallest_section: none
    smallest_section_by_width: none
    smallest_section_by_frequency: none

- name: the frequency criterion gives the smaller pipe
  source: worked from 7.4
  kind: member
  inputs: {shape: pipe, span: 2.2 m, elevation: 5 m, basic_wind_speed: 30 m/s, terrain: IV}
  values:
    required_vortex_coefficient: 0.79676 m^2
    smallest_section_by_width: P-165.2x4.5
    smallest_section_by_frequency: P-114.3x3.2
    smallest_section: P-114.3x3.2
