# Appendix 1, section 4, and appendix 3: judgement ⑥.
uses: [A1-column-shear, A3-shear-capacity]

values:
  horizontal_shear_term:
    title: {en: Frame ratio for horizontal shear, ja: 水平せん断力の架構寸法比}
    clause: 2.2.1.4
    symbol: ξ_ho
    internal: true
    formula: (if joint_shape == 'side' then mean_height else storey_height) / span * clear_span / lever_arm

  horizontal_shear_factor:
    title: {en: Factor for horizontal shear, ja: 水平方向の架構寸法補正係数}
    clause: 2.2.1.4
    symbol: ξ_h
    applies: joint_shape != 'cross'
    valid:
      - when: horizontal_shear_term > 1
        otherwise: {en: "The frame is too small for the beam's depth: ξh is not positive.", ja: 基礎梁せいに対して架構が小さく、ξh が 0 以下になります。}
    cases:
      - {when: joint_shape == 'side', clause: A1.4, formula: horizontal_shear_term - 1}
      - {clause: A3, formula: (horizontal_shear_term - 1) / 2, notes: spread-shear}

  vertical_shear_factor:
    title: {en: Factor for vertical shear, ja: 鉛直方向の架構寸法補正係数}
    clause: A3
    notes: spread-shear
    symbol: ξ_v
    applies: foundation == 'spread'
    valid:
      - when: clear_height / bolt_spacing > storey_height / span
        otherwise: {en: "The frame is too small for the bolts' spacing: ξv is not positive.", ja: アンカーボルト間隔に対して架構が小さく、ξv が 0 以下になります。}
    formula: (clear_height / bolt_spacing - storey_height / span) / 2

  design_shear_horizontal:
    title: {en: Horizontal design shear, ja: 柱型部水平設計せん断力}
    help:
      en: For a cross joint, give it from the guideline; the source has no formula.
      ja: 十字形の算定式は検定計算例集にないため、本編による値を入力します。
    clause: [A1.4, A3]
    symbol: V_muh
    unit: kN
    range: "> 0"
    overridable: true
    cases:
      - {when: joint_shape == 'cross', ask: design_shear_horizontal}
      - formula: horizontal_shear_factor * design_column_shear

  design_shear_vertical:
    title: {en: Vertical design shear, ja: 柱型部鉛直設計せん断力}
    clause: A3
    symbol: V_muv
    unit: kN
    range: "> 0"
    overridable: true
    applies: foundation == 'spread'
    formula: vertical_shear_factor * design_column_shear

  horizontal_margin:
    title: {en: Margin in horizontal shear, ja: 水平せん断余裕度}
    clause: A1.4
    symbol: λ_ph
    internal: true
    formula: shear_capacity_horizontal / design_shear_horizontal

  vertical_margin:
    title: {en: Margin in vertical shear, ja: 鉛直せん断余裕度}
    clause: A3
    symbol: λ_pv
    internal: true
    formula: shear_capacity_vertical / design_shear_vertical

  shear_margin:
    title: {en: Shear margin of the joint, ja: 柱型部せん断余裕度}
    clause: A1.4
    symbol: λ_p
    cases:
      - {when: foundation == 'pile', formula: horizontal_margin}
      - {when: foundation == 'spread', clause: A3, formula: "min(horizontal_margin, vertical_margin)"}

  upper_bound_governs:
    title: {en: The upper bound of the column shear sets the margin, ja: 柱せん断力の上限値で余裕度が決まる}
    clause: 2.2.1.3
    internal: true
    all:
      - foundation == 'spread'
      - not given(design_column_shear)
      - >
        if horizontal_margin == shear_margin
        then not given(design_shear_horizontal) else not given(design_shear_vertical)

checks:
  joint_shear:
    title: {en: ⑥ Shear of the joint, ja: 判定⑥ 柱型部せん断余裕度}
    clause: 2.2.5
    applies: shear_check_required
    require: 1 <= shear_margin
    advice:
      - when: upper_bound_governs
        text:
          en: This rests on the upper bound cQcu of the column shear, as the source gives no cQgu for L and T joints. If the beam yields first, give its cQgu (guideline equation 5.1.5) as design_column_shear.
          ja: L 形・T 形の cQgu は検定計算例集にないため、この判定は柱せん断力の上限値 cQcu によります。基礎梁の降伏が先行する場合は、本編 式(5.1.5) の cQgu を design_column_shear に入力してください。
