# 7.4: a member's section, from table 7-4-3 or from its own properties.
uses: [07-section-tables, common/tubes]

inputs:
  section:
    title: {en: Section, ja: 断面}
    help:
      en: For a section that table 7-4-3 lacks, leave this out and give its shape and properties.
      ja: 表 7-4-3 にない断面は、この欄を空けて断面形状と断面性能を入力します。
    choices_from: [angles.name, angles.pair, pipes.name]
    open: true
    spellings: {φ: P-, ø: P-, ○: P-}
  arrangement:
    title: {en: Arrangement of a double angle, ja: 配置}
    choices:
      tee: {ja: T形, aliases: [T形配置, T型]}
      cross: {ja: 十字形, aliases: [十字形配置, 十字]}
  span:
    title: {en: Distance between pinned supports, ja: ピン支持間距離}
    symbol: L
    unit: m
    range: "> 0"

values:
  # The tables are read through this name, so that a section which they lack gives one reason.
  tabled_section:
    title: {en: Section in table 7-4-3, ja: 表 7-4-3 の断面}
    clause: 7.4
    type: text
    internal: true
    valid:
      - when: in_section_tables(section)
        otherwise:
          en: Table 7-4-3 lacks this section; give its shape and properties instead.
          ja: 表 7-4-3 にない断面です。断面形状と断面性能を入力してください。
    formula: section

  shape:
    title: {en: Shape, ja: 断面形状}
    clause: 7.4
    overridable: true
    choices:
      angle: {ja: 等辺山形鋼, aliases: [山形鋼]}
      double_angle: {ja: 二丁合せ山形鋼}
      pipe: {ja: 円形鋼管, aliases: [鋼管]}
      square_tube: {ja: 角形鋼管}
      h_section: {ja: H形鋼}
    cases:
      - {when: listed(angles(tabled_section)), text: angle}
      - {when: listed(angles(pair = tabled_section)), text: double_angle}
      - text: pipe

  one_angle:
    title: {en: The angle that the member is made of, ja: 部材を構成する山形鋼}
    clause: 7.4
    type: text
    internal: true
    formula: >
      if shape == 'double_angle' then angles(pair = tabled_section).name
      else angles(tabled_section).name

  area:
    title: {en: Area, ja: 断面積}
    clause: 7.4
    symbol: A
    unit: cm^2
    overridable: true
    range: "> 0"
    cases:
      - when: given(section)
        formula: tabled_area(tabled_section)
      - when: shape == 'pipe'
        formula: ring_area(projected_width, thickness)
      - ask: area

  min_inertia:
    title: {en: Least second moment of area, ja: 断面二次モーメント（最小）}
    clause: 7.4
    symbol: I
    unit: cm^4
    overridable: true
    range: "> 0"
    cases:
      - when: given(section)
        cases:
          - when: shape == 'pipe'
            formula: pipes(tabled_section).inertia
          - when: shape == 'double_angle'
            cases:
              - when: arrangement == 'tee'
                formula: 2 * angles(one_angle).ix
                notes: tee-pair
              - formula: 2 * angles(one_angle).iu
                notes: cross-pair
          - formula: angles(one_angle).iv
      - when: shape == 'pipe'
        formula: ring_inertia(projected_width, thickness)
      - ask: min_inertia

  projected_width:
    title: {en: Outer diameter or projected width, ja: 見付幅}
    clause: 7.4
    symbol: D
    unit: mm
    overridable: true
    range: "> 0"
    cases:
      - when: given(section)
        cases:
          - when: shape == 'pipe'
            formula: pipes(tabled_section).diameter
          - when: shape == 'double_angle' and arrangement == 'cross'
            ask: projected_width
            notes: cross-pair
          - formula: angle_sizes(one_angle).leg
      - when: given(shape)
        ask: projected_width
      - ask: section

  thickness:
    title: {en: Thickness, ja: 板厚}
    clause: 7.4
    symbol: t
    unit: mm
    overridable: true
    range: "> 0"
    cases:
      - when: given(section)
        formula: >
          if shape == 'pipe' then pipes(tabled_section).thickness
          else angle_sizes(one_angle).thickness
      - when: given(shape)
        ask: thickness
      - ask: section

  leg_width:
    title: {en: Leg of the angle, ja: 山形鋼の辺の長さ}
    clause: 7.4
    symbol: b
    unit: mm
    internal: true
    applies: shape in ('angle', 'double_angle')
    formula: if given(section) then angle_sizes(one_angle).leg else projected_width

constraints:
  wall_fits_pipe:
    about: thickness
    require: shape != 'pipe' or 2 * thickness <= projected_width
    otherwise:
      en: a pipe's wall cannot exceed half its diameter
      ja: 鋼管の板厚は外径の 1/2 以下にしてください
  shape_fits_section:
    about: shape
    require: >
      (shape == 'angle' or not listed(angles(section)))
      and (shape == 'double_angle' or not listed(angles(pair = section)))
      and (shape == 'pipe' or not listed(pipes(section)))
    otherwise:
      en: the named section has another shape; leave out one of the two
      ja: 断面名と断面形状が一致しません。どちらかを削除してください
