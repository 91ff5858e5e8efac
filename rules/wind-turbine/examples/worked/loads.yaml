# Snow, wind and earthquake loads, worked from the formulas.

- name: loads of a 50 m turbine
  source: worked from int.10.1.2, 10.1.3, 11.1 and tables 1, 5
  kind: loads
  inputs:
    {total_height: 50 m, floating: false, design_route: static, hub_height: 35 m, terrain: II,
     basic_wind_speed: 34 m/s, pitch_controlled: true, has_gearbox: true, force_coefficient: 0.9,
     heavy_snow_region: false, snow_depth: 60 cm, snow_unit_weight: 20 N/m^2/cm, plan_area: 25 m^2,
     seismic_zone_factor: 0.9, elevation: 10 m, depth: 2 m, weight_above_ground: 600 kN,
     weight_below_ground: 2500 kN, seismic_load_by_analysis: false, design_snow_load: 30 kN,
     design_velocity_pressure: 2600 N/m^2, design_shear_coefficient: 0.22,
     design_underground_coefficient: 0.1}
  values:
    specified_support: true
    wind_profile_factor: 1.2035
    damping_correction: 0.1000
    gust_factor: 2.6250
    exposure_factor: 3.8021
    velocity_pressure: 2637.2 N/m^2
    wind_pressure: 2373.4 N/m^2
    snow_load: 30.00 kN
    seismic_height: 50.00 m
    shear_coefficient: 0.2160
    seismic_shear: 129.60 kN
    seismic_moment: 2592.0 kN*m
    underground_coefficient: 0.08550
    underground_force: 213.75 kN
  checks:
    snow_weight: pass
    snow_level: pass
    snow_basis: not_applicable
    wind_level: fail
    motion_length: not_applicable
    seismic_level: pass
    underground_level: pass

- name: loads of a 120 m turbine
  source: worked from int.10.1 and tables 1, 2
  kind: loads
  inputs:
    {total_height: 120 m, floating: false, hub_height: 85 m, terrain: III, basic_wind_speed: 36 m/s,
     pitch_controlled: true, has_gearbox: true, seismic_zone_factor: 0.8, natural_period: 2.5 s,
     heavy_snow_region: true, snow_weight_set_locally: true, snow_load: 150 kN, snow_surveyed: true,
     design_snow_load: 160 kN, site_specific_motion: false, motion_duration: 50 s, depth: 25 m}
  values:
    wind_profile_factor: 1.2181
    gust_factor: 2.2000
    velocity_pressure: 2538.4 N/m^2
    rare_spectrum: 0.32768 m/s^2
    extreme_spectrum: 1.6384 m/s^2
    underground_coefficient: 0.04000
  checks:
    snow_weight: not_applicable
    snow_level: pass
    snow_basis: pass
    wind_level: incomplete
    motion_length: fail
    seismic_level: not_applicable

- name: zone factor outside its range
  source: worked from table.2
  kind: loads
  inputs:
    {total_height: 50 m, floating: false, design_route: static, seismic_zone_factor: 1.2,
     seismic_load_by_analysis: false, elevation: 0 m, depth: 2 m, design_shear_coefficient: 0.4,
     design_underground_coefficient: 0.15}
  checks: {seismic_level: out_of_scope, underground_level: out_of_scope}

- name: given snow load, no grounds declared
  source: worked from int.10.1.2.d and e
  kind: loads
  inputs:
    {total_height: 50 m, floating: false, design_route: static, snow_load: 10 kN, design_snow_load: 10 kN}
  checks: {snow_basis: incomplete}

- name: given snow load, neither surveyed nor posted
  source: worked from int.10.1.2.d and e
  kind: loads
  inputs:
    {total_height: 50 m, floating: false, design_route: static, snow_load: 10 kN, design_snow_load: 10 kN,
     snow_surveyed: false, snow_reduction_posted: false}
  checks: {snow_basis: fail}

