# Ordinance article 5, paragraphs 1 and 2: bringing the rotor to a safe state.
uses: [ord-1-use]

sets:
  upset:
    title: {en: Events that call for a response, ja: 措置を要する場合}
    clause: [ord.5.1.1, ord.5.1.2]
    columns: {item: text}
    cases:
      overspeed: {item: ord.5.1.1, title: {en: overspeed, ja: 過回転時}}
      control_failure: {item: ord.5.1.2, title: {en: a failing controller, ja: 制御機能低下時}}

inputs:
  "{upset}_response":
    title: {en: "Automatic response to {upset}", ja: "{upset}の措置"}
    clause: "{upset.item}"
    choices:
      stop: {en: stops safely, ja: 停止}
      slow: {en: slows to a safe state, ja: 減速}
      none: {en: no response, ja: なし}
  controllable_in_outage:
    title: {en: The rotor can be controlled in a power cut, ja: 停電時にも風車を制御できる}
    clause: int.5.1
    type: boolean

values:
  slowing_suffices:
    title: {en: A safe state suffices in place of a stop, ja: 停止に代えて安全な状態の確保でよい}
    clause: ord.5.2
    type: boolean
    internal: true
    formula: use == 'general'
  "{upset}_handled":
    title: {en: "Safe response to {upset}", ja: "{upset}の安全の確保"}
    clause: ["{upset.item}", ord.5.2]
    type: boolean
    internal: true
    any:
      - "{upset}_response == 'stop'"
      - "{upset}_response == 'slow' and slowing_suffices"

checks:
  safe_shutdown:
    title: {en: Bringing the rotor to a safe state, ja: 風車の安全な状態の確保}
    clause: [ord.5.1.1, ord.5.1.2, ord.5.2, int.5.1]
    basis: declared
    all: [overspeed_handled, control_failure_handled, controllable_in_outage]
