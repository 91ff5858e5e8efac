"""Find the values of one input with which a subject passes."""

from collections.abc import Sequence

from kentei.api import RulesFolder
from kentei.api.checking import run_of
from kentei.errors import KenteiError, Problem
from kentei.evaluate.verdicts import Verdict
from kentei.load.library import Library
from kentei.read.submission import SubmissionSource, open_submission
from kentei.results.caveats import reading_texts, warnings_of
from kentei.results.model import pack_used, worst
from kentei.results.run import Run, chosen_checks, frames_of, require_checks
from kentei.sizing.model import Solution
from kentei.sizing.search import Found, search_choices, search_numbers
from kentei.sizing.target import Target, target_of
from kentei.wording import Language, say


def solve(
    submission: SubmissionSource,
    subject: str,
    input: str,
    *,
    check: str | Sequence[str] | None = None,
    rules: RulesFolder = None,
    as_of: str | None = None,
    lang: Language = "en",
) -> Solution:
    """Vary one input of one subject, keeping the others as given. Raises KenteiError."""
    run = run_of(open_submission(submission), Library(rules), check or (), as_of)
    return solve_run(run, subject, input, lang)


def solve_run(run: Run, subject_id: str, name: str, lang: Language) -> Solution:
    """Every check of the subject counts, or else those of `run.only`."""
    subject = run.subject(subject_id)
    kind, only = run.plan.kind(subject.kind), list(dict.fromkeys(run.only))
    require_checks([kind], only)
    target, checks = target_of(kind, subject, name), chosen_checks(kind, only)
    current = target.current()
    if isinstance(current, str) or target.step["type"] == "text":
        found = search_choices(target, checks, current, lang)
    else:
        found = search_numbers(target, checks, current, lang)
    return Solution(
        pack=pack_used(run.plan),
        subject=subject.id,
        input=target.label,
        unit=target.step["unit"],
        only=only,
        verdict=_verdict(target, found),
        given=None if current is None else found.trials[current],
        ranges=found.ranges,
        options=found.options,
        nearest=found.nearest,
        warnings=[*warnings_of(run.plan, only, lang), *_caveats(target, checks, lang)],
        readings=reading_texts(run.plan, found.trials.readings(), lang),
    )


def _verdict(target: Target, found: Found) -> Verdict:
    if found.nearest is None:
        passes = any(option.verdict == "pass" for option in found.options)
        return "pass" if passes else worst(each.verdict for each in found.ranges)
    if found.nearest.verdict != "refused":
        return found.nearest.verdict
    # No value mends the contradiction, so the submission is wrong, as `check` would say.
    frames_of(target.kind.plan, [[target.subject]])
    cause = say("solve.all_refused", name=target.label, reason=found.nearest.blockers[0].reason)
    raise KenteiError(Problem(cause, target.subject.place))


def _caveats(target: Target, checks: Sequence[str], lang: Language) -> list[str]:
    caveats = []
    if target.step["id"] not in target.kind.upstream(checks):
        caveats.append(say("solve.unread", name=target.label))
    if kept := target.kept_overrides():
        caveats.append(say("solve.kept", names=", ".join(kept), name=target.label))
    return [caveat[lang] for caveat in caveats]
