"""Find the values of one input with which a subject passes."""

import argparse

from kentei.api.solving import solve_run
from kentei.cli.console import (
    add_as_of,
    add_format,
    add_source,
    source_of,
    terminal_of,
    write_json,
    write_lines,
)
from kentei.output.solution_text import solution_lines
from kentei.results.model import exit_status
from kentei.results.run import Run


def configure(parser: argparse.ArgumentParser) -> None:
    add_source(parser)
    parser.add_argument("subject", help="the subject's id")
    parser.add_argument(
        "--for",
        dest="input",
        metavar="INPUT",
        required=True,
        help="the number or choice to vary; LIST[2].INPUT for one in a list's second item",
    )
    parser.add_argument(
        "--check", action="append", default=[], help="count this check alone; repeatable"
    )
    add_format(parser)
    add_as_of(parser)


def run(options: argparse.Namespace) -> int:
    source = source_of(options, options.check)
    checked = Run(source.plan, [source.subject(options.subject)], only=source.only)
    solution = solve_run(checked, options.subject, options.input, options.lang)
    if options.format == "json":
        write_json(solution.to_dict())
    else:
        kind = checked.plan.kind(checked.subject(options.subject).kind)
        write_lines(solution_lines(solution, kind, terminal_of(options)))
    return exit_status(solution.verdict)
