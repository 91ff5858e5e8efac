checks:
  climbing_guard:
    title: {en: Guard against climbing, ja: 昇塔防止}
    clause: ord.7.2
    basis: declared
    applies: small_works
    require: climbing_prevented

  self_supporting:
    title: {en: Support without guys, ja: 支線の使用制限}
    clause: [int.15.1, int.15.2]
    basis: declared
    applies: use != 'general'
    valid:
      - when: use != 'small_business'
        otherwise:
          en: How interpretation article 15 treats small business use is not confirmed. Check its current text.
          ja: 小規模事業用電気工作物に対する解釈第15条の扱いは未確認です。現行の条文で確認してください。
    require: not guyed
