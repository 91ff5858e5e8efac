"""Arrange a small graph in layers, with few crossings and no arrow through a box."""

from collections import defaultdict
from itertools import combinations, pairwise
from statistics import fmean

_PAGE, _GAP = 560, 8
_SWEEPS = 8
Spot = tuple[float, int]
"""The middle of a box, and its layer."""


def arranged(
    reads: dict[str, list[str]], widths: dict[str, float]
) -> tuple[dict[str, Spot], list[list[Spot]]]:
    """Each box's spot, and each arrow's from its source. The first box is alone in layer 0."""
    layer, widths = _layers(reads, widths), dict(widths)
    boxes, routes = list(layer), []
    for reader, sources in reads.items():
        for source in sources:
            # Arrows from one source share their way down.
            between = {f"{source} {n}": n for n in range(layer[source] - 1, layer[reader], -1)}
            layer |= between
            widths |= dict.fromkeys(between, 0)
            routes.append([source, *between, reader])
    links = list(dict.fromkeys(pair for route in routes for pair in pairwise(route)))
    rows = [[name for name in layer if layer[name] == n] for n in range(max(layer.values()) + 1)]
    x = _positions(rows, links, widths)
    spots = {name: (x[name], layer[name]) for name in layer}
    return {name: spots[name] for name in boxes}, [[spots[n] for n in route] for route in routes]


def _layers(reads: dict[str, list[str]], widths: dict[str, float]) -> dict[str, int]:
    """Each box above all that read it, and higher still if that layer is full."""
    layer: dict[str, int] = {}
    used: dict[int, float] = defaultdict(float)

    def place(name: str) -> int:
        if name not in layer:
            level = max((place(each) + 1 for each in reads if name in reads[each]), default=0)
            while used[level] and used[level] + widths[name] > _PAGE:
                level += 1
            layer[name] = level
            used[level] += widths[name] + _GAP
        return layer[name]

    for name in reads:
        place(name)
    return layer


def _positions(
    rows: list[list[str]], links: list[tuple[str, str]], widths: dict[str, float]
) -> dict[str, float]:
    """Sweep up and down, drawing each box toward its neighbours, and keep the best sweep."""
    above, below = defaultdict(list), defaultdict(list)
    for source, reader in links:
        above[reader].append(source)
        below[source].append(reader)
    x = dict.fromkeys(widths, 0.0)
    tried = []
    for sweep in range(_SWEEPS):
        near = above if sweep % 2 else below
        for row in reversed(rows) if sweep % 2 else rows:
            wanted = {name: fmean(x[each] for each in near[name] or [name]) for name in row}
            row.sort(key=wanted.__getitem__)
            x |= _spaced(row, wanted, widths)
        left = min(x[name] - widths[name] / 2 for name in x) - 2
        width = max(x[name] + widths[name] / 2 for name in x) - left
        cost = _crossings(rows, below, x) + max(width - _PAGE, 0) / 20
        tried.append((cost, -sweep, {name: x[name] - left for name in x}))
    return min(tried)[2]


def _spaced(row: list[str], wanted: dict[str, float], widths: dict[str, float]) -> dict[str, float]:
    """As near as may be to the wanted places: boxes that would overlap move as one."""
    offsets = [0.0]
    for one, other in pairwise(row):
        offsets.append(offsets[-1] + (widths[one] + widths[other]) / 2 + _GAP)
    runs: list[list[float]] = []
    for name, offset in zip(row, offsets, strict=False):
        runs.append([wanted[name] - offset])
        while len(runs) > 1 and fmean(runs[-2]) > fmean(runs[-1]):
            runs[-2:] = [runs[-2] + runs[-1]]
    starts = [fmean(run) for run in runs for _ in run]
    return {name: start + offset for name, start, offset in zip(row, starts, offsets, strict=False)}


def _crossings(rows: list[list[str]], below: dict[str, list[str]], x: dict[str, float]) -> int:
    return sum(
        x[mine] > x[theirs]
        for row in rows
        for one, other in combinations(row, 2)
        for mine in below[one]
        for theirs in below[other]
    )
