# Ordinance article 7 and interpretation articles 7, 14 and 15: the support.
uses: [ord-1-use, int-07-scope, int-08-structure, int-10-dynamic-route, int-11-static-route]

inputs:
  support_safe:
    title: {en: The support is structurally safe, ja: 支持物が構造上安全である}
    clause: ord.7.1
    type: boolean
    help:
      en: Read only for a support that is floating, or of a turbine no taller than 15 m.
      ja: 浮体式、または風力設備全体高が 15 m 以下の場合にのみ用います。
  foundation_conforms:
    title: {en: The foundation meets interpretation article 9, ja: 基礎が解釈第9条に適合する}
    clause: [int.7.3.1, int.7.3.2]
    type: boolean
    help:
      en: A subject of the kind foundation checks it item by item.
      ja: 各号は種別 foundation で確認できます。
  climbing_prevented:
    title: {en: The public cannot easily climb the support, ja: 支持物に容易に登れない措置がある}
    clause: ord.7.2
    type: boolean
  building_law_met:
    title: {en: The support meets the Building Standard Law's rules on strength, ja: 建築基準法の構造強度の規定に適合する}
    clause: int.14.1
    type: boolean
  ship_safety_law_met:
    title: {en: The floating support meets the Ship Safety Act, ja: 船舶安全法に適合する}
    clause: int.14.2
    type: boolean
  guyed:
    title: {en: Guys carry part of the support's load, ja: 支線に強度を分担させている}
    clause: int.15.1
    type: boolean

values:
  # Each case repeats its scope, so that nothing passes until a route is chosen.
  chosen_route_met:
    title: {en: The chosen route is met, ja: 選択した計算ルートの要件}
    clause: [int.7.3.1, int.7.3.2]
    type: boolean
    internal: true
    cases:
      - {when: on_dynamic_route, all: [on_dynamic_route, dynamic_route_met], clause: int.7.3.1}
      - {all: [on_static_route, static_route_met], clause: int.7.3.2}

checks:
  structural_safety:
    title: {en: Structural safety of the support, ja: 支持物の構造耐力}
    clause: [ord.7.1, int.7.3.1, int.7.3.2]
    basis: declared
    cases:
      - when: specified_support
        clause: [int.7.3.1, int.7.3.2]
        all: [structure_sound, foundation_conforms, chosen_route_met]
      - require: support_safe
    advice:
      - when: specified_support
        text:
          en: The support is not deemed safe under the interpretation. Other technical grounds may still satisfy the ordinance.
          ja: 解釈によって構造上安全とみなすことはできません。別の技術的根拠により省令に適合する余地はあります。

  climbing_guard:
    title: {en: Guard against climbing, ja: 昇塔防止}
    clause: ord.7.2
    basis: declared
    applies: use == 'general'
    require: climbing_prevented

  building_law:
    title: {en: Building Standard Law, ja: 建築基準法への適合}
    clause: int.14.1
    notes: article-14-paragraphs
    basis: declared
    applies: specified_support
    require: building_law_met

  ship_safety_law:
    title: {en: Ship Safety Act, ja: 船舶安全法への適合}
    clause: int.14.2
    notes: article-14-paragraphs
    basis: declared
    applies: floating
    require: ship_safety_law_met

  self_supporting:
    title: {en: Support without guys, ja: 支線の使用制限}
    clause: [int.15.1, int.15.2]
    basis: declared
    applies: use != 'general'
    require: not guyed
