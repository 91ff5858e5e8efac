# The calculation sheet.
title:
  en: "Calculation sheet"
  ja: "構造計算書"
project:
  en: "Project"
  ja: "件名"
standard:
  en: "Standard"
  ja: "準拠基準"
edition:
  en: "Edition"
  ja: "版"
overall:
  en: "Verdict"
  ja: "総合判定"
prepared:
  en: "Prepared"
  ja: "作成"
checked:
  en: "Checked"
  ja: "照査"
approved:
  en: "Approved"
  ja: "承認"
summary:
  en: "Summary"
  ja: "検定結果"
subjects:
  en: "Subjects"
  ja: "検定対象"
worst_subjects:
  en: "The worst subjects"
  ja: "判定・検定比の厳しい検定対象"
id:
  en: "ID"
  ja: "ID"
row_number:
  en: "Row {row}:"
  ja: "{row} 行目:"
cell:
  en: "{column}"
  ja: "表の値"
kind:
  en: "Kind"
  ja: "種別"
checks:
  en: "Checks, failures first"
  ja: "検定項目一覧（不適合を先に記載）"
checks_of_worked:
  en: "Checks of the subjects that are worked, failures first"
  ja: "計算を示す検定対象の検定項目（不適合を先に記載）"
by_check:
  en: "Verdicts by check"
  ja: "検定項目別の件数"
all_subjects:
  en: "All subjects"
  ja: "全検定対象"
largest_ratio:
  en: "Largest ratio"
  ja: "最大検定比"
count:
  en: "Subjects"
  ja: "件数"
histogram:
  en: "Each subject's largest ratio (the last bar includes all above 2)"
  ja: "検定対象ごとの最大検定比の分布（右端は 2 超を含む）"
some_worked:
  en: "The calculation is shown for {count} of {total} subjects. The verdict covers them all."
  ja: "計算過程は {total} 件のうち {count} 件について示します。総合判定は全件によるものです。"
unreadable:
  en: "Rows that could not be read: {count}"
  ja: "読み取れなかった行（{count} 件）"
inputs:
  en: "Inputs"
  ja: "設計条件"
item:
  en: "Item"
  ja: "項目"
symbol:
  en: "Symbol"
  ja: "記号"
typed:
  en: "As typed"
  ja: "入力表記"
understood:
  en: "As understood"
  ja: "採用値"
in_place_of_rule:
  en: "given in place of the rule's value"
  ja: "算定値に代えて入力"
read_from:
  en: "read from {name}"
  ja: "「{name}」から読取り"
evidence:
  en: "Evidence"
  ja: "根拠資料"
constants:
  en: "Constants"
  ja: "定数"
value:
  en: "Value"
  ja: "値"
declarations:
  en: "Declarations"
  ja: "申告事項"
answer:
  en: "Answer"
  ja: "申告"
excluded:
  en: "Checks that do not apply"
  ja: "対象外の検定項目"
why:
  en: "Why"
  ja: "理由"
other_values:
  en: "Other values"
  ja: "その他の算定値"
graph:
  en: "What “{check}” rests on"
  ja: "「{check}」の算定の流れ"
graph_cut:
  en: "{count} more remote quantities are left out."
  ja: "上流の {count} 項目は省略。"
other_graphs:
  en: "The graphs of the other checks"
  ja: "ほかの検定項目の算定の流れ"
other_cases:
  en: "The working of the other cases"
  ja: "ほかのケースの計算過程"
trials:
  en: "The working with the changed input"
  ja: "入力を置き換えた場合の計算過程"
requirement:
  en: "Requirement"
  ja: "判定"
every_case:
  en: "cases"
  ja: "全ケース"
governs:
  en: "governs"
  ja: "決定"
notes:
  en: "Notes on the readings used"
  ja: "規定の解釈に関する注記"
note:
  en: "Note {number}"
  ja: "注{number}"
earlier_notes:
  en: "See also, above:"
  ja: "前出の注記:"
discrepancy:
  en: "discrepancy in the source"
  ja: "原典に不整合あり"
equation:
  en: "eq. {equations}"
  ja: "式 {equations}"
row:
  en: "From “{table}”, row {keys}"
  ja: "「{table}」の {keys} の行による"
assuming:
  en: "with"
  ja: "仮定:"
as:
  en: "Since"
  ja: "条件"
empirical:
  en: "Empirical formula, in"
  ja: "実験式（単位）:"
term:
  en: "term {number}"
  ja: "第 {number} 項"
solve:
  en: "The value of “{name}” at which this starts to hold, found by bisection:"
  ja: "次式が成立する限界の「{name}」（二分法による）:"
