# Appendix 1, sections 1 and 2: the foundation beam's bars, lever arm and ultimate moment.
uses: [beam-section]

inputs:
  beam_section:
    title: {en: Section of the foundation beam, ja: 基礎梁断面}
    help: {en: "Width by depth in mm, such as 600x1500.", ja: 幅×せい（mm）を 600×1500 のように書きます。}
    type: notation
    forms:
      - pattern: <beam_width>x<beam_depth>
  beam_width: {title: {en: Width of the foundation beam, ja: 基礎梁幅}, symbol: B_g, unit: mm, range: "> 0"}
  bottom_cover:
    title: {en: Bottom face to the centre of the first layer, ja: 梁下1段筋中心のかぶり厚さ}
    symbol: d_tB
    unit: mm
    range: "> 0"

  top_bars:
    title: {en: Top bars as drawn, ja: 上端筋}
    help: {en: "Outer layer first, such as 5+3-D29.", ja: 1段筋から順に 5+3-D29 のように書きます。}
    type: notation
    forms:
      - pattern: <top_bars_1>-<beam_bar>
        implies: {top_bars_2: 0, top_bars_3: 0}
      - pattern: <top_bars_1>+<top_bars_2>-<beam_bar>
        implies: {top_bars_3: 0}
      - pattern: <top_bars_1>+<top_bars_2>+<top_bars_3>-<beam_bar>
  top_bars_1: {title: {en: Top bars in layer 1, ja: 上端1段筋本数}, symbol: n_1上, type: integer, range: ">= 1"}
  top_bars_2: {title: {en: Top bars in layer 2 (0 if none), ja: 上端2段筋本数}, symbol: n_2上, type: integer, range: ">= 0"}
  top_bars_3: {title: {en: Top bars in layer 3 (0 if none), ja: 上端3段筋本数}, symbol: n_3上, type: integer, range: ">= 0"}

  bottom_bars:
    title: {en: Bottom bars as drawn, ja: 下端筋}
    help: {en: "Outer layer first, such as 5+3-D29.", ja: 1段筋から順に 5+3-D29 のように書きます。}
    type: notation
    forms:
      - pattern: <bottom_bars_1>-<beam_bar>
        implies: {bottom_bars_2: 0, bottom_bars_3: 0}
      - pattern: <bottom_bars_1>+<bottom_bars_2>-<beam_bar>
        implies: {bottom_bars_3: 0}
      - pattern: <bottom_bars_1>+<bottom_bars_2>+<bottom_bars_3>-<beam_bar>
  bottom_bars_1: {title: {en: Bottom bars in layer 1, ja: 下端1段筋本数}, symbol: n_1下, type: integer, range: ">= 1"}
  bottom_bars_2: {title: {en: Bottom bars in layer 2 (0 if none), ja: 下端2段筋本数}, symbol: n_2下, type: integer, range: ">= 0"}
  bottom_bars_3: {title: {en: Bottom bars in layer 3 (0 if none), ja: 下端3段筋本数}, symbol: n_3下, type: integer, range: ">= 0"}

functions:
  centroid_lever_arm:
    title: {en: Lever arm of bars in layers, ja: 多段配筋の主筋重心間距離}
    clause: A1.2
    equation: 2.1, 4.1–4.4
    symbol: j_tg
    unit: mm
    parameters: {first: number, second: number, third: number}
    cases:
      - {when: second + third == 0, formula: outer_lever_arm}
      - formula: outer_lever_arm - 2 * layer_pitch * (second + 2 * third) / (first + second + third)

values:
  outer_lever_arm:
    title: {en: Distance between the outermost bars, ja: 梁上下最外縁主筋の中心間距離}
    clause: A1.2
    symbol: j_tgo
    unit: mm
    valid:
      - when: top_cover + bottom_cover < beam_depth
        otherwise: {en: The covers take up the whole depth of the beam., ja: かぶり厚さの合計が基礎梁せい以上です。}
    formula: beam_depth - (top_cover + bottom_cover)

  bar_yield_strength:
    title: {en: Yield strength of the beam bars, ja: 基礎梁主筋の降伏強度}
    clause: A1.1
    symbol: σ_y
    unit: N/mm^2
    formula: raised_yield_strength(rebar_grade)

  top_bar_count:
    title: {en: Number of top bars, ja: 上端筋の全本数}
    clause: A1.2
    symbol: n_上
    type: integer
    internal: true
    formula: top_bars_1 + top_bars_2 + top_bars_3

  top_lever_arm:
    title: {en: Lever arm of the top bars, ja: 上端筋による主筋重心間距離}
    clause: A1.2
    equation: 2.1
    symbol: j_tg上
    unit: mm
    valid:
      - when: centroid_lever_arm(top_bars_1, top_bars_2, top_bars_3) > 0
        otherwise: {en: The layers of top bars do not fit in the beam., ja: 上端筋の各段が基礎梁せいに納まりません。}
    formula: centroid_lever_arm(top_bars_1, top_bars_2, top_bars_3)

  top_yield_force:
    title: {en: Yield force of the top bars, ja: 上端筋の降伏引張耐力}
    clause: A1.1
    equation: 2.4
    symbol: T_gy上
    unit: kN
    formula: top_bar_count * beam_bar_area * bar_yield_strength

  bottom_bar_count:
    title: {en: Number of bottom bars, ja: 下端筋の全本数}
    clause: A1.2
    symbol: n_下
    type: integer
    internal: true
    formula: bottom_bars_1 + bottom_bars_2 + bottom_bars_3

  bottom_lever_arm:
    title: {en: Lever arm of the bottom bars, ja: 下端筋による主筋重心間距離}
    clause: A1.2
    equation: 2.1
    symbol: j_tg下
    unit: mm
    valid:
      - when: centroid_lever_arm(bottom_bars_1, bottom_bars_2, bottom_bars_3) > 0
        otherwise: {en: The layers of bottom bars do not fit in the beam., ja: 下端筋の各段が基礎梁せいに納まりません。}
    formula: centroid_lever_arm(bottom_bars_1, bottom_bars_2, bottom_bars_3)

  bottom_yield_force:
    title: {en: Yield force of the bottom bars, ja: 下端筋の降伏引張耐力}
    clause: A1.1
    equation: 2.4
    symbol: T_gy下
    unit: kN
    formula: bottom_bar_count * beam_bar_area * bar_yield_strength

  lever_arm:
    title: {en: Lever arm of the stronger face, ja: 基礎梁上下主筋重心間距離}
    clause: A1.2
    equation: 2.2
    symbol: j_tg
    unit: mm
    formula: if top_bar_count >= bottom_bar_count then top_lever_arm else bottom_lever_arm

  beam_moment:
    title: {en: Ultimate moment of the beam, ja: 基礎梁曲げ終局耐力}
    clause: [2.2.2.1.4, A1.1]
    equation: 2.5
    symbol: M_gu
    unit: kN*m
    formula: max(top_yield_force, bottom_yield_force) * lever_arm
