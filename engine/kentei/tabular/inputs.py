"""Read a run of rows into the columns that the evaluator takes."""

import numpy as np

from kentei.errors import Problem
from kentei.quantity.bands import compare
from kentei.read.batch import Array, Batch, Given, column_of
from kentei.read.subject import Entry
from kentei.tabular.columns import read_column
from kentei.tabular.grid import Cells
from kentei.tabular.rows import cell_problem, row_entries
from kentei.tabular.sheet import Sheet
from kentei.wording import say

Faults = dict[int, list[Problem]]
"""Why each row that cannot be read, counted from 0, cannot."""


def read_inputs(sheet: Sheet, cells: Cells, shared: dict[str, Entry], batch: Batch) -> Faults:
    """Adds the columns to the batch."""
    faults: Faults = {}
    given: dict[str, Given] = {}
    suspect: Array = np.False_
    settings = {
        name: column_of(step, [entry.value], batch.vocabulary).data[0]
        for name, entry in shared.items()
        if (step := sheet.kind.steps[name])["type"] != "notation"
    }
    for column in sheet.layout.inputs:
        reading = read_column(column, cells.column(column.index), batch.vocabulary)
        for row, error in reading.refused.items():
            place = sheet.place(cells.rows[row], column.index)
            faults.setdefault(row, []).append(cell_problem(error, place))
        for name, new in reading.given.items():
            if name in settings and shared[name].notation and name != column.step["id"]:
                suspect = suspect | _differ(Given(settings[name]), new)
            if name in given:
                suspect = suspect | _differ(given[name], new)
            given[name] = _either(given.get(name), new)
    for name, value in settings.items():
        given[name] = _either(given.get(name), Given(value))
    batch.given |= given
    for row in np.flatnonzero(suspect).tolist():
        problems: list[Problem] = []
        row_entries(sheet, cells, row, shared, problems)
        faults |= {row: problems} if problems else {}
    for row in np.flatnonzero(cells.widths).tolist() if cells.widths is not None else []:
        cause = say("table.spill", cells=cells.widths[row], headings=len(sheet.layout.headings))
        place = sheet.grid.place(int(cells.rows[row]))
        faults[row] = [Problem(cause, place, say("table.quote_cell"))]
    return faults


def _differ(one: Given, other: Given) -> Array:
    numeric = one.data.dtype == np.float64
    unequal = compare("!=", one.data, other.data) if numeric else one.data != other.data
    return unequal & one.present & other.present


def _either(first: Given | None, second: Given) -> Given:
    if first is None or first.everywhere:
        return first or second
    present = first.present | second.present
    data = np.where(first.present, first.data, second.data)
    return Given(data, np.True_ if present.all() else present)
