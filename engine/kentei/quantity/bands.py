"""Ranges of numbers, and the one tolerance that every comparison and rounding uses."""

import re
from typing import Any, TypedDict

from kentei.quantity.units import Unit

TOLERANCE = 1e-9
"""Two numbers are equal when they differ by no more than this part of their size."""


class Band(TypedDict):
    """In base units; an end that is None is unbounded."""

    low: float | None
    low_included: bool
    high: float | None
    high_included: bool


_NUMBER = r"[-+]?\d+(?:\.\d+)?(?:[eE][-+]?\d{1,2})?"
_BETWEEN = re.compile(rf"({_NUMBER})(<=?)x(<=?)({_NUMBER})")
_ONE_SIDED = re.compile(rf"x?([<>]=?)({_NUMBER})")


def parse_band(text: str, unit: Unit) -> Band | None:
    """`> 0`, `<= 40`, `36 < x <= 48` or a single number, in the given unit."""
    text = "".join(text.split()).replace("≤", "<=").replace("≥", ">=")
    if re.fullmatch(_NUMBER, text):
        return point(unit.to_base(float(text)))
    if found := _BETWEEN.fullmatch(text):
        low, high = unit.to_base(float(found[1])), unit.to_base(float(found[4]))
        band = Band(low=low, low_included="=" in found[2], high=high, high_included="=" in found[3])
        return band if low < high else None
    if found := _ONE_SIDED.fullmatch(text):
        edge, included = unit.to_base(float(found[2])), "=" in found[1]
        if "<" in found[1]:
            return Band(low=None, low_included=False, high=edge, high_included=included)
        return Band(low=edge, low_included=included, high=None, high_included=False)
    return None


def point(number: float) -> Band:
    return Band(low=number, low_included=True, high=number, high_included=True)


def compare(sign: str, left: Any, right: Any) -> Any:
    """`left sign right`, for numbers or arrays, blind to float and unit noise."""
    match sign:
        case "<":
            return left < _nudged(right, -TOLERANCE)
        case "<=":
            return left <= _nudged(right, TOLERANCE)
        case ">":
            return left > _nudged(right, TOLERANCE)
        case ">=":
            return left >= _nudged(right, -TOLERANCE)
        case "==":
            return abs(left - right) <= abs(right) * TOLERANCE
        case _:
            return abs(left - right) > abs(right) * TOLERANCE


def _nudged(limit: Any, part: float) -> Any:
    """Moved up by a part of its size. Most limits are positive, and need one pass."""
    if not getattr(limit, "ndim", 0):
        return limit * (1 + part if limit >= 0 else 1 - part)
    if limit.min(initial=0) >= 0:
        return limit * (1 + part)
    return limit * ((limit >= 0) * (1 + part) + (limit < 0) * (1 - part))


def within(number: Any, band: Band) -> Any:
    """For a number or an array."""
    inside: Any = True
    if band["low"] is not None:
        inside = compare(">=" if band["low_included"] else ">", number, band["low"])
    if band["high"] is not None:
        inside = inside & compare("<=" if band["high_included"] else "<", number, band["high"])
    return inside


def describe_band(band: Band, unit: Unit) -> str:
    parts = []
    if band["low"] is not None:
        parts.append(f"{'>=' if band['low_included'] else '>'} {unit.from_base(band['low']):g}")
    if band["high"] is not None:
        parts.append(f"{'<=' if band['high_included'] else '<'} {unit.from_base(band['high']):g}")
    return ", ".join(f"{part} {unit.text}".rstrip() for part in parts)
