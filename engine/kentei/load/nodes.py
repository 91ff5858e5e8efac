"""Loaded data that keeps its place. Every scalar stays text until its reader gives it a type."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from kentei import limits
from kentei.errors import KenteiError, Place, Problem
from kentei.wording import say


@dataclass(frozen=True)
class Source:
    name: str
    text: str = ""

    @cached_property
    def lines(self) -> list[str]:
        return self.text.split("\n")


class Located:
    source: Source
    line = 0
    column = 0

    def at(self, source: Source, line: int = 0, column: int = 0) -> Any:
        self.source, self.line, self.column = source, line, column
        return self

    def place(self, field: str = "") -> Place:
        return Place(self.source.name, self.line, self.column, field)


class Scalar(str, Located):
    style = ""
    """Empty if written plainly; else the quote or block mark that it began with."""

    @property
    def blank(self) -> bool:
        return not self.strip() or (not self.style and self in ("~", "null", "Null", "NULL"))

    def place_of(self, offset: int) -> Place:
        """Where a character of this text stands in the file, however the text was folded."""
        wanted = sum(not letter.isspace() for letter in self[:offset])
        for count, (line, column) in enumerate(self._marks()):
            if count == wanted:
                return Place(self.source.name, line, column)
        return self.place()

    def _marks(self) -> Iterator[tuple[int, int]]:
        line, start = self.line, self.column - 1 + len(self.style)
        if self.style in ("|", ">"):
            line, start = line + 1, 0
        for number in range(max(line, 1), len(self.source.lines) + 1):
            for column, letter in enumerate(self.source.lines[number - 1][start:], start + 1):
                if not letter.isspace():
                    yield number, column
            start = 0


class Map(dict[str, Any], Located):
    """Its keys are Scalars."""

    def key(self, name: str) -> Scalar:
        return next(key for key in self if key == name and isinstance(key, Scalar))


class Seq(list[Any], Located):
    pass


Item = Scalar | Map | Seq


def plain(item: Any) -> Any:
    """The same data in built-in types."""
    if isinstance(item, dict):
        return {str(key): plain(value) for key, value in item.items()}
    if isinstance(item, list):
        return [plain(value) for value in item]
    return str(item)


def from_python(data: object, source: Source, depth: int = 0) -> Any:
    """Nodes for data that a program handed over, so that one reader serves both."""
    if depth > limits.NESTING:
        raise KenteiError(Problem(say("input.too_deep", most=limits.NESTING), Place(source.name)))
    if isinstance(data, Mapping):
        return Map(
            (Scalar(key).at(source), from_python(value, source, depth + 1))
            for key, value in data.items()
        ).at(source)
    if isinstance(data, list | tuple):
        return Seq(from_python(value, source, depth + 1) for value in data).at(source)
    if isinstance(data, bool):
        return Scalar(str(data).lower()).at(source)
    scalar = Scalar("" if data is None else data)
    scalar.style = '"' if isinstance(data, str) else ""
    return scalar.at(source)
