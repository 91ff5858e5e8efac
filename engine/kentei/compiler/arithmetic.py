"""The units of operators and built-in functions."""

import math
import operator
from collections.abc import Callable
from dataclasses import replace
from fractions import Fraction

from kentei import limits
from kentei.compiler.grammar import Syntax
from kentei.compiler.registry import PintUnit, named, same_dimension
from kentei.compiler.signatures import parse_unit
from kentei.compiler.terms import Context, Term, number_in
from kentei.plan.data import Node

_OPERATORS: dict[str, Callable[[float, float], float]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "^": math.pow,
}
# The unit that each takes, and the unit that it gives.
_FIXED = {
    **dict.fromkeys(("ln", "log10", "exp"), ("", "")),
    **dict.fromkeys(("sin", "cos", "tan"), ("deg", "")),
    **dict.fromkeys(("asin", "acos", "atan"), ("", "deg")),
}
_ROOTS = {"sqrt": Fraction(1, 2), "cbrt": Fraction(1, 3)}
_ROUNDING = ("round", "round_up", "round_down")
_CONSTANT: dict[str, Callable[..., float]] = {
    **{name: getattr(math, name) for name in (*_FIXED, *_ROOTS) if name != "ln"},
    "ln": math.log,
    "abs": abs,
    "min": min,
    "max": max,
}
# The least and the most arguments.
FUNCTIONS = {
    **dict.fromkeys((*_FIXED, *_ROOTS, "abs"), (1, 1)),
    **dict.fromkeys(_ROUNDING, (1, 2)),
    "truncate_digits": (2, 2),
    "min": (2, 99),
    "max": (2, 99),
}


def literal(context: Context, syntax: Syntax, negative: bool = False) -> Term:
    unit = parse_unit(syntax.unit, context.text, context.scope.report, syntax.span)
    written = "-" + syntax.word if negative else syntax.word
    value = unit.to_base(math.pi if syntax.form == "pi" else float(written))
    _require_moderate(context, syntax, value)
    node = Node(op="number", args=[], value=value, text=written, at=context.place(syntax))
    if syntax.unit:
        node["unit"] = unit.text
    bare_zero = value == 0 and not syntax.unit
    return Term(node, "number", None if bare_zero else named(syntax.unit), constant=value)


def negated(context: Context, syntax: Syntax, term: Term) -> Term:
    context.require(term, "number", syntax)
    result = context.combine("negate", [term], syntax, term)
    return replace(result, constant=None if term.constant is None else -float(term.constant))


def binary(context: Context, syntax: Syntax, left: Term, right: Term) -> Term:
    op = syntax.form
    for term, at in zip((left, right), syntax.parts, strict=True):
        context.require(term, "number", at)
        if term.unit is not None and same_dimension(term.unit, named("K")):
            raise context.refuse(at, "a temperature can be compared, but not calculated with")
    if op in "+-":
        verb = "add" if op == "+" else "subtract"
        unit = context.common((left, right), syntax.parts, verb).unit
    elif op == "^":
        unit = _power_unit(context, syntax, left, right)
    elif left.unit is None or right.unit is None:
        unit = None
    else:
        unit = left.unit * right.unit if op == "*" else left.unit / right.unit
    if (shorter := _without_idle_cells(context, syntax, left, right)) is not None:
        return shorter
    if op == "+" and right.node["op"] == "negate":
        op, right = "-", replace(right, node=right.node["args"][0], constant=_minus(right))
    result = context.combine(op, [left, right], syntax, number_in(unit), at=context.place(syntax))
    return replace(result, constant=_constant(context, syntax, _OPERATORS[op], [left, right]))


def _minus(term: Term) -> float | None:
    return None if term.constant is None else -float(term.constant)


def _without_idle_cells(context: Context, syntax: Syntax, left: Term, right: Term) -> Term | None:
    """A load whose factor in this case is 0 is not part of the case, and is not asked for."""
    for cell, other in ((right, left), (left, right)):
        if not cell.from_cell or (cell.unit is not None and cell.unit.dimensionality):
            continue
        if cell.constant == 0 and (syntax.form == "*" or (syntax.form == "/" and cell is left)):
            return cell
        if cell.constant == 0 and (syntax.form == "+" or (syntax.form == "-" and cell is right)):
            return other
        if syntax.form == "*" and cell.constant in (1, -1):
            return other if cell.constant == 1 else negated(context, syntax, other)
    return None


def _power_unit(context: Context, syntax: Syntax, base: Term, exponent: Term) -> PintUnit | None:
    context.require_like(exponent, number_in(named("")), syntax.parts[1])
    if exponent.constant is not None and abs(float(exponent.constant)) > limits.EXPONENT:
        raise context.refuse(syntax, f"an exponent may be {limits.EXPONENT} at most")
    if base.unit is None or not base.unit.dimensionality:
        return named("")
    if exponent.constant is None:
        cause = f"a power of {base.described} needs a constant exponent"
        raise context.refuse(syntax, cause, "Divide by a unit first, or use `empirical`.")
    return base.unit ** Fraction(float(exponent.constant)).limit_denominator(1000)


def function(context: Context, syntax: Syntax, name: str, terms: list[Term]) -> Term:
    least, most = FUNCTIONS[name]
    if not least <= len(terms) <= most:
        wanted = f"{least}" if least == most else f"{least} or {most if most < 9 else 'more'}"
        raise context.refuse(syntax, f"{name} takes {wanted} argument(s), not {len(terms)}")
    places = syntax.parts[1:]
    for term, at in zip(terms, places, strict=True):
        context.require(term, "number", at)
    first, unit = terms[0], terms[0].unit
    if name in _FIXED:
        context.require_like(first, number_in(named(_FIXED[name][0])), places[0])
        unit = named(_FIXED[name][1])
    elif name in _ROOTS:
        unit = None if unit is None else unit ** _ROOTS[name]
    elif name == "truncate_digits":
        if terms[1].constant not in range(1, 13) or unit is None or unit.dimensionality:
            remedy = "Use `empirical` to say which unit the digits are counted in."
            raise context.refuse(syntax, f"{name} takes a plain number and 1 to 12 digits", remedy)
    elif name in _ROUNDING and len(terms) == 1:
        if unit is not None and unit.dimensionality:
            remedy = f"Give the step, as in {name}(x, 1 {first.described})."
            raise context.refuse(syntax, f"{name} of {first.described} needs a step", remedy)
    else:
        unit = context.common(terms, places, f"take {name} of").unit
    result = context.combine(name, terms, syntax, number_in(unit), at=context.place(syntax))
    if name not in _CONSTANT:
        return result
    return replace(result, constant=_constant(context, syntax, _CONSTANT[name], terms))


def _constant(
    context: Context, syntax: Syntax, operation: Callable[..., float], terms: list[Term]
) -> float | None:
    numbers = [float(term.constant) for term in terms if term.constant is not None]
    if len(numbers) < len(terms):
        return None
    try:
        value = operation(*numbers)
    except (ArithmeticError, ValueError):
        raise context.refuse(syntax, "this has no finite value") from None
    _require_moderate(
        context, syntax, value or (1e-300 if syntax.form == "^" and numbers[0] else 0)
    )
    return value


def _require_moderate(context: Context, syntax: Syntax, value: float) -> None:
    if value and not 1 / limits.MAGNITUDE <= abs(value) <= limits.MAGNITUDE:
        cause = f"a constant must lie between {1 / limits.MAGNITUDE:g} and {limits.MAGNITUDE:g}"
        raise context.refuse(syntax, cause)
