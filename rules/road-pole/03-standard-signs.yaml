# (3): standard sign posts, by table 3.2.
uses: [03-signs]

valid:
  - when: design_wind_speed == 50 m/s
    clause: 3.1
    otherwise:
      en: Table 3.2 is for a wind of 50 m/s; for a stronger one use the kind cantilever_sign_post or portal_sign_post.
      ja: 表-3.2 の計算風速は 50 m/s です。これを超える場合は種別 cantilever_sign_post または portal_sign_post で計算してください。

inputs:
  post_type:
    title: {en: Type of post, ja: 種別}
    choices:
      F: {ja: F型}
      inverted_L: {ja: 逆L型, aliases: [逆L字型]}
      T: {ja: T型}
      portal_I: {ja: 門型(TYPE I), aliases: [門型I]}
      portal_II: {ja: 門型(TYPE II), aliases: [門型II]}
      portal_III: {ja: 門型(TYPE III), aliases: [門型III]}
  externally_lit:
    title: {en: The board is lit by outside lamps, ja: 外照}
    type: boolean
  beam_diameter:
    title: {en: Outside diameter of the beam, ja: 梁径}
    help: {en: "For a portal, that of a chord.", ja: 門型では梁主材の外径です。}
    symbol: φ_b
    unit: mm
    range: "> 0"
  sign_area:
    title: {en: Area of the boards, ja: 標識板面積}
    help: {en: All boards together., ja: すべての標識板の合計です。}
    symbol: A
    unit: m^2
    range: "> 0"
  beam_length:
    title: {en: Length of the beam, ja: 梁長さ}
    help:
      en: For a T post, from tip to tip; for a portal, the span.
      ja: T型は左右の先端間の長さ、門型は支間です。
    symbol: L
    unit: m
    range: "> 0"
  post_spacing:
    title: {en: Spacing of a column's two pipes, ja: 支柱間隔}
    help: {en: Portals only., ja: 門型だけで入力します。}
    symbol: B
    unit: mm
    range: "> 0"

tables:
  sign_limits:
    title: {en: "Table 3.2, limit thickness of sign posts", ja: 表-3.2 標識柱の限界板厚}
    clause: 3.3
    notes: omitted-rows
    keys: [post_type, externally_lit, post_diameter, post_spacing, sign_area, post_height, beam_length]
    file: tables/3-2-sign-posts.csv

values:
  fitting_row:
    title: {en: "Row that fits the post, but for its beam", ja: 梁径以外の寸法が該当する行}
    clause: 3.3
    type: text
    internal: true
    valid:
      - when: >
          listed(sign_limits(post_type, externally_lit, post_diameter, post_spacing,
                             sign_area, post_height, beam_length))
        otherwise:
          en: No row of table 3.2 fits this post; use the kind cantilever_sign_post or portal_sign_post.
          ja: 表-3.2 に該当する行がありません。種別 cantilever_sign_post または portal_sign_post で計算してください。
    formula: >
      sign_limits(post_type, externally_lit, post_diameter, post_spacing,
                  sign_area, post_height, beam_length).row

  table_row:
    title: {en: Row of table 3.2, ja: 表-3.2 の該当行}
    help:
      en: The table's letter, then the row counted from its top.
      ja: 表の記号と、上から数えた行番号です。
    clause: 3.3
    type: text
    cases:
      - when: beam_diameter == sign_limits(row = fitting_row).beam_diameter
        formula: fitting_row
      - when: beam_diameter < sign_limits(row = fitting_row).beam_diameter
        formula: fitting_row
        notes: thinner-beam
      - out_of_scope:
          en: The beam is larger than table 3.2 assumes; use the kind cantilever_sign_post or portal_sign_post.
          ja: 梁径が表-3.2 の値を超えています。種別 cantilever_sign_post または portal_sign_post で計算してください。

  table_row_standing:
    title: {en: Origin of the row's post diameter, ja: 該当行の支柱径の根拠}
    clause: 3.3
    type: text
    choices:
      printed: {ja: 記載どおり}
      recovered: {ja: 計算により復元}
      corrected: {ja: 計算により訂正}
    formula: sign_limits(row = table_row).standing

  table_minimum:
    title: {en: Least limit thickness of the row, ja: 限界板厚最小値}
    clause: 3.3
    symbol: t_Lmin
    unit: mm
    formula: sign_limits(row = table_row).least

  limit_thickness:
    title: {en: Limit thickness, ja: 限界板厚}
    help: {en: The greatest limit thickness of the row., ja: 該当行の限界板厚最大値です。}
    clause: 3.3
    symbol: t_L
    unit: mm
    formula: sign_limits(row = table_row).greatest

  calculation_advised:
    title: {en: A calculation is advised, ja: 個別計算の推奨}
    clause: 3.3
    type: boolean
    formula: measured_thickness < limit_thickness

checks:
  remaining_thickness:
    title: {en: Remaining wall thickness, ja: 残存板厚の判定}
    clause: 1.1
    require: wall_suffices
    advice:
      - when: measured_thickness > 0 and post_type in ('F', 'inverted_L', 'T')
        text:
          en: The table assumes the row's largest dimensions, so a calculation may clear this wall. Before repairing it, use the kind cantilever_sign_post.
          ja: 表の値は該当行の最大寸法によるため、個別に計算すれば満足する可能性があります。更新・補強の前に、種別 cantilever_sign_post で計算してください。
      - when: measured_thickness > 0 and post_type not in ('F', 'inverted_L', 'T')
        text:
          en: The table assumes the row's largest dimensions, so a calculation may clear this wall. Before repairing it, use the kind portal_sign_post.
          ja: 表の値は該当行の最大寸法によるため、個別に計算すれば満足する可能性があります。更新・補強の前に、種別 portal_sign_post で計算してください。
      - when: 0 < measured_thickness < table_minimum
        text:
          en: That is unlikely here, as the wall is under even the row's least limit thickness.
          ja: ただし、残存板厚は該当行の限界板厚最小値も下回っており、その見込みは小さいと考えられます。
