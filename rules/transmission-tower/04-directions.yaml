# 4.2: the two directions of the earthquake. A rule with {direction} in its name holds for each.
sets:
  direction:
    title: {en: Directions of the earthquake, ja: 地震入力方向}
    clause: 4.2
    # wire_share is the cosine or sine of table 3; across is 1 where the angle load acts.
    columns: {mark: text, a: formula, beta: formula, wire_share: formula, across: formula}
    cases:
      longitudinal:
        title: {en: along the line, ja: 線路方向}
        mark: L
        a: 0.8
        beta: 2.0
        wire_share: cos(line_angle / 2)
        across: 0
      transverse:
        title: {en: across the line, ja: 線路直交方向}
        mark: T
        a: 0.6
        beta: 2.5
        wire_share: sin(line_angle / 2)
        across: 1
