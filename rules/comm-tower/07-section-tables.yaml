# Table 7-4-3: the sections that may be given by name.
uses: [common/angles]

tables:
  angles:
    title: {en: "Table 7-4-3(a), equal angles", ja: 表 7-4-3(a) 等辺山形鋼}
    clause: 7.4
    keys: [name]
    file: tables/7-4-3a-angles.csv
  pipes:
    title: {en: "Table 7-4-3(b), pipes", ja: 表 7-4-3(b) 円形鋼管}
    clause: 7.4
    keys: [name]
    file: tables/7-4-3b-pipes.csv

functions:
  tabled_area:
    title: {en: Area of a named section, ja: 表による断面積}
    clause: 7.4
    symbol: A
    unit: cm^2
    parameters: {name: text}
    cases:
      - when: listed(angles(name))
        formula: angle_sizes(name).area
      - when: listed(angles(pair = name))
        formula: 2 * angle_sizes(angles(pair = name).name).area
      - when: listed(pipes(name))
        formula: pipes(name).area
      - out_of_scope:
          en: Table 7-4-3 lacks this section; give its area.
          ja: 表 7-4-3 にない断面です。断面積を入力してください。
