notes:
  bar-areas:
    standing: confirmed
    text:
      en: The source prints the areas of D13 to D35. The others are those of JIS G 3112.
      ja: 断面積は D13～D35 のみ原文に記載がある。その他は JIS G 3112 による。
  raised-yield:
    standing: confirmed
    text:
      en: Yield strength is 1.1 times the nominal up to SD390, and the nominal itself for SD490. This reproduces building C.
      ja: 降伏強度は SD390 以下で規格降伏点の 1.1 倍、SD490 で 1.0 倍とする。これで C 建物の値と一致する。
  building-a-embedment:
    standing: confirmed
    discrepancy: true
    text:
      en: Lab is 670 mm for 40-22R and 815 mm for 50-22R, as in appendix 2. Table 4.3.1(1) prints the bolts' whole lengths, 850 and 995, and detail 1 prints 695.
      ja: Lab は付録 2 のとおり 40-22R で 670 mm、50-22R で 815 mm とする。表 4.3.1(1) の 850、995 は全長 L で、詳細図 1 には 695 と記載されている。
  concrete-50-22r:
    standing: as_printed
    discrepancy: true
    text:
      en: Fc 21 is kept as printed for 50-22R, though the other products with D41H bolts have 24.
      ja: 50-22R の Fc は記載どおり 21 とする。D41H を用いる他の製品は 24 である。
  bar-eb300-8-36:
    standing: as_printed
    discrepancy: true
    text:
      en: The bars of EB300-8-36 are size 22 in table 1.2.1 and D25 in table 2.2.1. The larger is used.
      ja: EB300-8-36 の主筋は表 1.2.1 で 22、表 2.2.1 で D25 とされている。太い方を用いる。
  bars-eb400-8-30:
    standing: as_printed
    discrepancy: true
    text:
      en: EB400-8-30 is printed with 22 bars, which four faces cannot share equally; its siblings have 20. The printed count is used.
      ja: EB400-8-30 の主筋 22 本は 4 の倍数でなく、同系の製品は 20 本である。記載値を用いる。
  hoop-area-gb400:
    standing: confirmed
    discrepancy: true
    text:
      en: Table 2.2.2 gives this product's D16 hoop 398 mm², which counts its two legs twice. With 199 mm², pw is half the printed figure.
      ja: 表 2.2.2 はこの製品の D16 の断面積を 398 mm² とし、2 本分を重複して数えている。199 mm² を用いるため、pw は記載値の半分になる。
  row-gb650-12-64:
    standing: confirmed
    discrepancy: true
    text:
      en: For GB650-12-64, table 2.2.2 repeats Lab 1070 and Bp 960 from the row above. Table 1.2.2 gives 1230 and 1000, which are used.
      ja: 表 2.2.2 の GB650-12-64 は、Lab 1070 と Bp 960 が上の行と同じ値になっている。表 1.2.2 による 1230 と 1000 を用いる。
  height-pk-200-4m-30:
    standing: inferred
    discrepancy: true
    text:
      en: Hc of PK-200-4M-30 is printed as 941 mm. It is taken as 641 mm, like the four other products with the same bolts, but a beam between the two figures passes only once minimum_height is given.
      ja: PK-200-4M-30 の Hc は 941 mm と記載されているが、同じアンカーボルトの他の 4 製品に合わせて 641 mm とした。梁せいが両者の間にある場合は、minimum_height を入力するまで適合としない。
  cover-just-short:
    standing: as_printed
    discrepancy: true
    text:
      en: The standard pedestal's Csa/da is printed as 4.0 and marked NG. It is 3.97, so NG is right.
      ja: 標準仕様の Csa/da は 4.0 と記載され判定は NG である。丸める前の値は 3.97 で、NG が正しい。
  hoop-names-pk-12:
    standing: confirmed
    discrepancy: true
    text:
      en: Table 2.3.3 names its hoops D17 to D23, row by row. Their area and pw are those of D16, which is used.
      ja: 表 2.3.3 の横補強筋は行ごとに D17～D23 と記載されているが、断面積と pw は D16 の値である。D16 とする。
  hibase-m24:
    standing: inferred
    discrepancy: true
    text:
      en: "Table 2.4 gives Hi-Base M24 bolts 257 N/mm², where every other size has 367. It is used as printed, but a misprint would understate the design shear: check the handbook, and give bolt_yield_force."
      ja: 表 2.4 のハイベース M24 は 257 N/mm² で、他の径の 367 と異なる。記載値を用いるが、誤記であれば設計せん断力が過小になるため、設計ハンドブックで確認して bolt_yield_force を入力すること。
  oblong-pedestal:
    standing: inferred
    text:
      en: Every pedestal in the source is square. For an oblong one, the shorter side is used for size, cover and bar pitch.
      ja: 原文の柱型はすべて正方形である。長方形の場合、寸法・かぶり厚さ・主筋間隔は短辺で検定する。
  side-cover-label:
    standing: as_printed
    discrepancy: true
    text:
      en: The footnotes of appendix 2 call Csa a distance between bolts. It is the side cover, as the text defines it.
      ja: 付録 2 の脚注は Csa をアンカーボルト間の距離としているが、本文の定義どおり側面かぶり厚さである。
  standard-bar-strength:
    standing: confirmed
    discrepancy: true
    text:
      en: The footnote to table 4.2.3(b) multiplies by σry/σryo. Its own figure of 1.18 % needs σryo/σry, which is used.
      ja: 表 4.2.3(b) の脚注は σry/σryo を乗じているが、記載値 1.18 % が得られるのは σryo/σry である。後者を用いる。
  standard-as-minimum:
    standing: inferred
    text:
      en: The source only says to confirm the maker's standard pedestal. Its size and concrete are held as minimums.
      ja: 原文は柱型部標準仕様を確認するとだけ述べている。その寸法とコンクリート強度を下限値として扱う。
  least-pitch:
    standing: confirmed
    discrepancy: true
    text:
      en: The least pitch is not rounded. For D29 it is 76.5 mm, which table 5.3.1 prints as 80 and the other tables as 77.
      ja: 鉄筋間隔は丸めない。D29 は 76.5 mm で、表 5.3.1 では 80、他の表では 77 と記載されている。
  corner-bar:
    standing: confirmed
    text:
      en: No formula is printed. This one follows from a bend of inner diameter 4 dw, and reproduces figure 2.2 and table 2.2 of appendix 6.
      ja: 算定式の記載はない。折曲げ内法直径 4 dw の幾何から求めた式で、付録 6 の図 2.2 と表 2.2 に一致する。
  uneven-faces:
    standing: inferred
    text:
      en: Where the bars do not divide by four, the most crowded face is checked.
      ja: 主筋本数が 4 の倍数でない場合は、本数の多い辺で検定する。
  pitch-divisor:
    standing: confirmed
    discrepancy: true
    text:
      en: Equation 検定 6 divides by nco, and the text wants the pitch to exceed the limit. The tables divide by nco − 1 and accept equality; they are followed.
      ja: 式(検定 6) は nco で除し、本文は鉄筋間隔を上回ることとしているが、各表は nco − 1 で除し等号を認めている。表に従う。
  bearing-at-24:
    standing: confirmed
    discrepancy: true
    text:
      en: At Fc 24 the sheets work with 98.0 N/mm² where equation (4) gives 98.09, so their lao/db is up to 0.1 longer. The equation is followed.
      ja: Fc 24 の計算シートは 98.0 N/mm² を用いているが、式(4) では 98.09 となり、lao/db に最大 0.1 の差が出る。式に従う。
  anchorage-formula:
    standing: confirmed
    text:
      en: The formula is printed for bolts only. With the bar's size, lever arm and strength it reproduces every printed lao/db.
      ja: 算定式はアンカーボルトについてのみ記載されている。主筋の径・重心間距離・降伏強度を用いると、記載の lao/db すべてと一致する。
  longest-of-three:
    standing: confirmed
    discrepancy: true
    text:
      en: 2.2(2) takes the greatest of lao, 16 db and Lag, and is followed. 5.1(1) writes the least, and appendix 1 names Lag alone.
      ja: 2.2(2) に従い lao、16 db、Lag の最大値とする。5.1(1) は最小値と記載し、付録 1 は Lag のみを挙げている。
  confinement-nominal:
    standing: as_printed
    text:
      en: Confining bars count at their nominal yield point, without the factor 1.1, and against the bottom bars.
      ja: 定着部拘束筋は 1.1 倍しない規格降伏点で評価し、下端筋の降伏引張耐力と比べる。
  cross-as-side:
    standing: inferred
    text:
      en: A cross joint takes the factors that are printed for a side joint, with which figure 2.1 groups it.
      ja: 十字形の係数は、図 2.1 で同じ区分にあるト形の値とした。
  spread-ductility:
    standing: inferred
    text:
      en: The factors of ③ for L and T joints are not printed. These reproduce appendix 3, which has one transverse beam and no full-strength joint; confirm them in the guideline.
      ja: L 形・T 形の判定③の係数は記載がない。付録 3（直交梁片側、非保有耐力接合）の結果と一致する値を用いているため、本編で確認すること。
  building-c-sets:
    standing: confirmed
    discrepancy: true
    text:
      en: Building C needs 16 sets by this equation, as table 4.3.3(3) has. Appendix 3 prints 15, and detail 3 draws 17.
      ja: C 建物の必要組数は、この式と表 4.3.3(3) では 16 組である。付録 3 は 15 組、詳細図 3 は 17 組としている。
  required-reinforcement:
    standing: confirmed
    text:
      en: φs = 2 and the floor of zero are not printed. They reproduce every sheet.
      ja: φs = 2 と下限値 0 は記載がないが、すべての計算シートの値と一致する。
  drawn-sets:
    standing: inferred
    text:
      en: The source reports the required sets of hoops without a verdict. The drawing is held to them.
      ja: 原文は必要組数を示すだけで判定はしていない。図面の組数がこれ以上であることを求める。
  storey-height:
    standing: confirmed
    discrepancy: true
    text:
      en: h1 runs between the beams' centres. Equation 検定 1 subtracts half the foundation beam's depth where it should add it, so h1 is an input.
      ja: h1 は梁の中心間距離である。式(検定 1) は加えるべき基礎梁せいの 1/2 を引いているため、h1 は入力値とする。
  upper-bound-shear:
    standing: inferred
    text:
      en: The source does not print cQgu for L and T joints, so Qcu is its upper bound cQcu, as in tables 2 to 4 of appendix 3. Giving design_column_shear replaces it.
      ja: L 形・T 形の cQgu は記載がないため、付録 3 の表 2～表 4 と同じく上限値の cQcu を Qcu とする。design_column_shear を入力すると置き換わる。
  base-moment:
    standing: as_printed
    discrepancy: true
    text:
      en: Map ignores axial force, and its Dp is the plate, not the pile. Building B counts no middle bolts among its twelve; here the counts are inputs.
      ja: Map は軸力を考慮せず、式中の Dp は杭径でなくベースプレートせいである。B 建物は 12 本タイプでも中段本数を 0 としているが、ここでは本数を入力する。
  spread-shear:
    standing: inferred
    text:
      en: The design shears of L and T joints have no printed formula. These reproduce appendix 3, whose beams have one layer and whose bolts yield before the column.
      ja: L 形・T 形の設計せん断力は算定式の記載がない。付録 3（1 段配筋、柱脚部の降伏が先行）の結果と一致する式を用いている。
  spread-capacity:
    standing: inferred
    text:
      en: The capacities of L and T joints have no printed formula. That of the side joint, with these factors, reproduces all 16 in appendix 3; none there has transverse beams on both sides or reaches the cap Dc/4.
      ja: L 形・T 形の終局耐力は算定式の記載がない。ト形の式にこの係数を用いると付録 3 の 16 個の値と一致するが、両側直交梁の例と上限 Dc/4 に達する例はない。
  mid-bar-label:
    standing: as_printed
    discrepancy: true
    text:
      en: The tables of appendix 3 write dp in this condition for what they list as dn.
      ja: 付録 3 の表は、この条件式で dn を dp と記載している。
  bolt-conditions:
    standing: as_printed
    text:
      en: Figure 2.1 lists three conditions on the bolts without defining their symbols, so the engineer declares them.
      ja: 図 2.1 のアンカーボルトの 3 条件は記号の定義がないため、設計者の申告による。
  bolt-length:
    standing: inferred
    text:
      en: Appendix 5 gives Lao with no example and no verdict. The embedment is held to it.
      ja: 付録 5 は Lao の算定式だけを示し、計算例も判定もない。定着長さがこれ以上であることを求める。
  cutoff-symbols:
    standing: confirmed
    text:
      en: at covers the through and cut-off bars, N is N1, fta is the nominal yield point, and fsa2 follows article 6 of the AIJ RC standard. Both examples agree.
      ja: at は 1 段筋とカットオフ筋の合計、N は N1、fta は規格降伏点、fsa2 は RC 計算規準 6 条による。2 つの計算例と一致する。
  cutoff-at-face:
    standing: inferred
    text:
      en: Where the through bars alone carry the end moment, Δld1 is taken as zero, never less.
      ja: 1 段筋だけで材端モーメントを負担できる場合、Δld1 は負とせず 0 とする。
  through-bars-are-top-bars:
    standing: confirmed
    discrepancy: true
    text:
      en: The through bars are top bars, for which the source's table 16.1 gives 0.8 fb. Its examples leave out the 0.8, and print ratios of 0.53 and 0.74 for what are 0.67 and 0.92.
      ja: 1 段筋は上端筋なので、規準表 16.1 により 0.8 fb とする。計算例は 0.8 を乗じておらず、検定値 0.67、0.92 を 0.53、0.74 と記載している。
