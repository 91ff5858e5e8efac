"""Check a draft as it is typed.

A field that cannot be read is left out, and all that it feeds is held back: left to a default,
it could turn into a pass. The other checks keep their verdicts.
"""

import re
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from kentei.errors import KenteiError, Place, Problem, unknown
from kentei.evaluate.frame import Frame
from kentei.load.nodes import Item
from kentei.plan.data import filled_by
from kentei.plan.plan import Kind, Plan
from kentei.read.batch import batch_of
from kentei.read.subject import Subject
from kentei.read.submission import open_submission, read_subjects
from kentei.read.values import input_named
from kentei.results.model import CheckResult, SubjectResult
from kentei.results.run import broken_constraints, result_of, subject_results
from kentei.sheet.typeset import derivation_markup
from kentei.web.answers import problem_data
from kentei.web.drafts import Fair
from kentei.web.figures import caveats_of, check_view, value_views
from kentei.web.prompts import prompts_of
from kentei.web.trees import tree_of
from kentei.wording import Language

_INPUT = re.compile(r"(?:subjects\[(\d+)\]\.)?inputs\.(.*?)(?:\[\d+\]\.(.+))?", re.DOTALL)


@dataclass
class Live:
    plan: Plan
    lang: Language
    subjects: list[Subject] = field(default_factory=list)
    problems: list[Problem] = field(default_factory=list)
    held: list[frozenset[str]] = field(default_factory=list)
    """For each subject, the steps that wait for a correction."""
    fair: Fair = field(default_factory=Fair)

    def read(self, draft: Item) -> "Live":
        while not self.subjects:
            self.fair = Fair({problem.place.field for problem in self.problems})
            try:
                self.subjects = read_subjects(open_submission(self.fair.of(draft)), self.plan)
            except KenteiError as error:
                if all(problem.place.field in self.fair.left_out for problem in error.problems):
                    raise
                self.problems += error.problems
        self.held = [self._held(at, subject) for at, subject in enumerate(self.subjects)]
        return self

    def _held(self, at: int, subject: Subject) -> frozenset[str]:
        kind, names = self.plan.kind(subject.kind), set[str]()
        for found in filter(None, (_INPUT.fullmatch(each.place.field) for each in self.problems)):
            owner, name, column = found.groups()
            step = input_named(kind, name)
            if step and column:
                step = input_named(kind, column, step["id"])
            if step and owner in (None, str(at)):
                names |= {step["id"], *filled_by(step), *kind.accepts(step["id"])}
            elif owner == str(at) or (owner is None and not self._is_known(name)):
                # A name that is not known may be a misspelling of any input.
                names |= set(kind.steps)
        return _fed_by(kind, names)

    def _is_known(self, name: str) -> bool:
        return any(input_named(kind, name) for kind in self.plan.kinds.values())

    def results(self) -> list[SubjectResult]:
        results: dict[int, SubjectResult] = {}
        for name in dict.fromkeys(subject.kind for subject in self.subjects):
            kind = self.plan.kind(name)
            places = [at for at, each in enumerate(self.subjects) if each.kind == name]
            subjects = [self.subjects[at] for at in places]
            frame = Frame(kind, batch_of(kind, subjects))
            self._note_contradictions(frame, places)
            checked = subject_results(frame, [each.id for each in subjects], (), self.lang)
            ranked = not any(self.held[at] for at in places)
            for at, result in zip(places, checked, strict=True):
                result = result if ranked else replace(result, rank=None)
                results[at] = _withheld(result, self.held[at])
        return [results[at] for at in sorted(results)]

    def _note_contradictions(self, frame: Frame, places: list[int]) -> None:
        kind = frame.kind
        for step, broken in broken_constraints(frame):
            for at in (places[row] for row in np.flatnonzero(broken).tolist()):
                entry = self.subjects[at].entries.get(step["about"])
                name = entry.notation if entry and entry.notation else step["about"]
                place = Place(field=f"subjects[{at}].inputs.{name}")
                self.problems.append(Problem(step["title"], place))
                self.held[at] |= _fed_by(kind, {step["about"], *step["reads"]})

    def view(self, current: int) -> dict[str, Any]:
        results, lang = self.results(), self.lang
        whole = result_of(self.plan, results, "", (), lang)
        at = min(current, len(results) - 1)
        kind = self.plan.kind(results[at].kind)
        return {
            "digest": whole.pack.digest,
            "verdict": "error" if self.problems else whole.verdict,
            "subjects": [{"verdict": each.verdict, "rank": each.rank} for each in results],
            "problems": [_beside_its_field(problem, lang) for problem in self.problems],
            "own_units": self.fair.own_units,
            "caveats": caveats_of(whole, self.plan, lang),
            "current": subject_view(kind, results[at], self.held[at], lang),
            "prompts": prompts_of(kind, self.subjects[at], results[at], self.held[at], lang),
        }

    def derivation(self, current: int, name: str) -> dict[str, Any]:
        at = min(current, len(self.subjects) - 1)
        result, subject = self.results()[at], self.subjects[at]
        kind = self.plan.kind(subject.kind)
        if name in self.held[at]:
            raise KenteiError(*self.problems)
        view = subject_view(kind, result, self.held[at], self.lang)
        figures = {each["name"]: each for each in (*view["checks"], *view["values"])}
        if name not in figures:
            raise unknown("rule", name, figures, Place(field="name"))
        markup = derivation_markup(Frame(kind, batch_of(kind, [subject])), subject, name, self.lang)
        return {"about": figures[name], "tree": tree_of(markup)}


def subject_view(
    kind: Kind, result: SubjectResult, held: frozenset[str], lang: Language
) -> dict[str, Any]:
    return {
        "verdict": result.verdict,
        "checks": [check_view(kind, name, check, lang) for name, check in result.checks.items()],
        "values": value_views(kind, result.values, held, lang),
    }


def _fed_by(kind: Kind, names: set[str]) -> frozenset[str]:
    return kind.downstream(names) if names else frozenset()


def _withheld(result: SubjectResult, held: frozenset[str]) -> SubjectResult:
    if not held:
        return result
    checks = {
        name: CheckResult("error", None, check.clause, check.basis) if name in held else check
        for name, check in result.checks.items()
    }
    return replace(result, verdict="error", checks=checks)


def _beside_its_field(problem: Problem, lang: Language) -> dict[str, Any]:
    data, name = problem_data(problem, lang), problem.place.field.rpartition(".")[2]
    return data | {"cause": data["cause"].removeprefix(f"{name}: ")}
