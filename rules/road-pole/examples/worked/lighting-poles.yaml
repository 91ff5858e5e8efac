# Section 4.
# The figures come from a separate calculation, which finds each root by scanning down from a solid section.

- name: lighting pole of the example, to more digits
  source: worked from 4.5
  kind: lighting_pole
  inputs: &pole
    fatigue_sensitive: false
    steel_grade: SS400
    section_shape: round
    arm_shape: oval
    luminaire: KSC-7
    luminaire_count: 2
    pole_height: 12 m
    straight_height: 10.334 m
    tip_diameter: 75 mm
    straight_top_diameter: 109 mm
    taper: 0.01
    measured_thickness: 5 mm
  values:
    velocity_pressure: 2214.00 N/m^2
    base_diameter: 212.340 mm
    curved_length: 3.40000 m
    arm_side_load: 484.777 N
    arm_front_load: 237.541 N
    shaft_moment: 11870.6 N*m
    side_moment: 32265.6 N*m
    front_moment: 23259.0 N*m
    equivalent_diameter: 212.340 mm
    side_thickness: 4.109734 mm
    front_thickness: 2.912598 mm
    section_modulus: 164941 mm^3
    bending_stress: 195.619 N/mm^2
    required_thickness: 4.109734 mm
    limit_thickness: 4.200 mm
    management_thickness: 4.700 mm
    thickness_class: i
  checks: {remaining_thickness: pass, solid_section: pass}
  ratios: {remaining_thickness: 0.84000, solid_section: 0.146075}

- name: lighting pole rusted through
  source: worked from 1.1
  kind: lighting_pole
  inputs: {<<: *pole, measured_thickness: 0 mm}
  values: {required_thickness: 4.109734 mm, limit_thickness: 4.200 mm, thickness_class: iii}
  absent: [section_modulus]
  checks: {remaining_thickness: fail, solid_section: pass}
  ratios: {remaining_thickness: null, solid_section: 0.146075}

- name: lighting pole with almost no wall
  source: worked from 1.1
  kind: lighting_pole
  inputs: {<<: *pole, measured_thickness: 0.01 mm}
  values:
    section_modulus: 354.072 mm^3
    required_thickness: 4.109734 mm
    limit_thickness: 4.200 mm
    thickness_class: iii
  checks: {remaining_thickness: fail, solid_section: pass}
  ratios: {remaining_thickness: 420.00000, solid_section: 0.146075}

- name: lighting pole over its root but under the rounded limit
  source: worked from 4.5
  kind: lighting_pole
  inputs: {<<: *pole, measured_thickness: 4.19 mm}
  values:
    bending_stress: 230.761 N/mm^2
    required_thickness: 4.109734 mm
    limit_thickness: 4.200 mm
    thickness_class: iii
  checks: {remaining_thickness: fail, solid_section: pass}
  ratios: {remaining_thickness: 1.00239, solid_section: 0.146075}

- name: straight pole
  source: worked from 4.4
  kind: lighting_pole
  inputs:
    <<: *pole
    arm_shape: straight
    luminaire: KSN-2-H
    luminaire_count: 1
    pole_height: 10 m
    straight_top_diameter: 75 mm
    straight_height: null
    tip_diameter: null
  values:
    velocity_pressure: 2214.00 N/m^2
    base_diameter: 175.000 mm
    arm_side_load: 0.0 N
    arm_front_load: 0.0 N
    shaft_moment: 8394.75 N*m
    side_moment: 11029.4 N*m
    front_moment: 9944.55 N*m
    equivalent_diameter: 175.000 mm
    side_thickness: 2.020165 mm
    front_thickness: 1.815044 mm
    section_modulus: 110343 mm^3
    bending_stress: 99.9558 N/mm^2
    required_thickness: 2.020165 mm
    limit_thickness: 2.100 mm
    management_thickness: 2.600 mm
    thickness_class: i
  absent: [curved_length]
  checks: {remaining_thickness: pass, solid_section: pass}
  ratios: {remaining_thickness: 0.42000, solid_section: 0.089201}

- name: straight pole does not read the arm
  source: worked from 4.4
  kind: lighting_pole
  inputs: {<<: *pole, arm_shape: straight, straight_height: 13 m, tip_diameter: 120 mm}
  values:
    side_moment: 25925.1 N*m
    required_thickness: 2.777968 mm
    limit_thickness: 2.800 mm
    thickness_class: i
  absent: [curved_length]
  checks: {remaining_thickness: pass, solid_section: pass}
  ratios: {remaining_thickness: 0.56000, solid_section: 0.093572}

