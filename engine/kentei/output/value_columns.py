"""Derived values as columns, with the figures that the JSON result has."""

from collections.abc import Sequence

import numpy as np
import polars as pl

from kentei.evaluate.columns import has_nan
from kentei.plan.data import Step
from kentei.read.batch import Array
from kentei.results.values import determined
from kentei.tabular.grid import as_text
from kentei.tabular.pieces import Piece

ITEM_SEPARATOR = "; "
_EXACT_POWERS = 10.0 ** np.arange(23)
_DIGITS = 14


def numbers_column(numbers: Array) -> pl.Series:
    """To 14 digits, which drops the noise of converting units. NaN becomes a blank."""
    with np.errstate(all="ignore"):
        decimals = (_DIGITS - np.log10(np.abs(numbers))).astype(np.intp)
        scale = _EXACT_POWERS.take(decimals, mode="clip")
        rounded = np.rint(numbers * scale)
        rounded /= scale
    if decimals.max(initial=0) >= len(_EXACT_POWERS):
        rounded = np.where(decimals >= len(_EXACT_POWERS), numbers, rounded)
    rounded += 0.0
    return unrounded_column(rounded)


def unrounded_column(numbers: Array) -> pl.Series:
    return pl.Series(numbers, nan_to_null=has_nan(numbers))


def texts_column(texts: Sequence[str | None], codes: Array) -> pl.Series:
    return pl.Series(texts, dtype=pl.String)[np.asarray(codes, dtype=np.uint32)]


def value_column(piece: Piece, step: Step) -> pl.Series | None:
    """A value over a list is one text, and is given only when every item of it is known."""
    frame = piece.frame
    column = determined(frame, step)
    if column.hopeless:
        return None
    size = frame.length(step)
    known = np.broadcast_to(column.doubt == 0, size)
    if "each" not in step:
        return _shown(piece, step, np.broadcast_to(column.data, size), piece.readable(known, False))
    items = frame.items(step["each"])
    whole = np.bincount(items.owners, ~known, piece.size) == 0
    texts = as_text(_shown(piece, step, np.broadcast_to(column.data, size), known))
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


def _shown(piece: Piece, step: Step, data: Array, known: Array) -> pl.Series:
    if step["type"] == "text":
        return texts_column([None, *piece.frame.vocabulary.texts], _codes(data, known))
    if step["type"] == "boolean":
        return pl.Series([None, False, True]).gather(_codes(data, known))
    unit = piece.kind.unit(step)
    with np.errstate(all="ignore"):
        shown = (
            np.round((data - unit.offset) / unit.factor, 10) if unit.offset else data / unit.factor
        )
    numbers = numbers_column(shown if known.all() else np.where(known, shown, np.nan))
    if step["type"] == "integer" and ((numbers == numbers.round()) & (numbers.abs() < 2**53)).all():
        return numbers.cast(pl.Int64)
    return numbers
