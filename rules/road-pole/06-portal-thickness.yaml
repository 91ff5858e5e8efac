# (6) ③: the stresses at the base and the top of a portal's column, and the wall that each needs.
uses: [06-portal-loads]

values:
  section_area:
    title: {en: Area of both pipes, ja: 主材断面の断面積}
    clause: 6.3
    symbol: A
    unit: mm^2
    formula: 2 * pipe_area

  inertia_x:
    title: {en: Second moment of area about x, ja: x 軸の断面二次モーメント}
    clause: 6.3
    symbol: I_x
    unit: mm^4
    formula: 2 * (pipe_inertia + pipe_area * post_spacing^2 / 4)

  inertia_y:
    title: {en: Second moment of area about y, ja: y 軸の断面二次モーメント}
    clause: 6.3
    symbol: I_y
    unit: mm^4
    formula: 2 * pipe_inertia

  modulus_x:
    title: {en: Section modulus about x, ja: x 軸の断面係数}
    clause: 6.3
    symbol: Z_x
    unit: mm^3
    formula: 2 * inertia_x / (post_spacing + post_diameter)

  modulus_y:
    title: {en: Section modulus about y, ja: y 軸の断面係数}
    clause: 6.3
    symbol: Z_y
    unit: mm^3
    formula: inertia_y / (post_diameter / 2)

  gyration_radius_x:
    title: {en: Radius of gyration about x, ja: x 軸の断面二次半径}
    clause: 6.3
    symbol: r_x
    unit: mm
    formula: sqrt(inertia_x / section_area)

  lacing_area:
    title: {en: Area of the column's lacing, ja: 柱ラチス材の断面積}
    clause: 6.3
    symbol: A_2
    unit: mm^2
    internal: true
    formula: ring_area(post_lacing_diameter, post_lacing_thickness)

  lacing_slenderness:
    title: {en: Slenderness added by the lacing, ja: 組立材の細長比}
    clause: 6.3
    symbol: λ_1
    notes: lacing-geometry
    formula: >
      pi * sqrt(section_area / lacing_area * diagonal_length^3 / (post_lacing_pitch
      * post_spacing^2))

  plain_slenderness_x:
    title: {en: "Slenderness about x, without the lacing", ja: x 軸細長比}
    clause: 6.3
    symbol: λ_x
    internal: true
    notes: portal-as-printed
    formula: 2 * post_lacing_pitch / gyration_radius_x

  slenderness_x:
    title: {en: Effective slenderness about x, ja: x 軸の有効細長比}
    clause: 6.3
    symbol: λ_xe
    cases:
      - when: lacing_slenderness <= 20
        formula: plain_slenderness_x
      - when: lacing_slenderness > 20
        formula: sqrt(plain_slenderness_x^2 + lacing_slenderness^2)

  unrounded_slenderness:
    title: {en: Slenderness before rounding, ja: 丸める前の細長比}
    clause: 6.3
    symbol: λ_0
    internal: true
    formula: max(slenderness_x, beam_height / gyration_radius)

  base_axial_stress:
    title: {en: Compressive stress at the base, ja: 柱下端の圧縮応力度}
    clause: 6.3.a
    symbol: σ_c
    unit: N/mm^2
    formula: axial_force / section_area

  base_bending_stress:
    title: {en: Bending stress at the base, ja: 柱下端の曲げ応力度}
    clause: 6.3.a
    symbol: σ_b
    unit: N/mm^2
    formula: wind_moment / modulus_x

  base_ratio:
    title: {en: Ratio at the base in direct wind, ja: 風時の柱下端の照査値}
    clause: 6.3.a
    notes: portal-as-printed
    symbol: U_1
    formula: interaction(base_axial_stress, base_bending_stress, allowable_compression)

  base_thickness:
    title: {en: Wall needed at the base, ja: 柱下端の必要板厚}
    clause: 6.3.a
    symbol: t_L1
    unit: mm
    notes: larger-root
    solve:
      vary: measured_thickness
      from: 0 mm
      to: post_diameter / 2
      until: base_ratio <= 1
      stepped_by: slenderness

  top_axial_stress:
    title: {en: Compressive stress at the top, ja: 柱上端の圧縮応力度}
    clause: 6.3.b
    symbol: σ'_c
    unit: N/mm^2
    formula: oblique_axial_force / section_area

  top_bending_stress:
    title: {en: Bending stress at the top, ja: 柱上端の曲げ応力度}
    clause: 6.3.b
    symbol: σ'_b
    unit: N/mm^2
    formula: oblique_top_moment / modulus_y

  top_ratio:
    title: {en: Ratio at the top in oblique wind, ja: 斜風時の柱上端の照査値}
    clause: 6.3.b
    symbol: U_2
    formula: interaction(top_axial_stress, top_bending_stress, allowable_bending)

  top_thickness:
    title: {en: Wall needed at the top, ja: 柱上端の必要板厚}
    clause: 6.3.b
    symbol: t_L2
    unit: mm
    notes: [larger-root, trial-walls]
    solve:
      vary: measured_thickness
      from: 0 mm
      to: post_diameter / 2
      until: top_ratio <= 1
      stepped_by: slenderness

  greatest_ratio:
    title: {en: Greatest stress ratio, ja: 照査値の最大値}
    clause: 6.3
    symbol: U_max
    internal: true
    formula: max(base_ratio, top_ratio)

  required_thickness:
    title: {en: Wall needed, ja: 必要板厚}
    clause: 6.3
    symbol: t_req
    unit: mm
    formula: max(base_thickness, top_thickness)

  limit_thickness:
    title: {en: Limit thickness, ja: 限界板厚}
    clause: 6.3
    symbol: t_L
    unit: mm
    formula: raised_to_step(required_thickness)

checks:
  solid_section:
    title: {en: A solid post would carry the load, ja: 中実断面での応力度}
    clause: 6.3
    require: greatest_ratio(measured_thickness = post_diameter / 2) <= 1
