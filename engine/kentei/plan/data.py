"""The shape of a plan. All of it is JSON, and every number is in SI base units."""

import re
from collections.abc import Iterator
from typing import Literal, NotRequired, TypedDict

from kentei.quantity.bands import Band
from kentei.quantity.units import UnitData
from kentei.wording import Text

Value = float | bool | str
ValueType = Literal["number", "integer", "boolean", "text", "list", "notation"]
Role = Literal["input", "value", "function", "check", "constraint"]
SLOT = re.compile(r"<([^<>]*)>")
"""In a notation's pattern, the name of an input."""


class Node(TypedDict):
    """One operation of a formula. docs/architecture.md lists each `op` with its fields."""

    op: str
    args: list["Node"]
    value: NotRequired[Value]
    name: NotRequired[str]
    names: NotRequired[list[str]]
    text: NotRequired[str]
    unit: NotRequired[str]
    column: NotRequired[str]
    reason: NotRequired[Text]
    clauses: NotRequired[list[str]]
    equation: NotRequired[str]
    notes: NotRequired[list[str]]
    at: NotRequired[int]
    """Where it was written: an index into the plan's `places`."""


class Cited(TypedDict):
    name: str
    title: Text
    clauses: list[str]
    notes: list[str]
    file: str
    line: int
    equation: NotRequired[str]
    help: NotRequired[Text]


class Choice(TypedDict):
    title: NotRequired[Text]
    aliases: NotRequired[list[str]]


class Form(TypedDict):
    """One way to write a notation, and the inputs that this way fixes besides."""

    pattern: str
    implies: dict[str, str]


class Advice(TypedDict):
    verdict: str
    when: Node
    text: Text


class Step(Cited):
    """One column of the calculation. A rule over named cases has a step for each case."""

    id: str
    role: Role
    type: ValueType
    unit: str
    reads: list[str]
    symbol: NotRequired[str]
    body: NotRequired[Node]
    """The formula; of an input, its default."""
    each: NotRequired[str]
    """The list input that it has one value for each item of."""
    cases: NotRequired[dict[str, str]]
    """The case of each set that it was written out for."""
    key: NotRequired[str]
    """Its key in the mapping that is reported under `name`."""
    exists: NotRequired[Node]
    overridable: NotRequired[bool]
    internal: NotRequired[bool]
    range: NotRequired[Band]
    choices: NotRequired[dict[str, Choice]]
    open: NotRequired[bool]
    spellings: NotRequired[dict[str, str]]
    forms: NotRequired[list[Form]]
    least_items: NotRequired[int]
    applies: NotRequired[Node]
    basis: NotRequired[str]
    rated: NotRequired[bool]
    advice: NotRequired[list[Advice]]
    about: NotRequired[str]
    """The input that a constraint blames."""


class TableColumn(TypedDict):
    type: Literal["number", "band", "boolean", "text"]
    unit: str
    cells: list[Value | Band | None]
    written: list[str]


class Table(Cited):
    keys: list[str]
    columns: dict[str, TableColumn]
    rows_file: str
    row_lines: list[int]
    row_clauses: list[str]
    row_notes: list[list[str]]
    """`note`, or `note@column` for a note on one cell."""
    interpolate: NotRequired[str]


class CaseSet(Cited):
    cases: dict[str, Text]


class OrderKey(TypedDict):
    by: str
    descending: bool
    unknown: Literal["first", "last", "undecided"]


class PlotAxis(TypedDict):
    title: Text
    unit: str


class Curve(TypedDict):
    title: Text
    y: Node


class PlotMark(TypedDict):
    """A point or, with one coordinate, a line."""

    title: Text
    x: NotRequired[Node]
    y: NotRequired[Node]


class Plot(TypedDict):
    title: Text
    x: PlotAxis
    y: PlotAxis
    vary: str
    start: Node
    end: Node
    curves: list[Curve]
    marks: list[PlotMark]


class KindData(TypedDict):
    title: Text
    steps: dict[str, Step]
    """In the order written."""
    order: list[str]
    """Each step after those that it reads."""
    sets: dict[str, CaseSet]
    tables: dict[str, str]
    """From the name in formulas to the key in the plan's `tables`."""
    rank: list[OrderKey]
    summary: list[str]
    """The values that are the answer to look for, beside the verdicts."""
    plots: list[Plot]
    help: NotRequired[Text]


class Clause(TypedDict):
    title: Text
    treatment: Literal["compute", "declare", "refers", "informative"]
    shared: bool
    """True if it comes from the common rules, and is not this standard's own."""
    document: NotRequired[Text]


class Note(TypedDict):
    standing: Literal["as_printed", "confirmed", "inferred"]
    text: Text
    discrepancy: bool


class PlanData(TypedDict):
    id: str
    edition: str
    digest: str
    title: Text
    standard: Text
    status: NotRequired[str]
    status_note: NotRequired[Text]
    chapters: dict[str, Text]
    clauses: dict[str, Clause]
    cited: list[str]
    """The clauses that some rule cites."""
    notes: dict[str, Note]
    tables: dict[str, Table]
    kinds: dict[str, KindData]
    units: UnitData
    files: list[str]
    """The files that the digest covers."""
    places: list[str]


def walk(node: Node) -> Iterator[Node]:
    yield node
    for argument in node["args"]:
        yield from walk(argument)


def formulas_of(step: Step) -> Iterator[Node]:
    """All that decides the step. Its advice comes afterwards and may read the step itself."""
    if "applies" in step:
        yield step["applies"]
    if "exists" in step:
        yield step["exists"]
    if "body" in step:
        yield step["body"]


def filled_by(step: Step) -> set[str]:
    """The inputs that a notation may fill."""
    forms = step.get("forms", [])
    return {name for form in forms for name in (*SLOT.findall(form["pattern"]), *form["implies"])}
