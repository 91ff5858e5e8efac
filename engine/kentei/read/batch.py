"""The inputs of many subjects of one kind, as columns. This is all that the evaluator sees."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from kentei.plan.data import Step, Value
from kentei.plan.plan import Kind
from kentei.read.subject import Entry, Subject

Array = Any
"""One value for each row, or a NumPy scalar that stands for every row."""
Indices = NDArray[np.intp]
Bounds = tuple[float, float]
"""Every number of a column lies between these two, which are positive and finite."""
CHUNK_ROWS = 65_536


class Vocabulary:
    """Text is held in columns as an integer code."""

    def __init__(self) -> None:
        self.texts: list[str] = [""]
        self._codes = {"": 0}

    def code(self, text: str) -> int:
        if text not in self._codes:
            self._codes[text] = len(self.texts)
            self.texts.append(text)
        return self._codes[text]


def code_type(count: int) -> np.dtype[Any]:
    """The narrowest integer that holds 0 to `count`. Fresh memory costs more than arithmetic."""
    return np.min_scalar_type(count) if count < 2**16 else np.dtype(np.intp)


@dataclass(frozen=True)
class Given:
    """Numbers in base units, booleans or text codes. A row that is not `present` holds filler."""

    data: Array
    present: Array = np.True_
    bounds: Bounds | None = None

    @property
    def varies(self) -> bool:
        return bool(self.data.ndim or self.present.ndim)

    @cached_property
    def everywhere(self) -> bool:
        return bool(self.present.all())

    @cached_property
    def nowhere(self) -> bool:
        return not self.present.any()

    def taken(self, rows: Indices | slice) -> "Given":
        present = take(self.present, rows)
        return Given(take(self.data, rows), np.True_ if present.all() else present, self.bounds)


@dataclass(frozen=True)
class Items:
    """Where each subject's items lie in the columns of a list, which hold them end to end."""

    counts: Indices
    present: Array = np.True_

    @cached_property
    def ends(self) -> Indices:
        return np.cumsum(self.counts)

    @cached_property
    def starts(self) -> Indices:
        return self.ends - self.counts

    @cached_property
    def total(self) -> int:
        return int(self.counts.sum())

    @cached_property
    def owners(self) -> Indices:
        return np.repeat(np.arange(len(self.counts)), self.counts)

    @cached_property
    def positions(self) -> Indices:
        return np.arange(self.total) - np.repeat(self.starts, self.counts)

    def taken(self, rows: Indices) -> tuple["Items", Indices]:
        """The layout of these subjects alone, and where their items lie now."""
        items = Items(self.counts[rows], take(self.present, rows))
        return items, np.repeat(self.starts[rows], items.counts) + items.positions


@dataclass
class Batch:
    size: int
    vocabulary: Vocabulary = field(default_factory=Vocabulary)
    given: dict[str, Given] = field(default_factory=dict)
    lists: dict[str, Items] = field(default_factory=dict)

    def taken(self, kind: Kind, rows: Indices) -> "Batch":
        """These subjects alone."""
        batch, places = Batch(len(rows), self.vocabulary), {"": rows}
        for name, items in self.lists.items():
            batch.lists[name], places[name] = items.taken(rows)
        for name, given in self.given.items():
            batch.given[name] = given.taken(places[kind.steps[name].get("each", "")])
        return batch

    def chunks(self, kind: Kind, rows: int = CHUNK_ROWS) -> Iterator[tuple[slice, "Batch"]]:
        """Views of runs of subjects, each short enough for its columns to stay in the CPU cache."""
        longest = max((items.total for items in self.lists.values()), default=0)
        step = max(rows * self.size // max(longest // 2, self.size, 1), 1)
        for start in range(0, self.size, step):
            span = slice(start, min(start + step, self.size))
            chunk = Batch(span.stop - start, self.vocabulary)
            spans: dict[str | None, slice] = {None: span}
            for name, items in self.lists.items():
                chunk.lists[name] = Items(items.counts[span], take(items.present, span))
                spans[name] = slice(items.starts[start], items.ends[span.stop - 1])
            for name, given in self.given.items():
                chunk.given[name] = given.taken(spans[kind.steps[name].get("each")])
            yield span, chunk


def take(array: Array, rows: Any) -> Array:
    if array is None or not array.ndim:
        return array
    indexed = isinstance(rows, np.ndarray) and rows.ndim and rows.dtype != bool
    return array.take(rows) if indexed else array[rows]


def batch_of(kind: Kind, subjects: Sequence[Subject]) -> Batch:
    batch = Batch(len(subjects))
    _add_columns(batch, kind, [subject.entries for subject in subjects])
    for name in {name for subject in subjects for name in subject.lists}:
        lists = [subject.lists.get(name, []) for subject in subjects]
        batch.lists[name] = Items(
            np.array([len(items) for items in lists], dtype=np.intp),
            np.array([name in subject.lists for subject in subjects]),
        )
        _add_columns(batch, kind, [item for items in lists for item in items])
    return batch


def _add_columns(batch: Batch, kind: Kind, rows: list[dict[str, Entry]]) -> None:
    for name in dict.fromkeys(name for row in rows for name in row):
        if kind.steps[name]["type"] != "notation":
            values = [row[name].value if name in row else None for row in rows]
            batch.given[name] = column_of(kind.steps[name], values, batch.vocabulary)


def column_of(step: Step, values: Sequence[Value | None], vocabulary: Vocabulary) -> Given:
    present = np.array([value is not None for value in values])
    data: Array
    if step["type"] == "text":
        data = np.array([0 if value is None else vocabulary.code(str(value)) for value in values])
    else:
        number_type = bool if step["type"] == "boolean" else float
        data = np.array([1 if value is None else value for value in values], dtype=number_type)
    return Given(data, np.True_ if present.all() else present)
