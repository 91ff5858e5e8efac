# 7.1 and 7.3.2: what holds for the tower's members taken together.
uses: [07-section-tables]

sets:
  main_member:
    title: {en: Members that may not shrink downward, ja: 上部節との関係を確認する部材}
    clause: 7.1.3
    cases:
      leg: {title: {en: leg, ja: 主柱材}}
      diagonal: {title: {en: diagonal, ja: 斜材}}

inputs:
  panels:
    title: {en: "Panels, top first", ja: 節}
    help: {en: Start at the top of the tower., ja: 塔頂の節から順に入力します。}
    type: list
    least_items: 1
    items:
      leg_section:
        title: {en: Section of the leg, ja: 主柱材の断面}
        choices_from: &sections [angles.name, angles.pair, pipes.name]
        open: true
        spellings: &pipe_marks {φ: P-, ø: P-, ○: P-}
      diagonal_section:
        title: {en: Section of the diagonal, ja: 斜材の断面}
        choices_from: *sections
        open: true
        spellings: *pipe_marks

values:
  "{main_member}_area":
    title: {en: "Area of the {main_member}", ja: "{main_member}の断面積"}
    clause: 7.1.3
    symbol: A
    unit: cm^2
    over: panels
    overridable: true
    range: "> 0"
    cases:
      - when: in_section_tables({main_member}_section)
        formula: tabled_area({main_member}_section)
      - out_of_scope:
          en: Table 7-4-3 lacks this section; give its area.
          ja: 表 7-4-3 にない断面です。断面積を入力してください。

checks:
  "{main_member}_order":
    title: {en: "No {main_member} is larger than the one below", ja: "{main_member}と上部節部材との関係"}
    clause: 7.1.3
    notes: [firm-limits, size-is-area]
    applies: count(panels) >= 2
    require: >
      all({main_member}_area <= next({main_member}_area over panels)
          over panels where position(panels) < count(panels))

declarations:
  secondary_stresses_included:
    title: {en: Stresses include wind on the member itself and restraint at the nodes, ja: 部材が直接受ける風や節点の拘束による二次応力を考慮}
    clause: 7.1.2
  large_diagonals_paired:
    title: {en: Any large angle diagonal is a pair with packing plates, ja: 大型の山形鋼の斜材は二丁合せ}
    clause: 7.1.4
  shop_welded_site_bolted:
    title: {en: Joints are welded in the shop and high-strength bolted on site, ja: 工場は溶接、現場は高力ボルト接合}
    clause: 7.3.2
    notes: firm-limits
