"""Run a pack's examples, those of one kind together as one batch."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from kentei.errors import KenteiError, Problem
from kentei.evaluate.frame import Frame
from kentei.plan.plan import Kind, Plan
from kentei.read.batch import batch_of
from kentei.read.inputs import InputReader
from kentei.read.subject import Subject
from kentei.results.run import broken_constraints, subject_results
from kentei.review.examples import Example
from kentei.review.expectations import OF_CHECKS, differences

Refusals = list[tuple[str, str]]
"""Each input that was refused, with the cause."""


@dataclass(frozen=True)
class ExampleResult:
    pack: str
    name: str
    place: str
    printed: bool
    differences: list[str]
    """Empty if the example holds."""


@dataclass(frozen=True)
class Trial:
    """The examples of one kind whose inputs could be read, a row each."""

    frame: Frame
    examples: list[Example]


def read_example(plan: Plan, example: Example) -> tuple[Subject, list[Problem]]:
    problems: list[Problem] = []
    try:
        subject = InputReader(plan.kind(example.kind), problems).read(example.inputs, "inputs")
    except KenteiError as error:
        return Subject(example.name, example.kind), list(error.problems)
    subject.id = example.name
    return subject, problems


def trials_of(plan: Plan, examples: Sequence[Example]) -> tuple[list[Trial], dict[str, Refusals]]:
    """Beside the trials, why each of the other examples could not be read."""
    unread: dict[str, Refusals] = {}
    groups: dict[str, list[tuple[Example, Subject]]] = {}
    for example in examples:
        subject, problems = read_example(plan, example)
        if problems:
            unread[example.name] = [
                (each.place.field.rpartition(".")[2], each.cause["en"]) for each in problems
            ]
        else:
            groups.setdefault(example.kind, []).append((example, subject))
    trials = []
    for name, group in groups.items():
        kind = plan.kinds[name]
        frame = Frame(kind, batch_of(kind, [subject for _, subject in group]))
        trials.append(Trial(frame, [example for example, _ in group]))
    return trials, unread


def run_examples(plan: Plan, examples: Sequence[Example]) -> list[ExampleResult]:
    trials, unread = trials_of(plan, examples)
    found = {
        each.name: refusal_differences(each, unread[each.name])
        for each in examples
        if each.name in unread
    }
    for trial in trials:
        frame, broken = trial.frame, constraint_refusals(trial.frame)
        results = subject_results(frame, [example.name for example in trial.examples], (), "en")
        for example, refusals, result in zip(trial.examples, broken, results, strict=True):
            found[example.name] = refusal_differences(example, refusals) or list(
                differences(example.expected, result, frame.kind)
            )
    return [
        ExampleResult(plan.reference, each.name, str(each.place), each.printed, found[each.name])
        for each in examples
    ]


def constraint_refusals(frame: Frame) -> list[Refusals]:
    broken: list[Refusals] = [[] for _ in range(frame.size)]
    for step, rows in broken_constraints(frame):
        for row in np.flatnonzero(rows).tolist():
            broken[row].append((step["about"], step["title"]["en"]))
    return broken


def refusal_differences(example: Example, refusals: Refusals) -> list[str]:
    wanted = example.expected.get("refused")
    if wanted and not refusals:
        return [f"{wanted}: expected a refusal"]
    return [f"refused: {cause}" for name, cause in refusals if name != wanted]


def asserted_steps(example: Example, kind: Kind) -> Iterator[str]:
    """The steps that the example says something about."""
    expected = example.expected
    for name, figure in expected.get("values", {}).items():
        for step in kind.values.get(name, []):
            if "key" not in step or step["key"] in figure:
                yield step["id"]
    for name in expected.get("absent", []):
        steps = kind.values.get(name.partition("[")[0], [])
        yield from (step["id"] for step in steps if name in (step["name"], step["id"]))
    for part in OF_CHECKS:
        yield from (name for name in expected.get(part, {}) if name in kind.checks)
    if "refused" in expected:
        constraints = kind.constraints.items()
        yield from (name for name, step in constraints if step["about"] == expected["refused"])
