"""The sheets of an xlsx workbook, with each cell as the text that a person would have typed."""

import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import datetime
from functools import cached_property
from itertools import islice
from typing import Any
from xml.etree.ElementTree import ParseError

import numpy as np
import polars as pl
from python_calamine import CalamineError, CalamineWorkbook

from kentei.errors import KenteiError, Place, Problem
from kentei.load.text import refuse_oversize
from kentei.read.batch import CHUNK_ROWS
from kentei.tabular import limits
from kentei.tabular.grid import HEAD_ROWS, Cells, Grid, frame_of, in_runs
from kentei.tabular.options import File, Upload, name_of, opened
from kentei.tabular.workbook_xml import Package, Survey
from kentei.wording import say

_DAMAGE = (
    zipfile.BadZipFile,
    zlib.error,
    ParseError,
    CalamineError,
    EOFError,
    LookupError,
    RuntimeError,
    ValueError,
)


def is_workbook(file: File) -> bool:
    """By its content, as a name may lie. An old or encrypted workbook is refused."""
    with opened(file) as stream:
        start = stream.read(4)
    if start == b"\xd0\xcf\x11\xe0":
        raise _not_xlsx(name_of(file))
    return start == b"PK\x03\x04"


def _not_xlsx(name: str) -> KenteiError:
    return KenteiError(Problem(say("table.not_xlsx"), Place(name), say("table.save_as_xlsx")))


class Workbook:
    def __init__(self, file: File) -> None:
        self.name = name_of(file)
        with opened(file) as stream:
            refuse_oversize(stream.seek(0, 2), self.name, limits.UNPACKED_BYTES)
            stream.seek(0)
            self._file = Upload(self.name, stream.read())
        with self._reading():
            archive = zipfile.ZipFile(opened(self._file))
            unpacked = sum(part.file_size for part in archive.infolist())
            most = limits.UNPACKED_BYTES // 2**20
            limits.refuse_over(-(-unpacked // 2**20), most, "unpacked", Place(self.name))
            self._package = Package(archive)
        self.sheets = list(self._package.sheets)
        self.hidden = self._package.hidden

    @contextmanager
    def _reading(self) -> Iterator[None]:
        try:
            yield
        except _DAMAGE:
            raise _not_xlsx(self.name) from None

    @cached_property
    def _values(self) -> CalamineWorkbook:
        return CalamineWorkbook.from_filelike(opened(self._file))

    def grid(self, name: str) -> Grid:
        place = Place(f"{self.name}[{name}]")
        with self._reading():
            # First, as calamine would set memory aside for every cell up to the furthest.
            survey = self._package.survey(name)
            limits.refuse_over(survey.width, limits.COLUMNS, "columns", place)
            limits.refuse_over(survey.width * survey.height, limits.SHEET_CELLS, "cells", place)
            sheet = self._values.get_sheet_by_name(name)
            columns = _columns(sheet.to_python(skip_empty_area=False), survey)
            for (top, left), (bottom, _) in sheet.merged_cell_ranges or []:
                if left < len(columns) and top < len(column := columns[left]):
                    column[top : bottom + 1] = [column[top]] * len(column[top : bottom + 1])
        head = [list(row) for row in islice(zip(*columns, strict=True), HEAD_ROWS)]
        frame = frame_of([pl.Series(each, dtype=pl.String).replace("", None) for each in columns])
        cells = Cells(np.arange(1, frame.height + 1), frame)
        hidden = [say("table.hidden_rows", sheet=place)] if survey.hides_rows else []
        return Grid(self.name, head, lambda _: in_runs(cells, CHUNK_ROWS), name, notices=hidden)


def _columns(rows: list[list[Any]], survey: Survey) -> list[list[str]]:
    height = max(len(rows), survey.height)
    columns = [list(map(_text, column)) for column in zip(*rows, strict=True)]
    columns += [[] for _ in range(survey.width - len(columns))]
    for column in columns:
        column += [""] * (height - len(column))
    for row, index, form in survey.formatted:
        value = rows[row][index] if row < len(rows) and index < len(rows[row]) else None
        if isinstance(value, int | float) and not isinstance(value, bool):
            text = _text(value * 100 if form == "%" else value)
            columns[index][row] = f"{text}%" if "%" in form else text.zfill(len(form))
    for row, index, text in survey.valueless:
        columns[index][row] = text
    return columns


def _text(value: Any) -> str:
    if isinstance(value, str):
        return value
    if isinstance(value, float):
        return f"{value:.15g}"  # all that a spreadsheet keeps
    if isinstance(value, datetime):
        return str(value).removesuffix(" 00:00:00")
    return str(value).upper() if isinstance(value, bool) else str(value)
