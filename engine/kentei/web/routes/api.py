"""The public API."""

from datetime import date
from typing import Annotated

from fastapi import APIRouter, Query, Request, Response

from kentei.api.checking import run_of
from kentei.read.submission import submission_of
from kentei.web.answers import answer
from kentei.web.openapi import CHECK_BODY, CHECK_RESPONSES, described
from kentei.web.requests import Document, Lang, Packs

router = APIRouter()


@router.post("/check", operation_id="check", responses=CHECK_RESPONSES, openapi_extra=CHECK_BODY)
def check(
    document: Document,
    packs: Packs,
    lang: Lang,
    only: Annotated[list[str] | None, Query(description="Run these checks alone.")] = None,
    as_of: Annotated[date | None, Query(description="Use the edition in force then.")] = None,
) -> Response:
    """Check a submission. The answer is what `kentei check --format json` prints."""
    run = run_of(submission_of(document), packs, only or (), as_of.isoformat() if as_of else None)
    return answer(run.result(lang).to_dict())


@router.get("/openapi.json", include_in_schema=False)
def openapi(request: Request) -> Response:
    return answer(described(request.app.openapi()))
