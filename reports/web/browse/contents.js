// A standard's clauses by chapter, with a search and a filter.
import { el, folded, labelled, refill, revealCurrent, select } from "../common/dom.js";
import { route, routeParts } from "../common/server.js";
import { t } from "../common/words.js";

export const STATUSES = ["computed", "declared", "not_encoded", "referred", "informative"];

export function statusBadge(status) {
  return el("span", { class: "badge", "data-status": status }, t(`coverage.${status}`));
}

export function contentsView(pack, { chapters, clauses }, signal) {
  const byId = new Map(clauses.map((clause) => [clause.id, { ...clause, text: folded(`${clause.id} ${clause.title} ${clause.text}`) }]));
  const list = el("div", { class: "clauses" });
  const count = el("small", { role: "status" });
  const search = el("input", { type: "search", placeholder: t("search_help"), oninput: draw });
  const filters = [["", t("coverage.show_all")], ["attention", t("coverage.show_attention")], ["noted", t("coverage.show_noted")]];
  const filter = select([...filters, ...STATUSES.map((status) => [status, t(`coverage.${status}`)])], "", { onchange: draw });

  function link({ id, title, status }) {
    const current = routeParts()[2] === id && "true";
    return el("li", {}, el("a", { href: route("browse", pack.reference, id), "aria-current": current, "data-key": id },
      el("span", { class: "grow" }, el("b", {}, id), " ", title), statusBadge(status)));
  }

  function draw() {
    const words = folded(search.value).split(/\s+/);
    const fits = (clause) => (!filter.value || clause[filter.value] || clause.status === filter.value) && words.every((word) => clause.text.includes(word));
    const found = chapters.map((chapter) => [chapter, chapter.clauses.map((id) => byId.get(id)).filter(fits)]).filter(([, each]) => each.length);
    refill(count, t("clauses_shown", { count: found.reduce((sum, [, each]) => sum + each.length, 0), total: clauses.length }));
    refill(list, found.map(([{ id, title }, each]) => [el("h3", {}, id, " ", title), el("ul", {}, each.map(link))]));
    requestAnimationFrame(() => revealCurrent(list));
  }

  addEventListener("hashchange", draw, { signal });
  draw();
  return [
    labelled(t("search"), search), labelled(t("filter_status"), filter),
    el("p", { class: "buttons" }, el("a", { class: "grow", href: route("browse", pack.reference) }, t("overview")), count), list,
  ];
}
