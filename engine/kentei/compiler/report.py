"""Collect every fault in a pack, so that one run reports them all."""

from collections.abc import Iterator
from contextlib import contextmanager

from kentei.errors import KenteiError, Problem
from kentei.load.nodes import Located, Scalar
from kentei.wording import Text, verbatim

Span = tuple[int, int]


class Abandoned(Exception):
    """This part cannot be compiled, and the report already says why."""


class Report:
    def __init__(self) -> None:
        self._problems: dict[tuple[str, str], Problem] = {}
        self.clause = ""
        """The clause of the rule being compiled."""

    def add(self, problem: Problem) -> None:
        # A file is compiled once for each kind and case that uses it.
        self._problems.setdefault((str(problem.place), problem.cause["en"]), problem)

    def refuse(
        self, item: Located, cause: str, remedy: Text | str | None = None, span: Span | None = None
    ) -> Abandoned:
        """Record a fault at an item, or at a span of its text. Raise the result to give up."""
        place, width = item.place(), 1
        if isinstance(item, Scalar):
            start, end = span or (0, len(item))
            place, width = item.place_of(start), end - start
        lines = item.source.lines
        excerpt = lines[place.line - 1] if 0 < place.line <= len(lines) else ""
        hint = verbatim(remedy) if isinstance(remedy, str) else remedy
        shown = excerpt if len(excerpt) < 300 else ""
        self.add(Problem(verbatim(cause), place, hint, self.clause, shown, width))
        return Abandoned()

    @contextmanager
    def citing(self, clause: str) -> Iterator[None]:
        before, self.clause = self.clause, clause
        try:
            yield
        finally:
            self.clause = before

    def raise_problems(self) -> None:
        if self._problems:
            problems = self._problems.values()
            raise KenteiError(
                *sorted(problems, key=lambda each: (each.place.file, each.place.line))
            )
