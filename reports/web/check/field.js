// One row of the form: its caption, its control, and what the latest answer says about it.
import { button, checkbox, el, labelled, newId, refill } from "../common/dom.js";
import { problemText } from "../common/notices.js";
import { route } from "../common/server.js";
import { symbol } from "../common/typeset.js";
import { t } from "../common/words.js";
import { cellText, control, threeStates, unitMenu, unitOf } from "./controls.js";
import { foldedAs } from "./folding.js";
import { listEditor } from "./list.js";
import { cellOf, checkpoint, isGiven, project, subject } from "./project.js";

export function fieldRow(field, actions) {
  const { name } = field;
  const [own, common] = [subject().inputs, project.draft.inputs];
  const shared = !isGiven(cellOf(own, name)) && Boolean(cellOf(common, name));
  const cells = shared ? common : own;
  const path = shared ? `inputs.${name}` : `subjects[${project.current}].inputs.${name}`;
  const [id, captionId] = [newId(), newId()];
  const under = el("div", { class: "under", id: newId() });
  const help = el("small", { id: newId() });
  const mark = el("span", { class: "needed", id: newId() });
  const about = { id, "aria-labelledby": captionId, "aria-describedby": `${mark.id} ${under.id} ${help.id}` };
  const editor = (field.type === "list" ? listEditor : single)(field, cells, path, about, actions);
  const extra = el("div", { class: "extra", hidden: true }, extras(field, cells, shared, actions));
  const more = button("⋯", () => {
    extra.hidden = !extra.hidden;
    more.ariaExpanded = String(!extra.hidden);
  }, { class: "plain more", "aria-label": t("more_about", field), title: t("more"), "aria-expanded": "false" });
  const node = el("div", { class: `field ${field.type}-field`, "data-name": name },
    el("div", { class: "caption" },
      el("label", { for: id, id: captionId }, field.title), symbol(field.symbol),
      shared && [" ", el("span", { class: "badge", title: t("shared_help") }, t("shared"))],
      mark, help),
    el("div", { class: "entry" }, editor.nodes, under), more, extra);
  const given = () => isGiven(cellOf(cells, name)) || isGiven(cellOf(common, name));

  function update(view, unfolded) {
    const paths = [path, `inputs.${name}`, `subjects[${project.current}].inputs.${name}`];
    const problems = view?.problems.filter((each) => paths.includes(each.field)) ?? [];
    const needed = Boolean(view?.prompts.missing.includes(name)) && !given();
    const cell = cellOf(cells, name);
    const hints = [
      !shared && isGiven(cellOf(common, name)) && t("shared_value", { value: cellText(field, common[name]) }),
      view && fallbackText(field, view.prompts),
      view?.own_units.includes(path) && t("own_unit"),
      !field.help && field.patterns.join("  /  "),
      cell?.evidence && `${t("evidence")}: ${cell.evidence}`,
    ];
    node.classList.toggle("wanted", needed);
    refill(mark, needed && t("needed"));
    editor.update(view, problems.length > 0, unfolded);
    refill(under, problems.map((each) => el("p", { class: "problem" }, problemText(each))),
      hints.filter(Boolean).map((hint) => el("small", {}, hint)));
  }

  function goTo(wanted, item) {
    if (wanted !== name && !field.columns.some((column) => column.name === wanted)) return false;
    node.hidden = node.parentNode.hidden = false;
    editor.focus(wanted, item);
    document.activeElement.scrollIntoView({ block: "center" });
    return true;
  }

  return {
    node, update, goTo, field,
    showHelp: (above) => refill(help, field.help && (field.help === above?.field.help ? t("as_above") : field.help)),
    foldedAs: (view) => foldedAs(field, given() || Boolean(cellOf(cells, name)?.evidence), view),
    foldedColumns: editor.foldedColumns ?? (() => 0),
  };
}

function fallbackText({ name, derived }, { filled, fallbacks }) {
  if (Object.hasOwn(filled, name)) return t("from_notation", { value: filled[name] });
  const value = cellOf(fallbacks, name)?.[0];
  return value ? t(derived ? "derived_value" : "default_value", { value }) : derived && t("derived_if_blank");
}

function single(field, cells, path, about, { changed }) {
  const cell = () => cellOf(cells, field.name);
  let unit = unitOf(field, cell());
  const write = (text) => {
    cells[field.name] = { evidence: cell()?.evidence, text, unit };
    changed();
  };
  const make = field.type === "boolean" ? threeStates : control;
  const { input, nodes } = make(field, cell()?.text ?? "", write, { ...about, placeholder: field.range || null });
  const units = field.units.length > 0 && unitMenu(field, unit, (chosen) => {
    unit = chosen;
    write(cell()?.text ?? "");
  });
  return {
    nodes: el("div", { class: "controls" }, nodes, units),
    focus: () => input.focus(),
    update: (view, wrong) => {
      input.ariaInvalid = String(wrong);
      if (units) units.classList.toggle("overruled", Boolean(view?.own_units.includes(path)));
    },
  };
}

function extras(field, cells, shared, { changed, rebuilt }) {
  const { name } = field;
  const [own, common] = [subject().inputs, project.draft.inputs];
  const evidence = el("input", { value: cellOf(cells, name)?.evidence ?? "", oninput: () => {
    cells[name] = { ...cellOf(cells, name), evidence: evidence.value };
    changed();
  } });
  const share = (checked) => {
    checkpoint();
    if (!checked && cellOf(common, name)) own[name] = structuredClone(common[name]);
    if (!checked && !isGiven(cellOf(common, name))) delete common[name];
    if (checked && !isGiven(cellOf(common, name))) common[name] = cellOf(own, name) ?? {};
    if (checked) delete own[name];
    rebuilt(name);
  };
  return [
    field.type !== "list" && labelled(t("evidence"), evidence),
    checkbox(t("share"), shared, share),
    el("small", {}, el("code", {}, name), " ", field.range, field.patterns.join("  /  "), " ",
      field.clause && el("a", { href: route("browse", project.draft.pack, field.clause) }, t("explain.clause", { clauses: field.clause }))),
  ];
}
