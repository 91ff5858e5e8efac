# Interpretation article 10, paragraph 3, items 9 and 13: a circular steel tube in each combination.
uses: [int-10-steel, common/tubes]

sets:
  effect:
    title: {en: Forces on the section, ja: 断面力}
    clause: table.3
    columns: {symbol: text, unit: text}
    cases:
      axial: {symbol: N, unit: kN, title: {en: Axial force, ja: 軸力}}
      moment: {symbol: M, unit: kN*m, title: {en: Moment, ja: 曲げモーメント}}
      shear: {symbol: Q, unit: kN, title: {en: Shear, ja: せん断力}}

inputs:
  outer_diameter:
    title: {en: Outer diameter, ja: 外径}
    symbol: D
    unit: mm
    range: "> 0"
  buckling_length:
    title: {en: Buckling length, ja: 座屈長さ}
    symbol: l_k
    unit: m
    range: "> 0"
    help:
      en: The effective length. For a free-standing tower it is about twice the height.
      ja: 有効座屈長さです。自立式タワーでは高さの約 2 倍になります。
  axial_{load}:
    title: {en: "Axial force from {load}", ja: "軸力（{load}）"}
    symbol: N_{load.symbol}
    unit: kN
    help: {en: Compression is positive., ja: 圧縮を正とします。}
  moment_{load}:
    title: {en: "Moment from {load}", ja: "曲げモーメント（{load}）"}
    symbol: M_{load.symbol}
    unit: kN*m
  shear_{load}:
    title: {en: "Shear from {load}", ja: "せん断力（{load}）"}
    symbol: Q_{load.symbol}
    unit: kN

values:
  area:
    title: {en: Area, ja: 断面積}
    clause: int.10.2
    symbol: A
    unit: mm^2
    overridable: true
    range: "> 0"
    formula: ring_area(outer_diameter, thickness)
  section_modulus:
    title: {en: Section modulus, ja: 断面係数}
    clause: int.10.2
    symbol: Z
    unit: mm^3
    overridable: true
    range: "> 0"
    formula: 2 * ring_inertia(outer_diameter, thickness) / outer_diameter
  radius_of_gyration:
    title: {en: Radius of gyration, ja: 断面二次半径}
    clause: int.10.3.9
    symbol: i
    unit: mm
    overridable: true
    range: "> 0"
    formula: sqrt(ring_inertia(outer_diameter, thickness) / ring_area(outer_diameter, thickness))
  slenderness:
    title: {en: Effective slenderness, ja: 有効細長比}
    clause: [int.10.3.9, int.12.2]
    symbol: λ
    formula: buckling_length / radius_of_gyration

  limit_slenderness:
    title: {en: Critical slenderness, ja: 限界細長比}
    clause: int.10.3.9
    symbol: Λ
    internal: true
    empirical: {steel_strength: N/mm^2}
    formula: 1500 / sqrt(steel_strength / 1.5)
  slenderness_squared:
    title: {en: Square of the relative slenderness, ja: 細長比と限界細長比の比の二乗}
    clause: int.10.3.9
    symbol: x
    internal: true
    formula: (slenderness / limit_slenderness)^2
  long_term_buckling:
    title: {en: Long-term allowable compression, ja: 長期の座屈の許容応力度}
    clause: int.10.3.9
    notes: buckling-curve
    symbol: f_cL
    unit: N/mm^2
    internal: true
    cases:
      - when: slenderness_squared <= 1
        formula: steel_strength * (1 - 0.4 * slenderness_squared) / (3 / 2 + 2 / 3 * slenderness_squared)
      - when: slenderness_squared > 1
        formula: 18 / 65 * steel_strength / slenderness_squared
  buckling_allowable:
    title: {en: Allowable compression with buckling, ja: 座屈の許容応力度}
    clause: [int.10.3.9, int.10.3.13]
    symbol: f_c
    unit: N/mm^2
    over: term
    cases:
      - {when: term == 'long_term', formula: long_term_buckling}
      - {when: term == 'short_term', formula: 1.5 * long_term_buckling}
      - when: term == 'extreme'
        clause: int.10.3.13
        notes: buckling-strength
        cases:
          - {when: slenderness_squared <= 1, formula: steel_strength * (1 - 0.4 * slenderness_squared)}
          - {when: slenderness_squared > 1, formula: 0.6 * steel_strength / slenderness_squared}

  normal_utilisation:
    title: {en: Utilisation in axial force and bending, ja: 軸力と曲げの検定値}
    clause: int.10.2
    symbol: U_n
    over: combination
    internal: true
    formula: >
      max(positive_axial / (area * buckling_allowable[combination.term]),
          negative_axial / (area * steel_normal_allowable[combination.term]))
      + peak_moment / (section_modulus * steel_normal_allowable[combination.term])
  shear_utilisation:
    title: {en: Utilisation in shear, ja: せん断の検定値}
    clause: int.10.2
    symbol: U_s
    over: combination
    internal: true
    formula: 2 * peak_shear / (area * steel_shear_allowable[combination.term])
  utilisation:
    title: {en: Utilisation, ja: 検定値}
    clause: [int.10.2, int.11.3]
    notes: tube-stresses
    symbol: U
    over: combination
    formula: max(normal_utilisation, shear_utilisation)

constraints:
  tube_is_hollow:
    about: outer_diameter
    require: outer_diameter > 2 * thickness
    otherwise:
      en: it must be more than twice the thickness
      ja: 外径は板厚の 2 倍より大きくなければなりません
