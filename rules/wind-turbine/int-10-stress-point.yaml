# Interpretation article 10, paragraphs 2 and 3: a stress from the analysis against its allowable.
uses: [int-10-steel, int-10-concrete]

sets:
  effect:
    title: {en: Stress at the point, ja: 照査点の応力度}
    clause: table.3
    columns: {symbol: text, unit: text}
    cases:
      stress: {symbol: σ, unit: N/mm^2, title: {en: Stress, ja: 応力度}}

inputs:
  stress_type:
    title: {en: Type of stress, ja: 応力度の種類}
    choices:
      steel_normal: {en: normal stress in steel, ja: 鋼材の垂直応力度}
      steel_shear: {en: shear in steel, ja: 鋼材のせん断}
      butt_weld_normal: {en: normal stress in a butt weld, ja: 突合せ溶接の垂直応力度}
      butt_weld_shear: {en: shear in a butt weld, ja: 突合せ溶接のせん断}
      fillet_weld: {ja: すみ肉溶接, aliases: [隅肉溶接]}
      main_bar: {ja: 主筋}
      shear_bar: {ja: せん断補強筋}
      concrete_shear: {ja: コンクリートのせん断}
      concrete_compression: {ja: コンクリートの圧縮}
      concrete_bearing: {ja: コンクリートの支圧}
    help:
      en: steel_normal makes no allowance for buckling.
      ja: steel_normal は座屈を考慮しません。
  stress_{load}:
    title: {en: "Stress from {load}", ja: "応力度（{load}）"}
    symbol: σ_{load.symbol}
    unit: N/mm^2
    help: {en: Compression is positive., ja: 圧縮を正とします。}

values:
  allowable_stress:
    title: {en: Allowable stress, ja: 許容応力度}
    clause: [int.10.3.1, int.10.3.2, int.10.3.4, int.10.3.5]
    symbol: f_a
    unit: N/mm^2
    over: term
    cases:
      - when: stress_type == 'steel_normal'
        formula: steel_normal_allowable
      - when: stress_type == 'steel_shear'
        formula: steel_shear_allowable
      - when: stress_type == 'butt_weld_normal'
        formula: steel_normal_allowable
        clause: [int.10.3.5, int.10.3.12]
        notes: weld-strengths
      - when: stress_type in ('butt_weld_shear', 'fillet_weld')
        formula: steel_shear_allowable
        clause: [int.10.3.5, int.10.3.12]
        notes: weld-strengths
      - when: stress_type in ('main_bar', 'shear_bar')
        formula: bar_allowable
      - when: stress_type == 'concrete_shear'
        formula: concrete_multiples(term).general * long_term_shear
        clause: [int.10.3.2, int.10.3.11]
      - when: stress_type == 'concrete_compression'
        formula: concrete_multiples(term).general * long_term_concrete_compression(concrete_strength)
        clause: [int.10.3.2, int.10.3.11]
      - when: stress_type == 'concrete_bearing'
        formula: concrete_multiples(term).bearing * long_term_bearing
        clause: [int.10.3.4, table.4]

  combined_stress:
    title: {en: Combined stress, ja: 組合せ応力度}
    clause: [table.3, int.10.2, int.11.2]
    symbol: σ
    unit: N/mm^2
    over: combination
    cases:
      - when: stress_type in ('concrete_compression', 'concrete_bearing')
        formula: positive_stress
      - formula: peak_stress

  utilisation:
    title: {en: Utilisation, ja: 検定値}
    clause: [int.10.2, int.11.3]
    symbol: U
    over: combination
    formula: combined_stress / allowable_stress[combination.term]
