"""Check a submission or a table, and print its verdicts."""

import argparse
from typing import TYPE_CHECKING

from kentei.cli.console import (
    add_as_of,
    add_format,
    add_source,
    file_ending,
    source_of,
    terminal_of,
    write_json,
    write_lines,
)
from kentei.errors import KenteiError, Problem
from kentei.output.verdict_table import result_lines
from kentei.results.model import exit_status
from kentei.results.run import Run
from kentei.wording import say

if TYPE_CHECKING:
    from kentei.tabular.table import Table


def configure(parser: argparse.ArgumentParser) -> None:
    add_source(parser)
    parser.add_argument(
        "--only",
        metavar="CHECK",
        action="append",
        default=[],
        help="run this check alone; repeatable",
    )
    parser.add_argument(
        "--output",
        metavar="FILE",
        type=file_ending(".html", ".csv", ".xlsx"),
        help="write the calculation sheet (.html), or a row for each subject (.csv, .xlsx)",
    )
    parser.add_argument(
        "--subject",
        metavar="ID",
        action="append",
        default=[],
        help="work only this subject in the sheet; repeatable",
    )
    parser.add_argument(
        "--record",
        metavar="FILE",
        type=file_ending(".json"),
        help="write the audit record, which `kentei verify` replays",
    )
    add_format(parser)
    add_as_of(parser)


def run(options: argparse.Namespace) -> int:
    if options.subject and not (options.output or "").lower().endswith(".html"):
        raise KenteiError(Problem(say("sheet.subject_needs_sheet"), remedy=say("sheet.add_output")))
    source = source_of(options, options.only)
    if not options.record:
        return _report(source, options)
    from kentei.cli.recording import announce_record, write_record

    digest = write_record(source, options)
    status = _report(source, options)
    announce_record(digest, options)
    return status


def _report(source: "Run | Table", options: argparse.Namespace) -> int:
    if options.output or not isinstance(source, Run):
        from kentei.cli.table_check import check_in_pieces

        return check_in_pieces(source, options)
    result = source.result(options.lang, brief=options.format == "text")
    if options.format == "json":
        write_json(result.to_dict())
    else:
        write_lines(result_lines(result, source.plan, terminal_of(options)))
    return exit_status(result.verdict)
