# Interpretation article 10, paragraph 1, items 4 and 5, and table 2: ground motion.
uses: [int-07-scope]

inputs:
  seismic_zone_factor:
    title: {en: Seismic zone factor, ja: 地震地域係数}
    clause: table.2
    symbol: Z
    range: "> 0"
    help: {en: "From notice 1793, between 0.7 and 1.0.", ja: 告示第1793号の値（0.7〜1.0）です。}
  natural_period:
    title: {en: Natural period, ja: 周期}
    clause: table.2
    symbol: T
    unit: s
    range: ">= 0"
  motion_duration:
    title: {en: Duration of the ground motion, ja: 継続時間}
    clause: int.10.1.4.a.2
    symbol: t_d
    unit: s
    range: "> 0"
  site_specific_motion:
    title: {en: The ground motion was set from the site's faults and distances, ja: 敷地周辺の断層等を考慮して地震動を定めた}
    clause: [int.10.1.4.a.1, int.10.1.4.a.2]
    type: boolean

values:
  zone_factor:
    title: {en: Seismic zone factor within its range, ja: 適用範囲内の地震地域係数}
    clause: table.2
    symbol: Z
    internal: true
    valid:
      - when: 0.7 <= seismic_zone_factor <= 1.0
        otherwise:
          en: The seismic zone factor Z runs from 0.7 to 1.0.
          ja: 地震地域係数 Z の範囲は 0.7〜1.0 です。
    formula: seismic_zone_factor

  rare_spectrum:
    title: {en: Response spectrum of the rare earthquake, ja: 稀に発生する地震動の加速度応答スペクトル}
    clause: [table.2, int.10.1.4.a.1]
    notes: spectrum-table
    symbol: S_a
    unit: m/s^2
    empirical: {natural_period: s}
    cases:
      - when: natural_period < 0.16
        formula: (0.64 + 6 * natural_period) * zone_factor
      - when: 0.16 <= natural_period < 0.64
        formula: 1.6 * zone_factor
      - when: natural_period >= 0.64
        formula: 1.024 / natural_period * zone_factor
  extreme_spectrum:
    title: {en: Response spectrum of the very rare earthquake, ja: 極めて稀に発生する地震動の加速度応答スペクトル}
    clause: [table.2, int.10.1.5]
    notes: spectrum-table
    symbol: S_a′
    unit: m/s^2
    formula: 5 * rare_spectrum

checks:
  motion_length:
    title: {en: The ground motion lasts long enough, ja: 地震動の継続時間}
    clause: int.10.1.4.a.2
    applies: on_dynamic_route and not site_specific_motion
    require: motion_duration >= 60 s
