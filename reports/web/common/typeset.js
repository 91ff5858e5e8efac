// Build what the server has typeset. Only known tags and attributes get through.
import { el } from "./dom.js";

const MATHML = "http://www.w3.org/1998/Math/MathML";
const MATH_TAG = /^m(ath|row|i|n|o|text|space|frac|sqrt|root|sub|sup|subsup)$/;
const HTML_TAG = /^(div|span|p|b|small|sub|sup|wbr|br|details|summary|table|thead|tbody|tfoot|tr|th|td)$/;
const ATTRIBUTE = /^(class|title|colspan|rowspan|form|stretchy|symmetric|lspace|rspace|width|mathvariant|displaystyle)$/;

function built(item) {
  if (typeof item === "string") return item;
  const [tag, attributes, children] = item;
  const node = MATH_TAG.test(tag) ? document.createElementNS(MATHML, tag) : el(HTML_TAG.test(tag) ? tag : "span");
  for (const [name, value] of Object.entries(attributes)) {
    if (ATTRIBUTE.test(name)) node.setAttribute(name, value);
  }
  node.append(...children.map(built));
  return node;
}

export function typeset(tree) {
  return el("div", { class: "typeset" }, tree.map(built));
}

/** `f_L` has its subscript after the underscore. */
export function symbol(text) {
  const parts = text?.split(/_([^/·]*)/);
  return parts && [" ", el("var", {}, parts.map((part, at) => (at % 2 ? el("sub", {}, part) : part)))];
}
