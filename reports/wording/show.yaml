# Descriptions of packs, and what `lint` and `test` print.
kinds:
  en: "Kinds"
  ja: "種別"
inputs:
  en: "Inputs"
  ja: "入力"
values:
  en: "Values (* may be given instead)"
  ja: "算定値（* は入力で置き換え可）"
checks:
  en: "Checks"
  ja: "検定項目"
counts:
  en: "{checks:>2} checks"
  ja: "{checks:>2} 項目"
clause:
  en: "Clause"
  ja: "条項"
choices:
  en: "Choices"
  ja: "選択肢"
reads:
  en: "Reads"
  ja: "参照する規則"
feeds:
  en: "Feeds"
  ja: "参照される規則"
file:
  en: "File"
  ja: "ファイル"
boolean:
  en: "true or false"
  ja: "true または false"
list:
  en: "a list"
  ja: "リスト"
integer:
  en: "a whole number"
  ja: "整数"
number:
  en: "a number"
  ja: "数値"
text:
  en: "text"
  ja: "文字列"
default:
  en: "default {value}"
  ja: "既定値 {value}"
confirmed:
  en: ""
  ja: ""
partly_confirmed:
  en: " (partly confirmed)"
  ja: "（一部未確認）"
superseded:
  en: " (superseded)"
  ja: "（改定済み）"
template_help:
  en: "Fill in what you know, each quantity with its unit (span: 2.5 m), then run: kentei check FILE\nA blank input is unknown. Copy the subject for more; shared inputs may go under a top-level `inputs:`."
  ja: "分かる項目を単位付きで記入し（例 span: 2.5 m）、kentei check ファイル名 を実行してください。\n空欄は「不明」として扱います。検定対象は複製して増やせます。共通の入力は最上位の inputs: に書けます。"
template_derived:
  en: "Values that the rules derive. Fill one in only to replace it."
  ja: "以下は規則から求める値です。置き換える場合にだけ記入してください。"
sound:
  en: "{pack}: no faults"
  ja: "{pack}: 問題はありません"
tested:
  en: "{pack}: {printed} printed and {worked} worked examples, {failed} differ"
  ja: "{pack}: 原文掲載の例 {printed} 件、計算例 {worked} 件、うち不一致 {failed} 件"
