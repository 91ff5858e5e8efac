// The sentences of reports/wording/, in the chosen language.
import { keep, recall } from "./storage.js";

let sentences = {};
let lang = "en";

export async function loadWords() {
  const said = await (await fetch("page/wording")).json();
  sentences = said.sentences;
  const chosen = recall("lang") ?? (navigator.language.startsWith("ja") ? "ja" : said.lang);
  lang = chosen === "ja" ? "ja" : "en";
}

export function language() {
  return lang;
}

export function switchLanguage() {
  lang = lang === "ja" ? "en" : "ja";
  keep("lang", lang);
}

/** A key with no area is in web.yaml. */
export function t(key, fields = {}) {
  const pattern = sentences[key.includes(".") ? key : `web.${key}`][lang];
  return pattern.replace(/\{(\w+)\}/g, (_, name) => fields[name].toLocaleString("en"));
}
