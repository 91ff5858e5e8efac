# (5) ⑤: the stresses at the base of an F, inverted-L or T post, and the wall that each needs.
uses: [05-cantilever-loads]

values:
  buckling_length:
    title: {en: Buckling length, ja: 座屈長}
    clause: 5.5.a
    symbol: L_k
    unit: mm
    overridable: true
    range: "> 0"
    notes: board-at-tip
    formula: 2 * mean_beam_height

  unrounded_slenderness:
    title: {en: Slenderness before rounding, ja: 丸める前の細長比}
    clause: 5.5.a
    symbol: λ_0
    internal: true
    formula: buckling_length / gyration_radius

  section_area:
    title: {en: Area of the section, ja: 断面積}
    clause: 5.5
    symbol: A
    unit: mm^2
    formula: pipe_area

  section_modulus:
    title: {en: Section modulus, ja: 断面係数}
    clause: 5.5
    symbol: Z
    unit: mm^3
    formula: pipe_inertia / (post_diameter / 2)

  polar_moment:
    title: {en: Polar moment of area, ja: 断面極二次モーメント}
    clause: 5.5
    symbol: I_p
    unit: mm^4
    formula: 2 * pipe_inertia

  axial_stress:
    title: {en: Compressive stress, ja: 圧縮応力度}
    clause: 5.5.a
    symbol: σ_c
    unit: N/mm^2
    formula: axial_force / section_area

  bending_stress:
    title: {en: Bending stress, ja: 曲げ応力度}
    clause: 5.5.a
    symbol: σ_b
    unit: N/mm^2
    formula: resultant_moment / section_modulus

  combined_ratio:
    title: {en: Ratio of the combined stress, ja: 組合せ応力度の照査値}
    clause: 5.5.a
    symbol: U_1
    formula: interaction(axial_stress, bending_stress, allowable_bending)

  combined_thickness:
    title: {en: Wall needed for the combined stress, ja: 組合せ応力度による必要板厚}
    clause: 5.5.a
    symbol: t_L1
    unit: mm
    notes: larger-root
    solve:
      vary: measured_thickness
      from: 0 mm
      to: post_diameter / 2
      until: combined_ratio <= 1
      stepped_by: slenderness

  normal_stress:
    title: {en: Normal stress, ja: 組合せ応力度}
    clause: 5.5.b
    symbol: σ
    unit: N/mm^2
    formula: axial_stress + bending_stress

  torsional_stress:
    title: {en: Torsional shear stress, ja: ねじれせん断応力度}
    clause: 5.5.b
    symbol: τ
    unit: N/mm^2
    formula: torsion / polar_moment * post_diameter / 2

  max_shear_stress:
    title: {en: Greatest shear stress, ja: 最大せん断応力度}
    clause: 5.5.b
    symbol: τ_max
    unit: N/mm^2
    formula: 1 / 2 * sqrt(normal_stress^2 + 4 * torsional_stress^2)

  allowable_shear:
    title: {en: Long-term allowable shear stress, ja: 許容せん断応力度（長期）}
    clause: 5.2
    symbol: f_s
    unit: N/mm^2
    internal: true
    formula: 90.5 N/mm^2

  shear_ratio:
    title: {en: Ratio of the greatest shear stress, ja: 最大せん断応力度の照査値}
    clause: 5.5.b
    symbol: U_2
    formula: max_shear_stress / (allowable_shear * short_term_factor)

  shear_thickness:
    title: {en: Wall needed for the greatest shear stress, ja: 最大せん断応力度による必要板厚}
    clause: 5.5.b
    symbol: t_L2
    unit: mm
    notes: trial-walls
    solve:
      vary: measured_thickness
      from: 0 mm
      to: post_diameter / 2
      until: shear_ratio <= 1

  principal_stress:
    title: {en: Principal stress, ja: 最大合成応力度}
    clause: 5.5.c
    symbol: σ_max
    unit: N/mm^2
    formula: normal_stress / 2 + max_shear_stress

  principal_ratio:
    title: {en: Ratio of the principal stress, ja: 最大合成応力度の照査値}
    clause: 5.5.c
    symbol: U_3
    formula: principal_stress / (allowable_bending * short_term_factor)

  principal_thickness:
    title: {en: Wall needed for the principal stress, ja: 最大合成応力度による必要板厚}
    clause: 5.5.c
    symbol: t_L3
    unit: mm
    solve:
      vary: measured_thickness
      from: 0 mm
      to: post_diameter / 2
      until: principal_ratio <= 1

  greatest_ratio:
    title: {en: Greatest stress ratio, ja: 照査値の最大値}
    clause: 5.5
    symbol: U_max
    internal: true
    formula: max(combined_ratio, shear_ratio, principal_ratio)

  required_thickness:
    title: {en: Wall needed, ja: 必要板厚}
    clause: 5.5
    symbol: t_req
    unit: mm
    formula: max(combined_thickness, shear_thickness, principal_thickness)

  limit_thickness:
    title: {en: Limit thickness, ja: 限界板厚}
    clause: 5.5
    symbol: t_L
    unit: mm
    formula: raised_to_step(required_thickness)

checks:
  solid_section:
    title: {en: A solid post would carry the load, ja: 中実断面での応力度}
    clause: 5.5
    require: greatest_ratio(measured_thickness = post_diameter / 2) <= 1
