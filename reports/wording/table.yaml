# Tables: reading them, and writing results and templates.
no_pack:
  en: "the table does not say which pack to check it against"
  ja: "どの基準パックで検定するかが指定されていません"
give_pack:
  en: "Add --pack PACK and --kind KIND; `kentei packs` lists them."
  ja: "--pack と --kind を指定してください。一覧は `kentei packs` で確認できます。"
no_kind:
  en: "the table does not say what kind of subject it holds"
  ja: "検定対象の種別が指定されていません"
give_kind:
  en: "Add --kind with one of: {kinds}."
  ja: "--kind に次のいずれかを指定してください: {kinds}"
name_sheet:
  en: "Add --kind, choose sheets with --sheet, or name each sheet after its kind: {kinds}."
  ja: "--kind を指定するか、--sheet でシートを選ぶか、シート名を種別名（{kinds}）にしてください。"
no_subject_sheet:
  en: "no sheet holds a table of subjects"
  ja: "検定対象の表があるシートが見つかりません"
a_sheet:
  en: "sheet"
  ja: "シート"
no_sheets:
  en: "--sheet is for a workbook, and this table is not one"
  ja: "--sheet は Excel ブックにだけ指定できます"
options_for_tables:
  en: "--pack, --kind, --set, --list and --sheet are for tables"
  ja: "--pack、--kind、--set、--list、--sheet は表形式の入力にだけ指定できます"
write_in_submission:
  en: "A submission states these itself."
  ja: "YAML や JSON では、ファイルの中に書いてください。"
odd_setting:
  en: "`{text}` is not of the form NAME=VALUE"
  ja: "「{text}」は「名前=値」の形になっていません"
not_xlsx:
  en: "the file is damaged, has a password, or is a workbook of another format than xlsx"
  ja: "ファイルが壊れているか、パスワード付きか、xlsx 以外の形式のブックです"
save_as_xlsx:
  en: "Open it in a spreadsheet, and save it as .xlsx without a password."
  ja: "表計算ソフトで開き、パスワードなしの .xlsx 形式で保存し直してください。"
not_columns:
  en: "a table is a path, a mapping of columns or a data frame, not {what}"
  ja: "表にはパス、列のマッピング、データフレームのいずれかを指定してください（{what} は使えません）"
not_a_column:
  en: "`{name}` is not a column of values"
  ja: "「{name}」は値の列ではありません"
set:
  en: "Pass a value that all rows share in `inputs`."
  ja: "全行に共通の値は inputs で指定してください。"
uneven:
  en: "the columns differ in length: {lengths}"
  ja: "列の長さがそろっていません: {lengths}"
too_many_rows:
  en: "the table has more than {most} rows"
  ja: "行数が上限の {most} 行を超えています"
too_many_columns:
  en: "the table has more than {most} columns"
  ja: "列数が上限の {most} 列を超えています"
too_many_cells:
  en: "the sheet spans more than {most} cells"
  ja: "シートの使用範囲が上限の {most} セルを超えています"
too_many_bytes:
  en: "the row is longer than {most} bytes"
  ja: "1 行の長さが上限の {most} バイトを超えています"
too_many_unpacked:
  en: "the workbook unpacks to more than {most} MB"
  ja: "ブックの展開後のサイズが上限の {most} MB を超えています"
open_quote:
  en: "a quotation mark opens a cell in this row and does not close it"
  ja: "この行で始まる引用符（\"）が閉じられていません"
close_quote:
  en: "Close it, or remove it."
  ja: "引用符を閉じるか、削除してください。"
no_header:
  en: "none of the first {most} rows has the name of an input of {kind} as a heading"
  ja: "先頭の {most} 行に、{kind} の入力項目名を含む見出し行がありません"
no_rows:
  en: "the table has no rows under its headings"
  ja: "見出しの下にデータの行がありません"
is_a_result:
  en: "this is a result that kentei wrote, and its derived values would be taken for inputs"
  ja: "これは kentei が出力した検定結果です。計算値が入力値として読まれるため、入力には使えません"
use_the_input:
  en: "Check the table that it was made from."
  ja: "元の入力表を指定してください。"
repeated_heading:
  en: "column {other} gives this input too"
  ja: "同じ入力項目が {other} 列目にもあります"
keep_or_mark:
  en: "Keep one, or start the other's heading with # to carry it along unread."
  ja: "一方を削除するか、読み込まない列の見出しの先頭に # を付けてください。"
mark_own:
  en: "If the column is your own, start its heading with #."
  ja: "入力ではない独自の列であれば、見出しの先頭に # を付けてください。"
two_units:
  en: "the heading says {one} and the row under it says {other}"
  ja: "見出しの単位 {one} と単位行の {other} が食い違っています"
mixed_kinds:
  en: "this column names other kinds, but every row would be checked as {kind}"
  ja: "この列には別の種別がありますが、全行が {kind} として検定されます"
