# (6) ②: the forces in a portal's column, which is two pipes laced together.
uses: [05-sign-design]

valid:
  - when: not externally_lit
    otherwise:
      en: A portal with outside lamps is not covered.
      ja: 外照式の門型標識柱は対象外です。
  - when: beam_height <= post_height
    otherwise: {en: The truss is higher than the post., ja: 梁の高さが支柱高さを超えています。}
  - when: sign_offset + sign_width <= span
    otherwise: {en: The board reaches beyond the span., ja: 標識板が支間からはみ出しています。}

inputs:
  externally_lit:
    title: {en: The board is lit by outside lamps, ja: 外照}
    type: boolean
  span:
    title: {en: Span, ja: 梁長さ}
    symbol: L
    unit: m
    range: "> 0"
  beam_height:
    title: {en: Height of the truss's centre, ja: 梁の高さ}
    symbol: H'
    unit: m
    range: "> 0"
  sign_offset:
    title: {en: Distance from a column to the board, ja: 支柱から標識板までの距離}
    symbol: L_1
    unit: m
    range: ">= 0"
    help: {en: From either column to the near edge of the board., ja: どちらか一方の支柱から、標識板の近い側の端までの距離です。}
  post_spacing:
    title: {en: Spacing of a column's two pipes, ja: 支柱間隔}
    symbol: B
    unit: m
    range: "> 0"
    help: {en: It is also the width of the truss., ja: 梁トラスの幅も同じ値とします。}
  truss_depth:
    title: {en: Depth of the truss, ja: 梁トラスの高さ}
    symbol: H_2
    unit: m
    range: "> 0"
  truss_pitch:
    title: {en: Pitch of the truss, ja: 梁トラスの格点間隔}
    symbol: L_k
    unit: m
    range: "> 0"
    help: {en: From node to node along one chord., ja: 1 本の梁主材に沿った格点の間隔です。}
  chord_diameter:
    title: {en: Outside diameter of a chord, ja: 梁主材の外径}
    symbol: φ_1
    unit: mm
    range: "> 0"
  chord_thickness:
    title: {en: Wall of a chord, ja: 梁主材の板厚}
    symbol: t_1
    unit: mm
    range: "> 0"
  side_lacing_diameter:
    title: {en: Outside diameter of the side lacing, ja: 梁側面ラチス材の外径}
    symbol: φ_1s
    unit: mm
    range: "> 0"
  side_lacing_thickness:
    title: {en: Wall of the side lacing, ja: 梁側面ラチス材の板厚}
    symbol: t_1s
    unit: mm
    range: "> 0"
  plan_lacing_diameter:
    title: {en: Outside diameter of the top and bottom lacing, ja: 梁上下面ラチス材の外径}
    symbol: φ_1u
    unit: mm
    range: "> 0"
  plan_lacing_thickness:
    title: {en: Wall of the top and bottom lacing, ja: 梁上下面ラチス材の板厚}
    symbol: t_1u
    unit: mm
    range: "> 0"
  post_lacing_diameter:
    title: {en: Outside diameter of the column's lacing, ja: 柱ラチス材の外径}
    symbol: φ_2
    unit: mm
    range: "> 0"
  post_lacing_thickness:
    title: {en: Wall of the column's lacing, ja: 柱ラチス材の板厚}
    symbol: t_2
    unit: mm
    range: "> 0"
  post_lacing_pitch:
    title: {en: Pitch of the column's lacing, ja: 柱ラチス材の間隔}
    symbol: l_2
    unit: m
    range: "> 0"
    help: {en: The rise of one diagonal., ja: 斜材 1 本の鉛直方向の長さです。}

functions:
  lacing_cosine:
    title: {en: Cosine of the truss's lacing to its chords, ja: 梁ラチス材と梁主材のなす角の余弦}
    clause: 6.2.a.a
    notes: lacing-geometry
    symbol: c_θ
    parameters: {across: m}
    formula: truss_pitch / 2 / sqrt((truss_pitch / 2)^2 + across^2)

values:
  sign_line_weight:
    title: {en: Weight of the board by length, ja: 標識板の単位長さ重量}
    clause: 6.2.a.a
    symbol: ω_z1
    unit: N/m
    formula: sign_height * sign_unit_weight

  truss_line_weight:
    title: {en: Weight of the truss by length, ja: 梁材の単位長さ重量}
    clause: 6.2.a.a
    symbol: ω_z2
    unit: N/m
    formula: >
      4 * pipe_weight(chord_diameter, chord_thickness)
      + 2 * pipe_weight(side_lacing_diameter, side_lacing_thickness) / lacing_cosine(truss_depth)
      + 2 * pipe_weight(plan_lacing_diameter, plan_lacing_thickness) / lacing_cosine(post_spacing)

  sign_line_wind:
    title: {en: Wind on the board by length, ja: 標識板の単位長さ風荷重}
    clause: 6.2.a.b
    symbol: ω_x1
    unit: N/m
    formula: sign_height * sign_wind_pressure

  truss_line_wind:
    title: {en: Wind on the truss by length, ja: 梁材の単位長さ風荷重}
    clause: 6.2.a.b
    symbol: ω_x2
    unit: N/m
    formula: >
      (4 * chord_diameter + 2 * side_lacing_diameter / lacing_cosine(truss_depth))
      * post_wind_pressure

  sign_eccentricity:
    title: {en: Distance of the board's centre from midspan, ja: 標識板の偏心量}
    clause: 6.2.a.c
    symbol: e
    unit: m
    internal: true
    cases:
      - when: 2 * sign_offset + sign_width == span
        formula: 0
      - formula: abs(sign_offset + sign_width / 2 - span / 2)
        notes: off-centre-board

  beam_vertical_reaction:
    title: {en: Dead-load reaction of the truss, ja: 梁の固定時反力}
    clause: 6.2.a.c
    symbol: R_BZ
    unit: N
    formula: >
      sign_line_weight * sign_width * (1 / 2 + sign_eccentricity / span) + truss_line_weight
      * span / 2

  mean_wind_reaction:
    title: {en: Mean wind reaction of the truss's two ends, ja: 梁両端の風時反力の平均}
    clause: 6.2.a.c
    symbol: R_m
    unit: N
    internal: true
    formula: (sign_line_wind * sign_width + truss_line_wind * (span - sign_width)) / 2

  beam_wind_reaction:
    title: {en: Wind reaction of the truss, ja: 梁の風時反力}
    clause: 6.2.a.c
    symbol: R_BX
    unit: N
    formula: >
      mean_wind_reaction + abs(sign_line_wind - truss_line_wind) * sign_width
      * sign_eccentricity / span

  diagonal_length:
    title: {en: Length of a diagonal of the column, ja: 柱ラチス材の長さ}
    clause: 6.2.b.a
    symbol: l_d
    unit: m
    internal: true
    notes: lacing-geometry
    formula: sqrt(post_spacing^2 + post_lacing_pitch^2)

  column_line_weight:
    title: {en: Weight of a column by length, ja: 柱材の単位長さ重量}
    clause: 6.2.b.a
    symbol: ω_z3
    unit: N/m
    formula: >
      2 * post_line_weight
      + pipe_weight(post_lacing_diameter, post_lacing_thickness) * diagonal_length / post_lacing_pitch

  column_line_wind:
    title: {en: Wind on a column by length, ja: 柱材の単位長さ風荷重}
    clause: 6.2.b.b
    symbol: ω_x3
    unit: N/m
    formula: 2 * post_diameter * post_wind_pressure

  axial_force:
    title: {en: Vertical force at the base, ja: 柱下端の鉛直力}
    clause: 6.2.b.c
    symbol: N_AZ
    unit: N
    formula: beam_vertical_reaction + column_line_weight * post_height

  shear_force:
    title: {en: Horizontal force at the base, ja: 柱下端の水平力}
    clause: 6.2.b.c
    symbol: H_AX
    unit: N
    formula: beam_wind_reaction + column_line_wind * post_height

  wind_moment:
    title: {en: Wind moment at the base, ja: 柱下端の風時曲げモーメント}
    clause: 6.2.b.c
    symbol: M_AX
    unit: N*m
    formula: beam_wind_reaction * beam_height + column_line_wind * post_height^2 / 2

  oblique_beam_load:
    title: {en: Oblique wind from the truss, ja: 斜風時の梁反力}
    clause: 6.2.c
    symbol: P_y
    unit: N
    formula: mean_wind_reaction

  oblique_line_wind:
    title: {en: Oblique wind on a column by length, ja: 斜風時の柱材の単位長さ風荷重}
    clause: 6.2.c
    symbol: ω_y
    unit: N/m
    notes: oblique-wind
    formula: column_line_wind / sqrt(2)

  oblique_total_shear:
    title: {en: Horizontal force on the frame in oblique wind, ja: 斜風時の水平力の合計}
    clause: 6.2.c
    symbol: ΣH_y
    unit: N
    formula: oblique_beam_load + 2 * oblique_line_wind * beam_height

  oblique_total_moment:
    title: {en: Moment on the frame in oblique wind, ja: 斜風時の曲げモーメントの合計}
    clause: 6.2.c
    symbol: ΣM_y
    unit: N*m
    formula: oblique_beam_load * beam_height + oblique_line_wind * beam_height^2

  oblique_vertical_force:
    title: {en: Vertical force in a column from oblique wind, ja: 斜風時の鉛直力}
    clause: 6.2.c
    symbol: V_Ay
    unit: N
    formula: oblique_total_moment / span

  oblique_shear:
    title: {en: Horizontal force in a column in oblique wind, ja: 斜風時の水平力}
    clause: 6.2.c
    symbol: H_Ay
    unit: N
    formula: oblique_total_shear / 2

  oblique_top_moment:
    title: {en: Moment at the top in oblique wind, ja: 斜風時の柱上端の曲げモーメント}
    clause: 6.2.c
    symbol: M_By
    unit: N*m
    notes: oblique-wind
    formula: 1 / 2 * 0.75 * oblique_total_moment

  oblique_base_moment:
    title: {en: Moment at the base in oblique wind, ja: 斜風時の柱下端の曲げモーメント}
    clause: 6.2.c
    symbol: M_Ay
    unit: N*m
    notes: oblique-wind
    formula: 1 / 2 * 0.25 * oblique_total_moment

  oblique_axial_force:
    title: {en: Compression in a column in oblique wind, ja: 斜風時の圧縮力}
    clause: 6.2.c
    symbol: N_z
    unit: N
    formula: axial_force + oblique_vertical_force

constraints:
  chord_is_a_pipe:
    about: chord_thickness
    require: chord_thickness <= chord_diameter / 2
    otherwise: {en: it cannot exceed half of chord_diameter, ja: chord_diameter の半分を超えることはできません}
  side_lacing_is_a_pipe:
    about: side_lacing_thickness
    require: side_lacing_thickness <= side_lacing_diameter / 2
    otherwise: {en: it cannot exceed half of side_lacing_diameter, ja: side_lacing_diameter の半分を超えることはできません}
  plan_lacing_is_a_pipe:
    about: plan_lacing_thickness
    require: plan_lacing_thickness <= plan_lacing_diameter / 2
    otherwise: {en: it cannot exceed half of plan_lacing_diameter, ja: plan_lacing_diameter の半分を超えることはできません}
  post_lacing_is_a_pipe:
    about: post_lacing_thickness
    require: post_lacing_thickness <= post_lacing_diameter / 2
    otherwise: {en: it cannot exceed half of post_lacing_diameter, ja: post_lacing_diameter の半分を超えることはできません}
