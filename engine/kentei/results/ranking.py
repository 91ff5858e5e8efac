"""The order across subjects that a kind may declare."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from kentei.evaluate.frame import Frame
from kentei.plan.data import Step
from kentei.plan.plan import Kind
from kentei.quantity.bands import TOLERANCE
from kentei.results.checks import missing_inputs, reason_of
from kentei.results.model import Placing
from kentei.results.values import determined, subject_values
from kentei.wording import Language

UNDECIDED = 0
_IF_UNKNOWN = {"first": -np.inf, "last": np.inf, "undecided": np.nan}


def is_ranked(kind: Kind, only: Sequence[str] = ()) -> bool:
    """Not in a run that leaves a check out: its verdicts could contradict the ranks."""
    return bool(kind.data["rank"]) and (not only or set(kind.checks) <= set(only))


def rank_keys(frame: Frame) -> list[NDArray[np.float64]]:
    """A column for each key, smallest first, with NaN for a subject that it leaves undecided."""
    keys = []
    for key in frame.kind.data["rank"]:
        column = determined(frame, frame.kind.steps[key["by"]])
        numbers = -column.numbers if key["descending"] else column.numbers
        numbers = np.where(column.doubt == 0, numbers, _IF_UNKNOWN[key["unknown"]])
        keys.append(np.broadcast_to(numbers, frame.size))
    return keys


def ranks(keys: Sequence[NDArray[np.float64]]) -> NDArray[np.intp]:
    """1 is first. Ties keep the order that the subjects came in."""
    decided = np.flatnonzero(~np.isnan(keys).any(axis=0))
    order = decided[np.lexsort([_levels(key[decided]) for key in reversed(keys)])]
    result = np.full(len(keys[0]), UNDECIDED, dtype=np.intp)
    result[order] = np.arange(1, len(order) + 1)
    return result


def _levels(numbers: NDArray[np.float64]) -> NDArray[np.integer]:
    """Each number's place among the distinct ones. One figure typed in two units is a tie."""
    order = np.argsort(numbers)
    lower, higher = numbers[order[:-1]], numbers[order[1:]]
    with np.errstate(invalid="ignore"):
        rises = np.cumsum(higher - lower > TOLERANCE * np.minimum(abs(lower), abs(higher)))
    levels = np.zeros(len(numbers), dtype=np.min_scalar_type(rises.max(initial=0)))
    levels[order[1:]] = rises
    return levels


def ranked_by(kind: Kind) -> list[Step]:
    """The keys, each after any class that it is derived from, which says more than its number."""
    steps: dict[str, Step] = {}
    for key in (kind.steps[each["by"]] for each in kind.data["rank"]):
        for step in (kind.steps[name] for name in key["reads"]):
            if step["type"] == "text" and step["id"] in kind.values and "each" not in step:
                steps[step["id"]] = step
        steps[key["id"]] = key
    return list(steps.values())


def placings(frame: Frame, lang: Language) -> list[Placing]:
    """For each subject, what its rank rests on, or what keeps it undecided."""
    kind, ledger = frame.kind, frame.ledger
    figures = {step["id"]: subject_values(frame, step) for step in ranked_by(kind)}
    doubts = ledger.merge(
        *(
            determined(frame, kind.steps[key["by"]]).doubt
            for key in kind.data["rank"]
            if key["unknown"] == "undecided"
        )
    )
    return [
        Placing(
            {name: column[row] for name, column in figures.items() if column[row] is not None},
            missing_inputs(frame, ledger.doubts[doubt]),
            reason_of(frame, doubt, lang),
        )
        for row, doubt in enumerate(frame.listed(doubts))
    ]
