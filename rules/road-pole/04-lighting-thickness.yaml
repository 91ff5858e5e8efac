# (4) ⑤: the wall at which a lighting pole's base reaches its allowable stress.
uses: [01-rounding, 04-lighting-loads, common/tubes]

tables:
  pole_steels:
    title: {en: "Table 4.1, short-term allowable stress", ja: 表-4.1 材料の許容応力度（短期）}
    clause: 4.1.a
    keys: [grade]
    rows: |
      grade,                             bending [N/mm^2]
      SS400 | STK400 | STKR400 | SUS304, 235
      SM490 | SMA490,                    325

values:
  allowable_stress:
    title: {en: Short-term allowable stress, ja: 許容応力度（短期）}
    clause: 4.1.a
    symbol: σ_a
    unit: N/mm^2
    formula: pole_steels(steel_grade).bending

  equivalent_diameter:
    title: {en: Diameter of the equivalent round pole, ja: 丸形に換算した外径}
    clause: 4.5
    symbol: D_k
    unit: mm
    cases:
      - when: section_shape == 'octagon'
        formula: 1.013 * base_diameter
      - when: section_shape == 'hexagon'
        formula: 1.028 * base_diameter
      - formula: base_diameter

  section_modulus:
    title: {en: Section modulus, ja: 断面係数}
    clause: 4.5
    symbol: Z
    unit: mm^3
    applies: measured_thickness > 0
    cases:
      - when: section_shape == 'square'
        formula: sqrt(2) * (base_diameter^4 - (base_diameter - 2 * measured_thickness)^4) / (12 * base_diameter)
        notes: square-diagonal
      - formula: ring_inertia(equivalent_diameter, measured_thickness) / (equivalent_diameter / 2)

  side_stress:
    title: {en: Bending stress in side wind, ja: 側面の風による応力度}
    clause: 4.5
    symbol: σ
    unit: N/mm^2
    equation: 1
    internal: true
    formula: side_moment / section_modulus

  front_stress:
    title: {en: Bending stress in front wind, ja: 正面の風による応力度}
    clause: 4.5
    symbol: σ'
    unit: N/mm^2
    equation: 2
    internal: true
    formula: front_moment / section_modulus

  bending_stress:
    title: {en: Bending stress, ja: 曲げ応力度}
    clause: 4.5
    symbol: σ_b
    unit: N/mm^2
    formula: max(side_stress, front_stress)

  side_thickness:
    title: {en: Wall needed in side wind, ja: 側面の風に対する必要板厚}
    clause: 4.5
    symbol: t_L1
    unit: mm
    solve:
      vary: measured_thickness
      from: 0 mm
      to: equivalent_diameter / 2
      until: side_stress <= allowable_stress

  front_thickness:
    title: {en: Wall needed in front wind, ja: 正面の風に対する必要板厚}
    clause: 4.5
    symbol: t_L2
    unit: mm
    solve:
      vary: measured_thickness
      from: 0 mm
      to: equivalent_diameter / 2
      until: front_stress <= allowable_stress

  required_thickness:
    title: {en: Wall needed, ja: 必要板厚}
    clause: 4.5
    symbol: t_req
    unit: mm
    formula: max(side_thickness, front_thickness)

  limit_thickness:
    title: {en: Limit thickness, ja: 限界板厚}
    clause: 4.5
    symbol: t_L
    unit: mm
    formula: raised_to_step(required_thickness)

checks:
  remaining_thickness:
    title: {en: Remaining wall thickness, ja: 残存板厚の判定}
    clause: 1.1
    valid:
      - when: passes(solid_section)
        otherwise:
          en: No wall is thick enough, so there is no limit thickness.
          ja: どの板厚でも許容応力度を満たさないため、限界板厚が定まりません。
      - when: required_thickness <= 40 mm
        clause: 4.1.a
        otherwise:
          en: The wall needed is over 40 mm, where table 4.1 ends.
          ja: 必要板厚が表-4.1 の範囲（40 mm 以下）を超えています。
    require: wall_suffices

  solid_section:
    title: {en: A solid pole would carry the load, ja: 中実断面での応力度}
    clause: 4.5
    require: bending_stress(measured_thickness = equivalent_diameter / 2) <= allowable_stress

constraints:
  wall_within_pole:
    about: measured_thickness
    require: measured_thickness <= equivalent_diameter / 2
    otherwise: {en: it cannot exceed half the diameter at the base, ja: 地際部の外径の半分を超えることはできません}
