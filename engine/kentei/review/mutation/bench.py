"""Ask one kind's examples about changed rules. Only what the change feeds is worked out again."""

import math
from collections.abc import Collection, Iterator
from typing import Any

import numpy as np

from kentei.evaluate.columns import Column
from kentei.evaluate.frame import Frame
from kentei.evaluate.verdicts import VERDICTS, outcome_of, rating_of
from kentei.plan.data import Step, walk
from kentei.plan.plan import Kind
from kentei.read.batch import Array
from kentei.results.checks import advice_of, missing_inputs, readings_of
from kentei.results.model import CheckResult, SubjectResult
from kentei.results.values import figures
from kentei.review.examples import Example
from kentei.review.expectations import differences
from kentei.review.testing import Trial, asserted_steps, constraint_refusals, refusal_differences


class _ChangedFrame(Frame):
    def __init__(self, kind: Kind, base: Frame, affected: Collection[str]) -> None:
        super().__init__(kind, base.batch, base.ledger)
        self.base, self.affected = base, affected

    def column(self, name: str) -> Column:
        return super().column(name) if name in self.affected else self.base.column(name)


class Bench:
    def __init__(self, trial: Trial) -> None:
        self.base, self.examples = trial.frame, trial.examples
        self.asserting: dict[str, dict[int, dict[str, Any]]] = {}
        """By the name of a value or check: each row that asserts it, and what it expects."""
        steps = self.base.kind.steps
        for row, example in enumerate(self.examples):
            for name in {steps[each]["name"] for each in asserted_steps(example, self.base.kind)}:
                self.asserting.setdefault(name, {})[row] = _expected_of(example, name)
        self._before: dict[str, list[Any]] = {}

    def notices(self, kind: Kind, changed: Collection[str]) -> bool:
        """Stops at the first example that differs, and tries the nearest results first."""
        affected = kind.downstream(changed)
        frame = _ChangedFrame(kind, self.base, affected)
        steps = [kind.steps[name] for name in kind.data["order"] if name in affected]
        steps += [step for step in kind.checks.values() if _advises_on(step, affected)]
        for name, step in {step["name"]: step for step in steps}.items():
            if (
                step["role"] in ("value", "check")
                and name in self.asserting
                and self._differs(frame, step)
            ):
                return True
        return any(step["role"] == "constraint" for step in steps) and any(
            map(refusal_differences, self.examples, constraint_refusals(frame))
        )

    def _differs(self, frame: Frame, step: Step) -> bool:
        name, rows = step["name"], self.asserting[step["name"]]
        if name not in self._before:
            self._before[name] = _results(self.base, step, rows)
        pairs = zip(rows.values(), _results(frame, step, rows), self._before[name], strict=True)
        return any(
            any(differences(expected, _subject(frame, step, now), frame.kind))
            for expected, now, before in pairs
            if now != before
        )


def _expected_of(example: Example, name: str) -> dict[str, Any]:
    expected = {
        part: {name: said[name]}
        for part, said in example.expected.items()
        if isinstance(said, dict) and name in said
    }
    absent = example.expected.get("absent", [])
    return expected | {"absent": [each for each in absent if each.partition("[")[0] == name]}


def _advises_on(check: Step, affected: Collection[str]) -> bool:
    nodes = (node for advice in check.get("advice", []) for node in walk(advice["when"]))
    return any(node.get("name") in affected for node in nodes)


def _results(frame: Frame, step: Step, rows: dict[int, dict[str, Any]]) -> list[Any]:
    """For each of the rows, no more than an example can assert: a whole result is slow to make."""
    if step["role"] == "value":
        values = figures(frame, {each["id"] for each in frame.kind.values[step["name"]]})
        return [values[row] for row in rows]
    parts = {part for expected in rows.values() for part in expected}
    return list(zip(*_check_columns(frame, step["id"], parts, list(rows)), strict=True))


def _check_columns(frame: Frame, name: str, parts: set[str], rows: list[int]) -> Iterator[Any]:
    def listed(column: Array) -> Any:
        return np.broadcast_to(column, frame.size)[rows].tolist()

    ratio, governs, _ = rating_of(frame, name, naming="governs" in parts)
    yield from map(listed, (*outcome_of(frame, name), np.nan_to_num(ratio, nan=math.inf), governs))
    advice = [(text["en"], to) for text, to in advice_of(frame, name)] if "advice" in parts else []
    for remarks in (advice, readings_of(frame, name).items() if "readings" in parts else []):
        made = [(remark, listed(subjects)) for remark, subjects in remarks]
        yield [[remark for remark, given in made if given[index]] for index in range(len(rows))]


def _subject(frame: Frame, step: Step, result: Any) -> SubjectResult:
    if step["role"] == "value":
        return SubjectResult("", frame.kind.name, "pass", result, {})
    verdict, doubt, ratio, governs, advice, readings = result
    check = CheckResult(
        VERDICTS[verdict],
        None if ratio == math.inf else ratio,
        step["clauses"][0],
        step["basis"],
        missing_inputs(frame, frame.ledger.doubts[doubt]),
        governs=frame.ledger.phrases[governs][0] or None,
        advice=advice,
        readings=readings,
    )
    return SubjectResult("", frame.kind.name, check.verdict, {}, {step["id"]: check})
