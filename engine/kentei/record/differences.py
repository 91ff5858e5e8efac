"""Find the first place where a record departs from its replay."""

from dataclasses import dataclass
from typing import Any

from kentei.quantity.bands import compare

Path = tuple[str | int, ...]
Mismatch = tuple[Path, Any, Any]
"""Where, what was recorded, and what was recomputed."""


@dataclass(frozen=True)
class Difference:
    subject: str | None
    step: str | None
    """A step or a check."""
    field: str
    """Its path in the record, as in `subjects[0].steps.span.value`."""
    recorded: Any
    recomputed: Any
    """Either is None where that side has nothing."""


def first_mismatch(recorded: Any, recomputed: Any, path: Path = ()) -> Mismatch | None:
    """In the replay's order, which puts each step after those that it reads."""
    if isinstance(recorded, dict) and isinstance(recomputed, dict):
        for key in recomputed | recorded:
            if key not in recorded or key not in recomputed:
                return (*path, key), recorded.get(key), recomputed.get(key)
            if found := first_mismatch(recorded[key], recomputed[key], (*path, key)):
                return found
        return None
    if isinstance(recorded, list) and isinstance(recomputed, list):
        for index, pair in enumerate(zip(recorded, recomputed, strict=False)):
            if found := first_mismatch(*pair, (*path, index)):
                return found
        if len(recorded) == len(recomputed):
            return None
        end = min(len(recorded), len(recomputed))
        return (*path, end), [*recorded, None][end], [*recomputed, None][end]
    return None if _same(recorded, recomputed) else (path, recorded, recomputed)


def _same(recorded: Any, recomputed: Any) -> bool:
    if {type(recorded), type(recomputed)} <= {int, float}:
        return bool(compare("==", recorded, recomputed))
    return type(recorded) is type(recomputed) and recorded == recomputed


def first_difference(recorded: dict[str, Any], recomputed: dict[str, Any]) -> Difference | None:
    found = first_mismatch(recorded, recomputed)
    return difference_at(found, recomputed) if found else None


def difference_at(found: Mismatch, recomputed: dict[str, Any]) -> Difference:
    path, *sides = found
    subject = step = None
    if path[0] == "subjects" and len(path) > 2:
        subject = recomputed["subjects"][path[1]]["id"]
        step = str(path[3]) if len(path) > 3 else None
    return Difference(subject, step, field_of(path), *sides)


def field_of(path: Path) -> str:
    return "".join(f"[{part}]" if isinstance(part, int) else f".{part}" for part in path)[1:]
