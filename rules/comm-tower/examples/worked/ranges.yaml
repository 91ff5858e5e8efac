# Figures that would otherwise lead to a pass are refused.

- name: member with span 0 m
  source: worked from the range of the input
  kind: member
  inputs: {span: 0 m}
  refused: span

- name: member with area 0 cm^2
  source: worked from the range of the input
  kind: member
  inputs: {area: 0 cm^2}
  refused: area

- name: member with min_inertia 0 cm^4
  source: worked from the range of the input
  kind: member
  inputs: {min_inertia: 0 cm^4}
  refused: min_inertia

- name: member with projected_width 0 mm
  source: worked from the range of the input
  kind: member
  inputs: {projected_width: 0 mm}
  refused: projected_width

- name: member with thickness 0 mm
  source: worked from the range of the input
  kind: member
  inputs: {thickness: 0 mm}
  refused: thickness

- name: member with elevation -0.1 m
  source: worked from the range of the input
  kind: member
  inputs: {elevation: -0.1 m}
  refused: elevation

- name: loaded_member with effective_area 0 cm^2
  source: worked from the range of the input
  kind: loaded_member
  inputs: {effective_area: 0 cm^2}
  refused: effective_area

- name: loaded_member with design_strength 0 MPa
  source: worked from the range of the input
  kind: loaded_member
  inputs: {design_strength: 0 MPa}
  refused: design_strength

- name: loaded_member with allowable_tension 0 MPa
  source: worked from the range of the input
  kind: loaded_member
  inputs: {allowable_tension: 0 MPa}
  refused: allowable_tension

- name: loaded_member with allowable_compression 0 MPa
  source: worked from the range of the input
  kind: loaded_member
  inputs: {allowable_compression: 0 MPa}
  refused: allowable_compression

- name: loaded_member with allowable_bending 0 MPa
  source: worked from the range of the input
  kind: loaded_member
  inputs: {allowable_bending: 0 MPa}
  refused: allowable_bending

- name: loaded_member with buckling_length 0 m
  source: worked from the range of the input
  kind: loaded_member
  inputs: {buckling_length: 0 m}
  refused: buckling_length

- name: loaded_member with compression_area 0 cm^2
  source: worked from the range of the input
  kind: loaded_member
  inputs: {compression_area: 0 cm^2}
  refused: compression_area

- name: loaded_member with section_modulus 0 cm^3
  source: worked from the range of the input
  kind: loaded_member
  inputs: {section_modulus: 0 cm^3}
  refused: section_modulus

- name: loaded_member with braced_compression -0.1 kN
  source: worked from the range of the input
  kind: loaded_member
  inputs: {braced_compression: -0.1 kN}
  refused: braced_compression

- name: loaded_member with bracing_angle -0.1 deg
  source: worked from the range of the input
  kind: loaded_member
  inputs: {bracing_angle: -0.1 deg}
  refused: bracing_angle

- name: joint with joint_allowable_force 0 kN
  source: worked from the range of the input
  kind: joint
  inputs: {joint_allowable_force: 0 kN}
  refused: joint_allowable_force

- name: tower with tower_height 0 m
  source: worked from the range of the input
  kind: tower
  inputs: {tower_height: 0 m}
  refused: tower_height

- name: tower with concrete_strength 0 MPa
  source: worked from the range of the input
  kind: tower
  inputs: {concrete_strength: 0 MPa}
  refused: concrete_strength

- name: tower with seismic_zone_factor 0
  source: worked from the range of the input
  kind: tower
  inputs: {seismic_zone_factor: 0}
  refused: seismic_zone_factor

- name: tower with stair_top_level -0.1 m
  source: worked from the range of the input
  kind: tower
  inputs: {stair_top_level: -0.1 m}
  refused: stair_top_level

- name: tower with member_weight -0.1 kN
  source: worked from the range of the input
  kind: tower
  inputs: {member_weight: -0.1 kN}
  refused: member_weight

