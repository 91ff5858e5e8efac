"""Compare two editions: their kinds and rules, and then their clauses and notes."""

from collections.abc import Iterator
from typing import Any

from kentei.plan.plan import Plan
from kentei.results.caveats import warnings_of
from kentei.results.model import pack_used
from kentei.revision.changes import Change, Detail, Diff, Passage
from kentei.revision.kinds import KindComparison
from kentei.revision.written import Rulebook
from kentei.wording import Language

_WORDING = ("title", "text", "help", "summary")


def diff_of(old: Plan, new: Plan, lang: Language) -> Diff:
    changes = [*rule_changes(old, new), *_listing_changes(old, new, lang)]
    order = {name: index for index, name in enumerate(new.data["clauses"] | old.data["clauses"])}
    changes.sort(key=lambda each: (order.get(each.clause, len(order)), each.what != "clause"))
    return Diff(pack_used(old), pack_used(new), changes, warnings_about(old, new, lang))


def warnings_about(old: Plan, new: Plan, lang: Language) -> list[str]:
    return list(dict.fromkeys(warnings_of(old, (), lang) + warnings_of(new, (), lang)))


def rule_changes(old: Plan, new: Plan) -> list[Change]:
    """Each once, however many kinds have the rule."""
    books = Rulebook(old), Rulebook(new)
    merged: dict[tuple[Any, ...], Change] = {}
    for name in new.kinds | old.kinds:
        if name in old.kinds and name in new.kinds:
            changes = KindComparison(old.kinds[name], new.kinds[name], books).changes()
        else:
            changes = _whole_kind(name, books)
        for change in changes:
            first = merged.setdefault((change.what, change.name, change.old, change.new), change)
            if first is not change:
                _merge(first, change)
    return list(merged.values())


def _merge(first: Change, other: Change) -> None:
    if other.in_meaning and not first.in_meaning:
        first.status, first.in_meaning = other.status, True
    first.aspects = sorted({*first.aspects, *other.aspects})
    first.kinds += other.kinds
    first.checks |= other.checks
    first.steps |= other.steps


def _whole_kind(name: str, books: tuple[Rulebook, Rulebook]) -> Iterator[Change]:
    """The kind, and those of its rules that the other edition has nowhere."""
    added = name in books[1].plan.kinds
    book, other = books[added], books[not added]
    kind = book.plan.kinds[name]
    status: Any = "added" if added else "removed"
    checks, steps = {name: list(kind.checks)}, {name: set(kind.steps)}
    yield Change("kind", name, status, True, kinds=[name], checks=checks, steps=steps)
    elsewhere = {each for known in other.plan.kinds.values() for each in other.rules(known)}
    for rule in book.rules(kind).values():
        if rule.name not in elsewhere:
            old, new = (None, rule.passage) if added else (rule.passage, None)
            yield Change(rule.what, rule.name, status, True, rule.clause, [], old, new, [], [name])


def _listing_changes(old: Plan, new: Plan, lang: Language) -> Iterator[Change]:
    for what in ("kind", "clause", "note"):
        before, after = _listing(old, what), _listing(new, what)
        for name in after | before:
            one, other = before.get(name), after.get(name)
            clause = name if what == "clause" else ""
            if one is not None and other is not None:
                yield from _entry_change(
                    Change(what, name, "reworded", False, clause), one, other, lang
                )
            elif what != "kind":
                text = "; ".join(
                    _shown(each, lang) for each in (one or other or {}).values() if each
                )
                sides = (None, Passage("", 0, text)) if other else (Passage("", 0, text), None)
                yield Change(what, name, "added" if other else "removed", True, clause, [], *sides)


def _listing(plan: Plan, what: str) -> dict[str, dict[str, Any]]:
    if what == "kind":
        return {
            name: {key: dict(kind.data).get(key) for key in ("title", "help", "summary", "rank")}
            for name, kind in plan.kinds.items()
        }
    entries: Any = plan.data["clauses"] if what == "clause" else plan.data["notes"]
    return {
        name: {key: value for key, value in entry.items() if key != "shared"}
        for name, entry in entries.items()
    }


def _entry_change(
    change: Change, old: dict[str, Any], new: dict[str, Any], lang: Language
) -> Iterator[Change]:
    for key in new | old:
        if old.get(key) != new.get(key):
            sides = [_shown(each.get(key), lang) for each in (old, new)]
            if sides[0] == sides[1]:
                sides = [
                    _shown(each.get(key), "ja" if lang == "en" else "en") for each in (old, new)
                ]
            change.details.append(Detail(key, "", *sides))
            if key not in _WORDING:
                change.status, change.in_meaning = "changed", True
                change.aspects.append(key)
    if change.details:
        yield change


def _shown(item: Any, lang: Language) -> str:
    if isinstance(item, dict) and lang in item:
        return str(item[lang])
    if isinstance(item, dict):
        return " ".join(f"{key}={_shown(value, lang)}" for key, value in item.items())
    if isinstance(item, list):
        return ", ".join(_shown(each, lang) for each in item)
    return "" if item is None else str(item).lower() if isinstance(item, bool) else str(item)
