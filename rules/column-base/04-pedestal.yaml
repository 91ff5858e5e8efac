# 4.2: the pedestal as drawn. Whatever the drawing does not change is the standard's.
uses: [A2-products, 04-standard]

inputs:
  foundation:
    title: {en: Foundation, ja: 基礎種別}
    choices:
      pile: {ja: 杭基礎, aliases: [杭]}
      spread: {ja: 直接基礎, aliases: [直接]}
  pedestal_bars:
    title: {en: Pedestal bars as drawn, ja: 柱型主筋}
    help: {en: "Such as 24-D25.", ja: 24-D25 のように書きます。}
    type: notation
    forms:
      - pattern: <pedestal_bar_count>-<pedestal_bar>
  hoops:
    title: {en: Hoops as drawn, ja: 柱型横補強筋}
    help: {en: "Such as 2-D13@100.", ja: 2-D13@100 のように書きます。}
    type: notation
    forms:
      - pattern: <hoop_legs>-<hoop_bar>@<hoop_spacing>
      - pattern: □-<hoop_bar>@<hoop_spacing>
        implies: {hoop_legs: 2}

values:
  pedestal_width:
    title: {en: Width of the pedestal, ja: 柱型幅}
    clause: 4.2
    symbol: B_c
    unit: mm
    range: "> 0"
    overridable: true
    formula: if ready_made or given(standard_width) then standard_width else ask(pedestal_width)

  pedestal_depth:
    title: {en: Depth of the pedestal along the beam, ja: 柱型せい}
    clause: 4.2
    symbol: D_c
    unit: mm
    range: "> 0"
    overridable: true
    formula: pedestal_width

  pedestal_bar:
    title: {en: Pedestal bar, ja: 柱型主筋の呼び名}
    clause: 4.2
    choices_from: bars.name
    overridable: true
    formula: if ready_made or given(standard_bar) then standard_bar else ask(pedestal_bar)

  pedestal_bar_count:
    title: {en: Number of pedestal bars, ja: 柱型主筋全本数}
    clause: 4.2
    symbol: n_c
    type: integer
    range: ">= 1"
    overridable: true
    formula: if ready_made or given(standard_bar_count) then standard_bar_count else ask(pedestal_bar_count)

  hoop_bar:
    title: {en: Hoop bar, ja: 柱型横補強筋の呼び名}
    clause: 4.2
    choices_from: bars.name
    overridable: true
    formula: if ready_made or given(standard_hoop_bar) then standard_hoop_bar else ask(hoop_bar)

  hoop_legs:
    title: {en: Legs in a set of hoops, ja: 柱型横補強筋1組の本数}
    clause: 4.2
    symbol: n_w
    type: integer
    range: ">= 1"
    overridable: true
    formula: if ready_made or given(standard_hoop_legs) then standard_hoop_legs else ask(hoop_legs)

  hoop_spacing:
    title: {en: Spacing of the hoops, ja: 柱型横補強筋の間隔}
    clause: 4.2
    symbol: X
    unit: mm
    range: "> 0"
    overridable: true
    formula: if ready_made or given(standard_hoop_spacing) then standard_hoop_spacing else ask(hoop_spacing)

  pedestal_bar_grade:
    title: {en: Grade of the pedestal bars, ja: 柱型主筋の鋼種}
    clause: A2.2
    choices_from: bar_grades.grade
    overridable: true
    formula: usual_grades(bar_sizes(pedestal_bar).size).grade

  least_side:
    title: {en: Shorter side of the pedestal, ja: 柱型の短辺}
    clause: 4.2
    symbol: D_min
    unit: mm
    internal: true
    cases:
      - {when: pedestal_depth == pedestal_width, formula: pedestal_width}
      - {formula: "min(pedestal_width, pedestal_depth)", notes: oblong-pedestal}

  pedestal_area:
    title: {en: Area of the pedestal, ja: 柱型の断面積}
    clause: 4.2
    symbol: A_c
    unit: mm^2
    internal: true
    formula: pedestal_width * pedestal_depth

  pedestal_bar_ratio:
    title: {en: Ratio of the pedestal bars, ja: 柱型主筋比}
    clause: 4.2
    symbol: p_g
    formula: pedestal_bar_count * bars(pedestal_bar).area / pedestal_area

  hoop_set_area:
    title: {en: Area of a set of hoops, ja: 柱型横補強筋 1 組の断面積}
    clause: A2.2
    symbol: a_w
    unit: mm^2
    internal: true
    formula: hoop_legs * bars(hoop_bar).area

  hoop_ratio:
    title: {en: Hoop ratio, ja: 柱型帯筋比}
    clause: A2.2
    symbol: p_w
    formula: hoop_set_area / (pedestal_width * hoop_spacing)

  bolt_side_cover:
    title: {en: Side cover to the centre of the bolts, ja: アンカーボルト中心側面かぶり厚さ}
    clause: A2.2
    notes: side-cover-label
    symbol: C_sa
    unit: mm
    formula: (least_side - bolt_spacing) / 2

  bolt_side_cover_ratio:
    title: {en: Side cover in bolt diameters, ja: 側面かぶり厚さ比}
    clause: A2.2
    symbol: C_sa/d_a
    formula: bolt_side_cover / bolt_diameter

  bolt_embedment_ratio:
    title: {en: Embedment in bolt diameters, ja: アンカーボルト定着長さ比}
    clause: A2.2
    symbol: L_ab/d_a
    formula: bolt_embedment / bolt_diameter

  bolt_reach_length:
    title: {en: Length that reaches the farthest bolts, ja: 最外縁アンカーボルトまでの長さ}
    clause: A2.2
    symbol: L_ag
    unit: mm
    formula: (pedestal_depth + bolt_spacing) / 2

  bolt_reach_ratio:
    title: {en: That length over the pedestal's depth, ja: 最外縁アンカーボルトまでの長さと柱型せいの比}
    clause: A2.2
    symbol: L_ag/D_c
    formula: bolt_reach_length / pedestal_depth
