plots:
  response_spectrum:
    title: {en: Acceleration response spectra, ja: 加速度応答スペクトル}
    kinds: loads
    x: {title: {en: Period, ja: 周期}, unit: s}
    y: {title: {en: Response acceleration, ja: 応答加速度}, unit: m/s^2}
    vary: natural_period
    from: 0 s
    to: if given(natural_period) then max(natural_period, 5 s) else 5 s
    curves:
      - {title: {en: Rare earthquake, ja: 稀に発生する地震動}, y: rare_spectrum}
      - {title: {en: Very rare earthquake, ja: 極めて稀に発生する地震動}, y: extreme_spectrum}
    marks:
      - {title: {en: "This tower, rare", ja: 本設備（稀）}, x: natural_period, y: rare_spectrum}
      - {title: {en: "This tower, very rare", ja: 本設備（極稀）}, x: natural_period, y: extreme_spectrum}
