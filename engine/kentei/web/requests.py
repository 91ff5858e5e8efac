"""What the routes take from a request. A body is read on the event loop, and parsed off it."""

import asyncio
from collections.abc import AsyncIterator
from typing import Annotated

from fastapi import Depends, Request

from kentei.errors import Problem
from kentei.load.document import parse_document
from kentei.load.nodes import Item
from kentei.load.text import decode
from kentei.web.answers import Refused
from kentei.web.settings import Settings
from kentei.web.shelf import Shelf
from kentei.wording import Language, say


def settings_of(request: Request) -> Settings:
    settings: Settings = request.app.state.settings
    return settings


async def _language(request: Request, lang: Language | None = None) -> Language:
    return lang or settings_of(request).lang


def _shelf(request: Request) -> Shelf:
    """Afresh for each request, so that an edit to the rules shows at once."""
    return Shelf(settings_of(request).rules)


async def _body(request: Request, most: int) -> bytes:
    settings, content = settings_of(request), bytearray()
    cause = say("input.too_large", megabytes=f"{most / 2**20:.3g}")
    too_large = Refused(413, Problem(cause, remedy=say("input.split_file")))
    if int(request.headers.get("content-length", 0)) > most:
        raise too_large
    chunks = request.stream()
    try:
        async with asyncio.timeout(settings.body_seconds):
            while chunk := await asyncio.wait_for(anext(chunks, b""), settings.silence_seconds):
                if len(content) + len(chunk) > most:
                    raise too_large
                content += chunk
    except TimeoutError:
        raise Refused(408, Problem(say("web.too_slow"))) from None
    return bytes(content)


async def _small_body(request: Request) -> bytes:
    return await _body(request, settings_of(request).submission_bytes)


def _document(body: Annotated[bytes, Depends(_small_body)]) -> Item:
    return parse_document(decode(body, ""), "")


async def _upload(request: Request) -> AsyncIterator[bytes]:
    """Large files take turns once they have arrived, which leaves threads for the form."""
    content = await _body(request, settings_of(request).upload_bytes)
    async with request.app.state.upload_turns:
        yield content


Lang = Annotated[Language, Depends(_language)]
Packs = Annotated[Shelf, Depends(_shelf)]
Document = Annotated[Item, Depends(_document)]
Uploaded = Annotated[bytes, Depends(_upload)]
