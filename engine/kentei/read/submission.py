"""Read a submission: its outline first, and then its inputs against the pack that it names."""

import os
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from kentei.errors import KenteiError, Problem, suggestion
from kentei.load.document import parse_document
from kentei.load.nodes import Item, Map, Scalar, Seq, Source, from_python
from kentei.load.text import read_text
from kentei.plan.plan import Plan
from kentei.read.inputs import InputReader, is_blank
from kentei.read.notation import clashes
from kentei.read.subject import Subject
from kentei.read.values import input_named
from kentei.wording import say, shortened

SubmissionSource = str | os.PathLike[str] | Mapping[str, Any]
"""The path of a YAML or JSON file, or the same structure in memory."""

_SHAPES: dict[str, dict[str, type]] = {
    "submission": {
        "format": Scalar,
        "pack": Scalar,
        "project": Scalar,
        "inputs": Map,
        "subjects": Seq,
    },
    "subject": {"id": Scalar, "kind": Scalar, "inputs": Map},
}
_REQUIRED = ("pack", "subjects", "id", "kind")


@dataclass(frozen=True)
class Submission:
    root: Map
    """As typed."""

    @property
    def pack(self) -> Scalar:
        pack: Scalar = self.root["pack"]
        return pack

    @property
    def project(self) -> str:
        return "" if is_blank(self.root.get("project")) else str(self.root["project"]).strip()


def open_submission(source: SubmissionSource) -> Submission:
    if isinstance(source, Mapping):
        return submission_of(from_python(source, Source("")))
    return submission_of(parse_document(read_text(Path(source)), str(source)))


def submission_of(root: Item) -> Submission:
    # The outline is checked here and not by jsonschema, whose import would slow every check.
    problems = _outline_problems(root, "submission", "")
    if isinstance(root, Map):
        subjects = root.get("subjects")
        for index, subject in enumerate(subjects if isinstance(subjects, Seq) else []):
            problems += _outline_problems(subject, "subject", f"subjects[{index}]")
        if isinstance(version := root.get("format"), Scalar) and version != "1":
            problems.append(Problem(say("input.format", format=version), version.place("format")))
        if not problems:
            return Submission(root)
    raise KenteiError(*problems)


def _outline_problems(item: Item, what: str, field: str) -> list[Problem]:
    shape = _SHAPES[what]
    if not isinstance(item, Map):
        cause = say(f"input.not_a_{what}")
        return [Problem(cause, item.place(field), say("input.use_template"))]
    problems = []
    for key, value in item.items():
        place = item.key(key).place(f"{field}.{key}".lstrip("."))
        if key not in shape:
            remedy = suggestion(key, shape, most_listed=0) or say("input.under_inputs")
            problems.append(Problem(say("input.unknown_key", name=shortened(key)), place, remedy))
        elif not isinstance(value, shape[key]) and not is_blank(value):
            cause = say(f"input.wants_{shape[key].__name__.lower()}", name=key)
            problems.append(Problem(cause, place, say("input.use_template")))
    for key in shape:
        if key in _REQUIRED and (is_blank(item.get(key)) or not item[key]):
            place = item.place(f"{field}.{key}".lstrip("."))
            problems.append(Problem(say("input.lacks", name=key), place, say("input.use_template")))
    return problems


def read_subjects(submission: Submission, plan: Plan) -> list[Subject]:
    problems: list[Problem] = []
    shared_inputs = _inputs_of(submission.root)
    _refuse_strangers(shared_inputs, plan, problems)
    shared: dict[str, Subject] = {}
    subjects: dict[str, Subject] = {}
    for index, said in enumerate(submission.root["subjects"]):
        field, name = f"subjects[{index}]", said["id"].strip()
        try:
            kind = plan.kind(said["kind"].strip(), said["kind"].place(f"{field}.kind"))
        except KenteiError as error:
            problems += error.problems
            continue
        reader = InputReader(kind, problems)
        if kind.name not in shared:
            shared[kind.name] = reader.read(shared_inputs, "inputs", lenient=True)
        own, common = reader.read(_inputs_of(said), f"{field}.inputs"), shared[kind.name]
        place = said["id"].place(f"{field}.id")
        if name in subjects:
            cause = say("input.repeated_id", id=shortened(name), place=subjects[name].place)
            problems.append(Problem(cause, place, say("input.own_id")))
        problems += clashes(kind, common.entries, own.entries)
        entries, lists = common.entries | own.entries, common.lists | own.lists
        subjects.setdefault(name, Subject(name, kind.name, place, entries, lists))
    if problems:
        unique = {(problem.place, problem.cause["en"]): problem for problem in problems}
        raise KenteiError(*sorted(unique.values(), key=lambda problem: problem.place.line))
    return list(subjects.values())


def _inputs_of(parent: Map) -> Map:
    inputs = parent.get("inputs")
    return inputs if isinstance(inputs, Map) else Map()


def _refuse_strangers(inputs: Map, plan: Plan, problems: list[Problem]) -> None:
    kinds = plan.kinds.values()
    for key in inputs:
        if not any(input_named(kind, key) for kind in kinds):
            remedy = suggestion(key, {name for kind in kinds for name in kind.accepts()})
            cause = say("input.not_an_input", name=shortened(key), kind=plan.data["id"])
            problems.append(Problem(cause, inputs.key(key).place(f"inputs.{key}"), remedy))
