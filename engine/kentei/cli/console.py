"""What the subcommands share: common options, and writing to standard output."""

import argparse
import json
import os
import shutil
import sys
from collections.abc import Iterable
from datetime import date

from kentei.output.terminal import Terminal


def add_format(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--format", choices=("text", "json"), default="text")


def add_as_of(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--as-of", metavar="DATE", type=_day, help="use the edition in force on this day"
    )


def _day(text: str) -> str:
    try:
        return date.fromisoformat(text.replace("/", "-")).isoformat()
    except ValueError:
        raise argparse.ArgumentTypeError(f"{text!r} is not a date; write YYYY-MM-DD") from None


def terminal_of(options: argparse.Namespace) -> Terminal:
    # The old Windows console prints colour codes as text.
    capable = sys.platform != "win32" or "WT_SESSION" in os.environ
    colour = sys.stdout.isatty() and capable and not os.environ.get("NO_COLOR")
    return Terminal(options.lang, max(shutil.get_terminal_size((110, 24)).columns - 1, 40), colour)


def write_lines(lines: Iterable[str]) -> None:
    """All or nothing: an error raised on the way leaves no half-written output."""
    sys.stdout.write("".join(f"{line}\n" for line in lines))


def write_json(data: object) -> None:
    """In ASCII, which reads the same whatever the console's code page."""
    print(json.dumps(data, indent=2 if sys.stdout.isatty() else None, allow_nan=False))
