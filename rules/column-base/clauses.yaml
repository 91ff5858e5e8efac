chapters:
  1: {en: Introduction, ja: はじめに}
  2: {en: Outline of the verification, ja: 検討計算の概要}
  3: {en: Products and their columns, ja: 適用柱サイズおよび製品記号}
  4: {en: Worked buildings, ja: 検討建物の検定計算例}
  5: {en: Pedestal detailing, ja: 柱型部配筋詳細図}
  A1: {en: "Appendix 1: the spreadsheet's formulas", ja: 付録 1 計算式説明資料}
  A2: {en: "Appendix 2: product dimensions", ja: 付録 2 既製品露出柱脚寸法諸元}
  A3: {en: "Appendix 3: L and T joints", ja: 付録 3 L 形・T 形柱型部}
  A4: {en: "Appendix 4: cut-off of mid-depth bars", ja: 付録 4 基礎梁中段筋カットオフ位置}
  A5: {en: "Appendix 5: anchor bolt length", ja: 付録 5 アンカーボルト必要定着長さ}
  A6: {en: "Appendix 6: bar positions", ja: 付録 6 鉄筋位置の計算資料}

clauses:
  1:
    treatment: refers
    title: {en: Scope and design of the frame, ja: 検討対象と骨組設計}
    document: {en: Commentary on the technical standards for building structures (技術基準解説書), ja: 建築物の構造関係技術基準解説書}
  2.1.flow: {treatment: compute, title: {en: Which checks apply, ja: 検定計算フロー}}
  2.1.standard: {treatment: compute, title: {en: The maker's standard pedestal, ja: 柱型部標準仕様の確認}}
  2.1.cover: {treatment: compute, title: {en: ② Side cover of the bolts, ja: ② アンカーボルト中心側面かぶり厚さ}}
  2.2.1.1: {treatment: informative, title: {en: Where beam bars are anchored, ja: 基礎梁主筋を定着する部位}}
  2.2.1.2: {treatment: compute, title: {en: Clear height of the column, ja: 1 階鉄骨柱の内法高さ}}
  2.2.1.3: {treatment: compute, title: {en: Design column shear, ja: 終局強度設計用柱せん断力}}
  2.2.1.4: {treatment: compute, title: {en: Inflection points, ja: 反曲点位置}}
  2.2.2.1: {treatment: compute, title: {en: ① Anchorage of the beam bars, ja: ① 基礎梁主筋定着長さ}}
  2.2.2.1.1-3: {treatment: informative, title: {en: Cautions on fitting the anchorage, ja: 定着部の納まりなどの注意点}}
  2.2.2.1.4: {treatment: compute, title: {en: The governing face of the beam, ja: 基礎梁曲げ終局耐力に用いる主筋}}
  2.2.2.2: {treatment: compute, title: {en: Hoop ratio, ja: 柱型必要横補強筋比}}
  2.2.2.3: {treatment: compute, title: {en: ③ Total transverse reinforcement, ja: ③ 柱型全横補強筋量}}
  2.2.2.4: {treatment: compute, title: {en: ④ Confining bars at the anchorage, ja: ④ 定着部拘束筋}}
  2.2.2.5: {treatment: compute, title: {en: ⑤ Beam depth and pedestal height, ja: ⑤ 基礎梁せい比}}
  2.2.3: {treatment: compute, title: {en: Full-strength joints, ja: 保有耐力接合の判定}}
  2.2.4: {treatment: declare, title: {en: Anchorage of the bolts, ja: アンカーボルト定着検定}}
  2.2.5: {treatment: compute, title: {en: Joint shape and ⑥ shear, ja: 基礎種別と ⑥ 柱型部せん断検定}}
  3: {treatment: declare, title: {en: The columns that each product takes, ja: 既製品露出柱脚の適用柱}}
  4.1: {treatment: informative, title: {en: The three buildings, ja: 検討建物の概要}}
  4.2: {treatment: compute, title: {en: The drawn pedestal against the standard one, ja: 柱型諸元の設計値と標準仕様}}
  4.3.1: {treatment: compute, title: {en: Required sets of hoops, ja: 柱型横補強筋の必要組数}}
  4.3.2: {treatment: compute, title: {en: Limit drift angle, ja: 限界層間変形角}}
  4.3.3: {treatment: informative, title: {en: Results for building C, ja: C 建物の検定結果}}
  5.1.1: {treatment: compute, title: {en: Pitch of the beam bars, ja: 基礎梁主筋の配置}}
  5.1.1.outer: {treatment: declare, title: {en: Beam bars outside the bolts, ja: jta 区間外の基礎梁主筋}}
  5.1.2: {treatment: compute, title: {en: Pitch of the pedestal bars and clashes, ja: 柱型主筋の配置}}
  5.1.3: {treatment: declare, title: {en: Pile head bars, ja: 杭頭補強筋の定着}}
  5.2: {treatment: compute, title: {en: Hairpins, ja: かんざし筋}}
  A1.1: {treatment: compute, title: {en: Ultimate moment of the beam, ja: 基礎梁曲げ終局耐力}}
  A1.2: {treatment: compute, title: {en: Lever arms, ja: 基礎梁上下主筋重心間距離}}
  A1.3: {treatment: informative, title: {en: The sheet for full-strength joints, ja: 保有耐力接合の計算シート}}
  A1.4: {treatment: compute, title: {en: Shear of a side joint, ja: ト形柱型部のせん断検定}}
  A1.5: {treatment: compute, title: {en: Allowing for the base moment, ja: Map を考慮したせん断検定}}
  A2.1: {treatment: compute, title: {en: Product dimensions, ja: 既製品露出柱脚各部寸法}}
  A2.2: {treatment: compute, title: {en: Standard pedestals, ja: アンカーボルト・ベースプレート・柱型諸元}}
  A2.2.4: {treatment: compute, title: {en: Yield strength of the bolts, ja: アンカーボルト軸部の降伏引張耐力}}
  A3: {treatment: compute, title: {en: L and T joints, ja: L 形・T 形柱型部の検定}}
  A4.1: {treatment: compute, title: {en: Bond limits, ja: 付着検定の方針}}
  A4.2: {treatment: informative, title: {en: The example beams, ja: 検討対象部材}}
  A4.3: {treatment: compute, title: {en: Cut-off lengths, ja: カットオフ筋の検討}}
  A5: {treatment: compute, title: {en: Required bolt embedment, ja: アンカーボルト必要定着長さ}}
  A6.1: {treatment: informative, title: {en: Introduction, ja: はじめに}}
  A6.2: {treatment: compute, title: {en: Position of the corner bars, ja: 柱型主筋位置}}
  A6.3: {treatment: compute, title: {en: Bar spacing of JASS 5, ja: JASS 5 の鉄筋のあきと間隔}}