sheet_each:
  en: "Give each kind a sheet or a file of its own."
  ja: "種別ごとにシートまたはファイルを分けてください。"
list_count:
  en: "{name}: `{text}` is not the number of its items, which is {count}"
  ja: "{name}: 「{text}」が項目数（{count}）と一致しません"
guide_count:
  en: "0 if there are none. Otherwise leave it blank, and fill in the list's own sheet."
  ja: "ない場合は 0 とします。ある場合は空欄のままにして、専用のシートに入力してください。"
list_apart:
  en: "Put its items, each with its subject's id, on a sheet named {name} or in a file given by --list."
  ja: "各項目に検定対象の ID を付けて、シート {name} または --list で指定するファイルに書いてください。"
needs_id:
  en: "a column headed `id` is needed to join the items of {name} to their subjects"
  ja: "{name} の各項目を検定対象と対応づけるため、見出しが ID の列が必要です"
no_such_list:
  en: "there is no list input {name} in {kinds}"
  ja: "{kinds} にリスト入力 {name} はありません"
list_twice:
  en: "the items of {name} are in {other} too"
  ja: "{name} の項目は {other} にもあります"
stray_item:
  en: "no subject has the id `{id}`"
  ja: "ID が「{id}」の検定対象はありません"
id_on_each_item:
  en: "Give every item the id of its subject, spelt alike in both tables."
  ja: "すべての項目の行に、検定対象の表と同じ表記で ID を書いてください。"
blank_id:
  en: "the id is blank"
  ja: "ID が空欄です"
repeated_id:
  en: "an earlier row has the id `{id}` too"
  ja: "ID「{id}」は前の行でも使われています"
spill:
  en: "the row has {cells} cells under {headings} headings"
  ja: "見出しは {headings} 列ですが、この行は {cells} 列あります"
quote_cell:
  en: "Remove the extra cell, or put quotation marks around a cell that holds the separator."
  ja: "余分なセルを削除するか、区切り文字を含むセルを引用符（\"）で囲んでください。"
no_cached_value:
  en: "the formula `{text}` has no stored result"
  ja: "数式「{text}」の計算結果が保存されていません"
recalculate:
  en: "Open the file in a spreadsheet, recalculate it and save it."
  ja: "表計算ソフトで開き、再計算してから保存してください。"
error_cell:
  en: "the cell holds the error {text}"
  ja: "セルがエラー値 {text} になっています"
mend_cell:
  en: "Mend its formula, or leave it blank if the value is unknown."
  ja: "数式を直すか、不明なら空欄にしてください。"
date:
  en: "`{text}` is a date, which a spreadsheet may have made of what was typed"
  ja: "「{text}」は日付です。入力した値を表計算ソフトが変換した可能性があります"
date_of_several:
  en: "`{text}` is a date, which a spreadsheet may have made of any of {names}"
  ja: "「{text}」は日付です。{names} のどれが変換されたものか判別できません"
as_text:
  en: "Format the column as text, and type the value again."
  ja: "列の表示形式を「文字列」にして、入力し直してください。"
grouping:
  en: "Write it without a thousands separator, or with other than three decimals."
  ja: "桁区切りを付けずに書くか、小数部を 3 桁以外にしてください。"
unit_in_heading:
  en: "Put the unit in the heading, as in `{name} [{unit}]`, or in each cell."
  ja: "「{name} [{unit}]」のように見出しに単位を付けるか、各セルに単位を書いてください。"
own_columns:
  en: "{sheet}: not inputs, and only carried to the output: {names}"
  ja: "{sheet}: 次の列は入力項目ではないため、検定には使わず出力に転記します: {names}"
unused_columns:
  en: "{sheet}: not inputs, and not read: {names}"
  ja: "{sheet}: 次の列は入力項目ではないため、読み込んでいません: {names}"
sheet_not_read:
  en: "{sheet} was not read."
  ja: "{sheet} は読み込んでいません。"
hidden_rows:
  en: "{sheet} has hidden rows, which were read like the others."
  ja: "{sheet} の非表示の行も読み込みました。"
notes_rows:
  en: "{sheet}: rows with no id and no input, such as row {row}, were passed over."
  ja: "{sheet}: ID も入力値もない行（{row} 行目など）は読み飛ばしました。"
footnote_rows:
  en: "{sheet}: footnotes, such as row {row}, were passed over."
  ja: "{sheet}: 注記の行（{row} 行目など）は読み飛ばしました。"
total_rows:
  en: "{sheet}: rows of totals, such as row {row}, were passed over."
  ja: "{sheet}: 合計などの行（{row} 行目など）は読み飛ばしました。"
short_rows:
  en: "{sheet}: some rows, such as row {row}, end early; the cells that they lack were read as blank."
  ja: "{sheet}: 列数が見出しより少ない行（{row} 行目など）は、足りないセルを空欄として読みました。"
