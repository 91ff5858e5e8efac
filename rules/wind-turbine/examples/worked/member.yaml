# Circular steel tubes, worked from the formulas.

- name: tower base, static route
  source: worked from int.11.3, 12.2 and table.3
  kind: member
  inputs:
    {total_height: 50 m, floating: false, design_route: static, heavy_snow_region: false,
     yaw_control_in_storm: false, jsce_load_formulas: true, steel_grade: SM490A, outer_diameter: 2400 mm,
     thickness: 16 mm, buckling_length: 68 m, member_role: column,
     axial_dead: 580 kN, axial_live: 20 kN, axial_snow: 30 kN, axial_mean_wind: 0 kN,
     axial_operating_wind: 0 kN, axial_peak_wind: 0 kN, axial_storm: 0 kN, axial_earthquake: 0 kN,
     moment_dead: 200 kN*m, moment_live: 0 kN*m, moment_snow: 0 kN*m, moment_mean_wind: 1200 kN*m,
     moment_operating_wind: 3500 kN*m, moment_peak_wind: 6000 kN*m, moment_storm: 12000 kN*m,
     moment_earthquake: 3200 kN*m,
     shear_dead: 0 kN, shear_live: 0 kN, shear_snow: 0 kN, shear_mean_wind: 40 kN,
     shear_operating_wind: 110 kN, shear_peak_wind: 190 kN, shear_storm: 400 kN, shear_earthquake: 160 kN}
  values:
    steel_strength: 325.0 N/mm^2
    area: 119833 mm^2
    section_modulus: 70947 cm^3
    radius_of_gyration: 842.89 mm
    slenderness: 80.67
    buckling_allowable: {long_term: 126.98 N/mm^2, short_term: 190.47 N/mm^2, extreme: 243.52 N/mm^2}
    utilisation:
      {permanent: 0.2801, snow: 0.0883, storm: 0.5502, operating: 0.2952, earthquake: 0.2258}
    governing_combination: storm
  checks:
    long_term_stress: pass
    short_term_stress: pass
    extreme_stress: not_applicable
    slenderness_limit: pass

- name: slender strut, dynamic route
  source: worked from int.10.1.5, 10.3 and table.3
  kind: member
  inputs:
    {total_height: 120 m, floating: false, heavy_snow_region: true, yaw_control_in_storm: true,
     jsce_load_formulas: false, steel_grade: STK400, outer_diameter: 139.8 mm, thickness: 4.5 mm,
     buckling_length: 7 m, member_role: strut,
     axial_dead: 10 kN, axial_live: 0 kN, axial_snow: 20 kN, axial_mean_wind: 8 kN,
     axial_operating_wind: 25 kN, axial_peak_wind: 45 kN, axial_storm: 70 kN, axial_earthquake: 40 kN,
     axial_extreme_earthquake: 200 kN,
     moment_dead: 0 kN*m, moment_live: 0 kN*m, moment_snow: 0 kN*m, moment_mean_wind: 0 kN*m,
     moment_operating_wind: 0 kN*m, moment_peak_wind: 0 kN*m, moment_storm: 0 kN*m,
     moment_earthquake: 0 kN*m, moment_extreme_earthquake: 0 kN*m,
     shear_dead: 0 kN, shear_live: 0 kN, shear_snow: 0 kN, shear_mean_wind: 0 kN,
     shear_operating_wind: 0 kN, shear_peak_wind: 0 kN, shear_storm: 0 kN, shear_earthquake: 0 kN,
     shear_extreme_earthquake: 0 kN}
  values:
    slenderness: 146.25
    buckling_allowable: {long_term: 43.69 N/mm^2}
    utilisation: {permanent: 0.6581, storm: 0.8336, storm_snow: 0.8894, extreme_earthquake: 1.2425}
    governing_combination: extreme_earthquake
  checks:
    long_term_stress: pass
    short_term_stress: pass
    extreme_stress: fail
    slenderness_limit: not_applicable

# Where each check applies; with no figures given, it is then incomplete
- name: checks of member by height and route
  source: worked from int.7.3
  kind: member
  table: member-scope.csv

