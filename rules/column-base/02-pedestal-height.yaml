# 2.2(2)5): judgement ⑤.
uses: [A2-products, beam-section]

values:
  depth_ratio:
    title: {en: Beam depth over the pedestal's least height, ja: 基礎梁せい比}
    clause: 2.2.2.5
    symbol: D_g/H_c
    formula: beam_depth / minimum_height

checks:
  pedestal_height:
    title: {en: ⑤ Beam as deep as the least pedestal, ja: 判定⑤ 基礎梁せい比}
    clause: 2.2.2.5
    require: minimum_height <= beam_depth
