"""A result as a workbook: a summary, and a sheet for each kind with coloured verdicts."""

from tempfile import TemporaryDirectory
from typing import BinaryIO

import polars as pl

from kentei.errors import KenteiError, Problem, text_width
from kentei.evaluate.verdicts import VERDICTS
from kentei.output.result_columns import Heading, ResultColumns
from kentei.output.spreadsheet import (
    HEADING,
    SHEET_ROWS,
    VERDICT_COLOURS,
    Book,
    heading_width,
    ratio_style,
    write_cell,
)
from kentei.output.summary_sheet import write_summary
from kentei.tabular.pieces import Piece
from kentei.tabular.roles import Role
from kentei.tabular.summary import Summary
from kentei.wording import say


class WorkbookResult:
    def __init__(self, stream: BinaryIO, summary: Summary) -> None:
        self.summary, self.lang = summary, summary.lang
        self.columns = ResultColumns(summary.source, self.lang)
        self.scratch = TemporaryDirectory(prefix="kentei-", ignore_cleanup_errors=True)
        self.book = Book(stream, self.lang, self.scratch.name)
        self.front = self.book.workbook.add_worksheet(say("table.summary")[self.lang])
        self.sheets = {kind.name: self.book.sheet_for(Role(kind)) for kind in self.columns.kinds}
        self.rows = dict.fromkeys(self.sheets, 1)
        self.filled: dict[tuple[str, str], int] = {}
        """By kind and heading, the width of each column that holds anything."""
        self.verdicts = {
            name: (say(f"verdict.{name}")[self.lang], self.book.style(**VERDICT_COLOURS[name]))
            for name in VERDICTS
        }
        for kind, sheet in self.sheets.items():
            labels = [self._label(heading) for heading in self.columns.by_kind[kind]]
            sheet.set_row(0, 48)
            self.book.write_row(sheet, 0, labels, self.book.style(**HEADING))
            sheet.freeze_panes(1, 2)

    def _label(self, heading: Heading) -> str:
        return heading.japanese if self.lang == "ja" else heading.name

    def add(self, piece: Piece) -> None:
        kind, made = piece.kind.name, self.columns.of(piece)
        if self.rows[kind] + piece.size > SHEET_ROWS:
            cause = say("table.too_long_for_xlsx", most=f"{SHEET_ROWS - 1:,}")
            raise KenteiError(Problem(cause, remedy=say("table.use_csv")))
        made["id"] = piece.ids
        present = [
            (index, heading.part, made[heading.name])
            for index, heading in enumerate(self.columns.by_kind[kind])
            if heading.name in made and made[heading.name].count()
        ]
        for index, _, column in present:
            texts = column.drop_nulls().head(200).to_list() if column.dtype == pl.String else []
            key = kind, self.columns.by_kind[kind][index].name
            self.filled[key] = max([self.filled.get(key, 0), *map(text_width, texts)])
        sheet = self.sheets[kind]
        rows = zip(*(column.to_list() for _, _, column in present), strict=True)
        for row, cells in enumerate(rows, self.rows[kind]):
            for (index, part, _), cell in zip(present, cells, strict=True):
                if part in ("verdict", "check"):
                    sheet.write_string(row, index, *self.verdicts[cell])
                elif cell is not None:
                    style = ratio_style(self.book, cell) if part == "ratio" else None
                    write_cell(sheet, row, index, cell, style)
        self.rows[kind] += piece.size

    def finish(self) -> None:
        with self.scratch:
            for kind, sheet in self.sheets.items():
                headings = self.columns.by_kind[kind]
                sheet.autofilter(0, 0, self.rows[kind] - 1, len(headings) - 1)
                for index, heading in enumerate(headings):
                    content = self.filled.get((kind, heading.name))
                    width = max(heading_width(self._label(heading)), min((content or 0) + 2, 60))
                    idle = content is None and heading.part in ("value", "ratio")
                    sheet.set_column(index, index, width, None, {"hidden": idle})
            write_summary(self.book, self.front, self.summary)
            self.book.close()
