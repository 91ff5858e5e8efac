"""A formula as a SymPy expression, built node by node and never from text."""

from collections.abc import Callable
from typing import Any

import sympy

from kentei.plan.data import Node
from kentei.plan.formula_text import COMPARISONS

Expression = Any
Leaf = Callable[[Node], Expression | None]
"""Gives the expression for a node that the caller has its own view of, such as a name."""

_OPERATIONS: dict[str, Callable[..., Expression]] = {
    "+": sympy.Add,
    "-": lambda left, right: left - right,
    "*": sympy.Mul,
    "/": lambda left, right: left / right,
    "^": sympy.Pow,
    "negate": lambda operand: -operand,
    "and": sympy.And,
    "or": sympy.Or,
    "not": sympy.Not,
    "in": lambda item, *members: sympy.Or(*(sympy.Eq(item, member) for member in members)),
    "min": sympy.Min,
    "max": sympy.Max,
    "abs": sympy.Abs,
    "sqrt": sympy.sqrt,
    "cbrt": sympy.cbrt,
    "ln": sympy.log,
    "log10": lambda operand: sympy.log(operand, 10),
    "exp": sympy.exp,
    **{name: getattr(sympy, name) for name in ("sin", "cos", "tan", "asin", "acos", "atan")},
}


class NotAlgebra(Exception):
    """The node is a look-up, an aggregate or the like, and the caller gave no view of it."""


def exact(number: float) -> Expression:
    """The decimal that was written, free of the noise that converting its unit added."""
    return sympy.Rational(f"{number:.14g}")


def to_sympy(node: Node, leaf: Leaf) -> Expression:
    """In SI base units."""
    if (own := leaf(node)) is not None:
        return own
    op = node["op"]
    if op == "number":
        return sympy.pi if node["text"] == "pi" else exact(float(node["value"]))
    if op == "boolean":
        return sympy.true if node["value"] else sympy.false
    if op not in (*_OPERATIONS, *COMPARISONS, "spread", "in_unit", "as_unit"):
        raise NotAlgebra(op)
    parts = [to_sympy(argument, leaf) for argument in node["args"]]
    if op in COMPARISONS:
        return sympy.Rel(*parts, op)
    if op in ("in_unit", "as_unit"):
        return parts[0] * exact(float(node["value"])) ** (1 if op == "as_unit" else -1)
    return parts[0] if op == "spread" else _OPERATIONS[op](*parts)
