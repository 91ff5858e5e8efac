# 9.4 and 9.6.1: the depth and the weights of a footing, on soil or on piles.
uses: [04-concrete]

inputs:
  axial_force:
    title: {en: "Axial force from the tower, tension positive", ja: 軸力}
    help: {en: Uplift is positive and compression negative., ja: 引抜きを正、圧縮を負とします。}
    symbol: N
    unit: kN
  concrete_volume:
    title: {en: Volume of the footing and its share of the beams, ja: フーチングと地中梁の体積}
    symbol: V
    unit: m^3
    range: "> 0"
  submerged_volume:
    title: {en: Part of that volume under water, ja: 地下水位以下の体積}
    symbol: V_w
    unit: m^3
    range: ">= 0"
  soil_weight:
    title: {en: Weight of the soil directly above the footing, ja: フーチング直上の土の重量}
    help:
      en: No buoyancy is deducted from this figure. Where the soil is under water, check uplift with its submerged weight.
      ja: この値から浮力は差し引かれません。土が地下水位以下にある場合、引抜きは水中重量で検討します。
    symbol: W_2
    unit: kN
    range: ">= 0"
  base_depth:
    title: {en: Depth from the ground to the underside, ja: 地盤面からフーチング下端までの深さ}
    symbol: D_f
    unit: m
    range: "> 0"
  frost_depth:
    title: {en: Frost depth, ja: 凍結深度}
    help: {en: Give 0 m where the ground does not freeze., ja: 凍結しない地域は 0 m とします。}
    symbol: D_z
    unit: m
    range: ">= 0"

values:
  concrete_weight:
    title: {en: Weight of the concrete in air, ja: フーチングと地中梁の自重（浮力を除かない）}
    clause: 9.6.1
    symbol: W_c
    unit: kN
    internal: true
    formula: concrete_unit_weight * concrete_volume
  footing_weight:
    title: {en: "Weight of the concrete, less buoyancy", ja: フーチングと地中梁の自重（浮力による低減後）}
    clause: 9.6.1
    symbol: W_1
    unit: kN
    formula: concrete_weight - 9.8 kN/m^3 * submerged_volume
  holding_weight:
    title: {en: Weight that holds the footing down, ja: 引抜きに抵抗する重量}
    clause: 9.6.1
    equation: 9-6-1
    symbol: W
    unit: kN
    internal: true
    formula: footing_weight + soil_weight
  vertical_load:
    title: {en: Downward load at the underside, ja: フーチング底面に作用する圧縮力}
    clause: 9.6.2.a
    symbol: P
    unit: kN
    formula: concrete_weight + soil_weight - axial_force

checks:
  frost:
    title: {en: The footing lies below the frost, ja: 凍結深度の検定}
    clause: 9.4
    applies: frost_depth > 0
    require: frost_depth <= base_depth

constraints:
  submerged_within_volume:
    about: submerged_volume
    require: submerged_volume <= concrete_volume
    otherwise:
      en: it cannot exceed concrete_volume
      ja: concrete_volume 以下の値を入力してください
