# Chapter 2: where the tower stands.
declarations:
  authorities_consulted:
    title: {en: The authorities were consulted wherever the law restricts the site, ja: 法的制約について関係機関と協議済み}
    clause: 2.2
