# 7.2.6: a redundant holds 2 % of the compression in the member that it braces.
inputs:
  braced_compression:
    title: {en: Short-term compression in the braced member, ja: 補剛する圧縮材の短期圧縮力}
    symbol: N_c
    unit: kN
    range: ">= 0"
  bracing_angle:
    title: {en: Angle from the perpendicular to the braced member, ja: 補助材の傾き}
    symbol: θ
    unit: deg
    range: 0 <= x <= 75

values:
  bracing_force:
    title: {en: Force in the redundant, ja: 補助材の設計軸力}
    clause: 7.2.6
    notes: bracing-force
    symbol: N_b
    unit: kN
    formula: if braced_compression == 0 then 0 else 0.02 * braced_compression / cos(bracing_angle)
  bracing_ratio:
    title: {en: Stress ratio of the redundant, ja: 補助材の検定値}
    clause: 7.2.6
    symbol: R_b
    internal: true
    formula: >
      if bracing_force == 0 then 0
      else bracing_force / (term_factor['short'] * allowable_compression * compression_area)

checks:
  bracing_strength:
    title: {en: Strength of a redundant, ja: 補助材の検定}
    clause: 7.2.6
    applies: role == 'redundant'
    require: safety_factor * bracing_ratio <= 1
