# 4.2: the equivalent static seismic load, and the dead load of the line angle.
uses: [04-directions]

inputs:
  spectral_acceleration:
    title: {en: Peak of the acceleration response spectrum, ja: 入力加速度応答スペクトルの最大値}
    help:
      en: The spectrum's plateau at 5 % damping, not the peak ground acceleration. It may be typed in gal.
      ja: 地動の最大加速度ではなく、減衰 5 % の応答スペクトルの一定値です。gal でも入力できます。
    symbol: a_m
    unit: cm/s^2
    range: "> 0"
  corner_period:
    title: {en: Period at which the spectrum's plateau ends, ja: 一定値区間の上限周期}
    symbol: T_c
    unit: s
    range: "> 0"
  damping_correction:
    title: {en: Correction for damping, ja: 減衰定数による補正係数}
    help: {en: 1.3 is for the 2 % damping of an angle-steel tower., ja: 1.3 は山形鋼鉄塔の減衰 2 % に対する値です。}
    clause: eq.2
    symbol: C_h
    range: "> 0"
    default: 1.3
  line_angle:
    title: {en: Horizontal angle of the line, ja: 水平角度}
    help: {en: How far the line turns at the tower; 0° on a straight line., ja: 鉄塔での線路の振れ角です。直線なら 0° です。}
    symbol: θ
    unit: deg
    range: 0 <= x <= 90

values:
  design_period:
    title: {en: Design first natural period, ja: 設計用一次固有周期}
    clause: eq.3
    symbol: T_0
    notes: period-range
    unit: s
    empirical: {height: m}
    formula: height / 100

  acceleration_ratio:
    title: {en: Peak of the spectrum over gravity, ja: 応答スペクトルの最大値と重力加速度の比}
    clause: [eq.3, eq.4]
    symbol: k_m
    internal: true
    formula: spectral_acceleration / 9.80665 m/s^2

  response_factor_{direction}:
    title: {en: "Response factor, {direction}", ja: "振動特性係数（{direction}）"}
    clause: [eq.3, eq.4]
    symbol: R_t,{direction.mark}
    notes: load-formulas
    cases:
      - when: tower_type == 'suspension' and design_period < corner_period
        equation: 3
        formula: direction.a * acceleration_ratio
      - when: tower_type == 'tension' and design_period < direction.a * corner_period
        equation: 4
        formula: acceleration_ratio
      - formula: direction.a * acceleration_ratio * corner_period / design_period

  wire_factor_{direction}:
    title: {en: "Share of the wires' mass that is effective, {direction}", ja: "架渉線の有効質量の係数（{direction}）"}
    clause: table.3
    symbol: a_w,{direction.mark}
    cases:
      - {when: tower_type == 'suspension', formula: 0}
      - {when: tower_type == 'tension', formula: 0.5 * direction.wire_share}

  body_weight:
    title: {en: Weight of the tower alone, ja: 鉄塔重量}
    clause: [eq.2, eq.12]
    symbol: Σw
    unit: kN
    internal: true
    formula: sum(panel_weight over panels)

  weight_of_wires:
    title: {en: Weight of all the wires, ja: 架渉線支持重量の合計}
    clause: [eq.2, eq.12]
    symbol: Σc
    unit: kN
    internal: true
    formula: sum(wire_weight over panels)

  effective_weight_{direction}:
    title: {en: "Whole effective weight, {direction}", ja: "有効質量を含む全重量（{direction}）"}
    clause: eq.2
    symbol: W_{direction.mark}
    unit: kN
    formula: body_weight + wire_factor_{direction} * weight_of_wires

  supported_weight_{direction}:
    title: {en: "Weight that a panel supports, {direction}", ja: "パネルの支持重量（{direction}）"}
    clause: eq.2
    symbol: W_i,{direction.mark}
    notes: wire-weights
    unit: kN
    over: panels
    formula: >
      running_sum(panel_weight + wire_factor_{direction} * wire_weight over panels)
      - panel_weight / 2

  shear_distribution_{direction}:
    title: {en: "Distribution of shear over the height, {direction}", ja: "高さ方向分布係数（{direction}）"}
    clause: eq.5
    equation: 5
    symbol: A_i,{direction.mark}
    notes: load-formulas
    over: panels
    formula: 1 - direction.beta * log10(supported_weight_{direction} / effective_weight_{direction})

  storey_shear_{direction}:
    title: {en: "Storey shear, {direction}", ja: "層せん断力（{direction}）"}
    clause: eq.2
    equation: 2
    symbol: Q_i,{direction.mark}
    unit: kN
    over: panels
    formula: >
      response_factor_{direction} * damping_correction
      * shear_distribution_{direction} * supported_weight_{direction}

  # It may be negative near the foot, and is used as it is.
  panel_force_{direction}:
    title: {en: "Seismic force at a panel's top, {direction}", ja: "パネルの水平力（{direction}）"}
    clause: eq.2
    symbol: P_i,{direction.mark}
    unit: kN
    over: panels
    formula: storey_shear_{direction} - previous(storey_shear_{direction} over panels else 0 kN)

  angle_load:
    title: {en: Angle load at a panel's top, ja: 水平角度荷重}
    help: {en: Give it where the two spans' tensions differ., ja: 前後径間の張力が異なる場合は直接入力します。}
    clause: 4.2
    symbol: P_i,θ
    notes: angle-load
    unit: kN
    range: ">= 0"
    overridable: true
    over: panels
    formula: 2 * sin(line_angle / 2) * wire_tension
