# Ordinance article 5, paragraph 3: lightning.
uses: [int-07-scope]

inputs:
  support_height:
    title: {en: Height of the support, ja: 支持物の高さ}
    clause: int.5.6.2.a
    symbol: H_s
    unit: m
    range: "> 0"
  lightning_shielded:
    title: {en: The surroundings keep lightning from harming the rotor, ja: 周囲の状況により雷撃で損傷するおそれがない}
    clause: int.5.7
    type: boolean
    help:
      en: For example, a lightning tower protects it.
      ja: 避雷塔などで風車が保護されている場合が該当します。
  receptors_earthed:
    title: {en: Receptors and down conductors suit the site's lightning, ja: 落雷条件に応じたレセプターと引下げ導体がある}
    clause: int.5.6.1
    type: boolean
  lightning_system_conforms:
    title: {en: "The support's lightning protection meets JIS A 4201:2003", ja: 支持物の避雷設備が JIS A 4201-2003 に適合する}
    clause: int.5.6.2.a
    type: boolean
  lightning_system_durable:
    title: {en: The support's lightning protection resists corrosion, ja: 支持物の避雷設備に防食措置がある}
    clause: int.5.6.2.b
    type: boolean

values:
  exposed_to_lightning:
    title: {en: Lightning protection is required, ja: 雷保護を要する}
    clause: [ord.5.3, int.5.7]
    type: boolean
    internal: true
    formula: total_height > 20 m and not lightning_shielded
  support_protected:
    title: {en: Lightning protection of the support above 20 m, ja: 支持物の 20 m を超える部分の避雷設備}
    clause: [int.5.6.2.a, int.5.6.2.b]
    type: boolean
    internal: true
    cases:
      - {when: floating or support_height <= 20 m, formula: true}
      - all: [lightning_system_conforms, lightning_system_durable]

checks:
  lightning_protection:
    title: {en: Lightning protection, ja: 雷撃からの保護}
    clause: [ord.5.3, int.5.6.1]
    basis: declared
    applies: exposed_to_lightning
    all: [receptors_earthed, support_protected]

constraints:
  support_below_tip:
    about: support_height
    require: support_height <= total_height
    otherwise:
      en: it cannot exceed total_height, which is measured to the blade tip
      ja: ブレード先端までの高さである風力設備全体高（total_height）を超えることはできません
