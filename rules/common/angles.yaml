clauses:
  jis-g3192:
    title: {en: Equal angles (JIS G 3192), ja: 等辺山形鋼（JIS G 3192）}
    treatment: compute

notes:
  small-angle-areas:
    standing: inferred
    text:
      en: This angle's area was not read from JIS G 3192 itself. It agrees with the area worked from the section's dimensions and corner radii.
      ja: この山形鋼の断面積は JIS G 3192 の原文では確認していない。寸法と隅角部の半径から求めた値とは一致する。

tables:
  angle_sizes:
    title: {en: Dimensions of equal angles, ja: 等辺山形鋼の寸法}
    clause: jis-g3192
    keys: [name]
    file: angles.csv
