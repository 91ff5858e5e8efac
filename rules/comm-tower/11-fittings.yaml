# Chapter 11: fittings. The rest of the chapter is left to the Association manual.
declarations:
  anti_climb_as_needed:
    title: {en: Anti-climbing guards are fitted where needed, ja: 必要に応じて登はん防止装置を設置}
    clause: 11.3
