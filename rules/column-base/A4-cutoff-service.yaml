# Appendix 4, table 3(1): the cut-off bars under short-term load.
uses: [A4-cutoff-beam, common/concrete]

inputs:
  end_moment: {title: {en: Size of the design moment at the end, ja: 材端部の設計曲げモーメント}, symbol: M_E, unit: kN*m, range: "> 0"}
  span_moment: {title: {en: Size of the design moment at midspan, ja: 中央部の設計曲げモーメント}, symbol: M_max, unit: kN*m, range: ">= 0"}
  hooked_end: {title: {en: The cut-off bars end in a standard hook, ja: 標準フック}, type: boolean, default: false}

values:
  allowable_bond:
    title: {en: Short-term allowable bond, ja: 短期許容付着応力度}
    clause: A4.3
    notes: cutoff-symbols
    symbol: f_sa2
    unit: N/mm^2
    formula: 1.5 * long_term_bar_bond(concrete_strength)

  bar_stress:
    title: {en: Stress in the bars, ja: 短期荷重時の存在応力度}
    clause: A4.3
    symbol: σ_st
    unit: N/mm^2
    formula: end_moment / (7 / 8 * inner_depth * tension_area)

  service_bond_stress:
    title: {en: Bond stress under short-term load, ja: 短期荷重時の付着応力度}
    clause: A4.3
    equation: 規準 16.4
    symbol: τ_a2
    unit: N/mm^2
    formula: (if hooked_end then 2 / 3 else 1) * bond_stress(bar_stress, cutoff_length, centroid_depth)

  service_cutoff_point:
    title: {en: Where the through bars alone suffice under short-term load, ja: 損傷短期時にカットオフ筋が不要となる位置}
    clause: A4.3
    symbol: Δl_d1
    unit: mm
    cases:
      - {when: end_moment < through_moment, formula: 0, notes: cutoff-at-face}
      - formula: beam_clear_span / 2 / (end_moment + span_moment) * (end_moment - through_moment)

  service_length:
    title: {en: Length needed under short-term load, ja: 損傷短期時の必要長さ}
    clause: A4.3
    symbol: l_do1
    unit: mm
    formula: service_cutoff_point + outer_depth

checks:
  service_bond:
    title: {en: Bond under short-term load, ja: 損傷短期時の付着応力度}
    clause: A4.1
    equation: 規準 16.4
    cases:
      - {when: not given(bar_position), ask: bar_position}
      - when: bar_position == 'second_layer'
        out_of_scope: {en: The source covers mid-depth bars and not a second layer., ja: 検定計算例集の対象は中段筋で、2 段筋は対象外です。}
      - when: cutoff_length <= centroid_depth
        fail: {en: The bars end within the effective depth of the face., ja: 付着長さが梁有効せい以下です。}
      - require: service_bond_stress <= 0.8 * allowable_bond

  service_extension:
    title: {en: Length under short-term load, ja: 損傷短期時のカットオフ長さ}
    clause: A4.3
    require: service_length <= cutoff_length
