"""Whether a record's rules are those of an edition at hand."""

from dataclasses import dataclass, field
from typing import Literal

from kentei.load.library import Library, PackFiles
from kentei.plans import plan_of


@dataclass(frozen=True)
class Provenance:
    status: Literal["shipped", "folder", "changed", "unknown"]
    """The same as a shipped edition, or as one in the caller's folder; not the same as the edition
    of that name; or of an edition that is not at hand."""
    compared_with: str | None = None
    """For an unknown edition, the nearest one at hand that it amends."""
    files: dict[str, str] = field(default_factory=dict)
    """Each file that is `changed`, `added` or `removed`."""


def provenance_of(files: PackFiles, reference: str, library: Library) -> Provenance:
    at_hand = {each.reference: each for each in library.editions()}
    names = [name for name in (reference, *reversed(files.layers)) if name in at_hand]
    if not names:
        return Provenance("unknown")
    known = library.files(at_hand[names[0]])
    texts = {name: known.texts[name] for name in plan_of(known).data["files"]}
    differing = {
        name: "added" if name not in texts else "changed" if name in files.texts else "removed"
        for name in sorted({*texts, *files.texts})
        if texts.get(name) != files.texts.get(name)
    }
    # The same files, laid over each other in another order, are other rules.
    for layer in () if files.layers[: len(known.layers)] == known.layers else known.layers:
        differing[f"{layer}/"] = "changed"
    if names[0] != reference:
        return Provenance("unknown", names[0], differing)
    if differing or files.layers != known.layers:
        return Provenance("changed", reference, differing)
    if library.folder is None:
        return Provenance("shipped", reference)
    shipped = provenance_of(files, reference, Library())
    return shipped if shipped.status == "shipped" else Provenance("folder", reference)
