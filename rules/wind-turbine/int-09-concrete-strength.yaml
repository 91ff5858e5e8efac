inputs:
  concrete_strength:
    title: {en: Specified strength of the concrete, ja: 設計基準強度}
    clause: [int.9.2.b, int.10.3.3]
    symbol: F_c
    unit: N/mm^2
    range: "> 0"
    help:
      en: For allowable stresses, type the local authority's cap where it is lower.
      ja: 許容応力度の計算では、特定行政庁が定める上限を超える場合はその上限値を入力します。
