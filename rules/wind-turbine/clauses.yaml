# ord is the ordinance and int its interpretation. An id is article.paragraph.item, without the
# paragraph where an article has only one; イ, ロ, ハ are a, b, c.
chapters:
  ord.1: {en: "Ordinance 1, scope", ja: 省令第1条 適用範囲}
  ord.2: {en: "Ordinance 2, terms", ja: 省令第2条 定義}
  ord.3: {en: "Ordinance 3, danger to the public", ja: 省令第3条 取扱者以外の者に対する危険防止措置}
  ord.4: {en: "Ordinance 4, the rotor", ja: 省令第4条 風車}
  ord.5: {en: "Ordinance 5, a safe state", ja: 省令第5条 風車の安全な状態の確保}
  ord.6: {en: "Ordinance 6, pressure equipment", ja: 省令第6条 圧油装置及び圧縮空気装置の危険の防止}
  ord.7: {en: "Ordinance 7, the support", ja: 省令第7条 風車を支持する工作物}
  ord.8: {en: "Ordinance 8, pollution", ja: 省令第8条 公害等の防止}
  int.1: {en: "Interpretation 1, terms", ja: 解釈第1条 定義}
  int.2: {en: "Interpretation 2, keeping the public out", ja: 解釈第2条 侵入防止措置}
  int.3: {en: "Interpretation 3, the rotor's top speed", ja: 解釈第3条 風車の構造（最大速度）}
  int.4: {en: "Interpretation 4, wind on the rotor", ja: 解釈第4条 風車の構造（風圧）}
  int.5: {en: "Interpretation 5, a safe state", ja: 解釈第5条 風車の安全な状態の確保}
  int.6: {en: "Interpretation 6, pressure equipment", ja: 解釈第6条 圧油装置及び圧縮空気装置の施設}
  int.7: {en: "Interpretation 7, strength of the support", ja: 解釈第7条 風車を支持する工作物の構造耐力}
  int.8: {en: "Interpretation 8, structure of a specified support", ja: 解釈第8条 特定支持物の構造等}
  int.9: {en: "Interpretation 9, foundation", ja: 解釈第9条 特定支持物の基礎}
  int.10: {en: "Interpretation 10, structural calculation", ja: 解釈第10条 特定支持物に係る構造計算}
  int.11: {en: "Interpretation 11, calculation up to 60 m", ja: 解釈第11条 60 m 以下の構造計算}
  int.12: {en: "Interpretation 12, steelwork up to 60 m", ja: 解釈第12条 60 m 以下の構造上主要な部分}
  int.13: {en: "Interpretation 13, foundation up to 60 m", ja: 解釈第13条 60 m 以下の基礎}
  int.14: {en: "Interpretation 14, other laws", ja: 解釈第14条 他法令への適合}
  int.15: {en: "Interpretation 15, guys", ja: 解釈第15条 施設制限}
  table: {en: Appended tables, ja: 別表}
  commentary: {en: Commentary, ja: 解説}

