checks:
  access_control:
    title: {en: Keeping the public away, ja: 取扱者以外の者の侵入防止}
    clause: [int.2.1, ord.3.2]
    basis: declared
    valid:
      - when: use != 'small_business'
        otherwise:
          en: How interpretation article 2 treats small business use is not confirmed. Check its current text.
          ja: 小規模事業用電気工作物に対する解釈第2条の扱いは未確認です。現行の条文で確認してください。
    cases:
      - {when: use == 'business', require: entry_prevented}
      - {when: use == 'general', require: approach_prevented, clause: ord.3.2}
