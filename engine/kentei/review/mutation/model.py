"""What became of each change."""

from dataclasses import dataclass
from typing import Literal

Part = Literal["formulas", "tables", "ranges"]
PARTS: tuple[Part, ...] = ("formulas", "tables", "ranges")
Fate = Literal["caught", "survived", "equivalent", "refused"]
"""`refused` is by the compiler; `equivalent` is proved to alter no result."""


@dataclass(frozen=True)
class Share:
    count: int
    total: int

    @property
    def percent(self) -> float:
        return 100 * self.count / self.total if self.total else 100.0

    def __str__(self) -> str:
        """Rounded down, so that nothing short of a target seems to meet it."""
        return f"{1000 * self.count // self.total / 10:.1f} %" if self.total else "–"


@dataclass(frozen=True)
class Mutant:
    part: Part
    file: str
    line: int
    column: int
    rule: str
    text: str
    """The line as written."""
    old: str
    new: str
    fate: Fate


@dataclass(frozen=True)
class Tally:
    caught: Share
    """Of all the changes that compile."""
    equivalent: int
    refused: int

    @property
    def without_equivalents(self) -> Share:
        return Share(self.caught.count, self.caught.total - self.equivalent)


@dataclass(frozen=True)
class Mutation:
    tallies: dict[Part, Tally]
    unnoticed: list[Mutant]
    """Those that survived or are equivalent."""
