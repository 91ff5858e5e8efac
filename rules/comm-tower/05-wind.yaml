# 5.2.4: the force coefficient of a single member.
tables:
  force_coefficients:
    title: {en: "Table 5-2-2, force coefficients", ja: 表 5-2-2 単材の風力係数}
    clause: 5.2.4
    keys: [shape]
    rows: |
      shape, coefficient
      angle, 2.0
      pipe,  1.2

values:
  force_coefficient:
    title: {en: Force coefficient, ja: 風力係数}
    clause: 5.2.4
    symbol: C_f
    applies: listed(force_coefficients(shape))
    formula: force_coefficients(shape).coefficient
