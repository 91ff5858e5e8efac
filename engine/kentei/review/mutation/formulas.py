"""Make one change to a formula, and find what becomes of it."""

from collections.abc import Iterator

from kentei.errors import KenteiError
from kentei.plan.plan import Kind
from kentei.review.mutation.equivalence import are_equivalent
from kentei.review.mutation.jury import Jury, changed_kind
from kentei.review.mutation.model import Fate, Mutant
from kentei.review.mutation.sites import Change, applied
from kentei.review.mutation.workshop import Workshop

Targets = dict[Kind, list[str]]
"""By kind, the steps to compile again."""


def formula_mutant(workshop: Workshop, jury: Jury, change: Change) -> Mutant:
    site, token = change[0]
    new = token.options[0]
    fate: Fate = "refused"
    for option, targets in _attempts(workshop, change):
        if (kinds := _compiled(workshop, change, option, targets)) is not None:
            new, fate = token.options[option], _fate(jury, kinds)
            break
    place, old = site.text.place_of(token.start), site.text[token.start : token.end]
    text = site.text.source.lines[place.line - 1].strip()
    where = place.file, place.line, place.column
    return Mutant("formulas", *where, str(site.rule), text, old, new, fate)


def _attempts(workshop: Workshop, change: Change) -> Iterator[tuple[int, Targets]]:
    options = list(enumerate(change[0][1].options))
    targets = {
        kind: sorted({step for site, _ in change for step in site.steps.get(name, ())})
        for name, kind in workshop.plan.kinds.items()
    }
    yield from ((option, targets) for option, _ in options)
    # One bare 0 may serve forces and moments alike. It then changes for one of them.
    for option, new in options:
        unit = new.partition(" ")[2]
        alike = {
            kind: [name for name in names if kind.steps[name]["unit"] == unit]
            for kind, names in targets.items()
        }
        if unit and any(alike.values()):
            yield option, alike


def _compiled(
    workshop: Workshop, change: Change, option: int, targets: Targets
) -> list[Kind] | None:
    """Every kind is compiled before any example is asked, as one of them may refuse the change."""
    with applied(change, option):
        try:
            return [
                changed_kind(kind, workshop.recompiled(kind.name, names))
                for kind, names in targets.items()
                if names
            ]
        except KenteiError:
            return None


def _fate(jury: Jury, kinds: list[Kind]) -> Fate:
    before = {kind: jury.plan.kinds[kind.name] for kind in kinds}
    changed = {
        kind: [name for name, step in kind.steps.items() if step is not base.steps.get(name)]
        for kind, base in before.items()
    }
    if jury.notices(changed):
        return "caught"
    same = all(are_equivalent(base, kind, changed[kind]) for kind, base in before.items())
    return "equivalent" if same else "survived"
