values:
  exempt_from_noise_limits:
    title: {en: Exempt from the provision on noise, ja: 騒音の規定を準用しない}
    clause: ord.8.2
    type: boolean
    internal: true
    formula: small_works
