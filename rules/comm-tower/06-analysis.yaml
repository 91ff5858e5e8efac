# 6.1: how the tower is analysed.
inputs:
  tower_height:
    title: {en: Height of the tower, ja: 鉄塔高}
    help:
      en: From the top of the foundation, without the lightning rod and obstruction lights.
      ja: 基礎天端から測り、避雷針と航空障害灯は含めません。
    symbol: H
    unit: m
    range: "> 0"
  time_history_analysis:
    title: {en: A time-history analysis was made, ja: 時刻歴応答解析を実施}
    type: boolean
  minister_approval:
    title: {en: The Minister approved the design, ja: 大臣認定}
    type: boolean

checks:
  large_tower:
    title: {en: Analysis and approval of a large tower, ja: 大規模鉄塔の計算}
    clause: 6.1.2
    applies: tower_height >= 45 m
    all: [time_history_analysis, minister_approval]

declarations:
  elastic_3d_analysis:
    title: {en: The frame was analysed elastically in three dimensions, ja: 弾性立体解析により算定}
    clause: 6.1.1.a
    notes: firm-limits
  both_directions_analysed:
    title: {en: "Vertical loads, and horizontal loads at 0° and 45°, were analysed", ja: 鉛直荷重と直角・45 度方向の水平荷重について算定}
    clause: 6.1.1.b
  bases_rigid:
    title: {en: The bases are modelled as rigid, ja: 柱脚部は剛接合}
    clause: 6.1.1.c
    notes: firm-limits
