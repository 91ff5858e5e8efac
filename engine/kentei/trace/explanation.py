"""A derivation in words and numbers, as `explain` returns it."""

from collections.abc import Iterator
from dataclasses import asdict, dataclass
from typing import Any

from kentei.evaluate.frame import Frame
from kentei.plan.data import Node, Table, Value
from kentei.read.subject import Subject
from kentei.results.checks import check_results, missing_inputs, reason_of
from kentei.results.model import CheckResult
from kentei.trace.derivation import Line, Origin, Traced, derive, steps_named
from kentei.trace.figures import unit_label
from kentei.trace.working import conditions
from kentei.wording import Language

_OUTCOMES = ("ask", "absent", "out_of_scope", "fail", "cases")


@dataclass(frozen=True)
class Condition:
    formula: str
    numbers: str
    holds: bool | None


@dataclass(frozen=True)
class ExplainedLine:
    """The step for the subject or, with `item` counted from 1, for one item of a list."""

    item: int | None
    value: Value | None
    origin: Origin
    typed: str | None
    evidence: str | None
    formula: str | None
    numbers: str | None
    conditions: list[Condition]
    missing: list[str]
    reason: str | None


@dataclass(frozen=True)
class ExplainedNote:
    id: str
    standing: str
    text: str


@dataclass(frozen=True)
class ExplainedStep:
    id: str
    role: str
    title: str
    symbol: str | None
    unit: str
    clauses: list[str]
    equations: list[str]
    lines: list[ExplainedLine]
    rows: list[str]
    """The table rows that it read."""
    notes: list[ExplainedNote]
    reads: list[str]
    check: CheckResult | None


@dataclass(frozen=True)
class Explanation:
    pack: str
    digest: str
    subject: str
    name: str
    warnings: list[str]
    steps: list[ExplainedStep]
    """Each once, after the steps that it reads."""

    def to_dict(self) -> dict[str, Any]:
        return {"format": 1, **asdict(self)}


def explain_subject(
    frame: Frame, subject: Subject, name: str, warnings: list[str], lang: Language
) -> Explanation:
    plan = frame.kind.plan
    steps = derive(frame, subject, steps_named(frame.kind, name)).values()
    explained = [explained_step(traced, lang) for traced in steps]
    return Explanation(plan.reference, plan.data["digest"], subject.id, name, warnings, explained)


def explained_step(traced: Traced, lang: Language) -> ExplainedStep:
    step, frame, data = traced.step, traced.frame, traced.frame.kind.plan.data
    check = check_results(frame, step["id"], lang)[0] if step["role"] == "check" else None
    with frame.working_on(step):
        lines = [_line(traced, line, lang) for line in traced.lines]
    return ExplainedStep(
        id=traced.id,
        role=step["role"],
        title=step["title"][lang],
        symbol=step.get("symbol"),
        unit=step["unit"],
        clauses=traced.clauses or step["clauses"],
        equations=traced.equations,
        lines=lines,
        rows=[row_text(data["tables"][table], row, lang) for table, row in traced.rows],
        notes=[
            ExplainedNote(name, data["notes"][name]["standing"], data["notes"][name]["text"][lang])
            for name in traced.notes
        ],
        reads=traced.reads,
        check=check,
    )


def row_text(table: Table, row: int, lang: Language) -> str:
    cells = (
        f"{name} {column['written'][row]} {unit_label(column['unit'])}".rstrip()
        for name, column in table["columns"].items()
        if column["written"][row]
    )
    return f"{table['title'][lang]}: {', '.join(cells)}"


def _line(traced: Traced, line: Line, lang: Language) -> ExplainedLine:
    step, working, frame = traced.step, line.working, traced.frame
    formula: Node | None = None
    tested: list[Node] = []
    if line.origin == "derived":
        gate = step.get("applies") or step.get("exists")
        tested += [gate] if gate else []
        if gate is None or working.truth(gate) is not False:
            formula = working.reduced(step["body"])
            tested += [condition for condition, _ in conditions(working, step["body"])]
    if formula is not None and formula["op"] in _OUTCOMES and line.value is None:
        formula = None
    doubt = line.doubt
    return ExplainedLine(
        item=working.item + 1 if "each" in step else None,
        value=line.value,
        origin=line.origin,
        typed=line.entry.typed if line.entry else None,
        evidence=(line.entry.evidence or None) if line.entry else None,
        formula=working.symbols(formula) if formula else None,
        numbers=working.numbers(formula) if formula else None,
        conditions=list(_conditions(line, tested)),
        missing=missing_inputs(frame, doubt) if doubt else [],
        reason=reason_of(frame, int(frame.ledger.code(doubt)), lang) if doubt else None,
    )


def _conditions(line: Line, tested: list[Node]) -> Iterator[Condition]:
    working = line.working
    for node in {working.symbols(node): node for node in tested}.values():
        yield Condition(working.symbols(node), working.numbers(node), working.truth(node))
