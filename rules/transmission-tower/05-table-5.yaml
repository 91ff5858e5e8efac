# Table 5: the coefficients of equations 15 and 16. A blank cell is lost from the source, and is
# asked for. docs/packs/transmission-tower.md shows how to replace this table with your own.
uses: [04-directions]

tables:
  drift_coefficients:
    title: {en: "Table 5, coefficients of the drifts", ja: 表 5 近似式の係数}
    clause: table.5
    keys: [series, direction]
    rows: |
      series, direction,    y1,        y2,         l1,        l2,        notes
      A66,    longitudinal, 2.3066e-3, 1.08366e-3, 2.4175e-4, 2.0257e-3, a66-longitudinal
      A66,    transverse,   1.807e-3,  1.107e-3,   1.047e-3,  1.699e-3,  transverse-rows
      B66,    longitudinal, ,          ,           ,          ,
      B66,    transverse,   4.633e-3,  6.667e-4,   5.406e-3,  9.000e-4,  transverse-rows
      A275,   longitudinal, ,          ,           ,          ,
      A275,   transverse,   ,          ,           ,          ,
      B275,   longitudinal, ,          ,           ,          ,
      B275,   transverse,   ,          ,           ,          ,

values:
  yield_intercept_{direction}:
    title: {en: "Coefficient y1, {direction}", ja: "係数 y1（{direction}）"}
    help: &whole_figure
      en: Give it where table 5 lacks it, with its power of ten (1.807e-3, not 1.807).
      ja: 表 5 にない場合に入力します。指数を含めて書きます（1.807 ではなく 1.807e-3）。
    clause: table.5
    symbol: y_1,{direction.mark}
    overridable: true
    formula: drift_coefficients(series, direction).y1

  yield_slope_{direction}:
    title: {en: "Coefficient y2, {direction}", ja: "係数 y2（{direction}）"}
    help: *whole_figure
    clause: table.5
    symbol: y_2,{direction.mark}
    overridable: true
    formula: drift_coefficients(series, direction).y2

  limit_intercept_{direction}:
    title: {en: "Coefficient l1, {direction}", ja: "係数 l1（{direction}）"}
    help: *whole_figure
    clause: table.5
    symbol: l_1,{direction.mark}
    overridable: true
    formula: drift_coefficients(series, direction).l1

  limit_slope_{direction}:
    title: {en: "Coefficient l2, {direction}", ja: "係数 l2（{direction}）"}
    help: *whole_figure
    clause: table.5
    symbol: l_2,{direction.mark}
    overridable: true
    formula: drift_coefficients(series, direction).l2
