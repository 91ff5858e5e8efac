sets:
  term:
    title: {en: Duration of loading, ja: 長期・短期の別}
    clause: 5.3
    cases:
      long: {title: {en: long-term, ja: 長期}}
      short: {title: {en: short-term, ja: 短期}}
