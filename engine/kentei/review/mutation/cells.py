"""Change each figure in each column of a table that a rule reads."""

from collections.abc import Iterator
from copy import copy
from typing import Any, NamedTuple

from kentei.plan.data import Table
from kentei.plan.plan import Kind
from kentei.quantity.bands import describe_band, point
from kentei.quantity.units import Unit
from kentei.review.mutation.jury import Jury, changed_kind
from kentei.review.mutation.model import Mutant
from kentei.review.mutation.tokens import lowered
from kentei.review.usage import tables_read, used_steps

_FACING = {"low": "high", "high": "low"}


class CellChange(NamedTuple):
    row: int
    new: str
    cells: list[Any]
    """The whole column."""


def cell_mutants(jury: Jury) -> Iterator[Mutant]:
    readers: dict[tuple[str, str], dict[Kind, list[str]]] = {}
    for kind in jury.plan.kinds.values():
        for name, step in used_steps(kind).items():
            for read in sorted(tables_read(step)):
                readers.setdefault(read, {}).setdefault(kind, []).append(name)
    data = jury.plan.data
    for (name, heading), kinds in readers.items():
        table = data["tables"][name]
        column, rule = table["columns"][heading], f"{table['name']}.{heading}"
        for row, new, cells in _cell_changes(table, heading, jury.plan.units.parse(column["unit"])):
            columns = {**table["columns"], heading: {**column, "cells": cells}}
            plan: Any = copy(jury.plan)
            plan.data = {**data, "tables": {**data["tables"], name: {**table, "columns": columns}}}
            changed = {changed_kind(kind, {}, plan): steps for kind, steps in kinds.items()}
            place, change = (
                (table["rows_file"], table["row_lines"][row]),
                (column["written"][row], new),
            )
            yield jury.line_mutant("tables", place, rule, change, jury.notices(changed))


def band_changes(band: Any, unit: Unit, whole: bool = False) -> Iterator[tuple[str, Any]]:
    """Each end moved, and then included or left out; with the name of that end."""
    for end in _FACING:
        if band[end] is not None:
            yield end, band | {end: _moved(band[end], unit, whole)}
            yield end, band | {f"{end}_included": not band[f"{end}_included"]}


def _cell_changes(table: Table, name: str, unit: Unit) -> Iterator[CellChange]:
    column = table["columns"][name]
    cells: list[Any] = column["cells"]
    for row, cell in enumerate(cells):
        if cell is None or column["type"] == "text":
            continue
        if column["type"] == "band" and cell["low"] != cell["high"]:
            yield from _edge_changes(table, name, row, unit)
            continue
        new: object = not cell
        written = str(new).lower()
        if column["type"] != "boolean":
            number = _moved(cell["low"] if column["type"] == "band" else cell, unit)
            new = point(number) if column["type"] == "band" else number
            written = f"{unit.from_base(number):g}"
        yield CellChange(row, written, [*cells[:row], new, *cells[row + 1 :]])


def _edge_changes(table: Table, name: str, row: int, unit: Unit) -> Iterator[CellChange]:
    """An edge that two rows share is one figure, so it moves in both."""
    cells: list[Any] = table["columns"][name]["cells"]
    others = [table["columns"][key]["written"] for key in table["keys"] if key != name]
    alike = [
        index
        for index, cell in enumerate(cells)
        if cell and index != row and all(written[index] == written[row] for written in others)
    ]
    for end, band in band_changes(cells[row], unit):
        facing, changed = _FACING[end], [*cells[:row], band, *cells[row + 1 :]]
        neighbours = [index for index in alike if cells[index][facing] == cells[row][end]]
        for index in neighbours:
            edge = {facing: band[end], f"{facing}_included": not band[f"{end}_included"]}
            changed[index] = cells[index] | edge
        if end == "high" or not neighbours:
            yield CellChange(row, describe_band(band, unit), changed)


def _moved(number: float, unit: Unit, whole: bool = False) -> float:
    return unit.to_base(float(lowered(f"{unit.from_base(number):.12g}", whole)))
