"""Evaluate a table or a submission a piece at a time, as columns."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property, reduce
from typing import Any

import numpy as np
import polars as pl

from kentei.errors import KenteiError, Problem
from kentei.evaluate.chunks import chunk_frames
from kentei.evaluate.frame import Frame
from kentei.evaluate.verdicts import ERROR, NOT_APPLICABLE, outcome_of, rating_of
from kentei.plan.plan import Kind
from kentei.read.batch import Array, Indices
from kentei.read.subject import Subject
from kentei.results.checks import readings_of
from kentei.results.model import SubjectResult
from kentei.results.ranking import is_ranked, rank_keys, ranks
from kentei.results.run import (
    Run,
    chosen_checks,
    require_checks,
    subject_results,
)
from kentei.tabular.blocks import Block, submission_blocks
from kentei.tabular.inputs import Faults
from kentei.tabular.table import Table
from kentei.wording import Language

_CELLS_AT_ONCE = 2**23
_KEPT_FOR_RANKING = 200_000
"""Subjects and items. More than this are evaluated twice, so as not to hold them all."""


@dataclass
class Piece:
    """Consecutive subjects of one kind. Rows count from 0; a verdict is an index into VERDICTS."""

    block: Block
    span: slice
    frame: Frame
    """Its columns mean nothing in a row that has faults."""
    only: Sequence[str]
    faults: Faults
    ranks: Indices | None = None
    """Among all subjects of the kind, 0 if undecided; None if the run does not rank them."""
    _ratios: dict[str, Array] = field(default_factory=dict)

    @property
    def kind(self) -> Kind:
        return self.block.kind

    @property
    def size(self) -> int:
        return self.frame.size

    @cached_property
    def ids(self) -> pl.Series:
        return self.block.ids[self.span].cast(pl.String)

    @cached_property
    def checks(self) -> list[str]:
        return chosen_checks(self.kind, self.only)

    def readable(self, column: Array, otherwise: Any) -> Array:
        """The column at full length, with `otherwise` in each row that has faults."""
        column = np.broadcast_to(column, self.size)
        if self.faults:
            column = column.copy()
            column[list(self.faults)] = otherwise
        return column

    @cached_property
    def verdict(self) -> Array:
        verdicts = (outcome_of(self.frame, name).verdict for name in self.checks)
        return self.readable(reduce(np.maximum, verdicts) if self.checks else NOT_APPLICABLE, ERROR)

    def verdicts(self, check: str) -> Array:
        return self.readable(outcome_of(self.frame, check).verdict, ERROR)

    def ratios(self, check: str) -> Array:
        """NaN where there is none."""
        if check not in self._ratios:
            self._ratios[check] = self.readable(rating_of(self.frame, check).ratio, np.nan)
        return self._ratios[check]

    def largest_ratios(self) -> Array:
        """Of all its checks; NaN where none has one."""
        return reduce(np.fmax, map(self.ratios, self.checks), np.full(self.size, np.nan))

    def readings(self) -> set[str]:
        """The inferred readings that any of its verdicts rests on."""
        found = (readings_of(self.frame, name).items() for name in self.checks)
        return {note for each in found for note, rows in each if self.readable(rows, False).any()}

    def emptied(self) -> "Piece":
        """The same subjects, without the memory that their columns take."""
        frame = Frame(self.kind, self.frame.batch)
        return Piece(self.block, self.span, frame, self.only, self.faults, self.ranks)

    def subject(self, row: int) -> Subject:
        """Raises KenteiError for a row that has faults."""
        if row in self.faults:
            raise KenteiError(*self.faults[row])
        return self.block.subject(self.span.start + row)

    def results(self, lang: Language, rows: Sequence[int] | None = None) -> list[SubjectResult]:
        """Of these rows, or of all. This is slow beside the columns."""
        frame = self.frame
        if rows is None:
            rows = range(self.size)
        else:
            frame = Frame(self.kind, frame.batch.taken(self.kind, np.array(rows, dtype=np.intp)))
        results = subject_results(frame, self.ids.gather(list(rows)).to_list(), self.only, lang)
        for index, (row, result) in enumerate(zip(rows, results, strict=True)):
            if row in self.faults:
                errors = [_error(problem, lang) for problem in self.faults[row]]
                results[index] = SubjectResult(
                    result.id, result.kind, "error", {}, {}, None, errors
                )
            elif self.ranks is not None:
                results[index] = replace(result, rank=int(self.ranks[row]) or None)
        return results


def _error(problem: Problem, lang: Language) -> dict[str, Any]:
    return {
        "file": problem.place.file,
        "row": problem.place.line,
        "column": problem.place.field,
        "cause": problem.cause[lang],
        "remedy": problem.remedy[lang] if problem.remedy else None,
    }


def kinds_of(source: Run | Table) -> list[Kind]:
    if isinstance(source, Table):
        return source.kinds
    return [source.plan.kind(name) for name in dict.fromkeys(each.kind for each in source.subjects)]


def pieces_of(source: Run | Table) -> Iterator[Piece]:
    """Every subject, in the order read."""
    require_checks(kinds_of(source), source.only)
    ranked = [kind for kind in kinds_of(source) if is_ranked(kind, source.only)]
    if not ranked:
        yield from _unranked(source)
        return
    keys: dict[Kind, list[list[Array]]] = {kind: [] for kind in ranked}
    kept: list[Piece] = []
    size = 0
    for piece in _unranked(source):
        if piece.kind in keys:
            keys[piece.kind].append([piece.readable(key, np.nan) for key in rank_keys(piece.frame)])
        size += piece.size + sum(items.total for items in piece.frame.batch.lists.values())
        kept = [*kept, piece] if size <= _KEPT_FOR_RANKING else []
    left = {
        kind: ranks(list(map(np.concatenate, zip(*keys.pop(kind), strict=True)))) for kind in ranked
    }
    for piece in kept or _unranked(source):
        if piece.kind in left:
            piece.ranks, left[piece.kind] = np.split(left[piece.kind], [piece.size])
        yield piece


def _rows_at_once(kind: Kind, source: Run | Table) -> int:
    """Long pieces spread Python's share of the work; wide ones must still fit in memory."""
    steps = kind.upstream(chosen_checks(kind, source.only)) if source.only else kind.steps
    return min(max(_CELLS_AT_ONCE // max(len(steps), 1), 2**14), 2**17)


def _unranked(source: Run | Table) -> Iterator[Piece]:
    for block in source.blocks() if isinstance(source, Table) else submission_blocks(source):
        unread = np.array(sorted(block.faults), dtype=np.intp)
        for span, frame in chunk_frames(block.kind, block.batch, _rows_at_once(block.kind, source)):
            rows = unread[slice(*np.searchsorted(unread, [span.start, span.stop]))].tolist()
            faults = {row - span.start: block.faults[row] for row in rows}
            for row, _, problem in block.contradictions(frame, span.start):
                faults.setdefault(row - span.start, []).append(problem)
            yield Piece(block, span, frame, source.only, dict(sorted(faults.items())))
