# Figure 2.1: the joint's shape, and whether its shear must be checked.
uses: [04-pedestal]

inputs:
  beam_sides:
    title: {en: Sides with a foundation beam in this direction, ja: 検討方向の基礎梁}
    help:
      en: With beams on both sides, enter the more heavily reinforced.
      ja: 両側に基礎梁がある場合は、主筋量の多い側を入力します。
    choices:
      one: {ja: 片側}
      both: {ja: 両側}
  transverse_beams:
    title: {en: Transverse beams, ja: 直交梁の種別}
    help:
      en: Write both only if they cover at least 50 % of the joint.
      ja: 「両側」とできるのは、接合部被覆率が 50 % 以上の場合だけです。
    choices:
      both: {ja: 両側}
      one: {ja: 片側}
      none: {ja: 無, aliases: [なし, 無し]}

values:
  joint_shape:
    title: {en: Shape of the joint, ja: 柱型部の形状}
    clause: 2.2.5
    choices:
      side: {ja: ト形}
      cross: {ja: 十字形}
      L: {ja: L形}
      T: {ja: T形}
    cases:
      - when: foundation == 'pile'
        formula: if beam_sides == 'one' then 'side' else 'cross'
      - when: foundation == 'spread'
        formula: if beam_sides == 'one' then 'L' else 'T'

  full_strength_joint:
    title: {en: Full-strength joint, ja: 保有耐力接合}
    help:
      en: A Base Pack's code settles this. For any other base, the frame's designer does.
      ja: ベースパックは製品記号で決まります。それ以外は骨組の設計者に確認して入力します。
    clause: 2.2.3
    type: boolean
    overridable: true
    formula: product_series(series).full_strength

  shear_check_required:
    title: {en: The joint's shear must be checked, ja: 柱型部せん断検定の要否}
    clause: 2.1.flow
    any:
      - series == 'basepack-S3'
      - not full_strength_joint
