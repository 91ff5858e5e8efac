"""Check subjects against a plan."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from kentei.errors import KenteiError, Problem, unknown
from kentei.evaluate.frame import Frame
from kentei.plan.data import Step
from kentei.plan.plan import Kind, Plan
from kentei.read.batch import Array, batch_of
from kentei.read.subject import Subject
from kentei.read.submission import Submission
from kentei.results.caveats import not_checked, reading_texts, warnings_of
from kentei.results.checks import check_results
from kentei.results.model import Result, SubjectResult, pack_used, worst
from kentei.results.ranking import UNDECIDED, is_ranked, placings, rank_keys, ranks
from kentei.results.values import figures
from kentei.wording import Language, say


@dataclass(frozen=True)
class Run:
    """All that a result, a trace, a sheet or a record is made from."""

    plan: Plan
    subjects: Sequence[Subject]
    project: str = ""
    only: Sequence[str] = ()
    submission: Submission | None = None
    """What the subjects were read from, as typed; None for a table's rows."""

    def subject(self, name: str) -> Subject:
        for subject in self.subjects:
            if subject.id == name:
                return subject
        raise unknown("subject", name, [subject.id for subject in self.subjects])

    def result(self, lang: Language = "en", brief: bool = False) -> Result:
        """If `brief`, it has only the values of each kind's summary."""
        kinds = {subject.kind: self.plan.kind(subject.kind) for subject in self.subjects}
        require_checks(list(kinds.values()), self.only)
        groups = [[each for each in self.subjects if each.kind == name] for name in kinds]
        frames = frames_of(self.plan, groups)
        by_id = {
            result.id: result
            for frame, subjects in zip(frames, groups, strict=True)
            for result in subject_results(
                frame, [each.id for each in subjects], self.only, lang, brief
            )
        }
        subjects = [by_id[subject.id] for subject in self.subjects]
        return result_of(self.plan, subjects, self.project, self.only, lang)


def frames_of(plan: Plan, groups: Sequence[Sequence[Subject]]) -> list[Frame]:
    """A frame for each group of one kind, once no subject's inputs contradict each other."""
    frames, problems = [], []
    for subjects in groups:
        kind = plan.kind(subjects[0].kind)
        frames.append(Frame(kind, batch_of(kind, subjects)))
        for step, broken in broken_constraints(frames[-1]):
            for subject in (subjects[row] for row in np.flatnonzero(broken).tolist()):
                entry = subject.entries.get(step["about"])
                cause = say(
                    "input.constraint", id=subject.id, name=step["about"], cause=step["title"]
                )
                problems.append(Problem(cause, entry.place if entry else subject.place))
    if problems:
        raise KenteiError(*problems)
    return frames


def broken_constraints(frame: Frame) -> Iterator[tuple[Step, Array]]:
    for name, step in frame.kind.constraints.items():
        if (broken := ~frame.column(name).may_hold).any():
            yield step, np.broadcast_to(broken, frame.size)


def require_checks(kinds: Sequence[Kind], only: Sequence[str]) -> None:
    """A check that no subject has would let a run pass with nothing checked."""
    known = dict.fromkeys(name for kind in kinds for name in kind.checks)
    for name in only:
        if name not in known:
            raise unknown("check", name, known)


def chosen_checks(kind: Kind, only: Sequence[str]) -> list[str]:
    return [name for name in kind.checks if not only or name in only]


def subject_results(
    frame: Frame, ids: Sequence[str], only: Sequence[str], lang: Language, brief: bool = False
) -> list[SubjectResult]:
    kind, names = frame.kind, chosen_checks(frame.kind, only)
    checks = {name: check_results(frame, name, lang) for name in names}
    wanted = kind.upstream(names) if only else set(kind.steps)
    values = figures(frame, wanted.intersection(kind.data["summary"]) if brief else wanted)
    ranked = is_ranked(kind, only)
    order = ranks(rank_keys(frame)).tolist() if ranked else [UNDECIDED] * frame.size
    placed = placings(frame, lang) if ranked else None
    return [
        SubjectResult(
            id=name,
            kind=kind.name,
            verdict=worst(results[row].verdict for results in checks.values()),
            values=values[row],
            checks={check: results[row] for check, results in checks.items()},
            rank=order[row] or None,
            placing=placed[row] if placed else None,
        )
        for row, name in enumerate(ids)
    ]


def result_of(
    plan: Plan, subjects: list[SubjectResult], project: str, only: Sequence[str], lang: Language
) -> Result:
    used = {note for each in subjects for check in each.checks.values() for note in check.readings}
    only = list(dict.fromkeys(only))
    return Result(
        pack=pack_used(plan),
        project=project,
        verdict=worst(subject.verdict for subject in subjects),
        only=only,
        warnings=warnings_of(plan, only, lang),
        subjects=subjects,
        readings=reading_texts(plan, used, lang),
        not_checked=not_checked(plan, {each.kind for each in subjects if each.checks}, lang),
        ranked_kinds=frozenset(name for name, kind in plan.kinds.items() if kind.data["rank"]),
    )
