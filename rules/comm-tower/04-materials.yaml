# 4.1 and table 4-1-1: the materials of the tower as a whole.
uses: [04-rebar-grade]

inputs:
  plate_grade:
    title: {en: Grade of the plates, ja: 鋼板の鋼種}
    help: {en: "Leave out the class letter: SM490, not SM490A.", ja: 末尾の種別記号は除きます（SM490A は SM490）。}
    choices: [SS400, SM400, SM490]
    open: true
  anchor_bolt_grade:
    title: {en: Grade of the anchor bolts, ja: アンカーボルトの鋼種}
    help: {en: "Leave out the class letter: SNR490, not SNR490B.", ja: 末尾の種別記号は除きます（SNR490B は SNR490）。}
    choices: [SNR400, SNR490]
    open: true

checks:
  plates_listed:
    title: {en: Listed grade of plate, ja: 鋼板の規格}
    clause: 4.1.1
    notes: firm-limits
    require: plate_grade in ('SS400', 'SM400', 'SM490')
  anchors_listed:
    title: {en: Listed grade of anchor bolt, ja: アンカーボルトの規格}
    clause: 4.1.1
    notes: firm-limits
    require: anchor_bolt_grade in ('SNR400', 'SNR490')

declarations:
  jis_materials:
    title: {en: Structural materials conform to JIS, ja: 構造材料は JIS 規格品}
    clause: 4.1
    notes: firm-limits
  galvanised:
    title: {en: The steel is hot-dip galvanised, ja: 鋼材は溶融亜鉛めっき}
    clause: 4.1.1
