"""Read a column of cells: plain numbers all at once, and each other distinct text singly."""

from typing import NamedTuple

import numpy as np
import polars as pl

from kentei.evaluate.bounds import bounds_of
from kentei.limits import MAGNITUDE, VALUE_LENGTH
from kentei.plan.data import Value
from kentei.quantity.bands import within
from kentei.quantity.units import Unreadable
from kentei.read.batch import CHUNK_ROWS, Array, Given, Indices, Vocabulary, code_type, column_of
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
    plain = _plain_numbers(column, cells)
    if plain.everywhere:
        return Reading({name: Given(plain.data, bounds=plain.bounds)}, {})
    numbers, sure = np.where(plain.present, plain.data, 1.0), plain.present
    rest = np.flatnonzero(~sure & cells.is_not_null().to_numpy())
    others = _by_text(column, cells.gather(rest), vocabulary)
    if name in others.given:
        numbers[rest], sure[rest] = others.given[name].data, others.given[name].present
    refused = {int(rest[row]): error for row, error in others.refused.items()}
    if not sure.any():
        return Reading({}, refused)
    return Reading({name: Given(numbers, np.True_ if sure.all() else sure)}, refused)


def _plain_numbers(column: InputColumn, cells: pl.Series) -> Given:
    """In base units; present where it is beyond doubt what the reader of one cell would give."""
    step, unit = column.step, column.unit
    if unit is None and step["unit"]:
        return Given(np.ones(len(cells)), np.zeros(len(cells), dtype=bool))
    if not cells.dtype.is_numeric():
        cells = _with_points(as_text(cells), column)
    typed = cells.cast(pl.Float64, strict=False).to_numpy()

    def converted(typed: Array) -> Array:
        if not unit or (unit.factor == 1 and not unit.offset):
            return typed
        with np.errstate(all="ignore"):
            return unit.to_base(typed)

    def allowed(typed: Array, numbers: Array) -> Array:
        sure = (abs(typed) >= 1 / MAGNITUDE) & (abs(typed) <= MAGNITUDE)
        return sure & within(numbers, step["range"]) if "range" in step else sure

    numbers = converted(typed)
    if step["type"] == "integer":
        return Given(numbers, allowed(typed, numbers) & (numbers == np.floor(numbers)))
    ends = _ends(typed)
    if ends[0] > 0 and allowed(ends, converted(ends)).all():
        return Given(numbers, bounds=bounds_of(converted(ends)))
    return Given(numbers, allowed(typed, numbers))


def _ends(numbers: Array) -> Array:
    """The least and the greatest, or NaN. Run by run, so that memory is read just once."""
    runs = (numbers[start : start + CHUNK_ROWS] for start in range(0, len(numbers), CHUNK_ROWS))
    found = np.array([(run.min(), run.max()) for run in runs])
    return np.array([found.min(initial=np.inf), found.max(initial=-np.inf)])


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
    narrow = code_type(int(distinct.data.max()))
    # Texts that are new to the vocabulary get consecutive codes, and adding beats looking up.
    if distinct.everywhere and (np.diff(distinct.data) == 1).all():
        return Given(np.add(codes, int(distinct.data[0]), dtype=narrow, casting="unsafe"))
    return Given(distinct.data.astype(narrow), distinct.present).taken(codes)
