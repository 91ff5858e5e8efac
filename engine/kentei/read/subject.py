"""One subject's inputs, as typed and as understood."""

from dataclasses import dataclass, field

from kentei.errors import Place
from kentei.plan.data import Value


@dataclass(frozen=True)
class Entry:
    value: Value
    """A number is in base units."""
    typed: str
    place: Place
    evidence: str = ""
    notation: str = ""
    """The input that this was read out of, if it was not typed on its own."""


@dataclass
class Subject:
    id: str
    kind: str
    place: Place = field(default_factory=Place)
    entries: dict[str, Entry] = field(default_factory=dict)
    lists: dict[str, list[dict[str, Entry]]] = field(default_factory=dict)
