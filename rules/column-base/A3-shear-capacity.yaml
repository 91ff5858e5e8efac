# Appendix 1, section 4, and appendix 3: the ultimate shear capacity of the joint.
uses: [02-flow, 02-anchorage]

functions:
  joint_capacity:
    title: {en: Shear capacity of the joint, ja: 柱型部せん断終局耐力}
    clause: A1.4
    symbol: V_pu
    unit: kN
    parameters: {width: mm, depth: mm}
    formula: >
      shape_factor * transverse_factor * shear_strength
      * (width + 2 * min((pedestal_width - width) / 4, pedestal_depth / 4)) * depth

values:
  shear_strength:
    title: {en: Basic shear strength of the joint, ja: 接合部せん断基準強度}
    clause: A1.4
    symbol: F_j
    unit: N/mm^2
    empirical: {concrete_strength: N/mm^2}
    formula: 0.8 * concrete_strength^0.7

  shape_factor:
    title: {en: Shape factor, ja: 接合部形状係数}
    clause: A1.4
    symbol: κ_u
    internal: true
    applies: joint_shape != 'cross'
    cases:
      - {when: joint_shape == 'side', formula: 0.7}
      - {when: joint_shape == 'L', clause: A3, formula: 0.4, notes: spread-capacity}
      - {when: joint_shape == 'T', clause: A3, formula: 0.7, notes: spread-capacity}

  transverse_factor:
    title: {en: Factor for transverse beams, ja: 直交梁有無の補正係数}
    clause: A1.4
    symbol: φ
    internal: true
    formula: if transverse_beams == 'both' then 1.0 else 0.85

  beam_width_in_pedestal:
    title: {en: Width of the beam within the pedestal, ja: 柱型幅に納まる基礎梁幅}
    clause: A1.4
    symbol: B_g
    unit: mm
    internal: true
    valid:
      - when: beam_width <= pedestal_width
        otherwise: {en: The beam is wider than the pedestal., ja: 基礎梁幅が柱型幅を超えています。}
    formula: beam_width

  shear_capacity_horizontal:
    title: {en: Horizontal shear capacity, ja: 柱型部水平せん断終局耐力}
    help:
      en: For a cross joint, give it from the guideline; the source has no formula.
      ja: 十字形の算定式は検定計算例集にないため、本編による値を入力します。
    clause: [A1.4, A3]
    symbol: V_puh
    unit: kN
    range: "> 0"
    overridable: true
    cases:
      - {when: joint_shape == 'cross', ask: shear_capacity_horizontal}
      - {when: joint_shape == 'T', formula: "joint_capacity(beam_width_in_pedestal, pedestal_depth)"}
      - formula: joint_capacity(beam_width_in_pedestal, anchorage_in_pedestal)

  shear_capacity_vertical:
    title: {en: Vertical shear capacity, ja: 柱型部鉛直せん断終局耐力}
    clause: A3
    symbol: V_puv
    unit: kN
    range: "> 0"
    overridable: true
    applies: foundation == 'spread'
    valid:
      - when: plate_width <= pedestal_width
        otherwise: {en: The base plate is wider than the pedestal., ja: ベースプレート幅が柱型幅を超えています。}
    formula: joint_capacity(plate_width, bolt_embedment)
