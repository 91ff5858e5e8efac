# 7.4 and 7.1.5: no member may shed vortices.
uses: [07-sections, common/wind-profile, common/steel]

inputs:
  elevation:
    title: {en: Mean height of the member above ground, ja: 平均高さ}
    symbol: Z
    unit: m
    range: ">= 0"

tables:
  velocity_limits:
    title: {en: "Table 7-4-1, ξ", ja: 表 7-4-1 ξ 値}
    clause: 7.4
    keys: [shape, arrangement]
    rows: |
      shape,        arrangement, limit, notes
      pipe,         ,            3.5,
      square_tube,  ,            5.5,   xi-row-order
      h_section,    ,            4.8,   xi-row-order
      angle,        ,            4.8,
      double_angle, cross,       4.8,   xi-row-order
      double_angle, tee,         4.3,

functions:
  smallest_with:
    title: {en: First section of the family that meets the criterion, ja: 条件を満たす最初の断面}
    clause: 7.1.5
    notes: smallest-section
    type: text
    parameters: {criterion: boolean}
    cases:
      - when: shape == 'angle'
        select: {vary: section, among: angles.name, until: criterion, none: none}
      - when: shape == 'double_angle' and arrangement == 'tee'
        select: {vary: section, among: angles.pair, until: criterion, none: none}
      - when: shape == 'pipe'
        select: {vary: section, among: pipes.name, until: criterion, none: none}
      - absent: true

values:
  greatest_stocky_ratio:
    title: {en: Limit of span over width, ja: 支持間距離と見付幅の比の限界}
    clause: 7.4
    equation: 7-4-1
    symbol: (L/D)_lim
    internal: true
    formula: 15
  span_to_width:
    title: {en: Span over width, ja: 支持間距離と見付幅の比}
    clause: 7.4
    equation: 7-4-1
    symbol: L/D
    formula: span / projected_width
  stocky_span_limit:
    title: {en: Span below which the member is stocky, ja: 式 7-4-1 を満たす支持間距離の上限}
    clause: 7.4
    symbol: 15D
    unit: m
    formula: greatest_stocky_ratio * projected_width
  stocky_width_limit:
    title: {en: Width above which the member is stocky, ja: 式 7-4-1 を満たす見付幅の下限}
    clause: 7.4
    symbol: L/15
    unit: mm
    formula: span / greatest_stocky_ratio

  wind_profile_factor:
    title: {en: Wind profile factor, ja: 風速の鉛直分布を表す係数}
    clause: 7.4
    equation: 7-4-4
    symbol: E_r
    formula: wind_profile(elevation)
  wind_correction:
    title: {en: Design correction factor, ja: 設計用補正係数}
    clause: 7.4
    symbol: β
    internal: true
    formula: 1.42
  design_wind_speed:
    title: {en: Design wind speed, ja: 設計風速}
    clause: 7.4
    equation: 7-4-3
    notes: root-beta
    symbol: U_Z
    unit: m/s
    formula: sqrt(wind_correction) * basic_wind_speed * wind_profile_factor

  steel_density:
    title: {en: Density of steel, ja: 鋼材の密度}
    clause: 7.4
    symbol: ρ
    unit: kg/m^3
    internal: true
    formula: 7.85 t/m^3
  natural_frequency:
    title: {en: First natural frequency, ja: 一次固有振動数}
    clause: 7.4
    equation: 7-4-5
    symbol: f_L
    unit: Hz
    formula: pi / (2 * span^2) * sqrt(steel_modulus * min_inertia / (steel_density * area))
  reduced_velocity:
    title: {en: Reduced velocity, ja: 無次元風速}
    clause: 7.4
    equation: 7-4-2
    symbol: U_r
    formula: design_wind_speed / (natural_frequency * projected_width)
  reduced_velocity_limit:
    title: {en: Limit of reduced velocity, ja: 無次元風速の限界値}
    clause: 7.4
    symbol: ξ
    formula: velocity_limits(shape, arrangement).limit

  width_criterion:
    title: {en: Stocky enough, ja: 見付幅の条件}
    clause: 7.4
    equation: 7-4-1
    type: boolean
    internal: true
    formula: span_to_width < greatest_stocky_ratio
  frequency_criterion:
    title: {en: Stiff enough, ja: 固有振動数の条件}
    clause: 7.4
    equation: 7-4-2
    notes: simplified-method
    type: boolean
    internal: true
    formula: reduced_velocity < reduced_velocity_limit

  # The figures of the simplified method, for comparison with the source's tables and charts.
  vortex_index:
    title: {en: The member's K/L², ja: 部材の K/L²}
    clause: 7.4
    equation: 7-4-6
    symbol: K/L²
    formula: natural_frequency * projected_width / (sqrt(wind_correction) * basic_wind_speed)
  required_vortex_index:
    title: {en: Required K/L², ja: 必要な K/L²}
    clause: 7.4
    notes: simplified-method
    symbol: (K/L²)_req
    formula: wind_profile_factor / reduced_velocity_limit
  vortex_coefficient:
    title: {en: The member's K, ja: 部材の判定用係数}
    clause: 7.4
    symbol: K
    unit: m^2
    formula: vortex_index * span^2
  required_vortex_coefficient:
    title: {en: Required K, ja: 必要な判定用係数}
    clause: 7.4
    symbol: K_req
    unit: m^2
    formula: required_vortex_index * span^2

  smallest_section_by_width:
    title: {en: Smallest section by equation 7-4-1, ja: 式 7-4-1 による最小断面}
    clause: 7.1.5
    type: text
    formula: smallest_with(width_criterion)
  smallest_section_by_frequency:
    title: {en: Smallest section by equation 7-4-2, ja: 式 7-4-2 による最小断面}
    clause: 7.1.5
    type: text
    formula: smallest_with(frequency_criterion)
  smallest_section:
    title: {en: Smallest section free of vortex shedding, ja: 渦励振の発生しない最小断面}
    clause: 7.1.5
    type: text
    formula: smallest_with(width_criterion or frequency_criterion)

checks:
  vortex_shedding:
    title: {en: No vortex shedding, ja: 渦励振の検討}
    clause: 7.4
    any: [width_criterion, frequency_criterion]
