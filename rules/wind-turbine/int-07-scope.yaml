# Interpretation article 7, paragraph 3: which supports are covered, and by which route.
inputs:
  total_height:
    title: {en: Height to the blade tip, ja: 風力設備全体高}
    symbol: H_tip
    unit: m
    range: "> 0"
    help:
      en: From the ground or the water to the highest point that a blade reaches, not to the hub.
      ja: 地表または水面からブレード先端の最高点までの高さです。ハブ高さではありません。
  floating:
    title: {en: "Floating, under the Ship Safety Act", ja: 浮体式}
    clause: int.14.2
    type: boolean
  design_route:
    title: {en: Design route, ja: 構造計算ルート}
    clause: [int.7.3.1, int.7.3.2]
    choices:
      dynamic: {en: time-history analysis, ja: 時刻歴応答解析, aliases: [動的]}
      static: {en: allowable-stress design, ja: 許容応力度計算, aliases: [静的]}
    help:
      en: Dynamic is interpretation article 10, and static articles 11 to 13. Above 60 m the route is dynamic, whatever is typed.
      ja: dynamic は解釈第10条、static は第11条〜第13条によります。60 m を超える場合は入力にかかわらず第10条を適用します。

values:
  specified_support:
    title: {en: Specified support, ja: 特定支持物}
    clause: [int.7.3.1, int.7.3.2]
    type: boolean
    formula: total_height > 15 m and not floating
  static_route_open:
    title: {en: Low enough for the static route, ja: 許容応力度計算によることができる高さ}
    clause: int.7.3.2
    notes: sixty-metres
    type: boolean
    internal: true
    formula: total_height <= 60 m
  on_dynamic_route:
    title: {en: Article 10 applies, ja: 解釈第10条を適用する}
    clause: int.7.3.1
    type: boolean
    internal: true
    formula: specified_support and (not static_route_open or design_route == 'dynamic')
  on_static_route:
    title: {en: Articles 11 to 13 apply, ja: 解釈第11条〜第13条を適用する}
    clause: int.7.3.2
    type: boolean
    internal: true
    formula: specified_support and static_route_open and design_route == 'static'
