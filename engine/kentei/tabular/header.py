"""Find the headings of a grid, under any title and over any row of units."""

from collections import Counter
from collections.abc import Sequence

from kentei.errors import KenteiError, Problem, suggestion
from kentei.plan.plan import Kind
from kentei.quantity.names import folded
from kentei.quantity.units import Unreadable
from kentei.tabular import limits
from kentei.tabular.decimals import decimal_mark
from kentei.tabular.grid import Grid
from kentei.tabular.headings import id_column, input_of, layout_of, unit_text
from kentei.tabular.lookalikes import refuse_lookalike
from kentei.tabular.sheet import Sheet
from kentei.wording import LANGUAGES, say

_SAMPLE = 20


def best_header(grid: Grid, kind: Kind, each: str | None) -> tuple[int, int]:
    """How many headings are known in the row that has most, and that row's index."""
    scores = [_score(row[: limits.COLUMNS], kind, each) for row in grid.head[: limits.HEADER_ROW]]
    best = max(scores, default=0)
    return best, scores.index(best) if scores else 0


def _score(row: Sequence[str], kind: Kind, each: str | None) -> int:
    words = [cell for cell in row if cell and not cell[0].isdigit()]
    named = {found[0]["id"] for cell in words if (found := input_of(kind, each, cell))}
    return len(named) + (id_column(words) is not None)


def file_sheet(grid: Grid, kind: Kind, each: str | None) -> Sheet:
    score, top = best_header(grid, kind, each)
    if not score:
        raise _no_header(grid, kind, each)
    headings = [" ".join(cell.split()) for cell in grid.head[top]]
    limits.refuse_over(len(headings), limits.COLUMNS, "columns", grid.place(top + 1))
    rows = [(row + [""] * len(headings))[: len(headings)] for row in grid.head]
    units, first = [""] * len(headings), top + 1
    for index, row in enumerate(rows[first : first + 3], first):
        if _repeats_headings(kind, each, headings, row):
            # A second row of headings, in the other language, may be the one with the units.
            found = [input_of(kind, each, cell) for cell in row]
            units = [(one and one[1]) or unit for one, unit in zip(found, units, strict=True)]
            first = index + 1
        elif not any(units) and (found_units := _units(kind, each, headings, row)):
            units, first = found_units, index + 1
        elif "".join(row).strip():
            break
    sheet = _sheet(grid, kind, each, (headings, units), rows[first:], top + 1)
    usual = Counter(len(row) for row in grid.head[first:] if any(row)).most_common(1)
    sheet.first_row = first + 1
    sheet.width = min(max([len(headings), *(width for width, _ in usual)]), limits.COLUMNS)
    if above := _named_above(sheet, grid.head[:top]):
        sheet.found["above"] = say("table.named_above", sheet=grid.label, names=", ".join(above))
    if sheet.layout.id is None and not each:
        sheet.found["no_id"] = say("table.no_id_column", sheet=grid.label)
    return sheet


def memory_sheet(grid: Grid, kind: Kind, each: str | None) -> Sheet:
    headings, *rows = grid.head
    limits.refuse_over(len(headings), limits.COLUMNS, "columns", grid.place())
    sheet = _sheet(grid, kind, each, (headings, [""] * len(headings)), rows, 0)
    if not _score(headings, kind, each):
        raise _no_header(grid, kind, each)
    return sheet


def _sheet(
    grid: Grid,
    kind: Kind,
    each: str | None,
    header: tuple[list[str], list[str]],
    rows: list[list[str]],
    line: int,
) -> Sheet:
    headings = header[0]
    _refuse_a_result(grid, kind, headings, line)
    layout, problems = layout_of(kind, each, *header, grid.place(line)), []
    filled = [[cell for row in rows if (cell := row[at].strip())] for at in range(len(headings))]
    layout.own = [index for index in layout.own if headings[index] or filled[index]]
    supplied = {column.step["id"] for column in layout.inputs}
    for index in layout.own:
        try:
            refuse_lookalike(kind, each, headings[index], filled[index][:_SAMPLE], supplied)
        except Unreadable as error:
            problems.append(Problem(error.cause, grid.place(line, index), error.remedy))
    if each and layout.id is None:
        problems.append(Problem(say("table.needs_id", name=each), grid.place(line)))
    if problems:
        raise KenteiError(*problems)
    numbers = (cell for column in layout.inputs if column.numeric for cell in filled[column.index])
    mark = decimal_mark(grid.delimiter, set(numbers))
    for column in layout.inputs:
        column.mark = mark
    return Sheet(grid, kind, each, layout)


def _no_header(grid: Grid, kind: Kind, each: str | None) -> KenteiError:
    cells = [cell for row in grid.head[:5] for cell in row[:20] if cell.strip()]
    if not any(cell.strip() for row in grid.head for cell in row):
        return KenteiError(Problem(say("input.empty_file"), grid.place()))
    near = (suggestion(cell, kind.accepts(each), most_listed=0) for cell in cells)
    remedy = next(filter(None, near), None) or say(
        "input.see_inputs", pack=kind.plan.data["id"], kind=kind.name
    )
    cause = say("table.no_header", kind=each or kind.name, most=limits.HEADER_ROW)
    return KenteiError(Problem(cause, grid.place(), remedy))


def _refuse_a_result(grid: Grid, kind: Kind, headings: list[str], line: int) -> None:
    """Its derived values would be read as given, and would no longer follow the inputs."""
    for lang in LANGUAGES:
        ratios = {
            say("table.ratio_of", check=name if lang == "en" else step["title"])[lang]
            for name, step in kind.checks.items()
        }
        if say("result.verdict")[lang] in headings and ratios & set(headings):
            cause = say("table.is_a_result")
            raise KenteiError(Problem(cause, grid.place(line), say("table.use_the_input")))


def _repeats_headings(kind: Kind, each: str | None, headings: list[str], row: list[str]) -> bool:
    pairs = [
        (found[0], input_of(kind, each, cell))
        for heading, cell in zip(headings, row, strict=True)
        if (found := input_of(kind, each, heading))
    ]
    return sum(bool(again and again[0] is step) for step, again in pairs) * 2 > len(pairs)


def _units(kind: Kind, each: str | None, headings: list[str], row: list[str]) -> list[str] | None:
    """The row's units, if it holds a unit and nothing that could be a subject's."""
    # A heading that is merged over both rows stands in both.
    cells = [
        "" if folded(cell) == folded(heading) else unit_text(cell)
        for heading, cell in zip(headings, row, strict=True)
    ]
    named = id_column(headings)
    if named is not None and folded(cells[named]) not in ("", "単位", "unit", "units"):
        return None
    seen = False
    for heading, cell in zip(headings, cells, strict=True):
        if cell and (found := input_of(kind, each, heading)):
            if found[0]["type"] not in ("number", "integer"):
                return None
            try:
                kind.plan.units.parse(cell)
                seen = True
            except Unreadable:
                if any(letter.isdigit() for letter in cell[:2]):
                    return None
    return cells if seen else None


def _named_above(sheet: Sheet, rows: list[list[str]]) -> list[str]:
    """Inputs that a title block states, which the user may think are read."""
    supplied = {column.step["id"] for column in sheet.layout.inputs}
    names = (
        cell.replace("：", ":").replace("=", ":").split(":")[0] for row in rows for cell in row
    )
    found = (input_of(sheet.kind, sheet.each, name) for name in names)
    return list(
        dict.fromkeys(one[0]["id"] for one in found if one and one[0]["id"] not in supplied)
    )
