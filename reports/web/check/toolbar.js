// The project's name and edition, and its files.
import { button, el, labelled, select } from "../common/dom.js";
import { actionButton } from "../common/notices.js";
import { editionsOf } from "../common/packs.js";
import { download } from "../common/server.js";
import { t } from "../common/words.js";
import { project, replaceDraft, save } from "./project.js";
import { openButton, pickExample, undoButton } from "./start.js";

export const ENDINGS = { submission: ".yaml", sheet: ".html", record: ".record.json", xlsx: ".results.xlsx", csv: ".results.csv" };

export function saveButton(what) {
  return actionButton(t(`save_${what}`), () => {
    const { draft } = project;
    return download((draft.project.trim() || draft.pack) + ENDINGS[what], "download", { what }, draft);
  }, { class: what === "sheet" && "primary", "data-key": what });
}

export function toolbar(shelf, pack, redraw) {
  const { draft } = project;
  const name = el("input", { value: draft.project, "data-key": "project", oninput: () => {
    draft.project = name.value;
    save();
  } });
  const editions = editionsOf(shelf, pack).map((each) => [each.reference, each.edition]);
  const edition = select(editions, pack.reference, { onchange: () => {
    draft.pack = edition.value;
    save();
    redraw();
  } });
  const startAgain = () => {
    replaceDraft(null);
    redraw();
  };
  return [
    el("h1", {}, pack.title),
    editions.length > 1 && labelled(t("edition"), edition),
    el("div", { class: "grow" }, labelled(t("project"), name)),
    el("div", { class: "buttons" },
      button(t("new"), startAgain), openButton(redraw), button(t("examples"), () => pickExample(pack, redraw)), undoButton(redraw)),
    el("div", { class: "buttons", role: "group", "aria-label": t("download") },
      el("span", { class: "quiet" }, t("download")), ["submission", "xlsx", "record", "sheet"].map(saveButton)),
  ];
}