- name: hexagon pole of SM490 with parabolic arms, at 65 m/s
  source: worked from 4.5
  kind: lighting_pole
  inputs:
    <<: *pole
    steel_grade: SM490
    section_shape: hexagon
    arm_shape: parabola
    luminaire: KSC-4
    design_wind_speed: 65 m/s
  values:
    velocity_pressure: 2598.38 N/m^2
    base_diameter: 212.340 mm
    curved_length: 3.40000 m
    arm_side_load: 975.326 N
    arm_front_load: 477.910 N
    shaft_moment: 23882.5 N*m
    side_moment: 53086.4 N*m
    front_moment: 39358.0 N*m
    equivalent_diameter: 218.286 mm
    side_thickness: 4.654077 mm
    front_thickness: 3.390774 mm
    section_modulus: 174646 mm^3
    bending_stress: 303.967 N/mm^2
    required_thickness: 4.654077 mm
    limit_thickness: 4.700 mm
    management_thickness: 5.200 mm
    thickness_class: ii
  checks: {remaining_thickness: pass, solid_section: pass}
  ratios: {remaining_thickness: 0.94000, solid_section: 0.159965}

- name: dodecagon pole
  source: worked from 4.5
  kind: lighting_pole
  inputs: {<<: *pole, section_shape: dodecagon}
  values:
    side_moment: 42108.6 N*m
    equivalent_diameter: 212.340 mm
    required_thickness: 5.468105 mm
    limit_thickness: 5.500 mm
    thickness_class: iii
  checks: {remaining_thickness: fail, solid_section: pass}
  ratios: {remaining_thickness: 1.10000, solid_section: 0.190637}

- name: octagon pole
  source: worked from 4.5
  kind: lighting_pole
  inputs: {<<: *pole, section_shape: octagon}
  values:
    equivalent_diameter: 215.100 mm
    section_modulus: 169412 mm^3
    required_thickness: 6.218134 mm
    limit_thickness: 6.300 mm
    thickness_class: iii
  checks: {remaining_thickness: fail, solid_section: pass}
  ratios: {remaining_thickness: 1.26000, solid_section: 0.211970}

- name: square pole
  source: worked from 4.5
  kind: lighting_pole
  inputs: {<<: *pole, section_shape: square, measured_thickness: 8 mm}
  values:
    velocity_pressure: 2214.00 N/m^2
    base_diameter: 212.340 mm
    curved_length: 3.40000 m
    arm_side_load: 1273.22 N
    arm_front_load: 623.877 N
    shaft_moment: 31176.9 N*m
    side_moment: 69618.8 N*m
    front_moment: 51408.3 N*m
    equivalent_diameter: 212.340 mm
    side_thickness: 7.783981 mm
    front_thickness: 5.569171 mm
    section_modulus: 303534 mm^3
    bending_stress: 229.361 N/mm^2
    required_thickness: 7.783981 mm
    limit_thickness: 7.800 mm
    management_thickness: 8.300 mm
    thickness_class: ii
  checks: {remaining_thickness: pass, solid_section: pass}
  ratios: {remaining_thickness: 0.97500, solid_section: 0.262561}

- name: square pole with its own width factor
  source: worked from 4.3.a
  kind: lighting_pole
  inputs: {<<: *pole, section_shape: square, wind_width_factor: 1.2}
  values:
    side_moment: 60482.0 N*m
    required_thickness: 6.654261 mm
    limit_thickness: 6.700 mm
    thickness_class: iii
  checks: {remaining_thickness: fail, solid_section: pass}
  ratios: {remaining_thickness: 1.34000, solid_section: 0.228102}

- name: front wind governs an unlisted luminaire
  source: worked from 4.5
  kind: lighting_pole
  inputs:
    <<: *pole
    luminaire_shape: box
    luminaire_side_area: 0.1 m^2
    luminaire_front_area: 0.6 m^2
    luminaire: null
  values:
    side_thickness: 3.716675 mm
    front_thickness: 7.419135 mm
    bending_stress: 336.881 N/mm^2
    required_thickness: 7.419135 mm
    limit_thickness: 7.500 mm
    thickness_class: iii
  checks: {remaining_thickness: fail, solid_section: pass}
  ratios: {remaining_thickness: 1.50000, solid_section: 0.251561}

- name: pole of 14 m
  source: worked from 4.2
  kind: lighting_pole
  inputs: {<<: *pole, pole_height: 14 m}
  values: {required_thickness: 4.496448 mm, limit_thickness: 4.500 mm, thickness_class: i}
  checks: {remaining_thickness: pass, solid_section: pass}
  ratios: {remaining_thickness: 0.90000, solid_section: 0.158944}

