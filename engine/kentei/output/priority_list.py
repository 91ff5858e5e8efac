"""The subjects of one kind in their order of priority, with the undecided ones apart."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from kentei.output.terminal import Cell, Styled, Terminal
from kentei.output.value_text import value_text
from kentei.plan.data import Step
from kentei.plan.plan import Kind
from kentei.results.model import Placing
from kentei.results.ranking import ranked_by


class PriorityRow(NamedTuple):
    id: str
    verdict: str
    rank: int | None
    placing: Placing


def priority_lines(
    kind: Kind,
    rows: Sequence[PriorityRow],
    terminal: Terminal,
    most: int | None = None,
    totals: tuple[int, int] | None = None,
) -> Iterator[str]:
    """Each of the two lists is cut to `most` rows.

    If `rows` are only the heads of the lists, `totals` counts all the ranked and all the undecided.
    """
    ranked = sorted((row for row in rows if row.rank), key=lambda row: row.rank or 0)
    undecided = [row for row in rows if not row.rank]
    parts = (("ranked", ranked, _ranked_lines), ("undecided", undecided, _undecided_lines))
    totals = totals or (len(ranked), len(undecided))
    for (heading, listed, lines), total in zip(parts, totals, strict=True):
        if total:
            title = terminal.say(f"priority.{heading}", kind=kind.data["title"])
            yield ""
            yield terminal.line(Styled(title, "bold"))
            if shown := listed[:most]:
                yield from lines(kind, shown, terminal)
            if total > len(shown):
                more = terminal.say("priority.more", count=f"{total - len(shown):,}")
                yield terminal.line(Styled(f"  {more}", "dim"))


def _ranked_lines(kind: Kind, rows: Sequence[PriorityRow], terminal: Terminal) -> Iterator[str]:
    steps = ranked_by(kind)
    headings = [terminal.say(key) for key in ("priority.rank", "priority.id", "result.verdict")]
    headings += [_heading(step, terminal) for step in steps]
    # The table's last column is for text that wraps, and stays empty.
    table: list[list[Cell]] = [[*(Styled(heading, "dim") for heading in headings), ""]]
    for row in rows:
        figures = [
            value_text(row.placing.figures.get(step["id"]), step, terminal.lang) for step in steps
        ]
        table.append([str(row.rank), row.id, terminal.verdict(row.verdict), *figures, ""])
    numbers = [index for index, step in enumerate(steps, 3) if step["type"] != "text"]
    return terminal.table(table, "  ", right=[0, *numbers])


def _heading(step: Step, terminal: Terminal) -> str:
    """An internal value's name appears in no result, and would tell the reader nothing."""
    return (
        step["title"][terminal.lang]
        if terminal.lang == "ja" or step.get("internal")
        else step["id"]
    )


def _undecided_lines(kind: Kind, rows: Sequence[PriorityRow], terminal: Terminal) -> Iterator[str]:
    headings = ("priority.id", "result.verdict", "priority.why")
    table: list[list[Cell]] = [[Styled(terminal.say(key), "dim") for key in headings]]
    for row in rows:
        names = ", ".join(row.placing.missing)
        why = terminal.say("result.missing", names=names) if names else row.placing.reason
        table.append([row.id, terminal.verdict(row.verdict), why or ""])
    return terminal.table(table, "  ")
