clauses:
  notice-1454:
    title:
      en: Wind speed by height and terrain (Ministry of Construction notice 1454 of 2000)
      ja: 風速の鉛直分布（平成12年建設省告示第1454号）
    treatment: compute

inputs:
  basic_wind_speed:
    title: {en: Basic wind speed, ja: 基準風速}
    symbol: V_0
    unit: m/s
    range: "> 0"
  terrain:
    title: {en: Terrain category, ja: 地表面粗度区分}
    choices: [I, II, III, IV]

tables:
  terrains:
    title: {en: Parameters of the wind profile, ja: 風速の鉛直分布を定めるパラメータ}
    clause: notice-1454
    keys: [terrain]
    rows: |
      terrain, base_height [m], gradient_height [m], exponent
      I,       5,               250,                 0.10
      II,      5,               350,                 0.15
      III,     5,               450,                 0.20
      IV,      10,              550,                 0.27

values:
  profile_base_height:
    title: {en: Height below which the wind speed is constant, ja: 風速を一定とする高さ}
    clause: notice-1454
    symbol: Z_b
    unit: m
    internal: true
    formula: terrains(terrain).base_height
  gradient_height:
    title: {en: Gradient height, ja: 上空風高度}
    clause: notice-1454
    symbol: Z_G
    unit: m
    internal: true
    formula: terrains(terrain).gradient_height
  profile_exponent:
    title: {en: Exponent of the wind profile, ja: 風速の鉛直分布のべき指数}
    clause: notice-1454
    symbol: α
    internal: true
    formula: terrains(terrain).exponent

functions:
  wind_profile:
    title: {en: Wind profile at a height, ja: その高さの風速の鉛直分布係数}
    clause: notice-1454
    symbol: E_r
    parameters: {height: m}
    valid:
      - when: height <= gradient_height
        otherwise:
          en: The wind profile ends at the terrain's gradient height.
          ja: 風速の鉛直分布の式は上空風高度 ZG 以下で適用します。
    formula: 1.7 * (max(height, profile_base_height) / gradient_height)^profile_exponent
