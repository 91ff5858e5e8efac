"""Open a table: settle its pack, and what each of its sheets holds."""

import os
import re
from collections.abc import Sequence
from typing import Any

from kentei.errors import KenteiError, Place, Problem, suggestion
from kentei.load.library import Library
from kentei.plans import load_plan
from kentei.tabular.delimited import text_grids
from kentei.tabular.frames import memory_grid
from kentei.tabular.grid import Grid
from kentei.tabular.header import file_sheet, memory_sheet
from kentei.tabular.options import File, SourceOptions, Upload, name_of
from kentei.tabular.roles import Role, best_role, list_roles, sheet_roles
from kentei.tabular.sheet import Sheet
from kentei.tabular.table import Table
from kentei.tabular.workbook import Workbook, is_workbook
from kentei.wording import Text, say

GUIDE_SHEET = "kentei"
STAMP = "kentei:"
"""A cell A1 of `kentei: PACK KIND ...` stands in for --pack and --kind."""
_STAMPED = re.compile(rf"{STAMP} *([\w.@-]+)((?: +\w+)*)")


def open_table(
    source: Any,
    options: SourceOptions,
    library: Library,
    only: Sequence[str] = (),
    as_of: str | None = None,
) -> Table:
    """`source` is a path, an Upload, a mapping of columns or a data frame."""
    notices: list[Text] = []
    grids, stamp = _grids(source, options.sheets, notices, "table")
    place = Place(name_of(source) if _is_file(source) else "")
    pack = options.pack or next(iter(stamp), None)
    if pack is None:
        raise KenteiError(Problem(say("table.no_pack"), place, say("table.give_pack")))
    plan = load_plan(pack, library, as_of)
    if stamp and stamp[0] != plan.reference and "@" in stamp[0]:
        notices.append(say("table.other_pack", made=stamp[0], used=plan.reference))
    stamped = [name for name in stamp[1:] if name in plan.kinds]
    kinds = [
        plan.kind(name) for name in ([options.kind] if options.kind else stamped or plan.kinds)
    ]
    if grids and not grids[0].name:
        if len(kinds) > 1:
            remedy = say("table.give_kind", kinds=", ".join(kind.name for kind in kinds))
            raise KenteiError(Problem(say("table.no_kind"), place, remedy))
        sheets = [_only_sheet(source, grids, [Role(kinds[0])])]
    else:
        roles = sheet_roles(grids, plan, kinds, options, notices)
        sheets = [file_sheet(grid, *role) for grid, role in roles]
    used = list({sheet.kind.name: sheet.kind for sheet in sheets}.values())
    for name, items in options.lists:
        grids, _ = _grids(items, (), notices, name or "list")
        sheets.append(_only_sheet(items, grids, list_roles(used, name), notices))
    return Table(plan, sheets, options.settings, only, notices, place)


def _is_file(source: Any) -> bool:
    return isinstance(source, str | os.PathLike | Upload)


def _grids(
    source: Any, chosen: Sequence[str], notices: list[Text], label: str
) -> tuple[list[Grid], list[str]]:
    """A workbook's sheets, or else the ways to read the one table; and the words of any stamp."""
    if _is_file(source) and is_workbook(source):
        return _workbook_grids(source, chosen, notices)
    if chosen:
        raise KenteiError(Problem(say("table.no_sheets")))
    if not _is_file(source):
        return [memory_grid(source, label)], []
    grids = text_grids(source)
    return grids, _stamp(grids[0])


def _workbook_grids(
    file: File, chosen: Sequence[str], notices: list[Text]
) -> tuple[list[Grid], list[str]]:
    book = Workbook(file)
    for name in chosen:
        if name not in book.sheets:
            cause = say("input.unknown", what=say("table.a_sheet"), name=name)
            raise KenteiError(Problem(cause, Place(book.name), suggestion(name, book.sheets, 40)))
    grids, stamp = [], list[str]()
    for name in book.sheets:
        wanted = name in chosen if chosen else name not in book.hidden
        if name == GUIDE_SHEET:
            stamp = _stamp(book.grid(name))
        elif wanted and (grid := book.grid(name)).head:
            grids.append(grid)
            stamp = stamp or _stamp(grid)
        elif not wanted:
            notices.append(say("table.sheet_not_read", sheet=f"{book.name}[{name}]"))
    if not grids:
        raise KenteiError(Problem(say("input.empty_file"), Place(book.name)))
    return grids, stamp


def _stamp(grid: Grid) -> list[str]:
    found = _STAMPED.match(grid.head[0][0]) if grid.head and grid.head[0] else None
    return [found[1], *found[2].split()] if found else []


def _only_sheet(
    source: Any, grids: list[Grid], roles: list[Role], notices: list[Text] | None = None
) -> Sheet:
    if not _is_file(source) and len(roles) == 1:
        return memory_sheet(grids[0], *roles[0])
    scored = [(*best_role(grid, roles), grid) for grid in grids]
    _, role, grid = max(scored, key=lambda each: each[0])
    if notices is not None:
        unread = (other for other in grids if other.name != grid.name)
        notices += [say("table.sheet_not_read", sheet=other.label) for other in unread]
    return (file_sheet if _is_file(source) else memory_sheet)(grid, *role)
