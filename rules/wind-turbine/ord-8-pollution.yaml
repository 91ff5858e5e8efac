# Ordinance article 8: noise and steep slopes.
uses: [ord-1-use]

inputs:
  noise_within_limits:
    title: {en: Noise is within the legal limits, ja: 騒音が規制基準に適合する}
    clause: ord.8.1
    type: boolean
  slope_protected:
    title: {en: The works cannot set off the collapse of a steep slope, ja: 急傾斜地の崩壊を助長・誘発しない}
    clause: ord.8.1
    type: boolean

values:
  exempt_from_noise_limits:
    title: {en: Exempt from the provision on noise, ja: 騒音の規定を準用しない}
    clause: ord.8.2
    type: boolean
    internal: true
    formula: use == 'general'

checks:
  pollution_control:
    title: {en: Noise and steep slopes, ja: 公害等の防止}
    clause: [ord.8.1, ord.8.2]
    basis: declared
    all:
      - slope_protected
      - exempt_from_noise_limits or noise_within_limits
