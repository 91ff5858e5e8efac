# Concrete and bars, for every kind.
uses: [common/rebar]

tables:
  bars:
    title: {en: Area and outer diameter of deformed bars, ja: 異形鉄筋の断面積と最外径}
    clause: [A6.2, A2.2]
    keys: [name]
    rows: |
      name, area [mm^2], outer_diameter [mm], notes
      D10,  71,          11,                  bar-areas@area
      D13,  127,         14,
      D16,  199,         18,
      D19,  287,         21,
      D22,  387,         25,
      D25,  507,         28,
      D29,  642,         33,
      D32,  794,         36,
      D35,  957,         40,
      D38,  1140,        43,                  bar-areas@area
      D41,  1340,        46,                  bar-areas@area
      D51,  2027,        58,                  bar-areas@area

inputs:
  concrete_strength:
    title: {en: Design strength of the concrete, ja: コンクリート設計基準強度}
    help:
      en: The source states no range. 18 to 60 N/mm² is accepted.
      ja: 原文に適用範囲の記載はありません。18～60 N/mm² を受け付けます。
    symbol: F_c
    unit: N/mm^2
    range: 18 <= x <= 60

functions:
  raised_yield_strength:
    title: {en: Yield strength of a bar for ultimate design, ja: 割増しを考慮した鉄筋の降伏強度}
    clause: A1.1
    notes: raised-yield
    symbol: σ_y
    unit: N/mm^2
    parameters: {grade: text}
    formula: (if grade == 'SD490' then 1.0 else 1.1) * bar_grades(grade).yield_point
