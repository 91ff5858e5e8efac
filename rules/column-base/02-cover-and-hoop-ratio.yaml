# Judgement ② and the first half of ③. A standard pedestal may well fail either.
uses: [04-pedestal]

values:
  least_hoop_ratio:
    title: {en: Least hoop ratio, ja: 柱型最小横補強筋比}
    clause: 2.2.2.2
    symbol: p_w,min
    internal: true
    formula: 0.3 %

checks:
  side_cover:
    title: {en: ② Side cover of the bolts, ja: 判定② アンカーボルト中心側面かぶり厚さ}
    clause: 2.1.cover
    require: 4 * bolt_diameter <= bolt_side_cover
    advice:
      - when: ready_made and not given(pedestal_width) and not given(pedestal_depth)
        text:
          en: This is the maker's standard pedestal, and many are too narrow for ②. Enlarge it, and give pedestal_width.
          ja: 標準仕様の柱型のままでは判定②を満たさない製品が多くあります。柱型を大きくし、柱型幅（pedestal_width）を入力してください。

  minimum_hoops:
    title: {en: ③ Least hoop ratio, ja: 判定③ 柱型最小横補強筋比}
    clause: 2.2.2.2
    require: least_hoop_ratio <= hoop_ratio
    advice:
      - when: ready_made and not given(hoop_spacing)
        text:
          en: The hoops are at the maker's standard spacing, which often falls short of 0.3 %. Close them up, and give hoops.
          ja: 標準仕様の間隔のままでは 0.3 % に満たない製品が多くあります。間隔を詰め、柱型横補強筋（hoops）を入力してください。
