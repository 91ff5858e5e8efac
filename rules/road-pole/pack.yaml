format: 1
id: road-pole
edition: 2010-12
title: {en: Limit wall thickness of lighting poles and sign posts, ja: 道路照明・標識柱の限界板厚}
standard:
  en: MLIT draft inspection guide for road signs and lighting, appendix 5 (限界板厚の一覧及び算出例). The appendix bears no date; the edition is inferred from the guide's.
  ja: 国土交通省 附属物（標識、照明施設等）の点検要領（案） 付録－5 限界板厚の一覧及び算出例。付録に日付はなく、版は要領の日付から推定した。

kinds:
  standard_lighting_pole:
    title: {en: "Standard lighting pole, by table 2.2", ja: 標準タイプの道路照明（表-2.2）}
    rules: [01-judgement, 02-standard-lighting]
    summary: [limit_thickness, management_thickness, thickness_class]
  standard_sign_post:
    title: {en: "Standard sign post, by table 3.2", ja: 標準タイプの標識柱（表-3.2）}
    rules: [01-judgement, 03-standard-signs]
    summary: [limit_thickness, management_thickness, thickness_class]
  lighting_pole:
    title: {en: "Lighting pole, by calculation", ja: 道路照明（個別計算）}
    rules: [01-judgement, 04-lighting-loads, 04-lighting-thickness]
    summary: [limit_thickness, management_thickness, thickness_class]
  cantilever_sign_post:
    title: {en: "F, inverted-L or T sign post, by calculation", ja: F型・逆L型・T型標識柱（個別計算）}
    rules: [01-judgement, 05-cantilever-loads, 05-cantilever-thickness]
    summary: [limit_thickness, management_thickness, thickness_class]
  portal_sign_post:
    title: {en: "Portal sign post, by calculation", ja: 門型標識柱（個別計算）}
    rules: [01-judgement, 06-portal-loads, 06-portal-thickness]
    summary: [limit_thickness, management_thickness, thickness_class]
