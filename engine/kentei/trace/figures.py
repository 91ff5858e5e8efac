"""Numbers for people to read. A figure that is shown never contradicts its verdict."""

import math

from kentei.plan.data import Value

DIGITS = 5
_SHOWN_UNITS = {"percent": "%"}


def number_text(number: float, digits: int = DIGITS) -> str:
    """Whole digits are never rounded away, short of an exponent."""
    size = math.floor(math.log10(abs(number))) if number else 0
    if not -5 < size < 9:
        mantissa, exponent = f"{number:.{digits - 1}e}".split("e")
        return f"{mantissa.rstrip('0').rstrip('.')}e{int(exponent)}"
    text = f"{number:.{max(digits - 1 - size, 0)}f}"
    return text.rstrip("0").rstrip(".") if "." in text else text


def unit_label(unit: str) -> str:
    return _SHOWN_UNITS.get(unit, unit)


def figure_text(value: Value, unit: str = "", digits: int = DIGITS) -> str:
    if isinstance(value, bool | str):
        return value if isinstance(value, str) else str(value).lower()
    return f"{number_text(value, digits)} {unit_label(unit)}".rstrip()


def ratio_text(ratio: float | None) -> str:
    """Two decimals, or as many more as it takes to tell the ratio from 1."""
    if ratio is None:
        return ""
    if abs(ratio) >= 1e6:
        return f"{ratio:.1e}"
    decimals = next((n for n in range(2, 12) if round(ratio, n) != 1 or ratio == 1), 12)
    return f"{ratio:.{decimals}f}"
