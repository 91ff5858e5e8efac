inputs:
  use:
    title: {en: Class of electrical works, ja: 電気工作物の区分}
    clause: ord.1.2
    choices:
      general: {en: general use, ja: 一般用, aliases: [一般用電気工作物]}
      small_business: {en: small business use, ja: 小規模事業用, aliases: [小規模事業用電気工作物]}
      business: {en: business use, ja: 事業用, aliases: [事業用電気工作物]}

values:
  small_works:
    title: {en: General or small business use, ja: 一般用または小規模事業用電気工作物}
    clause: [ord.3.2, ord.5.2, ord.7.2, ord.8.2]
    notes: small-business
    type: boolean
    internal: true
    formula: use in ('general', 'small_business')
