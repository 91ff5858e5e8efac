# Interpretation articles 11 to 13, as the engineer declares them for the whole support.
uses: [int-07-scope, table-3-fault-loads]

inputs:
  analysis_conforms:
    title: {en: Forces were calculated as notice 594 lays down, ja: 告示第594号の方法で応力を計算した}
    clause: int.11.1
    type: boolean
  actual_weights_used:
    title: {en: Dead and live loads are the actual ones, ja: 固定荷重と積載荷重を実況により計算した}
    clause: int.11.1.a
    type: boolean
  stresses_within_allowables:
    title: {en: Every main part is within its allowable stresses, ja: 主要な部分の応力度が許容応力度以下である}
    clause: int.11.3
    type: boolean
  carbon_steel:
    title: {en: The main parts are of carbon steel, ja: 主要な部分の材料が炭素鋼である}
    clause: int.12.1
    type: boolean
    help:
      en: Answer true if the support is not of steel.
      ja: 鉄骨造でない場合は true とします。
  steel_details_conform:
    title: {en: "Slenderness, bolt spacing and bolt holes are within their limits", ja: 細長比・ボルト間隔・孔径が規定に適合する}
    clause: [int.12.2, int.12.6, int.12.7, int.12.8]
    type: boolean
    help:
      en: Answer true if the support is not of steel.
      ja: 鉄骨造でない場合は true とします。
  base_anchored:
    title: {en: Column bases are anchored as notice 1456 lays down, ja: 柱脚を告示第1456号により基礎に緊結している}
    clause: int.12.3
    type: boolean
    help:
      en: Answer true if the support is not of steel.
      ja: 鉄骨造でない場合は true とします。
  joints_bolted_or_welded:
    title: {en: Steel is joined by high-strength bolts or welds, ja: 鋼材の接合が高力ボルトまたは溶接である}
    clause: int.12.4
    type: boolean
    notes: ordinary-bolts
    help:
      en: Answer true if the support is not of steel.
      ja: 鉄骨造でない場合は true とします。
  joints_conform:
    title: {en: Splices and connections meet notice 1464, ja: 継手・仕口が告示第1464号に適合する}
    clause: int.12.5
    type: boolean
    help:
      en: Answer true if the support is not of steel.
      ja: 鉄骨造でない場合は true とします。
  foundation_calculated:
    title: {en: The foundation was calculated for its actual loads, ja: 基礎の構造計算を実況に応じて行った}
    clause: int.13.1.a
    type: boolean
  settlement_harmless:
    title: {en: Settlement and ground movement do no harm, ja: 沈下・地盤の変形による有害な影響がない}
    clause: int.13.1.b
    type: boolean
    notes: settlement-item
  bar_details_conform:
    title: {en: Bar anchorage and splices meet their rules, ja: 鉄筋の定着・継手が規定に適合する}
    clause: [int.13.2, int.13.3, int.13.4]
    type: boolean

values:
  static_route_met:
    title: {en: The static route is met, ja: 解釈第11条〜第13条の要件を満たす}
    clause: int.7.3.2
    type: boolean
    all:
      - static_route_open
      # Article 11
      - analysis_conforms
      - actual_weights_used
      - fault_loads_checked
      - stresses_within_allowables
      # Article 12
      - carbon_steel
      - steel_details_conform
      - base_anchored
      - joints_bolted_or_welded
      - joints_conform
      # Article 13
      - foundation_calculated
      - settlement_harmless
      - bar_details_conform
