# 2.2(2) and 4.3: judgement ③, and the number of hoops.
uses: [02-flow, 02-cover-and-hoop-ratio, A1-beam]

tables:
  ductility_factors:
    title: {en: Ductility factors by shape, ja: 形状ごとの靭性に関する係数}
    clause: [2.2.2.3, 4.3.2]
    keys: [shape]
    rows: |
      shape, drift, divisor, notes
      side,  0.03,  19,
      cross, 0.03,  19,      cross-as-side
      L,     0.03,  8.9,     spread-ductility
      T,     0.024, 4.8,     spread-ductility

  ductility_bases:
    title: {en: αwo by shape and transverse beams, ja: 形状と直交梁ごとの αwo}
    clause: 2.2.2.3
    keys: [shape, transverse]
    rows: |
      shape,        transverse,  base
      side | cross, both,        1.0
      side | cross, one,         0.6
      side | cross, none,        0.4
      L,            one,         0.8
      T,            one,         0.7
      L | T,        both | none,

inputs:
  design_class:
    title: {en: Design class, ja: 設計区分}
    choices: [I, II]
  hoop_sets:
    title: {en: Sets of hoops as drawn, ja: 柱型横補強筋の組数}
    symbol: n_s
    type: integer
    range: ">= 0"

values:
  required_hoop_ratio:
    title: {en: Required hoop ratio, ja: 柱型必要横補強筋比}
    clause: 2.2.2.2
    symbol: p_jwh
    formula: max(least_hoop_ratio, hoop_ratio)

  doubled_top_hoop:
    title: {en: The top hoop is doubled, ja: 柱型頂部フープ筋のダブル巻き}
    clause: 4.3.1
    type: boolean
    overridable: true
    formula: product_series(series).doubled_top_hoop

  hoop_sets_between_bars:
    title: {en: Sets of hoops between the outermost beam bars, ja: 梁上下最外縁主筋間の横補強筋組数}
    clause: 4.3.1
    symbol: n_so
    type: integer
    internal: true
    formula: round_up(pedestal_width * required_hoop_ratio * outer_lever_arm / hoop_set_area)

  required_hoop_sets:
    title: {en: Required sets of hoops, ja: 柱型横補強筋の必要組数}
    clause: 4.3.1
    symbol: n_s,req
    type: integer
    cases:
      - {when: doubled_top_hoop, equation: 検定 3, formula: hoop_sets_between_bars + 1, notes: building-c-sets}
      - {equation: 検定 4, formula: hoop_sets_between_bars}

  hoop_stress:
    title: {en: Amount of hoops, ja: 柱型横補強筋量}
    clause: 2.2.2.3
    symbol: p_jwh·σ_wy
    unit: N/mm^2
    formula: required_hoop_ratio * raised_yield_strength(hoop_grade)

  confinement_stress:
    title: {en: Amount of confining bars, ja: 定着部拘束筋量}
    clause: 2.2.2.3
    symbol: p_jwhH·σ_wyH
    unit: N/mm^2
    formula: confinement_force / (pedestal_width * outer_lever_arm)

  total_hoop_stress:
    title: {en: Total transverse reinforcement, ja: 柱型全補強筋量}
    clause: 2.2.2.3
    symbol: Σp_jwh·σ_wy
    unit: N/mm^2
    formula: hoop_stress + confinement_stress

  design_drift:
    title: {en: Design drift angle, ja: 設計限界層間変形角}
    clause: 2.2.2.3
    symbol: R_uD
    internal: true
    formula: if design_class == 'II' then 1 / 50 else 1 / 75

  limit_drift:
    title: {en: Limit drift angle, ja: 限界層間変形角}
    clause: 4.3.2
    symbol: R_ua
    formula: ductility_factors(joint_shape).drift * (if shear_check_required then shear_margin else 1)

  ductility_base:
    title: {en: Factor for transverse beams in ③, ja: 直交梁による係数αwo}
    help:
      en: For an L or T joint with transverse beams on both sides or none, give it from the guideline.
      ja: L 形・T 形で直交梁が両側または無の場合は、本編の値を入力します。
    clause: 4.3.2
    symbol: α_wo
    range: "> 0"
    overridable: true
    formula: ductility_bases(joint_shape, transverse_beams).base

  required_hoop_stress:
    title: {en: Required transverse reinforcement, ja: 柱型必要補強筋量}
    clause: 2.2.2.3
    notes: required-reinforcement
    symbol: Σp_j·σ_y
    unit: N/mm^2
    formula: >
      max(0, (2 * design_drift / limit_drift - ductility_base)
      * concrete_strength / ductility_factors(joint_shape).divisor)

checks:
  ductility:
    title: {en: ③ Total transverse reinforcement, ja: 判定③ 柱型全補強筋量}
    clause: 2.2.2.3
    require: required_hoop_stress <= total_hoop_stress
    advice:
      - when: shear_check_required and upper_bound_governs
        text:
          en: This rests, through λp, on the upper bound cQcu of the column shear. If the beam yields first, give its cQgu (guideline equation 5.1.5) as design_column_shear.
          ja: この判定は、柱せん断力の上限値 cQcu から求めた λp によります。基礎梁の降伏が先行する場合は、本編 式(5.1.5) の cQgu を design_column_shear に入力してください。

  hoop_count:
    title: {en: Sets of hoops, ja: 柱型横補強筋の組数}
    clause: 4.3.1
    notes: drawn-sets
    cases:
      - when: given(hoop_sets) and hoop_sets == 0
        fail: {en: There are no hoops., ja: 柱型横補強筋がありません。}
      - require: required_hoop_sets <= hoop_sets
