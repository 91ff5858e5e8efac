notes:
  small-business:
    standing: confirmed
    text:
      en: From 20 March 2023, ordinance 3.2, 5.2, 7.2 and 8.2 cover small business-use works as well as general use (a copy of the e-Gov text).
      ja: 2023 年 3 月 20 日から、省令第3条第2項、第5条第2項、第7条第2項、第8条第2項は小規模事業用電気工作物にも適用される（e-Gov 法令の写しで確認）。
  winter-lightning:
    standing: inferred
    text:
      en: The 600 C and the stop on a strike come from reports of the February 2015 revision (Japan Electric Engineers' Association; Nikkei xTECH), not from its text. They are cited under the 2014 item number.
      ja: 電荷量 600 C と落雷時の停止は、2015 年 2 月改正についての記事（日本電気技術者協会、日経クロステック）によるもので、条文では確認していない。条番号は 2014 年のものを用いた。
