# Coverage, in the terminal and on its page.
other_clauses:
  en: "Other clauses"
  ja: "その他の条項"
shared_clauses:
  en: "Clauses of other standards, from the common rules"
  ja: "共通規則による他の規準の条項"
computed:
  en: "computed"
  ja: "計算"
declared:
  en: "declared"
  ja: "申告"
not_encoded:
  en: "not encoded"
  ja: "未実装"
referred:
  en: "referred"
  ja: "他文書による"
informative:
  en: "informative"
  ja: "参考"
comma:
  en: ", "
  ja: "、"
status_count:
  en: "{count} {status}"
  ja: "{status} {count}"
clause_counts:
  en: "{count} clauses: {statuses}"
  ja: "全 {count} 条項（{statuses}）"
share_computed:
  en: "of the clauses to compute have a rule that an example exercises"
  ja: "計算する条項のうち、規則があり例題で検証されているもの"
share_declared:
  en: "of the clauses to declare have a rule that an example exercises"
  ja: "申告する条項のうち、規則があり例題で検証されているもの"
share_printed:
  en: "of the clauses to compute rest on figures that the source prints"
  ja: "計算する条項のうち、原文掲載の数値で検証されているもの"
share_shared:
  en: "of the clauses of other standards are exercised"
  ja: "他の規準の条項のうち、例題で検証されているもの"
share_rules:
  en: "of the rules are exercised"
  ja: "規則のうち、例題で検証されているもの"
share_branches:
  en: "of the branches and limits are reached"
  ja: "場合分けと適用範囲のうち、例題が到達したもの"
share_outcomes:
  en: "of the outcomes of checks and constraints are seen"
  ja: "検定項目と入力制約の判定のうち、例題に現れるもの"
share_submission:
  en: "of the encoded clauses are reached by the submission"
  ja: "実装済みの条項のうち、この入力データが到達したもの"
caught_formulas:
  en: "of the changes to formulas are caught."
  ja: "式への変更のうち、例題が検出したもの。"
caught_tables:
  en: "of the changes to table cells are caught."
  ja: "表の数値への変更のうち、例題が検出したもの。"
caught_ranges:
  en: "of the changes to the ranges of inputs are caught."
  ja: "入力範囲への変更のうち、例題が検出したもの。"
equivalents:
  en: "Without the {count} that can alter no result: {share}."
  ja: "結果が変わり得ない {count} 件を除くと {share}。"
refused:
  en: "Not counted: {count} that do not compile."
  ja: "コンパイルできない {count} 件は数えていません。"
differing:
  en: "Examples that do not hold, and so count for nothing: {count}. `kentei test` lists them."
  ja: "一致しない例題 {count} 件は数えていません。kentei test で確認できます。"
clause:
  en: "Clause"
  ja: "条項"
status:
  en: "Status"
  ja: "区分"
rules:
  en: "Rules"
  ja: "規則"
examples:
  en: "Examples"
  ja: "例題"
printed:
  en: "Printed"
  ja: "原文例"
gap_count:
  en: "Gaps"
  ja: "未到達"
notes:
  en: "Notes"
  ja: "注記"
subjects:
  en: "Subjects"
  ja: "検定対象"
gaps:
  en: "Not reached by any example"
  ja: "どの例題も到達していないもの"
gap_rule:
  en: "no example exercises it"
  ja: "この規則を検証する例題がありません"
gap_branch:
  en: "branch never taken: {text}"
  ja: "通っていない場合分け: {text}"
gap_limit:
  en: "limit never broken: {text}"
  ja: "超えた例のない適用範囲: {text}"
gap_verdict:
  en: "no example expects {verdict}"
  ja: "「{verdict}」となる例題がありません"
gap_refused:
  en: "no example is refused by it"
  ja: "この制約で拒否される例題がありません"
readings:
  en: "Readings and discrepancies"
  ja: "解釈と原文の不整合"
discrepancy:
  en: "discrepancy"
  ja: "原文の不整合"
exercised_by:
  en: "Examples that exercise it"
  ja: "この条項を検証する例題"
is_printed:
  en: "printed"
  ja: "原文掲載"
is_worked:
  en: "worked"
  ja: "計算例"
