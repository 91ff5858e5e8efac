"""Look subjects up in a table. Each distinct mix of keys is resolved once."""

from typing import Any, NamedTuple

import numpy as np

from kentei.evaluate.columns import KNOWN, Column, blank, choose, only_where
from kentei.evaluate.frame import Frame, operation
from kentei.evaluate.leaves import fault
from kentei.plan.data import Node, Table, TableColumn
from kentei.plan.formula_text import formula_text
from kentei.plan.table_index import KeyIndex, rows_in
from kentei.quantity.bands import compare
from kentei.read.batch import Array
from kentei.wording import say

NO_ROW = -1
_FEW = 256


class Match(NamedTuple):
    row: Array
    """NO_ROW where none fits, or where that is not known."""
    doubt: Array
    upper: Array = None
    """In an interpolation: the row on the far side, and how far the key lies toward it."""
    weight: Array = None


def table_of(frame: Frame, node: Node) -> Table:
    return frame.kind.plan.data["tables"][node["name"]]


def match_of(frame: Frame, node: Node) -> Match:
    """Shared by all the look-ups that give one table the same keys."""
    prepared = frame.kind.prepared
    if ("keys", id(node)) not in prepared:
        written = [key["name"] if key["op"] == "ref" else repr(key) for key in node["args"]]
        prepared["keys", id(node)] = repr((node["name"], node["names"], written))
    return frame.once(prepared["keys", id(node)], lambda: _match(frame, node))


def _index(frame: Frame, node: Node, key: str) -> KeyIndex:
    prepared = frame.kind.prepared
    if (node["name"], key) not in prepared:
        prepared[node["name"], key] = KeyIndex(table_of(frame, node)["columns"][key])
    index: KeyIndex = prepared[node["name"], key]
    return index


def _classes(frame: Frame, index: KeyIndex, about: TableColumn, key: Column) -> Array:
    """The class after the last stands for an unknown key."""
    if about["type"] == "text":
        classes = np.array([index.texts.get(text, 0) for text in frame.vocabulary.texts])[key.codes]
    else:
        classes = key.codes if about["type"] == "boolean" else index.classify(key.numbers)
    return choose(key.doubt == 0, classes, np.intp(len(index.rows)))


def _match(frame: Frame, node: Node) -> Match:
    table = table_of(frame, node)
    keys = dict(zip(node["names"], map(frame.kept, node["args"]), strict=True))
    along = keys.pop(table.get("interpolate", ""), None)
    indexes = [_index(frame, node, name) for name in keys]
    mixes: list[tuple[int, ...]] = [()]
    mix: Array = np.intp(0)
    for index, (name, key) in zip(indexes, keys.items(), strict=True):
        count = len(index.rows) + 1
        classes = _classes(frame, index, table["columns"][name], key)
        mix = classes if len(mixes) == 1 else mix * count + classes
        distinct: Any = range(len(mixes) * count)
        if not mix.ndim:
            distinct, mix = [int(mix)], np.intp(0)
        elif len(distinct) > min(_FEW, mix.size):
            distinct, mix = np.unique(mix, return_inverse=True)
        mixes = [(*mixes[each // count], each % count) for each in distinct]
    fitting = [_fitting(indexes, classes, len(table["row_lines"])) for classes in mixes]
    doubt: Array = KNOWN
    for position, key in enumerate(keys.values()):
        if not key.certain:
            needed = np.array([position in open_keys for _, open_keys in fitting])[mix]
            doubt = frame.ledger.merge(doubt, only_where(needed, key.doubt))
    rows = [0 if open_keys else rows for rows, open_keys in fitting]
    if along is not None:
        return _interpolated(frame, table, along, rows, mix, doubt)
    return Match(np.array([each.bit_length() - 1 for each in rows], dtype=np.intp)[mix], doubt)


def _fitting(
    indexes: list[KeyIndex], classes: tuple[int, ...], count: int
) -> tuple[int, list[int]]:
    """The rows that the known keys allow, and the unknown keys that those rows depend on."""
    rows, unknown = (1 << count) - 1, []
    for position, (index, each) in enumerate(zip(indexes, classes, strict=True)):
        if each < len(index.rows):
            rows &= index.rows[each]
        else:
            unknown.append(position)
    return rows, [position for position in unknown if rows & ~indexes[position].unbounded]


def _interpolated(
    frame: Frame, table: Table, along: Column, row_sets: list[int], mix: Array, doubt: Array
) -> Match:
    cells = np.array(table["columns"][table["interpolate"]]["cells"], dtype=float)
    lower: Array = np.intp(NO_ROW)
    upper: Array = np.intp(NO_ROW)
    weight: Array = np.float64(0)
    number = along.numbers
    for each, row_set in enumerate(row_sets):
        if row_set and (here := np.asarray(mix == each)[()]).any():
            rows = np.array(sorted(rows_in(row_set), key=cells.__getitem__))
            edges = cells[rows]
            here = here & compare(">=", number, edges[0]) & compare("<=", number, edges[-1])
            place = np.interp(number, edges, np.arange(len(rows)))
            place = np.nan_to_num(place.round(12))
            below = np.floor(place).astype(np.intp)
            lower = choose(here, rows[below], lower)
            upper = choose(here, rows[np.ceil(place).astype(np.intp)], upper)
            weight = choose(here, place - below, weight)
    return Match(lower, frame.ledger.merge(doubt, along.doubt), upper, weight)


@operation("listed")
def _listed(frame: Frame, node: Node) -> Column:
    match = match_of(frame, node)
    return Column(match.row != NO_ROW, match.doubt)


@operation("lookup")
def _lookup(frame: Frame, node: Node) -> Column:
    table, match = table_of(frame, node), match_of(frame, node)
    if not match.doubt.ndim and match.doubt:
        return blank(match.doubt)
    about = table["columns"][node["column"]]
    cells, filled = _cells(frame, about), np.array([cell is not None for cell in about["cells"]])
    data, doubt = cells[match.row], match.doubt
    if match.upper is not None:
        data = data + match.weight * (cells[match.upper] - data)
    if (unlisted := match.row == NO_ROW).any():
        keys = ", ".join(map(formula_text, node["args"]))
        reason = frame.ledger.breach(say("result.no_row", table=table["title"], keys=keys))
        doubt = frame.ledger.merge(doubt, only_where(unlisted & (doubt == 0), reason))
    if not filled.all():
        empty = ~filled[match.row] | ~filled[match.row if match.upper is None else match.upper]
        doubt = frame.ledger.merge(
            doubt, only_where(empty & (doubt == 0), _blank_cell(frame, table))
        )
    return Column(data, doubt)


def _cells(frame: Frame, about: TableColumn) -> Array:
    cells: list[Any] = about["cells"]
    if about["type"] == "text":
        return np.array([frame.vocabulary.code(cell or "") for cell in cells])
    number_type = bool if about["type"] == "boolean" else float
    return np.array([1 if cell is None else cell for cell in cells], dtype=number_type)


def _blank_cell(frame: Frame, table: Table) -> np.int32:
    """The source gives no figure: the engineer may, if the rule allows that."""
    if frame.step is not None and frame.step.get("overridable"):
        return frame.ledger.missing(frame.step["id"])
    return fault(frame, "blank_cell", table=table["title"])
