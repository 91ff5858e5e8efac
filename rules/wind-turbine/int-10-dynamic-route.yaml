# Interpretation article 10, as the engineer declares it for the whole support.
uses: [table-3-fault-loads]

inputs:
  no_damage_in_service:
    title: {en: "Dead, live and other lasting loads cause no damage", ja: 常時の荷重で損傷しない}
    clause: int.10.1.1
    type: boolean
  no_damage_in_snow:
    title: {en: Snow causes no damage, ja: 積雪荷重で損傷しない}
    clause: int.10.1.2
    type: boolean
  no_damage_in_storm:
    title: {en: The storm causes no damage, ja: 暴風で損傷しない}
    clause: int.10.1.3
    type: boolean
    help:
      en: Allow for vibration across the wind, in torsion and, at the tower's top, vertically.
      ja: 風直交方向とねじれ方向の振動、タワー頂部の鉛直方向の振動を考慮します。
  no_damage_in_earthquake:
    title: {en: The rare earthquake causes no damage, ja: 稀に発生する地震動で損傷しない}
    clause: int.10.1.4
    type: boolean
    notes: earthquake-items
  time_step_suitable:
    title: {en: The ground motions have a suitable time step, ja: 地震動の時間間隔が適切である}
    clause: int.10.1.4.a.3
    type: boolean
  enough_motions:
    title: {en: Enough ground motions were used, ja: 地震動の個数が十分である}
    clause: int.10.1.4.a.4
    type: boolean
    help:
      en: Usual practice is at least three fitted to the spectrum, and three recorded.
      ja: スペクトル適合波 3 波以上と観測波 3 波とするのが一般的です。
  other_components_considered:
    title: {en: "Vertical and transverse motion, phase lag and P-delta were considered", ja: 上下動・直交方向の水平動・位相差等を考慮した}
    clause: int.10.1.4.b
    type: boolean
  no_collapse:
    title: {en: The very rare earthquake causes no collapse, ja: 極めて稀に発生する地震動で倒壊・崩壊しない}
    clause: int.10.1.5
    type: boolean
    notes: earthquake-items
  collapse_endangers_life:
    title: {en: A collapse could endanger life, ja: 倒壊・崩壊が人命に危険を及ぼすおそれがある}
    clause: commentary.7.4
    type: boolean
  safe_in_extreme_storm:
    title: {en: The support is safe in the very rare storm, ja: 極めて稀に発生する暴風に対して安全である}
    clause: commentary.7.4
    type: boolean

values:
  extreme_storm_covered:
    title: {en: "The very rare storm, where life is at risk", ja: 極めて稀に発生する暴風の検討}
    clause: commentary.7.4
    type: boolean
    internal: true
    cases:
      - {when: collapse_endangers_life, formula: safe_in_extreme_storm, notes: extreme-storm-required}
      - formula: true
  dynamic_route_met:
    title: {en: The dynamic route is met, ja: 解釈第10条の要件を満たす}
    clause: int.7.3.1
    type: boolean
    all:
      - no_damage_in_service
      - no_damage_in_snow
      - no_damage_in_storm
      - no_damage_in_earthquake
      - time_step_suitable
      - enough_motions
      - other_components_considered
      - no_collapse
      - fault_loads_checked
      - extreme_storm_covered
