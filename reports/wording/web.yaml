# The server.
serving:
  en: "kentei is at {address} (Ctrl+C stops it)"
  ja: "{address} をブラウザで開いてください（Ctrl+C で終了します）"
no_login:
  en: "Warning: listening on {host}. kentei has no log-in and no encryption, so anyone who can reach this machine can use it and read its packs."
  ja: "警告: {host} で待ち受けています。ログイン機能も暗号化もないため、この端末に接続できる人は誰でも利用でき、規則も閲覧できます。"
port_in_use:
  en: "port {port} is in use, perhaps by another kentei"
  ja: "ポート {port} は使用中です。kentei がすでに起動している可能性があります"
other_port:
  en: "Choose another with --port N, or let --port 0 find a free one."
  ja: "--port で別の番号を指定してください。--port 0 とすると空いている番号を使います。"
cannot_listen:
  en: "cannot listen on {host}, port {port}: {why}"
  ja: "{host} のポート {port} で待ち受けできません: {why}"
foreign_host:
  en: "this server does not answer to the name `{host}`"
  ja: "このサーバーは「{host}」という名前では応答しません"
allow_host:
  en: "Use the address that it printed, or start it with --allow-host NAME."
  ja: "起動時に表示されたアドレスを使うか、--allow-host 名前 を付けて起動してください。"
foreign_origin:
  en: "a request from another site is refused"
  ja: "他のサイトからの要求は受け付けません"
too_slow:
  en: "the request did not arrive in time"
  ja: "時間内にデータを受信できませんでした"
not_a_draft:
  en: "this is not what the page sends; reload the page"
  ja: "送信内容の形式が違います。ページを再読み込みしてください"
not_whole:
  en: "the files are not of the stated sizes"
  ja: "ファイルの大きさが指定と一致しません"
no_example:
  en: "there is no example `{name}`"
  ja: "例題「{name}」はありません"
# Every page.
pages:
  en: "Pages"
  ja: "メニュー"
nav_check:
  en: "Check"
  ja: "検定"
nav_upload:
  en: "Upload"
  ja: "一括検定"
nav_browse:
  en: "Browse"
  ja: "基準を見る"
skip:
  en: "Skip to the content"
  ja: "本文へ移動"
other_language:
  en: "日本語"
  ja: "English"
working:
  en: "Working…"
  ja: "処理中…"
retry:
  en: "Try again"
  ja: "再試行"
close:
  en: "Close"
  ja: "閉じる"
could_not:
  en: "That could not be done"
  ja: "実行できませんでした"
server_gone:
  en: "kentei is not answering, so there is no verdict. What you typed is kept. Is it still running?"
  ja: "kentei から応答がないため、判定できません。入力内容は残っています。kentei が起動しているか確認してください。"
file_or_server_gone:
  en: "The file could not be sent. If it has been saved or moved since, choose it again; otherwise see that kentei is still running."
  ja: "ファイルを送信できませんでした。選択後に保存・移動した場合は選び直してください。そうでなければ、kentei が起動しているか確認してください。"
broken_pack:
  en: "{name} has faults in its rules, and cannot be used"
  ja: "{name} は規則に誤りがあるため使えません"
pass:
  en: "Pass"
  ja: "適合"
fail:
  en: "Fail"
  ja: "不適合"
incomplete:
  en: "Incomplete"
  ja: "入力不足"
out_of_scope:
  en: "Out of scope"
  ja: "適用範囲外"
not_applicable:
  en: "Not applicable"
  ja: "対象外"
error:
  en: "Input error"
  ja: "入力エラー"
held:
  en: "On hold"
  ja: "保留"
"yes":
  en: "Yes"
  ja: "はい"
"no":
  en: "No"
  ja: "いいえ"
unknown:
  en: "Unknown"
  ja: "不明"
choose:
  en: "Choose…"
  ja: "選択してください"
remove:
  en: "Remove"
  ja: "削除"
search:
  en: "Search"
  ja: "検索"
pack:
  en: "Standard"
  ja: "基準"
edition:
  en: "Edition"
  ja: "版"
kind:
  en: "Kind"
  ja: "種別"
inputs:
  en: "Inputs"
  ja: "入力"
results:
  en: "Results"
  ja: "検定結果"
download:
  en: "Download:"
  ja: "保存:"
save_submission:
  en: "Inputs"
  ja: "入力データ"
save_sheet:
  en: "Calculation sheet"
  ja: "計算書"
save_record:
  en: "Audit record"
  ja: "検定記録"
save_xlsx:
  en: "Excel"
  ja: "Excel"
save_csv:
  en: "CSV"
  ja: "CSV"
edit_in_form:
  en: "Open in the form"
  ja: "入力画面で開く"
# A project.
start:
  en: "What would you like to check?"
  ja: "何を検定しますか？"
start_help:
  en: "Pick a kind to start from a blank form, or look at an example first."
  ja: "種別を選ぶと入力を始められます。例題から始めることもできます。"
