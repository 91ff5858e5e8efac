# Chapter 3: the index, the classes and the priority.
uses: [04-directions]

inputs:
  post_stress_ratio:
    title: {en: Stress ratio of the main posts, ja: 主柱材の応力度比}
    help:
      en: The largest in the tower, from the allowable-stress check under the assumed earthquake.
      ja: 想定地震動に対する許容応力度検定で得た、鉄塔内の最大値です。
    symbol: r_p
    range: ">= 0"
  brace_stress_ratio:
    title: {en: Stress ratio of the braces, ja: 腹材の応力度比}
    help:
      en: The largest in the tower, from the same check as that of the main posts.
      ja: 主柱材と同じ検定で得た、鉄塔内の最大値です。
    symbol: r_b
    range: ">= 0"
  bracing:
    title: {en: Bracing, ja: 結構}
    clause: 3.1.b
    choices:
      double_warren: {en: double Warren, ja: ダブルワーレン結構, aliases: [ダブルワーレン]}
      bleich: {en: Bleich, ja: ブライヒ結構, aliases: [ブライヒ]}
      other: {ja: その他}
  brittle_joint_failure_prevented:
    title: {en: The joints cannot fail in a brittle way, ja: 接合部の脆性破壊防止}
    help:
      en: True if no bolt breaks before its member yields or buckles, after repairs if need be.
      ja: 補修などにより、ボルトが母材より先に破壊しないようになっていれば true とします。
    clause: 2.2.d
    type: boolean

values:
  dcr_{direction}:
    title: {en: "Screening index, {direction}", ja: "耐震診断指標（{direction}）"}
    clause: eq.1
    equation: 1
    symbol: DCR_T,{direction.mark}
    notes: [index-order, dynamic-margin]
    formula: response_drift_{direction} / limit_drift_{direction}

  dcr:
    title: {en: Screening index, ja: 耐震診断指標}
    clause: 7.a
    symbol: DCR_T
    formula: max(dcr_longitudinal, dcr_transverse)

  braces_buckle_first:
    title: {en: The braces buckle first (class II), ja: 腹材座屈先行（分類 II）}
    clause: 3.2.a
    type: boolean
    internal: true
    all:
      - brace_stress_ratio > 1
      - brace_stress_ratio > post_stress_ratio

  strength_class:
    title: {en: Class by the allowable-stress check, ja: 許容応力度検定による分類}
    clause: 3.2.a
    choices:
      adequate: {ja: 強度不足なし}
      I: {ja: 主柱材座屈先行}
      II: {ja: 腹材座屈先行}
    cases:
      - when: max(post_stress_ratio, brace_stress_ratio) <= 1
        text: adequate
        notes: adequate-class
      - {when: braces_buckle_first, text: II}
      - text: I

  screening_class:
    title: {en: Class, ja: 分類}
    clause: 3.2.b
    choices:
      adequate: {ja: 強度不足なし}
      I: {ja: 主柱材座屈先行}
      II': {ja: 主柱材も座屈するおそれが高い}
      III: {ja: 腹材の補修で対応可能}
    cases:
      - {when: strength_class == 'adequate', text: adequate}
      - {when: strength_class == 'I', text: I}
      - {when: fails(post_buckling_longitudinal) or fails(post_buckling_transverse), text: II'}
      - text: III

  priority_group:
    title: {en: Priority group, ja: 対策優先順位の区分}
    clause: 3.2.c
    symbol: G_p
    type: integer
    cases:
      - {when: screening_class == 'adequate', formula: 3}
      - {when: screening_class == 'III', formula: 2}
      - formula: 1                     # I and II'

  priority_index:
    title: {en: DCR_T of a class II tower, ja: 分類 II の耐震診断指標}
    clause: 3.2.c
    symbol: DCR_T
    notes: order-in-group
    internal: true
    applies: braces_buckle_first
    formula: dcr

checks:
  main_post_strength:
    title: {en: The main posts do not buckle first, ja: 主柱材座屈が先行しないこと}
    clause: 3.2.a
    ratio: false
    cases:
      - when: post_stress_ratio <= 1 or post_stress_ratio < brace_stress_ratio
        require: true
      - when: post_stress_ratio == brace_stress_ratio
        require: false
        notes: equal-ratios
      - require: false
    advice:
      - text:
          en: "Class I: strengthen the main posts, or rebuild."
          ja: 分類 I です。主柱材の補強または建替えが必要です。

  joints:
    title: {en: Joints kept from brittle failure, ja: 接合部の脆性破壊防止}
    clause: 2.2.d
    basis: declared
    applies: braces_buckle_first
    require: brittle_joint_failure_prevented

  post_buckling_{direction}:
    title: {en: "The main posts do not buckle, {direction}", ja: "主柱材が座屈しないこと（{direction}）"}
    clause: [table.1, 2.2.d, 3.1.b]
    applies: braces_buckle_first
    valid:
      - when: brittle_joint_failure_prevented
        otherwise:
          en: The method assumes joints that cannot fail in a brittle way.
          ja: この手法は、接合部の脆性破壊が防止されていることを前提としています。
      - when: bracing != 'other'
        otherwise:
          en: The method covers only double Warren and Bleich bracing.
          ja: この手法の対象は、ダブルワーレン結構とブライヒ結構だけです。
    require: dcr_{direction} < 1
    advice:
      - text:
          en: "Class II': strengthen or rebuild, or re-examine it by dynamic analysis."
          ja: 分類 II' です。補強、建替え、または動的解析による再検討が必要です。
