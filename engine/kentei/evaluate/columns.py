"""A column of values, and for each row that has none, the doubt that says why."""

from collections.abc import Callable
from math import isnan
from typing import NamedTuple

import numpy as np

from kentei.read.batch import Array, Bounds, take
from kentei.wording import Text

KNOWN = np.int32(0)


class Column(NamedTuple):
    data: Array
    """Meaningless in a row that has a doubt."""
    doubt: Array = KNOWN
    """A code in the ledger; 0 where the row is known."""
    bounds: Bounds | None = None
    """Where they are known without looking. They hold in the rows that have a doubt too."""

    @property
    def certain(self) -> bool:
        """A quick test that never looks through an array."""
        return not self.doubt.ndim and not self.doubt

    @property
    def hopeless(self) -> bool:
        return not self.doubt.ndim and bool(self.doubt)

    @property
    def numbers(self) -> Array:
        return self.data if self.data.dtype == np.float64 else self.data.astype(np.float64)

    @property
    def codes(self) -> Array:
        return self.data.astype(np.intp, copy=False)

    @property
    def holds(self) -> Array:
        """Known to be true."""
        return self.data if self.certain else both(self.data, self.doubt == 0)

    @property
    def may_hold(self) -> Array:
        return self.data if self.certain else either(self.data, self.doubt != 0)

    def taken(self, rows: Array) -> "Column":
        return Column(take(self.data, rows), take(self.doubt, rows), self.bounds)


def blank(doubt: Array) -> Column:
    return Column(np.False_, doubt)


def both(one: Array, other: Array) -> Array:
    """`&`, without going through an array when either side is a scalar."""
    if not one.ndim:
        return other if one else one
    return one & other if other.ndim else one if other else other


def either(one: Array, other: Array) -> Array:
    if not one.ndim:
        return one if one else other
    return one | other if other.ndim else other if other else one


def choose(mask: Array, chosen: Array, other: Array) -> Array:
    if not mask.ndim:
        return chosen if mask else other
    if not chosen.ndim and not other.ndim and chosen == other:
        return chosen
    return np.where(mask, chosen, other)


def has_nan(numbers: Array) -> bool:
    """`min` hands a NaN on, in half the time of `isnan`."""
    return isnan(numbers.min(initial=0) if numbers.ndim else numbers)


def only_where(mask: Array, doubt: Array) -> Array:
    """The doubt in these rows, and none in the others."""
    if (not doubt.ndim and not doubt) or not mask.any():
        return KNOWN
    return doubt if mask.all() else doubt * mask


class Doubt(NamedTuple):
    missing: frozenset[str] = frozenset()
    breaches: frozenset[int] = frozenset()
    """The limits of validity that are broken, as codes of the ledger's phrases."""
    absent: frozenset[str] = frozenset()
    """The values that do not exist for this subject."""

    @property
    def final(self) -> bool:
        """No further input can lift it."""
        return bool(self.breaches or self.absent)


class Ledger:
    """Numbers each doubt and phrase of a run, so that columns hold only integers."""

    def __init__(self) -> None:
        self.doubts = [Doubt()]
        self.phrases: list[tuple[str, Text]] = [("", {})]
        self._doubt_codes = {Doubt(): 0}
        self._phrase_codes: dict[tuple[str, str], int] = {}

    def code(self, doubt: Doubt) -> np.int32:
        if doubt not in self._doubt_codes:
            self._doubt_codes[doubt] = len(self.doubts)
            self.doubts.append(doubt)
        return np.int32(self._doubt_codes[doubt])

    def phrase(self, text: Text, name: str = "") -> np.int32:
        key = (name, text["en"])
        if key not in self._phrase_codes:
            self._phrase_codes[key] = len(self.phrases)
            self.phrases.append((name, text))
        return np.int32(self._phrase_codes[key])

    def missing(self, name: str) -> np.int32:
        return self.code(Doubt(missing=frozenset({name})))

    def absent(self, name: str) -> np.int32:
        return self.code(Doubt(absent=frozenset({name})))

    def breach(self, reason: Text) -> np.int32:
        return self.code(Doubt(breaches=frozenset({int(self.phrase(reason))})))

    def where(self, test: Callable[[Doubt], object], codes: Array) -> Array:
        if not codes.ndim:
            return np.bool_(bool(test(self.doubts[codes])))
        return np.array([bool(test(doubt)) for doubt in self.doubts])[codes]

    def merge(self, *doubts: Array) -> Array:
        """The doubt of a result that needs all of these."""
        merged: Array = KNOWN
        for doubt in doubts:
            if not merged.ndim and not merged:
                merged = doubt
            elif doubt is not merged and (doubt.ndim or doubt):
                merged = self._paired(merged, doubt, np.maximum(merged, doubt), _union)
        return merged

    def shared(self, one: Array, other: Array) -> Array:
        """The doubt of a result that will be one of the two, whichever it is."""
        if not one.ndim and not other.ndim and not (one and other):
            return KNOWN
        return self._paired(one, other, np.minimum(one, other), _intersection)

    def _paired(
        self, one: Array, other: Array, usual: Array, combine: Callable[[Doubt, Doubt], Doubt]
    ) -> Array:
        """`usual`, but for the rows that have two different doubts."""
        clash = (one != other) & (one != 0) & (other != 0)
        if not clash.any():
            return usual
        if not clash.ndim:
            return self.code(combine(self.doubts[one], self.doubts[other]))
        count = len(self.doubts)
        pairs = take(one, clash).astype(np.int64) * count + take(other, clash)
        distinct, inverse = np.unique(pairs, return_inverse=True)
        codes = [
            self.code(combine(self.doubts[pair // count], self.doubts[pair % count]))
            for pair in distinct.tolist()
        ]
        usual[clash] = np.array(codes)[inverse]
        return usual


def _union(one: Doubt, other: Doubt) -> Doubt:
    breaches, absent = one.breaches | other.breaches, one.absent | other.absent
    return Doubt(
        frozenset() if breaches or absent else one.missing | other.missing, breaches, absent
    )


def _intersection(one: Doubt, other: Doubt) -> Doubt:
    if one.final and other.final:
        return _union(one, other)
    return other if one.final else one if other.final else Doubt(one.missing & other.missing)