# Stresses
- name: lattice leg, compression governs
  source: worked from int.10.3.9 and 10.3.13
  kind: member
  inputs: &leg
    {total_height: 120 m, floating: false, heavy_snow_region: true, yaw_control_in_storm: false,
     jsce_load_formulas: false, steel_grade: STK490, outer_diameter: 406.4 mm, thickness: 12.7 mm,
     buckling_length: 8 m,
     axial_dead: 300 kN, axial_live: 25 kN, axial_snow: 60 kN, axial_mean_wind: 210 kN,
     axial_operating_wind: 640 kN, axial_peak_wind: 1100 kN, axial_storm: 1900 kN,
     axial_earthquake: 520 kN, axial_extreme_earthquake: 2600 kN,
     moment_dead: 6 kN*m, moment_live: -2 kN*m, moment_snow: 3 kN*m, moment_mean_wind: 5 kN*m,
     moment_operating_wind: 14 kN*m, moment_peak_wind: 23 kN*m, moment_storm: 41 kN*m,
     moment_earthquake: 11 kN*m, moment_extreme_earthquake: 55 kN*m,
     shear_dead: 2 kN, shear_live: 1 kN, shear_snow: 1 kN, shear_mean_wind: 3 kN,
     shear_operating_wind: 9 kN, shear_peak_wind: 15 kN, shear_storm: 26 kN, shear_earthquake: 7 kN,
     shear_extreme_earthquake: 35 kN}
  values:
    area: 15707.9 mm^2
    section_modulus: 1499298 mm^3
    radius_of_gyration: 139.266 mm
    slenderness: 57.4439
    buckling_allowable:
      {long_term: 165.723 N/mm^2, short_term: 248.585 N/mm^2, extreme: 283.691 N/mm^2}
    utilisation:
      {permanent: 0.45840, snow: 0.17701, storm: 0.72335, storm_snow: 0.73088, operating: 0.42035,
       operating_snow: 0.42788, earthquake: 0.31876, extreme_earthquake: 0.84172}
    governing_combination: extreme_earthquake
  checks: {long_term_stress: pass, short_term_stress: pass, extreme_stress: pass}
  ratios: {long_term_stress: 0.458397, short_term_stress: 0.730880, extreme_stress: 0.841724}
  governs: {short_term_stress: storm_snow}

- name: hanger, tension governs without buckling
  source: worked from int.10.3.1
  kind: member
  inputs: {<<: *leg, buckling_length: 2 m, axial_dead: -2800 kN}
  values:
    utilisation:
      {permanent: 1.0504, snow: 0.59759, storm: 1.0627, storm_snow: 1.0608, operating: 0.81446,
       operating_snow: 0.81250, earthquake: 0.72566, extreme_earthquake: 1.2234}
    governing_combination: extreme_earthquake
  checks: {long_term_stress: fail, short_term_stress: fail, extreme_stress: fail}
  ratios: {long_term_stress: 1.05043, short_term_stress: 1.06274, extreme_stress: 1.22339}
  governs: {short_term_stress: storm}

- name: stub, shear governs
  source: worked from int.10.3.1
  kind: member
  inputs:
    {<<: *leg,
     shear_dead: -90 kN, shear_live: 20 kN, shear_snow: -30 kN, shear_mean_wind: 200 kN,
     shear_operating_wind: 700 kN, shear_peak_wind: 1100 kN, shear_storm: 1300 kN,
     shear_earthquake: 400 kN, shear_extreme_earthquake: 1500 kN}
  values:
    utilisation:
      {permanent: 0.81427, snow: 0.20357, storm: 1.0314, storm_snow: 1.0385, operating: 0.79392,
       operating_snow: 0.80104, earthquake: 0.46176, extreme_earthquake: 1.2082}
    governing_combination: extreme_earthquake
  checks: {long_term_stress: pass, short_term_stress: fail, extreme_stress: fail}
  ratios: {long_term_stress: 0.814272, short_term_stress: 1.03854, extreme_stress: 1.20818}
  governs: {short_term_stress: storm_snow}

