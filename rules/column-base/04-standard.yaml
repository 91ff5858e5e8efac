# 2.1 and 4.2: the drawn pedestal against the maker's standard one.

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
