"""Every step that some of a subject's results rest on, each once."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Literal

from kentei.errors import unknown
from kentei.evaluate.columns import Column, Doubt
from kentei.evaluate.frame import Frame, Variation
from kentei.evaluate.reach import READS, Visit, citations, reach, rows_read
from kentei.plan.data import Step, Value
from kentei.plan.plan import Kind
from kentei.read.subject import Entry, Subject
from kentei.results.values import python_values
from kentei.trace.figures import figure_text
from kentei.trace.working import Working

Origin = Literal["given", "default", "derived", "varied", "unknown"]


@dataclass(frozen=True)
class Line:
    """A step's figure for the subject, or for one item of a list."""

    working: Working
    value: Value | None
    """In the step's unit."""
    doubt: Doubt | None
    origin: Origin
    entry: Entry | None


@dataclass(eq=False)
class Traced:
    id: str
    """The step's id; where an input was varied, followed by ` @ name = figure`."""
    step: Step
    frame: Frame
    lines: list[Line]
    reads: list[str] = field(default_factory=list)
    clauses: list[str] = field(default_factory=list)
    equations: list[str] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    rows: list[tuple[str, int]] = field(default_factory=list)
    """The key of each table that it read, with the row."""


def steps_named(kind: Kind, name: str) -> list[str]:
    """A step, or all the cases of a mapping."""
    names = [each for each, step in kind.steps.items() if name in (each, step["name"])]
    if not names:
        raise unknown("rule", name, dict.fromkeys(step["name"] for step in kind.steps.values()))
    return names


def derive(frame: Frame, subject: Subject, names: Iterable[str]) -> dict[str, Traced]:
    """By id, each step after those that it reads. The frame holds this subject alone."""
    traced: dict[str, Traced] = {}
    roots = [name for name in names if _may_exist(frame, frame.kind.steps[name])]
    for visit in reach(frame, roots):
        name = trace_id(visit.frame, visit.step["id"])
        if name not in traced:
            traced[name] = Traced(name, visit.step, visit.frame, _lines(visit, subject))
        _note_visit(traced[name], visit)
    return _inputs_first(traced, roots)


def _may_exist(frame: Frame, step: Step) -> bool:
    with frame.working_on(step):
        return "exists" not in step or bool(frame.kept(step["exists"]).may_hold.any())


def trace_id(frame: Frame, name: str) -> str:
    changes = _changes(frame.owner(name))
    return f"{name} @ {', '.join(changes)}" if changes else name


def _changes(frame: Frame) -> list[str]:
    if not isinstance(frame, Variation):
        return []
    shown = []
    for name, column in frame.changes.items():
        step = frame.kind.steps[name]
        value = python_values(frame, step, column)[0]
        shown.append(f"{name} = {'?' if value is None else figure_text(value, step['unit'], 7)}")
    return [*_changes(frame.parent), *shown]


def _lines(visit: Visit, subject: Subject) -> list[Line]:
    frame, step, name = visit.frame, visit.step, visit.step["id"]
    column = frame.column(name)
    given = Column(frame.given(name).present)
    rows = subject.lists.get(step["each"], []) if "each" in step else [subject.entries]
    if step["type"] == "list":
        count = len(subject.lists[name]) if name in subject.lists else None
        working = Working(frame)
        return [
            Line(
                working,
                count,
                working.cell(column)[1],
                "unknown" if count is None else "given",
                None,
            )
        ]
    lines = []
    for item, value in enumerate(python_values(frame, step, column)):
        working = Working(frame, item)
        origin: Origin = (
            "derived" if step["role"] != "input" else "default" if "body" in step else "unknown"
        )
        if working.cell(given)[0]:
            origin = "varied" if isinstance(frame, Variation) else "given"
        entry = rows[item].get(name) if origin == "given" else None
        lines.append(Line(working, value, working.cell(column)[1], origin, entry))
    return lines


def _note_visit(traced: Traced, visit: Visit) -> None:
    node = visit.node
    for citation in citations(visit):
        if citation.subjects.any():
            _extend(traced.clauses, citation.clauses)
            _extend(traced.notes, citation.notes)
    if equation := (node or visit.step).get("equation"):
        _extend(traced.equations, [equation])
    if node is None or visit.within is None:
        return
    if node["op"] in READS:
        _extend(traced.reads, [trace_id(visit.within, node["name"])])
    elif node["op"] == "lookup":
        traced.rows += [
            (node["name"], row)
            for row, _ in rows_read(visit)
            if (node["name"], row) not in traced.rows
        ]


def _extend(known: list[str], more: Iterable[str]) -> None:
    known += [each for each in dict.fromkeys(more) if each not in known]


def _inputs_first(traced: dict[str, Traced], roots: list[str]) -> dict[str, Traced]:
    ordered: dict[str, Traced] = {}

    def place(name: str) -> None:
        if name in traced and name not in ordered:
            traced[name].reads = [read for read in traced[name].reads if read in traced]
            for read in traced[name].reads:
                place(read)
            ordered[name] = traced[name]

    for root in roots:
        place(root)
    return ordered
