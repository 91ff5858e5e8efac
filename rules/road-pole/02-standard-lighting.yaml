# (2): standard lighting poles, by table 2.2.
uses: [02-lighting]

valid:
  - when: matches_standard_drawing
    clause: 1.3
    otherwise:
      en: Table 2.2 is for standard poles only; use the kind lighting_pole.
      ja: 表-2.2 は標準タイプ専用です。種別 lighting_pole で計算してください。
  - when: design_wind_speed == 60 m/s
    clause: 2.1
    otherwise:
      en: Table 2.2 is for a wind of 60 m/s; for a stronger one use the kind lighting_pole.
      ja: 表-2.2 の計算風速は 60 m/s です。これを超える場合は種別 lighting_pole で計算してください。
  - when: steel_grade not in ('SM490', 'SMA490')
    clause: 2.1
    otherwise:
      en: Table 2.2 is for steel as strong as SS400; use the kind lighting_pole.
      ja: 表-2.2 は SS400 相当の材質の値です。種別 lighting_pole で計算してください。

inputs:
  pole_type:
    title: {en: Pole type, ja: 形式}
    help:
      en: Height in m, then the arm's reach in tenths of a metre; Y has two lamps, S is straight. A final B (base plate) changes nothing.
      ja: 地上高さ (m) とアームの出幅 (1/10 m) で表し、Y は 2 灯用、S は直線形です。末尾の B（ベースプレート式）は結果に影響しません。
    choices:
      8-8: {aliases: [8-8B]}
      8-8Y: {aliases: [8-8YB]}
      8-18: {aliases: [8-18B]}
      8-18Y: {aliases: [8-18YB]}
      10-8: {aliases: [10-8B]}
      10-8Y: {aliases: [10-8YB]}
      10-21: {aliases: [10-21B]}
      10-21Y: {aliases: [10-21YB]}
      10-23: {aliases: [10-23B]}
      10-23Y: {aliases: [10-23YB]}
      12-8: {aliases: [12-8B]}
      12-8Y: {aliases: [12-8YB]}
      12-23: {aliases: [12-23B]}
      12-23Y: {aliases: [12-23YB]}
      12-28: {aliases: [12-28B]}
      12-28Y: {aliases: [12-28YB]}
      S8: {aliases: [S8B]}
      S10: {aliases: [S10B]}
      S12: {aliases: [S12B]}
  matches_standard_drawing:
    title: {en: The pole is of the standard type, ja: 標準タイプ}
    help:
      en: A round tapered pole as in figure 2.1, with no sign, banner or camera attached.
      ja: 図-2.1 の丸形テーパーポールで、標識・バナー・カメラなどの添架物がないものです。
    clause: 1.3
    type: boolean

tables:
  lighting_limits:
    title: {en: "Table 2.2, limit thickness of standard lighting poles", ja: 表-2.2 標準タイプの道路照明の限界板厚}
    clause: 2.2
    notes: lighting-table
    keys: [pole_type, luminaire]
    file: tables/2-2-lighting-poles.csv

values:
  limit_thickness:
    title: {en: Limit thickness, ja: 限界板厚}
    clause: 2.2
    symbol: t_L
    unit: mm
    valid:
      - when: listed(lighting_limits(pole_type, luminaire))
        otherwise:
          en: Table 2.2 does not have this luminaire on this pole; use the kind lighting_pole.
          ja: この形式と照明器具の組合せは表-2.2 にありません。種別 lighting_pole で計算してください。
    formula: lighting_limits(pole_type, luminaire).limit

checks:
  remaining_thickness:
    title: {en: Remaining wall thickness, ja: 残存板厚の判定}
    clause: 1.1
    require: wall_suffices
