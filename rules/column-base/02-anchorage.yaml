# 2.2(2): judgement ①.
uses: [A1-beam, A5-anchorage-formula]

inputs:
  anchorage_length:
    title: {en: Anchorage length of the beam bars, ja: 基礎梁主筋定着長さ}
    symbol: l_ag
    unit: mm
    range: "> 0"

values:
  bar_size_factor:
    title: {en: Factor for the size of the beam bar, ja: 主筋径による補正係数}
    clause: 2.2.2.1
    symbol: k_6
    formula: diameter_factor(beam_bar_size)

  anchorage_geometry_term:
    title: {en: Geometry term of the beam bars, ja: 基礎梁主筋定着の形状の項}
    clause: 2.2.2.1
    symbol: D_jg
    formula: geometry_term(lever_arm, beam_bar_size)

  anchorage_stress_term:
    title: {en: Stress term of the beam bars, ja: 基礎梁主筋定着の応力の項}
    clause: 2.2.2.1
    symbol: S_a
    formula: stress_term(bar_yield_strength, bar_size_factor)

  required_anchorage_ratio:
    title: {en: Required anchorage in bar diameters, ja: 基礎梁主筋の必要定着長さ比}
    clause: 2.2.2.1
    symbol: l_ao/d_b
    formula: anchorage_diameters(lever_arm, beam_bar_size, anchorage_geometry_term, anchorage_stress_term)

  minimum_anchorage_length:
    title: {en: Least anchorage length, ja: 基礎梁主筋の最小定着長さ}
    clause: 2.2.2.1
    notes: longest-of-three
    symbol: l_ag,min
    unit: mm
    formula: max(required_anchorage_ratio * beam_bar_size, 16 * beam_bar_size, bolt_reach_length)

  anchorage_ratio:
    title: {en: Anchorage in bar diameters, ja: 基礎梁主筋定着長さ比}
    clause: 2.2.2.1
    symbol: l_ag/d_b
    formula: anchorage_length / beam_bar_size

  anchorage_depth_ratio:
    title: {en: Anchorage over the pedestal's depth, ja: 定着長さと柱型せいの比}
    clause: 2.2.2.1
    symbol: l_ag/D_c
    formula: anchorage_length / pedestal_depth

  anchorage_in_pedestal:
    title: {en: Anchorage length within the pedestal, ja: 柱型内の定着長さ}
    clause: 2.2.2.1
    symbol: l_ag
    unit: mm
    internal: true
    valid:
      - when: anchorage_length <= pedestal_depth
        otherwise: {en: The anchorage is longer than the pedestal is deep., ja: 定着長さが柱型せいを超えています。}
    formula: anchorage_length

checks:
  anchorage:
    title: {en: ① Anchorage of the beam bars, ja: 判定① 基礎梁主筋定着長さ}
    clause: 2.2.2.1
    require: minimum_anchorage_length <= anchorage_in_pedestal

  anchorage_limit:
    title: {en: ① Required anchorage within 25 diameters, ja: 判定① 必要定着長さ比の上限}
    clause: 2.2.2.1
    require: required_anchorage_ratio <= 25
    advice:
      - text:
          en: A longer anchorage does not help. Use stronger concrete, or thinner or weaker bars.
          ja: 定着長さを延ばしても解消しません。コンクリート強度を上げるか、主筋の径または鋼種を下げてください。
