// The list of a project's subjects, each with its verdict.
import { button, el, select } from "../common/dom.js";
import { chip } from "../common/verdicts.js";
import { t } from "../common/words.js";
import { addSubject, project } from "./project.js";

/** `view` is null while no verdict is known. */
export function subjectList(forms, view, switched) {
  const item = ({ id, kind }, at) => {
    const result = view?.subjects[at];
    const label = [
      el("b", {}, id || "—"),
      result && chip(result.verdict),
      el("small", {}, result?.rank && `${t("rank", result)} · `, forms.kinds[kind]?.title ?? kind),
    ];
    return el("li", {}, button(label, () => {
      project.current = at;
      switched();
    }, { "data-key": `subject ${at}`, "aria-current": at === project.current && "true" }));
  };
  return [
    el("h2", {}, t("whole_project"), " ", view && chip(view.verdict)),
    el("ul", {}, project.draft.subjects.map(item)),
  ];
}

export function subjectAdder(forms, added) {
  const titles = Object.entries(forms.kinds).map(([name, { title }]) => [name, title]);
  const kinds = select(titles, project.draft.subjects.at(-1).kind, { "aria-label": t("kind_to_add"), hidden: titles.length === 1 });
  return el("div", { class: "adder" }, kinds, button(t("add_subject"), () => {
    addSubject(kinds.value);
    added();
  }));
}
