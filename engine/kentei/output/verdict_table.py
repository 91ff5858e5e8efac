"""A result as a table of verdicts."""

from collections import Counter
from collections.abc import Iterator

from kentei.evaluate.verdicts import VERDICTS
from kentei.output.priority_list import PriorityRow, priority_lines
from kentei.output.terminal import Cell, Styled, Terminal
from kentei.output.value_text import value_text
from kentei.plan.plan import Kind, Plan
from kentei.results.caveats import unchecked_sentences
from kentei.results.model import CheckResult, Placing, Result, SubjectResult
from kentei.results.ranking import is_ranked
from kentei.trace.figures import ratio_text


def result_lines(result: Result, plan: Plan, terminal: Terminal) -> Iterator[str]:
    yield from heading_lines(result, plan, terminal)
    for subject in result.subjects:
        if subject.checks or subject.errors:
            yield ""
            yield from subject_lines(subject, plan.kinds[subject.kind], terminal)
    yield from caveat_lines(result, terminal)
    for name in dict.fromkeys(subject.kind for subject in result.subjects):
        if name in result.ranked_kinds:
            yield from _ranking_lines(result, plan.kinds[name], terminal)
    yield ""
    yield from closing_lines(result, Counter(each.verdict for each in result.subjects), terminal)


def _ranking_lines(result: Result, kind: Kind, terminal: Terminal) -> Iterator[str]:
    if not is_ranked(kind, result.only):
        yield ""
        yield from terminal.paragraph(terminal.say("priority.partial"))
        return
    rows = [
        PriorityRow(each.id, each.verdict, each.rank, each.placing or Placing({}))
        for each in result.subjects
        if each.kind == kind.name
    ]
    yield from priority_lines(kind, rows, terminal)


def heading_lines(result: Result, plan: Plan, terminal: Terminal) -> Iterator[str]:
    if result.project:
        yield terminal.line(Styled(result.project, "bold"))
    yield terminal.line(plan.data["title"][terminal.lang])
    yield terminal.line(Styled(f"{plan.reference}  {result.pack.digest[:23]}", "dim"))


def subject_lines(subject: SubjectResult, kind: Kind, terminal: Terminal) -> Iterator[str]:
    title = kind.data["title"][terminal.lang]
    yield terminal.line(
        Styled(subject.id, "bold"), f"  {title}  ", terminal.verdict(subject.verdict)
    )
    for error in subject.errors:
        text = terminal.say("table.row_error", row=error["row"], cause=error["cause"], remedy="")
        yield from terminal.paragraph(text, "  ", "    ")
    headings = ("verdict", "check", "ratio", "clause", "remarks")
    rows: list[list[Cell]] = [[Styled(terminal.say(f"result.{word}"), "dim") for word in headings]]
    skipped = []
    for name, check in subject.checks.items():
        label = _label(kind, name, terminal)
        if check.verdict == "not_applicable":
            skipped.append(label)
        else:
            remarks = remarks_on(check, kind, terminal)
            rows.append(
                [
                    terminal.verdict(check.verdict),
                    label,
                    ratio_text(check.ratio),
                    check.clause,
                    remarks,
                ]
            )
    if len(rows) > 1:
        yield from terminal.table(rows, "  ", right=[2])
    figures = [
        f"{_label(kind, name, terminal)} = "
        + value_text(figure.value, kind.steps[name], terminal.lang)
        for name in kind.data["summary"]
        if (figure := subject.values.get(name))
    ]
    if figures:
        yield from terminal.paragraph(", ".join(figures), "  ", "    ")
    if skipped:
        text = terminal.say("result.skipped", checks=", ".join(skipped))
        yield from (
            terminal.line(Styled(line, "dim")) for line in terminal.paragraph(text, "  ", "    ")
        )


def _label(kind: Kind, name: str, terminal: Terminal) -> str:
    return kind.steps[name]["title"]["ja"] if terminal.lang == "ja" else name


def remarks_on(check: CheckResult, kind: Kind, terminal: Terminal) -> str:
    remarks = [terminal.say("result.declared")] if check.basis == "declared" else []
    if check.governs:
        part = kind.title_of(check.governs) if terminal.lang == "ja" else check.governs
        remarks.append(terminal.say("result.governs", part=part))
    if check.missing:
        remarks.append(terminal.say("result.missing", names=", ".join(check.missing)))
    return "; ".join(filter(None, [*remarks, check.reason, *check.advice]))


def caveat_lines(result: Result, terminal: Terminal) -> Iterator[str]:
    unchecked = unchecked_sentences(result.not_checked, result.not_checked.kinds)
    sections = {
        "result.readings": [f"{name}: {text}" for name, text in result.readings.items()],
        "result.not_checked": [text[terminal.lang] for text in unchecked],
    }
    for heading, items in sections.items():
        if items:
            yield ""
            yield terminal.line(Styled(terminal.say(heading), "bold"))
            for item in items:
                yield from terminal.paragraph(item, "  - ", "    ")


def closing_lines(result: Result, counts: Counter[str], terminal: Terminal) -> Iterator[str]:
    for warning in result.warnings:
        yield from terminal.paragraph(warning)
    tally = ", ".join(
        f"{terminal.verdict(verdict).text} {counts[verdict]:,}"
        for verdict in reversed(VERDICTS)
        if counts[verdict]
    )
    label = Styled(terminal.say("result.overall"), "bold")
    yield terminal.line(
        label,
        " ",
        terminal.verdict(result.verdict),
        "  ",
        terminal.say("result.tally", tally=tally),
    )
