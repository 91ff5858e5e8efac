sets:
  term:
    title: {en: Duration of loading, ja: 長期・短期の別}
    clause: 5.3
    columns: {symbol: text}
    cases:
      long: {symbol: L, title: {en: long-term, ja: 長期}}
      short: {symbol: S, title: {en: short-term, ja: 短期}}
