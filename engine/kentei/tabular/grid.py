"""A sheet of cells, whatever it was read from, before anything is known of their meaning."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np
import polars as pl

from kentei.errors import Place
from kentei.read.batch import Array, Indices, take
from kentei.wording import Text

HEAD_ROWS = 1_000
"""The rows from which the header, the decimal mark and the like are told."""


class Cells(NamedTuple):
    """A run of rows. A file's cells are text; a data frame's keep their types."""

    rows: Indices
    """Their numbers, as a spreadsheet shows them."""
    frame: pl.DataFrame
    widths: Array = None
    """In delimited text, how many cells each row has."""

    def column(self, index: int) -> pl.Series:
        return self.frame.to_series(index)

    def taken(self, rows: Indices | slice) -> "Cells":
        return Cells(self.rows[rows], self.frame[rows], take(self.widths, rows))


@dataclass(frozen=True)
class Grid:
    file: str
    head: list[list[str]]
    read: Callable[[int], Iterator[Cells]]
    """Every row, cut or padded to that many columns. It may be called again."""
    name: str = ""
    delimiter: str = ""
    notices: list[Text] = field(default_factory=list)

    @property
    def label(self) -> str:
        return f"{self.file}[{self.name}]" if self.name else self.file

    def place(self, row: int = 0, index: int = -1, heading: str = "") -> Place:
        return Place(self.label, row, index + 1, heading)


def in_runs(cells: Cells, size: int) -> Iterator[Cells]:
    for start in range(0, len(cells.rows), size):
        yield cells.taken(slice(start, start + size))


def frame_of(columns: list[pl.Series]) -> pl.DataFrame:
    return pl.DataFrame([column.alias(str(index)) for index, column in enumerate(columns)])


def as_text(column: pl.Series) -> pl.Series:
    """A whole number loses its `.0`, which it has only because its column has a gap."""
    if column.dtype.is_float():
        return column.fill_nan(None).cast(pl.String).str.strip_suffix(".0")
    return column.cast(pl.String)


def is_blank(column: pl.Series) -> Array:
    return np.asarray((as_text(column).str.strip_chars() == "").fill_null(True).to_numpy())


def letters(index: int) -> str:
    """A column's name in a spreadsheet: 0 is A."""
    return (letters(index // 26 - 1) if index >= 26 else "") + chr(65 + index % 26)
