# The source's examples take pi as 3.14 and cut Er to 1.106; hence the margins.
- name: example 1, the printed properties
  source: 7.4 example 1
  kind: member
  inputs:
    shape: double_angle
    arrangement: tee
    projected_width: 0.20 m
    area: 0.01156 m^2
    min_inertia: 4360 cm^4
    span: 2.5 m
    elevation: 20 m
    basic_wind_speed: 46 m/s
    terrain: II
  values:
    stocky_width_limit: 166.6 ± 0.07 mm
    wind_profile_factor: 1.106 ± 0.0007
    design_wind_speed: 60.63 ± 0.03 m/s
    natural_frequency: 78.84 ± 0.04 Hz
    reduced_velocity: 3.85
    reduced_velocity_limit: 4.3
  checks: {vortex_shedding: pass}

- name: example 1, the section by name
  source: 7.4 example 1
  kind: member
  inputs:
    section: 2L-200x200x15
    arrangement: tee
    span: 2.5 m
    elevation: 20 m
    basic_wind_speed: 46 m/s
    terrain: II
  values:
    projected_width: 0.200 m
    min_inertia: 4360 cm^4
    natural_frequency: 78.84 ± 0.08 Hz
    reduced_velocity: 3.85 ± 0.007
  checks: {vortex_shedding: pass}

- name: example 1, the smallest section
  source: 7.4 example 1
  kind: member
  inputs:
    shape: double_angle
    arrangement: tee
    span: 2.5 m
    elevation: 20 m
    basic_wind_speed: 46 m/s
    terrain: II
  values:
    smallest_section_by_width: 2L-175x175x12
    smallest_section_by_frequency: 2L-200x200x15
    smallest_section: 2L-175x175x12

- name: example 1, the adopted section
  source: 7.4 example 1
  kind: member
  inputs:
    section: 2L-175x175x12
    arrangement: tee
    span: 2.5 m
    elevation: 20 m
    basic_wind_speed: 46 m/s
    terrain: II
  checks: {vortex_shedding: pass}

- name: example 2, the smallest section
  source: 7.4 example 2
  kind: member
  inputs: {shape: angle, span: 2.0 m, elevation: 30 m, basic_wind_speed: 36 m/s, terrain: II}
  values:
    required_vortex_index: 0.25 ± 0.0051
    required_vortex_coefficient: 1.00 ± 0.021 m^2
    smallest_section_by_width: L-150x150x10
    smallest_section_by_frequency: L-175x175x12
    smallest_section: L-150x150x10

- name: example 2, the adopted section
  source: 7.4 example 2
  kind: member
  inputs:
    section: L-150x150x10
    span: 2.0 m
    elevation: 30 m
    basic_wind_speed: 36 m/s
    terrain: II
  values: {stocky_span_limit: 2.25 m, vortex_coefficient: 0.834 m^2}
  checks: {vortex_shedding: pass}

- name: example 2, the size below it
  source: 7.4 example 2
  kind: member
  inputs:
    section: L-130x130x15
    span: 2.0 m
    elevation: 30 m
    basic_wind_speed: 36 m/s
    terrain: II
  values: {stocky_span_limit: 1.950 m, vortex_coefficient: 0.614 m^2}
  checks: {vortex_shedding: fail}

- name: example 3, the printed properties
  source: 7.4 example 3
  kind: member
  inputs:
    shape: pipe
    projected_width: 0.1016 m
    area: 9.89 cm^2
    min_inertia: 119.8 cm^4
    span: 1.5 m
    elevation: 10 m
    basic_wind_speed: 36 m/s
    terrain: II
  values:
    stocky_width_limit: 100.0 mm
    natural_frequency: 124.11 ± 0.06 Hz
    vortex_index: 0.294
    required_vortex_index: 0.285
  checks: {vortex_shedding: pass}

- name: example 3, the pipe by its dimensions
  source: 7.4 example 3
  kind: member
  inputs:
    shape: pipe
    projected_width: 101.6 mm
    thickness: 3.2 mm
    span: 1.5 m
    elevation: 10 m
    basic_wind_speed: 36 m/s
    terrain: II
  values: {area: 9.89 cm^2, min_inertia: 119.8 ± 0.06 cm^4, vortex_index: 0.294}
  checks: {vortex_shedding: pass}

- name: example 3, the section by name
  source: 7.4 example 3
  kind: member
  inputs:
    section: P-101.6x3.2
    span: 1.5 m
    elevation: 10 m
    basic_wind_speed: 36 m/s
    terrain: II
  values:
    vortex_index: 0.294
    smallest_section_by_width: P-101.6x3.2
    smallest_section_by_frequency: P-101.6x3.2
    smallest_section: P-101.6x3.2
  checks: {vortex_shedding: pass}

- name: limit of reduced velocity, pipe
  source: table 7-4-1
  kind: member
  inputs: {shape: pipe}
  values: {reduced_velocity_limit: 3.50}

