"""Open the source of a public function that takes a submission or a table alike."""

import os
from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, Any

from kentei.api import RulesFolder
from kentei.api.checking import run_of
from kentei.api.sources import open_source
from kentei.load.library import Library
from kentei.read.submission import open_submission
from kentei.results.run import Run
from kentei.tabular.options import SourceOptions

if TYPE_CHECKING:
    from kentei.tabular.table import Table


def names(given: Sequence[str]) -> tuple[str, ...]:
    """One name may stand for a list of one."""
    return (given,) if isinstance(given, str) else tuple(given)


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
