"""What a column's least and greatest numbers tell, without a pass over its rows.

Rounding never reverses an order, so the same arithmetic on the ends bounds every row exactly.
"""

from collections.abc import Callable, Sequence
from math import inf, log2, sqrt

from kentei.plan.formula_text import ORDERINGS
from kentei.quantity.bands import compare
from kentei.read.batch import Array, Bounds

_LARGEST_POWER = 1_000
"""Of 2, safely within a float."""


def bounds_of(numbers: Array) -> Bounds | None:
    ends = (numbers.min(initial=inf), numbers.max(initial=0)) if numbers.ndim else (numbers,) * 2
    return between(*map(float, ends))


def between(low: float, high: float) -> Bounds | None:
    return (low, high) if 0 < low <= high < inf else None


def _power(base: Bounds, exponent: Bounds) -> Bounds:
    """Twice as wide as it need be, as `pow` is not rounded exactly."""
    powers = [log2(end) * power for end in base for power in exponent]
    if max(map(abs, powers)) > _LARGEST_POWER:
        return 0, inf
    return 2 ** (min(powers) - 1), 2 ** (max(powers) + 1)


_ENDS: dict[str, Callable[..., Bounds]] = {
    "+": lambda one, other: (one[0] + other[0], one[1] + other[1]),
    "*": lambda one, other: (one[0] * other[0], one[1] * other[1]),
    "/": lambda one, other: (one[0] / other[1], one[1] / other[0]),
    "^": _power,
    "sqrt": lambda one: (sqrt(one[0]), sqrt(one[1])),
    "min": lambda *each: (min(one[0] for one in each), min(one[1] for one in each)),
    "max": lambda *each: (max(one[0] for one in each), max(one[1] for one in each)),
}


def calculated(op: str, operands: Sequence[Bounds | None]) -> Bounds | None:
    return between(*_ENDS[op](*operands)) if op in _ENDS and all(operands) else None


def decided(sign: str, left: Bounds | None, right: Bounds | None) -> bool | None:
    """The answer of a comparison, if the bounds show it to be the same in every row."""
    if not left or not right or sign not in ORDERINGS:
        return None
    at_one_end, at_other = compare(sign, left[0], right[1]), compare(sign, left[1], right[0])
    return bool(at_one_end) if at_one_end == at_other else None