clauses:
  ord.1.1: {treatment: informative, title: {en: Scope, ja: 適用範囲}}
  ord.1.2: {treatment: informative, title: {en: Classes of electrical works, ja: 電気工作物の区分}}
  ord.2: {treatment: informative, title: {en: Terms of the ordinance, ja: 省令の用語}}
  ord.3.1: {treatment: declare, title: {en: Warning sign and keeping people away, ja: 危険表示と接近防止}}
  ord.3.2: {treatment: compute, title: {en: "Keeping people away, general use", ja: 一般用電気工作物の接近防止}}
  ord.4.1: {treatment: declare, title: {en: Top speed after load rejection, ja: 負荷遮断時の最大速度}}
  ord.4.2: {treatment: declare, title: {en: Wind pressure on the rotor, ja: 風車の風圧}}
  ord.4.3: {treatment: declare, title: {en: Vibration, ja: 振動}}
  ord.4.4: {treatment: declare, title: {en: Unintended start, ja: 意図しない起動}}
  ord.4.5: {treatment: declare, title: {en: Clearance, ja: 接触の防止}}
  ord.5.1.1: {treatment: declare, title: {en: Stop on overspeed, ja: 過回転時の停止}}
  ord.5.1.2: {treatment: declare, title: {en: Stop on a failing controller, ja: 制御機能低下時の停止}}
  ord.5.2: {treatment: compute, title: {en: "A safe state, general use", ja: 一般用電気工作物の安全な状態}}
  ord.5.3: {treatment: compute, title: {en: Lightning above 20 m, ja: 20 m を超える設備の雷保護}}
  ord.6.1: {treatment: declare, title: {en: Strength of tanks, ja: タンクの耐圧}}
  ord.6.2: {treatment: declare, title: {en: Corrosion of tanks, ja: タンクの耐食性}}
  ord.6.3: {treatment: declare, title: {en: Relief of pressure, ja: 減圧機能}}
  ord.6.4: {treatment: declare, title: {en: Recovery of pressure, ja: 圧力の回復機能}}
  ord.6.5: {treatment: declare, title: {en: Detection of abnormal pressure, ja: 異常圧力の検知}}
  ord.7.1: {treatment: declare, title: {en: Structural safety, ja: 構造上の安全}}
  ord.7.2: {treatment: declare, title: {en: "Climbing, general use", ja: 一般用電気工作物の昇塔防止}}
  ord.8.1:
    treatment: refers
    title: {en: Noise and steep slopes, ja: 騒音と急傾斜地の崩壊の防止}
    document: {en: "the ordinance setting technical standards for electrical equipment, article 19, paragraphs 8 and 10", ja: 電気設備に関する技術基準を定める省令 第19条第8項・第10項}
  ord.8.2: {treatment: compute, title: {en: "Steep slopes, general use", ja: 一般用電気工作物への準用}}
  int.1: {treatment: informative, title: {en: Terms of the interpretation, ja: 解釈の用語}}
  int.2.1: {treatment: declare, title: {en: Keeping people off the site, ja: 立入りの防止}}
  int.2.1.1: {treatment: declare, title: {en: Fence and locked gate, ja: さく・へいと出入口の施錠}}
  int.2.1.2: {treatment: declare, title: {en: Locked tower door, ja: 支持物の出入口の施錠}}
  int.2.2.1: {treatment: declare, title: {en: Rotor out of reach, ja: 風車の位置}}
  int.2.2.2: {treatment: declare, title: {en: Cover on the rotor, ja: 接触防止カバー}}
  int.2.2.3: {treatment: declare, title: {en: "Fence, general use", ja: 一般用電気工作物のさく・へい}}
  int.3: {treatment: informative, title: {en: Meaning of top speed, ja: 最大速度の意味}}
  int.4.1.1: {treatment: declare, title: {en: Extreme wind on the largest area, ja: 受風面積最大時の最大風圧}}
  int.4.1.2: {treatment: declare, title: {en: Changing wind, ja: 風速・風向の変化による風圧}}
  int.4.2: {treatment: declare, title: {en: "Wind pressure, general use", ja: 一般用電気工作物の風圧}}
  int.5.1: {treatment: declare, title: {en: Control in a power cut, ja: 停電時の制御}}
  int.5.2: {treatment: informative, title: {en: Meaning of overspeed, ja: 回転速度の著しい上昇の意味}}
  int.5.3: {treatment: informative, title: {en: Meaning of a failing controller, ja: 制御機能の著しい低下の意味}}
  int.5.4: {treatment: informative, title: {en: Meaning of a safe state, ja: 安全な状態の意味}}
  int.5.5: {treatment: informative, title: {en: "Meaning of a failing controller, general use", ja: 一般用電気工作物の制御機能低下の意味}}
  int.5.6.1: {treatment: declare, title: {en: Receptors and down conductors, ja: レセプターと引下げ導体}}
  int.5.6.2.a:
    treatment: refers
    title: {en: Lightning protection of the support, ja: 支持物の避雷設備}
    document: {en: "JIS A 4201:2003", ja: JIS A 4201-2003 建築物等の雷保護}
  int.5.6.2.b: {treatment: declare, title: {en: Corrosion of lightning protection, ja: 避雷設備の防食}}
  int.5.7: {treatment: declare, title: {en: Shielding by the surroundings, ja: 周囲の状況による保護}}
  int.6:
    treatment: refers
    title: {en: Hydraulic and compressed-air equipment, ja: 圧油装置及び圧縮空気装置の施設}
    document: {en: "the interpretation of the technical standards for electrical equipment, article 40", ja: 電気設備の技術基準の解釈 第40条}
  int.7.1: {treatment: informative, title: {en: Loads on the support, ja: 支持物に作用する外力}}
  int.7.2: {treatment: informative, title: {en: Parts that must be safe, ja: 構造上安全とすべき部分}}
  int.7.3.1: {treatment: compute, title: {en: Dynamic route, ja: 第10条によるルート}}
  int.7.3.2: {treatment: compute, title: {en: Static route, ja: 第11条〜第13条によるルート}}
  int.8.1: {treatment: declare, title: {en: Balanced layout, ja: 釣合いの良い配置}}
  int.8.2: {treatment: declare, title: {en: Buckling, ja: 座屈}}
  int.8.3: {treatment: declare, title: {en: Stiffness and ductility, ja: 剛性と靱性}}
  int.8.4: {treatment: declare, title: {en: Foundation, ja: 基礎}}
  int.8.5: {treatment: declare, title: {en: Piles, ja: 基礎ぐい}}
  int.8.6: {treatment: declare, title: {en: "Flanges, openings and bolts", ja: フランジ・開口部・高力ボルト}}
  int.8.7: {treatment: declare, title: {en: Fatigue, ja: 疲労}}
  int.8.8: {treatment: declare, title: {en: Corrosion and wear, ja: 腐食と摩損}}
  int.8.9:
    treatment: refers
    title: {en: Quality of materials, ja: 材料の品質}
    document: {en: Ministry of Construction notice 1446 of 2000, ja: 平成12年建設省告示第1446号}
  int.9.1.a: {treatment: declare, title: {en: Impurities, ja: 材料の不純物}}
  int.9.1.b: {treatment: declare, title: {en: Size of aggregate, ja: 骨材の大きさ}}
  int.9.1.c: {treatment: declare, title: {en: Grading of aggregate, ja: 骨材の粒度と粒形}}
  int.9.2.a: {treatment: compute, title: {en: Least strength, ja: 四週圧縮強度の下限}}
  int.9.2.b: {treatment: compute, title: {en: Tested against specified strength, ja: 設計基準強度との関係}}
  int.9.3:
    treatment: refers
    title: {en: Strength tests, ja: 強度試験}
    document: {en: Ministry of Construction notice 1102 of 1981, ja: 昭和56年建設省告示第1102号}
  int.9.4: {treatment: declare, title: {en: Mix, ja: 調合}}
  int.9.5: {treatment: compute, title: {en: Curing, ja: 養生}}
  int.9.6: {treatment: compute, title: {en: Cover, ja: かぶり厚さ}}
  int.9.7:
    treatment: refers
    title: {en: Exemption from cover, ja: かぶり厚さの適用除外}
    document: {en: MLIT notice 1372 of 2001, ja: 平成13年国土交通省告示第1372号}
  int.9.8: {treatment: declare, title: {en: Bearing ground, ja: 支持地盤}}
  int.9.9: {treatment: declare, title: {en: "Overturning, sliding and rigidity", ja: 転倒・滑動と剛体性}}
  int.10.1.1: {treatment: declare, title: {en: Lasting loads, ja: 常時の荷重}}
  int.10.1.2: {treatment: declare, title: {en: No damage from snow, ja: 積雪荷重に対する検討}}
  int.10.1.2.a: {treatment: compute, title: {en: Snow load, ja: 積雪荷重}}
  int.10.1.2.b: {treatment: compute, title: {en: Unit weight of snow, ja: 積雪の単位荷重}}
  int.10.1.2.c:
    treatment: refers
    title: {en: Depth of snow, ja: 垂直積雪量}
    document: {en: the local authority's rules under Ministry of Construction notice 1455 of 2000, ja: 平成12年建設省告示第1455号に基づく特定行政庁の規則}
  int.10.1.2.d: {treatment: declare, title: {en: Surveyed snow load, ja: 調査による積雪荷重}}
  int.10.1.2.e: {treatment: declare, title: {en: Reduced snow load, ja: 積雪荷重の低減}}
  int.10.1.3: {treatment: compute, title: {en: Storm, ja: 暴風に対する検討}}
  int.10.1.4: {treatment: declare, title: {en: Rare earthquake, ja: 稀に発生する地震動に対する検討}}
  int.10.1.4.a.1: {treatment: compute, title: {en: Response spectrum, ja: 加速度応答スペクトル}}
  int.10.1.4.a.2: {treatment: compute, title: {en: Duration of ground motion, ja: 地震動の継続時間}}
  int.10.1.4.a.3: {treatment: declare, title: {en: Time step, ja: 地震動の時間間隔}}
  int.10.1.4.a.4: {treatment: declare, title: {en: Number of ground motions, ja: 地震動の個数}}
  int.10.1.4.b: {treatment: declare, title: {en: Other components of motion, ja: 上下動等の考慮}}
  int.10.1.5: {treatment: compute, title: {en: Very rare earthquake, ja: 極めて稀に発生する地震動に対する検討}}
  int.10.1.6: {treatment: compute, title: {en: Lasting loads in every calculation, ja: 常時の荷重の考慮}}
  int.10.2: {treatment: compute, title: {en: Stresses by combination, ja: 荷重の組合せによる応力度}}
  int.10.3.1: {treatment: compute, title: {en: Allowable stress of steel, ja: 鋼材等の許容応力度}}
  int.10.3.2: {treatment: compute, title: {en: Allowable stress of concrete, ja: コンクリートの許容応力度}}
  int.10.3.3:
    treatment: refers
    title: {en: Local cap on concrete strength, ja: 設計基準強度の上限}
    document: {en: the local authority's rules on the strength of concrete, ja: 設計基準強度の上限を定める特定行政庁の規則}
  int.10.3.4: {treatment: compute, title: {en: Allowable bearing of concrete, ja: コンクリートの支圧の許容応力度}}
  int.10.3.5: {treatment: compute, title: {en: Allowable stress of welds, ja: 溶接継目の許容応力度}}
  int.10.3.6: {treatment: compute, title: {en: Friction joints, ja: 高力ボルト摩擦接合}}
  int.10.3.7: {treatment: compute, title: {en: Friction joints in tension, ja: 引張力を受ける高力ボルト摩擦接合}}
  int.10.3.8:
    treatment: refers
    title: {en: Soil and piles, ja: 地盤と基礎ぐい}
    document: {en: "MLIT notice 1113 of 2001; Building Standard Law Enforcement Order, article 93", ja: 平成13年国土交通省告示第1113号、建築基準法施行令第93条}
  int.10.3.9: {treatment: compute, title: {en: Allowable bolt tension and buckling, ja: 高力ボルトの引張りと座屈の許容応力度}}
  int.10.3.10: {treatment: compute, title: {en: Strength of steel, ja: 鋼材等の材料強度}}
  int.10.3.11: {treatment: compute, title: {en: Strength of concrete, ja: コンクリートの材料強度}}
  int.10.3.12: {treatment: compute, title: {en: Strength of welds, ja: 溶接継目の材料強度}}
  int.10.3.13: {treatment: compute, title: {en: Strength in buckling, ja: 座屈の材料強度}}
  int.11.1:
    treatment: refers
    title: {en: Method of analysis, ja: 応力の計算方法}
    document: {en: MLIT notice 594 of 2007, ja: 平成19年国土交通省告示第594号}
  int.11.1.a: {treatment: declare, title: {en: Dead and live loads, ja: 固定荷重と積載荷重}}
  int.11.1.b: {treatment: compute, title: {en: "Snow, static route", ja: 積雪荷重（60 m 以下）}}
  int.11.1.c: {treatment: compute, title: {en: "Wind, static route", ja: 風圧荷重（60 m 以下）}}
  int.11.1.d.1: {treatment: compute, title: {en: Earthquake above the ground, ja: 地上部分の地震力}}
  int.11.1.d.2: {treatment: compute, title: {en: Earthquake below the ground, ja: 地下部分の地震力}}
  int.11.2: {treatment: compute, title: {en: "Stresses by combination, static route", ja: 荷重の組合せによる応力度（60 m 以下）}}
  int.11.3: {treatment: compute, title: {en: Stresses within allowables, ja: 許容応力度の確認}}
  int.12.1: {treatment: declare, title: {en: Carbon steel, ja: 炭素鋼の使用}}
  int.12.2: {treatment: compute, title: {en: Slenderness, ja: 有効細長比}}
  int.12.3:
    treatment: refers
    title: {en: Column bases, ja: 柱の脚部}
    document: {en: Ministry of Construction notice 1456 of 2000, ja: 平成12年建設省告示第1456号}
  int.12.4: {treatment: declare, title: {en: Bolted or welded joints, ja: 接合の方法}}
  int.12.5:
    treatment: refers
    title: {en: Splices and connections, ja: 継手と仕口}
    document: {en: Ministry of Construction notice 1464 of 2000, ja: 平成12年建設省告示第1464号}
  int.12.6: {treatment: compute, title: {en: Bolt spacing, ja: ボルトの中心距離}}
  int.12.7: {treatment: compute, title: {en: Holes for high-strength bolts, ja: 高力ボルト孔の径}}
  int.12.8: {treatment: compute, title: {en: Holes for ordinary bolts, ja: ボルト孔の径}}
  int.13.1.a: {treatment: declare, title: {en: Calculation of the foundation, ja: 基礎の構造計算}}
  int.13.1.b: {treatment: declare, title: {en: Settlement, ja: 沈下と地盤の変形}}
  int.13.2: {treatment: compute, title: {en: Hooks, ja: 鉄筋の末端}}
  int.13.3: {treatment: compute, title: {en: Laps, ja: 継手の重ね長さ}}
  int.13.4: {treatment: compute, title: {en: Laps in lightweight concrete, ja: 軽量骨材の場合の重ね長さ}}
  int.14.1:
    treatment: refers
    title: {en: Building Standard Law, ja: 建築基準法への適合}
    document: {en: the Building Standard Law, ja: 建築基準法}
  int.14.2:
    treatment: refers
    title: {en: Ship Safety Act, ja: 船舶安全法への適合}
    document: {en: "the Ship Safety Act, article 2, paragraph 1", ja: 船舶安全法 第2条第1項}
  int.15.1: {treatment: declare, title: {en: No guys, ja: 支線の使用制限}}
  int.15.2: {treatment: compute, title: {en: "Guys, general use", ja: 一般用電気工作物の適用除外}}
  table.1: {treatment: compute, title: {en: Exposure and gust factors, ja: E の数値とガスト影響係数}}
  table.2: {treatment: compute, title: {en: Response spectra, ja: 加速度応答スペクトルの数値}}
  table.3: {treatment: compute, title: {en: Load combinations, ja: 荷重の組合せ}}
  table.4: {treatment: compute, title: {en: Bearing, ja: 許容支圧応力度}}
  table.5: {treatment: compute, title: {en: Earthquake shear and moment, ja: 地震力による曲げモーメントとせん断力}}
  commentary.4.1: {treatment: declare, title: {en: Joint of rotor and support, ja: 風車と支持物の接合部}}
  commentary.7.4: {treatment: declare, title: {en: Very rare storm, ja: 極めて稀に発生する暴風}}
  commentary: {treatment: informative, title: {en: The rest of the commentary, ja: その他の解説}}
