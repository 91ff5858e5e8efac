"""What `diff` reports."""

from dataclasses import asdict, dataclass, field
from typing import Any, Literal

from kentei.results.model import PackUsed

Status = Literal["added", "removed", "changed", "equivalent", "reworded"]


@dataclass(frozen=True)
class Passage:
    """A rule as it stands in its file."""

    file: str
    line: int
    text: str


@dataclass(frozen=True)
class Detail:
    """A cell of a table, or a whole row if there is no `column`. None: that side lacks the row."""

    row: str
    column: str | None
    old: str | None
    new: str | None


@dataclass
class Change:
    what: str
    """input, value, check, declaration, constraint, function, table, set, limits, kind, clause
    or note."""
    name: str
    status: Status
    in_meaning: bool
    """Whether a result can differ by it."""
    clause: str = ""
    aspects: list[str] = field(default_factory=list)
    """Of a rule that changed: its formula, range, choices, cells and so on."""
    old: Passage | None = None
    new: Passage | None = None
    details: list[Detail] = field(default_factory=list)
    kinds: list[str] = field(default_factory=list)
    checks: dict[str, list[str]] = field(default_factory=dict)
    """By kind, every check whose verdict or ratio it can move."""
    steps: dict[str, set[str]] = field(default_factory=dict, repr=False)
    """By kind, the steps that it alters at first hand."""

    def to_dict(self) -> dict[str, Any]:
        return {name: value for name, value in asdict(self).items() if name != "steps"}


@dataclass(frozen=True)
class Diff:
    old: PackUsed
    new: PackUsed
    changes: list[Change]
    """In the order of the standard's clauses."""
    warnings: list[str]

    @property
    def differs(self) -> bool:
        """In meaning."""
        return any(change.in_meaning for change in self.changes)

    def to_dict(self) -> dict[str, Any]:
        return {
            "format": 1,
            "old": asdict(self.old),
            "new": asdict(self.new),
            "differs": self.differs,
            "warnings": self.warnings,
            "changes": [change.to_dict() for change in self.changes],
        }