- name: pole over 14 m
  source: worked from 4.2
  kind: lighting_pole
  inputs: {<<: *pole, pole_height: 14.001 m}
  checks: {remaining_thickness: out_of_scope, solid_section: out_of_scope}
  absent: [thickness_class]

- name: wind just under 60 m/s
  source: worked from 4.1.b
  kind: lighting_pole
  inputs: {<<: *pole, design_wind_speed: 59.99 m/s}
  checks: {remaining_thickness: out_of_scope, solid_section: out_of_scope}
  absent: [thickness_class]

- name: base 1 mm wider than the taper gives
  source: worked from 4.2
  kind: lighting_pole
  inputs: {<<: *pole, base_diameter: 213.34 mm}
  values: {required_thickness: 4.067766 mm, limit_thickness: 4.100 mm, thickness_class: i}
  checks: {remaining_thickness: pass, solid_section: pass}
  ratios: {remaining_thickness: 0.82000, solid_section: 0.144031}

- name: base over 1 mm wider than the taper gives
  source: worked from 4.2
  kind: lighting_pole
  inputs: {<<: *pole, base_diameter: 213.35 mm}
  checks: {remaining_thickness: out_of_scope, solid_section: out_of_scope}
  absent: [thickness_class]

- name: level arms
  source: worked from 4.2
  kind: lighting_pole
  inputs: {<<: *pole, straight_height: 12 m}
  values:
    arm_front_load: 0.000 N
    required_thickness: 4.095048 mm
    limit_thickness: 4.100 mm
    thickness_class: i
  checks: {remaining_thickness: pass, solid_section: pass}
  ratios: {remaining_thickness: 0.82000, solid_section: 0.135565}

- name: straight part above the top
  source: worked from 4.2
  kind: lighting_pole
  inputs: {<<: *pole, straight_height: 12.001 m}
  checks: {remaining_thickness: out_of_scope, solid_section: out_of_scope}
  absent: [thickness_class]

- name: tip as wide as the shaft
  source: worked from 4.2
  kind: lighting_pole
  inputs: {<<: *pole, tip_diameter: 109 mm}
  checks: {remaining_thickness: out_of_scope, solid_section: out_of_scope}
  absent: [thickness_class]

- name: tip wider than the shaft
  source: worked from 4.2
  kind: lighting_pole
  inputs: {<<: *pole, tip_diameter: 120 mm}
  checks: {remaining_thickness: out_of_scope, solid_section: out_of_scope}
  absent: [thickness_class]

- name: tip just narrower than the shaft
  source: worked from 4.2
  kind: lighting_pole
  inputs: {<<: *pole, tip_diameter: 108.9 mm}
  values:
    curved_length: 0.01000000 m
    required_thickness: 3.043697 mm
    limit_thickness: 3.100 mm
    thickness_class: i
  checks: {remaining_thickness: pass, solid_section: pass}
  ratios: {remaining_thickness: 0.62000, solid_section: 0.109835}

- name: no taper and no arm length
  source: worked from 4.2
  kind: lighting_pole
  inputs: {<<: *pole, taper: 0}
  checks: {remaining_thickness: out_of_scope, solid_section: out_of_scope}
  absent: [thickness_class]

- name: no taper, with the arm length given
  source: worked from 4.2
  kind: lighting_pole
  inputs: {<<: *pole, straight_top_diameter: 165.2 mm, taper: 0, curved_length: 3.4 m}
  values:
    side_moment: 37455.0 N*m
    required_thickness: 8.722923 mm
    limit_thickness: 8.800 mm
    thickness_class: iii
  checks: {remaining_thickness: fail, solid_section: pass}
  ratios: {remaining_thickness: 1.76000, solid_section: 0.360090}

- name: steepest taper
  source: worked from 4.2
  kind: lighting_pole
  inputs: {<<: *pole, taper: 0.05}
  values:
    base_diameter: 625.700 mm
    required_thickness: 0.482592 mm
    limit_thickness: 0.500 mm
    thickness_class: i
  checks: {remaining_thickness: pass, solid_section: pass}
  ratios: {remaining_thickness: 0.10000, solid_section: 0.006156}

- name: taper too steep
  source: worked from 4.2
  kind: lighting_pole
  inputs: {<<: *pole, taper: 0.0501}
  refused: taper

