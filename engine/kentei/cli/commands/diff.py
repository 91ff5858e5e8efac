"""Show what a revision changes in the rules, clause by clause."""

import argparse

from kentei.cli.console import add_format, terminal_of, write_json, write_lines
from kentei.output.diff_text import diff_lines
from kentei.revision.comparing import diff_of
from kentei.revision.editions import plans_of


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("old", help="a pack, a pack@edition or a folder")
    parser.add_argument("new", help="the same, after the revision")
    add_format(parser)


def run(options: argparse.Namespace) -> int:
    old, new = plans_of(options.old, options.new, options.rules)
    found = diff_of(old, new, options.lang)
    if options.format == "json":
        write_json(found.to_dict())
    else:
        write_lines(diff_lines(found, old, new, terminal_of(options)))
    return int(found.differs)