select:
  en: "The first “{name}” in the table with which this holds:"
  ja: "次の条件を満たす表中で最初の「{name}」:"
none_selected:
  en: "No “{name}” in the table meets the condition."
  ja: "表中に条件を満たす「{name}」はありません。"
all:
  en: "All of:"
  ja: "次のすべてを満たすこと"
any:
  en: "Any of:"
  ja: "次のいずれかを満たすこと"
holds:
  en: "OK"
  ja: "OK"
breaks:
  en: "NG"
  ja: "NG"
is_true:
  en: "true"
  ja: "成立"
is_false:
  en: "false"
  ja: "不成立"
not_needed:
  en: "not needed"
  ja: "判定不要"
undecided:
  en: "undecided"
  ja: "未確定"
"yes":
  en: "yes"
  ja: "はい"
"no":
  en: "no"
  ja: "いいえ"
is_not:
  en: "Not so: {claim}"
  ja: "「{claim}」でない"
otherwise:
  en: "otherwise"
  ja: "その他"
applies:
  en: "Applies where"
  ja: "適用条件"
valid:
  en: "Valid where"
  ja: "適用範囲"
basis:
  en: "Rules and record"
  ja: "使用した規則と監査記録"
rules_digest:
  en: "Digest of the rules"
  ja: "規則のダイジェスト"
record_digest:
  en: "Digest of the record"
  ja: "監査記録のダイジェスト"
engine:
  en: "Program"
  ja: "計算プログラム"
record_note:
  en: "The audit record of this run bears the same digest, and “kentei verify” replays it. A digest is not a signature."
  ja: "この検定の監査記録には同じダイジェストが記され、kentei verify で再計算して照合できます。ダイジェストは署名ではありません。"
rounding_note:
  en: "The calculation runs unrounded, except where a clause rounds. Each line shows as many digits as its result needs."
  ja: "規定による丸めを除き、計算は丸めずに行っています。各式には、その結果を再現できる桁数の数値を示しています。"
nothing_left:
  en: "Every clause of this pack was within the run."
  ja: "この基準の条項はすべて検定の範囲に含まれています。"
op_and:
  en: "and"
  ja: "かつ"
op_or:
  en: "or"
  ja: "または"
op_not:
  en: "not"
  ja: "否定"
op_if:
  en: "if"
  ja: "条件:"
op_else:
  en: "else"
  ja: "なければ"
op_exists:
  en: "exists"
  ja: "存在する"
op_round:
  en: "round"
  ja: "四捨五入"
op_round_up:
  en: "round up"
  ja: "切上げ"
op_round_down:
  en: "round down"
  ja: "切捨て"
op_truncate_digits:
  en: "truncate to digits"
  ja: "有効桁で切捨て"
op_given:
  en: "“{name}” is given"
  ja: "「{name}」の入力あり"
op_ask:
  en: "“{name}” must be given"
  ja: "「{name}」の入力が必要"
op_passes:
  en: "“{name}” passes"
  ja: "「{name}」が適合"
op_fails:
  en: "“{name}” fails"
  ja: "「{name}」が不適合"
op_ratio:
  en: "ratio of “{name}”"
  ja: "「{name}」の検定比"
op_length:
  en: "number of “{name}”"
  ja: "「{name}」の数"
op_position:
  en: "i"
  ja: "i"
op_absent:
  en: "none"
  ja: "なし"
op_out_of_scope:
  en: "out of scope"
  ja: "適用範囲外"
op_fail:
  en: "fails"
  ja: "不適合"
op_lookup:
  en: "“{table}”"
  ja: "「{table}」"
op_listed:
  en: "listed in “{table}”"
  ja: "「{table}」に記載あり"
op_solve:
  en: "“{name}” at the limit of"
  ja: "限界となる「{name}」"
op_select:
  en: "first “{name}” with"
  ja: "条件を満たす最初の「{name}」"
op_all:
  en: "all"
  ja: "すべて"
op_any:
  en: "any"
  ja: "いずれか"
op_count:
  en: "count"
  ja: "個数"
op_governing:
  en: "case of the largest"
  ja: "最大となるケース"
subject_needs_sheet:
  en: "--subject chooses what a calculation sheet works in full, and no sheet is being written"
  ja: "--subject は計算書に計算過程を載せる検定対象の指定ですが、計算書の出力先がありません"
add_output:
  en: "Add --output SHEET.html, or leave --subject out."
  ja: "--output 計算書.html を付けるか、--subject を外してください。"
