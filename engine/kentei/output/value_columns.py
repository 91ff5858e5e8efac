"""Derived values as columns, with the figures that the JSON result has."""

from collections.abc import Sequence
from functools import partial

import numpy as np
import polars as pl

from kentei.evaluate.columns import has_nan
from kentei.evaluate.frame import Frame
from kentei.plan.data import Step
from kentei.quantity.units import Unit
from kentei.read.batch import Array
from kentei.results.values import determined
from kentei.tabular.grid import as_text
from kentei.tabular.pieces import Piece

ITEM_SEPARATOR = "; "
_EXACT_POWERS = 10.0 ** np.arange(23)
_DIGITS = 14


def _figures(unit: Unit, data: Array) -> Array:
    """In the unit, and to 14 digits, which drops the noise of converting."""
    numbers = np.atleast_1d(data).astype(np.float64, copy=False)
    with np.errstate(all="ignore"):
        if unit.offset:
            numbers = np.round((numbers - unit.offset) / unit.factor, 10)
        elif unit.factor != 1:
            numbers = numbers / unit.factor
        work = np.abs(numbers)
        decimals = np.subtract(_DIGITS, np.log10(work, out=work), out=work).astype(np.intp)
        scale = _EXACT_POWERS.take(decimals, mode="clip")
        rounded = np.rint(np.multiply(numbers, scale, out=work), out=work)
        rounded /= scale
    if decimals.max(initial=0) >= len(_EXACT_POWERS):
        np.copyto(rounded, numbers, where=decimals >= len(_EXACT_POWERS))
    rounded += 0.0
    return rounded if data.ndim else rounded[0]


def numbers_column(numbers: Array) -> pl.Series:
    """NaN becomes a blank."""
    return pl.Series(numbers, nan_to_null=has_nan(numbers))


def texts_column(texts: Sequence[str | None], codes: Array) -> pl.Series:
    return pl.Series(texts, dtype=pl.String)[np.asarray(codes, dtype=np.uint32)]


def value_column(piece: Piece, step: Step) -> pl.Series | None:
    """A value over a list is one text, and is given only when every item of it is known."""
    frame = piece.frame
    column = determined(frame, step)
    if column.hopeless:
        return None
    known = np.full(frame.length(step), column.doubt == 0)
    if "each" not in step:
        return _shown(frame, step, piece.readable(known, False))
    items = frame.items(step["each"])
    whole = np.bincount(items.owners, ~known, piece.size) == 0
    texts = as_text(_shown(frame, step, known))
    lists = (
        pl.DataFrame({"owner": items.owners, "text": texts})
        .group_by("owner", maintain_order=True)
        .agg(pl.col("text").str.join(ITEM_SEPARATOR))
    )
    shown = piece.readable(whole & (items.counts > 0), False)
    return texts_column([None, *lists["text"]], np.cumsum(items.counts > 0) * shown)


def _codes(data: Array, known: Array) -> Array:
    """From 1, with 0 for a blank."""
    return (data.astype(np.intp) + 1) * known


def _shown(frame: Frame, step: Step, known: Array) -> pl.Series:
    """`known` has the column's full length."""
    data = frame.column(step["id"]).data
    if step["type"] == "text":
        return texts_column([None, *frame.vocabulary.texts], _codes(data, known))
    if step["type"] == "boolean":
        return pl.Series([None, False, True]).gather(_codes(data, known))
    shown = frame.converted(step["id"], partial(_figures, frame.kind.unit(step)))
    numbers = numbers_column(
        shown if shown.ndim and known.all() else np.where(known, shown, np.nan)
    )
    if step["type"] == "integer" and ((numbers == numbers.round()) & (numbers.abs() < 2**53)).all():
        return numbers.cast(pl.Int64)
    return numbers
