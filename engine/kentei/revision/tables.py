"""How a table differs between two editions, row by row and cell by cell."""

from collections.abc import Hashable, Iterator

from kentei.plan.data import Table, formulas_of, walk
from kentei.plan.plan import Kind, Plan
from kentei.revision.changes import Detail
from kentei.revision.formulas import rounded


def table_named(kind: Kind, name: str) -> Table:
    return kind.plan.data["tables"][kind.data["tables"][name]]


class TableComparison:
    def __init__(self, old: Table, new: Table, plans: tuple[Plan, Plan]) -> None:
        self.old, self.new = old, new
        self.aspects = {
            aspect
            for aspect, differs in (
                (
                    "keys",
                    (old["keys"], old.get("interpolate")) != (new["keys"], new.get("interpolate")),
                ),
                ("columns", _columns(old, plans[0]) != _columns(new, plans[1])),
                ("clause", old["clauses"] != new["clauses"]),
                ("notes", old["notes"] != new["notes"]),
            )
            if differs
        }
        self.columns: set[str] = set()
        """Those in which a cell changed."""
        self.details = list(self._rows())

    def _rows(self) -> Iterator[Detail]:
        old, new = _rows_by_key(self.old), _rows_by_key(self.new)
        for key in new | old:
            if key in old and key in new:
                yield from self._cells(old[key], new[key])
                continue
            self.aspects.add("rows")
            table, row = (self.old, old[key]) if key in old else (self.new, new[key])
            cells = ", ".join(
                f"{column} {text}"
                for column in table["columns"]
                if column not in table["keys"] and (text := _written(table, column, row))
            )
            sides = (cells, None) if key in old else (None, cells)
            yield Detail(_row_name(table, row), None, *sides)

    def _cells(self, old: int, new: int) -> Iterator[Detail]:
        row = _row_name(self.new, new)
        for column in self.new["columns"] | self.old["columns"]:
            if _cell(self.old, column, old) != _cell(self.new, column, new):
                self.aspects.add("cells")
                self.columns.add(column)
                yield Detail(
                    row, column, _written(self.old, column, old), _written(self.new, column, new)
                )
        for aspect, one, other in (
            ("clause", self.old["row_clauses"][old], self.new["row_clauses"][new]),
            ("notes", " ".join(self.old["row_notes"][old]), " ".join(self.new["row_notes"][new])),
        ):
            if one != other:
                self.aspects.add(aspect)
                yield Detail(row, aspect, one, other)

    def readers(self, kind: Kind) -> set[str]:
        """The steps that look up what changed."""
        everywhere = not self.aspects.isdisjoint({"keys", "columns", "rows"})
        return {
            name
            for name, step in kind.steps.items()
            for formula in formulas_of(step)
            for node in walk(formula)
            if node["op"] in ("lookup", "listed")
            and node["name"] == kind.data["tables"][self.new["name"]]
            and (everywhere or not self.columns.isdisjoint({node.get("column"), *node["names"]}))
        }


def _columns(table: Table, plan: Plan) -> dict[str, Hashable]:
    return {
        name: (column["type"], plan.units.parse(column["unit"]).dimension)
        for name, column in table["columns"].items()
    }


def _cell(table: Table, column: str, row: int) -> Hashable:
    return rounded(table["columns"][column]["cells"][row]) if column in table["columns"] else None


def _rows_by_key(table: Table) -> dict[Hashable, int]:
    return {
        tuple(_cell(table, key, row) for key in table["keys"]): row
        for row in range(len(table["row_lines"]))
    }


def _written(table: Table, column: str, row: int) -> str:
    about = table["columns"].get(column)
    if about is None or not about["written"][row]:
        return ""
    return f"{about['written'][row]} {about['unit']}".rstrip()


def _row_name(table: Table, row: int) -> str:
    return ", ".join(_written(table, key, row) or "*" for key in table["keys"])
