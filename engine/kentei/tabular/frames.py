"""Columns that a program hands over: a mapping, or a pandas or Polars data frame."""

from collections.abc import Iterable, Mapping
from typing import Any

import numpy as np
import polars as pl

from kentei.errors import KenteiError, Place, Problem
from kentei.tabular import limits
from kentei.tabular.grid import Cells, Grid, as_text, frame_of, in_runs
from kentei.wording import say

RUN_ROWS = 2**20
_SAMPLE_ROWS = 20


def memory_grid(data: Any, label: str) -> Grid:
    """The head starts with the headings. Rows are numbered from 1, under them."""
    if isinstance(data, pl.DataFrame):
        named = [(column.name, column) for column in data.iter_columns()]
    elif hasattr(data, "items"):
        named = [(str(name), column) for name, column in data.items()]
    else:
        raise KenteiError(Problem(say("table.not_columns", what=type(data).__name__)))
    columns = [_series(name, column) for name, column in named]
    if len({len(column) for column in columns}) > 1:
        lengths = (f"{name} {len(each)}" for (name, _), each in zip(named, columns, strict=True))
        raise KenteiError(Problem(say("table.uneven", lengths=", ".join(lengths)), Place(label)))
    frame = frame_of(columns)
    limits.refuse_over(frame.height, limits.ROWS, "rows", Place(label))
    sample = ([_text(cell) or "" for cell in column[:_SAMPLE_ROWS]] for column in columns)
    head = [[name for name, _ in named], *map(list, zip(*sample, strict=True))]
    cells = Cells(np.arange(1, frame.height + 1, dtype=np.int32), frame)
    return Grid(label, head, lambda _: in_runs(cells, RUN_ROWS))


def _series(name: str, column: Any) -> pl.Series:
    if isinstance(column, str | bytes | Mapping) or not isinstance(column, Iterable):
        raise KenteiError(Problem(say("table.not_a_column", name=name), remedy=say("table.set")))
    series = column if isinstance(column, pl.Series) else _converted(column)
    if series.dtype.is_nested() or series.dtype in (pl.Object, pl.Duration, pl.Binary):
        return _texts(series.to_list())
    # Through text, so that 0.7 stays 0.7 and does not become 0.699999988.
    return as_text(series) if series.dtype == pl.Float32 else series


def _converted(column: Any) -> pl.Series:
    coded = getattr(column, "cat", column)
    if hasattr(coded, "categories"):
        names = _texts(coded.categories)
        names = names.cast(pl.Enum(names.drop_nulls().unique())).extend_constant(None, 1)
        codes = np.asarray(coded.codes)
        return names.gather(codes if codes.min(initial=0) >= 0 else codes.astype(int) % len(names))
    if np.ma.isMaskedArray(column):
        return _texts(column.tolist())
    if isinstance(dtype := getattr(column, "dtype", None), np.dtype) and dtype.kind in "fiubU":
        return pl.Series(np.asarray(column))
    if hasattr(column, "isna"):
        column = column.to_numpy(dtype=object, na_value=None)
    values = list(column)
    types = set(map(type, values)) - {type(None)}
    return pl.Series(values) if types in ({float}, {str}) else _texts(values)


def _texts(values: Iterable[Any]) -> pl.Series:
    return pl.Series([_text(value) for value in values], dtype=pl.String)


def _text(value: Any) -> str | None:
    if isinstance(value, float | np.floating):
        return None if np.isnan(value) else str(value).removesuffix(".0")
    return None if value is None else str(value)
