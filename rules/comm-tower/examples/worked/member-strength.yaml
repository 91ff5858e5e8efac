# Members under load: traps and limits.

- name: a long-term ratio of exactly 0.8, with no factor of 1.5
  source: worked from 5.3, 7.2
  kind: loaded_member
  inputs: &tie
    section: L-100x100x10
    span: 2 m
    role: diagonal
    steel_grade: SS400
    pin_ended: true
    heavy_snow_region: false
    effective_area: 15 cm^2
    axial_dead: 188 kN
    axial_live: 0 kN
    axial_snow: 0 kN
    axial_wind: 0 kN
    axial_seismic: 0 kN
  values:
    design_strength: 235.00 N/mm^2
    buckling_length: 2.0000 m
    slenderness: 102.74
    allowable_tension: 156.67 N/mm^2
    allowable_compression: 83.326 N/mm^2
    stress_ratio: {G+P: 0.80000, G+P+W: 0.53333}
    governing_combination: G+P
  absent: ["stress_ratio[G+P+0.7S]", "stress_ratio[G+P+0.35S+W]"]
  checks:
    strength: pass
    point_load_stiffness: not_applicable
    point_load_strength: not_applicable
    bracing_strength: not_applicable
    large_angle_grade: not_applicable
  ratios: {strength: 1.0000}
  governs: {strength: G+P}

- name: a ratio just over 0.8 fails
  source: worked from 5.3, 7.2
  kind: loaded_member
  inputs: {<<: *tie, axial_dead: 188.1 kN}
  checks: {strength: fail}
  ratios: {strength: 1.0005}

- name: a short-term ratio of exactly 0.8
  source: worked from 5.3, 7.2
  kind: loaded_member
  inputs: {<<: *tie, axial_snow: 94 kN}
  values: {stress_ratio: {G+P+S: 0.80000}, governing_combination: G+P}
  checks: {strength: pass}
  ratios: {strength: 1.0000}

- name: a tie buckles when the wind reverses
  source: worked from 5.3, 7.2
  kind: loaded_member
  inputs: {<<: *tie, axial_dead: 10 kN, axial_wind: 220 kN}
  values: {stress_ratio: {G+P+W: 0.65248, G+P-W: 0.88429}}
  checks: {strength: fail}
  ratios: {strength: 1.1054}
  governs: {strength: G+P-W}

- name: the load on landings does not relieve uplift
  source: worked from 5.3, 7.2
  kind: loaded_member
  inputs:
    <<: *tie
    axial_dead: 0 kN
    axial_live: -40 kN
    live_load_on_landings: true
    axial_wind: 290 kN
    allowable_compression: 150 N/mm^2
  values:
    design_axial:
      G+P: -40.000 kN
      G+P+S: 0.0000 kN
      G+P+W: 290.00 kN
      G+P-W: -290.00 kN
      G+P+K: -40.000 kN
  checks: {strength: fail}
  ratios: {strength: 1.0284}

- name: G+P+W stays in a heavy-snow region
  source: worked from 5.3, 7.2
  kind: loaded_member
  inputs:
    <<: *tie
    heavy_snow_region: true
    axial_dead: 100 kN
    axial_snow: -60 kN
    axial_wind: 190 kN
  values: {design_axial: {G+P+0.7S: 58.000 kN, G+P+W: 290.00 kN, G+P+0.35S+W: 269.00 kN}}
  checks: {strength: fail}
  ratios: {strength: 1.0284}
  governs: {strength: G+P+W}

- name: all eleven combinations, each with its term
  source: worked from 5.3, 7.2
  kind: loaded_member
  inputs:
    <<: *tie
    heavy_snow_region: true
    live_load_on_landings: true
    axial_dead: 100 kN
    axial_live: 7 kN
    axial_snow: 20 kN
    axial_wind: 30 kN
    axial_seismic: 13 kN
  values:
    design_axial:
      G+P: 107.00 kN
      G+P+0.7S: 114.00 kN
      G+P+S: 120.00 kN
      G+P+W: 130.00 kN
      G+P-W: 70.000 kN
      G+P+0.35S+W: 137.00 kN
      G+P+0.35S-W: 77.000 kN
      G+P+K: 120.00 kN
      G+P-K: 94.000 kN
      G+P+0.35S+K: 120.00 kN
      G+P+0.35S-K: 94.000 kN
    stress_ratio:
      G+P: 0.45532
      G+P+0.7S: 0.48511
      G+P+S: 0.34043
      G+P+W: 0.36879
      G+P-W: 0.19858
      G+P+0.35S+W: 0.38865
      G+P+0.35S-W: 0.21844
      G+P+K: 0.34043
      G+P-K: 0.26667
      G+P+0.35S+K: 0.34043
      G+P+0.35S-K: 0.26667
  checks: {strength: pass}

