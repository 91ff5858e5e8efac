// Requests to the server, files to and from the user, and the page's own address.
import { el } from "./dom.js";
import { language, t } from "./words.js";

export class Failure extends Error {
  constructor(errors, gone = false) {
    super(errors[0].cause);
    Object.assign(this, { errors, gone });
  }
}

async function request(path, parameters, options, read) {
  const query = new URLSearchParams({ lang: language() });
  for (const [name, values] of Object.entries(parameters)) {
    for (const value of [values ?? []].flat()) query.append(name, value);
  }
  let errors;
  try {
    const response = await fetch(`page/${path}?${query}`, options);
    if (response.ok) return await response[read]();
    ({ errors } = await response.json());
  } catch {
    // A browser refuses to send a file that has changed since it was chosen.
    throw new Failure([{ cause: t(options.body instanceof Blob ? "file_or_server_gone" : "server_gone") }], true);
  }
  throw new Failure(errors);
}

function sending(body, signal) {
  return { method: "POST", signal, body: body instanceof Blob ? body : JSON.stringify(body) };
}

export function get(path, parameters = {}) {
  return request(path, parameters, {}, "json");
}

export function post(path, parameters, body, signal) {
  return request(path, parameters, sending(body, signal), "json");
}

export async function download(name, path, parameters, body) {
  const href = URL.createObjectURL(await request(path, parameters, body ? sending(body) : {}, "blob"));
  el("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

export function chooseFiles(accept, multiple, then) {
  const input = el("input", { type: "file", accept, multiple, onchange: () => input.files.length && then([...input.files]) });
  input.click();
}

export function routeParts() {
  try {
    return location.hash.slice(2).split("/").map(decodeURIComponent);
  } catch {
    return [""];
  }
}

export function route(...parts) {
  return `#/${parts.filter(Boolean).map((part) => encodeURIComponent(part).replaceAll("%40", "@")).join("/")}`;
}
