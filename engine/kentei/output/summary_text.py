"""A long table's result in a screenful: counts, the worst subjects and the caveats."""

from collections import Counter
from collections.abc import Iterator

from kentei.evaluate.verdicts import VERDICTS
from kentei.output.priority_list import PriorityRow, priority_lines
from kentei.output.terminal import Cell, Styled, Terminal
from kentei.output.verdict_table import caveat_lines, closing_lines, heading_lines
from kentei.results.model import Placing
from kentei.tabular.pieces import kinds_of
from kentei.tabular.summary import LISTED, Summary
from kentei.trace.figures import ratio_text


def summary_lines(summary: Summary, terminal: Terminal) -> Iterator[str]:
    result, plan = summary.result(), summary.source.plan
    yield from heading_lines(result, plan, terminal)
    yield from caveat_lines(result, terminal)
    yield from _count_lines(summary, terminal)
    if any(kind.name not in summary.leading for kind in kinds_of(summary.source)):
        yield from _worst_lines(summary, terminal)
    for kind in kinds_of(summary.source):
        if kind.name in summary.leading:
            rows = [
                PriorityRow(each.id, each.verdict, each.rank, each.placing or Placing({}))
                for each in summary.leading[kind.name]
            ]
            totals = summary.rank_totals[kind.name, True], summary.rank_totals[kind.name, False]
            yield from priority_lines(kind, rows, terminal, LISTED, totals)
        elif kind.data["rank"]:
            yield from ("", *terminal.paragraph(terminal.say("priority.partial")))
    yield ""
    yield from closing_lines(
        result, Counter({str(k): n for k, n in summary.counts.items()}), terminal
    )


def check_label(summary: Summary, kind: str, check: str) -> str:
    rules = summary.source.plan.kinds[kind]
    names = rules.steps[check]["title"]["ja"], rules.data["title"]["ja"]
    label, owner = names if summary.lang == "ja" else (check, kind)
    return f"{owner}: {label}" if len({name for name, _ in summary.by_check}) > 1 else label


def _count_lines(summary: Summary, terminal: Terminal) -> Iterator[str]:
    tallies = summary.by_check
    shown = [name for name in VERDICTS[::-1] if any(each[name] for each in tallies.values())]
    rows: list[list[Cell]] = [
        [*map(terminal.verdict, shown), Styled(terminal.say("result.check"), "dim")]
    ]
    for key, counts in tallies.items():
        figures = (f"{counts[name]:,}" if counts[name] else "-" for name in shown)
        rows.append([*figures, check_label(summary, *key)])
    if shown:
        yield ""
        yield from terminal.table(rows, "  ", right=range(len(shown)))


def _worst_lines(summary: Summary, terminal: Terminal) -> Iterator[str]:
    headings = ("table.column_id", "result.verdict", "result.ratio", "result.check")
    rows: list[list[Cell]] = [[Styled(terminal.say(key), "dim") for key in headings]]
    for each in summary.worst:
        label = check_label(summary, each.kind, each.check)
        rows.append([each.id, terminal.verdict(each.verdict), ratio_text(each.ratio), label])
    if summary.worst:
        yield from ("", terminal.line(Styled(terminal.say("table.worst"), "bold")))
        yield from terminal.table(rows, "  ", right=[2])