- name: root 0.0000009 mm over a step stays on it
  source: worked from 4.5
  kind: lighting_pole
  inputs: {<<: *pole, luminaire_side_area: 0.26791648148 m^2}
  values: {required_thickness: 4.200001 mm, limit_thickness: 4.200 mm, thickness_class: i}
  checks: {remaining_thickness: pass, solid_section: pass}
  ratios: {remaining_thickness: 0.84000, solid_section: 0.149092}

- name: root 0.00000105 mm over a step goes up
  source: worked from 4.5
  kind: lighting_pole
  inputs: {<<: *pole, luminaire_side_area: 0.267916511213 m^2}
  values: {required_thickness: 4.200001 mm, limit_thickness: 4.300 mm, thickness_class: i}
  checks: {remaining_thickness: pass, solid_section: pass}
  ratios: {remaining_thickness: 0.86000, solid_section: 0.149092}

- name: the limit is never under one step
  source: worked from 4.5
  kind: lighting_pole
  inputs:
    <<: *pole
    arm_shape: straight
    luminaire_count: 1
    pole_height: 0.0001 m
    measured_thickness: 0 mm
    luminaire_side_area: 0.001 m^2
    luminaire_front_area: 0.001 m^2
  values: {required_thickness: 0.000000 mm, limit_thickness: 0.100 mm, thickness_class: iii}
  absent: [section_modulus, curved_length]
  checks: {remaining_thickness: fail, solid_section: pass}
  ratios: {remaining_thickness: null, solid_section: 0.000000}

- name: lighting pole that needs 40 mm
  source: worked from 4.1.a
  kind: lighting_pole
  inputs: {<<: *pole, measured_thickness: 45 mm, luminaire_side_area: 4.42501428953 m^2}
  values: {required_thickness: 40.000000 mm, limit_thickness: 40.000 mm, thickness_class: i}
  checks: {remaining_thickness: pass, solid_section: pass}
  ratios: {remaining_thickness: 0.88889, solid_section: 0.849118}

- name: lighting pole that needs over 40 mm
  source: worked from 4.1.a
  kind: lighting_pole
  inputs: {<<: *pole, measured_thickness: 45 mm, luminaire_side_area: 4.42555580887 m^2}
  values: {required_thickness: 40.010000 mm, limit_thickness: 40.100 mm}
  absent: [thickness_class]
  checks: {remaining_thickness: out_of_scope, solid_section: pass}
  ratios: {remaining_thickness: null, solid_section: 0.849209}

- name: solid pole exactly at its allowable stress
  source: worked from 4.5
  kind: lighting_pole
  inputs: {<<: *pole, luminaire_side_area: 5.32102575418 m^2}
  checks: {solid_section: pass, remaining_thickness: out_of_scope}
  ratios: {solid_section: 1.000000}

- name: solid pole just overstressed
  source: worked from 4.5
  kind: lighting_pole
  inputs: {<<: *pole, luminaire_side_area: 5.3263 m^2}
  absent: [required_thickness, limit_thickness, management_thickness, thickness_class]
  checks: {remaining_thickness: out_of_scope, solid_section: fail}
  ratios: {remaining_thickness: null, solid_section: 1.000888}

- name: solid lighting pole
  source: worked from 4.5
  kind: lighting_pole
  inputs: {<<: *pole, measured_thickness: 106.17 mm}
  values: {required_thickness: 4.109734 mm, limit_thickness: 4.200 mm, thickness_class: i}
  checks: {remaining_thickness: pass, solid_section: pass}
  ratios: {remaining_thickness: 0.03956, solid_section: 0.146075}

- name: wall thicker than the pole's radius
  source: worked from 4.5
  kind: lighting_pole
  inputs: {<<: *pole, measured_thickness: 106.2 mm}
  refused: measured_thickness

- name: fatigue leaves the solid section to be checked
  source: worked from 1.2
  kind: lighting_pole
  inputs: {<<: *pole, fatigue_sensitive: true}
  values: {limit_thickness: 4.200 mm}
  absent: [thickness_class]
  checks: {remaining_thickness: out_of_scope, solid_section: pass}

- name: lighting pole not yet measured
  source: worked from 1.1
  kind: lighting_pole
  inputs: {<<: *pole, measured_thickness: null}
  values: {limit_thickness: 4.200 mm}
  checks: {remaining_thickness: incomplete, solid_section: pass}
  missing: {remaining_thickness: [measured_thickness]}

- name: a known breach wins over missing inputs
  source: worked from 4.2
  kind: lighting_pole
  inputs: {<<: *pole, pole_height: 15 m, fatigue_sensitive: null, luminaire: null}
  checks: {remaining_thickness: out_of_scope, solid_section: out_of_scope}
  absent: [thickness_class]
