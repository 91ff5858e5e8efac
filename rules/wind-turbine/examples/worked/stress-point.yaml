# Load combinations and allowable stresses, worked from the formulas.

- name: every combination of a heavy snow region
  source: worked from table.3
  kind: stress_point
  inputs:
    {total_height: 120 m, floating: false, heavy_snow_region: true, yaw_control_in_storm: true,
     jsce_load_formulas: true, stress_type: steel_normal, steel_grade: SM490A, thickness: 45 mm,
     stress_dead: 20 N/mm^2, stress_live: 2 N/mm^2, stress_snow: 10 N/mm^2, stress_mean_wind: 25 N/mm^2,
     stress_operating_wind: 80 N/mm^2, stress_peak_wind: 140 N/mm^2, stress_storm: -200 N/mm^2,
     stress_earthquake: 50 N/mm^2, stress_extreme_earthquake: 250 N/mm^2}
  values:
    allowable_stress: {long_term: 196.667 N/mm^2, short_term: 295.000 N/mm^2, extreme: 295.000 N/mm^2}
    combined_stress:
      {permanent: 112.00 N/mm^2, snow: 57.00 N/mm^2, storm: 265.00 N/mm^2, storm_snow: 268.50 N/mm^2,
       operating: 162.00 N/mm^2, operating_snow: 165.50 N/mm^2, earthquake: 100.50 N/mm^2,
       extreme_earthquake: 300.50 N/mm^2}
    governing_combination: extreme_earthquake
  checks: {long_term_stress: pass, short_term_stress: pass, extreme_stress: fail}

- name: bearing under the base flange
  source: worked from table.4
  kind: stress_point
  inputs:
    {total_height: 50 m, floating: false, design_route: static, heavy_snow_region: false,
     yaw_control_in_storm: false, jsce_load_formulas: false, stress_type: concrete_bearing,
     concrete_strength: 24 N/mm^2, concrete_area: 6 m^2, bearing_area: 2 m^2,
     stress_dead: 1 N/mm^2, stress_live: 0 N/mm^2, stress_snow: 0.1 N/mm^2, stress_mean_wind: 1.5 N/mm^2,
     stress_operating_wind: 4 N/mm^2, stress_peak_wind: 7 N/mm^2, stress_storm: 13 N/mm^2,
     stress_earthquake: 4 N/mm^2}
  values:
    allowable_stress: {long_term: 9.600 N/mm^2, short_term: 14.400 N/mm^2, extreme: 19.200 N/mm^2}
    utilisation: {storm: 1.0625}
    governing_combination: storm
  checks: {long_term_stress: pass, short_term_stress: fail, extreme_stress: not_applicable}

- name: bearing at its cap
  source: worked from table.4
  kind: stress_point
  inputs:
    {stress_type: concrete_bearing, concrete_strength: 24 N/mm^2, concrete_area: 16 m^2,
     bearing_area: 2 m^2}
  values:
    allowable_stress: {long_term: 12.000 N/mm^2, short_term: 18.000 N/mm^2, extreme: 24.000 N/mm^2}

- name: allowables, fillet weld
  source: worked from int.10.3
  kind: stress_point
  inputs: {stress_type: fillet_weld, steel_grade: SS400, thickness: 12 mm}
  values:
    allowable_stress: {long_term: 90.452 N/mm^2, short_term: 135.677 N/mm^2, extreme: 135.677 N/mm^2}

- name: allowables, main bar
  source: worked from int.10.3
  kind: stress_point
  inputs: {stress_type: main_bar, rebar_grade: SD390, bar_size: D32}
  values:
    allowable_stress: {long_term: 195.000 N/mm^2, short_term: 390.000 N/mm^2, extreme: 390.000 N/mm^2}

- name: allowables, concrete shear
  source: worked from int.10.3
  kind: stress_point
  inputs: {stress_type: concrete_shear, concrete_strength: 24 N/mm^2}
  values:
    allowable_stress: {long_term: 0.730 N/mm^2, short_term: 1.460 N/mm^2, extreme: 2.190 N/mm^2}

