# Interpretation article 10, paragraph 3, items 6, 7, 9 and 10: one bolt in each combination.
uses: [table-3-combinations]

sets:
  effect:
    title: {en: Forces on one bolt, ja: ボルト 1 本の応力}
    clause: table.3
    columns: {symbol: text, unit: text}
    cases:
      tension: {symbol: N, unit: kN, title: {en: Tension, ja: 引張力}}
      shear: {symbol: Q, unit: kN, title: {en: Shear, ja: せん断力}}

inputs:
  bolt_size:
    title: {en: Bolt size, ja: 呼び}
    choices_from: bolt_sizes.name
  bolt_grade:
    title: {en: Bolt grade, ja: ボルトの種類}
    choices:
      F8T: {}
      F10T: {}
      S10T: {}
      ordinary: {en: ordinary bolt, ja: 普通ボルト, aliases: [中ボルト]}
  shear_planes:
    title: {en: Number of friction planes, ja: 摩擦面数}
    clause: int.10.3.6
    symbol: m
    type: integer
    range: 1 <= x <= 2
  tension_{load}:
    title: {en: "Tension from {load}", ja: "引張力（{load}）"}
    symbol: N_{load.symbol}
    unit: kN
    help:
      en: On one bolt, without pretension. Tension is positive.
      ja: ボルト 1 本あたりの値で、導入張力は含めません。引張を正とします。
  shear_{load}:
    title: {en: "Shear on one bolt from {load}", ja: "せん断力（{load}）"}
    symbol: Q_{load.symbol}
    unit: kN

tables:
  bolt_sizes:
    title: {en: Bolt sizes, ja: ボルトの呼び}
    clause: int.10.3.6
    keys: [name]
    rows: |
      name, diameter [mm]
      M12,  12
      M16,  16
      M20,  20
      M22,  22
      M24,  24
      M27,  27
      M30,  30
      M33,  33
      M36,  36
      M39,  39
      M42,  42
      M48,  48
      M56,  56
      M64,  64

  bolt_grades:
    title: {en: High-strength bolts (notice 2466), ja: 高力ボルトの基準張力等（告示第2466号）}
    clause: int.10.3.9
    notes: bolt-strengths
    keys: [grade]
    rows: |
      grade, pretension [N/mm^2], tension [N/mm^2], strength [N/mm^2], notes
      F8T,   400,                 250,              640,
      F10T,  500,                 310,              900,
      S10T,  500,                 310,              900,               s10t-as-f10t

values:
  high_strength:
    title: {en: High-strength bolt, ja: 高力ボルト}
    clause: int.10.3.6
    type: boolean
    internal: true
    formula: bolt_grade != 'ordinary'
  bolt_diameter:
    title: {en: Bolt diameter, ja: ボルトの径}
    clause: [int.10.3.6, int.12.6]
    symbol: d
    unit: mm
    formula: bolt_sizes(bolt_size).diameter
  shank_area:
    title: {en: Area of the shank, ja: 軸断面積}
    clause: int.10.3.6
    symbol: A
    unit: mm^2
    internal: true
    formula: pi * bolt_diameter^2 / 4

  bolt_strength:
    title: {en: Design strength of the bolt, ja: 高力ボルトの基準強度}
    clause: int.10.3.10
    symbol: F
    unit: N/mm^2
    applies: high_strength
    formula: bolt_grades(bolt_grade).strength
  standard_pretension:
    title: {en: Standard pretension, ja: 基準張力}
    clause: int.10.3.6
    symbol: T_0
    unit: N/mm^2
    internal: true
    applies: high_strength
    formula: bolt_grades(bolt_grade).pretension
  term_factor:
    title: {en: Multiple of the long-term allowable stress, ja: 長期許容応力度に対する倍率}
    clause: [int.10.3.6, int.10.3.9]
    symbol: k
    over: term
    internal: true
    cases:
      - {when: term == 'long_term', formula: 1}
      - {when: term == 'short_term', formula: 1.5}
      - {when: term == 'extreme', absent: true}
  tension_allowable:
    title: {en: Allowable tension, ja: 許容引張応力度}
    clause: int.10.3.9
    symbol: f_t
    unit: N/mm^2
    over: term
    applies: high_strength
    formula: term_factor * bolt_grades(bolt_grade).tension
  friction_allowable:
    title: {en: Allowable shear by friction, ja: 摩擦接合の許容せん断応力度}
    clause: int.10.3.6
    notes: order-allowables
    symbol: f_so
    unit: N/mm^2
    over: term
    applies: high_strength
    formula: term_factor * 0.3 * standard_pretension * shear_planes

  tensile_stress:
    title: {en: Tensile stress on the shank, ja: 軸断面の引張応力度}
    clause: int.10.3.7
    symbol: σ
    unit: N/mm^2
    over: combination
    internal: true
    formula: positive_tension / shank_area
  shear_stress:
    title: {en: Shear stress on the shank, ja: 軸断面のせん断応力度}
    clause: int.10.3.6
    symbol: τ
    unit: N/mm^2
    over: combination
    internal: true
    formula: peak_shear / shank_area

  utilisation:
    title: {en: Utilisation, ja: 検定値}
    clause: [int.10.3.7, int.10.3.9, int.10.3.10]
    symbol: U
    over: combination
    valid:
      - when: high_strength
        otherwise:
          en: Stresses are computed for high-strength bolts only.
          ja: 応力度の検定は高力ボルトのみを対象としています。
    cases:
      - when: combination.term == 'extreme'
        clause: int.10.3.10
        notes: bolt-in-extreme-earthquake
        formula: sqrt(tensile_stress^2 + 3 * (shear_stress / shear_planes)^2) / (0.75 * bolt_strength)
      - notes: [friction-with-tension, friction-item]
        formula: >
          max(tensile_stress / tension_allowable[combination.term],
              shear_stress / friction_allowable[combination.term] + tensile_stress / standard_pretension)
