"""What `solve` returns, and what `kentei solve --format json` prints."""

from dataclasses import asdict, dataclass
from typing import Any, Literal

from kentei.evaluate.verdicts import Verdict
from kentei.results.model import PackUsed

Standing = Verdict | Literal["refused"]
"""`refused` is a value that the input's range or a constraint rules out."""
EVERY_DIGIT = 14
"""An end is already rounded to its safe side, and must not be rounded again."""


@dataclass(frozen=True)
class Blocker:
    """A check that does not pass, or a constraint that is broken."""

    name: str
    verdict: Standing
    clause: str | None
    ratio: float | None
    missing: list[str]
    reason: str | None


@dataclass(frozen=True)
class Trial:
    """The subject checked with one value of the input."""

    value: float | str
    verdict: Standing
    ratio: float | None
    """The greatest of any check."""
    check: str | None
    """The worst blocker or, if there is none, the check with that ratio."""
    blockers: list[Blocker]
    """The worst first."""


@dataclass(frozen=True)
class End:
    value: float
    ratio: float | None
    check: str | None
    """The check or constraint that bounds it; None at the end of the input's own range."""
    beyond: Trial | None
    """The next value out."""


@dataclass(frozen=True)
class PassingRange:
    """Both ends are included. An end is None if the search met no limit on that side."""

    verdict: Verdict
    """`pass`, or `not_applicable` where no check applies."""
    low: End | None
    high: End | None


def ends_of(passing: PassingRange) -> dict[str, End]:
    return {side: end for side, end in (("low", passing.low), ("high", passing.high)) if end}


def shape_of(passing: PassingRange) -> str:
    """`point`, `low`, `high`, `low_high` or `any`."""
    if passing.low and passing.high and passing.low.value == passing.high.value:
        return "point"
    return "_".join(ends_of(passing)) or "any"


@dataclass(frozen=True)
class Solution:
    pack: PackUsed
    subject: str
    input: str
    unit: str
    only: list[str]
    verdict: Verdict
    """`pass` if any value passes; otherwise that of the `nearest`."""
    given: Trial | None
    """The value that the subject has now."""
    ranges: list[PassingRange]
    """For a number, in rising order."""
    options: list[Trial]
    """For a choice: every option, passing or not, in the order of its catalogue."""
    nearest: Trial | None
    """If nothing passes: the value that the fewest checks block."""
    warnings: list[str]
    readings: dict[str, str]

    @property
    def passing_options(self) -> list[Trial]:
        return [option for option in self.options if not option.blockers]

    def to_dict(self) -> dict[str, Any]:
        return {"format": 1, **asdict(self)}
