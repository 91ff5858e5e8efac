"""A record's inputs and rules, ready to be run again."""

import os
from collections.abc import Sequence
from dataclasses import replace
from typing import TYPE_CHECKING

from kentei.errors import KenteiError, Place, Problem
from kentei.load.library import PackFiles
from kentei.load.nodes import Source, from_python
from kentei.plan.plan import Plan
from kentei.plans import plan_of
from kentei.read.submission import Submission, read_subjects, submission_of
from kentei.record.canonical import digest_of_record
from kentei.record.making import Record
from kentei.record.opening import open_record
from kentei.results.run import Run
from kentei.wording import say, shortened

if TYPE_CHECKING:
    from kentei.tabular.table import Table


def intact_record(path: str | os.PathLike[str]) -> Record:
    record = open_record(path)
    if digest_of_record(record.data) != record.digest:
        problem = Problem(say("record.not_intact"), Place(str(path)), say("record.see_verify"))
        raise KenteiError(problem)
    return record


def reopened(path: str | os.PathLike[str], only: Sequence[str] = ()) -> "Run | Table":
    """A record's subjects under its own rules. `only` takes the place of the record's own."""
    record = intact_record(path)
    if only:
        record = replace(record, data=record.data | {"only": list(only)})
    if "table" not in record.data:
        return run_in(record, str(path))
    # Imported late: it loads Polars.
    from kentei.record.tables import table_in

    return table_in(record, str(path))


def refuse_options(path: str | os.PathLike[str], given: dict[str, object]) -> None:
    """Those that would choose other rules or inputs than the record's own."""
    if options := ", ".join(name for name, value in given.items() if value):
        raise KenteiError(Problem(say("record.own_rules", options=options), Place(str(path))))


def plan_in(record: Record) -> Plan:
    """Compiled from the record's own texts. Their names are labels, and never opened."""
    rules = record.data["rules"]
    return plan_of(PackFiles(tuple(rules["layers"]), rules["texts"]))


def submission_in(record: Record, name: str = "") -> Submission:
    return submission_of(from_python(record.data["submission"], Source(name)))


def run_in(record: Record, name: str = "") -> Run:
    """The run that the record of a submission was made from. `name` is its file, for errors."""
    plan, submission = plan_in(record), submission_in(record, name)
    if (said := submission.pack.strip()).rstrip("@") not in (plan.data["id"], plan.reference):
        cause = say("record.other_pack", said=shortened(said), held=plan.reference)
        raise KenteiError(Problem(cause, Place(name, field="pack")))
    subjects = read_subjects(submission, plan)
    return Run(plan, subjects, submission.project, record.data["only"], submission)
