format: 1
id: wind-turbine
edition: 2014-05
in_force: 2014-05-01
status: superseded
status_note:
  en: The interpretation was revised in February 2015, and the ordinance in March 2023 and October 2024. Use this edition only for work that was judged under the 2014 text.
  ja: 解釈は 2015 年 2 月に、省令は 2023 年 3 月と 2024 年 10 月に改正されています。この版は 2014 年の規定による設計の確認にのみ用いてください。
title: {en: Wind turbines and their supports, ja: 発電用風力設備}
standard:
  en: Ministry of Economy, Trade and Industry, article-by-article commentary on the ordinance setting technical standards for wind power equipment and on its interpretation, 1 May 2014
  ja: 経済産業省「発電用風力設備に関する技術基準を定める省令及びその解釈に関する逐条解説」（平成26年5月1日）

kinds:
  turbine:
    title: {en: Turbine as a whole, ja: 発電用風力設備}
    help:
      en: Every check rests on your own answers. Subjects of the other kinds compute the loads, stresses and details behind them.
      ja: 判定はすべて設計者の申告によります。その根拠となる荷重、応力度、構造細目は他の種別で計算します。
    rules:
      - ord-3-access
      - ord-4-rotor
      - ord-5-shutdown
      - ord-5-lightning
      - ord-6-pressure
      - ord-7-support
      - ord-8-pollution
  loads:
    title: {en: "Snow, wind and earthquake loads", ja: 荷重（積雪・風・地震）}
    rules: [int-10-snow, int-10-wind, int-10-ground-motion, int-11-seismic-force]
  member:
    title: {en: Section of a circular steel tube, ja: 円形鋼管の断面}
    help:
      en: Local buckling of a thin shell is not computed, nor are fatigue and torsion.
      ja: 薄肉円筒の局部座屈、疲労、ねじりは計算しません。
    rules: [int-10-member, int-12-slenderness]
  stress_point:
    title: {en: Point whose stresses the analysis gives, ja: 応力度の照査点}
    rules: [int-10-stress-point]
  bolt:
    title: {en: Bolt, ja: ボルト}
    help:
      en: Prying and fatigue are not computed.
      ja: てこ反力と疲労は計算しません。
    rules: [int-10-bolt, int-12-bolt-details]
  foundation:
    title: {en: Reinforced concrete foundation, ja: 鉄筋コンクリート造の基礎}
    rules: [int-09-foundation, int-13-bars]
