"""Check a subject over the whole range of one number, most finely where its verdicts change."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from kentei.evaluate.frame import Frame
from kentei.evaluate.verdicts import ERROR, NOT_APPLICABLE, PASS, outcome_of
from kentei.read.batch import Array
from kentei.results.run import broken_constraints
from kentei.sizing.grid import landmarks, round_numbers
from kentei.sizing.target import Target

_STRIDE = 10
"""The first pass tries one round number in this many."""
_AROUND = 100
"""Strides on each side of a limit in which every round number is tried: a second root lies near."""
_ROWS_AT_ONCE = 16_384
_ITEMS_AT_ONCE = 131_072


class Scan(NamedTuple):
    numbers: Array
    """Rising."""
    verdicts: Array
    """A row for each number, and a column for each check. A last column has ERROR for a number
    that breaks a constraint."""


def scan(target: Target, checks: Sequence[str], current: float | None) -> Scan:
    """Two neighbours in the result whose verdicts differ have no round number between them."""
    grid, marks = round_numbers(target), landmarks(target, current)
    first = _tried(target, checks, np.union1d(np.append(grid[::_STRIDE], grid[-1:]), marks))
    changes = (first.verdicts[1:] != first.verdicts[:-1]).any(axis=1)
    limits = np.flatnonzero(np.diff(_standing(first)))
    if current is not None:
        limits = np.append(limits, np.searchsorted(first.numbers, current))
    for gap in limits.tolist():
        changes[max(gap - _AROUND, 0) : gap + _AROUND] = True
    untried = np.setdiff1d(grid, first.numbers, assume_unique=True)
    second = _tried(target, checks, untried[changes[np.searchsorted(first.numbers, untried) - 1]])
    numbers, verdicts = map(np.concatenate, zip(first, second, strict=True))
    order = np.argsort(numbers)
    return _without_odd_numbers(Scan(numbers[order], verdicts[order]), grid)


def passing_runs(found: Scan) -> list[tuple[int, int]]:
    """The first and last row of each run of numbers that pass, or to which no check applies."""
    standing = _standing(found)
    starts = np.flatnonzero(np.diff(standing, prepend=-1)).tolist()
    ends = [*starts[1:], len(standing)]
    return [(a, b - 1) for a, b in zip(starts, ends, strict=True) if standing[a] <= PASS]


def _standing(found: Scan) -> Array:
    """NOT_APPLICABLE, PASS, or one code for everything worse."""
    return np.minimum(found.verdicts.max(axis=1), PASS + 1)


def _tried(target: Target, checks: Sequence[str], numbers: Array) -> Scan:
    verdicts = np.full((len(numbers), len(checks) + 1), NOT_APPLICABLE)
    items = max(map(len, target.subject.lists.values()), default=0)
    step = min(_ROWS_AT_ONCE, _ITEMS_AT_ONCE // max(items, 1))
    for start in range(0, len(numbers), step):
        part = verdicts[start : start + step]
        frame = Frame(target.kind, target.batch_with(numbers[start : start + step]))
        for column, name in enumerate(checks):
            part[:, column] = outcome_of(frame, name).verdict
        for _, broken in broken_constraints(frame):
            part[broken, -1] = ERROR
    return Scan(numbers, verdicts)


def _without_odd_numbers(found: Scan, grid: Array) -> Scan:
    """A landmark with more digits stays only if it is unlike the round numbers on both sides."""
    standing, kept = _standing(found), np.isin(found.numbers, grid)
    rounds = np.flatnonzero(kept)
    for row in np.flatnonzero(~kept).tolist():
        after = int(np.searchsorted(rounds, row))
        kept[row] = standing[row] not in standing[rounds[max(after - 1, 0) : after + 1]]
    return Scan(found.numbers[kept], found.verdicts[kept])
