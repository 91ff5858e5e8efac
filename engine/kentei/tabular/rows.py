"""Read one row as a submission's inputs are read: for a trace, or to word a conflict."""

from kentei.errors import Place, Problem
from kentei.quantity.units import Unreadable
from kentei.read.notation import clashes, enter
from kentei.read.subject import Entry
from kentei.tabular.grid import Cells, as_text
from kentei.tabular.sheet import Sheet
from kentei.wording import shortened


def cell_problem(error: Unreadable, place: Place) -> Problem:
    cause = {lang: f"{shortened(place.field)}: {text}" for lang, text in error.cause.items()}
    return Problem(cause, place, error.remedy)


def row_entries(
    sheet: Sheet, cells: Cells, row: int, shared: dict[str, Entry], problems: list[Problem]
) -> dict[str, Entry]:
    def text(index: int) -> str:
        return (as_text(cells.column(index).slice(row, 1)).item() or "").strip()

    entries: dict[str, Entry] = {}
    for column in sheet.layout.inputs:
        own, place = column.step["id"], sheet.place(cells.rows[row], column.index)
        evidence = text(sheet.layout.evidence[own]) if own in sheet.layout.evidence else ""
        try:
            for name, (value, typed) in column.read(text(column.index)).items():
                entry = Entry(value, typed, place, evidence, "" if name == own else own)
                enter(entries, name, entry)
        except Unreadable as error:
            problems.append(cell_problem(error, place))
    problems += clashes(sheet.kind, shared, entries)
    return shared | entries
