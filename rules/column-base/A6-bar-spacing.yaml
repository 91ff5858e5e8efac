# Appendix 6, table 3.2: the bar spacing of JASS 5.
uses: [materials]

inputs:
  aggregate_size: {title: {en: Largest size of the aggregate, ja: 粗骨材最大寸法}, symbol: G_max, unit: mm, range: "> 0"}

functions:
  least_bar_pitch:
    title: {en: Least pitch of bars, ja: JASS 5 の鉄筋間隔}
    clause: A6.3
    notes: least-pitch
    symbol: d_to
    unit: mm
    parameters: {bar: text}
    formula: max(1.5 * bar_sizes(bar).size, 1.25 * aggregate_size, 25 mm) + bars(bar).outer_diameter
