// The Browse page. Its addresses are #/browse/PACK, then /CLAUSE, or /since/EARLIER-PACK.
import { el, labelled, refill, select } from "../common/dom.js";
import { brokenPacks, loaded } from "../common/notices.js";
import { editionsOf, packOptions } from "../common/packs.js";
import { get, route, routeParts } from "../common/server.js";
import { t } from "../common/words.js";
import { changesView } from "./changes.js";
import { clauseView } from "./clause.js";
import { contentsView } from "./contents.js";
import { overview } from "./overview.js";

export function browsePage(shelf, signal) {
  const box = el("div");
  let open = null;

  function shelfView() {
    return el("div", { class: "narrow" }, el("h1", {}, t("browse_title")), el("p", { class: "quiet" }, t("browse_help")), brokenPacks(shelf),
      el("div", { class: "cards" }, shelf.packs.map((pack) => el("section", { class: "card" },
        el("h2", {}, el("a", { href: route("browse", pack.reference) }, pack.title), " ", el("small", {}, pack.edition)),
        el("p", { class: "quiet" }, pack.standard)))));
  }

  function opened(pack) {
    const editions = editionsOf(shelf, pack);
    const earlier = editions.slice(editions.indexOf(pack) + 1);
    const packs = select(packOptions(shelf), pack.reference, { "data-key": "pack", onchange: () => (location.hash = route("browse", packs.value)) });
    const article = el("article", { tabindex: -1 });
    let contents;
    const fetched = () => (contents ??= get("contents", { pack: pack.reference }).catch((failure) => {
      contents = null;
      throw failure;
    }));
    const list = loaded(async () => contentsView(pack, await fetched(), signal));
    refill(box, el("div", { class: "reader" }, el("nav", { "aria-label": t("clauses") }, labelled(t("pack"), packs), list), article));
    const show = (clause, other) => {
      refill(article, loaded(async () => {
        if (clause === "since" && other) return changesView(other, pack.reference);
        return clause ? clauseView(pack, clause, other, earlier[0]) : overview(pack, await fetched(), earlier);
      }));
      if (clause) article.focus({ preventScroll: true });
      if (clause) article.scrollIntoView({ block: "start" });
    };
    return { pack, show };
  }

  function follow() {
    const [page, named, clause, other] = routeParts();
    if (page !== "browse") return;
    const pack = shelf.packs.find(({ id, reference }) => named === reference || named === id);
    if (pack !== open?.pack) open = pack && opened(pack);
    if (open) open.show(clause, other);
    else refill(box, shelfView());
  }

  addEventListener("hashchange", follow, { signal });
  follow();
  return box;
}
