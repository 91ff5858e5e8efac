"""The whole sheet."""

from collections import Counter

from kentei.evaluate.verdicts import PASS, VERDICTS, Verdict
from kentei.plan.plan import Kind
from kentei.results.model import CheckResult, SubjectResult
from kentei.results.ranking import ranked_by
from kentei.results.run import frames_of
from kentei.sheet.charts import histogram
from kentei.sheet.contents import Contents
from kentei.sheet.grids import with_unit
from kentei.sheet.steps import shown_value
from kentei.sheet.subjects import Pages, pages_of
from kentei.sheet.templates import rendered, stylesheet
from kentei.version import __version__
from kentei.wording import Language, say


def sheet_html(contents: Contents, record_digest: str) -> str:
    summary, lang, plan = contents.summary, contents.summary.lang, contents.summary.source.plan
    result = summary.result([held.result for held in contents.listed()])
    pages = [
        pages_of(frames_of(plan, [[subject]])[0], subject, own, result.partial, lang)
        for own, subject in contents.worked()
        if subject and (own.checks or not result.partial)
    ]
    titles = (say(f"sheet.{key}")[lang] for key in ("histogram", "largest_ratio", "count"))
    page = rendered(
        "sheet.html",
        lang,
        plan=plan,
        result=result,
        contents=contents,
        summary=summary,
        pages=pages,
        rows=_worst_first(result.subjects),
        tallies=sorted(summary.by_check.items(), key=lambda item: _shortfalls(item[1])),
        histogram=histogram(contents.histogram, *titles),
        numbers=_note_numbers(pages),
        anchors={each.result.id: f"s{index}" for index, each in enumerate(pages, 1)},
        key_figures=lambda subject: _key_figures(plan.kinds[subject.kind], subject, lang),
        ranked_by=ranked_by,
        shown=lambda step, value: with_unit(shown_value(step, value, lang)),
        record_digest=record_digest,
        version=__version__,
        style=stylesheet("sheet", "steps", "pictures"),
    )
    return f"{page}\n"


def _shortfalls(tally: Counter[Verdict]) -> list[int]:
    return [-tally[verdict] for verdict in VERDICTS[:PASS:-1]]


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