- name: a given allowable is long-term
  source: worked from 5.3, 7.2
  kind: loaded_member
  inputs: {<<: *tie, axial_dead: 0 kN, axial_snow: 180 kN, allowable_tension: 100 N/mm^2}
  checks: {strength: pass}
  ratios: {strength: 1.0000}

- name: a small tension
  source: worked from 5.3, 7.2
  kind: loaded_member
  inputs: {<<: *tie, axial_dead: 0.5 kN}
  values: {max_stress_ratio: 0.0021277}

- name: a small compression
  source: worked from 5.3, 7.2
  kind: loaded_member
  inputs: {<<: *tie, axial_dead: -0.5 kN}
  values: {max_stress_ratio: 0.0031582}

- name: no force needs no section
  source: worked from 5.3, 7.2
  kind: loaded_member
  inputs:
    pin_ended: true
    heavy_snow_region: false
    axial_dead: 0 kN
    axial_live: 0 kN
    axial_snow: 0 kN
    axial_wind: 0 kN
    axial_seismic: 0 kN
  checks: {strength: pass}
  ratios: {strength: 0.0000}

- name: compression needs no effective area
  source: worked from 5.3, 7.2
  kind: loaded_member
  inputs:
    section: L-100x100x10
    span: 2 m
    steel_grade: SS400
    pin_ended: true
    heavy_snow_region: false
    axial_dead: -100 kN
    axial_live: 0 kN
    axial_snow: 0 kN
    axial_wind: 0 kN
    axial_seismic: 0 kN
  checks: {strength: pass}
  ratios: {strength: 0.78954}

- name: an effective area rounded up by 1 %
  source: worked from 5.3, 7.2
  kind: loaded_member
  inputs: {<<: *tie, effective_area: 19.19 cm^2}
  checks: {strength: pass}
  ratios: {strength: 0.78166}

- name: an effective area larger than the section
  source: worked from 5.3, 7.2
  kind: loaded_member
  inputs: {<<: *tie, effective_area: 19.2 cm^2}
  checks: {strength: out_of_scope}

- name: an effective area larger than the given area
  source: worked from 5.3, 7.2
  kind: loaded_member
  inputs:
    area: 19 cm^2
    effective_area: 150 cm^2
    allowable_tension: 150 N/mm^2
    pin_ended: true
    heavy_snow_region: false
    axial_dead: 100 kN
    axial_live: 0 kN
    axial_snow: 0 kN
    axial_wind: 0 kN
    axial_seismic: 0 kN
  checks: {strength: out_of_scope}

- name: a compression area larger than the section
  source: worked from 5.3, 7.2
  kind: loaded_member
  inputs: {<<: *tie, compression_area: 19.2 cm^2}
  refused: compression_area

- name: a given compression area
  source: worked from 5.3, 7.2
  kind: loaded_member
  inputs: {<<: *tie, compression_area: 10 cm^2, axial_dead: -50 kN}
  values: {max_stress_ratio: 0.60005}

- name: a pin-ended member with a moment
  source: worked from 5.3, 7.2
  kind: loaded_member
  inputs: {<<: *tie, moment_wind: 1 kN*m}
  refused: pin_ended

- name: a pin-ended member with a moment of zero
  source: worked from 5.3, 7.2
  kind: loaded_member
  inputs: {<<: *tie, moment_wind: 0 kN*m}
  checks: {strength: pass}

- name: bending alone, limited by lateral buckling
  source: worked from 7.2.4, 7.2.5
  kind: loaded_member
  inputs: &bent
    section: L-100x100x7
    span: 1 m
    buckling_length: 4.5 m
    section_modulus: 17.7 cm^3
    steel_grade: SS400
    pin_ended: false
    heavy_snow_region: false
    effective_area: 10 cm^2
    axial_dead: 0 kN
    axial_live: 0 kN
    axial_snow: 0 kN
    axial_wind: 0 kN
    axial_seismic: 0 kN
    moment_dead: -0.9 kN*m
    moment_live: 0 kN*m
    moment_snow: 0 kN*m
    moment_wind: 0 kN*m
    moment_seismic: 0 kN*m
  values:
    allowable_bending: 138.44 N/mm^2
    compression_area: 12.356 cm^2
    stress_ratio: {G+P: 0.36728, G+P+S: 0.24485}
  checks: {strength: pass}
  ratios: {strength: 0.45910}

