"""The routes of the Upload page. No file is kept, so each request brings its files again."""

from io import BytesIO
from itertools import accumulate
from typing import Annotated

from fastapi import APIRouter, Depends, Query, Response

from kentei.api.sources import open_source
from kentei.errors import KenteiError, Place, Problem
from kentei.output.template_workbook import write_template
from kentei.results.run import Run
from kentei.tabular.options import SourceOptions, Upload, is_table
from kentei.tabular.table import Table
from kentei.web.answers import answer, attachment
from kentei.web.downloads import Download, content_of
from kentei.web.grids import grids_of
from kentei.web.opening import subject_draft
from kentei.web.requests import Lang, Packs, Uploaded
from kentei.wording import say

router = APIRouter()
Texts = Annotated[list[str] | None, Query()]


def _source(
    content: Uploaded,
    packs: Packs,
    name: Annotated[list[str], Query()],
    size: Annotated[list[int], Query()],
    pack: str | None = None,
    kind: str | None = None,
    setting: Texts = None,
) -> Run | Table:
    """The body is the files end to end: the subjects, then any tables of list items."""
    if len(name) != len(size) or sum(size) != len(content) or min(size) < 0:
        raise KenteiError(Problem(say("web.not_whole"), Place(field="size")))
    spans = zip(name, size, accumulate(size), strict=True)
    first, *lists = (Upload(each, content[end - length : end]) for each, length, end in spans)
    settings = {key: text for key, _, text in (each.partition("=") for each in setting or [])}
    options = SourceOptions(pack, kind, settings, [(None, each) for each in lists] or ())
    if not lists and not is_table(first, options):
        options = SourceOptions()
    return open_source(first, options, packs)


Source = Annotated[Run | Table, Depends(_source)]


@router.post("/results")
def results(source: Source, lang: Lang) -> Response:
    return answer(grids_of(source, lang))


@router.post("/row")
def row(source: Source, id: str) -> Response:
    return answer(subject_draft(source.subject(id), source.plan))


@router.post("/export")
def export(source: Source, what: Download, lang: Lang) -> Response:
    return attachment(content_of(source, what, lang))


@router.get("/template")
def template(pack: str, packs: Packs, lang: Lang, kind: str | None = None) -> Response:
    plan, stream = packs.plan(pack), BytesIO()
    write_template(stream, [plan.kind(name) for name in ([kind] if kind else plan.kinds)], lang)
    return attachment(stream.getvalue())
