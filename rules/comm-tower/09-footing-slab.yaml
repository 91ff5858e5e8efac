# 9.8: one direction of a footing slab, as a cantilever from the face of the pedestal.
uses: [09-allowable-moment]

inputs:
  support:
    title: {en: What the slab rests on, ja: 支持形式}
    choices:
      soil: {ja: 直接基礎, aliases: [地盤]}
      piles: {ja: 杭基礎, aliases: [杭]}
  footing_length:
    title: {en: Length of the footing along the cantilever, ja: フーチングの長さ}
    symbol: L
    unit: m
    range: "> 0"
  column_size:
    title: {en: Size of the pedestal along the cantilever, ja: 柱形の幅}
    symbol: a
    unit: mm
    range: "> 0"
  column_force_{term}:
    title: {en: "Axial force in the pedestal, {term}", ja: "{term}柱軸力"}
    symbol: N_{term.symbol}
    unit: kN
  pile_reaction_{term}:
    title: {en: "Sum of the pile reactions beyond the face, {term}", ja: "{term}杭反力"}
    help: {en: Of all the piles on one side of the pedestal., ja: 柱形の表面より外側にある片側の杭の反力の合計です。}
    symbol: R_{term.symbol}
    unit: kN
  pile_arm:
    title: {en: Distance from the face to the piles' resultant, ja: 柱形の表面から杭反力までの距離}
    symbol: e
    unit: m
    range: "> 0"

values:
  overhang:
    title: {en: Length of the cantilever, ja: 片持梁の長さ}
    clause: 9.8.1
    symbol: h
    unit: m
    internal: true
    valid:
      - when: column_size < footing_length
        otherwise:
          en: The footing does not project beyond the pedestal.
          ja: フーチングが柱形から張り出していません。
    formula: (footing_length - column_size) / 2

  cantilever_shear_{term}:
    title: {en: "Shear at the face, {term}", ja: "{term}設計用せん断力"}
    help:
      en: Where the soil pressure is not uniform, give both the shear and the moment.
      ja: 接地圧が一様でない場合は、せん断力と曲げモーメントの両方を入力します。
    clause: 9.8.1
    notes: cantilever-statics
    symbol: Q_{term.symbol}
    unit: kN
    overridable: true
    cases:
      - when: support == 'soil'
        cases:
          - when: column_force_{term} == 0
            formula: 0
          - formula: abs(column_force_{term}) * overhang / footing_length
      - when: support == 'piles'
        clause: 9.8.2
        formula: abs(pile_reaction_{term})
  cantilever_moment_{term}:
    title: {en: "Moment at the face, {term}", ja: "{term}設計用曲げモーメント"}
    clause: 9.8.1
    notes: cantilever-statics
    symbol: M_{term.symbol}
    unit: kN*m
    overridable: true
    cases:
      - when: cantilever_shear_{term} == 0
        formula: 0
      - when: support == 'soil'
        formula: abs(cantilever_shear_{term}) * overhang / 2
      - when: support == 'piles'
        clause: 9.8.2
        formula: abs(cantilever_shear_{term}) * pile_arm

  allowable_slab_shear:
    title: {en: Allowable shear of the slab, ja: 基礎スラブの許容せん断力}
    clause: 9.8.1.b
    equation: 9-8-2
    symbol: Q_A
    unit: kN
    over: term
    formula: width * lever_arm * allowable_concrete_shear

checks:
  slab_bending_{term}:
    title: {en: "Bending of the slab, {term}", ja: "基礎スラブの{term}の曲げの検定"}
    clause: [9.8.1.a, 9.1.4]
    equation: 9-5-1
    require: safety_factor * utilisation(cantilever_moment_{term}, allowable_moment[term]) <= 1
  slab_shear_{term}:
    title: {en: "Shear of the slab, {term}", ja: "基礎スラブの{term}のせん断の検定"}
    clause: [9.8.1.b, 9.1.4]
    equation: 9-8-1
    require: safety_factor * utilisation(cantilever_shear_{term}, allowable_slab_shear[term]) <= 1
