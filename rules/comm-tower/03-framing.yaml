# 3.2 and 3.3: the form of the frame.
inputs:
  bolt_grade:
    title: {en: Grade of the joint bolts, ja: 接合部ボルトの種類}
    help:
      en: Write F8T for any hot-dip galvanised high-strength bolt of that class.
      ja: F8T 相当の溶融亜鉛めっき高力ボルトは F8T と入力します。
    choices: {F8T: {aliases: [F8T相当]}}
    open: true

checks:
  bolts_listed:
    title: {en: Galvanised high-strength bolts, ja: 接合部ボルトの規格}
    clause: 3.3.5
    require: bolt_grade == 'F8T'

declarations:
  simple_truss:
    title: {en: The frame is a simple truss of angles or pipes, ja: 骨組は山形鋼又は鋼管による明快なトラス}
    clause: 3.2.2
    notes: firm-limits
  top_serviceable:
    title: {en: The top suits its antennas and their upkeep, ja: 塔頂部はアンテナの取付けと維持管理を考慮}
    clause: 3.2.3
  legs_braceable:
    title: {en: "If the tower is large, its legs are easy to brace", ja: 大規模な鉄塔は主柱材に補助材を入れやすい骨組}
    clause: 3.3.1
  panels_plan_braced:
    title: {en: Every panel has horizontals and plan bracing, ja: 各節に水平材と水平ブレースを配置}
    clause: 3.3.2
  leg_bends_braced:
    title: {en: Every bend in a leg has horizontals and plan bracing, ja: 主柱材の曲り点に水平材と水平ブレースを配置}
    clause: 3.3.3
  loads_at_nodes:
    title: {en: Loads act at the nodes, ja: 荷重作用点は節点}
    clause: 3.3.4
    notes: firm-limits
