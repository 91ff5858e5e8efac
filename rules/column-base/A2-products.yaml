# Chapter 3 and appendix 2: the catalogue. Any cell may be given in its place.
uses: [materials]

tables:
  products:
    title: {en: Products and their standard pedestals, ja: 既製品露出柱脚の寸法と標準仕様}
    clause: [A2.1, A2.2]
    keys: [product]
    file: tables/A2-products.csv

  product_series:
    title: {en: Product series, ja: 既製品露出柱脚の型式}
    clause: [A2.2, 2.2.3, 4.3.1]
    keys: [name]
    rows: |
      name,                  maker,    length_not_embedded [mm], full_strength, doubled_top_hoop
      basepack-V,            basepack, 140,                      true,          true
      basepack-R,            basepack, 180,                      true,          true
      basepack-FX3,          basepack, 0,                        true,          true
      basepack-S3,           basepack, 0,                        false,         true
      hibase-eco | hibase-G, hibase,   50,                       ,              false
      ncbase,                ncbase,   0,                        ,              true
      custom,                custom,   ,                         ,

inputs:
  product:
    title: {en: Product code, ja: 製品記号}
    help:
      en: A Base Pack, Hi-Base NEO or NC Base code such as 50-22R, GB750-12-48 or PK-700-8X-64. For any other base write custom, and give its dimensions.
      ja: ベースパック、ハイベース NEO、NC ベースの製品記号（50-22R、GB750-12-48、PK-700-8X-64 など）。それ以外は「非既製品」とし、各部寸法を入力します。
    choices_from: products.product
    choices:
      custom: {ja: 非既製品}
  column_in_product_range:
    title: {en: "The product is made for this column's size, wall and steel", ja: 柱のサイズ・板厚・F値が製品の適用範囲内}
    type: boolean

checks:
  column_matches_product:
    title: {en: The product suits the column, ja: 適用柱の確認}
    clause: 3
    basis: declared
    applies: ready_made
    require: column_in_product_range

values:
  ready_made:
    title: {en: The base is a listed product, ja: 既製品}
    clause: 3
    type: boolean
    internal: true
    formula: product != 'custom'

  series:
    title: {en: Series, ja: 型式}
    clause: 3
    choices_from: product_series.name
    internal: true
    formula: products(product).series

  bolt_diameter:
    title: {en: Shank diameter of the anchor bolts, ja: アンカーボルト軸径}
    clause: A2.1
    symbol: d_a
    unit: mm
    range: "> 0"
    overridable: true
    formula: products(product).bolt_diameter

  bolt_spacing:
    title: {en: Distance between the outermost bolts, ja: 最外縁アンカーボルト中心間距離}
    clause: A2.1
    symbol: j_ta1
    unit: mm
    range: "> 0"
    overridable: true
    formula: products(product).bolt_spacing

  plate_width:
    title: {en: Width of the base plate, ja: ベースプレート幅}
    clause: A2.1
    symbol: B_p
    unit: mm
    range: "> 0"
    overridable: true
    formula: products(product).plate_width

  minimum_height:
    title: {en: Least height of the pedestal, ja: 柱型最小高さ}
    clause: A2.1
    symbol: H_c
    unit: mm
    range: "> 0"
    overridable: true
    formula: products(product).minimum_height

  bolt_embedment:
    title: {en: Embedment of the bolts, ja: アンカーボルト定着長さ}
    help:
      en: Not the bolt's length L, which is up to 180 mm more.
      ja: アンカーボルトの全長・埋込長さ L ではありません（L は最大 180 mm 長くなります）。
    clause: A2.2
    symbol: L_ab
    unit: mm
    range: "> 0"
    overridable: true
    formula: products(product).bolt_length - product_series(series).length_not_embedded

  standard_width:
    title: {en: Standard width of the pedestal, ja: 標準仕様の柱型幅}
    clause: A2.2
    symbol: B_co
    unit: mm
    range: "> 0"
    overridable: true
    formula: products(product).width

  standard_concrete_strength:
    title: {en: Standard strength of the concrete, ja: 標準仕様のコンクリート強度}
    clause: A2.2
    symbol: F_co
    unit: N/mm^2
    range: "> 0"
    overridable: true
    formula: products(product).concrete_strength

  standard_bar:
    title: {en: Standard pedestal bar, ja: 標準仕様の柱型主筋の呼び名}
    clause: A2.2
    choices_from: bars.name
    overridable: true
    formula: products(product).bar

  standard_bar_count:
    title: {en: Standard number of pedestal bars, ja: 標準仕様の柱型主筋本数}
    help:
      en: The catalogue is for corner columns. For another position, give the figure in the maker's handbook.
      ja: 収録しているのは隅柱の値です。他の柱位置では設計ハンドブックの値を入力します。
    clause: A2.2
    symbol: n_o
    type: integer
    range: ">= 1"
    overridable: true
    formula: products(product).bar_count

  standard_hoop_bar:
    title: {en: Standard hoop bar, ja: 標準仕様の横補強筋の呼び名}
    clause: A2.2
    choices_from: bars.name
    overridable: true
    formula: products(product).hoop_bar

  standard_hoop_legs:
    title: {en: Standard legs in a set of hoops, ja: 標準仕様の横補強筋1組の本数}
    clause: A2.2
    symbol: n_wo
    type: integer
    range: ">= 1"
    overridable: true
    formula: products(product).hoop_legs

  standard_hoop_spacing:
    title: {en: Standard spacing of the hoops, ja: 標準仕様の横補強筋間隔}
    clause: A2.2
    symbol: X_o
    unit: mm
    range: "> 0"
    overridable: true
    formula: products(product).hoop_spacing
