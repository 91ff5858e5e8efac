- name: spread footing in compression
  source: worked from 9.6
  kind: spread_footing
  inputs:
    concrete_strength: 24 N/mm^2
    concrete_volume: 20 m^3
    submerged_volume: 5 m^3
    soil_weight: 520 kN
    base_depth: 2.5 m
    frost_depth: 0.8 m
    footing_length: 4 m
    footing_width: 4 m
    allowable_bearing: 200 kN/m^2
    friction_coefficient: 0.5
    shear_force: 150 kN
    axial_force: -1000 kN
    moment: 800 kN*m
  values:
    footing_weight: 431.0 kN
    vertical_load: 2000.0 kN
    eccentricity_ratio: 0.1000
    pressure_factor: 1.600
    contact_pressure: 200.0 kN/m^2
    buoyed_contact_pressure: 196.94 kN/m^2
    sliding_resistance: 975.5 kN
  checks: {frost: pass, uplift: not_applicable, overturning: pass, bearing: fail, sliding: pass}

- name: spread footing in uplift
  source: worked from 9.6
  kind: spread_footing
  inputs:
    concrete_strength: 24 N/mm^2
    concrete_volume: 20 m^3
    submerged_volume: 5 m^3
    soil_weight: 520 kN
    base_depth: 2.5 m
    frost_depth: 0.8 m
    footing_length: 4 m
    footing_width: 4 m
    allowable_bearing: 200 kN/m^2
    friction_coefficient: 0.5
    shear_force: 150 kN
    axial_force: 600 kN
    moment: 400 kN*m
  values:
    uplift_resistance: 951.0 kN
    eccentricity_ratio: 0.2500
    pressure_factor: 2.667
    contact_pressure: 66.67 kN/m^2
    buoyed_eccentricity_ratio: 0.2849
    buoyed_contact_pressure: 67.99 kN/m^2
    sliding_resistance: 175.5 kN
  checks: {uplift: pass, overturning: pass, bearing: pass, sliding: pass}

- name: spread footing overturning
  source: worked from 9.6
  kind: spread_footing
  inputs:
    concrete_strength: 24 N/mm^2
    concrete_volume: 20 m^3
    submerged_volume: 5 m^3
    soil_weight: 520 kN
    base_depth: 2.5 m
    frost_depth: 0.8 m
    footing_length: 4 m
    footing_width: 4 m
    allowable_bearing: 200 kN/m^2
    friction_coefficient: 0.5
    shear_force: 150 kN
    axial_force: 600 kN
    moment: 960 kN*m
  values: {eccentricity_ratio: 0.6000}
  checks: {overturning: fail, bearing: fail}

- name: spread footing overturned by buoyancy
  source: worked from 9.1.1, 9.2.1, 9.6
  kind: spread_footing
  inputs:
    concrete_strength: 24 N/mm^2
    concrete_volume: 20 m^3
    submerged_volume: 20 m^3
    soil_weight: 100 kN
    footing_length: 3 m
    footing_width: 3 m
    allowable_bearing: 90 kN/m^2
    axial_force: 300 kN
    moment: 200 kN*m
    spread_footing_standard: true
  values:
    vertical_load: 280.0 kN
    eccentricity_ratio: 0.2381
    contact_pressure: 79.19 kN/m^2
    buoyed_load: 84.0 kN
    buoyed_eccentricity_ratio: 0.7937
  checks: {uplift: pass, overturning: fail, bearing: fail, spread_footing_standard_declared: pass}

- name: spread footing, the buoyed pressure governs
  source: worked from 9.2.1, 9.6
  kind: spread_footing
  inputs:
    concrete_strength: 24 N/mm^2
    concrete_volume: 20 m^3
    submerged_volume: 20 m^3
    soil_weight: 100 kN
    footing_length: 3 m
    footing_width: 3 m
    allowable_bearing: 90 kN/m^2
    axial_force: 300 kN
    moment: 110 kN*m
  values:
    contact_pressure: 55.56 kN/m^2
    buoyed_pressure_factor: 10.500
    buoyed_contact_pressure: 98.00 kN/m^2
  checks: {overturning: pass, bearing: fail, spread_footing_standard_declared: incomplete}

- name: spread footing afloat under a moment
  source: worked from 9.1.1, 9.6
  kind: spread_footing
  inputs:
    concrete_strength: 24 N/mm^2
    concrete_volume: 20 m^3
    submerged_volume: 20 m^3
    soil_weight: 100 kN
    footing_length: 3 m
    footing_width: 3 m
    allowable_bearing: 90 kN/m^2
    axial_force: 400 kN
    moment: 10 kN*m
  values: {vertical_load: 180.0 kN, buoyed_load: -16.0 kN}
  checks: {uplift: fail, overturning: fail, bearing: fail}

