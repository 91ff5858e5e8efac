"""Operations over lists of any lengths, for every subject at once."""

from itertools import pairwise
from typing import Any, NamedTuple

import numpy as np

from kentei.evaluate.arithmetic import add, cancelled
from kentei.evaluate.columns import KNOWN, Column, choose, only_where
from kentei.evaluate.frame import Frame, operation
from kentei.evaluate.logic import all_of, negated
from kentei.plan.data import Node
from kentei.read.batch import Array, Indices, Items, take


def per_item(array: Array, items: Items) -> Array:
    return array.take(items.owners) if array.ndim else array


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
        return only_where(items.counts > 0, doubt) if doubt else KNOWN
    gathered: Array = KNOWN
    while doubt.any():
        largest = per_subject(np.maximum, doubt, items, 0)
        gathered = frame.ledger.merge(gathered, largest)
        doubt = doubt * (doubt != per_item(largest, items))
    return gathered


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
        return _running_sum(frame, item, node["name"])
    if function in ("previous", "next"):
        pairs = (item.data, default.data), (item.doubt, default.doubt)
        return Column(*(_shifted(*pair, items, function == "previous") for pair in pairs))
    if function in ("all", "any"):
        result = _any(frame, negated(item) if function == "all" else item, where, items)
        result = negated(result) if function == "all" else result
    elif function in ("first", "last"):
        result = _end(frame, item, where, default, items, function == "first")
    else:
        result = _reduced(frame, item, where, default, items, function)
    return Column(
        result.data, choose(items.present, result.doubt, frame.column(node["name"]).doubt)
    )


def _any(frame: Frame, item: Column, where: Column, items: Items) -> Column:
    counted = all_of(frame, (where, item))
    truth = per_subject(np.logical_or, counted.holds, items, False)
    return Column(truth, only_where(~truth, _gathered(frame, counted.doubt, items)))


def _doubt_where(frame: Frame, item: Column, where: Column) -> Array:
    return frame.ledger.merge(where.doubt, only_where(where.holds, item.doubt))


def _reduced(
    frame: Frame, item: Column, where: Column, default: Column, items: Items, function: str
) -> Column:
    doubt = _gathered(frame, _doubt_where(frame, item, where), items)
    if function in ("sum", "count"):
        terms = choose(where.holds, item.numbers, np.float64(0))
        total = per_subject(np.add, terms, items, 0)
        if _may_cancel(terms):
            total = cancelled(total, per_subject(np.maximum, abs(terms), items, 0))
        return Column(total, doubt)
    extreme, idle = (np.maximum, -np.inf) if function == "max" else (np.minimum, np.inf)
    found = per_subject(np.logical_or, where.may_hold, items, False)
    best = per_subject(extreme, choose(where.may_hold, item.numbers, np.float64(idle)), items, idle)
    return Column(choose(found, best, default.numbers), choose(found, doubt, default.doubt))


def _may_cancel(terms: Array) -> bool:
    """Also if there is a NaN, which would hide another subject's negative term."""
    return not terms.min(initial=0) >= 0


def _end(
    frame: Frame, item: Column, where: Column, default: Column, items: Items, first: bool
) -> Column:
    if not items.total:
        return default
    if where.may_hold.all():
        found, chosen = items.counts > 0, items.starts if first else items.ends - 1
    else:
        extreme, idle = (np.minimum, items.total) if first else (np.maximum, -1)
        indices = choose(where.may_hold, np.arange(items.total), np.intp(idle))
        chosen = per_subject(extreme, indices, items, idle)
        found = chosen != idle
    chosen = chosen.clip(0, items.total - 1)
    end = item.taken(chosen)
    doubt = _doubt_where(frame, end, where.taken(chosen))
    if found.all():
        return Column(end.data, doubt)
    return Column(choose(found, end.data, default.data), choose(found, doubt, default.doubt))


def _shifted(array: Array, default: Array, items: Items, down: bool) -> Array:
    """For each item its neighbour's entry, and the default at the end of its list."""
    if not array.ndim and not default.ndim and array == default:
        return array
    shifted = np.empty(items.total, np.result_type(array, default))
    into, source = (slice(1, None), slice(-1)) if down else (slice(-1), slice(1, None))
    shifted[into] = take(array, source)
    ends = (items.starts if down else items.ends - 1)[items.counts > 0]
    shifted[ends] = take(default, ends)
    return shifted


class _Tiers(NamedTuple):
    """The items by position: every list's first, then every second, with the longest list ahead."""

    order: Indices
    back: Indices
    pairs: list[tuple[slice, slice]]
    """Where the items before a tier lie, and where the tier does."""


def _tiers(items: Items) -> _Tiers:
    starts = items.starts[np.argsort(-items.counts)]
    sizes = (len(starts) - np.cumsum(np.bincount(items.counts))[:-1]).tolist()
    order = np.concatenate([starts[:size] + position for position, size in enumerate(sizes)])
    back = np.empty_like(order)
    back[order] = np.arange(items.total)
    tiers = pairwise(pairwise([0, *np.cumsum(sizes).tolist()]))
    pairs = [
        (slice(above, above + end - start), slice(start, end)) for (above, _), (start, end) in tiers
    ]
    return _Tiers(order, back, pairs)


def _running_sum(frame: Frame, item: Column, name: str) -> Column:
    """Tier by tier, so that no subject's sum carries the rounding of another's."""
    items = frame.items(name)
    if item.hopeless or not items.total:
        return item
    tiers = frame.once(("tiers", name), lambda: _tiers(items))
    totals = np.broadcast_to(item.numbers, items.total).take(tiers.order)
    signed = _may_cancel(totals)
    for before, tier in tiers.pairs:
        if signed:
            totals[tier] = add(totals[before], totals[tier])
        else:
            totals[tier] += totals[before]
    if not item.doubt.any():
        return Column(totals.take(tiers.back))
    doubt = item.doubt.take(tiers.order)
    for before, tier in tiers.pairs:
        doubt[tier] = frame.ledger.merge(doubt[before], doubt[tier])
    return Column(totals.take(tiers.back), doubt.take(tiers.back))
