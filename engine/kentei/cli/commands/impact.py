"""List the verdicts that a revision changes in existing designs."""

import argparse
import sys

from kentei.cli.console import add_format, source_options, terminal_of, write_json, write_lines
from kentei.wording import say

_ERRORS_LISTED = 10


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("old", help="a pack, a pack@edition or a folder")
    parser.add_argument("new", help="the same, after the revision")
    parser.add_argument("files", nargs="+", metavar="FILE", help="a submission, table or record")
    table = parser.add_argument_group("for tables, as in `check`")
    table.add_argument("--kind")
    for flag, metavar in (("--set", "NAME=VALUE"), ("--list", "[NAME=]FILE"), ("--sheet", "NAME")):
        table.add_argument(flag, metavar=metavar, action="append", default=[])
    # The two editions name the pack; this lets a command line of `check` be used as it is.
    table.add_argument("--pack", help=argparse.SUPPRESS)
    add_format(parser)


def run(options: argparse.Namespace) -> int:
    # Imported late, so that `kentei --help` does not load Polars.
    from kentei.output.impact_text import impact_lines
    from kentei.revision.editions import find_both
    from kentei.revision.impact import Study

    sides = find_both(options.old, options.new, options.rules)
    found = Study(*sides, source_options(options), options.lang).of(options.files)
    if options.format == "json":
        write_json(found.to_dict())
    else:
        write_lines(impact_lines(found, terminal_of(options)))
    if found.errors:
        heading = say("revision.unread", count=f"{len(found.errors):,}")[options.lang]
        sys.stdout.flush()
        print(heading, *found.errors[:_ERRORS_LISTED], sep="\n", file=sys.stderr)
        return 2
    return int(bool(found.flips))
