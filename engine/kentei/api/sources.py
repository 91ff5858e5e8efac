"""Open whatever holds subjects: a submission, a table or a record, on disk or uploaded."""

from collections.abc import Sequence
from typing import TYPE_CHECKING

from kentei.api.checking import run_of
from kentei.errors import KenteiError, Place, Problem
from kentei.load.document import parse_document
from kentei.load.library import Library
from kentei.load.text import decode, refuse_oversize
from kentei.read.submission import open_submission, submission_of
from kentei.results.run import Run
from kentei.tabular.options import File, SourceOptions, Upload, is_table, name_of
from kentei.wording import say

if TYPE_CHECKING:
    from kentei.tabular.table import Table


def open_source(
    file: File,
    options: SourceOptions,
    library: Library,
    only: Sequence[str] = (),
    as_of: str | None = None,
) -> "Run | Table":
    """Either has `plan`, `project`, `only`, `subject(id)` and `result(lang)`."""
    if not isinstance(file, Upload) and name_of(file).lower().endswith(".json"):
        from kentei.record.opening import is_record
        from kentei.record.reopening import refuse_options, reopened

        if is_record(file):
            for_table: dict[str, object] = {"--pack": options.pack, "--kind": options.kind}
            for_table |= {
                "--set": options.settings,
                "--list": options.lists,
                "--sheet": options.sheets,
            }
            refuse_options(file, {"--rules": library.folder, "--as-of": as_of, **for_table})
            return reopened(file, only)
    if is_table(file, options):
        from kentei.tabular.opening import open_table

        return open_table(file, options, library, only, as_of)
    if options != SourceOptions():
        cause = say("table.options_for_tables")
        raise KenteiError(Problem(cause, Place(name_of(file)), say("table.write_in_submission")))
    if not isinstance(file, Upload):
        return run_of(open_submission(file), library, only, as_of)
    refuse_oversize(len(file.content), file.name)
    submission = submission_of(parse_document(decode(file.content, file.name), file.name))
    return run_of(submission, library, only, as_of)
