"""Open the source of a public function that takes a submission or a table alike."""

import os
from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, Any

from kentei.api import RulesFolder, names
from kentei.api.checking import run_of
from kentei.api.sources import open_source
from kentei.load.library import Library
from kentei.read.submission import open_submission
from kentei.results.run import Run
from kentei.tabular.options import SourceOptions

if TYPE_CHECKING:
    from kentei.tabular.table import Table


def table_options(
    pack: str | None,
    kind: str | None,
    inputs: Mapping[str, object] | None,
    lists: Mapping[str, Any] | None,
    sheets: Sequence[str],
) -> SourceOptions:
    """From the arguments that every public function takes for a table."""
    return SourceOptions(pack, kind, inputs or {}, tuple((lists or {}).items()), names(sheets))


def open_any(
    source: Any, options: SourceOptions, only: Sequence[str], rules: RulesFolder, as_of: str | None
) -> "Run | Table":
    """A file, a submission in memory or, with a table's options, columns or a data frame."""
    library = Library(rules)
    if isinstance(source, str | os.PathLike):
        return open_source(source, options, library, names(only), as_of)
    if isinstance(source, Mapping) and options == SourceOptions():
        return run_of(open_submission(source), library, names(only), as_of)
    from kentei.tabular.opening import open_table

    return open_table(source, options, library, names(only), as_of)
