clauses:
  aij-concrete:
    title:
      en: Allowable stresses of concrete (AIJ standard for structural calculation of reinforced concrete structures)
      ja: コンクリートの許容応力度（日本建築学会 鉄筋コンクリート構造計算規準）
    treatment: compute

functions:
  long_term_concrete_compression:
    title: {en: Long-term allowable compression of concrete, ja: コンクリートの長期許容圧縮応力度}
    clause: aij-concrete
    symbol: f_c
    unit: N/mm^2
    parameters: {strength: N/mm^2}
    formula: strength / 3

  long_term_concrete_shear:
    title: {en: Long-term allowable shear of concrete, ja: コンクリートの長期許容せん断応力度}
    clause: aij-concrete
    symbol: f_s
    unit: N/mm^2
    parameters: {strength: N/mm^2}
    formula: min(strength / 30, 0.49 N/mm^2 + strength / 100)

  long_term_bar_bond:
    title: {en: Long-term allowable bond of bars other than top bars, ja: 上端筋以外の鉄筋の長期許容付着応力度}
    clause: aij-concrete
    symbol: f_a
    unit: N/mm^2
    parameters: {strength: N/mm^2}
    formula: min(strength / 10, 1.35 N/mm^2 + strength / 25)
