// The control for one cell. `write` takes its new text.
import { el, newId, select } from "../common/dom.js";
import { t } from "../common/words.js";

const MOST_IN_A_MENU = 24;

export function choicesOf(field) {
  return field.type === "boolean" ? [["true", t("yes")], ["false", t("no")]] : field.choices;
}

/** What came with a file stays on show, even if it is none of the options. */
function including(options, value) {
  return options.some(([each]) => each === value) ? options : [...options, [value, value]];
}

export function control(field, text, write, attributes) {
  const choices = choicesOf(field);
  const common = { "data-entry": true, ...attributes };
  if (choices.length && choices.length <= MOST_IN_A_MENU && !field.open) {
    const menu = select(including([["", "—"], ...choices], text), text, { onchange: () => write(menu.value), ...common });
    return { input: menu, nodes: menu };
  }
  const list = choices.length > 0 && el("datalist", { id: newId() }, choices.map(([value, title]) => el("option", { value }, title !== value && title)));
  const input = el("input", {
    value: text,
    class: ["number", "integer"].includes(field.type) && "number",
    list: list && list.id,
    autocomplete: "off",
    spellcheck: "false",
    oninput: () => write(input.value),
    ...common,
  });
  return { input, nodes: [input, list] };
}

/** Yes, no, and unknown, which is never taken for no. */
export function threeStates(field, text, write, attributes) {
  const name = newId();
  const radios = including([...choicesOf(field), ["", t("unknown")]], text).map(([value, label]) =>
    el("label", {}, el("input", { type: "radio", name, value, checked: value === text, "data-entry": true, onchange: () => write(value) }), label));
  const group = el("div", { class: "states", role: "radiogroup", ...attributes }, radios);
  group.focus = () => group.querySelector(":checked").focus();
  return { input: group, nodes: group };
}

export function unitMenu(field, unit, write) {
  const options = including(field.units, unit).map(([value, label]) => [value, label || t("no_unit")]);
  if (options.length === 1) return el("span", { class: "unit-menu" }, options[0][1]);
  const menu = select(options, unit, { class: "unit-menu", "aria-label": t("unit_of", field), onchange: () => write(menu.value) });
  return menu;
}

export function unitOf(field, cell) {
  return cell?.unit ?? field.units[0]?.[0] ?? "";
}

export function cellText(field, cell) {
  if (cell.items) return t("item_count", { count: cell.items.length });
  const label = (options, value) => options.find(([each]) => each === value)?.[1] ?? value ?? "";
  return `${label(choicesOf(field), cell.text)} ${label(field.units, cell.unit)}`.trim();
}
