// One clause: its rules, readings, examples and gaps, and how it changed.
import { loadExample } from "../check/start.js";
import { bullets, el, fold, table } from "../common/dom.js";
import { actionButton, loaded } from "../common/notices.js";
import { get, route } from "../common/server.js";
import { t } from "../common/words.js";
import { changeView } from "./changes.js";
import { statusBadge } from "./contents.js";
import { ruleView } from "./rule.js";

const ROLES = ["check", "declaration", "value", "function", "table", "set", "constraint", "input"];

/** The rule that was `linked` to comes first. */
export async function clauseView(pack, id, linked, earlier) {
  const clause = await get("clause", { pack: pack.reference, id });
  const place = ({ name, role }) => (name === linked ? -1 : ROLES.indexOf(role));
  const section = (heading, items) => items.length > 0 && [el("h2", {}, heading), items];
  const unlisted = clause.examples - clause.exercised_by.length;
  return [
    el("h1", {}, `${clause.id} ${clause.title} `, statusBadge(clause.status)),
    clause.document && el("p", {}, t("coverage.left_to", clause)),
    el("p", { class: "quiet" }, clause.rules.length ? t("coverage.example_counts", { count: clause.examples, printed: clause.printed }) : t("coverage.no_rules")),
    section(t("coverage.readings"), clause.notes.map(noteView)),
    section(t("coverage.rules"), clause.rules.toSorted((one, other) => place(one) - place(other)).map((rule) => ruleView(pack, rule))),
    clause.gaps.length > 0 && [el("h2", {}, t("coverage.gaps")), bullets(clause.gaps.map(gapView))],
    section(t("coverage.exercised_by"), clause.exercised_by.map((example) => exampleView(pack, example))),
    unlisted > 0 && el("p", { class: "quiet" }, t("priority.more", { count: unlisted })),
    earlier && [el("h2", {}, t("changes_since", earlier)), loaded(async () => {
      const { changes } = await get("changes", { old: earlier.reference, new: pack.reference });
      const own = changes.filter((change) => change.clause === id);
      return own.length ? own.map(changeView) : el("p", { class: "quiet" }, t("clause_unchanged"));
    })],
  ];
}

function noteView({ standing, discrepancy, text }) {
  const badge = (key) => [el("span", { class: "badge", "data-status": standing }, t(key)), " "];
  return el("p", {}, badge(`explain.${standing}`), discrepancy && badge("coverage.discrepancy"), text);
}

function gapView({ rule, what, text }) {
  const outcome = () => (text === "refused" ? t("coverage.gap_refused") : t("coverage.gap_verdict", { verdict: t(text) }));
  return [el("code", {}, rule), " ", what === "outcome" ? outcome() : t(`coverage.gap_${what}`, { text })];
}

function written(value) {
  if (typeof value === "string") return value;
  return Array.isArray(value) ? value.map(written).join("; ") : Object.entries(value).map(([key, each]) => `${key}: ${written(each)}`).join(", ");
}

function exampleView(pack, { name, source, printed, inputs, expected }) {
  const open = async () => {
    await loadExample(pack.reference, name);
    location.hash = route("check");
  };
  const rows = (said) => Object.entries(said).map(([key, value]) => [el("code", {}, key), written(value)]);
  const expectations = Object.entries(expected).flatMap(([key, said]) => rows(typeof said === "string" || Array.isArray(said) ? { [key]: said } : said));
  return fold([el("span", { class: "badge" }, t(printed ? "coverage.is_printed" : "coverage.is_worked")), " ", name], () => [
    el("p", { class: "buttons" }, el("span", { class: "quiet grow" }, source), actionButton(t("edit_in_form"), open)),
    el("div", { class: "pair" }, table([t("inputs"), ""], rows(inputs)), table([t("expected"), ""], expectations)),
  ], { class: "example" });
}
