# Interpretation article 13, items 2 to 4: hooks and laps, on the static route.
uses: [int-09-foundation, common/rebar]

inputs:
  bar_size:
    title: {en: Size of the main bar, ja: 主筋の呼び名}
    choices_from: bar_sizes.name
  lapped_bar_size:
    title: {en: Size of the bar lapped to it, ja: 重ねる鉄筋の呼び名}
    choices_from: bar_sizes.name
    help:
      en: It counts for the lap alone. To check this bar's own end, make it the main bar of another subject.
      ja: 重ね長さにのみ用います。この鉄筋の末端は、これを主筋とする別の対象で確認してください。
  splice:
    title: {en: Splice, ja: 継手}
    clause: int.13.3
    choices:
      lap_at_least_tension: {en: lap where tension is least, ja: 引張力最小部の重ね継手}
      lap_elsewhere: {en: lap elsewhere, ja: その他の部分の重ね継手}
      notice_1463: {en: splice to notice 1463, ja: 告示第1463号の継手}
  lap_length:
    title: {en: Lap length, ja: 重ね長さ}
    clause: int.13.3
    symbol: l_s
    unit: mm
    range: "> 0"
  bar_hooked:
    title: {en: The bar ends in a hook, ja: 末端をかぎ状に折り曲げている}
    clause: int.13.2
    type: boolean
  corner_bar:
    title: {en: The bar is at an outer corner of a column or beam, ja: 柱・はりの出すみ部分の鉄筋である}
    clause: int.13.2
    type: boolean
    help:
      en: Foundation beams do not count.
      ja: 基礎ばりは除きます。

tables:
  laps:
    title: {en: Lap lengths in bar diameters, ja: 重ね長さの主筋径に対する倍数}
    clause: int.13.3
    keys: [splice, lightweight]
    rows: |
      splice,               lightweight, diameters, clause,   notes
      lap_at_least_tension, false,       25,        int.13.3,
      lap_elsewhere,        false,       40,        int.13.3,
      lap_at_least_tension, true,        30,        int.13.4, lap-item
      lap_elsewhere,        true,        50,        int.13.4, lap-item

values:
  required_lap:
    title: {en: Required lap, ja: 必要重ね長さ}
    clause: [int.13.3, int.13.4]
    notes: bar-diameter
    symbol: l_s,req
    unit: mm
    applies: splice != 'notice_1463'
    formula: >
      laps(splice, lightweight_aggregate).diameters
      * min(bar_sizes(bar_size).size, bar_sizes(lapped_bar_size).size)

checks:
  bar_anchorage:
    title: {en: Anchorage of the bar's end, ja: 鉄筋の末端の定着}
    clause: int.13.2
    notes: order-73
    basis: declared
    applies: on_static_route
    any:
      - bar_hooked
      - bar_sizes(bar_size).deformed and not corner_bar

  lap_splice:
    title: {en: Length of the lap, ja: 主筋の継手の重ね長さ}
    clause: [int.13.3, int.13.4]
    notes: order-73
    applies: on_static_route and splice != 'notice_1463'
    require: lap_length >= required_lap
