# (1): what every kind shares. Each kind has its own limit_thickness and remaining_thickness.
inputs:
  measured_thickness:
    title: {en: Measured wall thickness, ja: 残存板厚}
    help:
      en: The least reading at the base (for a portal, at the base or the top), not rounded up.
      ja: 柱下端（門型は柱の上下端）の測定値の最小値です。切り上げずに入力します。
    symbol: t
    unit: mm
    range: ">= 0"
  fatigue_sensitive:
    title: {en: Fatigue must be considered at this part, ja: 疲労の影響を考慮すべき部位}
    type: boolean
  steel_grade:
    title: {en: Steel grade, ja: 材質}
    choices: [SS400, STK400, STKR400, SUS304, SM490, SMA490]
  management_margin:
    title: {en: Management thickness less limit thickness, ja: 管理板厚と限界板厚の差}
    notes: management-margin
    symbol: Δt
    unit: mm
    range: ">= 0"
    default: 0.5 mm

values:
  wall_suffices:
    title: {en: The wall is at least the limit thickness, ja: 残存板厚が限界板厚以上}
    clause: [1.1, 1.2]
    type: boolean
    internal: true
    valid:
      - when: not fatigue_sensitive
        otherwise:
          en: The limit thickness ignores fatigue, and may not be used where fatigue matters.
          ja: 限界板厚は疲労を考慮していないため、疲労の影響を考慮すべき部位には適用できません。
    formula: limit_thickness <= measured_thickness

  management_thickness:
    title: {en: Management thickness, ja: 管理板厚}
    clause: 1.1
    symbol: t_c
    unit: mm
    formula: limit_thickness + management_margin

  thickness_class:
    title: {en: Class of the wall, ja: 判定区分}
    clause: 1.1
    notes: management-margin
    type: text
    cases:
      - when: fails(remaining_thickness)
        text: iii
      - when: measured_thickness < management_thickness
        text: ii
      - text: i
