# Ordinance article 6 and interpretation article 6: oil and air under pressure.
inputs:
  has_pressure_equipment:
    title: {en: Has hydraulic or compressed-air equipment, ja: 圧油・圧縮空気装置}
    clause: int.6
    type: boolean
  tanks_strong:
    title: {en: The tanks withstand the highest working pressure, ja: タンクが最高使用圧力に耐える}
    clause: ord.6.1
    type: boolean
  tanks_corrosion_proof:
    title: {en: The tanks resist corrosion, ja: タンクに耐食性がある}
    clause: ord.6.2
    type: boolean
  pressure_relieved:
    title: {en: Pressure is relieved before it reaches the highest working pressure, ja: 最高使用圧力に達する前に減圧できる}
    clause: ord.6.3
    type: boolean
  pressure_restored:
    title: {en: Lost pressure is restored automatically, ja: 低下した圧力を自動的に回復できる}
    clause: ord.6.4
    type: boolean
  pressure_monitored:
    title: {en: Abnormal pressure is detected early, ja: 異常な圧力を早期に検知できる}
    clause: ord.6.5
    type: boolean
  pressure_rules_met:
    title: {en: Article 40 of the interpretation for electrical equipment is met, ja: 電技解釈第40条の準用規定に適合する}
    clause: int.6
    type: boolean

checks:
  pressure_equipment:
    title: {en: Hydraulic and compressed-air equipment, ja: 圧油装置及び圧縮空気装置}
    clause: [ord.6.1, ord.6.2, ord.6.3, ord.6.4, ord.6.5, int.6]
    basis: declared
    applies: has_pressure_equipment
    all:
      - tanks_strong
      - tanks_corrosion_proof
      - pressure_relieved
      - pressure_restored
      - pressure_monitored
      - pressure_rules_met
