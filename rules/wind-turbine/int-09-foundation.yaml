# Interpretation article 9: a reinforced concrete foundation, on either route.
uses: [int-07-scope, int-09-concrete-strength]

inputs:
  ingredients_clean:
    title: {en: "Aggregate, water and admixtures are free of harmful matter", ja: 骨材・水・混和材料が有害物を含まない}
    clause: int.9.1.a
    type: boolean
  aggregate_passes_bars:
    title: {en: The aggregate passes easily between bars and forms, ja: 骨材が鉄筋間・せき板との間を容易に通る}
    clause: int.9.1.b
    type: boolean
  aggregate_suitable:
    title: {en: "The aggregate's grading, shape and quality are suitable", ja: 骨材の粒度・粒形・品質が適切である}
    clause: int.9.1.c
    type: boolean
  lightweight_aggregate:
    title: {en: Lightweight aggregate, ja: 軽量骨材}
    clause: [int.9.2.a, int.13.4]
    type: boolean
  specimen:
    title: {en: Test specimens, ja: 供試体}
    clause: int.9.2.b
    choices:
      site_water_cured: {en: cured in water on site, ja: 現場水中養生}
      core: {en: cut from the concrete, ja: コア, aliases: [コア供試体]}
  strength_28_days:
    title: {en: Mean tested strength at 28 days, ja: 四週圧縮強度}
    clause: int.9.2.a
    symbol: F_28
    unit: N/mm^2
    range: "> 0"
  strength_91_days:
    title: {en: Mean tested strength at 91 days, ja: 91日強度}
    clause: int.9.2.b
    symbol: F_91
    unit: N/mm^2
    range: "> 0"
  standard_strength_test:
    title: {en: Strength was tested as notice 1102 lays down, ja: 告示第1102号の強度試験によった}
    clause: int.9.3
    type: boolean
  mix_suitable:
    title: {en: "The mix gives uniform, dense concrete of the strength needed", ja: 均質・密実で必要な強度が得られる調合である}
    clause: int.9.4
    type: boolean
  curing_period:
    title: {en: Curing period after placing, ja: 養生期間}
    clause: int.9.5
    symbol: t_cure
    unit: day
    range: ">= 0"
  curing_temperature:
    title: {en: Lowest concrete temperature in placing and curing, ja: 養生中のコンクリートの最低温度}
    clause: int.9.5
    symbol: T_cure
    unit: degC
  curing_protected:
    title: {en: The curing concrete was kept from drying and shaking, ja: 養生中に乾燥・震動から保護した}
    clause: int.9.5
    type: boolean
  accelerated_curing:
    title: {en: Special measures hastened setting and hardening, ja: 凝結・硬化の促進措置を講じた}
    clause: int.9.5
    type: boolean
  cover:
    title: {en: Cover to the bars, ja: かぶり厚さ}
    clause: int.9.6
    symbol: c
    unit: mm
    range: "> 0"
    help: {en: Do not count blinding concrete., ja: 捨コンクリートの部分は含めません。}
  special_cover_method:
    title: {en: Built by a method of notice 1372, ja: 告示第1372号の構造方法による}
    clause: int.9.7
    type: boolean
  ground_strong:
    title: {en: The bearing ground is strong enough, ja: 支持地盤に必要な強度がある}
    clause: [int.9.8, int.10.3.8]
    type: boolean
  foundation_stable:
    title: {en: "The foundation is rigid, and neither overturns nor slides", ja: 基礎が剛体で転倒・滑動しない}
    clause: int.9.9
    type: boolean

checks:
  concrete_quality:
    title: {en: "Materials, testing and mix of the concrete", ja: コンクリートの材料・試験・調合}
    clause: [int.9.1.a, int.9.1.b, int.9.1.c, int.9.3, int.9.4]
    basis: declared
    applies: specified_support
    all:
      - ingredients_clean
      - aggregate_passes_bars
      - aggregate_suitable
      - standard_strength_test
      - mix_suitable

  minimum_strength:
    title: {en: Least strength at 28 days, ja: 四週圧縮強度の下限}
    clause: int.9.2.a
    applies: specified_support
    cases:
      - {when: lightweight_aggregate, require: strength_28_days >= 9 N/mm^2}
      - require: strength_28_days >= 12 N/mm^2

  strength_reached:
    title: {en: Tested strength against specified strength, ja: 設計基準強度の確保}
    clause: int.9.2.b
    notes: strength-tests
    applies: specified_support
    cases:
      - when: specimen == 'site_water_cured'
        require: strength_28_days >= concrete_strength
      - when: specimen == 'core'
        all:
          - strength_28_days >= 0.7 * concrete_strength
          - strength_91_days >= concrete_strength

  curing:
    title: {en: Curing, ja: コンクリートの養生}
    clause: int.9.5
    applies: specified_support and not accelerated_curing
    all:
      - curing_period >= 5 day
      - curing_temperature >= 2 degC
      - curing_protected

  cover_depth:
    title: {en: Depth of cover, ja: 鉄筋のかぶり厚さ}
    clause: [int.9.6, int.9.7]
    applies: specified_support and not special_cover_method
    require: cover >= 60 mm

  stability:
    title: {en: Ground and stability, ja: 支持地盤と基礎の安定}
    clause: [int.9.8, int.9.9]
    basis: declared
    applies: specified_support
    all: [ground_strong, foundation_stable]
