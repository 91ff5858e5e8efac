# A derivation.
inputs:
  en: "Inputs"
  ja: "入力"
notes:
  en: "Notes"
  ja: "注記"
given:
  en: "given"
  ja: "入力値"
default:
  en: "default"
  ja: "既定値"
derived:
  en: "derived"
  ja: "算定値"
varied:
  en: "varied"
  ja: "仮定値"
unknown:
  en: "not given"
  ja: "未入力"
evidence:
  en: "{origin}; evidence: {evidence}"
  ja: "{origin}、根拠: {evidence}"
clause:
  en: "clause {clauses}"
  ja: "条項 {clauses}"
equation:
  en: "equation {equations}"
  ja: "式 {equations}"
row:
  en: "table row: {row}"
  ja: "表の行: {row}"
see:
  en: "notes: {notes}"
  ja: "注記: {notes}"
holds:
  en: "as {condition}"
  ja: "成立: {condition}"
fails:
  en: "as this is false: {condition}"
  ja: "不成立: {condition}"
undecided:
  en: "undecided: {condition}"
  ja: "未確定: {condition}"
as_printed:
  en: "as printed"
  ja: "原文どおり"
confirmed:
  en: "confirmed"
  ja: "確認済み"
inferred:
  en: "inferred"
  ja: "推定"
