"""Which rows of a table fit a key. A set of rows is an integer with one bit for each row."""

from collections.abc import Iterator
from itertools import pairwise
from typing import Any, cast

import numpy as np
from numpy.typing import NDArray

from kentei.plan.data import TableColumn
from kentei.quantity.bands import TOLERANCE, Band, point, within


def rows_in(rows: int) -> Iterator[int]:
    while rows:
        lowest = rows & -rows
        yield lowest.bit_length() - 1
        rows ^= lowest


def alternatives(cell: object) -> list[str]:
    """A text key may list several names: `SS400 | SM400`."""
    return [name.strip() for name in str(cell).split("|")]


def band_of(cell: Any) -> Band:
    return cast(Band, cell) if isinstance(cell, dict) else point(cell)


class KeyIndex:
    """Sorts a key's possible values into classes, such that one class fits one set of rows."""

    def __init__(self, column: TableColumn) -> None:
        cells = {row: cell for row, cell in enumerate(column["cells"]) if cell is not None}
        self.unbounded = sum(1 << row for row in range(len(column["cells"])) if row not in cells)
        """The rows whose cell is blank, and so fits anything."""
        self.texts: dict[str, int] = {}
        if column["type"] == "text":
            fitting = [0]
            for row, cell in cells.items():
                for name in alternatives(cell):
                    if self.texts.setdefault(name, len(fitting)) == len(fitting):
                        fitting.append(0)
                    fitting[self.texts[name]] |= 1 << row
        elif column["type"] == "boolean":
            fitting = [
                sum(1 << row for row, cell in cells.items() if cell is truth)
                for truth in (False, True)
            ]
        else:
            fitting = self._number_classes({row: band_of(cell) for row, cell in cells.items()})
        self.rows = [rows | self.unbounded for rows in fitting]

    def _number_classes(self, bands: dict[int, Band]) -> list[int]:
        """Even classes lie between edges, and odd ones on them."""
        ends = {end for band in bands.values() for end in (band["low"], band["high"])}
        edges = sorted(end for end in ends if end is not None)
        self.edges = np.array(edges)
        samples = [-np.inf]
        for edge, following in pairwise([*edges, np.inf]):
            samples += [edge, (edge + following) / 2]
        fitting = [0] * len(samples)
        for row, band in bands.items():
            for index in np.flatnonzero(within(np.array(samples), band)):
                fitting[index] |= 1 << row
        return fitting

    def classify(self, numbers: Any) -> NDArray[np.intp]:
        slack = np.abs(self.edges) * TOLERANCE
        passed = np.searchsorted(self.edges + slack, numbers, side="left")
        reached = np.searchsorted(self.edges - slack, numbers, side="right")
        return np.asarray(passed + reached)

    def overlaps(self, count: int) -> list[int]:
        """For each row, the rows that some value of this key fits together with it."""
        together = [0] * count
        for rows in set(self.rows):
            for row in rows_in(rows):
                together[row] |= rows
        return together
