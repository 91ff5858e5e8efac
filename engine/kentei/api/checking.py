"""Check a submission, and explain one of its figures."""

from collections.abc import Sequence
from typing import TYPE_CHECKING

from kentei.api import RulesFolder, names
from kentei.load.library import Library
from kentei.plans import load_plan
from kentei.read.submission import Submission, SubmissionSource, open_submission, read_subjects
from kentei.results.caveats import warnings_of
from kentei.results.model import Result
from kentei.results.run import Run, frames_of
from kentei.wording import Language

if TYPE_CHECKING:
    from kentei.trace.explanation import Explanation


def check(
    submission: SubmissionSource,
    *,
    only: Sequence[str] = (),
    rules: RulesFolder = None,
    as_of: str | None = None,
    lang: Language = "en",
) -> Result:
    """Check a YAML or JSON file, or the same structure in memory. Raises KenteiError."""
    return run_of(open_submission(submission), Library(rules), only, as_of).result(lang)


def explain(
    submission: SubmissionSource,
    subject: str,
    name: str,
    *,
    rules: RulesFolder = None,
    as_of: str | None = None,
    lang: Language = "en",
) -> "Explanation":
    """Derive one value or check of one subject, down to the inputs."""
    run = run_of(open_submission(submission), Library(rules), as_of=as_of)
    return explain_run(run, subject, name, lang)


def run_of(
    submission: Submission, library: Library, only: Sequence[str] = (), as_of: str | None = None
) -> Run:
    plan = load_plan(submission.pack.strip(), library, as_of, submission.pack.place("pack"))
    return Run(
        plan, read_subjects(submission, plan), submission.project, list(names(only)), submission
    )


def explain_run(run: Run, subject_id: str, name: str, lang: Language) -> "Explanation":
    from kentei.trace.explanation import explain_subject

    subject = run.subject(subject_id)
    (frame,) = frames_of(run.plan, [[subject]])
    return explain_subject(frame, subject, name, warnings_of(run.plan, (), lang), lang)
