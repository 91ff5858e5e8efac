# Interpretation article 10, paragraph 1, item 3, and table 1: the storm, on either route.
uses: [int-07-scope, common/wind-profile]

inputs:
  hub_height:
    title: {en: Hub height, ja: ハブ高さ}
    clause: table.1
    symbol: H_h
    unit: m
    range: 0 < x <= 250
  pitch_controlled:
    title: {en: Pitch controlled, ja: ピッチ制御}
    clause: table.1
    type: boolean
  has_gearbox:
    title: {en: Has a gearbox, ja: 増速機}
    clause: table.1
    type: boolean
  force_coefficient:
    title: {en: Force coefficient, ja: 風力係数}
    clause: int.11.1.c
    symbol: C_f
    range: "> 0"
    help: {en: From notice 1454 or a wind tunnel test., ja: 告示第1454号または風洞試験によります。}
  design_velocity_pressure:
    title: {en: Velocity pressure used in the analysis, ja: 設計用速度圧}
    symbol: q_d
    unit: N/m^2
    range: ">= 0"

tables:
  gust_factors:
    title: {en: "Table 1, gust factors before η is subtracted", ja: 別表第1 ガスト影響係数（η を差し引く前の値）}
    clause: table.1
    keys: [terrain, pitch_controlled]
    rows: |
      terrain, pitch_controlled, up_to_20, from_80
      I,       false,            2.5,      1.8
      I,       true,             2.6,      2.0
      II,      false,            2.8,      2.0
      II,      true,             2.9,      2.1
      III,     false,            3.2,      2.1
      III,     true,             3.4,      2.2
      IV,      false,            3.8,      2.3
      IV,      true,             4.0,      2.5

values:
  wind_profile_factor:
    title: {en: Wind profile factor at the hub, ja: 平均風速の高さ方向の分布係数}
    clause: table.1
    notes: [profile-parameters, profile-at-hub]
    symbol: E_r
    formula: wind_profile(hub_height)

  structural_damping:
    title: {en: Structural damping in percent, ja: 構造減衰比（%）}
    clause: table.1
    notes: damping-in-percent
    symbol: ζ_s
    internal: true
    formula: if has_gearbox then 0.8 else 0.5
  damping_correction:
    title: {en: Damping correction of the gust factor, ja: 構造減衰比による補正値}
    clause: table.1
    symbol: η
    formula: (structural_damping - 0.5) / 3

  low_gust_factor:
    title: {en: "Gust factor of column (1), up to 20 m", ja: (1) 欄のガスト影響係数（20 m 以下）}
    clause: table.1
    symbol: G_f1
    internal: true
    formula: gust_factors(terrain, pitch_controlled).up_to_20 - damping_correction
  high_gust_factor:
    title: {en: "Gust factor of column (3), from 80 m", ja: (3) 欄のガスト影響係数（80 m 以上）}
    clause: table.1
    notes: gust-column-3
    symbol: G_f3
    internal: true
    formula: gust_factors(terrain, pitch_controlled).from_80
  gust_factor:
    title: {en: Gust factor, ja: ガスト影響係数}
    clause: table.1
    symbol: G_f
    overridable: true
    range: "> 0"
    help:
      en: Give it only from a wind tunnel test or from measurements.
      ja: 風洞試験または実測の結果による場合にのみ入力します。
    cases:
      - when: hub_height <= 20 m
        formula: low_gust_factor
      - when: 20 m < hub_height < 80 m
        formula: low_gust_factor + (high_gust_factor - low_gust_factor) * (hub_height - 20 m) / (80 m - 20 m)
      - when: hub_height >= 80 m
        formula: high_gust_factor

  exposure_factor:
    title: {en: Exposure factor, ja: 速度圧の高さ方向の分布係数}
    clause: table.1
    symbol: E
    formula: wind_profile_factor^2 * gust_factor

  velocity_pressure:
    title: {en: Velocity pressure, ja: 速度圧}
    clause: int.10.1.3
    notes: [half-air-density, speed-or-pressure]
    symbol: q
    unit: N/m^2
    formula: 0.6 kg/m^3 * exposure_factor * basic_wind_speed^2
  wind_pressure:
    title: {en: Wind pressure, ja: 風圧力}
    clause: int.11.1.c
    notes: wind-item
    symbol: w
    unit: N/m^2
    formula: velocity_pressure * force_coefficient

checks:
  wind_level:
    title: {en: The analysis used enough wind, ja: 設計用速度圧の確認}
    clause: [int.10.1.3, int.11.1.c]
    applies: specified_support
    require: design_velocity_pressure >= velocity_pressure

constraints:
  hub_below_tip:
    about: hub_height
    require: hub_height <= total_height
    otherwise:
      en: the hub cannot be above total_height, the height of the blade tip
      ja: ハブ高さは風力設備全体高（total_height、ブレード先端の高さ）以下でなければなりません
