notes:
  firm-limits:
    standing: inferred
    text:
      en: What the source calls "in principle", "standard", "a guide" or "about" is held as a firm limit.
      ja: 原文の「原則として」「標準とする」「目安」「概ね」は、満たすべき限界値として扱う。
  tee-pair:
    standing: confirmed
    text:
      en: A tee pair has twice the angle's A and Ix, and the width of one leg, as in example 1. That example prints A as 115.6 cm², where the table gives 115.5.
      ja: T 形配置は、検討例その 1 のとおり断面積と Ix を単体の 2 倍、見付幅を辺の長さとする。同例の断面積 115.6 cm² は、表から求めると 115.5 cm² になる。
  cross-pair:
    standing: inferred
    text:
      en: A cross pair's least inertia is twice the angle's Iu, from geometry. Its width must be given, as the source's figure was not available.
      ja: 十字形配置の最小断面二次モーメントは、幾何から単体の Iu の 2 倍とした。見付幅は原文の図を確認できないため入力による。
  ix-150x19:
    standing: as_printed
    discrepancy: true
    text:
      en: Table 7-4-3(a) prints Ix = 1060 cm⁴ for L-150x150x19, though its Iu and Iv imply 1090. The printed figure is the safer, and is used.
      ja: 表 7-4-3(a) の L-150x150x19 の Ix は 1060 cm⁴ だが、Iu と Iv からは 1090 になる。安全側の記載値を用いる。
  root-beta:
    standing: confirmed
    discrepancy: true
    text:
      en: The wind speed takes the square root of β, as the examples do. They cut Er to 1.106 and take π as 3.14; the rules do neither, which reproduces the K tables.
      ja: 設計風速には検討例のとおり β の平方根を乗じる。検討例は Er を 1.106 に切り捨て π を 3.14 としているが、ここでは丸めない。これで K 値の表と一致する。
  xi-row-order:
    standing: inferred
    text:
      en: No example confirms ξ for square tubes, H sections or cross pairs; it is read from the order of table 7-4-1.
      ja: 角形鋼管、H 形鋼、十字形配置の ξ は検討例で確認できず、表 7-4-1 の行の順序から読み取った。
  simplified-method:
    standing: confirmed
    discrepancy: true
    text:
      en: Cases ① and ② are equation 7-4-2 rearranged, with charts of Er/ξ, so 7-4-2 itself is always used. They allow equality, but 7-4-1 and 7-4-2 do not, and the stricter sign is followed. Example 1 cites 7-4-4 where it means 7-4-2.
      ja: ケース①②は式 7-4-2 の変形で、図は Er/ξ に当たるため、常に式 7-4-2 で判定する。簡易法は等号を含むが、式 7-4-1、7-4-2 に従い等号は認めない。検討例その 1 の「式 7-4-4」は式 7-4-2 を指す。
  smallest-section:
    standing: confirmed
    text:
      en: The smallest section is the first of its family, in the order of table 7-4-3, that meets the criterion. This reproduces all three examples.
      ja: 最小断面は、同じ種類の断面のうち表 7-4-3 の並び順で最初に条件を満たすものとする。3 つの検討例と一致する。
  default-allowables:
    standing: inferred
    text:
      en: The source leaves allowable stresses to the Association manual, which was not available. The AIJ steel standard stands in for it; give the allowables to replace it.
      ja: 原文は許容応力度を協会要領に委ねているが、同要領は確認できていない。代わりに日本建築学会の鋼構造規準によった。許容応力度を入力すれば置き換えられる。
  local-buckling:
    standing: inferred
    text:
      en: An angle's width beyond 0.44·t·√(E/F) carries no compression, and a pipe needs D/t ≤ 0.114·E/F. Both follow AIJ practice, unchecked against its text. Slenderness and Z stay those of the gross section.
      ja: 山形鋼は 0.44·t·√(E/F) を超える幅を圧縮に無効とし、鋼管は D/t ≤ 0.114·E/F を条件とする。いずれも学会規準の慣用により、原文は確認していない。細長比と断面係数は全断面の値とする。
  lateral-buckling:
    standing: inferred
    text:
      en: An angle's bending allowable is capped at 89,000·t/lb, from MLIT notice 1024 of 2001 (seen second-hand) with Af/h taken as t.
      ja: 山形鋼の許容曲げ応力度は、平成 13 年国土交通省告示第 1024 号（二次資料による）で Af/h を t とした 89,000·t/lb を上限とする。
  tension-with-bending:
    standing: inferred
    text:
      en: Tension and bending are combined as in AIJ practice, at both extreme fibres.
      ja: 引張と曲げの組合せは、学会規準の慣用により引張縁と圧縮縁の両方で検定する。
  leg-is-column:
    standing: inferred
    text:
      en: A leg counts as a column, so the slenderness limit of 200 in Building Standard Law Enforcement Order article 65 holds for it.
      ja: 主柱材を柱とみなし、建築基準法施行令第 65 条の有効細長比 200 以下を適用する。
  reversing-loads:
    standing: inferred
    text:
      en: Wind and earthquake act in either direction, on axial force and moment together; table 5-3-1 prints only the plus sign.
      ja: 表 5-3-1 は正符号のみだが、風荷重と地震荷重は正負両方向に作用させ、軸力と曲げに同じ符号を用いる。
  landing-load:
    standing: as_printed
    discrepancy: true
    text:
      en: Table 5-3-1 combines live load with snow and wind, but 5.2.2 keeps the landings' load out of both. Where the live load is the landings' alone, it is dropped from those combinations.
      ja: 表 5-3-1 は積載荷重を雪・風荷重と組み合わせるが、5.2.2 は踊場の積載荷重を組み合わせないとする。積載荷重が踊場のものだけの場合は、該当する組合せから除く。
  point-load:
    standing: inferred
    text:
      en: The 1500 N acts alone, as a long-term load, at the middle of a simply supported member and about its weak axis.
      ja: 1500 N の集中荷重は、単純梁の中央に弱軸まわりで単独に作用する長期荷重とした。
  bracing-force:
    standing: inferred
    text:
      en: The 2 % acts across the braced member, so a sloping redundant carries it divided by cos θ, in short-term compression.
      ja: 2 % の横荷重は圧縮材に直交して作用するものとし、傾いた補助材は cos θ で除した力を短期の圧縮力として負担する。
  buckling-curve:
    standing: confirmed
    text:
      en: Cut to three digits, the AIJ column curve gives 249 of the 250 figures in table 5.3 of 限界板厚の一覧及び算出例 (MLIT). It is used uncut.
      ja: 学会規準の許容圧縮応力度の式は、3 桁に切り捨てると国土交通省「限界板厚の一覧及び算出例」の表 5.3 の 250 個中 249 個と一致する。ここでは切り捨てずに用いる。
  size-is-area:
    standing: inferred
    text:
      en: The "size" of a section is taken as its area, so a wider but thinner section can count as smaller.
      ja: 「断面の大きさ」は断面積とした。幅が広くても薄い断面は、小さいと判定されることがある。
  joint-forces:
    standing: inferred
    text:
      en: A joint is checked for axial force alone, with a short-term allowable of 1.5 times the long-term. The member's allowable force is the greater of tension and compression.
      ja: 接合部は軸力のみで検定し、短期許容力は長期の 1.5 倍とした。部材の許容力は引張と圧縮の大きい方とした。
  live-load-columns:
    standing: inferred
    text:
      en: The headings of table 5-2-1 could not be matched to its figures in the copy used. They are taken in the usual order of floor, frame and seismic.
      ja: 参照した原文では表 5-2-1 の見出しと数値の対応を確認できず、通例どおり床用、架構用、地震用の順とした。
  fc24-cut:
    standing: as_printed
    discrepancy: true
    text:
      en: For Fc 24 the tables print 1.09, 3.46, 0.67 and G = 9400 N/mm², where their formulas give 1.095, 3.465, 0.675 and 9445. The printed figures are used.
      ja: Fc24 の表の値 1.09、3.46、0.67、G = 9400 N/mm² は、式によると 1.095、3.465、0.675、9445 になる。表の値を用いる。
  formulas-below-27:
    standing: inferred
    text:
      en: The source tabulates Fc 24 and gives formulas from Fc 27. The formulas are used between the two as well.
      ja: 原文は Fc24 を表で、Fc27 以上を式で定めている。その間の強度にも式を用いた。
  concrete-modulus:
    standing: confirmed
    text:
      en: The formula takes the tabled unit weight less 1 kN/m³; at Fc 24 it gives the printed 2.27×10⁴ N/mm².
      ja: 式には表の単位体積重量から 1 kN/m³ を引いた値を用いる。Fc24 で表の 2.27×10⁴ N/mm² と一致する。
  large-bar-areas:
    standing: inferred
    text:
      en: The areas of D38 and D41 were not checked against JIS G 3112.
      ja: D38 と D41 の公称断面積は JIS G 3112 の原文で確認していない。
  plate-outlasts-anchor:
    standing: inferred
    text:
      en: The plate's moment is taken to grow in proportion to the anchor's tension until the anchor yields. No safety factor is added.
      ja: ベースプレートの曲げモーメントは、アンカーボルトが降伏するまで引張力に比例するとした。安全率は乗じない。
  developed-anchors:
    standing: inferred
    text:
      en: The anchors of an embedded base count as developed if they have the 20d, or 35d if hooked, that an exposed base needs.
      ja: 埋込柱脚のアンカーボルトは、露出柱脚と同じ 20d（フック形式は 35d）以上あれば定着が十分とした。
  balanced-ratio:
    standing: inferred
    text:
      en: The source does not give the balanced ratio. It is worked out as in AIJ practice, from long-term stresses and without compression bars.
      ja: 釣合鉄筋比は原文にない。学会規準の慣用により、長期許容応力度を用い、圧縮鉄筋を考慮せずに求めた。
  stirrup-cap:
    standing: inferred
    discrepancy: true
    text:
      en: The source caps "the allowable shear" at 0.6 % and 1.2 %. It is the stirrup ratio that is capped, as in AIJ practice.
      ja: 原文は「許容せん断力」を 0.6 %、1.2 % とすると記すが、学会規準の慣用どおりせん断補強筋比の上限と解した。
  least-stirrups:
    standing: inferred
    text:
      en: Equations 9-5-6 and 9-5-8 are not used below a stirrup ratio of 0.2 %, the AIJ minimum.
      ja: 式 9-5-6 と式 9-5-8 は、せん断補強筋比が学会規準の下限 0.2 % に満たない場合には用いない。
  cantilever-statics:
    standing: inferred
    text:
      en: The source gives no formula for the cantilever's forces. They follow from statics, with uniform soil pressure or with the piles as point loads.
      ja: 片持梁の応力の式は原文にない。接地圧を一様とし、杭反力は集中荷重として、力の釣合いから求めた。
  buoyancy:
    standing: inferred
    text:
      en: The source names buoyancy only for uplift, but it raises the eccentricity too. Under a moment, the worse of the loads with and without it counts.
      ja: 原文が浮力に触れるのは引抜きだけだが、浮力は偏心率も増やす。モーメントがある場合は、浮力の有無のうち不利な方で検定する。
  sliding-weight:
    standing: inferred
    text:
      en: The weight that gives friction is the load at the underside, less buoyancy and the tower's uplift.
      ja: 摩擦抵抗力に用いる重量は、浮力と引抜き力を差し引いた底面の圧縮力とした。
  pile-shares:
    standing: inferred
    text:
      en: The piles share the load equally, and each carries its own weight to its tip.
      ja: 各杭は荷重を均等に負担し、杭先端には杭の自重も加わるものとした。
