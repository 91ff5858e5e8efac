"""Read a column of cells: plain numbers all at once, and each other distinct text singly."""

from typing import NamedTuple

import numpy as np
import polars as pl

from kentei.limits import MAGNITUDE, VALUE_LENGTH
from kentei.plan.data import Value
from kentei.quantity.bands import within
from kentei.quantity.units import Unreadable
from kentei.read.batch import Array, Given, Indices, Vocabulary, column_of
from kentei.tabular.cells import InputColumn
from kentei.tabular.decimals import IN_DOUBT
from kentei.tabular.grid import as_text


class Reading(NamedTuple):
    given: dict[str, Given]
    """A notation gives several inputs."""
    refused: dict[int, Unreadable]


def read_column(column: InputColumn, cells: pl.Series, vocabulary: Vocabulary) -> Reading:
    if not column.numeric:
        return _by_text(column, cells, vocabulary)
    name = column.step["id"]
    numbers, sure = _plain_numbers(column, cells)
    if sure.all():
        return Reading({name: Given(numbers)}, {})
    numbers = np.where(sure, numbers, 1.0)
    rest = np.flatnonzero(~sure & cells.is_not_null().to_numpy())
    others = _by_text(column, cells.gather(rest), vocabulary)
    if name in others.given:
        numbers[rest], sure[rest] = others.given[name].data, others.given[name].present
    refused = {int(rest[row]): error for row, error in others.refused.items()}
    if not sure.any():
        return Reading({}, refused)
    return Reading({name: Given(numbers, np.True_ if sure.all() else sure)}, refused)


def _plain_numbers(column: InputColumn, cells: pl.Series) -> tuple[Array, Array]:
    """In base units, and where each is beyond doubt what the reader of one cell would give."""
    step, unit = column.step, column.unit
    if unit is None and step["unit"]:
        return np.ones(len(cells)), np.zeros(len(cells), dtype=bool)
    if not cells.dtype.is_numeric():
        cells = _with_points(as_text(cells), column)
    typed = cells.cast(pl.Float64, strict=False).to_numpy()
    numbers = typed
    if unit and (unit.factor != 1 or unit.offset):
        with np.errstate(all="ignore"):
            numbers = typed * unit.factor + unit.offset

    def allowed(typed: Array, numbers: Array) -> Array:
        sure = (abs(typed) >= 1 / MAGNITUDE) & (abs(typed) <= MAGNITUDE)
        return sure & within(numbers, step["range"]) if "range" in step else sure

    if step["type"] == "integer":
        return numbers, allowed(typed, numbers) & (numbers == np.floor(numbers))
    ends = np.array([typed.min(initial=np.inf), typed.max(initial=-np.inf)])
    if ends[0] > 0 and allowed(ends, ends * unit.factor + unit.offset if unit else ends).all():
        return numbers, np.True_
    return numbers, allowed(typed, numbers)


def _with_points(cells: pl.Series, column: InputColumn) -> pl.Series:
    if (long := cells.str.len_bytes() > VALUE_LENGTH).any():
        cells = cells.set(long.fill_null(False), None)
    if column.mark in ("point", "neither"):
        return cells
    doubtful = rf"^[-+]?{IN_DOUBT[column.mark]}(?:\D.*)?$"
    return cells.str.replace(doubtful, "").str.replace(r"^([-+]?\d+),(\d)", "$1.$2")


def _by_text(column: InputColumn, cells: pl.Series, vocabulary: Vocabulary) -> Reading:
    codes, texts = _encoded(cells)
    values: list[dict[str, Value]] = []
    errors: dict[int, Unreadable] = {}
    for code, text in enumerate(texts):
        try:
            values.append({name: value for name, (value, _) in column.read(text).items()})
        except Unreadable as error:
            values.append({})
            errors[code] = Unreadable(error.cause, error.remedy)
    given = {}
    for name in dict.fromkeys(name for each in values for name in each):
        if (step := column.kind.steps[name])["type"] != "notation":
            distinct = column_of(step, [each.get(name) for each in values], vocabulary)
            given[name] = _spread(distinct, codes)
    rows = np.flatnonzero(np.isin(codes, list(errors))).tolist() if errors else []
    return Reading(given, {row: errors[codes[row]] for row in rows})


def _encoded(cells: pl.Series) -> tuple[Indices, list[str]]:
    if not isinstance(cells.dtype, pl.Enum):
        cells = as_text(cells)
        cells = cells.cast(pl.Enum(cells.unique().drop_nulls()))
    assert isinstance(cells.dtype, pl.Enum)
    texts, codes = cells.dtype.categories.to_list(), cells.to_physical()
    if codes.has_nulls():
        codes, texts = codes.cast(pl.UInt32).fill_null(len(texts)), [*texts, ""]
    return codes.to_numpy(), texts


def _spread(distinct: Given, codes: Indices) -> Given:
    if distinct.data.dtype.kind != "i":
        return distinct.taken(codes)
    # Texts that are new to the vocabulary get consecutive codes, and adding beats looking up.
    if distinct.present.all() and (np.diff(distinct.data) == 1).all():
        return Given(np.add(codes, distinct.data[0], dtype=np.int32, casting="unsafe"))
    return Given(distinct.data.astype(np.int32), distinct.present).taken(codes)
