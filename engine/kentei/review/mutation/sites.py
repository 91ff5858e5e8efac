"""Where a pack's formulas are written, and each change to make to them."""

import re
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import Any

from kentei.errors import Place
from kentei.load.nodes import Map, Scalar
from kentei.review.mutation.tokens import OPPOSITES, Token, tokens_of

_FORMULAS = (
    "formula",
    "require",
    "when",
    "applies",
    "default",
    "until",
    "from",
    "to",
    "stepped_by",
)
_NESTED = ("cases", "valid", "advice", "solve", "select")
_JUNCTIONS = ("any", "all")

Slot = tuple[Any, str | int]
"""A mapping or list of a rule file, and a key or index in it."""


@dataclass
class Site:
    """One formula as written, or the key `any` or `all`."""

    text: Scalar
    rule: str
    is_key: bool = False
    slots: list[Slot] = field(default_factory=list)
    steps: dict[str, set[str]] = field(default_factory=dict)
    """By kind, the steps that are compiled from it."""
    counts: set[str] = field(default_factory=set)
    units: dict[str, None] = field(default_factory=dict)
    siblings: list[Place] = field(default_factory=list)
    """If it is a case's condition, the conditions of all the cases."""

    def tokens(self) -> list[Token]:
        if self.is_key:
            return [Token(0, len(self.text), (OPPOSITES[self.text],))]
        return tokens_of(str(self.text), self.counts, list(self.units))

    @property
    def names(self) -> list[str]:
        return re.findall(r"[A-Za-z_]\w*", self.text)


Change = list[tuple[Site, Token]]
"""One token; or those that state one boundary between cases, which must move together."""


def sites_in(spec: Map, rule: str) -> Iterator[Site]:
    for key, said in spec.items():
        if key in _FORMULAS:
            yield Site(said, rule, slots=[(spec, key)])
        elif key in _JUNCTIONS:
            yield Site(spec.key(key), rule, is_key=True, slots=[(spec, key)])
            yield from (Site(part, rule, slots=[(said, index)]) for index, part in enumerate(said))
        elif key in _NESTED:
            parts = said if isinstance(said, list) else [said]
            conditions = [
                part["when"].place() for part in parts if key == "cases" and "when" in part
            ]
            for site in (site for part in parts for site in sites_in(part, rule)):
                if site.text.place() in conditions:
                    site.siblings = conditions
                yield site


def sites_in_set(spec: Map, rule: str) -> Iterator[Site]:
    formulas = [name for name, sort in spec.get("columns", {}).items() if sort != "text"]
    for case in spec["cases"].values():
        for key in ("when", *formulas):
            if key in case:
                yield Site(case[key], rule, slots=[(case, key)])


def changes_of(sites: dict[Place, Site]) -> Iterator[Change]:
    tokens = {place: site.tokens() for place, site in sites.items()}
    done = set()
    for place, site in sites.items():
        for token in (each for each in tokens[place] if (place, each) not in done):
            mirrors = {
                other: twin
                for other in site.siblings
                for twin in tokens[other]
                if other != place and token.mirrors(twin)
            }
            done |= set(mirrors.items())
            yield [(site, token), *((sites[other], twin) for other, twin in mirrors.items())]


@contextmanager
def applied(change: Change, new: int) -> Iterator[None]:
    """The loaded rule files, for a moment, with each token's option number `new`."""
    holders = [holder for site, _ in change for holder, _ in site.slots]
    before = [holder.copy() for holder in holders]
    for site, token in change:
        old = site.text
        written = old[: token.start] + token.options[new] + old[token.end :]
        text = Scalar(written).at(old.source, old.line, old.column)
        for holder, key in site.slots:
            if site.is_key:
                holder[text] = holder.pop(key)
            else:
                holder[key] = text
    try:
        yield
    finally:
        for holder, items in zip(holders, before, strict=True):
            holder.clear()
            (holder.extend if isinstance(holder, list) else holder.update)(items)
