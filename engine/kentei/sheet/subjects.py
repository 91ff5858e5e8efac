"""One subject's pages: its inputs, each check with the steps that lead to it, and its pictures."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import groupby

from markupsafe import Markup

from kentei.evaluate.frame import Frame
from kentei.evaluate.verdicts import VERDICTS
from kentei.plan.data import Step
from kentei.read.subject import Subject
from kentei.results.model import CheckResult, SubjectResult
from kentei.results.values import subject_values
from kentei.sheet.calculation import Calculation
from kentei.sheet.charts import Chart
from kentei.sheet.graph import Graph, graph_of
from kentei.sheet.grids import Grid, symbol_of, with_unit
from kentei.sheet.inputs import Input, inputs_of, lists_of
from kentei.sheet.plots import plots_of
from kentei.sheet.steps import Block
from kentei.trace.derivation import Traced, derive
from kentei.trace.working import Working
from kentei.wording import Language, say


@dataclass(frozen=True)
class Checked:
    name: str
    result: CheckResult
    block: Block
    entries: list[Block | Grid] = field(default_factory=list)
    graph: Graph | None = None
    answer: Input | None = None
    """Of a declaration."""


@dataclass(frozen=True)
class Constant:
    title: str
    symbol: Markup
    figure: str
    block: Block


@dataclass
class Pages:
    result: SubjectResult
    inputs: dict[str, Input]
    lists: list[Grid]
    plots: list[Chart]
    constants: list[Constant] = field(default_factory=list)
    checks: list[Checked] = field(default_factory=list)
    declarations: list[Checked] = field(default_factory=list)
    excluded: list[Checked] = field(default_factory=list)
    others: list[Block | Grid] = field(default_factory=list)
    """The values that no check on the page needed."""
    notes: list[str] = field(default_factory=list)

    @property
    def pictured(self) -> Checked | None:
        """The check whose graph is printed: the worst that has one."""
        return max(
            (each for each in self.checks if each.graph),
            key=lambda each: (VERDICTS.index(each.result.verdict), each.result.ratio or 0),
            default=None,
        )


def pages_of(
    frame: Frame, subject: Subject, result: SubjectResult, partial: bool, lang: Language
) -> Pages:
    kind, checks = frame.kind, result.checks
    answers = {name: _answer(frame, kind.steps[name]) for name in checks}
    worked = [n for n in checks if checks[n].verdict != "not_applicable" and not answers[n]]
    roots = [*worked, *checks, *([] if partial else _determined(frame))]
    traced = derive(frame, subject, dict.fromkeys(roots))
    layout = Calculation(traced, (each.governs or "" for each in checks.values()), lang)
    missing = {name for each in checks.values() for name in each.missing}
    pages = Pages(
        result,
        dict(inputs_of(kind, subject, traced, missing, lang)),
        list(lists_of(kind, subject, lang)),
        [] if partial else list(plots_of(frame, lang)),
    )
    pending: list[Traced] = []
    for name, each in traced.items():
        if layout.is_constant(each):
            if not layout.readers[name] and name not in kind.data["summary"]:
                continue
            pages.constants.append(_constant(layout, each))
        elif name not in checks:
            pending.append(each)
        elif name in worked:
            entries = layout.entries(pending, checks[name].governs)
            graph = graph_of(layout, each, checks[name])
            pages.checks.append(
                Checked(name, checks[name], layout.writer.block(each), entries, graph)
            )
            pending = []
        elif checks[name].verdict == "not_applicable":
            pages.excluded.append(Checked(name, checks[name], layout.writer.block(each)))
        else:
            answer = pages.inputs.pop(answers[name], None)
            block = layout.writer.block(each)
            pages.declarations.append(Checked(name, checks[name], block, answer=answer))
        pages.notes += [note for note in each.notes if note not in pages.notes]
    pages.others = list(_trials_folded(layout.entries(pending), lang))
    return pages


def _trials_folded(entries: list[Block | Grid], lang: Language) -> Iterator[Block | Grid]:
    """No verdict rests on these, so the page gives a search's answer without its working."""
    for varied, run in groupby(
        entries, lambda each: isinstance(each, Block) and bool(each.assuming)
    ):
        if varied:
            blocks = [each for each in run if isinstance(each, Block)]
            yield Grid(say("sheet.trials")[lang], [], blocks)
        else:
            yield from run


def _answer(frame: Frame, step: Step) -> str:
    """The yes/no input that the check merely repeats, if it is a plain declaration."""
    with frame.working_on(step):
        core = Working(frame).reduced(step["body"])
    plain = step["basis"] == "declared" and core["op"] == "ref"
    return core["name"] if plain and frame.kind.steps[core["name"]]["role"] == "input" else ""


def _determined(frame: Frame) -> list[str]:
    steps = (step for steps in frame.kind.values.values() for step in steps)
    return [step["id"] for step in steps if subject_values(frame, step)[0] is not None]


def _constant(layout: Calculation, each: Traced) -> Constant:
    block, value = layout.writer.block(each), each.lines[0].value
    shown = "" if value is None else with_unit(layout.writer.result(each, value))
    return Constant(block.title, symbol_of(each.step), shown, block)
