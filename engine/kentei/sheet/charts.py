"""Axes and marks for the plots and the histogram. reports/sheet/pictures.html draws them."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np

from kentei.read.batch import Array
from kentei.sheet.expression import figure, rounded
from kentei.sheet.grids import plain

LEFT, RIGHT, TOP, BOTTOM = 56.0, 408.0, 10.0, 200.0
_BINS, _BIN = 20, 0.1


@dataclass(frozen=True)
class Axis:
    title: str
    ticks: list[float]
    start: float
    end: float

    def at(self, value: float) -> float:
        share = (value - self.ticks[0]) / (self.ticks[-1] - self.ticks[0])
        return round(self.start + share * (self.end - self.start), 1)

    @property
    def marks(self) -> list[tuple[float, str]]:
        return [(self.at(tick), plain(rounded(figure(tick)))) for tick in self.ticks]


@dataclass(frozen=True)
class Mark:
    shape: str
    """`curve`, `line`, `point` or `column`."""
    style: str
    title: str
    path: str


@dataclass(frozen=True)
class Chart:
    title: str
    x: Axis
    y: Axis
    marks: list[Mark] = field(default_factory=list)


def axes(x_title: str, xs: Sequence[float], y_title: str, ys: Sequence[float]) -> tuple[Axis, Axis]:
    return Axis(x_title, _ticks(xs), LEFT, RIGHT), Axis(y_title, _ticks(ys), BOTTOM, TOP)


def _ticks(values: Sequence[float]) -> list[float]:
    """Round numbers that take in the values and 0."""
    low, high = min(0.0, *values), max(0.0, *values)
    rough = (high - low or 1) / 7
    power = 10.0 ** math.floor(math.log10(rough))
    step = next(power * each for each in (1, 2, 5, 10) if power * each >= rough)
    first = math.floor(low / step + 1e-9)
    return [n * step for n in range(first, max(math.ceil(high / step - 1e-9), first + 1) + 1)]


def ratio_counts(ratios: Array) -> Array:
    """In tenths up to 2, with all that is larger in the last. A ratio of 1 counts below 1."""
    known = ratios[~np.isnan(ratios)]
    bins = np.ceil(np.round(known.clip(0, _BINS * _BIN) / _BIN, 9)).astype(int) - 1
    return np.bincount(bins.clip(0), minlength=_BINS)


def histogram(counts: Array, title: str, x_title: str, y_title: str) -> Chart:
    x, y = axes(x_title, [_BINS * _BIN], y_title, [max(float(counts.max()), 5)])
    chart = Chart(title, x, y)
    for index, count in enumerate(counts.tolist()):
        if count:
            left, right = x.at(index * _BIN) + 0.5, x.at((index + 1) * _BIN) - 0.5
            # One subject in a million still shows.
            top = min(y.at(count), BOTTOM - 1.5)
            style = "fail" if index * _BIN >= 1 else "pass"
            path = f"M{left:g} {BOTTOM:g}V{top:g}H{right:g}V{BOTTOM:g}z"
            chart.marks.append(Mark("column", style, f"{count:,}", path))
    chart.marks.append(Mark("line", "limit", "", f"M{x.at(1):g} {BOTTOM:g}V{TOP:g}"))
    return chart
