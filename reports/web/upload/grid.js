// A table that holds only the rows in view, however many there are.
import { button, el, newId, refill } from "../common/dom.js";
import { VERDICTS, chip } from "../common/verdicts.js";
import { t } from "../common/words.js";

const ROW = 32; // In pixels, as in upload.css.
const SPARE = 8;
const WIDTHS = { id: 9, verdict: 11, rank: 5, value: 9, check: 10.5, own: 9, remark: 26 };

export function gridView(columns, open, sort) {
  const id = newId();
  const body = el("tbody");
  const headings = columns.map((column) => {
    const cell = el("th", { scope: "col", class: `${column.part}-cell`, title: column.title }, button(column.title, () => sortBy(column, cell)));
    cell.style.width = `${WIDTHS[column.part]}rem`;
    return cell;
  });
  const head = el("thead", {}, el("tr", { "aria-rowindex": 1 }, headings));
  const table = el("table", { role: "grid", tabindex: 0, "aria-label": t("grid_help"), onkeydown: onKey }, head, body);
  const node = el("div", { class: "window", onscroll: draw }, table);
  let rows = [];
  let active = 0;

  /** A verdict sorts worst first. The third click gives back the file's order. */
  function sortBy(column, cell) {
    const cycle = column.verdicts ? ["descending", "ascending", null] : ["ascending", "descending", null];
    const next = cycle[(cycle.indexOf(cell.ariaSort) + 1) % cycle.length];
    headings.forEach((each) => (each.ariaSort = each === cell ? next : null));
    sort(next && column, next === "descending");
  }

  function cellView({ part, labels, verdicts, codes }, row) {
    const code = codes[row];
    const content = verdicts ? [chip(VERDICTS[verdicts[code]]), el("span", { class: "figure" }, labels[code])] : labels[code];
    return el("td", { class: `${part}-cell`, title: !verdicts && labels[code] }, content);
  }

  function rowView(at) {
    const choose = () => {
      active = at;
      draw();
      table.focus({ preventScroll: true });
      open(rows[at]);
    };
    return el("tr", { id: `${id}-${at}`, "aria-rowindex": at + 2, "aria-selected": String(at === active), onclick: choose },
      columns.map((column) => cellView(column, rows[at])));
  }

  function spacer(count) {
    const row = el("tr", { "aria-hidden": "true", class: "spacer" }, el("td", { colspan: columns.length }));
    row.style.height = `${count * ROW}px`;
    return count > 0 && row;
  }

  function draw() {
    const first = Math.min(Math.max(Math.floor(node.scrollTop / ROW) - SPARE, 0), rows.length);
    const end = Math.min(first + Math.ceil(screen.height / ROW) + 2 * SPARE, rows.length);
    refill(body, spacer(first), Array.from({ length: end - first }, (_, at) => rowView(first + at)), spacer(rows.length - end));
    table.setAttribute("aria-activedescendant", `${id}-${active}`);
  }

  function onKey(event) {
    if (event.target !== table || !rows.length) return;
    const room = node.clientHeight - head.offsetHeight;
    const page = Math.floor(room / ROW);
    const step = { ArrowDown: 1, ArrowUp: -1, PageDown: page, PageUp: -page, End: Infinity, Home: -Infinity, Enter: 0 }[event.key];
    if (step === undefined) return;
    event.preventDefault();
    active = Math.min(Math.max(active + step, 0), rows.length - 1);
    node.scrollTop = Math.min(Math.max(node.scrollTop, (active + 1) * ROW - room), active * ROW);
    draw();
    if (!step) open(rows[active]);
  }

  function show(shown) {
    [rows, active, node.scrollTop] = [shown, 0, 0];
    table.ariaRowCount = String(rows.length + 1);
    draw();
  }

  return { node, show };
}
