"""Decimal commas. Only `1,200` and `1.200` are in doubt, and the rest of the file settles them."""

import re
from collections.abc import Iterable
from typing import Literal

from kentei.quantity.units import Unreadable, normalised
from kentei.wording import say, shortened

Mark = Literal["point", "comma", "either", "neither"]
"""With `neither`, decimal commas are refused, but there are signs of them and none of points."""
IN_DOUBT = {
    "neither": r"[1-9]\d{0,2},\d{3}",
    "comma": r"[1-9]\d{0,2}\.\d{3}",
    "either": r"[1-9]\d{0,2}[.,]\d{3}",
}
_NUMBER = re.compile(r"[\d.,]+")
_GROUPED = re.compile(r"[1-9]\d{0,2}(?:[. ]\d{3})+,\d+|[1-9]\d{0,2}(?:\.\d{3}){2,}")
_ONE_MARK = re.compile(r"\d+([.,])\d+")


def decimal_mark(delimiter: str, numbers: Iterable[str]) -> Mark:
    seen = set()
    for digits in filter(None, (_NUMBER.search(normalised(text)) for text in numbers)):
        if _GROUPED.fullmatch(digits[0]):
            seen.add(",")
        elif not re.fullmatch(IN_DOUBT["either"], digits[0]):
            seen.update(found[1] for found in [_ONE_MARK.fullmatch(digits[0])] if found)
    if seen == {","}:
        return "comma" if delimiter in ("\t", ";") else "neither"
    return "either" if delimiter == ";" and seen != {"."} else "point"


def with_point(text: str, mark: Mark) -> str:
    if mark == "point" or not (digits := _NUMBER.search(plain := normalised(text))):
        return text
    if re.fullmatch(IN_DOUBT[mark], digits[0]):
        raise Unreadable(say("input.ambiguous_number", text=shortened(text)), say("table.grouping"))
    if mark == "neither":
        return text
    if grouped := _GROUPED.match(plain, digits.start()):
        return plain.replace(grouped[0], re.sub("[. ]", "", grouped[0]).replace(",", "."), 1)
    return plain.replace(",", ".", 1) if _ONE_MARK.fullmatch(digits[0]) else text
