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
