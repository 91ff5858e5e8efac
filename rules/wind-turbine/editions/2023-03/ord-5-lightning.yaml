# The interpretation's revision of February 2015, as far as it is known.
inputs:
  winter_lightning_region:
    title: {en: In the winter-lightning region (region A), ja: 冬季雷地域（地域 A）}
    clause: int.5.6.1
    type: boolean
    help:
      en: Read it from the map in the current interpretation.
      ja: 現行の解釈の地域区分図で確認してください。
  design_charge:
    title: {en: Lightning charge designed for, ja: 設計用の雷撃電荷量}
    clause: int.5.6.1
    symbol: Q_L
    unit: C
    range: ">= 0"
  stops_when_struck:
    title: {en: A device stops the rotor at once when it is struck, ja: 落雷時に直ちに風車を停止する装置がある}
    clause: int.5.6.1
    type: boolean

checks:
  lightning_charge:
    title: {en: Design charge of lightning, ja: 雷撃の電荷量の想定}
    clause: int.5.6.1
    notes: winter-lightning
    applies: exposed_to_lightning
    valid:
      - when: winter_lightning_region
        otherwise:
          en: The charge to design for outside the winter-lightning region is not confirmed. Check the current interpretation.
          ja: 冬季雷地域以外で想定すべき電荷量は未確認です。現行の解釈で確認してください。
    require: design_charge >= 600 C

  lightning_stop:
    title: {en: Stop on a lightning strike, ja: 落雷時の非常停止}
    clause: int.5.6.1
    notes: winter-lightning
    basis: declared
    applies: exposed_to_lightning and winter_lightning_region
    require: stops_when_struck
