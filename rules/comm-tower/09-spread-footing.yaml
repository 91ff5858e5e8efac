# 9.6: a spread footing in one load situation. These checks are strict, and have no safety factor.
uses: [09-footings]

inputs:
  footing_length:
    title: {en: Length of the footing along the moment, ja: フーチングの長さ}
    help: {en: The side in the direction in which the moment acts., ja: モーメントの作用する方向の底面長さです。}
    symbol: L
    unit: m
    range: "> 0"
  footing_width:
    title: {en: Width of the footing, ja: フーチングの幅}
    symbol: B
    unit: m
    range: "> 0"
  moment:
    title: {en: Moment at the underside, ja: 底面のモーメント}
    help: {en: Give 0 if the grade beams take it all (9.5.1)., ja: 地中梁がすべて負担する場合は 0 とします（9.5.1）。}
    symbol: M
    unit: kN*m
  shear_force:
    title: {en: Horizontal force, ja: 水平力}
    symbol: H
    unit: kN
  allowable_bearing:
    title: {en: Allowable bearing pressure, ja: 地盤の許容応力度}
    symbol: q_a
    unit: kN/m^2
    range: "> 0"
  friction_coefficient:
    title: {en: Friction between footing and ground, ja: 基礎底面と地盤の摩擦係数}
    symbol: μ
    range: "> 0"

functions:
  eccentricity_under:
    title: {en: Eccentricity ratio under a load, ja: 偏心率}
    clause: 9.6.2.b
    symbol: ε
    parameters: {load: kN}
    applies: load > 0
    cases:
      - when: moment == 0
        formula: 0
      - formula: abs(moment) / (load * footing_length)
  pressure_factor_at:
    title: {en: Contact pressure factor at an eccentricity, ja: 接地圧係数}
    clause: 9.6.2.b
    symbol: α
    parameters: {eccentricity: number}
    applies: eccentricity < edge_eccentricity
    cases:
      - when: eccentricity <= 1 / 6
        formula: 1 + 6 * eccentricity
      - when: eccentricity > 1 / 6
        formula: 2 / (1.5 - 3 * eccentricity)
  pressure_under:
    title: {en: Contact pressure under a load, ja: 接地圧}
    clause: [9.6.2.b, 9.6.2.a]
    symbol: σ
    unit: kN/m^2
    parameters: {factor: number, load: kN}
    formula: factor * load / (footing_length * footing_width)

values:
  uplift_resistance:
    title: {en: Resistance to uplift, ja: 引抜耐力}
    clause: 9.6.1
    equation: 9-6-1
    symbol: R_t
    unit: kN
    formula: holding_weight

  edge_eccentricity:
    title: {en: Eccentricity ratio at the edge of the footing, ja: 底面の縁に当たる偏心率}
    clause: 9.1.1
    symbol: ε_max
    internal: true
    formula: 1 / 2
  eccentricity_ratio:
    title: {en: Eccentricity ratio, ja: 偏心率}
    clause: 9.6.2.b
    symbol: ε
    formula: eccentricity_under(vertical_load)
  pressure_factor:
    title: {en: Contact pressure factor, ja: 接地圧係数}
    clause: 9.6.2.b
    symbol: α
    formula: pressure_factor_at(eccentricity_ratio)
  contact_pressure:
    title: {en: Greatest contact pressure, ja: 最大接地圧}
    clause: [9.6.2.b, 9.6.2.a]
    symbol: σ
    unit: kN/m^2
    formula: pressure_under(pressure_factor, vertical_load)

  buoyed_load:
    title: {en: "Downward load, less buoyancy", ja: 浮力を考慮した圧縮力}
    clause: 9.6.2.b
    symbol: P′
    unit: kN
    formula: holding_weight - axial_force
  buoyed_eccentricity_ratio:
    title: {en: Eccentricity ratio with buoyancy, ja: 浮力を考慮した偏心率}
    clause: 9.6.2.b
    notes: buoyancy
    symbol: ε′
    formula: eccentricity_under(buoyed_load)
  buoyed_pressure_factor:
    title: {en: Contact pressure factor with buoyancy, ja: 浮力を考慮した接地圧係数}
    clause: 9.6.2.b
    symbol: α′
    formula: pressure_factor_at(buoyed_eccentricity_ratio)
  buoyed_contact_pressure:
    title: {en: Greatest contact pressure with buoyancy, ja: 浮力を考慮した最大接地圧}
    clause: 9.6.2.b
    symbol: σ′
    unit: kN/m^2
    formula: pressure_under(buoyed_pressure_factor, buoyed_load)

  sliding_resistance:
    title: {en: Friction at the underside, ja: 底面の摩擦抵抗力}
    clause: 9.6.3
    equation: 9-6-4
    notes: sliding-weight
    symbol: R_f
    unit: kN
    formula: friction_coefficient * max(0, buoyed_load)

  loads_the_ground:
    title: {en: The footing presses or tilts on the ground, ja: 底面に圧縮力又はモーメントが作用する}
    clause: 9.1.1
    type: boolean
    internal: true
    formula: vertical_load > 0 or moment != 0
  lifts_off:
    title: {en: No downward load is left, ja: 底面の圧縮力が残らない}
    clause: 9.1.1
    notes: buoyancy
    type: boolean
    internal: true
    formula: vertical_load <= 0 or buoyed_load <= 0
  stands_upright:
    title: {en: "The resultant lies within the footing, with and without buoyancy", ja: 浮力の有無によらず合力が底面内にある}
    clause: 9.1.1
    type: boolean
    internal: true
    all: [eccentricity_ratio < edge_eccentricity, buoyed_eccentricity_ratio < edge_eccentricity]

checks:
  uplift:
    title: {en: Uplift, ja: 引抜きの検定}
    clause: 9.6.1
    equation: 9-6-1
    applies: axial_force > 0
    require: axial_force < uplift_resistance
  overturning:
    title: {en: Overturning, ja: 転倒の検定}
    clause: 9.1.1
    applies: loads_the_ground
    cases:
      - when: moment == 0
        require: eccentricity_ratio < edge_eccentricity
      - when: lifts_off
        fail: &nothing_holds_it
          en: No downward load is left to resist the moment.
          ja: モーメントに抵抗する圧縮力が残っていません。
      - require: stands_upright
  bearing:
    title: {en: Contact pressure, ja: 接地圧の検定}
    clause: [9.6.2.b, 9.6.2.a]
    applies: loads_the_ground
    cases:
      - when: moment == 0
        clause: 9.6.2.a
        equation: 9-6-2
        require: contact_pressure < allowable_bearing
      - when: lifts_off
        fail: *nothing_holds_it
      - when: not stands_upright
        fail:
          en: The resultant lies at or beyond the edge of the footing (ε ≥ 1/2).
          ja: 合力が底面の縁又はその外側にあります（ε ≥ 1/2）。
      - equation: 9-6-3
        all: [contact_pressure < allowable_bearing, buoyed_contact_pressure < allowable_bearing]
  sliding:
    title: {en: Sliding, ja: 滑動の検定}
    clause: 9.6.3
    equation: 9-6-4
    applies: shear_force != 0
    require: abs(shear_force) < sliding_resistance

declarations:
  spread_footing_standard:
    title: {en: An inverted T of reinforced concrete on good ground, ja: 良質な地盤上の鉄筋コンクリート造逆 T 字型基礎}
    clause: 9.2.1
    notes: firm-limits
