"""The changes to figures that stand outside formulas: tables' cells, and the ranges of inputs."""

from collections.abc import Iterator
from typing import Any, NamedTuple

from kentei.plan.data import Table
from kentei.quantity.bands import describe_band, point
from kentei.quantity.units import Unit
from kentei.review.mutation.tokens import lowered

_FACING = {"low": "high", "high": "low"}


class CellChange(NamedTuple):
    row: int
    new: str
    cells: list[Any]
    """The whole column."""


def band_changes(band: Any, unit: Unit, whole: bool = False) -> Iterator[tuple[str, Any]]:
    """Each end moved, and then included or left out; with the name of that end."""
    for end in _FACING:
        if band[end] is not None:
            yield end, band | {end: _moved(band[end], unit, whole)}
            yield end, band | {f"{end}_included": not band[f"{end}_included"]}


def cell_changes(table: Table, name: str, unit: Unit) -> Iterator[CellChange]:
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
