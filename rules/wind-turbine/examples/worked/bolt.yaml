# Bolts, worked from the formulas.

- name: flange bolt
  source: worked from int.10.3.7, 10.3.9, 12.6 and 12.7
  kind: bolt
  inputs:
    {total_height: 50 m, floating: false, design_route: static, heavy_snow_region: false,
     yaw_control_in_storm: false, jsce_load_formulas: false, bolt_size: M30, bolt_grade: F10T,
     shear_planes: 1, bolt_pitch: 90 mm, hole_diameter: 33 mm, larger_hole_harmless: true,
     tension_dead: -10 kN, tension_live: 0 kN, tension_snow: -1 kN, tension_mean_wind: 25 kN,
     tension_operating_wind: 80 kN, tension_peak_wind: 140 kN, tension_storm: 250 kN,
     tension_earthquake: 70 kN,
     shear_dead: 0 kN, shear_live: 0 kN, shear_snow: 0 kN, shear_mean_wind: 1 kN,
     shear_operating_wind: 3 kN, shear_peak_wind: 5 kN, shear_storm: 10 kN, shear_earthquake: 4 kN}
  values:
    bolt_diameter: 30.0 mm
    largest_hole: 33.00 mm
    tension_allowable: {long_term: 310.000 N/mm^2, short_term: 465.000 N/mm^2}
    friction_allowable: {long_term: 150.000 N/mm^2, short_term: 225.000 N/mm^2}
    utilisation: {permanent: 0.3195, storm: 0.8190}
    governing_combination: storm
  checks:
    long_term_stress: pass
    short_term_stress: pass
    extreme_stress: not_applicable
    bolt_spacing: pass
    hole_size: pass

- name: ordinary bolt
  source: worked from int.12.6 and 12.8
  kind: bolt
  inputs:
    {total_height: 50 m, floating: false, design_route: static, bolt_size: M22, bolt_grade: ordinary,
     bolt_pitch: 50 mm, hole_diameter: 23.5 mm, larger_hole_harmless: false}
  values: {largest_hole: 23.00 mm}
  checks: {bolt_spacing: fail, hole_size: fail}

- name: overloaded ordinary bolt
  source: worked from int.10.3.1 and 11.3
  kind: bolt
  inputs:
    {total_height: 50 m, floating: false, design_route: static, heavy_snow_region: false,
     yaw_control_in_storm: false, jsce_load_formulas: false, bolt_size: M20, bolt_grade: ordinary,
     shear_planes: 1,
     tension_dead: 0 kN, tension_live: 0 kN, tension_snow: 0 kN, tension_mean_wind: 0 kN,
     tension_operating_wind: 0 kN, tension_peak_wind: 0 kN, tension_storm: 500 kN,
     tension_earthquake: 0 kN,
     shear_dead: 0 kN, shear_live: 0 kN, shear_snow: 0 kN, shear_mean_wind: 0 kN,
     shear_operating_wind: 0 kN, shear_peak_wind: 0 kN, shear_storm: 100 kN, shear_earthquake: 0 kN}
  checks:
    long_term_stress: out_of_scope
    short_term_stress: out_of_scope
    extreme_stress: not_applicable

- name: flange bolt in the extreme earthquake
  source: worked from int.10.1.5 and 10.3.10
  kind: bolt
  inputs:
    {total_height: 120 m, floating: false, heavy_snow_region: false, yaw_control_in_storm: false,
     jsce_load_formulas: false, bolt_size: M30, bolt_grade: F10T, shear_planes: 1,
     tension_dead: -10 kN, tension_live: 0 kN, tension_snow: -1 kN, tension_mean_wind: 25 kN,
     tension_operating_wind: 80 kN, tension_peak_wind: 140 kN, tension_storm: 250 kN,
     tension_earthquake: 94 kN, tension_extreme_earthquake: 470 kN,
     shear_dead: 0 kN, shear_live: 0 kN, shear_snow: 0 kN, shear_mean_wind: 1 kN,
     shear_operating_wind: 3 kN, shear_peak_wind: 5 kN, shear_storm: 10 kN, shear_earthquake: 8 kN,
     shear_extreme_earthquake: 40 kN}
  values:
    bolt_strength: 900.0 N/mm^2
    utilisation: {extreme_earthquake: 1.0273}
    governing_combination: extreme_earthquake
  checks: {long_term_stress: pass, short_term_stress: pass, extreme_stress: fail}

# Where each check applies; with no figures given, it is then incomplete
- name: checks of bolt by height and route
  source: worked from int.7.3
  kind: bolt
  table: bolt-scope.csv

