# 5.1(1) and appendix 3: where the beam's bars lie.
uses: [04-pedestal, A1-beam, A6-bar-spacing]

inputs:
  bars_between_bolts:
    title: {en: Beam bars of one layer between the outermost bolts, ja: jta1区間の基礎梁主筋本数}
    symbol: n_ag
    type: integer
    range: ">= 1"
  outer_bars_anchored:
    title: {en: Bars outside the bolts are anchored to 14.2 of the RC guideline, ja: jta区間外の主筋定着がRC構造設計指針14.2節に適合}
    type: boolean
  mid_bars: {title: {en: Mid-depth bars (0 if none), ja: 基礎梁中段筋の本数}, symbol: n_n, type: integer, range: ">= 0"}
  mid_bar_depth: {title: {en: Depth of the mid-depth bars, ja: 基礎梁中段筋位置}, symbol: d_n, unit: mm, range: "> 0"}

values:
  beam_bar_pitch:
    title: {en: Mean pitch of the beam bars, ja: 基礎梁主筋の平均間隔}
    clause: 5.1.1
    equation: 検定 5
    symbol: X_g
    unit: mm
    applies: bars_between_bolts > 1
    formula: bolt_spacing / (bars_between_bolts - 1)

  minimum_beam_bar_pitch:
    title: {en: Least pitch of the beam bars, ja: 基礎梁主筋の最小間隔}
    clause: [5.1.1, A6.3]
    symbol: d_to
    unit: mm
    formula: least_bar_pitch(beam_bar)

checks:
  beam_bar_spacing:
    title: {en: Pitch of the beam bars, ja: 基礎梁主筋の間隔}
    clause: 5.1.1
    applies: bars_between_bolts > 1
    require: minimum_beam_bar_pitch <= beam_bar_pitch

  outer_bars:
    title: {en: Anchorage of bars outside the bolts, ja: jta 区間外の基礎梁主筋の定着}
    clause: 5.1.1.outer
    basis: declared
    applies: top_bars_1 > bars_between_bolts or bottom_bars_1 > bars_between_bolts
    require: outer_bars_anchored

  mid_bar_position:
    title: {en: Position of the mid-depth bars, ja: 基礎梁中段筋の位置}
    clause: A3
    notes: mid-bar-label
    applies: foundation == 'spread' and mid_bars > 0
    all:
      - beam_depth / 3 <= mid_bar_depth
      - mid_bar_depth <= bolt_embedment
