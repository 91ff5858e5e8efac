# Table 3: load combinations, and the checks on them. Each kind supplies the set `effect`, an input
# for each effect and load, and the value `utilisation`.
uses: [int-07-scope, int-10-snow-region]

sets:
  load:
    title: {en: Loads, ja: 荷重の種類}
    clause: table.3
    columns: {symbol: text}
    cases:
      dead: {symbol: G, title: {en: dead load, ja: 固定}}
      live: {symbol: P, title: {en: live load, ja: 積載}}
      snow: {symbol: S, title: {en: snow, ja: 積雪}}
      mean_wind: {symbol: R, title: {en: the annual mean wind, ja: 年平均風}}
      operating_wind: {symbol: T, title: {en: the largest mean wind in operation, ja: 平均風最大}}
      peak_wind: {symbol: T′, title: {en: the peak wind in operation or a fault, ja: ピーク風}}
      storm: {symbol: W, title: {en: the unfactored storm, ja: 暴風}}
      earthquake: {symbol: K, title: {en: the rare earthquake, ja: 稀地震}}
      extreme_earthquake: {symbol: K′, title: {en: the very rare earthquake, ja: 極稀地震}}

  term:
    title: {en: Classes of force, ja: 力の種類}
    clause: table.3
    cases:
      long_term: {title: {en: long-term, ja: 長期}}
      short_term: {title: {en: short-term, ja: 短期}}
      extreme: {title: {en: very rare earthquake, ja: 極稀地震時}}

  # Every row has G + P. The column `heavy_snow` is snow that counts in a heavy snow region only.
  combination:
    title: {en: "Table 3, load combinations", ja: 別表第3 荷重の組合せ}
    clause: table.3
    columns:
      term: text
      snow: formula
      heavy_snow: formula
      mean_wind: formula
      operating_wind: formula
      peak_wind: formula
      storm: formula
      earthquake: formula
      extreme_earthquake: formula
    cases:
      permanent:
        {title: {en: permanent, ja: 常時}, term: long_term, heavy_snow: 1, operating_wind: 1}
      snow:
        {title: {en: snow, ja: 積雪時}, term: short_term, snow: 1, mean_wind: 1}
      storm:
        {title: {en: storm, ja: 暴風時}, term: short_term, storm: 1}
      storm_snow:
        {title: {en: storm with snow, ja: 暴風時（積雪あり）}, term: short_term, snow: 0.35, storm: 1,
         when: heavy_snow_region}
      operating:
        {title: {en: operating, ja: 発電時}, term: short_term, peak_wind: 1}
      operating_snow:
        {title: {en: operating with snow, ja: 発電時（積雪あり）}, term: short_term, snow: 0.35, peak_wind: 1,
         when: heavy_snow_region}
      earthquake:
        {title: {en: earthquake, ja: 地震時}, term: short_term, heavy_snow: 0.35, mean_wind: 1, earthquake: 1}
      extreme_earthquake:
        {title: {en: very rare earthquake, ja: 極稀地震時}, term: extreme, heavy_snow: 0.35, mean_wind: 1,
         extreme_earthquake: 1, when: on_dynamic_route}

inputs:
  yaw_control_in_storm:
    title: {en: Yaw is controlled in a storm, ja: 暴風時ヨー制御}
    clause: table.3
    type: boolean
  jsce_load_formulas:
    title: {en: Loads come from the formulas of the JSCE guideline of 2010, ja: 土木学会指針の荷重評価式}
    clause: table.3
    type: boolean

