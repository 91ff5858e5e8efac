"""A table's cells as typed, in plain data from which the same table can be built again."""

from collections.abc import Sequence
from typing import TypedDict

import numpy as np
import polars as pl

from kentei.errors import Place
from kentei.plan.plan import Plan
from kentei.read.batch import CHUNK_ROWS
from kentei.tabular.decimals import Mark
from kentei.tabular.grid import Cells, Grid, as_text, frame_of, in_runs
from kentei.tabular.headings import layout_of
from kentei.tabular.sheet import Sheet
from kentei.tabular.table import Table
from kentei.wording import Text


class TypedSheet(TypedDict):
    file: str
    sheet: str
    kind: str
    items_of: str | None
    decimal: Mark
    headings: list[str]
    units: list[str]
    rows: list[list[int]]
    """The first and last number of each unbroken run of rows."""
    columns: list[list[str]]
    spills: list[list[int]]
    """The index of each row that has too many cells, and how many it has."""
    notices: dict[str, Text]


class TypedTable(TypedDict):
    settings: dict[str, str]
    sheets: list[TypedSheet]
    notices: list[Text]


def typed_table(table: Table) -> TypedTable:
    sheets = [*table.sheets, *(each.sheet for each in table.lists)]
    return TypedTable(
        settings=table.settings, sheets=list(map(_typed, sheets)), notices=table.opening_notices
    )


def rebuilt_table(typed: TypedTable, plan: Plan, only: Sequence[str] = ()) -> Table:
    """Under any edition. The caller checks the shape of data that came from a file."""
    sheets = [_rebuilt(each, plan) for each in typed["sheets"]]
    place = Place(sheets[0].grid.file if sheets else "")
    return Table(plan, sheets, typed["settings"], only, typed["notices"], place)


def _typed(sheet: Sheet) -> TypedSheet:
    layout, runs = sheet.layout, list(sheet.cells())
    rows = np.concatenate([run.rows for run in runs])
    widths = np.concatenate([run.rows * 0 if run.widths is None else run.widths for run in runs])
    frame = pl.concat([run.frame for run in runs])
    return TypedSheet(
        file=sheet.grid.file,
        sheet=sheet.grid.name,
        kind=sheet.kind.name,
        items_of=sheet.each,
        decimal=layout.inputs[0].mark if layout.inputs else "point",
        headings=layout.headings,
        units=layout.units,
        rows=[
            run[[0, -1]].tolist() for run in np.split(rows, np.flatnonzero(np.diff(rows) != 1) + 1)
        ],
        columns=[
            as_text(column).fill_null("").to_list()
            for column in frame.get_columns()[: len(layout.headings)]
        ],
        spills=[[row, int(widths[row])] for row in np.flatnonzero(widths).tolist()],
        notices=dict(sheet.found),
    )


def _rebuilt(typed: TypedSheet, plan: Plan) -> Sheet:
    kind, headings = plan.kind(typed["kind"]), typed["headings"]
    frame = frame_of(
        [pl.Series(each, dtype=pl.String).replace("", None) for each in typed["columns"]]
    )
    if sum(last - first + 1 for first, last in typed["rows"]) != frame.height:
        raise ValueError("the rows do not match the columns")
    rows = np.concatenate([np.arange(first, last + 1) for first, last in typed["rows"]])
    cells = Cells(rows, frame, np.zeros_like(rows))
    for row, width in typed["spills"]:
        cells.widths[row] = width
    grid = Grid(typed["file"], [], lambda _: in_runs(cells, CHUNK_ROWS), typed["sheet"])
    layout = layout_of(kind, typed["items_of"], headings, typed["units"], grid.place())
    layout.own = [at for at in layout.own if headings[at] or any(typed["columns"][at])]
    for column in layout.inputs:
        column.mark = typed["decimal"]
    return Sheet(grid, kind, typed["items_of"], layout, found=dict(typed["notices"]))
