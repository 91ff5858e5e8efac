# 7.2.1 to 7.2.5: a member's stresses in each load combination.
uses: [05-combinations, 07-axial-allowables, 07-safety-factor]

sets:
  effect:
    title: {en: Forces in a member, ja: 部材の応力}
    clause: 7.1.1
    columns: {symbol: text, unit: text, released: formula}
    cases:
      axial: {symbol: N, unit: kN, released: false, title: {en: axial force, ja: 軸力}}
      moment: {symbol: M, unit: kN*m, released: pin_ended, title: {en: moment, ja: 曲げモーメント}}

inputs:
  role:
    title: {en: Role in the tower, ja: 部材種別}
    choices:
      leg: {ja: 主柱材}
      diagonal: {ja: 斜材}
      horizontal: {ja: 水平材}
      plan_brace: {ja: 水平ブレース}
      redundant: {ja: 補助材}
  pin_ended:
    title: {en: "Pinned at both ends, with no moments", ja: ピン接合}
    type: boolean
  moment_{load}:
    title: {en: "Moment from {load}, signed", ja: "曲げモーメント（{load}）"}
    symbol: M_{load.symbol}
    unit: kN*m

values:
  section_modulus:
    title: {en: Section modulus, ja: 断面係数}
    clause: 7.2.4
    symbol: Z_x
    unit: cm^3
    overridable: true
    range: "> 0"
    cases:
      - when: shape == 'pipe'
        formula: 2 * min_inertia / projected_width
      - ask: section_modulus

  allowable_bending:
    title: {en: Long-term allowable bending, ja: 長期許容曲げ応力度}
    clause: 7.2.4
    notes: default-allowables
    symbol: f_b
    unit: N/mm^2
    overridable: true
    range: "> 0"
    cases:
      - when: shape == 'pipe' and not compact_pipe
        out_of_scope:
          en: The pipe's wall is too thin (D/t above 0.114·E/F); give its allowable stress.
          ja: 鋼管の径厚比が 0.114·E/F を超えています。許容応力度を入力してください。
      - when: shape in ('pipe', 'square_tube')
        formula: design_strength / 1.5
      - when: shape in ('angle', 'double_angle')
        formula: min(design_strength / 1.5, 89000 N/mm^2 * thickness / buckling_length)
        notes: lateral-buckling
      - ask: allowable_bending

  tensile_stress:
    title: {en: Tensile stress, ja: 引張応力度}
    clause: 7.2.3
    symbol: σ_t
    unit: N/mm^2
    over: combination
    internal: true
    cases:
      - when: design_axial <= 0
        formula: 0
      - when: >
          (given(section) or given(area) or (given(shape) and shape == 'pipe'))
          and not within_section(effective_area)
        out_of_scope:
          en: The effective area exceeds the area of the section.
          ja: 有効断面積が全断面積を超えています。
      - formula: design_axial / effective_area
  compressive_stress:
    title: {en: Compressive stress, ja: 圧縮応力度}
    clause: 7.2.2
    symbol: σ_c
    unit: N/mm^2
    over: combination
    internal: true
    formula: abs(design_axial) / compression_area
  bending_stress:
    title: {en: Bending stress, ja: 曲げ応力度}
    clause: 7.2.4
    symbol: σ_b
    unit: N/mm^2
    over: combination
    internal: true
    formula: abs(design_moment) / section_modulus

  stress_ratio:
    title: {en: Stress ratio, ja: 検定値}
    clause: 7.2.5
    symbol: R
    over: combination
    cases:
      - when: design_moment == 0
        cases:
          - when: design_axial < 0
            formula: compressive_stress / (term_factor[combination.term] * allowable_compression)
            clause: 7.2.2
          - when: design_axial == 0
            formula: 0
          - when: design_axial > 0
            formula: tensile_stress / (term_factor[combination.term] * allowable_tension)
            clause: 7.2.3
      - when: design_moment != 0
        cases:
          - when: design_axial < 0
            formula: >
              (compressive_stress / allowable_compression + bending_stress / allowable_bending)
              / term_factor[combination.term]
          - when: design_axial >= 0
            formula: >
              max((tensile_stress + bending_stress) / allowable_tension,
                  (bending_stress - tensile_stress) / allowable_bending)
              / term_factor[combination.term]
            notes: tension-with-bending

  max_stress_ratio:
    title: {en: Largest stress ratio, ja: 最大検定値}
    clause: 7.1.1
    symbol: R_max
    formula: max(stress_ratio over combination)
  governing_combination:
    title: {en: Governing combination, ja: 決定する荷重の組合せ}
    clause: 7.1.1
    type: text
    formula: governing(stress_ratio over combination)

checks:
  strength:
    title: {en: Strength in every combination, ja: 断面の検定}
    clause: 7.2.1
    over: combination
    require: stress_ratio <= 1 / safety_factor

  leg_slenderness:
    title: {en: Slenderness of a leg, ja: 主柱材の細長比}
    clause: 7.2.2
    notes: leg-is-column
    applies: role == 'leg' and not given(allowable_compression)
    require: slenderness <= 200

constraints:
  pins_take_no_moment:
    about: pin_ended
    require: not pin_ended or all(moment_{load} == 0 over load)
    otherwise:
      en: a pin-ended member has no moments; remove them, or set pin_ended to false
      ja: ピン接合の部材に曲げモーメントは入力できません。削除するか pin_ended を false にしてください
