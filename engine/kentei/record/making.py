"""Make the record of a run."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from kentei.errors import KenteiError, Problem
from kentei.load.library import digest_of
from kentei.load.nodes import Item, Map, Seq
from kentei.plan.plan import Plan
from kentei.read.submission import Submission
from kentei.record.canonical import digest_of_record, file_bytes
from kentei.record.subjects import recorded_subjects
from kentei.results.model import worst
from kentei.results.run import Run
from kentei.version import __version__
from kentei.wording import say

FORMAT = 1
MOST_BYTES = 256 * 2**20


@dataclass(frozen=True)
class Record:
    data: dict[str, Any]
    """As schemas/record.schema.json describes it."""

    @property
    def digest(self) -> str:
        return str(self.data["digest"])

    def to_bytes(self) -> bytes:
        """The content of a record's file."""
        content = file_bytes(self.data)
        if len(content) > MOST_BYTES:
            cause = say("record.too_large", megabytes=MOST_BYTES // 2**20)
            raise KenteiError(Problem(cause, remedy=say("record.split")))
        return content


def record_of(submission: Submission, run: Run) -> Record:
    """The record of a submission's run. Its digest depends on no path, clock or language."""
    return sealed(run.plan, run.only, {"submission": _as_typed(submission.root)}, findings_of(run))


def findings_of(run: Run) -> dict[str, Any]:
    """What replaying must give again."""
    subjects = recorded_subjects(run)
    return {"subjects": subjects, "verdict": worst(each["verdict"] for each in subjects)}


def sealed(
    plan: Plan, only: Sequence[str], inputs: dict[str, Any], findings: dict[str, Any]
) -> Record:
    texts = {name: plan.files.texts[name] for name in plan.data["files"]}
    data = {
        "format": FORMAT,
        "digest": "",
        "engine": __version__,
        "pack": pack_named(plan, texts),
        "verdict": findings["verdict"],
        "partial": bool(only),
        "only": sorted(set(only)),
        **inputs,
        **findings,
        "rules": {"layers": list(plan.files.layers), "texts": texts},
    }
    return Record(data | {"digest": digest_of_record(data)})


def pack_named(plan: Plan, texts: dict[str, str]) -> dict[str, str]:
    return {"id": plan.data["id"], "edition": plan.data["edition"], "digest": digest_of(texts)}


def _as_typed(item: Item) -> Any:
    if isinstance(item, Map):
        return {str(key): _as_typed(value) for key, value in item.items()}
    if isinstance(item, Seq):
        return [_as_typed(value) for value in item]
    return "" if item.blank else str(item)
