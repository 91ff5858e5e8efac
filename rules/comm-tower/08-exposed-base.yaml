# 8.2.1: an exposed base in one short-term load situation. Reactions and yield capacities are inputs.
uses: [08-bases]

inputs:
  mortar_strength:
    title: {en: Compressive strength of the mortar, ja: モルタルの圧縮強度}
    symbol: F_m
    unit: N/mm^2
    range: "> 0"
  bearing_stress:
    title: {en: Greatest stress in the concrete under the plate, ja: コンクリートの圧縮応力度}
    help:
      en: Give 0 only if the whole plate lifts; the checks of the compression side then do not apply.
      ja: ベースプレート全体が浮き上がる場合に限り 0 とします。圧縮側の検定は適用外になります。
    symbol: σ_c
    unit: N/mm^2
    range: ">= 0"
  bearing_force:
    title: {en: Resultant compression under the plate, ja: ベースプレート下面の圧縮合力}
    symbol: C
    unit: kN
    range: ">= 0"
  anchor_tension:
    title: {en: Tension in one anchor bolt, ja: アンカーボルト 1 本の引張力}
    help:
      en: Of the most loaded bolt. With 0, the checks of the tension side do not apply.
      ja: 最も引張力の大きいボルトの値です。0 の場合、引張側の検定は適用外になります。
    symbol: T
    unit: kN
    range: ">= 0"
  anchor_yield_force:
    title: {en: Yield force of one anchor bolt, ja: アンカーボルト 1 本の降伏引張耐力}
    symbol: P_by
    unit: kN
    range: "> 0"
  anchor_shear_capacity:
    title: {en: Yield shear of all the anchor bolts, ja: アンカーボルト全数の降伏せん断耐力}
    symbol: Q_y2
    unit: kN
    range: "> 0"
  plate_moment_compression:
    title: {en: Moment in the plate from bearing, ja: 圧縮力によるベースプレートの曲げモーメント}
    symbol: M_c
    unit: kN*m
  plate_moment_tension:
    title: {en: Moment in the plate from anchor tension, ja: 引張力によるベースプレートの曲げモーメント}
    symbol: M_t
    unit: kN*m
  plate_yield_moment:
    title: {en: Yield moment of the plate, ja: ベースプレートの曲げ耐力}
    help: {en: Over the same width as the plate's two moments., ja: 圧縮側・引張側の曲げモーメントと同じ幅あたりの値とします。}
    symbol: bM_y
    unit: kN*m
    range: "> 0"

values:
  plate_bears:
    title: {en: The plate bears on the concrete, ja: コンクリートに圧縮応力度が生じる}
    clause: 8.2.1.b.1
    type: boolean
    internal: true
    formula: bearing_stress > 0
  anchors_pulled:
    title: {en: The anchors are in tension, ja: アンカーボルトに引張力が生じる}
    clause: 8.2.1.b.2
    type: boolean
    internal: true
    formula: anchor_tension > 0
  base_shear_capacity:
    title: {en: "Shear capacity, by friction or by the bolts", ja: 柱脚のせん断耐力}
    clause: 8.2.1.c
    symbol: Q_y
    unit: kN
    formula: max(0.4 * bearing_force, anchor_shear_capacity)

checks:
  anchorage:
    title: {en: Anchorage length, ja: アンカーボルトの定着長さ}
    clause: 8.2.1.a.1
    require: anchors_long_enough
  mortar:
    title: {en: The mortar is as strong as the concrete, ja: モルタルの強度}
    clause: 8.2.1.a.4
    require: concrete_strength <= mortar_strength
  concrete_bearing:
    title: {en: Bearing on the concrete, ja: コンクリートの圧縮応力度の検定}
    clause: 8.2.1.b.1
    equation: 8-2-1
    applies: plate_bears
    require: safety_factor * bearing_stress <= allowable_concrete_compression['short']
  anchor_strength:
    title: {en: Tension in the anchor bolts, ja: アンカーボルトの引張の検定}
    clause: 8.2.1.b.2
    equation: 8-2-2
    applies: anchors_pulled
    require: safety_factor * anchor_tension <= anchor_yield_force
  plate_compression:
    title: {en: "Bending of the plate, compression side", ja: ベースプレートの検定（圧縮部分）}
    clause: [8.2.1.b.3, 8.2.1.a.5]
    equation: 8-2-3
    applies: plate_bears
    require: safety_factor * utilisation(plate_moment_compression, plate_yield_moment) <= 1
  plate_tension:
    title: {en: "Bending of the plate, tension side", ja: ベースプレートの検定（引張部分）}
    clause: [8.2.1.b.3, 8.2.1.a.5]
    equation: 8-2-4
    applies: anchors_pulled
    require: safety_factor * utilisation(plate_moment_tension, plate_yield_moment) <= 1
  plate_outlasts_anchor:
    title: {en: The anchors yield before the plate, ja: アンカーボルトの先行降伏}
    clause: 8.2.1.b.3
    notes: plate-outlasts-anchor
    applies: anchors_pulled
    require: abs(plate_moment_tension) * anchor_yield_force / anchor_tension <= plate_yield_moment
  base_shear:
    title: {en: Shear at the base, ja: 柱脚のせん断の検定}
    clause: 8.2.1.c
    equation: 8-2-5
    require: safety_factor * utilisation(shear_force, base_shear_capacity) <= 1

declarations:
  nuts_locked:
    title: {en: The anchors have washers and locked nuts, ja: アンカーボルトは座金と二重ナット等で緩み止め}
    clause: 8.2.1.a.2
  no_splitting_or_pullout:
    title: {en: "The concrete neither crushes nor splits, and no anchor pulls out", ja: コンクリートの圧壊・割裂とアンカーボルトの抜け出しがない}
    clause: 8.2.1.a.3