- name: allowables, concrete compression
  source: worked from int.10.3
  kind: stress_point
  inputs: {stress_type: concrete_compression, concrete_strength: 24 N/mm^2}
  values:
    allowable_stress: {long_term: 8.000 N/mm^2, short_term: 16.000 N/mm^2, extreme: 24.000 N/mm^2}

- name: live load does not relieve uplift in a storm
  source: worked from table.3
  kind: stress_point
  inputs:
    {total_height: 50 m, floating: false, design_route: static, heavy_snow_region: false,
     yaw_control_in_storm: false, jsce_load_formulas: false, stress_type: steel_normal, steel_grade: SS400,
     thickness: 20 mm,
     stress_dead: -30 N/mm^2, stress_live: 12 N/mm^2, stress_snow: 0 N/mm^2, stress_mean_wind: 20 N/mm^2,
     stress_operating_wind: 70 N/mm^2, stress_peak_wind: 120 N/mm^2, stress_storm: 190 N/mm^2,
     stress_earthquake: 50 N/mm^2}
  values: {combined_stress: {storm: 239.00 N/mm^2, operating: 138.00 N/mm^2}}
  checks: {long_term_stress: pass, short_term_stress: fail}

# Combinations
- name: wind and earthquake never cancel weight, and γ multiplies W alone
  source: worked from table.3
  kind: stress_point
  inputs: &plate
    {total_height: 120 m, floating: false, heavy_snow_region: false, yaw_control_in_storm: false,
     jsce_load_formulas: false, stress_type: steel_normal, steel_grade: SS400, thickness: 20 mm,
     stress_dead: 31 N/mm^2, stress_live: 7 N/mm^2, stress_snow: 13 N/mm^2, stress_mean_wind: -17 N/mm^2,
     stress_operating_wind: -53 N/mm^2, stress_peak_wind: -89 N/mm^2, stress_storm: -120 N/mm^2,
     stress_earthquake: -41 N/mm^2, stress_extreme_earthquake: -170 N/mm^2}
  values:
    combined_stress:
      {permanent: 91.000 N/mm^2, snow: 68.000 N/mm^2, storm: 170.00 N/mm^2, operating: 127.00 N/mm^2,
       earthquake: 96.000 N/mm^2, extreme_earthquake: 225.00 N/mm^2}
    governing_combination: extreme_earthquake
  checks: {long_term_stress: pass, short_term_stress: pass, extreme_stress: pass}
  ratios: {long_term_stress: 0.580851, short_term_stress: 0.723404, extreme_stress: 0.957447}
  governs: {short_term_stress: storm}
  absent: ["utilisation[storm_snow]", "utilisation[operating_snow]"]

- name: yaw control raises the storm factor
  source: worked from table.3
  kind: stress_point
  inputs: {<<: *plate, yaw_control_in_storm: true, stress_storm: 150 N/mm^2}
  values:
    combined_stress:
      {permanent: 91.000 N/mm^2, snow: 68.000 N/mm^2, storm: 240.50 N/mm^2, operating: 127.00 N/mm^2,
       earthquake: 96.000 N/mm^2, extreme_earthquake: 225.00 N/mm^2}
    governing_combination: storm
  checks: {long_term_stress: pass, short_term_stress: fail, extreme_stress: pass}
  ratios: {long_term_stress: 0.580851, short_term_stress: 1.02340, extreme_stress: 0.957447}
  governs: {short_term_stress: storm}

- name: snow relieves uplift, so the storm without it governs
  source: worked from table.3
  kind: stress_point
  inputs: {<<: *plate, heavy_snow_region: true, stress_dead: -60 N/mm^2, stress_snow: 40 N/mm^2}
  values:
    combined_stress:
      {permanent: 66.000 N/mm^2, snow: 30.000 N/mm^2, storm: 192.00 N/mm^2, storm_snow: 178.00 N/mm^2,
       operating: 142.00 N/mm^2, operating_snow: 128.00 N/mm^2, earthquake: 97.000 N/mm^2,
       extreme_earthquake: 226.00 N/mm^2}
    governing_combination: extreme_earthquake
  checks: {long_term_stress: pass, short_term_stress: pass, extreme_stress: pass}
  ratios: {long_term_stress: 0.421277, short_term_stress: 0.817021, extreme_stress: 0.961702}
  governs: {short_term_stress: storm}

