# Interpretation article 8: what every specified support must meet.
inputs:
  balanced_layout:
    title: {en: The main parts are laid out in balance against horizontal force, ja: 主要な部分を釣合い良く配置している}
    clause: int.8.1
    type: boolean
  no_buckling:
    title: {en: No main part buckles, ja: 主要な部分が座屈しない}
    clause: int.8.2
    type: boolean
    help:
      en: Include local buckling of the shell, which the kind member does not compute.
      ja: 種別 member では計算しない円筒の局部座屈を含めます。
  stiff_and_ductile:
    title: {en: The main parts are stiff and ductile enough, ja: 主要な部分に必要な剛性と靱性がある}
    clause: int.8.3
    type: boolean
  foundation_carries_loads:
    title: {en: "The foundation carries the loads to the ground, and bears settlement", ja: 基礎が荷重を地盤に伝え沈下・変形に対して安全である}
    clause: int.8.4
    type: boolean
  piles_safe:
    title: {en: "Piles withstand their driving, or there are none", ja: 基礎ぐいが施工時の外力に対して安全である（くいがない場合を含む）}
    clause: int.8.5
    type: boolean
  flanges_and_openings_safe:
    title: {en: "The top flange, openings and high-strength bolts are within their allowables", ja: 頂部フランジ・開口部・高力ボルトが許容応力度以下である}
    clause: int.8.6
    type: boolean
    notes: article-8-items
  fatigue_safe:
    title: {en: The tower's welds and bolted joints are safe against fatigue, ja: 溶接部とボルト接合部が疲労に対して安全である}
    clause: int.8.7
    type: boolean
    notes: article-8-items
  corrosion_protected:
    title: {en: The main parts are protected from corrosion and wear, ja: 腐食・摩損への措置がある}
    clause: int.8.8
    type: boolean
  materials_conform:
    title: {en: The materials meet the JIS that notice 1446 names, ja: 材料が告示第1446号の JIS に適合する}
    clause: int.8.9
    type: boolean
    notes: article-8-items

values:
  structure_sound:
    title: {en: Principles of the structure, ja: 特定支持物の構造等}
    clause: [int.8.1, int.8.2, int.8.3, int.8.4, int.8.5, int.8.6, int.8.7, int.8.8, int.8.9]
    type: boolean
    internal: true
    all:
      - balanced_layout
      - no_buckling
      - stiff_and_ductile
      - foundation_carries_loads
      - piles_safe
      - flanges_and_openings_safe
      - fatigue_safe
      - corrosion_protected
      - materials_conform
