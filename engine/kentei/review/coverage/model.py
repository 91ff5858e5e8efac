"""Coverage as data, in one language. The terminal, JSON and the page all show this."""

from dataclasses import dataclass, field, is_dataclass
from typing import Any, Literal

from kentei.results.model import PackUsed
from kentei.review.mutation.model import Mutation, Share

Status = Literal["computed", "declared", "referred", "informative", "not_encoded"]
STATUSES: tuple[Status, ...] = ("computed", "declared", "not_encoded", "referred", "informative")


@dataclass(frozen=True)
class ExampleUsed:
    name: str
    source: str
    printed: bool
    """True if the source prints its figures."""
    file: str
    line: int


@dataclass(frozen=True)
class Gap:
    """Something that a rule can do, and does in no example."""

    what: Literal["rule", "branch", "limit", "outcome"]
    text: str
    """The branch or limit as written; or the outcome, which is a verdict or `refused`."""
    rule: str
    file: str
    line: int


@dataclass(frozen=True)
class RuleCoverage:
    name: str
    role: str
    """input, value, check, declaration, constraint, function, table or set."""
    title: str
    file: str
    line: int
    kinds: list[str]
    written: str
    """Its own lines of the file."""
    examples: int
    """Those in which the rule, or the part of it that cites this clause, was determined."""
    printed: int
    rows: Share | None = None
    """Of a table: the rows that examples read."""


@dataclass(frozen=True)
class NoteUsed:
    id: str
    standing: str
    discrepancy: bool
    text: str


@dataclass(frozen=True)
class Reached:
    """What a submission did with a clause."""

    subjects: int
    verdicts: dict[str, int]
    """Of the checks that cite the clause."""


@dataclass(frozen=True)
class ClauseCoverage:
    id: str
    title: str
    chapter: str | None
    treatment: str
    """What the clause list intends; `status` is what the rules do."""
    status: Status
    document: str | None
    rules: list[RuleCoverage]
    examples: int
    printed: int
    exercised_by: list[int]
    """Indexes into the coverage's `examples`, those that assert one of its own rules first."""
    gaps: list[Gap]
    notes: list[NoteUsed]
    submission: Reached | None = None

    @property
    def wanted(self) -> bool:
        """Whether it should have a rule and an example."""
        return self.treatment in ("compute", "declare")


@dataclass(frozen=True)
class Chapter:
    id: str | None
    """None gathers the clauses that belong to no chapter."""
    title: str
    clauses: list[str]

    @property
    def heading(self) -> str:
        """An id that is no plain number, such as `ord.3`, is spelt out by its title already."""
        return f"{self.id} {self.title}" if self.id and self.id[0].isdigit() else self.title


@dataclass(frozen=True)
class Totals:
    statuses: dict[Status, int]
    computed: Share
    """Of the clauses to compute, those with a rule and an example that exercises it."""
    declared: Share
    printed: Share
    """Of the clauses to compute, those that rest on a figure which the source prints."""
    shared: Share
    """Of the common rules' clauses, those that this pack's examples exercise."""
    rules: Share
    branches: Share
    outcomes: Share


@dataclass(frozen=True)
class Coverage:
    pack: PackUsed
    title: str
    standard: str
    warnings: list[str]
    totals: Totals
    chapters: list[Chapter]
    clauses: list[ClauseCoverage]
    shared_clauses: list[ClauseCoverage]
    """Those of other standards, which the common rules bring in."""
    unplaced_gaps: list[Gap]
    """In rules that cite no clause."""
    examples: list[ExampleUsed]
    differing: list[ExampleUsed] = field(default_factory=list)
    """Examples that do not hold. They count for nothing."""
    submission: Share | None = None
    """Of the encoded clauses, those that the submission reached."""
    mutation: Mutation | None = None

    def clause(self, id: str) -> ClauseCoverage:
        return {each.id: each for each in (*self.clauses, *self.shared_clauses)}[id]

    def to_dict(self) -> dict[str, Any]:
        return {"format": 1, **_plain(self)}


def _plain(item: Any) -> Any:
    """As `asdict`, which takes seconds over the lists of examples."""
    if isinstance(item, list):
        return [_plain(each) for each in item]
    fields = vars(item) if is_dataclass(item) else item
    if isinstance(fields, dict):
        return {name: _plain(value) for name, value in fields.items()}
    return item
