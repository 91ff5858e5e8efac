"""The lines of a calculation: symbol = formula = numbers = result, and comparisons."""

import math
from dataclasses import replace

from markupsafe import Markup

from kentei.plan.data import Node, walk
from kentei.quantity.units import Units
from kentei.sheet.calculator import calculate, deciding, giving
from kentei.sheet.conversion import common_unit, in_agreeing_units
from kentei.sheet.expression import Expression, figure, rounded, written_out
from kentei.sheet.mathml import SIGNS, mathml, unit_text
from kentei.sheet.symbols import Symbols

OPPOSITE = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "==": "!=", "!=": "=="}


def segment(expression: Expression, sign: str = "") -> Markup:
    """A part of a line, which moves to the next line as a whole if it can."""
    return Markup('<span class="part">{}</span>').format(mathml(expression, sign))


def _result(expression: Expression, follows: bool) -> Markup:
    sign = Markup('<math><mo form="infix">=</mo></math>' if follows else "")
    pattern = Markup('<span class="part">{}<span class="result">{}</span></span>')
    return pattern.format(sign, mathml(expression))


def _figures(segments: list[Markup]) -> Markup:
    """All that stands in one of these is arithmetic, and true as it is printed."""
    return Markup('<span class="figures">{}</span>').format(Markup("").join(segments))


def equation(
    names: list[Expression], numbers: Expression | None, result: Expression, units: Units
) -> Markup:
    """`names` are the symbol and the formula; `result` is already rounded, or is words."""
    if (
        numbers is not None
        and numbers.op == "figure"
        and (numbers.unit == result.unit or not numbers.value)
    ):
        numbers = None
    arithmetic = [] if numbers is None else _leading_to(numbers, result, units)
    symbolic = [each for each in dict.fromkeys(names) if _has_names(each)]
    chain = [*symbolic, *arithmetic]
    segments = [segment(each, "=" if index else "") for index, each in enumerate(chain)]
    segments.append(_result(result, bool(chain)))
    lead, rest = segments[: len(symbolic)], segments[len(symbolic) :]
    return Markup("").join([*lead, _figures(rest)] if arithmetic else segments)


def _has_names(expression: Expression) -> bool:
    return expression.op in ("symbol", "words") or any(map(_has_names, expression.args))


def _leading_to(numbers: Expression, result: Expression, units: Units) -> list[Expression]:
    """The numbers in units that agree and, if those are not the result's, the result in them."""
    if numbers.op == "figure":
        return [giving(numbers, result, units)]
    if numbers.op == "as_unit":
        (inner,), _ = in_agreeing_units(numbers.args, "", units)
        numbers, unit = replace(numbers, args=(inner,)), numbers.unit
    else:
        (numbers,), unit = in_agreeing_units([numbers], result.unit, units)
    shown = giving(numbers, result, units)
    same = units.parse(unit).factor == units.parse(result.unit).factor
    return [shown] if same else [shown, _restated(result, unit, units)]


def _restated(result: Expression, unit: str, units: Units) -> Expression:
    factor = units.parse(result.unit).factor / units.parse(unit).factor
    mantissa, exponent = f"{factor:.9e}".split("e")
    if float(mantissa) == 1 and result.value and math.isfinite(result.value):
        return written_out(replace(result, unit=unit, shift=result.shift + int(exponent)))
    return giving(
        figure(units.parse(unit).from_base(calculate(result, units)), unit), result, units
    )


def relation(sign: str, left: Expression, right: Expression, units: Units) -> Markup:
    """A comparison that holds, with each side worked out and enough digits to see that it does."""
    sides, _ = in_agreeing_units([left, right], None, units)
    unit = common_unit(sides, units)
    totals = [
        figure(units.parse(unit).from_base(calculate(side, units)), unit)
        if side.args and unit is not None
        else side
        for side in sides
    ]
    digits = deciding(Expression(sign, tuple(totals)), units)
    segments = []
    for side, total, lead in zip(sides, totals, ("", SIGNS[sign]), strict=True):
        shown = rounded(total, digits)
        if side is not total:
            segments.append(segment(giving(side, shown, units), lead))
        segments.append(segment(shown, lead if side is total else "="))
    return _figures(segments)


def stated_units(symbols: Symbols, formula: Node) -> list[Markup]:
    """For an empirical formula, a remark on the unit that each name is read in."""
    stated = {
        Markup("{} [{}]").format(mathml(symbols.of(node)), unit_text(node["unit"])): None
        for node in walk(formula)
        if node["op"] == "in_unit" and node["unit"]
    }
    label = symbols.said("empirical").text
    return [Markup("{} {}").format(label, Markup(", ").join(stated))] if stated else []
