"""Arithmetic in a normal form that keeps all that can change a verdict.

SymPy would cancel `b*t/b`. The evaluator needs `b` for it, and refuses a `b` of 0. So the form has
three parts: the rational function, the operands that it reads, and the factors that it divides by.
"""

import math
from collections.abc import Callable, Hashable
from typing import Any, NamedTuple

import sympy

from kentei.compiler.symbolic import Expression, exact, to_sympy
from kentei.plan.data import Node

_RATIONAL = ("number", "+", "-", "*", "/", "negate", "in_unit", "as_unit")
_MOST_TERMS = 150
_MOST_DEGREE = 24

Operand = Callable[[Node], Expression]
"""A symbol for what is not rational arithmetic; a positive one if it can never be 0."""


class _Size(NamedTuple):
    """Upper bounds for a polynomial multiplied out."""

    terms: int = 1
    degree: int = 0

    def times(self, other: "_Size") -> "_Size":
        return _Size(self.terms * other.terms, self.degree + other.degree)

    def plus(self, other: "_Size") -> "_Size":
        return _Size(self.terms + other.terms, max(self.degree, other.degree))

    def raised(self, power: int) -> "_Size":
        return _Size(math.comb(self.terms + power - 1, power), self.degree * power)


class TooLarge(Exception):
    """Multiplying it out could take SymPy any length of time."""


def is_rational(node: Node) -> bool:
    return node["op"] in _RATIONAL or (node["op"] == "^" and _whole_power(node) is not None)


def _whole_power(node: Node) -> int | None:
    power = node["args"][1]
    number = float(power["value"]) if power["op"] == "number" else math.nan
    return int(number) if number.is_integer() else None


def normal_form(node: Node, operand: Operand, known: set[Expression]) -> Hashable:
    """`known` are the operands that no subject can lack."""
    _sizes(node)
    operands: list[Expression] = []
    divisions: set[tuple[Expression, frozenset[Expression]]] = set()
    hazards: set[Hashable] = set()

    def leaf(part: Node) -> Expression | None:
        if not is_rational(part):
            operands.append(symbol := operand(part))
            return symbol
        if part["op"] == "number":
            return sympy.pi if part["value"] == math.pi else exact(float(part["value"]))
        if part["op"] not in ("+", "-", "/", "^"):
            return None
        start = len(operands)
        left, right = (to_sympy(argument, leaf) for argument in part["args"])
        if part["op"] in ("+", "-"):
            right = right if part["op"] == "+" else -right
            hazards.update(_absorbing(left, right))
            return left + right
        if part["op"] == "/" or right < 0:
            zeros = _zeros(right if part["op"] == "/" else left)
            divisions.update((zero, frozenset(operands[start:]) - known) for zero in zeros)
        return left / right if part["op"] == "/" else left**right

    function = sympy.cancel(to_sympy(node, leaf))
    # A division by 0 is seen only once both its sides are known; until then, it is `incomplete`.
    hazards |= {
        (zero, needs)
        for zero, needs in divisions
        if not any(zero == other and fewer < needs for other, fewer in divisions)
    }
    if set(operands) == {function} and not hazards:
        return function  # type: ignore[no-any-return]
    return function, frozenset(operands), frozenset(hazards)


def _zeros(divisor: Expression) -> set[Any]:
    above = sympy.fraction(sympy.cancel(divisor))[0]
    if above == 0:
        raise TooLarge
    return {factor for factor, _ in sympy.factor_list(above)[1] if not factor.is_positive}


def _absorbing(left: Expression, right: Expression) -> set[Any]:
    """In `a + b - b` a large `b` swallows `a`, since a sum that nearly cancels is 0."""
    taken_back = set(sympy.Add.make_args(left)) & {-each for each in sympy.Add.make_args(right)}
    return {("absorbs", term) for term in taken_back if term != 0}


def _sizes(node: Node) -> tuple[_Size, _Size]:
    """Of the numerator and the denominator."""
    op = node["op"]
    if op == "number" or not is_rational(node):
        return _Size(degree=int(op != "number")), _Size()
    (above, below), *rest = map(_sizes, node["args"])
    if op == "^":
        power = _whole_power(node) or 0
        above, below = (
            each.raised(abs(power)) for each in (above, below)[:: -1 if power < 0 else 1]
        )
    elif op in ("*", "/"):
        over, under = rest[0][:: 1 if op == "*" else -1]
        above, below = above.times(over), below.times(under)
    elif rest:
        over, under = rest[0]
        above, below = above.times(under).plus(over.times(below)), below.times(under)
    if (
        max(above.terms, below.terms) > _MOST_TERMS
        or max(above.degree, below.degree) > _MOST_DEGREE
    ):
        raise TooLarge
    return above, below