new:
  en: "New"
  ja: "新規"
open:
  en: "Open…"
  ja: "開く…"
examples:
  en: "Examples…"
  ja: "例題…"
examples_title:
  en: "Start from an example"
  ja: "例題から始める"
whole_projects:
  en: "Whole projects"
  ja: "案件の例"
subject_count:
  en: "subjects: {count}"
  ja: "検定対象 {count} 件"
no_examples:
  en: "No examples lie beside these rules."
  ja: "この規則には例題がありません。"
undo:
  en: "Undo"
  ja: "元に戻す"
undo_help:
  en: "Go back to before the last removal or replacement. Press again to return."
  ja: "直前の削除・置き換えの前に戻します。もう一度押すと今の状態に戻ります。"
project:
  en: "Project"
  ja: "案件名"
not_kept:
  en: "This browser cannot keep the project. Download the inputs before you leave the page."
  ja: "このブラウザには案件を保存できません。ページを閉じる前に入力データを保存してください。"
whole_project:
  en: "Overall"
  ja: "総合判定"
subjects:
  en: "Subjects"
  ja: "検定対象"
subject_id:
  en: "ID"
  ja: "符号"
rank:
  en: "Priority {rank}"
  ja: "優先順位 {rank}"
kind_to_add:
  en: "Kind of the new subject"
  ja: "追加する種別"
add_subject:
  en: "Add a subject"
  ja: "検定対象を追加"
duplicate:
  en: "Duplicate"
  ja: "複製"
# The form.
help_true:
  en: "Yes"
  ja: "「はい」"
help_false:
  en: "No"
  ja: "「いいえ」"
as_above:
  en: "As above."
  ja: "同上"
needed:
  en: "needed"
  ja: "入力が必要"
unit_of:
  en: "Unit of {title}"
  ja: "{title}の単位"
no_unit:
  en: "unit?"
  ja: "単位?"
own_unit:
  en: "The unit that you typed is used."
  ja: "入力した単位を使います。"
default_value:
  en: "Default: {value}"
  ja: "既定値: {value}"
derived_value:
  en: "By the rules: {value}"
  ja: "算定値: {value}"
derived_if_blank:
  en: "Leave blank to have it worked out."
  ja: "空欄なら規則から算定します。"
from_notation:
  en: "From the notation: {value}"
  ja: "表記から: {value}"
shared:
  en: "Shared"
  ja: "共通"
shared_help:
  en: "A change here reaches every subject that has no value of its own."
  ja: "個別の値がないすべての検定対象に反映されます。"
shared_value:
  en: "Shared value, used if blank: {value}"
  ja: "共通の値（空欄のとき使用）: {value}"
share:
  en: "Use the project's shared value"
  ja: "案件で共通の値を使う"
evidence:
  en: "Evidence"
  ja: "根拠"
more:
  en: "Evidence and sharing"
  ja: "根拠・共通化"
more_about:
  en: "More: {title}"
  ja: "詳細: {title}"
show_idle:
  en: "Show inputs that do not matter now ({count})"
  ja: "今は判定に影響しない項目を表示（{count}）"
show_derived:
  en: "Show derived values that may be given ({count})"
  ja: "直接入力できる算定値を表示（{count}）"
strays:
  en: "These inputs have no field here:"
  ja: "次の入力には該当する項目がありません。"
item_count:
  en: "{count} rows"
  ja: "{count} 行"
add_row:
  en: "Add a row"
  ja: "行を追加"
copy_row:
  en: "Copy row {row} below it"
  ja: "{row} 行目を下に複製"
remove_row:
  en: "Remove row {row}"
  ja: "{row} 行目を削除"
no_items:
  en: "There are none"
  ja: "該当なし"
paste_help:
  en: "Cells copied from a spreadsheet can be pasted in."
  ja: "Excel でコピーした範囲を貼り付けられます。"
paste_too_wide:
  en: "Nothing was pasted: there are only {count} columns from here."
  ja: "貼り付けていません。ここから右には {count} 列しかありません。"
about_columns:
  en: "About the columns"
  ja: "列の説明"
# Its results.
updating:
  en: "Updating…"
  ja: "更新中…"
no_verdict:
  en: "No verdict"
  ja: "判定なし"
see_results:
  en: "See the results"
  ja: "結果を見る"
to_correct:
  en: "Correct these. Checks that rest on them are on hold."
  ja: "次の入力を修正してください。関係する検定は保留しています。"
next:
  en: "Next ({count} to go):"
  ja: "次の入力（残り {count}）:"
values:
  en: "Derived values"
  ja: "算定値"
rests_on_reading:
  en: "Rests on an inferred reading"
  ja: "推定による解釈を含みます"
see_derivation:
  en: "See the derivation"
  ja: "計算過程を見る"
derivation:
  en: "Derivation"
  ja: "計算過程"
from_the_inputs:
  en: "From the inputs, step by step"
  ja: "入力からの計算過程"
what_would_pass:
  en: "What would pass?"
  ja: "適合する値を探す"
