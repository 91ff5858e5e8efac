"""Verify a record: its digest, its rules, and every figure worked out again."""

from dataclasses import asdict, dataclass, field
from typing import Any

from kentei.errors import KenteiError
from kentei.load.library import Library
from kentei.plan.plan import Plan
from kentei.record.canonical import digest_of_record
from kentei.record.differences import Difference, first_difference
from kentei.record.making import Record, findings_of, pack_named
from kentei.record.opening import Damaged, RecordSource, open_record, source_name
from kentei.record.provenance import Provenance, provenance_of
from kentei.record.reopening import plan_in, run_in
from kentei.results.caveats import warnings_of
from kentei.wording import Language

_FIRST_PROBLEMS = 3
_TAKEN_AS_IS = ("format", "digest", "engine", "only", "rules")


@dataclass(frozen=True)
class Verification:
    same: bool = False
    """The digest fits, and the replay gives every step and verdict again."""
    digest: str | None = None
    """Of the record's content as it is now. None if the file is no record."""
    intact: bool = False
    """That is the digest which the record states."""
    difference: Difference | None = None
    problem: str | None = None
    """Why it could not be replayed."""
    verdict: str | None = None
    """As replayed."""
    subjects: int = 0
    pack: str | None = None
    rules: Provenance | None = None
    engine: str | None = None
    """The version that wrote it."""
    partial: bool = False
    warnings: list[str] = field(default_factory=list)

    def to_dict(self) -> dict[str, Any]:
        return {"format": 1, **asdict(self)}


def verify_record(source: RecordSource, library: Library, lang: Language) -> Verification:
    try:
        record = open_record(source)
    except Damaged as error:
        return Verification(problem=error.describe(lang))
    data, digest = record.data, digest_of_record(record.data)
    facts: dict[str, Any] = {
        "digest": digest,
        "intact": digest == data["digest"],
        "engine": data["engine"],
        "partial": bool(data["only"]),
    }
    try:
        plan = plan_in(record)
    except KenteiError as error:
        return Verification(**facts, problem=error.describe(lang, _FIRST_PROBLEMS))
    facts |= {
        "pack": plan.reference,
        "rules": provenance_of(plan.files, plan.reference, library),
        "warnings": warnings_of(plan, data["only"], lang),
    }
    try:
        found, difference = _replayed(record, plan, source_name(source))
    except KenteiError as error:
        return Verification(**facts, problem=error.describe(lang, _FIRST_PROBLEMS))
    same = facts["intact"] and difference is None
    return Verification(same, **facts, **found, difference=difference)


def _replayed(record: Record, plan: Plan, name: str) -> tuple[dict[str, Any], Difference | None]:
    data, inputs = record.data, "table" if "table" in record.data else "submission"
    about = {"pack": pack_named(plan, data["rules"]["texts"]), "partial": bool(data["only"])}
    claimed = {key: each for key, each in data.items() if key not in (*_TAKEN_AS_IS, inputs)}
    if inputs == "submission":
        findings = findings_of(run_in(record, name))
        size, difference = len(findings["subjects"]), first_difference(claimed, findings | about)
    else:
        # Imported late: it loads Polars.
        from kentei.record.tables import table_difference, table_findings, table_in

        found = table_findings(table_in(record, name))
        findings, size = found.data, found.size
        difference = table_difference(claimed, findings | about, found.ids)
    return {"verdict": findings["verdict"], "subjects": size}, difference
