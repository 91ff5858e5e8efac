// What changed between two editions, clause by clause.
import { el, table } from "../common/dom.js";
import { warning } from "../common/notices.js";
import { get, route } from "../common/server.js";
import { t } from "../common/words.js";

const LINE_TAGS = { "+": "ins", "-": "del", " ": "span" };

export async function changesView(old, current) {
  const { changes, titles, warnings, differs } = await get("changes", { old, new: current });
  const heading = ({ clause, status }) => el("h2", {}, Object.hasOwn(titles, clause)
    ? el("a", { href: route("browse", status === "removed" ? old : current, clause) }, `${clause} ${titles[clause]}`)
    : t("revision.rest"));
  const statuses = [...new Set(changes.map(({ status }) => status))];
  const tally = statuses.map((name) => `${t(`revision.${name}`)} ${changes.filter(({ status }) => status === name).length}`).join(t("coverage.comma"));
  const checks = changes.flatMap((change) => change.reached);
  return [
    el("h1", {}, `${old} → ${current}`),
    warnings.map((text) => warning(text)),
    el("p", {}, t(`revision.${differs ? "differs" : changes.length ? "same_meaning" : "same"}`, { tally, checks: new Set(checks).size })),
    changes.map((change, at) => [change.clause !== changes[at - 1]?.clause && heading(change), changeView(change)]),
  ];
}

export function changeView({ what, name, status, aspects, lines, details, checks }) {
  const cells = ({ row, column, old, new: now }) => [row, column, old ?? "—", now ?? "—"];
  return el("section", { class: "card rule-card", "data-change": name },
    el("h3", { class: "buttons" },
      el("span", { class: "badge", "data-status": status }, t(`revision.${status}`)),
      el("span", { class: "grow" }, t(`revision.a_${what}`), " ", el("code", {}, name)),
      el("small", {}, aspects.map((aspect) => t(`revision.in_${aspect}`)).join(t("coverage.comma")))),
    lines.length > 0 && el("pre", { class: "lines" }, lines.map(([mark, line]) => el(LINE_TAGS[mark], {}, `${mark} ${line}`))),
    details.length > 0 && table([t("row"), t("column"), t("before"), t("after")], details.map(cells)),
    checks.map(([kind, titles]) => el("small", { class: "block" }, t("revision.reaches", { kind, checks: titles.join(t("coverage.comma")) }))));
}
