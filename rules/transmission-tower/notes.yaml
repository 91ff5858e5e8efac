notes:
  equal-ratios:
    standing: inferred
    text:
      en: The paper does not class a tower whose posts and braces are equally overstressed. It is put in class I, the safe side.
      ja: 主柱材と腹材の応力度比が等しく 1 を超える場合の分類は原文にない。安全側の分類 I とした。
  adequate-class:
    standing: inferred
    text:
      en: The paper has no name for a tower with no overstress. It is called adequate, and comes last in priority.
      ja: 強度不足のない鉄塔の呼び名は原文にない。adequate と呼び、優先順位は最後とした。
  order-in-group:
    standing: inferred
    text:
      en: The paper puts I and II' before III, and a larger DCR_T first. Class I, and a II' with only one direction known, are put at the head of their group.
      ja: 原文が定めるのは、I・II' を III より先とすることと、DCR_T の大きい順とすることだけである。分類 I と、一方向しか求まらない II' は、区分の先頭に置いた。
  index-order:
    standing: as_printed
    discrepancy: true
    text:
      en: Section 5.3 names the limit drift before the response drift in the ratio. Equation 1 and table 7 divide the response by the limit, and are followed.
      ja: 5.3 節は比を式(16)、式(20)の順に挙げるが、式(1)と表 7 は応答を限界で除している。後者に従う。
  dynamic-margin:
    standing: as_printed
    discrepancy: true
    text:
      en: Chapter 7 puts the estimate about 40 % above the dynamic result, but in table 7 it is about 2.5 times that result. No factor is applied.
      ja: 7 章は評価値が解析値より 40 % 程度大きいとするが、表 7 では約 2.5 倍である。補正はしない。
  model-range:
    standing: inferred
    text:
      en: The paper states no limits for its curves. They are used only within the aspect ratios of its model towers, and on a tower declared to be like those.
      ja: 性能曲線の適用範囲は原文に数値で示されていない。根開き比がモデル鉄塔の範囲にあり、同規模と申告された鉄塔に限って用いる。
  nominal-aspect:
    standing: as_printed
    discrepancy: true
    text:
      en: The widths in fig. 4 give H/B = 4.38, 7.21 and 8.85, where tables 2 and 7 have 4.5, 7 and 9. Model No. 1 as drawn is out of scope unless its aspect ratio is given.
      ja: 図 4 の根開きによる H/B は 4.38、7.21、8.85 で、表 2・表 7 の 4.5、7、9 と異なる。図のとおりの No. 1 は、根開き比を直接与えない限り適用範囲外になる。
  load-formulas:
    standing: inferred
    text:
      en: Equations 3 to 5 have lost their fraction bars. They are read so that Rt is continuous at its corner, with g = 9.80665 m/s².
      ja: 式(3)〜(5)は分数の線が失われている。Rt が折れ点で連続になるように読み、g = 9.80665 m/s² とした。
  period-range:
    standing: as_printed
    discrepancy: true
    text:
      en: Section 6.1 gives periods of about 0.2 to 0.4 s, and table 6 up to 0.464 s. The design period is H/100 whichever holds.
      ja: 固有周期は 6.1 節で 0.2〜0.4 秒程度とされるが、表 6 の最大は 0.464 秒である。設計用周期はいずれにせよ H/100 とする。
  wire-weights:
    standing: inferred
    text:
      en: Wires act at the top of their panel. A panel supports all of its own wires' effective weight, and half of its own weight.
      ja: 架渉線はパネルの上端に取り付くものとした。各パネルは、その架渉線の有効重量の全部と自重の半分を支持する。
  angle-load:
    standing: inferred
    text:
      en: The paper gives no formula for the angle load. It is 2·T·sin(θ/2), from statics with equal tensions in both spans, and acts with the earthquake.
      ja: 水平角度荷重の式は原文にない。前後径間の張力が等しいとして 2·T·sin(θ/2) とし、地震力と同じ向きに作用させた。
  panel-stiffness:
    standing: inferred
    text:
      en: A panel is one X of braces on each face (n = 2), its width is taken at mid-height, and redundant members are ignored. The paper fixes none of these.
      ja: パネルは各構面に X 形の腹材 1 組（n = 2）とし、幅は高さの中央でとり、補助材は無視した。いずれも原文に定めがない。
  shear-modulus:
    standing: inferred
    discrepancy: true
    text:
      en: Equation 11 as it survives has no E, and would give an area. It is multiplied by E.
      ja: 残存する式(11)には E がなく、そのままでは面積の次元になる。E を乗じた。
  virtual-work:
    standing: inferred
    text:
      en: Equation 9 is lost. The top displacement is derived again by virtual work, and agrees with what remains of equations 7 and 8.
      ja: 式(9)は失われている。頂部変位は仮想仕事法で導き直したもので、式(7)・(8)の残存部分と一致する。
  top-only:
    standing: as_printed
    discrepancy: true
    text:
      en: Section 5.1.2 has every panel within 15 % of a 3D analysis. The beam model ignores the slope of the posts and misses that near the foot, so only the top is reported.
      ja: 5.1.2 項は全パネルが立体解析と 15 % 以内で対応するとするが、梁モデルは主柱材の傾きを無視するため脚部付近では差が大きい。頂部の変位だけを示す。
  a66-longitudinal:
    standing: confirmed
    text:
      en: Table 5 has lost this row. Its coefficients are solved from table 7(a), whose six drifts they reproduce to the last digit.
      ja: 表 5 のこの行は失われている。係数は表 7(a) から逆算したもので、同表の六つの変形角を末尾の桁まで再現する。
  transverse-rows:
    standing: inferred
    text:
      en: The surviving rows of table 5 have lost their heading. They are taken as transverse, because the A66 row does not give the longitudinal drifts of table 7(a).
      ja: 表 5 の残存する行は方向の見出しを欠く。A66 の行が表 7(a) の線路方向の変形角と合わないため、線路直交方向のものとした。
  drift-range:
    standing: as_printed
    discrepancy: true
    text:
      en: Section 5.2 puts the limit drift at about 0.01 to 0.015, where table 7 runs from 0.0094 to 0.0185. The tables are followed.
      ja: 安全限界変形角は 5.2 節で 0.01〜0.015 程度とされるが、表 7 では 0.0094〜0.0185 である。表に従う。
  mean-stiffness-ratio:
    standing: as_printed
    discrepancy: true
    text:
      en: The 16 ratios that survive in table 4 average 0.979, and the least is 0.871. The paper's mean of 0.975 is the default.
      ja: 表 4 に残る 16 個の剛性低下率は平均 0.979、最小 0.871 である。既定値は原文の平均値 0.975 とする。
  equal-energy:
    standing: inferred
    text:
      en: Equation 20 has lost its root sign and fraction bar. It is derived again by setting equations 17 and 18 equal.
      ja: 式(20)は根号と分数の線が失われている。式(17)と式(18)を等値して導き直した。
