"""A grid whose headings are understood: the rows of one kind, or the items of one list."""

from collections.abc import Iterator
from dataclasses import dataclass, field

import numpy as np
import polars as pl

from kentei.errors import Place
from kentei.plan.plan import Kind
from kentei.read.batch import Array
from kentei.tabular.grid import Cells, Grid, as_text, is_blank, letters
from kentei.tabular.headings import Layout
from kentei.wording import Text, say, shortened

_TOTALS = ["合計", "小計", "総計", "計", "平均", "Total", "TOTAL", "total", "Subtotal", "Average"]
_FOOTNOTE = r"^\s*(?:※|```|(?i:[(（【]?(?:注記?|備考|出典|notes?|source)\d*[)）】:：]))"


@dataclass
class Sheet:
    grid: Grid
    kind: Kind
    each: str | None
    """The list input whose items the rows are."""
    layout: Layout
    first_row: int | None = None
    """Under the headings in a file. None if every row counts, as in a data frame."""
    width: int = 0
    """The most cells that a row of delimited text may have."""
    found: dict[str, Text] = field(default_factory=dict)
    """Notices by topic; some arise only as the rows are read."""

    def cells(self) -> Iterator[Cells]:
        """The rows that count. `widths` is 0 but for a row that has too many cells."""
        for cells in self.grid.read(self.width):
            if self.first_row is not None:
                cells = cells.taken(slice(int(np.searchsorted(cells.rows, self.first_row)), None))
                cells = self._without_footnotes(self._without_totals(self._filled(cells)))
                cells = self._with_spills(cells)
            if len(cells.rows):
                yield cells

    def _filled(self, cells: Cells) -> Cells:
        layout = self.layout
        telling = [*(column.index for column in layout.inputs), *layout.counts.values()]
        empty = np.ones(len(cells.rows), dtype=bool)
        for index in [*telling, *layout.own] if layout.id is None else [layout.id, *telling]:
            if not (empty := empty & is_blank(cells.column(index))).any():
                return cells
        left = cells.taken(np.flatnonzero(empty))
        for column in left.frame.iter_columns():
            if len(noted := left.rows[~is_blank(column)]):
                self._notice("notes_rows", row=noted[0])
        return cells.taken(np.flatnonzero(~empty))

    def _without_totals(self, cells: Cells) -> Cells:
        if self.layout.id is None:
            return cells
        totals = cells.column(self.layout.id).is_in(_TOTALS).fill_null(False).to_numpy()
        return self._passed_over(cells, totals, "total_rows")

    def _without_footnotes(self, cells: Cells) -> Cells:
        """Remarks under a table stand in its first column, where they look like ids."""
        if self.layout.id is None or not self.layout.inputs:
            return cells
        notes = cells.column(self.layout.id).str.contains(_FOOTNOTE).fill_null(False).to_numpy()
        for index in set(range(cells.frame.width)) - {self.layout.id}:
            if notes.any():
                notes = notes & is_blank(cells.column(index))
        return self._passed_over(cells, notes, "footnote_rows")

    def _passed_over(self, cells: Cells, rows: Array, topic: str) -> Cells:
        if not rows.any():
            return cells
        self._notice(topic, row=cells.rows[rows][0])
        return cells.taken(np.flatnonzero(~rows))

    def _with_spills(self, cells: Cells) -> Cells:
        if cells.widths is None:
            return cells
        headed = len(self.layout.headings)
        spills: Array = cells.widths > self.width
        for index in range(headed, self.width):
            spills |= ~is_blank(cells.column(index))
        last = max((column.index for column in self.layout.inputs), default=0)
        if len(short := cells.rows[cells.widths <= last]):
            self._notice("short_rows", row=short[0])
        return cells._replace(widths=cells.widths * spills if spills.any() else None)

    def _notice(self, topic: str, **fields: object) -> None:
        self.found.setdefault(topic, say(f"table.{topic}", sheet=self.grid.label, **fields))

    def ids(self, cells: Cells) -> pl.Series | None:
        """As typed, with null for a blank."""
        if self.layout.id is None:
            return None
        ids = as_text(cells.column(self.layout.id)).str.strip_chars()
        return ids.replace("", None) if (ids == "").any() else ids

    def heading(self, index: int) -> str:
        return self.layout.headings[index] or letters(index)

    def place(self, row: int, index: int | None = None) -> Place:
        if index is None:
            return self.grid.place(int(row))
        return self.grid.place(int(row), index, self.heading(index))

    @property
    def carried(self) -> list[int]:
        return sorted([*self.layout.own, *self.layout.evidence.values()])

    def notices(self) -> Iterator[Text]:
        label = self.grid.label
        if self.layout.own:
            names = ", ".join(shortened(self.heading(index)) for index in self.layout.own)
            topic = "unused_columns" if self.each else "own_columns"
            yield say(f"table.{topic}", sheet=label, names=names)
        yield from self.grid.notices
        yield from self.found.values()
        for column in self.layout.inputs:
            if column.recovered:
                pairs = [f"{date} → {name}" for date, name in sorted(column.recovered.items())]
                dates = shortened(", ".join(pairs), 300)
                yield say("table.recovered", sheet=label, name=column.heading, dates=dates)
