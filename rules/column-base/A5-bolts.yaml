# 2.2(4) and appendix 5: the bolts' anchorage, which a listed product need not show.
uses: [A2-bolt-strength, A5-anchorage-formula]

inputs:
  bolt_anchorage_verified:
    title: {en: The bolts meet 4.1 of the guideline, ja: アンカーボルト定着部が本編4.1節に適合}
    type: boolean

values:
  required_bolt_ratio:
    title: {en: Required embedment in bolt diameters, ja: アンカーボルト必要定着長さ比}
    clause: A5
    symbol: L_ao/d_a
    internal: true
    formula: >
      anchorage_diameters(bolt_spacing, bolt_diameter, geometry_term(bolt_spacing, bolt_diameter),
      stress_term(bolt_yield_strength, diameter_factor(bolt_diameter)))

  required_bolt_embedment:
    title: {en: Required embedment of the bolts, ja: アンカーボルト必要定着長さ}
    clause: A5
    symbol: L_ao
    unit: mm
    valid:
      - when: required_bolt_ratio > 0
        otherwise: {en: The formula gives no positive length for these bolts., ja: このアンカーボルトでは必要定着長さが 0 以下になり、算定式を適用できません。}
    formula: required_bolt_ratio * bolt_diameter

  bolt_check_required:
    title: {en: The bolts' anchorage must be checked, ja: アンカーボルト定着検定の要否}
    clause: [2.1.flow, 2.2.4]
    internal: true
    all:
      - not ready_made
      - shear_check_required

checks:
  bolt_anchorage:
    title: {en: Anchorage of the bolts, ja: アンカーボルト定着検定}
    clause: 2.2.4
    notes: bolt-conditions
    basis: declared
    applies: bolt_check_required
    require: bolt_anchorage_verified

  bolt_length:
    title: {en: Embedment of the bolts, ja: アンカーボルト定着長さ}
    clause: A5
    notes: bolt-length
    applies: bolt_check_required
    require: required_bolt_embedment <= bolt_embedment
