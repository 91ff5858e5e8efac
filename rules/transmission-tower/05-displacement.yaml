# 5.1: the elastic displacement of the top by virtual work, with the tower as a stepped cantilever.
uses: [04-directions]

inputs:
  elastic_modulus:
    title: {en: Young's modulus, ja: ヤング係数}
    symbol: E
    unit: N/mm^2
    range: "> 0"

functions:
  bending_sway:
    title: {en: Top displacement from bending, ja: 曲げによる頂部変位}
    clause: [eq.7, eq.9]
    equation: 7
    notes: virtual-work
    symbol: δ_m
    unit: mm
    parameters: {force: kN, shear: kN}
    formula: >
      sum((shear * depth_cubed_term - running_sum(force * top_depth over panels) * depth_squared_term)
          / bending_stiffness over panels)

  # The shear coefficient κ is 1.
  shear_sway:
    title: {en: Top displacement from shear, ja: せん断による頂部変位}
    clause: [eq.8, eq.9]
    equation: 8
    notes: virtual-work
    symbol: δ_s
    unit: mm
    parameters: {shear: kN}
    formula: sum(shear * panel_height / shear_stiffness over panels)

values:
  post_area:
    title: {en: Gross area of one main post, ja: 主柱材断面積}
    clause: eq.10
    symbol: A_pi
    unit: cm^2
    range: "> 0"
    overridable: true
    over: panels
    formula: angle_sizes(post_section).area

  brace_area:
    title: {en: Gross area of one brace, ja: 腹材断面積}
    clause: eq.10
    symbol: A_bi
    unit: cm^2
    range: "> 0"
    overridable: true
    over: panels
    formula: angle_sizes(brace_section).area

  mean_width:
    title: {en: Panel width, ja: パネル幅}
    clause: eq.10
    symbol: l_i
    notes: panel-stiffness
    unit: m
    over: panels
    formula: (top_width + next(top_width over panels else base_width)) / 2

  brace_angle:
    title: {en: Angle of a brace from the vertical, ja: 腹材の取付き角度}
    clause: eq.10
    symbol: θ_i
    unit: deg
    over: panels
    formula: atan(mean_width / panel_height)

  braces_in_a_face:
    title: {en: Braces in one face of a panel, ja: 評価構面の腹材数}
    clause: [eq.10, eq.11]
    symbol: n_b
    notes: panel-stiffness
    internal: true
    formula: 2

  bending_stiffness:
    title: {en: Equivalent bending stiffness, ja: 等価曲げ剛性}
    clause: eq.10
    equation: 10
    symbol: EI_i
    unit: kN*m^2
    over: panels
    formula: >
      elastic_modulus * (4 * post_area + braces_in_a_face * brace_area * cos(brace_angle)^3)
      * (mean_width / 2)^2

  shear_stiffness:
    title: {en: Equivalent shear stiffness, ja: 等価せん断剛性}
    clause: eq.11
    equation: 11
    symbol: GA_si
    notes: shear-modulus
    unit: kN
    over: panels
    formula: >
      elastic_modulus * braces_in_a_face * panel_height * brace_area * sin(brace_angle)^3
      / (mean_width / 2)

  foot_depth:
    title: {en: Depth of a panel's foot below the top, ja: 頂部からパネル下端までの距離}
    clause: eq.7
    symbol: X_i
    unit: m
    internal: true
    over: panels
    formula: running_sum(panel_height over panels)

  top_depth:
    title: {en: Depth of a panel's top below the top, ja: 頂部からパネル上端までの距離}
    clause: eq.7
    symbol: X_i-1
    unit: m
    internal: true
    over: panels
    formula: previous(foot_depth over panels else 0 m)

  depth_squared_term:
    title: {en: Integral of the depth over a panel, ja: 頂部からの距離のパネル内の積分}
    clause: eq.7
    symbol: J_1
    unit: m^2
    internal: true
    over: panels
    formula: (foot_depth^2 - top_depth^2) / 2

  depth_cubed_term:
    title: {en: Integral of the squared depth over a panel, ja: 頂部からの距離の二乗のパネル内の積分}
    clause: eq.7
    symbol: J_2
    unit: m^3
    internal: true
    over: panels
    formula: (foot_depth^3 - top_depth^3) / 3

  bending_displacement_{direction}:
    title: {en: "Seismic top displacement from bending, {direction}", ja: "曲げ変形成分（{direction}）"}
    clause: eq.7
    symbol: δ_m,{direction.mark}
    unit: mm
    formula: bending_sway(panel_force_{direction}, storey_shear_{direction})

  shear_displacement_{direction}:
    title: {en: "Seismic top displacement from shear, {direction}", ja: "せん断変形成分（{direction}）"}
    clause: eq.8
    symbol: δ_s,{direction.mark}
    unit: mm
    formula: shear_sway(storey_shear_{direction})

  angle_shear:
    title: {en: Storey shear from the angle load, ja: 水平角度荷重による層せん断力}
    clause: 5.1.2
    symbol: Q_i,θ
    unit: kN
    internal: true
    over: panels
    formula: running_sum(angle_load over panels)

  angle_displacement:
    title: {en: Top displacement from the angle load, ja: 水平角度荷重による頂部変位}
    clause: 5.1.2
    symbol: δ_θ
    unit: mm
    formula: bending_sway(angle_load, angle_shear) + shear_sway(angle_shear)

  top_displacement_{direction}:
    title: {en: "Elastic top displacement, {direction}", ja: "頂部変位（{direction}）"}
    help:
      en: Across the line, a figure that you give must include the displacement from the angle load.
      ja: 線路直交方向の値を直接与える場合は、水平角度荷重による変位を含めてください。
    clause: [eq.6, eq.9, 5.1.2, 4.1]
    equation: 6
    symbol: δ_1,{direction.mark}
    notes: top-only
    unit: mm
    range: ">= 0"
    overridable: true
    valid:
      - when: abs(height_of_panels - height) <= 1 % * height
        otherwise:
          en: The panels' heights add up to more than 1 % above or below the tower's height; a panel may be missing.
          ja: パネル高さの合計と鉄塔高さの差が 1 % を超えています。パネルの抜けがないか確認してください。
    formula: >
      bending_displacement_{direction} + shear_displacement_{direction}
      + direction.across * angle_displacement