- name: slight tension leaves the compressed fibre governing
  source: worked from 7.2.4, 7.2.5
  kind: loaded_member
  inputs: {<<: *bent, axial_dead: 0.5 kN}
  values: {stress_ratio: {G+P: 0.36367, G+P+S: 0.24244}}

- name: more tension makes the stretched fibre govern
  source: worked from 7.2.4, 7.2.5
  kind: loaded_member
  inputs: {<<: *bent, axial_dead: 50 kN}
  values: {stress_ratio: {G+P: 0.64371, G+P+S: 0.42914}}

- name: compression and bending add
  source: worked from 7.2.4, 7.2.5
  kind: loaded_member
  inputs: {<<: *bent, axial_dead: -10 kN}
  values: {stress_ratio: {G+P: 0.81648, G+P+S: 0.54432}}
  checks: {strength: fail}
  ratios: {strength: 1.0206}

- name: bending alone needs no compression allowable
  source: worked from 7.2.4, 7.2.5
  kind: loaded_member
  inputs:
    section_modulus: 100 cm^3
    allowable_tension: 150 N/mm^2
    allowable_bending: 100 N/mm^2
    pin_ended: false
    heavy_snow_region: false
    axial_dead: 0 kN
    axial_live: 0 kN
    axial_snow: 0 kN
    axial_wind: 0 kN
    axial_seismic: 0 kN
    moment_dead: 1 kN*m
    moment_live: 0 kN*m
    moment_snow: 0 kN*m
    moment_wind: 0 kN*m
    moment_seismic: 0 kN*m
  checks: {strength: pass}
  ratios: {strength: 0.12500}

- name: SS400 at 40 mm, as a square tube
  source: worked from 7.2
  kind: loaded_member
  inputs: {shape: square_tube, thickness: 40 mm, steel_grade: SS400}
  values: {design_strength: 235.00 N/mm^2, allowable_bending: 156.67 N/mm^2}
  checks: {member_grade: fail, large_angle_grade: not_applicable}

- name: SM400 at 40 mm, as a square tube
  source: worked from 7.2
  kind: loaded_member
  inputs: {shape: square_tube, thickness: 40 mm, steel_grade: SM400}
  values: {design_strength: 235.00 N/mm^2, allowable_bending: 156.67 N/mm^2}
  checks: {member_grade: fail, large_angle_grade: not_applicable}

- name: STK400 at 40 mm, as a square tube
  source: worked from 7.2
  kind: loaded_member
  inputs: {shape: square_tube, thickness: 40 mm, steel_grade: STK400}
  values: {design_strength: 235.00 N/mm^2, allowable_bending: 156.67 N/mm^2}
  checks: {member_grade: pass, large_angle_grade: not_applicable}

- name: STKR400 at 40 mm, as a square tube
  source: worked from 7.2
  kind: loaded_member
  inputs: {shape: square_tube, thickness: 40 mm, steel_grade: STKR400}
  values: {design_strength: 235.00 N/mm^2, allowable_bending: 156.67 N/mm^2}
  checks: {member_grade: fail, large_angle_grade: not_applicable}

- name: SM490 at 40 mm, as a square tube
  source: worked from 7.2
  kind: loaded_member
  inputs: {shape: square_tube, thickness: 40 mm, steel_grade: SM490}
  values: {design_strength: 325.00 N/mm^2, allowable_bending: 216.67 N/mm^2}
  checks: {member_grade: fail, large_angle_grade: not_applicable}

- name: STK490 at 40 mm, as a square tube
  source: worked from 7.2
  kind: loaded_member
  inputs: {shape: square_tube, thickness: 40 mm, steel_grade: STK490}
  values: {design_strength: 325.00 N/mm^2, allowable_bending: 216.67 N/mm^2}
  checks: {member_grade: pass, large_angle_grade: not_applicable}

- name: STKR490 at 40 mm, as a square tube
  source: worked from 7.2
  kind: loaded_member
  inputs: {shape: square_tube, thickness: 40 mm, steel_grade: STKR490}
  values: {design_strength: 325.00 N/mm^2, allowable_bending: 216.67 N/mm^2}
  checks: {member_grade: fail, large_angle_grade: not_applicable}

- name: SS540 at 40 mm, as a square tube
  source: worked from 7.2
  kind: loaded_member
  inputs: {shape: square_tube, thickness: 40 mm, steel_grade: SS540}
  values: {design_strength: 375.00 N/mm^2, allowable_bending: 250.00 N/mm^2}
  checks: {member_grade: fail, large_angle_grade: not_applicable}

