"""What a check rests on, as a small graph: one box a rule, however many cases it has."""

from collections import defaultdict
from dataclasses import dataclass, replace

from kentei.errors import text_width
from kentei.evaluate.frame import Variation
from kentei.results.model import CheckResult
from kentei.sheet.calculation import Calculation
from kentei.sheet.grids import with_unit
from kentei.sheet.layers import arranged
from kentei.sheet.mathml import symbol_parts
from kentei.trace.derivation import Traced
from kentei.trace.figures import ratio_text

_FEWEST, _MOST = 5, 30
_LETTER, _LONGEST_TITLE = 5.6, 26
PITCH, HEIGHT = 50, 28


@dataclass(frozen=True)
class Box:
    x: float
    y: float
    width: float
    label: list[tuple[str, str]]
    """Each part with its subscript."""
    figure: str
    title: str
    style: str


@dataclass(frozen=True)
class Graph:
    width: float
    height: float
    boxes: list[Box]
    paths: list[str]
    left_out: int


def graph_of(layout: Calculation, check: Traced, result: CheckResult) -> Graph | None:
    """The rules nearest the check. An arrow that a longer way implies is left out."""
    shown, reads = _rules(layout, check)
    kept = list(shown)[:_MOST]
    if len(kept) < _FEWEST:
        return None
    edges = _without_shortcuts({name: [r for r in reads[name] if r in kept] for name in kept})
    boxes = {
        name: _box(layout, shown[name], result if shown[name] is check else None) for name in kept
    }
    places, routes = arranged(edges, {name: box.width for name, box in boxes.items()})
    top = max(layer for _, layer in places.values())

    def y(layer: int) -> float:
        return (top - layer) * PITCH + HEIGHT / 2 + 1

    placed = [replace(boxes[name], x=x, y=y(layer)) for name, (x, layer) in places.items()]
    paths = [_path([(x, y(layer)) for x, layer in route]) for route in routes]
    edges_x = [*(box.x + box.width / 2 for box in placed), *(x for r in routes for x, _ in r)]
    return Graph(max(edges_x) + 2, y(0) + HEIGHT / 2 + 1, placed, paths, len(shown) - len(kept))


def _is_drawn(layout: Calculation, each: Traced) -> bool:
    known = any(line.value is not None for line in each.lines)
    if each.step["role"] == "check":
        return True
    numeric = each.step["type"] in ("number", "integer")
    return known and numeric and each.step["role"] != "function" and not layout.is_constant(each)


def _rules(layout: Calculation, check: Traced) -> tuple[dict[str, Traced], dict[str, list[str]]]:
    """Nearest first, the step that stands for each rule; and the rules that each reads."""
    shown = {check.step["name"]: check}
    reads: dict[str, list[str]] = defaultdict(list)
    queue, seen = [(check.step["name"], check)], set()
    for owner, each in queue:
        # The case that is worked on the page comes first, and so gives the box its figure.
        for name in sorted(each.reads, key=lambda name: name in layout.tabled):
            read = layout.traced[name]
            rule = read.step["name"] if _is_drawn(layout, read) else owner
            if read.lines and read.lines[0].origin == "varied":
                continue
            if rule != owner:
                shown.setdefault(rule, read)
                reads[owner] += [] if rule in reads[owner] else [rule]
            if (rule, name) not in seen:
                seen.add((rule, name))
                queue.append((rule, read))
    return shown, reads


def _without_shortcuts(reads: dict[str, list[str]]) -> dict[str, list[str]]:
    below: dict[str, set[str]] = {}
    kept: dict[str, list[str]] = {}

    def visit(name: str, path: tuple[str, ...]) -> set[str]:
        if name not in below:
            # Merging a rule's cases can close a circle that its steps do not have.
            direct = [read for read in reads[name] if read not in path]
            further = set[str]().union(*(visit(read, (*path, read)) for read in direct))
            kept[name] = [read for read in direct if read not in further]
            below[name] = further | set(direct)
        return below[name]

    for name in reads:
        visit(name, (name,))
    return {name: kept[name] for name in reads}


def _box(layout: Calculation, each: Traced, result: CheckResult | None) -> Box:
    step, title = each.step, each.step["title"][layout.writer.lang]
    value = each.lines[layout.item(each)].value if each.lines else None
    figure = "" if value is None else with_unit(layout.writer.result(each, value))
    style = "value" if each.lines and each.lines[0].origin == "derived" else "input"
    # A figure from another case, or with a changed input, would not fit its neighbours.
    if each.id in layout.tabled or isinstance(each.frame, Variation) or step["role"] == "check":
        figure = ""
    elif "each" in step:
        figure = f"i = 1…{len(each.lines)}"
    if result is not None:
        figure, style = ratio_text(result.ratio), result.verdict
    label = symbol_parts(step["symbol"]) if "symbol" in step else [(_cut(title), "")]
    widths = (sum(text_width(a) + 0.75 * text_width(b) for a, b in label), 0.9 * text_width(figure))
    return Box(
        0,
        0,
        _LETTER * max(widths) + 12,
        label,
        figure,
        title,
        style + " words" * ("symbol" not in step),
    )


def _cut(title: str) -> str:
    while text_width(title) > _LONGEST_TITLE:
        title = title[:-2] + "…"
    return title


def _path(points: list[tuple[float, float]]) -> str:
    """Down from the rule that is read to its reader, and straight through the layers between."""
    (x, y), *rest = points
    parts = [f"M{x:.0f} {y + HEIGHT / 2:.0f}"]
    for next_x, next_y in rest:
        start, end = y + HEIGHT / 2, next_y - HEIGHT / 2
        middle = (start + end) / 2
        parts.append(
            f"V{start:.0f}C{x:.0f} {middle:.0f} {next_x:.0f} {middle:.0f} {next_x:.0f} {end:.0f}"
        )
        x, y = next_x, next_y
    return "".join(parts)
