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


def typed_pairs(text: str) -> dict[tuple[int, int], bool]:
    """Each pair of numbers that some locale turns into this date, and whether the text shows
    that it could be this locale. Empty if it is no date."""
    pairs: dict[tuple[int, int], bool] = {}
    for form in _FORMS:
        if not (found := form.fullmatch(normalised(text).lower())):
            continue
        parts = found.groupdict()
        month = _MONTHS.index(parts["name"]) + 1 if "name" in parts else int(parts["month"])
        day = int(parts.get("day", 1))
        if "day" in parts and month <= 12:
            day_first = "month" in parts and found.start("day") == 0 and day <= 12
            pairs[(day, month) if day_first else (month, day)] = True
            pairs.setdefault((month, day) if day_first else (day, month), False)
        if day == 1 and (year := int(parts.get("year") or 0) % 100) > 12:
            pairs[month, year] = True
    return pairs


def names_behind(pairs: dict[tuple[int, int], bool], names: Iterable[str]) -> list[str]:
    """A name that only another locale would have turned is a rival, but never the answer."""
    found = filter(None, map(_PAIR.fullmatch, names))
    likely = {each[0]: pairs.get((int(each[1]), int(each[2]))) for each in found}
    return [name for name in likely if likely[name] is not None] if any(likely.values()) else []
