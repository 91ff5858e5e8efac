# 2.1 and 4.2: what every pedestal must meet. A standard pedestal may well fail ② or ③.

tables:
  usual_grades:
    title: {en: Grade of pedestal bars by size, ja: 呼び名ごとの柱型主筋の鋼種}
    clause: A2.2
    keys: [size]
    rows: |
      size [mm],    grade
      <= 16,        SD295A
      16 < x <= 25, SD345
      > 25,         SD390

values:
  standard_bar_ratio:
    title: {en: Standard ratio of the pedestal bars, ja: 標準仕様の柱型主筋比}
    clause: 4.2
    notes: standard-bar-strength
    symbol: p_go
    applies: ready_made or given(standard_bar_count)
    formula: >
      standard_bar_count * bars(standard_bar).area / pedestal_area
      * bar_grades(usual_grades(bar_sizes(standard_bar).size).grade).yield_point
      / bar_grades(pedestal_bar_grade).yield_point

  standard_hoop_ratio:
    title: {en: Standard hoop ratio, ja: 標準仕様の柱型帯筋比}
    clause: 4.2
    equation: 検定 2
    symbol: p_wo
    applies: ready_made or given(standard_hoop_spacing)
    formula: >
      standard_hoop_legs * bars(standard_hoop_bar).area
      / (max(standard_width, pedestal_width) * standard_hoop_spacing)

  least_hoop_ratio:
    title: {en: Least hoop ratio, ja: 柱型最小横補強筋比}
    clause: 2.2.2.2
    internal: true
    formula: 0.3 %

checks:
  standard_size:
    title: {en: No smaller than the standard pedestal, ja: 柱型寸法が標準仕様以上}
    clause: 2.1.standard
    notes: standard-as-minimum
    applies: ready_made
    require: standard_width <= least_side

  standard_concrete:
    title: {en: Concrete no weaker than the standard's, ja: コンクリート強度が標準仕様以上}
    clause: 2.1.standard
    notes: standard-as-minimum
    applies: ready_made
    require: standard_concrete_strength <= concrete_strength

  standard_bars:
    title: {en: Bars no fewer than the standard's, ja: 柱型主筋比が標準仕様以上}
    clause: 4.2
    applies: ready_made
    require: standard_bar_ratio <= pedestal_bar_ratio

  standard_hoops:
    title: {en: Hoops no fewer than the standard's, ja: 柱型帯筋比が標準仕様以上}
    clause: 4.2
    applies: ready_made
    require: standard_hoop_ratio <= hoop_ratio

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
