# What is wrong with a file or a request, and what to do about it.
about:
  en: "{name}: {cause}"
  ja: "{name}: {cause}"
more_problems:
  en: "… and {count} more."
  ja: "ほかに {count} 件あります。"
internal:
  en: "kentei failed and gives no verdict: {error}. Set KENTEI_DEBUG=1 for details, and please report it."
  ja: "内部エラーのため判定できませんでした: {error}。KENTEI_DEBUG=1 を設定すると詳細を表示します。開発元へお知らせください。"
did_you_mean:
  en: "Did you mean {names}?"
  ja: "{names} の誤りではありませんか。"
allowed:
  en: "Use one of: {names}."
  ja: "次のいずれかを指定してください: {names}"
unknown:
  en: "there is no {what} `{name}`"
  ja: "{what}「{name}」はありません"
a_pack:
  en: "pack"
  ja: "基準パック"
a_edition:
  en: "edition"
  ja: "版"
a_kind:
  en: "kind"
  ja: "種別"
a_check:
  en: "check"
  ja: "検定項目"
a_subject:
  en: "subject"
  ja: "検定対象"
a_rule:
  en: "rule"
  ja: "規則"
no_file:
  en: "there is no such file"
  ja: "ファイルが見つかりません"
unreadable:
  en: "cannot be read: {why}"
  ja: "ファイルを読み込めません: {why}"
check_path:
  en: "Check the path and its permissions."
  ja: "パスとアクセス権を確認してください。"
too_large:
  en: "the file is larger than {megabytes} MB"
  ja: "ファイルが上限の {megabytes} MB を超えています"
split_file:
  en: "Split it into smaller files."
  ja: "ファイルを分割してください。"
encoding:
  en: "the file is not UTF-8, UTF-16 or cp932 (Shift_JIS) text"
  ja: "文字コードが UTF-8、UTF-16、cp932（Shift_JIS）のいずれでもありません"
not_text:
  en: "the file holds characters that YAML and JSON do not allow"
  ja: "YAML や JSON で使えない文字が含まれています"
save_as_utf8:
  en: "Save it as UTF-8 text."
  ja: "UTF-8 のテキストとして保存し直してください。"
syntax:
  en: "not valid YAML or JSON: {why}"
  ja: "YAML または JSON の書式に誤りがあります（{why}）"
syntax_remedy:
  en: "Indent with spaces, not tabs; put a space after each colon; quote text that has a colon or starts with a sign."
  ja: "字下げにはタブではなく半角スペースを使い、コロンの後に半角スペースを入れてください。コロンを含む文字列や記号で始まる文字列は引用符で囲みます。"
full_width_layout:
  en: "Line {line} has a full-width space or colon where YAML needs a half-width one."
  ja: "{line} 行目の字下げまたはコロンに全角文字があります。半角に直してください。"
empty_file:
  en: "the file is empty"
  ja: "ファイルが空です"
use_template:
  en: "`kentei template PACK KIND` prints a submission to start from."
  ja: "`kentei template パック 種別` で入力のひな形を表示できます。"
two_documents:
  en: "a second document starts here; keep one in each file"
  ja: "2 つ目の文書が始まっています。1 ファイルには 1 文書だけ書いてください"
too_deep:
  en: "the data is nested more than {most} deep"
  ja: "入れ子が上限の {most} 段を超えています"
no_anchor:
  en: "no anchor `&{name}` is complete before this alias; put quotes around text that starts with *"
  ja: "この別名より前にアンカー &{name} がありません。* で始まる文字列は引用符で囲んでください"
too_many_aliases:
  en: "aliases expand to more than {most} items"
  ja: "別名の展開が上限の {most} 項目を超えています"
odd_key:
  en: "a key must be plain text; put quotes around a value that starts with {{"
  ja: "キーは文字列にしてください。{{ で始まる値は引用符で囲みます"
odd_merge:
  en: "`<<` takes a mapping or a list of mappings"
  ja: "<< にはマッピングまたはそのリストを指定してください"
repeated_key:
  en: "`{name}` is given again; it first stands at line {line}"
  ja: "「{name}」が重複しています（最初は {line} 行目）"
keep_one:
  en: "Keep one of the two."
  ja: "どちらか一方だけを残してください。"
no_packs:
  en: "no {manifest} is in this folder or directly below it"
  ja: "このフォルダーにも直下のフォルダーにも {manifest} がありません"
not_in_force:
  en: "no edition of {pack} is in force on {day}; the first starts on {first}"
  ja: "{day} 時点で有効な {pack} の版はありません（最初の版は {first} から）"
not_a_submission:
  en: "a submission is a mapping with `pack` and `subjects`"
  ja: "入力ファイルには pack と subjects が必要です"
not_a_subject:
  en: "a subject is a mapping with `id`, `kind` and `inputs`"
  ja: "検定対象には id、kind、inputs を書いてください"
unknown_key:
  en: "unknown key `{name}`"
  ja: "「{name}」というキーは使えません"
under_inputs:
  en: "Inputs go under `inputs:`, indented further."
  ja: "入力値は inputs: の下に、さらに字下げして書いてください。"
wants_scalar:
  en: "`{name}` should be a single value"
  ja: "{name} には値を 1 つだけ書いてください"
wants_map:
  en: "`{name}` should be lines of `name: value`, with a half-width colon and a space"
  ja: "{name} は「名前: 値」の形で書いてください（コロンとスペースは半角）"
wants_seq:
  en: "`{name}` should be a list, with `- ` before each item"
  ja: "{name} は各項目を「- 」で始めるリストにしてください"
