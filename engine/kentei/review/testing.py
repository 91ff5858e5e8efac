"""Run a pack's examples, those of one kind together as one batch."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from kentei.errors import KenteiError, Problem
from kentei.evaluate.frame import Frame
from kentei.plan.plan import Plan
from kentei.read.batch import batch_of
from kentei.read.inputs import InputReader
from kentei.read.subject import Subject
from kentei.results.run import broken_constraints, subject_results
from kentei.review.examples import Example
from kentei.review.expectations import differences


@dataclass(frozen=True)
class ExampleResult:
    pack: str
    name: str
    place: str
    printed: bool
    differences: list[str]
    """Empty if the example holds."""


def read_example(plan: Plan, example: Example) -> tuple[Subject, list[Problem]]:
    problems: list[Problem] = []
    try:
        subject = InputReader(plan.kind(example.kind), problems).read(example.inputs, "inputs")
    except KenteiError as error:
        return Subject(example.name, example.kind), list(error.problems)
    subject.id = example.name
    return subject, problems


def run_examples(plan: Plan, examples: Sequence[Example]) -> list[ExampleResult]:
    found: dict[str, list[str]] = {}
    groups: dict[str, list[tuple[Example, Subject]]] = {}
    for example in examples:
        subject, problems = read_example(plan, example)
        if problems:
            refusals = [
                (each.place.field.rpartition(".")[2], each.cause["en"]) for each in problems
            ]
            found[example.name] = _refusal_differences(example, refusals)
        else:
            groups.setdefault(example.kind, []).append((example, subject))
    for name, group in groups.items():
        kind = plan.kinds[name]
        frame = Frame(kind, batch_of(kind, [subject for _, subject in group]))
        broken: dict[int, list[tuple[str, str]]] = {}
        for step, rows in broken_constraints(frame):
            for row in np.flatnonzero(rows).tolist():
                broken.setdefault(row, []).append((step["about"], step["title"]["en"]))
        results = subject_results(frame, [example.name for example, _ in group], (), "en")
        for row, ((example, _), result) in enumerate(zip(group, results, strict=True)):
            found[example.name] = _refusal_differences(example, broken.get(row, [])) or list(
                differences(example.expected, result, kind)
            )
    return [
        ExampleResult(plan.reference, each.name, str(each.place), each.printed, found[each.name])
        for each in examples
    ]


def _refusal_differences(example: Example, refusals: list[tuple[str, str]]) -> list[str]:
    wanted = example.expected.get("refused")
    if wanted and not refusals:
        return [f"{wanted}: expected a refusal"]
    return [f"refused: {cause}" for name, cause in refusals if name != wanted]