- name: tower with snow_depth -0.1 cm
  source: worked from the range of the input
  kind: tower
  inputs: {snow_depth: -0.1 cm}
  refused: snow_depth

- name: exposed_base with anchor_diameter 0 mm
  source: worked from the range of the input
  kind: exposed_base
  inputs: {anchor_diameter: 0 mm}
  refused: anchor_diameter

- name: exposed_base with anchor_length 0 mm
  source: worked from the range of the input
  kind: exposed_base
  inputs: {anchor_length: 0 mm}
  refused: anchor_length

- name: exposed_base with mortar_strength 0 MPa
  source: worked from the range of the input
  kind: exposed_base
  inputs: {mortar_strength: 0 MPa}
  refused: mortar_strength

- name: exposed_base with anchor_yield_force 0 kN
  source: worked from the range of the input
  kind: exposed_base
  inputs: {anchor_yield_force: 0 kN}
  refused: anchor_yield_force

- name: exposed_base with anchor_shear_capacity 0 kN
  source: worked from the range of the input
  kind: exposed_base
  inputs: {anchor_shear_capacity: 0 kN}
  refused: anchor_shear_capacity

- name: exposed_base with plate_yield_moment 0 kN*m
  source: worked from the range of the input
  kind: exposed_base
  inputs: {plate_yield_moment: 0 kN*m}
  refused: plate_yield_moment

- name: exposed_base with bearing_stress -0.1 MPa
  source: worked from the range of the input
  kind: exposed_base
  inputs: {bearing_stress: -0.1 MPa}
  refused: bearing_stress

- name: exposed_base with bearing_force -0.1 kN
  source: worked from the range of the input
  kind: exposed_base
  inputs: {bearing_force: -0.1 kN}
  refused: bearing_force

- name: exposed_base with anchor_tension -0.1 kN
  source: worked from the range of the input
  kind: exposed_base
  inputs: {anchor_tension: -0.1 kN}
  refused: anchor_tension

- name: embedded_base with embedment_depth 0 mm
  source: worked from the range of the input
  kind: embedded_base
  inputs: {embedment_depth: 0 mm}
  refused: embedment_depth

- name: embedded_base with column_depth 0 mm
  source: worked from the range of the input
  kind: embedded_base
  inputs: {column_depth: 0 mm}
  refused: column_depth

- name: embedded_base with yield_moment 0 kN*m
  source: worked from the range of the input
  kind: embedded_base
  inputs: {yield_moment: 0 kN*m}
  refused: yield_moment

- name: embedded_base with yield_shear 0 kN
  source: worked from the range of the input
  kind: embedded_base
  inputs: {yield_shear: 0 kN}
  refused: yield_shear

- name: embedded_base with bearing_capacity_below 0 kN
  source: worked from the range of the input
  kind: embedded_base
  inputs: {bearing_capacity_below: 0 kN}
  refused: bearing_capacity_below

- name: embedded_base with bearing_capacity_above 0 kN
  source: worked from the range of the input
  kind: embedded_base
  inputs: {bearing_capacity_above: 0 kN}
  refused: bearing_capacity_above

- name: embedded_base with anchor_pullout_capacity 0 kN
  source: worked from the range of the input
  kind: embedded_base
  inputs: {anchor_pullout_capacity: 0 kN}
  refused: anchor_pullout_capacity

- name: grade_beam with span 0 m
  source: worked from the range of the input
  kind: grade_beam
  inputs: {span: 0 m}
  refused: span

- name: grade_beam with depth 0 mm
  source: worked from the range of the input
  kind: grade_beam
  inputs: {depth: 0 mm}
  refused: depth

- name: grade_beam with width 0 mm
  source: worked from the range of the input
  kind: grade_beam
  inputs: {width: 0 mm}
  refused: width

- name: grade_beam with effective_depth 0 mm
  source: worked from the range of the input
  kind: grade_beam
  inputs: {effective_depth: 0 mm}
  refused: effective_depth

