clauses:
  jis-g3112:
    title: {en: Reinforcing bars (JIS G 3112), ja: 鉄筋コンクリート用棒鋼（JIS G 3112）}
    treatment: compute

tables:
  bar_sizes:
    title: {en: Bar sizes, ja: 鉄筋の呼び名}
    clause: jis-g3112
    keys: [name]
    rows: |
      name, size [mm], deformed
      D10,  10,        true
      D13,  13,        true
      D16,  16,        true
      D19,  19,        true
      D22,  22,        true
      D25,  25,        true
      D29,  29,        true
      D32,  32,        true
      D35,  35,        true
      D38,  38,        true
      D41,  41,        true
      D51,  51,        true
      R9,   9,         false
      R13,  13,        false
      R16,  16,        false
      R19,  19,        false
      R22,  22,        false
      R25,  25,        false

  bar_grades:
    title: {en: Nominal yield point of bars, ja: 鉄筋の規格降伏点}
    clause: jis-g3112
    keys: [grade]
    rows: |
      grade,                   yield_point [N/mm^2]
      SD295 | SD295A | SD295B, 295
      SD345,                   345
      SD390,                   390
      SD490,                   490