- name: a live load of the other sign does not relieve a storm
  source: worked from table.3
  kind: stress_point
  inputs: {<<: *plate, heavy_snow_region: true, stress_live: -0.5 N/mm^2}
  values:
    combined_stress:
      {permanent: 96.500 N/mm^2, snow: 60.500 N/mm^2, storm: 163.00 N/mm^2, storm_snow: 167.55 N/mm^2,
       operating: 119.50 N/mm^2, operating_snow: 124.05 N/mm^2, earthquake: 93.050 N/mm^2,
       extreme_earthquake: 222.05 N/mm^2}
    governing_combination: extreme_earthquake
  checks: {long_term_stress: pass, short_term_stress: pass, extreme_stress: pass}
  ratios: {long_term_stress: 0.615957, short_term_stress: 0.712979, extreme_stress: 0.944894}
  governs: {short_term_stress: storm_snow}

- name: a small live load does not relieve uplift in a storm
  source: worked from table.3
  kind: stress_point
  inputs: {<<: *plate, stress_dead: -31 N/mm^2, stress_live: 0.5 N/mm^2}
  values:
    combined_stress:
      {permanent: 83.500 N/mm^2, snow: 34.500 N/mm^2, storm: 163.00 N/mm^2, operating: 119.50 N/mm^2,
       earthquake: 88.500 N/mm^2, extreme_earthquake: 217.50 N/mm^2}
    governing_combination: extreme_earthquake
  checks: {long_term_stress: pass, short_term_stress: pass, extreme_stress: pass}
  ratios: {long_term_stress: 0.532979, short_term_stress: 0.693617, extreme_stress: 0.925532}
  governs: {short_term_stress: storm}

- name: a live load that adds to uplift is kept
  source: worked from table.3
  kind: stress_point
  inputs: {<<: *plate, stress_dead: -31 N/mm^2, stress_live: -7 N/mm^2}
  values:
    combined_stress:
      {permanent: 91.000 N/mm^2, snow: 42.000 N/mm^2, storm: 170.00 N/mm^2, operating: 127.00 N/mm^2,
       earthquake: 96.000 N/mm^2, extreme_earthquake: 225.00 N/mm^2}
    governing_combination: extreme_earthquake
  checks: {long_term_stress: pass, short_term_stress: pass, extreme_stress: pass}
  ratios: {long_term_stress: 0.580851, short_term_stress: 0.723404, extreme_stress: 0.957447}
  governs: {short_term_stress: storm}

- name: no very rare earthquake on the static route
  source: worked from int.11.2
  kind: stress_point
  inputs: {<<: *plate, total_height: 60 m, design_route: static, stress_extreme_earthquake: 900 N/mm^2}
  values:
    combined_stress:
      {permanent: 91.000 N/mm^2, snow: 68.000 N/mm^2, storm: 170.00 N/mm^2, operating: 127.00 N/mm^2,
       earthquake: 96.000 N/mm^2}
    governing_combination: storm
  checks: {long_term_stress: pass, short_term_stress: pass, extreme_stress: not_applicable}
  ratios: {long_term_stress: 0.580851, short_term_stress: 0.723404}
  governs: {short_term_stress: storm}
  absent: ["utilisation[extreme_earthquake]"]

- name: every term exactly at its limit, and the first governs a tie
  source: worked from int.10.2
  kind: stress_point
  inputs: &at_limit
    {<<: *plate, steel_strength: 300 N/mm^2,
     stress_dead: 20 N/mm^2, stress_live: 5 N/mm^2, stress_snow: 10 N/mm^2, stress_mean_wind: 25 N/mm^2,
     stress_operating_wind: 175 N/mm^2, stress_peak_wind: 275 N/mm^2, stress_storm: 250 N/mm^2,
     stress_earthquake: 100 N/mm^2, stress_extreme_earthquake: 250 N/mm^2}
  values:
    combined_stress:
      {permanent: 200.00 N/mm^2, snow: 60.000 N/mm^2, storm: 300.00 N/mm^2, operating: 300.00 N/mm^2,
       earthquake: 150.00 N/mm^2, extreme_earthquake: 300.00 N/mm^2}
    governing_combination: permanent
  checks: {long_term_stress: pass, short_term_stress: pass, extreme_stress: pass}
  ratios: {long_term_stress: 1.00000, short_term_stress: 1.00000, extreme_stress: 1.00000}
  governs: {short_term_stress: storm}

