"""What changes between two editions, with each rule's old and new lines marked."""

from collections.abc import Iterator
from difflib import SequenceMatcher
from functools import lru_cache
from typing import Any

from kentei.plan.plan import Plan
from kentei.revision.changes import Change
from kentei.revision.comparing import diff_of
from kentei.wording import Language


@lru_cache(maxsize=8)
def changes_of(old: Plan, new: Plan, lang: Language) -> dict[str, Any]:
    diff = diff_of(old, new, lang)
    clauses = old.data["clauses"] | new.data["clauses"]
    return diff.to_dict() | {
        "titles": {name: clause["title"][lang] for name, clause in clauses.items()},
        "changes": [
            change.to_dict()
            | {"lines": list(_lines(change)), "checks": _reached(change, old, new, lang)}
            | {
                "reached": [
                    f"{kind}.{name}" for kind, names in change.checks.items() for name in names
                ]
            }
            for change in diff.changes
        ],
    }


def _lines(change: Change) -> Iterator[tuple[str, str]]:
    """Each after ` `, `-` or `+`."""
    old, new = (side.text.splitlines() if side else [] for side in (change.old, change.new))
    for tag, start, end, new_start, new_end in SequenceMatcher(None, old, new, False).get_opcodes():
        yield from ((" " if tag == "equal" else "-", line) for line in old[start:end])
        yield from (("+", line) for line in new[new_start:new_end] if tag != "equal")


def _reached(change: Change, old: Plan, new: Plan, lang: Language) -> list[tuple[str, list[str]]]:
    reached = []
    for name, checks in change.checks.items():
        kinds = [plan.kinds[name] for plan in (old, new) if name in plan.kinds]
        titles = {key: step["title"][lang] for kind in kinds for key, step in kind.checks.items()}
        reached.append((kinds[-1].data["title"][lang], [titles[check] for check in checks]))
    return reached
