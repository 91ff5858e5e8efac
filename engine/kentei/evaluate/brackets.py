"""Close in on the point where a margin turns from negative to positive, for many rows at once."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from kentei.read.batch import Array, Indices

PRECISION = 1e-12
"""A bracket is closed when it is this part of its ends' size."""
_FLOOR = 1e-18
"""Or this part of its first width, for a root at zero."""
_INTERPOLATIONS = 40
"""After this many trials only halving is used, which closes any bracket in 60 more."""

Margins = Callable[[Indices, Array], Array]
"""The margin of some rows at a guess for each: 0 or more is safe, and NaN is unknown."""


class Bracket(NamedTuple):
    unsafe: Array
    safe: Array


def closed(margins: Margins, rows: Indices, bracket: Bracket, at_safe: Array) -> Bracket:
    """No row's trials depend on another row, so a subject's root is the same in any batch."""
    unsafe, safe = bracket
    result = Bracket(unsafe.copy(), safe.copy())
    open_rows = np.arange(len(rows))
    floor = abs(safe - unsafe) * _FLOOR
    nothing = np.full(len(rows), np.nan)
    points, values = [nothing, nothing, safe], [nothing, nothing, at_safe]
    trials = 0
    while True:
        width = np.maximum(np.maximum(abs(safe), abs(unsafe)) * PRECISION, floor)
        if not (going := abs(safe - unsafe) > width).all():
            result.unsafe[open_rows], result.safe[open_rows] = unsafe, safe
            kept = np.flatnonzero(going)
            open_rows, unsafe, safe = open_rows[kept], unsafe[kept], safe[kept]
            floor, width = floor[kept], width[kept]
            points, values = [each[kept] for each in points], [each[kept] for each in values]
        if not len(open_rows):
            return result
        guess = (unsafe + safe) / 2
        if 0 < trials < _INTERPOLATIONS:
            guess = _improved(guess, points, values, width)
        margin = margins(rows[open_rows], guess)
        good = margin >= 0
        unsafe, safe = np.where(good, unsafe, guess), np.where(good, guess, safe)
        points, values = [*points[1:], guess], [*values[1:], margin]
        trials += 1


def _improved(middle: Array, points: list[Array], values: list[Array], width: Array) -> Array:
    """The zero of the hyperbola through the last three trials, wherever it can be trusted.

    That is exact for a demand that goes with the varied input or with its inverse.
    """
    (oldest, older, last), (f_oldest, f_older, f_last) = points, values
    near, far = (f_last - f_older) / (last - older), (f_last - f_oldest) / (last - oldest)
    bend = (near - far) / (f_older - f_oldest)
    slope = near - f_older * np.where(np.isnan(bend), 0, bend)
    # The last trial is one end of the bracket; `reach` is the way from it to the middle.
    reach = middle - last
    part = -f_last / slope / reach
    least = width / 2 / abs(reach)
    # A step that is too short to matter is stretched to land beyond the root, closing the bracket.
    trusted = (part > -least) & (part < 2 - least)
    return np.where(trusted, last + np.maximum(part, least) * reach, middle)
