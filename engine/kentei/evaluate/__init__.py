"""Run a plan over columns of subjects. One subject is a column of length one."""

# Each of these registers its operations with the frame.
from kentei.evaluate import (
    arithmetic,
    leaves,
    logic,
    lookups,
    over_cases,
    over_lists,
    select,
    solve,
    verdicts,
)

__all__ = [
    "arithmetic",
    "leaves",
    "logic",
    "lookups",
    "over_cases",
    "over_lists",
    "select",
    "solve",
    "verdicts",
]
