"""Gather what a sheet shows as the pieces of a run go by, without holding every subject."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from kentei.read.subject import Subject
from kentei.results.model import SubjectResult
from kentei.sheet.charts import ratio_counts
from kentei.tabular.pieces import Piece
from kentei.tabular.summary import Summary

MOST_IN_FULL = 30
"""More subjects than this are summed up, and only the worst are worked."""


class Held(NamedTuple):
    result: SubjectResult
    subject: Subject | None
    """None for a row that cannot be read."""


class Contents:
    def __init__(self, summary: Summary, named: Sequence[str] = ()) -> None:
        """`named` are the subjects to work, in place of all or of the worst."""
        self.summary, self.named = summary, list(dict.fromkeys(named))
        self.largest: dict[tuple[str, str], float] = {}
        """The largest ratio, by kind and check."""
        self.histogram = ratio_counts(np.array([]))
        """Of each subject's largest ratio."""
        self._first: list[Held] = []
        self._chosen: dict[str, Held] = {}

    @property
    def total(self) -> int:
        return self.summary.counts.total()

    @property
    def in_full(self) -> bool:
        return self.total <= MOST_IN_FULL

    def add(self, piece: Piece) -> None:
        """Call it with each of the summary's pieces."""
        for name in piece.checks:
            if not np.isnan(most := float(np.fmax.reduce(piece.ratios(name)))):
                key = (piece.kind.name, name)
                self.largest[key] = max(most, self.largest.get(key, most))
        self.histogram += ratio_counts(piece.largest_ratios())
        if self.in_full:
            self._first += self._held(piece, range(piece.size))
        wanted = self._wanted()
        self._chosen = {name: held for name, held in self._chosen.items() if name in wanted}
        found = piece.ids.is_in(wanted).arg_true().to_list() if wanted else []
        for held in self._held(piece, [row for row in found if row not in piece.faults]):
            self._chosen.setdefault(held.result.id, held)

    def _wanted(self) -> list[str]:
        return self.named or [each.id for each in self.summary.worst]

    def _held(self, piece: Piece, rows: Sequence[int]) -> list[Held]:
        results = piece.results(self.summary.lang, rows) if rows else []
        return [
            Held(result, None if row in piece.faults else piece.subject(row))
            for row, result in zip(rows, results, strict=True)
        ]

    def listed(self) -> list[Held]:
        """The subjects whose checks the summary lists."""
        return self._first if self.in_full else self.worked()

    def worked(self) -> list[Held]:
        """Raises KenteiError for a named subject that is not there, or cannot be read."""
        if self.in_full and not self.named:
            return self._first
        for name in (name for name in self.named if name not in self._chosen):
            self.summary.source.subject(name)
        return [self._chosen[name] for name in self._wanted() if name in self._chosen]

    def ranking(self) -> dict[str, list[SubjectResult]]:
        """For each ranked kind, its subjects or the first of them."""
        leading = self.summary.leading
        if not self.in_full:
            return leading
        readable = [held.result for held in self._first if held.subject]
        return {kind: [each for each in readable if each.kind == kind] for kind in leading}