lacks:
  en: "`{name}` is missing or empty"
  ja: "{name} がないか、空です"
format:
  en: "format {format} is newer than this kentei can read; upgrade kentei"
  ja: "形式 {format} はこの版の kentei では読めません。kentei を更新してください"
repeated_id:
  en: "the id `{id}` is used at {place} too"
  ja: "ID「{id}」は {place} でも使われています"
own_id:
  en: "Give each subject its own id."
  ja: "検定対象ごとに異なる ID を付けてください。"
not_an_input:
  en: "`{name}` is not an input of {kind}"
  ja: "「{name}」は {kind} の入力項目ではありません"
see_inputs:
  en: "`kentei show {pack} {kind}` lists the inputs."
  ja: "入力項目は `kentei show {pack} {kind}` で確認できます。"
see_choices:
  en: "`kentei show {pack} {name}` lists the choices."
  ja: "選択肢は `kentei show {pack} {name}` で確認できます。"
derived:
  en: "`{name}` is worked out by the rules and cannot be given"
  ja: "「{name}」は規則から求める値のため、入力できません"
remove_it:
  en: "Remove it."
  ja: "この項目を削除してください。"
belongs_in_list:
  en: "`{name}` belongs in an item of `{list}`"
  ja: "「{name}」は {list} の各項目の中に書いてください"
given_twice:
  en: "this input is given twice, under two spellings"
  ja: "同じ入力項目が別の表記で 2 回指定されています"
conflict:
  en: "{name} is given both as {one} and as {other}"
  ja: "{name} に {one} と {other} の両方が指定されています"
not_single:
  en: "a single value is needed"
  ja: "値を 1 つだけ指定してください"
evidence_form:
  en: "Write `name: value`, or `name: {{value: ..., evidence: ...}}`."
  ja: "「名前: 値」または「名前: {{value: 値, evidence: 根拠}}」の形で書いてください。"
odd_evidence:
  en: "evidence is one text of at most {most} characters"
  ja: "根拠は {most} 文字以内の文字列で書いてください"
not_a_list:
  en: "a list of mappings is needed"
  ja: "項目のリストを指定してください"
list_form:
  en: "Write each item as `- {{{name}: ...}}`, or [] for none."
  ja: "各項目を「- {{{name}: 値}}」の形で書きます。項目がなければ [] とします。"
list_size:
  en: "the list needs {least} to {most} items"
  ja: "リストの項目数は {least} 以上 {most} 以下にしてください"
too_long:
  en: "the value is longer than {most} characters"
  ja: "値が上限の {most} 文字を超えています"
not_yes_no:
  en: "`{text}` is neither yes nor no"
  ja: "「{text}」は「はい」とも「いいえ」とも読めません"
yes_no:
  en: "Write true or false (or yes, no, はい, いいえ, ○, ×)."
  ja: "true または false（はい、いいえ、○、× も可）で指定してください。"
not_a_choice:
  en: "`{text}` is not one of the choices"
  ja: "「{text}」は選択肢にありません"
not_whole:
  en: "`{text}` is not a whole number"
  ja: "「{text}」は整数ではありません"
out_of_range:
  en: "`{text}` is outside the allowed range"
  ja: "「{text}」は入力できる範囲を外れています"
range:
  en: "It must be {range}."
  ja: "範囲は {range} です。"
not_notation:
  en: "`{text}` is in none of this notation's forms"
  ja: "「{text}」はこの表記の形式に合いません"
forms:
  en: "Write it as one of: {forms}."
  ja: "次のいずれかの形で書いてください: {forms}"
constraint:
  en: "{id}: {name}: {cause}"
  ja: "{id}: {name}: {cause}"
not_a_number:
  en: "`{text}` is not a number; write it in digits, or leave it blank if it is unknown"
  ja: "「{text}」は数値ではありません。数字で書くか、不明なら空欄にしてください"
ambiguous_number:
  en: "`{text}` could be read in more than one way"
  ja: "「{text}」は読み方が一通りに定まりません"
number_example:
  en: "Write one number with a decimal point and no spaces, as in 1200.5 mm."
  ja: "「1200.5 mm」のように、小数点にはピリオドを使い、数字の間に空白を入れないでください。"
magnitude:
  en: "`{text}` is too large or too small to be a real figure"
  ja: "「{text}」は大きすぎるか小さすぎます"
no_unit:
  en: "`{text}` has no unit"
  ja: "「{text}」に単位がありません"
add_unit:
  en: "Add the unit, as in {number} {unit}."
  ja: "「{number} {unit}」のように単位を付けてください。"
odd_unit:
  en: "`{unit}` cannot be read as a unit"
  ja: "「{unit}」は単位として読めません"
unknown_unit:
  en: "`{unit}` is not a known unit"
  ja: "「{unit}」という単位は使えません"
unit_example:
  en: "Write one number and one unit, as in 12 kN*m or 24 N/mm^2."
  ja: "「12 kN*m」「24 N/mm^2」のように、数値と単位を 1 つずつ書いてください。"
wants_no_unit:
  en: "a plain number is needed, without {unit}"
  ja: "単位 {unit} を付けずに数値だけを指定してください"
wrong_dimension:
  en: "{unit} cannot be converted to {wanted}"
  ja: "{unit} は {wanted} に換算できません"
use_unit:
  en: "Give it in {unit} or another unit of the same kind."
  ja: "{unit} または同じ次元の単位で指定してください。"
mass_for_force:
  en: "That is a mass; for a force write {unit}."
  ja: "これは質量の単位です。力は {unit} と書いてください。"
