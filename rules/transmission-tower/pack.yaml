format: 1
id: transmission-tower
edition: undated
title: {en: Seismic screening of angle-steel transmission towers, ja: 送電用山形鋼鉄塔の耐震診断}
standard:
  en: A research paper that proposes the seismic screening index DCR_T for existing angle-steel transmission towers. It is not a standard. The copy used has lost its title and date, and is later than 2020.
  ja: 既存の送電用山形鋼鉄塔の耐震診断指標 DCR_T を提案した研究論文。規準ではない。参照した写しは題名と日付を欠くが、2020 年以降のものである。

kinds:
  tower:
    title: {en: Tower, ja: 鉄塔}
    rules:
      - 03-screening
      - 04-model-towers
      - 04-loads
      - 05-displacement
      - 05-table-5
      - 05-response
    summary: [screening_class, dcr]
    rank:
      - by: priority_group
      - {by: priority_index, descending: true, unknown: first}