- name: piles in uplift
  source: worked from 9.7
  kind: pile_footing
  inputs:
    concrete_strength: 24 N/mm^2
    concrete_volume: 20 m^3
    submerged_volume: 5 m^3
    soil_weight: 520 kN
    base_depth: 2.5 m
    frost_depth: 0.8 m
    pile_count: 4
    pile_weight: 60 kN
    cast_in_place: true
    friction_pile: false
    pile_body_capacity: 900 kN
    pile_ground_capacity: 650 kN
    axial_force: 1100 kN
  values: {pile_uplift_resistance: 1191.0 kN}
  checks: {pile_uplift: pass, friction_pile_verified_declared: not_applicable}

- name: piles in compression
  source: worked from 9.7
  kind: pile_footing
  inputs:
    concrete_strength: 24 N/mm^2
    concrete_volume: 20 m^3
    submerged_volume: 5 m^3
    soil_weight: 520 kN
    base_depth: 2.5 m
    frost_depth: 0.8 m
    pile_count: 4
    pile_weight: 60 kN
    cast_in_place: true
    friction_pile: false
    pile_body_capacity: 900 kN
    pile_ground_capacity: 650 kN
    axial_force: -1500 kN
  values: {pile_capacity: 650.0 kN, pile_force: 685.0 kN}
  checks: {pile_uplift: not_applicable, pile_compression: fail}

- name: exactly at the limits, frost passes but bearing and sliding fail
  source: worked from 9.1.1, 9.4, 9.6
  kind: spread_footing
  inputs: &footing
    concrete_strength: 24 N/mm^2
    concrete_volume: 20 m^3
    submerged_volume: 0 m^3
    soil_weight: 520 kN
    base_depth: 0.8 m
    frost_depth: 800 mm
    footing_length: 5 m
    footing_width: 4 m
    allowable_bearing: 100 kN/m^2
    friction_coefficient: 0.5
    axial_force: -1000 kN
    moment: 0 kN*m
    shear_force: 1000 kN
  values: {eccentricity_ratio: 0.0000, pressure_factor: 1.0000}
  checks: {frost: pass, bearing: fail, sliding: fail, overturning: pass, uplift: not_applicable}
  ratios: {frost: 1.0000, bearing: 1.0000, sliding: 1.0000, overturning: 0.0000}

- name: just inside bearing and sliding, just above the frost
  source: worked from 9.1.1, 9.4, 9.6
  kind: spread_footing
  inputs: {<<: *footing, base_depth: 799 mm, allowable_bearing: 100.1 kN/m^2, shear_force: -999 kN}
  checks: {frost: fail, bearing: pass, sliding: pass}
  ratios: {frost: 1.0013, bearing: 0.99900, sliding: 0.99900}

- name: no frost, no axial force and no shear
  source: worked from 9.1.1, 9.4, 9.6
  kind: spread_footing
  inputs: {<<: *footing, frost_depth: 0 m, axial_force: 0 kN, shear_force: 0 kN}
  checks: {frost: not_applicable, uplift: not_applicable, sliding: not_applicable, bearing: pass}
  ratios: {bearing: 0.50000}

- name: uplift equal to the weight fails
  source: worked from 9.1.1, 9.4, 9.6
  kind: spread_footing
  inputs: {<<: *footing, axial_force: 1000 kN, shear_force: 1 kN}
  values: {sliding_resistance: 0.0000 kN}
  absent: [eccentricity_ratio, contact_pressure]
  checks: {uplift: fail, overturning: not_applicable, bearing: not_applicable, sliding: fail}
  ratios: {uplift: 1.0000, sliding: null}

- name: uplift just under the weight
  source: worked from 9.1.1, 9.4, 9.6
  kind: spread_footing
  inputs: {<<: *footing, axial_force: 999.5 kN}
  checks: {uplift: pass, overturning: pass, bearing: pass}
  ratios: {uplift: 0.99950, overturning: 0.0000, bearing: 0.00025000}

- name: a slight uplift
  source: worked from 9.1.1, 9.4, 9.6
  kind: spread_footing
  inputs: {<<: *footing, axial_force: 0.5 kN}
  checks: {uplift: pass}
  ratios: {uplift: 0.00050000}

- name: buoyancy lifts the footing, and P alone bears
  source: worked from 9.1.1, 9.4, 9.6
  kind: spread_footing
  inputs: {<<: *footing, submerged_volume: 20 m^3, axial_force: 900 kN}
  values: {footing_weight: 284.00 kN, buoyed_load: -96.000 kN, sliding_resistance: 0.0000 kN}
  absent: [buoyed_eccentricity_ratio]
  checks: {uplift: fail, overturning: pass, bearing: pass, sliding: fail}
  ratios: {uplift: 1.1194, overturning: 0.0000, bearing: 0.050000, sliding: null}

