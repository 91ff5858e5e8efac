format: 1
id: comm-tower
edition: undated
title: {en: Self-supporting steel communication towers, ja: 通信鉄塔（独立式）}
standard:
  en: Ministry of Defense design manual for communication towers (通信鉄塔). It bears no date and cites documents of 2021.
  ja: 防衛省の通信鉄塔の設計要領。日付の記載はなく、2021 年の文書を引用している。

kinds:
  member:
    title: {en: "Member, sized against vortex shedding", ja: 個材（渦励振の検討）}
    rules: [07-sections, 07-vortex-shedding, 05-wind]
  loaded_member:
    title: {en: Member under load, ja: 部材}
    extends: member
    rules: [07-member-strength, 04-member-grades, 05-point-load, 06-rigid-legs, 07-redundants]
  joint:
    title: {en: Joint of a truss member, ja: 接合部}
    rules: [07-joints]
  tower:
    title: {en: The tower as a whole, ja: 鉄塔}
    rules:
      - 02-siting
      - 03-framing
      - 03-attachments
      - 04-materials
      - 04-concrete
      - 05-tower-loads
      - 06-analysis
      - 07-panels
      - 09-ground
      - 11-fittings
  exposed_base:
    title: {en: Exposed base, ja: 露出柱脚}
    help: {en: One subject is one short-term load situation., ja: 短期の荷重状態ごとに 1 件とします。}
    rules: [08-exposed-base]
  embedded_base:
    title: {en: Embedded base, ja: 埋込柱脚}
    help: {en: One subject is one short-term load situation., ja: 短期の荷重状態ごとに 1 件とします。}
    rules: [08-embedded-base]
  grade_beam:
    title: {en: Grade beam, ja: 地中梁}
    rules: [09-grade-beam]
  footing_slab:
    title: {en: Footing slab, ja: 基礎スラブ}
    help: {en: One subject is one direction of one slab., ja: スラブの方向ごとに 1 件とします。}
    rules: [09-footing-slab]
  spread_footing:
    title: {en: Spread footing, ja: 直接基礎}
    help:
      en: One subject is one load situation, with the allowables of its term.
      ja: 荷重状態ごとに 1 件とし、長期・短期に応じた許容値を入力します。
    rules: [09-spread-footing]
  pile_footing:
    title: {en: Pile footing, ja: 杭基礎}
    help:
      en: One subject is one load situation, with the allowables of its term.
      ja: 荷重状態ごとに 1 件とし、長期・短期に応じた許容値を入力します。
    rules: [09-pile-footing]
