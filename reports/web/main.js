// The frame around the three pages, and which of them the address names.
import { browsePage } from "./browse/page.js";
import { checkPage } from "./check/page.js";
import { button, el, refill } from "./common/dom.js";
import { loaded } from "./common/notices.js";
import { get, routeParts } from "./common/server.js";
import { language, loadWords, switchLanguage, t } from "./common/words.js";
import { uploadPage } from "./upload/page.js";

const PAGES = { check: checkPage, upload: uploadPage, browse: browsePage };
const main = document.getElementById("page");
let visit = { name: null, leaving: new AbortController() };

function header(name) {
  const links = Object.keys(PAGES).map((each) =>
    el("a", { href: `#/${each}`, "data-key": each, "aria-current": each === name && "page" }, t(`nav_${each}`)));
  const other = () => {
    switchLanguage();
    show();
  };
  return [
    button(t("skip"), () => main.focus(), { class: "skip" }),
    el("span", { class: "brand" }, "kentei"),
    el("nav", { "aria-label": t("pages") }, links),
    button(t("other_language"), other, { class: "plain", "data-key": "lang", lang: language() === "ja" ? "en" : "ja" }),
  ];
}

function pageName() {
  const [name] = routeParts();
  return Object.hasOwn(PAGES, name) ? name : "check";
}

function show() {
  visit.leaving.abort();
  visit = { name: pageName(), leaving: new AbortController() };
  const { name, leaving: { signal } } = visit;
  document.documentElement.lang = language();
  document.title = `${t(`nav_${name}`)} · kentei`;
  document.querySelectorAll("dialog").forEach((dialog) => dialog.close());
  refill(document.getElementById("top"), header(name));
  main.replaceChildren(loaded(async () => {
    const shelf = await get("packs");
    return signal.aborted ? null : PAGES[name](shelf, signal);
  }));
}

await loadWords();
// Within one page, a change of address is that page's own business.
addEventListener("hashchange", () => pageName() !== visit.name && show());
// A file dropped beside its target would otherwise replace the page.
for (const type of ["dragover", "drop"]) {
  addEventListener(type, (event) => event.dataTransfer.types.includes("Files") && event.preventDefault());
}
show();
