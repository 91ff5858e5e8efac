# The passing values of one input.
now:
  en: "As it stands, {value}:"
  ja: "現在の値 {value}:"
pass:
  en: "Passes {range}"
  ja: "適合する範囲: {range}"
not_applicable:
  en: "No check applies {range}"
  ja: "検定の対象外となる範囲: {range}"
range_any:
  en: "at any value"
  ja: "すべての値"
range_low:
  en: "from {low} up"
  ja: "{low} 以上"
range_high:
  en: "up to {high}"
  ja: "{high} 以下"
range_low_high:
  en: "from {low} to {high}"
  ja: "{low} 以上 {high} 以下"
range_point:
  en: "at {low}"
  ja: "{low}"
low:
  en: "The least"
  ja: "下限"
high:
  en: "The greatest"
  ja: "上限"
bounded:
  en: "{side}, {value}, is set by {check}. At {beyond}: {verdict}"
  ja: "{side} {value} は「{check}」で決まります。{beyond} では{verdict}です。"
range_ends:
  en: "{side}, {value}, is the end of the input's range."
  ja: "{side} {value} は入力できる範囲の端です。"
options:
  en: "{count} of {total} pass. The first in the catalogue's order is {first}."
  ja: "{total} 件中 {count} 件が適合します。一覧の順で最初のものは {first} です。"
others:
  en: "The others"
  ja: "適合しないもの"
and_more:
  en: "{names} and {count} more"
  ja: "{names} ほか {count} 件"
refused:
  en: "refused"
  ja: "入力不可"
nothing:
  en: "Nothing in the input's range passes."
  ja: "入力できる範囲に適合する値はありません。"
nearest:
  en: "The fewest checks block {value}:"
  ja: "適合しない項目が最も少ない {value} での結果:"
give_more:
  en: "Give the missing inputs, or count one check alone with --check."
  ja: "不足している項目を入力するか、--check で検定項目を絞ってください。"
others_kept:
  en: "Every other input is kept as given, loads and dimensions included."
  ja: "荷重や寸法を含め、他の入力値は変えていません。"
kept:
  en: "Given, and so not worked out afresh for each {name}: {names}."
  ja: "{names} は入力値のままとし、{name} に応じた再計算はしていません。"
unread:
  en: "No check that counts here reads {name}."
  ja: "対象の検定項目は {name} を使っていません。"
not_solvable:
  en: "`{name}` is neither a number nor a choice"
  ja: "「{name}」は数値でも選択肢でもありません"
pick_input:
  en: "Solve for a number or a choice that can be given."
  ja: "入力できる数値または選択肢の項目を指定してください。"
no_item:
  en: "{id} has no item {item} in a list `{list}`; items count from 1"
  ja: "{id} のリスト「{list}」に {item} 番目の項目はありません（1 から数えます）"
name_the_item:
  en: "Name the item, as in {list}[1].{name}."
  ja: "{list}[1].{name} のように何番目の項目かを指定してください。"
all_refused:
  en: "every value of `{name}` contradicts another input: {reason}"
  ja: "「{name}」はどの値でも他の入力と矛盾します: {reason}"
unsettled:
  en: "The search for {name} did not settle, as its condition stays near the limit over many steps."
  ja: "条件が多くの段階にわたって限界付近にとどまるため、{name} の探索が収束しませんでした。"
