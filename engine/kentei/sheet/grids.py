"""Values over named cases, or over a list's items, as a compact table."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from markupsafe import Markup

from kentei.plan.data import Step
from kentei.sheet.expression import Expression
from kentei.sheet.mathml import mathml, unit_text
from kentei.sheet.steps import Block, StepWriter
from kentei.sheet.symbols import set_of
from kentei.trace.derivation import Traced
from kentei.wording import Language

_MOST_COLUMNS = 7


@dataclass(frozen=True)
class Heading:
    title: str
    symbol: Markup
    unit: str


@dataclass(frozen=True)
class Row:
    label: str
    cells: list[str]
    governs: bool = False


@dataclass
class Grid:
    title: str
    parts: list[tuple[list[Heading], list[Row]]]
    """Several, where the columns would not fit a page."""
    others: list[Block] = field(default_factory=list)
    """The working of the rows that are not worked on the page."""


def symbol_of(step: Step) -> Markup:
    return mathml(Expression("symbol", text=step["symbol"])) if "symbol" in step else Markup()


def heading_of(step: Step, lang: Language) -> Heading:
    return Heading(step["title"][lang], symbol_of(step), unit_text(step["unit"]))


def grid_of(title: str, headings: list[Heading], rows: list[Row]) -> Grid:
    count = -(-len(headings) // _MOST_COLUMNS)
    width = -(-len(headings) // count)
    spans = [slice(start, start + width) for start in range(0, len(headings), width)]
    parts = [
        (headings[span], [replace(row, cells=row.cells[span]) for row in rows]) for span in spans
    ]
    return Grid(title, parts)


def case_grid(writer: StepWriter, steps: Sequence[Traced], governing: set[str]) -> Grid:
    about = steps[0].frame.kind.data["sets"][set_of(steps[0].step)]
    columns = {each.step["name"]: heading_of(each.step, writer.lang) for each in steps}
    cells = {(each.step["key"], each.step["name"]): _cell(writer, each, 0) for each in steps}
    rows = [
        Row(title[writer.lang], [cells.get((key, name), "—") for name in columns], key in governing)
        for key, title in about["cases"].items()
        if any((key, name) in cells for name in columns)
    ]
    return grid_of(about["title"][writer.lang], list(columns.values()), rows)


def list_grid(writer: StepWriter, steps: Sequence[Traced], governing: set[str]) -> Grid:
    name = steps[0].step["each"]
    rows = [
        Row(
            f"i = {item + 1}",
            [_cell(writer, each, item) for each in steps],
            f"{name}[{item + 1}]" in governing,
        )
        for item in range(len(steps[0].lines))
    ]
    title = steps[0].frame.kind.steps[name]["title"][writer.lang]
    return grid_of(title, [heading_of(each.step, writer.lang) for each in steps], rows)


def _cell(writer: StepWriter, traced: Traced, item: int) -> str:
    value = traced.lines[item].value
    return "—" if value is None else plain(writer.result(traced, value))


def plain(shown: Expression) -> str:
    """A rounded figure without its unit, or words, as text."""
    if shown.op != "figure":
        return shown.text
    power = unit_text(f"×10^{shown.shift}") if shown.shift else ""
    return shown.text.replace("-", "−") + power


def with_unit(shown: Expression) -> str:
    unit = unit_text(shown.unit)
    return f"{plain(shown)}{'' if unit == '°' else ' '}{unit}".strip()
