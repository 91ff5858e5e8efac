# (5) ④: the forces at the base of an F, inverted-L or T post.
uses: [05-sign-design]

valid:
  - when: (if post_type == 'inverted_L' then beam_height else upper_beam_height) <= post_height
    otherwise: {en: A beam is higher than the post., ja: 梁の高さが支柱高さを超えています。}
  - when: post_type == 'inverted_L' or lower_beam_height <= post_height
    otherwise: {en: A beam is higher than the post., ja: 梁の高さが支柱高さを超えています。}
  - when: post_type == 'inverted_L' or lower_beam_height <= upper_beam_height
    otherwise: {en: The lower beam is higher than the upper., ja: 下梁の高さが上梁の高さを超えています。}
  - when: sign_width <= arm_length
    otherwise:
      en: The board is wider than the arm; measure arm_length to the board's outer edge.
      ja: 標識板の幅が梁長さを超えています。arm_length は標識板の外端までの長さとします。

inputs:
  post_type:
    title: {en: Type of post, ja: 種別}
    help:
      en: A T post has two equal arms; give the board, lamps and ties of one.
      ja: T型は左右対称とし、標識板・灯具・つなぎ材は片側の分を入力します。
    choices:
      F: {ja: F型}
      inverted_L: {ja: 逆L型, aliases: [逆L字型]}
      T: {ja: T型}
  upper_beam_height:
    title: {en: Height of the upper beam, ja: 上梁の高さ}
    symbol: L_h2
    unit: m
    range: "> 0"
    help: {en: F and T posts only., ja: F型と T型で入力します。}
  lower_beam_height:
    title: {en: Height of the lower beam, ja: 下梁の高さ}
    symbol: L_h3
    unit: m
    range: "> 0"
    help: {en: F and T posts only., ja: F型と T型で入力します。}
  beam_height:
    title: {en: Height of the beam, ja: 梁の高さ}
    symbol: L_h
    unit: m
    range: "> 0"
    help: {en: Inverted-L posts only., ja: 逆L型だけで入力します。}
  arm_length:
    title: {en: Length of the arm, ja: 梁長さ}
    symbol: L_1
    unit: m
    range: "> 0"
    help:
      en: From the post's axis to the beam's tip, or to the board's outer edge if that is farther.
      ja: 支柱の中心から梁の先端（標識板の外端の方が遠ければその位置）までの長さです。
  beam_diameter:
    title: {en: Outside diameter of a beam, ja: 梁径}
    symbol: φ_b
    unit: mm
    range: "> 0"
  beam_thickness:
    title: {en: Wall of a beam, ja: 梁主材の板厚}
    symbol: t_b
    unit: mm
    range: "> 0"
  lamp_count:
    title: {en: Number of outside lamps, ja: 外照灯具の数}
    symbol: n_l
    type: integer
    range: ">= 0"
  tie_count:
    title: {en: Number of ties between the beams, ja: 梁つなぎ材の本数}
    symbol: n_t
    type: integer
    range: ">= 0"
    help: {en: Not read for an inverted-L post., ja: 逆L型では入力不要です。}
  tie_diameter:
    title: {en: Outside diameter of a tie, ja: 梁つなぎ材の外径}
    symbol: φ_t
    unit: mm
    range: "> 0"
  tie_thickness:
    title: {en: Wall of a tie, ja: 梁つなぎ材の板厚}
    symbol: t_t
    unit: mm
    range: "> 0"

