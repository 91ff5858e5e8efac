# 9.5.3 a: the allowable moment of a grade beam, which 9.8.1 a takes for slabs too.
uses: [04-bars, 08-safety-factor]

inputs:
  width:
    title: {en: Width, ja: 幅}
    help:
      en: Of a T beam, the web; of a slab, the whole width.
      ja: T 形梁はウェブの幅、基礎スラブは全幅とします。
    symbol: b
    unit: mm
    range: "> 0"
  effective_depth:
    title: {en: Effective depth, ja: 有効せい}
    symbol: d
    unit: mm
    range: "> 0"
  main_bar_count:
    title: {en: Number of main bars on the tension side, ja: 引張側の主筋の本数}
    help:
      en: If the moment reverses and the faces differ, check each face as a subject of its own.
      ja: 曲げの向きが反転し、上下の配筋が異なる場合は、それぞれを 1 件として検定します。
    symbol: n_t
    type: integer
    range: "> 0"

tables:
  modular_ratios:
    title: {en: Modular ratio, ja: ヤング係数比}
    clause: aij-concrete
    keys: [strength]
    rows: |
      strength [N/mm^2], modular_ratio
      <= 27,             15
      27 < x <= 36,      13
      36 < x <= 48,      11
      48 < x <= 60,      9

values:
  lever_arm:
    title: {en: Lever arm, ja: 応力中心距離}
    clause: 9.5.3.a
    symbol: j
    unit: mm
    formula: 7 / 8 * effective_depth
  tension_bar_area:
    title: {en: Area of the tension bars, ja: 引張鉄筋断面積}
    clause: 9.5.3.a
    symbol: a_t
    unit: mm^2
    internal: true
    formula: main_bar_count * bar_areas(main_bar).area
  steel_ratio:
    title: {en: Ratio of tension bars, ja: 引張鉄筋比}
    clause: 9.5.3.a
    symbol: p_t
    formula: tension_bar_area / (width * effective_depth)

  modular_ratio:
    title: {en: Modular ratio, ja: ヤング係数比}
    clause: 9.5.3.a
    symbol: n
    internal: true
    formula: modular_ratios(covered_strength).modular_ratio
  balanced_steel_ratio:
    title: {en: Balanced ratio of tension bars, ja: 釣合鉄筋比}
    help:
      en: Give it to count compression bars, as a plain number or with %.
      ja: 圧縮鉄筋を考慮する場合は入力します。百分率には % を付けます。
    clause: 9.5.3.a
    notes: balanced-ratio
    symbol: p_tb
    overridable: true
    range: 0 < x < 0.2
    formula: >
      allowable_concrete_compression['long'] / (2 * allowable_rebar_tension['long'])
      * modular_ratio * allowable_concrete_compression['long']
      / (modular_ratio * allowable_concrete_compression['long'] + allowable_rebar_tension['long'])

  allowable_moment:
    title: {en: Allowable moment, ja: 許容曲げモーメント}
    clause: 9.5.3.a
    equation: 9-5-2
    symbol: M_y
    unit: kN*m
    over: term
    valid:
      - when: steel_ratio <= balanced_steel_ratio
        otherwise:
          en: Equation 9-5-2 holds only up to the balanced ratio of tension bars.
          ja: 式 9-5-2 は引張鉄筋比が釣合鉄筋比以下の場合に限ります。
    formula: tension_bar_area * allowable_rebar_tension * lever_arm
