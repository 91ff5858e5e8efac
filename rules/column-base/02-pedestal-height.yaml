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
    cases:
      - when: >
          not given(minimum_height) and product == 'PK-200-4M-30'
          and minimum_height <= beam_depth < 941 mm
        ask: minimum_height
        notes: height-pk-200-4m-30
      - require: minimum_height <= beam_depth
    advice:
      - verdict: incomplete
        when: product == 'PK-200-4M-30' and not given(minimum_height)
        text:
          en: The source prints Hc = 941 mm, probably for 641 mm. Give the maker's figure.
          ja: 原文の Hc = 941 mm は 641 mm の誤記と考えられます。メーカーの値を入力してください。
