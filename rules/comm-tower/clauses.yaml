# An id is chapter.section.(item), with ア, イ, ウ as a, b, c and (ア), (イ) as 1, 2.
# The Association manual is 通信鉄塔設計要領・同解説 (2013).
chapters:
  1: {en: General, ja: 総則}
  2: {en: Siting, ja: 配置計画}
  3: {en: Structural planning, ja: 構造計画}
  4: {en: Materials and allowable stresses, ja: 材料と許容応力度}
  5: {en: Loads, ja: 荷重}
  6: {en: Analysis, ja: 応力及び変形の算定}
  7: {en: Members, ja: 部材の設計}
  8: {en: Bases, ja: 柱脚}
  9: {en: Foundations, ja: 基礎}
  10: {en: Corrosion protection, ja: 鋼材の防錆処理}
  11: {en: Fittings, ja: 付帯設備}

clauses:
  1.1: {treatment: informative, title: {en: Purpose, ja: 目的}}
  1.2: {treatment: informative, title: {en: Scope, ja: 適用範囲}}
  1.3:
    treatment: refers
    title: {en: Laws and standards that apply, ja: 適用法令及び基準等}
    document:
      en: the 25 laws and standards that the clause lists, first among them the Association manual (通信鉄塔設計要領・同解説, 2013)
      ja: 通信鉄塔設計要領・同解説（協会要領、平成 25 年）ほか、同項に掲げる計 25 項目の法令・基準

  2.1: {treatment: informative, title: {en: Position and height, ja: 鉄塔の配置及び高さ}}
  2.2: {treatment: declare, title: {en: Legal restrictions, ja: 法的制約}}

  3.1: {treatment: informative, title: {en: What planning weighs, ja: 一般事項}}
  3.2.1: {treatment: informative, title: {en: Names of the parts, ja: 鉄塔各部の名称}}
  3.2.2: {treatment: declare, title: {en: Form of the frame, ja: 骨組形状}}
  3.2.3: {treatment: declare, title: {en: Form of the top, ja: 塔頂部形状}}
  3.2.4:
    treatment: refers
    title: {en: Width at the base, ja: 根開き}
    document:
      en: the Association manual (通信鉄塔設計要領・同解説) 3.1.1
      ja: 通信鉄塔設計要領・同解説 3.1.1
  3.3.1: {treatment: declare, title: {en: Buckling length of legs, ja: 主柱材の座屈長}}
  3.3.2: {treatment: declare, title: {en: Plan bracing of panels, ja: 断面変形防止用水平材等}}
  3.3.3: {treatment: declare, title: {en: Bracing at bends in the legs, ja: 主柱材の曲り点の水平材}}
  3.3.4: {treatment: declare, title: {en: Where loads act, ja: 荷重作用点}}
  3.3.5: {treatment: compute, title: {en: Joint bolts, ja: 鉄塔の接合部}}
  3.4.1.a: {treatment: declare, title: {en: Antenna rings, ja: アンテナリング}}
  3.4.1.b: {treatment: declare, title: {en: Height of an antenna ring, ja: アンテナリングの高さ}}
  3.4.1.c: {treatment: declare, title: {en: Frames for large dishes, ja: 大型パラボラアンテナの支持枠}}
  3.4.2: {treatment: declare, title: {en: Platforms, ja: プラットホーム}}
  3.4.3: {treatment: declare, title: {en: Feeder rack, ja: フィーダーラック}}
  3.4.4: {treatment: compute, title: {en: Stairs and landings, ja: 昇降設備}}

  4.1: {treatment: declare, title: {en: Structural materials, ja: 構造材料}}
  4.1.1: {treatment: compute, title: {en: Steel, ja: 鋼材}}
  4.1.2: {treatment: compute, title: {en: Reinforcing bars, ja: 鉄筋コンクリート用棒鋼}}
  4.1.3: {treatment: compute, title: {en: Concrete for foundations, ja: 基礎用コンクリート}}
  4.2.1:
    treatment: refers
    title: {en: Allowable stresses of steel, ja: 鋼材の許容応力度}
    document:
      en: the Association manual (通信鉄塔設計要領・同解説) 5.1.1
      ja: 通信鉄塔設計要領・同解説 5.1.1
  4.2.2:
    treatment: refers
    title: {en: Allowable stresses of bolts, ja: 接合用ボルトの許容応力度}
    document:
      en: the Association manual (通信鉄塔設計要領・同解説) 5.1.2
      ja: 通信鉄塔設計要領・同解説 5.1.2
  4.2.3: {treatment: compute, title: {en: Allowable stresses of bars, ja: 鉄筋の許容応力度}}
  4.2.4:
    treatment: refers
    title: {en: Allowable stresses of welds, ja: 溶接の許容応力度}
    document:
      en: the Association manual (通信鉄塔設計要領・同解説) 5.1.2
      ja: 通信鉄塔設計要領・同解説 5.1.2
  4.2.5: {treatment: compute, title: {en: Allowable stresses of concrete, ja: コンクリートの許容応力度}}
  4.2.6: {treatment: compute, title: {en: Bond of bars, ja: 鉄筋の許容付着応力度}}
  4.2.7: {treatment: compute, title: {en: Bond of steel sections, ja: 鉄骨の許容付着応力度}}
  4.3: {treatment: compute, title: {en: Material constants, ja: 材料定数}}

  5.1: {treatment: informative, title: {en: Kinds of load, ja: 荷重の種類}}
  5.2.1: {treatment: compute, title: {en: Dead load, ja: 固定荷重}}
  5.2.2: {treatment: compute, title: {en: Live load, ja: 積載荷重}}
  5.2.3: {treatment: compute, title: {en: Snow load, ja: 雪荷重}}
  5.2.4: {treatment: compute, title: {en: Wind load, ja: 風荷重}}
  5.2.5: {treatment: compute, title: {en: Seismic load, ja: 地震荷重}}
  5.2.6: {treatment: declare, title: {en: Other loads, ja: その他の荷重}}
  5.3: {treatment: compute, title: {en: Load combinations, ja: 荷重の組合せ}}

  6.1.1.a: {treatment: declare, title: {en: Elastic analysis in three dimensions, ja: 弾性立体解析}}
  6.1.1.b: {treatment: declare, title: {en: Directions of loading, ja: 荷重の方向}}
  6.1.1.c: {treatment: compute, title: {en: Rigid legs and bases, ja: 柱材・柱脚の剛接合}}
  6.1.1.d:
    treatment: refers
    title: {en: Stress analysis, ja: 応力解析}
    document:
      en: the Association manual (通信鉄塔設計要領・同解説) 7.2.2
      ja: 通信鉄塔設計要領・同解説 7.2.2
  6.1.2: {treatment: compute, title: {en: Large towers, ja: 大規模鉄塔の計算}}
  6.1.3:
    treatment: refers
    title: {en: Torsion, ja: ねじり力}
    document:
      en: the Association manual (通信鉄塔設計要領・同解説) 6.6.1
      ja: 通信鉄塔設計要領・同解説 6.6.1
  6.1.4:
    treatment: refers
    title: {en: Limits of sway and twist, ja: たわみ及びねじれの許容値}
    document:
      en: the Association manual (通信鉄塔設計要領・同解説) 2.2.2
      ja: 通信鉄塔設計要領・同解説 2.2.2

  7.1.1: {treatment: compute, title: {en: Design forces, ja: 設計応力}}
  7.1.2: {treatment: declare, title: {en: Secondary stresses, ja: 設計応力度}}
  7.1.3: {treatment: compute, title: {en: Order of sections, ja: 上部節部材との関係}}
  7.1.4: {treatment: declare, title: {en: Paired angles, ja: 形鋼の組合せ}}
  7.1.5: {treatment: compute, title: {en: Smallest section, ja: 個材の渦励振への配慮}}
  7.2.1: {treatment: compute, title: {en: Safety factor of sections, ja: 断面設計}}
  7.2.2: {treatment: compute, title: {en: Compression, ja: 圧縮材の設計}}
  7.2.3: {treatment: compute, title: {en: Tension, ja: 引張材の設計}}
  7.2.4: {treatment: compute, title: {en: Bending, ja: 曲げ材の設計}}
  7.2.5: {treatment: compute, title: {en: Combined stresses, ja: 組合せ応力材の設計}}
  7.2.6: {treatment: compute, title: {en: Redundant members, ja: 補助材}}
  7.3.1: {treatment: compute, title: {en: Strength of joints, ja: 接合部の応力の伝達}}
  7.3.2: {treatment: declare, title: {en: Methods of jointing, ja: 接合方法}}
  7.4: {treatment: compute, title: {en: Vortex shedding, ja: 渦励振への配慮}}

  8.1.1: {treatment: declare, title: {en: Load path of a base, ja: 柱脚の応力の伝達}}
  8.1.2: {treatment: declare, title: {en: Thrust from sloping faces, ja: 構面傾斜による付加水平力}}
  8.1.3: {treatment: compute, title: {en: Safety factor of bases, ja: 柱脚の設計応力度}}
  8.2:
    treatment: refers
    title: {en: Choice of base, ja: 柱脚の定着方法及び設計}
    document:
      en: Ministry of Construction notice 1456 of 2000, and the guides to bases and joints that the clause lists
      ja: 平成 12 年建設省告示第 1456 号、及び同項に掲げる規準・指針
  8.2.1.a.1: {treatment: compute, title: {en: Anchorage length, ja: アンカーボルトの定着長さ}}
  8.2.1.a.2: {treatment: declare, title: {en: Locking of nuts, ja: アンカーボルトの緩み止め}}
  8.2.1.a.3: {treatment: declare, title: {en: Splitting and pull-out, ja: コンクリートの割裂とボルトの抜け出し}}
  8.2.1.a.4: {treatment: compute, title: {en: Mortar, ja: 無収縮モルタル}}
  8.2.1.a.5: {treatment: compute, title: {en: Elastic base plate, ja: ベースプレートの弾性の維持}}
  8.2.1.b.1: {treatment: compute, title: {en: Bearing on concrete, ja: コンクリートの圧縮応力度}}
  8.2.1.b.2: {treatment: compute, title: {en: Tension in anchor bolts, ja: アンカーボルトの引張応力度}}
  8.2.1.b.3: {treatment: compute, title: {en: Bending of the base plate, ja: ベースプレートの検討}}
  8.2.1.c: {treatment: compute, title: {en: Shear of an exposed base, ja: 露出柱脚の降伏せん断耐力}}
  8.2.2.a.1: {treatment: declare, title: {en: Load path of an embedded base, ja: 埋込柱脚の応力の伝達}}
  8.2.2.a.2: {treatment: compute, title: {en: Depth of embedment, ja: 埋込み深さ}}
  8.2.2.a.3: {treatment: declare, title: {en: Reinforcement around the embedment, ja: 埋込部の補強筋}}
  8.2.2.b: {treatment: compute, title: {en: Bending and shear of an embedded base, ja: 埋込柱脚の降伏曲げ耐力}}
  8.2.2.c: {treatment: compute, title: {en: Axial force of an embedded base, ja: 埋込柱脚の降伏軸方向耐力}}

  9.1.1: {treatment: compute, title: {en: Stability, ja: 基礎の安定}}
  9.1.2: {treatment: declare, title: {en: Settlement and tilt, ja: 沈下及び傾斜}}
  9.1.3: {treatment: declare, title: {en: Repeated loading, ja: 繰り返し荷重}}
  9.1.4: {treatment: compute, title: {en: Stresses in foundations, ja: 基礎の設計応力度}}
  9.2: {treatment: informative, title: {en: Choice of foundation, ja: 基礎形式}}
  9.2.1: {treatment: declare, title: {en: Spread footings, ja: 直接基礎}}
  9.2.2: {treatment: declare, title: {en: Pile footings, ja: 杭基礎}}
  9.3: {treatment: declare, title: {en: Ground investigation, ja: 地盤支持力の確認}}
  9.4: {treatment: compute, title: {en: Bearing stratum and frost, ja: 支持地盤}}
  9.5.1: {treatment: declare, title: {en: Role of grade beams, ja: 地中梁の一般事項}}
  9.5.2: {treatment: compute, title: {en: Depth of a grade beam, ja: 地中梁の断面仮定}}
  9.5.3.a: {treatment: compute, title: {en: Bending of a grade beam, ja: 地中梁の曲げ}}
  9.5.3.b: {treatment: compute, title: {en: Long-term shear of a grade beam, ja: 地中梁の長期せん断}}
  9.5.3.c: {treatment: compute, title: {en: Short-term shear of a grade beam, ja: 地中梁の短期せん断}}
  9.6.1: {treatment: compute, title: {en: Uplift of a spread footing, ja: 直接基礎の引抜耐力}}
  9.6.2.a: {treatment: compute, title: {en: Uniform contact pressure, ja: 圧縮力のみによる接地圧}}
  9.6.2.b: {treatment: compute, title: {en: Eccentric contact pressure, ja: 圧縮力とモーメントによる接地圧}}
  9.6.3: {treatment: compute, title: {en: Sliding, ja: 直接基礎の水平耐力}}
  9.6.4:
    treatment: refers
    title: {en: Settlement, ja: 基礎の沈下}
    document:
      en: the AIJ recommendations for design of building foundations (2019)
      ja: 建築基礎構造設計指針（日本建築学会、2019 年）
  9.7.1: {treatment: compute, title: {en: Uplift of a pile footing, ja: 杭基礎の引抜耐力}}
  9.7.2: {treatment: compute, title: {en: Compression of piles, ja: 杭基礎の圧縮耐力}}
  9.7.3: {treatment: declare, title: {en: Horizontal load on piles, ja: 杭基礎の水平耐力}}
  9.8.1: {treatment: compute, title: {en: Slabs as cantilevers, ja: 独立フーチング基礎}}
  9.8.1.a: {treatment: compute, title: {en: Bending of a slab, ja: 基礎スラブの曲げ}}
  9.8.1.b: {treatment: compute, title: {en: Shear of a slab, ja: 基礎スラブのせん断}}
  9.8.2: {treatment: compute, title: {en: Slabs on piles, ja: 杭基礎の基礎スラブ}}

  10.1:
    treatment: refers
    title: {en: Hot-dip galvanising, ja: 溶融亜鉛めっき}
    document:
      en: the Association manual (通信鉄塔設計要領・同解説) 9.1.2
      ja: 通信鉄塔設計要領・同解説 9.1.2
  10.2:
    treatment: refers
    title: {en: Paint, ja: 塗装}
    document:
      en: the Association manual (通信鉄塔設計要領・同解説) 9.1.3
      ja: 通信鉄塔設計要領・同解説 9.1.3

  11.1:
    treatment: refers
    title: {en: Lightning protection, ja: 雷保護設備}
    document:
      en: the Association manual (通信鉄塔設計要領・同解説) 8.1.1
      ja: 通信鉄塔設計要領・同解説 8.1.1
  11.2:
    treatment: refers
    title: {en: Obstruction lights and day markings, ja: 航空障害灯及び昼間障害標識}
    document:
      en: the Association manual (通信鉄塔設計要領・同解説) 8.1.2
      ja: 通信鉄塔設計要領・同解説 8.1.2
  11.3: {treatment: declare, title: {en: Anti-climbing guards, ja: 登はん防止装置}}
  11.4:
    treatment: refers
    title: {en: Signs, ja: 標示板}
    document:
      en: the Association manual (通信鉄塔設計要領・同解説) 8.1.4
      ja: 通信鉄塔設計要領・同解説 8.1.4
  11.5:
    treatment: refers
    title: {en: Power outlets, ja: 作業用電源コンセント}
    document:
      en: the Association manual (通信鉄塔設計要領・同解説) 8.1.4
      ja: 通信鉄塔設計要領・同解説 8.1.4
  11.6:
    treatment: refers
    title: {en: Fall arrest, ja: 墜落防止装置}
    document:
      en: the Association manual (通信鉄塔設計要領・同解説) 8.1.4
      ja: 通信鉄塔設計要領・同解説 8.1.4
