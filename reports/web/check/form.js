// The current subject's form. It is built once; each answer only marks, shows and hides its fields.
import { button, checkbox, el, labelled, newId, refill } from "../common/dom.js";
import { problemText } from "../common/notices.js";
import { t } from "../common/words.js";
import { fieldRow } from "./field.js";
import { fieldsOf } from "./problems.js";
import { addSubject, project, removeSubject, subject } from "./project.js";
import { strays } from "./strays.js";

const unfolded = { idle: false, derived: false };

export function subjectForm(forms, actions) {
  const kind = forms.kinds[subject().kind] ?? { title: subject().kind, groups: [] };
  const groups = kind.groups.map((fields) => {
    const rows = fields.map((field) => fieldRow(field, actions));
    return { rows, node: el("section", {}, rows.map(({ node }) => node)) };
  });
  const rows = groups.flatMap((group) => group.rows);
  const id = identity(actions);
  const folds = el("div", { class: "buttons folds" });
  const node = el("div", { onkeydown: onEnter },
    el("header", { class: "buttons" }, el("h2", { class: "grow" }, kind.title), subjectButtons(actions)),
    kind.help && el("p", { class: "quiet" }, kind.help),
    id.node, strays(forms, fieldsOf(kind), actions), groups.map((group) => group.node), folds);
  let view = null;

  function refold() {
    const reasons = rows.map((row) => row.foldedAs(view));
    rows.forEach((row, at) => {
      const inUse = row.node.contains(document.activeElement);
      row.node.hidden = Boolean(reasons[at]) && !unfolded[reasons[at]] && !inUse;
      row.node.classList.toggle("idle", reasons[at] === "idle");
      row.update(view, unfolded);
    });
    for (const group of groups) {
      const shown = group.rows.filter((row) => !row.node.hidden);
      shown.forEach((row, at) => row.showHelp(shown[at - 1]));
      group.node.hidden = !shown.length;
    }
    refill(folds, Object.keys(unfolded).map((reason) => {
      const count = reasons.filter((each) => each === reason).length + rows.reduce((sum, row) => sum + row.foldedColumns(view, reason), 0);
      return count > 0 && checkbox(t(`show_${reason}`, { count }), unfolded[reason], (checked) => {
        unfolded[reason] = checked;
        refold();
      }, { "data-key": reason });
    }));
  }

  function goTo(name, item) {
    if (!rows.some((row) => row.goTo(name, item))) id.input.focus();
  }

  function update(latest) {
    view = latest;
    id.update(view);
    refold();
  }

  refold();
  return { node, update, goTo };
}

function identity({ changed }) {
  const problem = el("p", { class: "problem", id: newId() });
  const input = el("input", { value: subject().id, "aria-describedby": problem.id, "data-entry": true, oninput: () => {
    subject().id = input.value;
    changed();
  } });
  const update = (view) => {
    const found = view?.problems.find(({ field }) => field === `subjects[${project.current}].id`);
    input.ariaInvalid = String(Boolean(found));
    refill(problem, found && problemText(found));
  };
  return { input, update, node: el("div", { class: "identity" }, labelled(t("subject_id"), input), problem) };
}

function subjectButtons({ rebuilt }) {
  const doing = (action) => () => {
    action();
    rebuilt("id");
  };
  return [
    button(t("duplicate"), doing(() => addSubject(subject().kind, subject().inputs))),
    project.draft.subjects.length > 1 && button(t("remove"), doing(removeSubject)),
  ];
}

/** Enter moves to the next field, as in a spreadsheet, unless it ends a Japanese conversion. */
function onEnter(event) {
  if (event.key !== "Enter" || event.isComposing || event.keyCode === 229) return;
  const entries = [...event.currentTarget.querySelectorAll("[data-entry]:not([type=radio]:not(:checked))")].filter((each) => each.offsetParent);
  const at = entries.indexOf(event.target);
  if (at < 0) return;
  event.preventDefault();
  const next = entries[at + (event.shiftKey ? -1 : 1)];
  next?.focus();
  next?.select?.();
}