vary:
  en: "Input to vary"
  ja: "変える項目"
this_check_alone:
  en: "Count this check alone"
  ja: "この検定項目だけで判定する"
no_levers:
  en: "This check rests on no number or choice that was given."
  ja: "この検定項目には、変えられる数値や選択肢がありません。"
now:
  en: "Now: {value}"
  ja: "現在の値: {value}"
options_pass:
  en: "{count} of {total} pass"
  ja: "{total} 件中 {count} 件が適合します"
value:
  en: "Value"
  ja: "値"
largest_ratio:
  en: "Largest ratio"
  ja: "最大検定比"
use:
  en: "Use"
  ja: "採用"
use_value:
  en: "Use {value}"
  ja: "{value} を採用"
# Upload.
upload_title:
  en: "Check a whole file"
  ja: "ファイルをまとめて検定する"
upload_help:
  en: "An Excel workbook, a CSV with a row for each subject, or a YAML or JSON submission. The server keeps no copy."
  ja: "Excel ブック、1 行 1 件の CSV、または入力データ（YAML・JSON）を検定します。ファイルはサーバーに残りません。"
choose_file:
  en: "Choose a file…"
  ja: "ファイルを選ぶ…"
or_drop:
  en: "or drop it on this page"
  ja: "またはこのページにドロップ"
add_list_file:
  en: "Add a table of list items…"
  ja: "リスト項目の表を追加…"
remove_file:
  en: "Remove {name}"
  ja: "{name} を外す"
from_the_file:
  en: "As the file says"
  ja: "ファイルの記載による"
choose_pack_and_kind:
  en: "Choose the standard and the kind above."
  ja: "上の欄で基準と種別を選んでください。"
template:
  en: "Download a blank workbook"
  ja: "入力用の Excel ひな形を保存"
add_setting:
  en: "Give an input to every row"
  ja: "全行共通の入力を追加"
setting_name:
  en: "Input for every row that has none"
  ja: "値のない行に使う入力項目"
setting_value:
  en: "Its value, with its unit"
  ja: "値（単位付き）"
check_again:
  en: "Check again"
  ja: "検定し直す"
filter_verdict:
  en: "Verdict"
  ja: "判定"
filter_check:
  en: "Check"
  ja: "検定項目"
any_verdict:
  en: "Any"
  ja: "すべて"
all_checks:
  en: "All together"
  ja: "総合判定"
rows_shown:
  en: "{count} of {total} rows"
  ja: "{total} 件中 {count} 件"
grid_help:
  en: "Results. The arrow keys choose a row, and Enter opens it."
  ja: "検定結果。矢印キーで行を選び、Enter で開きます。"
column_id:
  en: "ID"
  ja: "符号"
column_verdict:
  en: "Verdict, largest ratio"
  ja: "判定・最大検定比"
column_rank:
  en: "Priority"
  ja: "順位"
column_missing:
  en: "Missing inputs"
  ja: "不足している入力"
column_reason:
  en: "Reason"
  ja: "理由"
column_error:
  en: "Error"
  ja: "エラーの内容"
# Browse.
browse_title:
  en: "Standards"
  ja: "基準の一覧"
browse_help:
  en: "Each clause with its rules, its readings and the examples that test it."
  ja: "条項ごとに、規則・解釈・検証に使った例題を確認できます。"
clauses:
  en: "Clauses"
  ja: "条項"
overview:
  en: "Overview and coverage"
  ja: "概要と網羅状況"
search_help:
  en: "Clause, title, name or formula"
  ja: "条項番号・名称・式"
filter_status:
  en: "Show"
  ja: "絞り込み"
clauses_shown:
  en: "{count} of {total} clauses"
  ja: "{total} 条項中 {count} 件"
examples_unread:
  en: "The examples cannot be read, so none is counted."
  ja: "例題を読み込めないため、件数に含めていません。"
examples_differ:
  en: "These examples do not hold, and count for nothing:"
  ja: "次の例題は結果が一致しないため、件数に含めていません。"
changes_since:
  en: "Changes since the {edition} edition"
  ja: "{edition} 版からの変更"
clause_unchanged:
  en: "No rule of this clause changed. Rules that it uses may have."
  ja: "この条項の規則に変更はありません。参照先の規則は変わっている場合があります。"
tested_by:
  en: "Tested by"
  ja: "検証"
uses:
  en: "Uses"
  ja: "参照先"
feeds:
  en: "Feeds"
  ja: "参照元"
other_cases:
  en: "Other cases ({count})"
  ja: "他のケース（{count}）"
table_rows:
  en: "Rows ({count})"
  ja: "表の内容（{count} 行）"
as_written:
  en: "As written"
  ja: "規則の記述"
expected:
  en: "Expected"
  ja: "期待値"
row:
  en: "Row"
  ja: "行"
column:
  en: "Column"
  ja: "列"
before:
  en: "Before"
  ja: "変更前"
after:
  en: "After"
  ja: "変更後"
