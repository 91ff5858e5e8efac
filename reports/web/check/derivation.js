// How one figure or verdict comes about, typeset as on the calculation sheet.
import { dialog, el } from "../common/dom.js";
import { loaded } from "../common/notices.js";
import { post, route } from "../common/server.js";
import { typeset } from "../common/typeset.js";
import { chip } from "../common/verdicts.js";
import { t } from "../common/words.js";

export function showDerivation({ name }, { draft, subject }) {
  const heading = el("span", {}, t("derivation"));
  dialog(heading, t("close"), loaded(async () => {
    // The headline comes with the steps, so that both are of the same inputs.
    const { about, tree } = await post("derivation", { subject, name }, draft);
    const steps = typeset(tree);
    heading.replaceChildren(about.title);
    // The sheet works from the inputs down; here the answer is wanted first.
    const last = [...steps.querySelectorAll(".derivation > .step")].at(-1);
    const answer = last?.querySelector(".title").textContent.startsWith(about.title) && last.cloneNode(true);
    return [
      el("p", { class: "buttons headline" }, about.verdict && chip(about.verdict), el("b", { class: "grow" }, about.shown),
        el("a", { href: route("browse", draft.pack, about.clause) }, t("explain.clause", { clauses: about.clause }))),
      about.remarks?.map((text) => el("p", { class: "quiet" }, text)),
      answer && [el("div", { class: "typeset answer" }, answer), el("h3", {}, t("from_the_inputs"))],
      steps,
    ];
  }));
}
