chapters:
  1: {en: Introduction, ja: 序}
  2: {en: Present design practice, ja: 送電用鉄塔設計の現状}
  3: {en: The screening method, ja: 耐震診断手法の概要}
  4: {en: Model towers and loads, ja: モデル鉄塔と荷重}
  5: {en: Formulation of the index, ja: 耐震診断指標の定式化}
  6: {en: Validation by dynamic analysis, ja: 時刻歴応答解析による検証}
  7: {en: An example, ja: 評価例}
  8: {en: Conclusions, ja: 結論}
  eq: {en: Equations, ja: 式}
  table: {en: Tables, ja: 表}
  appendix: {en: Appendix, ja: 附録}

clauses:
  1: {treatment: informative, title: {en: Background, ja: 背景}}
  2.1: {treatment: informative, title: {en: Law and industry codes, ja: 法的規則と民間規程}}
  2.2.a: {treatment: informative, title: {en: Design criteria, ja: 設計クライテリア}}
  2.2.b: {treatment: informative, title: {en: Seismic design today, ja: 耐震設計の現状}}
  2.2.c: {treatment: informative, title: {en: Analysis in practice, ja: 実務の応力解析法}}
  2.2.d: {treatment: declare, title: {en: Joints kept from brittle failure, ja: 接合部の脆性破壊防止}}
  3.1.a: {treatment: informative, title: {en: Performance curve and equal energy, ja: 耐震性能曲線とエネルギー一定則}}
  3.1.b: {treatment: declare, title: {en: Double Warren or Bleich bracing, ja: ダブルワーレン結構・ブライヒ結構}}
  eq.1: {treatment: compute, title: {en: The index DCR_T, ja: 耐震診断指標 DCR_T}}
  table.1: {treatment: compute, title: {en: The index against 1.0, ja: 耐震診断指標の判定}}
  3.2.s:
    treatment: refers
    title: {en: Allowable-stress check of the members, ja: 部材の許容応力度検定}
    document:
      en: the Interpretation of the Technical Standards for Electrical Equipment (電技解釈) and JEC-127
      ja: 電気設備の技術基準の解釈および JEC-127
  3.2.a: {treatment: compute, title: {en: Classes I and II, ja: 分類 I・II}}
  3.2.b: {treatment: compute, title: {en: Classes II' and III, ja: 分類 II'・III}}
  3.2.c: {treatment: compute, title: {en: Priority, ja: 対策優先順位}}
  4.1: {treatment: compute, title: {en: Height and aspect ratio, ja: 鉄塔高さと根開き比}}
  table.2: {treatment: compute, title: {en: The series and their ranges, ja: モデル鉄塔のシリーズと範囲}}
  4.2: {treatment: compute, title: {en: Dead load of the line angle, ja: 水平角度荷重}}
  4.2.s:
    treatment: refers
    title: {en: Spectral acceleration and corner period, ja: 加速度応答スペクトルの最大値と上限周期}
    document:
      en: the site's spectrum and the report of the Electric Technology Research Association (電気協同研究会)
      ja: 建設地の応答スペクトルおよび電気協同研究会の報告
  table.3: {treatment: compute, title: {en: Effective weight of the wires, ja: 架渉線の有効質量}}
  eq.2: {treatment: compute, title: {en: Storey shear, ja: 層せん断力}}
  eq.3: {treatment: compute, title: {en: Response factor of a suspension tower, ja: 懸垂鉄塔の振動特性係数}}
  eq.4: {treatment: compute, title: {en: Response factor of a tension tower, ja: 耐張鉄塔の振動特性係数}}
  eq.5: {treatment: compute, title: {en: Distribution of shear over the height, ja: 高さ方向分布係数}}
  eq.6: {treatment: compute, title: {en: Bending plus shear, ja: 曲げ変形とせん断変形の和}}
  eq.7: {treatment: compute, title: {en: Bending displacement, ja: 曲げ変形成分}}
  eq.8: {treatment: compute, title: {en: Shear displacement, ja: せん断変形成分}}
  eq.9: {treatment: compute, title: {en: Top displacement, ja: 頂部変位}}
  eq.10: {treatment: compute, title: {en: Equivalent bending stiffness, ja: 等価曲げ剛性}}
  eq.11: {treatment: compute, title: {en: Equivalent shear stiffness, ja: 等価せん断剛性}}
  5.1.2: {treatment: compute, title: {en: The angle load is added across the line, ja: 水平角度荷重による変位の加算}}
  5.2: {treatment: informative, title: {en: The pushover study, ja: 静的増分解析}}
  table.4: {treatment: informative, title: {en: Stiffness after the braces buckle, ja: 腹材座屈後の剛性低下率}}
  eq.12: {treatment: compute, title: {en: Base shear coefficient, ja: ベースシア係数}}
  eq.13: {treatment: compute, title: {en: Drift, ja: 頂部変形角}}
  eq.14: {treatment: compute, title: {en: The bilinear curve, ja: バイリニア型の性能曲線}}
  eq.15: {treatment: compute, title: {en: Drift at first brace buckling, ja: 腹材初期座屈時の変形角}}
  eq.16: {treatment: compute, title: {en: Limit drift, ja: 安全限界変形角}}
  table.5: {treatment: compute, title: {en: Coefficients of the two drifts, ja: 近似式の係数}}
  eq.17: {treatment: compute, title: {en: Input energy, ja: 弾性入力エネルギー}}
  eq.18: {treatment: compute, title: {en: Absorbed energy, ja: 塑性変形エネルギー}}
  eq.19: {treatment: informative, title: {en: The two energies set equal, ja: エネルギーの等値}}
  eq.20: {treatment: compute, title: {en: Response drift, ja: 頂部弾塑性変形角}}
  6.1: {treatment: informative, title: {en: The dynamic models, ja: 時刻歴応答解析のモデル}}
  6.2: {treatment: informative, title: {en: Validation of the limit drift, ja: 安全限界変位の検証}}
  table.6: {treatment: informative, title: {en: Natural periods, ja: 固有値解析結果}}
  table.7: {treatment: informative, title: {en: An example of screening, ja: スクリーニングの例}}
  7.a: {treatment: compute, title: {en: The larger of both directions, ja: 両方向の最大値}}
  7.b: {treatment: informative, title: {en: Class II' may be re-examined by dynamic analysis, ja: 分類 II' の動的解析による再検討}}
  8.a: {treatment: declare, title: {en: Likeness to the model towers, ja: モデル鉄塔と同規模であること}}
  8.b: {treatment: informative, title: {en: "Conclusions, and a utility's own curves", ja: 結論と事業者独自の性能曲線}}
  appendix.1: {treatment: informative, title: {en: Outlines of the model towers, ja: モデル鉄塔形状図}}
