// One row in full. It comes back as a draft, so the form's own results and derivations serve.
import { replaceDraft } from "../check/project.js";
import { resultsView } from "../check/results.js";
import { button, dialog, el } from "../common/dom.js";
import { loaded } from "../common/notices.js";
import { post, route } from "../common/server.js";
import { VERDICTS, chip } from "../common/verdicts.js";
import { t } from "../common/words.js";

export function showRow({ columns, title }, row, sent) {
  const text = ({ labels, codes }) => labels[codes[row]];
  const { verdicts, codes } = columns.find(({ part }) => part === "verdict");
  const id = text(columns[0]);
  const unread = () => [chip("error"), columns.filter(({ part }) => part === "remark").map((column) => el("p", {}, text(column)))];
  const checked = async () => {
    const draft = await post("row", { ...sent.parameters, id }, sent.body);
    const view = await post("live", { subject: 0 }, draft);
    const edit = () => {
      replaceDraft(draft);
      location.hash = route("check");
    };
    return [
      el("p", { class: "buttons headline" }, el("span", { class: "grow" }, chip(view.verdict)), button(t("edit_in_form"), edit)),
      resultsView(view, {}, { draft, subject: 0 }),
    ];
  };
  dialog(`${id} — ${title}`, t("close"), VERDICTS[verdicts[codes[row]]] === "error" ? unread() : loaded(checked));
}
