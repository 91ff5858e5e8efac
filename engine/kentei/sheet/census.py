"""Many subjects at a glance: tallies, a histogram of ratios, and the worst of them."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

import numpy as np

from kentei.evaluate.verdicts import ERROR, PASS, VERDICTS
from kentei.read.batch import Array
from kentei.results.model import SubjectResult
from kentei.sheet.charts import ratio_counts

WORST = 10


@dataclass
class Tally:
    counts: Array = field(default_factory=lambda: np.zeros(len(VERDICTS), np.int64))
    """For each of VERDICTS."""
    largest: float | None = None

    def add(self, verdicts: Array, ratios: Array) -> None:
        self.counts += np.bincount(verdicts, minlength=len(VERDICTS))
        if not np.isnan(ratios).all():
            most = float(np.nanmax(ratios))
            self.largest = most if self.largest is None else max(most, self.largest)


@dataclass
class Census:
    """It is filled piece by piece, and keeps nothing for each subject."""

    whole: Tally = field(default_factory=Tally)
    checks: dict[tuple[str, str], Tally] = field(default_factory=dict)
    """By kind and check."""
    ratios: Array = field(default_factory=lambda: ratio_counts(np.array([])))
    """The histogram of each subject's largest ratio."""
    _worst: list[tuple[int, float, int]] = field(default_factory=list)

    def add(
        self, kind: str, rows: Array, verdicts: Array, checks: Mapping[str, tuple[Array, Array]]
    ) -> None:
        """`rows` numbers the subjects. Each check has its verdicts, and its ratios or NaN."""
        largest = np.full(len(rows), np.nan)
        readable = verdicts != ERROR
        for name, columns in checks.items():
            own, ratios = (np.broadcast_to(each, len(rows)) for each in columns)
            self.checks.setdefault((kind, name), Tally()).add(own[readable], ratios[readable])
            largest = np.fmax(largest, np.where(readable, ratios, np.nan))
        self.whole.add(verdicts, largest)
        self.ratios += ratio_counts(largest)
        keys = -verdicts[readable], -np.nan_to_num(largest[readable], nan=-np.inf), rows[readable]
        first = np.lexsort(keys[::-1])[:WORST]
        more = zip(*(key[first].tolist() for key in keys), strict=True)
        self._worst = sorted([*self._worst, *more])[:WORST]

    @property
    def worst_first(self) -> list[tuple[tuple[str, str], Tally]]:
        return sorted(self.checks.items(), key=lambda item: (-item[1].counts[:PASS:-1]).tolist())

    @property
    def worst(self) -> list[int]:
        """The numbers of the readable subjects with the worst verdicts, the largest ratio first."""
        return [row for _, _, row in self._worst]


def census_of(subjects: Sequence[SubjectResult]) -> Census:
    census = Census()
    for kind in dict.fromkeys(each.kind for each in subjects):
        rows = [row for row, each in enumerate(subjects) if each.kind == kind]
        own = [subjects[row] for row in rows]
        checks = {
            name: (
                np.array([VERDICTS.index(each.checks[name].verdict) for each in own]),
                np.array([each.checks[name].ratio for each in own], dtype=float),
            )
            for name in own[0].checks
        }
        verdicts = np.array([VERDICTS.index(each.verdict) for each in own])
        census.add(kind, np.array(rows), verdicts, checks)
    return census