- name: buoyancy and uplift reduce friction
  source: worked from 9.1.1, 9.4, 9.6
  kind: spread_footing
  inputs: {<<: *footing, submerged_volume: 10 m^3, axial_force: 500 kN, shear_force: 220 kN}
  checks: {sliding: fail}
  ratios: {sliding: 1.0945}

- name: more water than concrete
  source: worked from 9.1.1, 9.4, 9.6
  kind: spread_footing
  inputs: {<<: *footing, submerged_volume: 20.1 m^3}
  refused: submerged_volume

- name: a moment on a load of exactly zero
  source: worked from 9.1.1, 9.4, 9.6
  kind: spread_footing
  inputs: {<<: *footing, axial_force: 1000 kN, moment: 1 kN*m}
  checks: {overturning: fail, bearing: fail}
  ratios: {overturning: null, bearing: null}

- name: a moment on a buoyed load of exactly zero
  source: worked from 9.1.1, 9.4, 9.6
  kind: spread_footing
  inputs: {<<: *footing, submerged_volume: 10 m^3, axial_force: 902 kN, moment: -1 kN*m}
  checks: {overturning: fail, bearing: fail}
  ratios: {overturning: null, bearing: null}

- name: a slight moment on a slight load
  source: worked from 9.1.1, 9.4, 9.6
  kind: spread_footing
  inputs: {<<: *footing, axial_force: 999.5 kN, moment: 0.25 kN*m}
  checks: {overturning: pass, bearing: pass}
  ratios: {overturning: 0.20000, bearing: 0.00040000}

- name: a moment on a lifted footing fails with the water unknown
  source: worked from 9.1.1, 9.4, 9.6
  kind: spread_footing
  inputs:
    concrete_strength: 24 N/mm^2
    concrete_volume: 20 m^3
    soil_weight: 520 kN
    axial_force: 1000 kN
    moment: 1 kN*m
  checks: {overturning: fail, bearing: fail}

- name: resultant just inside the middle third
  source: worked from 9.1.1, 9.4, 9.6
  kind: spread_footing
  inputs: {<<: *footing, moment: 1660 kN*m, allowable_bearing: 200 kN/m^2}
  values: {eccentricity_ratio: 0.16600, pressure_factor: 1.9960}
  checks: {overturning: pass, bearing: pass}
  ratios: {overturning: 0.33200, bearing: 0.99800}

- name: resultant just outside the middle third
  source: worked from 9.1.1, 9.4, 9.6
  kind: spread_footing
  inputs: {<<: *footing, moment: -1700 kN*m, allowable_bearing: 200 kN/m^2}
  values: {eccentricity_ratio: 0.17000, pressure_factor: 2.0202}
  checks: {overturning: pass, bearing: fail}
  ratios: {overturning: 0.34000, bearing: 1.0101}

- name: resultant just inside the edge
  source: worked from 9.1.1, 9.4, 9.6
  kind: spread_footing
  inputs: {<<: *footing, moment: 4990 kN*m, allowable_bearing: 70000 kN/m^2}
  values: {eccentricity_ratio: 0.49900, pressure_factor: 666.67}
  checks: {overturning: pass, bearing: pass}
  ratios: {overturning: 0.99800, bearing: 0.95238}

- name: resultant exactly at the edge
  source: worked from 9.1.1, 9.4, 9.6
  kind: spread_footing
  inputs: {<<: *footing, moment: 5000 kN*m}
  absent: [pressure_factor, contact_pressure]
  checks: {overturning: fail, bearing: fail}
  ratios: {overturning: 1.0000, bearing: null}

- name: resultant beyond the edge, where α would be negative
  source: worked from 9.1.1, 9.4, 9.6
  kind: spread_footing
  inputs: {<<: *footing, moment: -6000 kN*m}
  absent: [pressure_factor]
  checks: {overturning: fail, bearing: fail}
  ratios: {overturning: 1.2000, bearing: null}

- name: buoyed resultant exactly at the edge
  source: worked from 9.1.1, 9.4, 9.6
  kind: spread_footing
  inputs: {<<: *footing, submerged_volume: 10 m^3, moment: 4755 kN*m}
  absent: [buoyed_pressure_factor]
  checks: {overturning: fail, bearing: fail}
  ratios: {overturning: 1.0000, bearing: null}

- name: dry pressure exactly at its limit
  source: worked from 9.1.1, 9.4, 9.6
  kind: spread_footing
  inputs: {<<: *footing, submerged_volume: 10 m^3, moment: 1000 kN*m, allowable_bearing: 160 kN/m^2}
  checks: {bearing: fail}
  ratios: {bearing: 1.0000}

