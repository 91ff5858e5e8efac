// "What would pass?": vary one input, and offer the values that do.
import { bullets, button, checkbox, dialog, el, labelled, refill, select, table } from "../common/dom.js";
import { loaded } from "../common/notices.js";
import { post } from "../common/server.js";
import { caveats } from "../common/verdicts.js";
import { t } from "../common/words.js";

export function showSolver(check, { draft, subject, apply }) {
  const answer = el("div", { "aria-live": "polite" });
  let lever;
  let alone = false;

  function section({ heading, rows, notes }, { path, settable }) {
    const use = ({ cell, shown }) => apply && settable && button(t("use"), () => {
      close();
      apply(path, cell);
    }, { "aria-label": t("use_value", { value: shown }) });
    return [
      el("h3", {}, heading),
      notes && bullets(notes),
      rows.length > 0 && table([t("value"), t("largest_ratio"), t("result.remarks"), ""], rows.map((row) => [el("b", { class: "unbroken" }, row.shown), row.ratio, row.remark, use(row)])),
    ];
  }

  function solve() {
    const varied = lever;
    refill(answer, varied && loaded(async () => {
      const found = await post("solve", { subject, input: varied.input, check: alone ? check.name : null }, draft);
      return [
        found.now && el("p", {}, t("now", { value: found.now })),
        found.sections.map((each) => section(each, varied)),
        caveats({ warnings: found.remarks, readings: found.readings, unchecked: [] }),
      ];
    }));
  }

  const close = dialog(`${t("what_would_pass")} — ${check.title}`, t("close"), loaded(async () => {
    const levers = await post("levers", { subject, check: check.name }, draft);
    if (!levers.length) return el("p", {}, t("no_levers"));
    const menu = select([["", t("choose")], ...levers.map(({ input, title }) => [input, title])], "", { onchange: () => {
      lever = levers.find(({ input }) => input === menu.value);
      solve();
    } });
    return [
      el("div", { class: "buttons" }, labelled(t("vary"), menu), checkbox(t("this_check_alone"), alone, (checked) => {
        alone = checked;
        solve();
      })),
      answer,
    ];
  }));
}
