"""An open table. Like a Run, it has `plan`, `project`, `only`, `subject` and `result`."""

from collections.abc import Iterator, Mapping, Sequence

import polars as pl

from kentei.errors import KenteiError, Place, Problem, unknown
from kentei.load.nodes import Source, from_python
from kentei.plan.plan import Kind, Plan
from kentei.read.inputs import InputReader
from kentei.read.subject import Entry, Subject
from kentei.read.values import input_named, not_an_input
from kentei.results.model import Result
from kentei.results.run import Run, require_checks
from kentei.tabular.blocks import Block, sheet_block
from kentei.tabular.ids import SeenIds
from kentei.tabular.lists import ItemTable
from kentei.tabular.sheet import Sheet
from kentei.wording import Language, Text, say

_SUGGESTED_FROM = 2_000


class Table:
    project = ""

    def __init__(
        self,
        plan: Plan,
        sheets: Sequence[Sheet],
        settings: Mapping[str, object],
        only: Sequence[str],
        notices: Sequence[Text],
        place: Place,
    ) -> None:
        self.plan, self.only, self.place = plan, list(only), place
        self.opening_notices = list(notices)
        # A template's sheets may be left empty.
        self.sheets = [each for each in sheets if not each.each and next(each.cells(), None)]
        if not self.sheets:
            raise KenteiError(Problem(say("table.no_rows"), place))
        self.kinds = list({each.kind.name: each.kind for each in self.sheets}.values())
        require_checks(self.kinds, self.only)
        given = from_python(settings, Source("--set"))
        self.settings = {str(name): str(text) for name, text in given.items()}
        self._shared = _shared_entries(self.kinds, settings)
        self.lists = [
            ItemTable(each, runs) for each in sheets if each.each and (runs := list(each.cells()))
        ]
        for table in self.lists:
            self._require_joined(table)

    def _require_joined(self, table: ItemTable) -> None:
        first = next(each for each in self.lists if each.name == table.name)
        if first is not table:
            cause = say("table.list_twice", name=table.name, other=first.sheet.grid.label)
            raise KenteiError(Problem(cause, table.sheet.grid.place(), say("input.keep_one")))
        ids = [pl.Series(dtype=pl.String)]
        for sheet in (each for each in self.sheets if table in self._lists_of(each)):
            if sheet.layout.id is None:
                cause = say("table.needs_id", name=table.name)
                raise KenteiError(Problem(cause, sheet.grid.place()))
            ids += [found for cells in sheet.cells() if (found := sheet.ids(cells)) is not None]
        table.refuse_strays(pl.concat(ids))

    def _lists_of(self, sheet: Sheet) -> list[ItemTable]:
        """Kinds that share a rule file share its lists."""
        return [
            table
            for table in self.lists
            if sheet.kind.accepts(table.name).keys() >= _supplied(table.sheet)
            and table.name in sheet.kind.accepts()
        ]

    def blocks(self) -> Iterator[Block]:
        """Every row in order, a run at a time. Each call reads the source again."""
        seen = SeenIds()
        for sheet in self.sheets:
            prefix = f"{sheet.grid.name}:" if len(self.sheets) > 1 else ""
            shared, lists = self._shared[sheet.kind.name], self._lists_of(sheet)
            for cells in sheet.cells():
                yield sheet_block(sheet, cells, shared, lists, seen, prefix)

    def notices(self) -> list[Text]:
        """What was passed over or mended in reading. Complete once every row has been read."""
        sheets = [*self.sheets, *(table.sheet for table in self.lists)]
        return [*self.opening_notices, *(text for each in sheets for text in each.notices())]

    def subject(self, name: str) -> Subject:
        return self.run([name]).subjects[0]

    def run(self, names: Sequence[str]) -> Run:
        """The first row with each of these ids. Raises KenteiError if one cannot be read."""
        found: dict[str, Subject] = {}
        some: list[str] = []
        for block in self.blocks():
            ids = block.ids.cast(pl.String)
            some = some or ids.head(_SUGGESTED_FROM).to_list()
            for row in ids.is_in(list(names)).arg_true():
                if ids[row] not in found:
                    found[ids[row]] = block.subject(row)
            if found.keys() >= set(names):
                return Run(self.plan, [found[name] for name in names], self.project, self.only)
        raise unknown(
            "subject", next(name for name in names if name not in found), some, self.place
        )

    def result(self, lang: Language = "en") -> Result:
        """With every subject in memory; a large table is better taken in pieces."""
        from kentei.tabular.summary import Summary

        summary = Summary(self, lang)
        return summary.result([each for piece in summary.pieces() for each in piece.results(lang)])


def _supplied(sheet: Sheet) -> set[str]:
    return {column.step["id"] for column in sheet.layout.inputs}


def _shared_entries(
    kinds: Sequence[Kind], settings: Mapping[str, object]
) -> dict[str, dict[str, Entry]]:
    inputs, problems = from_python(settings, Source("--set")), []
    for name in inputs:
        steps = [step for kind in kinds if (step := input_named(kind, name))]
        if not steps:
            error = not_an_input(kinds[0], name)
            problems.append(Problem(error.cause, Place("--set"), error.remedy))
        elif steps[0]["type"] == "list" or not isinstance(inputs[name], str):
            cause = say("input.about", name=name, cause=say("input.not_single"))
            problems.append(Problem(cause, Place("--set")))
    if not problems:
        shared = {
            kind.name: InputReader(kind, problems).read(inputs, "", lenient=True).entries
            for kind in kinds
        }
    if problems:
        raise KenteiError(*{each.describe(): each for each in problems}.values())
    return shared
