// Why a field may be folded away: `idle` if no verdict can rest on it, `derived` if the rules work
// it out. One that has a value, or is asked for, always stays.
export function foldedAs({ name, derived }, given, view) {
  if (given || view?.prompts.missing.includes(name)) return null;
  if (view && !view.prompts.relevant.includes(name)) return "idle";
  return derived ? "derived" : null;
}
