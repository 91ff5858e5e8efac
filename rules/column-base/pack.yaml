format: 1
id: column-base
edition: 2018
title: {en: RC pedestals under exposed steel column bases, ja: 鉄骨露出柱脚の柱型部・基礎梁主筋定着部}
standard:
  en: SABTEC, verification examples (検定計算例集) to the exposed column base part of its RCS design guideline for mechanical anchorage. It bears no date and cites evaluations of 2018.
  ja: 建築構造技術支援機構「SABTEC 機械式定着工法 RCS 混合構造設計指針 鉄骨露出柱脚・基礎梁主筋定着部編」の検定計算例集。日付の記載はなく、2018 年の評価を引用している。

kinds:
  pedestal:
    title: {en: Pedestal, ja: 柱型部}
    rules: [A2-products, 04-pedestal, 02-cover-and-hoop-ratio, 05-pedestal-bars]
    summary: [pedestal_bar_pitch, required_hairpin_sets]
  column_base:
    title: {en: Pedestal with its foundation beam in one direction, ja: 柱型部と基礎梁（1 方向）}
    summary: [minimum_anchorage_length, required_hoop_sets, beam_bar_pitch]
    rules:
      - A2-products
      - 04-pedestal
      - 02-flow
      - A1-beam
      - 02-anchorage
      - 02-cover-and-hoop-ratio
      - 02-hoops
      - 02-confinement
      - 02-pedestal-height
      - A1-column-shear
      - A1-base-moment
      - A3-joint-shear
      - 05-beam-bars
      - A5-bolts
  cutoff_bar:
    title: {en: Cut-off of a foundation beam's mid-depth bars, ja: 基礎梁中段筋のカットオフ}
    rules: [A4-cutoff-beam, A4-cutoff-service, A4-cutoff-ultimate]
