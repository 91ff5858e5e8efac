"""Audit a pack: which clauses are encoded, which are tested, and how well."""

from collections.abc import Iterable
from dataclasses import replace

from kentei.api import RulesFolder
from kentei.evaluate.frame import Frame
from kentei.load.library import Edition, Library
from kentei.plan.plan import Plan
from kentei.plans import plan_of
from kentei.read.submission import SubmissionSource, open_submission, read_subjects
from kentei.results.run import frames_of
from kentei.review.coverage.assemble import coverage_of
from kentei.review.coverage.measure import measure
from kentei.review.coverage.model import Coverage
from kentei.review.examples import load_examples
from kentei.wording import Language


def coverage(
    pack: str,
    submission: SubmissionSource | None = None,
    *,
    mutate: bool = False,
    rules: RulesFolder = None,
    as_of: str | None = None,
    lang: Language = "en",
) -> Coverage:
    """Each clause of a pack or pack@edition, with its rules and the examples that exercise it.

    With a submission, also the clauses that it reaches. `mutate` adds the changes to the rules
    that no example notices, and may take a minute. Raises KenteiError.
    """
    library = Library(rules)
    edition = library.find(pack, as_of)
    frames = None
    if submission is not None:
        frames = submitted_frames(plan_of(library.files(edition)), submission)
    return edition_coverage(library, edition, frames, mutate, lang)


def edition_coverage(
    library: Library, edition: Edition, frames: Iterable[Frame] | None, mutate: bool, lang: Language
) -> Coverage:
    plan = plan_of(library.files(edition))
    measured = measure(plan, load_examples(library, edition), frames)
    found = coverage_of(measured, lang)
    if not mutate:
        return found
    # Imported late, with the compiler.
    from kentei.review.mutation.run import mutation_of

    return replace(found, mutation=mutation_of(plan, measured.examples))


def submitted_frames(plan: Plan, source: SubmissionSource) -> list[Frame]:
    subjects = read_subjects(open_submission(source), plan)
    kinds = dict.fromkeys(subject.kind for subject in subjects)
    return frames_of(plan, [[each for each in subjects if each.kind == kind] for kind in kinds])
