# What tabulated and calculated lighting poles share.
inputs:
  luminaire:
    title: {en: Luminaire, ja: 照明器具}
    choices: [KSC-4, KSC-7, KSN-2-H, KSN-3-H]
  design_wind_speed:
    title: {en: Design wind speed, ja: 計算風速}
    help:
      en: The speed that acts on the pole, not the region's basic wind speed.
      ja: ポールに作用させる風速です。地域ごとの基準風速ではありません。
    clause: [2.1, 4.1.b]
    symbol: V
    unit: m/s
    range: "> 0"
    default: 60 m/s
