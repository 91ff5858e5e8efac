# An id is the section, then the circled number, then kana and letters as a, b, c.
# Sections 1 to 3 have no such numbers, and go by paragraph or table.
chapters:
  1: {en: The limit thickness, ja: 限界板厚について}
  2: {en: Standard lighting poles, ja: 道路照明の限界板厚}
  3: {en: Standard sign posts, ja: 標識柱の限界板厚}
  4: {en: Calculating a lighting pole, ja: 道路照明の限界板厚算出例}
  5: {en: Calculating an F post, ja: F型標識柱の限界板厚算出例}
  6: {en: Calculating a portal post, ja: 門型標識柱の限界板厚算出例}

clauses:
  1.1: {treatment: compute, title: {en: Judging a measured wall, ja: 板厚調査による損傷度判定}}
  1.2: {treatment: declare, title: {en: Parts where fatigue matters, ja: 疲労の影響を考慮すべき部位}}
  1.3: {treatment: declare, title: {en: The tables are for standard types, ja: 標準タイプとそれ以外}}
  2.0:
    treatment: refers
    title: {en: Method for lighting poles, ja: 道路照明の算定方法}
    document: {en: "JIL 1003, strength calculation of lighting poles", ja: JIL 1003 照明用ポール強度計算基準}
  2.1: {treatment: compute, title: {en: "Conditions, table 2.1", ja: 計算条件（表-2.1）}}
  2.2: {treatment: compute, title: {en: "Limit thicknesses, table 2.2", ja: 限界板厚一覧（表-2.2）}}
  2.3: {treatment: informative, title: {en: "Tapered poles, figure 2.1", ja: テーパーポール一般図（図-2.1）}}
  3.0:
    treatment: refers
    title: {en: Method for sign posts, ja: 標識柱の算定方法}
    document: {en: Standard for road signs and its commentary (1987), ja: 道路標識設置基準・同解説（昭和62年1月）}
  3.1: {treatment: compute, title: {en: "Conditions, table 3.1", ja: 計算条件（表-3.1）}}
  3.2.a: {treatment: compute, title: {en: "F posts, unlit", ja: F型（外照無し）}}
  3.2.b: {treatment: compute, title: {en: "F posts, lit", ja: F型（外照有り）}}
  3.2.c: {treatment: compute, title: {en: Inverted-L posts, ja: 逆L型}}
  3.2.d: {treatment: compute, title: {en: T posts, ja: T型}}
  3.2.e: {treatment: compute, title: {en: Portal posts, ja: 門型}}
  3.3: {treatment: compute, title: {en: Using table 3.2, ja: 表-3.2 の適用方法}}
  3.4: {treatment: informative, title: {en: "How table 3.2 was made, figures 3.1 to 3.6", ja: 表-3.2 の作成方法と寸法図}}
  4.1.a: {treatment: compute, title: {en: Allowable stress, ja: 材質と許容応力度}}
  4.1.b: {treatment: compute, title: {en: Wind speed, ja: 風速}}
  4.1.c: {treatment: compute, title: {en: Velocity pressure, ja: 速度圧}}
  4.2: {treatment: compute, title: {en: Dimensions, ja: 形状寸法}}
  4.3.a: {treatment: compute, title: {en: Force coefficients, ja: 風力係数}}
  4.3.b: {treatment: compute, title: {en: Areas of luminaires, ja: 照明器具の受圧面積}}
  4.3.c: {treatment: compute, title: {en: Wind on a luminaire, ja: 照明器具の風荷重}}
  4.3.d: {treatment: compute, title: {en: Wind on an arm, ja: ポール曲線部の風荷重}}
  4.4: {treatment: compute, title: {en: Moments at the base, ja: 地際部の曲げモーメント}}
  4.5: {treatment: compute, title: {en: Limit thickness, ja: 限界板厚の算定}}
  5.1.a.a: {treatment: compute, title: {en: Unit weights, ja: 固定荷重}}
  5.1.a.b: {treatment: compute, title: {en: Wind pressure, ja: 風荷重}}
  5.2: {treatment: compute, title: {en: Allowable stresses, ja: 許容応力度}}
  5.3: {treatment: informative, title: {en: Dimensions of the example, ja: 算出例の形状寸法}}
  5.4.a.a: {treatment: compute, title: {en: Dead load on the beams, ja: 梁の固定荷重}}
  5.4.a.b: {treatment: compute, title: {en: Wind on the beams, ja: 梁の風荷重}}
  5.4.a.c: {treatment: compute, title: {en: Forces at a beam's root, ja: 梁付根部の断面力}}
  5.4.b.a: {treatment: compute, title: {en: Dead load on the post, ja: 柱の固定荷重}}
  5.4.b.b: {treatment: compute, title: {en: Wind on the post, ja: 柱の風荷重}}
  5.4.b.c: {treatment: compute, title: {en: Forces at the base, ja: 柱下端の断面力}}
  5.5: {treatment: compute, title: {en: Limit thickness, ja: 限界板厚の算定}}
  5.5.a: {treatment: compute, title: {en: Combined stress, ja: 組合せ応力度による限界板厚}}
  5.5.b: {treatment: compute, title: {en: Greatest shear stress, ja: 最大せん断応力度による限界板厚}}
  5.5.c: {treatment: compute, title: {en: Principal stress, ja: 最大合成応力度による限界板厚}}
  6.1: {treatment: informative, title: {en: Dimensions of the example, ja: 算出例の形状寸法}}
  6.2.a.a: {treatment: compute, title: {en: Dead load on the truss, ja: 梁の固定荷重}}
  6.2.a.b: {treatment: compute, title: {en: Wind on the truss, ja: 梁の風荷重}}
  6.2.a.c: {treatment: compute, title: {en: Reactions of the truss, ja: 梁付根部の断面力}}
  6.2.b.a: {treatment: compute, title: {en: Dead load on a column, ja: 柱の固定荷重}}
  6.2.b.b: {treatment: compute, title: {en: Wind on a column, ja: 柱の風荷重}}
  6.2.b.c: {treatment: compute, title: {en: Forces at the base, ja: 柱下端の断面力}}
  6.2.c: {treatment: compute, title: {en: Oblique wind, ja: 斜風時の断面力}}
  6.3: {treatment: compute, title: {en: Limit thickness, ja: 限界板厚の算定}}
  6.3.a: {treatment: compute, title: {en: "Base, in direct wind", ja: 風時における柱下端の限界板厚}}
  6.3.b: {treatment: compute, title: {en: "Top, in oblique wind", ja: 斜風時における柱上端の限界板厚}}
