"""The result of a check, as the Python API returns it and as `--format json` prints it."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Any

from kentei.evaluate.verdicts import VERDICTS, Verdict
from kentei.plan.plan import Plan

_EXIT_STATUS = {"fail": 1, "error": 2, "incomplete": 3, "out_of_scope": 3}


def worst(verdicts: Iterable[Verdict]) -> Verdict:
    return max(verdicts, key=VERDICTS.index, default="not_applicable")


def exit_status(verdict: Verdict) -> int:
    return _EXIT_STATUS.get(verdict, 0)


@dataclass(frozen=True)
class Figure:
    value: Any
    """A number, text or boolean; a list, over a list input; or a dict, over named cases."""
    unit: str


@dataclass(frozen=True)
class CheckResult:
    verdict: Verdict
    ratio: float | None
    clause: str
    basis: str
    missing: list[str] = field(default_factory=list)
    reason: str | None = None
    governs: str | None = None
    advice: list[str] = field(default_factory=list)
    readings: list[str] = field(default_factory=list)
    """The inferred readings that this verdict rests on; the result has their text."""


@dataclass(frozen=True)
class Placing:
    """What a subject's rank rests on, or what keeps it undecided."""

    figures: dict[str, Any]
    missing: list[str] = field(default_factory=list)
    reason: str | None = None


@dataclass(frozen=True)
class SubjectResult:
    id: str
    kind: str
    verdict: Verdict
    values: dict[str, Figure]
    checks: dict[str, CheckResult]
    rank: int | None = None
    errors: list[dict[str, Any]] = field(default_factory=list)
    """Why a table's row could not be read."""
    placing: Placing | None = None


@dataclass(frozen=True)
class PackUsed:
    id: str
    edition: str
    digest: str


def pack_used(plan: Plan) -> PackUsed:
    return PackUsed(plan.data["id"], plan.data["edition"], plan.data["digest"])


@dataclass(frozen=True)
class NotChecked:
    """What even a `pass` says nothing about."""

    kinds: list[str]
    referred: dict[str, str]
    """Each clause that is left to another document, with that document."""
    not_encoded: list[str]


@dataclass(frozen=True)
class Result:
    pack: PackUsed
    project: str
    verdict: Verdict
    only: list[str]
    warnings: list[str]
    subjects: list[SubjectResult]
    readings: dict[str, str]
    not_checked: NotChecked
    ranked_kinds: frozenset[str] = frozenset()

    @property
    def partial(self) -> bool:
        return bool(self.only)

    def subject(self, id: str) -> SubjectResult:
        for subject in self.subjects:
            if subject.id == id:
                return subject
        raise KeyError(id)

    def to_dict(self) -> dict[str, Any]:
        return {
            "format": 1,
            "pack": dict(vars(self.pack)),
            "project": self.project,
            "verdict": self.verdict,
            "partial": self.partial,
            "only": self.only,
            "warnings": self.warnings,
            "subjects": [self._subject_dict(subject) for subject in self.subjects],
            "readings": self.readings,
            "not_checked": dict(vars(self.not_checked)),
        }

    def _subject_dict(self, subject: SubjectResult) -> dict[str, Any]:
        return {
            "id": subject.id,
            "kind": subject.kind,
            "verdict": subject.verdict,
            **({"rank": subject.rank} if subject.kind in self.ranked_kinds else {}),
            **({"errors": subject.errors} if subject.errors else {}),
            "values": {name: dict(vars(figure)) for name, figure in subject.values.items()},
            "checks": {name: dict(vars(check)) for name, check in subject.checks.items()},
        }
