// Waiting, and what went wrong.
import { bullets, button, dialog, el, refill } from "./dom.js";
import { Failure } from "./server.js";
import { t } from "./words.js";

const FOR_THE_TERMINAL = /--[a-z]|`kentei /;

export function problemText({ cause, remedy }) {
  const quoted = (text) => text.replace(/`([^`]*)`/g, "“$1”");
  return [quoted(cause), remedy && !FOR_THE_TERMINAL.test(remedy) && el("span", { class: "remedy" }, quoted(remedy))];
}

export function failureNotice(failure, retry) {
  if (!(failure instanceof Failure)) throw failure;
  const lines = failure.errors.map((error) => {
    const place = error.file ? [error.file, error.line].filter(Boolean).join(":") : error.field;
    return [place && el("code", {}, place), " ", problemText(error)];
  });
  return el("div", { class: "notice bad", role: "alert" }, bullets(lines), retry && button(t("retry"), retry));
}

export function warning(...children) {
  return el("div", { class: "notice" }, children);
}

/** A box that says it is waiting, and then holds what `make` gives, or why it could not. */
export function loaded(make) {
  const box = el("div", { class: "loaded" });
  const fill = async () => {
    refill(box, el("p", { class: "waiting", role: "status" }, t("working")));
    try {
      refill(box, await make());
    } catch (failure) {
      refill(box, failureNotice(failure, fill));
    }
  };
  fill();
  return box;
}

export async function attempt(action) {
  try {
    await action();
  } catch (failure) {
    dialog(t("could_not"), t("close"), failureNotice(failure));
  }
}

/** A button that shows it is busy until its action ends. */
export function actionButton(label, action, attributes) {
  const node = button(label, async () => {
    if (node.ariaBusy) return;
    node.ariaBusy = "true";
    await attempt(action);
    node.ariaBusy = null;
  }, attributes);
  return node;
}

export function brokenPacks(shelf) {
  return shelf.broken.map(({ name, text }) =>
    el("details", { class: "notice bad", open: true }, el("summary", {}, t("broken_pack", { name })), el("pre", {}, text)));
}
