# Appendix 1, section 5: the column shear when the base or the column yields.
uses: [A2-bolt-strength]

inputs:
  tension_bolts: {title: {en: Bolts on the tension side, ja: 引張側アンカーボルト本数}, symbol: n_at, type: integer, range: ">= 1"}
  middle_bolts: {title: {en: Bolts in the middle rows, ja: 中段アンカーボルト本数}, symbol: n_an, type: integer, range: ">= 0"}
  column_yield_strength: {title: {en: Yield strength of the column, ja: 鋼管柱の降伏強度}, symbol: σ_sy, unit: N/mm^2, range: "> 0"}
  column_plastic_modulus: {title: {en: Plastic modulus of the column, ja: 鋼管柱の塑性断面係数}, symbol: Z_p, unit: cm^3, range: "> 0"}
  hinge_offset:
    title: {en: Offset of the column's hinge, ja: 鋼管柱のLto}
    help:
      en: The source does not define Lto. Its examples all use 50 mm.
      ja: 検定計算例集に Lto の定義はありません。計算例ではすべて 50 mm です。
    symbol: L_to
    unit: mm
    range: ">= 0"

values:
  base_moment:
    title: {en: Plastic moment of the base, ja: 柱脚部全塑性モーメント}
    clause: A1.5
    notes: base-moment
    symbol: M_ap
    unit: kN*m
    formula: bolt_yield_force * (tension_bolts + middle_bolts / 2) * (plate_width + bolt_spacing) / 2

  column_moment:
    title: {en: Moment at the base when the column yields, ja: 鋼管柱全塑性時の柱脚部モーメント}
    clause: A1.5
    symbol: M_spo
    unit: kN*m
    valid:
      - when: 2 * hinge_offset < clear_height
        otherwise: {en: Lto is half the clear height or more., ja: Lto が内法高さの 1/2 以上です。}
    formula: column_yield_strength * column_plastic_modulus / (1 - 2 * hinge_offset / clear_height)

  base_mechanism_shear:
    title: {en: Column shear when the base or the column yields, ja: 柱脚部または鋼管柱の降伏時の柱せん断力}
    clause: A1.5
    symbol: cQ_cu
    unit: kN
    formula: 2 * min(column_moment, base_moment) / clear_height
