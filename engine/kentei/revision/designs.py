"""Read one file's subjects under two editions. Each goes without the inputs that it lacks."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import groupby
from typing import Any

import polars as pl

from kentei.errors import KenteiError, Place
from kentei.load.nodes import Map, Seq
from kentei.plan.plan import Kind, Plan
from kentei.read.batch import batch_of
from kentei.read.subject import Subject
from kentei.read.submission import Submission, read_subjects
from kentei.read.values import input_named
from kentei.tabular.blocks import Block
from kentei.tabular.grid import Grid
from kentei.tabular.headings import layout_of
from kentei.tabular.sheet import Sheet
from kentei.tabular.table import Table

Pair = tuple[Block | None, Block | None]
"""The same subjects under the old and the new edition; None if that one lacks their kind."""


class Reading:
    def __init__(self, plan: Plan, other: Plan) -> None:
        self.plan, self.other = plan, other
        self.left_out: set[str] = set()
        """The inputs that were given, and that only the other edition knows."""

    def blocks(self, design: Submission | Table) -> Iterator[Block]:
        if isinstance(design, Table):
            return self._table_blocks(design)
        return self._submission_blocks(design)

    def _submission_blocks(self, submission: Submission) -> Iterator[Block]:
        root = submission.root
        shared = self._known(root.get("inputs"), [*self.plan.kinds, *self.other.kinds], None)
        for name, group in groupby(root["subjects"], lambda each: each["kind"].strip()):
            said = list(group)
            if name not in self.plan.kinds and name in self.other.kinds:
                continue
            kind = self.plan.kind(name, said[0]["kind"].place("kind"))
            subjects, faults = [], {}
            for row, each in enumerate(said):
                own = Map(each, inputs=self._known(each.get("inputs"), [name], None))
                try:
                    alone = Submission(Map(inputs=shared, subjects=[own]))
                    subjects += read_subjects(alone, self.plan)
                except KenteiError as error:
                    subjects.append(Subject(each["id"].strip(), name))
                    faults[row] = list(error.problems)
            yield _block(kind, subjects, faults)

    def _known(self, inputs: Any, kinds: list[str], each: str | None) -> Any:
        if not isinstance(inputs, Map):
            return inputs
        kept = Map().at(inputs.source, inputs.line, inputs.column)
        for key, said in inputs.items():
            own = _input(self.plan, kinds, key, each)
            if own is None and (theirs := _input(self.other, kinds, key, each)):
                self.left_out.add(theirs)
            elif own and isinstance(said, Seq):
                items = Seq(self._known(item, kinds, own) for item in said)
                kept[key] = items.at(said.source, said.line, said.column)
            else:
                kept[key] = said
        return kept

    def _table_blocks(self, table: Table) -> Iterator[Block]:
        every = [*table.sheets, *(items.sheet for items in table.lists)]
        sheets = [self._sheet(each) for each in every if self._has_role(each)]
        kinds = [sheet.kind.name for sheet in sheets]
        settings = {}
        for name, text in table.settings.items():
            if own := _input(self.plan, kinds, name, None):
                settings[own] = text
            else:
                self.left_out.add(name)
        if any(not sheet.each for sheet in sheets):
            yield from Table(self.plan, sheets, settings, (), (), table.place).blocks()

    def _has_role(self, sheet: Sheet) -> bool:
        kind = self.plan.kinds.get(sheet.kind.name)
        if kind and sheet.each and sheet.each not in kind.accepts():
            self.left_out.add(sheet.each)
            return False
        return kind is not None

    def _sheet(self, sheet: Sheet) -> Sheet:
        """The same rows in the same runs, with the headings understood afresh."""
        kind, read = self.plan.kinds[sheet.kind.name], sheet.layout
        grid = Grid(sheet.grid.file, [], lambda _: sheet.cells(), sheet.grid.name)
        layout = layout_of(kind, sheet.each, read.headings, read.units, grid.place())
        for column in layout.inputs:
            column.mark = read.inputs[0].mark if read.inputs else column.mark
        if theirs := self.other.kinds.get(kind.name):
            known = layout_of(theirs, sheet.each, read.headings, read.units, grid.place()).inputs
            self.left_out |= {each.step["id"] for each in known if each.index in layout.own}
        return Sheet(grid, kind, sheet.each, replace(layout, id=read.id))


def _input(plan: Plan, kinds: list[str], name: str, each: str | None) -> str | None:
    steps = (input_named(plan.kinds[kind], name, each) for kind in kinds if kind in plan.kinds)
    return next((step["id"] for step in steps if step), None)


def _block(kind: Kind, subjects: list[Subject], faults: Any) -> Block:
    def place(row: int, name: str) -> Place:
        entry = subjects[row].entries.get(name)
        return entry.place if entry else subjects[row].place

    ids = pl.Series([each.id for each in subjects])
    return Block(kind, ids, batch_of(kind, subjects), subjects.__getitem__, place, faults)


def paired(design: Submission | Table, old: Reading, new: Reading) -> Iterator[Pair]:
    olds, news = old.blocks(design), new.blocks(design)
    one, other = next(olds, None), next(news, None)
    while one or other:
        if one and one.kind.name not in new.plan.kinds:
            yield one, None
            one = next(olds, None)
        elif other and other.kind.name not in old.plan.kinds:
            yield None, other
            other = next(news, None)
        else:
            yield one, other
            one, other = next(olds, None), next(news, None)
