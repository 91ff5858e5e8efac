notes:
  management-margin:
    standing: confirmed
    text:
      en: The appendix defines neither the classes nor the management thickness. Classes i to iii and the margin of 0.5 mm come from a third party's summary of the 2014 guide (scfr.jp), so the margin is an input.
      ja: 判定区分と管理板厚は付録に定義がない。区分 i～iii と 0.5 mm の差は、平成26年版要領の第三者による要約（scfr.jp）によるため、この差は入力で変更できる。
  round-up:
    standing: confirmed
    text:
      en: The root is raised to the next 0.1 mm, as in all three examples. It is not rounded to 0.01 mm first, which is the safe side; within 0.000001 mm of a step it stays on that step.
      ja: 3 つの算出例のとおり、解を 0.1 mm 単位に切り上げる。先に 0.01 mm に丸めることはしない（安全側）。きざみとの差が 0.000001 mm 以内なら切り上げない。
  lighting-table:
    standing: as_printed
    text:
      en: Table 2.2 governs for standard types. Section 4 reproduces both 12-28Y cells; the arms of the other types are not dimensioned fully enough to recompute them.
      ja: 標準タイプは表-2.2 による。12-28Y の 2 つの値は (4) の計算で再現できる。他の形式はアームの寸法が十分に示されておらず、厳密には再計算できない。
  recovered-diameter:
    standing: inferred
    text:
      en: The post diameter of this row of table 3.2 was recovered by calculation, as the text at hand has lost its merged cell. That diameter gives both printed thicknesses within 0.1 mm, and any other pipe misses by 0.5 mm or more.
      ja: 表-3.2 のこの行の支柱径は、参照した本文で結合セルが失われているため、計算により復元した。この径で記載の最小値・最大値を 0.1 mm 以内で再現でき、他の径では 0.5 mm 以上ずれる。
  displaced-diameter:
    standing: inferred
    discrepancy: true
    text:
      en: "The text at hand sets another post diameter beside this row of table 3.2 (406.4 mm at b59, 190.7 mm at c17). The diameter used was recovered by calculation: it alone gives the printed thicknesses."
      ja: 参照した本文では、表-3.2 のこの行に別の支柱径（b59 は 406.4 mm、c17 は 190.7 mm）が付いている。記載の板厚を再現できる径を計算により復元して用いた。
  length-bound:
    standing: confirmed
    discrepancy: true
    text:
      en: Rows a53 and c17 print beam lengths from 3.50 and 2.40 m. Their least thicknesses follow from 5.50 and 3.90 m, which are used.
      ja: a53 行と c17 行の梁長さの下限は 3.50 m、2.40 m と記載されているが、限界板厚最小値と整合する 5.50 m、3.90 m を用いる。
  bound-signs:
    standing: inferred
    text:
      en: The inequality signs of tables 3.2(c) and (d) are partly lost. As in the other tables, a range leaves out its lower end and includes its upper.
      ja: 表-3.2(c)、(d) は不等号の一部が失われている。他の表と同じく、下限を含まず上限を含む範囲とした。
  paired-beam:
    standing: inferred
    text:
      en: The beam diameter of this row of table 3.2 is inferred from the neighbouring cells and from recomputing the row.
      ja: 表-3.2 のこの行の梁径は、前後のセルと再計算の結果から推定した。
  portal-rows:
    standing: inferred
    text:
      en: The spacing classes of table 3.2(e) are inferred, and the sketches of the portal types were not available. The rows imply a board 5 m shorter than the span (I), 7 to 10 m shorter (II), or under 40 % of it (III).
      ja: 表-3.2(e) の支柱間隔の区分は推定であり、門型の各タイプの図は確認できていない。各行の値からは、標識板の幅が支間より 5 m 短い（I）、7～10 m 短い（II）、支間の 40 % 未満（III）と読める。
  omitted-rows:
    standing: as_printed
    discrepancy: true
    text:
      en: Rows c23 to c30 repeat c19 to c22, and e18 and e23 have lost their greatest thickness; all are left out. In 13 rows a recomputed thickness differs by 0.1 mm, and the printed one is used.
      ja: c23～c30 行は c19～c22 行の重複、e18 行と e23 行は限界板厚最大値が欠けているため、収録していない。13 の行で再計算値と 0.1 mm の差があるが、記載値を用いる。
  thinner-beam:
    standing: inferred
    text:
      en: A beam of smaller diameter than the row's is taken to fit that row, since it catches less wind.
      ja: 梁径が表の値より小さい場合は、風荷重が小さくなるため、その行に該当するものとした。
  height-limit:
    standing: confirmed
    text:
      en: JIL 1003 covers poles of up to 14 m, by a maker's account of its 2009 edition (ttkkakita-pole.jp). The appendix cites the 2002 edition.
      ja: JIL 1003 の適用範囲は高さ 14 m 以下である（2009 年版についてのメーカーの解説 ttkkakita-pole.jp による）。付録が引用するのは 2002 年版である。
  unrounded-diameter:
    standing: confirmed
    discrepancy: true
    text:
      en: The example shows D as 212 mm and figure 2.1 as 213 mm, but its thicknesses need the unrounded 212.34 mm. D is not rounded.
      ja: 算出例の D は 212 mm、図-2.1 では 213 mm だが、算出例の板厚は丸める前の 212.34 mm で再現できる。D は丸めない。
  lighting-misprints:
    standing: confirmed
    discrepancy: true
    text:
      en: The example prints A for A' in the front load, and h1 − h3 for h1 − h2 in its remark. Its figures use A' and h1 − h2.
      ja: 算出例は正面の風荷重の式で A' を A、備考で h1 − h2 を h1 − h3 と記している。数値は A' と h1 − h2 で計算されている。
  arm-count:
    standing: confirmed
    text:
      en: The factor 2 in the example's moments is the number of luminaires, each on its own arm. With 1, the one-lamp cells of table 2.2 are reproduced.
      ja: 算出例の曲げモーメントの係数 2 は灯数（アームの本数）である。1 とすると表-2.2 の 1 灯用の値を再現できる。
  straight-pole:
    standing: inferred
    text:
      en: No straight pole is worked in the appendix. Its shaft is taken to the full height, with the luminaire at the top and no arm.
      ja: 直線形ポールの算出例はない。全高を直線部とし、照明器具は頂部にあり、曲線部はないものとした。
  polygon-width:
    standing: inferred
    text:
      en: The sketches of table 4.2 were not available. Wind on a polygonal pole is taken on its width across flats.
      ja: 表-4.2 の図は確認できていない。多角形断面の受風幅は対辺径とした。
  square-diagonal:
    standing: inferred
    text:
      en: "A square pole is checked for wind on its diagonal, the safe side: the width is √2 times the side, and the modulus is Z2."
      ja: 正四角形断面は安全側に対角方向の風で照査する。受風幅は辺長の √2 倍、断面係数は Z2 とした。
  rounded-pressure:
    standing: confirmed
    text:
      en: Wind pressures are rounded to a whole N/m², as in table 5.1 and both examples.
      ja: 風荷重は表-5.1 と算出例のとおり 1 N/m² 単位に四捨五入する。
  pipe-weight:
    standing: confirmed
    text:
      en: A pipe's weight follows the mass formula of JIS G 3444, which gives the examples' figures. It uses the wall as built.
      ja: 鋼管の重量は JIS G 3444 の質量の式により、算出例の値と一致する。板厚は建設時の値を用いる。
  stated-weights:
    standing: as_printed
    discrepancy: true
    text:
      en: The stated 196.1 N/m² and 686.5 N are used. The examples carry 20 and 70 kgf unrounded, and differ by less than 1 N.
      ja: 記載の 196.1 N/m² と 686.5 N を用いる。算出例は 20 kgf、70 kgf を丸めずに用いており、1 N 未満の差が出る。
  compression-table:
    standing: confirmed
    text:
      en: Table 5.3 is the AIJ buckling curve cut to three digits, at a whole slenderness; the examples round to the nearest. Past 250 the curve serves only the search and the solid section.
      ja: 表-5.3 は日本建築学会の座屈曲線を整数の細長比で求め、有効数字 3 桁に切り捨てた値である。細長比は算出例のとおり四捨五入する。250 を超える範囲は、解の探索と中実断面の照査にだけ用いる。
  compression-at-95:
    standing: as_printed
    discrepancy: true
    text:
      en: Table 5.3 prints 91.5 N/mm² at a slenderness of 95, where its curve gives 91.6. The printed figure is the safer, and is used.
      ja: 表-5.3 の細長比 95 の値は 91.5 N/mm² だが、式では 91.6 になる。安全側の記載値を用いる。
  larger-root:
    standing: confirmed
    text:
      en: A thicker wall is more slender, so table 5.3 can step down and the ratio can reach 1 twice. The thicker of the two walls is taken.
      ja: 板厚が増すと細長比が大きくなり、表-5.3 の値が段状に下がるため、照査値が 1 となる板厚が 2 つ生じることがある。大きい方を採る。
  trial-walls:
    standing: confirmed
    discrepancy: true
    text:
      en: The examples' 6.32 and 4.07 mm are trial walls. The roots are 6.314 and 4.065 mm, and give the same limits.
      ja: 算出例の 6.32 mm と 4.07 mm は仮定した板厚である。解は 6.314 mm と 4.065 mm で、限界板厚は変わらない。
  board-at-tip:
    standing: confirmed
    text:
      en: As in the example, the board ends at the arm's tip and is centred on the beams, a tie is as long as the beams are apart, and the buckling length is twice their mean height.
      ja: 算出例のとおり、標識板は梁の先端にそろえて上下の梁の中央に置き、つなぎ材の長さは梁の間隔、座屈長は梁の平均高さの 2 倍とする。
  single-beam:
    standing: inferred
    text:
      en: No inverted-L post is worked in the appendix. Its one beam takes the whole board, which reproduces table 3.2(c).
      ja: 逆L型の算出例はない。1 本の梁が標識板の荷重をすべて負担するものとした。これで表-3.2(c) を再現できる。
  balanced-arms:
    standing: inferred
    text:
      en: No T post is worked in the appendix. It is taken as two equal F arms whose dead moments and torsion cancel, which reproduces table 3.2(d). Unequal arms are not covered.
      ja: T型の算出例はない。左右対称の F 型の腕 2 組とし、固定時曲げモーメントと回転モーメントは相殺するものとした。これで表-3.2(d) を再現できる。左右非対称のものは対象外である。
  lacing-geometry:
    standing: confirmed
    discrepancy: true
    text:
      en: The lacing's angles follow from its pitch and the truss's depth and width, as the example's cosines show. Id and I2 in the printed λ1 mean the lengths ld and l2.
      ja: ラチス材の角度は、算出例の余弦の値のとおり、格点間隔とトラスの高さ・幅から求める。λ1 の式の Id、I2 は長さ ld、l2 の誤記である。
  off-centre-board:
    standing: inferred
    text:
      en: The example's board is centred. For one that is not, the truss is a simple beam and the greater reactions are used; the oblique load is the mean of the two wind reactions.
      ja: 算出例の標識板は支間の中央にある。偏心する場合は梁を単純梁として大きい方の反力を用い、斜風時の荷重は両端の風時反力の平均とした。
  oblique-wind:
    standing: as_printed
    discrepancy: true
    text:
      en: The text puts the point of inflection at 75 % of the height, but its formulas give 75 % of the moment to the top; the formulas are followed. Its 464.0 N/m and 172805.0 N·m are slips for 464.2 and 172833.5.
      ja: 本文は反曲点高比を 75 % とするが、式は曲げモーメントの 75 % を柱上端に配分しており、式に従う。464.0 N/m と 172805.0 N·m は 464.2 と 172833.5 の誤記である。
  portal-as-printed:
    standing: as_printed
    discrepancy: true
    text:
      en: The example takes λx from twice the lacing pitch, not the column's height, and lowers the allowable bending stress to fc at the base only. Both are followed, and reproduce table 3.2(e).
      ja: 算出例は λx を柱の高さではなくラチス間隔の 2 倍から求め、柱下端でだけ許容曲げ応力度を fc としている。いずれも記載に従う。これで表-3.2(e) を再現できる。
