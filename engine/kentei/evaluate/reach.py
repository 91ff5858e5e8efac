"""Which steps, branches and table rows each subject's results really rest on."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

import numpy as np

from kentei.evaluate.columns import both
from kentei.evaluate.frame import Frame
from kentei.evaluate.leaves import changed_frame
from kentei.evaluate.logic import open_branches
from kentei.evaluate.lookups import NO_ROW, match_of, table_of
from kentei.evaluate.over_cases import open_cases
from kentei.evaluate.over_lists import per_item, per_subject
from kentei.evaluate.select import selected_frame
from kentei.evaluate.solve import solved_frame
from kentei.plan.data import Node, Step
from kentei.read.batch import Array

INNER_FRAMES = {"at": changed_frame, "solve": solved_frame, "select": selected_frame}
CITING = ("branch", "limit", "over_cases", "lookup", "listed")
READS = ("ref", "passes", "fails", "ratio", "length", "over_list")


class Visit(NamedTuple):
    frame: Frame
    step: Step
    node: Node | None
    """A part of the step's formula that was evaluated, or None for the step itself."""
    rows: Array
    """A mask over subjects or, if `each` names a list, over its items."""
    each: str | None = None
    within: Frame | None = None
    """The frame of the node, where the formula varies an input."""

    @property
    def subjects(self) -> Array:
        return _to_level(self.frame, self.rows, self.each, None)


class Citation(NamedTuple):
    clauses: list[str]
    notes: list[str]
    subjects: Array


def reach(frame: Frame, names: Iterable[str]) -> Iterator[Visit]:
    """Every step comes once for each frame, before the steps that it reads."""
    wanted = {name: np.ones(frame.length(frame.kind.steps[name]), dtype=bool) for name in names}
    yield from _Walk(frame, wanted, None).steps()


def citations(visit: Visit) -> Iterator[Citation]:
    """The clauses and notes that a visit brings in, and for which subjects."""
    frame, step, node = visit.frame, visit.step, visit.node
    sets = frame.kind.data["sets"]
    if node is None:
        derived = visit.rows
        if step["role"] != "input":
            derived = both(derived, ~frame.given(step["id"]).present)
        subjects = _to_level(frame, derived, visit.each, None)
        for about in (step, *(sets[name] for name in step.get("cases", {}))):
            yield Citation(about["clauses"], about["notes"], subjects)
    elif node["op"] in ("branch", "limit"):
        yield Citation(node.get("clauses", []), node.get("notes", []), visit.subjects)
    elif node["op"] == "over_cases":
        yield Citation(sets[node["name"]]["clauses"], sets[node["name"]]["notes"], visit.subjects)
    elif node["op"] in ("lookup", "listed"):
        table = table_of(frame, node)
        for row, subjects in rows_read(visit):
            marks = (mark.partition("@") for mark in table["row_notes"][row])
            notes = [note for note, _, column in marks if column in ("", node.get("column"))]
            clauses = [*table["clauses"], *filter(None, [table["row_clauses"][row]])]
            yield Citation(clauses, [*table["notes"], *notes], subjects)


def rows_read(visit: Visit) -> Iterator[tuple[int, Array]]:
    """The table rows that a look-up found, each with its subjects."""
    assert visit.node is not None and visit.within is not None
    with visit.within.working_on(visit.step):
        match = match_of(visit.within, visit.node)
    found = visit.rows & (match.doubt == 0)
    for side in (match.row,) if match.upper is None else (match.row, match.upper):
        rows = np.broadcast_to(side, found.shape)[found & (side != NO_ROW)]
        for row in np.flatnonzero(np.bincount(rows)).tolist():
            yield row, _to_level(visit.frame, found & (side == row), visit.each, None)


def _to_level(frame: Frame, rows: Array, each: str | None, wanted: str | None) -> Array:
    if each != wanted and each is not None:
        rows = per_subject(np.logical_or, rows, frame.items(each), False)
    if each != wanted and wanted is not None:
        rows = per_item(np.broadcast_to(rows, frame.size), frame.items(wanted))
    return rows


