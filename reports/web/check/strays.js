// Inputs that came with a file or another edition, and have no field. They are shown, not dropped.
import { bullets, button, el } from "../common/dom.js";
import { t } from "../common/words.js";
import { fieldsOf } from "./problems.js";
import { checkpoint, isGiven, project, subject } from "./project.js";

function* strayCells(cells, fields) {
  for (const [name, cell] of Object.entries(cells)) {
    const field = fields.find((each) => each.name === name);
    if (!isGiven(cell)) continue;
    if (!field || (field.type === "list") !== Boolean(cell.items)) yield [cells, name];
    else for (const item of cell.items ?? []) yield* strayCells(item, field.columns);
  }
}

export function strays(forms, fields, { rebuilt }) {
  const every = [...fields, ...Object.values(forms.kinds).flatMap(fieldsOf)];
  const found = [...strayCells(subject().inputs, fields), ...strayCells(project.draft.inputs, every)];
  const line = ([cells, name]) => [
    el("code", {}, name), ` ${cells[name].text ?? "…"} ${cells[name].unit ?? ""} `,
    button(t("remove"), () => {
      checkpoint();
      delete cells[name];
      rebuilt("id");
    }),
  ];
  return found.length > 0 && el("div", { class: "notice bad" }, t("strays"), bullets(found.map(line)));
}
