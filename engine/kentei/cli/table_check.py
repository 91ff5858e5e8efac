"""`kentei check` piece by piece: for a table, or for a result that is written as one."""

import argparse
import json
import shutil
import sys
import time
from contextlib import ExitStack
from pathlib import Path
from tempfile import TemporaryFile
from typing import IO, BinaryIO, Protocol

from kentei.cli.console import input_files, terminal_of, write_json, write_lines
from kentei.output.files import whole_file
from kentei.output.summary_text import summary_lines
from kentei.output.verdict_table import result_lines
from kentei.results.model import SubjectResult, exit_status
from kentei.results.run import Run
from kentei.tabular.pieces import Piece
from kentei.tabular.summary import Summary
from kentei.tabular.table import Table
from kentei.wording import Language, say

SHOWN_IN_FULL = 20
_PROGRESS_SECONDS = {True: 0.5, False: 10.0}
"""On a terminal, and in a log."""


class Writer(Protocol):
    def add(self, piece: Piece) -> None: ...
    def finish(self) -> None: ...


def check_in_pieces(source: Run | Table, options: argparse.Namespace) -> int:
    summary, lang = Summary(source, options.lang), options.lang
    subjects: list[SubjectResult] = []
    in_full = len(source.subjects) if isinstance(source, Run) else SHOWN_IN_FULL
    with ExitStack() as printing:
        spool = None
        with ExitStack() as writing:
            writers = [
                _writer(
                    path,
                    writing.enter_context(whole_file(path, input_files(options))),
                    summary,
                    options,
                )
                for path in filter(None, [options.output])
            ]
            progress = _Progress(lang)
            writing.callback(progress.clear)
            for piece in summary.pieces():
                for writer in writers:
                    writer.add(piece)
                if summary.counts.total() <= in_full:
                    subjects += piece.results(lang)
                elif options.format == "json":
                    spool = spool or printing.enter_context(TemporaryFile("w+", encoding="ascii"))
                    _spool(spool, summary, [*subjects, *piece.results(lang)])
                    subjects = []
                progress.show(summary.counts.total())
            for writer in writers:
                writer.finish()
        if spool:
            _print_spooled(spool, summary)
        elif options.format == "json":
            write_json(summary.result(subjects).to_dict())
        elif summary.counts.total() <= in_full:
            write_lines(result_lines(summary.result(subjects), source.plan, terminal_of(options)))
        else:
            write_lines(summary_lines(summary, terminal_of(options)))
            if not options.output:
                write_lines([say("table.see_output")[lang]])
    _print_errors(summary)
    return exit_status(summary.verdict)


def _writer(path: str, stream: BinaryIO, summary: Summary, options: argparse.Namespace) -> Writer:
    if Path(path).suffix.lower() == ".html":
        from kentei.api.sheets import SheetFile

        return SheetFile(stream, summary, options.subject)
    if Path(path).suffix.lower() == ".xlsx":
        from kentei.output.result_workbook import WorkbookResult

        return WorkbookResult(stream, summary)
    from kentei.output.result_csv import CsvResult

    return CsvResult(stream, summary)


def _spool(spool: IO[str], summary: Summary, subjects: list[SubjectResult]) -> None:
    """The verdict comes first in the JSON and is known last, so the subjects wait on disk."""
    listed = json.dumps(summary.result(subjects).to_dict()["subjects"], allow_nan=False)
    spool.write((", " if spool.tell() else "") + listed[1:-1])


def _print_spooled(spool: IO[str], summary: Summary) -> None:
    before, _, after = json.dumps(summary.result().to_dict()).partition('"subjects": []')
    sys.stdout.write(before + '"subjects": [')
    spool.seek(0)
    shutil.copyfileobj(spool, sys.stdout)
    sys.stdout.write(f"]{after}\n")


def _print_errors(summary: Summary) -> None:
    if summary.errors:
        sys.stdout.flush()
        heading = say("table.unread_rows", count=f"{summary.counts['error']:,}")[summary.lang]
        lines = [heading, *(problem.describe(summary.lang) for problem in summary.errors)]
        print("\n".join(lines), file=sys.stderr)


class _Progress:
    def __init__(self, lang: Language) -> None:
        self.lang, self.live, self.last = lang, sys.stderr.isatty(), time.monotonic()
        self.shown = False

    def show(self, count: int) -> None:
        if time.monotonic() - self.last >= _PROGRESS_SECONDS[self.live]:
            text = say("table.progress", count=f"{count:,}")[self.lang]
            print(text, end="\r" if self.live else "\n", file=sys.stderr, flush=True)
            self.last, self.shown = time.monotonic(), True

    def clear(self) -> None:
        if self.live and self.shown:
            print(" " * 39, end="\r", file=sys.stderr, flush=True)
