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
