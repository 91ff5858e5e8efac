"""A draft is a submission as the form holds it, with each number apart from its unit.

An input is a cell, `{text, unit, evidence}`, or a list, `{items: [{name: cell}]}`.
"""

from collections.abc import Collection
from dataclasses import dataclass, field
from typing import Any, TypeVar

from kentei.errors import KenteiError, Place, Problem
from kentei.load.nodes import Item
from kentei.quantity.typed import split_quantity
from kentei.quantity.units import Unreadable
from kentei.wording import say

_Shape = TypeVar("_Shape")


@dataclass
class Fair:
    """A draft's fair copy: the submission that it stands for."""

    left_out: Collection[str] = ()
    """Fields that are known to be wrong."""
    own_units: list[str] = field(default_factory=list)
    """The fields whose text has a unit in it, which outranks the one chosen beside it."""

    def of(self, draft: Item) -> dict[str, Any]:
        subjects = _part(draft, "subjects", list)
        submission = {
            "pack": pack_of(draft),
            "project": _part(draft, "project", str).strip(),
            "inputs": self._inputs(_part(draft, "inputs", dict), "inputs"),
        }
        listed = [self._subject(each, f"subjects[{at}]") for at, each in enumerate(subjects)]
        return {key: part for key, part in submission.items() if part} | {"subjects": listed}

    def _subject(self, subject: Item, path: str) -> dict[str, Any]:
        return {
            "id": path if f"{path}.id" in self.left_out else _part(subject, "id", str).strip(),
            "kind": str(_part(subject, "kind", str)),
            "inputs": self._inputs(_part(subject, "inputs", dict), f"{path}.inputs"),
        }

    def _inputs(self, cells: Any, path: str) -> dict[str, Any]:
        inputs = {
            str(name): self._value(cell, f"{path}.{name}")
            for name, cell in _shaped(cells, dict).items()
            if f"{path}.{name}" not in self.left_out
        }
        return {name: value for name, value in inputs.items() if value != ""}

    def _value(self, cell: Any, path: str) -> Any:
        if "items" in _shaped(cell, dict):
            items = enumerate(_part(cell, "items", list))
            return [self._inputs(item, f"{path}[{at}]") for at, item in items]
        text, unit, evidence = (
            _part(cell, key, str).strip() for key in ("text", "unit", "evidence")
        )
        if unit and (rest := unit_in(text)) == "":
            text = f"{text} {unit}"
        elif unit and rest:
            self.own_units.append(path)
        return {"value": text, "evidence": evidence} if evidence else text


def pack_of(draft: Item) -> str:
    return str(_part(draft, "pack", str))


def unit_in(text: str) -> str | None:
    """What follows the number, or None if there is no number."""
    try:
        return split_quantity(text)[1]
    except Unreadable:
        return None


def _part(parent: Any, key: str, shape: type[_Shape]) -> _Shape:
    return _shaped(_shaped(parent, dict).get(key, shape()), shape, key)


def _shaped(item: Any, shape: type[_Shape], key: str = "") -> _Shape:
    if not isinstance(item, shape):
        raise KenteiError(Problem(say("web.not_a_draft"), Place(field=key)))
    return item
