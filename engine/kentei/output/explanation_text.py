"""An explanation as text: the asked-for figure first, then each step down to the inputs."""

import re
from collections.abc import Iterator

from kentei.output.terminal import Cell, Styled, Terminal
from kentei.trace.explanation import ExplainedLine, ExplainedStep, Explanation
from kentei.trace.figures import figure_text, ratio_text

_INDENT = "    "
_CHOICE = re.compile(r"'([^']*)' (==|!=|in) \(?'[^']*'(?:, '[^']*')*\)?$")
"""A condition on one choice, where the choice itself says all."""


def explanation_lines(explanation: Explanation, terminal: Terminal) -> Iterator[str]:
    yield terminal.line(Styled(f"{explanation.subject}: {explanation.name}", "bold"))
    yield terminal.line(Styled(f"{explanation.pack}  {explanation.digest[:23]}", "dim"))
    for warning in explanation.warnings:
        yield from terminal.paragraph(warning)
    inputs = list(_needed_inputs(explanation.steps))
    for step in _top_down(explanation.steps):
        if step.role != "input":
            yield ""
            yield from _step_lines(step, terminal)
    if inputs:
        yield from ("", terminal.line(Styled(terminal.say("explain.inputs"), "bold")))
        rows = [
            [_name(step, line), _figure(step, line), _origin(line, terminal), step.title]
            for step in inputs
            for line in step.lines
        ]
        yield from terminal.table(rows, "  ") if rows else ()
    if notes := {note.id: note for step in explanation.steps for note in step.notes}:
        yield from ("", terminal.line(Styled(terminal.say("explain.notes"), "bold")))
        for note in notes.values():
            standing = terminal.say(f"explain.{note.standing}")
            yield from terminal.paragraph(f"{note.id} ({standing}): {note.text}", "  ", _INDENT)


def _needed_inputs(steps: list[ExplainedStep]) -> Iterator[ExplainedStep]:
    """Leave out those that were not given, unless the answer waits for them."""
    read = {name for step in steps for name in step.reads}
    answers = [step for step in steps if step.id not in read]
    outcomes = [each for step in answers for each in ([step.check] if step.check else step.lines)]
    missing = {name for each in outcomes for name in each.missing}
    for step in (step for step in steps if step.role == "input"):
        if step.id in missing or any(line.origin != "unknown" for line in step.lines):
            yield step


def _top_down(steps: list[ExplainedStep]) -> list[ExplainedStep]:
    """Each step after all that read it, and otherwise in the order that they are mentioned."""
    by_id = {step.id: step for step in steps}
    read = {name for step in steps for name in step.reads}
    finished: dict[str, ExplainedStep] = {}

    def finish(step: ExplainedStep) -> None:
        if step.id not in finished:
            for name in reversed(step.reads):
                finish(by_id[name])
            finished[step.id] = step

    for step in reversed(steps):
        if step.id not in read:
            finish(step)
    return list(reversed(finished.values()))


def _name(step: ExplainedStep, line: ExplainedLine) -> str:
    name, _, changes = step.id.partition(" @ ")
    name += f"({changes})" if changes and line.origin != "varied" else ""
    return name if line.item is None else f"{name} [{line.item}]"


def _figure(step: ExplainedStep, line: ExplainedLine) -> str:
    return (
        "?" if line.value is None else figure_text(line.value, step.unit, 10 if line.typed else 5)
    )


def _origin(line: ExplainedLine, terminal: Terminal) -> str:
    origin = terminal.say(f"explain.{line.origin}")
    return (
        terminal.say("explain.evidence", origin=origin, evidence=line.evidence)
        if line.evidence
        else origin
    )


def _step_lines(step: ExplainedStep, terminal: Terminal) -> Iterator[str]:
    about = [f"{step.title} {step.symbol}" if step.symbol else step.title]
    about.append(terminal.say("explain.clause", clauses=", ".join(step.clauses)))
    if step.equations:
        about.append(terminal.say("explain.equation", equations=", ".join(step.equations)))
    for index, line in enumerate(step.lines):
        result: list[Cell] = [" = ", _figure(step, line), f"  ({_origin(line, terminal)})"]
        if step.check:
            result = [
                ": ",
                terminal.verdict(step.check.verdict),
                "  ",
                ratio_text(step.check.ratio),
            ]
        yield terminal.line(Styled(_name(step, line), "bold"), *result)
        details = [] if index else ["; ".join(about)]
        for detail in [*details, *_details(step, line, terminal)]:
            yield from terminal.paragraph(detail, _INDENT, _INDENT + "  ")
    trailing = [terminal.say("explain.row", row=row) for row in step.rows]
    if step.notes:
        trailing.append(
            terminal.say("explain.see", notes=", ".join(note.id for note in step.notes))
        )
    for detail in trailing:
        yield from terminal.paragraph(detail, _INDENT, _INDENT + "  ")


def _details(step: ExplainedStep, line: ExplainedLine, terminal: Terminal) -> Iterator[str]:
    for condition in line.conditions:
        key = {True: "holds", False: "fails", None: "undecided"}[condition.holds]
        plain = condition.numbers in ("true", "false", "?", condition.formula)
        shown = condition.formula if plain else f"{condition.formula}  [{condition.numbers}]"
        if choice := _CHOICE.match(condition.numbers):
            told = condition.holds and choice[2] == "=="
            shown = condition.formula if told else f"{condition.formula}  [{choice[1]}]"
        yield terminal.say(f"explain.{key}", condition=shown)
    sign = "" if step.check else "= "
    for text in dict.fromkeys(filter(None, (line.formula, line.numbers))):
        if text.strip("'") not in (_figure(step, line), "0"):
            yield sign + text
    outcome = step.check or line
    if step.check and step.check.governs:
        yield terminal.say("result.governs", part=step.check.governs)
    if outcome.missing:
        yield terminal.say("result.missing", names=", ".join(outcome.missing))
    yield from filter(None, [outcome.reason, *(step.check.advice if step.check else [])])
