"""Write the calculation sheet of a submission or a table."""

from collections.abc import Mapping, Sequence
from typing import Any, BinaryIO

from kentei.api import RulesFolder, names
from kentei.api.opening import open_any, table_options
from kentei.api.records import record_of_source
from kentei.results.run import Run
from kentei.sheet.contents import Contents
from kentei.sheet.document import sheet_html
from kentei.tabular.pieces import Piece
from kentei.tabular.summary import Summary
from kentei.tabular.table import Table
from kentei.wording import Language


def make_sheet(
    source: Any,
    *,
    pack: str | None = None,
    kind: str | None = None,
    inputs: Mapping[str, object] | None = None,
    lists: Mapping[str, Any] | None = None,
    sheets: Sequence[str] = (),
    subjects: Sequence[str] = (),
    only: Sequence[str] = (),
    rules: RulesFolder = None,
    as_of: str | None = None,
    lang: Language = "en",
) -> str:
    """Check a submission or a table, and return its sheet as one HTML page.

    `subjects` are the ones to work in full. `pack`, `kind`, `inputs`, `lists` and `sheets` are
    for a table, as in `check_table`. Raises KenteiError.
    """
    options = table_options(pack, kind, inputs, lists, sheets)
    return sheet_of_source(open_any(source, options, only, rules, as_of), lang, names(subjects))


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