- name: limit of reduced velocity, square tube
  source: table 7-4-1
  kind: member
  inputs: {shape: square_tube}
  values: {reduced_velocity_limit: 5.50}

- name: limit of reduced velocity, H section
  source: table 7-4-1
  kind: member
  inputs: {shape: h_section}
  values: {reduced_velocity_limit: 4.80}

- name: limit of reduced velocity, angle
  source: table 7-4-1
  kind: member
  inputs: {shape: angle}
  values: {reduced_velocity_limit: 4.80}

- name: limit of reduced velocity, cross pair
  source: table 7-4-1
  kind: member
  inputs: {shape: double_angle, arrangement: cross}
  values: {reduced_velocity_limit: 4.80}

- name: limit of reduced velocity, tee pair
  source: table 7-4-1
  kind: member
  inputs: {shape: double_angle, arrangement: tee}
  values: {reduced_velocity_limit: 4.30}

- name: force coefficient, angle
  source: table 5-2-2
  kind: member
  inputs: {section: L-65x65x6}
  values: {force_coefficient: 2.00}

- name: force coefficient, pipe
  source: table 5-2-2
  kind: member
  inputs: {section: P-101.6x3.2}
  values: {force_coefficient: 1.20}

- name: allowable compression at slenderness 1
  source: table 5.3 of the road-pole source, which cuts its digits
  kind: loaded_member
  inputs: {design_strength: 235 N/mm^2, area: 100 cm^2, min_inertia: 10000 cm^4, span: 10 cm}
  values: {slenderness: 1.0, allowable_compression: 156 ± 1 N/mm^2}

- name: allowable compression at slenderness 30
  source: table 5.3 of the road-pole source, which cuts its digits
  kind: loaded_member
  inputs: {design_strength: 235 N/mm^2, area: 100 cm^2, min_inertia: 10000 cm^4, span: 300 cm}
  values: {slenderness: 30.0, allowable_compression: 148 ± 1 N/mm^2}

- name: allowable compression at slenderness 60
  source: table 5.3 of the road-pole source, which cuts its digits
  kind: loaded_member
  inputs: {design_strength: 235 N/mm^2, area: 100 cm^2, min_inertia: 10000 cm^4, span: 600 cm}
  values: {slenderness: 60.0, allowable_compression: 126 ± 1 N/mm^2}

- name: allowable compression at slenderness 90
  source: table 5.3 of the road-pole source, which cuts its digits
  kind: loaded_member
  inputs: {design_strength: 235 N/mm^2, area: 100 cm^2, min_inertia: 10000 cm^4, span: 900 cm}
  values: {slenderness: 90.0, allowable_compression: 96.9 ± 0.1 N/mm^2}

- name: allowable compression at slenderness 119
  source: table 5.3 of the road-pole source, which cuts its digits
  kind: loaded_member
  inputs: {design_strength: 235 N/mm^2, area: 100 cm^2, min_inertia: 10000 cm^4, span: 1190 cm}
  values: {slenderness: 119.0, allowable_compression: 65.9 ± 0.1 N/mm^2}

- name: allowable compression at slenderness 120
  source: table 5.3 of the road-pole source, which cuts its digits
  kind: loaded_member
  inputs: {design_strength: 235 N/mm^2, area: 100 cm^2, min_inertia: 10000 cm^4, span: 1200 cm}
  values: {slenderness: 120.0, allowable_compression: 64.8 ± 0.1 N/mm^2}

- name: allowable compression at slenderness 137
  source: table 5.3 of the road-pole source, which cuts its digits
  kind: loaded_member
  inputs: {design_strength: 235 N/mm^2, area: 100 cm^2, min_inertia: 10000 cm^4, span: 1370 cm}
  values: {slenderness: 137.0, allowable_compression: 49.7 ± 0.1 N/mm^2}

- name: allowable compression at slenderness 200
  source: table 5.3 of the road-pole source, which cuts its digits
  kind: loaded_member
  inputs: {design_strength: 235 N/mm^2, area: 100 cm^2, min_inertia: 10000 cm^4, span: 2000 cm}
  values: {slenderness: 200.0, allowable_compression: 23.3 ± 0.1 N/mm^2}

- name: allowable compression at slenderness 250
  source: table 5.3 of the road-pole source, which cuts its digits
  kind: loaded_member
  inputs: {design_strength: 235 N/mm^2, area: 100 cm^2, min_inertia: 10000 cm^4, span: 2500 cm}
  values: {slenderness: 250.0, allowable_compression: 14.9 ± 0.1 N/mm^2}

- name: table 7-4-3(a)
  source: table 7-4-3(a)
  kind: member
  inputs: {span: 2 m}
  table: table-7-4-3a.csv

- name: table 7-4-3(b)
  source: table 7-4-3(b)
  kind: member
  inputs: {span: 2 m}
  table: table-7-4-3b.csv
