"""Check a table of subjects, and get the results as columns."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

import polars as pl

from kentei.api import RulesFolder, names
from kentei.api.opening import table_options
from kentei.evaluate.verdicts import Verdict
from kentei.load.library import Library
from kentei.output.result_columns import ResultColumns
from kentei.results.caveats import reading_texts
from kentei.results.model import NotChecked, PackUsed
from kentei.tabular.opening import open_table
from kentei.tabular.summary import Summary
from kentei.wording import Language


@dataclass(frozen=True)
class TableResult:
    columns: pl.DataFrame
    """A row for each subject, in order, under the headings that the CSV output has."""
    verdict: Verdict
    counts: dict[Verdict, int]
    pack: PackUsed
    only: list[str]
    warnings: list[str]
    not_checked: NotChecked
    _find_readings: Callable[[], dict[str, str]] = field(repr=False)

    @cached_property
    def readings(self) -> dict[str, str]:
        """The inferred readings that the verdicts rest on. Tracing them takes a second pass."""
        return self._find_readings()


def check_table(
    table: Any,
    *,
    pack: str | None = None,
    kind: str | None = None,
    inputs: Mapping[str, object] | None = None,
    lists: Mapping[str, Any] | None = None,
    sheets: Sequence[str] = (),
    only: Sequence[str] = (),
    values: bool = True,
    rules: RulesFolder = None,
    as_of: str | None = None,
    lang: Language = "en",
) -> TableResult:
    """Check a CSV, TSV or xlsx file, a mapping of columns, or a pandas or Polars data frame.

    `inputs` reach every row that has none of its own. `lists` has a table of items for each list
    input. Without `values`, derived values are left out. A row that cannot be read has the verdict
    `error`; a table that cannot raises KenteiError.
    """
    options = table_options(pack, kind, inputs, lists, sheets)
    source = open_table(table, options, Library(rules), list(names(only)), as_of)
    summary, columns = Summary(source, lang, details=False), ResultColumns(source, lang, values)
    parts, pieces = [], []
    for piece in summary.pieces():
        parts.append(columns.of(piece))
        pieces.append(piece.emptied())
        del piece  # So that the next one reuses its memory.

    def find_readings() -> dict[str, str]:
        used = {note for piece in pieces for note in piece.emptied().readings()}
        return reading_texts(source.plan, used, lang)

    result = summary.result()
    return TableResult(
        columns.joined(parts),
        result.verdict,
        dict(summary.counts),
        result.pack,
        result.only,
        result.warnings,
        result.not_checked,
        find_readings,
    )
