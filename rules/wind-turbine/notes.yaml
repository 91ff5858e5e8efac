notes:
  # The turbine
  joint-required:
    standing: inferred
    text:
      en: The commentary calls it necessary that the joint of rotor and support withstand earthquake, so it is required of every class of works.
      ja: 解説は風車と支持物の接合部が地震荷重等に耐えることを必要としているため、電気工作物の区分によらず要件とした。
  extreme-storm-required:
    standing: inferred
    text:
      en: The commentary calls for a study of the very rare storm where a collapse could endanger life. It says so of article 10, so it is required on the dynamic route only.
      ja: 解説は、倒壊が人命に危険を及ぼす場合に極めて稀に発生する暴風の検討を求めている。第10条の解説であるため、同条によるルートに限り要件とした。

  # Wind and earthquake
  profile-parameters:
    standing: confirmed
    text:
      en: The source leaves Er to notice 1454. Its formula and parameters agree with the Ministry of Defense manual for communication towers.
      ja: Er は告示第1454号による。その式と係数は、防衛省の通信鉄塔の設計要領の記載と一致する。
  profile-at-hub:
    standing: inferred
    text:
      en: Er is taken at the hub, as table 1 takes the gust factor. The source names no height, and notice 1454 speaks of roofs and eaves.
      ja: Er はガスト影響係数と同じくハブ高さで求めた。原文に高さの指定はなく、告示第1454号は建築物の高さと軒の高さによっている。
  gust-column-3:
    standing: inferred
    text:
      en: Column (3) of table 1 has lost its heading. From column (2), it is read as hubs of 80 m and more, with no η.
      ja: 別表第1の (3) 欄は見出しが欠けている。(2) 欄から、ハブ高さ 80 m 以上で η を差し引かない値と解した。
  damping-in-percent:
    standing: inferred
    text:
      en: Damping enters η as 0.8 or 0.5, not as 0.008 or 0.005, so η is 0.1 with a gearbox and 0 without.
      ja: 構造減衰比は百分率の数値（0.8 または 0.5）のまま式に代入した。η は増速機ありで 0.1、なしで 0 となる。
  half-air-density:
    standing: inferred
    text:
      en: The 0.6 in the velocity pressure is given the unit kg/m³, which the other units call for.
      ja: 速度圧の式の 0.6 には、他の量の単位に合わせて kg/m³ の単位を与えた。
  height-to-tip:
    standing: inferred
    text:
      en: Table 5 does not define the structure whose height is h. The height to the blade tip is used, as it gives the larger forces.
      ja: 別表第5の「特定支持物等」には定義がない。h は地震力が大きくなる風力設備全体高とした。

  # Load combinations
  merged-cells:
    standing: inferred
    text:
      en: Table 3's merged cells are read so that a heavy snow region has the storm and operating rows both with and without 0.35 S.
      ja: 別表第3の結合セルは、多雪区域の暴風時と発電時について 0.35S の有無の両方を検討するものと解した。
  either-way:
    standing: inferred
    text:
      en: Wind and earthquake may act either way, so their magnitudes are added and their signs ignored.
      ja: 風と地震は正負いずれの向きにも作用するものとし、符号によらず絶対値を加算した。
  no-reduction:
    standing: inferred
    text:
      en: Table 3 gives γg only for the JSCE formulas. Otherwise it is taken as 1.
      ja: 別表第3の γg は土木学会指針の式を用いる場合の値しかない。それ以外では 1 とした。
  relieving-live-load:
    standing: inferred
    text:
      en: Table 3 reduces the live load against overturning and uplift in a storm, without saying by how much. All of it is dropped where it relieves.
      ja: 別表第3は暴風時の転倒・引抜きの検討で積載荷重を減らすとするが、その量の定めはない。有利に働く積載荷重はすべて除いた。
  fault-loads:
    standing: inferred
    text:
      en: Loads in faults, emergency stops and gusts have no row of their own. They count only if typed as the peak wind T′, where they exceed it.
      ja: 故障時・緊急停止時・突風時の荷重には独立した組合せがない。ピーク風 T′ を上回る場合は T′ として入力されているものとした。
  strength-as-collapse:
    standing: inferred
    text:
      en: No collapse in the very rare earthquake is read as no stress above the material strength.
      ja: 極めて稀に発生する地震動で倒壊しないことは、応力度が材料強度以下であることと解した。

  # Allowable stresses
  order-allowables:
    standing: confirmed
    text:
      en: The source cites articles 90 to 92-2 and 96 to 98 of the Building Standard Law Enforcement Order without their figures. These come from the Order's present text.
      ja: 原文は建築基準法施行令第90条〜第92条の2、第96条〜第98条を引用するのみである。数値は同令の現行の条文によった。
  steel-strengths:
    standing: confirmed
    text:
      en: F is that of notice 2464, as published design tables quote it. The factor of 1.1 that the notice allows on material strength is not used.
      ja: 基準強度は、公開の設計資料が引用する告示第2464号の値による。材料強度の 1.1 倍の割増しは用いない。
  weld-strengths:
    standing: inferred
    text:
      en: A weld is given the design strength of its parent steel.
      ja: 溶接部の基準強度は母材と同じとした。
  bar-strengths:
    standing: inferred
    text:
      en: A bar's design strength is the number in its grade.
      ja: 鉄筋の基準強度は、種類の記号に含まれる数値とした。
  strong-concrete-shear:
    standing: inferred
    text:
      en: Above Fc 21, long-term shear is 0.49 + Fc/100 after notice 1450, doubled for the short term. AIJ practice takes only 1.5 times.
      ja: Fc 21 を超えるコンクリートの長期許容せん断応力度は告示第1450号により 0.49 + Fc/100 とし、短期はその 2 倍とした。日本建築学会の規準では 1.5 倍である。
  buckling-curve:
    standing: confirmed
    text:
      en: The source cites notice 1024 without its formulas. They agree with a published implementation of the notice (hayasige/building_standard_act).
      ja: 原文は告示第1024号を引用するのみである。式は同告示の公開実装（hayasige/building_standard_act）と一致する。
  buckling-strength:
    standing: inferred
    text:
      en: The material strength in buckling is taken as the allowable curve without its safety factor.
      ja: 座屈の材料強度は、許容応力度の式から安全率を除いたものとした。
  tube-stresses:
    standing: inferred
    text:
      en: As is usual, the axial and bending ratios are added, and shear in a tube is 2Q/A. Local buckling of the shell, torsion and fatigue are not checked.
      ja: 慣用に従い、軸力と曲げの検定比を加算し、円管のせん断応力度を 2Q/A とした。局部座屈、ねじり、疲労は検定していない。
  bolt-strengths:
    standing: confirmed
    text:
      en: Pretension, allowable tension and F are those of notice 2466, as published design tables quote it.
      ja: 基準張力、許容引張応力度、基準強度は、公開の設計資料が引用する告示第2466号の値による。
  s10t-as-f10t:
    standing: inferred
    text:
      en: S10T is given the figures of F10T.
      ja: S10T には F10T の数値を用いた。
  friction-with-tension:
    standing: confirmed
    text:
      en: Article 92-2(2) of the Order lowers friction to fso(1 − σ/T0), which can turn negative. It is rearranged as τ/fso + σ/T0 ≤ 1.
      ja: 施行令第92条の2第2項の fso(1 − σ/T0) は負になり得るため、τ/fso + σ/T0 ≤ 1 と変形して用いた。
  bolt-in-extreme-earthquake:
    standing: inferred
    text:
      en: The Order gives F in tension and F/√3 in shear, but no interaction. The two are combined as √(σ² + 3τ²), both on the thread, taken as 0.75 of the shank.
      ja: 施行令は引張り F とせん断 F/√3 を定めるが、組合せの式はない。両者をねじ部（軸断面の 0.75 倍）で受けるものとし、√(σ² + 3τ²) で合成した。

  # The foundation
  strength-tests:
    standing: confirmed
    text:
      en: The source cites notice 1102 without its criteria. They come from a published summary of the notice (kenchikuchishiki.com).
      ja: 原文は告示第1102号を引用するのみである。判定基準は同告示の公開の解説（kenchikuchishiki.com）によった。
  bar-diameter:
    standing: inferred
    text:
      en: A bar's diameter is the number in its name.
      ja: 鉄筋の径は呼び名の数値とした。

  # Where the source contradicts itself
  general-use-term:
    standing: confirmed
    discrepancy: true
    text:
      en: Ordinance 3.2 and interpretation 2.2 print 一般電気工作物. Ordinance 1.2 shows that general-use works, 一般用電気工作物, are meant.
      ja: 省令第3条第2項と解釈第2条第2項の「一般電気工作物」は、省令第1条第2項の「一般用電気工作物」を指す。
  door-item:
    standing: confirmed
    discrepancy: true
    text:
      en: The commentary cites item 2 of article 2 for the tower door. It is item 2 of that article's first paragraph.
      ja: 解説の「解釈第2条第2号」は、同条第1項第二号を指す。
  sixty-metres:
    standing: as_printed
    discrepancy: true
    text:
      en: The commentary puts the static route under 60 m and article 10 above it. The articles are followed, which allow the static route at 60 m and article 10 at any height.
      ja: 解説は第11条以下を 60 m 未満、第10条を 60 m 超とするが、条文に従い、前者は 60 m ちょうどを含み、後者は高さによらず適用できるものとする。
  article-8-items:
    standing: confirmed
    discrepancy: true
    text:
      en: The commentary cites items 3 and 6 of article 8 for materials, and 8 and 9 for flanges and welds. Materials stand in items 8 and 9, flanges and welds in 6 and 7.
      ja: 解説は第8条の第三号・第六号を材料、第八号・第九号をフランジと溶接部の規定とするが、材料は第八号・第九号、フランジと溶接部は第六号・第七号である。
  order-73:
    standing: confirmed
    discrepancy: true
    text:
      en: The commentary lists article 73 of the Order, on laps and anchorage, under article 9 too. Its rules stand in article 13 alone.
      ja: 解説は施行令第73条（継手及び定着）を第9条の説明にも挙げるが、該当する規定は第13条にのみある。
  speed-or-pressure:
    standing: confirmed
    discrepancy: true
    text:
      en: The item speaks of a wind speed at least the formula's figure. The formula gives a pressure, so pressures are compared.
      ja: 条文は平均風速が式の数値以上であることとするが、式が与えるのは速度圧であるため、速度圧で比較する。
  wind-item:
    standing: confirmed
    discrepancy: true
    text:
      en: Article 11 and the commentary cite item 4 of article 10.1 for wind. Wind is item 3.
      ja: 第11条と解説は風圧について第10条第1項第四号を引用するが、該当するのは第三号である。
  spectrum-table:
    standing: confirmed
    discrepancy: true
    text:
      en: Article 10 cites table 1 for ground motion. The spectra stand in table 2.
      ja: 第10条は地震動について別表第1を引用するが、該当するのは別表第2である。
  earthquake-items:
    standing: confirmed
    discrepancy: true
    text:
      en: The commentary puts both earthquakes under item 5. The rare one is item 4.
      ja: 解説は二つの地震動をともに第五号のものとするが、稀に発生する地震動は第四号である。
  friction-item:
    standing: confirmed
    discrepancy: true
    text:
      en: Item 7 overrides "the preceding paragraph". It means the preceding item, on friction alone.
      ja: 第七号の「前項」は、摩擦接合について定める前号を指す。
  combination-item:
    standing: confirmed
    discrepancy: true
    text:
      en: The commentary cites item 4 of article 11, which has only three. The stresses are those of item 2.
      ja: 解説が引用する第11条第四号は存在しない。各応力度は第二号に規定されている。
  ordinary-bolts:
    standing: as_printed
    discrepancy: true
    text:
      en: Item 4 allows only high-strength bolts and welds, yet items 6 and 8 size ordinary bolts. All three are kept.
      ja: 第四号は接合を高力ボルトと溶接に限るが、第六号と第八号は普通ボルトについても定めている。いずれも記載のとおりとする。
  settlement-item:
    standing: confirmed
    discrepancy: true
    text:
      en: Item 1(b) cites "the preceding item", though it has none. It means 1(a).
      ja: 第一号ロの「前号」は、同号イを指す。
  lap-item:
    standing: confirmed
    discrepancy: true
    text:
      en: Item 4 says "these items". Only item 3 has the figures that it changes.
      ja: 第四号の「これらの号」で読み替える数値は、第三号にのみある。
  article-14-paragraphs:
    standing: confirmed
    discrepancy: true
    text:
      en: The commentary calls the two paragraphs of article 14 items.
      ja: 解説の「第14条第1号・第2号」は、同条第1項・第2項を指す。