- name: STK540 at 40 mm, as a square tube
  source: worked from 7.2
  kind: loaded_member
  inputs: {shape: square_tube, thickness: 40 mm, steel_grade: STK540}
  values: {design_strength: 375.00 N/mm^2, allowable_bending: 250.00 N/mm^2}
  checks: {member_grade: pass, large_angle_grade: not_applicable}

- name: no design strength above 40 mm
  source: worked from 7.2
  kind: loaded_member
  inputs: {shape: h_section, thickness: 40.1 mm, steel_grade: SS400}
  absent: [design_strength]
  checks: {member_grade: pass}

- name: no design strength for an unlisted grade
  source: worked from 7.2
  kind: loaded_member
  inputs: {section: L-100x100x7, steel_grade: SN400B}
  absent: [design_strength]
  checks: {member_grade: fail}

- name: an H section has no default fb, Z or Ac
  source: worked from 7.2
  kind: loaded_member
  inputs:
    shape: h_section
    thickness: 9 mm
    projected_width: 200 mm
    area: 60 cm^2
    min_inertia: 1600 cm^4
    span: 2 m
    steel_grade: SS400
  absent: [allowable_bending, section_modulus, compression_area]

- name: a pair of angles in bending
  source: worked from 7.2
  kind: loaded_member
  inputs: {section: 2L-100x100x7, span: 5 m, steel_grade: SS400}
  values: {allowable_bending: 124.60 N/mm^2}

- name: a leg at a slenderness of exactly 200
  source: worked from 7.2
  kind: loaded_member
  inputs:
    role: leg
    design_strength: 235 N/mm^2
    area: 100 cm^2
    min_inertia: 10000 cm^4
    span: 20 m
    pin_ended: true
  checks: {leg_slenderness: pass, leg_rigid: fail}
  ratios: {leg_slenderness: 1.0000, leg_rigid: null}

- name: a leg just over 200
  source: worked from 7.2
  kind: loaded_member
  inputs:
    role: leg
    design_strength: 235 N/mm^2
    area: 100 cm^2
    min_inertia: 10000 cm^4
    span: 20.01 m
  checks: {leg_slenderness: fail}
  ratios: {leg_slenderness: 1.0005}

- name: a given allowable answers for slenderness
  source: worked from 7.2
  kind: loaded_member
  inputs:
    role: leg
    design_strength: 235 N/mm^2
    area: 100 cm^2
    min_inertia: 10000 cm^4
    span: 30 m
    allowable_compression: 9 N/mm^2
  checks: {leg_slenderness: not_applicable}

- name: no allowable compression beyond 250
  source: worked from 7.2
  kind: loaded_member
  inputs: {design_strength: 235 N/mm^2, area: 100 cm^2, min_inertia: 10000 cm^4, span: 25.01 m}
  absent: [allowable_compression]

- name: a pipe exactly at the limit of D/t
  source: worked from 7.2
  kind: loaded_member
  inputs: {shape: pipe, projected_width: 570 mm, thickness: 5 mm, design_strength: 205 N/mm^2}
  values: {compression_area: 88.750 cm^2, allowable_bending: 136.67 N/mm^2}

- name: a pipe just beyond the limit of D/t
  source: worked from 7.2
  kind: loaded_member
  inputs: {shape: pipe, projected_width: 570.5 mm, thickness: 5 mm, design_strength: 205 N/mm^2}
  absent: [compression_area, allowable_bending]

- name: an angle with no area left
  source: worked from 7.2
  kind: loaded_member
  inputs:
    shape: angle
    projected_width: 144 mm
    thickness: 2.5 mm
    design_strength: 128.125 N/mm^2
    area: 5 cm^2
  absent: [compression_area]

- name: an angle with a little area left
  source: worked from 7.2
  kind: loaded_member
  inputs:
    shape: angle
    projected_width: 144 mm
    thickness: 2.5 mm
    design_strength: 128.125 N/mm^2
    area: 5.1 cm^2
  values: {compression_area: 0.10000 cm^2}

- name: an angle of exactly 120 mm in SS400
  source: worked from 4.1.1
  kind: loaded_member
  inputs: {section: L-120x120x8, steel_grade: SS400}
  checks: {large_angle_grade: fail, member_grade: pass}
  ratios: {large_angle_grade: null}

