"""Load the examples that lie beside a pack's rules."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from kentei.compiler.report import Abandoned, Report
from kentei.compiler.tables import csv_grid
from kentei.errors import KenteiError, Place, Problem
from kentei.load.document import parse_document
from kentei.load.library import Edition, Library, shown_path
from kentei.load.nodes import Map, Scalar, Source
from kentei.load.shape import shape_problems
from kentei.load.text import read_text
from kentei.review.expectations import OF_CHECKS
from kentei.wording import verbatim

EXPECTATIONS = ("values", *OF_CHECKS, "absent", "refused")
_HEADING = re.compile(r"(?:(values|checks|ratios)\.)?(\w+)\s*(?:\[(.*)\])?")


@dataclass(frozen=True)
class Example:
    name: str
    source: str
    kind: str
    printed: bool
    """True if the source prints its figures; False if they were worked from its formulas."""
    place: Place
    inputs: Map
    expected: dict[str, Any]


def load_examples(library: Library, edition: Edition) -> list[Example]:
    """An edition inherits its pack's earlier examples; one of the same name replaces."""
    examples: dict[str, Example] = {}
    problems: list[Problem] = []
    for layer in (each for each in library.lineage(edition) if each.id == edition.id):
        own: dict[str, Example] = {}
        folder = layer.folder / "examples"
        for path in sorted(folder.rglob("*.yaml")):
            try:
                for example in _examples_in(path, path.relative_to(folder).parts[0] == "printed"):
                    if (first := own.setdefault(example.name, example)) is not example:
                        cause = verbatim(f"an example at {first.place} has this name too")
                        problems.append(Problem(cause, example.place, verbatim("Rename one.")))
            except KenteiError as error:
                problems += error.problems
        examples |= own
    if problems:
        raise KenteiError(*problems)
    return list(examples.values())


def _examples_in(path: Path, printed: bool) -> Iterator[Example]:
    root: Any = parse_document(read_text(path), shown_path(path))
    if problems := [problem for _, problem in shape_problems(root, "examples")]:
        raise KenteiError(*problems)
    for said in root:
        expected = {key: said[key] for key in EXPECTATIONS if said.get(key)}
        name, source, kind = (str(said[key]) for key in ("name", "source", "kind"))
        example = Example(
            name, source, kind, printed, said.place(), said.get("inputs", Map()), expected
        )
        for each in (
            _rows_of(example, path.parent / said["table"]) if "table" in said else [example]
        ):
            if not each.expected:
                remedy = verbatim(f"Give one of {', '.join(EXPECTATIONS)}.")
                raise KenteiError(
                    Problem(verbatim("this example expects nothing"), each.place, remedy)
                )
            yield each


def _rows_of(shared: Example, path: Path) -> Iterator[Example]:
    """Headings are `input [unit]`, `values.name [unit]`, `checks.name` and `ratios.name`."""
    source, report = Source(shown_path(path), read_text(path)), Report()
    try:
        headings, *rows = csv_grid(source.text, source, 1, report) or [[]]
        columns = [_heading(heading, report) for heading in headings]
    except Abandoned:
        report.raise_problems()
    if not rows:
        raise KenteiError(Problem(verbatim("this table has no cases"), Place(source.name)))
    for row in rows:
        inputs, label = Map(shared.inputs), []
        expected = {
            key: Map(said) if isinstance(said, Map) else said
            for key, said in shared.expected.items()
        }
        for (part, name, unit), cell in zip(columns, row, strict=True):
            if cell:
                into = expected.setdefault(part, Map()) if part else inputs
                into[name] = Scalar(f"{cell} {unit}".rstrip()).at(source, cell.line, cell.column)
                label += [] if part else [str(cell)]
        name_of_row = f"{shared.name}: {' '.join(label)}"
        yield replace(
            shared, name=name_of_row, place=row[0].place(), inputs=inputs, expected=expected
        )


def _heading(heading: Scalar, report: Report) -> tuple[str | None, Scalar, str]:
    if (found := _HEADING.fullmatch(heading)) is None:
        raise report.refuse(
            heading, "a heading is `input [unit]`, `values.name [unit]` or `checks.name`"
        )
    return (
        found[1],
        Scalar(found[2]).at(heading.source, heading.line, heading.column),
        found[3] or "",
    )
