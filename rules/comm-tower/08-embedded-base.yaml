# 8.2.2: an embedded base in one short-term load situation. Yield capacities are inputs.
uses: [08-bases]

inputs:
  embedment_depth:
    title: {en: Depth of embedment, ja: 埋込み深さ}
    symbol: d
    unit: mm
    range: "> 0"
  column_depth:
    title: {en: Depth of the column's section, ja: 柱の断面せい}
    symbol: D_c
    unit: mm
    range: "> 0"
  axial_force:
    title: {en: "Axial force, tension positive", ja: 軸力}
    help: {en: Compression is negative., ja: 引張を正、圧縮を負とします。}
    symbol: N
    unit: kN
  moment:
    title: {en: Moment at the base, ja: 曲げモーメント}
    symbol: M
    unit: kN*m
  yield_moment:
    title: {en: Yield moment at the top of the grade beam, ja: 降伏曲げ耐力}
    symbol: M_y
    unit: kN*m
    range: "> 0"
  yield_shear:
    title: {en: Shear in the column at the yield moment, ja: 降伏曲げ耐力時の柱せん断力}
    symbol: Q_y
    unit: kN
    range: "> 0"
  bearing_capacity_below:
    title: {en: Yield bearing force under the plate, ja: ベースプレート下面の降伏支圧耐力}
    symbol: cN_y
    unit: kN
    range: "> 0"
  bearing_capacity_above:
    title: {en: Yield bearing force on top of the plate, ja: ベースプレート上面の降伏支圧耐力}
    symbol: tN_y1
    unit: kN
    range: "> 0"
  anchor_pullout_capacity:
    title: {en: Yield pull-out force of all the anchor bolts, ja: アンカーボルトの降伏引抜耐力}
    symbol: tN_y2
    unit: kN
    range: "> 0"

values:
  anchors_developed:
    title: {en: The anchors are fully developed, ja: アンカーボルトの定着が十分}
    help: {en: Give false if there are no anchor bolts., ja: アンカーボルトがない場合は false とします。}
    clause: 8.2.2.c
    notes: developed-anchors
    type: boolean
    overridable: true
    formula: anchors_long_enough
  tension_capacity:
    title: {en: Yield force in tension, ja: 降伏引張軸方向耐力}
    clause: 8.2.2.c
    symbol: tN_y
    unit: kN
    cases:
      - when: anchors_developed
        formula: max(bearing_capacity_above, anchor_pullout_capacity)
      - formula: bearing_capacity_above

checks:
  embedment:
    title: {en: Depth of embedment, ja: 埋込み深さの検定}
    clause: 8.2.2.a.2
    require: 2 * column_depth <= embedment_depth
  embedded_bending:
    title: {en: Bending of the embedded base, ja: 埋込柱脚の曲げの検定}
    clause: 8.2.2.b
    equation: 8-2-6
    require: safety_factor * utilisation(moment, yield_moment) <= 1
  embedded_shear:
    title: {en: Shear of the embedded base, ja: 埋込柱脚のせん断の検定}
    clause: 8.2.2.b
    equation: 8-2-7
    require: safety_factor * utilisation(shear_force, yield_shear) <= 1
  embedded_compression:
    title: {en: Compression of the embedded base, ja: 埋込柱脚の圧縮の検定}
    clause: 8.2.2.c
    equation: 8-2-8
    applies: axial_force < 0
    require: safety_factor * abs(axial_force) <= bearing_capacity_below
  embedded_tension:
    title: {en: Tension of the embedded base, ja: 埋込柱脚の引張の検定}
    clause: 8.2.2.c
    equation: 8-2-9
    applies: axial_force > 0
    require: safety_factor * axial_force <= tension_capacity

declarations:
  plate_stays_elastic:
    title: {en: "Plate or studs carry the axial force, and the plate stays elastic", ja: 軸力はベースプレート又はスタッドで伝達しベースプレートは弾性を維持}
    clause: 8.2.2.a.1
  embedment_reinforced:
    title: {en: The concrete around the embedded column is reinforced, ja: 埋込部のまわりに補強筋を配置}
    clause: 8.2.2.a.3
