# yaml-language-server: $schema=.schemas/notes.schema.json
# Where the source is silent or wrong, say what was followed. A result prints the inferred notes.
notes:
  gross-area:
    standing: inferred
    text:
      en: The standard does not say which area to take. That of the plain shank is used.
      ja: 断面積のとり方は基準に記載がないため、軸部の断面積とした。
