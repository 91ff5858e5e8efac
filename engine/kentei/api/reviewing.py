"""Audit a pack: which clauses are encoded, which are tested, and how well."""

from collections.abc import Mapping
from dataclasses import replace
from typing import TYPE_CHECKING

from kentei.api import RulesFolder
from kentei.api.sources import open_source
from kentei.errors import KenteiError, Problem
from kentei.load.library import Edition, Library
from kentei.plans import plan_of
from kentei.read.submission import SubmissionSource, open_submission, read_subjects
from kentei.results.run import Run
from kentei.review.coverage.assemble import coverage_of
from kentei.review.coverage.measure import measure
from kentei.review.coverage.model import Coverage
from kentei.review.examples import load_examples
from kentei.tabular.options import SourceOptions, is_table
from kentei.wording import Language, say

if TYPE_CHECKING:
    from kentei.tabular.table import Table


def coverage(
    pack: str,
    submission: SubmissionSource | None = None,
    *,
    kind: str | None = None,
    mutate: bool = False,
    rules: RulesFolder = None,
    as_of: str | None = None,
    lang: Language = "en",
) -> Coverage:
    """Each clause of a pack or pack@edition, with its rules and the examples that exercise it.

    With a submission, or a table of subjects of one `kind`, also the clauses that it reaches.
    `mutate` adds the changes to the rules that no example notices, and may take a minute.
    Raises KenteiError.
    """
    library = Library(rules)
    if submission is None:
        return edition_coverage(library, library.find(pack, as_of), None, mutate, lang)
    source = subjects_under(pack, submission, SourceOptions(kind=kind), library, as_of)
    return edition_coverage(library, library.find(source.plan.reference), source, mutate, lang)


def edition_coverage(
    library: Library, edition: Edition, source: "Run | Table | None", mutate: bool, lang: Language
) -> Coverage:
    plan = source.plan if source else plan_of(library.files(edition))
    measured = measure(plan, load_examples(library, edition), source)
    found = coverage_of(measured, lang)
    if not mutate:
        return found
    # Imported late, with the compiler.
    from kentei.review.mutation.run import mutation_of

    return replace(found, mutation=mutation_of(plan, measured.examples))


def subjects_under(
    pack: str | None,
    file: SubmissionSource,
    options: SourceOptions,
    library: Library,
    as_of: str | None,
) -> "Run | Table":
    """A pack@edition outranks what the file names; a bare pack leaves the edition to the file."""
    if not isinstance(file, Mapping):
        if is_table(file, options):
            options = replace(options, pack=pack or options.pack)
        if options != SourceOptions() or is_table(file, options) or pack is None:
            return open_source(file, options, library, as_of=as_of)
    submission = open_submission(file)
    named = submission.pack.strip()
    edition = library.find(pack if pack and pack != named.partition("@")[0] else named, as_of)
    if named.partition("@")[0] not in {each.id for each in library.lineage(edition)}:
        cause = say("coverage.other_pack", submitted=named, pack=pack)
        raise KenteiError(Problem(cause, submission.pack.place("pack"), say("coverage.drop_pack")))
    plan = plan_of(library.files(edition))
    return Run(plan, read_subjects(submission, plan))
