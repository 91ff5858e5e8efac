"""The record of a table: its cells as typed, and a letter for each verdict. Format 1."""

import math
from dataclasses import dataclass, replace
from itertools import groupby
from typing import Any

import numpy as np
import polars as pl

from kentei.errors import Place, unknown
from kentei.evaluate.verdicts import VERDICTS, Verdict
from kentei.read.batch import Array
from kentei.record.differences import Difference, difference_at, first_mismatch
from kentei.record.making import Record, sealed
from kentei.record.reopening import plan_in
from kentei.record.subjects import shortened_figure
from kentei.results.model import worst
from kentei.tabular.pieces import Piece, pieces_of
from kentei.tabular.table import Table
from kentei.tabular.typed import rebuilt_table, typed_table

_LETTERS: dict[Verdict, str] = {
    "not_applicable": "-",
    "pass": "P",
    "incomplete": "I",
    "out_of_scope": "O",
    "fail": "F",
    "error": "E",
}
_CODES = np.frombuffer("".join(_LETTERS[each] for each in VERDICTS).encode(), dtype=np.uint8)
_WORDS = {letter: verdict for verdict, letter in _LETTERS.items()}
_KEPT = ("sheet", "kind", "items_of", "decimal", "headings", "units", "rows", "spills", "columns")
"""Not a file's path, and no notice: those are in some language."""


@dataclass(frozen=True)
class TableFindings:
    data: dict[str, Any]
    ids: list[pl.Series]
    """For each entry of `results`."""

    @property
    def size(self) -> int:
        return sum(map(len, self.ids))


def record_of_table(table: Table) -> Record:
    typed: Any = typed_table(table)
    sheets = [{key: sheet[key] for key in _KEPT} for sheet in typed["sheets"]]
    inputs = {"table": {"settings": typed["settings"], "sheets": sheets}}
    return sealed(table.plan, table.only, inputs, table_findings(table).data)


def table_in(record: Record, name: str = "") -> Table:
    """The table that a record was made from. `name` is its file, for errors."""
    held = record.data["table"]
    sheets = [sheet | {"file": name, "notices": {}} for sheet in held["sheets"]]
    typed: Any = {"settings": held["settings"], "sheets": sheets, "notices": []}
    plan = plan_in(record)
    for sheet in (each for each in sheets if each["items_of"]):
        accepted = plan.kind(sheet["kind"]).accepts()
        lists = [each for each, step in accepted.items() if step["type"] == "list"]
        if sheet["items_of"] not in lists:
            raise unknown("rule", sheet["items_of"], lists, Place(name))
    return rebuilt_table(typed, plan, record.data["only"])


def table_findings(table: Table) -> TableFindings:
    results, ids = [], []
    for kind, pieces in groupby(pieces_of(table), lambda piece: piece.kind.name):
        parts = [(piece.ids, _columns(piece)) for piece in pieces]
        ids.append(pl.concat([each for each, _ in parts]))
        whole = {key: np.concatenate([part[key] for _, part in parts]) for key in parts[0][1]}
        results.append(_entry(kind, whole))
    verdict = worst(_WORDS[letter] for each in results for letter in set(each["verdicts"]))
    return TableFindings({"results": results, "verdict": verdict}, ids)


def _columns(piece: Piece) -> dict[tuple[str, ...], Array]:
    return {
        **{("checks", name): piece.verdicts(name) for name in piece.checks},
        ("verdicts",): piece.verdict,
        ("ratios",): piece.largest_ratios(),
        **({} if piece.ranks is None else {("ranks",): piece.ranks}),
    }


def _entry(kind: str, whole: dict[tuple[str, ...], Array]) -> dict[str, Any]:
    entry = {
        "kind": kind,
        "checks": {key[1]: _lettered(each) for key, each in whole.items() if key[0] == "checks"},
        "verdicts": _lettered(whole["verdicts",]),
        "ratios": [
            None if math.isnan(x) else shortened_figure(x) for x in whole["ratios",].tolist()
        ],
    }
    if ("ranks",) in whole:
        entry["ranks"] = [rank or None for rank in whole["ranks",].tolist()]
    return entry


def _lettered(verdicts: Array) -> str:
    """One letter stands for all the rows, if they agree."""
    shown = verdicts[:1] if (verdicts == verdicts[0]).all() else verdicts
    return str(_CODES[shown].tobytes().decode())


def table_difference(
    recorded: dict[str, Any], recomputed: dict[str, Any], ids: list[pl.Series]
) -> Difference | None:
    """With the row's id, where the difference lies in one row."""
    if not (found := first_mismatch(recorded, recomputed)):
        return None
    difference, path = difference_at(found, recomputed), found[0]
    if path[0] != "results" or len(path) < 3:
        return difference
    rows = ids[int(path[1])]
    step = str(path[3]) if path[2] == "checks" and len(path) > 3 else None
    if isinstance(row := path[-1], int):
        return replace(difference, subject=rows[row] if row < len(rows) else None)
    if path[2] == "kind" or not all(isinstance(side, str) for side in found[1:]):
        return replace(difference, step=step)
    one, other = (side * len(rows) if len(side) == 1 else side for side in found[1:])
    for row, pair in enumerate(zip(one, other, strict=False)):
        if pair[0] != pair[1]:
            words = [_WORDS.get(letter, letter) for letter in pair]
            return Difference(rows[row], step, f"{difference.field}[{row}]", *words)
    return replace(difference, step=step)
