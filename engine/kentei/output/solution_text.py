"""The passing values of one input, as text."""

from collections.abc import Iterator
from dataclasses import dataclass

from kentei.output.terminal import Cell, Styled, Terminal
from kentei.plan.plan import Kind
from kentei.sizing.model import (
    EVERY_DIGIT,
    Blocker,
    End,
    PassingRange,
    Solution,
    Trial,
    ends_of,
    shape_of,
)
from kentei.trace.figures import figure_text, ratio_text

_MOST_NAMED = 6


def solution_lines(solution: Solution, kind: Kind, terminal: Terminal) -> Iterator[str]:
    return _Writer(solution, kind, terminal).lines()


@dataclass(frozen=True)
class _Writer:
    solution: Solution
    kind: Kind
    terminal: Terminal

    def lines(self) -> Iterator[str]:
        solution, terminal = self.solution, self.terminal
        title = self.kind.steps[solution.input.rpartition("].")[2]]["title"][terminal.lang]
        yield terminal.line(Styled(f"{solution.subject}: {solution.input}", "bold"), f"  {title}")
        pack = f"{self.kind.plan.reference}  {solution.pack.digest[:23]}"
        yield terminal.line(Styled(pack, "dim"))
        if solution.given is not None:
            yield ""
            now = terminal.say("solve.now", value=self._figure(solution.given.value))
            yield terminal.line(
                now, " ", self._verdict(solution.given.verdict), self._rated(solution.given)
            )
        for passing in solution.ranges:
            yield ""
            yield from self._range(passing)
        if solution.passing_options:
            yield ""
            yield from self._options()
        if solution.nearest is not None:
            yield ""
            yield terminal.line(Styled(terminal.say("solve.nothing"), solution.verdict))
            yield terminal.line(
                "  ", terminal.say("solve.nearest", value=self._figure(solution.nearest.value))
            )
            yield from self._blockers(solution.nearest)
            if solution.verdict == "incomplete":
                yield from terminal.paragraph(terminal.say("solve.give_more"), "  ")
        if solution.readings:
            yield ""
            yield terminal.line(Styled(terminal.say("result.readings"), "bold"))
            for name, text in solution.readings.items():
                yield from terminal.paragraph(f"{name}: {text}", "  - ", "    ")
        yield ""
        for remark in (terminal.say("solve.others_kept"), *solution.warnings):
            yield from terminal.paragraph(remark)

    def _range(self, passing: PassingRange) -> Iterator[str]:
        terminal = self.terminal
        ends = ends_of(passing)
        figures = {side: self._figure(end.value) for side, end in ends.items()}
        extent = terminal.say(f"solve.range_{shape_of(passing)}", **figures)
        yield terminal.line(Styled(terminal.say(f"solve.{passing.verdict}", range=extent), "bold"))
        for side, end in ends.items():
            yield from self._end(side, end)

    def _end(self, side: str, end: End) -> Iterator[str]:
        say, figure = self.terminal.say, self._figure(end.value)
        which = say(f"solve.{side}")
        if end.check is None or end.beyond is None:
            yield self.terminal.line("  ", say("solve.range_ends", side=which, value=figure))
            return
        beyond = self._figure(end.beyond.value)
        check, verdict = self._name(end.check), self._verdict(end.beyond.verdict).text
        text = say(
            "solve.bounded", side=which, value=figure, check=check, beyond=beyond, verdict=verdict
        )
        yield from self.terminal.paragraph(text, "  ")
        yield from self._blockers(end.beyond)

    def _blockers(self, trial: Trial) -> Iterator[str]:
        rows: list[list[Cell]] = [
            [
                self._verdict(each.verdict),
                self._name(each.name),
                ratio_text(each.ratio),
                each.clause or "",
                self._cause(each),
            ]
            for each in trial.blockers
        ]
        return self.terminal.table(rows, "    ", right=[2]) if rows else iter(())

    def _options(self) -> Iterator[str]:
        terminal, passing = self.terminal, self.solution.passing_options
        heading = terminal.say(
            "solve.options",
            count=len(passing),
            total=len(self.solution.options),
            first=passing[0].value,
        )
        yield terminal.line(Styled(heading, "bold"))
        rows: list[list[Cell]] = [
            [
                self._verdict(each.verdict),
                str(each.value),
                ratio_text(each.ratio),
                self._name(each.check),
            ]
            for each in passing
        ]
        yield from terminal.table(rows, "  ", right=[2])
        groups: dict[tuple[str, str, str], list[str]] = {}
        for option in self.solution.options:
            for first in option.blockers[:1]:
                key = first.verdict, first.name, self._cause(first)
                groups.setdefault(key, []).append(str(option.value))
        if groups:
            yield ""
            yield terminal.line(Styled(terminal.say("solve.others"), "bold"))
        for (verdict, name, cause), values in groups.items():
            names = ", ".join(values[:_MOST_NAMED])
            if len(values) > _MOST_NAMED:
                names = terminal.say("solve.and_more", names=names, count=len(values) - _MOST_NAMED)
            yield terminal.line("  ", self._verdict(verdict), "  ", self._name(name))
            for text in filter(None, (cause, names)):
                yield from terminal.paragraph(text, "    ")

    def _cause(self, blocker: Blocker) -> str:
        if blocker.missing:
            return self.terminal.say("result.missing", names=", ".join(blocker.missing))
        return blocker.reason or ""

    def _rated(self, trial: Trial) -> str:
        ratio = trial.blockers[0].ratio if trial.blockers else trial.ratio
        return (
            f" ({self._name(trial.check)} {ratio_text(ratio)}".rstrip() + ")" if trial.check else ""
        )

    def _figure(self, value: float | str) -> str:
        return figure_text(value, self.solution.unit, EVERY_DIGIT)

    def _name(self, check: str | None) -> str:
        if check in self.kind.checks and self.terminal.lang == "ja":
            return self.kind.checks[check]["title"]["ja"]
        return check or ""

    def _verdict(self, verdict: str) -> Styled:
        if verdict == "refused":
            return Styled(self.terminal.say("solve.refused"), "error")
        return self.terminal.verdict(verdict)
