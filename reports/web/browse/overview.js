// A pack at a glance: how much of its standard is encoded and tested.
import { bullets, el } from "../common/dom.js";
import { warning } from "../common/notices.js";
import { route } from "../common/server.js";
import { t } from "../common/words.js";
import { STATUSES, statusBadge } from "./contents.js";

const SHARES = ["computed", "declared", "printed", "rules", "branches", "outcomes"];

export function overview(pack, { totals, differing, fault }, earlier) {
  const share = (name) => el("li", { class: "card" }, el("b", {}, `${totals[name].count} / ${totals[name].total}`), t(`coverage.share_${name}`));
  return [
    el("h1", {}, pack.title, " ", el("small", {}, pack.reference)),
    el("p", {}, pack.standard),
    pack.warnings.map((text) => warning(text)),
    fault && el("div", { class: "notice bad" }, t("examples_unread"), el("pre", {}, fault)),
    differing.length > 0 && el("div", { class: "notice bad" }, t("examples_differ"), bullets(differing)),
    earlier.map(({ reference, edition }) => el("p", {}, el("a", { href: route("browse", pack.reference, "since", reference) }, t("changes_since", { edition })))),
    el("h2", {}, t("coverage.page_title")),
    el("p", { class: "buttons" }, STATUSES.map((status) => el("span", {}, statusBadge(status), " ", totals.statuses[status]))),
    el("ul", { class: "shares" }, SHARES.filter((name) => totals[name].total).map(share)),
    el("p", { class: "quiet" }, t("coverage.method")),
  ];
}
