# 9.7: a pile footing in one load situation. These checks are strict, and have no safety factor.
uses: [09-footings]

inputs:
  pile_count:
    title: {en: Number of piles, ja: 杭の本数}
    symbol: n
    type: integer
    range: "> 0"
  pile_weight:
    title: {en: "Weight of one pile, less buoyancy", ja: 杭 1 本の自重（浮力を除く）}
    symbol: W_p
    unit: kN
    range: ">= 0"
  pile_body_capacity:
    title: {en: Allowable compression of one pile's body, ja: 杭体の許容圧縮力}
    symbol: R_1
    unit: kN
    range: "> 0"
  pile_ground_capacity:
    title: {en: Allowable bearing of the ground for one pile, ja: 地盤の許容支持力}
    symbol: R_2
    unit: kN
    range: "> 0"
  cast_in_place:
    title: {en: Cast-in-place concrete piles, ja: 場所打ちコンクリート杭}
    type: boolean
  friction_pile:
    title: {en: Friction piles, ja: 摩擦杭}
    type: boolean

values:
  pile_uplift_resistance:
    title: {en: Resistance to uplift, ja: 引抜耐力}
    clause: 9.7.1
    equation: 9-6-1
    symbol: R_t
    unit: kN
    cases:
      - when: cast_in_place
        formula: holding_weight + pile_count * pile_weight
      - formula: holding_weight
  pile_capacity:
    title: {en: Allowable load of one pile, ja: 杭の許容鉛直支持力}
    clause: 9.7.2
    symbol: R
    unit: kN
    formula: min(pile_body_capacity, pile_ground_capacity)
  pile_force:
    title: {en: Compression at the tip of one pile, ja: 杭先端に作用する圧縮力}
    help:
      en: Compression is positive here. Give the most loaded pile's force if the piles do not share equally.
      ja: ここでは圧縮を正とします。杭の負担が均等でない場合は、最大の値を入力します。
    clause: 9.7.2
    notes: pile-shares
    symbol: P_p
    unit: kN
    overridable: true
    formula: vertical_load / pile_count + pile_weight

checks:
  pile_uplift:
    title: {en: Uplift, ja: 引抜きの検定}
    clause: 9.7.1
    equation: 9-6-1
    applies: axial_force > 0
    require: axial_force < pile_uplift_resistance
  pile_compression:
    title: {en: Compression of a pile, ja: 杭の圧縮の検定}
    clause: 9.7.2
    equation: 9-7-1
    applies: pile_force > 0
    require: pile_force < pile_capacity

declarations:
  friction_pile_verified:
    title: {en: "The friction piles cause no harmful damage, deformation or settlement", ja: 摩擦杭による有害な損傷・変形・沈下がないことを確認}
    clause: 9.2.2
    applies: friction_pile
  pile_lateral_verified:
    title: {en: The piles' stress and displacement under horizontal load were verified, ja: 水平力による杭の応力と変位を確認}
    clause: 9.7.3

constraints:
  pile_force_is_compression:
    about: pile_force
    require: pile_force >= 0 or vertical_load <= 0
    otherwise:
      en: the footing presses on its piles, so give their compression as a positive figure
      ja: 杭には圧縮力が作用しています。圧縮を正として入力してください
