# Which results rest on a reading. All figures are assumed.

- name: shear in concrete of Fc 21 is as the order gives it
  source: worked from int.10.3.2; 0.35 / (21 / 30)
  kind: stress_point
  inputs: &shear
    total_height: 50 m
    floating: false
    stress_type: concrete_shear
    concrete_strength: 21 N/mm^2
    stress_dead: 0.35 N/mm^2
    stress_live: 0 N/mm^2
    stress_operating_wind: 0 N/mm^2
    heavy_snow_region: false
    yaw_control_in_storm: false
    jsce_load_formulas: false
  ratios: {long_term_stress: 0.5000}
  readings: {long_term_stress: {strong-concrete-shear: false}}

- name: shear in stronger concrete rests on a reading
  source: worked from int.10.3.2; 0.35 / (0.49 + 21.5 / 100)
  kind: stress_point
  inputs: {<<: *shear, concrete_strength: 21.5 N/mm^2}
  ratios: {long_term_stress: 0.4965}
  readings: {long_term_stress: {strong-concrete-shear: true}}

- name: with no live load, a storm does not rest on the reading about its relief
  source: worked from table.3
  kind: stress_point
  inputs: &storm
    <<: *shear
    design_route: static
    stress_mean_wind: 0 N/mm^2
    stress_peak_wind: 0 N/mm^2
    stress_snow: 0 N/mm^2
    stress_storm: 0.1 N/mm^2
    stress_earthquake: 0 N/mm^2
  checks: {short_term_stress: pass}
  readings: {short_term_stress: {relieving-live-load: false}}

- name: with a live load, it does
  source: worked from table.3
  kind: stress_point
  inputs: {<<: *storm, stress_live: -0.1 N/mm^2}
  checks: {short_term_stress: pass}
  readings: {short_term_stress: {relieving-live-load: true}}
