# (5) ① and ②: the unit loads and allowable stresses of every calculated sign post.
uses: [01-rounding, 03-signs, common/steel, common/tubes]

valid:
  - when: design_wind_speed >= 50 m/s
    clause: 5.1.a.b
    otherwise:
      en: An overhead sign is checked for a wind of at least 50 m/s.
      ja: 片持式・門型式の標識の計算風速は 50 m/s 以上とします。

inputs:
  post_thickness:
    title: {en: Wall of the post as built, ja: 柱主材の板厚}
    symbol: t_0
    unit: mm
    range: "> 0"
    help: {en: Used for the post's weight only., ja: 建設時の板厚です。自重の計算にだけ用います。}
  sign_width:
    title: {en: Width of the board, ja: 標識板の幅}
    symbol: b_s
    unit: m
    range: "> 0"
  sign_height:
    title: {en: Height of the board, ja: 標識板の高さ}
    symbol: h_s
    unit: m
    range: "> 0"

functions:
  pipe_weight:
    title: {en: Weight of a pipe by length, ja: 鋼管の単位長さ重量}
    clause: 5.1.a.a
    notes: pipe-weight
    symbol: ω
    unit: N/m
    parameters: {diameter: mm, wall: mm}
    formula: 0.02466 kg/m/mm^2 * wall * (diameter - wall) * 9.80665 m/s^2

  wind_pressure:
    title: {en: Wind load by projected area, ja: 有効投影面積当たり風荷重}
    clause: 5.1.a.b
    notes: rounded-pressure
    symbol: P_0
    unit: N/m^2
    parameters: {drag: number}
    empirical: {design_wind_speed: m/s}
    formula: round(1 / 16 * design_wind_speed^2 * drag * 9.80665)

  interaction:
    title: {en: Compression and bending over their short-term allowables, ja: 圧縮と曲げの照査式}
    clause: 5.2
    symbol: U
    parameters: {compression: N/mm^2, bending: N/mm^2, bending_limit: N/mm^2}
    formula: (compression / allowable_compression + bending / bending_limit) / short_term_factor

values:
  sign_unit_weight:
    title: {en: Weight of a board by area, ja: 標識板の単位面積当たり重量}
    clause: 5.1.a.a
    symbol: w_s
    unit: N/m^2
    internal: true
    notes: stated-weights
    formula: 196.1 N/m^2

  post_line_weight:
    title: {en: Weight of the post's pipe by length, ja: 柱主材の単位長さ重量}
    clause: [5.1.a.a, 5.4.b.a]
    symbol: ω_p
    unit: N/m
    formula: pipe_weight(post_diameter, post_thickness)

  post_wind_pressure:
    title: {en: Wind pressure on a pipe, ja: 支柱の単位面積当たり風荷重}
    clause: 5.1.a.b
    symbol: P_0p
    unit: N/m^2
    formula: wind_pressure(0.7)

  sign_wind_pressure:
    title: {en: Wind pressure on a board, ja: 標識板の単位面積当たり風荷重}
    clause: 5.1.a.b
    symbol: P_0s
    unit: N/m^2
    formula: wind_pressure(1.2)

  short_term_factor:
    title: {en: Short-term over long-term allowables, ja: 短期許容応力度の割増係数}
    clause: 5.2
    symbol: k
    internal: true
    formula: 1.5

  allowable_bending:
    title: {en: Long-term allowable bending stress, ja: 許容曲げ応力度（長期）}
    clause: 5.2
    symbol: f_b
    unit: N/mm^2
    internal: true
    formula: 156.7 N/mm^2

  pipe_area:
    title: {en: Area of one pipe, ja: 柱主材 1 本の断面積}
    clause: 5.2
    symbol: A_1
    unit: mm^2
    internal: true
    applies: measured_thickness > 0
    formula: ring_area(post_diameter, measured_thickness)

  pipe_inertia:
    title: {en: Second moment of area of one pipe, ja: 柱主材 1 本の断面二次モーメント}
    clause: 5.2
    symbol: I_1
    unit: mm^4
    internal: true
    applies: measured_thickness > 0
    formula: ring_inertia(post_diameter, measured_thickness)

  gyration_radius:
    title: {en: Radius of gyration of one pipe, ja: 断面二次半径}
    clause: 5.2
    symbol: r
    unit: mm
    formula: sqrt(pipe_inertia / pipe_area)

  slenderness:
    title: {en: Slenderness, ja: 細長比}
    clause: 5.2
    symbol: λ
    notes: compression-table
    formula: max(round(unrounded_slenderness), 1)

  allowable_compression:
    title: {en: Long-term allowable compression, ja: 許容圧縮応力度（長期）}
    clause: 5.2
    symbol: f_c
    unit: N/mm^2
    notes: compression-table
    cases:
      - when: slenderness == 95
        formula: 91.5 N/mm^2
        notes: compression-at-95
      - formula: truncate_digits(buckling_curve(235 N/mm^2, slenderness) / 1 N/mm^2, 3) * 1 N/mm^2

  limit_slenderness:
    title: {en: Slenderness at the wall needed, ja: 必要板厚での細長比}
    clause: 5.2
    symbol: λ_L
    formula: slenderness(measured_thickness = required_thickness)

checks:
  remaining_thickness:
    title: {en: Remaining wall thickness, ja: 残存板厚の判定}
    clause: 1.1
    valid:
      - when: passes(solid_section)
        otherwise:
          en: No wall is thick enough, so there is no limit thickness.
          ja: どの板厚でも許容応力度を満たさないため、限界板厚が定まりません。
      - when: required_thickness <= 40 mm
        clause: 5.2
        otherwise:
          en: The wall needed is over 40 mm, where the allowable stresses used end.
          ja: 必要板厚が、用いた許容応力度の範囲（40 mm 以下）を超えています。
      - when: limit_slenderness <= 250
        clause: 5.2
        otherwise:
          en: The slenderness is over 250, where table 5.3 ends.
          ja: 細長比が表-5.3 の範囲（250 以下）を超えています。
    require: wall_suffices

constraints:
  post_is_a_pipe:
    about: post_thickness
    require: post_thickness <= post_diameter / 2
    otherwise: {en: it cannot exceed half of post_diameter, ja: post_diameter の半分を超えることはできません}
