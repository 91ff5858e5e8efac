"""Prove with SymPy that conditions on one variable neither overlap nor leave a gap."""

from collections.abc import Callable
from dataclasses import dataclass
from itertools import combinations
from typing import Any

import sympy

from kentei.compiler.symbolic import Expression, NotAlgebra, exact, to_sympy
from kentei.plan.data import Node
from kentei.plan.formula_text import COMPARISONS, formula_text
from kentei.quantity.bands import Band, describe_band
from kentei.quantity.units import Unit

Region = Any
"""A SymPy set of real numbers."""

_LINE = sympy.Interval(-sympy.oo, sympy.oo)
_PLAIN = Unit((), 1.0, 0.0, ())
_OPAQUE = ("ref", "lookup", "over_list", "over_cases", "at", "length", "position", "ratio")


@dataclass(frozen=True)
class Variable:
    """What is known of a name before any input is seen."""

    unit: Unit = _PLAIN
    range: Band | None = None
    whole: bool = False
    choices: tuple[str, ...] | None = None
    """The texts that it can be, if that is known."""
    boolean: bool = False


@dataclass(frozen=True)
class Flaw:
    case: int
    cause: str


def region_of(band: Band) -> Region:
    low = -sympy.oo if band["low"] is None else exact(band["low"])
    high = sympy.oo if band["high"] is None else exact(band["high"])
    return sympy.Interval(low, high, not band["low_included"], not band["high_included"])


def gap_between(bands: list[Band], unit: Unit) -> str | None:
    covered = sympy.Union(*map(region_of, bands))
    gap = sympy.Interval.open(covered.inf, covered.sup) - covered
    return None if gap.is_empty else _described(gap, unit)


def flaw_in_cases(
    conditions: list[Node],
    has_otherwise: bool,
    assumed: list[Node],
    variable_of: Callable[[str], Variable],
) -> Flaw | None:
    """None if they are sound, and also if they are not about one variable."""
    reading = _Reading(variable_of)
    try:
        regions = [reading.region(condition) for condition in conditions]
    except NotAlgebra:
        return None
    domain = reading.domain()
    for condition in assumed:
        for part in condition["args"] if condition["op"] == "and" else [condition]:
            try:
                domain &= reading.region(part)
            except NotAlgebra:
                continue
    for (_, one), (index, other) in combinations(enumerate(regions), 2):
        if both := reading.example(one & other & domain):
            return Flaw(index, f"this case and an earlier one both hold for {both}")
    if not has_otherwise and (gap := reading.example(domain - sympy.Union(*regions))):
        return Flaw(len(conditions) - 1, f"no case holds for {gap}")
    return None


class _Reading:
    """Turns conditions into regions of the one variable that they share. A text is its index."""

    def __init__(self, variable_of: Callable[[str], Variable]) -> None:
        self.variable_of = variable_of
        self.subject: Expression | None = None
        self.texts: list[str] = []

    def leaf(self, node: Node) -> Expression | None:
        if node["op"] == "text":
            return sympy.Integer(self.index_of(str(node["value"])))
        return sympy.Symbol(formula_text(node), real=True) if node["op"] in _OPAQUE else None

    def index_of(self, text: str) -> int:
        if text not in self.texts:
            self.texts.append(text)
        return self.texts.index(text)

    def region(self, node: Node) -> Region:
        op, args = node["op"], node["args"]
        if op in ("and", "or"):
            return (sympy.Intersection if op == "and" else sympy.Union)(*map(self.region, args))
        if op == "not":
            return _LINE - self.region(args[0])
        if op == "in":
            return sympy.Union(*(self.compared("==", args[0], member) for member in args[1:]))
        if op == "ref":
            return self.compared("==", node, Node(op="number", args=[], value=1.0, text="1"))
        if op in COMPARISONS:
            return self.compared(op, *args)
        raise NotAlgebra(op)

    def compared(self, sign: str, left: Node, right: Node) -> Region:
        difference = to_sympy(left, self.leaf) - to_sympy(right, self.leaf)
        constant, varying = difference.as_independent(*difference.free_symbols, as_Add=True)
        scale, subject = varying.as_content_primitive()
        if subject.could_extract_minus_sign():
            scale, subject = -scale, -subject
        if not subject.free_symbols or self.subject not in (None, subject) or not constant.is_real:
            raise NotAlgebra(sign)
        self.subject, edge = subject, -constant / scale
        if sign in ("==", "!="):
            return sympy.FiniteSet(edge) if sign == "==" else _LINE - sympy.FiniteSet(edge)
        if ("<" in sign) == bool(scale > 0):
            return sympy.Interval(-sympy.oo, edge, right_open="=" not in sign)
        return sympy.Interval(edge, sympy.oo, left_open="=" not in sign)

    @property
    def variable(self) -> Variable:
        return self.variable_of(str(self.subject))

    def domain(self) -> Region:
        variable = self.variable
        if variable.boolean:
            return sympy.FiniteSet(0, 1)
        if self.texts:
            # Free text may be anything, so only the texts that the cases name can be judged.
            return sympy.FiniteSet(*map(self.index_of, variable.choices or self.texts))
        if self.subject is not None and self.subject.is_nonnegative:
            return sympy.Interval(0, sympy.oo)
        return _LINE if variable.range is None else region_of(variable.range)

    def example(self, region: Region) -> str | None:
        variable = self.variable
        for part in region.args if isinstance(region, sympy.Union) else [region]:
            if part.is_empty or (variable.whole and (part & sympy.Integers).is_empty):
                continue
            if variable.boolean:
                return f"{self.subject} == {str(part.inf == 1).lower()}"
            if self.texts:
                return f"{self.subject} == '{self.texts[part.inf]}'"
            return f"{self.subject} {_described(part, variable.unit)}"
        return None


def _described(region: Region, unit: Unit) -> str:
    part = region.args[0] if isinstance(region, sympy.Union) else region
    if isinstance(part, sympy.FiniteSet):
        return f"== {unit.from_base(float(part.inf)):g} {unit.text}".rstrip()
    band = Band(
        low=float(part.inf) if part.inf.is_finite else None,
        low_included=not part.left_open,
        high=float(part.sup) if part.sup.is_finite else None,
        high_included=not part.right_open,
    )
    return describe_band(band, unit)
