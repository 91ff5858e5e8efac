# Appendix 4, table 3(2): splitting and length when the bars yield.
uses: [A4-cutoff-beam]

functions:
  clearance:
    title: {en: Clearance or cover that resists splitting, ja: 鉄筋のあきとかぶり厚さによる値}
    clause: A4.1
    symbol: C_i
    unit: mm
    parameters: {pitch: mm}
    valid:
      - when: pitch > beam_bar_size
        otherwise: {en: The bars have no clearance between them., ja: 鉄筋のあきが 0 以下です。}
      - when: beam_side_cover > beam_bar_size / 2
        otherwise: {en: The outer bar has no cover., ja: 最外縁主筋のかぶり厚さが 0 以下です。}
    formula: min(pitch - beam_bar_size, 3 * (beam_side_cover - beam_bar_size / 2), 5 * beam_bar_size)

  splitting_factor:
    title: {en: Factor for bar layout and stirrups, ja: 鉄筋配置と横補強筋による修正係数}
    clause: A4.1
    equation: 規準 16.6
    symbol: K
    parameters: {clear: mm}
    formula: min(0.3 * (clear + stirrup_term) / beam_bar_size + 0.4, 2.5)

values:
  splitting_bond:
    title: {en: Basic splitting strength, ja: 付着割裂の基準となる強度}
    clause: A4.3
    symbol: f_b
    unit: N/mm^2
    empirical: {concrete_strength: N/mm^2}
    formula: (if concrete_type == 'lightweight' then 0.8 else 1) * (concrete_strength / 40 + 0.9)

  stirrup_term:
    title: {en: Stirrups as an equivalent length, ja: 横補強筋効果を表す換算長さ}
    clause: A4.3
    equation: 規準 16.7
    notes: cutoff-symbols
    symbol: W
    unit: mm
    formula: >
      min(80 * stirrup_legs * bars(stirrup_bar).area / (stirrup_spacing * through_bars),
      2.5 * beam_bar_size)

  cutoff_clearance:
    title: {en: Clearance of the cut-off bars, ja: カットオフ筋のあき}
    clause: A4.3
    symbol: C_1
    unit: mm
    formula: clearance(cutoff_bar_pitch)

  cutoff_factor:
    title: {en: Splitting factor of the cut-off bars, ja: カットオフ筋の修正係数}
    clause: A4.3
    symbol: K_1
    formula: splitting_factor(cutoff_clearance)

  cutoff_bond_stress:
    title: {en: Bond stress of the cut-off bars at yield, ja: カットオフ筋の降伏時付着応力度}
    clause: A4.3
    symbol: τ_y1
    unit: N/mm^2
    formula: bond_stress(allowable_bar_stress, cutoff_length, centroid_depth)

  ultimate_moment:
    title: {en: Ultimate moment, ja: 曲げ終局耐力}
    clause: A4.3
    symbol: M_u
    unit: kN*m
    formula: 0.9 * tension_area * raised_yield_strength(rebar_grade) * centroid_depth

  ultimate_cutoff_point:
    title: {en: Where the through bars alone suffice at yield, ja: 終局時にカットオフ筋が不要となる位置}
    clause: A4.3
    symbol: Δl_d2
    unit: mm
    # Mra stays below Mu while d2 is positive, so this is never negative.
    formula: beam_clear_span / 2 * (1 - through_moment / ultimate_moment)

  ultimate_length:
    title: {en: Length needed at yield, ja: 終局時の必要長さ}
    clause: A4.3
    symbol: l_do2
    unit: mm
    formula: ultimate_cutoff_point + outer_depth

  through_clearance:
    title: {en: Clearance of the through bars, ja: 1 段筋のあき}
    clause: A4.3
    symbol: C_2
    unit: mm
    formula: clearance(through_bar_pitch)

  through_factor:
    title: {en: Splitting factor of the through bars, ja: 1 段筋の修正係数}
    clause: A4.3
    symbol: K_2
    formula: splitting_factor(through_clearance)

  through_length:
    title: {en: Bond length of the through bars, ja: 1 段筋の付着長さ}
    clause: A4.3
    symbol: l_du
    unit: mm
    formula: (beam_clear_span - ultimate_cutoff_point + outer_depth) / 2

  through_bond_stress:
    title: {en: Bond stress of the through bars at yield, ja: 1 段筋の降伏時付着応力度}
    clause: A4.3
    symbol: τ_y2
    unit: N/mm^2
    formula: bond_stress(allowable_bar_stress, through_length, outer_depth)

checks:
  cutoff_splitting:
    title: {en: Splitting along the cut-off bars, ja: カットオフ筋の付着割裂}
    clause: A4.1
    equation: 規準 16.5
    cases:
      - &position_unknown {when: not given(bar_position), ask: bar_position}
      - &second_layer
        when: bar_position == 'second_layer'
        out_of_scope: {en: The source covers mid-depth bars and not a second layer., ja: 検定計算例集の対象は中段筋で、2 段筋は対象外です。}
      - when: cutoff_length <= centroid_depth
        fail: {en: The bars end within the effective depth of the face., ja: 付着長さが梁有効せい以下です。}
      - require: cutoff_bond_stress <= cutoff_factor * splitting_bond

  ultimate_extension:
    title: {en: Length at yield, ja: 終局時のカットオフ長さ}
    clause: A4.3
    require: ultimate_length <= cutoff_length
    advice:
      - verdict: pass
        when: cutoff_length > beam_clear_span
        text:
          en: The bond length exceeds the clear span. Check cutoff_length.
          ja: 付着長さが梁内法長さを超えています。cutoff_length を確認してください。

  through_splitting:
    title: {en: Splitting along the through bars, ja: 1 段筋の付着割裂}
    clause: A4.3
    notes: through-bars-are-top-bars
    cases:
      - *position_unknown
      - *second_layer
      - require: through_bond_stress <= 0.8 * through_factor * splitting_bond
