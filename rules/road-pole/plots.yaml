plots:
  stress_against_wall:
    title: {en: Stress ratio against wall thickness, ja: 板厚と応力度比の関係}
    kinds: lighting_pole
    x: &wall {title: {en: Wall thickness, ja: 板厚}, unit: mm}
    y: {title: {en: Stress over allowable stress, ja: 応力度／許容応力度}}
    vary: measured_thickness
    from: &thinnest 0.6 * required_thickness
    to: &thickest >
      if given(measured_thickness) then 1.1 * max(measured_thickness, 2 * limit_thickness)
      else 2 * limit_thickness
    curves:
      - {title: {en: Side wind, ja: 側面の風}, y: side_stress / allowable_stress}
      - {title: {en: Front wind, ja: 正面の風}, y: front_stress / allowable_stress}
    marks: &marks
      - {title: {en: Limit, ja: 許容値}, y: 1}
      - {title: {en: Limit thickness, ja: 限界板厚}, x: limit_thickness}
      - {title: {en: Measured wall, ja: 残存板厚}, x: measured_thickness}

  cantilever_ratios_against_wall:
    title: &title {en: Stress ratios against wall thickness, ja: 板厚と照査値の関係}
    kinds: cantilever_sign_post
    x: *wall
    y: &ratio {title: {en: Stress ratio, ja: 照査値}}
    vary: measured_thickness
    from: *thinnest
    to: *thickest
    curves:
      - {title: {en: Combined stress, ja: 組合せ応力度}, y: combined_ratio}
      - {title: {en: Greatest shear stress, ja: 最大せん断応力度}, y: shear_ratio}
      - {title: {en: Principal stress, ja: 最大合成応力度}, y: principal_ratio}
    marks: *marks

  portal_ratios_against_wall:
    title: *title
    kinds: portal_sign_post
    x: *wall
    y: *ratio
    vary: measured_thickness
    from: *thinnest
    to: *thickest
    curves:
      - {title: {en: "Base, in direct wind", ja: 柱下端（風時）}, y: base_ratio}
      - {title: {en: "Top, in oblique wind", ja: 柱上端（斜風時）}, y: top_ratio}
    marks: *marks
