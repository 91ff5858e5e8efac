"""Compile packs and report every fault in them."""

import argparse

from kentei.api.maintaining import editions_of, lint
from kentei.cli.console import terminal_of, write_lines
from kentei.errors import KenteiError


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("target", nargs="?", help="a pack or a folder; by default, every pack")


def run(options: argparse.Namespace) -> int:
    if problems := lint(options.target, rules=options.rules):
        raise KenteiError(*problems)
    terminal = terminal_of(options)
    editions = editions_of(options.target, options.rules)[1]
    write_lines(terminal.line(terminal.say("show.sound", pack=each.reference)) for each in editions)
    return 0
