"""Write the calculation sheet of a submission."""

from collections.abc import Sequence

from kentei.api import RulesFolder
from kentei.api.checking import run_of
from kentei.load.library import Library
from kentei.read.submission import SubmissionSource, open_submission
from kentei.record.making import record_of
from kentei.sheet.document import run_sheet
from kentei.wording import Language


def make_sheet(
    submission: SubmissionSource,
    *,
    only: Sequence[str] = (),
    subjects: Sequence[str] = (),
    rules: RulesFolder = None,
    as_of: str | None = None,
    lang: Language = "en",
) -> str:
    """The sheet as one self-contained HTML page. With `subjects`, only those are worked in full."""
    opened = open_submission(submission)
    run = run_of(opened, Library(rules), only, as_of)
    named = [subjects] if isinstance(subjects, str) else subjects
    return run_sheet(run, lang, record_of(opened, run).digest, named)
