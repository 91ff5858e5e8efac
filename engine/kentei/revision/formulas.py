"""Whether two formulas give the same value, verdict and ratio for every subject."""

from collections import Counter
from collections.abc import Hashable
from functools import cached_property
from typing import Any

from kentei.plan.data import Node, Step, formulas_of, walk
from kentei.plan.formula_text import COMPARISONS
from kentei.plan.plan import Kind
from kentei.revision.certainties import Certainties

_IN_ANY_ORDER = {"and": 0, "or": 0, "min": 0, "max": 0, "==": 0, "!=": 0, "in": 1, "valid": 1}
"""From which operand on the order does not matter."""
_TURNED = {">": "<", ">=": "<="}
_MOST_NODES = 5_000


class _TooLong(Exception):
    pass


def rounded(item: Any) -> Hashable:
    """Free of the noise of converting units, and fit to be compared."""
    if isinstance(item, dict):
        return frozenset((key, rounded(value)) for key, value in item.items())
    if isinstance(item, list):
        return tuple(map(rounded, item))
    return float(f"{item:.14g}") if isinstance(item, float) else item


class Formulas:
    """Compares the formulas of one kind in two editions. What it cannot prove, it calls changed."""

    def __init__(self, old: Kind, new: Kind) -> None:
        self.old, self.new = old, new
        self._symbols: dict[Hashable, Any] = {}
        self._known: set[Any] = set()
        self._room = 0

    def same(self, old: Node | None, new: Node | None, overridable: bool = False) -> bool:
        """Given that each step which both editions have means the same in both."""
        if old is None or new is None:
            return old is new
        if self._form(old, False) == self._form(new, False):
            return True
        try:
            self._room = _MOST_NODES
            old = self._written_out(old, self.old, overridable)
            new = self._written_out(new, self.new, overridable)
        except (_TooLong, RecursionError):
            return False
        return self._form(old, True) == self._form(new, True)

    def is_helper(self, step: Step) -> bool:
        """A call or an internal value of one edition alone, which only its readers can show."""
        unseen = step["role"] == "function" or (step["role"] == "value" and "internal" in step)
        in_both = step["id"] in self.old.steps and step["id"] in self.new.steps
        return unseen and not in_both and "overridable" not in step

    def _written_out(self, node: Node, kind: Kind, overridable: bool) -> Node:
        self._room -= 1
        if self._room < 0:
            raise _TooLong
        args = node["args"]
        if node["op"] == "ref":
            step = kind.steps[node["name"]]
            if self.is_helper(step) and "exists" not in step and step["id"] not in self._varied:
                return self._written_out(step["body"], kind, overridable=False)
        if node["op"] == "spread":
            return self._written_out(args[0], kind, overridable)
        if node["op"] == "cases" and args[0]["args"][0].get("value") is True:
            return self._written_out(args[0]["args"][1], kind, overridable)
        written = node.copy()
        written["args"] = [self._written_out(argument, kind, overridable) for argument in args]
        if node["op"] in COMPARISONS:
            written["value"] = _is_unrated(node)
        elif node["op"] == "lookup":
            # A blank cell asks for an input only within the overridable value itself.
            written["value"] = overridable
        return written

    def _form(self, node: Node, by_algebra: bool) -> Hashable:
        if by_algebra:
            # Imported late: an unchanged formula never needs SymPy.
            from kentei.revision import algebra

            if algebra.is_rational(node):
                try:
                    return algebra.normal_form(node, self._symbol, self._known)
                except algebra.TooLarge:
                    return self._structure(node, False)
            return self._symbol(node)  # type: ignore[no-any-return]
        return self._structure(node, False)

    def _symbol(self, node: Node) -> Any:
        import sympy

        key = self._structure(node, True)
        if key not in self._symbols:
            positive = all(each.is_positive(node) for each in self._certainties)
            self._symbols[key] = sympy.Symbol(f"x{len(self._symbols)}", positive=positive or None)
            if all(each.is_known(node) for each in self._certainties):
                self._known.add(self._symbols[key])
        return self._symbols[key]

    def _structure(self, node: Node, by_algebra: bool) -> Hashable:
        op, parts = node["op"], [self._form(argument, by_algebra) for argument in node["args"]]
        if op in _TURNED:
            op, parts = _TURNED[op], parts[::-1]
        if op == "^" and node["args"][1]["op"] == "number" and node["args"][1]["value"] == 0.5:
            op, parts = "sqrt", parts[:1]
        fixed = _IN_ANY_ORDER.get(op, len(parts))
        return op, _fields(node), *parts[:fixed], frozenset(Counter(parts[fixed:]).items())

    @cached_property
    def _certainties(self) -> list[Certainties]:
        return [Certainties(kind, self._varied) for kind in (self.old, self.new)]

    @cached_property
    def _varied(self) -> set[str]:
        """A solve may try a value that could not be given."""
        return {
            name
            for kind in (self.old, self.new)
            for step in kind.steps.values()
            for formula in formulas_of(step)
            for node in walk(formula)
            if node["op"] in ("at", "solve", "select")
            for name in (node["names"] if node["op"] == "at" else [node["name"]])
        }


def _is_unrated(comparison: Node) -> bool:
    """A comparison with a written 0 has no ratio."""
    return any(part.get("value") == 0 for part in comparison["args"])


def _fields(node: Node) -> Hashable:
    """All of a node that decides its value; not its place, citations or wording."""
    op, name = node["op"], "" if node["op"] == "absent" else node.get("name", "")
    return (
        name.rpartition(":")[2] if op in ("lookup", "listed") else name,
        rounded(node.get("value")),
        tuple(node.get("names", ())),
        node.get("column"),
        node.get("text") if op in ("over_cases", "over_list") else None,
        node.get("unit") if op in COMPARISONS else None,
    )
