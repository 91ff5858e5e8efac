# 4.2.3 and 4.2.6: allowable stresses of reinforcing bars, and their bond.
uses: [04-concrete, 04-rebar-grade, common/rebar]

inputs:
  main_bar:
    title: {en: Size of the main bars, ja: 主筋の呼び名}
    choices_from: bar_areas.name
  cover:
    title: {en: Cover, ja: かぶり}
    symbol: c
    unit: mm
    range: "> 0"

tables:
  bar_areas:
    title: {en: Nominal areas of deformed bars, ja: 異形鉄筋の公称断面積}
    clause: jis-g3112
    keys: [name]
    rows: |
      name, area [mm^2], notes
      D10,  71.33,
      D13,  126.7,
      D16,  198.6,
      D19,  286.5,
      D22,  387.1,
      D25,  506.7,
      D29,  642.4,
      D32,  794.2,
      D35,  956.6,
      D38,  1140,        large-bar-areas
      D41,  1340,        large-bar-areas
  main_bar_stresses:
    title: {en: "Table 4-2-1, bars in tension and compression", ja: 表 4-2-1 鉄筋の許容応力度（引張及び圧縮）}
    clause: 4.2.3
    keys: [grade, term, size]
    rows: |
      grade,         term,  size [mm], stress [N/mm^2]
      SD295,         long,  ,          195
      SD345 | SD390, long,  < 29,      215
      SD345 | SD390, long,  >= 29,     195
      SD295,         short, ,          295
      SD345,         short, ,          345
      SD390,         short, ,          390
  stirrup_stresses:
    title: {en: "Table 4-2-1, shear reinforcement", ja: 表 4-2-1 鉄筋の許容応力度（せん断補強）}
    clause: 4.2.3
    keys: [grade, term]
    rows: |
      grade,                 term,  stress [N/mm^2]
      SD295 | SD345 | SD390, long,  195
      SD295,                 short, 295
      SD345,                 short, 345
      SD390,                 short, 390
  fc24_bond:
    title: {en: "Table 4-2-3, bond of deformed bars at Fc 24", ja: 表 4-2-3 Fc24 の鉄筋の許容付着応力度}
    clause: 4.2.6
    notes: fc24-cut
    keys: [term]
    rows: |
      term,  top [N/mm^2], other [N/mm^2]
      long,  1.54,         2.31
      short, 2.31,         3.46

values:
  main_bar_size:
    title: {en: Diameter of the main bars, ja: 主筋の径}
    clause: 4.2.6
    symbol: d_b
    unit: mm
    internal: true
    formula: bar_sizes(main_bar).size
  allowable_rebar_tension:
    title: {en: Allowable tension of the main bars, ja: 主筋の許容引張応力度}
    clause: 4.2.3
    symbol: f_t
    unit: N/mm^2
    over: term
    cases:
      - when: rebar_grade in ('SD295', 'SD345', 'SD390')
        formula: main_bar_stresses(rebar_grade, term, main_bar_size).stress
      - out_of_scope:
          en: Table 4-2-1 covers main bars of SD295, SD345 and SD390 alone.
          ja: 表 4-2-1 にある主筋の種類は SD295、SD345、SD390 だけです。

  cover_factor:
    title: {en: Reduction of bond for thin cover, ja: かぶり厚さによる付着の低減率}
    clause: 4.2.6
    symbol: k_c
    internal: true
    formula: min(1, cover / (1.5 * main_bar_size))
  allowable_bond_top:
    title: {en: Allowable bond of top bars, ja: 上端筋の許容付着応力度}
    clause: 4.2.6
    symbol: f_a,top
    unit: N/mm^2
    over: term
    cases:
      - when: tabled_concrete
        formula: cover_factor * fc24_bond(term).top
      - formula: >
          cover_factor * concrete_term_factor
          * min(covered_strength / 15, 0.9 N/mm^2 + 2 * covered_strength / 75)
  allowable_bond_other:
    title: {en: Allowable bond of other bars, ja: その他の鉄筋の許容付着応力度}
    clause: 4.2.6
    symbol: f_a
    unit: N/mm^2
    over: term
    cases:
      - when: tabled_concrete
        formula: cover_factor * fc24_bond(term).other
      - formula: cover_factor * concrete_term_factor * long_term_bar_bond(covered_strength)
