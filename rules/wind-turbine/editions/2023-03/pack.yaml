format: 1
id: wind-turbine
edition: 2023-03
amends: wind-turbine@2014-05
in_force: 2023-03-20
status: partly_confirmed
status_note:
  en: The ordinance of March 2023 was read, but its interpretation was not. The lightning rules of February 2015 come from reports of them, without the map or the limits outside the winter-lightning region, and the rest is the 2014 text with its numbering. The ordinance changed again in October 2024, which is not included.
  ja: 2023 年 3 月の省令は原文で確認しましたが、解釈は未確認です。2015 年 2 月の雷対策の規定は二次資料によるもので、地域区分図と冬季雷地域以外の基準値を含みません。その他の解釈と条番号は 2014 年のままです。省令は 2024 年 10 月にも改正されていますが、反映していません。
standard:
  en: Ministry of Economy, Trade and Industry, ordinance setting technical standards for wind power equipment as in force on 20 March 2023, with the interpretation of 1 May 2014 and its lightning rules of February 2015
  ja: 経済産業省「発電用風力設備に関する技術基準を定める省令」（令和5年3月20日施行）及びその解釈（平成26年5月1日版に平成27年2月の雷対策の改正を加えたもの）