- name: buoyed pressure exactly at its limit
  source: worked from 9.1.1, 9.4, 9.6
  kind: spread_footing
  inputs: {<<: *footing, submerged_volume: 10 m^3, moment: 3804 kN*m, allowable_bearing: 634 kN/m^2}
  values: {buoyed_eccentricity_ratio: 0.40000, contact_pressure: 557.41 kN/m^2}
  checks: {overturning: pass, bearing: fail}
  ratios: {overturning: 0.80000, bearing: 1.0000}

- name: a footing of another form
  source: worked from 9.1.1, 9.4, 9.6
  kind: spread_footing
  inputs: {spread_footing_standard: false}
  checks: {spread_footing_standard_declared: fail}

- name: a pile exactly at its capacity fails
  source: worked from 9.7
  kind: pile_footing
  inputs: &piles
    concrete_strength: 24 N/mm^2
    concrete_volume: 20 m^3
    submerged_volume: 0 m^3
    soil_weight: 520 kN
    pile_count: 4
    pile_weight: 50 kN
    cast_in_place: true
    pile_body_capacity: 600 kN
    pile_ground_capacity: 700 kN
    axial_force: -1200 kN
  values: {pile_capacity: 600.00 kN}
  checks: {pile_compression: fail}
  ratios: {pile_compression: 1.0000}

- name: a pile just under its capacity
  source: worked from 9.7
  kind: pile_footing
  inputs: {<<: *piles, axial_force: -1198 kN}
  checks: {pile_compression: pass}
  ratios: {pile_compression: 0.99917}

- name: pile uplift equal to the resistance fails
  source: worked from 9.7
  kind: pile_footing
  inputs: {<<: *piles, axial_force: 1200 kN}
  values: {pile_force: 0.0000 kN}
  checks: {pile_uplift: fail, pile_compression: not_applicable}
  ratios: {pile_uplift: 1.0000}

- name: pile uplift just under the resistance
  source: worked from 9.7
  kind: pile_footing
  inputs: {<<: *piles, axial_force: 1199 kN}
  checks: {pile_uplift: pass, pile_compression: pass}
  ratios: {pile_uplift: 0.99917, pile_compression: 0.00041667}

- name: precast piles add no weight
  source: worked from 9.7
  kind: pile_footing
  inputs: {<<: *piles, cast_in_place: false, axial_force: 1100 kN}
  checks: {pile_uplift: fail}
  ratios: {pile_uplift: 1.1000}

- name: weightless piles with no axial force
  source: worked from 9.7
  kind: pile_footing
  inputs: {<<: *piles, axial_force: 0 kN, pile_weight: 0 kN}
  checks: {pile_uplift: not_applicable, pile_compression: pass}
  ratios: {pile_compression: 0.41667}

- name: a slight pile uplift
  source: worked from 9.7
  kind: pile_footing
  inputs: {<<: *piles, axial_force: 0.5 kN}
  checks: {pile_uplift: pass}

- name: the most loaded pile, given
  source: worked from 9.7
  kind: pile_footing
  inputs: {<<: *piles, axial_force: -500 kN, pile_force: 620 kN}
  checks: {pile_compression: fail}
  ratios: {pile_compression: 1.0333}

- name: a pile compression given with the wrong sign
  source: worked from 9.7
  kind: pile_footing
  inputs: {<<: *piles, axial_force: 999.5 kN, pile_force: -0.5 kN}
  refused: pile_force

- name: a pile force of zero, given
  source: worked from 9.7
  kind: pile_footing
  inputs: {<<: *piles, pile_force: 0 kN}
  checks: {pile_compression: not_applicable}

- name: a pile in tension, given
  source: worked from 9.7
  kind: pile_footing
  inputs: {<<: *piles, axial_force: 1000 kN, pile_force: -20 kN}
  checks: {pile_compression: not_applicable}

- name: friction piles, every provision declared true
  source: worked from 9.7
  kind: pile_footing
  inputs: {friction_pile: true, friction_pile_verified: true, pile_lateral_verified: true}
  checks: {friction_pile_verified_declared: pass, pile_lateral_verified_declared: pass}

- name: friction piles, every provision declared false
  source: worked from 9.7
  kind: pile_footing
  inputs: {friction_pile: true, friction_pile_verified: false, pile_lateral_verified: false}
  checks: {friction_pile_verified_declared: fail, pile_lateral_verified_declared: fail}

- name: a resultant at the edge fails with the water unknown
  source: worked from 9.1.1, 9.6.2
  kind: spread_footing
  inputs:
    concrete_strength: 24 N/mm^2
    concrete_volume: 20 m^3
    soil_weight: 520 kN
    axial_force: -1000 kN
    footing_length: 5 m
    moment: 5000 kN*m
  checks: {overturning: fail, bearing: fail}
