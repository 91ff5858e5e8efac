// One rule: typeset, as it is written, and with what it uses and feeds.
import { el, fold, table } from "../common/dom.js";
import { route } from "../common/server.js";
import { symbol, typeset } from "../common/typeset.js";
import { t } from "../common/words.js";

const CASES_SHOWN = 3;

export function ruleView(pack, rule) {
  const { forms } = rule;
  const form = ({ title, tree }) => [forms.length > 1 && el("small", { class: "block" }, title), typeset(tree)];
  const later = forms.length > CASES_SHOWN ? forms.slice(1) : [];
  const link = ({ name, title, clause, ...rest }) =>
    el(clause ? "a" : "span", { href: clause && route("browse", pack.reference, clause, name), title: name }, title, symbol(rest.symbol), clause && el("small", {}, ` (${clause})`));
  const links = (key, rules) => rules.length > 0 && [el("dt", {}, t(key)), el("dd", {}, rules.map((each, at) => [at > 0 && t("coverage.comma"), link(each)]))];
  const tested = rule.examples ? t("coverage.example_counts", { count: rule.examples, printed: rule.printed }) : t("coverage.unexercised");
  return el("section", { class: "card rule-card", "data-rule": rule.name },
    el("h3", { class: "buttons" },
      el("span", { class: "badge" }, t(`coverage.role_${rule.role}`)),
      el("span", { class: "grow" }, rule.title, rule.unit && el("small", {}, ` [${rule.unit}]`)),
      rule.equation && el("small", {}, t("explain.equation", { equations: rule.equation }))),
    rule.help && el("p", { class: "quiet" }, rule.help),
    forms.slice(0, forms.length - later.length).map(form),
    later.length > 0 && fold(t("other_cases", { count: later.length }), () => later.map(form), { class: "aside" }),
    rule.table && fold(t("table_rows", { count: rule.table.rows.length }), () => table(rule.table.headings, rule.table.rows), { class: "aside", open: rule.table.rows.length <= 20 }),
    el("dl", {}, links("uses", rule.reads), links("feeds", rule.feeds),
      el("dt", {}, t("kind")), el("dd", {}, rule.kinds.join(t("coverage.comma"))),
      el("dt", {}, t("tested_by")), el("dd", {}, tested, rule.rows && ` · ${t("coverage.rows_read", rule.rows)}`)),
    fold([t("as_written"), " ", el("code", {}, `${rule.file}:${rule.line}`)], () => el("pre", {}, rule.written), { class: "aside" }));
}
