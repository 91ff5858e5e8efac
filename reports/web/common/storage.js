// What the browser keeps between visits. It may refuse, when it is full or private.
export function recall(key) {
  try {
    return JSON.parse(localStorage.getItem(`kentei.${key}`));
  } catch {
    return null;
  }
}

/** Whether it was kept. */
export function keep(key, value) {
  try {
    localStorage.setItem(`kentei.${key}`, JSON.stringify(value));
    return true;
  } catch {
    return false;
  }
}
