"""What evaluation really determined on the way to the results that someone asked for."""

from collections import Counter, defaultdict
from collections.abc import Mapping

import numpy as np

from kentei.evaluate.columns import Column
from kentei.evaluate.frame import Frame
from kentei.evaluate.lookups import table_of
from kentei.evaluate.reach import CITING, Visit, citations, reach, rows_read
from kentei.evaluate.verdicts import FAIL, PASS, VERDICTS, outcome_of
from kentei.plan.data import Node
from kentei.read.batch import Array
from kentei.review.coverage.inventory import Inventory, Key

Subjects = int
"""A set of subjects, with one bit for each in the order added."""


class Evidence:
    def __init__(self, inventory: Inventory) -> None:
        self.inventory = inventory
        self.size = 0
        self.rules: dict[Key, Subjects] = defaultdict(int)
        self.citing: dict[tuple[Key, str], Subjects] = defaultdict(int)
        """By rule and clause: a clause that one case cites counts only where it was taken."""
        self.asked: dict[Key, Subjects] = defaultdict(int)
        self.outcomes: dict[Key, Counter[str]] = defaultdict(Counter)
        self.forks: set[int] = set()
        self.rows: dict[Key, set[int]] = defaultdict(set)

    def add(self, frame: Frame, asked: Mapping[str, Array]) -> None:
        """`asked` has, for each step that is looked at, the subjects for which it is."""
        for name, subjects in asked.items():
            key = self.inventory.key(frame.kind.steps[name])
            self.asked[key] |= self._bits(subjects)
            settled = self._note_outcomes(frame, name, key, subjects)
            for visit in reach(frame, [name]):
                if visit.node is None:
                    self._note_step(visit, settled)
                elif visit.node["op"] in CITING:
                    self._note_part(visit, visit.node, subjects, settled)
        self.size += frame.size

    def _bits(self, subjects: Array) -> Subjects:
        return int.from_bytes(np.packbits(subjects, bitorder="little"), "little") << self.size

    def _note_outcomes(self, frame: Frame, name: str, key: Key, subjects: Array) -> Array:
        """Returns those of the subjects whose result does not wait for an input."""
        step = frame.kind.steps[name]
        if step["role"] == "check":
            verdict, doubt = outcome_of(frame, name)
            counts = np.bincount(np.broadcast_to(verdict, frame.size)[subjects]).tolist()
            self.outcomes[key] += Counter(dict(zip(VERDICTS, counts, strict=False)))
        else:
            doubt = frame.column(name).doubt
        if step["role"] == "constraint":
            subjects = subjects & ~frame.column(name).may_hold
            self.outcomes[key] += Counter(refused=int(subjects.sum()))
        waiting = Visit(frame, step, None, _waits(frame, doubt), step.get("each"))
        return subjects & ~waiting.subjects

    def _note_step(self, visit: Visit, settled: Array) -> None:
        frame, step = visit.frame, visit.step
        if step["role"] == "check":
            verdict = outcome_of(frame, step["id"]).verdict
            known = (verdict == PASS) | (verdict == FAIL)
        elif step["role"] == "input" and self.inventory.key(step)[2] != step["name"]:
            return  # A declaration counts through its check, which may not apply.
        else:
            known = frame.column(step["id"]).doubt == 0
        sets = (frame.kind.data["sets"][name] for name in step.get("cases", {}))
        found = citations(visit._replace(rows=visit.rows & known))
        for about, citation in zip((step, *sets), found, strict=True):
            self._note(self.inventory.key(about), citation.clauses, citation.subjects & settled)

    def _note_part(self, visit: Visit, node: Node, asked: Array, settled: Array) -> None:
        frame, op = visit.frame, node["op"]
        if op in ("branch", "limit") and "at" not in node:
            return
        result = _value(visit, node["args"][-1] if op in ("branch", "limit") else node)
        waiting = _waits(frame, result.doubt) if op == "branch" else result.doubt != 0
        known = visit._replace(rows=visit.rows & ~waiting)
        if op == "over_cases":
            key = self.inventory.key(frame.kind.data["sets"][node["name"]])
        elif op in ("lookup", "listed"):
            key = self.inventory.key(table_of(frame, node))
            self.rows[key] |= {row for row, found in rows_read(known) if (found & settled).any()}
        else:
            key = self.inventory.owners[node["at"]]
            if op == "limit":
                taken = visit._replace(rows=visit.rows & ~result.may_hold).subjects & settled
            elif node["args"][1]["op"] == "ask":
                taken = visit.subjects & asked
            else:
                taken = known.subjects & settled
            if taken.any():
                self.forks.add(node["at"])
        for citation in citations(known):
            if citation.clauses:
                self._note(key, citation.clauses, citation.subjects & settled)

    def _note(self, key: Key, clauses: list[str], subjects: Array) -> None:
        if subjects.any():
            bits = self._bits(subjects)
            self.rules[key] |= bits
            for clause in clauses:
                self.citing[key, clause] |= bits


def _value(visit: Visit, node: Node) -> Column:
    assert visit.within is not None
    with visit.within.working_on(visit.step):
        return visit.within.kept(node)


def _waits(frame: Frame, doubt: Array) -> Array:
    return frame.ledger.where(lambda each: each.missing, doubt)
