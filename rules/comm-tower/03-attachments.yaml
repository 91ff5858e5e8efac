# 3.4: dishes, platforms, the feeder rack and the stairs.
inputs:
  has_dish:
    title: {en: Carries a dish antenna, ja: パラボラアンテナあり}
    type: boolean
  has_stairs:
    title: {en: Has stairs, ja: 階段あり}
    type: boolean
  stairs_fit:
    title: {en: There is room for stairs, ja: 階段の設置スペースあり}
    type: boolean
  landings:
    title: {en: "Landings, lowest first", ja: 踊り場}
    help: {en: "Write [] for stairs without a landing.", ja: "下から順に入力します。踊り場がない場合は [] とします。"}
    type: list
    items:
      level: {title: {en: Level above the foundation, ja: 基礎天端からの高さ}, symbol: z, unit: m, range: ">= 0"}
  stair_top_level:
    title: {en: Top of the stairs above the foundation, ja: 階段上端}
    symbol: z_top
    unit: m
    range: ">= 0"

values:
  landing_rise:
    title: {en: Rise to the landing, ja: 踊り場までの高低差}
    clause: 3.4.4
    symbol: Δz
    unit: m
    over: landings
    internal: true
    formula: level - previous(level over landings else 0 m)
  max_lower_rise:
    title: {en: Greatest rise to a landing, ja: 踊り場までの高低差の最大値}
    clause: 3.4.4
    symbol: Δz_1
    unit: m
    internal: true
    formula: max(landing_rise over landings else 0 m)
  top_rise:
    title: {en: Rise from the last landing to the top, ja: 最上部の踊り場から階段上端までの高低差}
    clause: 3.4.4
    symbol: Δz_top
    unit: m
    internal: true
    formula: stair_top_level - last(level over landings else 0 m)
  max_landing_rise:
    title: {en: Greatest rise between landings, ja: 踊り場の最大間隔}
    clause: 3.4.4
    symbol: Δz_max
    unit: m
    formula: max(max_lower_rise, top_rise)
  rise_limit:
    title: {en: Limit of the rise between landings, ja: 踊り場の間隔の上限}
    clause: 3.4.4
    symbol: Δz_lim
    unit: m
    internal: true
    formula: 10 m

checks:
  access:
    title: {en: Stairs wherever they fit, ja: 昇降設備}
    clause: 3.4.4
    notes: firm-limits
    require: has_stairs or not stairs_fit
  landing_spacing:
    title: {en: Spacing of the landings, ja: 踊り場の間隔}
    clause: 3.4.4
    applies: has_stairs
    all: [max_lower_rise <= rise_limit, top_rise <= rise_limit]

declarations:
  antenna_ring:
    title: {en: Dishes are mounted on an antenna ring, ja: アンテナリングを設置}
    clause: 3.4.1.a
    notes: firm-limits
    applies: has_dish
  ring_fits_largest_dish:
    title: {en: The ring is tall enough for the largest likely dish, ja: アンテナリングの高さは想定される最大のアンテナに対応}
    clause: 3.4.1.b
    applies: has_dish
  large_dishes_framed:
    title: {en: Any large dish has a frame on the tower's face, ja: 大型のパラボラアンテナは塔側面の支持枠で支持}
    clause: 3.4.1.c
    applies: has_dish
  platforms_adequate:
    title: {en: Platforms of grating or expanded metal stand where work needs them, ja: 必要な箇所にグレーチング又はエキスパンドメタルのプラットホームを設置}
    clause: 3.4.2
  feeder_rack_central:
    title: {en: The feeder rack is central and has room to spare, ja: フィーダーラックは塔体中央にあり敷設に余裕がある}
    clause: 3.4.3

constraints:
  landings_ascend:
    about: landings
    require: all(landing_rise >= 0 over landings)
    otherwise:
      en: list the landings from the lowest to the highest
      ja: 踊り場は低いものから順に入力してください
