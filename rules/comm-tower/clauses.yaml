chapters:
  4: {en: Materials and allowable stresses, ja: 材料と許容応力度}
  5: {en: Loads, ja: 荷重}
  6: {en: Analysis, ja: 応力及び変形の算定}
  7: {en: Members, ja: 部材の設計}

clauses:
  4.1.1: {treatment: compute, title: {en: Steel, ja: 鋼材}}
  5.2.2: {treatment: compute, title: {en: Live load, ja: 積載荷重}}
  5.2.4: {treatment: compute, title: {en: Wind load, ja: 風荷重}}
  5.3: {treatment: compute, title: {en: Load combinations, ja: 荷重の組合せ}}
  6.1.1.c: {treatment: compute, title: {en: Rigid legs and bases, ja: 柱材・柱脚の剛接合}}
  7.1.1: {treatment: compute, title: {en: Design forces, ja: 設計応力}}
  7.1.5: {treatment: compute, title: {en: Smallest section, ja: 個材の最小寸法}}
  7.2.1: {treatment: compute, title: {en: Safety factor of sections, ja: 断面設計}}
  7.2.2: {treatment: compute, title: {en: Compression, ja: 圧縮材の設計}}
  7.2.3: {treatment: compute, title: {en: Tension, ja: 引張材の設計}}
  7.2.4: {treatment: compute, title: {en: Bending, ja: 曲げ材の設計}}
  7.2.5: {treatment: compute, title: {en: Combined stresses, ja: 組合せ応力材の設計}}
  7.2.6: {treatment: compute, title: {en: Redundant members, ja: 補助材}}
  7.4: {treatment: compute, title: {en: Vortex shedding, ja: 渦励振への配慮}}
