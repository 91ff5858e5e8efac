"""The numbers that a search may try, in the input's own unit."""

from collections.abc import Iterator

import numpy as np

from kentei.plan.data import formulas_of, walk
from kentei.quantity.bands import within
from kentei.read.batch import Array
from kentei.sizing.target import Target

DIGITS = 4
_POWERS = range(-6, 12)


def round_numbers(target: Target) -> Array:
    """Zero, and every number of four significant digits from 10⁻⁶ up to 10¹², of either sign."""
    digits = np.arange(10 ** (DIGITS - 1), 10**DIGITS, dtype=float)
    # Dividing by an exact power of ten gives the very float that the typed figure would.
    shifts = [power - DIGITS + 1 for power in _POWERS]
    sizes = np.concatenate([digits * 10**n if n >= 0 else digits / 10**-n for n in shifts])
    return _allowed(target, np.concatenate([-sizes[::-1], [0.0], sizes]))


def landmarks(target: Target, current: float | None) -> Array:
    """The figures in the rules and the subject, where a verdict may differ at one point alone."""
    unit = target.kind.unit(target.step)
    numbers = [unit.from_base(number) for number in set(_figures(target))]
    return _allowed(target, np.unique(numbers if current is None else [*numbers, current]))


def _figures(target: Target) -> Iterator[float]:
    kind = target.kind
    found: list[object] = [entry.value for entry in target.subject.entries.values()]
    found += target.step.get("range", {}).values()
    fed = [kind.steps[name] for name in kind.downstream([target.step["id"]])]
    for node in (node for step in fed for root in formulas_of(step) for node in walk(root)):
        found.append(node.get("value"))
        if node["op"] in ("lookup", "listed"):
            columns = kind.plan.data["tables"][node["name"]]["columns"]
            for cell in (cell for key in node["names"] for cell in columns[key]["cells"]):
                found += cell.values() if isinstance(cell, dict) else [cell]
    return (each for each in found if isinstance(each, float))


def _allowed(target: Target, numbers: Array) -> Array:
    if target.step["type"] == "integer":
        numbers = numbers[numbers == np.floor(numbers)]
    if "range" in target.step:
        unit = target.kind.unit(target.step)
        numbers = numbers[within(unit.to_base(numbers), target.step["range"])]
    return numbers