- name: every term just past its limit
  source: worked from int.10.2
  kind: stress_point
  inputs: {<<: *at_limit, stress_dead: 20.01 N/mm^2}
  values:
    combined_stress:
      {permanent: 200.01 N/mm^2, snow: 60.010 N/mm^2, storm: 300.01 N/mm^2, operating: 300.01 N/mm^2,
       earthquake: 150.01 N/mm^2, extreme_earthquake: 300.01 N/mm^2}
    governing_combination: permanent
  checks: {long_term_stress: fail, short_term_stress: fail, extreme_stress: fail}
  ratios: {long_term_stress: 1.00005, short_term_stress: 1.00003, extreme_stress: 1.00003}
  governs: {short_term_stress: storm}

- name: concrete in tension has no compressive stress
  source: worked from int.10.3.2
  kind: stress_point
  inputs: &concrete
    {<<: *plate, stress_type: concrete_compression, concrete_strength: 24 N/mm^2,
     stress_dead: -6 N/mm^2, stress_live: 0 N/mm^2, stress_snow: 0 N/mm^2, stress_mean_wind: 1 N/mm^2,
     stress_operating_wind: 4 N/mm^2, stress_peak_wind: 7 N/mm^2, stress_storm: 12 N/mm^2,
     stress_earthquake: 3 N/mm^2, stress_extreme_earthquake: 20 N/mm^2}
  values:
    combined_stress:
      {permanent: 0.0000 N/mm^2, snow: 0.0000 N/mm^2, storm: 7.2000 N/mm^2, operating: 1.0000 N/mm^2,
       earthquake: 0.0000 N/mm^2, extreme_earthquake: 15.000 N/mm^2}
    governing_combination: extreme_earthquake
  checks: {long_term_stress: pass, short_term_stress: pass, extreme_stress: pass}
  ratios: {long_term_stress: 0.0000, short_term_stress: 0.450000, extreme_stress: 0.625000}
  governs: {short_term_stress: storm}

- name: bearing counts compression only
  source: worked from table.4
  kind: stress_point
  inputs: {<<: *concrete, stress_type: concrete_bearing, concrete_area: 4 m^2, bearing_area: 2 m^2}
  values:
    combined_stress:
      {permanent: 0.0000 N/mm^2, snow: 0.0000 N/mm^2, storm: 7.2000 N/mm^2, operating: 1.0000 N/mm^2,
       earthquake: 0.0000 N/mm^2, extreme_earthquake: 15.000 N/mm^2}
    governing_combination: extreme_earthquake
  checks: {long_term_stress: pass, short_term_stress: pass, extreme_stress: pass}
  ratios: {long_term_stress: 0.0000, short_term_stress: 0.571429, extreme_stress: 0.892857}
  governs: {short_term_stress: storm}

- name: shear counts in either sense
  source: worked from int.10.3.2
  kind: stress_point
  inputs:
    {<<: *concrete, stress_type: concrete_shear,
     stress_dead: -0.3 N/mm^2, stress_live: 0 N/mm^2, stress_snow: 0 N/mm^2, stress_mean_wind: 0.1 N/mm^2,
     stress_operating_wind: 0.4 N/mm^2, stress_peak_wind: 0.7 N/mm^2, stress_storm: 1.2 N/mm^2,
     stress_earthquake: 0.3 N/mm^2, stress_extreme_earthquake: 1.5 N/mm^2}
  values:
    combined_stress:
      {permanent: 0.70000 N/mm^2, snow: 0.40000 N/mm^2, storm: 1.6200 N/mm^2, operating: 1.0000 N/mm^2,
       earthquake: 0.70000 N/mm^2, extreme_earthquake: 1.9000 N/mm^2}
    governing_combination: storm
  checks: {long_term_stress: pass, short_term_stress: fail, extreme_stress: pass}
  ratios: {long_term_stress: 0.958904, short_term_stress: 1.10959, extreme_stress: 0.867580}
  governs: {short_term_stress: storm}

