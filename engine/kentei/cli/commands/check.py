"""Check a submission and print its verdicts."""

import argparse

from kentei.api.checking import run_of
from kentei.cli.console import add_as_of, add_format, terminal_of, write_json, write_lines
from kentei.load.library import Library
from kentei.output.verdict_table import result_lines
from kentei.read.submission import open_submission
from kentei.results.model import exit_status


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("submission", help="a YAML or JSON file")
    parser.add_argument(
        "--only",
        metavar="CHECK",
        action="append",
        default=[],
        help="run this check alone; repeatable",
    )
    add_format(parser)
    add_as_of(parser)


def run(options: argparse.Namespace) -> int:
    submission = open_submission(options.submission)
    checked = run_of(submission, Library(options.rules), options.only, options.as_of)
    result = checked.result(options.lang)
    if options.format == "json":
        write_json(result.to_dict())
    else:
        write_lines(result_lines(result, checked.plan, terminal_of(options)))
    return exit_status(result.verdict)
