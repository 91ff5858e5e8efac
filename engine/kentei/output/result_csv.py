"""A result as CSV that Excel opens correctly: UTF-8 with a byte-order mark, and CRLF."""

import codecs
from typing import BinaryIO

import polars as pl

from kentei.output.result_columns import ResultColumns
from kentei.results.caveats import warnings_of
from kentei.tabular.grid import frame_of
from kentei.tabular.pieces import Piece
from kentei.tabular.summary import Summary

_FORMULA = r"^(?:\s*[-=+@＝＋－＠]|[\t\r])"
_HARMLESS = r"^[-+－]?(?:\d[\d,]*\.?\d*(?:[eE][-+]?\d+)?%?)?$"


class CsvResult:
    """The pack and any warning stand in every row, so that no sorting or filtering loses them."""

    def __init__(self, stream: BinaryIO, summary: Summary) -> None:
        source = summary.source
        self.stream, self.columns = stream, ResultColumns(source, summary.lang)
        self.names = self.columns.names
        self.constants = {"pack": source.plan.reference}
        if warnings := warnings_of(source.plan, source.only, summary.lang):
            self.constants["warnings"] = " ".join(warnings)
        stream.write(codecs.BOM_UTF8)
        self._write([_as_text(pl.Series([name])) for name in (*self.names, *self.constants)])

    def add(self, piece: Piece) -> None:
        columns = self.columns.of(piece)
        blank = pl.repeat(None, piece.size, dtype=pl.String, eager=True)
        constants = (_as_text(pl.Series([text])) for text in self.constants.values())
        self._write(
            [_as_text(columns[name]) if name in columns else blank for name in self.names]
            + [each.new_from_index(0, piece.size) for each in constants]
        )

    def finish(self) -> None:
        self.stream.flush()

    def _write(self, columns: list[pl.Series]) -> None:
        frame_of(columns).write_csv(self.stream, include_header=False, line_terminator="\r\n")


def _as_text(column: pl.Series) -> pl.Series:
    """An apostrophe before any text that a spreadsheet would run as a formula."""
    if column.dtype != pl.String or not (risky := column.str.contains(_FORMULA)).any():
        return column
    risky = (risky & ~column.str.contains(_HARMLESS)).fill_null(False)
    return ("'" + column).zip_with(risky, column)
