// The Upload page. The files stay in this tab, and are sent again for whatever is asked of them.
import { ENDINGS } from "../check/toolbar.js";
import { button, el, refill } from "../common/dom.js";
import { actionButton, brokenPacks, loaded } from "../common/notices.js";
import { chooseFiles, download, post } from "../common/server.js";
import { caveats, chip } from "../common/verdicts.js";
import { t } from "../common/words.js";
import { explorer } from "./explorer.js";
import { tableOptions } from "./options.js";
import { showRow } from "./row.js";

const TABLES = ".csv,.tsv,.txt,.xlsx,.xlsm,.xls,.xlsb,.ods";
const SUBMISSION = /\.(ya?ml|json)$/i;
const state = { file: null, lists: [], pack: "", kind: "", settings: [] };

/** All that a request needs, as it stands now. */
function source() {
  const table = !SUBMISSION.test(state.file.name);
  const files = [state.file, ...(table ? state.lists : [])];
  const settings = state.settings.filter(({ name, text }) => name && text.trim()).map(({ name, text }) => `${name}=${text}`);
  const options = table && { pack: state.pack || null, kind: state.kind || null, setting: settings };
  return {
    stem: state.file.name.replace(/\.[^.]*$/, ""),
    body: new Blob(files),
    parameters: { name: files.map(({ name }) => name), size: files.map(({ size }) => size), ...options },
  };
}

export function uploadPage(shelf, signal) {
  const chosen = el("div", { class: "buttons" });
  const options = el("div");
  const outcome = el("div");
  let running = new AbortController();

  function drawFiles() {
    const table = !SUBMISSION.test(state.file?.name ?? "");
    const addLists = (files) => set({ lists: [...state.lists, ...files] });
    refill(chosen,
      button(t("choose_file"), () => chooseFiles(`${TABLES},.yaml,.yml,.json`, false, take), { class: "primary", "data-key": "file" }),
      state.file ? el("b", {}, state.file.name) : el("span", { class: "quiet" }, t("or_drop")),
      state.file && table && [
        state.lists.map((file) => button(`${file.name} ×`, () => set({ lists: state.lists.filter((each) => each !== file) }), { "aria-label": t("remove_file", file) })),
        button(t("add_list_file"), () => chooseFiles(TABLES, true, addLists), { class: "link", "data-key": "list" }),
      ]);
    options.hidden = !table;
  }

  function take([file, ...lists]) {
    if (file) set({ file, lists });
  }

  function set(changes) {
    Object.assign(state, changes);
    drawFiles();
    run();
  }

  function run() {
    running.abort();
    running = new AbortController();
    if (!state.file) return;
    const [sent, stop] = [source(), running.signal];
    const unsettled = /\.(csv|tsv|txt)$/i.test(state.file.name) && !state.pack;
    refill(outcome, loaded(async () => {
      try {
        return resultsOf(await post("results", sent.parameters, sent.body, stop), sent);
      } catch (failure) {
        if (unsettled && !failure.gone) failure.errors.push({ cause: t("choose_pack_and_kind") });
        throw failure;
      }
    }));
  }

  // Results must not stand beside options that they were not checked with.
  const outdated = () => {
    running.abort();
    refill(outcome, state.file && button(t("check_again"), run, { class: "primary" }));
  };
  refill(options, tableOptions(shelf, state, run, outdated));
  signal.addEventListener("abort", () => running.abort());
  addEventListener("drop", (event) => take([...event.dataTransfer.files]), { signal });
  set({});
  return el("div", { class: "wide" },
    el("h1", {}, t("upload_title")), el("p", { class: "quiet" }, t("upload_help")), brokenPacks(shelf),
    el("div", { class: "card drop" }, options, chosen), outcome);
}

function resultsOf(results, sent) {
  const save = (what) => actionButton(t(`save_${what}`), () =>
    download(sent.stem + ENDINGS[what], "export", { ...sent.parameters, what }, sent.body), { class: what === "xlsx" && "primary" });
  const counts = Object.entries(results.counts).map(([verdict, count]) => `${t(verdict)} ${count.toLocaleString("en")}`);
  return el("section", { class: "outcome-pane", "aria-label": t("results") },
    el("div", { class: "buttons" },
      el("h2", { role: "status" }, t("result.overall"), " ", chip(results.verdict)),
      el("span", { class: "grow" }, counts.join(" · "), el("small", { class: "block" }, `${results.title} (${results.pack})`)),
      el("div", { class: "buttons" }, el("span", { class: "quiet" }, t("download")), ["record", "sheet", "csv", "xlsx"].map(save))),
    caveats(results.caveats),
    explorer(results.grids, (grid, row) => showRow(grid, row, sent)));
}
