# Edges of formulas, and which results rest on a reading. All figures are assumed.

- name: footing with its load just inside the kern
  source: worked from 9.6.2; 1304 / (2000 x 4) = 0.163, and 1 + 6 x 0.163
  kind: spread_footing
  inputs: &footing
    concrete_strength: 24 N/mm^2
    concrete_volume: 20 m^3
    soil_weight: 520 kN
    footing_length: 4 m
    axial_force: -1000 kN
    moment: 1304 kN*m
  values: {eccentricity_ratio: 0.163000, pressure_factor: 1.978000}

- name: footing under a very small moment
  source: worked from 9.6.2; 1 / (2000 x 4)
  kind: spread_footing
  inputs: {<<: *footing, moment: 1 kN*m}
  values: {eccentricity_ratio: 0.000125}

- name: concrete just under Fc 27 rests on the reading for the gap
  source: worked from 4.2.5
  kind: footing_slab
  inputs: &slab
    concrete_strength: 26.5 N/mm^2
    width: 3.2 m
    effective_depth: 560 mm
    support: soil
    footing_length: 3.2 m
    column_size: 800 mm
    column_force_long: -300 kN
  checks: {slab_shear_long: pass}
  readings: {slab_shear_long: {formulas-below-27: true}}

- name: concrete of Fc 27 does not
  source: worked from 4.2.5
  kind: footing_slab
  inputs: {<<: *slab, concrete_strength: 27 N/mm^2}
  checks: {slab_shear_long: pass}
  readings: {slab_shear_long: {formulas-below-27: false}}