more_examples:
  en: "and {count} more; --format json lists them all"
  ja: "ほか {count} 件（全件は --format json で出力できます）"
example_counts:
  en: "{count} examples, {printed} printed"
  ja: "例題 {count} 件（原文掲載 {printed} 件）"
rows_read:
  en: "{count} of {total} rows read"
  ja: "{total} 行中 {count} 行を参照"
left_to:
  en: "Left to: {document}"
  ja: "参照先の文書: {document}"
reached:
  en: "Subjects that reached it: {count}"
  ja: "到達した検定対象: {count}"
role_input:
  en: "input"
  ja: "入力"
role_value:
  en: "value"
  ja: "算定値"
role_check:
  en: "check"
  ja: "検定項目"
role_declaration:
  en: "declaration"
  ja: "申告"
role_constraint:
  en: "constraint"
  ja: "入力制約"
role_function:
  en: "function"
  ja: "関数"
role_table:
  en: "table"
  ja: "表"
role_set:
  en: "cases"
  ja: "ケース"
unnoticed_formulas:
  en: "Changes to formulas that no example notices"
  ja: "どの例題も検出しない式の変更"
unnoticed_tables:
  en: "Changes to table cells that no example notices"
  ja: "どの例題も検出しない表の変更"
unnoticed_ranges:
  en: "Changes to the ranges of inputs that no example notices"
  ja: "どの例題も検出しない入力範囲の変更"
equivalent:
  en: "Changes that can alter no result"
  ja: "結果が変わり得ない変更"
changed:
  en: "{old} → {new}"
  ja: "{old} → {new}"
dropped:
  en: "without {old}"
  ja: "{old} を削除"
page_title:
  en: "Coverage"
  ja: "条項の網羅状況"
mutation:
  en: "Are the examples any good?"
  ja: "例題の検出力"
mutation_method:
  en: "Each constant, operator and inequality was changed in turn, and the examples were run again."
  ja: "定数、演算子、不等号を 1 つずつ変更し、そのたびに例題を再実行した結果です。"
method:
  en: "An example exercises a rule only if the rule was determined on the way to something that the example asserts. A declared clause rests on the engineer's own answer, and a referred one is not checked at all."
  ja: "例題が確認している結果を求める過程で規則の値が確定した場合にだけ、その規則は検証済みと数えます。「申告」の条項は設計者の回答によるもので、「他文書による」条項は検定しません。"
chapters:
  en: "Chapters"
  ja: "目次"
show_all:
  en: "All"
  ja: "すべて"
show_attention:
  en: "Needs attention"
  ja: "要確認"
show_noted:
  en: "With readings"
  ja: "注記あり"
show_reached:
  en: "Reached by the submission"
  ja: "入力データが到達"
title:
  en: "Title"
  ja: "表題"
unexercised:
  en: "no example"
  ja: "例題なし"
no_rules:
  en: "No rule cites this clause."
  ja: "この条項を引用する規則はありません。"
under:
  en: "{pack}: {share} of {what}, which is under {least} %"
  ja: "{pack}: {what}が {share} で、{least} % を下回っています"
under_computed:
  en: "the clauses to compute are exercised"
  ja: "計算する条項の検証率"
under_declared:
  en: "the clauses to declare are exercised"
  ja: "申告する条項の検証率"
under_mutation:
  en: "the changes to formulas are caught"
  ja: "式への変更の検出率"
one_pack:
  en: "this needs one pack, and there are {count}"
  ja: "パックを 1 つに絞る必要があります（該当 {count} 件）"
name_pack:
  en: "Name one of {names}."
  ja: "{names} のいずれかを指定してください。"
other_pack:
  en: "the submission is for {submitted}, not {pack}"
  ja: "この入力データは {pack} ではなく {submitted} のものです"
drop_pack:
  en: "Leave the pack out, as in: kentei coverage FILE"
  ja: "パックを省略してください（例 kentei coverage ファイル名）。"
no_clause:
  en: "there is no clause `{name}`"
  ja: "条項「{name}」はありません"
unread_rows:
  en: "Rows that cannot be read, and so reach nothing: {count}. `kentei check` lists them."
  ja: "読み取れない {count} 行は数えていません。kentei check で確認できます。"
