// Subjects, form and results side by side, kept in step with the draft.
import { button, el, refill, revealCurrent } from "../common/dom.js";
import { failureNotice, warning } from "../common/notices.js";
import { caveats, chip } from "../common/verdicts.js";
import { t } from "../common/words.js";
import { subjectForm } from "./form.js";
import { liveCheck } from "./live.js";
import { problemList } from "./problems.js";
import { project, save, setOwn, subject } from "./project.js";
import { resultsView } from "./results.js";
import { subjectAdder, subjectList } from "./subjects.js";
import { toolbar } from "./toolbar.js";

export function workspace(shelf, forms, redraw, signal) {
  const { pack } = forms;
  const tools = el("div", { class: "toolbar" });
  const unsaved = warning(t("not_kept"));
  const subjects = el("div", { class: "subjects judged" });
  const sheet = el("section", { class: "inputs-pane", "aria-label": t("inputs") });
  const results = el("div", { class: "judged" });
  const status = el("span", { class: "judged", role: "status" });
  const pane = el("section", { class: "results-pane", tabindex: -1, "aria-label": t("results") },
    el("header", {}, el("h2", {}, t("results")), status, el("small", { class: "updating" }, t("updating"))), results);
  const peek = el("span", { class: "judged" });
  const node = el("div", { class: "workspace" }, tools, unsaved,
    el("div", { class: "panes" },
      el("nav", { "aria-label": t("subjects") }, subjects, subjectAdder(forms, () => rebuilt("id"))), sheet, pane),
    el("div", { class: "peek" }, peek, button(t("see_results"), () => pane.focus())));
  let form;
  let last = "";

  const check = liveCheck({ pending: () => (node.dataset.state = "stale"), show, failed }, signal);

  function changed() {
    save();
    unsaved.hidden = project.saved;
    check(true);
  }

  function listSubjects(view, onSwitch) {
    const { scrollLeft = 0 } = subjects.querySelector("ul") ?? {};
    refill(subjects, subjectList(forms, view, onSwitch));
    subjects.querySelector("ul").scrollLeft = scrollLeft;
    revealCurrent(subjects.querySelector("ul"));
  }

  function clear(notice) {
    last = "";
    listSubjects(null, rebuilt);
    [status, peek].forEach((each) => refill(each));
    refill(results, notice);
  }

  /** After a change to more than one field. `focus` is a field's name, or `id`. */
  function rebuilt(focus) {
    form = subjectForm(forms, { changed, rebuilt });
    refill(tools, toolbar(shelf, pack, redraw));
    refill(sheet, form.node);
    clear();
    changed();
    check();
    if (focus) form.goTo(focus);
  }

  /** The list keeps its verdicts meanwhile, faded like any that await an answer. */
  function switched(view) {
    const current = node.dataset.state === "current";
    rebuilt();
    if (current) listSubjects(view, rebuilt);
  }

  function failed(failure) {
    node.dataset.state = "failed";
    if (last === failure.message) return;
    clear(failureNotice(failure, () => check()));
    form.update(null);
    refill(peek, t("no_verdict"));
    last = failure.message;
  }

  function show(view) {
    if (view.digest !== forms.digest) return redraw({ focus: false });
    node.dataset.state = "current";
    const said = JSON.stringify([view, project.draft.subjects.map(({ id }) => id)]);
    form.update(view);
    if (said === last) return;
    last = said;
    listSubjects(view, () => switched(view));
    for (const each of [status, peek]) refill(each, el("b", {}, subject().id), " ", chip(view.current.verdict));
    const apply = (path, cell) => {
      setOwn(path, cell);
      rebuilt(path[0]);
    };
    refill(results,
      view.caveats.warnings.map((text) => warning(text)),
      problemList(view.problems, forms, goTo),
      resultsView(view, forms.kinds[subject().kind].titles, { draft: project.draft, subject: project.current, goTo: form.goTo, apply }),
      caveats({ ...view.caveats, warnings: [] }));
  }

  function goTo(at, ...place) {
    if (at !== project.current) {
      project.current = at;
      rebuilt();
    }
    form.goTo(...place);
  }

  // The rules may have been edited meanwhile.
  addEventListener("focus", () => check(), { signal });
  rebuilt();
  return node;
}
