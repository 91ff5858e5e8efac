# 2.2(2)4): judgement ④, the confining bars beneath the anchorage of the bottom bars.
uses: [04-pedestal, A1-beam]

inputs:
  confinement_bars:
    title: {en: Confining bars as drawn, ja: 定着部拘束筋}
    help: {en: "Such as 2-D16-3, for three sets of two legs.", ja: 2-D16-3組 のように書きます。}
    type: notation
    forms:
      - pattern: <confinement_legs>-<confinement_bar>-<confinement_sets>
      - pattern: <confinement_legs>-<confinement_bar>-<confinement_sets>組
  confinement_legs:
    title: {en: Legs in a set of confining bars, ja: 定着部拘束筋1組の本数}
    symbol: n_wH
    type: integer
    range: ">= 0"
  confinement_sets:
    title: {en: Sets of confining bars, ja: 定着部拘束筋の組数}
    symbol: n_H
    type: integer
    range: ">= 0"

values:
  hoop_grade:
    title: {en: Grade of the hoops, ja: 柱型横補強筋の鋼種}
    clause: A2.2
    choices_from: bar_grades.grade
    overridable: true
    cases:
      - {when: ready_made, text: SD295A}
      - ask: hoop_grade

  confinement_bar:
    title: {en: Confining bar, ja: 定着部拘束筋の呼び名}
    clause: A2.2
    choices_from: bars.name
    overridable: true
    formula: hoop_bar

  confinement_grade:
    title: {en: Grade of the confining bars, ja: 定着部拘束筋の鋼種}
    clause: A2.2
    choices_from: bar_grades.grade
    overridable: true
    formula: hoop_grade

  unconfined:
    title: {en: There are no confining bars, ja: 定着部拘束筋なし}
    clause: 2.2.2.4
    internal: true
    any:
      - given(confinement_sets) and confinement_sets == 0
      - given(confinement_legs) and confinement_legs == 0

  confinement_force:
    title: {en: Yield force of the confining bars, ja: 定着部拘束筋引張耐力}
    clause: 2.2.2.4
    notes: confinement-nominal
    symbol: T_Hy
    unit: kN
    cases:
      - {when: unconfined, formula: 0}
      - formula: >
          confinement_sets * confinement_legs * bars(confinement_bar).area
          * min(bar_grades(confinement_grade).yield_point, 490 N/mm^2)

  confinement_ratio:
    title: {en: Share of the bottom bars' force, ja: 引張力伝達係数}
    clause: 2.2.2.4
    symbol: T_Hy/T_gy
    formula: confinement_force / bottom_yield_force

checks:
  confinement:
    title: {en: ④ Confining bars, ja: 判定④ 定着部拘束筋}
    clause: 2.2.2.4
    cases:
      - when: unconfined
        fail: {en: There are no confining bars., ja: 定着部拘束筋がありません。}
      - require: 0.1 <= confinement_ratio
