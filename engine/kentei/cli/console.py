"""What the subcommands share: common options, and writing to standard output."""

import argparse
import json
import os
import shutil
import sys
from collections.abc import Callable, Iterable, Sequence
from datetime import date
from pathlib import Path
from typing import TYPE_CHECKING

from kentei.errors import KenteiError, Place, Problem
from kentei.output.terminal import Terminal
from kentei.wording import say

if TYPE_CHECKING:
    from kentei.results.run import Run
    from kentei.tabular.options import SourceOptions
    from kentei.tabular.table import Table


def add_source(parser: argparse.ArgumentParser) -> None:
    """The file of subjects, and the options that say how to read a table."""
    parser.add_argument(
        "source",
        metavar="FILE",
        help="a submission (YAML, JSON), a table (CSV, TSV, xlsx) or a record",
    )
    add_table_options(parser)


def add_table_options(parser: argparse.ArgumentParser) -> None:
    table = parser.add_argument_group("for a table")
    table.add_argument("--pack", help="a pack, or pack@edition")
    table.add_argument("--kind", help="the kind of subject in each row")
    for flag, metavar, text in (
        ("--set", "NAME=VALUE", "an input for every row that has none of its own"),
        ("--list", "[NAME=]FILE", "the items of a list input, joined by id"),
        ("--sheet", "NAME", "read this sheet of the workbook, and not all"),
    ):
        table.add_argument(
            flag, metavar=metavar, action="append", default=[], help=f"{text}; repeatable"
        )


def source_options(options: argparse.Namespace) -> "SourceOptions":
    from kentei.tabular.options import SourceOptions

    settings: dict[str, str] = {}
    for setting in options.set:
        name, _, value = (part.strip() for part in setting.replace("＝", "=").partition("="))
        if not name or not value:
            raise KenteiError(Problem(say("table.odd_setting", text=setting), Place("--set")))
        if settings.setdefault(name, value) != value:
            cause = say("input.conflict", name=name, one=settings[name], other=value)
            raise KenteiError(Problem(cause, Place("--set"), say("input.keep_one")))
    lists = tuple(map(_named_file, options.list))
    return SourceOptions(options.pack, options.kind, settings, lists, tuple(options.sheet))


def _named_file(text: str) -> tuple[str | None, str]:
    name, _, path = text.partition("=")
    return (name, path) if path and not Path(text).exists() else (None, text)


def source_of(options: argparse.Namespace, only: Sequence[str] = ()) -> "Run | Table":
    """What the options of `add_source`, and any `--as-of`, name."""
    from kentei.api.sources import open_source
    from kentei.load.library import Library

    library, as_of = Library(options.rules), getattr(options, "as_of", None)
    return open_source(options.source, source_options(options), library, only, as_of)


def input_files(options: argparse.Namespace) -> list[str]:
    """The files that no output may replace."""
    return [options.source, *(_named_file(text)[1] for text in options.list)]


def file_ending(*suffixes: str) -> Callable[[str], str]:
    """The `type` of an option that names a file to write."""

    def checked(path: str) -> str:
        if Path(path).suffix.lower() not in suffixes:
            raise argparse.ArgumentTypeError(f"{path!r} must end in {' or '.join(suffixes)}")
        return path

    return checked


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
