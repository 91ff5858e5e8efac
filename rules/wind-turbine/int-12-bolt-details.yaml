# Interpretation article 12, items 6 to 8: bolt spacing and holes, on the static route.
uses: [int-10-bolt]

inputs:
  bolt_pitch:
    title: {en: Distance between bolt centres, ja: 中心距離}
    clause: int.12.6
    symbol: p
    unit: mm
    range: "> 0"
  hole_diameter:
    title: {en: Hole diameter, ja: 孔径}
    clause: [int.12.7, int.12.8]
    symbol: d_h
    unit: mm
    range: "> 0"
  larger_hole_harmless:
    title: {en: A larger hole does the structure no harm, ja: 孔を大きくしても構造上支障がない}
    clause: [int.12.7, int.12.8]
    type: boolean

values:
  largest_hole:
    title: {en: Largest hole allowed, ja: 孔径の上限}
    clause: [int.12.7, int.12.8]
    symbol: d_h,max
    unit: mm
    cases:
      - when: high_strength
        clause: int.12.7
        formula: bolt_diameter + (if bolt_diameter >= 27 mm and larger_hole_harmless then 3 mm else 2 mm)
      - clause: int.12.8
        notes: ordinary-bolts
        formula: bolt_diameter + (if bolt_diameter >= 20 mm and larger_hole_harmless then 1.5 mm else 1 mm)

checks:
  bolt_spacing:
    title: {en: Spacing of bolts, ja: ボルトの中心距離}
    clause: int.12.6
    applies: on_static_route
    require: bolt_pitch >= 2.5 * bolt_diameter

  hole_size:
    title: {en: Size of the hole, ja: ボルト孔の径}
    clause: [int.12.7, int.12.8]
    applies: on_static_route
    require: hole_diameter <= largest_hole

constraints:
  bolt_fits_hole:
    about: hole_diameter
    require: hole_diameter >= bolt_diameter
    otherwise:
      en: the hole is smaller than the bolt; type its diameter, not its clearance
      ja: 孔径がボルトの径より小さくなっています。すき間ではなく孔の径を入力してください
