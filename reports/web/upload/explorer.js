// A grid of results with its filters, and a choice of kind where there are several.
import { el, labelled, refill, select } from "../common/dom.js";
import { VERDICTS } from "../common/verdicts.js";
import { t } from "../common/words.js";
import { gridView } from "./grid.js";
import { filteredRows, sortedRows } from "./order.js";

export function explorer(grids, open) {
  const box = el("div");
  const worst = (grid) => VERDICTS[grid.columns.find(({ part }) => part === "verdict").verdicts.at(-1)];
  const titles = grids.map((grid, at) => [String(at), `${grid.title} (${grid.columns[0].codes.length.toLocaleString("en")}): ${t(worst(grid))}`]);
  const kinds = select(titles, "0", { "data-key": "kind", onchange: () => draw(grids[kinds.value]) });
  const draw = (grid) => refill(box, filtered(grid, grids.length > 1 && labelled(t("kind"), kinds), open));
  draw(grids[0]);
  return box;
}

function filtered(grid, kinds, open) {
  const { columns } = grid;
  const size = columns[0].codes.length;
  const judged = columns.filter(({ verdicts }) => verdicts);
  const filter = { judged: judged[0], verdict: null, query: "" };
  const count = el("span", { class: "quiet", role: "status" });
  let order = sortedRows(size);

  const view = gridView(columns, (row) => open(grid, row), (column, descending) => {
    order = sortedRows(size, column, descending);
    apply({});
  });

  function apply(changes) {
    const rows = filteredRows(order, columns, Object.assign(filter, changes));
    refill(count, t("rows_shown", { count: rows.length, total: size }));
    view.show(rows);
  }

  const titles = judged.map(({ title }, at) => [String(at), at ? title : t("all_checks")]);
  const checks = select(titles, "0", { onchange: () => apply({ judged: judged[checks.value] }) });
  const named = VERDICTS.map((name, code) => [String(code), t(name)]).reverse();
  const verdicts = select([["", t("any_verdict")], ...named], "", { onchange: () => apply({ verdict: verdicts.value ? Number(verdicts.value) : null }) });
  const search = el("input", { type: "search", oninput: () => apply({ query: search.value }) });
  apply({});
  return [
    el("div", { class: "buttons filters" }, kinds, labelled(t("search"), search), labelled(t("filter_verdict"), verdicts),
      judged.length > 2 && labelled(t("filter_check"), checks), count),
    view.node,
  ];
}
