# Figures that cannot be, and inputs that contradict each other.

- name: a support taller than the blade tip
  source: worked from the range of the input
  kind: turbine
  inputs: {total_height: 50 m, support_height: 50.1 m}
  refused: support_height

- name: a hub above the blade tip
  source: worked from the range of the input
  kind: loads
  inputs: {total_height: 50 m, hub_height: 50.1 m}
  refused: hub_height

- name: a tube with no bore
  source: worked from the range of the input
  kind: member
  inputs: {thickness: 20 mm, outer_diameter: 40 mm}
  refused: outer_diameter

- name: a hole smaller than its bolt
  source: worked from the range of the input
  kind: bolt
  inputs: {bolt_size: M22, hole_diameter: 21.9 mm}
  refused: hole_diameter

- name: hub_height of 250.1 m
  source: worked from the range of the input
  kind: loads
  inputs: {hub_height: 250.1 m}
  refused: hub_height

- name: shear_planes of 0
  source: worked from the range of the input
  kind: bolt
  inputs: {shear_planes: 0}
  refused: shear_planes

- name: shear_planes of 3
  source: worked from the range of the input
  kind: bolt
  inputs: {shear_planes: 3}
  refused: shear_planes

- name: a round bar as a stress point
  source: worked from the range of the input
  kind: stress_point
  inputs: {bar_size: R13}
  refused: bar_size

- name: small business use
  source: worked from the range of the input
  kind: turbine
  inputs: {use: small_business}
  refused: use

- name: total_height of 0 m
  source: worked from the range of the input
  kind: turbine
  inputs: {total_height: 0 m}
  refused: total_height

- name: support_height of 0 m
  source: worked from the range of the input
  kind: turbine
  inputs: {support_height: 0 m}
  refused: support_height

- name: hub_height of 0 m
  source: worked from the range of the input
  kind: loads
  inputs: {hub_height: 0 m}
  refused: hub_height

- name: force_coefficient of 0
  source: worked from the range of the input
  kind: loads
  inputs: {force_coefficient: 0}
  refused: force_coefficient

- name: gust_factor of 0
  source: worked from the range of the input
  kind: loads
  inputs: {gust_factor: 0}
  refused: gust_factor

- name: plan_area of 0 m^2
  source: worked from the range of the input
  kind: loads
  inputs: {plan_area: 0 m^2}
  refused: plan_area

- name: seismic_zone_factor of 0
  source: worked from the range of the input
  kind: loads
  inputs: {seismic_zone_factor: 0}
  refused: seismic_zone_factor

- name: motion_duration of 0 s
  source: worked from the range of the input
  kind: loads
  inputs: {motion_duration: 0 s}
  refused: motion_duration

- name: seismic_height of 0 m
  source: worked from the range of the input
  kind: loads
  inputs: {seismic_height: 0 m}
  refused: seismic_height

- name: thickness of 0 mm
  source: worked from the range of the input
  kind: member
  inputs: {thickness: 0 mm}
  refused: thickness

- name: outer_diameter of 0 mm
  source: worked from the range of the input
  kind: member
  inputs: {outer_diameter: 0 mm}
  refused: outer_diameter

- name: buckling_length of 0 m
  source: worked from the range of the input
  kind: member
  inputs: {buckling_length: 0 m}
  refused: buckling_length

- name: area of 0 mm^2
  source: worked from the range of the input
  kind: member
  inputs: {area: 0 mm^2}
  refused: area

- name: section_modulus of 0 mm^3
  source: worked from the range of the input
  kind: member
  inputs: {section_modulus: 0 mm^3}
  refused: section_modulus

- name: radius_of_gyration of 0 mm
  source: worked from the range of the input
  kind: member
  inputs: {radius_of_gyration: 0 mm}
  refused: radius_of_gyration

- name: steel_strength of 0 N/mm^2
  source: worked from the range of the input
  kind: member
  inputs: {steel_strength: 0 N/mm^2}
  refused: steel_strength

- name: concrete_strength of 0 N/mm^2
  source: worked from the range of the input
  kind: stress_point
  inputs: {concrete_strength: 0 N/mm^2}
  refused: concrete_strength

- name: concrete_area of 0 m^2
  source: worked from the range of the input
  kind: stress_point
  inputs: {concrete_area: 0 m^2}
  refused: concrete_area

- name: bearing_area of 0 m^2
  source: worked from the range of the input
  kind: stress_point
  inputs: {bearing_area: 0 m^2}
  refused: bearing_area

- name: bolt_pitch of 0 mm
  source: worked from the range of the input
  kind: bolt
  inputs: {bolt_pitch: 0 mm}
  refused: bolt_pitch

- name: hole_diameter of 0 mm
  source: worked from the range of the input
  kind: bolt
  inputs: {hole_diameter: 0 mm}
  refused: hole_diameter

- name: strength_28_days of 0 N/mm^2
  source: worked from the range of the input
  kind: foundation
  inputs: {strength_28_days: 0 N/mm^2}
  refused: strength_28_days

- name: strength_91_days of 0 N/mm^2
  source: worked from the range of the input
  kind: foundation
  inputs: {strength_91_days: 0 N/mm^2}
  refused: strength_91_days

- name: cover of 0 mm
  source: worked from the range of the input
  kind: foundation
  inputs: {cover: 0 mm}
  refused: cover

- name: lap_length of 0 mm
  source: worked from the range of the input
  kind: foundation
  inputs: {lap_length: 0 mm}
  refused: lap_length

- name: snow_depth of -0.1 cm
  source: worked from the range of the input
  kind: loads
  inputs: {snow_depth: -0.1 cm}
  refused: snow_depth

- name: snow_unit_weight of -0.1 N/m^2/cm
  source: worked from the range of the input
  kind: loads
  inputs: {snow_unit_weight: -0.1 N/m^2/cm}
  refused: snow_unit_weight

- name: snow_load of -0.1 kN
  source: worked from the range of the input
  kind: loads
  inputs: {snow_load: -0.1 kN}
  refused: snow_load

- name: natural_period of -0.1 s
  source: worked from the range of the input
  kind: loads
  inputs: {natural_period: -0.1 s}
  refused: natural_period

- name: elevation of -0.1 m
  source: worked from the range of the input
  kind: loads
  inputs: {elevation: -0.1 m}
  refused: elevation

- name: depth of -0.1 m
  source: worked from the range of the input
  kind: loads
  inputs: {depth: -0.1 m}
  refused: depth

- name: weight_above_ground of -0.1 kN
  source: worked from the range of the input
  kind: loads
  inputs: {weight_above_ground: -0.1 kN}
  refused: weight_above_ground

- name: weight_below_ground of -0.1 kN
  source: worked from the range of the input
  kind: loads
  inputs: {weight_below_ground: -0.1 kN}
  refused: weight_below_ground
