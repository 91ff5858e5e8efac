"""Refuse what another site sends, and tell the browser to run nothing but the page's own files."""

from fastapi.datastructures import Headers
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from kentei.errors import Place, Problem
from kentei.web.answers import refusal
from kentei.web.hosts import is_own_host, is_own_origin
from kentei.web.settings import Settings
from kentei.wording import say, shortened

_POLICY = (
    "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; "
    "base-uri 'none'; form-action 'none'; frame-ancestors 'none'; "
    "require-trusted-types-for 'script'; trusted-types 'none'"
)
_HEADERS = [
    (b"content-security-policy", _POLICY.encode()),
    (b"x-content-type-options", b"nosniff"),
    (b"cross-origin-resource-policy", b"same-origin"),
    (b"referrer-policy", b"same-origin"),
    (b"cache-control", b"no-store"),
]


class Guard:
    def __init__(self, app: ASGIApp, settings: Settings) -> None:
        self.app, self.settings = app, settings

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        async def with_headers(message: Message) -> None:
            if message["type"] == "http.response.start":
                message["headers"] = [*message["headers"], *_HEADERS]
            await send(message)

        problem = self._foreign(scope)
        answer = refusal(403, [problem], self.settings.lang) if problem else self.app
        await answer(scope, receive, with_headers)

    def _foreign(self, scope: Scope) -> Problem | None:
        headers = Headers(scope=scope)
        host = headers.get("host", "")
        if not is_own_host(host, self.settings):
            cause = say("web.foreign_host", host=shortened(host))
            return Problem(cause, Place(field="Host"), say("web.allow_host"))
        own = all(is_own_origin(origin, host) for origin in headers.getlist("origin"))
        # A browser sends no Origin with a plain GET. A link to the page itself is welcome.
        embedded = headers.get("sec-fetch-site") in ("cross-site", "same-site")
        if not own or (embedded and scope["path"] != "/"):
            return Problem(say("web.foreign_origin"), Place(field="Origin"))
        return None
