# Interpretation article 11, item 1(d), and table 5: static earthquake forces.
uses: [int-10-ground-motion]

inputs:
  elevation:
    title: {en: Height of the part above the ground, ja: 地盤面からの高さ}
    clause: table.5
    symbol: h_i
    unit: m
    range: ">= 0"
  depth:
    title: {en: Depth of the part below the ground, ja: 地盤面からの深さ}
    clause: int.11.1.d.2
    symbol: H
    unit: m
    range: ">= 0"
  weight_above_ground:
    title: {en: Dead and live load above the ground, ja: 地上部分の重量}
    clause: table.5
    symbol: W
    unit: kN
    range: ">= 0"
    help:
      en: All of it, not only what lies above the part in question.
      ja: 検討する高さより上の部分ではなく、地上部分全体の固定荷重と積載荷重の和です。
  weight_below_ground:
    title: {en: Dead and live load below the ground, ja: 地下部分の重量}
    clause: int.11.1.d.2
    symbol: W_b
    unit: kN
    range: ">= 0"
  seismic_load_by_analysis:
    title: {en: Earthquake forces come from the support's own vibration, ja: 振動特性を考慮して実況に応じた地震力を計算した}
    clause: [int.11.1.d.1, int.11.1.d.2]
    type: boolean
  design_shear_coefficient:
    title: {en: Shear coefficient used in the analysis, ja: 設計用せん断力係数}
    symbol: C_si,d
    range: ">= 0"
  design_underground_coefficient:
    title: {en: Underground seismic coefficient used in the analysis, ja: 設計用地下震度}
    symbol: k_d
    range: ">= 0"

values:
  seismic_height:
    title: {en: Height for the earthquake force, ja: 地震力算定用の高さ}
    clause: table.5
    symbol: h
    unit: m
    overridable: true
    range: "> 0"
    cases:
      - {formula: total_height, notes: height-to-tip}

  shear_coefficient:
    title: {en: Least shear coefficient, ja: せん断力係数の下限値}
    clause: table.5
    symbol: C_si
    valid:
      - when: elevation <= seismic_height
        otherwise:
          en: The part lies above the height h, where table 5 ends.
          ja: 検討する部分の高さが別表第5の高さ h を超えています。
    formula: 0.3 * zone_factor * (1 - elevation / seismic_height)
  seismic_shear:
    title: {en: Shear from the earthquake, ja: 地震力によるせん断力}
    clause: [int.11.1.d.1, table.5]
    symbol: Q
    unit: kN
    formula: shear_coefficient * weight_above_ground
  seismic_moment:
    title: {en: Moment from the earthquake, ja: 地震力による曲げモーメント}
    clause: [int.11.1.d.1, table.5]
    symbol: M
    unit: kN*m
    formula: 0.4 * seismic_height * seismic_shear

  underground_coefficient:
    title: {en: Least seismic coefficient below the ground, ja: 地下部分の水平震度の下限値}
    clause: int.11.1.d.2
    symbol: k
    formula: 0.1 * (1 - min(depth, 20 m) / 40 m) * zone_factor
  underground_force:
    title: {en: Earthquake force below the ground, ja: 地下部分の地震力}
    clause: int.11.1.d.2
    symbol: Q_b
    unit: kN
    formula: underground_coefficient * weight_below_ground

checks:
  seismic_level:
    title: {en: The analysis used enough earthquake force above the ground, ja: 地上部分の設計用地震力の確認}
    clause: [table.5, int.11.1.d.1]
    applies: on_static_route and not seismic_load_by_analysis
    require: design_shear_coefficient >= shear_coefficient

  underground_level:
    title: {en: The analysis used enough earthquake force below the ground, ja: 地下部分の設計用地震力の確認}
    clause: int.11.1.d.2
    applies: on_static_route and not seismic_load_by_analysis
    require: design_underground_coefficient >= underground_coefficient
