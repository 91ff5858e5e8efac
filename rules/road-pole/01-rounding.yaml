# How sections 4 to 6 turn a solved wall into the limit thickness.
functions:
  raised_to_step:
    title: {en: Thickness raised to the next 0.1 mm, ja: 0.1 mm 単位に切り上げた板厚}
    clause: 1.1
    notes: round-up
    symbol: t_up
    unit: mm
    parameters: {wall: mm}
    formula: max(round_up(wall - 0.000001 mm, 0.1 mm), 0.1 mm)
