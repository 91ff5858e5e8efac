// Ways to begin a project: a kind of a pack, an example, or a submission's file.
import { bullets, button, dialog, el } from "../common/dom.js";
import { actionButton, attempt, brokenPacks, loaded } from "../common/notices.js";
import { newestEditions } from "../common/packs.js";
import { chooseFiles, get, post } from "../common/server.js";
import { t } from "../common/words.js";
import { project, replaceDraft, startProject, undo } from "./project.js";

export function startView(shelf, redraw) {
  const card = (pack) => el("section", { class: "card", "aria-label": pack.title },
    el("h2", {}, pack.title),
    el("p", { class: "quiet" }, pack.standard),
    el("p", { class: "buttons" }, Object.entries(pack.kinds).map(([kind, title]) => button(title, () => {
      startProject(pack.reference, kind);
      redraw();
    }))),
    button(t("examples"), () => pickExample(pack, redraw), { class: "link" }));
  return el("div", { class: "narrow" },
    el("h1", {}, t("start")),
    el("p", { class: "buttons" }, el("span", { class: "quiet grow" }, t("start_help")), undoButton(redraw), openButton(redraw)),
    brokenPacks(shelf),
    el("div", { class: "cards" }, newestEditions(shelf).map(card)));
}

export function undoButton(redraw) {
  return project.undoable && button(t("undo"), () => {
    undo();
    redraw();
  }, { title: t("undo_help"), "data-key": "undo" });
}

export function openButton(redraw) {
  const open = ([file]) => attempt(async () => {
    replaceDraft(await post("open", {}, file));
    redraw();
  });
  return button(t("open"), () => chooseFiles(".yaml,.yml,.json", false, open), { "data-key": "open" });
}

export async function loadExample(pack, name) {
  replaceDraft(await get("sample", { pack, name }));
}

export function pickExample({ reference: pack, kinds }, redraw) {
  const item = (sample, remark) => [
    actionButton(sample.title, async () => {
      await loadExample(pack, sample.name);
      close();
      redraw();
    }, { class: "link" }),
    " ", el("small", {}, remark),
  ];
  const projects = async () => {
    const samples = await get("samples", { pack });
    return samples.length > 0 && [
      el("h3", {}, t("whole_projects")),
      bullets(samples.map((sample) => item(sample, t("subject_count", sample)))),
    ];
  };
  const single = async () => {
    const samples = await get("samples", { pack, beside_rules: true });
    if (!samples.length) return el("p", { class: "quiet" }, t("no_examples"));
    return [...new Set(samples.map(({ kind }) => kind))].map((kind) => [
      el("h3", {}, kinds[kind]),
      bullets(samples.filter((each) => each.kind === kind).map((each) => item(each, t(each.printed ? "coverage.is_printed" : "coverage.is_worked")))),
    ]);
  };
  const close = dialog(t("examples_title"), t("close"), loaded(projects), loaded(single));
}
