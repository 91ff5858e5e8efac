# The foundation beam, as far as the joint and the cut-off both read it.
uses: [materials]

inputs:
  beam_depth: {title: {en: Depth of the foundation beam, ja: 基礎梁せい}, symbol: D_g, unit: mm, range: "> 0"}
  top_cover:
    title: {en: Top face to the centre of the first layer, ja: 梁上1段筋中心のかぶり厚さ}
    symbol: d_tT
    unit: mm
    range: "> 0"
  layer_pitch:
    title: {en: Distance between layers, ja: 1段筋と2段筋の中心間距離}
    symbol: P_12
    unit: mm
    range: "> 0"
  beam_bar: {title: {en: Beam bar, ja: 基礎梁主筋の呼び名}, choices_from: bars.name}
  rebar_grade: {title: {en: Grade of the beam bars, ja: 基礎梁主筋の鋼種}, choices_from: bar_grades.grade}

values:
  beam_bar_size:
    title: {en: Nominal size of the beam bar, ja: 基礎梁主筋呼び名の値}
    clause: jis-g3112
    symbol: d_b
    unit: mm
    internal: true
    formula: bar_sizes(beam_bar).size

  beam_bar_area:
    title: {en: Area of one beam bar, ja: 基礎梁主筋 1 本の断面積}
    clause: A1.1
    symbol: a_t
    unit: mm^2
    internal: true
    formula: bars(beam_bar).area
