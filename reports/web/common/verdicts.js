// A verdict is always told by its word and its mark, as well as by its colour.
import { bullets, el } from "./dom.js";
import { warning } from "./notices.js";
import { t } from "./words.js";

/** From best to worst, as the server numbers them. */
export const VERDICTS = ["not_applicable", "pass", "incomplete", "out_of_scope", "fail", "error"];

export function chip(verdict, label = t(verdict)) {
  return el("span", { class: "chip", "data-verdict": verdict }, label);
}

export function tally(verdicts) {
  const counts = VERDICTS.toReversed().map((name) => [name, verdicts.filter((each) => each === name).length]);
  return counts.filter(([, count]) => count).map(([name, count]) => `${t(name)} ${count}`).join(" · ");
}

/** The limit stands two thirds of the way along. */
export function gauge({ ratio, verdict }) {
  const bar = el("i");
  bar.style.width = `${Math.min(Math.max(ratio, 0) / 1.5, 1) * 100}%`;
  return el("span", { class: "gauge", "data-verdict": verdict, "aria-hidden": "true" }, bar);
}

export function caveats({ warnings, readings, unchecked }) {
  const lists = [["result.readings", readings], ["result.not_checked", unchecked]];
  return [
    warnings.map((text) => warning(text)),
    lists.filter(([, items]) => items.length).map(([key, items]) =>
      el("details", { class: "aside", "data-key": key }, el("summary", {}, `${t(key)} (${items.length})`), bullets(items))),
  ];
}
