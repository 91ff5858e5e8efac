"""The page's own files and sentences. A request picks from a list, and never names a path."""

from functools import cache
from pathlib import Path

from fastapi import APIRouter, HTTPException, Request, Response

from kentei.resources import REPORTS
from kentei.web.answers import answer
from kentei.web.requests import settings_of
from kentei.wording import sentences

router = APIRouter()

_FOLDER = REPORTS / "web"
# Not `mimetypes`, which on Windows takes the registry's word that a script is plain text.
_TYPES = {
    ".html": "text/html",
    ".css": "text/css",
    ".js": "text/javascript",
    ".svg": "image/svg+xml",
}
_AREAS = ("web", "verdict", "result", "explain", "priority", "coverage", "revision")


@cache
def _files() -> dict[str, Path]:
    paths = (path for path in _FOLDER.rglob("*") if path.suffix in _TYPES)
    return {path.relative_to(_FOLDER).as_posix(): path for path in paths}


@router.get("/page/wording")
def wording(request: Request) -> Response:
    said = {f"{area}.{key}": text for area in _AREAS for key, text in sentences(area).items()}
    return answer({"lang": settings_of(request).lang, "sentences": said})


@router.api_route("/", methods=["GET", "HEAD"])
def index() -> Response:
    return asset("index.html")


@router.get("/web/typeset.css")
def typeset_style() -> Response:
    """The sheet's own style, confined to what the sheet's code has typeset."""
    style = (REPORTS / "sheet" / "steps.css").read_text(encoding="utf-8")
    return Response(f".typeset {{\n{style}}}\n", media_type=_TYPES[".css"])


@router.get("/web/{name:path}")
def asset(name: str) -> Response:
    if (path := _files().get(name)) is None:
        raise HTTPException(404)
    return Response(path.read_bytes(), media_type=_TYPES[path.suffix])
