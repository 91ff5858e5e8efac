# yaml-language-server: $schema=.schemas/rules.schema.json
inputs:
  diameter: {title: {en: Diameter, ja: 径}, symbol: d, unit: mm, range: "> 0"}
  tension: {title: {en: Tension, ja: 引張力}, symbol: N, unit: kN, range: ">= 0"}
  grade: {title: {en: Steel grade, ja: 鋼種}, choices_from: strengths.grade}

tables:
  strengths:
    title: {en: Design strength, ja: 基準強度}
    clause: 2.1
    keys: [grade]
    rows: |
      grade, strength [N/mm^2]
      SS400, 235
      SM490, 325

values:
  allowable_stress:
    title: {en: Allowable stress, ja: 許容応力度}
    clause: 2.1
    symbol: f_t
    unit: N/mm^2
    formula: strengths(grade).strength / 1.5
  stress:
    title: {en: Tensile stress, ja: 引張応力度}
    clause: 2.2
    notes: gross-area
    symbol: σ_t
    unit: N/mm^2
    formula: tension / (pi * diameter^2 / 4)

checks:
  strength:
    title: {en: Strength in tension, ja: 引張の検定}
    clause: 2.2
    require: stress <= allowable_stress

declarations:
  rust_protection: {title: {en: The rod is protected from rust, ja: 防錆措置を講じている}, clause: 2.3}
