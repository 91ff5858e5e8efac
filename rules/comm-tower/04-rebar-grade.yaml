# 4.1.2: the grades of reinforcing bar.
inputs:
  rebar_grade:
    title: {en: Grade of the reinforcing bars, ja: 鉄筋の種類}
    help: {en: "Leave out the class letter: SD295, not SD295A.", ja: 末尾の種別記号は除きます（SD295A は SD295）。}
    choices: [SD295, SD345, SD390]
    open: true

checks:
  rebar_listed:
    title: {en: Listed grade of bar, ja: 鉄筋の規格}
    clause: 4.1.2
    require: rebar_grade in ('SD295', 'SD345', 'SD390')
