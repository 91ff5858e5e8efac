"""Which of a revision's changes is responsible for a verdict that moved."""

import re
from collections.abc import Sequence

import numpy as np

from kentei.errors import Problem
from kentei.evaluate.frame import Frame
from kentei.evaluate.reach import reach
from kentei.evaluate.verdicts import outcome_of
from kentei.plan.plan import Kind
from kentei.read.batch import Array
from kentei.read.values import input_named
from kentei.revision.changes import Change
from kentei.revision.hybrid import hybrid_frame


class Causes:
    """The two frames hold the same subjects, each under its own edition."""

    def __init__(self, old: Frame, new: Frame, changes: Sequence[Change]) -> None:
        self.frames, self.changes = (old, new), changes
        self._hybrids: dict[tuple[int, int], Frame] = {}

    def of_check(self, check: str) -> list[list[Change]]:
        """For each subject, the changes that its verdict reached and that move it by themselves.

        Where none does so alone, all that it reached.
        """
        name, size = self.frames[0].kind.name, self.frames[0].size
        upstream = set().union(*(frame.kind.upstream([check]) for frame in self.frames))
        suspects = [each for each in self.changes if each.steps.get(name, set()) & upstream]
        if len(suspects) < 2:
            return [suspects] * size
        reached = self._reached(check, [each.steps[name] for each in suspects])
        decisive = np.array(
            [
                rows & self._moves(change, check) if rows.any() else rows
                for change, rows in zip(suspects, reached, strict=True)
            ]
        )
        blamed = np.where(decisive.any(axis=0), decisive, reached | ~reached.any(axis=0))
        return [[suspects[index] for index in np.flatnonzero(row)] for row in blamed.T]

    def _reached(self, check: str, groups: list[set[str]]) -> Array:
        reached = np.zeros((len(groups), self.frames[0].size), dtype=bool)
        for visit in (each for frame in self.frames for each in reach(frame, [check])):
            for index, steps in enumerate(groups):
                if visit.node is None and visit.step["id"] in steps:
                    reached[index] |= visit.subjects
        return reached

    def _moves(self, change: Change, check: str) -> Array:
        """Where making this change alone, or taking it alone back, gives another verdict."""
        moved: Array = np.False_
        for side, (base, donor) in enumerate((self.frames, self.frames[::-1])):
            try:
                if (key := (id(change), side)) not in self._hybrids:
                    self._hybrids[key] = hybrid_frame(base, donor, change)
                mixed = outcome_of(self._hybrids[key], check).verdict
            except (LookupError, TypeError, ValueError):
                # It cannot be had without another change, as with a renamed column.
                return np.True_
            moved = moved | (mixed != outcome_of(base, check).verdict)
        return moved


def causes_of_presence(kind: str, check: str, changes: Sequence[Change]) -> list[Change]:
    """Of a check that only one edition has."""
    return [each for each in changes if check in each.steps.get(kind, ())]


def causes_of_refusal(
    kind: Kind, problems: Sequence[Problem], broken: Sequence[str], changes: Sequence[Change]
) -> list[Change]:
    """Of inputs that only one edition accepts. `broken` are the constraints that they break."""
    names = kind.upstream(broken)
    for problem in problems:
        typed = {problem.place.field.rpartition(".")[2], *re.findall(r"\w+", problem.cause["en"])}
        lists = [None, *(name for name, step in kind.steps.items() if step["type"] == "list")]
        steps = (input_named(kind, word, each) for word in typed for each in lists)
        names |= {step["id"] for step in steps if step}
    return [each for each in changes if each.steps.get(kind.name, set()) & names]