- name: a known failure fails although other combinations are unknown
  source: worked from int.11.3
  kind: stress_point
  inputs:
    {total_height: 50 m, floating: false, design_route: static, stress_type: steel_normal,
     steel_grade: SS400, thickness: 20 mm,
     stress_dead: 30 N/mm^2, stress_live: 0 N/mm^2, stress_peak_wind: 210 N/mm^2}
  checks: {long_term_stress: incomplete, short_term_stress: fail}
  absent: [governing_combination]

- name: each term asks only for its own loads
  source: worked from table.3
  kind: stress_point
  inputs:
    {total_height: 120 m, floating: false, heavy_snow_region: false, stress_type: steel_normal,
     steel_grade: SS400, thickness: 20 mm}
  missing:
    long_term_stress: [stress_dead, stress_live, stress_operating_wind]
    extreme_stress: [stress_dead, stress_live, stress_mean_wind, stress_extreme_earthquake]

# Allowable stresses
- name: design strength by grade and thickness
  source: worked from int.10.3.1
  kind: stress_point
  table: stress-point-steels.csv

- name: plate thicker than 100 mm
  source: worked from int.10.3.1
  kind: stress_point
  inputs: {<<: *plate, thickness: 100.1 mm}
  checks:
    long_term_stress: out_of_scope
    short_term_stress: out_of_scope
    extreme_stress: out_of_scope
  absent: [steel_strength]

- name: plate thicker than 100 mm, of any grade
  source: worked from int.10.3.1
  kind: stress_point
  inputs:
    {total_height: 50 m, floating: false, design_route: static, stress_type: steel_shear,
     thickness: 100.1 mm}
  checks: {long_term_stress: out_of_scope}

- name: plate thicker than 100 mm, its strength given
  source: worked from int.10.3.1
  kind: stress_point
  inputs: {<<: *plate, thickness: 120 mm, steel_strength: 285 N/mm^2}
  checks: {long_term_stress: pass}
  ratios: {long_term_stress: 0.478947}

- name: allowables, shear in steel
  source: worked from int.10.3.1
  kind: stress_point
  inputs: {stress_type: steel_shear, steel_grade: SM490A, thickness: 25 mm}
  values:
    allowable_stress: {long_term: 125.09 N/mm^2, short_term: 187.64 N/mm^2, extreme: 187.64 N/mm^2}

- name: allowables, normal stress in a butt weld
  source: worked from int.10.3.5 and 10.3.12
  kind: stress_point
  inputs: {stress_type: butt_weld_normal, steel_grade: SM490A, thickness: 25 mm}
  values:
    allowable_stress: {long_term: 216.67 N/mm^2, short_term: 325.00 N/mm^2, extreme: 325.00 N/mm^2}

- name: allowables, shear in a butt weld
  source: worked from int.10.3.5 and 10.3.12
  kind: stress_point
  inputs: {stress_type: butt_weld_shear, steel_grade: SM490A, thickness: 25 mm}
  values:
    allowable_stress: {long_term: 125.09 N/mm^2, short_term: 187.64 N/mm^2, extreme: 187.64 N/mm^2}

- name: allowables, main bar D25 of SD295A
  source: worked from int.10.3.1
  kind: stress_point
  inputs: {stress_type: main_bar, rebar_grade: SD295A, bar_size: D25}
  values:
    allowable_stress: {long_term: 196.67 N/mm^2, short_term: 295.00 N/mm^2, extreme: 295.00 N/mm^2}

- name: allowables, main bar D25 of SD345
  source: worked from int.10.3.1
  kind: stress_point
  inputs: {stress_type: main_bar, rebar_grade: SD345, bar_size: D25}
  values:
    allowable_stress: {long_term: 215.00 N/mm^2, short_term: 345.00 N/mm^2, extreme: 345.00 N/mm^2}