# Where each check applies; with no figures given, it is then incomplete
- name: checks of loads by height and route
  source: worked from int.7.3
  kind: loads
  inputs: {snow_load: 10 kN}
  table: loads-scope.csv

# Wind
- name: η comes off before interpolating, and nothing is extrapolated
  source: worked from int.10.1.3 and table.1
  kind: loads
  table: loads-wind.csv

- name: from 80 m the gearbox does not matter
  source: worked from table.1
  kind: loads
  inputs: {terrain: II, hub_height: 80 m, pitch_controlled: true}
  values: {gust_factor: 2.10000}
  absent: [damping_correction]

- name: a measured gust factor, and the velocity pressure at its limit
  source: worked from int.10.1.3 and table.1
  kind: loads
  inputs:
    {total_height: 300 m, floating: false, terrain: I, hub_height: 250 m, basic_wind_speed: 30 m/s,
     gust_factor: 2}
  table: loads-wind-level.csv

- name: a vertical-axis rotor whose hub is its highest point
  source: worked from table.1
  kind: loads
  inputs:
    {total_height: 18 m, hub_height: 18 m, terrain: III, pitch_controlled: false, has_gearbox: false}
  values: {gust_factor: 3.2000}

# Snow
- name: least unit weight of snow
  source: worked from int.10.1.2.b
  kind: loads
  inputs: {total_height: 50 m, floating: false, design_route: static}
  table: loads-snow-weight.csv

- name: snow load at its limit
  source: worked from int.10.1.2.a
  kind: loads
  inputs:
    {total_height: 50 m, floating: false, design_route: static, snow_unit_weight: 30 N/m^2/cm,
     plan_area: 40 m^2}
  table: loads-snow-level.csv

- name: a given snow load, reduced by melting and posted
  source: worked from int.10.1.2.e
  kind: loads
  inputs:
    {total_height: 50 m, floating: false, design_route: static, snow_load: 0 kN, design_snow_load: 5 kN,
     snow_surveyed: false, snow_reduction_posted: true}
  checks: {snow_basis: pass, snow_level: pass}

# Earthquake
- name: spectra between the printed periods
  source: worked from table.2
  kind: loads
  table: loads-spectra.csv

- name: duration of the ground motion
  source: worked from int.10.1.4.a.2
  kind: loads
  inputs: {total_height: 120 m, floating: false}
  table: loads-duration.csv

- name: the whole weight counts at every height, up to h
  source: worked from int.11.1.d.1 and table.5
  kind: loads
  inputs:
    {total_height: 50 m, floating: false, design_route: static, seismic_load_by_analysis: false,
     weight_above_ground: 800 kN}
  table: loads-above-ground.csv

- name: no negative force above h
  source: worked from table.5
  kind: loads
  inputs:
    {total_height: 50 m, floating: false, design_route: static, seismic_zone_factor: 1.0, elevation: 60 m,
     weight_above_ground: 800 kN}
  absent: [shear_coefficient, seismic_shear, seismic_moment]

- name: depth counts down to 20 m
  source: worked from int.11.1.d.2
  kind: loads
  inputs:
    {total_height: 50 m, floating: false, design_route: static, seismic_load_by_analysis: false,
     weight_below_ground: 3000 kN}
  table: loads-below-ground.csv

- name: earthquake forces from an analysis
  source: worked from int.11.1.d
  kind: loads
  inputs: {total_height: 50 m, floating: false, design_route: static, seismic_load_by_analysis: true}
  checks: {seismic_level: not_applicable, underground_level: not_applicable}

- name: an analysis that left the earthquake out
  source: worked from int.11.1.d
  kind: loads
  inputs:
    {total_height: 50 m, floating: false, design_route: static, seismic_load_by_analysis: false,
     seismic_zone_factor: 1.0, elevation: 0 m, depth: 0 m, weight_above_ground: 0 kN,
     weight_below_ground: 0 kN, design_shear_coefficient: 0, design_underground_coefficient: 0}
  checks: {seismic_level: fail, underground_level: fail}
