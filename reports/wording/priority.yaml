# The order of priority across subjects.
ranked:
  en: "Priority list: {kind}"
  ja: "優先順位: {kind}"
undecided:
  en: "Undecided, and so not in the priority list: {kind}"
  ja: "順位未定（優先順位に含めていません）: {kind}"
rank:
  en: "rank"
  ja: "順位"
id:
  en: "id"
  ja: "ID"
why:
  en: "why"
  ja: "理由"
more:
  en: "and {count} more"
  ja: "ほか {count} 件"
partial:
  en: "A partial run has no priority list, as the checks left out could change it."
  ja: "省いた検定項目で順位が変わるため、一部のみの検定では優先順位を示しません。"
