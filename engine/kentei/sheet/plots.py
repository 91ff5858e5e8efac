"""Work out the plots that a pack declares, through its own rules."""

from collections.abc import Iterator
from typing import Literal

import numpy as np

from kentei.evaluate.columns import Column
from kentei.evaluate.frame import Frame, Variation
from kentei.plan.data import Curve, Node, Plot, PlotAxis
from kentei.read.batch import Array
from kentei.sheet.charts import BOTTOM, LEFT, RIGHT, TOP, Axis, Chart, Mark, axes
from kentei.sheet.expression import figure, rounded
from kentei.sheet.grids import with_unit
from kentei.sheet.mathml import unit_text
from kentei.wording import Language

_SAMPLES = 251
Coordinate = Literal["x", "y"]


def plots_of(frame: Frame, lang: Language) -> Iterator[Chart]:
    """Those of which the subject's inputs determine a curve."""
    for plot in frame.kind.data["plots"]:
        curves = [(curve["title"][lang], *_sampled(frame, plot, curve)) for curve in plot["curves"]]
        if drawn := [curve for curve in curves if not np.isnan(curve[2]).all()]:
            yield _chart(frame, plot, drawn, lang)


def _numbers(frame: Frame, node: Node, unit: str | None) -> Array:
    """In the unit, or else in base units; NaN where the rules give no figure."""
    # A fault is told under some step's name, and a plot only leaves a gap for it.
    with frame.working_on(next(iter(frame.kind.steps.values()))):
        column = frame.value(node)
    numbers = np.where((column.doubt == 0) & np.isfinite(column.data), column.numbers, np.nan)
    scale = frame.kind.plan.units.parse(unit or "")
    return (np.broadcast_to(numbers, frame.size) - scale.offset) / scale.factor


def _sampled(frame: Frame, plot: Plot, curve: Curve) -> tuple[Array, Array]:
    start, end = (_numbers(frame, plot[key], None)[0] for key in ("start", "end"))
    if np.isnan(end - start):
        return np.array([np.nan]), np.array([np.nan])
    values = Column(np.linspace(start, end, _SAMPLES))
    varied = Variation(frame, {plot["vary"]: values}, np.zeros(_SAMPLES, np.intp))
    xs = _numbers(varied, Node(op="ref", args=[], name=plot["vary"]), plot["x"]["unit"])
    return xs, _numbers(varied, curve["y"], plot["y"]["unit"])


def _chart(
    frame: Frame, plot: Plot, curves: list[tuple[str, Array, Array]], lang: Language
) -> Chart:
    marks: list[tuple[str, dict[Coordinate, float]]] = []
    for mark in plot["marks"]:
        at = {
            k: float(_numbers(frame, mark[k], plot[k]["unit"])[0]) for k in ("x", "y") if k in mark
        }
        if not np.isnan(list(at.values())).any():
            marks.append((mark["title"][lang], at))
    xs = [float(value) for _, values, _ in curves for value in values[[0, -1]]]
    ys = [float(end(values)) for _, _, values in curves for end in (np.nanmin, np.nanmax)]
    x, y = axes(
        _title(plot["x"], lang),
        [*xs, *(at["x"] for _, at in marks if "x" in at)],
        _title(plot["y"], lang),
        [*ys, *(at["y"] for _, at in marks if "y" in at)],
    )
    chart = Chart(plot["title"][lang], x, y)
    for index, (title, *points) in enumerate(curves):
        chart.marks.append(Mark("curve", f"series-{index % 4}", title, _line(x, y, *points)))
    for index, (title, at) in enumerate(marks):
        figures = ", ".join(with_unit(rounded(figure(at[k], plot[k]["unit"]))) for k in at)
        chart.marks.append(_mark(x, y, at, index, f"{title} ({figures})"))
    return chart


def _mark(x: Axis, y: Axis, at: dict[Coordinate, float], index: int, title: str) -> Mark:
    if len(at) == 2:
        return Mark(
            "point", f"series-{index % 4}", title, f"M{x.at(at['x']):g} {y.at(at['y']):g}h0"
        )
    if "x" in at:
        return Mark("line", f"series-{index % 4}", title, f"M{x.at(at['x']):g} {BOTTOM:g}V{TOP:g}")
    return Mark("line", "limit", title, f"M{LEFT:g} {y.at(at['y']):g}H{RIGHT:g}")


def _title(axis: PlotAxis, lang: Language) -> str:
    return axis["title"][lang] + (f" [{unit_text(axis['unit'])}]" if axis["unit"] else "")


def _line(x: Axis, y: Axis, xs: Array, ys: Array) -> str:
    """Broken wherever the rules give no figure."""
    parts, joined = [], False
    for one, other in zip(xs.tolist(), ys.tolist(), strict=True):
        if known := not np.isnan(other):
            parts.append(f"{'L' if joined else 'M'}{x.at(one):g} {y.at(other):g}")
        joined = known
    return "".join(parts)
