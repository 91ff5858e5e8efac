plots:
  load_drift_{direction}:
    title: {en: "Load-drift curve, {direction}", ja: "荷重－変形角関係（{direction}）"}
    kinds: tower
    x: {title: {en: Drift of the top, ja: 頂部変形角}}
    y: {title: {en: Base shear coefficient, ja: ベースシア係数}}
    vary: response_drift_{direction}
    from: 0
    to: max(response_drift_{direction}, limit_drift_{direction})
    curves:
      - title: {en: Performance curve, ja: 性能曲線}
        y: response_shear_coefficient_{direction}
    marks:
      - title: {en: Response, ja: 応答点}
        x: response_drift_{direction}
        y: response_shear_coefficient_{direction}
      - title: {en: Limit, ja: 安全限界点}
        x: limit_drift_{direction}
        y: response_shear_coefficient_{direction}(response_drift_{direction} = limit_drift_{direction})
      - title: {en: First brace buckling, ja: 腹材初期座屈点}
        x: yield_drift_{direction}
        y: response_shear_coefficient_{direction}(response_drift_{direction} = yield_drift_{direction})
