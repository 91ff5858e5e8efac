"""A workbook to fill in, with units, drop-down lists and help."""

from collections.abc import Iterator, Sequence
from typing import Any, BinaryIO, NamedTuple

from xlsxwriter.utility import xl_range_abs

from kentei.errors import text_width
from kentei.output.catalogue import accepted_values
from kentei.output.spreadsheet import HEADING, SHEET_ROWS, Book, heading_width, write_cell
from kentei.plan.data import Step
from kentei.plan.plan import Kind
from kentei.read.values import input_named
from kentei.tabular.opening import GUIDE_SHEET, STAMP
from kentei.tabular.roles import Role, list_roles_of
from kentei.trace.figures import unit_label
from kentei.wording import Language, say, shortened

_DERIVED = HEADING | {"bg_color": "#EDEDED", "font_color": "#5A5A5A", "bold": False}
_GUIDE_WIDTHS = {"heading": 38, "meaning": 44, "accepted": 36, "help": 60}
_PROMPT_LENGTH = 255


class Field(NamedTuple):
    heading: str
    meaning: str
    accepted: str = ""
    help: str = ""
    choices: Sequence[str] = ()
    numeric: bool = False
    derived: bool = False


def write_template(stream: BinaryIO, kinds: Sequence[Kind], lang: Language) -> None:
    book = Book(stream, lang)
    roles = [role for kind in kinds for role in (Role(kind), *list_roles_of([kind]))]
    # Kinds that share a list share its sheet.
    roles = list({role.names[0]: role for role in roles}.values())
    sheets = [(book.sheet_for(role), list(_fields(role, lang))) for role in roles]
    guide = book.workbook.add_worksheet(GUIDE_SHEET)
    _write_guide(book, guide, kinds, sheets)
    lists: dict[Sequence[str], str] = {}
    for sheet, fields in sheets:
        sheet.freeze_panes(1, 1)
        sheet.set_row(0, 48)
        for index, field in enumerate(fields):
            # In a column of text, a spreadsheet leaves 007 and 10-21 as they are.
            style = None if field.numeric else book.style(num_format="@")
            sheet.set_column(index, index, max(heading_width(field.heading), 16), style)
            heading = book.style(**(_DERIVED if field.derived else HEADING))
            write_cell(sheet, 0, index, field.heading, heading)
            prompt = "\n".join(filter(None, field[1:4]))
            rule: dict[str, Any] = {
                "validate": "any",
                "input_message": shortened(prompt, _PROMPT_LENGTH),
            }
            if field.choices:
                if field.choices not in lists:
                    lists[field.choices] = _write_choices(guide, len(lists), field.choices)
                # Other spellings are read too, so the list only offers.
                rule |= {"validate": "list", "source": lists[field.choices], "show_error": False}
            sheet.data_validation(1, index, SHEET_ROWS - 1, index, rule)
    book.close()


def _fields(role: Role, lang: Language) -> Iterator[Field]:
    kind = role.kind
    about = say("table.guide_item_id" if role.each else "table.guide_id")[lang]
    yield Field(say("table.column_id")[lang], about)
    steps = [step for step in kind.accepts(role.each).values() if not step.get("least_items")]
    for step in sorted(steps, key=lambda step: step["role"] != "input"):
        title = step["title"][lang]
        name = title if lang == "ja" and input_named(kind, title, role.each) is step else step["id"]
        yield Field(
            f"{name} [{unit_label(step['unit'])}]" if step["unit"] else name,
            f"{title} {step.get('symbol', '')}".rstrip(),
            say("table.guide_count")[lang]
            if step["type"] == "list"
            else accepted_values(kind, step, lang),
            step["help"][lang] if "help" in step else "",
            _choices(step, lang),
            step["type"] in ("number", "integer"),
            step["role"] != "input",
        )
        if f"{step['id']}_declared" in kind.checks:
            yield Field(say("table.guide_evidence", name=name)[lang], say("table.guide_why")[lang])


def _choices(step: Step, lang: Language) -> tuple[str, ...]:
    if step["type"] == "boolean":
        return say("table.guide_yes")[lang], say("table.guide_no")[lang]
    return tuple(
        choice["title"]["ja"] if lang == "ja" and "title" in choice else name
        for name, choice in step.get("choices", {}).items()
    )


def _write_choices(guide: Any, number: int, choices: Sequence[str]) -> str:
    """In a hidden column, as a list that is written into the rule may hold only 255 characters."""
    column = len(_GUIDE_WIDTHS) + 1 + number
    guide.set_column(column, column, None, None, {"hidden": True})
    for row, choice in enumerate(choices):
        write_cell(guide, row, column, choice)
    return f"={GUIDE_SHEET}!{xl_range_abs(0, column, len(choices) - 1, column)}"


def _write_guide(
    book: Book, guide: Any, kinds: Sequence[Kind], sheets: list[tuple[Any, list[Field]]]
) -> None:
    plan, lang = kinds[0].plan, book.lang
    prose, bold = book.style(text_wrap=True, valign="top"), book.style(bold=True)
    for index, width in enumerate(_GUIDE_WIDTHS.values()):
        guide.set_column(index, index, width)
    guide.set_landscape()
    guide.fit_to_pages(1, 0)
    write_cell(guide, 0, 0, " ".join([STAMP, plan.reference, *(kind.name for kind in kinds)]))
    write_cell(guide, 1, 0, plan.data["title"][lang], bold)
    for row, text in enumerate((say("table.guide"), say("table.guide_derived")), 2):
        guide.merge_range(row, 0, row, len(_GUIDE_WIDTHS) - 1, text[lang], prose)
    guide.set_row(2, 36)
    row, headings = 5, [say(f"table.guide_{name}")[lang] for name in _GUIDE_WIDTHS]
    for sheet, fields in sheets:
        write_cell(guide, row, 0, sheet.name, bold)
        book.write_row(guide, row + 1, headings, book.style(**HEADING))
        for at, field in enumerate(fields, row + 2):
            cells = dict(zip(_GUIDE_WIDTHS, field[:4], strict=True))
            lines = max(
                text_width(cells[name]) // (most - 4) for name, most in _GUIDE_WIDTHS.items()
            )
            guide.set_row(at, 18 * (lines + 1))
            book.write_row(guide, at, list(cells.values()), prose)
        row += len(fields) + 3
