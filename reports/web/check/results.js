// One subject's checks and values. `context` has the `draft` and its `subject`, and in the form
// also `goTo` for a missing input and `apply` for a value that would pass.
import { button, el } from "../common/dom.js";
import { symbol } from "../common/typeset.js";
import { chip, gauge, tally } from "../common/verdicts.js";
import { t } from "../common/words.js";
import { showDerivation } from "./derivation.js";
import { showSolver } from "./solver.js";

const FITS_A_SCREEN = 10;
const MISSING_NAMED = 3;

export function resultsView({ current: { checks, values }, prompts }, titles, context) {
  const idle = checks.filter(({ verdict }) => verdict === "not_applicable");
  const active = checks.filter((check) => !idle.includes(check));
  // A short list keeps its order, so that nothing jumps while a figure is typed.
  const urgency = ({ verdict }) => ["out_of_scope", "fail"].indexOf(verdict);
  if (active.length > FITS_A_SCREEN) active.sort((one, other) => urgency(other) - urgency(one));
  const [next] = prompts.missing;
  const aside = (key, label, rows) =>
    rows.length > 0 && el("details", { class: "aside", "data-key": key }, el("summary", {}, `${label} (${rows.length})`), el("ul", { class: "rows" }, rows));
  return [
    next && context.goTo && el("p", { class: "next" }, t("next", { count: prompts.missing.length }), " ",
      button(titles[next], () => context.goTo(next), { class: "link", "data-key": "next" })),
    el("ul", { class: "rows summary" }, values.filter(({ summary }) => summary).map((value) => valueRow(value, context, "key"))),
    checks.length > 1 && el("p", { class: "quiet tally" }, tally(checks.map(({ verdict }) => verdict))),
    el("ul", { class: "rows" }, active.map((check) => checkRow(check, context))),
    aside("idle", t("not_applicable"), idle.map((check) => checkRow(check, context))),
    aside("values", t("values"), values.map((value) => valueRow(value, context, "value"))),
  ];
}

function checkRow(check, context) {
  const { name, verdict } = check;
  const held = verdict === "error";
  const figure = check.ratio !== null && el("span", { class: "ratio" }, el("b", {}, check.shown), gauge(check));
  const line = [chip(verdict, held ? t("held") : undefined), el("span", { class: "name" }, check.title, " ", el("small", {}, check.clause)), figure];
  return el("li", { "data-check": name },
    button(line, () => showDerivation(check, context), { class: "row", disabled: held, "data-key": `check ${name}`, title: !held && t("see_derivation") }),
    el("div", { class: "remarks" },
      check.remarks.map((text) => el("small", {}, text)),
      check.readings.length > 0 && el("small", { title: check.readings.join("\n") }, t("rests_on_reading")),
      check.missing.length > 0 && missingLinks(check, context),
      verdict === "fail" && !check.declared && button(t("what_would_pass"), () => showSolver(check, context), { class: "link", "data-key": `solve ${name}` })));
}

function missingLinks({ name, missing }, { goTo }) {
  const named = goTo ? missing.slice(0, MISSING_NAMED) : missing;
  const links = named.map(([input, title], at) =>
    [at > 0 && t("coverage.comma"), goTo ? button(title, () => goTo(input), { class: "link", "data-key": `missing ${name} ${input}` }) : title]);
  return el("small", {}, t("result.missing", { names: "" }), links, missing.length > named.length && ` ${t("priority.more", { count: missing.length - named.length })}`);
}

function valueRow(value, context, key) {
  const line = [el("span", { class: "name" }, value.title, symbol(value.symbol)), el("b", { class: "figure" }, value.shown)];
  return el("li", { "data-value": value.name },
    button(line, () => showDerivation(value, context), { class: "row", "data-key": `${key} ${value.name}`, title: t("see_derivation") }));
}
