"""Undo a spreadsheet's habit of turning a name such as 10-21 into a date."""

import re
from collections.abc import Iterable

from kentei.quantity.units import normalised

_MONTHS = ["jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec"]
_NAME = rf"(?P<name>{'|'.join(_MONTHS)})[a-z]*\.?"
_FORMS = [
    re.compile(form + r"(?:[ t]0?0:00(?::00(?:\.0+)?)?)?")
    for form in (
        r"(?P<year>\d{4})[-/.年](?P<month>\d\d?)[-/.月](?P<day>\d\d?)日?",
        r"(?P<year>\d{4})年(?P<month>\d\d?)月",
        r"(?P<month>\d\d?)月(?P<day>\d\d?)日",
        r"(?P<month>\d\d?)/(?P<day>\d\d?)/(?P<year>\d{4}|\d\d)",
        r"(?P<day>\d\d?)[/.](?P<month>\d\d?)[/.](?P<year>\d{4}|\d\d)",
        rf"(?P<day>\d\d?)[-. ]+{_NAME}(?:[- ](?P<year>\d{{4}}|\d\d))?",
        rf"{_NAME}[- ](?P<day>\d\d?)",
        rf"{_NAME}[- ](?P<year>\d{{4}}|\d\d)",
    )
]
_PAIR = re.compile(r"(\d\d?)[-/](\d\d?)")


def typed_pairs(text: str) -> set[tuple[int, int]]:
    """Each pair of numbers that some locale turns into this date. Empty if it is no date."""
    pairs, plain = set(), normalised(text).lower()
    for form in _FORMS:
        if found := form.fullmatch(plain):
            parts = found.groupdict()
            month = _MONTHS.index(parts["name"]) + 1 if "name" in parts else int(parts["month"])
            day = int(parts.get("day", 1))
            if "day" in parts and month <= 12:
                pairs |= {(month, day), (day, month)}
            if parts.get("year") and day == 1:
                year = int(parts["year"]) % 100
                pairs |= {(month, year), (year, month)}
    return pairs


def names_behind(pairs: set[tuple[int, int]], names: Iterable[str]) -> list[str]:
    found = (_PAIR.fullmatch(name) for name in names)
    return [each[0] for each in found if each and (int(each[1]), int(each[2])) in pairs]
