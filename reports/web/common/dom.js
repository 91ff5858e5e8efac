// Build elements. A child is a node or a text, and is never read as HTML.
let made = 0;

export function newId() {
  return `e${++made}`;
}

function nodes(children) {
  return children.flat(Infinity).filter((child) => child !== null && child !== undefined && child !== false && child !== "");
}

export function el(tag, attributes = {}, ...children) {
  const node = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") node.addEventListener(name.slice(2), value);
    else if (value !== false && value !== null && value !== undefined) node.setAttribute(name, value === true ? "" : value);
  }
  node.append(...nodes(children));
  return node;
}

export function button(label, onclick, attributes = {}) {
  return el("button", { type: "button", onclick, ...attributes }, label);
}

export function select(options, chosen, attributes) {
  return el("select", attributes, options.map(([value, text]) => el("option", { value, selected: value === chosen }, text)));
}

export function checkbox(label, checked, onchange, attributes = {}) {
  const box = el("input", { type: "checkbox", checked, onchange: () => onchange(box.checked), ...attributes });
  return el("label", { class: "tick" }, box, label);
}

export function labelled(text, control) {
  control.id ||= newId();
  return el("div", { class: "labelled" }, el("label", { for: control.id }, text), control);
}

export function bullets(items, attributes = {}) {
  return el("ul", attributes, items.map((item) => el("li", {}, item)));
}

export function table(headings, rows) {
  return el("div", { class: "scroller", tabindex: 0 }, el("table", { class: "ruled" },
    el("thead", {}, el("tr", {}, headings.map((text) => el("th", { scope: "col" }, text)))),
    el("tbody", {}, rows.map((cells) => el("tr", {}, cells.map((cell) => el("td", {}, cell)))))));
}

/** A fold whose content is built when it is first opened. */
export function fold(summary, content, attributes = {}) {
  const node = el("details", attributes, el("summary", {}, summary));
  node.addEventListener("toggle", () => node.append(...nodes([content()])), { once: true });
  return node;
}

/** Replace the content, keeping the focus and the open folds of elements with a `data-key`. */
export function refill(node, ...children) {
  const focused = node.contains(document.activeElement) && document.activeElement.closest("[data-key]")?.dataset.key;
  const open = new Map([...node.querySelectorAll("details[data-key]")].map((each) => [each.dataset.key, each.open]));
  node.replaceChildren(...nodes(children));
  const keyed = [...node.querySelectorAll("[data-key]")];
  for (const each of keyed.filter(({ dataset }) => open.has(dataset.key))) each.open = open.get(each.dataset.key);
  const again = keyed.find((each) => each.dataset.key === focused);
  (again?.querySelector(":scope > summary") ?? again)?.focus({ preventScroll: true });
}

/** Scroll a list, and nothing around it, until its current item is in view. */
export function revealCurrent(list) {
  const [item, box] = [list.querySelector("[aria-current]")?.getBoundingClientRect(), list.getBoundingClientRect()];
  if (item && (item.top < box.top || item.bottom > box.bottom)) list.scrollTop += item.top - box.top - box.height / 3;
  if (item && (item.left < box.left || item.right > box.right)) list.scrollLeft += item.left - box.left;
}

/** Open a modal dialog, and return the function that closes it. */
export function dialog(title, closeLabel, ...children) {
  const id = newId();
  const close = () => node.close();
  const node = el("dialog", { "aria-labelledby": id, onclose: () => node.remove() },
    el("header", {}, el("h2", { id }, title), button(closeLabel, close)),
    el("div", { class: "content", tabindex: 0 }, children));
  node.addEventListener("mousedown", (event) => event.target === node && close());
  document.body.append(node);
  node.showModal();
  return close;
}

/** Text as it is compared in a search: full and half width, and either case, are alike. */
export function folded(text) {
  return text.normalize("NFKC").toLowerCase();
}
