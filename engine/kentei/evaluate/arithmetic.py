"""Arithmetic over columns. A result that is not a finite number becomes a doubt at once."""

from collections.abc import Callable
from functools import reduce

import numpy as np

from kentei.evaluate.bounds import calculated
from kentei.evaluate.columns import Column, blank, choose, only_where
from kentei.evaluate.frame import Frame, operation
from kentei.evaluate.leaves import fault
from kentei.plan.data import Node
from kentei.quantity.bands import TOLERANCE
from kentei.read.batch import Array

_ONE = np.float64(1)


def cancelled(total: Array, size: Array) -> Array:
    """A sum whose terms cancel to within the tolerance is exactly 0, so that its sign is sure."""
    if total.ndim and total.size:
        least, most = total.min(), total.max()
        noise = TOLERANCE * max(size.max(), -size.min())
        if least > noise or most < -noise:
            return total
    return choose(abs(total) < TOLERANCE * abs(size), np.float64(0), total)


def add(left: Array, right: Array) -> Array:
    return cancelled(left + right, left if left.ndim <= right.ndim else right)


def _subtract(left: Array, right: Array) -> Array:
    return cancelled(left - right, left if left.ndim <= right.ndim else right)


def _power(base: Array, exponent: Array) -> Array:
    if not exponent.ndim and exponent in (2, 3, 4):
        square = base * base
        return square if exponent == 2 else square * (base if exponent == 3 else square)
    # On an array even for one row: the scalar routine may differ from it in the last bit.
    shape = np.broadcast_shapes(base.shape, exponent.shape)
    return np.power(np.atleast_1d(base), np.atleast_1d(exponent)).reshape(shape)[()]


def _stepped(whole: Callable[[Array], Array]) -> Callable[..., Array]:
    def rounded(number: Array, step: Array = _ONE) -> Array:
        return whole(number / abs(step)) * abs(step)

    return rounded


def _floor(count: Array) -> Array:
    return np.floor(count + np.minimum(abs(count) * TOLERANCE, 0.25))


def _truncate_digits(number: Array, digits: Array) -> Array:
    size = choose(number == 0, _ONE, abs(number))
    scale = 10.0 ** (digits - 1 - np.floor(np.log10(size * (1 + TOLERANCE))))
    return np.sign(number) * _floor(size * scale) / scale


def _trigonometric(function: Callable[[Array], Array]) -> Callable[[Array], Array]:
    """cos 90° is 0, and not the 6e-17 that would let a division by it through."""
    return lambda angle: cancelled(function(angle), np.minimum(abs(angle), _ONE))


_sin, _cos = _trigonometric(np.sin), _trigonometric(np.cos)

SAFE: dict[str, Callable[..., Array]] = {
    "+": add,
    "-": _subtract,
    "*": np.multiply,
    "negate": np.negative,
    "abs": np.abs,
    "min": lambda *numbers: reduce(np.minimum, numbers),
    "max": lambda *numbers: reduce(np.maximum, numbers),
    "cbrt": np.cbrt,
    "sin": _sin,
    "cos": _cos,
    "atan": np.arctan,
}
RISKY: dict[str, tuple[Callable[..., Array], str]] = {
    "/": (np.divide, "division_by_zero"),
    "^": (_power, "no_power"),
    "sqrt": (np.sqrt, "negative_root"),
    "ln": (np.log, "no_logarithm"),
    "log10": (np.log10, "no_logarithm"),
    "exp": (np.exp, "not_finite"),
    "tan": (lambda angle: _sin(angle) / _cos(angle), "not_finite"),
    "asin": (np.arcsin, "not_finite"),
    "acos": (np.arccos, "not_finite"),
    "round_down": (_stepped(_floor), "division_by_zero"),
    "round_up": (_stepped(lambda count: 0.0 - _floor(-count)), "division_by_zero"),
    "round": (
        _stepped(lambda count: np.sign(count) * _floor(abs(count) + 0.5)),
        "division_by_zero",
    ),
    "truncate_digits": (_truncate_digits, "not_finite"),
}


@operation(*SAFE, *RISKY)
def _calculate(frame: Frame, node: Node) -> Column:
    operands = [frame.value(argument) for argument in node["args"]]
    doubt = frame.ledger.merge(*[operand.doubt for operand in operands])
    if any(operand.hopeless for operand in operands):
        return blank(doubt)
    numbers = [operand.numbers for operand in operands]
    function, cause = RISKY.get(node["op"]) or (SAFE[node["op"]], None)
    into = {"out": _spare(node, numbers)} if isinstance(function, np.ufunc) else {}
    bounds = calculated(node["op"], [operand.bounds for operand in operands])
    column = Column(function(*numbers, **into), doubt, bounds)
    return finite(frame, column, cause) if cause else column


def _spare(node: Node, numbers: list[Array]) -> Array:
    """An operand that was calculated just for this. Writing over it keeps the work in the cache."""
    for part, array in zip(node["args"], numbers, strict=True):
        if array.ndim and (part["op"] in SAFE or part["op"] in RISKY):
            return array
    return None


@operation("in_unit", "as_unit")
def _convert(frame: Frame, node: Node) -> Column:
    column, factor = frame.value(node["args"][0]), float(node["value"])
    data = column.numbers / factor if node["op"] == "in_unit" else column.numbers * factor
    return Column(data, column.doubt)


def finite(frame: Frame, column: Column, cause: str = "not_finite") -> Column:
    if column.bounds or (sound := np.isfinite(column.data)).all():
        return column
    doubt = frame.ledger.merge(
        column.doubt, only_where(~sound & (column.doubt == 0), fault(frame, cause))
    )
    return Column(choose(sound, column.data, _ONE), doubt)
