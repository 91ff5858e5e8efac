clauses:
  ord.3.2:
    treatment: compute
    title: {en: "Keeping people away, general and small business use", ja: 一般用・小規模事業用電気工作物の接近防止}
  ord.5.2:
    treatment: compute
    title: {en: "A safe state, general and small business use", ja: 一般用・小規模事業用電気工作物の安全な状態}
  ord.7.2:
    treatment: declare
    title: {en: "Climbing, general and small business use", ja: 一般用・小規模事業用電気工作物の昇塔防止}
  ord.8.1:
    treatment: refers
    title: {en: Noise and steep slopes, ja: 騒音と急傾斜地の崩壊の防止}
    document:
      en: the ordinance setting technical standards for electrical equipment, article 19, paragraphs 11 and 13
      ja: 電気設備に関する技術基準を定める省令 第19条第11項・第13項
  ord.8.2:
    treatment: compute
    title: {en: "Steep slopes, general and small business use", ja: 一般用・小規模事業用電気工作物への準用}
