// Every field of the project that needs correcting, each a way to get there.
import { bullets, button, el } from "../common/dom.js";
import { problemText } from "../common/notices.js";
import { t } from "../common/words.js";
import { project } from "./project.js";

const FIELD = /^(?:subjects\[(\d+)\]\.)?(?:inputs\.(.*?)(?:\[(\d+)\]\.(.+))?|.*)$/s;

export function fieldsOf(kind) {
  return kind?.groups.flat() ?? [];
}

export function problemList(problems, forms, goTo) {
  const { subjects } = project.draft;
  const line = ({ field, cause }) => {
    const [, own, name = "id", item, column] = FIELD.exec(field);
    const reads = (at) => fieldsOf(forms.kinds[subjects[at].kind]).some((each) => each.name === name);
    const at = own ? Number(own) : [project.current, ...subjects.keys()].find(reads) ?? project.current;
    const title = (key) => forms.kinds[subjects[at].kind].titles[key] ?? key;
    const place = [own ? subjects[at].id : t("shared"), title(name), item && Number(item) + 1, column && title(column)];
    const go = () => (column ? goTo(at, column, Number(item)) : goTo(at, name));
    return [button(place.filter(Boolean).join(" › "), go, { class: "link", "data-key": `problem ${field}` }), " ", problemText({ cause })];
  };
  return problems.length > 0 && el("div", { class: "notice bad" }, el("b", {}, t("to_correct")), bullets(problems.map(line)));
}
