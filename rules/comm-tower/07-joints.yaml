# 7.3.1: a joint carries the member's force, and at least half of what the member may carry.
uses: [05-combinations, 07-axial-allowables, 07-safety-factor]

sets:
  effect:
    title: {en: Forces in a joint, ja: 接合部の応力}
    clause: 7.3.1
    columns: {symbol: text, unit: text, released: formula}
    cases:
      axial: {symbol: N, unit: kN, released: false, title: {en: axial force, ja: 軸力}}

inputs:
  joint_allowable_force:
    title: {en: Long-term allowable force of the joint, ja: 接合部の長期許容力}
    help:
      en: The least of its bolts, welds and plates. The short-term figure is taken as 1.5 times this.
      ja: ボルト、溶接、プレートの許容力のうち最小の値です。短期はこの 1.5 倍とします。
    symbol: R_j
    unit: kN
    range: "> 0"

values:
  joint_ratio:
    title: {en: Stress ratio of the joint, ja: 接合部の検定値}
    clause: 7.3.1
    notes: joint-forces
    symbol: R
    over: combination
    cases:
      - when: design_axial == 0
        formula: 0
      - formula: abs(design_axial) / (term_factor[combination.term] * joint_allowable_force)
  joint_governing_combination:
    title: {en: Governing combination, ja: 決定する荷重の組合せ}
    clause: 7.3.1
    type: text
    formula: governing(joint_ratio over combination)
  member_allowable_force:
    title: {en: Long-term allowable force of the member, ja: 部材の長期許容力}
    clause: 7.3.1
    notes: joint-forces
    symbol: N_a
    unit: kN
    formula: max(allowable_tension * effective_area, allowable_compression * compression_area)

checks:
  joint_strength:
    title: {en: Strength of the joint in every combination, ja: 接合部の検定}
    clause: 7.3.1
    over: combination
    require: joint_ratio <= 1 / safety_factor
  joint_minimum:
    title: {en: Half of the member's allowable force, ja: 部材の許容力の 1/2 以上}
    clause: 7.3.1
    require: member_allowable_force / 2 <= joint_allowable_force
