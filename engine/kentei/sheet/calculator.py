"""What a checker's calculator makes of a line, so as to show it with enough digits."""

import math

import numpy as np

from kentei.evaluate.arithmetic import RISKY, SAFE
from kentei.quantity.bands import compare
from kentei.quantity.units import Units
from kentei.sheet.expression import DIGITS, Expression, rounded

_DIGITS = range(DIGITS, 15)
_FUNCTIONS = SAFE | {name: function for name, (function, _) in RISKY.items()}


def calculate(expression: Expression, units: Units) -> float:
    """In base units; NaN where rounding has left it without a value."""
    unit = units.parse(expression.unit)
    if expression.op == "figure":
        return unit.to_base(expression.value * 10.0**expression.shift)
    numbers = [np.float64(calculate(part, units)) for part in expression.args]
    if expression.op == "as_unit":
        return unit.to_base(float(numbers[0]))
    with np.errstate(all="ignore"):
        if expression.op == "sum":
            return float(np.sum(numbers))
        return float(_FUNCTIONS[expression.op](*numbers))


def giving(formula: Expression, result: Expression, units: Units) -> Expression:
    """The formula with the fewest digits from which the rounded result follows."""
    if not math.isfinite(result.value):
        return rounded(formula)
    unit = units.parse(result.unit)
    decimals = len(result.text.partition(".")[2])
    if result.value:
        decimals = max(decimals, DIGITS - 1 - math.floor(math.log10(abs(result.value))))
    slack = 0.5 * 10.0**-decimals if result.value else 0.0

    def follows(shown: Expression) -> bool:
        number = unit.from_base(calculate(shown, units)) / 10.0**result.shift
        return abs(number - result.value) <= slack

    tried = (rounded(formula, digits) for digits in _DIGITS)
    return next(filter(follows, tried), None) or rounded(formula, _DIGITS[-1])


def deciding(comparison: Expression, units: Units) -> int:
    """The fewest digits with which a comparison that holds is seen to hold."""
    for digits in _DIGITS:
        left, right = (calculate(rounded(side, digits), units) for side in comparison.args)
        if compare(comparison.op, left, right):
            return digits
    return _DIGITS[-1]
