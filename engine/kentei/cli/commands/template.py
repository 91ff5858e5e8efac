"""Print a commented submission to fill in."""

import argparse

from kentei.api.browsing import template
from kentei.cli.console import write_lines


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("pack", help="a pack, or pack@edition")
    parser.add_argument("kind", help="the kind of subject")


def run(options: argparse.Namespace) -> int:
    text = template(options.pack, options.kind, rules=options.rules, lang=options.lang)
    write_lines(text.splitlines())
    return 0
