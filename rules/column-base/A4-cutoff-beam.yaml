# Appendix 4: a beam end whose first layer runs through and whose mid-depth bars are cut off.
uses: [beam-section]

inputs:
  bar_position:
    title: {en: Position of the cut-off bars, ja: カットオフ筋の種別}
    help:
      en: The source covers mid-depth bars only. A true second layer has 0.6 times their splitting strength.
      ja: 検定計算例集の対象は中段筋だけです。2 段筋では付着割裂の基準となる強度が 0.6 倍になります。
    choices:
      mid_depth: {ja: 中段筋}
      second_layer: {ja: 2段筋}
  concrete_type:
    title: {en: Type of concrete, ja: コンクリートの種類}
    choices:
      normal: {ja: 普通, aliases: [普通コンクリート]}
      lightweight: {ja: 軽量, aliases: [軽量コンクリート]}
  top_bars:
    title: {en: Through and cut-off bars as drawn, ja: 上端筋}
    help: {en: "Through bars first, such as 5+5-D29.", ja: 1段筋＋カットオフ筋の順に 5+5-D29 のように書きます。}
    type: notation
    forms:
      - pattern: <through_bars>+<cutoff_bars>-<beam_bar>
  through_bars: {title: {en: Through bars of the first layer, ja: 1段筋本数}, symbol: N_1, type: integer, range: ">= 1"}
  cutoff_bars: {title: {en: Cut-off bars, ja: カットオフ筋本数}, symbol: N_2, type: integer, range: ">= 1"}
  beam_clear_span: {title: {en: Clear span of the beam, ja: 梁内法長さ}, symbol: l_o, unit: mm, range: "> 0"}
  cutoff_length: {title: {en: Bond length of the cut-off bars, ja: カットオフ筋の付着長さ}, symbol: l_d, unit: mm, range: "> 0"}
  beam_side_cover: {title: {en: Side face to the centre of the outer bar, ja: 最外縁主筋中心かぶり厚さ}, symbol: C, unit: mm, range: "> 0"}
  through_bar_pitch: {title: {en: Pitch of the through bars, ja: 1段筋の中心間隔}, symbol: P_1, unit: mm, range: "> 0"}
  cutoff_bar_pitch: {title: {en: Pitch of the cut-off bars, ja: カットオフ筋の中心間隔}, symbol: P_2, unit: mm, range: "> 0"}
  stirrups:
    title: {en: Stirrups as drawn, ja: スタラップ}
    help: {en: "Such as 3-D13@150.", ja: 3-D13@150 のように書きます。}
    type: notation
    forms:
      - pattern: <stirrup_legs>-<stirrup_bar>@<stirrup_spacing>
      - pattern: □-<stirrup_bar>@<stirrup_spacing>
        implies: {stirrup_legs: 2}
  stirrup_bar: {title: {en: Stirrup bar, ja: 横補強筋の呼び名}, choices_from: bars.name}
  stirrup_legs: {title: {en: Legs in a set of stirrups, ja: 横補強筋1組の本数}, symbol: n_w, type: integer, range: ">= 1"}
  stirrup_spacing: {title: {en: Spacing of the stirrups, ja: 横補強筋間隔}, symbol: s, unit: mm, range: "> 0"}

functions:
  bond_stress:
    title: {en: Mean bond stress, ja: 平均付着応力度}
    clause: A4.1
    equation: 規準 16.4, 16.5
    symbol: τ
    unit: N/mm^2
    parameters: {stress: N/mm^2, length: mm, depth: mm}
    valid:
      - when: length > depth
        otherwise: {en: The bond length does not exceed the effective depth., ja: 付着長さが梁有効せい以下です。}
    formula: stress * beam_bar_size / (4 * (length - depth))

values:
  outer_depth:
    title: {en: Effective depth to the through bars, ja: 1 段筋に対する梁有効せい}
    clause: A4.3
    symbol: d_1
    unit: mm
    valid:
      - when: top_cover < beam_depth
        otherwise: {en: The cover takes up the whole depth of the beam., ja: かぶり厚さが基礎梁せい以上です。}
    formula: beam_depth - top_cover

  inner_depth:
    title: {en: Effective depth to the cut-off bars, ja: カットオフ筋に対する梁有効せい}
    clause: A4.3
    symbol: d_2
    unit: mm
    valid:
      - when: layer_pitch < outer_depth
        otherwise: {en: The cut-off bars lie outside the beam., ja: カットオフ筋が基礎梁せいに納まりません。}
    formula: outer_depth - layer_pitch

  centroid_depth:
    title: {en: Effective depth to the bars' centroid, ja: 主筋重心に対する梁有効せい}
    clause: A4.3
    symbol: d_e
    unit: mm
    formula: (through_bars * outer_depth + cutoff_bars * inner_depth) / (through_bars + cutoff_bars)

  tension_area:
    title: {en: Area of the through and cut-off bars, ja: 引張鉄筋の全断面積}
    clause: A4.3
    notes: cutoff-symbols
    symbol: Σa_t
    unit: mm^2
    internal: true
    formula: (through_bars + cutoff_bars) * beam_bar_area

  allowable_bar_stress:
    title: {en: Short-term allowable stress of the bars, ja: 主筋の短期許容応力度}
    clause: A4.3
    notes: cutoff-symbols
    symbol: f_ta
    unit: N/mm^2
    internal: true
    formula: bar_grades(rebar_grade).yield_point

  through_moment:
    title: {en: Allowable moment of the through bars, ja: 1 段筋のみの短期許容曲げモーメント}
    clause: A4.3
    symbol: M_ra
    unit: kN*m
    formula: through_bars * beam_bar_area * allowable_bar_stress * 7 / 8 * outer_depth
