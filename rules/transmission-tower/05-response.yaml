# 5.2 and 5.3: the performance curve, and the drift that absorbs the elastic input energy.
uses: [04-directions]

inputs:
  stiffness_ratio:
    title: {en: "Stiffness after the braces buckle, over that before", ja: 剛性低下率}
    clause: eq.14
    symbol: α
    notes: mean-stiffness-ratio
    range: 0 < x <= 1
    default: 0.975

functions:
  # A negative or enormous limit drift would pass any tower.
  possible_drift:
    title: {en: A drift that a tower can have, ja: 変形角としてとりうる値}
    clause: [eq.15, eq.16]
    symbol: φ
    parameters: {drift: number}
    valid:
      - when: 0 < drift < 1
        otherwise:
          en: These coefficients give a drift that is not between 0 and 1; check their signs and powers of ten.
          ja: この係数では変形角が 0 と 1 の間になりません。符号と指数を確認してください。
    formula: drift

values:
  total_weight:
    title: {en: Weight of the tower and its wires, ja: 鉄塔重量と架渉線支持重量の和}
    clause: eq.12
    symbol: W_all
    unit: kN
    formula: body_weight + weight_of_wires

  base_shear_{direction}:
    title: {en: "Base shear, {direction}", ja: "ベースシア（{direction}）"}
    clause: eq.12
    symbol: Q_B,{direction.mark}
    unit: kN
    formula: last(storey_shear_{direction} over panels) + direction.across * last(angle_shear over panels)

  base_shear_coefficient_{direction}:
    title: {en: "Base shear coefficient, {direction}", ja: "ベースシア係数（{direction}）"}
    clause: eq.12
    equation: 12
    symbol: C_B,e,{direction.mark}
    formula: base_shear_{direction} / total_weight

  elastic_drift_{direction}:
    title: {en: "Elastic drift, {direction}", ja: "頂部弾性変形角（{direction}）"}
    help:
      en: A plain ratio, such as 0.008. Across the line it includes the drift from the angle load.
      ja: 0.008 のような比で入力します。線路直交方向は水平角度荷重による分を含みます。
    clause: eq.13
    equation: 13
    symbol: φ_e,{direction.mark}
    range: ">= 0"
    overridable: true
    formula: top_displacement_{direction} / height

  yield_drift_{direction}:
    title: {en: "Drift at first brace buckling, {direction}", ja: "腹材初期座屈時の変形角（{direction}）"}
    help: &own_curve
      en: Give it, as a plain ratio such as 0.012, from a pushover analysis of your own. The limits of table 2 then do not apply to it.
      ja: 独自の静的増分解析による値を、0.012 のような比で入力できます。その値には表 2 の適用範囲を課しません。
    clause: eq.15
    equation: 15
    symbol: φ_y,{direction.mark}
    range: "> 0"
    overridable: true
    formula: possible_drift(yield_intercept_{direction} + yield_slope_{direction} * modelled_aspect_ratio)

  limit_drift_{direction}:
    title: {en: "Limit drift, {direction}", ja: "安全限界変形角（{direction}）"}
    help: *own_curve
    clause: eq.16
    equation: 16
    symbol: φ_lim,{direction.mark}
    notes: drift-range
    range: "> 0"
    overridable: true
    formula: possible_drift(limit_intercept_{direction} + limit_slope_{direction} * modelled_aspect_ratio)

  response_drift_{direction}:
    title: {en: "Response drift, {direction}", ja: "頂部弾塑性変形角（{direction}）"}
    help:
      en: Give it from a nonlinear dynamic analysis, to re-examine a class II' tower.
      ja: 分類 II' の鉄塔を再検討する場合は、非線形動的解析による値を入力します。
    clause: eq.20
    symbol: φ_p,{direction.mark}
    range: ">= 0"
    overridable: true
    cases:
      - when: elastic_drift_{direction} < yield_drift_{direction}
        formula: elastic_drift_{direction}
      - equation: 20
        notes: equal-energy
        formula: >
          ((stiffness_ratio - 1) * yield_drift_{direction}
           + sqrt((1 - stiffness_ratio) * yield_drift_{direction}^2
                  + stiffness_ratio * elastic_drift_{direction}^2))
          / stiffness_ratio

  elastic_stiffness_{direction}:
    title: {en: "Elastic stiffness, {direction}", ja: "弾性剛性（{direction}）"}
    clause: eq.14
    symbol: K_1,{direction.mark}
    applies: elastic_drift_{direction} > 0
    formula: base_shear_coefficient_{direction} / elastic_drift_{direction}

  # A tower that stays elastic never reaches the curve's corner, and its second branch is empty.
  corner_drift_{direction}:
    title: {en: "Drift on the curve's elastic branch, {direction}", ja: "弾性域の変形角（{direction}）"}
    clause: eq.14
    symbol: φ_c,{direction.mark}
    internal: true
    formula: min(response_drift_{direction}, yield_drift_{direction})

  corner_shear_coefficient_{direction}:
    title: {en: "Base shear coefficient at that drift, {direction}", ja: "弾性域の終点のベースシア係数（{direction}）"}
    clause: eq.14
    symbol: C_B,c,{direction.mark}
    internal: true
    formula: elastic_stiffness_{direction} * corner_drift_{direction}

  response_shear_coefficient_{direction}:
    title: {en: "Base shear coefficient at the response drift, {direction}", ja: "弾塑性応答時のベースシア係数（{direction}）"}
    clause: eq.14
    equation: 14
    symbol: C_B,p,{direction.mark}
    formula: >
      corner_shear_coefficient_{direction}
      + stiffness_ratio * elastic_stiffness_{direction}
        * (response_drift_{direction} - corner_drift_{direction})

  input_energy_{direction}:
    title: {en: "Elastic input energy, {direction}", ja: "弾性入力エネルギー（{direction}）"}
    clause: eq.17
    equation: 17
    symbol: E_e,{direction.mark}
    formula: base_shear_coefficient_{direction} * elastic_drift_{direction} / 2

  absorbed_energy_{direction}:
    title: {en: "Absorbed energy, {direction}", ja: "塑性変形エネルギー（{direction}）"}
    clause: eq.18
    equation: 18
    symbol: E_p,{direction.mark}
    formula: >
      corner_shear_coefficient_{direction} * corner_drift_{direction} / 2
      + (response_drift_{direction} - corner_drift_{direction})
        * (response_shear_coefficient_{direction} + corner_shear_coefficient_{direction}) / 2
