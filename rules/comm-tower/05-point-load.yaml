# 5.2.2: a horizontal member that supports no landing carries a point load.
inputs:
  supports_landing:
    title: {en: Supports a landing, ja: 踊場支持}
    type: boolean

values:
  takes_point_load:
    title: {en: A horizontal member that supports no landing, ja: 踊場を支持しない水平材}
    clause: 5.2.2
    type: boolean
    internal: true
    formula: role == 'horizontal' and not supports_landing
  point_load:
    title: {en: Point load, ja: 集中荷重}
    clause: 5.2.2
    symbol: P
    unit: N
    internal: true
    formula: 1500 N
  point_load_deflection:
    title: {en: Deflection under the point load, ja: 集中荷重によるたわみ}
    clause: 5.2.2
    notes: point-load
    symbol: δ
    unit: mm
    formula: point_load * span^3 / (48 * steel_modulus * min_inertia)
  point_load_stress:
    title: {en: Bending stress under the point load, ja: 集中荷重による曲げ応力度}
    clause: 5.2.2
    notes: point-load
    symbol: σ_P
    unit: N/mm^2
    internal: true
    formula: point_load * span / (4 * section_modulus)

checks:
  point_load_stiffness:
    title: {en: Deflection under the point load, ja: 集中荷重によるたわみの検定}
    clause: 5.2.2
    applies: takes_point_load
    require: point_load_deflection <= span / 300
  point_load_strength:
    title: {en: Strength under the point load, ja: 集中荷重による曲げの検定}
    clause: 5.2.2
    applies: takes_point_load
    require: safety_factor * point_load_stress <= allowable_bending
