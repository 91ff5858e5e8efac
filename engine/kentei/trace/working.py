"""One formula with one subject's numbers in it."""

import math
from dataclasses import dataclass, replace
from typing import Any

from kentei.evaluate.columns import Column, Doubt
from kentei.evaluate.frame import Frame
from kentei.evaluate.lookups import table_of
from kentei.evaluate.reach import INNER_FRAMES
from kentei.plan.data import Node, Value
from kentei.plan.formula_text import COMPARISONS, formula_text
from kentei.quantity.bands import TOLERANCE
from kentei.quantity.units import Unreadable
from kentei.read.batch import Array
from kentei.trace.figures import DIGITS, figure_text

_BOOLEANS = ("given", "passes", "fails", "exists", "listed")
_PLAIN_NUMBERS = ("ratio", "length", "position", "in_unit")
_JOINERS = {"sum": "+", "all": "and", "any": "or"}


@dataclass(frozen=True)
class Working:
    """A frame of one subject, and within a list the item at hand. Use it in `working_on`."""

    frame: Frame
    item: int = 0

    def cell(self, column: Column) -> tuple[Any, Doubt | None]:
        data, doubt = (
            each[min(self.item, len(each) - 1)] if each.size and each.ndim else each
            for each in (column.data, column.doubt)
        )
        if data.ndim or doubt.ndim:
            return 0, Doubt()
        return data.item(), self.frame.ledger.doubts[doubt] if doubt else None

    def at(self, array: Array) -> Any:
        return self.cell(Column(array))[0]

    def beside(self, node: Node) -> "Working | None":
        """The item that a `previous` or `next` reads, if the list has it."""
        item = self.item + (1 if node["text"] == "next" else -1)
        return (
            replace(self, item=item) if 0 <= item < self.frame.items(node["name"]).total else None
        )

    def truth(self, node: Node) -> bool | None:
        data, doubt = self.cell(self.frame.kept(node))
        return None if doubt is not None else bool(data)

    def taken(self, cases: Node) -> Node | None:
        """The branch that was taken, if that is known."""
        for branch in cases["args"]:
            if (truth := self.truth(branch["args"][0])) is not False:
                return branch if truth else None
        return None

    def unit_of(self, node: Node) -> str | None:
        """For a node that is shown as one figure: its unit, or `text` or `boolean`."""
        op = node["op"]
        if op in ("ref", "solve", "select"):
            step = self.frame.kind.steps[node["name"]]
            return step["type"] if step["type"] in ("text", "boolean") else step["unit"]
        if op == "lookup":
            column = table_of(self.frame, node)["columns"][node["column"]]
            return column["unit"] if column["type"] == "number" else column["type"]
        if op in ("at", "over_list"):
            return node["unit"]
        return "boolean" if op in _BOOLEANS else "" if op in _PLAIN_NUMBERS else None

    def figure(self, node: Node, unit: str) -> Value | None:
        return self.value(self.frame.kept(node), unit)

    def value(self, column: Column, unit: str) -> Value | None:
        data, doubt = self.cell(column)
        if doubt is not None:
            return None
        if unit in ("text", "boolean"):
            return self.frame.vocabulary.texts[data] if unit == "text" else bool(data)
        return self.frame.kind.plan.units.parse(unit).from_base(data)

    def reduced(self, node: Node) -> Node:
        """The formula as it ran: only the branches taken and the cases that exist."""
        op = node["op"]
        if op == "valid":
            return self.reduced(node["args"][0])
        if op == "cases" and (branch := self.taken(node)) is not None:
            return self.reduced(branch["args"][1])
        return node

    def parts(self, node: Node) -> list[tuple["Working", Node]]:
        """The terms of an aggregate."""
        if node["op"] == "over_cases":
            cases = (case["args"] for case in node["args"])
            return [(self, item) for item, guard in cases if self.truth(guard) is not False]
        items = (replace(self, item=item) for item in range(self.frame.items(node["name"]).total))
        return [
            (each, node["args"][0]) for each in items if each.truth(node["args"][1]) is not False
        ]

    def symbols(self, node: Node) -> str:
        def substitute(part: Node) -> str | Node | None:
            if part["op"] == "over_cases" and (parts := self.parts(part)):
                return _joined(part["text"], [self.symbols(item) for _, item in parts])
            return reduced if (reduced := self.reduced(part)) is not part else None

        return formula_text(node, substitute)

    def numbers(self, node: Node, digits: int | None = None) -> str:
        wanted = digits or self.digits(node)
        return formula_text(node, lambda part: self._number(part, wanted))

    def _number(self, node: Node, digits: int) -> str | Node | None:
        op = node["op"]
        if op in ("solve", "select"):
            inner = Working(INNER_FRAMES[op](self.frame, node))
            return inner.numbers(node["args"][0], digits)
        spelt_out = op == "over_cases" or (
            op == "over_list" and node["text"] in (*_JOINERS, "max", "min")
        )
        if spelt_out and (parts := self.parts(node)):
            return _joined(node["text"], [each.numbers(item, digits) for each, item in parts])
        if (unit := self.unit_of(node)) is None:
            return reduced if (reduced := self.reduced(node)) is not node else None
        try:
            value = self.figure(node, unit)
        except Unreadable:
            return None
        if value is None:
            return "?"
        return f"'{value}'" if isinstance(value, str) else figure_text(value, unit, digits)

    def digits(self, node: Node) -> int:
        """Enough to show on which side of its limit each comparison falls."""
        if node["op"] in INNER_FRAMES:
            return DIGITS
        if node["op"] == "over_list":
            return max((each.digits(item) for each, item in self.parts(node)), default=DIGITS)
        wanted = max((self.digits(part) for part in node["args"]), default=DIGITS)
        if node["op"] in COMPARISONS and node.get("unit") != "text":
            left, right = (self.cell(self.frame.kept(part))[0] for part in node["args"])
            if TOLERANCE < (gap := abs(left - right) / (abs(right) or math.inf)) < 1:
                wanted = max(wanted, 3 - math.floor(math.log10(gap)))
        return wanted


def _joined(function: str, parts: list[str]) -> str:
    if function not in _JOINERS:
        return f"{function}({', '.join(parts)})"
    return f"({f' {_JOINERS[function]} '.join(parts)})"


def conditions(working: Working, node: Node) -> list[tuple[Node, Node | None]]:
    """The conditions that chose the formula, each with its branch or limit if it has one."""
    if node["op"] == "valid":
        limits: list[tuple[Node, Node | None]] = [
            (each["args"][0], each) for each in node["args"][1:]
        ]
        return [*limits, *conditions(working, node["args"][0])]
    if node["op"] != "cases":
        inline = [] if node["op"] in (*INNER_FRAMES, "over_cases", "over_list") else node["args"]
        return [found for part in inline for found in conditions(working, part)]
    taken = working.taken(node)
    if taken is not None and taken["args"][0]["op"] != "boolean":
        return [(taken["args"][0], taken), *conditions(working, taken["args"][1])]
    tested: list[tuple[Node, Node | None]] = [
        (each["args"][0], None) for each in node["args"] if each["args"][0]["op"] != "boolean"
    ]
    return [*tested, *(conditions(working, taken["args"][1]) if taken else [])]
