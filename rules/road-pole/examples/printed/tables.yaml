# Every cell of the printed tables.

- name: table 2.2
  source: table 2.2
  kind: standard_lighting_pole
  inputs: {matches_standard_drawing: true, steel_grade: SS400}
  table: table-2-2.csv

- name: table 3.2
  source: table 3.2
  kind: standard_sign_post
  inputs: {steel_grade: STK400, sign_mounting: fixed}
  table: table-3-2.csv

- name: SS400
  source: table 4.1
  kind: lighting_pole
  inputs: {steel_grade: SS400}
  values: {allowable_stress: 235.0 N/mm^2}

- name: STK400
  source: table 4.1
  kind: lighting_pole
  inputs: {steel_grade: STK400}
  values: {allowable_stress: 235.0 N/mm^2}

- name: STKR400
  source: table 4.1
  kind: lighting_pole
  inputs: {steel_grade: STKR400}
  values: {allowable_stress: 235.0 N/mm^2}

- name: SM490
  source: table 4.1
  kind: lighting_pole
  inputs: {steel_grade: SM490}
  values: {allowable_stress: 325.0 N/mm^2}

- name: SMA490
  source: table 4.1
  kind: lighting_pole
  inputs: {steel_grade: SMA490}
  values: {allowable_stress: 325.0 N/mm^2}

- name: SUS304
  source: table 4.1
  kind: lighting_pole
  inputs: {steel_grade: SUS304}
  values: {allowable_stress: 235.0 N/mm^2}

- name: sphere
  source: table 4.3
  kind: lighting_pole
  inputs: {luminaire_shape: sphere}
  values: {luminaire_force_coefficient: 0.60}

- name: highway
  source: table 4.3
  kind: lighting_pole
  inputs: {luminaire_shape: highway}
  values: {luminaire_force_coefficient: 0.70}

- name: pole_head
  source: table 4.3
  kind: lighting_pole
  inputs: {luminaire_shape: pole_head}
  values: {luminaire_force_coefficient: 0.70}

- name: box
  source: table 4.3
  kind: lighting_pole
  inputs: {luminaire_shape: box}
  values: {luminaire_force_coefficient: 1.20}

- name: polygonal
  source: table 4.3
  kind: lighting_pole
  inputs: {luminaire_shape: polygonal}
  values: {luminaire_force_coefficient: 1.00}

- name: fluorescent_sodium
  source: table 4.3
  kind: lighting_pole
  inputs: {luminaire_shape: fluorescent_sodium}
  values: {luminaire_force_coefficient: 0.80}

- name: KSC-4
  source: table 4.4
  kind: lighting_pole
  inputs: {luminaire: KSC-4}
  values:
    luminaire_side_area: 0.170 m^2
    luminaire_front_area: 0.110 m^2
    luminaire_force_coefficient: 0.70

- name: KSC-7
  source: table 4.4
  kind: lighting_pole
  inputs: {luminaire: KSC-7}
  values:
    luminaire_side_area: 0.250 m^2
    luminaire_front_area: 0.160 m^2
    luminaire_force_coefficient: 0.70

- name: KSN-2-H
  source: table 4.4
  kind: lighting_pole
  inputs: {luminaire: KSN-2-H}
  values:
    luminaire_side_area: 0.170 m^2
    luminaire_front_area: 0.100 m^2
    luminaire_force_coefficient: 0.70

- name: KSN-3-H
  source: table 4.4
  kind: lighting_pole
  inputs: {luminaire: KSN-3-H}
  values:
    luminaire_side_area: 0.170 m^2
    luminaire_front_area: 0.100 m^2
    luminaire_force_coefficient: 0.70

- name: pressure at 40 m/s
  source: table 5.1
  kind: cantilever_sign_post
  inputs: {design_wind_speed: 40 m/s}
  values: {post_wind_pressure: 686.0 N/m^2, sign_wind_pressure: 1177.0 N/m^2}

- name: pressure at 50 m/s
  source: table 5.1
  kind: cantilever_sign_post
  inputs: {design_wind_speed: 50 m/s}
  values: {post_wind_pressure: 1073.0 N/m^2, sign_wind_pressure: 1839.0 N/m^2}

- name: table 5.3
  source: table 5.3
  kind: cantilever_sign_post
  inputs: {steel_grade: STK400, post_diameter: 160 mm, measured_thickness: 20 mm}
  table: table-5-3.csv

- name: round
  source: tables 4.2 and 4.5
  kind: lighting_pole
  inputs: {section_shape: round, base_diameter: 200 mm}
  values: {pole_force_coefficient: 0.70, equivalent_diameter: 200.00 mm}

- name: dodecagon
  source: tables 4.2 and 4.5
  kind: lighting_pole
  inputs: {section_shape: dodecagon, base_diameter: 200 mm}
  values: {pole_force_coefficient: 1.00, equivalent_diameter: 200.00 mm}

- name: octagon
  source: tables 4.2 and 4.5
  kind: lighting_pole
  inputs: {section_shape: octagon, base_diameter: 200 mm}
  values: {pole_force_coefficient: 1.20, equivalent_diameter: 202.60 mm}

- name: hexagon
  source: tables 4.2 and 4.5
  kind: lighting_pole
  inputs: {section_shape: hexagon, base_diameter: 200 mm}
  values: {pole_force_coefficient: 1.20, equivalent_diameter: 205.60 mm}

- name: square
  source: tables 4.2 and 4.5
  kind: lighting_pole
  inputs: {section_shape: square, base_diameter: 200 mm}
  values: {pole_force_coefficient: 1.30, equivalent_diameter: 200.00 mm}
