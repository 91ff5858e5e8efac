// A list input as a table, a row for each item. A block of cells can be pasted from a spreadsheet.
import { button, checkbox, el, refill } from "../common/dom.js";
import { problemText } from "../common/notices.js";
import { symbol } from "../common/typeset.js";
import { t } from "../common/words.js";
import { choicesOf, control, unitMenu, unitOf } from "./controls.js";
import { foldedAs } from "./folding.js";
import { cellOf, checkpoint, isGiven } from "./project.js";

export function listEditor(field, cells, path, about, { changed }) {
  const { name, columns } = field;
  const items = () => cellOf(cells, name)?.items ?? [];
  const firstGiven = (column) => items().map((item) => cellOf(item, column.name)).find(isGiven);
  const units = new Map(columns.map((column) => [column, unitOf(column, firstGiven(column))]));
  const box = el("div", { role: "group", ...about });
  const problems = el("div");
  let inputs = [];
  let hidden = new Set();

  function edited(newItems) {
    // With no rows the list is unknown, until the engineer says that there are none.
    cells[name] = newItems ? { items: newItems } : {};
    draw();
    changed();
  }

  function heading(column) {
    const menu = column.units.length > 0 && unitMenu(column, units.get(column), (unit) => {
      const alike = items().map((item) => cellOf(item, column.name)).filter((cell) => cell?.unit === units.get(column));
      alike.forEach((cell) => (cell.unit = unit));
      units.set(column, unit);
      edited(items());
    });
    if (menu) menu.dataset.key = `unit ${column.name}`;
    return el("th", { scope: "col", "data-column": column.name, title: column.help }, el("div", {}, column.title, symbol(column.symbol)), menu);
  }

  function cellView(item, row, column) {
    const cell = cellOf(item, column.name);
    const odd = isGiven(cell) && cell.unit !== units.get(column) && column.units.length > 0;
    let unit = odd ? cell.unit : units.get(column);
    const write = (text) => {
      item[column.name] = { evidence: cell?.evidence, text, unit };
      changed();
    };
    const label = `${column.title} ${row + 1}`;
    const { input, nodes } = control(column, cell?.text ?? "", write, { "aria-label": label, onpaste: (event) => paste(event, row, column) });
    input.dataset.key = `${row} ${column.name}`;
    inputs.push({ input, row, column });
    return el("td", { "data-column": column.name }, nodes, odd && unitMenu(column, unit, (chosen) => {
      unit = chosen;
      write(item[column.name].text);
    }));
  }

  function paste(event, row, from) {
    const text = event.clipboardData.getData("text/plain").replace(/\r?\n$/, "");
    if (!/[\t\n]/.test(text)) return;
    event.preventDefault();
    const lines = text.split(/\r?\n/).map((line) => line.split("\t"));
    const targets = columns.slice(columns.indexOf(from)).filter((column) => column === from || !hidden.has(column.name));
    if (lines.some((line) => line.length > targets.length)) {
      refill(problems, el("p", { class: "problem", role: "alert" }, t("paste_too_wide", { count: targets.length })));
      return;
    }
    checkpoint();
    const all = items();
    lines.forEach((line, down) => line.forEach((typed, across) => {
      const column = targets[across];
      const meant = choicesOf(column).find(([, title]) => title === typed.trim())?.[0];
      (all[row + down] ??= {})[column.name] = { text: meant ?? typed.trim(), unit: units.get(column) };
    }));
    edited(all);
  }

  function rowView(item, row) {
    const insert = () => edited(items().toSpliced(row + 1, 0, structuredClone(item)));
    const remove = () => {
      checkpoint();
      edited(items().length > 1 ? items().toSpliced(row, 1) : null);
      box.querySelector("[data-key=add]").focus();
    };
    const tool = (mark, key, action) =>
      button(mark, action, { class: "plain", title: t(key, { row: row + 1 }), "aria-label": t(key, { row: row + 1 }), "data-key": `${key} ${row}` });
    return el("tr", {}, el("th", { scope: "row" }, row + 1), columns.map((column) => cellView(item, row, column)),
      el("td", { class: "tools" }, tool("＋", "copy_row", insert), tool("×", "remove_row", remove)));
  }

  function draw() {
    inputs = [];
    const add = () => {
      edited([...items(), {}]);
      focus(null, items().length - 1);
    };
    const none = (checked) => edited(checked ? [] : null);
    const scrolled = box.querySelector(".scroller")?.scrollLeft ?? 0;
    refill(box,
      items().length > 0 && el("div", { class: "scroller" }, el("table", { class: "items" },
        el("thead", {}, el("tr", {}, el("td"), columns.map(heading), el("td"))), el("tbody", {}, items().map(rowView)))),
      el("div", { class: "buttons" }, button(t("add_row"), add, { "data-key": "add" }),
        items().length > 0 && el("small", {}, t("paste_help")),
        !items().length && !field.least && checkbox(t("no_items"), isGiven(cellOf(cells, name)), none, { "data-key": "none" })));
    box.querySelector(".scroller")?.scrollTo(scrolled, 0);
    hideColumns();
  }

  function hideColumns() {
    for (const cell of box.querySelectorAll("[data-column]")) cell.hidden = hidden.has(cell.dataset.column);
  }

  function focus(wanted, item) {
    if (hidden.delete(wanted)) hideColumns();
    const shown = inputs.filter(({ row, column }) => !hidden.has(column.name) && (item ?? row) === row);
    const named = shown.filter(({ column }) => column.name === wanted);
    const target = named.find(({ input }) => !input.value) ?? named[0] ?? shown[0];
    (target?.input ?? box.querySelector("[data-key=add]")).focus();
  }

  const reason = (column, view) => foldedAs(column, Boolean(firstGiven(column)), view);

  function update(view, _, unfolded) {
    const inUse = inputs.find(({ input }) => input === document.activeElement)?.column;
    hidden = new Set(columns.filter((column) => column !== inUse && unfolded[reason(column, view)] === false).map((column) => column.name));
    hideColumns();
    const lines = [];
    for (const { input, row, column } of inputs) {
      const place = `${path}[${row}].${column.name}`;
      const wrong = view?.problems.filter((problem) => problem.field === place) ?? [];
      input.ariaInvalid = String(wrong.length > 0);
      input.placeholder = cellOf(view?.prompts.fallbacks ?? {}, column.name)?.[row] ?? "";
      input.classList.toggle("wanted", !input.value && Boolean(view?.prompts.missing.includes(column.name)));
      lines.push(wrong.map((problem) => el("p", { class: "problem" }, `${input.ariaLabel}: `, problemText(problem))));
    }
    refill(problems, lines);
  }

  const foldedColumns = (view, why) => (items().length ? columns.filter((column) => reason(column, view) === why).length : 0);
  const help = columns.filter((column) => column.help).map((column) => el("small", {}, `${column.title}: ${column.help}`));
  draw();
  return { nodes: [box, problems, help.length > 0 && el("details", { class: "aside" }, el("summary", {}, t("about_columns")), help)], focus, update, foldedColumns };
}
