# 5.3: load combinations. The kind's own set `effect` says which forces are combined.
uses: [05-terms]

sets:
  load:
    title: {en: Loads, ja: 荷重の種類}
    clause: 5.3
    columns: {symbol: text}
    cases:
      dead: {symbol: G, title: {en: dead load, ja: 固定荷重}}
      live: {symbol: P, title: {en: live load, ja: 積載荷重}}
      snow: {symbol: S, title: {en: snow, ja: 雪荷重}}
      wind: {symbol: W, title: {en: wind, ja: 風荷重}}
      seismic: {symbol: K, title: {en: earthquake, ja: 地震荷重}}

  combination:
    title: {en: "Table 5-3-1, load combinations", ja: 表 5-3-1 荷重の組合せ}
    clause: 5.3
    notes: reversing-loads
    columns: {term: text, snow: formula, wind: formula, seismic: formula}
    cases:
      G+P:         {term: long}
      G+P+0.7S:    {term: long,  snow: 0.7,               when: heavy_snow_region}
      G+P+S:       {term: short, snow: 1}
      G+P+W:       {term: short,             wind: 1}
      G+P-W:       {term: short,             wind: -1}
      G+P+0.35S+W: {term: short, snow: 0.35, wind: 1,     when: heavy_snow_region}
      G+P+0.35S-W: {term: short, snow: 0.35, wind: -1,    when: heavy_snow_region}
      G+P+K:       {term: short,             seismic: 1}
      G+P-K:       {term: short,             seismic: -1}
      G+P+0.35S+K: {term: short, snow: 0.35, seismic: 1,  when: heavy_snow_region}
      G+P+0.35S-K: {term: short, snow: 0.35, seismic: -1, when: heavy_snow_region}

inputs:
  heavy_snow_region:
    title: {en: In a designated heavy-snow region, ja: 多雪区域}
    type: boolean
  live_load_on_landings:
    title: {en: The live load is that of the landings alone, ja: 踊場の積載荷重}
    help:
      en: If true, the live load is left out of every combination with snow or wind (5.2.2).
      ja: 積載荷重が踊場のものだけなら true とします。雪・風荷重との組合せから除かれます（5.2.2）。
    type: boolean
  axial_{load}:
    title: {en: "Axial force from {load}, tension positive", ja: "軸力（{load}）"}
    help:
      en: For wind and earthquake give the worse of 0° and 45°, or a subject for each. Both signs are tried.
      ja: 引張を正とします。風と地震は直角・45 度方向の不利な方を入力するか、方向ごとに 1 件とします。正負両方を検定します。
    symbol: N_{load.symbol}
    unit: kN

values:
  design_{effect}:
    title: {en: "Design {effect}", ja: "設計用{effect}"}
    clause: [5.3, 7.1.1]
    notes: landing-load
    symbol: "{effect.symbol}"
    unit: "{effect.unit}"
    over: combination
    cases:
      - when: effect.released
        formula: 0
      - formula: >
          {effect}_dead
          + (if (combination.snow != 0 or combination.wind != 0) and live_load_on_landings
             then 0 else {effect}_live)
          + combination.snow * {effect}_snow
          + combination.wind * {effect}_wind
          + combination.seismic * {effect}_seismic
