"""Replay an audit record, and say whether it is unaltered."""

import argparse

from kentei.api.records import verify
from kentei.cli.console import add_format, terminal_of, write_json, write_lines
from kentei.output.verification_text import verification_lines


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("record", help="a file that `check --record` wrote")
    add_format(parser)


def run(options: argparse.Namespace) -> int:
    found = verify(options.record, rules=options.rules, lang=options.lang)
    if options.format == "json":
        write_json(found.to_dict())
    else:
        write_lines(verification_lines(found, terminal_of(options)))
    return 0 if found.same else 1
