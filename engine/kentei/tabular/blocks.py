"""A run of subjects of one kind, read and ready to evaluate."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import groupby

import numpy as np
import polars as pl

from kentei import limits
from kentei.errors import KenteiError, Place, Problem
from kentei.evaluate.frame import Frame
from kentei.plan.data import Step
from kentei.plan.plan import Kind
from kentei.read.batch import Batch, batch_of, take
from kentei.read.subject import Entry, Subject
from kentei.results.run import Run, broken_constraints, frames_of
from kentei.tabular.grid import Cells
from kentei.tabular.ids import SeenIds
from kentei.tabular.inputs import Faults, read_inputs
from kentei.tabular.lists import ItemTable, counted
from kentei.tabular.rows import row_entries
from kentei.tabular.sheet import Sheet
from kentei.wording import say, shortened


@dataclass
class Block:
    kind: Kind
    ids: pl.Series
    """Text; or row numbers, for a table that has no ids."""
    batch: Batch
    subject: Callable[[int], Subject]
    """Raises KenteiError for a row that cannot be read."""
    place: Callable[[int, str], Place]
    """Where a row gives an input."""
    faults: Faults = field(default_factory=dict)
    carried: list[tuple[str, pl.Series]] = field(default_factory=list)
    """The user's own columns, under their headings."""

    def contradictions(self, frame: Frame, start: int) -> Iterator[tuple[int, Step, Problem]]:
        """Each readable row that breaks a constraint. The frame's first row is `start`."""
        for step, broken in broken_constraints(frame):
            cause = say("input.about", name=step["about"], cause=step["title"])
            for row in (np.flatnonzero(broken) + start).tolist():
                if row not in self.faults:
                    yield row, step, Problem(cause, self.place(row, step["about"]))


def submission_blocks(run: Run) -> Iterator[Block]:
    groups = [list(group) for _, group in groupby(run.subjects, lambda each: each.kind)]
    frames_of(run.plan, groups)  # in a submission, a broken constraint stops the run
    for subjects in groups:
        kind, ids = run.plan.kind(subjects[0].kind), pl.Series([each.id for each in subjects])
        yield Block(kind, ids, batch_of(kind, subjects), subjects.__getitem__, lambda *_: Place())


def sheet_block(
    sheet: Sheet,
    cells: Cells,
    shared: dict[str, Entry],
    lists: Sequence[ItemTable],
    seen: SeenIds,
    prefix: str,
) -> Block:
    """`prefix` tells a row that has no id from the same row of another sheet."""
    batch = Batch(len(cells.rows))
    faults = read_inputs(sheet, cells, shared, batch)
    ids = _ids(sheet, cells, seen, prefix, faults)
    joined = [(table, *table.of(ids)) for table in lists]
    for table, items, item_cells in joined:
        batch.lists[table.name] = items
        for item, problems in read_inputs(table.sheet, item_cells, {}, batch).items():
            faults.setdefault(int(items.owners[item]), []).extend(problems)
    for name in sheet.layout.counts:
        batch.lists[name] = counted(sheet, cells, name, batch.lists.get(name), faults)
    for name, items in batch.lists.items():
        least, most = sheet.kind.steps[name]["least_items"], limits.LIST_ITEMS
        cause = say("input.about", name=name, cause=say("input.list_size", least=least, most=most))
        for row in np.flatnonzero(items.present & (items.counts < least) | (items.counts > most)):
            at = sheet.place(cells.rows[row], sheet.layout.counts.get(name, sheet.layout.id))
            faults.setdefault(int(row), []).append(Problem(cause, at))

    def subject(row: int) -> Subject:
        if row in faults:
            raise KenteiError(*faults[row])
        entries = row_entries(sheet, cells, row, shared, [])
        found = Subject(str(ids[row]), sheet.kind.name, place(row, ""), entries)
        found.lists = {name: [] for name, each in batch.lists.items() if take(each.present, row)}
        for table, items, item_cells in joined:
            if rows := range(items.starts[row], items.ends[row]):
                found.lists[table.name] = [
                    row_entries(table.sheet, item_cells, item, {}, []) for item in rows
                ]
        return found

    def place(row: int, name: str) -> Place:
        given = (column.index for column in sheet.layout.inputs if column.step["id"] == name)
        return sheet.place(cells.rows[row], next(given, None))

    carried = [(sheet.heading(index), cells.column(index)) for index in sheet.carried]
    return Block(sheet.kind, ids, batch, subject, place, faults, carried)


def _ids(sheet: Sheet, cells: Cells, seen: SeenIds, prefix: str, faults: Faults) -> pl.Series:
    ids, numbers = sheet.ids(cells), pl.Series(cells.rows)
    if ids is None:
        return prefix + numbers.cast(pl.String) if prefix else numbers
    blank = ids.is_null().arg_true().to_list()
    if blank:
        ids = ids.zip_with(ids.is_not_null(), f"({prefix}" + numbers.cast(pl.String) + ")")
    causes = dict.fromkeys(blank, say("table.blank_id"))
    causes |= {row: say("table.repeated_id", id=shortened(ids[row])) for row in seen.repeats(ids)}
    for row, cause in causes.items():
        place = sheet.place(cells.rows[row], sheet.layout.id)
        faults.setdefault(row, []).insert(0, Problem(cause, place, say("input.own_id")))
    return ids
