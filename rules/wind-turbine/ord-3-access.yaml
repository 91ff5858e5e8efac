# Ordinance article 3 and interpretation article 2: keeping the public away.
uses: [ord-1-use]

inputs:
  danger_sign_posted:
    title: {en: A sign that is easy to see warns of the rotor, ja: 風車が危険である旨の表示がある}
    clause: ord.3.1
    type: boolean
  site_inaccessible:
    title: {en: The land or water keeps people out, ja: 土地・水域の状況により立入りのおそれがない}
    clause: int.2.1
    type: boolean
  fenced:
    title: {en: A fence or wall surrounds the turbine, ja: 周囲にさく・へいがある}
    clause: [int.2.1.1, int.2.2.3]
    type: boolean
  gate_secured:
    title: {en: The gate is locked and marked no entry, ja: さく・へいの出入口に立入禁止表示と施錠がある}
    clause: int.2.1.1
    type: boolean
  tower_door_secured:
    title: {en: The tower door is locked and marked no entry, ja: 支持物の出入口に立入禁止表示と施錠がある}
    clause: int.2.1.2
    type: boolean
    notes: door-item
  rotor_out_of_reach:
    title: {en: The rotor stands out of the public's reach, ja: 風車が容易に接近できない位置にある}
    clause: int.2.2.1
    type: boolean
  rotor_covered:
    title: {en: A cover keeps people from touching the rotor, ja: 風車に接触防止カバーがある}
    clause: int.2.2.2
    type: boolean

values:
  entry_prevented:
    title: {en: The public cannot enter, ja: 立入りの防止}
    clause: int.2.1
    type: boolean
    internal: true
    any:
      - site_inaccessible
      - fenced and gate_secured
      - tower_door_secured
  approach_prevented:
    title: {en: The public cannot approach the rotor, ja: 風車への接近の防止}
    clause: ord.3.2
    notes: general-use-term
    type: boolean
    internal: true
    any: [rotor_out_of_reach, rotor_covered, fenced]

checks:
  warning_sign:
    title: {en: Warning sign, ja: 危険表示}
    clause: ord.3.1
    basis: declared
    require: danger_sign_posted

  access_control:
    title: {en: Keeping the public away, ja: 取扱者以外の者の侵入防止}
    clause: [int.2.1, ord.3.2]
    basis: declared
    cases:
      - {when: use == 'business', require: entry_prevented}
      - {when: use == 'general', require: approach_prevented, clause: ord.3.2}
