"""A record's inputs and rules, ready to be run again."""

from kentei.errors import KenteiError, Place, Problem
from kentei.load.library import PackFiles
from kentei.load.nodes import Source, from_python
from kentei.plan.plan import Plan
from kentei.plans import plan_of
from kentei.read.submission import Submission, read_subjects, submission_of
from kentei.record.making import Record
from kentei.results.run import Run
from kentei.wording import say, shortened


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
    return Run(plan, read_subjects(submission, plan), submission.project, record.data["only"])
