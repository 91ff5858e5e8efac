# yaml-language-server: $schema=.schemas/clauses.schema.json
# List every clause first. `kentei coverage` then shows those that still lack a rule or an example.
chapters:
  1: {en: General, ja: 総則}
  2: {en: Rods, ja: 引張材}

clauses:
  1.1: {treatment: informative, title: {en: Scope, ja: 適用範囲}}
  1.2:
    treatment: refers
    title: {en: Loads, ja: 荷重}
    document: {en: the building code, ja: 建築基準法施行令}
  2.1: {treatment: compute, title: {en: Allowable stress, ja: 許容応力度}}
  2.2: {treatment: compute, title: {en: Tension, ja: 引張の検定}}
  2.3: {treatment: declare, title: {en: Protection from rust, ja: 防錆}}
