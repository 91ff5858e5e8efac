# 9.5: a grade beam.
uses: [09-allowable-moment]

inputs:
  span:
    title: {en: Distance between supports, ja: 支点間距離}
    symbol: L
    unit: m
    range: "> 0"
  depth:
    title: {en: Depth of the beam, ja: 梁せい}
    symbol: D
    unit: mm
    range: "> 0"
  moment_{term}:
    title: {en: "Greatest {term} moment", ja: "{term}曲げモーメント"}
    symbol: M_{term.symbol}
    unit: kN*m
  shear_{term}:
    title: {en: "Greatest {term} shear", ja: "{term}せん断力"}
    symbol: Q_{term.symbol}
    unit: kN
  stirrup_bar:
    title: {en: Size of the stirrups, ja: せん断補強筋の呼び名}
    choices_from: bar_areas.name
  stirrup_legs:
    title: {en: Legs in one set of stirrups, ja: せん断補強筋 1 組の本数}
    symbol: n_w
    type: integer
    range: "> 0"
  stirrup_spacing:
    title: {en: Spacing of the stirrups, ja: せん断補強筋の間隔}
    symbol: x
    unit: mm
    range: "> 0"
  stirrup_grade:
    title: {en: Grade of the stirrups, ja: せん断補強筋の種類}
    help: {en: "Leave out the class letter: SD295, not SD295A.", ja: 末尾の種別記号は除きます（SD295A は SD295）。}
    choices: [SD295, SD345, SD390]
    open: true
  allow_shear_cracks:
    title: {en: Shear cracks are allowed under long-term load, ja: 長期のせん断ひび割れを許容}
    type: boolean

functions:
  shear_span_gain:
    title: {en: Factor for the shear span ratio, ja: せん断スパン比による割増係数}
    clause: [9.5.3.b, 9.5.3.c]
    symbol: α
    parameters: {moment: kN*m, shear: kN}
    cases:
      - when: shear == 0
        formula: 1
      - formula: min(2, max(1, 4 / (abs(moment) / (abs(shear) * effective_depth) + 1)))
  counted_stirrups:
    title: {en: Stirrup ratio that counts, ja: 算定に用いるせん断補強筋比}
    clause: [9.5.3.b, 9.5.3.c]
    symbol: p_w
    parameters: {cap: number}
    cases:
      - when: stirrup_ratio <= cap
        formula: stirrup_ratio
      - formula: cap
        notes: stirrup-cap
  stirrup_share:
    title: {en: Shear stress that the stirrups add, ja: せん断補強筋の負担分}
    clause: [9.5.3.b, 9.5.3.c]
    symbol: τ_w
    unit: N/mm^2
    parameters: {stress: N/mm^2, cap: number}
    valid:
      - when: stirrup_ratio >= 0.002
        notes: least-stirrups
        otherwise:
          en: The formula needs a stirrup ratio of at least 0.2 %.
          ja: この式はせん断補強筋比が 0.2 % 以上の場合に限ります。
    formula: 0.5 * stress * (counted_stirrups(cap) - 0.002)

values:
  stirrup_ratio:
    title: {en: Stirrup ratio, ja: せん断補強筋比}
    clause: 9.5.3.b
    symbol: p_w
    formula: stirrup_legs * bar_areas(stirrup_bar).area / (width * stirrup_spacing)
  allowable_stirrup_stress:
    title: {en: Allowable tension of the stirrups, ja: せん断補強筋の許容引張応力度}
    clause: 4.2.3
    symbol: wf_t
    unit: N/mm^2
    over: term
    cases:
      - when: stirrup_grade in ('SD295', 'SD345', 'SD390')
        formula: stirrup_stresses(stirrup_grade, term).stress
      - out_of_scope:
          en: Table 4-2-1 covers stirrups of SD295, SD345 and SD390 alone.
          ja: 表 4-2-1 にあるせん断補強筋の種類は SD295、SD345、SD390 だけです。
  shear_span_factor:
    title: {en: Factor for the shear span ratio, ja: せん断スパン比による割増係数}
    clause: 9.5.3.b
    symbol: α
    over: term
    cases:
      - when: term == 'long'
        equation: 9-5-5
        formula: shear_span_gain(moment_long, shear_long)
      - when: term == 'short'
        clause: 9.5.3.c
        equation: 9-5-9
        formula: shear_span_gain(moment_short, shear_short)
  allowable_beam_shear:
    title: {en: Allowable shear, ja: 許容せん断力}
    clause: 9.5.3.b
    symbol: Q_A
    unit: kN
    over: term
    cases:
      - when: term == 'short'
        clause: 9.5.3.c
        equation: 9-5-8
        formula: >
          width * lever_arm * (2 / 3 * shear_span_factor * allowable_concrete_shear
                               + stirrup_share(allowable_stirrup_stress, 1.2 %))
      - when: allow_shear_cracks
        equation: 9-5-6
        formula: >
          width * lever_arm * (shear_span_factor * allowable_concrete_shear
                               + stirrup_share(allowable_stirrup_stress, 0.6 %))
      - equation: 9-5-4
        formula: width * lever_arm * shear_span_factor * allowable_concrete_shear

checks:
  beam_depth:
    title: {en: Depth of the beam, ja: 梁せいの検定}
    clause: 9.5.2
    notes: firm-limits
    require: span / 10 <= depth
  beam_bending_{term}:
    title: {en: "Bending, {term}", ja: "{term}の曲げの検定"}
    clause: [9.5.3.a, 9.1.4]
    equation: 9-5-1
    valid: &bars_inside_beam
      - when: not (given(depth) and given(effective_depth)) or effective_depth <= depth
        otherwise:
          en: The effective depth exceeds the depth of the beam.
          ja: 有効せいが梁せいを超えています。
    require: safety_factor * utilisation(moment_{term}, allowable_moment[term]) <= 1
  beam_shear_long:
    title: {en: "Shear, long-term", ja: 長期のせん断の検定}
    clause: [9.5.3.b, 9.1.4]
    equation: 9-5-3
    valid: *bars_inside_beam
    require: safety_factor * utilisation(shear_long, allowable_beam_shear['long']) <= 1
  beam_shear_short:
    title: {en: "Shear, short-term", ja: 短期のせん断の検定}
    clause: [9.5.3.c, 9.1.4]
    equation: 9-5-7
    valid: *bars_inside_beam
    require: safety_factor * utilisation(shear_short, allowable_beam_shear['short']) <= 1
