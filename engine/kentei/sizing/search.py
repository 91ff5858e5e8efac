"""The passing ranges of a number, or the passing options of a choice."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from kentei.evaluate.verdicts import ERROR, INCOMPLETE
from kentei.results.model import worst
from kentei.sizing.model import End, PassingRange, Trial
from kentei.sizing.scan import Scan, passing_runs, scan
from kentei.sizing.target import Target
from kentei.sizing.trials import Trials
from kentei.wording import Language


class Found(NamedTuple):
    trials: Trials
    ranges: list[PassingRange]
    options: list[Trial]
    nearest: Trial | None


def search_choices(
    target: Target, checks: Sequence[str], current: float | str | None, lang: Language
) -> Found:
    names = list(target.step["choices"])
    trials = Trials(target, checks, names if current is None else [*names, current], lang)
    options = [trials[name] for name in names]
    nearest = min(options, key=_distance_from_passing)
    return Found(trials, [], options, nearest if nearest.blockers else None)


def _distance_from_passing(trial: Trial) -> tuple[bool, int, int, float]:
    decided = sum(blocker.verdict != "incomplete" for blocker in trial.blockers)
    return trial.verdict == "refused", decided, len(trial.blockers), trial.ratio or np.inf


def search_numbers(
    target: Target, checks: Sequence[str], current: float | None, lang: Language
) -> Found:
    found = scan(target, checks, current)
    numbers = found.numbers.tolist()
    if target.step["type"] == "integer":
        numbers = [int(number) for number in numbers]
    runs = passing_runs(found)
    nearest = [] if runs else [numbers[_nearest_row(found, current)]]
    rows = [row for first, last in runs for row in (first - 1, first, last, last + 1)]
    wanted = [*(numbers[row] for row in rows if 0 <= row < len(numbers)), *nearest]
    trials = Trials(target, checks, wanted if current is None else [*wanted, current], lang)

    def end(row: int, outward: int) -> End | None:
        value, trial = numbers[row], trials[numbers[row]]
        assert not trial.blockers, "a subject's verdict does not depend on its batch"
        if 0 <= row + outward < len(numbers):
            beyond = numbers[row + outward]
            return End(value, trial.ratio, trials.bounding(value, beyond), trials[beyond])
        return End(value, trial.ratio, None, None) if _range_ends(target, outward) else None

    ranges = []
    for first, last in runs:
        verdict = worst(each.verdict for each in trials.results[numbers[first]].values())
        ranges.append(PassingRange(verdict, end(first, -1), end(last, 1)))
    return Found(trials, ranges, [], trials[nearest[0]] if nearest else None)


def _range_ends(target: Target, outward: int) -> bool:
    """Whether the input's range has a last value on that side. `> 0` has none."""
    if (band := target.step.get("range")) is None:
        return False
    if outward > 0:
        edge, included = band["high"], band["high_included"]
    else:
        edge, included = band["low"], band["low_included"]
    return edge is not None and (included or edge != 0 or target.step["type"] == "integer")


def _nearest_row(found: Scan, current: float | None) -> int:
    """The fewest blockers that no further input can lift; then the closest to the given value."""
    distance = abs(found.numbers - (1 if current is None else current))
    counts = [found.verdicts == INCOMPLETE, found.verdicts > INCOMPLETE, found.verdicts == ERROR]
    return int(np.lexsort([distance, *(each.sum(axis=1) for each in counts)])[0])
