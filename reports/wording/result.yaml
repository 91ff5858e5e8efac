# A result, and the reasons that the evaluator gives.
verdict:
  en: "verdict"
  ja: "判定"
check:
  en: "check"
  ja: "検定項目"
ratio:
  en: "ratio"
  ja: "検定比"
clause:
  en: "clause"
  ja: "条項"
remarks:
  en: "remarks"
  ja: "備考"
declared:
  en: "declared"
  ja: "申告"
governs:
  en: "governed by {part}"
  ja: "決定要因: {part}"
missing:
  en: "missing: {names}"
  ja: "不足: {names}"
skipped:
  en: "not applicable: {checks}"
  ja: "対象外: {checks}"
overall:
  en: "Verdict:"
  ja: "総合判定:"
tally:
  en: "(subjects: {tally})"
  ja: "（検定対象: {tally}）"
partial:
  en: "Partial run: only {checks} was checked."
  ja: "一部のみの検定です。検定したのは {checks} だけです。"
partly_confirmed:
  en: "{pack} is only partly confirmed."
  ja: "{pack} は一部しか原文で確認できていません。"
superseded:
  en: "{pack} is known to be superseded."
  ja: "{pack} は改定済みの版です。"
readings:
  en: "Inferred readings that these verdicts rest on"
  ja: "判定の前提とした解釈（推定）"
not_checked:
  en: "Not checked"
  ja: "検定していない事項"
no_subject:
  en: "Kinds with no subject: {kinds}"
  ja: "検定対象のない種別: {kinds}"
not_encoded:
  en: "Clauses with no rule: {clauses}"
  ja: "規則化されていない条項: {clauses}"
referred:
  en: "{clauses}: left to {document}"
  ja: "{clauses}: {document} による"
rule:
  en: "{name}"
  ja: "{title}（{name}）"
division_by_zero:
  en: "{rule} divides by zero."
  ja: "{rule}の計算でゼロ除算になります。"
negative_root:
  en: "{rule} takes the root of a negative number."
  ja: "{rule}の計算で負の数の平方根になります。"
no_logarithm:
  en: "{rule} takes the logarithm of a number that is not positive."
  ja: "{rule}の計算で 0 以下の数の対数になります。"
no_power:
  en: "{rule} has a power with no real value."
  ja: "{rule}のべき乗が実数になりません。"
not_finite:
  en: "{rule} has no finite value."
  ja: "{rule}が有限の値になりません。"
no_case:
  en: "None of the cases of {rule} covers these inputs."
  ja: "{rule}の場合分けのどれにも当てはまりません。"
no_root:
  en: "The condition of {rule} holds over its whole range, so it has no limit."
  ja: "{rule}の条件が探索範囲の全体で成り立つため、限界値が定まりません。"
no_row:
  en: "The table \"{table}\" has no row for this {keys}."
  ja: "表「{table}」に、この {keys} に当たる行がありません。"
blank_cell:
  en: "The table \"{table}\" gives no figure for {rule}."
  ja: "表「{table}」に{rule}の値がありません。"
absent:
  en: "There is no {names} for these inputs."
  ja: "この入力では {names} が定まりません。"