class _Walk:
    def __init__(self, frame: Frame, wanted: dict[str, Array], outer: "_Walk | None") -> None:
        self.frame, self.wanted, self.outer = frame, wanted, outer

    def want(self, name: str, rows: Array, each: str | None) -> None:
        if self.outer is not None and self.frame.owner(name) is not self.frame:
            self.outer.want(name, rows, each)
        else:
            rows = _to_level(self.frame, rows, each, self.frame.kind.steps[name].get("each"))
            self.wanted[name] = self.wanted[name] | rows if name in self.wanted else rows

    def steps(self) -> Iterator[Visit]:
        frame = self.frame
        for name in reversed(frame.kind.data["order"]):
            if name not in self.wanted or not (rows := self.wanted[name]).any():
                continue
            step = frame.kind.steps[name]
            own = Visit(frame, step, None, rows, step.get("each"))
            # Listed before it is yielded, as the frame is on this step only within `working_on`.
            with frame.working_on(step):
                visits = list(self._formulas(own))
            yield own
            yield from visits

    def _formulas(self, visit: Visit) -> Iterator[Visit]:
        step = visit.step
        visit = visit._replace(rows=visit.rows & ~self.frame.given(step["id"]).present)
        for gate in (step.get("applies"), step.get("exists")):
            if gate is not None:
                yield from self.node(visit, gate)
                visit = visit._replace(rows=visit.rows & self.frame.kept(gate).may_hold)
        if "body" in step:
            yield from self.node(visit, step["body"])

    def node(self, visit: Visit, node: Node, rows: Array = np.True_) -> Iterator[Visit]:
        visit = visit._replace(node=node, rows=both(visit.rows, rows), within=self.frame)
        if not visit.rows.any():
            return
        yield visit
        op = node["op"]
        if op in READS:
            self.want(node["name"], visit.rows, visit.each)
        if op == "cases":
            yield from self._cases(visit, node)
        elif op == "over_cases":
            for case in node["args"]:
                yield from self.node(visit, case["args"][1])
            for case, guard in open_cases(self.frame, node):
                yield from self.node(visit, case["args"][0], guard.may_hold)
        elif op in ("spread", "over_list"):
            yield from self._across_levels(visit, node)
        elif op in INNER_FRAMES:
            for argument in node["args"][1:] if op == "at" else node["args"][1:3]:
                yield from self.node(visit, argument)
            inner = _Walk(INNER_FRAMES[op](self.frame, node), {}, self)
            with inner.frame.working_on(visit.step):
                yield from inner.node(visit, node["args"][0])
            yield from inner.steps()
        else:
            for argument in node["args"]:
                yield from self.node(visit, argument)

    def _cases(self, visit: Visit, node: Node) -> Iterator[Visit]:
        remaining: Array = np.True_
        for branch in node["args"]:
            yield from self.node(visit, branch["args"][0], remaining)
            remaining = both(remaining, ~self.frame.kept(branch["args"][0]).holds)
        branches, undecided = open_branches(self.frame, node)
        settled = (undecided == 0) | (self.frame.kept(node).doubt == 0)
        for taken, rows in branches:
            if taken is not None and (rows := visit.rows & rows & settled).any():
                yield visit._replace(node=taken, rows=rows)
                yield from self.node(visit, taken["args"][1], rows)

    def _across_levels(self, visit: Visit, node: Node) -> Iterator[Visit]:
        each = None if node["op"] == "spread" else node["name"]
        subjects = _to_level(self.frame, visit.rows, visit.each, None)
        inner = visit._replace(rows=_to_level(self.frame, subjects, None, each), each=each)
        if node["op"] == "spread":
            yield from self.node(inner, node["args"][0])
            return
        item, where, default = node["args"]
        yield from self.node(inner, where)
        yield from self.node(inner, item, self.frame.kept(where).may_hold)
        yield from self.node(visit, default)
