# Appendix 2, table 2.4. It has no Base Pack bolts, and no M72 of Hi-Base.
uses: [A2-products]

tables:
  bolts:
    title: {en: "Table 2.4, yield of the bolts' shanks", ja: 表 2.4 アンカーボルト軸部の降伏引張耐力}
    clause: A2.2.4
    keys: [maker, diameter]
    rows: |
      maker,  diameter [mm], force [kN], strength [N/mm^2], notes
      hibase, 24,            116.2,      257,               hibase-m24
      hibase, 30,            259.7,      367,
      hibase, 36,            374.0,      367,
      hibase, 42,            509.1,      367,
      hibase, 48,            665.0,      367,
      hibase, 56,            905.1,      367,
      hibase, 64,            1182.0,     367,
      ncbase, 24,            221.7,      490,
      ncbase, 27,            280.6,      490,
      ncbase, 30,            346.4,      490,
      ncbase, 36,            498.8,      490,
      ncbase, 42,            678.9,      490,
      ncbase, 48,            886.7,      490,
      ncbase, 56,            1207.0,     490,
      ncbase, 64,            1576.0,     490,
      ncbase, 72,            1995.0,     490,

values:
  maker:
    title: {en: System, ja: 工法}
    clause: 3
    choices_from: product_series.maker
    internal: true
    formula: product_series(series).maker

  bolt_yield_force:
    title: {en: Yield force of one bolt, ja: アンカーボルト降伏引張耐力}
    clause: A2.2.4
    symbol: T_ay
    unit: kN
    range: "> 0"
    overridable: true
    cases:
      - when: ready_made and listed(bolts(maker, bolt_diameter))
        formula: bolts(maker, bolt_diameter).force
      - ask: bolt_yield_force

  bolt_yield_strength:
    title: {en: Yield strength of the bolts, ja: アンカーボルト降伏強度}
    clause: A2.2.4
    symbol: σ_ay
    unit: N/mm^2
    range: "> 0"
    overridable: true
    cases:
      - when: ready_made and listed(bolts(maker, bolt_diameter))
        formula: bolts(maker, bolt_diameter).strength
      - ask: bolt_yield_strength
