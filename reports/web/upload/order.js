// Which rows of a grid are shown, and in what order. engine/kentei/web/grids.py describes a column.
import { folded } from "../common/dom.js";

/** A counting sort, which keeps the file's order among equals. Blank cells come last. */
export function sortedRows(size, column, descending) {
  const rows = Uint32Array.from({ length: size }, (_, row) => row);
  if (!column) return rows;
  const { codes, labels, verdicts } = column;
  const count = labels.length;
  const placeOf = descending ? (code) => count - 1 - code : (code) => (code || verdicts ? code : count);
  const starts = new Uint32Array(count + 2);
  for (const code of codes) starts[placeOf(code) + 1] += 1;
  for (let place = 1; place < starts.length; place += 1) starts[place] += starts[place - 1];
  codes.forEach((code, row) => (rows[starts[placeOf(code)]++] = row));
  return rows;
}

/** Those with this verdict in the column `judged`, and with every word in some column of text. */
export function filteredRows(rows, columns, { judged, verdict, query }) {
  let kept = verdict === null ? rows : rows.filter((row) => judged.verdicts[judged.codes[row]] === verdict);
  for (const word of folded(query).split(/\s+/).filter(Boolean)) {
    const tests = columns.filter(({ verdicts }) => !verdicts).map((column) => {
      column.folded ??= column.labels.map(folded);
      return { codes: column.codes, found: column.folded.map((label) => label.includes(word)) };
    });
    kept = kept.filter((row) => tests.some(({ codes, found }) => found[codes[row]]));
  }
  return kept;
}
