// The Check page: the start, until there is a project, and then its workspace.
import { button, el, refill } from "../common/dom.js";
import { failureNotice, loaded } from "../common/notices.js";
import { get } from "../common/server.js";
import { t } from "../common/words.js";
import { project, replaceDraft, restore } from "./project.js";
import { startView } from "./start.js";
import { saveButton } from "./toolbar.js";
import { workspace } from "./workspace.js";

export function checkPage(shelf, signal) {
  const box = el("div");
  let shown = new AbortController();

  function redraw({ focus = true } = {}) {
    shown.abort();
    shown = new AbortController();
    const leaving = shown.signal;
    refill(box, project.draft ? loaded(() => opened(leaving)) : startView(shelf, redraw));
    if (focus) box.closest("main").focus();
  }

  async function opened(leaving) {
    let forms;
    try {
      forms = await get("forms", { pack: project.draft.pack });
    } catch (failure) {
      // The project outlives a pack that is gone or broken.
      const startAgain = () => {
        replaceDraft(null);
        redraw();
      };
      return el("div", { class: "narrow" }, failureNotice(failure, redraw),
        el("p", { class: "buttons" }, saveButton("submission"), button(t("new"), startAgain)));
    }
    return leaving.aborted ? null : workspace(shelf, forms, redraw, leaving);
  }

  signal.addEventListener("abort", () => shown.abort());
  // Another tab has changed the project; typing on here would write over that.
  addEventListener("storage", ({ key }) => {
    if (key !== "kentei.project") return;
    restore();
    redraw({ focus: false });
  }, { signal });
  if (project.saved) restore();
  redraw({ focus: false });
  return box;
}
