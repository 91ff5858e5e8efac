"""Operations over lists of any lengths, for every subject at once."""

from typing import Any

import numpy as np

from kentei.evaluate.arithmetic import add, cancelled
from kentei.evaluate.columns import KNOWN, Column, choose, only_where
from kentei.evaluate.frame import Frame, operation
from kentei.evaluate.logic import all_of, negated
from kentei.plan.data import Node
from kentei.read.batch import Array, Items


def per_item(array: Array, items: Items) -> Array:
    return np.repeat(array, items.counts) if array.ndim else array


def per_subject(function: Any, array: Array, items: Items, empty: Any) -> Array:
    """Reduce each subject's items with a NumPy ufunc."""
    array, filled = np.broadcast_to(array, items.total), items.counts > 0
    if filled.all():
        return function.reduceat(array, items.starts)
    result = np.full(len(filled), empty, dtype=array.dtype)
    if items.total:
        result[filled] = function.reduceat(array, items.starts[filled])
    return result


def _gathered(frame: Frame, doubt: Array, items: Items) -> Array:
    """The doubts of a subject's items, as the subject's."""
    if not doubt.ndim:
        return only_where(items.counts > 0, doubt)
    return frame.ledger.merge(
        *(
            only_where(per_subject(np.logical_or, doubt == code, items, False), code)
            for code in np.unique(doubt[doubt != 0])
        )
    )


@operation("spread")
def _spread(frame: Frame, node: Node) -> Column:
    column, items = frame.kept(node["args"][0]), frame.items(node["name"])
    return Column(per_item(column.data, items), per_item(column.doubt, items))


@operation("length")
def _length(frame: Frame, node: Node) -> Column:
    return Column(frame.items(node["name"]).counts.astype(float), frame.column(node["name"]).doubt)


@operation("position")
def _position(frame: Frame, node: Node) -> Column:
    return Column(frame.items(node["name"]).positions + 1.0)


@operation("over_list")
def _over_list(frame: Frame, node: Node) -> Column:
    function, items = node["text"], frame.items(node["name"])
    item, where, default = map(frame.kept, node["args"])
    if function == "running_sum":
        return _running_sum(frame, item, items)
    if function in ("previous", "next"):
        return _neighbour(item, default, items, -1 if function == "previous" else 1)
    if function in ("all", "any"):
        result = _any(frame, negated(item) if function == "all" else item, where, items)
        result = negated(result) if function == "all" else result
    elif function in ("first", "last"):
        result = _end(frame, item, where, default, items, function)
    else:
        result = _reduced(frame, item, where, default, items, function)
    return Column(
        result.data, choose(items.present, result.doubt, frame.column(node["name"]).doubt)
    )


def _any(frame: Frame, item: Column, where: Column, items: Items) -> Column:
    counted = all_of(frame, (where, item))
    truth = per_subject(np.logical_or, counted.holds, items, False)
    return Column(truth, only_where(~truth, _gathered(frame, counted.doubt, items)))


def _reduced(
    frame: Frame, item: Column, where: Column, default: Column, items: Items, function: str
) -> Column:
    doubt = frame.ledger.merge(where.doubt, only_where(where.holds, item.doubt))
    doubt = _gathered(frame, doubt, items)
    if function in ("sum", "count"):
        terms = choose(where.holds, item.numbers, np.float64(0))
        total = per_subject(np.add, terms, items, 0)
        if (terms < 0).any():
            total = cancelled(total, per_subject(np.maximum, abs(terms), items, 0))
        return Column(total, doubt)
    extreme, idle = (np.maximum, -np.inf) if function == "max" else (np.minimum, np.inf)
    found = per_subject(np.logical_or, where.may_hold, items, False)
    best = per_subject(extreme, choose(where.may_hold, item.numbers, np.float64(idle)), items, idle)
    return Column(choose(found, best, default.numbers), choose(found, doubt, default.doubt))


def _end(
    frame: Frame, item: Column, where: Column, default: Column, items: Items, function: str
) -> Column:
    if not items.total:
        return default
    extreme, idle = (np.minimum, items.total) if function == "first" else (np.maximum, -1)
    indices = choose(where.may_hold, np.arange(items.total), np.intp(idle))
    chosen = per_subject(extreme, indices, items, idle)
    found, chosen = chosen != idle, chosen.clip(0, items.total - 1)
    end = item.taken(chosen)
    doubt = frame.ledger.merge(
        where.taken(chosen).doubt, only_where(where.taken(chosen).holds, end.doubt)
    )
    return Column(choose(found, end.data, default.data), choose(found, doubt, default.doubt))


def _neighbour(item: Column, default: Column, items: Items, direction: int) -> Column:
    edge = np.zeros(items.total, dtype=bool)
    edge[(items.starts if direction < 0 else items.ends - 1)[items.counts > 0]] = True
    data, doubt = (np.roll(array, -direction) if array.ndim else array for array in item)
    return Column(choose(edge, default.data, data), choose(edge, default.doubt, doubt))


def _running_sum(frame: Frame, item: Column, items: Items) -> Column:
    """Position by position, so that no subject's sum carries the rounding of another's."""
    if item.hopeless:
        return item
    totals = np.array(np.broadcast_to(item.numbers, items.total))
    doubt: Array = KNOWN if item.certain else item.doubt.copy()
    rows, counts = items.starts, items.counts
    for position in range(1, counts.max(initial=0)):
        if not (longer := counts > position).all():
            rows, counts = rows[longer], counts[longer]
        before, rows = rows, rows + 1
        totals[rows] = add(totals[before], totals[rows])
        if doubt.ndim:
            doubt[rows] = frame.ledger.merge(doubt[before], doubt[rows])
    return Column(totals, doubt)
