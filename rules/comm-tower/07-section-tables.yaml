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
  in_section_tables:
    title: {en: Table 7-4-3 has the section, ja: 表 7-4-3 にある断面}
    clause: 7.4
    type: boolean
    parameters: {name: text}
    formula: listed(angles(name)) or listed(angles(pair = name)) or listed(pipes(name))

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
      - formula: pipes(name).area
