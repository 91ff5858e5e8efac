"""The verdicts that differ between two readings of the same subjects."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import reduce

import numpy as np

from kentei.evaluate.chunks import chunk_frames
from kentei.evaluate.frame import Frame
from kentei.evaluate.verdicts import ERROR, NOT_APPLICABLE, VERDICTS, Verdict, outcome_of, rating_of
from kentei.read.batch import Array, Indices
from kentei.results.checks import missing_inputs, reason_of
from kentei.results.run import chosen_checks
from kentei.revision.causes import Causes, causes_of_presence, causes_of_refusal
from kentei.revision.changes import Change
from kentei.tabular.blocks import Block
from kentei.wording import Language


@dataclass(frozen=True)
class State:
    verdict: Verdict | None = None
    """None if the edition has no such check."""
    ratio: float | None = None
    missing: list[str] = field(default_factory=list)
    reason: str | None = None


@dataclass(frozen=True)
class Cause:
    what: str
    name: str
    clause: str
    status: str


@dataclass(frozen=True)
class Flip:
    file: str
    subject: str
    kind: str
    check: str | None
    """None if one edition refuses the subject's inputs; the states are then the subject's."""
    old: State
    new: State
    causes: list[Cause]
    subject_verdicts: tuple[Verdict | None, Verdict | None]


class Judged:
    """A block's verdicts under its edition. With no block, the edition lacks the kind."""

    def __init__(self, block: Block | None, size: int, only: Sequence[str]) -> None:
        self.block, self.faults = block, dict(block.faults) if block else {}
        self.broken: dict[int, list[str]] = {}
        names = chosen_checks(block.kind, only) if block else []
        self.verdicts = {name: np.empty(size, dtype=np.int8) for name in names}
        for span, frame in chunk_frames(block.kind, block.batch) if block else ():
            for name, column in self.verdicts.items():
                column[span] = outcome_of(frame, name).verdict
            self._add_broken(frame, span.start)
        self.overall = reduce(np.maximum, self.verdicts.values(), np.full(size, NOT_APPLICABLE))
        self.overall[list(self.faults)] = ERROR

    def _add_broken(self, frame: Frame, start: int) -> None:
        assert self.block is not None
        for row, step, problem in self.block.contradictions(frame, start):
            self.faults.setdefault(row, []).append(problem)
            self.broken.setdefault(row, []).append(step["id"])

    def verdict(self, row: int) -> Verdict | None:
        return VERDICTS[self.overall[row]] if self.block else None

    def frame(self, rows: Indices) -> Frame | None:
        block = self.block
        return Frame(block.kind, block.batch.taken(block.kind, rows)) if block else None


class Comparison:
    def __init__(
        self, file: str, old: Judged, new: Judged, changes: Sequence[Change], lang: Language
    ) -> None:
        self.file, self.sides, self.changes, self.lang = file, (old, new), changes, lang
        block = new.block or old.block
        assert block is not None
        self.block, self.kind = block, block.kind.name

    def flips(self) -> list[Flip]:
        """In the order of the subjects."""
        found = [*self._refusals(), *self._check_flips()]
        return [flip for _, flip in sorted(found, key=lambda each: each[0])]

    def _flip(
        self, row: int, check: str | None, states: Sequence[State], causes: Sequence[Change]
    ) -> tuple[int, Flip]:
        named = [Cause(each.what, each.name, each.clause, each.status) for each in causes]
        verdicts = self.sides[0].verdict(row), self.sides[1].verdict(row)
        name = str(self.block.ids[row])
        return row, Flip(self.file, name, self.kind, check, states[0], states[1], named, verdicts)

    def _refusals(self) -> Iterator[tuple[int, Flip]]:
        for side, other in (self.sides, self.sides[::-1]):
            for row in side.faults.keys() - other.faults.keys() if other.block else ():
                assert side.block is not None
                problems, broken = side.faults[row], side.broken.get(row, [])
                unread = [] if broken else problems
                causes = causes_of_refusal(side.block.kind, unread, broken, self.changes)
                reason = " ".join(problem.cause[self.lang] for problem in problems)
                states = [
                    State(each.verdict(row), reason=reason if each is side else None)
                    for each in self.sides
                ]
                yield self._flip(row, None, states, causes)

    def _check_flips(self) -> Iterator[tuple[int, Flip]]:
        old, new = self.sides
        readable = (old.overall != ERROR) & (new.overall != ERROR)
        # A check that does not apply asks as little as one that does not exist.
        moved = {
            name: readable
            & (old.verdicts.get(name, NOT_APPLICABLE) != new.verdicts.get(name, NOT_APPLICABLE))
            for name in new.verdicts | old.verdicts
        }
        rows = np.flatnonzero(reduce(np.logical_or, moved.values(), np.False_))
        if not len(rows):
            return
        before, after = old.frame(rows), new.frame(rows)
        causes = Causes(before, after, self.changes) if before and after else None
        for name in (name for name, mask in moved.items() if mask.any()):
            if causes and name in old.verdicts and name in new.verdicts:
                blamed = causes.of_check(name)
            else:
                blamed = [causes_of_presence(self.kind, name, self.changes)] * len(rows)
            among = np.flatnonzero(moved[name][rows])
            states = [_states(frame, name, among, self.lang) for frame in (before, after)]
            for index, *pair in zip(among.tolist(), *states, strict=True):
                yield self._flip(int(rows[index]), name, pair, blamed[index])


def _states(frame: Frame | None, check: str, rows: Indices, lang: Language) -> list[State]:
    if frame is None or check not in frame.kind.checks:
        return [State()] * len(rows)
    columns: tuple[Array, ...] = (*outcome_of(frame, check), rating_of(frame, check).ratio)
    verdicts, doubts, ratios = (
        np.broadcast_to(each, frame.size)[rows].tolist() for each in columns
    )
    why = {
        doubt: (missing_inputs(frame, frame.ledger.doubts[doubt]), reason_of(frame, doubt, lang))
        for doubt in set(doubts)
    }
    return [
        State(VERDICTS[verdict], None if math.isnan(ratio) else float(f"{ratio:.14g}"), *why[doubt])
        for verdict, doubt, ratio in zip(verdicts, doubts, ratios, strict=True)
    ]
