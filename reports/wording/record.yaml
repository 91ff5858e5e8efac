# A record that cannot be written or read.
too_large:
  en: "a record holds at most {megabytes} MB"
  ja: "記録の大きさは {megabytes} MB までです"
split:
  en: "Check the subjects as a table, or in several parts."
  ja: "対象を表にするか、いくつかに分けて検定してください。"
later_format:
  en: "the record is of format {format}; this kentei reads up to format {known}"
  ja: "この記録は形式 {format} です。この kentei が読めるのは形式 {known} までです"
upgrade:
  en: "Install a later kentei."
  ja: "新しい版の kentei を導入してください。"
not_a_record:
  en: "this is not a record; `kentei check --record` writes one"
  ja: "記録ファイルではありません。記録は `kentei check --record` で作成します"
not_text:
  en: "the file is not UTF-8 text; it may be cut short"
  ja: "UTF-8 のテキストとして読めません。途中で切れている可能性があります"
not_json:
  en: "this is not JSON from line {line}, column {column}; the file may be cut short or edited"
  ja: "{line} 行 {column} 列から JSON として読めません。途中で切れているか、編集された可能性があります"
odd_number:
  en: "it holds a number that is not finite, or has too many digits"
  ja: "有限でない数、または桁数の多すぎる数があります"
repeated_key:
  en: "the key `{name}` stands twice in one object"
  ja: "同じオブジェクトにキー `{name}` が 2 回あります"
odd_part:
  en: "`{part}` is missing or not as a record has it"
  ja: "`{part}` がないか、記録の形式に合っていません"
other_pack:
  en: "the inputs are for {said}, but the rules are those of {held}"
  ja: "入力は {said} のものですが、規則は {held} のものです"
# What verify found.
same:
  en: "Verified: the record fits its digest, and replays to the same results."
  ja: "検証済み: 記録はダイジェストと一致し、再計算の結果も同じです。"
altered:
  en: "Altered: the record does not fit its digest."
  ja: "改変あり: 記録の内容がダイジェストと一致しません。"
different:
  en: "Different: the record fits its digest, but does not replay to the same results."
  ja: "不一致: ダイジェストは一致しますが、再計算で同じ結果が得られません。"
damaged:
  en: "Not verified: the file is damaged, or is not a record."
  ja: "検証不可: ファイルが壊れているか、記録ではありません。"
no_replay:
  en: "It cannot be replayed:"
  ja: "再計算できません:"
first_difference:
  en: "The first difference:"
  ja: "最初の相違:"
subject:
  en: "subject"
  ja: "対象"
step:
  en: "step"
  ja: "ステップ"
field:
  en: "field"
  ja: "箇所"
recorded:
  en: "recorded"
  ja: "記録"
recomputed:
  en: "recomputed"
  ja: "再計算"
nothing:
  en: "(nothing)"
  ja: "（なし）"
replayed_verdict:
  en: "verdict on replay"
  ja: "再計算の判定"
subjects:
  en: "subjects"
  ja: "対象の数"
rules:
  en: "rules"
  ja: "規則"
engine:
  en: "engine"
  ja: "エンジン"
digest:
  en: "digest"
  ja: "ダイジェスト"
digest_now:
  en: "digest as it is now"
  ja: "現在のダイジェスト"
other_engine:
  en: "written by {wrote}, replayed by {replayed}"
  ja: "作成は {wrote}、再計算は {replayed}"
engine_may_differ:
  en: "Another version of kentei wrote it. Verify it with that version to learn whether the engine, and not the record, has changed."
  ja: "別の版の kentei で作成された記録です。その版で検証すると、変わったのが記録かエンジンかを確認できます。"
rules_shipped:
  en: "{pack}, as shipped"
  ja: "{pack}（同梱の版と同一）"
rules_folder:
  en: "{pack}, as in your --rules folder; not as shipped"
  ja: "{pack}（--rules のフォルダーの版と同一。同梱の版ではありません）"
rules_changed:
  en: "{pack}, CHANGED from the edition of that name here:"
  ja: "{pack}（この環境にある同名の版から変更されています）:"
rules_amending:
  en: "{pack}, NOT a shipped edition. Beside {other}:"
  ja: "{pack}（同梱の版ではありません）。{other} との違い:"
rules_unknown:
  en: "{pack}, NOT a shipped edition"
  ja: "{pack}（同梱の版ではありません）"
file_changed:
  en: "changed: {name}"
  ja: "変更: {name}"
file_added:
  en: "added: {name}"
  ja: "追加: {name}"
file_removed:
  en: "removed: {name}"
  ja: "削除: {name}"
more_files:
  en: "and {count} more files"
  ja: "ほか {count} ファイル"
# Using a record in place of its inputs.
not_intact:
  en: "the record does not fit its digest"
  ja: "記録の内容がダイジェストと一致しません"
see_verify:
  en: "`kentei verify` names the first difference."
  ja: "`kentei verify` で最初の相違を確認できます。"
own_rules:
  en: "a record holds its own inputs and rules, so {options} cannot be used with it"
  ja: "記録は入力と規則を含んでいるので、{options} は併用できません"
written:
  en: "Record: {file} ({digest})"
  ja: "記録: {file}（{digest}）"
