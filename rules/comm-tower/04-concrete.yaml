# 4.1.3, 4.2.5, 4.2.7 and 4.3: concrete. The tables hold at Fc 24, and their notes' formulas above it.
uses: [05-terms, common/concrete]

inputs:
  concrete_strength:
    title: {en: Design strength of the concrete, ja: コンクリートの設計基準強度}
    symbol: F_c
    unit: N/mm^2
    range: "> 0"

tables:
  fc24_stresses:
    title: {en: "Tables 4-2-2 and 4-2-4, allowable stresses at Fc 24", ja: 表 4-2-2、表 4-2-4 Fc24 の許容応力度}
    clause: [4.2.5, 4.2.7]
    notes: fc24-cut
    keys: [term]
    rows: |
      term,  compression [N/mm^2], shear [N/mm^2], steel_bond [N/mm^2]
      long,  8.0,                  0.73,           0.45
      short, 16.0,                 1.09,           0.67
  unit_weights:
    title: {en: "Table 4-3-2, unit weight of reinforced concrete", ja: 表 4-3-2 鉄筋コンクリートの単位体積重量}
    clause: 4.3
    keys: [strength]
    rows: |
      strength [N/mm^2], weight [kN/m^3]
      <= 36,             24
      36 < x <= 48,      24.5
      48 < x <= 60,      25

values:
  covered_strength:
    title: {en: "Design strength, within the source's range", ja: 適用範囲内の設計基準強度}
    clause: [4.1.3, 4.3]
    symbol: F_c
    unit: N/mm^2
    internal: true
    valid:
      - when: 24 N/mm^2 <= concrete_strength <= 60 N/mm^2
        otherwise:
          en: The source covers concrete from Fc 24 to Fc 60.
          ja: コンクリートの適用範囲は Fc24 以上 Fc60 以下です。
    formula: concrete_strength
  tabled_concrete:
    title: {en: The tables for Fc 24 hold, ja: Fc24 の表の値による}
    clause: 4.2.5
    type: boolean
    internal: true
    cases:
      - when: covered_strength <= 24 N/mm^2
        formula: true
      - when: 24 N/mm^2 < covered_strength < 27 N/mm^2
        formula: false
        notes: formulas-below-27
      - when: covered_strength >= 27 N/mm^2
        formula: false

  allowable_concrete_compression:
    title: {en: Allowable compression of concrete, ja: コンクリートの許容圧縮応力度}
    clause: 4.2.5
    symbol: f_c
    unit: N/mm^2
    over: term
    cases:
      - when: tabled_concrete
        formula: fc24_stresses(term).compression
      - formula: (if term == 'short' then 2 else 1) * long_term_concrete_compression(covered_strength)
  concrete_term_factor:
    title: {en: Factor on long-term shear and bond, ja: せん断・付着の長期に対する倍率}
    clause: [4.2.5, 4.2.6, 4.2.7]
    symbol: k
    over: term
    internal: true
    formula: if term == 'short' then 1.5 else 1
  allowable_concrete_shear:
    title: {en: Allowable shear of concrete, ja: コンクリートの許容せん断応力度}
    clause: 4.2.5
    symbol: f_s
    unit: N/mm^2
    over: term
    cases:
      - when: tabled_concrete
        formula: fc24_stresses(term).shear
      - formula: concrete_term_factor * long_term_concrete_shear(covered_strength)
  allowable_steel_bond:
    title: {en: Allowable bond of steel sections, ja: 鉄骨の許容付着応力度}
    clause: 4.2.7
    symbol: f_a,s
    unit: N/mm^2
    over: term
    cases:
      - when: tabled_concrete
        formula: fc24_stresses(term).steel_bond
      - formula: concrete_term_factor * min(2 * covered_strength / 100, 0.45 N/mm^2)

  concrete_unit_weight:
    title: {en: Unit weight of reinforced concrete, ja: 鉄筋コンクリートの単位体積重量}
    clause: 4.3
    symbol: γ
    unit: kN/m^3
    formula: unit_weights(covered_strength).weight
  concrete_modulus:
    title: {en: Young's modulus of concrete, ja: コンクリートのヤング係数}
    clause: 4.3
    notes: concrete-modulus
    symbol: E_c
    unit: N/mm^2
    cases:
      - when: tabled_concrete
        formula: 2.27e4 N/mm^2
      - formula: >
          3.35e4 N/mm^2 * ((concrete_unit_weight - 1 kN/m^3) / (24 kN/m^3))^2
          * cbrt(covered_strength / (60 N/mm^2))
  concrete_poisson_ratio:
    title: {en: Poisson's ratio of concrete, ja: コンクリートのポアソン比}
    clause: 4.3
    symbol: ν
    internal: true
    formula: 0.2
  concrete_shear_modulus:
    title: {en: Shear modulus of concrete, ja: コンクリートのせん断弾性係数}
    clause: 4.3
    symbol: G_c
    unit: N/mm^2
    cases:
      - when: tabled_concrete
        formula: 9.4e3 N/mm^2
        notes: fc24-cut
      - formula: concrete_modulus / (2 * (1 + concrete_poisson_ratio))

checks:
  concrete_grade:
    title: {en: Least strength of concrete, ja: コンクリートの設計基準強度の下限}
    clause: 4.1.3
    require: concrete_strength >= 24 N/mm^2
