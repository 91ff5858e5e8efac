clauses:
  aij-steel:
    title:
      en: Steel constants and allowable stresses (AIJ standard for allowable stress design of steel structures)
      ja: 鋼材の定数と許容応力度（日本建築学会 鋼構造許容応力度設計規準）
    treatment: compute
  notice-2464:
    title:
      en: Design strength of steel (Ministry of Construction notice 2464 of 2000)
      ja: 鋼材の基準強度（平成12年建設省告示第2464号）
    treatment: compute

notes:
  strength-stk540:
    standing: inferred
    text:
      en: STK540 is given the design strength of SS540, 375 N/mm².
      ja: STK540 の基準強度は SS540 と同じ 375 N/mm² とした。
  strength-sm520-thick:
    standing: inferred
    text:
      en: The 325 N/mm² of SM520 thicker than 75 mm was not checked against the notice.
      ja: 板厚 75 mm を超える SM520 の基準強度 325 N/mm² は告示の原文で確認していない。

tables:
  steel_strengths:
    title: {en: Design strength of steel, ja: 鋼材の基準強度}
    clause: notice-2464
    keys: [grade, thickness]
    rows: |
      grade,                                                          thickness [mm], strength [N/mm^2], notes
      SS400 | SM400 | SM400A | SM400B | SN400B | STK400 | STKR400,    <= 40,          235,
      SS400 | SM400 | SM400A | SM400B | SN400B | STK400 | STKR400,    40 < x <= 100,  215,
      SM490 | SM490A | SM490B | SM490YB | SN490B | STK490 | STKR490,  <= 40,          325,
      SM490 | SM490A | SM490B | SM490YB | SN490B | STK490 | STKR490,  40 < x <= 100,  295,
      SM520B | SM520C,                                                <= 40,          355,
      SM520B | SM520C,                                                40 < x <= 75,   335,
      SM520B | SM520C,                                                75 < x <= 100,  325, strength-sm520-thick
      SS540,                                                          <= 40,          375,
      STK540,                                                         <= 40,          375, strength-stk540

values:
  steel_modulus:
    title: {en: Young's modulus of steel, ja: 鋼材のヤング係数}
    clause: aij-steel
    symbol: E
    unit: N/mm^2
    internal: true
    formula: 205000 N/mm^2

functions:
  critical_slenderness:
    title: {en: Critical slenderness, ja: 限界細長比}
    clause: aij-steel
    symbol: Λ
    parameters: {strength: N/mm^2}
    formula: pi * sqrt(steel_modulus / (0.6 * strength))

  buckling_curve:
    title: {en: Long-term allowable compression, ja: 長期許容圧縮応力度}
    clause: aij-steel
    symbol: f_c
    unit: N/mm^2
    parameters: {strength: N/mm^2, slenderness: number}
    cases:
      - when: slenderness <= critical_slenderness(strength)
        formula: >
          (1 - 0.4 * (slenderness / critical_slenderness(strength))^2) * strength
          / (3 / 2 + 2 / 3 * (slenderness / critical_slenderness(strength))^2)
      - formula: 0.277 * strength / (slenderness / critical_slenderness(strength))^2
