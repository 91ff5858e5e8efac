// How a table is to be read: its pack, its kind, and inputs for every row.
import { fieldsOf } from "../check/problems.js";
import { button, el, labelled, refill, select } from "../common/dom.js";
import { actionButton, attempt } from "../common/notices.js";
import { packOptions } from "../common/packs.js";
import { download, get } from "../common/server.js";
import { t } from "../common/words.js";

export function tableOptions(shelf, state, run, outdated) {
  const node = el("div");
  let fields = [];

  function choose(changes) {
    Object.assign(state, changes);
    draw();
    run();
  }

  async function loadFields() {
    const { kinds } = await get("forms", { pack: state.pack });
    const every = (state.kind ? [kinds[state.kind]] : Object.values(kinds)).flatMap(fieldsOf);
    fields = [...new Map(every.filter(({ type }) => type !== "list").map((field) => [field.name, field])).values()];
    draw();
  }

  function settingRow(setting, at) {
    const field = fields.find(({ name }) => name === setting.name);
    const example = field && (field.units[0] ? `… ${field.units[0][0]}` : field.choices.slice(0, 4).map(([name]) => name).join(", "));
    const names = select([["", t("choose")], ...fields.map(({ name, title }) => [name, title])], setting.name, {
      "aria-label": t("setting_name"), "data-key": `name ${at}`, onchange: () => {
        setting.name = names.value;
        draw();
        outdated();
      },
    });
    const text = el("input", { value: setting.text, placeholder: example, "aria-label": t("setting_value"), oninput: () => {
      setting.text = text.value;
      outdated();
    }, onkeydown: (event) => event.key === "Enter" && !event.isComposing && run() });
    return el("div", { class: "buttons" }, names, text,
      button(t("remove"), () => choose({ settings: state.settings.filter((each) => each !== setting) })));
  }

  function draw() {
    const pack = shelf.packs.find(({ reference }) => reference === state.pack);
    const packs = select([["", t("from_the_file")], ...packOptions(shelf)], state.pack, {
      "data-key": "pack", onchange: () => choose({ pack: packs.value, kind: "", settings: [] }),
    });
    const kinds = select([["", t("from_the_file")], ...Object.entries(pack?.kinds ?? {})], state.kind, {
      "data-key": "kind", disabled: !pack, onchange: () => choose({ kind: kinds.value, settings: [] }),
    });
    const template = () => download(`${state.kind || pack.id}.xlsx`, "template", { pack: state.pack, kind: state.kind || null });
    const another = () => {
      state.settings.push({ name: "", text: "" });
      return loadFields();
    };
    refill(node,
      el("div", { class: "buttons" }, labelled(t("pack"), packs), labelled(t("kind"), kinds),
        pack && [actionButton(t("template"), template, { class: "link" }), actionButton(t("add_setting"), another, { class: "link", "data-key": "add" })]),
      state.settings.map(settingRow));
  }

  draw();
  if (state.settings.length) attempt(loadFields);
  return node;
}
