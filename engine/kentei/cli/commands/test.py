"""Run the examples that lie beside the rules."""

import argparse

from kentei.api.maintaining import editions_of, run_tests
from kentei.cli.console import terminal_of, write_lines


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("target", nargs="?", help="a pack or a folder; by default, every pack")


def run(options: argparse.Namespace) -> int:
    results, terminal = run_tests(options.target, rules=options.rules), terminal_of(options)
    lines = [
        f"{result.place}: {result.name}: {difference}"
        for result in results
        for difference in result.differences
    ]
    for edition in editions_of(options.target, options.rules)[1]:
        own = [result for result in results if result.pack == edition.reference]
        printed = sum(result.printed for result in own)
        failed = sum(bool(result.differences) for result in own)
        counts = {"printed": printed, "worked": len(own) - printed, "failed": failed}
        lines.append(terminal.say("show.tested", pack=edition.reference, **counts))
    write_lines(map(terminal.line, lines))
    return int(any(result.differences for result in results))