# Stresses
- name: splice bolt in double shear with tension
  source: worked from int.10.3.6, 10.3.7 and 10.3.10
  kind: bolt
  inputs: &splice
    {total_height: 120 m, floating: false, heavy_snow_region: false, yaw_control_in_storm: false,
     jsce_load_formulas: false, bolt_size: M22, bolt_grade: F8T, shear_planes: 2,
     tension_dead: -4 kN, tension_live: -1 kN, tension_snow: -2 kN, tension_mean_wind: 7 kN,
     tension_operating_wind: 18 kN, tension_peak_wind: 30 kN, tension_storm: 45 kN,
     tension_earthquake: 14 kN, tension_extreme_earthquake: 70 kN,
     shear_dead: 9 kN, shear_live: 2 kN, shear_snow: 3 kN, shear_mean_wind: 12 kN,
     shear_operating_wind: 35 kN, shear_peak_wind: 55 kN, shear_storm: 70 kN, shear_earthquake: 25 kN,
     shear_extreme_earthquake: 110 kN}
  values:
    bolt_strength: 640.0 N/mm^2
    tension_allowable: {long_term: 250.0 N/mm^2, short_term: 375.0 N/mm^2}
    friction_allowable: {long_term: 240.0 N/mm^2, short_term: 360.0 N/mm^2}
    utilisation:
      {permanent: 0.58971, snow: 0.18999, storm: 0.94229, operating: 0.64670, earthquake: 0.45598,
       extreme_earthquake: 0.74444}
    governing_combination: storm
  checks: {long_term_stress: pass, short_term_stress: pass, extreme_stress: pass}
  ratios: {long_term_stress: 0.589706, short_term_stress: 0.942288, extreme_stress: 0.744441}
  governs: {short_term_stress: storm}
  absent: ["tension_allowable[extreme]", "friction_allowable[extreme]"]

- name: torque-shear bolt in single shear
  source: worked from int.10.3.6
  kind: bolt
  inputs: {<<: *splice, bolt_grade: S10T, shear_planes: 1}
  values:
    bolt_strength: 900.0 N/mm^2
    tension_allowable: {long_term: 310.0 N/mm^2, short_term: 465.0 N/mm^2}
    friction_allowable: {long_term: 150.0 N/mm^2, short_term: 225.0 N/mm^2}
    utilisation:
      {permanent: 0.87513, snow: 0.30399, storm: 1.2683, operating: 0.90319, earthquake: 0.64539,
       extreme_earthquake: 0.94062}
    governing_combination: storm
  checks: {long_term_stress: pass, short_term_stress: fail, extreme_stress: pass}
  ratios: {long_term_stress: 0.875133, short_term_stress: 1.26827, extreme_stress: 0.940617}
  governs: {short_term_stress: storm}

- name: tension beyond the pretension leaves no friction
  source: worked from int.10.3.7
  kind: bolt
  inputs: {<<: *splice, bolt_grade: F10T, tension_operating_wind: 200 kN, tension_storm: 240 kN}
  values:
    bolt_strength: 900.0 N/mm^2
    tension_allowable: {long_term: 310.0 N/mm^2, short_term: 465.0 N/mm^2}
    friction_allowable: {long_term: 300.0 N/mm^2, short_term: 450.0 N/mm^2}
    utilisation:
      {permanent: 1.6548, snow: 0.15199, storm: 1.8824, operating: 0.51736, earthquake: 0.36478,
       extreme_earthquake: 0.52938}
    governing_combination: storm
  checks: {long_term_stress: fail, short_term_stress: fail, extreme_stress: pass}
  ratios: {long_term_stress: 1.65477, short_term_stress: 1.88238, extreme_stress: 0.529381}
  governs: {short_term_stress: storm}

- name: a joint held shut has no tension, and gains no friction
  source: worked from int.10.3.7
  kind: bolt
  inputs: {<<: *splice, tension_dead: -200 kN}
  values:
    utilisation:
      {permanent: 0.50421, snow: 0.18999, storm: 0.64305, operating: 0.48229, earthquake: 0.35075,
       extreme_earthquake: 0.63126}
    governing_combination: storm
  checks: {long_term_stress: pass, short_term_stress: pass, extreme_stress: pass}
  ratios: {long_term_stress: 0.504210, short_term_stress: 0.643050, extreme_stress: 0.631256}
  governs: {short_term_stress: storm}

- name: an ordinary bolt has no allowables
  source: worked from int.10.3
  kind: bolt
  inputs: {<<: *splice, bolt_grade: ordinary}
  checks:
    long_term_stress: out_of_scope
    short_term_stress: out_of_scope
    extreme_stress: out_of_scope
  absent: [bolt_strength, tension_allowable, friction_allowable, utilisation]

# Spacing and holes
- name: every bolt size at its least spacing
  source: worked from int.12.6
  kind: bolt
  inputs: {total_height: 50 m, floating: false, design_route: static}
  table: bolt-spacing.csv

- name: holes at their limits
  source: worked from int.12.7 and 12.8
  kind: bolt
  inputs: {total_height: 50 m, floating: false, design_route: static}
  table: bolt-holes.csv