values:
  beam_count:
    title: {en: Beams in one arm, ja: 片側の梁の本数}
    clause: 5.4.a.c
    symbol: n_b
    internal: true
    cases:
      - when: post_type == 'inverted_L'
        formula: 1
        notes: single-beam
      - formula: 2

  arm_count:
    title: {en: Number of arms, ja: 腕の数}
    clause: 5.4.b.c
    symbol: n_a
    internal: true
    cases:
      - when: post_type == 'T'
        formula: 2
        notes: balanced-arms
      - formula: 1

  mean_beam_height:
    title: {en: Mean height of the beams, ja: 梁の平均高さ}
    clause: 5.4.b.c
    symbol: L_hm
    unit: m
    internal: true
    formula: >
      if post_type == 'inverted_L' then beam_height else (upper_beam_height + lower_beam_height)
      / 2

  bare_length:
    title: {en: Length of beam beside the board, ja: 支柱から標識板までの長さ}
    clause: 5.4.a.c
    symbol: L_2
    unit: m
    internal: true
    notes: board-at-tip
    formula: arm_length - sign_width

  sign_lever:
    title: {en: Distance from the post to the board's centre, ja: 支柱から標識板の中心までの長さ}
    clause: 5.4.a.c
    symbol: L_s
    unit: m
    internal: true
    formula: bare_length + sign_width / 2

  sign_weight:
    title: {en: Weight of the board, ja: 標識板の重量}
    clause: 5.4.a.a
    symbol: W_1
    unit: N
    formula: sign_height * sign_width * sign_unit_weight

  lamp_weight:
    title: {en: Weight of the lamps, ja: 外照灯具の重量}
    clause: 5.4.a.a
    symbol: W_2
    unit: N
    notes: stated-weights
    formula: 686.5 N * lamp_count

  tie_weight:
    title: {en: Weight of the ties, ja: つなぎ材の重量}
    clause: 5.4.a.a
    symbol: W_3
    unit: N
    cases:
      - when: post_type == 'inverted_L' or tie_count == 0
        formula: 0
      - formula: pipe_weight(tie_diameter, tie_thickness) * tie_count * (upper_beam_height - lower_beam_height)

  attached_weight:
    title: {en: Weight on one arm, ja: 梁に載る固定荷重の合計}
    clause: 5.4.a.a
    symbol: W_4
    unit: N
    formula: sign_weight + lamp_weight + tie_weight

  beam_line_weight:
    title: {en: Weight of a beam by length, ja: 梁主材の単位長さ重量}
    clause: 5.4.a.a
    symbol: ω_1
    unit: N/m
    formula: pipe_weight(beam_diameter, beam_thickness)

  sign_wind_load:
    title: {en: Wind on the board, ja: 標識板の風荷重}
    clause: 5.4.a.b
    symbol: P_1
    unit: N
    formula: sign_height * sign_width * sign_wind_pressure

  lamp_wind_load:
    title: {en: Wind on the lamps, ja: 外照灯具の風荷重}
    clause: 5.4.a.b
    symbol: P_2
    unit: N
    formula: 0.19 m^2 * lamp_count * sign_wind_pressure

  attached_wind_load:
    title: {en: Wind on what one arm carries, ja: 梁に載る風荷重の合計}
    clause: 5.4.a.b
    symbol: P_3
    unit: N
    formula: sign_wind_load + lamp_wind_load

  beam_line_wind:
    title: {en: Wind on a beam by length, ja: 梁主材の単位長さ風荷重}
    clause: 5.4.a.b
    symbol: ω_2
    unit: N/m
    formula: beam_diameter * post_wind_pressure

  beam_vertical_reaction:
    title: {en: Dead-load reaction of one beam, ja: 梁の固定時反力}
    clause: 5.4.a.c
    symbol: R_y1
    unit: N
    formula: attached_weight / beam_count + beam_line_weight * arm_length

  beam_dead_moment:
    title: {en: Dead-load moment of one beam, ja: 梁の固定時曲げモーメント}
    clause: 5.4.a.c
    symbol: M_y1
    unit: N*m
    formula: attached_weight / beam_count * sign_lever + beam_line_weight * arm_length^2 / 2

  beam_wind_reaction:
    title: {en: Wind reaction of one beam, ja: 梁の風時反力}
    clause: 5.4.a.c
    symbol: R_x1
    unit: N
    formula: attached_wind_load / beam_count + beam_line_wind * bare_length

  beam_wind_moment:
    title: {en: Wind moment of one beam, ja: 梁の風時曲げモーメント}
    clause: 5.4.a.c
    symbol: M_x1
    unit: N*m
    formula: attached_wind_load / beam_count * sign_lever + beam_line_wind * bare_length^2 / 2

  post_line_wind:
    title: {en: Wind on the post by length, ja: 柱の単位長さ風荷重}
    clause: 5.4.b.b
    symbol: ω_4
    unit: N/m
    formula: post_diameter * post_wind_pressure

  axial_force:
    title: {en: Vertical force at the base, ja: 柱下端の鉛直力}
    clause: 5.4.b.c
    symbol: N_1
    unit: N
    formula: arm_count * beam_count * beam_vertical_reaction + post_line_weight * post_height

  shear_force:
    title: {en: Horizontal force at the base, ja: 柱下端の水平力}
    clause: 5.4.b.c
    symbol: H_1
    unit: N
    formula: arm_count * beam_count * beam_wind_reaction + post_line_wind * post_height

  dead_moment:
    title: {en: Dead-load moment at the base, ja: 柱下端の固定時曲げモーメント}
    clause: 5.4.b.c
    symbol: M_y3
    unit: N*m
    formula: if post_type == 'T' then 0 else beam_count * beam_dead_moment

  wind_moment:
    title: {en: Wind moment at the base, ja: 柱下端の風時曲げモーメント}
    clause: 5.4.b.c
    symbol: M_x3
    unit: N*m
    formula: >
      arm_count * beam_count * beam_wind_reaction * mean_beam_height + post_line_wind
      * post_height^2 / 2

  torsion:
    title: {en: Torsion at the base, ja: 柱下端の風時回転モーメント}
    clause: 5.4.b.c
    symbol: M_t1
    unit: N*m
    formula: if post_type == 'T' then 0 else beam_count * beam_wind_moment

  resultant_moment:
    title: {en: Resultant moment at the base, ja: 柱下端の合成曲げモーメント}
    clause: 5.4.b.c
    symbol: M_1
    unit: N*m
    formula: sqrt(dead_moment^2 + wind_moment^2)

constraints:
  beam_is_a_pipe:
    about: beam_thickness
    require: beam_thickness <= beam_diameter / 2
    otherwise: {en: it cannot exceed half of beam_diameter, ja: beam_diameter の半分を超えることはできません}
  tie_is_a_pipe:
    about: tie_thickness
    require: post_type == 'inverted_L' or tie_count == 0 or tie_thickness <= tie_diameter / 2
    otherwise: {en: it cannot exceed half of tie_diameter, ja: tie_diameter の半分を超えることはできません}
