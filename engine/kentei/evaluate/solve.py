"""The value of an input at which a comparison starts to hold, found through the same rules."""

from typing import NamedTuple

import numpy as np

from kentei.evaluate.arithmetic import finite
from kentei.evaluate.brackets import PRECISION, Bracket, closed
from kentei.evaluate.columns import KNOWN, Column, blank, choose, only_where
from kentei.evaluate.frame import Frame, Variation, operation
from kentei.evaluate.leaves import fault
from kentei.plan.data import Node
from kentei.quantity.bands import TOLERANCE
from kentei.read.batch import Array, Indices
from kentei.wording import say

_ROWS_AT_ONCE = 16_384
_MOST_STEPS = 300
"""How many steps of a `stepped_by` value are followed before the search gives up."""
_UNTRIED = -1
"""In place of a doubt, while every trial has held."""


class _Trial(NamedTuple):
    frame: Frame
    margin: Array
    """0 or more where the comparison holds; NaN where it has a doubt."""
    doubt: Array


@operation("solve")
def _solve(frame: Frame, node: Node) -> Column:
    ends = [finite(frame, frame.kept(end)) for end in node["args"][1:3]]
    at_safe = Variation(frame, {node["name"]: ends[1]}).value(node["args"][0])
    doubt = frame.ledger.merge(ends[0].doubt, ends[1].doubt, at_safe.doubt)
    if not doubt.all():
        at_unsafe = Variation(frame, {node["name"]: ends[0]}).value(node["args"][0])
        sound = doubt == 0
        doubt = frame.ledger.merge(
            doubt,
            only_where(sound & ~at_safe.holds, frame.ledger.absent(node["text"])),
            only_where(sound & at_safe.holds & at_unsafe.holds, fault(frame, "no_root")),
        )
    if doubt.all():
        return blank(doubt)
    search = _Search(frame, node, Bracket(*(end.numbers for end in ends)), doubt)
    solvable = np.flatnonzero(search.doubt == 0)
    for start in range(0, len(solvable), _ROWS_AT_ONCE):
        search.run(solvable[start : start + _ROWS_AT_ONCE])
    return Column(search.safe, search.doubt if search.doubt.any() else KNOWN)


class _Search:
    """Moves each row's `safe` end down to its root. The comparison always holds at that end."""

    def __init__(self, frame: Frame, node: Node, ends: Bracket, doubt: Array) -> None:
        self.frame, self.varied, self.until = frame, node["name"], node["args"][0]
        self.stepped = node["args"][3]["name"] if len(node["args"]) > 3 else None
        self.unsafe, self.safe = (np.full(frame.size, end) for end in ends)
        self.doubt = np.full(frame.size, doubt)
        self.level = np.zeros(frame.size)
        """The stepped value at the safe end."""
        self.met = np.zeros(frame.size, dtype=np.int32)
        """The doubt, if any, of the latest trial that did not hold."""

    def run(self, rows: Indices) -> None:
        start = self._trial(rows, self.safe[rows])
        if self.stepped is None:
            self._settle(rows, self._root(rows, start.margin))
        else:
            self._descend(rows, start, self.stepped)

    def _descend(self, rows: Indices, start: _Trial, stepped: str) -> None:
        """Find the root nearest the safe end, where each step toward that end uses up margin.

        With the stepped value held as it is at the safe end the comparison is smooth, and no
        easier than the real one, so all between its root and that end holds. Move the end there
        and repeat, until the stepped value no longer changes.
        """
        margin = start.margin
        self.level[rows] = start.frame.column(stepped).numbers
        for _ in range(_MOST_STEPS):
            found = self._root(rows, margin, held=stepped)
            there = self._trial(rows, found.safe)
            level = np.broadcast_to(there.frame.column(stepped).numbers, len(rows))
            same = (level == self.level[rows]) & (there.doubt == 0)
            self._settle(rows[same], Bracket(found.unsafe[same], found.safe[same]))
            onward = ~same & (there.margin >= 0)
            if (overshot := ~same & ~onward).any():
                # Here the steps add margin instead, so there is just one root.
                back = rows[overshot]
                self.unsafe[back] = found.safe[overshot]
                doubt = np.broadcast_to(there.doubt, len(rows))[overshot]
                self._settle(back, self._root(back, margin[overshot], at_unsafe=doubt))
            rows, margin = rows[onward], there.margin[onward]
            self.safe[rows], self.level[rows] = found.safe[onward], level[onward]
            if not len(rows):
                return
        self.doubt[rows] = self.frame.ledger.breach(say("solve.unsettled", name=self.varied))

    def _root(
        self, rows: Indices, at_safe: Array, held: str | None = None, at_unsafe: Array = _UNTRIED
    ) -> Bracket:
        def margins(some: Indices, guess: Array) -> Array:
            _, margin, doubt = self._trial(some, guess, held)
            failed = ~(margin >= 0)
            self.met[some[failed]] = doubt[failed] if doubt.ndim else doubt
            return margin

        self.met[rows] = at_unsafe
        return closed(margins, rows, Bracket(self.unsafe[rows], self.safe[rows]), at_safe)

    def _settle(self, rows: Indices, found: Bracket) -> None:
        """Where the rules stop giving an answer just past the safe end, that end is no root."""
        self.safe[rows], self.doubt[rows] = found.safe, self.met[rows]
        if len(untried := rows[self.met[rows] == _UNTRIED]):
            doubt = self._trial(untried, self.unsafe[untried]).doubt
            self.doubt[untried] = choose(doubt == 0, KNOWN, fault(self.frame, "no_root"))

    def _trial(self, rows: Indices, guess: Array, held: str | None = None) -> _Trial:
        changes = {self.varied: Column(guess)}
        if held is not None:
            changes[held] = Column(self.level[rows])
        frame = Variation(self.frame, changes, None if len(rows) == self.frame.size else rows)
        left, right = (finite(frame, frame.value(side)) for side in self.until["args"])
        sign, doubt = self.until["op"], frame.ledger.merge(left.doubt, right.doubt)
        excess = right.numbers - left.numbers if "<" in sign else left.numbers - right.numbers
        # Aim well inside the tolerance, so that the root still holds when it is typed back in.
        if "=" in sign:
            margin = excess + abs(right.numbers) * PRECISION
        else:
            margin = np.nextafter(excess - abs(right.numbers) * 2 * TOLERANCE, -np.inf)
        margin = choose(doubt == 0, margin, np.float64("nan"))
        return _Trial(frame, np.broadcast_to(margin, len(rows)), doubt)


def solved_frame(frame: Frame, node: Node) -> Variation:
    """The subjects at their roots."""
    return frame.once(("at", id(node)), lambda: Variation(frame, {node["name"]: frame.kept(node)}))
