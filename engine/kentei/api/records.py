"""Write the audit record of a run, and verify one."""

from collections.abc import Sequence

from kentei.api import RulesFolder
from kentei.api.checking import run_of
from kentei.load.library import Library
from kentei.read.submission import SubmissionSource, open_submission
from kentei.record.making import Record, record_of
from kentei.record.opening import RecordSource
from kentei.record.replay import Verification, verify_record
from kentei.wording import Language


def make_record(
    submission: SubmissionSource,
    *,
    only: Sequence[str] = (),
    rules: RulesFolder = None,
    as_of: str | None = None,
) -> Record:
    """Check a submission, and return its inputs, rules, steps and verdicts under one digest."""
    opened = open_submission(submission)
    return record_of(opened, run_of(opened, Library(rules), only, as_of))


def verify(
    record: RecordSource, *, rules: RulesFolder = None, lang: Language = "en"
) -> Verification:
    """Replay a record from its own rules, which are compared with the shipped ones and `rules`.

    Raises KenteiError only if the file cannot be opened or is of a later format.
    """
    return verify_record(record, Library(rules), lang)
