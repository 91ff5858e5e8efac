"""What the form shows beside one subject's fields, and which fields it asks for."""

from typing import Any

from kentei.evaluate.frame import Frame
from kentei.plan.data import Step
from kentei.plan.plan import Kind
from kentei.read.batch import batch_of
from kentei.read.subject import Subject
from kentei.results.model import SubjectResult
from kentei.results.values import python_values
from kentei.web.figures import shown
from kentei.web.relevance import relevant
from kentei.wording import Language


def prompts_of(
    kind: Kind, subject: Subject, result: SubjectResult, held: frozenset[str], lang: Language
) -> dict[str, Any]:
    frame = Frame(kind, batch_of(kind, [subject]))
    answers = [step["id"] for name in kind.data["summary"] for step in kind.values[name]]
    roots = [*kind.checks, *answers, *(key["by"] for key in kind.data["rank"])]
    missing = {name for check in result.checks.values() for name in check.missing}
    missing.update(result.placing.missing if result.placing and not held else [])
    fields = [s for s in kind.steps.values() if s["role"] == "input" or s.get("overridable")]
    matter = relevant(frame, roots) | missing
    return {
        "relevant": [step["id"] for step in fields if step["id"] in matter],
        "missing": [step["id"] for step in fields if step["id"] in missing],
        "fallbacks": {
            step["id"]: _fallback(frame, step, lang)
            for step in fields
            if "body" in step and step["id"] not in held
        },
        "filled": {
            name: shown(_given(frame, kind.steps[name]), kind.steps[name], lang)
            for name, entry in subject.entries.items()
            if entry.notation
        },
    }


def _given(frame: Frame, step: Step) -> Any:
    return python_values(frame, step, frame.column(step["id"]))[0]


def _fallback(frame: Frame, step: Step, lang: Language) -> list[str | None]:
    """The default or the derived figure, even where one is given; in a list, for each item."""
    with frame.working_on(step):
        values = python_values(frame, step, frame.kept(step["body"]))
    return [None if value is None else shown(value, step, lang) for value in values]