- name: an angle just under 120 mm
  source: worked from 4.1.1
  kind: loaded_member
  inputs: {shape: angle, projected_width: 119.9 mm, steel_grade: SS400}
  checks: {large_angle_grade: not_applicable}

- name: a cross pair goes by its leg, not its width
  source: worked from 4.1.1
  kind: loaded_member
  inputs: {section: 2L-100x100x7, arrangement: cross, projected_width: 209 mm, steel_grade: SS400}
  checks: {large_angle_grade: not_applicable}

- name: a large pair in SS540
  source: worked from 4.1.1
  kind: loaded_member
  inputs: {section: 2L-130x130x9, steel_grade: SS540}
  checks: {large_angle_grade: pass}

- name: a pipe in a grade for shapes
  source: worked from 4.1.1
  kind: loaded_member
  inputs: {section: P-101.6x3.2, steel_grade: SS400}
  checks: {member_grade: fail}

- name: a pipe in a grade for pipes
  source: worked from 4.1.1
  kind: loaded_member
  inputs: {section: P-101.6x3.2, steel_grade: STK400}
  checks: {member_grade: pass}

- name: the point load exactly at both limits
  source: worked from 5.2.2
  kind: loaded_member
  inputs: &horizontal
    role: horizontal
    supports_landing: false
    span: 4.1 m
    min_inertia: 76.875 cm^4
    section_modulus: 20.5 cm^3
    allowable_bending: 93.75 N/mm^2
  values: {point_load_deflection: 13.667 mm}
  checks: {point_load_stiffness: pass, point_load_strength: pass}
  ratios: {point_load_stiffness: 1.0000, point_load_strength: 1.0000}

- name: the point load just over both limits
  source: worked from 5.2.2
  kind: loaded_member
  inputs: {<<: *horizontal, span: 4.102 m}
  checks: {point_load_stiffness: fail, point_load_strength: fail}
  ratios: {point_load_stiffness: 1.0010, point_load_strength: 1.0005}

- name: no point load under a landing
  source: worked from 5.2.2
  kind: loaded_member
  inputs: {<<: *horizontal, supports_landing: true}
  checks: {point_load_stiffness: not_applicable, point_load_strength: not_applicable}

- name: a sloping redundant exactly at its limit
  source: worked from 7.2.6
  kind: loaded_member
  inputs: &redundant
    role: redundant
    area: 5 cm^2
    allowable_compression: 50 N/mm^2
    braced_compression: 750 kN
    bracing_angle: 60 deg
  values: {bracing_force: 30.000 kN}
  checks: {bracing_strength: pass}
  ratios: {bracing_strength: 1.0000}

- name: a sloping redundant just over its limit
  source: worked from 7.2.6
  kind: loaded_member
  inputs: {<<: *redundant, braced_compression: 751 kN}
  checks: {bracing_strength: fail}
  ratios: {bracing_strength: 1.0013}

- name: the steepest redundant
  source: worked from 7.2.6
  kind: loaded_member
  inputs: {<<: *redundant, bracing_angle: 75 deg}
  values: {bracing_force: 57.956 kN}

- name: a redundant steeper than 75°
  source: worked from 7.2.6
  kind: loaded_member
  inputs: {<<: *redundant, bracing_angle: 75.1 deg}
  refused: bracing_angle

- name: a redundant that braces no compression
  source: worked from 7.2.6
  kind: loaded_member
  inputs: {role: redundant, braced_compression: 0 kN}
  values: {bracing_force: 0.0000 kN}
  checks: {bracing_strength: pass}
  ratios: {bracing_strength: 0.0000}

- name: an effective area larger than a pipe given by its dimensions
  source: worked from 7.2.3
  kind: loaded_member
  inputs:
    shape: pipe
    projected_width: 100 mm
    thickness: 5 mm
    allowable_tension: 150 N/mm^2
    effective_area: 150 cm^2
    pin_ended: true
    heavy_snow_region: false
    axial_dead: 900 kN
    axial_live: 0 kN
    axial_snow: 0 kN
    axial_wind: 0 kN
    axial_seismic: 0 kN
  checks: {strength: out_of_scope}

- name: tension needs only the effective area
  source: worked from 7.2.3
  kind: loaded_member
  inputs:
    allowable_tension: 150 N/mm^2
    effective_area: 150 cm^2
    pin_ended: true
    heavy_snow_region: false
    axial_dead: 900 kN
    axial_live: 0 kN
    axial_snow: 0 kN
    axial_wind: 0 kN
    axial_seismic: 0 kN
  checks: {strength: pass}
  ratios: {strength: 0.50000}
