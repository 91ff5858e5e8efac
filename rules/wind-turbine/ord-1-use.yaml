# Ordinance article 1: the classes of electrical works.
inputs:
  use:
    title: {en: Class of electrical works, ja: 電気工作物の区分}
    clause: ord.1.2
    choices:
      general: {en: general use, ja: 一般用, aliases: [一般用電気工作物]}
      business: {en: business use, ja: 事業用, aliases: [事業用電気工作物]}
