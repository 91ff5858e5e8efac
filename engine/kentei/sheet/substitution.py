"""A formula with one subject's numbers in place of its names."""

from dataclasses import dataclass, field, replace

from kentei.evaluate.leaves import changed_frame
from kentei.evaluate.lookups import match_of, table_of
from kentei.plan.data import Node
from kentei.quantity.units import Unreadable
from kentei.sheet.expression import Expression, figure
from kentei.sheet.symbols import constant
from kentei.trace.working import Working
from kentei.wording import Language, say

_SPELT_OUT = 3
"""A longer list's terms are given as figures, with one of them worked."""


@dataclass
class Substitution:
    """Use it on a formula whose value is known."""

    lang: Language
    terms: list[tuple[Working, Node, Expression]] = field(default_factory=list)
    """The sample term of each long sum, with its figure."""

    def of(self, working: Working, node: Node) -> Expression:
        node = working.reduced(node)
        op, args = node["op"], node["args"]
        match op:
            case "number":
                return constant(node)
            case "spread":
                return self.of(working, args[0])
            case "cases":
                # Its condition is unknown, and every open case gives the same answer.
                possible = (each for each in args if working.truth(each["args"][0]) is not False)
                return self.of(working, next(possible)["args"][1])
            case "at":
                inner = replace(working, frame=changed_frame(working.frame, node))
                return self.of(inner, args[0])
            case "in_unit":
                return self._plain(working, node)
            case "lookup":
                return self._looked_up(working, node)
            case "over_cases" | "over_list":
                return self._aggregate(working, node)
        if (unit := working.unit_of(node)) is not None:
            return _figure(working, node, unit)
        worded = op == "truncate_digits" or op.startswith("round")
        text = say(f"sheet.op_{op}")[self.lang] if worded else ""
        parts = tuple(self.of(working, part) for part in args)
        return Expression(op, parts, text, unit=node["unit"] if op == "as_unit" else "")

    def _plain(self, working: Working, node: Node) -> Expression:
        inner = self.of(working, node["args"][0])
        if inner.op == "figure":
            return _figure(working, node, "")
        return Expression("/", (inner, figure(1, node["unit"])))

    def _looked_up(self, working: Working, node: Node) -> Expression:
        table, match = table_of(working.frame, node), match_of(working.frame, node)
        column = table["columns"][node["column"]]
        if match.upper is None or working.at(match.row) == working.at(match.upper):
            return _figure(working, node, column["unit"])
        units, key = working.frame.kind.plan.units, table["interpolate"]
        x0, x1, y0, y1 = (
            figure(
                units.parse(each["unit"]).from_base(each["cells"][working.at(row)]), each["unit"]
            )
            for each in (table["columns"][key], column)
            for row in (match.row, match.upper)
        )
        x = self.of(working, node["args"][node["names"].index(key)])
        share = Expression("/", (Expression("-", (x, x0)), Expression("-", (x1, x0))))
        return Expression("+", (y0, Expression("*", (share, Expression("-", (y1, y0))))))

    def _aggregate(self, working: Working, node: Node) -> Expression:
        function = node["text"]
        if function == "count":
            return _figure(working, node, "")
        if function in ("previous", "next"):
            other = working.beside(node)
            return self.of(other, node["args"][0]) if other else self.of(working, node["args"][2])
        if function == "running_sum":
            return self._running_sum(working, node)
        if not (parts := working.parts(node)):
            return figure(0) if function == "sum" else self.of(working, node["args"][2])
        if function in ("first", "last"):
            return self.of(*parts[0 if function == "first" else -1])
        terms = [self.of(*part) for part in parts]
        if node["op"] == "over_list" and len(terms) > _SPELT_OUT and any(t.args for t in terms):
            terms = self._as_figures(parts, node["unit"]) or terms
        if len(terms) == 1:
            return terms[0]
        return Expression("max" if function == "governing" else function, tuple(terms))

    def _as_figures(self, parts: list[tuple[Working, Node]], unit: str) -> list[Expression]:
        working = parts[0][0]
        units, step = working.frame.kind.plan.units, working.frame.step
        try:
            if step and units.parse(step["unit"]).dimension == units.parse(unit).dimension:
                unit = step["unit"]
            terms = [_figure(*part, unit) for part in parts]
        except Unreadable:
            return []
        self.terms.append((*parts[-1], terms[-1]))
        return terms

    def _running_sum(self, working: Working, node: Node) -> Expression:
        own = self.of(working, node["args"][0])
        if not working.item:
            return own
        try:
            before = _figure(replace(working, item=working.item - 1), node, node["unit"])
        except Unreadable:
            before = self._running_sum(replace(working, item=working.item - 1), node)
        return Expression("+", (before, own))


def _figure(working: Working, node: Node, unit: str) -> Expression:
    value = working.figure(node, unit)
    assert isinstance(value, float), node
    return figure(value, unit)
