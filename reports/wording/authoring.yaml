# Starting a pack.
started:
  en: "Started the pack {pack} in {folder}, with made-up rules to replace. Next:"
  ja: "{folder} に基準パック {pack} を作成しました。見本の規則を書き換えてお使いください。次のコマンドで確認できます。"
not_empty:
  en: "this folder is not empty, so nothing was written"
  ja: "フォルダーが空ではないため、何も書き込んでいません"
other_folder:
  en: "Name a new folder."
  ja: "新しいフォルダーを指定してください。"
unwritable:
  en: "a pack cannot be started here: {why}"
  ja: "ここには基準パックを作成できません: {why}"
bad_id:
  en: "`{id}` cannot be a pack's id"
  ja: "「{id}」は基準パックの id に使えません"
id_form:
  en: "Use lower-case letters, digits and hyphens, starting with a letter."
  ja: "英小文字で始め、英小文字、数字、ハイフンだけを使ってください。"
id_taken:
  en: "the id `{id}` is taken by rules that ship with kentei"
  ja: "id「{id}」は同梱の規則で使われています"
other_id:
  en: "Choose another with --id. To change a shipped pack, write an edition that `amends` it."
  ja: "--id で別の id を指定してください。同梱の基準パックを変更するには、amends を指定した版を作成します。"
