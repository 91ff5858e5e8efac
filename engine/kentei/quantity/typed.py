"""Read a number and its unit as typed. What could mean two things is refused."""

import re

from kentei import limits
from kentei.quantity.units import Unit, Units, Unreadable, normalised
from kentei.wording import say, shortened

_QUANTITY = re.compile(
    r"""(?P<sign>[-+▲△ー])?\s*
        (?P<digits>(?:[1-9]\d{0,2}(?:,\d{3})+|\d+)(?:\.\d*)?|\.\d+)
        (?:[eE](?P<exponent>[-+]?\d{1,4})
          |\s*[x×*]\s*10\^\(?(?P<power>[-+]?\d{1,4})\)?
          |\s*/\s*(?P<denominator>\d+(?:\.\d+)?))?
        \s*(?P<unit>.*)""",
    re.VERBOSE | re.ASCII | re.DOTALL,
)
# NFKC would glue these to the digits before them: 1½ to 11/2, 2① to 21.
_GLUING = re.compile("[¼-¾⅐-⅟①-⒛₀-₉]")


def split_quantity(text: str) -> tuple[float, str]:
    """The number, and the text that follows it."""
    found = None if _GLUING.search(text) else _QUANTITY.fullmatch(normalised(text))
    if found is None:
        raise Unreadable(say("input.not_a_number", text=shortened(text)))
    if re.match(r"[\d,.:']", found["unit"]) and not found["unit"].startswith("1/"):
        cause = say("input.ambiguous_number", text=shortened(text))
        raise Unreadable(cause, say("input.number_example"))
    digits = found["digits"].replace(",", "")
    number = float(f"{digits}e{found['exponent'] or found['power'] or 0}")
    denominator = float(found["denominator"] or 1)
    size = number / denominator if denominator else float("inf")
    if not 1 / limits.MAGNITUDE <= size <= limits.MAGNITUDE and (float(digits) or not denominator):
        raise Unreadable(say("input.magnitude", text=shortened(text)))
    return (size if found["sign"] in (None, "+") else 0.0 - size), found["unit"]


def read_quantity(text: str, wanted: Unit, units: Units, assumed: Unit | None = None) -> float:
    """The quantity in base units. A bare number is in `assumed`, such as a heading's unit."""
    number, rest = split_quantity(text)
    if rest.startswith(("[", "(")) and rest.endswith(("]", ")")):
        rest = rest[1:-1]
    if rest.strip() in ("", "-") and assumed is None and wanted.dimension:
        remedy = say("input.add_unit", number=f"{number:g}", unit=wanted.text)
        raise Unreadable(say("input.no_unit", text=shortened(text)), remedy)
    unit = units.parse(rest) if rest or assumed is None else assumed
    require_dimension(unit, wanted, units)
    return unit.to_base(number)


def require_dimension(unit: Unit, wanted: Unit, units: Units) -> None:
    if unit.dimension == wanted.dimension:
        return
    if not wanted.dimension:
        raise Unreadable(say("input.wants_no_unit", unit=unit.text))
    remedy = say("input.use_unit", unit=wanted.text)
    as_force = re.sub(r"\b(kg|t)\b", r"\1f", unit.text)
    if as_force != unit.text and units.parse(as_force).dimension == wanted.dimension:
        remedy = say("input.mass_for_force", unit=as_force)
    cause = say("input.wrong_dimension", unit=unit.text or "1", wanted=wanted.text)
    raise Unreadable(cause, remedy)
