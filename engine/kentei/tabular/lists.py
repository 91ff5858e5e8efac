"""The items of a list input, which stand in a table of their own and are joined by id."""

import numpy as np
import polars as pl

from kentei.errors import KenteiError, Problem
from kentei.quantity.names import folded
from kentei.read.batch import Indices, Items
from kentei.tabular.grid import Cells, as_text
from kentei.tabular.inputs import Faults
from kentei.tabular.sheet import Sheet
from kentei.wording import say, shortened

_MOST_REPORTED = 20
_NONE = ("[]", "none", "なし", "無し", "無")


class ItemTable:
    """Held whole, as a subject's items may lie anywhere in it. They keep their order."""

    def __init__(self, sheet: Sheet, runs: list[Cells]) -> None:
        assert sheet.each
        self.sheet, self.name = sheet, sheet.each
        spills = [np.zeros_like(run.rows) if run.widths is None else run.widths for run in runs]
        self.cells = Cells(
            np.concatenate([run.rows for run in runs]),
            pl.concat([run.frame for run in runs], rechunk=True),
            np.concatenate(spills),
        )
        self.ids = pl.DataFrame({"id": sheet.ids(self.cells)}).with_row_index("item")
        self._groups = self.ids.group_by("id").agg("item")

    def refuse_strays(self, subjects: pl.Series) -> None:
        """An item with a mistyped id would leave its subject checked without it."""
        strays = self.ids.join(subjects.to_frame("id"), on="id", how="anti").sort("item")
        problems = [
            Problem(
                say("table.stray_item", id=shortened(name)) if name else say("table.blank_id"),
                self.sheet.place(self.cells.rows[item], self.sheet.layout.id),
                say("table.id_on_each_item"),
            )
            for item, name in strays.unique("id", keep="first", maintain_order=True)
            .head(_MOST_REPORTED)
            .rows()
        ]
        if problems:
            raise KenteiError(*problems)

    def of(self, ids: pl.Series) -> tuple[Items, Cells]:
        """The items of these subjects, end to end. A subject that has none leaves them unknown."""
        found = ids.to_frame("id").join(self._groups, on="id", how="left", maintain_order="left")
        counts = found["item"].list.len().fill_null(0).to_numpy().astype(np.intp)
        rows: Indices = found["item"].drop_nulls().explode().drop_nulls().to_numpy().astype(np.intp)
        return Items(counts, np.True_ if counts.all() else counts > 0), self.cells.taken(rows)


def counted(sheet: Sheet, cells: Cells, name: str, items: Items | None, faults: Faults) -> Items:
    """The list, where a subject's own row may say how many items it has."""
    index = sheet.layout.counts[name]
    items = items or Items(np.zeros(len(cells.rows), dtype=np.intp), np.False_)
    present = np.array(np.broadcast_to(items.present, len(cells.rows)))
    for row, text in enumerate(as_text(cells.column(index)).fill_null("").to_list()):
        if word := folded(text):
            present[row], count = True, str(items.counts[row])
            if count != ("0" if word in _NONE else word):
                cause = say("table.list_count", name=name, text=shortened(text), count=count)
                place = sheet.place(cells.rows[row], index)
                problem = Problem(cause, place, say("table.list_apart", name=name))
                faults.setdefault(row, []).append(problem)
    return Items(items.counts, present)
