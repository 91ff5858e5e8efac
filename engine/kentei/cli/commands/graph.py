"""Export what a rule depends on and feeds, for Mermaid or Graphviz."""

import argparse
import io
import sys

from kentei.cli.console import add_as_of, write_lines
from kentei.load.library import Library
from kentei.plans import load_plan
from kentei.review.graph import dot_lines, graph_of, mermaid_lines

_WRITERS = {"mermaid": mermaid_lines, "dot": dot_lines}


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("pack", help="a pack, or pack@edition")
    parser.add_argument("rule", help="an input, value, check, function, table or set")
    parser.add_argument("--kind", help="within this kind; by default, all that have the rule")
    parser.add_argument("--depth", type=_steps, metavar="N", help="go only N rules each way")
    parser.add_argument("--format", choices=tuple(_WRITERS), default="mermaid")
    add_as_of(parser)


def _steps(typed: str) -> int:
    if not typed.isdecimal():
        raise argparse.ArgumentTypeError(f"{typed!r} is not a whole number")
    return int(typed)


def run(options: argparse.Namespace) -> int:
    plan = load_plan(options.pack, Library(options.rules), options.as_of)
    kinds = [plan.kind(options.kind)] if options.kind else list(plan.kinds.values())
    graph = graph_of(kinds, options.rule, options.lang, options.depth)
    if isinstance(sys.stdout, io.TextIOWrapper) and not sys.stdout.isatty():
        # Both programs read UTF-8, whatever the console's code page.
        sys.stdout.reconfigure(encoding="utf-8")
    write_lines(_WRITERS[options.format](graph))
    return 0
