# Interpretation article 10, paragraph 3, items 1, 2, 4, 10 and 11, and table 4: concrete and bars.
uses: [table-3-combinations, int-09-concrete-strength, common/concrete, common/rebar]

inputs:
  rebar_grade:
    title: {en: Grade of the bar, ja: 鉄筋の種類}
    choices: [SD295A, SD295B, SD345, SD390]
  bar_size:
    title: {en: Size of the bar, ja: 呼び名}
    choices: [D10, D13, D16, D19, D22, D25, D29, D32, D35, D38, D41, D51]
  concrete_area:
    title: {en: Whole area of the concrete face, ja: コンクリート面の全面積}
    clause: table.4
    symbol: A_c
    unit: mm^2
    range: "> 0"
  bearing_area:
    title: {en: Area in bearing, ja: 支圧面積}
    clause: table.4
    symbol: A_b
    unit: mm^2
    range: "> 0"

tables:
  concrete_multiples:
    title: {en: Multiples of the long-term allowable stress of concrete, ja: コンクリートの長期許容応力度に対する倍率}
    clause: [int.10.3.2, table.4]
    notes: order-allowables
    keys: [term]
    rows: |
      term,       general, bearing
      long_term,  1,       1
      short_term, 2,       1.5
      extreme,    3,       2

values:
  bar_strength:
    title: {en: Design strength of the bar, ja: 鉄筋の基準強度}
    clause: int.10.3.1
    notes: bar-strengths
    symbol: F_r
    unit: N/mm^2
    internal: true
    formula: bar_grades(rebar_grade).yield_point
  bar_stress_cap:
    title: {en: Cap on the long-term allowable stress of the bar, ja: 鉄筋の長期許容応力度の上限}
    clause: int.10.3.1
    symbol: f_t,max
    unit: N/mm^2
    internal: true
    cases:
      - when: stress_type == 'main_bar' and bar_sizes(bar_size).size < 29 mm
        formula: 215 N/mm^2
      - formula: 195 N/mm^2
  bar_allowable:
    title: {en: Allowable stress of the bar, ja: 鉄筋の許容応力度}
    clause: [int.10.3.1, int.10.3.10]
    notes: order-allowables
    symbol: f_t
    unit: N/mm^2
    over: term
    internal: true
    cases:
      - {when: term == 'long_term', formula: "min(bar_strength / 1.5, bar_stress_cap)"}
      - {when: term == 'short_term', formula: bar_strength}
      - {when: term == 'extreme', formula: bar_strength, clause: int.10.3.10}

  long_term_shear:
    title: {en: Long-term allowable shear of the concrete, ja: コンクリートの長期許容せん断応力度}
    clause: int.10.3.2
    symbol: f_sc
    unit: N/mm^2
    internal: true
    cases:
      - when: concrete_strength <= 21 N/mm^2
        formula: long_term_concrete_shear(concrete_strength)
      - when: concrete_strength > 21 N/mm^2
        formula: long_term_concrete_shear(concrete_strength)
        notes: strong-concrete-shear

  long_term_bearing:
    title: {en: Long-term allowable bearing of the concrete, ja: コンクリートの長期許容支圧応力度}
    clause: [table.4, int.10.3.4]
    symbol: σ_ba
    unit: N/mm^2
    internal: true
    valid:
      - when: concrete_area >= bearing_area
        otherwise:
          en: Table 4 needs a concrete face at least as large as the area in bearing.
          ja: 別表第4は、コンクリート面の全面積が支圧面積以上の場合に適用します。
    formula: min(0.25 + 0.05 * concrete_area / bearing_area, 0.5) * concrete_strength
