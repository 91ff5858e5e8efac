"""Write the audit record of a run, and verify one."""

from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, Any

from kentei.api import RulesFolder
from kentei.api.opening import open_any, table_options
from kentei.load.library import Library
from kentei.record.making import Record, record_of
from kentei.record.opening import RecordSource
from kentei.record.replay import Verification, verify_record
from kentei.results.run import Run
from kentei.wording import Language

if TYPE_CHECKING:
    from kentei.tabular.table import Table


def make_record(
    source: Any,
    *,
    pack: str | None = None,
    kind: str | None = None,
    inputs: Mapping[str, object] | None = None,
    lists: Mapping[str, Any] | None = None,
    sheets: Sequence[str] = (),
    only: Sequence[str] = (),
    rules: RulesFolder = None,
    as_of: str | None = None,
) -> Record:
    """Check a submission or a table, and return its inputs, rules and results under one digest.

    `pack`, `kind`, `inputs`, `lists` and `sheets` are for a table, as in `check_table`.
    """
    options = table_options(pack, kind, inputs, lists, sheets)
    return record_of_source(open_any(source, options, only, rules, as_of))


def verify(
    record: RecordSource, *, rules: RulesFolder = None, lang: Language = "en"
) -> Verification:
    """Replay a record from its own rules, which are compared with the shipped ones and `rules`.

    Raises KenteiError only if the file cannot be opened or is of a later format.
    """
    return verify_record(record, Library(rules), lang)


def record_of_source(source: "Run | Table") -> Record:
    """Of what `open_source` gave."""
    if isinstance(source, Run):
        assert source.submission is not None
        return record_of(source.submission, source)
    # Imported late: it loads Polars.
    from kentei.record.tables import record_of_table

    return record_of_table(source)
