# 9.1 to 9.5.1: what is declared once for all of the tower's foundations.
declarations:
  no_harmful_settlement:
    title: {en: The foundations neither settle nor tilt harmfully, ja: 有害な沈下・傾斜が生じない}
    clause: 9.1.2
  cyclic_loading_allowed_for:
    title: {en: Short-term capacities were lowered for repeated loading, ja: 繰り返し荷重を考慮して短期許容支持力を低減}
    clause: 9.1.3
  ground_investigated:
    title: {en: Borings or the like confirm the bearing capacity, ja: ボーリング調査等で支持力を確認}
    clause: 9.3
  bearing_stratum_sound:
    title: {en: "The stratum is firm, or consolidation and liquefaction are provided for", ja: 良質な支持地盤、又は圧密沈下・液状化の対策済み}
    clause: 9.4
  grade_beams_take_moment:
    title: {en: Grade beams carry the overturning moment, ja: 地中梁が転倒モーメントを負担}
    clause: 9.5.1
