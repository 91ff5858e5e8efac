"""Check structures against design standards. The names here are the whole public API."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from kentei.version import __version__

if TYPE_CHECKING:
    from kentei.api.browsing import PackInfo as PackInfo
    from kentei.api.browsing import packs as packs
    from kentei.api.browsing import show as show
    from kentei.api.browsing import template as template
    from kentei.api.checking import check as check
    from kentei.api.checking import explain as explain
    from kentei.api.maintaining import lint as lint
    from kentei.api.maintaining import run_tests as run_tests
    from kentei.api.records import make_record as make_record
    from kentei.api.records import verify as verify
    from kentei.api.reviewing import coverage as coverage
    from kentei.api.revisions import diff as diff
    from kentei.api.revisions import impact as impact
    from kentei.api.sheets import make_sheet as make_sheet
    from kentei.api.solving import solve as solve
    from kentei.api.tables import TableResult as TableResult
    from kentei.api.tables import check_table as check_table
    from kentei.errors import KenteiError as KenteiError
    from kentei.errors import Problem as Problem
    from kentei.record.making import Record as Record
    from kentei.record.replay import Verification as Verification
    from kentei.results.model import Result as Result
    from kentei.review.coverage.model import Coverage as Coverage
    from kentei.revision.changes import Diff as Diff
    from kentei.revision.impact import Impact as Impact
    from kentei.sizing.model import Solution as Solution
    from kentei.trace.explanation import Explanation as Explanation

# Each module is imported when first used, so that a check does not wait for the others.
_EXPORTS = {
    "api.browsing": ("PackInfo", "packs", "show", "template"),
    "api.checking": ("check", "explain"),
    "api.maintaining": ("lint", "run_tests"),
    "api.records": ("make_record", "verify"),
    "api.reviewing": ("coverage",),
    "api.revisions": ("diff", "impact"),
    "api.sheets": ("make_sheet",),
    "api.solving": ("solve",),
    "api.tables": ("TableResult", "check_table"),
    "errors": ("KenteiError", "Problem"),
    "record.making": ("Record",),
    "record.replay": ("Verification",),
    "results.model": ("Result",),
    "review.coverage.model": ("Coverage",),
    "revision.changes": ("Diff",),
    "revision.impact": ("Impact",),
    "sizing.model": ("Solution",),
    "trace.explanation": ("Explanation",),
}
_HOMES = {name: module for module, names in _EXPORTS.items() for name in names}
__all__ = ["__version__", *_HOMES]


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module 'kentei' has no attribute {name!r}")
    return getattr(import_module(f"kentei.{_HOMES[name]}"), name)


def __dir__() -> list[str]:
    return __all__
