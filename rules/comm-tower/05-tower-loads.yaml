# 5.2: the loads that the source fixes itself. Wind and seismic forces come from the Association manual.
sets:
  live_load_use:
    title: {en: What a live load is used for, ja: 積載荷重の用途}
    clause: 5.2.2
    cases:
      floor: {title: {en: floors and joists, ja: 床版又は小梁計算用}}
      frame: {title: {en: "girders, columns and foundations", ja: 大梁、柱又は基礎計算用}}
      seismic: {title: {en: seismic force, ja: 地震力計算用}}

tables:
  live_loads:
    title: {en: "Table 5-2-1, live loads", ja: 表 5-2-1 積載荷重}
    clause: 5.2.2
    notes: live-load-columns
    keys: [use]
    rows: |
      use,     load [N/m^2]
      floor,   1800
      frame,   1300
      seismic, 600

inputs:
  member_weight:
    title: {en: Weight of the members, ja: 部材重量}
    help: {en: Without gusset plates and bolts., ja: 接合部のプレートとボルトを含まない重量です。}
    symbol: W_m
    unit: kN
    range: ">= 0"
  snow_depth:
    title: {en: Depth of snow, ja: 積雪量}
    symbol: d_s
    unit: cm
    range: ">= 0"
  nankai_region:
    title: {en: In the Shizuoka or Chukyo area, ja: 静岡・中京地域}
    help:
      en: The areas that MLIT lists for long-period motion from a Nankai Trough earthquake.
      ja: 国土交通省が南海トラフ沿いの巨大地震による長周期地震動対策の対象としている地域です。
    type: boolean
  seismic_zone_factor:
    title: {en: Seismic zone factor used in the design, ja: 地震地域係数}
    symbol: Z
    range: "> 0"

values:
  dead_load:
    title: {en: "Dead load of the members, with plates and bolts", ja: 固定荷重（接合部の割増を含む）}
    clause: 5.2.1
    symbol: G
    unit: kN
    formula: 1.6 * member_weight
  landing_live_load:
    title: {en: Live load on landings, ja: 踊場の積載荷重}
    clause: 5.2.2
    symbol: P
    unit: N/m^2
    over: live_load_use
    formula: live_loads(live_load_use).load
  snow_load:
    title: {en: Snow load, ja: 雪荷重}
    clause: 5.2.3
    symbol: S
    unit: N/m^2
    formula: 30 N/m^2/cm * snow_depth

checks:
  zone_factor:
    title: {en: Zone factor in Shizuoka and Chukyo, ja: 静岡・中京地域の地震地域係数}
    clause: 5.2.5
    applies: nankai_region
    require: seismic_zone_factor >= 1.2

declarations:
  other_loads_assessed:
    title: {en: "Other loads, such as strung wires, were assessed", ja: 架渉線荷重などその他の荷重を評価済み}
    clause: 5.2.6
