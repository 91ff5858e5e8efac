# Interpretation article 10, paragraph 3, items 1 and 10: structural steel.
uses: [table-3-combinations, common/steel]

inputs:
  steel_grade:
    title: {en: Steel grade, ja: 鋼種}
    choices: [SS400, SM400A, SM400B, SN400B, STK400, SM490A, SM490B, SM490YB, SN490B, STK490, SM520B, SM520C]
  thickness:
    title: {en: Plate thickness, ja: 板厚}
    symbol: t
    unit: mm
    range: "> 0"

values:
  steel_strength:
    title: {en: Design strength of the steel, ja: 基準強度}
    clause: int.10.3.1
    notes: steel-strengths
    symbol: F
    unit: N/mm^2
    overridable: true
    range: "> 0"
    valid:
      - when: thickness <= 100 mm
        otherwise:
          en: No design strength is listed for plate thicker than 100 mm; give steel_strength.
          ja: 板厚 100 mm を超える鋼材の基準強度は表にありません。steel_strength を入力してください。
    formula: steel_strengths(steel_grade, thickness).strength

  steel_normal_allowable:
    title: {en: "Allowable tension, compression and bending of steel", ja: 鋼材の許容応力度（引張・圧縮・曲げ）}
    clause: [int.10.3.1, int.10.3.10]
    notes: order-allowables
    symbol: f
    unit: N/mm^2
    over: term
    internal: true
    cases:
      - {when: term == 'long_term', formula: steel_strength / 1.5}
      - {when: term == 'short_term', formula: steel_strength}
      - {when: term == 'extreme', formula: steel_strength, clause: int.10.3.10}
  steel_shear_allowable:
    title: {en: Allowable shear of steel, ja: 鋼材の許容せん断応力度}
    clause: [int.10.3.1, int.10.3.10]
    symbol: f_s
    unit: N/mm^2
    over: term
    internal: true
    formula: steel_normal_allowable / sqrt(3)
