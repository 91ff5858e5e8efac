"""Check a table of subjects, and get the results as columns."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import polars as pl

from kentei.api import RulesFolder
from kentei.evaluate.verdicts import Verdict
from kentei.load.library import Library
from kentei.output.result_columns import ResultColumns
from kentei.results.model import NotChecked, PackUsed
from kentei.tabular.opening import open_table
from kentei.tabular.options import SourceOptions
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
    readings: dict[str, str]
    not_checked: NotChecked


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
    options = SourceOptions(pack, kind, inputs or {}, list((lists or {}).items()), _listed(sheets))
    source = open_table(table, options, Library(rules), _listed(only), as_of)
    summary, columns = Summary(source, lang, details=False), ResultColumns(source, lang, values)
    parts = [pl.DataFrame(columns.of(piece)) for piece in summary.pieces()]
    frame = pl.concat(parts, how="diagonal_relaxed", rechunk=False)
    frame = frame.select(
        pl.nth(frame.get_column_index(name))
        if name in frame
        else pl.lit(None, columns.blank_type(name)).alias(name)
        for name in columns.names
    )
    result = summary.result()
    return TableResult(
        frame,
        result.verdict,
        dict(summary.counts),
        result.pack,
        result.only,
        result.warnings,
        result.readings,
        result.not_checked,
    )


def _listed(names: Sequence[str]) -> list[str]:
    return [names] if isinstance(names, str) else list(names)
