"""What is kept of a run as its pieces go by: counts, the worst subjects, and the caveats."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from functools import reduce
from typing import NamedTuple

import numpy as np

from kentei.errors import Problem
from kentei.evaluate.verdicts import ERROR, NOT_APPLICABLE, VERDICTS, Verdict
from kentei.read.batch import Array
from kentei.results.caveats import not_checked, reading_texts
from kentei.results.model import Result, SubjectResult, worst
from kentei.results.run import Run, result_of
from kentei.tabular.pieces import Piece, pieces_of
from kentei.tabular.table import Table
from kentei.wording import Language

LISTED = 10
"""The length of each list of subjects or errors."""


class Worst(NamedTuple):
    id: str
    kind: str
    verdict: Verdict
    check: str
    ratio: float | None


class Summary:
    """Complete once `pieces` has been run through. Without `details`, it only counts."""

    def __init__(self, source: Run | Table, lang: Language, details: bool = True) -> None:
        self.source, self.lang, self.details = source, lang, details
        self.counts: Counter[Verdict] = Counter()
        self.by_check: dict[tuple[str, str], Counter[Verdict]] = {}
        """By kind and check, without the rows that cannot be read."""
        self.worst: list[Worst] = []
        self.errors: list[Problem] = []
        """The first few, and no more than three of one column."""
        self.leading: dict[str, list[SubjectResult]] = {}
        """For each ranked kind, its first subjects and its first undecided ones."""
        self.rank_totals: Counter[tuple[str, bool]] = Counter()
        """By kind, and by whether they have a rank."""
        self._readings: set[str] = set()
        self._checked: set[str] = set()

    @property
    def verdict(self) -> Verdict:
        return worst(self.counts)

    def pieces(self) -> Iterator[Piece]:
        for piece in pieces_of(self.source):
            self._add(piece)
            yield piece

    def result(self, subjects: list[SubjectResult] | None = None) -> Result:
        """The verdict and caveats of the whole run, whichever subjects it is given."""
        source, lang = self.source, self.lang
        result = result_of(source.plan, subjects or [], source.project, source.only, lang)
        notices = source.notices() if isinstance(source, Table) else []
        return replace(
            result,
            verdict=self.verdict,
            warnings=[*(notice[lang] for notice in notices), *result.warnings],
            readings=reading_texts(source.plan, self._readings, lang),
            not_checked=not_checked(source.plan, self._checked, lang),
        )

    def _add(self, piece: Piece) -> None:
        self.counts += _tally(piece.verdict)
        if piece.checks and len(piece.faults) < piece.size:
            self._checked.add(piece.kind.name)
        for problem in (each for problems in piece.faults.values() for each in problems):
            if len(self.errors) == LISTED:
                break
            if sum(each.place.field == problem.place.field for each in self.errors) < 3:
                self.errors.append(problem)
        if self.details:
            self._readings |= piece.readings()
            for name in piece.checks:
                tally = self.by_check.setdefault((piece.kind.name, name), Counter())
                tally += _tally(piece.verdicts(name))
                del tally["error"]
            self._add_worst(piece)
            self._add_leading(piece)

    def _add_worst(self, piece: Piece) -> None:
        rows = np.flatnonzero((piece.verdict != ERROR) & (piece.verdict != NOT_APPLICABLE))
        if not len(rows):
            return
        scores = [_badness(piece.verdicts(name), piece.ratios(name)) for name in piece.checks]
        score = reduce(np.maximum, scores)[rows]
        if len(rows) > LISTED:
            among = score >= np.partition(score, -LISTED)[-LISTED]
            rows, score = rows[among], score[among]
        for row in rows[np.argsort(-score, kind="stable")[:LISTED]].tolist():
            check = piece.checks[int(np.argmax([each[row] for each in scores]))]
            ratio = float(piece.ratios(check)[row])
            verdict, shown = VERDICTS[piece.verdict[row]], None if np.isnan(ratio) else ratio
            self.worst.append(Worst(piece.ids[row], piece.kind.name, verdict, check, shown))
        self.worst.sort(key=lambda each: -_badness(VERDICTS.index(each.verdict), each.ratio))
        del self.worst[LISTED:]

    def _add_leading(self, piece: Piece) -> None:
        if piece.ranks is None:
            return
        kind = piece.kind.name
        undecided = np.flatnonzero(piece.readable(piece.ranks == 0, False))
        rows = np.flatnonzero((piece.ranks > 0) & (piece.ranks <= LISTED)).tolist()
        rows += undecided[: max(LISTED - self.rank_totals[kind, False], 0)].tolist()
        self.leading.setdefault(kind, []).extend(piece.results(self.lang, rows) if rows else [])
        self.rank_totals[kind, True] += int(np.count_nonzero(piece.ranks))
        self.rank_totals[kind, False] += len(undecided)


def _tally(verdicts: Array) -> Counter[Verdict]:
    codes = range(verdicts.min(), verdicts.max() + 1)
    return +Counter({VERDICTS[code]: int(np.count_nonzero(verdicts == code)) for code in codes})


def _badness(verdict: Array, ratio: Array) -> Array:
    """By verdict, and within one verdict by ratio."""
    return verdict * 4.0 + np.arctan(np.fmax(np.asarray(ratio, dtype=float), 0))
