# The verdicts.
pass:
  en: "pass"
  ja: "適合"
fail:
  en: "fail"
  ja: "不適合"
not_applicable:
  en: "not_applicable"
  ja: "対象外"
incomplete:
  en: "incomplete"
  ja: "入力不足"
out_of_scope:
  en: "out_of_scope"
  ja: "適用範囲外"
error:
  en: "error"
  ja: "読取エラー"
