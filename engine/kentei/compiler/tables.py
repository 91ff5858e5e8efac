"""Read a table from CSV text, and prove that no subject can fit two of its rows."""

import csv
import posixpath
import re
from collections import defaultdict
from functools import reduce
from typing import Any

from kentei import limits
from kentei.compiler.citations import cited, clauses_of, notes_of
from kentei.compiler.proofs import gap_between
from kentei.compiler.registry import known_units
from kentei.compiler.report import Report
from kentei.compiler.sources import Entry, Sources
from kentei.errors import suggestion
from kentei.load.nodes import Map, Scalar, Source
from kentei.plan.data import Table, TableColumn
from kentei.plan.table_index import KeyIndex, alternatives, band_of, rows_in
from kentei.quantity.bands import parse_band
from kentei.quantity.units import Unreadable

_HEADING = re.compile(r"(\w+)\s*(?:\[(.*)\])?")
_ABOUT_ROWS = ("clause", "notes")


class CompiledTable:
    def __init__(self, entry: Entry, spec: Map, sources: Sources) -> None:
        self.id = f"{entry.group}:{entry.key}"
        self.sources, self.report = sources, sources.report
        self._proved: set[tuple[str, ...]] = set()
        headings, *self.rows = self._grid(entry, spec)
        names = [self._heading(heading)[0] for heading in headings]
        if len(set(names)) < len(names):
            raise self.report.refuse(headings[0], "two columns have one name", "Rename one.")
        cells = {name: [row[index] for row in self.rows] for index, name in enumerate(names)}
        blank = [Scalar().at(entry.key.source)] * len(self.rows)
        self.data = Table(
            **cited(str(entry.key), entry.key, spec, sources),  # type: ignore[typeddict-item]
            keys=[str(key) for key in spec["keys"]],
            columns={
                name: self._column(heading, cells[name])
                for name, heading in zip(names, headings, strict=True)
                if name not in _ABOUT_ROWS
            },
            rows_file=sources.name_of(headings[0].source),
            row_lines=[row[0].line for row in self.rows],
            row_clauses=[self._row_clause(cell) for cell in cells.get("clause", blank)],
            row_notes=[self._row_notes(cell, names) for cell in cells.get("notes", blank)],
        )
        for key in spec["keys"]:
            if key not in self.data["columns"]:
                remedy = suggestion(key, self.data["columns"])
                raise self.report.refuse(key, f"the table has no column `{key}`", remedy)
        if (along := spec.get("interpolate")) is not None:
            column = self.data["columns"][along] if along in spec["keys"] else None
            if column is None or column["type"] != "number" or None in column["cells"]:
                raise self.report.refuse(
                    along, "`interpolate` must name a key that has only numbers"
                )
            self.data["interpolate"] = str(along)
        self.prove(tuple(self.data["keys"]))

    def _grid(self, entry: Entry, spec: Map) -> list[list[Scalar]]:
        if ("rows" in spec) == ("file" in spec):
            raise self.report.refuse(entry.key, "a table needs either `rows` or `file`")
        if "rows" in spec:
            source, text, first = spec["rows"].source, str(spec["rows"]), spec["rows"].line + 1
        else:
            name = posixpath.normpath(posixpath.join(posixpath.dirname(entry.file), spec["file"]))
            if name not in self.sources.files.texts:
                remedy = "Name a .csv file within the pack's folder, starting from this file."
                raise self.report.refuse(spec["file"], f"there is no file `{spec['file']}`", remedy)
            source = self.sources.source(name)
            text, first = source.text, 1
        grid = csv_grid(text, source, first, self.report)
        if not 2 <= len(grid) <= limits.TABLE_ROWS + 1:
            cause = f"a table needs a heading and 1 to {limits.TABLE_ROWS} rows"
            raise self.report.refuse(entry.key, cause)
        return grid

    def _heading(self, heading: Scalar) -> tuple[str, str]:
        if found := _HEADING.fullmatch(heading):
            return found[1], found[2] or ""
        raise self.report.refuse(heading, "a heading is `name`, `name [unit]` or `name [text]`")

    def _column(self, heading: Scalar, cells: list[Scalar]) -> TableColumn:
        unit_text = self._heading(heading)[1]
        written = [str(cell) for cell in cells]
        filled = [cell for cell in cells if cell]
        if filled and all(cell in ("true", "false") for cell in filled) and not unit_text:
            truths: list[Any] = [cell == "true" if cell else None for cell in cells]
            return TableColumn(type="boolean", unit="", cells=truths, written=written)
        try:
            unit = known_units().parse("" if unit_text == "text" else unit_text)
        except Unreadable as error:
            raise self.report.refuse(heading, error.cause["en"], error.remedy) from None
        bands = [parse_band(cell, unit) for cell in cells]
        if unit_text == "text" or (filled and not unit_text and not any(bands)):
            texts: list[Any] = [cell or None for cell in written]
            return TableColumn(type="text", unit="", cells=texts, written=written)
        for cell, band in zip(cells, bands, strict=True):
            if cell and band is None:
                remedy = "Write a number or a band (36 < x <= 48), or mark the column `[text]`."
                raise self.report.refuse(cell, f"`{cell}` is not a number", remedy)
        if any(band and band["low"] != band["high"] for band in bands):
            return TableColumn(type="band", unit=unit.text, cells=[*bands], written=written)
        numbers: list[Any] = [band["low"] if band else None for band in bands]
        return TableColumn(type="number", unit=unit.text, cells=numbers, written=written)

    def _row_clause(self, cell: Scalar) -> str:
        return clauses_of(Map(clause=cell), self.sources)[0] if cell else ""

    def _row_notes(self, cell: Scalar, columns: list[str]) -> list[str]:
        for word in cell.split():
            note, _, column = word.partition("@")
            notes_of(Map(notes=Scalar(note).at(cell.source, cell.line, cell.column)), self.sources)
            if column and column not in columns:
                self.report.refuse(
                    cell, f"there is no column `{column}`", suggestion(column, columns)
                )
        return cell.split()

    def texts(self, column: str) -> list[str]:
        cells = self.data["columns"][column]["cells"]
        return list(dict.fromkeys(name for cell in cells if cell for name in alternatives(cell)))

    def prove(self, keys: tuple[str, ...]) -> None:
        """No two rows fit one subject; and bands of one key leave no gap between them."""
        if keys in self._proved:
            return
        self._proved.add(keys)
        columns = self.data["columns"]
        overlaps = [KeyIndex(columns[key]).overlaps(len(self.rows)) for key in keys]
        for row, sets in enumerate(zip(*overlaps, strict=True)):
            earlier = next(rows_in(reduce(int.__and__, sets)), row)
            if earlier < row:
                cause = f"this row overlaps the row at line {self.rows[earlier][0].line}"
                remedy = f"One value of {', '.join(keys)} may fit one row only."
                self.report.refuse(self.rows[row][0], cause, remedy)
        banded = [key for key in keys if columns[key]["type"] == "band"]
        if len(banded) == 1:
            self._prove_no_gap(banded[0], [key for key in keys if key != banded[0]])

    def _prove_no_gap(self, key: str, others: list[str]) -> None:
        columns = self.data["columns"]
        alike = defaultdict(list)
        for row, cell in enumerate(columns[key]["cells"]):
            if cell is not None:
                alike[tuple(columns[other]["written"][row] for other in others)].append(row)
        for rows in alike.values():
            bands = [band_of(columns[key]["cells"][row]) for row in rows]
            if gap := gap_between(bands, known_units().parse(columns[key]["unit"])):
                remedy = "Close it, or add a row with blank values for what the source leaves out."
                self.report.refuse(self.rows[rows[-1]][0], f"no row has {key} {gap}", remedy)


def csv_grid(text: str, source: Source, first_line: int, report: Report) -> list[list[Scalar]]:
    """The cells of each line, without blank lines and # comments."""
    grid: list[list[Scalar]] = []
    for number, line in enumerate(text.split("\n"), first_line):
        if not line.strip(" ,") or line.lstrip().startswith("#"):
            continue
        shown = source.lines[min(number, len(source.lines)) - 1]
        row, at = [], 0
        try:
            cells = next(csv.reader([line], skipinitialspace=True))
        except csv.Error as error:
            raise report.refuse(Scalar().at(source, number, 1), f"not CSV: {error}") from None
        for cell in map(str.strip, cells):
            at = max(shown.find(cell, at), 0)
            row.append(Scalar(cell).at(source, number, at + 1))
            at += len(cell)
        if grid and len(row) != len(grid[0]):
            cause = f"this row has {len(row)} cells, and the heading has {len(grid[0])}"
            raise report.refuse(row[0], cause, "Keep the comma of a blank cell.")
        grid.append(row)
    return grid