- name: section weakened by a door, its properties given
  source: worked from int.10.2
  kind: member
  inputs: {<<: *leg, area: 13000 mm^2, section_modulus: 1100000 mm^3, radius_of_gyration: 120 mm}
  values:
    area: 13000.0 mm^2
    section_modulus: 1100000 mm^3
    radius_of_gyration: 120.000 mm
    slenderness: 66.6667
    buckling_allowable:
      {long_term: 150.876 N/mm^2, short_term: 226.314 N/mm^2, extreme: 269.362 N/mm^2}
    utilisation:
      {permanent: 0.61070, snow: 0.23580, storm: 0.96378, storm_snow: 0.97386, operating: 0.55988,
       operating_snow: 0.56995, earthquake: 0.42461, extreme_earthquake: 1.0832}
    governing_combination: extreme_earthquake
  checks: {long_term_stress: pass, short_term_stress: pass, extreme_stress: fail}
  ratios: {long_term_stress: 0.610701, short_term_stress: 0.973860, extreme_stress: 1.08323}
  governs: {short_term_stress: storm_snow}

- name: a given area leaves the radius of gyration alone
  source: worked from int.10.2
  kind: member
  inputs: {<<: *leg, area: 13000 mm^2}
  values:
    area: 13000.0 mm^2
    section_modulus: 1499298 mm^3
    radius_of_gyration: 139.266 mm
    slenderness: 57.4439
    buckling_allowable:
      {long_term: 165.723 N/mm^2, short_term: 248.585 N/mm^2, extreme: 283.691 N/mm^2}
    utilisation:
      {permanent: 0.54042, snow: 0.20875, storm: 0.85218, storm_snow: 0.86083, operating: 0.49637,
       operating_snow: 0.50502, earthquake: 0.37616, extreme_earthquake: 0.98925}
    governing_combination: extreme_earthquake
  checks: {long_term_stress: pass, short_term_stress: pass, extreme_stress: pass}
  ratios: {long_term_stress: 0.540416, short_term_stress: 0.860830, extreme_stress: 0.989249}
  governs: {short_term_stress: storm_snow}

- name: a thin shell passes, as local buckling is not computed
  source: worked from int.8.2
  kind: member
  inputs: {<<: *leg, outer_diameter: 4000 mm, thickness: 3 mm}
  values:
    utilisation:
      {permanent: 0.12849, snow: 0.049708, storm: 0.20195, storm_snow: 0.20376, operating: 0.11891,
       operating_snow: 0.12071, earthquake: 0.089838, extreme_earthquake: 0.26342}
    governing_combination: extreme_earthquake
  checks: {long_term_stress: pass, short_term_stress: pass, extreme_stress: pass}
  ratios: {long_term_stress: 0.128486, short_term_stress: 0.203756, extreme_stress: 0.263419}
  governs: {short_term_stress: storm_snow}

# Buckling and slenderness
- name: slenderness 99.9 where the critical one is 100
  source: worked from int.10.3.9 and 10.3.13
  kind: member
  inputs: {steel_strength: 337.5 N/mm^2, radius_of_gyration: 100 mm, buckling_length: 9.99 m}
  values:
    buckling_allowable:
      {long_term: 93.64369 N/mm^2, short_term: 140.4655 N/mm^2, extreme: 202.7699 N/mm^2}

- name: slenderness 100 where the critical one is 100
  source: worked from int.10.3.9 and 10.3.13
  kind: member
  inputs: {steel_strength: 337.5 N/mm^2, radius_of_gyration: 100 mm, buckling_length: 10 m}
  values:
    buckling_allowable:
      {long_term: 93.46154 N/mm^2, short_term: 140.1923 N/mm^2, extreme: 202.5000 N/mm^2}

- name: slenderness 100.1 where the critical one is 100
  source: worked from int.10.3.9 and 10.3.13
  kind: member
  inputs: {steel_strength: 337.5 N/mm^2, radius_of_gyration: 100 mm, buckling_length: 10.01 m}
  values:
    buckling_allowable:
      {long_term: 93.27490 N/mm^2, short_term: 139.9123 N/mm^2, extreme: 202.0956 N/mm^2}

- name: slenderness at its limits
  source: worked from int.12.2
  kind: member
  inputs: {total_height: 50 m, floating: false, design_route: static, radius_of_gyration: 40 mm}
  table: member-slenderness.csv

- name: a tube that is only just hollow
  source: worked from int.10.2
  kind: member
  inputs: {outer_diameter: 40.1 mm, thickness: 20 mm}
  values: {area: 1262.92 mm^2}
