"""Compare two editions, and see what the later one does to existing designs."""

import os
from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, Any

from kentei.api import RulesFolder
from kentei.api.opening import table_options
from kentei.read.submission import SubmissionSource
from kentei.revision.changes import Diff
from kentei.revision.comparing import diff_of
from kentei.revision.editions import Side, find_both, plans_of
from kentei.wording import Language

if TYPE_CHECKING:
    from kentei.revision.impact import Impact


def diff(old: Side, new: Side, *, rules: RulesFolder = None, lang: Language = "en") -> Diff:
    """What changes from one edition or folder to another, and the checks that it reaches."""
    return diff_of(*plans_of(old, new, rules), lang)


def impact(
    old: Side,
    new: Side,
    files: SubmissionSource | Sequence[SubmissionSource],
    *,
    kind: str | None = None,
    inputs: Mapping[str, object] | None = None,
    lists: Mapping[str, Any] | None = None,
    sheets: Sequence[str] = (),
    rules: RulesFolder = None,
    lang: Language = "en",
) -> "Impact":
    """Every verdict of these submissions, tables and records that differs between the two.

    `kind`, `inputs`, `lists` and `sheets` are for the tables among them, as in `check_table`.
    """
    from kentei.revision.impact import Study

    options = table_options(None, kind, inputs, lists, sheets)
    several = [files] if isinstance(files, str | os.PathLike | Mapping) else files
    return Study(*find_both(old, new, rules), options, lang).of(several)
