// The packs that the server lists: each pack's editions together, the newest first.
export function editionsOf(shelf, pack) {
  return shelf.packs.filter(({ id }) => id === pack.id);
}

export function newestEditions(shelf) {
  return shelf.packs.filter((pack) => pack === editionsOf(shelf, pack)[0]);
}

/** For a menu. An edition comes first, where a narrow menu cannot cut it off. */
export function packOptions(shelf) {
  return shelf.packs.map((pack) => [pack.reference, editionsOf(shelf, pack).length > 1 ? `${pack.edition} ${pack.title}` : pack.title]);
}
