values:
  safety_factor:
    title: {en: Safety factor, ja: 安全率}
    clause: 7.2.1
    notes: firm-limits
    symbol: S_f
    internal: true
    formula: 1.25
