"""Start the web page and its API."""

import argparse
import sys

from kentei.wording import say


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--port", metavar="N", type=_port, default=8000, help="8000 unless given; 0 for any"
    )
    parser.add_argument(
        "--host", type=_host, default="127.0.0.1", help="0.0.0.0 opens the page to your network"
    )
    parser.add_argument(
        "--allow-host",
        metavar="NAME",
        action="append",
        default=[],
        help="a further name that the server is reached by; repeatable",
    )
    parser.add_argument("--open", action="store_true", help="open the page in your browser")


def _port(text: str) -> int:
    if not text.isdecimal() or int(text) > 65535:
        raise argparse.ArgumentTypeError(f"{text!r} is not a port; give 0 to 65535")
    return int(text)


def _host(text: str) -> str:
    # To a socket, no name means every address.
    if not (host := text.strip(" []")):
        raise argparse.ArgumentTypeError("give an address, such as 127.0.0.1")
    return host


def run(options: argparse.Namespace) -> int:
    # Imported late: `kentei --help` loads every command.
    import webbrowser
    from threading import Thread

    from kentei.web.server import address_of, exposure, listen, server_of
    from kentei.web.settings import Settings
    from kentei.web.shelf import Shelf

    lang = options.lang
    settings = Settings(options.host, tuple(options.allow_host), options.rules, lang)
    for error in Shelf(options.rules).unread.values():
        print(error.describe(lang), file=sys.stderr)
    server = server_of(settings)
    with listen(options.host, options.port) as listener:
        if warning := exposure(settings):
            print(warning[lang], file=sys.stderr, flush=True)
        print(say("web.serving", address=address_of(listener))[lang], flush=True)
        if options.open:
            Thread(target=webbrowser.open, args=[address_of(listener)], daemon=True).start()
        server.run([listener])
    return 0
