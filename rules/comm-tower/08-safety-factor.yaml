# The margin that 8.1.3 asks of bases, and 9.5.3 and 9.8.1 of grade beams and slabs.
values:
  safety_factor:
    title: {en: Safety factor, ja: 安全率}
    clause: [8.1.3, 9.5.3.a]
    notes: firm-limits
    symbol: S_f
    internal: true
    formula: 1.25

functions:
  utilisation:
    title: {en: Force over capacity, ja: 検定値}
    clause: [8.1.3, 9.1.4]
    symbol: R
    parameters: {force: any, capacity: any}
    cases:
      - when: force == 0
        formula: 0
      - formula: abs(force) / capacity