- name: grade_beam with cover 0 mm
  source: worked from the range of the input
  kind: grade_beam
  inputs: {cover: 0 mm}
  refused: cover

- name: grade_beam with main_bar_count 0
  source: worked from the range of the input
  kind: grade_beam
  inputs: {main_bar_count: 0}
  refused: main_bar_count

- name: grade_beam with stirrup_legs 0
  source: worked from the range of the input
  kind: grade_beam
  inputs: {stirrup_legs: 0}
  refused: stirrup_legs

- name: grade_beam with stirrup_spacing 0 mm
  source: worked from the range of the input
  kind: grade_beam
  inputs: {stirrup_spacing: 0 mm}
  refused: stirrup_spacing

- name: grade_beam with balanced_steel_ratio 0
  source: worked from the range of the input
  kind: grade_beam
  inputs: {balanced_steel_ratio: 0}
  refused: balanced_steel_ratio

- name: footing_slab with footing_length 0 m
  source: worked from the range of the input
  kind: footing_slab
  inputs: {footing_length: 0 m}
  refused: footing_length

- name: footing_slab with column_size 0 mm
  source: worked from the range of the input
  kind: footing_slab
  inputs: {column_size: 0 mm}
  refused: column_size

- name: footing_slab with pile_arm 0 m
  source: worked from the range of the input
  kind: footing_slab
  inputs: {pile_arm: 0 m}
  refused: pile_arm

- name: spread_footing with concrete_volume 0 m^3
  source: worked from the range of the input
  kind: spread_footing
  inputs: {concrete_volume: 0 m^3}
  refused: concrete_volume

- name: spread_footing with base_depth 0 m
  source: worked from the range of the input
  kind: spread_footing
  inputs: {base_depth: 0 m}
  refused: base_depth

- name: spread_footing with footing_length 0 m
  source: worked from the range of the input
  kind: spread_footing
  inputs: {footing_length: 0 m}
  refused: footing_length

- name: spread_footing with footing_width 0 m
  source: worked from the range of the input
  kind: spread_footing
  inputs: {footing_width: 0 m}
  refused: footing_width

- name: spread_footing with allowable_bearing 0 kPa
  source: worked from the range of the input
  kind: spread_footing
  inputs: {allowable_bearing: 0 kPa}
  refused: allowable_bearing

- name: spread_footing with friction_coefficient 0
  source: worked from the range of the input
  kind: spread_footing
  inputs: {friction_coefficient: 0}
  refused: friction_coefficient

- name: spread_footing with submerged_volume -0.1 m^3
  source: worked from the range of the input
  kind: spread_footing
  inputs: {submerged_volume: -0.1 m^3}
  refused: submerged_volume

- name: spread_footing with soil_weight -0.1 kN
  source: worked from the range of the input
  kind: spread_footing
  inputs: {soil_weight: -0.1 kN}
  refused: soil_weight

- name: spread_footing with frost_depth -0.1 m
  source: worked from the range of the input
  kind: spread_footing
  inputs: {frost_depth: -0.1 m}
  refused: frost_depth

- name: pile_footing with pile_count 0
  source: worked from the range of the input
  kind: pile_footing
  inputs: {pile_count: 0}
  refused: pile_count

- name: pile_footing with pile_body_capacity 0 kN
  source: worked from the range of the input
  kind: pile_footing
  inputs: {pile_body_capacity: 0 kN}
  refused: pile_body_capacity

- name: pile_footing with pile_ground_capacity 0 kN
  source: worked from the range of the input
  kind: pile_footing
  inputs: {pile_ground_capacity: 0 kN}
  refused: pile_ground_capacity

- name: pile_footing with pile_weight -0.1 kN
  source: worked from the range of the input
  kind: pile_footing
  inputs: {pile_weight: -0.1 kN}
  refused: pile_weight
