# 2.2(1) and appendix 1, section 4: the frame, and the column shear for ultimate design.
uses: [02-flow, A1-beam, A1-base-moment]

inputs:
  storey_height:
    title: {en: Structural height of the first storey, ja: 1階構造階高}
    help:
      en: From the centre of the foundation beam to the centre of the steel beam above.
      ja: 基礎梁の中心から 2 層目鉄骨梁の中心までの距離です。
    symbol: h_1
    unit: mm
    range: "> 0"
  span: {title: {en: Span, ja: スパン長}, symbol: l, unit: mm, range: "> 0"}
  steel_beam_depth: {title: {en: Depth of the steel beam above, ja: 2層目鉄骨梁せい}, symbol: D_sg, unit: mm, range: "> 0"}
  pile_diameter: {title: {en: Diameter of the pile, ja: 杭直径}, symbol: D_p, unit: mm, range: "> 0"}
  footing_projection:
    title: {en: Depth of the footing below the beam, ja: フーチング出寸法}
    symbol: Δh_2
    unit: mm
    range: ">= 0"
  limit_by_base_moment:
    title: {en: Limit a side joint's column shear by the base moment, ja: Map考慮}
    type: boolean
    default: false

values:
  clear_height:
    title: {en: Clear height of the column, ja: 内法高さ}
    clause: 2.2.1.2
    notes: storey-height
    symbol: h_o
    unit: mm
    valid:
      - when: beam_depth + steel_beam_depth < 2 * storey_height
        otherwise: {en: The beams leave the column no clear height., ja: 内法高さが 0 以下になります。}
    formula: storey_height - (beam_depth + steel_beam_depth) / 2

  clear_span:
    title: {en: Clear span, ja: 内法スパン長}
    clause: 2.2.1.2
    symbol: l_o
    unit: mm
    valid:
      - when: pedestal_depth < span
        otherwise: {en: The pedestal leaves no clear span., ja: 内法スパン長が 0 以下になります。}
    formula: span - pedestal_depth

  pile_shear_length:
    title: {en: Shear length of the pile, ja: 杭せん断長さ}
    clause: A1.4
    symbol: h_2
    unit: mm
    applies: joint_shape == 'side'
    formula: 4 * pile_diameter + beam_depth + 2 * footing_projection

  mean_height:
    title: {en: Mean of the storey height and the pile's shear length, ja: 構造階高と杭せん断長さの平均}
    clause: A1.4
    symbol: h
    unit: mm
    applies: joint_shape == 'side'
    formula: (storey_height + pile_shear_length) / 2

  beam_mechanism_shear:
    title: {en: Column shear when the beam yields, ja: 基礎梁曲げ終局耐力時の柱せん断力}
    clause: A1.4
    symbol: cQ_gu
    unit: kN
    applies: joint_shape == 'side'
    formula: beam_moment / clear_span * span / mean_height

  design_column_shear:
    title: {en: Design column shear, ja: 終局強度設計用柱せん断力}
    help:
      en: An L or T joint takes the upper bound cQcu. Give min(cQcu, cQgu) from the guideline to lower it.
      ja: L 形・T 形では上限値の cQcu を用います。本編による min(cQcu, cQgu) を入力すると置き換わります。
    clause: 2.2.1.3
    symbol: Q_cu
    unit: kN
    range: "> 0"
    overridable: true
    cases:
      - when: joint_shape == 'side'
        cases:
          - {when: limit_by_base_moment, clause: A1.5, formula: "min(base_mechanism_shear, beam_mechanism_shear)"}
          - formula: beam_mechanism_shear
      - {when: "joint_shape in ('L', 'T')", formula: base_mechanism_shear, notes: upper-bound-shear}
      - ask: design_column_shear
