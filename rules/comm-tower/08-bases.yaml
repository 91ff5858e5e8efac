# 8.1 and 8.2.1: what exposed and embedded bases share.
uses: [04-concrete, 08-safety-factor]

inputs:
  anchor_diameter:
    title: {en: Diameter of an anchor bolt, ja: アンカーボルトの径}
    symbol: d_a
    unit: mm
    range: "> 0"
  anchor_length:
    title: {en: Anchorage length, ja: 定着長さ}
    symbol: l_a
    unit: mm
    range: "> 0"
  anchor_hooked:
    title: {en: The anchors are hooked, ja: フック形式}
    type: boolean
  shear_force:
    title: {en: Shear at the base, ja: せん断力}
    symbol: Q
    unit: kN

values:
  required_anchor_length:
    title: {en: Required anchorage length, ja: 必要定着長さ}
    clause: 8.2.1.a.1
    symbol: l_req
    unit: mm
    cases:
      - when: anchor_hooked
        formula: 35 * anchor_diameter
      - formula: 20 * anchor_diameter
  anchors_long_enough:
    title: {en: The anchorage is long enough, ja: 定着長さの条件}
    clause: 8.2.1.a.1
    type: boolean
    internal: true
    formula: required_anchor_length <= anchor_length

declarations:
  load_path_verified:
    title: {en: The base passes the tower's forces safely to what supports it, ja: 塔体の応力を基礎又は建物へ安全に伝達}
    clause: 8.1.1
  slope_thrust_included:
    title: {en: The forces include the thrust from the slope of the lowest panel, ja: 最下節の構面傾斜による付加水平力を考慮}
    clause: 8.1.2
