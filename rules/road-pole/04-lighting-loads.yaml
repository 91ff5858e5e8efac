# (4) ① to ④: the wind on a lighting pole, and its moments at the base.
uses: [02-lighting]

valid:
  - when: design_wind_speed >= 60 m/s
    clause: 4.1.b
    otherwise:
      en: A lighting pole is checked for a wind of at least 60 m/s.
      ja: 道路照明の計算風速は 60 m/s 以上とします。
  - when: pole_height <= 14 m
    notes: height-limit
    otherwise:
      en: The method covers poles of up to 14 m.
      ja: この計算方法の対象は地上高さ 14 m 以下のポールです。
  - when: not given(base_diameter) or base_diameter <= tapered_diameter + 1 mm
    clause: 4.2
    otherwise:
      en: The base is wider than the taper gives; a stepped pole is not covered.
      ja: 地際部の外径がテーパ率から求めた値を超えています。段付きポールは対象外です。
  - when: arm_shape == 'straight' or straight_height <= pole_height
    clause: 4.2
    otherwise:
      en: The straight part is higher than the pole.
      ja: 直線部の高さが地上高さを超えています。

inputs:
  section_shape:
    title: {en: Shape of the section, ja: 断面形状}
    choices:
      round: {ja: 丸形, aliases: [丸形断面]}
      dodecagon: {ja: 正12角形, aliases: [正12角断面]}
      octagon: {ja: 正8角形, aliases: [正8角断面]}
      hexagon: {ja: 正6角形, aliases: [正6角断面]}
      square: {ja: 正4角形, aliases: [正4角断面, 正四角形]}
  arm_shape:
    title: {en: Shape of the arm, ja: 曲線部の形状}
    choices:
      straight: {ja: 直線形}
      oval: {ja: 長円形}
      arc: {ja: 円弧形}
      parabola: {ja: 放物線形}
  luminaire_count:
    title: {en: Number of luminaires, ja: 灯数}
    symbol: n
    type: integer
    range: ">= 1"
    help: {en: Each has its own arm; a Y pole has 2., ja: 1 灯につきアーム 1 本とします。Y 型は 2 です。}
  pole_height:
    title: {en: Height of the pole, ja: 地上高さ}
    symbol: h_1
    unit: m
    range: "> 0"
  straight_height:
    title: {en: Height of the straight part, ja: 直線部の高さ}
    symbol: h_2
    unit: m
    range: "> 0"
    help: {en: Not read for a straight pole., ja: 直線形では入力不要です。}
  straight_top_diameter:
    title: {en: Diameter at the top of the straight part, ja: 直線部先端の外径}
    symbol: D_B
    unit: mm
    range: "> 0"
    help: {en: "Across flats, if the pole is not round.", ja: 丸形以外は対辺径です。}
  tip_diameter:
    title: {en: Diameter at the arm's tip, ja: 曲線部先端の外径}
    symbol: d_1
    unit: mm
    range: "> 0"
    help: {en: Not read for a straight pole., ja: 直線形では入力不要です。}
  taper:
    title: {en: Taper, ja: テーパ率}
    symbol: α
    range: 0 <= x <= 0.05
    help: {en: "The change in diameter over the length: 0.01 for 1 in 100.", ja: 長さに対する外径の変化の割合です。1/100 は 0.01 と入力します。}

tables:
  pole_coefficients:
    title: {en: "Table 4.2, force coefficients of poles", ja: 表-4.2 ポールの風力係数}
    clause: 4.3.a
    keys: [shape]
    rows: |
      shape,     coefficient, notes
      round,     0.7,
      dodecagon, 1.0,         polygon-width
      octagon,   1.2,         polygon-width
      hexagon,   1.2,         polygon-width
      square,    1.3,
  luminaire_coefficients:
    title: {en: "Table 4.3, force coefficients of luminaires", ja: 表-4.3 照明器具の風力係数}
    clause: 4.3.a
    keys: [shape]
    rows: |
      shape,              coefficient
      sphere,             0.6
      highway,            0.7
      pole_head,          0.7
      box,                1.2
      polygonal,          1.0
      fluorescent_sodium, 0.8
  luminaires:
    title: {en: "Table 4.4, areas of luminaires", ja: 表-4.4 照明器具の受圧面積}
    clause: 4.3.b
    keys: [name]
    rows: |
      name,    shape,     side [m^2], front [m^2]
      KSC-4,   highway,   0.17,       0.11
      KSC-7,   highway,   0.25,       0.16
      KSN-2-H, pole_head, 0.17,       0.10
      KSN-3-H, pole_head, 0.17,       0.10

functions:
  arm_load:
    title: {en: Wind on a length of one arm, ja: 曲線部 1 本の風荷重}
    clause: 4.3.d
    symbol: P_arm
    unit: N
    parameters: {length: m}
    formula: pole_pressure * length * (tip_diameter + straight_top_diameter) / 2

  base_moment:
    title: {en: Moment at the base, ja: 地際部の曲げモーメント}
    clause: 4.4
    notes: arm-count
    symbol: M_base
    unit: N*m
    parameters: {on_luminaire: N, on_arm: N}
    cases:
      - when: arm_shape == 'straight'
        formula: shaft_moment + luminaire_count * on_luminaire * pole_height
      - formula: shaft_moment + luminaire_count * (on_luminaire * pole_height + on_arm * arm_load_height)

values:
  velocity_pressure:
    title: {en: Velocity pressure, ja: 速度圧}
    clause: 4.1.c
    symbol: q
    unit: N/m^2
    formula: 1 / 2 * 1.23 kg/m^3 * design_wind_speed^2

  shaft_height:
    title: {en: Height of the shaft, ja: 直線部上端までの高さ}
    clause: 4.2
    symbol: h_2
    unit: m
    internal: true
    cases:
      - when: arm_shape == 'straight'
        formula: pole_height
        notes: straight-pole
      - formula: straight_height

  tapered_diameter:
    title: {en: "Diameter at the base, from the taper", ja: テーパ率による地際部の外径}
    clause: 4.2
    symbol: D_α
    unit: mm
    internal: true
    notes: unrounded-diameter
    formula: straight_top_diameter + taper * shaft_height

  base_diameter:
    title: {en: Diameter at the base, ja: 地際部の外径}
    clause: 4.2
    symbol: D
    unit: mm
    overridable: true
    range: "> 0"
    formula: tapered_diameter

  curved_length:
    title: {en: Length of the curved part, ja: 曲線部分の長さ}
    clause: 4.2
    symbol: L
    unit: m
    overridable: true
    range: "> 0"
    applies: arm_shape != 'straight'
    cases:
      - when: taper == 0
        out_of_scope:
          en: Without a taper the arm's length cannot be derived; give curved_length.
          ja: テーパ率が 0 のため曲線部分の長さを求められません。curved_length を入力してください。
      - when: tip_diameter >= straight_top_diameter
        out_of_scope:
          en: The arm's tip must be narrower than the top of the straight part.
          ja: 曲線部先端の外径は直線部先端の外径より小さくなければなりません。
      - formula: (straight_top_diameter - tip_diameter) / taper

  luminaire_shape:
    title: {en: Shape of the luminaire, ja: 照明器具の種類}
    clause: 4.3.a
    type: text
    overridable: true
    choices:
      sphere: {ja: 球形}
      highway: {ja: ハイウェイ形}
      pole_head: {ja: ポールヘッド形}
      box: {ja: 角形}
      polygonal: {ja: 多角形}
      fluorescent_sodium: {ja: 蛍光灯・ナトリウム灯器具}
    formula: luminaires(luminaire).shape

  luminaire_force_coefficient:
    title: {en: Force coefficient of the luminaire, ja: 照明器具の風力係数}
    clause: 4.3.a
    symbol: C_1
    overridable: true
    range: "> 0"
    formula: luminaire_coefficients(luminaire_shape).coefficient

  pole_force_coefficient:
    title: {en: Force coefficient of the pole, ja: ポールの風力係数}
    clause: 4.3.a
    symbol: C_p
    formula: pole_coefficients(section_shape).coefficient

  wind_width_factor:
    title: {en: Width in the wind over width across flats, ja: 受風幅の割増係数}
    clause: 4.3.a
    symbol: k_w
    overridable: true
    range: "> 0"
    cases:
      - when: section_shape == 'square'
        formula: sqrt(2)
        notes: square-diagonal
      - formula: 1

  pole_pressure:
    title: {en: Wind pressure on the pole, ja: ポールの風圧}
    clause: 4.3.a
    symbol: p
    unit: N/m^2
    internal: true
    formula: wind_width_factor * pole_force_coefficient * velocity_pressure

  luminaire_side_area:
    title: {en: Side area of a luminaire, ja: 照明器具側面の受圧面積}
    clause: 4.3.b
    symbol: A
    unit: m^2
    overridable: true
    range: "> 0"
    formula: luminaires(luminaire).side

  luminaire_front_area:
    title: {en: Front area of a luminaire, ja: 照明器具正面の受圧面積}
    clause: 4.3.b
    symbol: A'
    unit: m^2
    overridable: true
    range: "> 0"
    formula: luminaires(luminaire).front

  luminaire_side_load:
    title: {en: Side wind on a luminaire, ja: 照明器具側面の風荷重}
    clause: 4.3.c
    symbol: P_0
    unit: N
    formula: luminaire_force_coefficient * velocity_pressure * luminaire_side_area

  luminaire_front_load:
    title: {en: Front wind on a luminaire, ja: 照明器具正面の風荷重}
    clause: 4.3.c
    symbol: P'_0
    unit: N
    notes: lighting-misprints
    formula: luminaire_force_coefficient * velocity_pressure * luminaire_front_area

  arm_side_load:
    title: {en: Side wind on an arm, ja: 曲線部側面の風荷重}
    clause: 4.3.d
    symbol: P
    unit: N
    formula: if arm_shape == 'straight' then 0 else arm_load(curved_length)

  arm_front_load:
    title: {en: Front wind on an arm, ja: 曲線部正面の風荷重}
    clause: 4.3.d
    symbol: P'
    unit: N
    formula: if arm_shape == 'straight' then 0 else arm_load(pole_height - straight_height)

  arm_load_height:
    title: {en: Height of the wind on an arm, ja: 曲線部の風荷重の作用高さ}
    clause: 4.4
    symbol: h_P
    unit: m
    internal: true
    notes: lighting-misprints
    formula: >
      straight_height + (pole_height - straight_height) * (if arm_shape == 'oval' then 2 / 3
      else 1 / 2)

  shaft_moment:
    title: {en: Moment from wind on the straight part, ja: 直線部の風荷重による曲げモーメント}
    clause: 4.4
    symbol: K
    unit: N*m
    formula: >
      1 / 2 * pole_pressure * (1 / 3 * taper * shaft_height^3 + straight_top_diameter
      * shaft_height^2)

  side_moment:
    title: {en: Moment at the base in side wind, ja: 側面の風による曲げモーメント}
    clause: 4.4
    symbol: M
    unit: N*m
    formula: base_moment(luminaire_side_load, arm_side_load)

  front_moment:
    title: {en: Moment at the base in front wind, ja: 正面の風による曲げモーメント}
    clause: 4.4
    symbol: M'
    unit: N*m
    formula: base_moment(luminaire_front_load, arm_front_load)
