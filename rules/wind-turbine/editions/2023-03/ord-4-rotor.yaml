checks:
  rotor_safety:
    title: {en: Safety of the rotor, ja: 風車の構造}
    clause: [ord.4.1, ord.4.2, ord.4.3, ord.4.4, ord.4.5]
    basis: declared
    valid:
      - when: use != 'small_business'
        otherwise:
          en: How interpretation article 4 treats small business use is not confirmed. Check its current text.
          ja: 小規模事業用電気工作物に対する解釈第4条の扱いは未確認です。現行の条文で確認してください。
    all: [rotor_sound, site_wind_considered]
