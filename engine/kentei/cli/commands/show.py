"""Describe a pack, or one of its kinds or rules."""

import argparse

from kentei.cli.console import add_as_of, terminal_of, write_lines
from kentei.load.library import Library
from kentei.output.catalogue import show_lines
from kentei.plans import load_plan


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("pack", help="a pack, or pack@edition")
    parser.add_argument("name", nargs="?", help="a kind or a rule")
    add_as_of(parser)


def run(options: argparse.Namespace) -> int:
    plan = load_plan(options.pack, Library(options.rules), options.as_of)
    write_lines(show_lines(plan, options.name, terminal_of(options)))
    return 0
