# Interpretation article 10, paragraph 1, item 2: snow, on either route.
uses: [int-07-scope, int-10-snow-region]

inputs:
  snow_depth:
    title: {en: Design depth of snow, ja: 垂直積雪量}
    clause: int.10.1.2.c
    symbol: d
    unit: cm
    range: ">= 0"
  snow_unit_weight:
    title: {en: Unit weight of snow, ja: 積雪の単位荷重}
    clause: int.10.1.2.b
    symbol: ρ
    unit: N/m^2/cm
    range: ">= 0"
  plan_area:
    title: {en: Plan area of the turbine, ja: 水平投影面積}
    clause: int.10.1.2.a
    symbol: A
    unit: m^2
    range: "> 0"
  snow_weight_set_locally:
    title: {en: The local authority sets another unit weight, ja: 特定行政庁が単位荷重を別に定めている}
    clause: int.10.1.2.b
    type: boolean
  snow_surveyed:
    title: {en: The given snow load is a surveyed 50-year value, ja: 積雪荷重を調査による50年再現期待値とした}
    clause: int.10.1.2.d
    type: boolean
  snow_reduction_posted:
    title: {en: "Measures reduce the snow load, and a notice says so", ja: 積雪荷重の軽減措置を講じ表示している}
    clause: int.10.1.2.e
    type: boolean
  design_snow_load:
    title: {en: Snow load used in the analysis, ja: 設計用積雪荷重}
    symbol: S_d
    unit: kN
    range: ">= 0"

values:
  snow_load:
    title: {en: Snow load, ja: 積雪荷重}
    clause: [int.10.1.2.a, int.11.1.b]
    symbol: S
    unit: kN
    overridable: true
    range: ">= 0"
    formula: snow_unit_weight * plan_area * snow_depth

checks:
  snow_weight:
    title: {en: Least unit weight of snow, ja: 積雪の単位荷重の下限}
    clause: int.10.1.2.b
    applies: specified_support and not (heavy_snow_region and snow_weight_set_locally)
    require: snow_unit_weight >= 20 N/m^2/cm

  snow_level:
    title: {en: The analysis used enough snow, ja: 設計用積雪荷重の確認}
    clause: [int.10.1.2.a, int.11.1.b]
    applies: specified_support
    require: design_snow_load >= snow_load

  snow_basis:
    title: {en: Grounds for a given snow load, ja: 直接入力した積雪荷重の根拠}
    clause: [int.10.1.2.d, int.10.1.2.e]
    basis: declared
    applies: specified_support and given(snow_load)
    any: [snow_surveyed, snow_reduction_posted]
