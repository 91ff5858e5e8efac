# Comparing two editions.
several_packs:
  en: "this folder holds several packs: {packs}"
  ja: "このフォルダーには複数のパックがあります: {packs}"
name_one:
  en: "Name the folder of one of them."
  ja: "いずれか 1 つのパックのフォルダーを指定してください。"
added:
  en: "added"
  ja: "追加"
removed:
  en: "removed"
  ja: "削除"
changed:
  en: "changed"
  ja: "変更"
equivalent:
  en: "equivalent"
  ja: "同等"
reworded:
  en: "reworded"
  ja: "表現のみ"
rest:
  en: "Under no clause"
  ja: "条項によらないもの"
blank:
  en: "(blank)"
  ja: "（空欄）"
more:
  en: "and {count} more; --format json lists them all"
  ja: "ほか {count} 件（--format json ですべて表示）"
reaches:
  en: "reaches in {kind}: {checks}"
  ja: "{kind} で影響する検定項目: {checks}"
differs:
  en: "The editions differ: {tally}. Checks reached: {checks}."
  ja: "内容に違いがあります: {tally}。影響する検定項目は {checks} 件です。"
same_meaning:
  en: "Nothing differs in meaning: {tally}."
  ja: "意味の違いはありません: {tally}。"
same:
  en: "No rule differs."
  ja: "規則に違いはありません。"
# What changed.
a_input:
  en: "input"
  ja: "入力"
a_value:
  en: "value"
  ja: "算定値"
a_check:
  en: "check"
  ja: "検定項目"
a_declaration:
  en: "declaration"
  ja: "申告"
a_constraint:
  en: "constraint"
  ja: "入力の制約"
a_function:
  en: "function"
  ja: "関数"
a_table:
  en: "table"
  ja: "表"
a_set:
  en: "set"
  ja: "ケースの組"
a_kind:
  en: "kind"
  ja: "種別"
a_clause:
  en: "clause"
  ja: "条項"
a_note:
  en: "note"
  ja: "注記"
a_limits:
  en: "limits of"
  ja: "ファイルの適用範囲"
# In what respect.
in_formula:
  en: "formula"
  ja: "式"
in_default:
  en: "default"
  ja: "既定値"
in_applies:
  en: "applies"
  ja: "適用条件"
in_type:
  en: "type"
  ja: "型"
in_unit:
  en: "unit"
  ja: "単位"
in_range:
  en: "range"
  ja: "範囲"
in_choices:
  en: "choices"
  ja: "選択肢"
in_forms:
  en: "forms"
  ja: "表記"
in_overridable:
  en: "overridable"
  ja: "直接入力の可否"
in_ratio:
  en: "ratio"
  ja: "検定比の有無"
in_reported:
  en: "reported"
  ja: "結果への表示"
in_basis:
  en: "basis"
  ja: "根拠の区分"
in_advice:
  en: "advice"
  ja: "助言"
in_clause:
  en: "clause"
  ja: "条項"
in_notes:
  en: "notes"
  ja: "注記"
in_keys:
  en: "keys"
  ja: "キー"
in_columns:
  en: "columns"
  ja: "列"
in_rows:
  en: "rows"
  ja: "行"
in_cells:
  en: "cells"
  ja: "セル"
in_rank:
  en: "rank"
  ja: "順位"
in_treatment:
  en: "treatment"
  ja: "扱い"
in_document:
  en: "document"
  ja: "参照文書"
in_standing:
  en: "standing"
  ja: "確からしさ"
in_discrepancy:
  en: "discrepancy"
  ja: "不整合の有無"
in_steps:
  en: "cases"
  ja: "ケース"
# The impact on existing designs.
other_pack:
  en: "not compared, as it is for {pack}"
  ja: "{pack} の入力なので比較していません"
no_files:
  en: "name at least one submission, table or record"
  ja: "入力ファイル、表、記録のいずれかを 1 つ以上指定してください"
not_in_old:
  en: "left out under the old edition, which has no such input: {names}"
  ja: "旧版にない入力は、旧版では使っていません: {names}"
not_in_new:
  en: "left out under the new edition, which has no such input: {names}"
  ja: "新版にない入力は、新版では使っていません: {names}"
unread:
  en: "Subjects that neither edition can read, and that were not compared: {count}"
  ja: "どちらの版でも読めず、比較していない対象: {count} 件"
subject:
  en: "subject"
  ja: "対象"
check:
  en: "check"
  ja: "検定項目"
old:
  en: "old"
  ja: "旧"
new:
  en: "new"
  ja: "新"
because:
  en: "because"
  ja: "原因"
no_check:
  en: "(no check)"
  ja: "（項目なし）"
its_inputs:
  en: "(its inputs)"
  ja: "（入力）"
none:
  en: "none"
  ja: "なし"
no_flips:
  en: "No verdict changes. Subjects compared: {total}."
  ja: "判定の変化はありません（比較した対象 {total} 件）。"
flips:
  en: "Verdicts that change: {verdicts}, in {subjects} of {total} subjects. Changes to a subject's own verdict: {overall}."
  ja: "{total} 件中 {subjects} 件の対象で、{verdicts} 件の判定が変わります。対象の総合判定の変化: {overall}。"
