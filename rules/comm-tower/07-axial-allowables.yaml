# 7.2.2 and 7.2.3: what a member may carry in compression and in tension.
uses: [07-sections, 05-terms, common/steel]

inputs:
  steel_grade:
    title: {en: Steel grade, ja: 鋼種}
    choices: [SS400, SS540, SM400, SM490, STK400, STK490, STK540, STKR400, STKR490]
    open: true
  effective_area:
    title: {en: Effective area in tension, ja: 有効断面積}
    help:
      en: Net of bolt holes, and of any part that an eccentric connection leaves idle.
      ja: ボルト孔の欠損と、偏心接合により無効となる部分を除いた断面積です。
    symbol: A_e
    unit: cm^2
    range: "> 0"

values:
  design_strength:
    title: {en: Design strength, ja: 基準強度}
    clause: 7.2.1
    symbol: F
    unit: N/mm^2
    overridable: true
    range: "> 0"
    valid:
      - when: >
          steel_grade in ('SS400', 'SS540', 'SM400', 'SM490',
                          'STK400', 'STK490', 'STK540', 'STKR400', 'STKR490')
        otherwise:
          en: This grade's design strength is not listed; give design_strength.
          ja: この鋼種の基準強度は収録していません。design_strength を入力してください。
      - when: thickness <= 40 mm
        otherwise:
          en: Design strengths are listed up to 40 mm thick; give design_strength.
          ja: 基準強度は板厚 40 mm 以下の値です。design_strength を入力してください。
    formula: steel_strengths(steel_grade, thickness).strength

  term_factor:
    title: {en: Factor on long-term allowables, ja: 長期許容応力度に対する倍率}
    clause: 7.2.1
    symbol: k
    over: term
    internal: true
    formula: if term == 'short' then 1.5 else 1

  allowable_tension:
    title: {en: Long-term allowable tension, ja: 長期許容引張応力度}
    clause: 7.2.3
    notes: default-allowables
    symbol: f_t
    unit: N/mm^2
    overridable: true
    range: "> 0"
    formula: design_strength / 1.5

  buckling_length:
    title: {en: Buckling length, ja: 座屈長さ}
    clause: 7.2.2
    symbol: l_k
    unit: m
    overridable: true
    range: "> 0"
    formula: span
  slenderness:
    title: {en: Slenderness, ja: 細長比}
    clause: 7.2.2
    symbol: λ
    formula: buckling_length / sqrt(min_inertia / area)

  allowable_compression:
    title: {en: Long-term allowable compression, ja: 長期許容圧縮応力度}
    help:
      en: A given allowable_compression must allow for local buckling and slenderness.
      ja: 許容圧縮応力度を入力する場合は、局部座屈と細長比を考慮した値とします。
    clause: 7.2.2
    notes: [default-allowables, buckling-curve]
    symbol: f_c
    unit: N/mm^2
    overridable: true
    range: "> 0"
    valid:
      - when: slenderness <= 250
        otherwise:
          en: A member in compression may have a slenderness of 250 at most.
          ja: 圧縮材の細長比が 250 を超えています。
    formula: buckling_curve(design_strength, slenderness)

  compact_pipe:
    title: {en: The pipe's wall does not buckle locally, ja: 鋼管の径厚比の条件}
    clause: 7.2.2
    notes: local-buckling
    type: boolean
    internal: true
    formula: projected_width / thickness <= 0.114 * steel_modulus / design_strength
  excess_area:
    title: {en: Area of the angle's legs beyond their effective width, ja: 幅厚比の制限を超える部分の断面積}
    clause: 7.2.2
    notes: local-buckling
    symbol: ΔA
    unit: cm^2
    internal: true
    formula: >
      (if shape == 'double_angle' then 4 else 2) * thickness
      * max(0, leg_width - 0.44 * thickness * sqrt(steel_modulus / design_strength))

  compression_area:
    title: {en: Area in compression, ja: 圧縮に有効な断面積}
    clause: 7.2.2
    symbol: A_c
    unit: cm^2
    overridable: true
    range: "> 0"
    cases:
      - when: given(allowable_compression)
        formula: area
      - when: shape in ('angle', 'double_angle')
        cases:
          - when: excess_area < area
            formula: area - excess_area
          - out_of_scope:
              en: The angle's legs are too thin to carry compression.
              ja: 山形鋼の幅厚比が大きく、圧縮に有効な断面が残りません。
      - when: shape == 'pipe'
        cases:
          - when: compact_pipe
            formula: area
          - out_of_scope:
              en: The pipe's wall is too thin (D/t above 0.114·E/F); give its allowable stress.
              ja: 鋼管の径厚比が 0.114·E/F を超えています。許容応力度を入力してください。
      - ask: compression_area

functions:
  within_section:
    title: {en: The area is no more than the whole section's, ja: 全断面積を超えない}
    clause: [7.2.3, 7.2.2]
    type: boolean
    parameters: {part: cm^2}
    # The 1 % lets a rounded gross area be typed in.
    formula: part <= 1.01 * area

constraints:
  compression_area_within_section:
    about: compression_area
    require: not given(compression_area) or within_section(compression_area)
    otherwise:
      en: it cannot exceed the area of the section
      ja: 全断面積以下の値を入力してください
