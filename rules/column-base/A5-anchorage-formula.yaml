# Appendix 5: the anchorage length of a headed bar or bolt, as a multiple of its diameter.
uses: [02-flow]

values:
  bearing_strength:
    title: {en: Basic bearing strength, ja: 基本支圧強度}
    clause: A5
    equation: 4
    notes: bearing-at-24
    symbol: σ_auo
    unit: N/mm^2
    empirical: {concrete_strength: N/mm^2}
    formula: >
      (if transverse_beams == 'both' then 1.0 else 0.8)
      * (31.2 / sqrt(concrete_strength) - 1.26) * concrete_strength

  hoop_factor:
    title: {en: Factor for the hoop ratio, ja: 横補強筋比による補正係数}
    clause: [2.2.2.1, A5]
    equation: 5
    symbol: k_5
    formula: min(0.9 + 12.5 * required_hoop_ratio, 1.0)

functions:
  diameter_factor:
    title: {en: Factor for the diameter, ja: 直径による補正係数}
    clause: A5
    equation: 6, 7
    symbol: k_6
    parameters: {diameter: mm}
    empirical: {diameter: mm, concrete_strength: N/mm^2}
    formula: min(min(1.31 - 0.0125 * diameter, 1.0) * max(0.49 + 0.017 * concrete_strength, 1.0), 1.0)

  stress_term:
    title: {en: Stress term, ja: 応力の項}
    clause: A5
    equation: 2
    symbol: S_a
    parameters: {strength: N/mm^2, size_factor: number}
    formula: 56 - 19 * strength / (hoop_factor * size_factor * bearing_strength)

  geometry_term:
    title: {en: Geometry term, ja: 形状の項}
    clause: A5
    equation: 3
    symbol: D_j
    parameters: {arm: mm, diameter: mm}
    formula: 1.17 * arm / diameter + 24

  anchorage_diameters:
    title: {en: Required anchorage in diameters, ja: 必要定着長さ比}
    clause: A5
    equation: 1
    notes: anchorage-formula
    symbol: l_ao/d
    parameters: {arm: mm, diameter: mm, geometry: number, stress: number}
    formula: sqrt(geometry^2 - 2 * arm / diameter * stress) - geometry
