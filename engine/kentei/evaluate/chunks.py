"""Evaluate a large batch piece by piece, and what depends only on names once for each mix."""

from collections.abc import Callable, Iterator

import numpy as np

from kentei.evaluate.arithmetic import RISKY, SAFE
from kentei.evaluate.bounds import bounds_of
from kentei.evaluate.columns import KNOWN, Column, Ledger
from kentei.evaluate.frame import Frame
from kentei.plan.data import Node, Step, walk
from kentei.plan.plan import Kind
from kentei.read.batch import CHUNK_ROWS, Array, Batch, Given, Indices, code_type

_WORTH_SHARING = 4
"""Subjects for each distinct mix."""
_LARGEST_TALLY = 1 << 21
_CALCULATIONS = frozenset({*SAFE, *RISKY})


def chunk_frames(kind: Kind, batch: Batch, rows: int = CHUNK_ROWS) -> Iterator[tuple[slice, Frame]]:
    """A frame for each run of subjects. They share one ledger."""
    ledger = Ledger()
    named = {
        name: given
        for name, given in batch.given.items()
        if kind.steps[name]["type"] in ("text", "boolean") and "each" not in kind.steps[name]
    }
    mixes, examples = _distinct([given for given in named.values() if given.varies], batch.size)
    if len(examples) * _WORTH_SHARING > batch.size:
        yield from ((span, Frame(kind, chunk, ledger)) for span, chunk in batch.chunks(kind, rows))
        return
    measured = [name for name, given in batch.given.items() if given.varies and name not in named]
    own = kind.downstream(
        [*measured, *(name for name, s in kind.steps.items() if s["type"] == "list")]
    )
    given = {name: each.taken(examples) for name, each in batch.given.items() if name not in own}
    shared = Frame(kind, Batch(len(examples), batch.vocabulary, given), ledger)
    for span, chunk in batch.chunks(kind, rows):
        yield span, _Chunk(chunk, shared, mixes[span].astype(np.intp), own)


class _Chunk(Frame):
    def __init__(self, batch: Batch, shared: Frame, mixes: Indices, own: frozenset[str]) -> None:
        super().__init__(shared.kind, batch, shared.ledger)
        self.shared, self.mixes, self.own = shared, mixes, own

    def _work_out(self, step: Step) -> Column:
        lean = self._shared_column(step["id"])
        return super()._work_out(step) if lean is None else self._spread(lean)

    def converted(self, name: str, convert: Callable[[Array], Array]) -> Array:
        if (lean := self._shared_column(name)) is None:
            return super().converted(name, convert)
        return self._spread(Column(convert(lean.data))).data

    def _shared_column(self, name: str) -> Column | None:
        if name in self.own or self.given(name).everywhere:
            return None
        return self.shared.once(("lean", name), lambda: _lean(self.shared.column(name)))

    def value(self, node: Node) -> Column:
        """A part of a formula may depend on names alone, though the whole does not."""
        if node["op"] in _CALCULATIONS and (
            lean := self.shared.once(("lean", id(node)), lambda: self._shared_value(node))
        ):
            return self._spread(lean)
        return super().value(node)

    def _shared_value(self, node: Node) -> Column | None:
        if not self.own.isdisjoint(_names_in(node)):
            return None
        assert self.step is not None
        with self.shared.working_on(self.step):
            return _lean(self.shared.value(node))

    def _spread(self, lean: Column) -> Column:
        # `clip` skips the test of each index, and every mix is in range.
        data, doubt = (
            part.take(self.mixes, mode="clip") if part.ndim else part
            for part in (lean.data, lean.doubt)
        )
        return Column(data, KNOWN if doubt.ndim and not doubt.any() else doubt, lean.bounds)


def _names_in(node: Node) -> Iterator[str]:
    return (part["name"] for part in walk(node) if "name" in part)


def _lean(column: Column) -> Column:
    """What is the same for every mix is a scalar, and need not be spread over the subjects."""
    data, doubt = (
        part[0] if part.ndim and (part == part[0]).all() else part
        for part in (column.data, column.doubt)
    )
    return Column(data, doubt, bounds_of(data) if data.dtype == np.float64 else None)


def _distinct(columns: list[Given], size: int) -> tuple[Indices, Indices]:
    """Each subject's mix of these columns, numbered from 0; and one subject for each mix."""
    mixes: Array = np.zeros(size, dtype=np.uint8)
    count = 1
    for part in (part for given in columns for part in (given.data, given.present)):
        if part.ndim and size:
            least = int(part.min())
            span = int(part.max()) - least + 1
            if count * span > _LARGEST_TALLY:
                mixes, examples = _renumbered(mixes, count)
                count = len(examples)
            count *= span
            mixes = mixes.astype(code_type(count + least), copy=False)
            mixes *= span
            np.add(mixes, part, out=mixes, casting="unsafe")
            mixes -= least
    return _renumbered(mixes, count)


def _renumbered(mixes: Array, count: int) -> tuple[Array, Indices]:
    if count > _LARGEST_TALLY:
        _, examples, inverse = np.unique(mixes, return_index=True, return_inverse=True)
        return inverse, examples
    example = np.full(count, -1, dtype=np.intp)
    for start in range(0, len(mixes), CHUNK_ROWS):
        run = mixes[start : start + CHUNK_ROWS]
        example[run.astype(np.intp)] = np.arange(start, start + len(run))
        if count <= CHUNK_ROWS and example.min() >= 0:
            return mixes, example
    used = example >= 0
    return (np.cumsum(used) - 1).astype(code_type(count)).take(mixes), example[used]
