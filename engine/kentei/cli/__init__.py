"""The `kentei` command. Each module in commands/ is one subcommand, with `configure` and `run`."""

import argparse
import gc
import io
import os
import sys
from collections.abc import Sequence
from importlib import import_module
from pathlib import Path

from kentei.errors import KenteiError
from kentei.version import __version__
from kentei.wording import LANGUAGES, say

WRONG_INPUT = 2
_INTERRUPTED, _READER_GONE = 130, 141


def start() -> int:
    """The process's entry point."""
    # Nothing here uses BLAS, whose threads are slow to start; and start-up makes no garbage.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    gc.set_threshold(100_000)
    status = main()
    gc.freeze()
    return status


def main(arguments: Sequence[str] | None = None) -> int:
    arguments = sys.argv[1:] if arguments is None else list(arguments)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            # A cp932 console lacks some characters.
            stream.reconfigure(errors="backslashreplace")
    options = _parser(arguments).parse_args(arguments)
    try:
        status: int = options.run(options)
        sys.stdout.flush()
    except KenteiError as error:
        print(error.describe(options.lang), file=sys.stderr)
        return WRONG_INPUT
    except KeyboardInterrupt:
        return _INTERRUPTED
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return _READER_GONE
    except Exception as error:
        # Python's own status for a crash is 1, which would read as the verdict `fail`.
        if os.environ.get("KENTEI_DEBUG"):
            raise
        print(say("input.internal", error=repr(error))[options.lang], file=sys.stderr)
        return WRONG_INPUT
    return status


def _parser(arguments: Sequence[str]) -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="kentei",
        description="Check structures against design standards.",
        epilog="Exit status: 0 pass, 1 fail, 2 wrong input, 3 incomplete or out of scope.",
        allow_abbrev=False,
    )
    parser.add_argument("--version", action="version", version=f"kentei {__version__}")
    commands = parser.add_subparsers(title="commands", metavar="COMMAND", required=True)
    names = sorted(path.stem for path in (Path(__file__).parent / "commands").glob("[a-z]*.py"))
    for name in [name for name in names if name in arguments[:1]] or names:
        module = import_module(f"kentei.cli.commands.{name}")
        command = commands.add_parser(
            name, help=module.__doc__, description=module.__doc__, allow_abbrev=False
        )
        module.configure(command)
        command.add_argument("--rules", metavar="DIR", help="a folder of your own packs")
        command.add_argument(
            "--lang", choices=LANGUAGES, default="en", help="the language of the output"
        )
        command.set_defaults(run=module.run)
    return parser
