"""What the workbooks that kentei writes have in common."""

from collections.abc import Sequence
from functools import cache
from typing import Any, BinaryIO

import xlsxwriter
from xlsxwriter.exceptions import FileCreateError

from kentei.errors import text_width
from kentei.tabular.roles import Role, sheet_name
from kentei.trace.figures import ratio_text
from kentei.wording import Language

SHEET_ROWS = 1_048_576
HEADING = {"bold": True, "bg_color": "#DDE3EA", "text_wrap": True, "valign": "top", "border": 1}
VERDICT_COLOURS: dict[str, dict[str, Any]] = {
    "pass": {"bg_color": "#C6EFCE", "font_color": "#006100"},
    "fail": {"bg_color": "#FFC7CE", "font_color": "#9C0006", "bold": True},
    "incomplete": {"bg_color": "#FFEB9C", "font_color": "#6B4A00"},
    "out_of_scope": {"bg_color": "#E4D5F5", "font_color": "#4B2479"},
    "not_applicable": {"font_color": "#6E6E6E"},
    "error": {"bg_color": "#7A1F1F", "font_color": "#FFFFFF", "bold": True},
}


class Book:
    """Rows must be written in order. No text is ever taken for a formula, a link or a number."""

    def __init__(self, stream: BinaryIO, lang: Language, folder: str | None = None) -> None:
        font = {"font_name": "Yu Gothic"} if lang == "ja" else {}
        options = {
            "constant_memory": folder is not None,
            "tmpdir": folder,
            "use_zip64": True,
            "default_format_properties": font,
        }
        self.lang, self.workbook = lang, xlsxwriter.Workbook(stream, options)
        self.style = cache(lambda **properties: self.workbook.add_format(properties))

    def sheet_for(self, role: Role) -> Any:
        """Named so that reading the workbook tells what the sheet holds."""
        taken = {sheet.name.lower() for sheet in self.workbook.worksheets()}
        names = map(sheet_name, role.names[self.lang == "ja" :])
        return self.workbook.add_worksheet(next((n for n in names if n.lower() not in taken), None))

    def write_row(self, sheet: Any, row: int, cells: Sequence[Any], style: Any = None) -> None:
        for column, cell in enumerate(cells):
            write_cell(sheet, row, column, cell, style)

    def close(self) -> None:
        try:
            self.workbook.close()
        except FileCreateError as error:
            raise error.args[0] from None


def write_cell(sheet: Any, row: int, column: int, cell: Any, style: Any = None) -> None:
    if isinstance(cell, str):
        # XlsxWriter takes text of this form for ready-made XML.
        markup = cell.startswith("<r>") and cell.endswith("</r>")
        sheet.write_string(row, column, f"{cell} " if markup else cell, style)
    elif isinstance(cell, bool):
        sheet.write_boolean(row, column, cell, style)
    elif cell is not None:
        sheet.write_number(row, column, cell, style)


def heading_width(heading: str) -> int:
    """Room for it on two lines, beside a filter's button."""
    longest = max(map(text_width, heading.split()), default=0) if heading.isascii() else 0
    return min(max(text_width(heading) // 2 + 5, longest + 4, 13), 40)


def ratio_style(book: Book, ratio: float) -> Any:
    """As many decimals as it takes to tell the ratio from 1."""
    decimals = len(ratio_text(ratio).partition(".")[2]) if 0.99 < ratio < 1.01 else 2
    return book.style(num_format="0." + "0" * decimals, align="center")
