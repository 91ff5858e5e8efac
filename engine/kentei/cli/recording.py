"""`kentei check --record`."""

import argparse
from typing import TYPE_CHECKING

from kentei.api.records import record_of_source
from kentei.cli.console import input_files, terminal_of, write_lines
from kentei.output.files import whole_file
from kentei.results.run import Run

if TYPE_CHECKING:
    from kentei.tabular.table import Table


def write_record(source: "Run | Table", options: argparse.Namespace) -> str:
    """Returns its digest."""
    with whole_file(options.record, input_files(options)) as stream:
        record = record_of_source(source)
        stream.write(record.to_bytes())
    return record.digest


def announce_record(digest: str, options: argparse.Namespace) -> None:
    if options.format == "text":
        terminal = terminal_of(options)
        said = terminal.say("record.written", file=options.record, digest=digest)
        write_lines([terminal.line(said)])