- name: allowables, main bar D29 of SD345
  source: worked from int.10.3.1
  kind: stress_point
  inputs: {stress_type: main_bar, rebar_grade: SD345, bar_size: D29}
  values:
    allowable_stress: {long_term: 195.00 N/mm^2, short_term: 345.00 N/mm^2, extreme: 345.00 N/mm^2}

- name: allowables, shear bar D13 of SD345
  source: worked from int.10.3.1
  kind: stress_point
  inputs: {stress_type: shear_bar, rebar_grade: SD345, bar_size: D13}
  values:
    allowable_stress: {long_term: 195.00 N/mm^2, short_term: 345.00 N/mm^2, extreme: 345.00 N/mm^2}

- name: allowables, shear bar D10 of SD295B
  source: worked from int.10.3.1
  kind: stress_point
  inputs: {stress_type: shear_bar, rebar_grade: SD295B, bar_size: D10}
  values:
    allowable_stress: {long_term: 195.00 N/mm^2, short_term: 295.00 N/mm^2, extreme: 295.00 N/mm^2}

- name: allowables, shear in concrete of Fc 18
  source: worked from int.10.3.2
  kind: stress_point
  inputs: {stress_type: concrete_shear, concrete_strength: 18 N/mm^2}
  values:
    allowable_stress: {long_term: 0.60000 N/mm^2, short_term: 1.2000 N/mm^2, extreme: 1.8000 N/mm^2}

- name: allowables, shear in concrete of Fc 21
  source: worked from int.10.3.2
  kind: stress_point
  inputs: {stress_type: concrete_shear, concrete_strength: 21 N/mm^2}
  values:
    allowable_stress: {long_term: 0.70000 N/mm^2, short_term: 1.4000 N/mm^2, extreme: 2.1000 N/mm^2}

- name: allowables, shear in concrete of Fc 22
  source: worked from int.10.3.2
  kind: stress_point
  inputs: {stress_type: concrete_shear, concrete_strength: 22 N/mm^2}
  values:
    allowable_stress: {long_term: 0.71000 N/mm^2, short_term: 1.4200 N/mm^2, extreme: 2.1300 N/mm^2}

- name: allowables, bearing where Ac/Ab is 1
  source: worked from table.4
  kind: stress_point
  inputs:
    {stress_type: concrete_bearing, concrete_strength: 30 N/mm^2, concrete_area: 2 m^2,
     bearing_area: 2 m^2}
  values:
    allowable_stress: {long_term: 9.0000 N/mm^2, short_term: 13.500 N/mm^2, extreme: 18.000 N/mm^2}

- name: allowables, bearing where Ac/Ab is 4.9
  source: worked from table.4
  kind: stress_point
  inputs:
    {stress_type: concrete_bearing, concrete_strength: 30 N/mm^2, concrete_area: 9.8 m^2,
     bearing_area: 2 m^2}
  values:
    allowable_stress: {long_term: 14.850 N/mm^2, short_term: 22.275 N/mm^2, extreme: 29.700 N/mm^2}

- name: allowables, bearing where Ac/Ab is 5
  source: worked from table.4
  kind: stress_point
  inputs:
    {stress_type: concrete_bearing, concrete_strength: 30 N/mm^2, concrete_area: 10 m^2,
     bearing_area: 2 m^2}
  values:
    allowable_stress: {long_term: 15.000 N/mm^2, short_term: 22.500 N/mm^2, extreme: 30.000 N/mm^2}

- name: allowables, bearing where Ac/Ab is 5.1
  source: worked from table.4
  kind: stress_point
  inputs:
    {stress_type: concrete_bearing, concrete_strength: 30 N/mm^2, concrete_area: 10.2 m^2,
     bearing_area: 2 m^2}
  values:
    allowable_stress: {long_term: 15.000 N/mm^2, short_term: 22.500 N/mm^2, extreme: 30.000 N/mm^2}

- name: bearing on more than the concrete face
  source: worked from table.4
  kind: stress_point
  inputs: {<<: *concrete, stress_type: concrete_bearing, concrete_area: 1.999 m^2, bearing_area: 2 m^2}
  checks:
    long_term_stress: out_of_scope
    short_term_stress: out_of_scope
    extreme_stress: out_of_scope
  absent: [allowable_stress]
