"""A formula as it is to be shown, and the numerals that its figures are written in."""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace
from decimal import Decimal

from kentei.quantity.bands import compare

DIGITS = 4
_EXACT_DIGITS = 6


@dataclass(frozen=True)
class Expression:
    """`op` is an operator or function of the rule language, or else one of these:

    - `figure`: `value` times ten to the `shift`, in `unit`; `text` is its numeral, once rounded
    - `symbol`, `words`: `text`, with the case or item in `index`
    - `call`: `text` before its arguments, with what it ranges over in `index`
    - `indexed`: its argument at the item `index`
    - `phrase`: its arguments side by side
    - `as_unit`: a plain number that is read in `unit`
    """

    op: str
    args: tuple["Expression", ...] = ()
    text: str = ""
    index: str = ""
    unit: str = ""
    value: float = 0.0
    shift: int = 0

    def mapped(self, change: Callable[["Expression"], "Expression"]) -> "Expression":
        return replace(self, args=tuple(map(change, self.args)))


def figure(value: float, unit: str = "") -> Expression:
    return Expression("figure", value=value, unit=unit)


def words(text: str) -> Expression:
    return Expression("words", text=text)


def rounded(expression: Expression, digits: int = DIGITS) -> Expression:
    """With a numeral for each figure that has none. A formula's own constants stay as written."""
    if expression.op != "figure":
        return expression.mapped(lambda part: rounded(part, digits))
    if expression.text:
        return expression
    if not math.isfinite(expression.value):
        return replace(expression, text="∞")
    text, exponent = numeral(expression.value, digits)
    # A ratio just past its limit must not be shown as 1.
    while not expression.unit and float(text) == 1 and not exponent and _inexact(expression, 1):
        digits += 1
        text, exponent = numeral(expression.value, digits)
    shift = expression.shift + exponent if expression.value else 0
    shown = replace(expression, text=text, value=float(text), shift=shift)
    return written_out(shown, padded=not _inexact(expression, float(text) * 10.0**exponent))


def written_out(shown: Expression, padded: bool = False) -> Expression:
    """Without its power of ten, if it is short so. Only an exact figure is `padded` with zeros."""
    number = Decimal(shown.text).scaleb(shown.shift)
    if not -3 < number.adjusted() < 5 or (int(number.as_tuple().exponent) > 0 and not padded):
        return shown
    text = f"{number.normalize() if padded else number:f}"
    return replace(shown, text=text, value=float(text), shift=0)


def _inexact(expression: Expression, number: float) -> bool:
    return bool(compare("!=", expression.value, number))


def numeral(value: float, digits: int = DIGITS) -> tuple[str, int]:
    """The numeral and its power of ten. A short figure is exact; a rounded one keeps its zeros."""
    short = float(f"{value:.{max(digits, _EXACT_DIGITS)}g}")
    if exact := bool(compare("==", short, value)):
        digits = max(digits, _EXACT_DIGITS)
    if not value:
        return "0", 0
    size = math.floor(math.log10(abs(float(f"{value:.{digits}g}"))))
    exponent = 0 if -6 < size < (6 if exact else 5) else size - size % 3
    text = f"{value / 10.0**exponent:.{max(digits - 1 - size + exponent, 0)}f}"
    return (text.rstrip("0").rstrip(".") if exact and "." in text else text), exponent
