# Chapter 5 and appendix 6: fitting the bars into a pedestal.
uses: [04-pedestal, A6-bar-spacing]

inputs:
  cover: {title: {en: Design cover to the hoops, ja: 設計かぶり厚さ}, symbol: C, unit: mm, range: "> 0"}
  hairpin_bars:
    title: {en: Hairpins as drawn, ja: かんざし筋}
    help: {en: "Such as U-D13-5, for five sets.", ja: U-D13-5組 のように書きます。}
    type: notation
    forms:
      - pattern: U-<hairpin_bar>-<hairpin_sets>
      - pattern: U-<hairpin_bar>-<hairpin_sets>組
  hairpin_bar: {title: {en: Hairpin bar, ja: かんざし筋の呼び名}, choices_from: bars.name}
  hairpin_sets: {title: {en: Number of U-shaped hairpins, ja: かんざし筋の組数}, symbol: n_v, type: integer, range: ">= 0"}
  bars_clear_bolts:
    title: {en: "Bolts, pedestal bars and beam bars clear one another", ja: アンカーボルト・柱型主筋・基礎梁主筋が干渉しない}
    type: boolean
  pile_bars_anchored:
    title: {en: Pile head bars reach L2 or L2h into the pedestal, ja: 杭頭補強筋の定着長さが L2 または L2h 以上}
    type: boolean

values:
  corner_gap:
    title: {en: Inner radius of the hoop's bend less the bar's radius, ja: 横補強筋の折曲げ内法半径と主筋半径の差}
    clause: A6.2
    symbol: Δr
    unit: mm
    internal: true
    formula: 2 * bar_sizes(hoop_bar).size - bars(pedestal_bar).outer_diameter / 2

  corner_bar_offset:
    title: {en: Offset of the corner bar, ja: 計算寄り寸法}
    clause: A6.2
    notes: corner-bar
    symbol: Δ_co
    unit: mm
    valid:
      - when: corner_gap >= 0
        otherwise:
          en: The bar is too thick for the bend of this hoop. Use a thicker hoop, or give corner_bar_cover.
          ja: 主筋が横補強筋の折曲げ部に納まりません。横補強筋を太くするか、隅筋中心かぶり厚さ（corner_bar_cover）を入力してください。
    formula: round_up(corner_gap * (1 - 1 / sqrt(2)), 1 mm)

  corner_bar_cover:
    title: {en: Face to the centre of the corner bar, ja: 隅筋中心かぶり厚さ}
    clause: A6.2
    symbol: d_t
    unit: mm
    range: "> 0"
    overridable: true
    formula: >
      round_up(cover + bars(hoop_bar).outer_diameter + bars(pedestal_bar).outer_diameter / 2
      + corner_bar_offset, 5 mm)

  bars_per_face:
    title: {en: Pedestal bars along one face, ja: 柱型主筋 1 列の本数}
    clause: 5.1.2
    equation: 検定 6
    symbol: n_co
    type: integer
    cases:
      - {when: pedestal_bar_count / 4 == round(pedestal_bar_count / 4), formula: pedestal_bar_count / 4 + 1}
      - {formula: round_up(pedestal_bar_count / 4) + 1, notes: uneven-faces}

  pedestal_bar_pitch:
    title: {en: Mean pitch of the pedestal bars, ja: 柱型主筋の平均間隔}
    clause: 5.1.2
    equation: 検定 6
    notes: pitch-divisor
    symbol: X_c
    unit: mm
    formula: (least_side - 2 * corner_bar_cover) / (bars_per_face - 1)

  minimum_pedestal_bar_pitch:
    title: {en: Least pitch of the pedestal bars, ja: 柱型主筋の最小間隔}
    clause: A6.3
    symbol: d_to
    unit: mm
    formula: least_bar_pitch(pedestal_bar)

  required_hairpin_sets:
    title: {en: Required number of hairpins, ja: かんざし筋の必要組数}
    clause: 5.2
    symbol: n_v,req
    type: integer
    formula: round_up(0.1 % * pedestal_area / (2 * bars(hairpin_bar).area))

checks:
  pedestal_bar_spacing:
    title: {en: Pitch of the pedestal bars, ja: 柱型主筋の間隔}
    clause: 5.1.2
    require: minimum_pedestal_bar_pitch <= pedestal_bar_pitch

  hairpins:
    title: {en: Hairpins, ja: かんざし筋の組数}
    clause: 5.2
    cases:
      - when: given(hairpin_sets) and hairpin_sets == 0
        fail: {en: There are no hairpins., ja: かんざし筋がありません。}
      - require: required_hairpin_sets <= hairpin_sets

  no_clash:
    title: {en: No clash of bars and bolts, ja: 鉄筋とアンカーボルトの納まり}
    clause: 5.1.2
    basis: declared
    require: bars_clear_bolts

  pile_bars:
    title: {en: Anchorage of the pile head bars, ja: 杭頭補強筋の定着}
    clause: 5.1.3
    basis: declared
    applies: foundation == 'pile'
    require: pile_bars_anchored