named_above:
  en: "{sheet}: what stands above the headings was not read, and it names {names}. Give that as a column, or with --set."
  ja: "{sheet}: 見出しより上にある {names} は読み込んでいません。列にするか、--set で指定してください。"
no_id_column:
  en: "{sheet} has no column headed `id`, so each subject goes by its row number."
  ja: "{sheet} に ID の列がないため、行番号を ID としました。"
recovered:
  en: "{sheet}: {name} holds dates that a spreadsheet made of names. Each was read as the only name that fits: {dates}"
  ja: "{sheet}: {name} に日付へ変換された値があったため、該当する唯一の選択肢として読みました: {dates}"
other_pack:
  en: "The table was made for {made}, and is checked against {used}."
  ja: "この表は {made} 用に作られていますが、{used} で検定しました。"
unwritable:
  en: "cannot be written: {why}"
  ja: "書き込めません: {why}"
close_it:
  en: "If it is open in Excel, close it; otherwise check its permissions."
  ja: "Excel で開いている場合は閉じてください。開いていない場合はアクセス権を確認してください。"
over_input:
  en: "this is an input, and the output would replace it"
  ja: "入力ファイルには上書きできません"
not_a_file:
  en: "this is not an ordinary file"
  ja: "通常のファイルではありません"
other_name:
  en: "Choose another name for the output."
  ja: "別の出力ファイル名を指定してください。"
too_long_for_xlsx:
  en: "a sheet holds at most {most} subjects"
  ja: "1 シートに書き出せるのは {most} 件までです"
use_csv:
  en: "Write the result as .csv."
  ja: ".csv で出力してください。"
progress:
  en: "{count} rows checked …"
  ja: "{count} 行を検定しました…"
unread_rows:
  en: "Rows that could not be read: {count}"
  ja: "読み取れなかった行: {count} 行"
row_error:
  en: "Row {row}: {cause}. {remedy}"
  ja: "{row} 行目: {cause}。{remedy}"
see_output:
  en: "Add --output FILE.xlsx or FILE.csv for every row."
  ja: "全行の結果は --output ファイル名.xlsx（または .csv）で出力できます。"
worst:
  en: "Worst subjects"
  ja: "判定が厳しい検定対象"
subjects:
  en: "subjects"
  ja: "検定対象数"
summary:
  en: "Summary"
  ja: "概要"
ratio_of:
  en: "{check} ratio"
  ja: "{check} 検定比"
column_id:
  en: "id"
  ja: "ID"
column_verdict:
  en: "verdict"
  ja: "判定"
column_rank:
  en: "rank"
  ja: "優先順位"
column_kind:
  en: "kind"
  ja: "種別"
column_missing:
  en: "missing"
  ja: "不足している入力"
column_reason:
  en: "reason"
  ja: "理由・助言"
column_error:
  en: "error"
  ja: "読取エラー"
guide:
  en: "Fill in a row for each subject, save the file, and run `kentei check FILE.xlsx`. Leave a cell blank if its value is unknown. Columns may be removed, and your own added. Keep this sheet, and the names of the others."
  ja: "検定対象ごとに 1 行ずつ入力して保存し、`kentei check ファイル名.xlsx` を実行してください。不明な値は空欄にします。不要な列の削除や独自の列の追加ができます。このシートは削除せず、シート名も変えないでください。"
guide_derived:
  en: "Grey headings are values that the rules work out. Fill one in only to use your own figure."
  ja: "見出しが灰色の列は規則から求める値です。図面などの値を使う場合にだけ入力してください。"
guide_id:
  en: "A name of your own for the subject, different in each row."
  ja: "検定対象の名前です。行ごとに異なる名前を付けてください。"
guide_item_id:
  en: "The id of the subject that this item belongs to. Keep a subject's items in their order."
  ja: "この項目が属する検定対象の ID です。項目は順番どおりに並べてください。"
guide_heading:
  en: "heading"
  ja: "見出し"
guide_meaning:
  en: "meaning"
  ja: "内容"
guide_accepted:
  en: "what to type"
  ja: "入力できる値"
guide_help:
  en: "help"
  ja: "説明"
guide_evidence:
  en: "{name} evidence"
  ja: "{name} 根拠"
guide_yes:
  en: "yes"
  ja: "はい"
guide_no:
  en: "no"
  ja: "いいえ"
one_kind:
  en: "a YAML template is for one kind"
  ja: "YAML のひな形には種別を 1 つ指定してください"
name_one_kind:
  en: "Name one of {kinds}; or add --output FILE.xlsx for a workbook with several."
  ja: "{kinds} のいずれかを指定してください。複数の種別をまとめるには --output ファイル名.xlsx を指定します。"
exists:
  en: "the file exists, and may have been filled in"
  ja: "同名のファイルがあります。入力済みの可能性があるため上書きしません"
guide_why:
  en: "Optional: the drawing or report that the answer rests on."
  ja: "任意。申告の根拠となる図面や報告書を書きます。"
