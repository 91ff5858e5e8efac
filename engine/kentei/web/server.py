"""Listen on a port, and serve until interrupted."""

import errno
import socket

import uvicorn

from kentei.errors import KenteiError, Problem
from kentei.web.app import app_of
from kentei.web.hosts import is_loopback
from kentei.web.settings import Settings
from kentei.wording import Text, say

_EVERY_ADDRESS = {"0.0.0.0": "127.0.0.1", "::": "::1"}


def listen(host: str, port: int) -> socket.socket:
    family = socket.AF_INET6 if ":" in host else socket.AF_INET
    try:
        listener = socket.create_server((host, port), family=family)
    except (OSError, TypeError) as error:
        if getattr(error, "errno", None) == errno.EADDRINUSE:
            problem = Problem(say("web.port_in_use", port=port), remedy=say("web.other_port"))
        else:
            why = getattr(error, "strerror", None) or error
            problem = Problem(say("web.cannot_listen", host=host, port=port, why=why))
        raise KenteiError(problem) from None
    # Connections inherit this. Without it, a body waits 40 ms behind its headers.
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    return listener


def address_of(listener: socket.socket) -> str:
    """Where a browser on this machine finds the page."""
    host, port = listener.getsockname()[:2]
    host = _EVERY_ADDRESS.get(host, host)
    return f"http://[{host}]:{port}/" if ":" in host else f"http://{host}:{port}/"


def exposure(settings: Settings) -> Text | None:
    return None if is_loopback(settings.host) else say("web.no_login", host=settings.host)


def server_of(settings: Settings) -> uvicorn.Server:
    config = uvicorn.Config(
        app_of(settings),
        lifespan="off",
        ws="none",
        log_level="critical",
        access_log=False,
        server_header=False,
        proxy_headers=False,
        timeout_graceful_shutdown=2,
    )
    return uvicorn.Server(config)
