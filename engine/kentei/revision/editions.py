"""The two sides of a comparison, each named as an edition or as a folder."""

import os
from pathlib import Path
from typing import NamedTuple

from kentei.errors import KenteiError, Place, Problem
from kentei.load.library import MANIFEST, Edition, Library
from kentei.plan.plan import Plan
from kentei.plans import plan_of
from kentei.wording import say

Side = str | os.PathLike[str]
"""A pack, a pack@edition or a folder. A bare pack, or a folder of editions, means the newest."""


class Found(NamedTuple):
    plan: Plan
    library: Library
    """In which the plan's reference means this plan."""


def find_both(old: Side, new: Side, rules: Side | None) -> tuple[Found, Found]:
    one, other = _editions(old, rules), _editions(new, rules)
    return Found(_plan(old, *one, other[1]), one[0]), Found(_plan(new, *other, one[1]), other[0])


def plans_of(old: Side, new: Side, rules: Side | None) -> tuple[Plan, Plan]:
    one, other = find_both(old, new, rules)
    return one.plan, other.plan


def _editions(side: Side, rules: Side | None) -> tuple[Library, list[Edition]]:
    """Those that the side could mean, oldest first."""
    library, folder = Library(rules), Path(side)
    if isinstance(side, str) and folder.name == side:
        pack, pinned, _ = side.partition("@")
        if not folder.is_dir() or (library.editions(pack) and not pinned):
            return library, [library.find(side)]
    whole = folder.resolve()
    within_pack = whole.parent.name == "editions" and (whole.parent.parent / MANIFEST).is_file()
    own = Library(whole.parent.parent if within_pack else folder)
    meant = [each for each in own.own if each.folder.resolve().is_relative_to(whole)]
    if not meant:
        raise KenteiError(Problem(say("input.no_packs", manifest=MANIFEST), Place(str(side))))
    own.own = library.own + own.own
    return own, [each for each in own.editions() if each in meant]


def _plan(side: Side, library: Library, editions: list[Edition], others: list[Edition]) -> Plan:
    packs = {each.id for each in editions}
    if len(packs) > 1 and len(shared := packs & {each.id for each in others}) == 1:
        editions = [each for each in editions if each.id in shared]
    elif len(packs) > 1:
        cause = say("revision.several_packs", packs=", ".join(sorted(packs)))
        raise KenteiError(Problem(cause, Place(str(side)), say("revision.name_one")))
    return plan_of(library.files(editions[-1]))
