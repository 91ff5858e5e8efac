"""The whole sheet."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from kentei.evaluate.verdicts import VERDICTS
from kentei.output.priority_list import PriorityRow
from kentei.plan.plan import Kind, Plan
from kentei.read.subject import Subject
from kentei.results.model import CheckResult, Placing, Result, SubjectResult
from kentei.results.ranking import is_ranked, ranked_by
from kentei.results.run import Run, frames_of
from kentei.sheet.census import Census, census_of
from kentei.sheet.charts import histogram
from kentei.sheet.grids import with_unit
from kentei.sheet.steps import shown_value
from kentei.sheet.subjects import Pages, pages_of
from kentei.sheet.templates import rendered, stylesheet
from kentei.version import __version__
from kentei.wording import Language, say

MOST_IN_FULL = 30
"""More subjects than this are summed up, and only some are worked."""


@dataclass
class Contents:
    plan: Plan
    result: Result
    """The verdict and caveats of the whole run, with the subjects whose checks are listed."""
    worked: Sequence[Subject]
    """Each has its result among the listed ones."""
    total: int
    record_digest: str
    census: Census | None = None
    ranking: dict[str, list[PriorityRow]] = field(default_factory=dict)
    """By kind: its subjects, or the first of them."""
    rank_totals: dict[str, tuple[int, int]] = field(default_factory=dict)
    """Where those are only the first: how many are ranked, and how many undecided."""
    errors: Sequence[str] = ()
    """Why the first rows of a table that could not be read were not."""


def run_sheet(run: Run, lang: Language, record_digest: str, named: Sequence[str] = ()) -> str:
    """Every subject is worked; or those that are `named`; or, of very many, the worst."""
    result = run.result(lang)
    chosen = [run.subject(name) for name in dict.fromkeys(named)]
    contents = Contents(run.plan, result, chosen or run.subjects, len(run.subjects), record_digest)
    for each in result.subjects:
        if is_ranked(run.plan.kinds[each.kind], run.only):
            row = PriorityRow(each.id, each.verdict, each.rank, each.placing or Placing({}))
            contents.ranking.setdefault(each.kind, []).append(row)
    if len(run.subjects) > MOST_IN_FULL:
        contents.census = census_of(result.subjects)
        contents.worked = chosen or [run.subjects[row] for row in contents.census.worst]
        listed = [result.subject(each.id) for each in contents.worked]
        contents.result = replace(result, subjects=listed)
    return sheet_of(contents, lang)


def sheet_of(contents: Contents, lang: Language) -> str:
    plan, result, census = contents.plan, contents.result, contents.census
    pages = [
        pages_of(frames_of(plan, [[each]])[0], each, own, result.partial, lang)
        for each in contents.worked
        if (own := result.subject(each.id)).checks or not result.partial
    ]
    titles = (say(f"sheet.{key}")[lang] for key in ("histogram", "largest_ratio", "count"))
    chart = histogram(census.ratios, *titles) if census and census.ratios.any() else None
    return str(
        rendered(
            "sheet.html",
            lang,
            **vars(contents),
            pages=pages,
            rows=_worst_first(result.subjects),
            histogram=chart,
            numbers=_note_numbers(pages),
            anchors={each.result.id: f"s{index}" for index, each in enumerate(pages, 1)},
            key_figures=lambda subject: _key_figures(plan.kinds[subject.kind], subject, lang),
            ranked_by=ranked_by,
            shown=lambda step, value: with_unit(shown_value(step, value, lang)),
            most=MOST_IN_FULL,
            version=__version__,
            style=stylesheet("sheet", "steps", "pictures"),
        )
    )


def _worst_first(subjects: list[SubjectResult]) -> list[tuple[SubjectResult, str, CheckResult]]:
    rows = [(each, name, check) for each in subjects for name, check in each.checks.items()]
    applied = (row for row in rows if row[2].verdict != "not_applicable")
    return sorted(applied, key=lambda row: -VERDICTS.index(row[2].verdict))


def _key_figures(kind: Kind, subject: SubjectResult, lang: Language) -> list[tuple[str, str]]:
    steps = (kind.steps[name] for name in kind.data["summary"] if name in subject.values)
    return [
        (step["title"][lang], with_unit(shown_value(step, subject.values[step["id"]].value, lang)))
        for step in steps
    ]


def _note_numbers(pages: list[Pages]) -> dict[str, tuple[int, str]]:
    """Each note's number, and the subject under which it is printed."""
    numbers: dict[str, tuple[int, str]] = {}
    for each in pages:
        for note in each.notes:
            numbers.setdefault(note, (len(numbers) + 1, each.result.id))
    return numbers
