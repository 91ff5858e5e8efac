"""Which kind, or which list, each sheet of a workbook holds."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from kentei.errors import KenteiError, Place, Problem, suggestion
from kentei.plan.plan import Kind, Plan
from kentei.quantity.names import folded
from kentei.tabular.grid import Grid
from kentei.tabular.header import best_header, file_sheet
from kentei.tabular.options import SourceOptions
from kentei.wording import Text, say

_LIKE_A_TABLE = 2
"""Known headings in one row of a sheet that its name does not explain."""
_SHEET_NAME_LENGTH = 31


class Role(NamedTuple):
    kind: Kind
    each: str | None = None

    @property
    def names(self) -> list[str]:
        title = self.kind.steps[self.each]["title"] if self.each else self.kind.data["title"]
        return [self.each or self.kind.name, title["ja"], title["en"]]

    def is_named(self, name: str) -> bool:
        return folded(name) in {
            folded(form) for each in self.names for form in (each, sheet_name(each))
        }


def sheet_name(text: str) -> str:
    """As much of it as a spreadsheet allows."""
    return re.sub(r"[\[\]:*?/\\']", " ", text)[:_SHEET_NAME_LENGTH].strip()


def list_roles(kinds: Sequence[Kind], name: str | None) -> list[Role]:
    """What a separate table of items could be; never nothing."""
    roles = list_roles_of(kinds)
    if named := [role for role in roles if name is None or role.is_named(name)]:
        return named
    cause = say("table.no_such_list", name=name or "", kinds=", ".join(each.name for each in kinds))
    raise KenteiError(
        Problem(cause, remedy=suggestion(name or "", [each.names[0] for each in roles]))
    )


def list_roles_of(kinds: Sequence[Kind]) -> list[Role]:
    return [
        Role(kind, name)
        for kind in kinds
        for name, step in kind.accepts().items()
        if step["type"] == "list"
    ]


def best_role(grid: Grid, roles: Sequence[Role]) -> tuple[int, Role]:
    return max(((best_header(grid, *role)[0], role) for role in roles), key=lambda each: each[0])


def sheet_roles(
    grids: list[Grid], plan: Plan, kinds: list[Kind], options: SourceOptions, notices: list[Text]
) -> list[tuple[Grid, Role]]:
    """By its name, or else by its headings."""
    every = [*kinds, *(kind for kind in plan.kinds.values() if kind not in kinds)]
    known, wanted = ([*map(Role, each), *list_roles_of(each)] for each in (every, kinds))
    found = []
    for grid in grids:
        role = next((role for role in known if role.is_named(grid.name)), None)
        if role and options.kind and role.kind not in kinds:
            role = wanted[0] if len(grids) == 1 else None
        elif role is None:
            score, role = best_role(grid, wanted)
            if score < _LIKE_A_TABLE and len(grids) > 1:
                if score and not role.each:
                    file_sheet(grid, *role)  # refuses it, if it only seems idle for a misspelling
                role = None
            elif role.each is None and len(kinds) > 1:
                remedy = say("table.name_sheet", kinds=", ".join(kind.name for kind in kinds))
                raise KenteiError(Problem(say("table.no_kind"), grid.place(), remedy))
        if role:
            found.append((grid, role))
        else:
            notices.append(say("table.sheet_not_read", sheet=grid.label))
    if all(role.each for _, role in found):
        remedy = say("table.name_sheet", kinds=", ".join(kind.name for kind in kinds))
        raise KenteiError(Problem(say("table.no_subject_sheet"), Place(grids[0].file), remedy))
    return found
