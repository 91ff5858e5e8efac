"""What a rule depends on and feeds. A rule's cases and calls are drawn as the one rule."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from kentei.errors import printable, unknown
from kentei.output.catalogue import rules_of
from kentei.plan.data import Cited
from kentei.plan.plan import Kind
from kentei.review.usage import tables_read
from kentei.wording import Language

# Mermaid's brackets and DOT's shape.
_SHAPES = {
    "input": ("([", "])", "ellipse"),
    "table": ("[(", ")]", "cylinder"),
    "set": ("[(", ")]", "cylinder"),
    "function": ("[[", "]]", "component"),
    "check": ("{{", "}}", "hexagon"),
    "constraint": ("{{", "}}", "hexagon"),
    "value": ("[", "]", "box"),
}
_HIGHLIGHT = "#fbe6b5"


class Box(NamedTuple):
    name: str
    role: str
    label: tuple[str, ...]


@dataclass
class Graph:
    rule: str
    boxes: dict[Box, int] = field(default_factory=dict)
    arrows: set[tuple[int, int]] = field(default_factory=set)
    """From what is read to what reads it."""

    def number(self, box: Box) -> int:
        return self.boxes.setdefault(box, len(self.boxes))


def graph_of(kinds: Iterable[Kind], rule: str, lang: Language, depth: int | None = None) -> Graph:
    graph, known = Graph(rule), set()
    for kind in kinds:
        known |= {each["name"] for each in rules_of(kind)}
        _add_kind(graph, kind, lang, depth)
    if not graph.boxes:
        raise unknown("rule", rule, sorted(known))
    return graph


def _add_kind(graph: Graph, kind: Kind, lang: Language, depth: int | None) -> None:
    def box(cited: Cited, role: str) -> Box:
        cited_as = f"{cited['name']} ({cited['clauses'][0]})" if cited["clauses"] else cited["name"]
        return Box(cited["name"], role, (cited["title"][lang], cited_as))

    tables = {key: kind.plan.data["tables"][key] for key in kind.data["tables"].values()}
    boxes = {name: box(cases, "set") for name, cases in kind.data["sets"].items()}
    boxes |= {key: box(table, "table") for key, table in tables.items()}
    first: dict[str, Box] = {}
    reads: dict[str, list[str]] = {}
    feeds: dict[str, list[str]] = {}
    for name, step in kind.steps.items():
        boxes[name] = first.setdefault(step["name"], box(step, step["role"]))
        sets = list(step["cases"]) if "key" in step else []
        reads[name] = [*step["reads"], *sorted({table for table, _ in tables_read(step)}), *sets]
        for read in reads[name]:
            feeds.setdefault(read, []).append(name)
    start = [name for name, each in boxes.items() if each.name == graph.rule]
    for name in start:
        graph.number(boxes[name])
    upstream = ((far, near) for near, far in _followed(reads, start, depth))
    for source, target in (*upstream, *_followed(feeds, start, depth)):
        graph.arrows.add((graph.number(boxes[source]), graph.number(boxes[target])))


def _followed(
    links: dict[str, list[str]], start: list[str], depth: int | None
) -> Iterator[tuple[str, str]]:
    seen, edge = set(start), start
    for _ in range(len(links) if depth is None else min(depth, len(links))):
        found = [(near, far) for near in edge for far in links.get(near, [])]
        yield from found
        edge = list(dict.fromkeys(far for _, far in found if far not in seen))
        seen.update(edge)


def mermaid_lines(graph: Graph) -> Iterator[str]:
    yield "flowchart LR"
    for box, number in graph.boxes.items():
        opening, closing, _ = _SHAPES[box.role]
        label = "<br>".join(_escaped(line, "#") for line in box.label)
        yield f'  n{number}{opening}"{label}"{closing}'
        if box.name == graph.rule:
            yield f"  style n{number} fill:{_HIGHLIGHT},color:#000"
    yield from (f"  n{source} --> n{target}" for source, target in sorted(graph.arrows))


def dot_lines(graph: Graph) -> Iterator[str]:
    yield from ("digraph rules {", "  rankdir=LR", '  node [fontname="sans-serif"]')
    for box, number in graph.boxes.items():
        label = r"\n".join(
            _escaped(line.replace("\\", "\\\\"), "&#", keep="\\") for line in box.label
        )
        style = f' style=filled fillcolor="{_HIGHLIGHT}"' if box.name == graph.rule else ""
        yield f'  n{number} [label="{label}" shape={_SHAPES[box.role][2]}{style}]'
    yield from (f"  n{source} -> n{target}" for source, target in sorted(graph.arrows))
    yield "}"


def _escaped(text: str, opening: str, keep: str = "") -> str:
    """Both languages take a character by its number, so no sign in a title can be read as code."""
    signs = re.compile(rf"[^\w\s(),./+={re.escape(keep)}\x80-\U0010ffff-]")
    plain = printable(" ".join(text.split()))
    return signs.sub(lambda sign: f"{opening}{ord(sign[0])};", plain)
