# What tabulated and calculated sign posts share.
valid:
  - when: sign_mounting == 'fixed'
    clause: 3.1
    otherwise:
      en: A board that hangs on hinges is not covered.
      ja: ピン構造（吊下げ式）の標識板は対象外です。
  - when: steel_grade in ('SS400', 'STK400')
    clause: 3.1
    otherwise:
      en: Sign posts are covered in SS400 and STK400 only.
      ja: 標識柱の材質は SS400 と STK400 だけが対象です。

inputs:
  sign_mounting:
    title: {en: Mounting of the board, ja: 標識板の取付方法}
    choices:
      fixed: {ja: 固定構造}
      hinged: {ja: ピン構造}
  design_wind_speed:
    title: {en: Design wind speed, ja: 計算風速}
    help:
      en: The speed that acts on the post, not the region's basic wind speed.
      ja: 標識柱に作用させる風速です。地域ごとの基準風速ではありません。
    clause: [3.1, 5.1.a.b]
    symbol: V
    unit: m/s
    range: "> 0"
    default: 50 m/s
  post_diameter:
    title: {en: Outside diameter of the post, ja: 支柱径}
    symbol: φ
    unit: mm
    range: "> 0"
  post_height:
    title: {en: Height of the post, ja: 支柱高さ}
    symbol: H
    unit: m
    range: "> 0"

constraints:
  wall_within_post:
    about: measured_thickness
    require: measured_thickness <= post_diameter / 2
    otherwise: {en: it cannot exceed half the post's diameter, ja: 支柱径の半分を超えることはできません}
