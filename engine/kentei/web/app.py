"""Put the routes together, and turn every error into an answer."""

import asyncio
import os
import traceback

from fastapi import FastAPI, Request, Response
from fastapi.exceptions import RequestValidationError
from starlette.exceptions import HTTPException
from starlette.requests import ClientDisconnect
from starlette.types import ASGIApp

from kentei.errors import KenteiError, Place, Problem
from kentei.version import __version__
from kentei.web.answers import Refused, refusal
from kentei.web.guard import Guard
from kentei.web.requests import settings_of
from kentei.web.routes import api, assets, browse, form, upload
from kentei.web.settings import Settings
from kentei.wording import LANGUAGES, say, verbatim

_UPLOADS_AT_ONCE = 2


def app_of(settings: Settings) -> ASGIApp:
    app = FastAPI(title="kentei", version=__version__, openapi_url=None, redirect_slashes=False)
    app.state.settings = settings
    app.state.upload_turns = asyncio.Semaphore(_UPLOADS_AT_ONCE)
    app.include_router(api.router, prefix="/api")
    for part in (form, upload, browse):
        app.include_router(part.router, prefix="/page", include_in_schema=False)
    app.include_router(assets.router, include_in_schema=False)
    for known in (KenteiError, RequestValidationError, HTTPException, ClientDisconnect, Exception):
        app.add_exception_handler(known, _refuse)
    return Guard(app, settings)


def _refuse(request: Request, error: Exception) -> Response:
    asked = request.query_params.get("lang")
    lang = next((each for each in LANGUAGES if each == asked), settings_of(request).lang)
    response = refusal(*_fault(error), lang)
    if isinstance(error, HTTPException):
        response.headers.update(error.headers or {})
    if response.status_code == 408:
        response.headers["connection"] = "close"
    return response


def _fault(error: Exception) -> tuple[int, list[Problem]]:
    match error:
        case KenteiError():
            return error.status if isinstance(error, Refused) else 422, list(error.problems)
        case RequestValidationError():
            return 422, [
                Problem(verbatim(each["msg"]), Place(field=str(each["loc"][1])))
                for each in error.errors()
            ]
        case HTTPException():
            return error.status_code, [Problem(verbatim(error.detail))]
        case ClientDisconnect():
            return 400, [Problem(say("web.too_slow"))]
    if os.environ.get("KENTEI_DEBUG"):
        traceback.print_exception(error)
    return 500, [Problem(say("input.internal", error=repr(error)))]
