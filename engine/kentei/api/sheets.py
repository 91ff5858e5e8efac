"""Write the calculation sheet of a submission or a table."""

import os
from collections.abc import Mapping, Sequence
from typing import BinaryIO

from kentei.api import RulesFolder
from kentei.api.checking import run_of
from kentei.api.records import record_of_source
from kentei.api.sources import open_source
from kentei.load.library import Library
from kentei.read.submission import SubmissionSource, open_submission
from kentei.results.run import Run
from kentei.sheet.contents import Contents
from kentei.sheet.document import sheet_html
from kentei.tabular.options import SourceOptions
from kentei.tabular.pieces import Piece
from kentei.tabular.summary import Summary
from kentei.tabular.table import Table
from kentei.wording import Language


def make_sheet(
    source: SubmissionSource,
    *,
    pack: str | None = None,
    kind: str | None = None,
    inputs: Mapping[str, object] | None = None,
    lists: Mapping[str, str | os.PathLike[str]] | None = None,
    sheets: Sequence[str] = (),
    subjects: Sequence[str] = (),
    only: Sequence[str] = (),
    rules: RulesFolder = None,
    as_of: str | None = None,
    lang: Language = "en",
) -> str:
    """Check a submission or a table's file, and return its sheet as one HTML page.

    `subjects` are the ones to work in full. `pack`, `kind`, `inputs`, `lists` and `sheets` say how
    to read a table. Raises KenteiError.
    """
    library = Library(rules)
    sheets, subjects, only = ([x] if isinstance(x, str) else x for x in (sheets, subjects, only))
    if isinstance(source, Mapping):
        return sheet_of_source(run_of(open_submission(source), library, only, as_of), lang, subjects)
    options = SourceOptions(pack, kind, inputs or {}, tuple((lists or {}).items()), tuple(sheets))
    return sheet_of_source(open_source(source, options, library, only, as_of), lang, subjects)


def sheet_of_source(source: Run | Table, lang: Language, subjects: Sequence[str] = ()) -> str:
    """Of what `open_source` gave."""
    contents = Contents(Summary(source, lang), subjects)
    for piece in contents.summary.pieces():
        contents.add(piece)
    return _html(contents)


class SheetFile:
    """Writes the sheet while something else goes through the summary's pieces."""

    def __init__(self, stream: BinaryIO, summary: Summary, subjects: Sequence[str] = ()) -> None:
        self.stream, self.contents = stream, Contents(summary, subjects)

    def add(self, piece: Piece) -> None:
        self.contents.add(piece)

    def finish(self) -> None:
        self.stream.write(_html(self.contents).encode())


def _html(contents: Contents) -> str:
    return sheet_html(contents, record_of_source(contents.summary.source).digest)
