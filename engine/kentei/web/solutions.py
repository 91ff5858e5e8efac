"""What would pass: which inputs to offer, and a solution as rows to pick from."""

from collections.abc import Iterator
from typing import Any

from kentei.plan.data import Step
from kentei.plan.plan import Kind
from kentei.results.run import Run, frames_of, require_checks
from kentei.sizing.model import EVERY_DIGIT, End, PassingRange, Solution, Trial, ends_of, shape_of
from kentei.trace.figures import number_text, ratio_text
from kentei.web.figures import choice_text, unit_text
from kentei.web.relevance import relevant
from kentei.wording import Language, say


def levers_of(run: Run, check: str, lang: Language) -> list[dict[str, Any]]:
    """The numbers and choices that the check of the run's one subject rests on."""
    (subject,), (frame,) = run.subjects, frames_of(run.plan, [run.subjects])
    kind = frame.kind
    require_checks([kind], [check])
    reached, levers = relevant(frame, [check]), list[dict[str, Any]]()
    for name, step in kind.steps.items():
        if name not in reached or not (step["type"] in ("number", "integer") or "choices" in step):
            continue
        each, title = step.get("each"), step["title"][lang]
        for item, entries in enumerate(subject.lists.get(each, []) if each else [subject.entries]):
            if name in entries:
                levers.append(
                    {
                        "input": f"{each}[{item + 1}].{name}" if each else name,
                        "title": f"{title} [{item + 1}]" if each else title,
                        "path": [each, item, name] if each else [name],
                        # A part of a notation cannot be set on its own.
                        "settable": not entries[name].notation,
                    }
                )
    return levers


def solution_view(solution: Solution, kind: Kind, lang: Language) -> dict[str, Any]:
    view = _View(kind, kind.steps[solution.input.rpartition("].")[2]], lang)
    sections = [view.passing(each) for each in solution.ranges]
    if options := solution.passing_options:
        counts = {"count": len(options), "total": len(solution.options)}
        heading = say("web.options_pass", **counts)[lang]
        sections.append({"heading": heading, "rows": [view.option(each) for each in options]})
    if nearest := solution.nearest:
        lead = say("solve.nearest", value=view.figure(nearest.value))[lang]
        notes = [lead, *view.blockers(nearest)]
        sections.append({"heading": say("solve.nothing")[lang], "rows": [], "notes": notes})
    return {
        "now": view.figure(solution.given.value) if solution.given else None,
        "sections": sections,
        "remarks": [say("solve.others_kept")[lang], *solution.warnings],
        "readings": list(solution.readings.values()),
    }


class _View:
    def __init__(self, kind: Kind, step: Step, lang: Language) -> None:
        self.kind, self.step, self.lang = kind, step, lang

    def cell(self, value: float | str) -> dict[str, str]:
        text = value if isinstance(value, str) else number_text(value, EVERY_DIGIT)
        return {"text": text, "unit": self.step["unit"]}

    def figure(self, value: float | str) -> str:
        if isinstance(value, str):
            return choice_text(self.step, value, self.lang)
        return f"{self.cell(value)['text']} {unit_text(self.step['unit'])}".rstrip()

    def row(self, value: float | str, ratio: float | None, remark: str) -> dict[str, Any]:
        figures = {"shown": self.figure(value), "ratio": ratio_text(ratio)}
        return figures | {"remark": remark, "cell": self.cell(value)}

    def title(self, check: str | None) -> str:
        return self.kind.title_of(check)[self.lang] if check else ""

    def option(self, trial: Trial) -> dict[str, Any]:
        remark = self.title(trial.check) if trial.verdict == "pass" else self.word(trial.verdict)
        return self.row(trial.value, trial.ratio, remark)

    def passing(self, passing: PassingRange) -> dict[str, Any]:
        ends = ends_of(passing)
        figures = {side: self.figure(end.value) for side, end in ends.items()}
        extent = say(f"solve.range_{shape_of(passing)}", **figures)
        heading = say(f"solve.{passing.verdict}", range=extent)
        rows = [self.row(end.value, end.ratio, self.bound(side, end)) for side, end in ends.items()]
        return {"heading": heading[self.lang], "rows": rows}

    def bound(self, side: str, end: End) -> str:
        which = {"side": say(f"solve.{side}"), "value": self.figure(end.value)}
        if end.check is None or end.beyond is None:
            return say("solve.range_ends", **which)[self.lang]
        beyond = {"beyond": self.figure(end.beyond.value), "verdict": self.word(end.beyond.verdict)}
        return say("solve.bounded", **which, **beyond, check=self.title(end.check))[self.lang]

    def blockers(self, trial: Trial) -> Iterator[str]:
        for each in trial.blockers:
            why = each.reason or ", ".join(map(self.title, each.missing)) or ratio_text(each.ratio)
            yield f"{self.word(each.verdict)}: {self.title(each.name)} {why and f'({why})'}"

    def word(self, verdict: str) -> str:
        return say("solve.refused" if verdict == "refused" else f"web.{verdict}")[self.lang]