values:
  yaw_load_factor:
    title: {en: Load factor, ja: 荷重係数}
    clause: table.3
    symbol: γ_s
    internal: true
    formula: if yaw_control_in_storm then 1.35 else 1.1
  load_reduction_factor:
    title: {en: Load reduction factor, ja: 荷重低減係数}
    clause: table.3
    symbol: γ_g
    internal: true
    cases:
      - {when: jsce_load_formulas, formula: 0.9}
      - {formula: 1, notes: no-reduction}
  storm_load_factor:
    title: {en: Factor on the storm load, ja: 暴風時の荷重係数}
    clause: table.3
    symbol: γ
    formula: yaw_load_factor * load_reduction_factor

  gravity_{effect}:
    title: {en: "{effect} from weight and snow", ja: "鉛直荷重による{effect}"}
    clause: [table.3, int.10.1.6]
    notes: merged-cells
    symbol: "{effect.symbol}_g"
    unit: "{effect.unit}"
    over: combination
    internal: true
    cases:
      - when: combination.heavy_snow != 0 and heavy_snow_region
        formula: "{effect}_dead + {effect}_live + combination.heavy_snow * {effect}_snow"
      - formula: "{effect}_dead + {effect}_live + combination.snow * {effect}_snow"

  reversible_{effect}:
    title: {en: "{effect} from wind and earthquake", ja: "風・地震による{effect}"}
    clause: table.3
    notes: either-way
    symbol: "{effect.symbol}_r"
    unit: "{effect.unit}"
    over: combination
    internal: true
    formula: >
      combination.mean_wind * abs({effect}_mean_wind)
      + combination.operating_wind * abs({effect}_operating_wind)
      + combination.peak_wind * abs({effect}_peak_wind)
      + combination.storm * storm_load_factor * abs({effect}_storm)
      + combination.earthquake * abs({effect}_earthquake)
      + combination.extreme_earthquake * abs({effect}_extreme_earthquake)

  positive_{effect}:
    title: {en: "{effect}, largest in the positive sense", ja: "正側の最大{effect}"}
    clause: table.3
    symbol: "{effect.symbol}_+"
    unit: "{effect.unit}"
    over: combination
    internal: true
    cases:
      - when: combination.storm != 0 and {effect}_live < 0
        formula: max(0, gravity_{effect} - {effect}_live + reversible_{effect})
        notes: relieving-live-load
      - formula: max(0, gravity_{effect} + reversible_{effect})
  negative_{effect}:
    title: {en: "{effect}, largest in the negative sense", ja: "負側の最大{effect}"}
    clause: table.3
    symbol: "{effect.symbol}_−"
    unit: "{effect.unit}"
    over: combination
    internal: true
    cases:
      - when: combination.storm != 0 and {effect}_live > 0
        formula: max(0, reversible_{effect} - (gravity_{effect} - {effect}_live))
        notes: relieving-live-load
      - formula: max(0, reversible_{effect} - gravity_{effect})
  peak_{effect}:
    title: {en: "{effect}, largest in either sense", ja: "絶対値最大の{effect}"}
    clause: table.3
    symbol: "{effect.symbol}_max"
    unit: "{effect.unit}"
    over: combination
    internal: true
    formula: max(positive_{effect}, negative_{effect})

  governing_combination:
    title: {en: Governing combination, ja: 決定する荷重の組合せ}
    clause: [table.3, int.10.2, int.11.2]
    type: text
    formula: governing(utilisation over combination)

checks:
  long_term_stress:
    title: {en: Long-term stress, ja: 長期応力度の検定}
    clause: [int.10.2, int.11.3, int.11.2]
    notes: combination-item
    applies: specified_support
    require: all(utilisation <= 1 over combination where combination.term == 'long_term')

  short_term_stress:
    title: {en: Short-term stress, ja: 短期応力度の検定}
    clause: [int.10.2, int.11.3, int.11.2]
    notes: [fault-loads, combination-item]
    applies: specified_support
    require: all(utilisation <= 1 over combination where combination.term == 'short_term')

  extreme_stress:
    title: {en: Stress in the very rare earthquake, ja: 極稀地震時の応力度の検定}
    clause: [int.10.1.5, int.10.2]
    notes: strength-as-collapse
    applies: on_dynamic_route
    require: all(utilisation <= 1 over combination where combination.term == 'extreme')
