"""The columns of one batch, each worked out when it is first asked for."""

from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from typing import Any, TypeVar

import numpy as np

from kentei.evaluate.columns import KNOWN, Column, Ledger, blank, choose, only_where
from kentei.plan.data import Node, Step
from kentei.plan.plan import Kind
from kentei.read.batch import Array, Batch, Given, Indices, Items

Operation = Callable[["Frame", Node], Column]
OPERATIONS: dict[str, Operation] = {}
"""Filled by the modules that this package imports."""

_Kept = TypeVar("_Kept")
_NOT_GIVEN = Given(np.False_, np.False_)
_DEEPEST = 80


def operation(*names: str) -> Callable[[Operation], Operation]:
    def register(function: Operation) -> Operation:
        OPERATIONS.update(dict.fromkeys(names, function))
        return function

    return register


class Frame:
    def __init__(self, kind: Kind, batch: Batch, ledger: Ledger | None = None) -> None:
        self.kind, self.batch, self.size = kind, batch, batch.size
        self.vocabulary = batch.vocabulary
        self.ledger = ledger or Ledger()
        self.step: Step | None = None
        """The step being worked out."""
        self._columns: dict[str, Column] = {}
        self._kept: dict[Any, Any] = {}
        self._depth = 0

    def column(self, name: str) -> Column:
        if (column := self._columns.get(name)) is None:
            if self._depth > _DEEPEST:
                self._work_from_the_bottom(name)
            column = self._columns[name] = self._work_out(self.kind.steps[name])
        return column

    def converted(self, name: str, convert: Callable[[Array], Array]) -> Array:
        """A step's data, put through a function that takes each row on its own."""
        return convert(self.column(name).data)

    def value(self, node: Node) -> Column:
        self._depth += 1
        try:
            return OPERATIONS[node["op"]](self, node)
        finally:
            self._depth -= 1

    def kept(self, node: Node) -> Column:
        """The node's value, worked out once: ratios and traces come back for it."""
        if (column := self._kept.get(id(node))) is None:
            column = self._kept[id(node)] = self.value(node)
        return column

    def once(self, key: Any, make: Callable[[], _Kept]) -> _Kept:
        if key not in self._kept:
            self._kept[key] = make()
        made: _Kept = self._kept[key]
        return made

    @contextmanager
    def working_on(self, step: Step) -> Iterator[None]:
        """Every evaluation runs within this. A fault is found in the numbers, not by a warning."""
        before, self.step = self.step, step
        try:
            with np.errstate(all="ignore"):
                yield
        finally:
            self.step = before

    def given(self, name: str) -> Given:
        return self.batch.given.get(name, _NOT_GIVEN)

    def items(self, name: str) -> Items:
        if name in self.batch.lists:
            return self.batch.lists[name]
        return self.once(name, lambda: Items(np.zeros(self.size, np.intp), np.False_))

    def length(self, step: Step) -> int:
        """How many rows the step's column has."""
        return self.items(step["each"]).total if "each" in step else self.size

    def listed(self, array: Array) -> list[Any]:
        """A Python value for each subject."""
        values: list[Any] = np.broadcast_to(array, self.size).tolist()
        return values

    def owner(self, name: str) -> "Frame":
        """The frame that works this step out."""
        return self

    def _work_out(self, step: Step) -> Column:
        name = step["id"]
        if step["type"] == "list":
            absent = ~self.items(name).present
            return Column(np.True_, only_where(absent, self.ledger.missing(name)))
        given = self.given(name)
        if given.everywhere:
            return Column(given.data, bounds=given.bounds)
        with self.working_on(step):
            derived = (
                self.kept(step["body"]) if "body" in step else blank(self.ledger.missing(name))
            )
        if derived.doubt.ndim and not derived.doubt.any():
            derived = derived._replace(doubt=KNOWN)
        if given.nowhere:
            return derived
        data = given.data if derived.hopeless else choose(given.present, given.data, derived.data)
        return Column(data, choose(given.present, KNOWN, derived.doubt))

    def _work_from_the_bottom(self, name: str) -> None:
        """A long chain of rules would overflow Python's stack if it were followed from its top."""
        needed, depth, self._depth = self.kind.upstream([name]) - {name}, self._depth, 0
        for each in self.kind.data["order"]:
            if each in needed:
                self.column(each)
        self._depth = depth


class Variation(Frame):
    """The same subjects, or some `rows` of them, with some steps replaced.

    What depends on a replaced step is worked out afresh, even if it was given.
    """

    def __init__(
        self, parent: Frame, changes: Mapping[str, Column], rows: Indices | None = None
    ) -> None:
        super().__init__(parent.kind, parent.batch, parent.ledger)
        self.parent, self.changes, self.rows = parent, changes, rows
        self.size = parent.size if rows is None else len(rows)
        self.affected = self.kind.downstream(changes)
        self.step, self._depth = parent.step, parent._depth
        self._columns.update(changes)

    def owner(self, name: str) -> Frame:
        return self if name in self.affected else self.parent.owner(name)

    def given(self, name: str) -> Given:
        if name in self.affected:
            return Given(np.False_, np.bool_(name in self.changes))
        given, rows = self.parent.given(name), self._rows_of(self.kind.steps[name])
        return given if rows is None else given.taken(rows)

    def items(self, name: str) -> Items:
        return self.parent.items(name) if self.rows is None else self._taken(name, self.rows)[0]

    def _taken(self, name: str, rows: Indices) -> tuple[Items, Indices]:
        return self.once(name, lambda: self.parent.items(name).taken(rows))

    def _rows_of(self, step: Step) -> Array:
        if self.rows is None or "each" not in step:
            return self.rows
        return self._taken(step["each"], self.rows)[1]

    def _work_out(self, step: Step) -> Column:
        if step["id"] in self.affected:
            return super()._work_out(step)
        column, rows = self.parent.column(step["id"]), self._rows_of(step)
        return column if rows is None else column.taken(rows)
