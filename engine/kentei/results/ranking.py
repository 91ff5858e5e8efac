"""The order across subjects that a kind may declare."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from kentei.evaluate.frame import Frame

UNDECIDED = 0


def rank_keys(frame: Frame) -> list[NDArray[np.float64]]:
    """A column for each key, smallest first, with NaN for a subject that it leaves undecided."""
    keys = []
    for key in frame.kind.data["rank"]:
        column = frame.column(key["by"])
        unknown = {"first": -np.inf, "last": np.inf, "undecided": np.nan}[key["unknown"]]
        numbers = -column.numbers if key["descending"] else column.numbers
        keys.append(np.broadcast_to(np.where(column.doubt == 0, numbers, unknown), frame.size))
    return keys


def ranks(keys: Sequence[NDArray[np.float64]]) -> NDArray[np.intp]:
    """1 is first. Ties keep the order that the subjects came in."""
    decided = np.flatnonzero(~np.isnan(keys).any(axis=0))
    order = decided[np.lexsort([_without_noise(key[decided]) for key in reversed(keys)])]
    result = np.full(len(keys[0]), UNDECIDED, dtype=np.intp)
    result[order] = np.arange(1, len(order) + 1)
    return result


def _without_noise(numbers: NDArray[np.float64]) -> NDArray[np.float64]:
    """So that one figure typed in two units is a tie."""
    fraction, exponent = np.frexp(numbers)
    return np.asarray(np.ldexp(np.round(fraction * 2**36), exponent - 36))
