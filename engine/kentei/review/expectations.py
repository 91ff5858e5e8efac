"""Compare a subject's result with what an example expects."""

import re
from collections.abc import Iterator
from decimal import Decimal
from operator import contains
from typing import Any

from kentei.plan.plan import Kind
from kentei.quantity.units import Units, Unreadable
from kentei.results.model import CheckResult, SubjectResult

OF_CHECKS = ("checks", "ratios", "governs", "missing", "advice", "readings")
_NUMBER = r"[-+]?\d+(?:\.\d*)?(?:[eE][-+]?\d{1,3})?"
_FIGURE = re.compile(rf"({_NUMBER})(?:\s*±\s*({_NUMBER}))?(?:\s+(\S.*))?")


def differences(expected: dict[str, Any], result: SubjectResult, kind: Kind) -> Iterator[str]:
    units = kind.plan.units
    for name, figure in expected.get("values", {}).items():
        if name in result.values:
            got = result.values[name]
            yield from _compared(name, figure, got.value, got.unit, units)
        else:
            yield f"{name}: expected a value, got none"
    for name in expected.get("absent", []):
        stem, _, key = name.removesuffix("]").partition("[")
        if stem not in kind.values or (key and name not in kind.steps):
            yield f"{name}: the kind has no such value"
        elif stem in result.values and (not key or key in result.values[stem].value):
            yield f"{name}: expected no value, got {result.values[stem].value}"
    for part in OF_CHECKS:
        for name, wanted in expected.get(part, {}).items():
            if (check := result.checks.get(name)) is None:
                yield f"{name}: the kind has no such check"
            else:
                yield from _check_differences(part, name, wanted, check, kind)


def _check_differences(
    part: str, name: str, wanted: Any, check: CheckResult, kind: Kind
) -> Iterator[str]:
    label, units = name if part == "checks" else f"{part}.{name}", kind.plan.units
    if part == "missing":
        if sorted(wanted) != sorted(check.missing):
            yield f"{label}: expected {wanted}, got {check.missing}"
    elif part == "advice":
        if len(wanted) != len(check.advice) or not all(map(contains, check.advice, wanted)):
            yield f"{label}: expected {wanted}, got {check.advice}"
    elif part == "readings":
        printed = {note: note in check.readings for note in kind.plan.data["notes"]}
        yield from _compared(label, wanted, printed, "", units)
    else:
        said = {"checks": check.verdict, "ratios": check.ratio, "governs": check.governs}[part]
        yield from _compared(label, wanted, "null" if said is None else said, "", units)


def _compared(name: str, expected: Any, actual: Any, unit: str, units: Units) -> Iterator[str]:
    if isinstance(expected, dict) and isinstance(actual, dict):
        for key, item in expected.items():
            yield from _compared(f"{name}[{key}]", item, actual.get(key), unit, units)
    elif isinstance(expected, list) and isinstance(actual, list) and len(expected) == len(actual):
        for index, (item, got) in enumerate(zip(expected, actual, strict=True), 1):
            yield from _compared(f"{name}[{index}]", item, got, unit, units)
    elif not isinstance(expected, str) or not _matches(expected, actual, unit, units):
        yield f"{name}: expected {expected}, got {actual} {unit}".rstrip()


def _matches(expected: str, actual: Any, unit: str, units: Units) -> bool:
    """A figure matches within half a unit of its last digit, or within its stated ± margin."""
    if isinstance(actual, bool):
        return expected == str(actual).lower()
    figure = _FIGURE.fullmatch(expected)
    if figure is None or not isinstance(actual, int | float):
        return bool(expected == actual)
    digits, margin, expected_unit = figure.groups()
    try:
        have, want = units.parse(unit), units.parse(expected_unit or "")
    except Unreadable:
        return False
    half_digit = float(Decimal("0.5").scaleb(int(Decimal(digits).as_tuple().exponent)))
    error = abs(want.from_base(have.to_base(actual)) - float(digits))
    return have.dimension == want.dimension and error <= float(margin or half_digit) * (1 + 1e-6)
